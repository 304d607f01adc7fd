"""Reads tables given as text, with no QGIS, and solves them densely."""

import tempfile
from pathlib import Path

import numpy as np
import pytest

from levelnet.levelnet_plugin.solver import InputError
from levelnet.levelnet_plugin.survey.options import Options
from levelnet.levelnet_plugin.survey.script import read_files
from levelnet.levelnet_plugin.workflow.judge import outcome

CONTROL = "id,height_m\nA,100\n"


def read(lines, benchmarks=CONTROL, encoding="utf-8", **settings):
    """Settings in capitals name fields, as the parameters do."""
    fields = {name: settings.pop(name) for name in list(settings) if name.isupper()}
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, name) for name in ("lines.txt", "benchmarks.txt")]
        for path, text in zip(paths, (lines, benchmarks or "")):
            path.write_bytes(text.encode(encoding))
        return read_files(
            str(paths[0]), benchmarks and str(paths[1]), Options(fields, judge=outcome, **settings)
        )


def refused(*tables, **settings):
    with pytest.raises(InputError) as caught:
        read(*tables, **settings)
    return str(caught.value)


def told(survey, *grades):
    return "\n".join(finding.message for finding in survey.findings if finding.grade.word in grades)


def doubts(survey):
    return told(survey, "doubt", "warning")


def dense_heights(lines, fixed):
    """Least squares from (start, end, dh, weight), with the ``fixed`` heights held."""
    free = sorted({name for line in lines for name in line[:2]} - set(fixed))
    design = np.array([[(name == b) - (name == a) for name in free] for a, b, *_ in lines], dtype=float)
    observed = np.array([dh - fixed.get(b, 0) + fixed.get(a, 0) for a, b, dh, _ in lines])
    root = np.sqrt([line[3] for line in lines])
    return {**fixed, **dict(zip(free, np.linalg.lstsq(design * root[:, None], observed * root, None)[0]))}


def heights(survey):
    network, ids = survey.network, survey.network.ids
    columns = (network.start, network.end, network.dh_m, network.sigma_mm, network.excluded)
    lines = [(ids[a], ids[b], dh, sigma**-2) for a, b, dh, sigma, is_out in zip(*columns) if not is_out]
    return dense_heights(lines, {n: h for n, h, role in zip(ids, network.height_m, network.roles) if role})

"""Compute heights, for scripts."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path

from ..findings import Notebook
from ..formats.records import check_unit
from ..formats.schema import Choices
from ..solver import Norm
from ..solver.progress import Progress, silent
from ..survey.amendment_table import WANTED, read_amendments
from ..survey.files import read_table
from ..survey.known import parse_known
from ..survey.options import Options
from .gathering import without_geometry
from .heights import Result, run_job
from .job import Job
from .specification import specified


def compute_heights(
    path: str | os.PathLike[str],
    benchmarks: str | os.PathLike[str] | None = None,
    *,
    known: Mapping[str, float] | str | None = None,
    accuracy_class: str = "",
    tolerance_mm: float | None = None,
    runs_tolerance_mm: float | None = None,
    per_setup: bool = False,
    tolerance_plus_mm: float | None = None,
    max_sight_m: float | None = None,
    max_imbalance_m: float | None = None,
    max_imbalance_sum_m: float | None = None,
    sigma0_mm: float | None = None,
    norm: Norm = Norm.L2,
    pattern: str = "",
    reject: bool = False,
    height_unit: str | None = None,
    length_unit: str | None = None,
    encoding: str = "",
    columns: str = "",
    amendments: str | os.PathLike[str] | None = None,
    progress: Progress = silent,
) -> Result:
    """Read, check, test, adjust and judge a job, just as ``levelnet:computeheights`` does.

    Parameters
    ----------
    path : a level file, a level book, a network file or a table of lines; or a folder of them.
    benchmarks : a table of control, in text or in a workbook.
    known : fixed heights in the unit of the input, by id or as text such as ``"BM1=50.000"``.
    accuracy_class : the id of a class, or a file of one. A limit that is given overrides the class's.
    tolerance_mm, runs_tolerance_mm : times the root of the length in km, or with ``per_setup`` of the setups.
    sigma0_mm : the expected precision, in mm per √km or per √setup.
    pattern : wildcards for the points at which the runs of a level file are split.
    reject : leave out the blunders found. Otherwise nothing is left out that the input does not exclude.
    columns : what the columns of a book or table are, as in ``"point=1; bs=Achter; fs=Voor"``.
    amendments : a table of amendments, in text or in a workbook.

    Returns
    -------
    The heights, the findings and the verdict. Input that cannot be used raises an ``InputError``.
    """
    check_unit(height_unit)
    check_unit(length_unit)
    held = parse_known(known) if isinstance(known, str) else dict(known or {})
    options = Options(
        height_unit=height_unit,
        length_unit=length_unit,
        sigma0_mm=sigma0_mm,
        code_page=encoding,
        known=held,
        columns=Choices.parse(columns),
    )
    log, control = Notebook(), None if benchmarks is None else os.fspath(benchmarks)
    amended = None if amendments is None else os.fspath(amendments)
    job = Job(
        paths=(Path(path),),
        amendments=read_amendments(read_table(amended, WANTED, Options(), Notebook())) if amended else (),
        benchmarks=read_table(control, options.wanted_of_benchmarks(), options, log) if control else None,
        options=options,
        specification=specified(
            accuracy_class,
            per_setup,
            closure_mm=tolerance_mm,
            runs_mm=runs_tolerance_mm,
            plus_mm=tolerance_plus_mm,
            max_sight_m=max_sight_m,
            max_imbalance_m=max_imbalance_m,
            max_imbalance_sum_m=max_imbalance_sum_m,
        ),
        norm=Norm(norm),
        pattern=pattern,
        reject=reject,
        spared=frozenset(Path(file).resolve() for file in (control, amended) if file),
    )
    return run_job(job, without_geometry, log, progress)

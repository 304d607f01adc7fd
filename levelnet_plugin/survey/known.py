"""Known heights that the user types, as in ``BM1=50.000; BM2=51.204``."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches

import numpy as np

from ..solver.arrays import Floats, Ints
from ..solver.errors import InputError
from ..solver.network import MAX_HEIGHT_M, Role
from ..translation import tr

_HEIGHT = re.compile(r"[-+−]?(\d+([.,]\d*)?|[.,]\d+)")


def parse_known(text: str) -> dict[str, float]:
    """Either decimal mark will do, since semicolons or line breaks part the entries."""
    known: dict[str, float] = {}
    for entry in filter(None, (part.strip() for part in re.split(r"[;；\n]", text))):
        name, _, height = (part.strip() for part in entry.rpartition("="))
        if not (name and _HEIGHT.fullmatch(height)) or re.search(r"=\s*[-+]?[\d.,]+[\s,]", name):
            message = tr("KNOWN cannot be read at “{entry}”. Write it like BM1=50.000; BM2=51.204")
            raise InputError(message.format(entry=entry))
        value = float(height.replace(",", ".").replace("−", "-"))
        if known.setdefault(name, value) != value:
            raise InputError(tr("KNOWN gives {id} two heights. Keep one of them.").format(id=name))
    return known


def hold_known(
    known: Mapping[str, float], unit_m: float, ids: Sequence[str], roles: Ints, given_m: Floats
) -> tuple[Ints, Floats]:
    """The roles and heights with these benchmarks fixed. One that is control already must agree."""
    index = {name: at for at, name in enumerate(ids)}
    roles = roles.copy()
    given_m = given_m.copy()
    faults = []
    for name, height in known.items():
        if name not in index:
            like = get_close_matches(name.casefold(), folded := {own.casefold(): own for own in ids}, 1)
            message = tr("KNOWN names {id}, which is no point of the survey.").format(id=name)
            faults.append(f"{message} {tr('Is it {id}?').format(id=folded[like[0]])}" if like else message)
        elif not abs(height * unit_m) <= MAX_HEIGHT_M:
            faults.append(tr("Control benchmark {id} has no usable height.").format(id=name))
        elif roles[index[name]] != Role.NEW and abs(given_m[index[name]] - height * unit_m) > 1e-9:
            faults.append(
                tr("KNOWN and BENCHMARKS give {id} different heights. Keep one of them.").format(id=name)
            )
        else:
            roles[index[name]], given_m[index[name]] = Role.FIXED, height * unit_m
    if faults:
        raise InputError.listing(faults)
    return np.asarray(roles), given_m

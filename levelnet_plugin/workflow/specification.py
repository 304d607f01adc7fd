"""The limits that a job must meet: those of a class, and those that the user gives."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from .. import solver
from ..formats.records import read_whole, text_of
from ..formats.text_table import split_text
from ..solver import Closure, InputError, Network
from ..solver.progress import Progress
from ..translation import tr

CLASSES = Path(__file__).with_name("classes.csv")
# The fields of a specification that a class gives, as its file names them.
LIMITS = ("closure_mm", "runs_mm", "plus_mm", "max_sight_m", "max_imbalance_m", "max_imbalance_sum_m")


@dataclass(frozen=True)
class Specification:
    """A closure may be off by ``plus_mm``, and so many mm times the root of its length in km or its setups.

    What is None is not judged.
    """

    closure_mm: float | None = None
    runs_mm: float | None = None
    per_setup: bool = False
    plus_mm: float | None = None
    max_sight_m: float | None = None
    max_imbalance_m: float | None = None  # back less fore distance, in a setup
    max_imbalance_sum_m: float | None = None  # and over a section
    name: str = ""  # of the class

    @property
    def has_tolerance(self) -> bool:
        return self.closure_mm is not None or self.runs_mm is not None

    @property
    def limits_sights(self) -> bool:
        return any((self.max_sight_m, self.max_imbalance_m, self.max_imbalance_sum_m))

    def applies_to(self, kind: str) -> bool:
        return self.has_tolerance if kind == "runs" else self.closure_mm is not None

    def closures(self, network: Network, progress: Progress) -> list[Closure]:
        found = solver.closures(
            network,
            tolerance_mm=self.closure_mm or None,
            per_setup=self.per_setup,
            runs_tolerance_mm=self.runs_mm,
            progress=progress,
        )
        if not self.plus_mm:
            return found
        is_flat = self.closure_mm == 0
        return [
            replace(one, allowed_mm=self.plus_mm + (0.0 if is_flat else one.allowed_mm))
            if one.is_leveled
            else one
            for one in found
        ]

    def formula(self, limit_mm: float) -> str:
        text = tr("{limit:g} mm·√setups") if self.per_setup else tr("{limit:g} mm·√km")
        terms = [(tr("{limit:g} mm"), self.plus_mm), (text, limit_mm)]
        return " + ".join(term.format(limit=value) for term, value in terms if value)


NO_LIMITS = Specification()


def specified(named: str = "", per_setup: bool = False, **given: float | None) -> Specification:
    """The class with this id, or in this file, with the ``given`` limits in place of its own."""
    limits = {name: value for name, value in given.items() if value is not None}
    if not all(0 < value < np.inf or (name, value) == ("plus_mm", 0) for name, value in limits.items()):
        raise InputError(tr("The tolerance must be positive."))
    of_class = _class_named(named.strip()) if named.strip() else NO_LIMITS
    chosen = replace(of_class, per_setup=per_setup or of_class.per_setup, **limits)  # type: ignore[arg-type]
    # With no term for the length, the constant is the whole limit.
    return replace(chosen, closure_mm=0.0) if chosen.plus_mm and not chosen.has_tolerance else chosen


def _class_named(text: str) -> Specification:
    """The dialog's list gives “id: name”. A file of several classes is given as “path#id”."""
    shipped = read_classes(CLASSES)
    if (key := text.partition(":")[0].casefold()) in shipped:
        return shipped[key]
    path, _, key = (text, "", "") if Path(text).is_file() else text.rpartition("#")
    if not Path(path).is_file():
        message = tr("CLASS: “{text}” is neither a file nor one of these classes: {ids}.")
        raise InputError(message.format(text=text, ids=", ".join(shipped)))
    own = read_classes(Path(path))
    if len(own) == 1 and not key:
        return next(iter(own.values()))
    if key.casefold() not in own:
        message = tr("CLASS: {file} holds the classes {ids}. Name one after the file, as in {file}#{first}.")
        raise InputError(message.format(file=Path(path).name, ids=", ".join(own), first=next(iter(own))))
    return own[key.casefold()]


def read_classes(path: Path) -> dict[str, Specification]:
    """By id. A spreadsheet may have saved the file with semicolons and decimal commas."""
    text = text_of(read_whole(path), "")
    grid = split_text(text, max(",;\t", key=text.strip().partition("\n")[0].count))
    rows = [(line, [cell.strip() for cell in row]) for line, row in zip(grid.numbers, grid.rows) if any(row)]
    header = [name.casefold() for name in rows[0][1]] if rows else []
    known = ("id", "name", "by", *LIMITS, "evidence")
    if "id" not in header or not set(header) <= {"", *known} or not rows[1:]:
        message = tr("{file} needs a row for each class, under these headings and no others: {names}.")
        raise InputError(message.format(file=path.name, names=", ".join(known)))
    classes = {}
    for line, cells in rows[1:]:
        row = dict(zip(header, cells))
        by, key = row.get("by", "").casefold() or "km", row.get("id", "").casefold()
        try:
            limits = {name: float(row[name].replace(",", ".")) for name in LIMITS if row.get(name)}
            limited = specified("", by == "setups", **limits)
        except (ValueError, InputError):
            limited = NO_LIMITS
        if limited == NO_LIMITS or by not in ("km", "setups") or key in classes or any(cells[len(header) :]):
            message = tr(
                "{file}, line {line}: a class needs an id of its own, positive "
                "limits, and km or setups under “by”."
            )
            raise InputError(message.format(file=path.name, line=line))
        classes[key] = replace(limited, name=row.get("name") or key)
    return classes

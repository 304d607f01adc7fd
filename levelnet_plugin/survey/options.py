"""How the user wants the two tables understood."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any, Callable

from ..findings import Phrase
from ..formats import headers
from ..formats.amendments import Ledger
from ..formats.grid import Wanted
from ..formats.headers import Meaning
from ..formats.schema import Choices
from ..solver.errors import InputError
from ..translation import tr

# The parameters that name a field, and what the field means.
LINE_FIELDS = {
    "FROM_FIELD": headers.FROM,
    "TO_FIELD": headers.TO,
    "DH_FIELD": headers.DH,
    "BACK_FIELD": headers.BACK,
    "LENGTH_FIELD": headers.LENGTH,
    "SETUPS_FIELD": headers.SETUPS,
    "SIGMA_FIELD": headers.SIGMA,
    "WEIGHT_FIELD": headers.WEIGHT,
    "EXCLUDED_FIELD": headers.EXCLUDED,
}
BENCHMARK_FIELDS = {
    "ID_FIELD": headers.ID,
    "HEIGHT_FIELD": headers.HEIGHT,
    "ROLE_FIELD": headers.ROLE,
    "HEIGHT_SIGMA_FIELD": headers.SIGMA,
}
# The keys of COLUMNS. Only that can name a column of sections.
PARAMETER_OF = {
    name.removesuffix("_FIELD").lower(): name for name in (*LINE_FIELDS, "SECTION_FIELD", *BENCHMARK_FIELDS)
}
SIGMA_RATES = ("mm/km", "mm/setup")
# These are looked for only by the algorithms that have the parameter.
OPTIONAL_LINE_FIELDS = {
    "EPOCH_FIELD": headers.meaning("epoch"),
    "DATE_FIELD": headers.meaning("date"),
    "GROUP_FIELD": Meaning("group", frozenset()),
    "TEMPERATURE_FIELD": replace(headers.meaning("temp"), spells_unit=True),
    "CANDIDATE_FIELD": headers.meaning("candidate"),
}
OPTIONAL_BENCHMARK_FIELDS = {
    "GRAVITY_FIELD": replace(headers.meaning("gravity", ignored=["m"]), spells_unit=True),
    "LATITUDE_FIELD": replace(headers.meaning("latitude"), spells_unit=True),
}


class Weighting(IntEnum):
    AUTOMATIC = 0
    LENGTH = 1
    SETUPS = 2
    SIGMA = 3
    EQUAL = 4
    WEIGHT = 5


@dataclass(frozen=True)
class Options:
    """None leaves a setting to the data."""

    # By parameter; empty where it is to be recognised.
    fields: Mapping[str, str] = field(default_factory=dict)
    columns: Choices | None = None  # None in a step that has no COLUMNS
    # By the kind of table, and the column's name.
    units: Mapping[tuple[str, str], str] = field(default_factory=dict)
    carried_units: Mapping[tuple[str, str], str] = field(default_factory=dict)  # any setting overrides these
    unused: frozenset[tuple[str, str]] = frozenset()
    carried: frozenset[str] = frozenset()  # the parameters and settings that an earlier step handed on
    height_unit: str | None = None
    control_unit: str | None = None  # of heights whose heading states none
    length_unit: str | None = None
    sigma_unit: str | None = None  # mm, m, mm/km or mm/setup
    back_sign: int | None = None  # −1 if a good back run is minus the forward one, 1 if it equals it
    weighting: Weighting = Weighting.AUTOMATIC
    sigma0_mm: float | None = None
    sigma0_by: Weighting | None = None  # the weighting for which an earlier step was given it
    free_datum: bool = False
    snap_tolerance: float | None = None
    decimal_mark: str | None = None
    code_page: str = ""
    known: Mapping[str, float] | None = None  # fixed heights in the input's unit, in a step that takes them
    observed: bool = True  # False for a planned network, which has no height differences yet
    lenient: bool = False  # bad rows are set aside and reported, not fatal
    retest: bool = False  # what Detect outliers rejected or released is taken back
    corrected: bool = True  # dh_corr_mm is added to the height differences
    as_planned: bool = True  # the lines that a plan dropped are left out
    heights_needed: bool = True  # False lets control have no height
    weighted: bool = True  # False where the results do not rest on SIGMA0, so the log does not speak of it
    ledger: Ledger | None = None  # the amendments
    judge: Callable[[Any], Phrase] | None = None  # says whether a survey passes, to weigh a guess by

    def __post_init__(self) -> None:
        if self.sigma0_mm is not None and not 1e-4 <= self.sigma0_mm <= 1e5:
            raise InputError(tr("SIGMA0 must be positive, in millimetres. Leave it empty if it is unknown."))

    def named(self, parameter: str) -> str:
        return self.fields.get(parameter, "")

    def wanted_of_lines(self) -> Wanted:
        return Wanted([*headers.LINE_MEANINGS, headers.SECTION], self._names(LINE_FIELDS))

    def wanted_of_benchmarks(self, likely_code_page: str = "") -> Wanted:
        return Wanted(headers.BENCHMARK_MEANINGS, self._names(BENCHMARK_FIELDS), likely_code_page)

    def _names(self, parameters: Mapping[str, Meaning]) -> list[str]:
        chosen = [choice.column for choice in self.columns.entries] if self.columns else []
        return [name for name in (*map(self.named, parameters), *chosen) if name and not name.isdigit()]

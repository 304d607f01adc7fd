"""From the surveys of one or more layers to epochs, named, dated and in order of time."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

import numpy as np

from ..findings import Finding, Notebook, Place
from ..formats.dates import YEARS, DateOrder, as_text, read_dates
from ..formats.vocabulary import TABLE_WORDS, words_in
from ..solver.arrays import Floats, Groups, Ints
from ..solver.errors import InputError
from ..solver.network import Network
from ..translation import tr
from ..wording import short_list
from .optional_columns import Field
from .survey import Survey
from .visits import epochs_by_gaps, mostly_repeated

_DAY_ZERO = datetime(2000, 1, 1)
_YEAR_AND_MONTH = re.compile(r"(19|20)\d\d(0[1-9]|1[0-2])(\d\d)?")
_MONTH_AND_YEAR = re.compile(r"(\d\d)?(0[1-9]|1[0-2])\d\d")


@dataclass(frozen=True, eq=False)
class SurveyEpoch:
    name: str
    survey: Survey
    lines: Ints  # of that survey, all in use
    days: Floats  # of the lines that have a date, since _DAY_ZERO

    @property
    def date(self) -> datetime | None:
        """That of the middle line, which one mistyped date does not move."""
        return _moment(np.sort(self.days)[(len(self.days) - 1) // 2]) if len(self.days) else None

    @property
    def network(self) -> Network:
        """With all the survey's benchmarks, so that those never levelled are accounted for."""
        whole, lines = self.survey.a_priori_network, self.lines
        columns = ("start", "end", "dh_m", "sigma_mm", "length_km", "setups", "excluded", "shared_mm")
        given = {name: getattr(whole, name) for name in (*columns, "trig")}
        return replace(whole, **{name: values[lines] for name, values in given.items() if values is not None})

    def place_of_line(self, line: int) -> Place:
        return self.survey.place_of_line(int(self.lines[line]))

    def place_of_benchmark(self, benchmark: int) -> Place:
        return self.survey.place_of_benchmark(benchmark)


@dataclass(frozen=True, eq=False)
class Campaign:
    epochs: tuple[SurveyEpoch, ...]

    @property
    def names(self) -> list[str]:
        return [epoch.name for epoch in self.epochs]

    @property
    def dates(self) -> list[datetime] | None:
        dates = [date for epoch in self.epochs if (date := epoch.date)]
        return dates if len(dates) == len(self.epochs) else None

    @property
    def references(self) -> list[str] | None:
        """The control of any role, whether or not it has a height."""
        survey = self.epochs[0].survey
        flags = survey.is_reference
        return [survey.network.ids[index] for index in np.flatnonzero(flags)] if flags.any() else None


def read_campaign(
    surveys: Sequence[Survey], order: DateOrder, gap_days: int | None, log: Notebook
) -> Campaign:
    """Each layer is one epoch, or several where a field or its dates say so."""
    alone, epochs = len(surveys) == 1, list[SurveyEpoch]()
    dates = [survey.field("DATE_FIELD") for survey in surveys]
    for survey, days in zip(surveys, _days(surveys, dates, order)):
        own = _split(survey, days, order, gap_days, alone, log)
        if not alone and len(own) == 1 and not survey.field("EPOCH_FIELD"):
            own = [replace(own[0], name=re.sub(r"\.[A-Za-z]{3,7}$", "", survey.lines.table.name))]
        epochs += own
    if len(epochs) < 2:
        raise InputError(_why_one_epoch(epochs[0]))
    campaign = Campaign(tuple(_named_apart(_in_order(epochs, log))))
    described = (
        f"{epoch.name} ({epoch.date.date()})"
        if epoch.date and epoch.name != str(epoch.date.date())
        else epoch.name
        for epoch in campaign.epochs
    )
    log.add(Finding.of("read.epochs", count=len(epochs), epochs=short_list(described, 12)))
    return campaign


def _moment(days: float) -> datetime:
    return _DAY_ZERO + timedelta(seconds=round(days * 86400))


def _as_days(moments: dict[str, datetime | None]) -> dict[str, float]:
    return {
        text: (when - _DAY_ZERO) / timedelta(days=1) if when else np.nan for text, when in moments.items()
    }


def _days(surveys: Sequence[Survey], fields: list[Field | None], order: DateOrder) -> list[Floats]:
    """For each survey's lines. All the layers together show the order of day and month."""
    texts = [
        np.where(
            survey.network.excluded, "", np.array([as_text(cell) for cell in field.cells()], dtype=object)
        )
        if field
        else np.full(len(survey.network.excluded), "", dtype=object)
        for survey, field in zip(surveys, fields)
    ]
    name = next((field.name for field in fields if field), "")
    meaning = _as_days(read_dates({text for own in texts for text in own.tolist()}, order, name))
    days = [np.array([meaning[text] for text in own.tolist()]) for own in texts]
    for field, own, values in zip(fields, texts, days):
        if field:
            field.reject(np.isnan(values) & (own != ""), "reason.no_date")
    return days


def _split(
    survey: Survey, days: Floats, order: DateOrder, gap_days: int | None, alone: bool, log: Notebook
) -> list[SurveyEpoch]:
    network, named, dated = survey.network, survey.field("EPOCH_FIELD"), survey.field("DATE_FIELD")
    used = np.flatnonzero(~network.excluded)
    if named:
        cells = zip(named.cells(), named.texts(needed=True))
        names = [text if isinstance(cell, (str, int, float)) else as_text(cell) for cell, text in cells]
        return _by_name(survey, np.array(names, dtype=object), days, order, named.name, log)
    if np.isnan(days[used]).any() and alone and _files_are_epochs(survey):
        log.add(Finding.of("epoch_order.by_file"))
        return _by_name(survey, survey.earlier.file, days, order, "file", log)
    if not dated or (not alone and np.isnan(days[used]).any()):
        return [_epoch("1", survey, used, days)]
    dated.reject(np.isnan(days), "reason.date_needed")
    whole_days = np.floor(days[used]).astype(np.intp)
    number_of_line = epochs_by_gaps(whole_days, network.start[used], network.end[used], gap_days, alone)
    # Heights, whose lines have no start, are not read twice in one epoch.
    visits = set(zip(number_of_line.tolist(), network.end[used].tolist()))
    if network.start.max() < 0 and gap_days is None and len(visits) < len(used):
        number_of_line = np.unique(days[used], return_inverse=True)[1]
    groups = Groups(number_of_line)
    epochs = [_epoch("", survey, used[groups.members(number)], days) for number in range(len(groups.sizes))]
    if len(epochs) > 1:
        log.add(Finding.of("read.epochs_by_date", layer=survey.lines.table.name, count=len(epochs)))
    return [replace(epoch, name=str(epoch.date.date()) if epoch.date else "") for epoch in epochs]


def _epoch(name: str, survey: Survey, lines: Ints, days: Floats) -> SurveyEpoch:
    return SurveyEpoch(name, survey, lines, days[lines][~np.isnan(days[lines])])


def _lines_by_name(survey: Survey, names: np.ndarray) -> dict[str, Ints]:
    lines: dict[str, list[int]] = {}
    for line in np.flatnonzero(~survey.network.excluded).tolist():
        lines.setdefault(names[line], []).append(line)
    return {name: np.array(own) for name, own in lines.items()}


def _files_are_epochs(survey: Survey) -> bool:
    ends = np.sort([survey.network.start, survey.network.end], axis=0)
    files = _lines_by_name(survey, survey.earlier.file)
    return "" not in files and mostly_repeated(
        [set(zip(*ends[:, lines].tolist())) for lines in files.values()]
    )


def _by_name(
    survey: Survey, names: np.ndarray, days: Floats, order: DateOrder, field: str, log: Notebook
) -> list[SurveyEpoch]:
    """In the order that the names show, which the dates may yet overrule."""
    epochs = [_epoch(name, survey, lines, days) for name, lines in _lines_by_name(survey, names).items()]
    if len(epochs) == 1:
        return epochs
    undated = not all(len(epoch.days) for epoch in epochs)
    # A bare number counts the epochs, even where it could be a year.
    if undated and not any(re.fullmatch(r"[\d.,]{1,6}", epoch.name) for epoch in epochs):
        meaning = _as_days(read_dates([epoch.name for epoch in epochs], order, field))
        if not np.isnan(list(meaning.values())).any():
            dated = [replace(epoch, days=np.array([meaning[epoch.name]])) for epoch in epochs]
            return sorted(dated, key=lambda epoch: epoch.days[0])
    if _numbers_show_order([epoch.name for epoch in epochs]):
        return sorted(epochs, key=lambda epoch: _numbers_in(epoch.name))
    if undated:
        log.add(
            Finding.of("epoch_order.names", field=field, epochs=short_list(epoch.name for epoch in epochs))
        )
        return epochs
    return sorted(epochs, key=lambda epoch: (epoch.date, epoch.name))


def _numbers_show_order(names: list[str]) -> bool:
    """The names must differ only in their numbers. Only years and counters may contradict the rows."""
    if len({re.sub(r"\d+([.,]\d+)?", "0", name).casefold() for name in names}) > 1:
        return False
    numbers = [re.findall(r"\d+", name) for name in names]
    others = [[one for one in own if int(one) not in YEARS] for own in numbers]
    if all(len(rest) < min(2, len(own)) for rest, own in zip(others, numbers)):
        return True
    if all(len(own) == 1 for own in numbers):
        single = [own[0] for own in numbers]
        if all(map(_YEAR_AND_MONTH.fullmatch, single)) or _are_counters(names[0], sorted(map(int, single))):
            return True
        years = [int(one[-2:]) for one in single if _MONTH_AND_YEAR.fullmatch(one)]
    else:
        years = [int(own[-1]) for own in numbers if own and len(own[-1]) == 2]
    # Two digits at the end may be a year, and 12/23 or 1223 then comes before 01/24 or 0124.
    return names == sorted(names, key=_numbers_in) and (len(years) < len(names) or years == sorted(years))


def _are_counters(name: str, numbers: list[int]) -> bool:
    """Weeks, months and quarters start again each year. A counter says so, is small, or skips little."""
    words = set(words_in(name))
    if numbers[0] == 0 or words & TABLE_WORDS.words("epoch counter"):
        return numbers[0] < 100
    is_plain = numbers[-1] <= 10 or all(later - earlier <= 2 for earlier, later in zip(numbers, numbers[1:]))
    return is_plain and not words & TABLE_WORDS.words("part of year")


def _numbers_in(name: str) -> list[float]:
    """A year counts first, wherever it stands: Q4 2019 comes before Q1 2020."""
    numbers = [float(number.replace(",", ".")) for number in re.findall(r"\d+(?:[.,]\d+)?", name)]
    return sorted(numbers, key=lambda number: int(number) not in YEARS)


def _in_order(epochs: list[SurveyEpoch], log: Notebook) -> list[SurveyEpoch]:
    undated = [epoch.name for epoch in epochs if not len(epoch.days)]
    if undated:
        if len(undated) < len(epochs):
            log.add(Finding.of("no_rates", epochs=short_list(undated)))
        return epochs
    ordered = sorted(epochs, key=lambda epoch: epoch.date or _DAY_ZERO)
    if ordered != epochs:
        log.add(Finding.of("epoch_order.dates", epochs=short_list(epoch.name for epoch in ordered)))
    for one, other in zip(ordered, ordered[1:]):
        if np.floor(one.days.max()) > np.floor(other.days.min()):
            late, early = _moment(one.days.max()).date(), _moment(other.days.min()).date()
            log.add(Finding.of("epoch_order.overlap", one=one.name, other=other.name, late=late, early=early))
    return ordered


def _named_apart(epochs: list[SurveyEpoch]) -> list[SurveyEpoch]:
    if len({epoch.name for epoch in epochs}) == len(epochs):
        return epochs
    return [replace(epoch, name=f"{number}: {epoch.name}") for number, epoch in enumerate(epochs, 1)]


def _why_one_epoch(epoch: SurveyEpoch) -> str:
    survey = epoch.survey
    if field := survey.field("EPOCH_FIELD"):
        message = tr(
            "Every line has “{value}” in the field “{field}”, so there is only one epoch to compare."
        )
        return message.format(value=epoch.name, field=field.name)
    if len(epoch.days):
        return tr(
            "The dates, from {first} to {last}, show only one epoch. Set EPOCH_GAP to the fewest days "
            "between two epochs, or set EPOCH_FIELD."
        ).format(first=_moment(epoch.days.min()).date(), last=_moment(epoch.days.max()).date())
    return tr(
        "{layer} has no field for the epoch or the date, so it is only one epoch. If one of {fields} tells "
        "the epochs apart, set EPOCH_FIELD or DATE_FIELD. Or give the later epochs in LATER_LINES."
    ).format(layer=survey.lines.table.name, fields=short_list(survey.lines.table.names))

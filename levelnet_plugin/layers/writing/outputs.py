"""What goes into an output layer: the user's features with the results beside them, or a new table."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...findings import Finding
from ...formats.cells import as_id
from ...formats.schema import BENCHMARKS, LINES
from ...solver import Closure
from ...solver.arrays import Ints
from ...survey import settling, stored_doubts
from ...survey.carrying import note_of_benchmarks, note_of_lines
from ...survey.survey import BACK_RUN, Survey
from ...survey.table import unique_name
from ...translation import tr
from ...workflow.two_runs import Runs
from .. import compat, geometry
from ..log import Log
from ..reading.survey import LayerSurvey
from ..reading.table import LayerTable
from .fields import catalogue, namesakes, result_fields, result_rows
from .values import LineValues, Values

Style = Callable[[QgsVectorLayer], None]
PointStyle = Callable[[QgsVectorLayer, str], None]  # also takes the name of the id field


@dataclass
class Output:
    """Feature n has the attributes ``own[n]`` and then ``results[n]``."""

    own_fields: list[QgsField]
    own: Sequence[list[Any]]
    result_names: list[str]
    results: list[tuple[Any, ...]]
    features: Sequence[QgsFeature]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    style: Style | None = None
    # Makes the geometry of feature n, where the input has none to give.
    draw: Callable[[int], QgsGeometry | None] | None = None
    note: tuple[str, str] | None = None  # the kind of table, and the text of its last result, read_as

    def add_note(self, kind: str, text: str) -> None:
        self.result_names, self.note = [*self.result_names, settling.FIELD], (kind, text)
        cell = (text or None,)
        self.results = [row + cell for row in self.results]

    def rename_in_note(self, names: Mapping[str, str]) -> None:
        if self.note and (text := settling.renamed(self.note[1], names, self.note[0])) != self.note[1]:
            self.note, self.results = (self.note[0], text), [(*row[:-1], text) for row in self.results]


def new_table(values: Values, style: Style | None = None) -> Output:
    rows = result_rows(values)
    features = [QgsFeature() for _ in rows]
    return Output(
        [],
        [[]] * len(rows),
        list(values),
        rows,
        features,
        compat.NO_GEOMETRY,
        QgsCoordinateReferenceSystem(),
        style,
    )


def line_results(survey: Survey, lines: LineValues) -> tuple[list[str], list[tuple[Any, ...]]]:
    """The names of the results, and their values for each row of the input."""
    values, rows_with_lines = lines.values, survey.row_of_line
    if survey.lines.has_two_runs:
        values, rows_with_lines = _of_sections(survey, values)
    rows = result_rows(values)
    if len(rows) == len(survey.lines.table.rows):
        return list(values), rows
    otherwise = (None,) * len(values), tuple(map(lines.when_excluded.get, values))
    by_row = [otherwise[excluded] for excluded in survey.lines.excluded.tolist()]
    for row, results in zip(rows_with_lines.tolist(), rows):
        by_row[row] = results
    return list(values), by_row


def _of_sections(survey: Survey, values: Values) -> tuple[Values, Ints]:
    """One value for each row that has a line, and those rows. Each field says how its two runs merge."""
    rows, first, count = np.unique(survey.row_of_line, return_index=True, return_counts=True)
    is_back = survey.run_of_line[first] == BACK_RUN
    lines = np.array([first, first + count - 1])
    present = np.array([~is_back, is_back | (count == 2)])
    runs = Runs(survey.network, lines, present, survey.written_sign[lines], values)
    known, merged, added = catalogue(), {}, dict[str, np.ndarray]()
    for name in values:
        added.update(known[name].merge(runs, name))
        merged[name] = added.pop(name)
    if survey.options.observed:
        added["runs_mm"] = np.round(1000 * survey.lines.differences.dh_m[:, rows].sum(axis=0), 9)
    return {**merged, **added}, rows


def benchmark_results(survey: Survey, values: Values) -> list[tuple[Any, ...]]:
    """The results for each row of the input, and then for each benchmark that only the lines name."""
    rows = [*result_rows(values), (None,) * len(values)]
    return [rows[index] for index in survey.benchmark_of_row.tolist()] + rows[survey.listed : -1]


def line_output(survey: LayerSurvey, lines: LineValues, style: Style, log: Log) -> Output:
    """The input's lines with their results. A table is drawn straight between its benchmarks' points."""
    table = survey.lines.table
    names, results = line_results(survey, lines)
    note = LINES, note_of_lines(survey, names)
    output = _beside(table, survey.lines.respelt, names, results, note, style, log)
    _store_doubts(output, survey.lines.stored_doubts)
    if table.geometry_type in (compat.LINES, compat.POINTS) or not survey.has_points:
        return output
    ends = np.full((len(table.rows), 2, 2), np.nan)
    ends[survey.row_of_line] = survey.xy[survey.ends_as_written.T]
    output.wkb_type = compat.LINE_STRING
    output.crs = survey.crs
    output.draw = lambda row: geometry.polyline(ends[row])
    if not {"length", "sigma"} & survey.lines.found.keys() and "length_km" not in table.names:
        # An empty length field tells the next algorithm that these straight lines are not the routes.
        output.own_fields = [*output.own_fields, *result_fields(["length_km"])]
        output.own = [[*row, None] for row in output.own]
    return output


def benchmark_output(survey: LayerSurvey, values: Values, style: PointStyle, log: Log) -> Output:
    """The input's benchmarks with their results, and then those that only the lines name."""
    names, results = list(values), benchmark_results(survey, values)
    if survey.benchmarks:
        table = survey.benchmarks.table
        id_column = survey.benchmarks.id_column
        respelt = survey.benchmarks.respelt
    else:
        table = LayerTable("", ["id"], [], fields=result_fields(["id"]), crs=survey.crs)
        id_column = 0
        respelt = {}
    id_name = table.names[id_column]
    note = BENCHMARKS, note_of_benchmarks(survey, names)
    output = _beside(table, respelt, names, results, note, lambda layer: style(layer, id_name), log)
    unlisted = survey.network.ids[survey.listed :]
    if unlisted:
        _append(output, [field.name() for field in output.own_fields].index(id_name), unlisted)
    _store_doubts(output, survey.benchmarks.stored_doubts if survey.benchmarks else ())

    # A table gets points where the lines are drawn; a layer gets them only for the benchmarks appended.
    listed = len(table.rows)
    if survey.has_points and unlisted:
        xy = survey.unlisted_points()
        output.draw = lambda row: geometry.point(xy[row - listed], output.wkb_type) if row >= listed else None
    elif table.wkb_type == compat.NO_GEOMETRY and survey.lines.is_drawn:
        places = np.vstack([survey.xy, [np.nan, np.nan]])[
            np.append(survey.benchmark_of_row, np.arange(survey.listed, len(survey.xy)))
        ]
        output.wkb_type = compat.POINT
        output.crs = survey.crs
        output.draw = lambda row: geometry.point(places[row], compat.POINT)
    return output


def _store_doubts(output: Output, doubts: Sequence[Finding]) -> None:
    """As one of the own fields, so that it is never written back: the input still shows the cause."""
    if not doubts:
        return
    names = [field.name().casefold() for field in output.own_fields]
    at = names.index(stored_doubts.FIELD) if stored_doubts.FIELD in names else len(names)
    output.own_fields[at : at + 1] = [compat.make_field(stored_doubts.FIELD, str)]
    cells = stored_doubts.as_cells(doubts, len(output.own))
    output.own = [[*row[:at], cell, *row[at + 1 :]] for row, cell in zip(output.own, cells)]


def _append(output: Output, id_column: int, ids: Sequence[str]) -> None:
    """Add a feature for each id. The id field becomes text, or longer, if it could not hold them."""
    field, cells = output.own_fields[id_column], list[Any](ids)
    kind = compat.kind_of(field)
    if kind in (int, float) and all(
        name.isascii() and name.isdigit() and name == str(int(name)) and len(name) < 10 for name in ids
    ):
        cells = [kind(name) for name in ids]
    elif kind is not str:
        output.own_fields[id_column] = compat.make_field(field.name(), str)
        texts = map(as_id, compat.plain_values([row[id_column] for row in output.own]))
        output.own = [
            [*row[:id_column], text or None, *row[id_column + 1 :]] for row, text in zip(output.own, texts)
        ]
    if 0 < field.length() < (longest := max(len(name.encode()) for name in ids)):
        field.setLength(longest)
    after = len(output.own_fields) - id_column - 1
    output.own = [*output.own, *([None] * id_column + [cell] + [None] * after for cell in cells)]
    output.features = [*output.features, *(QgsFeature() for _ in ids)]


def _beside(
    table: LayerTable,
    respelt: Mapping[int, Mapping[int, str]],
    names: list[str],
    results: list[tuple[Any, ...]],
    note: tuple[str, str],
    style: Style,
    log: Log,
) -> Output:
    """``note`` is the kind of the table, and how it was read."""
    fields, rows = [QgsField(field) for field in table.fields], list(table.rows)
    for index, texts in respelt.items():
        for row, text in texts.items():
            rows[row] = [*rows[row][:index], text, *rows[row][index + 1 :]]
    # As they are, QGIS refuses JSON fields in files and in memory, and empties them in PostGIS.
    for index in [index for index, field in enumerate(fields) if compat.is_json(field)]:
        fields[index] = compat.make_field(fields[index].name(), str)
        rows = [[*row[:index], _as_json(row[index]), *row[index + 1 :]] for row in rows]
    same, stale = namesakes(table.names, names)
    earlier_note = [index for index, name in enumerate(table.names) if name.casefold() == settling.FIELD]
    taken = {name.casefold() for name in [*table.names, *names]}
    for index in (index for index in same if index not in stale):
        fields[index].setName(unique_name(table.names[index], taken))
        message = tr("The field “{field}” of {layer} has the name of a result, and is kept as “{name}”.")
        log.warn(message.format(field=table.names[index], layer=table.name, name=fields[index].name()))
    renames = {name: field.name() for name, field in zip(table.names, fields) if name != field.name()}
    if stale or earlier_note:
        kept = [index for index in range(len(fields)) if index not in (*stale, *earlier_note)]
        fields, rows = [fields[index] for index in kept], [[row[index] for index in kept] for row in rows]
    output = Output(fields, rows, names, results, table.features, _common_type(table), table.crs, style)
    if note[1] or earlier_note:
        output.add_note(*note)
        output.rename_in_note(renames)
    return output


def _as_json(cell: Any) -> str | None:
    def plain(unknown: Any) -> str | None:
        return None if compat.plain_values([unknown]) == [None] else str(unknown)

    text = json.dumps(cell, ensure_ascii=False, default=plain)
    return None if text == "null" else text


def _common_type(table: LayerTable) -> Any:
    """A type that holds every feature. GeoJSON and others may mix single and multi-part, 2D and 3D."""
    if table.wkb_type != compat.UNKNOWN_GEOMETRY:
        return table.wkb_type
    found = {feature.geometry().wkbType() for feature in table.features if feature.hasGeometry()}
    if len({QgsWkbTypes.geometryType(kind) for kind in found}) != 1:
        return compat.UNKNOWN_GEOMETRY if found else compat.NO_GEOMETRY
    common = QgsWkbTypes.flatType(min(found, key=int))
    for has, add in (
        (QgsWkbTypes.isMultiType, QgsWkbTypes.multiType),
        (QgsWkbTypes.hasZ, QgsWkbTypes.addZ),
        (QgsWkbTypes.hasM, QgsWkbTypes.addM),
    ):
        common = add(common) if any(map(has, found)) else common
    return common


def closure_output(
    survey: LayerSurvey | None, closures: Sequence[Closure], values: Values, style: Style
) -> Output:
    """Each closure follows its lines where they are drawn, and else runs straight between its benchmarks."""
    output = new_table(values, style)
    if survey is None or not survey.has_geometry:
        return output
    features, rows = survey.lines.table.features, survey.row_of_line.tolist()

    def route(row: int) -> QgsGeometry:
        if survey.lines.is_drawn:
            return geometry.joined([features[rows[line]].geometry() for line in closures[row].lines])
        return geometry.joined([geometry.polyline(survey.xy[closures[row].benchmarks])])

    output.wkb_type, output.crs, output.draw = QgsWkbTypes.multiType(compat.LINE_STRING), survey.crs, route
    return output

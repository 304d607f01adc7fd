"""GNU Gama's gama-local XML. Heights are in m, standard deviations in mm and lengths in km."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from math import sqrt

from ...findings import Finding
from ...solver.network import Role
from ...solver.progress import Progress
from ...translation import tr
from ...wording import short_list
from ..records import damaged
from .content import ImportedBenchmark, ImportedLine
from .draft import Draft
from .xml_tree import Element, parse_xml

ROOT = re.compile(r"<(?:\w+:)?gama-(?:local|xml)[\s>/]|<!DOCTYPE\s+gama-(?:local|xml)\s")
ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([-\w]+)""")
DEFAULT_SIGMA_MM = "10"
# How many rows of a covariance matrix each takes.
OTHER_OBSERVATIONS = dict.fromkeys(("direction", "distance", "angle", "s-distance", "z-angle", "azimuth"), 1)
OTHER_OBSERVATIONS["vec"] = 3
CONTAINERS = {"gama-local", "gama-xml", "network", "points-observations"}
CLUSTERS = {"height-differences", "obs", "coordinates", "vectors"}
EAST_AND_NORTH = {"e": (1, 0), "w": (-1, 0), "n": (0, 1), "s": (0, -1)}


def is_gama(head: str) -> bool:
    return head.lstrip().startswith("<") and bool(ROOT.search(head))


def code_page_of(data: bytes) -> str:
    """The code page that the file declares. The decoder tells the forms of Unicode apart by itself."""
    declared = ENCODING.match(data)
    name = declared[1].decode().lower().replace("cp-", "cp").removesuffix("-flat") if declared else ""
    return "" if name.startswith("utf") else name


def read_gama(file: str, text: str, progress: Progress) -> Draft:
    reader = _GamaReader(Draft(file, "GNU Gama XML"))
    elements = list(_contents(parse_xml(file, text, progress)))
    # The parameters hold wherever they stand.
    for element in sorted(elements, key=lambda element: element.tag != "parameters"):
        reader.take(element)
    reader.add_benchmarks()
    return reader.draft


def _contents(root: Element) -> Iterator[Element]:
    waiting = [root]
    while waiting:
        element = waiting.pop()
        yield element
        if element.tag in CONTAINERS:
            waiting += reversed(element.children)


class _GamaReader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.sigma_per_km = float(DEFAULT_SIGMA_MM)
        self.axes = "ne"
        # A point may be spread over several elements.
        self.points: dict[str, Element] = {}
        self.weighted: dict[str, ImportedBenchmark] = {}

    def take(self, element: Element) -> None:
        if element.tag == "network":
            self.axes = element.attributes.get("axes-xy", "ne").lower()
            if not re.fullmatch("[ns][ew]|[ew][ns]", self.axes):
                raise damaged(self.draft.file, element.line, f"axes-xy={self.axes}")
        elif element.tag == "parameters":
            given = element.attributes.get("sigma-apr", DEFAULT_SIGMA_MM)
            self.sigma_per_km = self.draft.number(given, element.line)
        elif element.tag == "point":
            self._take_point(element)
        elif element.tag in CLUSTERS:
            self._take_cluster(element)
        elif element.tag not in {*CONTAINERS, "description"}:
            self._take_other(element)

    def _take_other(self, element: Element) -> None:
        if element.tag in OTHER_OBSERVATIONS:
            self.draft.other_records[element.tag] += 1
        elif element.tag == "include":
            doubt = Finding.of("unread_record.include", name=element.attributes.get("href", "?"))
            self.draft.doubt(element.line, doubt)
        else:
            self.draft.doubt(element.line, Finding.of("unread_record", name=element.tag))

    def _take_point(self, element: Element) -> str:
        name = self._text(element, "id")
        self._check_attributes(element, {"id", "x", "y", "z", "fix", "adj"})
        point = self.points.setdefault(name, Element("point", element.line, {}))
        for key, value in element.attributes.items():
            if key in ("fix", "adj"):
                if not re.fullmatch("[xyzXYZ]*", value):
                    raise damaged(self.draft.file, element.line, f"{key}={value}")
                point.attributes[key] = point.attributes.get(key, "") + value
            elif key in ("x", "y", "z") and value:
                self.draft.number(value, element.line)
                is_held = "z" in point.attributes.get("fix", "").lower() and "z" in point.attributes
                if key == "z" and is_held and float(value) != float(point.attributes["z"]):
                    self.draft.doubt(element.line, Finding.of("role.two_heights", id=name), points=[name])
                point.attributes[key] = value
        return name

    def _take_cluster(self, cluster: Element) -> None:
        # What each row of the covariance matrix stands for: an element with a height, or None.
        rows: list[Element | None] = []
        for element in cluster.children:
            if element.tag == "dh":
                rows.append(element)
            elif element.tag == "point" and cluster.tag == "coordinates":
                self._take_point(element)
                rows += [element if key == "z" else None for key in "xyz" if element.attributes.get(key)]
            elif element.tag != "cov-mat":
                self._take_other(element)
                rows += [None] * OTHER_OBSERVATIONS.get(element.tag, 0)
        matrix = next((element for element in cluster.children if element.tag == "cov-mat"), None)
        if not any(rows):
            if cluster.tag == "coordinates":
                self.draft.other_records[cluster.tag] += len(rows) // 2
            return
        sigmas, correlated = self._covariances(matrix, rows) if matrix else ([None] * len(rows), set())
        lines, points = [], []
        for row, (observed, sigma) in enumerate(zip(rows, sigmas)):
            if observed and observed.tag == "dh":
                if row in correlated:
                    lines.append(len(self.draft.lines))
                self._take_line(observed, cluster, sigma)
            elif observed:
                if row in correlated:
                    points.append(observed.attributes["id"])
                self._take_control(observed, sigma)
        if matrix and (lines or points):
            self.draft.doubt(matrix.line, Finding.of("weights.correlations"), lines=lines, points=points)

    def _covariances(
        self, matrix: Element, rows: Sequence[Element | None]
    ) -> tuple[Sequence[float | None], set[int]]:
        """The σ of each row, and the rows that are correlated. The matrix is its upper band, by rows."""
        values = [self.draft.number(word, matrix.line) for word in "".join(matrix.texts).split()]
        size, band = (self.draft.number(self._text(matrix, key), matrix.line) for key in ("dim", "band"))
        widths = [min(int(band) + 1, len(rows) - row) for row in range(len(rows))]
        message = tr("The covariance matrix does not fit the {count} observations before it.")
        if size != len(rows) or band < 0 or len(values) != sum(widths):
            raise self.draft.refusal(matrix.line, message.format(count=len(rows)))
        correlated: set[int] = set()
        sigmas, place = [], 0
        for row, width in enumerate(widths):
            if values[place] <= 0:
                raise self.draft.refusal(matrix.line, tr("The diagonal of a cov-mat must be above 0."))
            sigmas.append(sqrt(values[place]))
            partners = [row + step for step in range(1, width) if values[place + step]]
            correlated.update([row, *partners] if partners else ())
            place += width
        return sigmas, correlated

    def _take_line(self, element: Element, cluster: Element, sigma_mm: float | None) -> None:
        self._check_attributes(element, {"from", "to", "val", "stdev", "dist", "extern"})
        length = self._optional(element, "dist")
        by_length = self.sigma_per_km * sqrt(length) if length and length > 0 else None
        start = element.attributes.get("from") or cluster.attributes.get("from")
        line = ImportedLine(
            start=start or self._text(element, "from"),
            end=self._text(element, "to"),
            dh_m=self.draft.number(self._text(element, "val"), element.line),
            file_line=element.line,
            length_km=length or None,
            sigma_mm=sigma_mm or self._optional(element, "stdev") or by_length,
        )
        self.draft.lines.append(line)

    def _take_control(self, element: Element, sigma_mm: float | None) -> None:
        name = element.attributes["id"]
        if sigma_mm is None:
            raise self.draft.refusal(element.line, tr("The coordinates have no covariance matrix."))
        if name in self.weighted:
            self.draft.doubt(element.line, Finding.of("role.observed_twice", id=name), points=[name])
        height = self._optional(element, "z")
        self.weighted[name] = ImportedBenchmark(name, element.line, Role.WEIGHTED, height, sigma_mm)

    def add_benchmarks(self) -> None:
        fixed, adjusted = self._heights_marked("fix"), self._heights_marked("adj")
        reached = {name: line.file_line for line in self.draft.lines for name in (line.start, line.end)}
        is_free = not (fixed | self.weighted.keys()) & reached.keys()
        heightless = []
        for name, point in self.points.items():
            height, sigma, role = self._optional(point, "z"), None, Role.NEW
            is_datum = is_free and name in reached and "Z" in point.attributes.get("adj", "")
            if name in fixed and height is not None:
                role = Role.FIXED
            elif name in fixed and name in reached:
                raise self.draft.refusal(point.line, tr("{id} is fixed, but has no height.").format(id=name))
            elif observed := self.weighted.get(name):
                role, height, sigma = Role.WEIGHTED, observed.height_m, observed.sigma_mm
            elif is_datum and height is None:
                heightless.append(name)
            elif is_datum:
                role = Role.DATUM
            benchmark = ImportedBenchmark(name, point.line, role, height, sigma, self._xy(point))
            self.draft.add_benchmark(benchmark)
        if heightless:
            doubt = Finding.of("role.datum_without_height", ids=short_list(heightless))
            self.draft.doubt(self.points[heightless[0]].line, doubt)
        if idle := [name for name in reached if name not in fixed and name not in adjusted]:
            self.draft.doubt(reached[idle[0]], Finding.of("role.neither", ids=short_list(idle)), points=idle)

    def _heights_marked(self, key: str) -> set[str]:
        return {name for name, point in self.points.items() if "z" in point.attributes.get(key, "").lower()}

    def _xy(self, point: Element) -> tuple[float, float] | None:
        x, y = self._optional(point, "x"), self._optional(point, "y")
        if x is None or y is None:
            return None
        along_x, along_y = (EAST_AND_NORTH[letter] for letter in self.axes)
        return x * along_x[0] + y * along_y[0], x * along_x[1] + y * along_y[1]

    def _check_attributes(self, element: Element, known: set[str]) -> None:
        for name in sorted(element.attributes.keys() - known):
            self.draft.doubt(element.line, Finding.of("unread_record.attribute", name=name))

    def _text(self, element: Element, key: str) -> str:
        if not element.attributes.get(key):
            message = tr("The record “{name}” has no “{attribute}”.")
            raise self.draft.refusal(element.line, message.format(name=element.tag, attribute=key))
        return element.attributes[key]

    def _optional(self, element: Element, key: str) -> float | None:
        text = element.attributes.get(key)
        return self.draft.number(text, element.line) if text else None

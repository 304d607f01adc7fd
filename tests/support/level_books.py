"""Writes one made-up survey as a level book, in any layout, language, unit and order of columns."""

import csv
import io
from contextlib import nullcontext
from dataclasses import dataclass

from osgeo import gdal, ogr

KEYS = "point from to back inter fore rise fall dh hi level distance remark setup sum".split()  # noqa: SIM905
HEADINGS = {
    language: dict(zip(KEYS, words.split("|")))
    for language, words in {
        "en": "Station|From|To|B.S.|I.S.|F.S.|Rise|Fall|Height difference|"
        "H.I.|R.L.|Distance|Remarks|Setup|Total",
        "pt": "Estaca|De|Para|Visada ré|Vante intermediária|Vante de mudança|Subida|Descida|Desnível|"
        "Altura do instrumento|Cota|Distância|Observações|Lance|Soma",
        "es": "Punto|Desde|Hasta|Lectura atrás|Intermedia|Lectura adelante|Sube|Baja|Desnivel|"
        "Altura instrumental|Cota|Distancia|Observaciones|Puesta|Suma",
        "fr": "Point|Départ|Arrivée|Lecture arrière|Intermédiaire|Lecture avant|Montée|Descente|Dénivelée|"
        "Plan de visée|Altitude|Longueur|Remarques|Nivelée|Somme",
        "de": "Punkt-Nr.|von|nach|Rückblick|Zwischenblick|Vorblick|Steigen|Fallen|Höhenunterschied|"
        "Instrumentenhöhe|Höhe|Strecke|Bemerkung|Standpunkt|Summe",
        "ru": "№ точки|От|До|Задний отсчёт|Промежуточный|Передний отсчёт|Превышение +|Превышение -|"
        "Превышение|Горизонт прибора|Отметка|Расстояние|Примечание|№ станции|Итого",
        "zh": "测点|起点|终点|后视读数|中视|前视读数|高差(+)|高差(-)|高差|视线高|高程|距离|备注|站号|合计",
    }.items()
}
CODE_PAGES = {"ru": "cp1251", "zh": "gbk"}
LAYOUTS = ("point", "point in two rows", "setup", "setup in one cell")
METRES = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048}


@dataclass
class BookSetup:
    """Readings are in mm, and lengths in m."""

    start: str
    end: str
    back: int
    fore: int
    length: int
    sights: list


def random_runs(random):
    runs = []
    for number in range(random.randint(1, 3)):
        names = [f"BM{number + 1}", *(f"TP{n + 1}" for n in range(random.randint(0, 5))), f"RP-{number + 7}"]
        runs.append(
            [
                BookSetup(
                    start,
                    end,
                    *(random.randint(600, 3900) for _ in range(2)),
                    random.randint(60, 99),
                    [(f"S{number}{count}", random.randint(600, 3900))] * (random.random() < 0.3),
                )
                for count, (start, end) in enumerate(zip(names, names[1:]))
            ]
        )
    return runs


def book_rows(runs, layout, random, *, twice=False, sums=False):
    """Rows as dicts, with heights in mm. A second reading has the key of the first and a 2."""
    rows = []
    for run in runs:
        level, first = random.randint(10_000, 900_000), len(rows)
        for count, setup in enumerate(run):
            shift, rise = random.randint(-200, 200), setup.back - setup.fore
            back = {"back": setup.back, "back2": setup.back + shift, "hi": level + setup.back}
            fore = {"fore": setup.fore, "fore2": setup.fore + shift, "distance": setup.length}
            sights = [
                {
                    "point": name,
                    "to": name,
                    "inter": value,
                    "inter2": value + shift,
                    "level": back["hi"] - value,
                }
                for name, value in setup.sights
            ]
            if layout.startswith("setup"):
                names = {"from": setup.start, "to": setup.end, "point": f"{setup.start}-{setup.end}"}
                rows += [
                    {"setup": count + 1, **names, **back, **fore, "dh": rise, "level": level + rise},
                    *sights,
                ]
            else:
                if not count or layout == "point in two rows":
                    rows.append({"point": setup.start, "level": level})
                rows[-1].update(back)
                rows += [*sights, {"point": setup.end, **fore, "level": level + rise}]
                for row in rows[-len(sights) - 1 :]:
                    step = row["level"] - level
                    row["rise" if step > 0 else "fall"], level = abs(step), row["level"]
                level -= rise
            level += rise
        if sums:
            totals = {
                key: sum(row.get(key, 0) for row in rows[first:])
                for key in ("back", "fore", "back2", "fore2")
            }
            rows.append({"sum": True, **totals})
    keys = ["back", "inter", "fore"] + ["back2", "inter2", "fore2"] * twice
    keys += {"setup": ["from", "to"]}.get(layout, ["point"])
    optional = ["setup", "dh"] if layout.startswith("setup") else ["rise", "fall"]
    keys += [key for key in (*optional, "hi", "level", "remark") if random.random() < 0.6] + ["distance"]
    return keys, rows


def book_cells(keys, rows, language, unit="m", states_unit=True):
    words = HEADINGS[language]

    def heading(key):
        if key == "distance":
            return f"{words[key]} (m)"
        name = words[key.rstrip("2")] + (" 2" if key[-1] == "2" else " 1" if key + "2" in keys else "")
        return f"{name} ({unit})" if states_unit and key.rstrip("2") in KEYS[3:11] else name

    def cell(row, key):
        if row.get("sum") and key in ("point", "from"):
            return words["sum"]
        value = row.get(key, "")
        if value == "" or key.rstrip("2") not in KEYS[3:11]:
            return value
        return value if unit == "mm" else round(value / 1000 / METRES[unit], 5)

    return [[heading(key) for key in keys], *([cell(row, key) for key in keys] for row in rows)]


def as_text(cells, delimiter=","):
    texts = [
        [
            f"{cell:.5f}".rstrip("0").ljust(len(str(int(cell))) + 4, "0")
            if isinstance(cell, float)
            else str(cell)
            for cell in row
        ]
        for row in cells
    ]
    if delimiter == " ":
        widths = [max(map(len, column)) + 3 for column in zip(*texts)]
        return "\n".join("".join(map(str.rjust, row, widths)) for row in texts) + "\n"
    if delimiter == ";":
        texts[1:] = [[cell.replace(".", ",") for cell in row] for row in texts[1:]]
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows(texts)
    return stream.getvalue()


def write_workbook(path, sheets):
    """Numbers are stored as numbers, in the columns that hold nothing else."""
    with getattr(gdal, "ExceptionMgr", nullcontext)():
        book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, (header, *rows) in sheets.items():
        layer = book.CreateLayer(name)
        for column, heading in enumerate(header):
            is_text = any(isinstance(row[column], str) and row[column] for row in rows)
            layer.CreateField(ogr.FieldDefn(heading, ogr.OFTString if is_text else ogr.OFTReal))
        for row in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for column, cell in enumerate(row):
                if cell != "":
                    feature.SetField(column, cell)
            layer.CreateFeature(feature)
    book.FlushCache()
    return path


def expected_lines(runs):
    """From, to, setups and dh of each run, then of each of its intermediate sights."""
    lines = []
    for run in runs:
        rises = [setup.back - setup.fore for setup in run]
        lines.append((run[0].start, run[-1].end, len(run), sum(rises) / 1000))
        for count, setup in enumerate(run):
            for name, reading in setup.sights:
                lines.append(
                    (run[0].start, name, count + 1, (sum(rises[:count]) + setup.back - reading) / 1000)
                )
    return lines


def figures(book):
    return [(line.start, line.end, line.setups, round(line.dh_m, 5)) for line in book.lines]


def found(book, *codes):
    """The key and the lines of each finding that is more than a note, or has one of these codes."""
    return [
        (finding.key, *(place.row for place in finding.places))
        for finding in book.findings
        if (finding.grade or finding.code in codes) and finding.key != "skipped.intermediates"
    ]

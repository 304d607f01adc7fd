"""Writes made-up leveling runs as a digital level would. Values are whole numbers of the file's unit."""

from dataclasses import dataclass, field

FOOT_M = 0.3048
GSI_UNITS_M = {"8": 1e-5, "6": 1e-4, "0": 1e-3, "1": 1e-3 * FOOT_M, "7": 1e-4 * FOOT_M}
GSI_METHODS = {"BF": 1, "BFFB": 2, "aBF": 3, "aBFFB": 4}
M5_METHODS = [*GSI_METHODS, "BFBF"]


@dataclass
class Station:
    to: str
    back: int = 150_000
    fore: int = 140_000
    back_distance: int = 2_000_000
    fore_distance: int = 2_100_000
    # Intermediate sights as (id, reading), taken after the first backsight or after the whole setup.
    sights: list = field(default_factory=list)
    sights_last: bool = False
    # Double readings lie this far on either side of their mean.
    spread: int = 0
    # A bad attempt that comes first: "reading" or "station".
    repeat: str = ""


@dataclass
class Survey:
    start: str
    stations: list
    method: str = "BF"
    height: int = 0

    @property
    def dh(self):
        return sum(station.back - station.fore for station in self.stations)

    @property
    def length(self):
        return sum(station.back_distance + station.fore_distance for station in self.stations)


def survey(*points, rise=10_000, **options):
    """A run through these points that climbs by the same amount at every setup."""
    return Survey(points[0], [Station(point, fore=150_000 - rise) for point in points[1:]], **options)


def _order(method, count):
    letters = method.lstrip("a")
    return letters.translate(str.maketrans("BF", "FB")) if method[0] == "a" and count % 2 else letters


def _events(run):
    """What happens in the field: (kind, id, reading, distance, height, length, cancelled)."""
    point, height, length = run.start, run.height, 0
    for count, station in enumerate(run.stations):
        order = _order(run.method, count)
        rise = station.back - station.fore
        length += station.back_distance + station.fore_distance
        sights = [
            ("Z", name, reading, station.back_distance, height + station.back - reading, 0, False)
            for name, reading in station.sights
        ]
        readings = []
        for position, letter in enumerate(order):
            second = letter in order[:position]
            offset = 0 if len(order) == 2 else station.spread * (1 if second else -1)
            kind = letter + ("2" if second else "1")
            if letter == "B":
                readings.append((kind, point, station.back + offset, station.back_distance, 0, 0, False))
            else:
                readings.append((kind, station.to, station.fore - offset, station.fore_distance, 0, 0, False))
        if station.repeat == "reading":
            kind, name, reading, distance, *_ = readings[0]
            yield kind, name, reading + 777, distance, 0, 0, True
        elif station.repeat == "station":
            for kind, name, reading, distance, *_ in readings:
                yield kind, name, reading + (777 if kind[0] == "B" else 0), distance, 0, 0, True
            yield "result", station.to, 0, 0, height + rise + 777, length, True
        if not station.sights_last:
            after_backsight = order.index("B") + 1
            readings[after_backsight:after_backsight] = sights
        yield from readings
        point, height = station.to, height + rise
        yield "result", point, 0, 0, height, length, False
        if station.sights_last:
            yield from sights


def gsi_records(runs, width=8, unit="8"):
    records = []

    def add(point, *words, index="11"):
        parts = [f"{index}{(len(records) + 1) % 10_000:04d}+{point:0>{width}}"]
        parts += [f"{name:.<5}{unit}{value:+0{width + 1}d}" for name, value in words]
        records.append("*" * (width == 16) + " ".join(parts) + " ")

    indexes = {"B1": "331", "B2": "335", "F1": "332", "F2": "336", "Z": "333"}
    for run in runs:
        add(f"?{GSI_METHODS[run.method]:.>7}", index="41")
        add(run.start, ("83", run.height))
        for kind, point, reading, distance, height, length, _ in _events(run):
            if kind == "result":
                add(point, ("573", 0), ("574", length), ("83", height))
            else:
                add(point, ("32", distance), (indexes[kind], reading))
            if kind == "Z":
                add(point, ("83", height))
    return records


def m5_record(kind, information, *blocks):
    cells = [f"{block:<22}" for block in (*blocks, "", "", "")][:3]
    return f"For M5|Adr     1|{kind:<3} {information:<27}|{'|'.join(cells)}| "


def m5_text(text, number):
    return m5_record("TO", f"{text:<23}{number:>4}")


def m5_records(runs, unit="m", german=False, pause_after=None):
    """With ``pause_after``, each run is ended after that many setups, and continued after all the others."""
    names = (
        {"B": "Lr", "F": "Lv", "Z": "Lz", "HD": "E"}
        if german
        else {"B": "Rb", "F": "Rf", "Z": "Rz", "HD": "HD"}
    )

    def block(name, value):
        return f"{name:<2} {value / 1e5:14.5f} {unit:<4}"

    def point_record(point, number, *blocks, cancelled=False):
        return m5_record("KD1", f"{point:>8}{'#####' * cancelled:<5} 10:20:301{number:>4}", *blocks)

    def ending(run, number, count):
        part = Survey(run.start, run.stations[:count])
        point = part.stations[-1].to
        back = sum(station.back_distance for station in part.stations)
        totals = block("Db", back), block("Df", part.length - back), block("Z", run.height + part.dh)
        return [
            point_record(point, number, block("Sh", part.dh), block("dz", 123), block("Z", 0)),
            m5_record("KD2", f"{point:>8}{count:>9}{number:>10}", *totals),
            m5_text("End-Line", number),
        ]

    first_parts, continuations = [], []
    for number, run in enumerate(runs, 1):
        target, done = first_parts, 0
        target.append(m5_text(f"Start-Line{run.method:>11}", number))
        target.append(point_record(run.start, number, "", "", block("Z", run.height)))
        for kind, point, reading, distance, height, _, cancelled in _events(run):
            if done == pause_after and target is first_parts and kind != "Z":
                target += ending(run, number, done)
                target = continuations
                target.append(m5_text("Cont-Line", number))
            if kind == "result":
                blocks = ["", "", block("Z", height)]
                done += not cancelled
            else:
                blocks = [block(names[kind[0]], reading), block(names["HD"], distance)]
            if kind == "Z":
                target.append(m5_text("Intermediate sight.", number))
                blocks.append(block("Z", height))
            target.append(point_record(point, number, *blocks, cancelled=cancelled))
        target += ending(run, number, done)
    return first_parts + continuations


def rec500_records(runs, heights=True):
    """Without ``heights``, only the start of a run has one."""
    records = []
    for record in m5_records(runs):
        _, _, head, *blocks, _ = record.split("|")
        is_height = not blocks[0].strip() and blocks[2].strip()
        if heights or not is_height or "Start-Line" in records[-1]:
            values = [f"{b[:2]}{b[2:17].strip():>{width}}" for b, width in zip(blocks, (12, 13, 9))]
            records.append(f"{len(records) + 1:>7} {head[4:]} {' '.join(values)}")
    return records


def gsi_readings(runs, width=8, unit="8", starts=True):
    """With no result records, and without ``starts`` with no run starts either."""
    records = gsi_records(runs, width, unit)
    return [
        record
        for before, record in zip(["", *records], records)
        if " 33" in record or (starts and "?" in before + record)
    ]


def dot_l_records(runs, unit="m"):
    def value(number, width=11):
        return f"{number / 1e5:.5f}{unit}".rjust(width)

    records = []
    for run in runs:
        records.append(f"B{run.start:<8}{value(run.height, 12)}")
        height = run.height
        for count, station in enumerate(run.stations):
            reached = height + station.back - station.fore
            alone = Survey(
                run.stations[count - 1].to if count else run.start, [station], _order(run.method, count)
            )
            for kind, point, reading, distance, *_, cancelled in _events(alone):
                if kind[0] in "BF" and not cancelled:
                    letter, level = ("G", height) if kind[0] == "B" else ("I", reached)
                    values = value(reading) + value(distance) + value(level)
                    records.append(f"{letter}{values}{count + 1:<6}0.2 mm{point:<8}{run.start:<9}3{kind}")
            height = reached
        totals = value(run.dh) + value(run.length) + value(height) + value(run.dh)
        records.append(f"W{totals} {run.stations[-1].to:<8}{value(run.length, 19)}")
    return records


def sokkia_records(runs, renumber=False):
    """With ``renumber``, a turning point's backsight has another number than its foresight."""
    rows = []

    def add(point, kind, distance, reading, height):
        values = f"{distance / 1e5:.5f},{reading / 1e5:.5f},{height / 1e5:.5f}"
        rows.append(f"{len(rows) + 1:04d},{point},0,1,{kind},{values},")

    for run in runs:
        point, height = run.start, run.height
        for station in run.stations:
            spreads = [-station.spread, station.spread] if run.method == "BFFB" else [0]
            add(point, 1, station.back_distance, station.back + spreads[0], height)
            for name, reading in station.sights:
                add(name, 2, station.back_distance, reading, height + station.back + spreads[0] - reading)
            for spread in spreads:
                rise = station.back - station.fore + 2 * spread
                add(station.to, 2, station.fore_distance, station.fore - spread, height + rise)
            for spread in spreads[1:]:
                add(point, 1, station.back_distance, station.back + spread, height)
            point, height = "9" * renumber + station.to, height + station.back - station.fore
    return [f"SDL30,1112,001786,JOB01,0,{len(rows)},,,", *rows]


def write(folder, records, name="job.dat"):
    path = folder / name
    path.write_bytes("".join(record + "\r\n" for record in records).encode("cp1252"))
    return path

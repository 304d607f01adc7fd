"""Total-station sights to lines."""

import numpy as np
import pytest

from levelnet.levelnet_plugin.formats.angles import AngleUnit
from levelnet.levelnet_plugin.solver import InputError
from levelnet.levelnet_plugin.survey.sights import is_sight_table

from support.reference import data_path, read_rows
from support.sights import HEADER, as_text, observe, reduce


def test_published_one_way_sights():
    published = read_rows("jobs/total_station/nbr13133_annex_I.csv")
    names = ["zenith_dms", "horizontal_m", "instrument_m", "target_m"]
    rows = [(f"S{n}", "T", *map(row.get, names)) for n, row in enumerate(published)]
    lines, doubts = reduce(as_text(rows, ",".join(["from", "to", *names])), earth_radius_m=6_360_000)
    expected = [float(row["published_m"]) - float(row["station_height_m"]) for row in published]
    assert [line.dh_m for line in lines] == pytest.approx(expected, abs=1e-3) and not doubts


def test_published_reciprocal_sights():
    name = "jobs/total_station/snap_reciprocal.csv"
    lines, doubts = reduce(data_path(name).read_text(), {"SLOPE_FIELD": "slope_m_derived_here"})
    expected = [float(row["snap_dh_m"]) for row in read_rows(name)]
    assert [line.dh_m for line in lines] == pytest.approx(expected, abs=2e-4) and not doubts
    # Angles that add up to 180° follow the earth's curve.
    assert [line.k for line in lines] == pytest.approx([1, 1])


@pytest.mark.parametrize("distance", ["slope_m", "horizontal_m"])
@pytest.mark.parametrize("is_reciprocal", [False, True])
def test_error_free_sights_over_a_sphere(distance, is_reciprocal):
    random, rows, truth = np.random.default_rng(1), [], []
    for n, arc in enumerate(np.linspace(2, 1000, 200)):
        low, dh, k = random.uniform(0, 3000), arc * random.uniform(-0.5, 0.5), random.uniform(-1, 1)
        ends = [(f"A{n}", low), (f"B{n}", low + dh)]
        for (start, here), (end, there) in (ends, ends[::-1])[: 1 + is_reciprocal]:
            hi, ht = random.uniform(0.2, 2.5, 2)
            zenith, slope = observe(here + hi, there + ht, arc, k if is_reciprocal else 0.13)
            length = slope if distance == "slope_m" else slope * np.sin(np.radians(zenith))
            rows += [(start, end, angle, length, hi, ht) for angle in (zenith, 360 - zenith)]
        truth.append((dh, k))
    lines, doubts = reduce(as_text(rows, HEADER.replace("slope_m", distance)))
    assert [line.dh_m for line in lines] == pytest.approx([dh for dh, _ in truth], abs=1e-4) and not doubts
    expected = [pytest.approx(k, abs=0.002) if is_reciprocal else None for _, k in truth]
    assert [line.k for line in lines] == expected


@pytest.mark.parametrize(
    ("faces", "ways", "rounds", "is_centred"),
    [
        (1, 1, 1, False),
        (2, 1, 1, False),
        (2, 1, 3, False),
        (1, 2, 1, False),
        (2, 2, 1, False),
        (2, 2, 1, True),
    ],
)
def test_sigma_is_honest_and_false_alarms_are_rare(faces, ways, rounds, is_centred):
    """With forced centring, instrument and target change places at the same heights."""
    random, rows, truth = np.random.default_rng(2), [], []
    for n in range(1500):
        arc = np.exp(random.uniform(np.log(10), np.log(1000)))
        dh, k, distance_error = arc * random.uniform(-0.6, 0.6), random.normal(0.13, 0.5), random.normal()
        index = 8 / 3600 if faces * ways > 1 else 0
        ends, true = [(f"A{n}", 0), (f"B{n}", dh)], random.uniform(1, 2, (2, 2))
        booked = true + random.normal(0, 0.001, (2, 2))
        if is_centred:
            true[1], booked[1] = true[0, ::-1], booked[0, ::-1]
        for way, ((start, here), (end, there)) in enumerate((ends, ends[::-1])[:ways]):
            zenith, slope = observe(here + true[way, 0], there + true[way, 1], arc, k)
            slope += distance_error * (0.002 + 2e-6 * slope)
            for angle in (zenith, 360 - zenith)[:faces] * rounds:
                rows.append((start, end, angle + index + random.normal(0, 2 / 3600), slope, *booked[way]))
        truth.append(dh)
    lines, doubts = reduce(as_text(rows))
    ratios = np.array([1000 * (line.dh_m - dh) / line.sigma_mm for line, dh in zip(lines, truth)])
    assert 0.93 < np.mean(np.abs(ratios) < 1.96) < 0.97 and len(doubts) <= 5
    for among in np.array_split(np.argsort([line.length_km for line in lines]), 3):
        assert np.sqrt(np.mean(ratios[among] ** 2)) == pytest.approx(1, abs=0.1)


SPELLINGS = [
    ("zenith_deg", "{degrees:.9f}"),
    ("zenith_deg", "{degrees:.11E}"),
    ("Zenith (°)", "{degrees:.9f}"),
    ("zenith", "{degrees:.9f}°"),
    ("Zenitwinkel [gon]", "{gon:.9f}"),
    ("zenith", "{gon:.9f} gon"),
    ("zenith", "{d}°{m:02}'{s:04.1f}\""),
    ("Ângulo zenital", "{d}º {m}’ {s:.1f}”"),
    ("zenith", "{d}°{m}′{s:.1f}″"),
    ("zenith", "{d}°{m}'{s:.1f}''"),
    ("zenith (deg)", "{d} {m} {s:.1f}"),
    ("ZA", "{d:03}-{m:02}-{s:04.1f}"),
    ("zenith", "{d}:{m:02}:{s:04.1f}"),
    ("zenith", "{d}d{m}m{s:.1f}s"),
    ("zenith", "{d}°{minutes:.7f}'"),
    ("zenith_dms", "{packed}"),
    ("zenith (DD.MMSS)", "{packed}"),
    # Only the two faces tell these apart.
    ("zenith", "{degrees:.9f}"),
    ("zenith", "{gon:.9f}"),
    ("zenith", "{packed}"),
]


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize(("heading", "spelling"), SPELLINGS)
def test_ways_of_writing_angles(heading, spelling, mark):
    def written(tenths):
        d, m, s, degrees = tenths // 36000, tenths // 600 % 60, tenths % 600 / 10, tenths / 36000
        packed = repr(float(f"{d}.{m:02}{tenths % 600:03}"))
        parts = {"degrees": degrees, "gon": degrees / 0.9, "minutes": m + s / 60, "packed": packed}
        return spelling.format(d=d, m=m, s=s, **parts).replace(".", mark)

    random = np.random.default_rng(3)
    angles = [int(step * (random.integers(36000, 179 * 36000) // step)) for step in (1, 10, 600, 6000) * 15]
    rows = [("A", n, written(t), 500) for n, one in enumerate(angles) for t in (one, 360 * 36000 - one)]
    lines, doubts = reduce(as_text(rows, f"from,to,{heading},slope_m", ";"), refraction=1)
    expected = 500 * np.cos(np.radians(np.array(angles) / 36000))
    assert [line.dh_m for line in lines] == pytest.approx(expected, abs=1e-6) and not doubts


@pytest.mark.parametrize(
    "rows",
    ["A,B,89.3000,100", "A,B,99.8765,100", "A,B,90.0003,100\nA,B,270.0001,100", "A,B,89 30 00,9\nA,C,89.3,9"],
)
def test_an_open_unit_is_asked_for(rows):
    with pytest.raises(InputError, match="ANGLE_UNIT"):
        reduce(f"from,to,zenith,slope_m\n{rows}\n")


@pytest.mark.parametrize(("unit", "degrees"), [("DEGREES", 89.3), ("GON", 80.37), ("DMS", 89.5)])
def test_the_unit_that_is_set(unit, degrees):
    (line,), _ = reduce("from,to,zenith,slope_m\nA,B,89.3,100\n", angle_unit=AngleUnit[unit], refraction=1)
    assert line.dh_m == pytest.approx(100 * np.cos(np.radians(degrees)))


@pytest.mark.parametrize(
    ("row", "named"),
    [
        ("A,C,89 61 00,100,1.5,1.5", "89 61 00"),
        ("A,C,-1.5,100,1.5,1.5", "-1.5"),
        ("A,C,361,100,1.5,1.5", "361"),
        ("A,C,,100,1.5,1.5", "zenith_deg"),
        ("A,C,89,0,1.5,1.5", "slope_m"),
        ("A,C,89,,1.5,1.5", "slope_m"),
        ("A,C,89,100,,1.5", "hi_m"),
        ("A,C,89,100,1.5,x", "ht_m"),
        (",C,89,100,1.5,1.5", "from"),
        ("C,C,89,100,1.5,1.5", "C"),
        ("A,C,89,5,100,1.5,1.5", "100"),
    ],
)
def test_a_bad_row_is_named(row, named):
    with pytest.raises(InputError, match=f"row 2.*{named}"):
        reduce(f"{HEADER}\nA,B,89,100,1.5,1.5\n{row}\n")


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("A,B,89,300,1.5,1.5\nA,B,271.0167,300,1.5,1.5", "faces"),
        ("A,B,80,300,1.5,1.5\nA,B,280,301,1.5,1.5", "faces"),
        ("A,B,89,300,1.5,1.5\nA,B,89.1,300,1.5,1.5", "faces"),
        ("A,B,89,300,1.5,1.5\nB,A,91.002,300,1.5,1.6", "refraction"),
        ("A,B,0,30,1.5,1.5\nB,A,180,30.1,1.5,1.5", "refraction"),
        ("A,B,89,300,155,1.5\nA,B,271,300,155,1.5", "unit"),
    ],
)
def test_a_doubt_is_on_its_own_rows(rows, code):
    (good, bad), doubts = reduce(f"{HEADER}\nC,D,89,300,1.5,1.5\n{rows}\n")
    assert {doubt.code for doubt in doubts} == {code} and bad.note and not good.note
    assert [place.row for doubt in doubts for place in doubt.places] == [2, 3]


def test_a_steady_index_error_is_a_doubt_only_where_it_does_not_cancel():
    rows = [("A", end, angle + 40 / 3600, 200, 1.5, 1.5) for end in "BCD" for angle in (88, 272)]
    lines, doubts = reduce(as_text([*rows, ("A", "E", 88, 200, 1.5, 1.5)]))
    assert [(doubt.code, doubt.ids) for doubt in doubts] == [("faces", ["A", "E"])]
    assert lines[0].dh_m == pytest.approx(lines[3].dh_m, abs=1e-6)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("from,to,zenith_deg,slope_m,hi_m\nA,B,89,100,1.5", "columns"),
        ("from,to,vertical angle (deg),slope_m\nA,B,1.5,100", "columns"),
        ("from,to,zenith_deg,slope_m,tripod height,signal height\nA,B,89,100,1.5,2", "unused_column"),
        ("from,to,zenith_deg,min,sec,slope_m\nA,B,89,10,20,100", "unused_column"),
        ("from,to,zenith_deg,slope_m,epoch\nA,B,89,100,1\nA,B,89,100,2", "unused_column"),
        ("from,to,zenith_deg,back_zenith,slope_m,hi,ht,hi_back\nA,B,89,91,100,1.5,1.5,1.6", "unused_column"),
        ("from,to,zenith_deg,distance,sd\nA,B,89,100,2", "unused_column"),
        ("from,to,zenith_deg,horizontal_m,sd_mm\nA,B,89,100,2", "sight_distance"),
        ("from,to,zenith_deg,slope_ft,hi,ht\nA,B,89,100,5.1,6", "unit"),
        (as_text([("A", n, f"{80 + n}.1234", 9) for n in range(8)], "from,to,zenith_deg,slope_m"), "unit"),
    ],
)
def test_a_doubt_about_the_table_is_on_every_line(text, code):
    lines, doubts = reduce(text)
    assert {doubt.code for doubt in doubts} == {code} and all(line.note for line in lines)


@pytest.mark.parametrize(
    "text",
    [
        "Station,Target,Zenith,SD,HI,HT\nA,B,60°,100,1.5,2",
        "Estação;Ponto visado;Zenital (graus);Dist. inclinada (m);AI;AP\nA;B;60,000;100,00;1,50;2,00",
        "from,to,zenith FL,zenith FR,slope_m,hi_mm,ht_mm\nA,B,60 00 05,300 00 05,100,1500,2000",
        "from,to,Hz,zenith_deg,slope_m,horizontal_m,hi_m,ht_m,dh_m,code\nA,B,12.5,60,100,86.6,1.5,2,49.5,x",
        "from,to,zenith_deg,zenith_face2,slope_m,hi_m,ht_m\nA,B,60.001,300.001,100,1.5,2",
        "from,to,zenith_deg,back_zenith,slope_m,hi_m,ht_m\nA,B,60,120,100,1.5,2",
        "from,to,zenith_deg,slope_m,horizontal_m,hi_m,ht_m\nA,B,60,,86.60254,1.5,2\nA,B,60,100,,1.5,2",
        "from,to,zenith_deg,slope_m,hi_m,ht_m,excluded\nA,B,60,100,1.5,2,0\n,,,,,,\nA,B,61,x,1.5,2,1",
    ],
)
def test_layouts(text):
    (line,), doubts = reduce(text, refraction=1)
    assert (line.start, line.end, line.dh_m) == ("A", "B", pytest.approx(49.5, abs=1e-6)) and not doubts
    assert is_sight_table(text.splitlines()[0].replace(";", ",").split(","))


@pytest.mark.parametrize("names", ["from,to,dh_m,length_km", "from,to,dh,v,sd", "id,x,y,z,sd", "id,height_m"])
def test_other_tables_hold_no_sights(names):
    assert not is_sight_table(names.split(","))


def test_a_distance_of_unknown_kind_is_asked_for():
    with pytest.raises(InputError, match="SLOPE_FIELD"):
        reduce("from,to,zenith_deg,distance_m\nA,B,80,100\n")

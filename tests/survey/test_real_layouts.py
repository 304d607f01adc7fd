"""One small network, in the layouts that projects and spreadsheets use. Each must give its heights."""

import pytest

from levelnet.levelnet_plugin.formats.headers import shortened
from levelnet.levelnet_plugin.survey import read_network
from levelnet.levelnet_plugin.survey.table import unique_name

from support.tables import dense_heights, doubts, heights, read, refused, told

# Start, end, forward run, back run, km, setups.
SECTIONS = [
    ("A", "B", 1.2341, -1.2357, 0.42, 6),
    ("B", "C", -0.5122, 0.5108, 1.35, 17),
    ("C", "D", 2.8015, -2.8031, 0.8, 9),
    ("D", "A", -3.5302, 3.5286, 2.1, 30),
    ("B", "D", 2.2954, -2.2938, 0.65, 8),
]


def table(header, row):
    """``row`` is a format of the values below. A "!" in front gives it decimal commas."""
    rows = []
    for number, (a, b, f, r, km, n) in enumerate(SECTIONS, 1):
        mean = round((f - r) / 2, 4)
        values = {"i": number, "a": a, "b": b, "f": f, "r": r, "same": -r, "dh": mean, "km": km, "n": n}
        values.update(m=round(1000 * km), mm=round(1000 * mean, 1), gap=round(1000 * (f + r), 1))
        values.update(sd=km**0.5, sd_m=km**0.5 / 1000, p=1 / km, ft=mean / 0.3048, lft=km / 0.0003048)
        values.update(fore=1.5 + 0.1 * number, back=1.5 + 0.1 * number + mean, far=km + 0.01, sum=km * 2)
        text = row.lstrip("!").format(**values)
        rows.append(text.replace(".", ",") if row.startswith("!") else text)
    return "\n".join([header, *rows]) + "\n"


def expected(weight):
    return dense_heights([(a, b, (f - r) / 2, weight(km, n)) for a, b, f, r, km, n in SECTIONS], {"A": 100})


BY_LENGTH, BY_SETUPS, EQUAL = (expected(w) for w in (lambda km, n: 1 / km, lambda km, n: 1 / n, lambda *_: 1))
CLEAR = [
    ("from_id,to_id,delta_h,distance_km", "{a},{b},{dh},{km}", BY_LENGTH),
    ("obs_id,from_point,to_point,dh,length,notes", "L{i},{a},{b},{dh},{km},windy", BY_LENGTH),
    ("Line,From BM,To BM,Observed Elev. Diff. (m),Length (km)", "{i},{a},{b},{dh},{km}", BY_LENGTH),
    ("FromStn,ToStn,HeightDiff,Dist", "{a},{b},{dh},{m}", BY_LENGTH),
    ("START_PT,END_PT,DELTA_ELEV,DIST_M,NUM_SETUPS", "{a},{b},{dh},{m},{n}", BY_LENGTH),
    ("From,To,Height difference (Δh),Length (L)", "{a},{b},{dh},{km}", BY_LENGTH),
    ("No.,From,To,ΔH [mm],No. of setups", "{i},{a},{b},{mm},{n}", BY_SETUPS),
    ("from,to,value,length", "{a},{b},{dh},{km}", BY_LENGTH),
    ("from,to,dh (ft),length", "{a},{b},{ft},{lft}", BY_LENGTH),
    ("Setup,From,To,dh", "{i},{a},{b},{dh}", EQUAL),
    ("Station,From,To,dh,Stations", "{i},{a},{b},{dh},{a}-{b}", EQUAL),
    ("From,To,BS,FS,dh,Dist (m)", "{a},{b},{back:.4f},{fore:.4f},{dh},{m}", BY_LENGTH),
    ("From,To,Back,Fore,dh,Dist (m)", "{a},{b},{back:.4f},{fore:.4f},{dh},{m}", BY_LENGTH),
    ("BS,FS,dh,km", "{a},{b},{dh},{km}", BY_LENGTH),
    ("source,target,dz,weight", "{a},{b},{dh},{p}", BY_LENGTH),
    ("from,to,dh,length_km,weight", "{a},{b},{dh},{km},{p:.2f}", BY_LENGTH),
    ("from,to,dh,std_dev", "{a},{b},{dh},{sd_m}", BY_LENGTH),
    ("from,to,dh,stdev (m),variance", "{a},{b},{dh},{sd_m},{km}", BY_LENGTH),
    ("from,to,dh,sigma,length", "{a},{b},{dh} m,±{sd:.6f} mm,{m} m", BY_LENGTH),
    ("from,to,dh,Length (m),sigma (mm/√km)", "{a},{b},{dh},{m},1.5", BY_LENGTH),
    ("from,to,dh,setups,sd_mm_per_setup", "{a},{b},{dh},{n},0.3", BY_SETUPS),
    ("from,to,dh_m,dh_mm,length_m,length_km", "{a},{b},{dh},{mm},{m},{km}", BY_LENGTH),
    ("from,to,dh,Adjusted dh,Residual (mm),km", "{a},{b},{dh},{f},{gap},{km}", BY_LENGTH),
    ("from,to,dh,d_dh,length_km", "{a},{b},{dh},0.000{i},{km}", BY_LENGTH),
    ("from,to,dh_m,length_km,desnivel,sigma_mm", "{a},{b},{dh},{km},,", BY_LENGTH),
    ("from,to,dh,km,H_from (m),Temp,Order,use", "{a},{b},{dh},{km},10{i}.5,1{i}.5,1,yes", BY_LENGTH),
    ("Start,End,BS,FS,dh,km", "08:1{i},09:0{i},{a},{b},{dh},{km}", BY_LENGTH),
    ("Closures within 12 mm\nfrom,to,dh,km", "{a},{b},{dh},{km}", BY_LENGTH),
    ("Section,dh (m),Length (km)", "{a}-{b},{dh},{km}", BY_LENGTH),
    ("Line;Height difference;Distance", "{a} to {b};{dh};{km}", BY_LENGTH),
    ("# job 12\n# from to dh dist", "{a} {b} {dh} {km}", BY_LENGTH),
    ("% from,to,dh,km", "{a},{b},{dh},{km}", BY_LENGTH),
    ("| From | To | dh (m) | L (km) |\n|---|---|---|---|", "| {a} | {b} | {dh} | {km} |", BY_LENGTH),
    ("From   To   dh       km\n-----  ---  -------  ----", "{a}      {b}    {dh}   {km}", BY_LENGTH),
    ("from,to,dh_fwd,dh_bwd,dist_km", "{a},{b},{f},{r},{km}", BY_LENGTH),
    ("from,to,forward_dh_m,backward_dh_m,n_stations", "{a},{b},{f},{same},{n}", BY_SETUPS),
    ("from,to,dh,dh_return,km", "{a},{b},{f},{same},{km}", BY_LENGTH),
    ("from,to,dh_f,dh_b,dh,km", "{a},{b},{f},{r},{dh},{km}", BY_LENGTH),
    ("From,To,Run 1,Run 2,Mean,km", "{a},{b},{f},{r},{dh},{km}", BY_LENGTH),
    ("From,To,Forward,Back,Misclosure (mm),Allowed (mm),km", "{a},{b},{f},{r},{gap},{sd},{km}", BY_LENGTH),
    ("From,To,Forward run (m),Return run (m),dh (mm),km", "{a},{b},{f},{r},{gap},{km}", BY_LENGTH),
    (
        "Levelling abstract,,,,,\nSection,,Height difference (m),,,Length\nFrom,To,Forward,Back,Mean,(km)",
        "{a},{b},{f},{r},{dh},{km}",
        BY_LENGTH,
    ),
    ("From,To,Distance (km),Height difference,\n,,,Forward,Backward", "{a},{b},{km},{f},{r}", BY_LENGTH),
    ("Seção;RN de partida;RN de chegada;Desnível (m);Extensão (km)", "!{i};{a};{b};{dh};{km}", BY_LENGTH),
    ("De;Para;Nivelamento;Contranivelamento;Média;Distância (m)", "!{a};{b};{f};{r};{dh};{m}", BY_LENGTH),
    ("Trecho;Desnível ida;Desnível volta;Dist. (km)", "!{a} - {b};{f};{r};{km}", BY_LENGTH),
    ("Ré;Vante;Diferença de nível (m);Peso", "!{a};{b};{dh};{p}", BY_LENGTH),
    ("De;A;Desnivel (ida);Desnivel (vuelta);Distancia", "!{a};{b};{f};{r};{m}", BY_LENGTH),
    ("Punto inicial;Punto final;Desnivel;Nº de estaciones", "!{a};{b};{dh};{n}", BY_SETUPS),
    (
        "Repère de départ;Repère d'arrivée;Dénivelée aller;Dénivelée retour;Longueur (m)",
        "!{a};{b};{f};{r};{m}",
        BY_LENGTH,
    ),
    ("De;Vers;Dénivelée;Écart-type (mm)", "!{a};{b};{dh};{sd}", BY_LENGTH),
    (
        "von Punkt;nach Punkt;Δh Hin [m];Δh Rück [m];Mittel [m];S [km]",
        "!{a};{b};{f};{r};{dh};{km}",
        BY_LENGTH,
    ),
    ("Anfangspunkt;Endpunkt;Höhenunterschied;Gewicht;Datum", "!{a};{b};{dh};{p};2024-05-0{i}", BY_LENGTH),
    ("№;От;До;Превышение h, м;Длина хода L, км;Число штативов", "!{i};{a};{b};{dh};{km};{n}", BY_LENGTH),
    (
        "Начальный репер;Конечный репер;h пр, м;h обр, м;h ср, м;L, км",
        "!{a};{b};{f};{r};{dh};{km}",
        BY_LENGTH,
    ),
    ("Секция;Измеренное превышение, мм;Кол-во станций", "!{a}–{b};{mm};{n}", BY_SETUPS),
    ("序号,起点点号,终点点号,观测高差（m）,测段长度（km）", "{i},{a},{b},{dh},{km}", BY_LENGTH),
    ("起点，终点，高差(米)，距离(公里)", "{a}，{b}，{dh}，{km}", BY_LENGTH),
    ("测段,高差/m,测站数", "{a}~{b},{dh},{n}", BY_SETUPS),
    (
        "序号\t起点\t终点\t往测距离/km\t返测距离/km\t往测高差/m\t返测高差/m\t较差/mm\t限差/mm",
        "{i}\t{a}\t{b}\t{km}\t{km}\t{f}\t{r}\t{gap}\t{sd}",
        BY_LENGTH,
    ),
]


@pytest.mark.parametrize(("header", "row", "truth"), CLEAR, ids=range(len(CLEAR)))
def test_clear_layouts_are_read_with_no_doubt(header, row, truth):
    survey = read(table(header, row))
    assert heights(survey) == pytest.approx(truth, abs=1e-7) and not doubts(survey)


def as_in_a_shapefile(survey):
    """The table as an output holds it, with names of at most ten bytes."""
    table, taken = survey.lines.table, set()
    names = [unique_name(shortened(name, 10), taken, 10) for name in table.names]
    return "\n".join(";".join(cell or "" for cell in row) for row in [names, *table.rows])


@pytest.mark.parametrize(("header", "row", "truth"), CLEAR, ids=range(len(CLEAR)))
def test_a_shapefile_keeps_the_meaning_of_the_names(header, row, truth):
    shortened_table = as_in_a_shapefile(read(table(header, row)))
    survey = read(shortened_table)
    assert heights(survey) == pytest.approx(truth, abs=1e-7) and not doubts(survey), shortened_table[:90]


DOUBTFUL = [
    ("from,to,value,gemeten,length", "{a},{b},{dh},{f},{km}", "“value” is taken as “dh”"),
    ("Point 1,Point 2,dh,km", "{a},{b},{dh},{km}", "“Point 1” is taken as “from”"),
    ("from,to,dh,p", "{a},{b},{dh},{p}", "“p” is taken as “weight”"),
    ("from,to,dh,n", "{a},{b},{dh},{n}", "“n” is taken as “setups”"),
    ("from,to,dh1,dh2,km", "{a},{b},{f},{r},{km}", "“dh2” is taken as “back”"),
    ("from,to,dh,check,km", "{a},{b},{f},{r},{km}", "“check” looks like the back run"),
    ("from,to,dh,dh_2019,km", "{a},{b},{f},{same},{km}", "“dh_2019” looks like a second height difference"),
    ("from,to,dh_m,desnivel", "{a},{b},{dh},{f}", "“desnivel” looks like a second height difference"),
    ("from,to,dh,Mean dh,km", "{a},{b},{f},{dh},{km}", "“Mean dh” looks like a second"),
    ("from,to,dh,dh_back,dh_third", "{a},{b},{f},{r},{f}1", "“dh_third” looks like a second"),
    ("from,to,dh,km,weight", "{a},{b},{dh},{km},{n}", "“weight” looks like a weight"),
    ("from,to,dh,Obs. weight scheme", "{a},{b},{dh},{p}", "looks like a weight"),
    ("from,to,dh,variance", "{a},{b},{dh},{km}", "“variance” looks like a sigma"),
    ("from,to,dh,km,m (mm)", "{a},{b},{dh},{km},0.{n}", "“m (mm)” looks like a sigma"),
    ("from,to,dh,km,sigma", "{a},{b},{dh},{km},2", "the same σ"),
    ("from,to,dh,sigma", "{a},{b},{dh},0.0{n}1", "Set SIGMA_UNIT"),
    ("from,to,dh,sigma_mm", "{a},{b},{dh},{sd_m}", "Set SIGMA_UNIT"),
    (
        "from,to,dh,Back dist,Fore dist",
        "{a},{b},{dh},{m},{m}",
        "If “Back dist” is a length",
    ),
    ("from,to,dh,length_m", "{a},{b},{dh},{km}", "Set LENGTH_UNIT"),
    ("from,to,dh,length", "{a},{b},{f},{i}0", "could be m"),
    ("from,to,fall,km", "{a},{b},{dh},{km}", "“fall” is taken as “dh”"),
    ("from,to,dh,km", "{a},{b},{mm},{km}", "looks like millimetres"),
    ("from,to,dh,unit", "{a},{b},{ft},ft", "holds units"),
    ("from,to,dh,use", "{a},{b},{dh},no", "seems to reject lines"),
    ("from,to,dh,status", "{a},{b},{dh},Rejected", "seems to reject lines"),
    ("from,to,dh,SD", "{a},{b},{dh},1{n}1.5", "unlikely in leveling"),
    ("from,to,dh,p=1/L", "{a},{b},{dh},{p}", "If “p=1/L” is a length, a count"),
    ("from,to,dh,distkm", "{a},{b},{dh},{km}", "If “distkm” is a length"),
    ("from,to,dh,S", "{a},{b},{dh},{km}", "“S” is taken as “length”"),
    ("L,from,to,dh", "{i},{a},{b},{dh}", "“L” is taken as “length”"),
    ("from,to,dh,Return", "{a},{b},{dh},{m}", "“Return” looks like the back run"),
]


@pytest.mark.parametrize(("header", "row", "fragment"), DOUBTFUL, ids=range(len(DOUBTFUL)))
def test_what_may_be_meant_otherwise_raises_a_doubt(header, row, fragment):
    assert fragment in told(read(table(header, row)), "doubt")


UNCLEAR = [
    ("from,to,dh,desnivel", "{a},{b},{f},{same}", "fit “dh” equally"),
    ("from,to,dh,length,distance", "{a},{b},{dh},{km},{far}", "fit “length” equally"),
    ("from,to,dh,dh_back", "{a},{b},{f},0.0{i}", "do not agree as the two runs"),
    ("from,to,Back,Fore", "{a},{b},{back:.4f},{fore:.4f}", ""),
    ("from,to,dh_fwd,dh_back,dh_m", "{a},{b},{f},{r},{dh:.2f}", "is not the mean of the runs"),
    ("Setup,BS,FS,dh", "{i},{back:.4f},{fore:.4f},{dh}", "level book"),
    ("BS,FS,dh", "{n}{i}00,{m}{i},{dh}", "level book"),
    ("Line,dh,km", "L-{i},{dh},{km}", "FROM_FIELD, TO_FIELD"),
    ("Point,dh,km", "{b},{dh},{km}", "FROM_FIELD, TO_FIELD"),
    ("from,to,dh,length", "{a},{b},{dh},{m} furlongs", "not a number"),
    ("from,to,dh (inches)", "{a},{b},{dh}", "unit “inches”"),
    ("from,to,dh (in)", "{a},{b},{dh}", "unit “in”"),
    ("from,to,dh,sigma (mm/km)", "{a},{b},{dh},1", "LENGTH_FIELD"),
]


@pytest.mark.parametrize(("header", "row", "fragment"), UNCLEAR, ids=range(len(UNCLEAR)))
def test_what_has_two_readings_is_refused(header, row, fragment):
    assert fragment in refused(table(header, row))


LINES = table("from,to,dh_m,length_km", "{a},{b},{dh},{km}")
CONTROL_TABLES = [
    "point_id,x,y,height,fixed_x,fixed_y,fixed_h\nA,1,2,100,false,false,true\nB,3,4,101,true,true,false",
    "Station,Elevation (m),Is fixed\nA,100,Y\nB,101,N",
    "point_id,name,height,fixed_height,easting\nA,Mark A,100.000,true,1000.0\nB,Mark B,0.0,false,1050.0",
    "id,height,type\nA,100,Fixed Point\nB,101,New Point",
    "id,H,fixed_height\nA,100,1\nB,101,0",
    "id,height,Fixed (Y/N)\nA,100,Y\nB,101,N",
    "Ponto;Cota;Fixo S/N\nA;100;S\nB;101;N",
    "name,H,known\nA,100,1\nB,101,0",
    "BM No.,RL,Type\nA,100,Known\nB,101,Unknown",
    "No,Name,Height\n1,A,100",
    "id,Benchmark,Height NAVD88\n1,A,100\n2,B,",
    "fid,Designation,Orthometric height (m),Description\n1,A,100,church wall",
    "Kennung,Höhe\nA,100",
    "Point,Fixed height,Approx height\nA,100.000,\nB,,101.2",
    "id,height,Category\nA,100,fixed\nB,101,new",
    "id,height,type\nA,100,bolt\nZ,50,pillar",
    "id,height_m,z,sigma_x\nA,100,0,0.01\nZ,5,0,0.02",
    "id,height,role,sigma\nA,100,fixed,0.001\nB,101,object,",
    "Punkt;Höhe [m];Festpunkt\nA;100,0;ja\nB;101,0;nein",
    "№ репера;Отметка, м;Тип\nA;100,0;исходный\nB;101,0;определяемый",
    "点名,高程(m),类型\nA,100,已知点\nB,101,待定点",
    "点号,已知高程,是否已知\nA,100,是\nB,101,否",
]


@pytest.mark.parametrize("benchmarks", CONTROL_TABLES, ids=range(len(CONTROL_TABLES)))
def test_control_tables(benchmarks):
    survey = read(LINES, benchmarks)
    assert {name: heights(survey)[name] for name in "ABCD"} == pytest.approx(BY_LENGTH) and not doubts(survey)


@pytest.mark.parametrize(
    ("benchmarks", "fragment"),
    [
        ("id,height,adjust\nA,100,no\nB,101,yes", "“adjust” seems to say which benchmarks are fixed"),
        ("id,height,pevny\nA,100,1\nB,101,0\nC,101,0", "“pevny” seems to say"),
        ("id,height,Fixed height\nA,100,100\nB,101,", "“Fixed height”"),
        ("id,height,Tipo\nA,100,RN\nB,101,PS", "“Tipo” seems to say"),
        ("id,height,datum\nA,100,1\nB,101,0", "“datum” seems to say"),
        ("id,height,type\nA,100,BM\nB,101,TP", "“type” seems to say"),
        ("id,height,status\nA,100,K\nB,101,U", "“status” seems to say"),
        ("id,height,remark\nA,100,\nB,101,approx", "“remark” seems to say"),
        ("id,height,role,fixed\nA,100,fixed,1\nB,101,fixed,0", "“fixed” seems to say"),
        ("id,height,sigma_mm\nA,100,1\nB,101,30", "“sigma_mm” looks like a sigma"),
        ("id,height_m,elevation\nA,100,142.5", "“elevation” looks like a second height"),
        ("id,height\nA,100000", "looks like millimetres"),
        ("id,Height 2019\nA,100", "has no height field"),
        ("id,height,released\nA,100,0\nB,101,1", "is taken to release control"),
    ],
)
def test_doubtful_control(benchmarks, fragment):
    assert fragment in told(read(LINES, benchmarks), "doubt")


NUMBERED = "from,to,dh_m\n3,1,1\n1,2,2\n2,17,1\n17,3,-4.004\n"


@pytest.mark.parametrize(
    ("benchmarks", "held"),
    [
        ("id,name,height\n1,church,100", ["1"]),
        ("id,code,height\n17,1,100", ["17"]),
        ("No,Point,height\n1,3,100\n2,17,104", ["3", "17"]),
        ("id,name,height\n1,17,104\n2,3,100\n3,99,5", None),
        ("id,name,height\n1,3,100", None),
        ("id,name,height\n1,1,100\n2,2,102", ["1", "2"]),
        ("id,name,height\n501,17,100", ["17"]),
        ("OBJECTID,Point,height\n1,17,100", ["17"]),
    ],
)
def test_the_id_column_is_the_one_that_the_lines_use(benchmarks, held):
    if held is None:
        assert "id, name both hold ids" in refused(NUMBERED, benchmarks)
    else:
        survey = read(NUMBERED, benchmarks)
        assert survey.network.ids[: survey.listed] == held and not doubts(survey)


@pytest.mark.parametrize("benchmarks", ["id,Kennung,height\n1,3,100", "Kennung,height\n3,100"])
def test_numbers_in_an_unknown_column_are_ids_only_with_a_doubt(benchmarks):
    assert "“Kennung”" in doubts(read(NUMBERED, benchmarks))


@pytest.mark.parametrize(
    ("encoding", "header", "name"),
    [
        ("gbk", "起点,终点,高差", "水准一"),
        ("gbk", "from,to,dh", "北京站"),
        ("cp1251", "от,до,превышение", "Рп1"),
        ("cp1251", "from,to,dh", "РЕПЕР1"),
        ("cp866", "от,до,превышение", "Рп1"),
        ("koi8-r", "от,до,превышение", "Рп1"),
        ("cp1252", "from,to,dh", "ESTAÇÃO"),
        ("cp1252", "início,fim,desnível", "Conceição"),
        ("cp1252", "von,nach,Höhenunterschied", "Süßmühle"),
    ],
)
def test_code_pages(encoding, header, name):
    survey = read(f"{header}\nA,{name},1.5\n", f"id,height_m\n{name},10\n", encoding)
    assert heights(survey) == pytest.approx({"A": 8.5, name: 10})


@pytest.mark.parametrize(("header", "row", "fragment"), DOUBTFUL, ids=range(len(DOUBTFUL)))
def test_a_shapefile_loses_no_doubt(header, row, fragment):
    assert told(read(as_in_a_shapefile(read(table(header, row)))), "doubt")


@pytest.mark.parametrize("title", ["All values in feet", "单位：毫米", "Units: mm"])
def test_a_unit_in_a_title_is_a_doubt(title):
    assert title in doubts(read(f"{title}\nfrom,to,dh\nA,B,1.5\n"))
    assert not doubts(read(f"{title}\nfrom,to,dh_m\nA,B,1.5\n"))


@pytest.mark.parametrize("weight", [0, 0.01])
def test_one_line_weighted_down_is_noticed(weight):
    rows = "".join(f"A,B,{1.5 if n else 1.503},2,{0.5 if n else weight}\n" for n in range(30))
    assert "looks like a weight" in doubts(read("from,to,dh,km,weight\n" + rows))


def test_an_id_is_the_same_in_rows_and_files_of_different_encodings(tmp_path):
    lines, control = tmp_path / "lines.csv", tmp_path / "control.csv"
    control.write_text("id,height_m\nSé,10\n", encoding="utf-8")
    for data in (
        "from,to,dh\nA,Sé,1\n".encode() + "Sé,B,1\n".encode("cp1252"),
        "起点,终点,高差\nA,Sé,1\nSé,B,1\n".encode("gbk"),
    ):
        lines.write_bytes(data)
        assert read_network(lines, control).ids == ["Sé", "A", "B"]

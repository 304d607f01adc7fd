"""The manual is true: its commands and code run, and its tables match the algorithms.

docs/algorithms.md is also the record of what users' models depend on. If a test here fails because a
name or an index changed, mend the code and not the page.
"""

import os
import re
import subprocess
from dataclasses import fields, is_dataclass

import pytest
from qgis.core import QgsApplication

from levelnet.levelnet_plugin import solver

from support import monitoring
from support.package import ROOT
from support.qgis_tools import IDS, SAMPLE, SAMPLES, run, text_file

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
# These run the tests themselves, or take many minutes.
NOT_RUN = re.compile(r"scripts/(test|benchmark|reproduce|screenshots)")
SECTIONS = dict(
    re.findall(
        r"^## (.+?)\n(.*?)(?=^## |\Z)",
        (ROOT / "docs" / "algorithms.md").read_text(encoding="utf-8"),
        re.M | re.S,
    )
)


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.S)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")], ids=lambda page: page.name)
def test_commands(page, tmp_path):
    """In a folder like a fresh clone, so that the scripts must make their own profile."""
    for entry in ROOT.iterdir():
        if not entry.name.startswith(".") and entry.name not in ("results", "dist"):
            (tmp_path / entry.name).symlink_to(entry)
    lines = "".join(blocks(page, "sh")).splitlines()
    assert all(os.access(ROOT / line.split()[0], os.X_OK) for line in lines if NOT_RUN.match(line))
    script = "\n".join(line for line in lines if not NOT_RUN.match(line))
    environment = {
        name: value
        for name, value in os.environ.items()
        if name not in ("LEVELNET_LOCAL", "QGIS_CUSTOM_CONFIG_PATH")
    }
    finished = subprocess.run(
        ["bash", "-ec", script], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert finished.returncode == 0, finished.stdout + finished.stderr
    quoted = (
        [line for block in blocks(page, "text") for line in block.splitlines()]
        if page.name in ("README.md", "tutorial.md", "monitoring.md")
        else []
    )
    assert [line for line in quoted if line not in finished.stdout + finished.stderr] == []


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name
)
def test_code_prints_what_its_comments_say(page, capsys, qgis_processing):
    code = "\n".join(blocks(page, "python"))
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print\(.*\)  # (.*)$", code, re.M) != []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def section_of(name):
    (text,) = [text for text in SECTIONS.values() if text.lstrip().startswith(f"`levelnet:{name}`")]
    return text


def rows_in(text):
    """Each table row, by every name in its first cell."""
    cells = re.findall(r"^\| (`.+?) \|(.*)$", text, re.M)
    return {name: rest for first, rest in cells for name in re.findall(r"`([\w:]+)`", first)}


@pytest.mark.parametrize("name", sorted(IDS))
def test_parameters_and_outputs(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"levelnet:{name}")
    rows = rows_in(section_of(name))
    if algorithm.parameterDefinition("LINES"):
        rows.update(rows_in(SECTIONS["The network"]))
    if algorithm.parameterDefinition("CLASS"):
        rows = {**rows_in(SECTIONS["The specification"]), **rows}
    if algorithm.parameterDefinition("REPORT"):
        rows.update(rows_in(SECTIONS["The report"]))
    if algorithm.outputDefinition("VERDICT"):
        rows.update(rows_in(SECTIONS["The verdict"]))
    if name == "computeheights":
        rows = {
            **{key: rows[key] for key in rows.keys() - rows_in(SECTIONS["The network"])},
            **rows_in(section_of(name)),
        }
    if name == "estimateprecision":
        del rows["SIGMA0"]
    actual = {item.name() for item in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())}
    assert actual == {key for key in rows if key.isupper()}
    for parameter in algorithm.parameterDefinitions():
        row, default = rows[parameter.name()], parameter.defaultValue()
        if parameter.type() == "enum":
            assert all(f"{index} {option}" in row for index, option in enumerate(parameter.options())), row
        if default is not None:
            shown = (
                ",".join(map(str, default))
                if isinstance(default, list)
                else f"{default:g}"
                if type(default) is float
                else str(default)
            )
            assert row.startswith(f" {shown.lower()} |"), row


@pytest.mark.parametrize("name", [name for name in sorted(IDS) if name != "loadsample"])
def test_fields(name, tmp_path):
    special = {
        "importfieldbook": {"INPUT": SAMPLES / "site.gsi"},
        "importnetwork": {"INPUT": text_file(tmp_path, "job.in1", "A,100\nA,B,1,1\n")},
        "reducesights": {
            "INPUT": text_file(tmp_path, "sights.csv", "from,to,zenith_deg,slope_m\nA,B,89,100\n")
        },
        "compareepochs": monitoring.SAMPLE,
    }
    result = run(name, **special.get(name, {**SAMPLE, "SCENARIOS": 20}))
    own = {"line", "from", "to", "dh_m", "length_km", "id", "height_m", "role", "position"}
    # The sections of a comparison are new features, and not the user's lines.
    own -= {"from", "to"} if name == "compareepochs" else set()
    written = set()
    for sink in (key for key in result.results if key.startswith("OUTPUT")):
        written |= set(result.layer(sink).fields().names()) - (
            own if sink in ("OUTPUT_LINES", "OUTPUT_BENCHMARKS") else set()
        )
    text = section_of(name) + (section_of("adjust") if name in ("mraweights", "computeheights") else "")
    if "OUTPUT_FINDINGS" in result.results:
        text += (ROOT / "docs" / "findings.md").read_text(encoding="utf-8").partition("## Codes")[0]
    assert written == {key for key in rows_in(text) if key.islower()} and max(map(len, written)) <= 10


@pytest.mark.parametrize("name", ["outliersmraadjust", "fieldtoheights"])
def test_model_parameters(name):
    model = QgsApplication.processingRegistry().algorithmById(f"levelnet:{name}")
    row = rows_in(SECTIONS["Models"])[f"levelnet:{name}"]
    assert set(re.findall(r"`([\w:]+)`", row)) == {
        parameter.name() for parameter in model.parameterDefinitions()
    }


def test_python_api_names_exist():
    text = (ROOT / "docs" / "python-api.md").read_text(encoding="utf-8")
    assert [name for name in solver.__all__ if f"`{name}" not in text] == []
    for name, row in rows_in(text).items():
        kind = getattr(solver, name)
        known = {*dir(kind), *(field.name for field in (fields(kind) if is_dataclass(kind) else ()))}
        assert set(re.findall(r"`(\w+)(?:\(\w*\))?`", row)) <= known, name

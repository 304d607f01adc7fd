"""The function for scripts."""

import subprocess
import sys

import pytest

from levelnet.levelnet_plugin.solver import InputError, adjust
from levelnet.levelnet_plugin.survey import ReadingWarning, read_network

from support.package import ROOT
from support.reference import data_path


@pytest.mark.filterwarnings("error")
def test_the_reference_tables_raise_no_warning():
    folders = [*data_path("peers").glob("*/"), *data_path("papers").glob("*/"), data_path("epochs/building")]
    read = [
        read_network(f / "lines.csv", f / "benchmarks.csv") for f in folders if (f / "lines.csv").exists()
    ]
    assert len(read) > 15


def test_it_needs_no_qgis(tmp_path):
    (tmp_path / "l.txt").write_text("von;nach;dh\nA;B;1,5\nB;A;-1,504\n")
    script = "import sys; sys.modules['qgis'] = sys.modules['osgeo'] = None\n"
    script += "from support.package import *; load_levelnet()\n"
    script += "from levelnet.levelnet_plugin.survey import *; print(read_network(sys.argv[1]).dh_m.tolist())"
    done = subprocess.run(
        [sys.executable, "-c", script, tmp_path / "l.txt"], cwd=ROOT / "tests", capture_output=True
    )
    assert done.stdout.strip() == b"[1.5, -1.504]", done.stderr


def test_doubts_are_warnings_and_settings_are_checked(tmp_path):
    lines, control = tmp_path / "l.csv", tmp_path / "b.csv"
    lines.write_text("from,to,fall\nA,B,1500\n")
    control.write_text("id,height\nA,100\n")
    with pytest.warns(ReadingWarning, match="“fall” is taken as “dh”"):
        read_network(lines, control, height_unit="mm")
    network = read_network(lines, control, fields={"dh": "fall"}, height_unit="mm")
    assert adjust(network).heights_m.tolist() == pytest.approx([0.1, 1.6])
    for settings in ({"fields": {"rise": "diff"}}, {"sigma_unit": "inch"}, {"sigma0_mm": 0}):
        with pytest.raises(InputError):
            read_network(lines, **settings)
    with pytest.raises(InputError, match=r"none\.csv"):
        read_network(tmp_path / "none.csv")

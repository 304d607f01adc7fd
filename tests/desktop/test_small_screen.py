"""The verdict on a laptop's screen, in the real desktop."""

import json
import os
import shutil
import subprocess

import pytest

from support.package import ROOT


@pytest.mark.skipif(not (shutil.which("xvfb-run") and shutil.which("qgis")), reason="needs the desktop")
def test_the_message_bar_shows_the_verdict_and_the_place_to_look(tmp_path):
    profile, scripts = tmp_path / "profiles" / "default", ROOT / "tests" / "desktop"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "python" / "plugins" / "levelnet").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(
        "[PythonPlugins]\nlevelnet=true\nprocessing=true\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n[qgis]\nprojOpenAtLaunch=3\n"
    )
    command = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "timeout", "90", "qgis", "--nologo"]
    command += ["--noversioncheck", "--profiles-path", tmp_path, "--code", scripts / "small_screen.py"]
    environment = {**os.environ, "PATH": "/usr/bin:/bin", "QT_QPA_PLATFORM": "xcb"}
    environment.update(LEVELNET_TOUR=str(tmp_path), PYTHONPATH=str(scripts))
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    subprocess.run(command, env=environment, capture_output=True)
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert seen.get("size") == [1366, 768], seen
    for bar in (seen["wide"], seen["narrow"]):
        assert "row 5 (A → H)" in bar["text"] and bar["shown"] >= bar["needed"]

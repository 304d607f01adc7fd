"""Starts the real QGIS desktop on a virtual screen, and has it make the tour."""

import json
import os
import subprocess

from .package import DATA, ROOT


def make_tour(folder, language="en_US", real_file="", script="tour.py"):
    """Returns what the tour saw. Its pictures and reports are left in ``folder``."""
    profile = folder / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "python" / "plugins" / "levelnet").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(
        f"[PythonPlugins]\nlevelnet=true\nprocessing=true\n[locale]\noverrideFlag=true\nuserLocale={language}\n"
        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n[qgis]\nprojOpenAtLaunch=3\n"
    )
    command = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1600x1000x24",
        "timeout",
        "280",
        "qgis",
        "--nologo",
        "--noversioncheck",
    ]
    command += ["--profiles-path", str(folder), "--code", str(ROOT / "tests" / "desktop" / script)]
    environment = {
        **os.environ,
        "PATH": "/usr/bin:/bin",
        "QT_QPA_PLATFORM": "xcb",
        "LEVELNET_TOUR": str(folder),
        "LEVELNET_REAL_FILE": str(real_file),
        "LEVELNET_DATA": str(DATA) if DATA.is_dir() else "",
        "PYTHONPATH": str(ROOT / "tests" / "desktop"),
    }
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    finished = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (folder / "seen.json").exists(), finished.stderr
    return json.loads((folder / "seen.json").read_text())

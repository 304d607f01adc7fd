"""Imports the checkout under the name that QGIS gives it."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# The reference networks, which may not be redistributed.
DATA = ROOT.parent / "shared" / "data"


def load_levelnet():
    if "levelnet" not in sys.modules:
        spec = importlib.util.spec_from_file_location(
            "levelnet", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
        )
        sys.modules["levelnet"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["levelnet"])
    return sys.modules["levelnet"]

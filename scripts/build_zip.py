#!/usr/bin/env python3
"""Builds the file for QGIS's "Install from ZIP". Usage: scripts/build_zip.py [TARGET.zip]"""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHIPPED = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "icons",
    "levelnet_plugin",
    "processing_algs",
)


def build(target: Path) -> Path:
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for entry in (ROOT / name for name in SHIPPED):
            for file in sorted(entry.rglob("*")) if entry.is_dir() else [entry]:
                relative = file.relative_to(ROOT)
                if file.is_file() and not any(
                    part == "__pycache__" or part.startswith(".") for part in relative.parts
                ):
                    archive.write(file, Path("levelnet") / relative)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist" / "levelnet.zip"))

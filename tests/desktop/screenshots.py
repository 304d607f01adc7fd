"""Keeps the pictures of the tour that the docs show. Start it with scripts/screenshots."""

import re
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

from support.browser import print_to_pdf
from support.desktop import make_tour
from support.package import ROOT, load_levelnet

load_levelnet()

from support.city import city, write_tables  # noqa: E402
from support.qgis_tools import SAMPLES, Profile  # noqa: E402


def photograph_page(pdf, words, picture):
    """The first page that has these words."""
    texts = subprocess.check_output(["pdftotext", pdf, "-"], text=True).split("\f")
    page = str(1 + [words in text for text in texts].index(True))
    subprocess.run(
        ["pdftoppm", "-png", "-r", "100", "-f", page, "-l", page, "-singlefile", pdf, picture], check=True
    )


def photograph_reports(folder):
    """As they print: the tutorial's, and that of a made-up town with a blunder in use."""
    profile = Profile(folder / "cli", QT_QPA_PLATFORM="offscreen").with_checkout()
    site = {"INPUT": SAMPLES / "site.gsi", "BENCHMARKS": SAMPLES / "site_control.csv", "SIGMA0": 0.7}
    profile.run(
        "fieldtoheights",
        **site,
        PROJECT="Sample site",
        TOLERANCE=3,
        **{"adjust:report": folder / "site.html"},
    )
    photograph_page(print_to_pdf(folder / "site.html"), "Key figures", folder / "report")

    lines, benchmarks, _ = city(side=5, between=3)
    lines[150][2] += 0.006
    tables = {"LINES": folder / "town.csv", "BENCHMARKS": folder / "benchmarks.geojson"}
    write_tables(lines, benchmarks, *tables.values())
    details = {"PROJECT": "Made-up town", "HEIGHT_DATUM": "Town datum", "SPECIFICATION": "Contract, clause 4"}
    limits = {"SIGMA0": 0.8, "TOLERANCE": 3, "RUNS_TOLERANCE": 4}
    profile.run("adjust", **tables, **details, **limits, REPORT=folder / "town.html")
    pdf = print_to_pdf(folder / "town.html")
    photograph_page(pdf, "Key figures", folder / "report-front")
    photograph_page(pdf, "A: Blunder", folder / "report-findings")


def main():
    pages = "".join(
        page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        seen = make_tour(folder)
        assert not seen["errors"], seen["errors"]
        seen = make_tour(folder / "panel", script="panel_tour.py")
        assert not seen["errors"], seen["errors"]
        for picture in (folder / "panel").glob("*.png"):
            picture.rename(folder / picture.name)
        photograph_reports(folder)
        for picture in sorted(set(re.findall(r"images/([\w-]+\.png)", pages))):
            Image.open(folder / picture).convert("RGB").quantize(256, Image.FASTOCTREE).save(
                ROOT / "docs" / "images" / picture, optimize=True
            )
            print(picture)


main()

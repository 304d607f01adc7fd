"""Times the panel from the click on Apply fix to its new verdict. The benchmark starts it."""

import time

from hands import FOLDER, pause, seen, take
from panel_hands import Panel
from qgis.PyQt.QtWidgets import QApplication


def timed(panel, button):
    pause(1500)  # for the map to be drawn
    start = time.perf_counter()
    panel.press(button, wait=False)
    while not panel.button("Compute"):
        pause(5)
    QApplication.processEvents()
    return time.perf_counter() - start


def tour():
    panel = Panel()
    panel.drop(FOLDER / "lines.gpkg", FOLDER / "benchmarks.gpkg")
    panel.press("Compute")
    seen["seconds"] = []
    for _ in range(3):
        assert panel.verdict.startswith("Failed"), panel.verdict
        seen["seconds"].append(timed(panel, "Apply fix"))
        assert not panel.verdict.startswith(("Failed", "Not")), panel.verdict
        seen["amendments"] = (FOLDER / "lines.gpkg.amendments.csv").read_text(encoding="utf-8-sig")
        panel.press("Undo")


take(tour)

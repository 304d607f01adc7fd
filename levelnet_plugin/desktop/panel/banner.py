"""The verdict, or the state of the work, at the top of the panel."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtWidgets import QTextBrowser

from ...findings.verdict import CHECK, FAILED, READY
from ...palette import GREEN, GREY, ORANGE, VERMILLION

_COLOURS = {READY: GREEN, CHECK: ORANGE, FAILED: VERMILLION, "": GREY}
_MOST_LINES = 4


class Banner(QTextBrowser):
    """As high as its text, up to a few lines. It then scrolls, so that no message can fill the panel."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("verdict")
        self.tone = ""
        self.document().documentLayout().documentSizeChanged.connect(lambda _: self._fit())

    def tell(self, tone: str, word: str, text: str) -> None:
        self.tone = tone
        self.setStyleSheet(
            f"#verdict {{ border: 1px solid {_COLOURS[tone]}; border-left: 8px solid {_COLOURS[tone]}; }}"
        )
        self.setHtml(f"<b>{escape(word)}</b> " * bool(word) + escape(text).replace("\n", "<br>"))
        self._fit()

    def _fit(self) -> None:
        most = _MOST_LINES * self.fontMetrics().lineSpacing() + 2 * self.document().documentMargin()
        self.setFixedHeight(round(min(self.document().size().height(), most + 2)) + 3)

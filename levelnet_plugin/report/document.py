"""Puts a report's parts in the order in which a checker reads them, as one self-contained HTML file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from html import escape
from itertools import chain, repeat
from pathlib import Path
from typing import Any, Callable

from ..findings import Finding, Grade, Verdict
from ..findings.finding import Dress
from ..findings.verdict import CHECK, FAILED, READY, first_few
from ..translation import tr
from ..wording import plural
from .page import Body, Chapter, Details, Plot, Provenance, ReportTable

MOST_BYTES = 5_000_000
_MOST_CHARACTERS = 2000
_MOST_OF_A_KIND = 1000
_MARKUP = re.compile("[<>&]")
# What the first page can hold and still show the network.
_FRONT_LINES, _LINE_CHARACTERS, _FRONT_STEPS = 7, 110, 4


@dataclass(frozen=True)
class _Front:
    cautions: Sequence[str]
    steps: Sequence[str]
    more: int  # findings that only their chapter has


def render(details: Details, provenance: Provenance, verdict: Verdict, body: Body, dress: Dress = str) -> str:
    """The HTML page, cut to MOST_BYTES if it can be. ``dress`` labels the parameters in the findings."""
    told = [finding for finding in verdict.gravest_first if finding.code != "read"]
    steps = verdict.next_steps(dress)
    network = next((plot for plot in body.plots or () if plot.front), None)
    findings = _findings(told, steps, body, dress)
    chapters = _chapters(body, findings, network)
    page = _template().render
    values = {
        "name": provenance.data,
        "title": body.title,
        "details": details,
        "facts": _facts(provenance.data, details, body),
        "provenance": provenance,
        "verdict": verdict,
        "headline": verdict.headline(dress),
        "front": _front(told, steps, dress),
        "notes": [
            finding.worded(dress)
            for finding in verdict.findings
            if finding.key == "read.schema" or (finding.code == "read" and body.annex)
        ],
        "figures": verdict.statistics if body.key_figures == () else body.key_figures,
        "statistics": () if body.key_figures == () else verdict.statistics,
        "annex": body.annex,
        "network": network,
        "findings_title": findings.title,
        "words": _words(verdict),
        "date": datetime.now().strftime("%Y-%m-%d %H:%M"),
    }
    return _within_limit(lambda shown: str(page(chapters=shown, **values)), chapters)


def _facts(name: str, details: Details, body: Body) -> list[tuple[str, str]]:
    """A detail that was not given keeps its place, to be filled in by hand."""
    return [
        (tr("Project"), details.project),
        (tr("Client"), details.client),
        (tr("Surveyor"), details.surveyor),
        (tr("Instrument"), details.instrument),
        (tr("Height datum"), details.height_datum),
        (tr("Specification"), details.specification),
        *body.facts,
        (tr("Data"), name),
    ]


def _front(findings: Sequence[Finding], steps: Sequence[str], dress: Dress) -> _Front:
    cautions, room = [finding for finding in findings if finding.grade > Grade.NOTE], _FRONT_LINES
    shown: list[str] = []
    for text in (finding.worded(dress) for finding in cautions):
        if len(text) > room * _LINE_CHARACTERS and not shown:
            text = text[: room * _LINE_CHARACTERS - 2].rsplit(" ", 1)[0] + " …"
        room -= -(-len(text) // _LINE_CHARACTERS)
        if room < 0:
            break
        shown.append(text)
    return _Front(shown, steps[:_FRONT_STEPS], len(cautions) - len(shown))


def grade_names() -> dict[Grade, str]:
    return {
        Grade.FAULT: tr("fault"),
        Grade.DOUBT: tr("doubt"),
        Grade.WARNING: tr("warning"),
        Grade.NOTE: tr("note"),
    }


def verdict_names() -> dict[str, str]:
    return {READY: tr("Ready"), CHECK: tr("Check"), FAILED: tr("Failed")}


def _findings(findings: Sequence[Finding], steps: Sequence[str], body: Body, dress: Dress) -> Chapter:
    kinds = grade_names()
    shown = first_few(findings, _MOST_OF_A_KIND)
    rows = [(kinds[finding.grade], finding.worded(dress)) for finding in shown]
    rows += [(tr("to do"), step) for step in steps[_FRONT_STEPS:]]
    marked = [finding.grade >= Grade.DOUBT for finding in shown]
    table = ReportTable("", (tr("Kind"), tr("Finding")), rows, (0, 1), marked=marked)
    return Chapter(tr("Findings"), [table, *body.close_ups])


def _chapters(body: Body, findings: Chapter, network: Plot | None) -> list[Chapter]:
    own = [
        part if isinstance(part, Chapter) else Chapter(part.title, [replace(part, title="")])
        for part in body.tables
    ]
    plots: list[Plot | str] = [plot for plot in body.plots or () if plot is not network]
    if body.plots is None:
        plots.append(tr("The plots are left out because Matplotlib is not installed."))
    ordered = [findings, *own] if body.findings_first else [*own, findings]
    filled = (
        replace(
            chapter, parts=[part for part in chapter.parts if not isinstance(part, ReportTable) or part.rows]
        )
        for chapter in [*ordered, Chapter(tr("Plots"), plots)]
    )
    return [chapter for chapter in filled if chapter.parts]


def _within_limit(page_of: Callable[[Sequence[Chapter]], str], chapters: Sequence[Chapter]) -> str:
    """Saves first on markup, and then only on the tables that are cut in any case."""
    page = page_of(chapters)
    if len(page.encode()) <= MOST_BYTES:
        return page
    while True:
        # HTML does not need these, and no user's text can hold them, for it is escaped.
        page = page.replace("</td>", "").replace("</tr>", "")
        if len(page.encode()) <= MOST_BYTES:
            return page
        halved = [replace(chapter, parts=list(map(_halved, chapter.parts))) for chapter in chapters]
        shorter = page_of(halved)
        if halved == list(chapters):
            return page
        chapters, page = halved, shorter


def _halved(part: ReportTable | Plot | str) -> ReportTable | Plot | str:
    """A flagged row that goes is still named. The names go last."""
    if not isinstance(part, ReportTable) or part.total <= len(part.rows):
        return part
    if len(part.rows) <= 100:
        return (
            replace(part, unshown=[*part.unshown[: len(part.unshown) // 2], "…"])
            if part.unshown[2:]
            else part
        )
    marked = list(part.marked) or [False] * len(part.rows)
    order, half = sorted(range(len(marked)), key=lambda row: not marked[row]), len(marked) // 2
    kept, dropped = sorted(order[:half]), order[half:]
    return replace(
        part,
        rows=[part.rows[row] for row in kept],
        marked=[marked[row] for row in kept],
        unshown=[*(part.rows[row][0] for row in dropped if marked[row]), *part.unshown],
    )


def _escaped_rows(table: ReportTable) -> str:
    """The template would take several times as long over them."""
    starts = chain(('<tr class="marked">' if marked else "<tr>" for marked in table.marked), repeat("<tr>"))
    return "\n".join(
        f"{start}<td>{'</td><td>'.join(map(escape, row) if _MARKUP.search(''.join(row)) else row)}</td></tr>"
        for start, row in zip(starts, table.rows)
    )


def _wrapping(table: ReportTable, column: int) -> str:
    """An id stays on one line, a sentence wraps, and only a word too long for the page is broken."""
    cells = {row[column] for row in table.rows}
    if max(map(len, cells)) <= 16:
        return "nowrap"
    return "anywhere" if re.search(r"(?<!\S)\S{24}", " ".join(cells)) else "words"


def _in_css(text: str) -> str:
    """For a CSS string, in which nothing that a user wrote can then have a meaning."""
    return re.sub(r"[^\w ]", lambda found: f"\\{ord(found[0]):06x} ", text)


def _template() -> Any:
    import jinja2  # only a report needs it

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.filters.update(
        short=lambda text, most=_MOST_CHARACTERS: text if len(text) <= most else text[:most] + "…",
        escaped_rows=_escaped_rows,
        in_css=_in_css,
        wrapping=_wrapping,
    )
    environment.tests.update(
        table=lambda part: isinstance(part, ReportTable), plot=lambda part: isinstance(part, Plot)
    )
    return environment.get_template("report.html")


def _words(verdict: Verdict) -> dict[str, Any]:
    cut = tr("This table shows {shown:,} of its {total:,} rows, chosen as the flagged and the worst.")
    return {
        "language": tr("en"),
        "verdict": tr("Verdict"),
        "value": verdict_names()[verdict.value],
        "next": tr("What to do next"),
        "more": lambda count: plural(
            count, tr("{count} more is listed under"), tr("{count:,} more are listed under")
        ),
        "figures": tr("Key figures"),
        "fill_in": tr("To have the blanks filled in, give the job's details under Advanced Parameters."),
        "contents": tr("Contents"),
        "summary": tr("Summary"),
        "page": tr("Page"),
        "cut": lambda table: cut.format(shown=len(table.rows), total=table.total),
        "unshown": tr("Also flagged, with no room for their rows:"),
        "appendix": tr("Appendix"),
        "inputs": tr("Inputs and settings"),
        "reading": tr("How the input was read"),
        "checksums": tr("Checksums of the inputs (SHA-256)"),
        "repeat": tr("To repeat this run:"),
        "unrepeatable": tr(
            "An input was temporary, selected or being edited. Save it as a file first, and name that."
        ),
        "statistics": tr("Statistics"),
        "signatures": tr("Signatures"),
        "signers": (tr("Surveyor"), tr("Checked by")),
        "blanks": (tr("Name"), tr("Date"), tr("Signature")),
    }

"""From a network file, whatever it is called, to its lines and benchmarks."""

from __future__ import annotations

from pathlib import Path

from ...findings import Finding
from ...solver.errors import InputError
from ...solver.progress import Progress, silent
from ...translation import tr
from ..records import check_unit, code_page_notes, excerpt, head_text, located, read_whole, records, text_of
from .content import NetworkFile
from .control_lines import is_control_then_lines, read_control_then_lines
from .gama import code_page_of, is_gama, read_gama
from .starnet import TURNS, is_starnet, read_starnet
from .starnet_project import project_of


def is_network_file(head: str) -> bool:
    return is_gama(head) or is_starnet(head) or is_control_then_lines(head)


def read_network_file(
    path: str | Path,
    *,
    height_unit: str | None = None,
    length_unit: str | None = None,
    encoding: str = "",
    progress: Progress = silent,
) -> NetworkFile:
    """Read the leveling in a GNU Gama, STAR*NET or control-then-lines file.

    The units, such as "m" or "usft", say what the file does not. ``length_unit`` may also be "setups".
    """
    check_unit(height_unit)
    check_unit(None if length_unit == TURNS else length_unit)
    file, data = Path(path).name, read_whole(Path(path))
    encoding = encoding or code_page_of(data)
    text = text_of(data, encoding)
    head = head_text(data, encoding)
    if is_gama(head):
        draft = read_gama(file, text, progress)
        if height_unit not in (None, "m") or length_unit not in (None, "km"):
            draft.findings.append(Finding.of("unused_setting.gama_units"))
    elif is_starnet(head):
        project, findings = project_of(Path(path), encoding)
        draft = read_starnet(file, records(text, progress), project, height_unit, length_unit)
        draft.findings += findings
    elif is_control_then_lines(head):
        draft = read_control_then_lines(file, records(text, progress), height_unit, length_unit)
    else:
        raise _foreign(file, head)
    ids = (name for line in draft.lines for name in (line.start, line.end))
    draft.findings += code_page_notes(file, data, encoding, ids)
    progress(1.0)
    return draft.finish()


def _foreign(file: str, head: str) -> InputError:
    first = next(records(head), None)
    if first is None:
        return InputError(located(file, 1, tr("The file is empty.")))
    message = tr(
        "This is not GNU Gama input, STAR*NET data or control-then-lines text. It starts with “{text}”. "
        "A table of lines needs no import. For a level file or a level book, use levelnet:importfieldbook."
    )
    return InputError(located(file, first.line, message.format(text=excerpt(first.text))))

"""From a network file, whatever it is called, to its lines and benchmarks."""

from __future__ import annotations

from pathlib import Path

from ...findings import Finding
from ...solver.errors import InputError
from ...solver.progress import Progress, silent
from ...translation import tr
from ..records import (
    check_unit,
    code_page_notes,
    error_at,
    excerpt,
    head_text,
    read_whole,
    records,
    text_of,
)
from .content import NetworkFile
from .control_lines import is_control_then_lines, read_control_then_lines
from .draft import TURNS
from .gama import code_page_of, is_gama, read_gama
from .starnet import is_starnet, read_starnet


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
    """Read the leveling in another adjuster's file: GNU Gama XML, STAR*NET data, or control-then-lines text.

    Parameters
    ----------
    path : the file. Its format is recognised by content, and a STAR*NET project is looked for beside it.
    height_unit, length_unit : such as "m" or "usft", where the file does not say. A length may be "setups".
    encoding : the code page of text that is not Unicode.

    Returns
    -------
    The lines and benchmarks, in metres, kilometres and millimetres, with their findings. A damaged or unknown
    file raises an ``InputError`` with its line. docs/network-files.md states the rules.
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
        draft = read_starnet(Path(path), records(text, progress), encoding, height_unit, length_unit)
    elif is_control_then_lines(head):
        draft = read_control_then_lines(file, records(text, progress), height_unit, length_unit)
    else:
        raise _unknown_format(file, head)
    ids = (name for line in draft.lines for name in (line.start, line.end))
    draft.findings += code_page_notes(file, data, encoding, ids)
    progress(1.0)
    return draft.finish()


def _unknown_format(file: str, head: str) -> InputError:
    first = next(records(head), None)
    if first is None:
        return error_at(file, 1, tr("The file is empty."))
    message = tr(
        "This is not GNU Gama input, STAR*NET data or control-then-lines text. It starts with “{text}”. "
        "A table of lines needs no import. For a level file or a level book, use levelnet:importfieldbook."
    )
    return error_at(file, first.line, message.format(text=excerpt(first.text)))

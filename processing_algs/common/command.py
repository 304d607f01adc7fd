"""The command that repeats a run, for the shell of the system that made the run."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Sequence
from pathlib import PureWindowsPath


def repeat_command(
    algorithm: str, arguments: Sequence[str], platform: str = sys.platform, prefix: str = ""
) -> str:
    """``prefix`` is the folder in which QGIS is installed."""
    program, quote = "qgis_process", _for_sh
    if platform == "win32":
        # OSGeo4W and the Windows installer name the program after their package, as in apps/qgis-ltr.
        package = PureWindowsPath(prefix).name.lower()
        program, quote = f"qgis_process-{package if package.startswith('qgis') else 'qgis'}", _for_cmd
    return " ".join([program, "run", f"levelnet:{algorithm}", "--", *map(quote, arguments)])


def command_address(provider: str, address: str) -> str:
    """qgis_process takes a bare address for a file's, and double quotes are what shells differ in."""
    if provider in ("ogr", "memory"):
        return address

    def requoted(match: re.Match[str]) -> str:
        return match[0] if re.search(r"['\\]", match[0]) else match[0].replace('"', "'")

    address = re.sub(r'\btable="[^"]*"(\."[^"]*")?', requoted, address, count=1)
    return f"{provider}://{address.strip()}"


def _for_sh(argument: str) -> str:
    """In double quotes where they are enough, for then cmd.exe reads it alike."""
    if re.fullmatch(r"[\w=:./+@-]+", argument):
        return argument
    return shlex.quote(argument) if re.search(r'["$`\\!]', argument) else f'"{argument}"'


def _for_cmd(argument: str) -> str:
    if re.fullmatch(r"[\w=:./\\+@-]+", argument):
        return argument
    # First for the program: backslashes count double before a quote.
    inner = re.sub(r'(\\*)("|\Z)', lambda found: 2 * found[1] + "\\" * len(found[2]) + found[2], argument)
    quoted = '"{}"'.format(" ".join(inner.splitlines()))
    # Then for cmd.exe, which takes an inner quote for the last, and expands %name% even within quotes.
    return re.sub(r'[()%!^"<>&|]', r"^\g<0>", quoted) if re.search('["%]', argument) else quoted

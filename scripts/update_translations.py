#!/usr/bin/env python3
"""Brings the files in levelnet_plugin/i18n in line with the source, keeping what still applies.

Usage: scripts/update_translations.py [LOCALE ...]. Name a locale, such as es_ES, to start a new language.
"""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
TRANSLATIONS = ROOT / "levelnet_plugin" / "i18n"
WORDED = ("advice", "headline")


def source_texts() -> dict[str, str]:
    """Each text given to ``tr`` or ``Message``, and the first file that has it."""
    texts: dict[str, str] = {}
    for file in sorted([*ROOT.glob("levelnet_plugin/**/*.py"), *ROOT.glob("processing_algs/**/*.py")]):
        nodes = ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        given = [
            argument
            for node in nodes
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "Message")
            for argument in (*node.args, *(own.value for own in node.keywords if own.arg in WORDED))
        ]
        for argument in sorted(given, key=lambda node: (node.lineno, node.col_offset)):
            texts.setdefault(ast.literal_eval(argument), file.relative_to(ROOT).as_posix())
    return texts


def update(file: Path) -> int:
    """Returns the number of texts still to translate."""
    messages = ElementTree.parse(file).iter("message") if file.exists() else ()
    known = {message.findtext("source"): message.findtext("translation") for message in messages}
    root = ElementTree.Element("TS", version="2.1", language=file.stem.removeprefix("levelnet_"))
    contexts: dict[str, ElementTree.Element] = {}
    for text, origin in source_texts().items():
        if origin not in contexts:
            contexts[origin] = ElementTree.SubElement(root, "context")
            ElementTree.SubElement(contexts[origin], "name").text = origin
        message = ElementTree.SubElement(contexts[origin], "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root, " ")
    file.write_text(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ElementTree.tostring(root, "unicode")}\n',
        encoding="utf-8",
    )
    return len(root.findall(".//translation[@type]"))


if __name__ == "__main__":
    for file in sorted(
        {*TRANSLATIONS.glob("*.ts"), *(TRANSLATIONS / f"levelnet_{locale}.ts" for locale in sys.argv[1:])}
    ):
        print(f"{file.name}: {update(file)} text(s) to translate")

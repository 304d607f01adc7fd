"""The groups into which a column sorts the lines."""

from __future__ import annotations

from unicodedata import normalize

from ..findings import Finding, Notebook
from ..wording import short_list
from .optional_columns import Field


def read_groups(field: Field, log: Notebook) -> list[str]:
    """Each line's group. Values that differ only in case or spacing are one, under the first spelling."""
    texts = field.texts()
    first: dict[str, str] = {}
    spelt = {
        text: first.setdefault(" ".join(normalize("NFKC", text).casefold().split()), text)
        for text in dict.fromkeys(texts)
    }
    if merged := [f"“{text}” = “{name}”" for text, name in spelt.items() if text != name]:
        log.add(Finding.of("read.groups", field=field.name, names=short_list(merged)))
    if len(first) == 1:
        log.add(Finding.of("unused_setting.one_group", field=field.name))
    return [spelt[text] for text in texts]

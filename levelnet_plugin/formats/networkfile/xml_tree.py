"""XML to elements that know their line. No entity is expanded, and nothing outside the text is opened."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from xml.parsers import expat

from ...solver.errors import InputError
from ...solver.progress import Progress
from ...translation import tr
from ..records import error_at

CHUNK = 1 << 20
# Where a document names a DTD, the parser drops an unknown entity from an attribute without a word.
_COMMENT_OR_ENTITY = re.compile(
    r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|(&(?!(?:amp|lt|gt|quot|apos);)[^\s&;#<]+;)", re.DOTALL
)


@dataclass
class Element:
    tag: str
    line: int
    attributes: dict[str, str]
    children: list[Element] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)


def parse_xml(file: str, text: str, progress: Progress) -> Element:
    document = text.lstrip()
    blank_lines = text[: len(text) - len(document)].count("\n")
    parser, path = expat.ParserCreate(), [Element("", 0, {})]

    def start(tag: str, attributes: dict[str, str]) -> None:
        values = {name: " ".join(value.split()) for name, value in attributes.items()}
        element = Element(tag.rpartition(":")[2], parser.CurrentLineNumber + blank_lines, values)
        path[-1].children.append(element)
        path.append(element)

    def declare(name: str, *_: object) -> None:
        raise _entity(file, parser.CurrentLineNumber + blank_lines, f"&{name};")

    for match in _COMMENT_OR_ENTITY.finditer(text):
        if match[1]:
            raise _entity(file, text.count("\n", 0, match.start()) + 1, match[1][:40])
    parser.buffer_text = True
    parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_NEVER)
    parser.EntityDeclHandler = declare
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: path.pop()
    parser.CharacterDataHandler = lambda content: path[-1].texts.append(content)
    try:
        for position in range(0, len(document), CHUNK):
            progress(position / len(document))
            parser.Parse(document[position : position + CHUNK], False)
        parser.Parse("", True)
    except expat.ExpatError as error:
        message = tr("The XML is cut off or damaged ({reason}). Copy the file again, or mend this line.")
        message = message.format(reason=expat.ErrorString(error.code))
        raise error_at(file, error.lineno + blank_lines, message) from None
    return path[0].children[0]


def _entity(file: str, line: int, name: str) -> InputError:
    message = tr("The XML entity {name} is not expanded, for safety. Put its text in its place.")
    return error_at(file, line, message.format(name=name))

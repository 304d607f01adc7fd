"""The table of messages, against the code that uses it and the manual that lists it."""

import ast
import re

from levelnet.levelnet_plugin.findings.messages import MESSAGES

from support.package import ROOT

SOURCE = "".join(
    path.read_text(encoding="utf-8")
    for folder in ("levelnet_plugin", "processing_algs")
    for path in (ROOT / folder).rglob("*.py")
    if path.parent.name != "messages"
)
# These are parts of sentences, and never findings of their own.
PHRASES = {
    "accepted",
    "basis",
    "cause",
    "change",
    "desk",
    "guess",
    "in_layer",
    "in_run",
    "more",
    "ready",
    "reason",
    "remedy",
    "rivals",
    "verdict",
}
# Their keys are put together at run time.
COMPOSED = re.compile(r"\w+\.stored|closure\.(loop|traverse|runs)|remedy\.(forward|back)|term\.(no|some)_\w+")


def test_every_key_in_the_code_has_a_message():
    used = re.findall(r"""(?:Finding|Phrase)(?:\.of)?\(\s*"([\w.]+)\"""", SOURCE)
    assert len(used) > 200 and set(used) <= set(MESSAGES)


def test_no_key_has_two_messages():
    tables = (ROOT / "levelnet_plugin" / "findings" / "messages").glob("*.py")
    keys = [
        key for path in tables for key in re.findall(r'"([\w.]+)": Message', path.read_text(encoding="utf-8"))
    ]
    assert len(keys) == len(MESSAGES)


def test_every_message_is_used():
    assert [key for key in MESSAGES if f'"{key}"' not in SOURCE and not COMPOSED.fullmatch(key)] == []


def test_the_manual_lists_every_code():
    table = (ROOT / "docs" / "findings.md").read_text(encoding="utf-8").partition("## Codes")[2]
    listed = re.findall(r"`(\w+)`", "".join(re.findall(r"^\| (`.+?) \|", table, re.M)))
    assert sorted(listed) == sorted({key.partition(".")[0] for key in MESSAGES} - PHRASES)


def test_every_message_gets_the_values_that_it_names():
    derived, lacking = {"lines", "ids", "rows", "count", "size", "verdict"}, []
    for call in (node for node in ast.walk(ast.parse(SOURCE)) if isinstance(node, ast.Call)):
        maker, given = ast.unparse(call.func), {keyword.arg for keyword in call.keywords}
        if maker in ("Finding.of", "Phrase.of", "Phrase") and None not in given and call.args:
            keys = (node.value for node in ast.walk(call.args[0]) if isinstance(node, ast.Constant))
            for key in filter(MESSAGES.__contains__, keys):
                entry = MESSAGES[key]
                named = set(re.findall(r"\{(\w+)", entry.text + entry.many + entry.advice + entry.headline))
                lacking += [
                    (key, name) for name in named - given - (derived if maker == "Finding.of" else set())
                ]
    assert lacking == []

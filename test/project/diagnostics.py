"""Checks that each message of each Diagnostics.h has a name and a test: diagnostics.py ROOT

A FileCheck line expects a message if it has all the message's fixed words, in order.
"""

import ast
import re
import sys
from pathlib import Path

from harness.languages import EXTENSIONS

STRING = r'R"\(.*?\)"|"(?:[^"\\]|\\.)*"'
DECLARATION = re.compile(r"constexpr\s+(?:Error|Warning|StrictWarning|Note)<")
NAME = r'"([a-z0-9]+(?:-[a-z0-9]+)*)"'
MESSAGE = re.compile(
    DECLARATION.pattern + rf"[^{{;]*>\s*\w+\s*{{\s*{NAME},((?:\s*(?:{STRING}))+)\s*}}"
)
CHECK_LINE = re.compile(r"^\W*(?!RUN:|[\w-]*-NOT:)[A-Z][A-Z0-9_-]*(?:{LITERAL})?:(.*)", re.M)


def join_literals(code: str) -> str:
    return "".join(literal[3:-2] if literal.startswith("R") else ast.literal_eval(literal)
                   for literal in re.findall(STRING, code))


def matcher_of(pattern: str) -> re.Pattern[str]:
    """For a pattern in fmt's syntax."""
    pieces = re.findall(r"{{|}}|{[^}]*}|.", pattern)
    fixed = (".*" if piece not in ("{{", "}}") and len(piece) > 1 else re.escape(piece[0])
             for piece in pieces)
    return re.compile("".join(fixed).removeprefix(".*"))


def expectations(folder: Path) -> str:
    tests = (file for file in folder.rglob("*")
             if file.suffix in (".test", ".mir", *EXTENSIONS.values()) and file.is_file())
    texts = (test.read_text("utf-8", errors="replace") for test in tests)
    lines = [line for text in texts if "RUN:" in text for line in CHECK_LINE.findall(text)]
    # The language server's tests are in Python.
    return "\n".join(lines + [test.read_text("utf-8") for test in folder.glob("editor/*.py")])


def faults_in(header: Path, root: Path) -> list[str]:
    # A language's messages are for its own tests to expect.
    language = header.parent.name.lower()
    expected = expectations(root / "test" / (language if language in EXTENSIONS else ""))
    code = header.read_text("utf-8")
    messages = MESSAGE.findall(code)
    if len(messages) != len(DECLARATION.findall(code)):
        return [f"{header.relative_to(root)}: a message is not a name and a plain string"]
    if len(dict(messages)) != len(messages):
        return [f"{header.relative_to(root)}: two messages have one name"]
    return [f"{header.relative_to(root)}: no test expects {name}" for name, literals in messages
            if not matcher_of(join_literals(literals)).search(expected)]


ROOT = Path(sys.argv[1])
HEADERS = sorted(ROOT.glob("lib/**/Diagnostics.h"))
sys.exit("\n".join(fault for header in HEADERS for fault in faults_in(header, ROOT)) or not HEADERS)

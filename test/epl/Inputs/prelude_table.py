"""Checks that the manual lists the prelude's rows: prelude_table.py SOURCE MANUAL"""

import re
import sys
from pathlib import Path

SOURCE_ROW = re.compile(r'^ *\{(\d|Procedure), "([^"]+)"', re.MULTILINE)
READABLE = re.compile(r"(?<=an input ).*|(?<=^\+ a ).*(?= read from)|(?<=^read a ).*(?= into)")

source, manual = (Path(name).read_text("utf-8") for name in sys.argv[1:])
section = manual.split("\n## The prelude\n")[1].split("\n## ")[0]
defined = {f"{level} {READABLE.sub('T', words)}" for level, words in SOURCE_ROW.findall(source)}
listed = set()
for row in re.findall(r"^\|.*", section, re.MULTILINE):
    level, operators, procedures = row.split("|")[1:4]
    for kind, cell in ((level.strip(), operators), ("Procedure", procedures)):
        listed |= {f"{kind} {mark}{words}" for mark, words in re.findall(r"(\+ )?`(.+?)`", cell)}
sys.exit("\n".join(sorted(defined ^ listed)) or not defined)

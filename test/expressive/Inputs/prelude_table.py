"""Checks that the manual lists the prelude's rows, in order: prelude_table.py SOURCE MANUAL"""

import difflib
import re
import sys
from pathlib import Path

SOURCE_ROW = re.compile(r'^ *\{(\d|Procedure), "(\+?) ?([^"]+)"', re.MULTILINE)
MANUAL_ROW = re.compile(r"^(?:\| (\d) )?\| (\+?) ?\| (`[^|]+) \|", re.MULTILINE)

source, manual = (Path(name).read_text("utf-8") for name in sys.argv[1:])
section = manual.split("\n## The prelude\n")[1].split("\n## ")[0]
defined = [" ".join(row).replace("&V", "P") for row in SOURCE_ROW.findall(source)]
listed = [f"{level or 'Procedure'} {mark} {phrase}"
          for level, mark, phrases in MANUAL_ROW.findall(section)
          for phrase in re.findall(r"`([^`]+)`", phrases)]
sys.exit("\n".join(difflib.unified_diff(defined, listed, "source", "manual")) or not defined)

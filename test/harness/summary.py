"""Sums up the results file that lit wrote: summary.py RESULTS.json"""

import json
import sys
from collections import Counter
from pathlib import Path

results = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
counts = Counter(test["code"] for test in results["tests"])
passed = counts.pop("PASS", 0)
for not_run in ("EXCLUDED", "SKIPPED", "UNSUPPORTED"):
    del counts[not_run]
print(f"{passed} passed, {counts.total()} failed")

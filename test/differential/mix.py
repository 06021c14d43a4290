#!/usr/bin/env python3
"""Runs run.py on the kinds of program that routes must agree on, a thousand to a round.

No two rounds share a program. Other options go to run.py.
"""

import argparse
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from differential.run import seed_range  # noqa: E402

# Programs to a round. There are fewer of those that take long to compile.
SHARES = {
    "ending": {"blandfruit": 160, "colonc": 140, "epl": 50, "expressive": 90, "fluentc": 80,
               "numskull": 60},
    "idioms": {"colonc": 60, "expressive": 60, "fluentc": 60, "numskull": 60},
    "counting": {"colonc": 20, "expressive": 20, "fluentc": 20, "numskull": 20},
    "wheels": {"colonc": 20, "expressive": 20, "numskull": 20},
    "backtracking": {"colonc": 40},
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("--rounds", type=seed_range, default="0:1", metavar="A:B",
                        help="from A up to, but not including, B (default: %(default)s)")
    options, others = parser.parse_known_args()
    statuses = []
    for kind, shares in SHARES.items():
        for language, share in shares.items():
            print(f"{language}, {kind}: ", end="", flush=True)
            seeds = f"{options.rounds.start * share}:{options.rounds.stop * share}"
            statuses.append(subprocess.call([
                sys.executable, Path(__file__).with_name("run.py"), language, "--programs", kind,
                "--seeds", seeds, *others]))
    return 1 if any(statuses) else 0


if __name__ == "__main__":
    sys.exit(main())

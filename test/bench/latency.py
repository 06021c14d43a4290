"""Measures how long `motley run` keeps its user waiting, for a tiny script and for a huge one."""

import hashlib
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from bench.large_scripts import GENERATORS, INPUT
from bench.timing import Command, Cost, Method, measure
from harness.languages import EXTENSIONS

ONE_LINERS = {
    "blandfruit": '"H\n.>',
    "colonc": 'print("H");\n',
    "epl": 'To run:\n    When true, print "H" in a line.\n',
    "expressive": 'To run:\n    Print "H" in a line.\n',
    "fluentc": 'Tell me "H".\n',
    "numskull": "72#\n10#\n",
}
START_UP_RUNS = 20
SMALL, LARGE = 10_000, 100_000


@dataclass(frozen=True)
class StartUp:
    """In seconds."""
    python: float
    uncached: float
    cached: float


@dataclass(frozen=True)
class Growth:
    small: Cost
    large: Cost


@dataclass(frozen=True)
class Latency:
    language: str
    start_up: StartUp
    in_a_row: Growth
    in_a_loop: Growth


def start_up(script: Path, method: Method) -> StartUp:
    # Not through `measure`: starting GNU time would be a good part of so short a run.
    def seconds(command: Command, output: bytes, cache: str) -> float:
        environment = {**os.environ, "XDG_CACHE_HOME": cache}
        start = method.clock()
        printed = subprocess.check_output(command, stdin=subprocess.DEVNULL, env=environment)
        taken = method.clock() - start
        if printed != output:
            sys.exit(f"{command[-1]}: printed {printed!r}, not {output!r}")
        return taken

    def one_round() -> list[float]:
        with tempfile.TemporaryDirectory(prefix="motley-bench-") as cache:
            return [seconds([sys.executable, "-c", "pass"], b"", cache),
                    *(seconds([method.motley, "run", script], b"H\n", cache) for _ in range(2))]

    rounds = [one_round() for _ in range(START_UP_RUNS)]
    return StartUp(*(min(column) for column in zip(*rounds)))


def cost_of_generated(path: Path, statements: int, looped: bool, method: Method) -> Cost:
    script, stdin = GENERATORS[path.stem](statements, looped), path.with_suffix(".in")
    path.write_text(script.text)
    stdin.write_text(f"{INPUT}\n")
    runs = [measure([method.motley, "run", path], stdin, method) for _ in range(method.runs)]
    if any(digest != hashlib.sha256(script.output.encode()).digest() for _, digest in runs):
        sys.exit(f"{path.stem}: {statements} statements did not print {script.output!r}")
    return min(cost for cost, _ in runs)


def latency_of(language: str, method: Method) -> Latency:
    with tempfile.TemporaryDirectory(prefix="motley-bench-") as scratch:
        path = Path(scratch, language + EXTENSIONS[language])
        path.write_text(ONE_LINERS[language])
        return Latency(language, start_up(path, method), *(
            Growth(*(cost_of_generated(path, size, looped, method) for size in [SMALL, LARGE]))
            for looped in [False, True]))

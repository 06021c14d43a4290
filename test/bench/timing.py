"""Runs a benchmark beside its twins, and checks that all print the same."""

import hashlib
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

BUILD, RUN, COMPILER, LUAJIT = "build", "run", "run --engine compiler", "LuaJIT"
# The folder whose scripts, in any language, the optimiser is not to be tuned on.
UNTUNED = "untuned"

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Method:
    motley: Path
    runs: int
    cpu_time: bool
    engines: bool

    def clock(self) -> float:
        if not self.cpu_time:
            return time.perf_counter()
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    mebibytes: float


@dataclass(frozen=True)
class Row:
    folder: str
    name: str
    c: Cost
    rivals: dict[str, Cost]

    @property
    def title(self) -> str:
        return f"{self.folder}/{self.name}"

    def time_ratio(self, rival: str) -> float:
        return self.rivals[rival].seconds / self.c.seconds

    def memory_ratio(self, rival: str) -> float:
        return self.rivals[rival].mebibytes / self.c.mebibytes


def measure(command: Command, stdin: Path, method: Method) -> tuple[Cost, bytes]:
    """The cost of one run with an empty cache, and a digest of its output."""
    with (tempfile.TemporaryDirectory(prefix="motley-bench-") as scratch,
          stdin.open("rb") as source, tempfile.TemporaryFile() as sink):
        # A process inherits its parent's peak memory, so the parent is GNU time, which is tiny.
        peak = Path(scratch, "peak")
        start = method.clock()
        subprocess.run(["time", "-f", "%M", "-o", peak, *command], stdin=source, stdout=sink,
                       env={**os.environ, "XDG_CACHE_HOME": scratch}, check=True)
        cost = Cost(method.clock() - start, int(peak.read_text()) / 1024)
        sink.seek(0)
        return cost, hashlib.sha256(sink.read()).digest()


def prepare(script: Path, method: Method, scratch: Path) -> dict[str, Command]:
    """Builds what needs building, and gives the command of each contestant, C first."""
    twin, program = scratch / "twin", scratch / "program"
    subprocess.run(["clang-19", "-O2", script.with_suffix(".c"), "-lm", "-o", twin], check=True)
    subprocess.run([method.motley, "build", script, "-o", program], check=True)
    commands: dict[str, Command] = {
        "C": [twin],
        BUILD: [program],
        RUN: [method.motley, "run", script],
        LUAJIT: ["luajit", script.with_suffix(".lua")],
    }
    if method.engines:
        commands[COMPILER] = [method.motley, "run", "--engine", "compiler", script]
    return commands


def heat(commands: dict[str, Command], stdin: Path, method: Method) -> dict[str, Cost]:
    """Runs each contestant once."""
    results = {name: measure(command, stdin, method) for name, command in commands.items()}
    for name, (_, digest) in results.items():
        if digest != results["C"][1]:
            sys.exit(f"{stdin}: the output of {name} is not that of C")
    return {name: cost for name, (cost, _) in results.items()}


def race(script: Path, method: Method) -> Row:
    with tempfile.TemporaryDirectory(prefix="motley-bench-") as scratch:
        commands = prepare(script, method, Path(scratch))
        heat(commands, script.with_suffix(".small.in"), method)  # Only to compare the outputs.
        heats = [heat(commands, script.with_suffix(".in"), method) for _ in range(method.runs)]
    best = {name: min(costs[name] for costs in heats) for name in commands}
    return Row(script.parent.name, script.stem, best.pop("C"), best)

"""Runs a script in each of the ways that Motley offers."""

import os
import re
import subprocess
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

# Far more processor time than an executable needs to start and to print a few lines.
ENDLESS_SECONDS = 0.04


class Route(Enum):
    PLAIN = "O0"  # motley run -O0
    OPTIMISED = "O2"  # motley run -O2
    DEBUG = "debug"  # motley run -g, which leaves out some passes
    BUILT = "built"  # motley build
    CHECKED = "checked"  # motley build -c, with a runtime that catches leaks and use after free
    AUTO = "auto"  # motley run
    # These three run in a motley that has the checking runtime.
    INTERPRETED = "interpreter"  # never compiles
    EAGER = "eager"  # hands over each outermost loop or call at once
    WARM = "warm"  # hands over after a few passes, so in the middle of things


HEAT = {Route.EAGER: 0, Route.WARM: 200}


@dataclass(frozen=True)
class Error:
    """The first error that a run reported."""

    kind: str  # "compile" or "runtime"
    line: int


@dataclass(frozen=True)
class Outcome:
    status: int | None  # None if it ran out of time
    output: bytes
    messages: str

    @property
    def error(self) -> Error | None:
        found = re.search(r":(\d+):\d+: (runtime )?error: ", self.messages)
        return Error("runtime" if found[2] else "compile", int(found[1])) if found else None

    @property
    def byte_count(self) -> int | None:
        """What the copy counter or the checking allocator reported."""
        found = re.search(r"^bytes (?:copied|allocated): (\d+)$", self.messages, re.MULTILINE)
        return int(found[1]) if found else None

    def describe_ending(self) -> str:
        ending = "ran out of time" if self.status is None else f"ended with status {self.status}"
        return f"{ending}\n{self.messages[:2000]}".rstrip()


def processor_seconds(process: int) -> float:
    """In user mode, which is field 14 in proc(5)."""
    fields_after_name = Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()
    return int(fields_after_name[11]) / os.sysconf("SC_CLK_TCK")


@dataclass(frozen=True)
class Sandbox:
    """Where commands run, and for how long."""

    folder: Path
    environment: Mapping[str, str] | None = None
    seconds: float = 120

    def run(self, command: Sequence[str | Path], stdin: bytes = b"") -> Outcome:
        try:
            done = subprocess.run(command, input=stdin, capture_output=True, cwd=self.folder,
                                  env=self.environment, timeout=self.seconds)
        except subprocess.TimeoutExpired:
            return Outcome(None, b"", "")
        return Outcome(done.returncode, done.stdout, done.stderr.decode(errors="replace"))

    def run_until_busy(self, command: Sequence[str | Path], stdin: bytes) -> Outcome:
        """Stops it with SIGTERM once it has computed for a while, however loaded the machine is."""
        deadline = time.monotonic() + self.seconds
        pipe = subprocess.PIPE
        with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, cwd=self.folder,
                              env=self.environment) as process:
            unsent: bytes | None = stdin
            while time.monotonic() < deadline:
                try:
                    output, messages = process.communicate(unsent, timeout=0.01)
                    return Outcome(process.returncode, output, messages.decode(errors="replace"))
                except subprocess.TimeoutExpired:
                    unsent = None
                if processor_seconds(process.pid) >= ENDLESS_SECONDS:
                    process.terminate()
            process.kill()
        return Outcome(None, b"", "")

    def run_steps(self, steps: Sequence[Sequence[str | Path]], stdin: bytes,
                  is_endless: bool = False) -> Outcome:
        """The outcome of the last step, which gets the input, or of the first that fails."""
        for step in steps[:-1]:
            outcome = self.run(step)
            if outcome.status != 0:
                return outcome
        return self.run_until_busy(steps[-1], stdin) if is_endless else self.run(steps[-1], stdin)


@dataclass(frozen=True)
class Motley:
    command: str
    checked_command: str = ""
    checked_runtime: str = ""
    copy_counter: str = ""

    def steps(self, route: Route, script: Path, flags: Sequence[str] = ()) -> list[list[str]]:
        """The commands of a route. They leave their files in the current folder."""
        build = [self.command, "build", "-w", str(script)]
        program = ["./program", *flags]
        if route is Route.BUILT:
            return [[*build, "-o", "program"], program]
        if route is Route.CHECKED:
            link = ["cc", "program.o", self.checked_runtime, "-lm", "-o", "program"]
            return [[*build, "-c", "-o", "program.o"], link, program]
        return [[*self.runner(route), str(script), *flags]]

    def runner(self, route: Route) -> list[str]:
        if route is Route.AUTO:
            return [self.command, "run", "--no-cache"]
        if route is Route.DEBUG:
            return [self.command, "run", "--no-cache", "-g"]
        if route is Route.INTERPRETED:
            return [self.checked_command, "run", "--engine=interpreter"]
        if route in HEAT:
            return ["env", f"MOTLEY_HEAT={HEAT[route]}", self.checked_command, "run", "--no-cache"]
        return [self.command, "run", "--no-cache", f"-{route.value}"]

    def built_steps(self, level: str, script: Path) -> list[list[str]]:
        return [[self.command, "build", "-w", str(script), level, "-o", "program"], ["./program"]]

    def counted_steps(self, level: str, script: Path) -> list[list[str]]:
        """As the checked route, but the program reports how many bytes it has copied."""
        return [[self.command, "build", "-w", str(script), level, "-c", "-o", "program.o"],
                ["cc", "program.o", self.checked_runtime, self.copy_counter, "-lm", "-o", "program",
                 "-Wl,--wrap=memcpy,--wrap=memmove"],
                ["./program"]]


def describe_difference(actual: bytes, expected: bytes) -> str:
    """Shows the first line on which two outputs differ."""
    actual_lines, expected_lines = actual.splitlines(True), expected.splitlines(True)
    pairs = zip([*actual_lines, b""], [*expected_lines, b""])
    number, (left, right) = next((n, p) for n, p in enumerate(pairs, 1) if p[0] != p[1])
    return f"line {number} of the output is {left[:200]!r}, not {right[:200]!r}"

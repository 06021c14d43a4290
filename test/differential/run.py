#!/usr/bin/env python3
"""Runs generated programs by several routes, and checks that they all agree.

Output, exit status and the line of the error are compared. A program on which they differ is
saved with its input, and its seed always gives the same program again.

--programs backtracking: their recursions undo what they do to globals, or nearly.
--programs counting: their loops have a closed form.
--programs wheels: they find a remainder by counting, which has a closed form too.
--programs idioms: they use what has an optimisation of its own, at the edges of its guards.
--programs endless: they never end, so each is stopped, and must not have ended by itself.
--programs sharing: they hand large values about, and -O2 must copy little more than -O0 does.
The last two kinds are built at -O0 and at -O2, whatever the routes.
--programs handed-over: those that share, which must allocate little more with a hand-over than in
the interpreter alone.
"""

import argparse
import importlib
import os
import random
import shlex
import signal
import sys
import tempfile
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from differential.generators import (  # noqa: E402
    backtracking, counting, endless, idioms, sharing, wheels)
from harness.languages import EXTENSIONS, ROOT  # noqa: E402
from harness.routes import Motley, Outcome, Route, Sandbox, describe_difference  # noqa: E402
from harness.targets import TARGETS, WINDOWS, wine_server, wine_settings  # noqa: E402

# Buffers grow at different moments, which may move each large value a few times more.
SPARE_BYTES = 4 * 8 * sharing.LENGTH


class Programs(Enum):
    ENDING = "ending"
    BACKTRACKING = "backtracking"
    COUNTING = "counting"
    WHEELS = "wheels"
    IDIOMS = "idioms"
    ENDLESS = "endless"
    SHARING = "sharing"
    HANDED_OVER = "handed-over"

    @property
    def take_any_route(self) -> bool:
        return self is not Programs.ENDLESS and not self.share

    @property
    def share(self) -> bool:
        return self in (Programs.SHARING, Programs.HANDED_OVER)


LANGUAGES_OF: dict[Programs, Iterable[str]] = {
    Programs.BACKTRACKING: ["colonc"], Programs.COUNTING: counting.WRITERS,
    Programs.IDIOMS: idioms.WRITERS, Programs.SHARING: sharing.WRITERS,
    Programs.HANDED_OVER: sharing.WRITERS, Programs.WHEELS: wheels.WRITERS,
}


@dataclass(frozen=True)
class Verdict:
    fault: str | None
    had_error: bool = False


def fault_alone(outcome: Outcome, programs: Programs) -> str | None:
    """A generated program is valid, so some outcomes are wrong even if all share them."""
    if programs is Programs.ENDLESS:
        was_stopped = outcome.status == -signal.SIGTERM and outcome.output
        return None if was_stopped else outcome.describe_ending()
    if programs.share:
        return None if outcome.status == 0 and outcome.byte_count else outcome.describe_ending()
    failed_properly = outcome.status == 1 and outcome.error and outcome.error.kind == "runtime"
    return None if outcome.status == 0 or failed_properly else outcome.describe_ending()


def disagreement(outcome: Outcome, expected: Outcome) -> str | None:
    if outcome.output != expected.output:
        return describe_difference(outcome.output, expected.output)
    if (outcome.status, outcome.error) != (expected.status, expected.error):
        return f"it {outcome.describe_ending()}\nand the other {expected.describe_ending()}"
    if (outcome.byte_count or 0) > (expected.byte_count or 0) + SPARE_BYTES:
        return f"it counted {outcome.byte_count} bytes, and the other {expected.byte_count}"
    return None


@dataclass(frozen=True)
class Tester:
    language: str
    programs: Programs
    motley: Motley
    routes: list[Route]
    targets: list[str]
    reference: list[str]
    seconds: float
    failures: Path
    varies_budgets: bool

    def generate(self, rng: random.Random) -> tuple[str, bytes]:
        if self.programs is Programs.ENDLESS:
            return endless.generate(self.language, rng)
        if self.programs is Programs.BACKTRACKING:
            return backtracking.generate(rng)
        if self.programs is Programs.COUNTING:
            return counting.generate(self.language, rng)
        if self.programs is Programs.WHEELS:
            return wheels.generate(self.language, rng)
        if self.programs is Programs.IDIOMS:
            return idioms.generate(self.language, rng)
        if self.programs.share:
            return sharing.generate(self.language, rng)
        generator = importlib.import_module(f"differential.generators.{self.language}")
        source, stdin = generator.generate(rng)
        return source, stdin

    def test(self, seed: int) -> Verdict:
        source, stdin = self.generate(random.Random(seed))
        name = f"{self.language}-{self.programs.value}-{seed}{EXTENSIONS[self.language]}"
        budgets = seed if self.varies_budgets else 0
        with tempfile.TemporaryDirectory(prefix="motley-differential-") as folder:
            script = Path(folder, name)
            script.write_bytes(source.encode())
            verdict = self.compare(script, stdin, budgets)
        if not verdict.fault:
            return verdict
        self.failures.mkdir(parents=True, exist_ok=True)
        saved = self.failures / name
        saved.write_bytes(source.encode())
        saved.with_suffix(".in").write_bytes(stdin)
        setting = f" with MOTLEY_BUDGETS={budgets}" if budgets else ""
        return Verdict(f"FAIL {saved}{setting}: {verdict.fault}")

    def outcomes(self, script: Path, stdin: bytes, budgets: int) -> Iterator[tuple[str, Outcome]]:
        if self.reference:
            slowly = Sandbox(Path.cwd(), seconds=10 * self.seconds)
            yield "the reference", slowly.run([*self.reference, script], stdin)
        environment = {"MOTLEY_VERIFY": "1", **os.environ}
        usual = Sandbox(script.parent, environment, self.seconds)
        sandbox = usual if not budgets else Sandbox(
            script.parent, {**environment, "MOTLEY_BUDGETS": str(budgets)}, self.seconds)
        if self.programs.take_any_route:
            for route in self.routes:
                # The first is the oracle.
                place = usual if route is self.routes[0] else sandbox
                yield route.value, place.run_steps(self.motley.steps(route, script), stdin)
            for name in self.targets:
                steps_there = TARGETS[name].steps(self.motley.command, script)
                yield name, sandbox.run_steps(steps_there, stdin)
            return
        if self.programs is Programs.HANDED_OVER:
            for route in (Route.INTERPRETED, Route.EAGER, Route.WARM):
                command = ["env", "MOTLEY_COUNT_BYTES=1", *self.motley.runner(route), str(script)]
                yield route.value, sandbox.run(command, stdin)
            return
        is_endless = self.programs is Programs.ENDLESS
        steps = self.motley.built_steps if is_endless else self.motley.counted_steps
        for level in ("O0", "O2"):
            yield level, sandbox.run_steps(steps(f"-{level}", script), stdin, is_endless)

    def compare(self, script: Path, stdin: bytes, budgets: int) -> Verdict:
        outcomes = self.outcomes(script, stdin, budgets)
        first, expected = next(outcomes)
        if fault := fault_alone(expected, self.programs):
            return Verdict(f"{first} {fault}")
        for name, outcome in outcomes:
            if fault := fault_alone(outcome, self.programs) or disagreement(outcome, expected):
                return Verdict(f"{name} differs from {first}: {fault}")
        return Verdict(None, had_error=expected.status == 1)


def seed_range(text: str) -> range:
    first, end = text.split(":")
    return range(int(first), int(end))


def route_list(text: str) -> list[Route]:
    return [Route(name) for name in text.split(",")]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("language", choices=EXTENSIONS)
    parser.add_argument("--programs", type=Programs, default="ending", metavar="KIND",
                        help="one of those above (default: %(default)s)")
    parser.add_argument("--seeds", type=seed_range, default="0:100", metavar="A:B",
                        help="from A up to, but not including, B (default: %(default)s)")
    parser.add_argument("--routes", type=route_list,
                        default="interpreter,O0,O2,debug,built,auto,eager,warm",
                        help="any of these, and checked (default: %(default)s)")
    parser.add_argument("--target", choices=TARGETS, action="append", default=[], dest="targets",
                        help="build for this too, and run it as ./dev targets does")
    parser.add_argument("--reference", type=shlex.split, default=[], metavar="COMMAND",
                        help="another implementation, run as COMMAND SCRIPT; {} in it stands for "
                        "the language")
    parser.add_argument("--vary-budgets", action="store_true",
                        help="shrink the passes' budgets at random, on all routes but the first")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--time-limit", type=float, default=20, metavar="SECONDS")
    parser.add_argument("--max-failures", type=int, default=20, metavar="N")
    parser.add_argument("--motley", type=Path, default=ROOT / "build/bin/motley")
    parser.add_argument("--save", type=Path, default=ROOT / "build/differential", metavar="FOLDER",
                        help="where failing programs go")
    options = parser.parse_args()
    if not options.seeds or len(options.routes + options.targets + options.reference[:1]) < 2:
        parser.error("there is nothing to compare")
    if options.reference and not options.programs.take_any_route:
        parser.error(f"a reference cannot be compared on {options.programs.value} programs")
    languages = list(LANGUAGES_OF.get(options.programs, EXTENSIONS))
    if options.language not in languages:
        parser.error(f"{options.programs.value} programs are only in {', '.join(languages)}")
    if not options.motley.is_file():
        parser.error(f"there is no compiler at {options.motley}")
    return options


def main() -> int:
    options = parse_options()
    command = options.motley.resolve()
    libraries = command.parents[1] / "test"
    motley = Motley(str(command), str(libraries / "motley-checked"),
                    str(libraries / "libmotley-runtime-checked.a"),
                    str(libraries / "libmotley-copy-counter.a"))
    reference = [word.replace("{}", options.language) for word in options.reference]
    tester = Tester(options.language, options.programs, motley, options.routes, options.targets,
                    reference, options.time_limit, options.save, options.vary_budgets)
    agreed = failed = errors = 0
    with ExitStack() as stack:
        if WINDOWS.name in options.targets:
            os.environ.update(wine_settings(command.parents[1] / "wine"))
            stack.enter_context(wine_server(os.environ))
        pool = stack.enter_context(ProcessPoolExecutor(options.jobs))
        for verdict in pool.map(tester.test, options.seeds):
            errors += verdict.had_error
            if not verdict.fault:
                agreed += 1
                continue
            print(verdict.fault, flush=True)
            failed += 1
            if failed == options.max_failures:
                pool.shutdown(cancel_futures=True)
                break
    print(f"{agreed} agreed ({errors} on a run-time error), {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())

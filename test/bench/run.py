"""Times each benchmark beside its twins in C and for LuaJIT, and checks that all print the same.

A time is that of the whole process, the best of several interleaved runs. `motley run` starts
with no cache, so its time includes compiling.
"""

import argparse
import hashlib
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from harness.languages import ROOT, scripts_under  # noqa: E402

BENCHMARKS = ROOT / "test/bench"
RIVALS = ["motley build", "motley run", "LuaJIT"]


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    mebibytes: float


@dataclass(frozen=True)
class Row:
    language: str
    name: str
    c: Cost
    rivals: dict[str, Cost]

    def time_ratio(self, rival: str) -> float:
        return self.rivals[rival].seconds / self.c.seconds

    def memory_ratio(self, rival: str) -> float:
        return self.rivals[rival].mebibytes / self.c.mebibytes


def measure(command: Sequence[str | Path], stdin: Path, scratch: Path) -> tuple[Cost, bytes]:
    """The cost of one run, and a digest of its output."""
    # A process inherits its parent's peak memory, so the parent is GNU time, which is tiny.
    peak, output = scratch / "peak", scratch / "output"
    with stdin.open("rb") as source, output.open("wb") as sink:
        start = time.perf_counter()
        subprocess.run(["time", "-f", "%M", "-o", peak, *command],
                       stdin=source, stdout=sink, check=True)
        seconds = time.perf_counter() - start
    return Cost(seconds, int(peak.read_text()) / 1024), hashlib.sha256(output.read_bytes()).digest()


def prepare(motley: Path, script: Path, scratch: Path) -> dict[str, list[str | Path]]:
    """Builds what needs building, and gives the command of each contestant, C first."""
    twin, program = scratch / "twin", scratch / "program"
    subprocess.run(["clang-19", "-O2", script.with_suffix(".c"), "-lm", "-o", twin], check=True)
    subprocess.run([motley, "build", script, "-o", program], check=True)
    return {
        "C": [twin],
        "motley build": [program],
        "motley run": [motley, "run", "--no-cache", script],
        "LuaJIT": ["luajit", script.with_suffix(".lua")],
    }


def race(motley: Path, script: Path, runs: int) -> Row:
    best: dict[str, Cost] = {}
    digests: dict[str, bytes] = {}
    with tempfile.TemporaryDirectory(prefix="motley-bench-") as folder:
        commands = prepare(motley, script, Path(folder))
        for _ in range(runs):
            for name, command in commands.items():
                cost, digests[name] = measure(command, script.with_suffix(".in"), Path(folder))
                if digests[name] != digests["C"]:
                    sys.exit(f"{script}: the output of {name} is not that of C")
                best[name] = min(cost, best.get(name, cost))
    return Row(script.parent.name, script.stem, best.pop("C"), best)


def print_line(title: str, cells: Sequence[str]) -> None:
    """The table is Markdown, ready for the manual."""
    print(f"| {title:<34} | " + " | ".join(f"{cell:>12}" for cell in cells) + " |", flush=True)


def print_ratios(title: str, rows: Sequence[Row],
                 combine: Callable[[list[float]], float] = geometric_mean) -> None:
    def cells(ratio: Callable[[Row, str], float]) -> list[str]:
        return [f"{combine([ratio(row, rival) for row in rows]):.2f}" for rival in RIVALS]

    seconds = combine([row.c.seconds for row in rows])
    mebibytes = combine([row.c.mebibytes for row in rows])
    print_line(title, [f"{seconds:.3f} s", *cells(Row.time_ratio),
                       f"{mebibytes:.1f} MiB", *cells(Row.memory_ratio)])


def draw_chart(rows: Sequence[Row], path: Path) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    # Text stays text, and the same figures give the same file.
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "motley"})
    figure = Figure(figsize=(8, 1.3 + 0.27 * len(rows)), layout="constrained")
    axes = figure.subplots()
    names = [f"{row.language}: {row.name}" for row in rows]
    for rival, marker, colour in zip(RIVALS, "oDx", ["#0072b2", "#56b4e9", "#d55e00"]):
        ratios = [row.time_ratio(rival) for row in rows]
        axes.plot(ratios, names, marker, color=colour,
                  label=f"{rival} (mean {geometric_mean(ratios):.2f})")
    axes.axvline(1, color="black", linewidth=1, zorder=0)
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter("{x:g}×")
    axes.set_xlabel("Time as a multiple of C's (left is faster)")
    axes.set_ylim(len(rows) - 0.5, -0.5)
    axes.grid(color="#e4e4e4")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=len(RIVALS), frameon=False)
    figure.savefig(path, metadata={"Date": None} if path.suffix == ".svg" else None)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("only", nargs="*", metavar="NAME", help="a language or a benchmark")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--motley", type=Path, default=ROOT / "build/bin/motley")
    parser.add_argument("--chart", type=Path, metavar="FILE",
                        help="a run of all the benchmarks draws docs/performance.svg by default")
    options = parser.parse_args()
    options.scripts = [script for script in scripts_under(BENCHMARKS)
                       if not options.only or {script.stem, script.parent.name} & {*options.only}]
    if not options.scripts or options.runs < 1:
        parser.error("there is nothing to measure")
    if not options.only and not options.chart:
        options.chart = ROOT / "docs/performance.svg"
    return options


def main() -> None:
    options = parse_options()
    print_line("As multiples of C's", ["time in C", *RIVALS, "memory in C", *RIVALS])
    print_line("-" * 34, ["-" * 11 + ":"] * (2 + 2 * len(RIVALS)))
    rows = []
    for script in options.scripts:
        rows.append(race(options.motley, script, options.runs))
        print_ratios(f"{script.parent.name}/{script.stem}", rows[-1:])
    for language in sorted({row.language for row in rows}):
        print_ratios(f"mean of {language}", [row for row in rows if row.language == language])
    print_ratios("mean of all", rows)
    print_ratios("worst of all", rows, max)
    if options.chart:
        draw_chart(rows, options.chart)


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as error:
        sys.exit(str(error))

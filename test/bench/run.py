"""Times each benchmark beside its twins in C and for LuaJIT, and checks that all print the same.

A time is that of the whole process, the best of several interleaved runs. `motley run` starts
with an empty cache, so its time includes compiling.
"""

import argparse
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from bench import publishing, tables  # noqa: E402
from bench.chart import draw_chart  # noqa: E402
from bench.latency import latency_of  # noqa: E402
from bench.timing import UNTUNED, Method, race  # noqa: E402
from harness.languages import ROOT, scripts_under  # noqa: E402


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("only", nargs="*", metavar="NAME", help="a folder or a benchmark")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--motley", type=Path, default=ROOT / "build/bin/motley")
    parser.add_argument("--cpu-time", action="store_true",
                        help="count user and system time, which a busy machine disturbs less")
    parser.add_argument("--engines", action="store_true",
                        help="also compare `run` with `run --engine compiler`")
    parser.add_argument("--latency", action="store_true",
                        help="also time a one-line script and very large ones")
    parser.add_argument("--chart", type=Path, metavar="FILE", help="draw the times in FILE")
    parser.add_argument("--publish", action="store_true",
                        help="rewrite the figures of docs/performance.md and README.md")
    options = parser.parse_args()
    options.scripts = [script for script in scripts_under(ROOT / "test/bench")
                       if not options.only or {script.stem, script.parent.name} & {*options.only}]
    if not options.scripts or options.runs < 1:
        parser.error("there is nothing to measure")
    if options.publish and options.only:
        parser.error("--publish needs all the benchmarks, so it takes no NAME")
    return options


def main() -> None:
    options = parse_options()
    method = Method(options.motley, options.runs, options.cpu_time, options.engines)
    print(*tables.costs_heading(), sep="\n", flush=True)
    rows = []
    for script in options.scripts:
        rows.append(race(script, method))
        print(tables.row_line(rows[-1]), flush=True)
    print(*tables.summary_lines(rows), sep="\n")
    if options.engines:
        print("", *tables.engines_table(rows), sep="\n")
    if options.chart:
        draw_chart(rows, options.chart)
    if options.latency or options.publish:
        languages = sorted({row.folder for row in rows} - {UNTUNED})
        latencies = [latency_of(language, method) for language in languages]
        print("", *tables.start_up_table(latencies), "", *tables.large_scripts_table(latencies),
              sep="\n")
        if options.publish:
            publishing.publish(rows, latencies, method, publishing.describe_machine(), ROOT)
            draw_chart([row for row in rows if row.folder != UNTUNED],
                       ROOT / "docs/performance.svg")


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as error:
        sys.exit(str(error))

"""Writes measurements into the manual and the README."""

import os
import platform
import re
import subprocess
import textwrap
from collections.abc import Sequence
from pathlib import Path

from bench import tables
from bench.large_scripts import VARIABLES
from bench.latency import LARGE, SMALL, START_UP_RUNS, Latency
from bench.tables import LEAST_RATIO, LEAST_SECONDS, mean_time_ratio
from bench.timing import BUILD, LUAJIT, UNTUNED, Method, Row


def replace_section(page: Path, name: str, lines: Sequence[str]) -> None:
    """Replaces what stands between `<!-- NAME -->` and `<!-- end of NAME -->`."""
    start, end = f"<!-- {name} -->\n", f"<!-- end of {name} -->\n"
    before, _, rest = page.read_text(encoding="utf-8").partition(start)
    _, found, after = rest.partition(end)
    if not found:
        raise SystemExit(f"{page}: nothing stands between {start.strip()} and {end.strip()}")
    page.write_text("\n".join([before + start, *lines, "", end + after]), encoding="utf-8")


def paragraph(text: str) -> list[str]:
    return textwrap.wrap(text, 100, break_on_hyphens=False)


def describe_machine() -> str:
    def find(pattern: str, text: str) -> str:
        return str(re.findall(pattern, text)[0])

    def version(*command: str) -> str:
        return find(r"\d+\.\d+\S*", subprocess.check_output(command, text=True))

    processor = find(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return (f"{os.cpu_count()} cores ({processor}), "
            f"{platform.freedesktop_os_release()['PRETTY_NAME']}, "
            f"clang {version('clang-19', '--version')}, LuaJIT {version('luajit', '-v')} and "
            f"Python {platform.python_version()}")


def best_of(runs: int) -> str:
    return "a single run" if runs == 1 else f"the best of {runs} runs"


def headline(tuned: Sequence[Row], untuned: Sequence[Row],
             latencies: Sequence[Latency]) -> list[str]:
    def ratios(title: str, rows: Sequence[Row]) -> str:
        means = [mean_time_ratio(rows, rival) for rival in tables.RIVALS]
        worst = max(row.time_ratio(BUILD) for row in rows)
        cells = [f"{ratio:.1f}" for ratio in [*means, worst]]
        return tables.line(f"{len(rows)} {title}", cells)

    start_up = max(latency.start_up.uncached / latency.start_up.python for latency in latencies)
    return [
        *paragraph(f"A one-line script takes {start_up:.2f} times as long as an empty Python "
                   "program. Longer ones take these multiples of C's time, as geometric means:"),
        "", *tables.heading(["Executable", "`motley run`", LUAJIT, "Slowest executable"]),
        ratios("benchmarks that the optimiser was tuned on", tuned),
        ratios("that it was not", untuned)]


def provenance(method: Method, machine: str) -> list[str]:
    command = (f"./dev bench --publish --runs {method.runs}"
               + " --cpu-time" * method.cpu_time + " --engines" * method.engines)
    return paragraph(f"`{command}` wrote every table on this page, on {machine}. A time is the "
                     f"{'CPU' if method.cpu_time else 'elapsed'} time of the whole process.")


def run_time(rows: Sequence[Row], method: Method) -> list[str]:
    lost = sum(row.time_ratio(LUAJIT) < row.time_ratio(BUILD) for row in rows)
    lines = [
        *paragraph(
            f"Each time is {best_of(method.runs)}, with the contestants taking turns. A row is "
            f'marked "too short" if C takes under {LEAST_SECONDS} s, and "suspect twin" if Motley '
            f"takes under {LEAST_RATIO} times as long; such a ratio counts as {LEAST_RATIO} in a "
            f"mean. LuaJIT is faster than the executable in {lost} of the {len(rows)} benchmarks."),
        "", *tables.costs_heading(), *tables.summary_lines(rows),
        "", "![Each benchmark's time as a multiple of C's](performance.svg)",
        "", *tables.costs_heading(), *map(tables.row_line, rows)]
    if method.engines:
        lines += ["", "A first `run`, beside one that compiles the whole script before it starts:",
                  "", *tables.engines_table(rows)]
    return lines


def untuned_run_time(rows: Sequence[Row]) -> list[str]:
    return [*tables.costs_heading(), *map(tables.row_line, rows), tables.mean_line("mean", rows)]


def start_up(latencies: Sequence[Latency]) -> list[str]:
    return [*paragraph("`motley run` on a script that prints one letter, and its ratio to "
                       f"`python3 -c pass`, as {best_of(START_UP_RUNS)}."),
            "", *tables.start_up_table(latencies)]


def large_scripts(latencies: Sequence[Latency], method: Method) -> list[str]:
    return [*paragraph(f"A first `motley run` of {LARGE:,} statements that update {len(VARIABLES)} "
                       f"variables from input, as {best_of(method.runs)}. Growth is the ratio to "
                       f"the time of {SMALL:,} statements."),
            "", *tables.large_scripts_table(latencies)]


def publish(rows: Sequence[Row], latencies: Sequence[Latency], method: Method, machine: str,
            root: Path) -> None:
    tuned = [row for row in rows if row.folder != UNTUNED]
    untuned = [row for row in rows if row.folder == UNTUNED]
    manual = root / "docs/performance.md"
    replace_section(manual, "measured: method", provenance(method, machine))
    replace_section(manual, "measured: run time", run_time(tuned, method))
    replace_section(manual, "measured: untuned", untuned_run_time(untuned))
    replace_section(manual, "measured: start-up", start_up(latencies))
    replace_section(manual, "measured: large scripts", large_scripts(latencies, method))
    replace_section(root / "README.md", "measured: headline", headline(tuned, untuned, latencies))

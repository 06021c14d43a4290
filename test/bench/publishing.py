"""Writes measurements into the manual and the README."""

import textwrap
from collections.abc import Sequence
from pathlib import Path

from bench import tables
from bench.tables import RIVALS, mean_time_ratio
from bench.timing import BUILD, LUAJIT, RUN, Method, Row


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


def headline(rows: Sequence[Row]) -> list[str]:
    worst = max(rows, key=lambda row: row.time_ratio(BUILD))
    return paragraph(
        f"Over {len(rows)} benchmarks, as a geometric mean, an executable takes "
        f"{mean_time_ratio(rows, BUILD):.1f} times as long as C. `motley run`, compiling included, "
        f"takes {mean_time_ratio(rows, RUN):.1f} times, and LuaJIT "
        f"{mean_time_ratio(rows, LUAJIT):.1f}. The slowest executable, `{worst.title}`, takes "
        f"{worst.time_ratio(BUILD):.1f} times.")


def results(rows: Sequence[Row], method: Method) -> list[str]:
    command = f"./dev bench --publish --runs {method.runs}" + " --cpu-time" * method.cpu_time
    clock = "CPU time" if method.cpu_time else "elapsed time"
    runs = "a single run" if method.runs == 1 else f"the best of {method.runs} interleaved runs"
    lost = sum(row.time_ratio(LUAJIT) < row.time_ratio(BUILD) for row in rows)
    return [*paragraph(f"From `{command}`: the {clock} of {runs}. LuaJIT is faster than the "
                       f"executable in {lost} of the {len(rows)} benchmarks."), "",
            *tables.costs_heading(), *tables.summary_lines(rows), "",
            "![Each benchmark's time as a multiple of C's](performance.svg)", "",
            *tables.costs_heading(), *map(tables.row_line, rows)]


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
                  label=f"{rival} (mean {mean_time_ratio(rows, rival):.2f})")
    axes.axvline(1, color="black", linewidth=1, zorder=0)
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter("{x:g}×")
    axes.set_xlabel("Time as a multiple of C's (left is faster)")
    axes.set_ylim(len(rows) - 0.5, -0.5)
    axes.grid(color="#e4e4e4")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=len(RIVALS), frameon=False)
    figure.savefig(path, metadata={"Date": None} if path.suffix == ".svg" else None)


def publish(rows: Sequence[Row], method: Method, root: Path) -> None:
    draw_chart(rows, root / "docs/performance.svg")
    replace_section(root / "docs/performance.md", "benchmark results", results(rows, method))
    replace_section(root / "README.md", "benchmark headline", headline(rows))

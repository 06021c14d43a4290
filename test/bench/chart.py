"""Draws each benchmark's time as a multiple of C's."""

from collections.abc import Sequence
from pathlib import Path

from bench.tables import RIVALS, mean_time_ratio
from bench.timing import Row


def draw_chart(rows: Sequence[Row], path: Path) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    # Text stays text, and the same figures give the same file.
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "motley"})
    figure = Figure(figsize=(8, 1.3 + 0.27 * len(rows)), layout="constrained")
    axes = figure.subplots()
    names = [f"{row.folder}: {row.name}" for row in rows]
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

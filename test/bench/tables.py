"""Lays out measurements as Markdown tables, for the terminal and the manual alike."""

from collections.abc import Callable, Sequence
from statistics import geometric_mean

from bench.latency import Latency
from bench.timing import BUILD, COMPILER, LUAJIT, RUN, Row

RIVALS = [BUILD, RUN, LUAJIT]

# In less time than this, starting a process and the machine's noise weigh too much.
LEAST_SECONDS = 0.1
# To beat C by more than this says more about the twin than about Motley.
LEAST_RATIO = 0.75


def mean_time_ratio(rows: Sequence[Row], rival: str) -> float:
    """A suspect twin cannot make up for Motley's slow rows."""
    least = 0 if rival == LUAJIT else LEAST_RATIO
    return geometric_mean(max(row.time_ratio(rival), least) for row in rows)


def doubts_about(row: Row) -> list[str]:
    doubts = []
    if row.c.seconds < LEAST_SECONDS:
        doubts.append("too short")
    if min(row.time_ratio(BUILD), row.time_ratio(RUN)) < LEAST_RATIO:
        doubts.append("suspect twin")
    return doubts


def line(title: str, cells: Sequence[str]) -> str:
    return f"| {title:<28} | " + " | ".join(f"{cell:>9}" for cell in cells) + " |"


def heading(columns: Sequence[str]) -> list[str]:
    return [line("", columns), line("-" * 28, ["-" * 8 + ":"] * len(columns))]


def costs_heading() -> list[str]:
    rivals = [f"`{BUILD}`", f"`{RUN}`", LUAJIT]
    return heading(["Time in C", *rivals, "MiB in C", *rivals])


def costs_line(title: str, rows: Sequence[Row], time_ratios: Sequence[float],
               combine: Callable[[list[float]], float]) -> str:
    memory_ratios = [combine([row.memory_ratio(rival) for row in rows]) for rival in RIVALS]
    return line(title, [f"{combine([row.c.seconds for row in rows]):.3f} s",
                        *(f"{ratio:.2f}" for ratio in time_ratios),
                        f"{combine([row.c.mebibytes for row in rows]):.1f}",
                        *(f"{ratio:.2f}" for ratio in memory_ratios)])


def worst_line(title: str, rows: Sequence[Row]) -> str:
    ratios = [max(row.time_ratio(rival) for row in rows) for rival in RIVALS]
    return costs_line(title, rows, ratios, max)


def mean_line(title: str, rows: Sequence[Row]) -> str:
    ratios = [mean_time_ratio(rows, rival) for rival in RIVALS]
    return costs_line(title, rows, ratios, geometric_mean)


def row_line(row: Row) -> str:
    doubts = ", ".join(doubts_about(row))
    return worst_line(f"{row.title} ({doubts})" if doubts else row.title, [row])


def summary_lines(rows: Sequence[Row]) -> list[str]:
    return [*(mean_line(f"mean of {folder}", [row for row in rows if row.folder == folder])
              for folder in sorted({row.folder for row in rows})),
            mean_line("mean of all", rows), worst_line("worst of all", rows)]


def engines_table(rows: Sequence[Row]) -> list[str]:
    """What `run` gains or loses by not compiling everything at the start."""
    def seconds(row: Row) -> tuple[float, float]:
        return row.rivals[RUN].seconds, row.rivals[COMPILER].seconds

    def compare(title: str, run: float, compiler: float) -> str:
        return line(title, [f"{run:.3f} s", f"{compiler:.3f} s", f"{run / compiler:.2f}"])

    worst = max(rows, key=lambda row: row.time_ratio(RUN) / row.time_ratio(COMPILER))
    return [*heading([f"`{RUN}`", f"`{COMPILER}`", "Ratio"]),
            *(compare(row.title, *seconds(row)) for row in rows),
            compare("mean of all", *map(geometric_mean, zip(*map(seconds, rows)))),
            compare(f"worst: {worst.title}", *seconds(worst))]


def start_up_table(latencies: Sequence[Latency]) -> list[str]:
    def cells(latency: Latency) -> list[str]:
        times = latency.start_up
        return [cell for seconds in [times.uncached, times.cached]
                for cell in [f"{seconds * 1000:.1f} ms", f"{seconds / times.python:.2f}"]]

    return [*heading(["First run", "To Python", "Cached", "To Python"]),
            *(line(latency.language, cells(latency)) for latency in latencies)]


def large_scripts_table(latencies: Sequence[Latency]) -> list[str]:
    def cells(latency: Latency) -> list[str]:
        shapes = [latency.in_a_row, latency.in_a_loop]
        return [*(cell for shape in shapes
                  for cell in [f"{shape.large.seconds:.2f} s",
                               f"{shape.large.seconds / shape.small.seconds:.1f}×"]),
                f"{max(shape.large.mebibytes for shape in shapes):.0f}"]

    return [*heading(["In a row", "Growth", "In a loop", "Growth", "Peak MiB"]),
            *(line(latency.language, cells(latency)) for latency in latencies)]

"""Writes scripts that are large in different ways. Each reads one digit and prints a number."""

from pathlib import Path

COUNT = 3000
SHOW = "`n.*^n.>"

SCRIPTS = {
    "flat": "<vn.#n." + "+n." * 100_000 + SHOW,
    # Each test of the input may skip a step, though none does.
    "jumps": "<vn.#n._e." + "xe.11.8.+n." * COUNT + SHOW,
    # Each jump lands one character further into the same literal.
    "overlapping": "<vn._e." + "".join(
        f"xe.{(COUNT - jump) * 13 + jump:06}.13." for jump in range(COUNT)
    ) + '"' * COUNT + ".ve." + SHOW,
    # More variables times blocks than the analysis will track.
    "variables": "<v0._e." + "".join(
        f"*^{name}.v{name + 1}.xe.7.7." for name in range(COUNT)) + f"*^{COUNT}.>",
}

for name, source in SCRIPTS.items():
    Path(f"{name}.bland").write_text(source)

"""Prints a script of some shape and size: large.py SHAPE SIZE"""

import sys
from collections.abc import Callable

size = int(sys.argv[2])
SHAPES: dict[str, Callable[[], str]] = {
    "blocks": lambda: "If 1 = 1, " * size + "Tell me 7.",
    "parentheses": lambda: "Tell me " + "(" * size + "7" + ")" * size + ".",
    "signs": lambda: "Tell me " + "-" * size + "7.",
    "calls": lambda: "How to know same with x: x! Tell me " + "same " * size + "7.",
    "sum": lambda: "Let x be 1. Tell me " + " + ".join(["x"] * size) + ".",
    "sentence": lambda: "Let x be 0; " + "Let x be x + 1; " * size + "Tell me x.",
    "append": lambda: f'Let s be "". While Give me the length of s < {size}... Let s be s + "é".\n'
                      "Tell me Give me the length of s.",
    # Each round of inference moves the string back by one variable, so it runs out of budget.
    "relay": lambda: "".join(f"Let v{n} be 0. " for n in range(size + 1))
                     + "How to pass: " + "; ".join(f"Let v{n} be v{n + 1}" for n in range(size))
                     + f'. Let v{size} be "s". pass. pass. Tell me v{size - 2} + v0.',
    "runs": lambda: "".join(f'How to f{n}: Run "padding.inc".\n' for n in range(size)),
    "padding": lambda: " " * size,
}
print(SHAPES[sys.argv[1]]())

"""Writes a script that is large in one way: large.py SHAPE SIZE"""

import sys
from collections.abc import Callable


def word(number: int) -> str:
    return "w" + "".join(chr(ord("a") + int(digit)) for digit in str(number))


def run(*sentences: str) -> str:
    return "To run:\n" + "".join(f" {sentence}\n" for sentence in sentences)


def blocks(size: int) -> str:
    headers = (" " * depth + "If true:" for depth in range(size))
    return run(*headers, " " * size + f"Print {size}.")


def list_type(size: int) -> str:
    return run(f"Let L be a list of {'lists of ' * (size - 1)}numbers.", "Print L.")


def tokens(size: int) -> str:
    return run(f"Let x be {'not ' * (size - 1)}false.", "Print x.")


def operators(size: int) -> str:
    return run("Print 0" + " plus 2 times 3 minus 5" * (size // 3) + ".")


def calls(size: int) -> str:
    return ("A number equal to the sum of a number (m) plus a number (n):\n"
            " The result is m plus n.\n" + run(f"Print {'the sum of ' * size}0{' plus 1' * size}."))


def items(size: int) -> str:
    return run("Let x be 1.", f"Let L be a list of numbers containing {'x, ' * (size - 1)}and 1.",
               "Print the length of L.")


def titles(size: int) -> str:
    chain = (f"A number equal to the {word(n + 1)} of a number (n):\n"
             f" The result is (the {word(n)} of n) plus 1.\n" for n in range(size))
    return (f"A number equal to the {word(0)} of a number (n):\n The result is n.\n"
            + "".join(chain) + run(f"Print the {word(size)} of 0."))


def widenings(size: int) -> str:
    """Each of the later Lets widens one more variable."""
    return run(*(f"Let {word(n)} be 0." for n in range(size + 1)), f"Let {word(0)} be 0.5.",
               *(f"Let {word(n + 1)} be {word(n)} plus 1." for n in range(size)),
               f"Print {word(size)}.")


def widened_terms(size: int) -> str:
    """Long sums, each of whose terms is widened later."""
    names = [word(n) for n in range(size)]
    return run(f"Let {', '.join(names)}, and last be 1.",
               *[f"Let sum be {' plus '.join(names)}."] * 5,
               *(f"Let {name} be 0.5." for name in names), "Print sum.")


def overloads(size: int) -> str:
    """A faulty value, in which every one of many titles could stand at every place."""
    types = ["number", "float", "string", "boolean", "list of numbers", "list of floats"]
    return ("".join(f"A {left} equal to a {left} (x) with a {right} (y):\n The result is x.\n"
                    for left in types for right in types) + run(f"Print {'1 with ' * size}zz."))


SHAPES: list[Callable[[int], str]] = [blocks, list_type, tokens, operators, calls, items, titles,
                                      widenings, widened_terms, overloads]
print({shape.__name__: shape for shape in SHAPES}[sys.argv[1]](int(sys.argv[2])), end="")

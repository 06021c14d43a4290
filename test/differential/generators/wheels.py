"""Loops that find a remainder and a quotient by counting, at the edges of `solve-loops`' guards.

Each program runs one loop on many numbers from its input: a counter steps until it reaches a top,
and then starts again from a base while another counter steps.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass

TRIALS = 25
NAMES = ("left", "r", "step", "base", "top", "q", "carry")


@dataclass(frozen=True)
class Wheel:
    relation: str  # Of the counter to its top, when it turns.
    steps_first: bool  # Otherwise it is tested first.
    at_turn: str  # What else happens: "carry", "copy" or "nothing".


def colonc(wheel: Wheel) -> str:
    step = "r = r + step;"
    extra = {"carry": "q = q + carry;", "copy": "q = left;", "nothing": ""}[wheel.at_turn]
    turn = f"if (r {wheel.relation} top) {{ r = base; {extra} }};"
    body = step + turn if wheel.steps_first else turn + step
    return ("int n; " + "".join(f"int {name}; " for name in NAMES) + "\ninput(n);\n"
            "while (n > 0) {\n  n = n - 1; " + "".join(f"input({name}); " for name in NAMES)
            + f"\n  while (left > 0) {{ left = left - 1; {body} }};\n  print(r); print(q);\n}};\n")


def expressive(wheel: Wheel) -> str:
    relation = {"==": "equal to", ">": "greater than", "<": "less than"}[wheel.relation]
    extra = {"carry": "        Add carry to q.\n", "copy": "        Let q be left.\n",
             "nothing": ""}[wheel.at_turn]
    turn = f"      If r is {relation} top:\n        Let r be base.\n{extra}"
    step = "Add step to r.\n"
    body = f"      {step}{turn}" if wheel.steps_first else f"{turn}      Otherwise:\n        {step}"
    return ("To run:\n  Let n be an input number.\n  For each trial in the list from 1 to n:\n"
            + "".join(f"    Let {name} be an input number.\n" for name in NAMES)
            + f"    While left is greater than 0:\n      Let left be left minus 1.\n{body}"
            "    Print r in a line.\n    Print q in a line.\n")


def numskull(wheel: Wheel) -> str:
    left, r, step, base, top, q, carry = cells = [f"-{2 + at}" for at in range(len(NAMES))]
    extra = {"carry": f"{q} += {carry}\n", "copy": f"{q} = {left}\n", "nothing": ""}[wheel.at_turn]
    turn = f"{r} ?{wheel.relation[0]} {top} {{\n{r} = {base}\n{extra}}}\n"
    move = f"{r} += {step}\n"
    return ('-1"\n-1 ?> 0 [\n-1--\n' + "".join(f'{cell}"\n' for cell in cells)
            + f"{left} ?> 0 [\n{left}--\n{move + turn if wheel.steps_first else turn + move}]\n"
            f"{r}!\n32#\n{q}!\n10#\n]\n")


@dataclass(frozen=True)
class Language:
    write: Callable[[Wheel], str]
    edge: int  # Where whole numbers stop being ordinary.
    fails_past_edge: bool = False
    has_fractions: bool = False


WRITERS = {
    "colonc": Language(colonc, 2**31),
    "expressive": Language(expressive, 2**63, fails_past_edge=True),
    "numskull": Language(numskull, 2**53, has_fractions=True),
}


def numbers(language: Language, wheel: Wheel, rng: random.Random, near_edge: bool) -> list[str]:
    def far() -> int:
        return rng.choice([0, 0, (language.edge - 20) * near_edge]) * rng.choice([1, -1])

    sign = {"==": rng.choice([1, -1]), ">": 1, "<": -1}[wheel.relation]
    base = far() + rng.randint(-3, 3)
    span = rng.randint(-1, 12)
    trial = [rng.choice([0, 1, 2, rng.randint(3, 200)]), base + sign * rng.randint(-1, span + 1),
             sign * rng.choice([1, 1, 1, 1, 1, 2, 0, -1]), base, base + sign * span, far(),
             rng.choice([1, 1, -7, language.edge // 16 * near_edge])]
    return [str(number) + ".5" * (language.has_fractions and rng.random() < 0.04)
            for number in trial]


def generate(name: str, rng: random.Random) -> tuple[str, bytes]:
    language = WRITERS[name]
    wheel = Wheel(rng.choice(["==", "==", ">", "<"]), steps_first=rng.random() < 0.6,
                  at_turn=rng.choice(["carry", "carry", "carry", "copy", "nothing"]))
    lines = [str(TRIALS)]
    for left in reversed(range(TRIALS)):
        # An overflow that ends the script waits for the last trial.
        lines += numbers(language, wheel, rng, near_edge=not language.fails_past_edge or left == 0)
    return language.write(wheel), "\n".join([*lines, ""]).encode()

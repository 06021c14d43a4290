"""Loops that only step counters, on numbers at the edges of what `solve-loops` may assume.

Each program runs one loop on many starts, steps and bounds from its input. Those are found by
trial: a model of the language's arithmetic keeps only the ones with which the loop soon ends.
"""

import operator
import random
import struct
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

MAX_PASSES = 300
TRIALS = 25
RELATIONS: dict[str, Callable[[Fraction, Fraction], bool]] = {
    "<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge, "!=": operator.ne,
}
OPPOSITES = {"<": ">=", ">": "<=", "<=": ">", ">=": "<", "!=": "=="}


@dataclass(frozen=True)
class Loop:
    """while x RELATION bound: x SIGN= step, and count the passes."""

    relation: str
    sign: str
    looks_ahead: bool  # The test is of what x would be after the step.
    keeps_last: bool  # Each pass also copies x to a variable that is printed afterwards.
    in_cell: bool  # In Numskull, x has a computed address.
    to_float: bool  # In :c, the bound is a float.
    negated: bool  # In :c and Expressive, it says when to stop.


def colonc(loop: Loop) -> str:
    tested = f"x {loop.sign} step" if loop.looks_ahead else "x"
    test = (f"!({tested} {OPPOSITES[loop.relation]} bound)" if loop.negated
            else f"{tested} {loop.relation} bound")
    return (f"int n; int x; int step; {'float' if loop.to_float else 'int'} bound; int count; "
            "int last;\ninput(n);\n"
            "while (n > 0) {\n  n = n - 1; input(x); input(step); input(bound); count = 0;\n"
            f"  while ({test}) {{ {'last = x * 3; ' * loop.keeps_last}"
            f"x = x {loop.sign} step; count = count + 20000000; }};\n"
            "  print(x); print(count); print(last);\n};\n")


def expressive(loop: Loop) -> str:
    after = f"(x {'plus' if loop.sign == '+' else 'minus'} step)"
    relations = {"<": "less than", ">": "greater than", "<=": "less than or equal to",
                 ">=": "greater than or equal to", "!=": "not equal to", "==": "equal to"}
    test = (f"{'Until' if loop.negated else 'While'} {after if loop.looks_ahead else 'x'} is "
            f"{relations[OPPOSITES[loop.relation] if loop.negated else loop.relation]} bound")
    reads = "".join(f"    Let {name} be an input number.\n" for name in ("x", "step", "bound"))
    prints = "".join(f"    Print {name} in a line.\n" for name in ("x", "count", "last"))
    keep = "      Let last be x.\n" * loop.keeps_last
    return ("To run:\n  Let n be an input number.\n  Let last be 0.\n"
            f"  For each trial in the list from 1 to n:\n{reads}    Let count be 0.\n"
            f"    {test}:\n"
            f"{keep}      Let x be {after}.\n      Add 1 to count.\n{prints}")


def fluentc(loop: Loop) -> str:
    reads = "".join(f'Let {name} be Ask me for a number "";\n' for name in ("x", "step", "bound"))
    tested = f"x {loop.sign} step" if loop.looks_ahead else "x"
    return ('Let n be Ask me for a number "". Let last be 0.\n'
            "Let x be 0. Let step be 0. Let bound be 0. Let count be 0.\n"
            f"How to go on: While {tested} {loop.relation} bound... "
            f"{'Let last be x; ' * loop.keeps_last}Let x be x {loop.sign} step; "
            "Let count be count + 1.\n"
            f"While n > 0... Let n be n - 1; Let count be 0;\n{reads}"
            'go on; Tell me x + " " + count + " " + last.\n')


def numskull(loop: Loop) -> str:
    x = "100 + -1" if loop.in_cell else "-2"
    relation = "?!" if loop.relation == "!=" else f"?{loop.relation}"
    keep = "-6 = -5\n" * loop.keeps_last
    return (f'-1"\n-1 ?> 0 [\n-1--\n{x}"\n-3"\n-4"\n-5 = 0\n'
            f"{x} {relation} -4 [\n{keep}{x} {loop.sign}= -3\n-5++\n]\n"
            f"{x}!\n32#\n-5!\n32#\n-6!\n10#\n]\n")


def wrapped(value: Fraction) -> Fraction:
    return (value + 2**31) % 2**32 - 2**31


def single(value: Fraction) -> Fraction:
    return Fraction(struct.unpack("f", struct.pack("f", value))[0])


@dataclass(frozen=True)
class Language:
    write: Callable[[Loop], str]
    fit: Callable[[Fraction], Fraction]  # What a result becomes.
    edge: int  # Where whole numbers stop being ordinary.
    limit: int  # What input can hold.
    has_fractions: bool
    relations: tuple[str, ...] = tuple(RELATIONS)


WRITERS = {
    "colonc": Language(colonc, wrapped, 2**31, 2**31, False),
    "expressive": Language(expressive, Fraction, 2**63, 2**63, False),
    "fluentc": Language(fluentc, Fraction, 2**63, 2**70, True, ("<", ">")),
    "numskull": Language(numskull, lambda value: Fraction(float(value)), 2**53, 2**60, True),
}


def furthest(language: Language, loop: Loop, x: Fraction, step: Fraction,
             bound: Fraction) -> Fraction | None:
    """The greatest magnitude that the loop computes, or None if it does not soon end."""
    most = Fraction(0)
    for _ in range(MAX_PASSES):
        after = language.fit(x + step if loop.sign == "+" else x - step)
        most = max(most, abs(after))
        tested = after if loop.looks_ahead else x
        if not RELATIONS[loop.relation](single(tested) if loop.to_float else tested, bound):
            return most
        x = after
    return None


def numbers(language: Language, rng: random.Random) -> list[Fraction]:
    def blurred(number: int) -> Fraction:
        has_fraction = language.has_fractions and rng.random() < 0.15
        return language.fit(number + Fraction(rng.randint(1, 3), 4) * has_fraction)

    step = rng.choice([0, 1, 1, 2, 3, 7, 1000, language.edge // 64, language.edge - 1])
    bound = rng.choice([0, 0, 100, language.edge]) * rng.choice([1, -1]) + rng.randint(-3, 3)
    start = bound + step * rng.randint(-40, 40) + rng.choice([0, 0, 1, -1])
    return [blurred(start), blurred(step * rng.choice([1, -1])), blurred(bound)]


def spelt(number: Fraction) -> str:
    whole, hundredths = divmod(int(abs(number) * 100), 100)
    return "-" * (number < 0) + str(whole) + f".{hundredths}" * (hundredths > 0)


def generate(name: str, rng: random.Random) -> tuple[str, bytes]:
    language = WRITERS[name]
    loop = Loop(rng.choice(language.relations), rng.choice("+-"),
                looks_ahead=name != "numskull" and rng.random() < 0.3,
                keeps_last=rng.random() < 0.4, in_cell=rng.random() < 0.5,
                to_float=name == "colonc" and rng.random() < 0.4, negated=rng.random() < 0.3)
    if loop.to_float:
        language = replace(language, edge=2**24)
    trials: list[list[Fraction]] = []
    while len(trials) < TRIALS:
        trial = numbers(language, rng)
        if loop.to_float:
            trial[-1] = single(trial[-1] + Fraction(rng.choice([0, 0, 1, 3]), 4))
        most = furthest(language, loop, *trial)
        if most is None or any(abs(number) >= language.limit for number in trial):
            continue
        # In Expressive an overflow ends the script, so it waits for the last trial.
        if name != "expressive" or most < language.edge or len(trials) == TRIALS - 1:
            trials.append(trial)
    lines = [str(TRIALS), *(spelt(number) for trial in trials for number in trial)]
    return language.write(loop), "\n".join([*lines, ""]).encode()

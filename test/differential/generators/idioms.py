"""The idioms that have an optimisation of their own, on numbers at the edges of its guards.

Each program is one loop that reads fresh values, runs a few idioms on them and prints all it has.
"""

import random
from collections.abc import Callable

TRIALS = 24


def near(rng: random.Random, edges: list[int]) -> int:
    """Mostly small, so that the narrow version of the loop is what meets an edge."""
    if rng.random() < 0.7:
        return rng.randint(-6, 12)
    return rng.choice(edges) * rng.choice([1, -1]) + rng.randint(-3, 3)


def numskull(rng: random.Random) -> tuple[str, list[str]]:
    """Runs of lines on chains that may meet each other or a named cell, as cells change width."""
    bases = rng.sample(["100", "100", "101", "0", "-0", "-14", "0.5", "100.25", "100.1", "510"], 2)
    chains = [f"{base} + -1{rng.choice(['', '', ' + -2', ' - -2'])}" for base in [*bases, "100"]]

    def line() -> str:
        one, other = rng.choice(chains), rng.choice(chains)
        value = rng.choice(["-10", "-10", "-11", "3", "0.5"])
        relation = rng.choice(["?=", "?!", "?<", "?>="])
        return rng.choice([
            f"{one} = {value}", f"{one} += {value}", f"{one} *= {value}", f"{one}--",
            f"{one}!\n32#", f"{one} {relation} {value} {{\n-11++\n}}",
            f"{one} += -10\n{one} {relation} {value} {{\n{one} -= {value}\n}}",
            # A chain rarely reaches what makes these loops end.
            f"-800 = -700\n-800 ?< 2.7 [\n{one} += -800\n{other}--\n-800++\n]",
            f"{one} ?< 300 {{\n{one} ?>= 40 [\n{one} -= 40\n-11++\n]\n}}",
            rng.choice(["-1++", "-11 /= 2", "-11 = -1", "-10 /= -2"]),
        ])

    body = "\n".join(line() for _ in range(rng.randint(3, 9)))
    shown = "".join(f"{cell}!\n32#\n" for cell in [*chains, "-1", "-10", "-11", "0", "-0"])
    source = f'-700 = 0\n-900"\n-900 ?> -700 [\n-900--\n-1"\n-2"\n-10"\n{body}\n{shown}10#\n]\n'
    odd = ["-0", "0.5", "2147483647", "9007199254740992"]
    values = [[rng.choice(odd) if rng.random() < 0.04 else str(rng.randint(-2, 4)) for _ in "12"]
              + [rng.choice(odd) if rng.random() < 0.1 else str(near(rng, [249, 2**31, 2**53]))]
              for _ in range(TRIALS)]
    return source, [value for trial in values for value in trial]


def fluentc(rng: random.Random) -> tuple[str, list[str]]:
    """Roundings, quotients that look exact, single characters, and both ends of a string."""
    divisor = rng.choice(["2", "10", "b", "b", "0.5"])
    statements = [
        f"Let x be whole part(a / {divisor}).", "Let x be whole part(a).",
        f"Let a be a / {divisor}.", f"Let x be (a - 1) / {divisor}.",
        f"Let x be a + 1. If whole part(a / 2) * 2 = a, Let x be a / {divisor}.",
        f"Let x be cents(a / {divisor}).", f"Let x be cents(b / {divisor}) + cents(a).",
        "If a > b, Let x be a + b.", "If b > 3, Let x be a - 1.",
        "Let letter be Give me the part of text, 0, 1.", "Let letter be last.",
        'If b > 5, Let letter be "".', 'If b < 2, Let last be "é".', "Let last be letter.",
        "If letter = last, Let x be x + 1.", 'If text = letter, Tell me "alone".',
        "Let text be letter + text.", "Let text be text + last + b.", 'Let text be "" + a + text.',
        "Let size be Give me the length of text. "
        "If size > 2, Let text be Give me the part of text, 1, size - 2.",
    ]
    body = "\n".join(rng.choices(statements, k=rng.randint(3, 9)))
    test = rng.choice(["w > v", "v < w", "w < v", "v = w"])
    source = (
        "How to know cents with v:\nLet tiny exist. Let tiny be 0.00000000000000000000000001.\n"
        f"Let w exist. Let w be v * tiny / tiny. If {test}, Let w be w + 0.01. w!\n"
        "How to know whole part with v:\n"
        "Let tiny exist. Let tiny be 0.0000000000000000000000000001.\n"
        "Let w exist. Let w be v * tiny / tiny. If w > v, Let w be w - 1. w!\n"
        'Let n be Ask me for a number "". Let x be 0. Let letter be "a". Let last be "".\n'
        'Let text be "a😀". Do...\nLet a be Ask me for a number "".\n'
        'Let b be Ask me for a number "".\n'
        f'{body}\nTell me x. Tell me a. Tell me letter + "|" + last + "|" + text.\n'
        "Let n be n - 1. ...Until n < 1.\n")
    values = [f"{number or 7}{rng.choice(['.0', '.5']) * (rng.random() < 0.1)}"
              for number in (near(rng, [100, 2**32, 2**63]) for _ in range(2 * TRIALS))]
    return source, values


def expressive(rng: random.Random) -> tuple[str, list[str]]:
    """Small branches of which one arm would overflow; a list's ends and a table's rows, shared."""
    first = "the element of queue at i"

    def row() -> str:
        place = rng.choice(["i", "i", "0", "(1 minus i)", "(trial modulo 2)"])
        return f"the element of {rng.choice(['table', 'table', 'spare'])} at {place}"

    changed = row()
    statements = [
        "If a is less than b, add 1 to a.", "If a is greater than 0, subtract 5 from a.",
        "If b is less than 13 and b is greater than -13, let b be b times 3.",
        "If a is less than 0:\n  Add 4 to a.\nOtherwise:\n  Subtract 4 from a.\n  Add 1 to count.",
        f"If {first} is less than b:\n  Add {first} at the end of kept.\n  Add 1 to count.\n"
        "Otherwise:\n  Add b at the end of kept.",
        "Add a at the end of queue.", "Let copy be queue.",
        "Let queue be kept appended to queue.\nLet kept be a list of numbers.",
        "If the length of queue is greater than 2, remove the element at 0 from queue.",
        "If the length of queue is greater than 2, remove the element at 1 from queue.",
        "If the length of queue is greater than 2, remove the last element from queue.",
        f"Add (the length of ({row()})) at the end of {changed}.", "Let spare be table.",
        f"Set {changed} to (({row()}) appended to the list from 1 to i).\nLet spare be table.",
        f"Set {changed} to ((the list from 1 to i) appended to ({changed})).",
        f"Set {changed} to (({changed}) appended to (the list from 1 to (the length of spare))).",
        f"Set {changed} to (({row()}) appended to (queue appended to ({changed}))).\n"
        "Let spare be table." if rng.random() < 0.3 else "Let table be spare.",
    ]
    lines = ["Let a be an input number.", "Let b be an input number.",
             *"\n".join(rng.choices(statements, k=rng.randint(3, 9))).split("\n"),
             *(f"Print {name} in a line."
               for name in ("a", "b", "count", "queue", "copy", "kept", "table")),
             # Rows that are joined to each other would double from trial to trial.
             *(f"If the length of ({long}) is greater than 200, set {long} to the list from 1 to 3."
               for long in (f"the element of {name} at {place}"
                            for name in ("table", "spare") for place in "01"))]
    source = ("To run:\n  Let queue, and copy be the list from 1 to 9.\n  Let count be 0.\n"
              "  Let kept be a list of numbers.\n"
              "  Let table, and spare be a list of lists of numbers.\n"
              "  For each size in the list from 1 to 2, add queue at the end of table.\n"
              "  Let spare be table.\n"
              "  For each trial in the list from 1 to an input number:\n"
              "    Let i be trial modulo 2.\n" + "".join(f"    {line}\n" for line in lines))
    return source, [str(near(rng, [2**63 - 4])) for _ in range(2 * TRIALS)]


def colonc(rng: random.Random) -> tuple[str, list[str]]:
    """Strings that stand for an enumeration, or nearly; text that grows at its front; two exits."""
    words = ['""', '"n"', '"é"', '"north"', '"seven b"', '"eight by"', '"nine byte"']

    def statement() -> str:
        x, y = rng.sample(["p", "q", "r"], 2)
        word = rng.choice(words)
        return rng.choice([
            f"if (a > {rng.randint(0, 9)}) {{ {x} = {word}; }};", f"{x} = {y};",
            f"if ({x} == {rng.choice([y, word, 'text'])}) {{ count = count + 1; }};",
            f'if (a == 3) {{ r = "" + {word}; }};', f"text = {rng.choice([x, word])} + text;",
            'text = a + " " + text;', "text = text + a;", "kept = text;",
            f"if (a < 0) {{ text = {word}; }};",
            f"while (a {rng.choice(['>', '!='])} 2 && a < 9 && a > -9) {{ a = a + 1; }};",
        ])

    body = "\n".join(statement() for _ in range(rng.randint(4, 12)))
    source = ("int n; int a; int count; string p; string q; string r; string text; string kept;\n"
              f"input(n);\nwhile (n > 0) {{\nn = n - 1; input(a);\n{body}\n"
              'print(p + q + r + count + "|" + text + "|" + kept);\n};\n')
    return source, [str(near(rng, [10, 100, 2**31 - 4])) for _ in range(TRIALS)]


WRITERS: dict[str, Callable[[random.Random], tuple[str, list[str]]]] = {
    "colonc": colonc, "expressive": expressive, "fluentc": fluentc, "numskull": numskull,
}


def generate(name: str, rng: random.Random) -> tuple[str, bytes]:
    source, values = WRITERS[name](rng)
    return source, "".join(f"{value}\n" for value in [str(TRIALS), *values]).encode()

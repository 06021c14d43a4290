"""FluentC programs aimed at what inference and speculation assume.

Types, scales and existence differ by path, a name may be local in one call and global in the next,
and coefficients cross 2^32, 2^63 and 2^96 in the middle of loops and recursions. Each loop has a
counter that nothing else writes, and a string is built from at most one other, so all stay small.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto

# About how many statements a program may run.
BUDGET = 2500
# The most that one call of a recursive function leads to.
RECURSIVE_CALLS = 15

EDGES = [2**31, 2**32, 2**53, 2**62, 2**63, 2**64, 10**18, 10**19, 3037000500, 2**95]
STRINGS = ["", "a", "A", "ab", "B", "10", "9", "007", "_", "größe", "naïve €", "😀x", "a, (b)?"]


class Kind(Enum):
    NUMBER = auto()
    STRING = auto()
    CONDITION = auto()
    ANY = auto()


GLOBALS = {
    "x": Kind.NUMBER,
    "y": Kind.NUMBER,
    "the total": Kind.NUMBER,
    "take-home pay": Kind.NUMBER,
    "line": Kind.STRING,
    "wörd": Kind.STRING,
    "flag": Kind.CONDITION,
    "thing": Kind.ANY,
}
# It holds a number when it exists, but whether and where it does is decided at run time.
FLEETING = "ghost"
# A named constant, by which numbers are rounded.
TINY = "tiny"
FLOOR = f"""How to know floor with exact:
Let near be exact * {TINY} / {TINY}.
If near > exact, Let near be near - 1.
near!
"""


def unit_for(places: int) -> str:
    """Multiplying by this and dividing again rounds to so many places."""
    return "0." + "1".zfill(28 - places)


@dataclass
class Function:
    name: str
    parameters: dict[str, Kind]
    result: Kind | None
    is_recursive: bool
    cost: int = 1


@dataclass
class Scope:
    variables: dict[str, Kind]
    budget: int
    # Counters and depths: numbers that may be read but not written.
    constants: list[str] = field(default_factory=list)
    repeats: int = 1
    spent: int = 0

    def affords(self, cost: int) -> bool:
        return self.spent + cost * self.repeats <= self.budget


class Generator:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.functions: list[Function] = []
        self.scope = Scope(dict(GLOBALS), BUDGET)
        self.counters = 0
        # Each program has its own habits. One that does everything would never be narrowed.
        self.scales = rng.choice([[0], [0], [2], [0, 2], [0, 1, 2, 3], [0, 9, 14, 27]])
        self.edginess = rng.choice([0, 0.05, 0.3])
        self.division = rng.choice([0, 0, 0.15])
        self.rounding = rng.choice([0, 0, 0.2])
        self.dynamism = rng.choice([0, 0.1, 0.25])
        self.carelessness = rng.choice([0, 0, 0, 0.02])

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def one_of(self, *choices: tuple[float, Callable[[], str]]) -> str:
        return self.rng.choices([make for _, make in choices], [odds for odds, _ in choices])[0]()

    # Expressions

    def literal(self, may_be_huge: bool = True) -> str:
        scale = self.rng.choice(self.scales)
        coefficient = self.rng.randint(1, self.rng.choice([3, 12, 1000]) * 10**min(scale, 9))
        if may_be_huge and self.chance(self.edginess):
            coefficient = self.rng.choice(EDGES) + self.rng.choice([-300, -20, -1, 0, 1])
        elif may_be_huge and self.chance(0.08):
            coefficient = 0
        digits = str(coefficient).zfill(scale + 1)
        sign = "-" if self.chance(0.15) else ""
        return sign + (f"{digits[:-scale]}.{digits[-scale:]}" if scale else digits)

    def variable(self, kind: Kind) -> str:
        return self.rng.choice([name for name, its in self.scope.variables.items() if its is kind])

    def number(self, depth: int) -> str:
        if self.chance(self.carelessness):
            # The minus refuses a string, which `x + x` would double on each turn of a loop.
            return self.rng.choice([f"-({self.variable(Kind.ANY)})", FLEETING])
        if depth == 0:
            return self.one_of(
                (5, lambda: self.variable(Kind.NUMBER)),
                (3, self.literal),
                (3, lambda: self.rng.choice(self.scope.constants or ["1"])))
        inner = depth - 1
        return self.one_of(
            (3, lambda: self.number(0)),
            (4, lambda: f"{self.number(inner)} {self.rng.choice('+-')} {self.number(inner)}"),
            (1, lambda: f"({self.number(inner)}) * {self.literal(may_be_huge=False)}"),
            (0.2, lambda: f"{self.number(0)} * {self.number(0)}"),
            (10 * self.division, lambda: f"({self.number(inner)}) / {self.divisor()}"),
            (10 * self.rounding, lambda: self.rounded(inner)),
            (0.5, lambda: f"-({self.number(inner)})"),
            (0.4, lambda: f"(Give me the length of ({self.string(inner)}))"),
            (1.5, lambda: self.call_for(Kind.NUMBER)))

    def divisor(self) -> str:
        return self.one_of(
            (5, lambda: self.rng.choice(["1", "-1", "2", "3", "4", "10", "100", "0.5", "0.01"])),
            (2, lambda: self.literal(may_be_huge=False)),
            (0.3, lambda: self.number(0)))

    def rounded(self, depth: int) -> str:
        amount = self.number(depth)
        if self.chance(0.6):
            amount = f"({amount}) / {self.divisor()}"
        unit = self.rng.choice([TINY, TINY, unit_for(self.rng.choice([0, 2, 3, 8, 9, 20]))])
        return self.one_of(
            (2, lambda: f"({amount}) * {unit} / {unit}"),
            (1, lambda: f"(floor ({amount}))"))

    def string(self, depth: int) -> str:
        def quoted() -> str:
            return f'"{self.rng.choice(STRINGS)}"'

        if depth == 0:
            return self.variable(Kind.STRING) if self.chance(0.6) else quoted()
        inner = depth - 1
        start = self.rng.randint(0, 2)
        return self.one_of(
            (2, lambda: self.string(0)),
            (2, lambda: f"{self.string(inner)} + {quoted()}"),
            (1, lambda: f"{self.string(inner)} {self.rng.choice('+-')} {self.number(inner)}"),
            (1, lambda: f"{self.number(inner)} + {self.string(0)}"),
            (0.3, lambda: f"{self.string(0)} {self.rng.choice('*/')} {self.number(0)}"),
            (0.5, lambda: f"{quoted()} + {self.variable(Kind.ANY)}"),
            (0.3, lambda: f"{quoted()} + ({self.condition(inner)})"),
            (1, lambda: f'(Give me the part of with {self.string(0)} + "éxyz", {start}, 2.0)'),
            (0.5, lambda: f'(Give me the part of the string with "ab" + {self.string(0)}, 1, 2)'),
            (1, lambda: self.call_for(Kind.STRING)))

    def condition(self, depth: int) -> str:
        sign = self.rng.choice(["<", ">", "=", "is smaller than", "is larger than"])
        if depth == 0:
            return self.one_of(
                (1, lambda: self.variable(Kind.CONDITION)),
                (4, lambda: f"{self.number(0)} {sign} {self.number(0)}"))
        inner = depth - 1
        negation = self.rng.choice(["!", "It is not the case that "])
        return self.one_of(
            (3, lambda: self.condition(0)),
            (3, lambda: f"{self.number(depth)} {sign} {self.number(inner)}"),
            (1, lambda: f"{self.string(inner)} {sign} {self.string(inner)}"),
            (1, lambda: f"({negation}{self.condition(inner)})"),
            (0.5, lambda: f"({self.condition(inner)}) is the same as ({self.condition(inner)})"),
            (0.5, lambda: self.call_for(Kind.CONDITION)))

    def value(self, kind: Kind, depth: int) -> str:
        if kind is Kind.ANY:
            if depth > 0 and self.carelessness and self.chance(0.2):
                return f"{self.variable(Kind.ANY)} {self.rng.choice('+-*/')} {self.number(0)}"
            if depth > 0 and self.chance(0.3):
                return self.call_for(Kind.ANY) if self.chance(0.5) else self.variable(Kind.ANY)
            kind = self.rng.choice([Kind.NUMBER, Kind.NUMBER, Kind.STRING, Kind.CONDITION])
        make = {Kind.NUMBER: self.number, Kind.STRING: self.string, Kind.CONDITION: self.condition}
        return make[kind](depth)

    def call(self, function: Function, depth: str) -> str:
        arguments = {name: self.value(kind, 0) for name, kind in function.parameters.items()}
        if function.is_recursive:
            arguments["depth"] = depth
        written = list(arguments.values())
        if self.chance(0.2):
            written = [f"the {name} ({value})" for name, value in arguments.items()]
            self.rng.shuffle(written)
        return function.name + (" with " + ", ".join(written) if written else "")

    def affordable_call(self, functions: list[Function]) -> str | None:
        functions = [function for function in functions if self.scope.affords(function.cost)]
        if not functions:
            return None
        function = self.rng.choice(functions)
        self.scope.spent += function.cost * self.scope.repeats
        return self.call(function, self.rng.choice(["3", "2.5", "1"]))

    def call_for(self, kind: Kind) -> str:
        call = self.affordable_call([each for each in self.functions if each.result is kind])
        return f"({call or self.value(kind, 0)})"

    # Statements

    def assignment(self) -> str:
        name, kind = self.rng.choice(list(self.scope.variables.items()))
        return f"Let {name} be {self.value(kind, 2)}"

    def accumulation(self) -> str:
        name = self.variable(Kind.NUMBER)
        step = self.one_of(
            (4, lambda: f"{self.rng.choice('+-')} {self.number(1)}"),
            (1, lambda: f"* {self.rng.choice(['2', '3', '-2', '7', '1.5', '1.0'])} + 1"))
        return f"Let {name} be {name} {step}"

    def append(self) -> str:
        name = self.variable(Kind.STRING)
        return f"Let {name} be {name} + ({self.number(0)})"

    def report(self) -> str:
        shown = [self.value(self.rng.choice(list(Kind)), 1) for _ in range(self.rng.randint(1, 3))]
        return "Tell me " + ' + " " + '.join(f"({each})" for each in shown)

    def existence(self) -> str:
        name = self.variable(Kind.NUMBER)
        made = f"Let {FLEETING} be {self.number(1)}"
        return self.one_of(
            (3, lambda: made),
            (2, lambda: f"{made};\nLet {name} be {FLEETING} + 1;\nForget {FLEETING}"),
            (2, lambda: f"Let {FLEETING} exist;\n{made};\n{self.invocation()};\n"
                        f"Tell me {FLEETING}"),
            (1, lambda: f"Let {FLEETING} exist"),
            (0.4, lambda: f"Tell me {FLEETING}"),
            (0.3, lambda: f"Forget {FLEETING}"),
            (1, lambda: f"Forget {name};\nLet {name} be {self.literal()}"),
            (1, lambda: f"Let {name} exist;\nLet {name} be {self.literal()}"))

    def invocation(self) -> str:
        return self.affordable_call(self.functions) or self.report()

    def simple(self) -> str:
        self.scope.spent += self.scope.repeats
        return self.one_of(
            (4, self.assignment),
            (4, self.accumulation),
            (1, self.append),
            (2, self.report),
            (1.5, self.invocation),
            (0.3, lambda: f'Let {self.variable(Kind.NUMBER)} be Ask me for a number "n"'),
            (0.1, lambda: f'Let {self.variable(Kind.STRING)} be Ask me for a string "s"'),
            (10 * self.dynamism, self.existence))

    def loop(self, depth: int) -> str:
        scope = self.scope
        count = self.rng.choice([0, 2, 5, 12, 40])
        if not scope.affords(5 * count):
            return self.simple()
        self.counters += 1
        counter = f"i{self.counters}"
        step = self.rng.choice(["1", "1", "1", "0.25", "1.00"])
        limit = f"{count} * {step}" + (" + slack" if self.chance(0.5) else "")
        advance = f"Let {counter} be {counter} + {step}"

        outer_repeats = scope.repeats
        scope.repeats *= max(count, 1)
        scope.constants.append(counter)
        if self.chance(0.5):
            loop = f"While {counter} < {limit}...\n{advance};\n{self.sentence(depth - 1)}"
        else:
            loop = f"Do...\n{self.sentences(depth - 1)}{advance}.\n...Until {counter} > {limit}"
        scope.constants.pop()
        scope.repeats = outer_repeats
        return f"Let {counter} be 0;\n{loop}"

    def sentence(self, depth: int) -> str:
        """Without its full stop. An `If` or a loop takes the rest of it, and so comes last."""
        statements = [self.simple() for _ in range(self.rng.randint(0, 2))]
        name = self.variable(Kind.NUMBER)
        nests = depth > 0
        statements.append(self.one_of(
            (1, self.simple),
            (0.5, lambda: f"If {name} > {self.rng.choice(EDGES)},\nLet {name} be {self.literal()}"),
            (2 * nests, lambda: f"If {self.condition(2)},\n{self.sentence(depth - 1)}"),
            (2 * nests, lambda: self.loop(depth))))
        return ";\n".join(statements)

    def sentences(self, depth: int) -> str:
        return "".join(f"{self.sentence(depth)}.\n" for _ in range(self.rng.randint(1, 3)))

    # Declarations

    def declaration(self) -> str:
        kinds = [Kind.NUMBER] * 4 + list(Kind)
        names = self.rng.sample(["first", "second", "third"], self.rng.randint(0, 3))
        parameters = {name: self.rng.choice(kinds) for name in names}
        if self.chance(0.2):
            parameters["x"] = Kind.NUMBER
        result = self.rng.choice([*kinds, None, None])
        function = Function(f"step {'abcd'[len(self.functions)]}", parameters, result,
                            is_recursive=self.chance(0.4))

        main = self.scope
        calls = RECURSIVE_CALLS if function.is_recursive else 1
        self.scope = Scope({**GLOBALS, **parameters}, BUDGET // 20 // calls)
        body = self.function_body(function)
        function.cost = (self.scope.spent + 2) * calls
        self.scope = main
        self.functions.append(function)

        listed = ", ".join([*parameters, *["depth"] * function.is_recursive])
        header = ("How to know " if result else "How to ") + function.name
        return f"{header}{' with ' + listed if listed else ''}:\n{body}\n"

    def function_body(self, function: Function) -> str:
        kind = function.result
        if kind is None:
            if not function.is_recursive:
                return self.sentence(2) + "."
            recursion = self.call(function, "depth - 1")
            return f"{self.simple()};\nIf depth > 0,\n{recursion};\n{self.sentence(0)}."
        body = f"Let answer be {self.value(kind, 1)}.\n"
        self.scope.variables["answer"] = kind
        body += self.sentences(1)
        if function.is_recursive:
            count = self.rng.randint(1, 2) if kind is Kind.NUMBER else 1
            calls = [f"({self.call(function, 'depth - 1')})" for _ in range(count)]
            body += f"If depth > 0,\nLet answer be {' + '.join(calls)}.\n"
        return body + ("answer!" if self.chance(0.7) else f"({self.value(kind, 1)})!")

    def program(self) -> str:
        text = 'Let slack be Ask me for a number "zero".\n'
        text += f"Let {TINY} be {unit_for(self.rng.choice([0, 2]))}.\n{FLOOR}"
        for name, kind in GLOBALS.items():
            starts = {Kind.STRING: '"é"', Kind.CONDITION: "slack = 0"}
            asked = f'Ask me for a number "{name}"'
            start = starts.get(kind) or (asked if self.chance(0.6) else self.literal())
            text += f"Let {name} be {start}.\n"
        text += f"If slack {self.rng.choice('==>')} 0, Let {FLEETING} be 1.\n"
        text += "".join(self.declaration() for _ in range(self.rng.randint(0, 4)))
        for _ in range(self.rng.randint(1, 3)):
            text += f"{self.loop(3)}.\n{self.sentence(2)}.\n"
        return text + "".join(f"Tell me {name}.\n" for name in GLOBALS)

    def input_lines(self) -> list[str]:
        odd = ["7.", ".5", "1,234.50", "3-", "+0.000", "seven", "79228162514264337593543950335"]
        lines = [self.rng.choice(["0", "0", "0", "0.0"])]
        for _ in range(self.rng.choice([8, *[300] * 9])):
            lines.append(self.rng.choice(odd) if self.chance(0.02) else self.literal())
        return lines


def generate(rng: random.Random) -> tuple[str, bytes]:
    generator = Generator(rng)
    return generator.program(), "".join(f"{line}\n" for line in generator.input_lines()).encode()

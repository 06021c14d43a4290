"""Random Expressive programs, full of lists that share storage.

Lists are copied, nested, passed, returned and walked, and then changed through one of their
owners; every variable is printed at the end, so a change that shows through another owner is seen.
Operator calls are in parentheses, except in arithmetic and the last lines, which test the grouping.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass, field

LONGEST_LIST = 12
NUMBERS = [0, 1, 2, 3, 5, 7, 10, -1, -2, -9, 100, 16777217]
HUGE_NUMBERS = [2**63 - 1, -(2**63), 2**62, 2**31, -(2**32)]
FLOATS = ["0.0", "-0.0", "0.5", "1.5", "2.5", "-3.25", "0.1", "1e7", "9.0e9", "1048576.25", "1e-45"]
STRINGS = ['""', '"a"', '"ab"', '"héllo"', '"a longer piece of text"', '"\\x1F600\\t"']
ORDERS = ["less than", "greater than", "smaller than or equal to", "larger than or equal to"]

# Phrases of every shape, each of which gives a different number if it is grouped differently.
PHRASES = """A number equal to the twist of a number (n):
  The result is (3 times n plus 1) modulo 101.
A number equal to the twist of a number (m) and a number (n):
  The result is (5 times m minus n) modulo 103.
A number equal to a number (n) turned:
  The result is (7 times n plus 2) modulo 107.
A number equal to a number (m) mixed with a number (n):
  The result is (11 times m plus n) modulo 109.
A number equal to a float (x) mixed with a number (n):
  The result is 1000 minus n."""


@dataclass(frozen=True)
class Type:
    base: str
    depth: int = 0

    @property
    def element(self) -> "Type":
        return Type(self.base, self.depth - 1)

    @property
    def listed(self) -> "Type":
        return Type(self.base, self.depth + 1)

    def __str__(self) -> str:
        if self.depth == 0:
            return self.base
        return f"list of {'lists of ' * (self.depth - 1)}{self.base}s"


NUMBER, FLOAT, BOOLEAN, CHAR = Type("number"), Type("float"), Type("boolean"), Type("char")
STRING = CHAR.listed
LISTS = [NUMBER.listed, NUMBER.listed, NUMBER.listed.listed, Type("number", 3), FLOAT.listed,
         Type("float", 2), BOOLEAN.listed, STRING, STRING.listed]


@dataclass
class Title:
    name: str
    parameters: list[Type]
    result: Type | None

    def words(self, gaps: list[str]) -> str:
        return f"{self.name} using " + " besides ".join(gaps)


@dataclass
class Function:
    """Writes one body. Its first parameter is the fuel that bounds its recursion."""

    rng: random.Random
    titles: list[Title]
    own: Title | None
    variables: dict[str, Type] = field(default_factory=dict)
    lines: list[str] = field(default_factory=list)
    indent: int = 1
    names_used: int = 0
    calls_left: int = 3

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def one_of(self, makers: list[Callable[[], str]]) -> str:
        return self.rng.choice(makers)()

    def say(self, sentence: str) -> None:
        self.lines.append("  " * self.indent + sentence[0].upper() + sentence[1:])

    def new_name(self) -> str:
        self.names_used += 1
        return "v" + "".join(chr(ord("a") + int(digit)) for digit in str(self.names_used))

    def named(self, kind: Type) -> list[str]:
        return [name for name, each in self.variables.items() if each == kind]

    def tables(self) -> list[str]:
        return [name for name, kind in self.variables.items() if kind.depth > 1]

    def any_type(self) -> Type:
        return self.rng.choice([NUMBER, NUMBER, FLOAT, BOOLEAN, *self.variables.values()])

    def list_type(self) -> Type:
        return self.rng.choice([STRING, *(kind for kind in self.variables.values() if kind.depth)])

    # Values

    def atom(self, kind: Type) -> str:
        names = self.named(kind)
        if names and (self.chance(0.7) or (kind.depth and kind != STRING)):
            return self.rng.choice(names)
        if kind == NUMBER:
            return str(self.rng.choice(HUGE_NUMBERS if self.chance(0.01) else NUMBERS))
        literals = {FLOAT: FLOATS, STRING: STRINGS, BOOLEAN: ["true", "false"],
                    CHAR: ["'a'", "'z'", "'é'"]}
        return self.rng.choice(literals[kind])

    def position(self, items: str) -> str:
        if self.chance(0.01):
            return self.atom(NUMBER)
        return f"({self.atom(NUMBER)} modulo (the length of {items}))"

    def fitting(self, kind: Type, depth: int) -> str:
        """A value of this type, or of one that widens to it."""
        narrow = Type("number", kind.depth)
        if kind.base == "float" and self.named(narrow) and self.chance(0.2):
            kind = narrow
        return self.value(kind, depth)

    def call(self, title: Title, depth: int) -> str:
        self.calls_left -= 1
        fuel = "(fuel minus 1)" if self.own else "2"
        return title.words([fuel, *(self.fitting(kind, depth) for kind in title.parameters)])

    def callable_titles(self, result: Type | None) -> list[Title]:
        return [title for title in self.titles if title.result == result and self.calls_left > 0
                and all(self.named(kind) for kind in title.parameters if kind.depth)]

    def value(self, kind: Type, depth: int = 2) -> str:
        if depth == 0 or self.chance(0.25):
            return self.atom(kind)
        if (titles := self.callable_titles(kind)) and self.chance(0.3):
            return f"({self.call(self.rng.choice(titles), depth - 1)})"
        if self.named(kind.listed) and self.chance(0.3):
            items = self.rng.choice(self.named(kind.listed))
            return f"(the item of {items} near {self.atom(NUMBER)} else {self.atom(kind)})"
        if kind == CHAR:
            return self.atom(kind)
        makers = {NUMBER: self.number, FLOAT: self.real, BOOLEAN: self.condition}
        words = makers[kind](depth - 1) if kind in makers else self.longer_list(kind, depth - 1)
        return f"({words})"

    def arithmetic(self, kind: Type, operators: list[str], depth: int) -> str:
        words = self.value(kind, depth)
        for _ in range(self.rng.randint(1, 3)):
            words += f" {self.rng.choice(operators)} {self.fitting(kind, depth)}"
        return words

    def loose_words(self, depth: int) -> str:
        """A number with no parentheses in it, which has many readings."""
        if depth == 0 or self.chance(0.15):
            return str(self.rng.randint(1, 9))
        shape = self.rng.choice([
            "{} plus {}", "{} minus {}", "{} times {}", "{} mixed with {}", "{} turned",
            "the twist of {}", "the twist of {} and {}", "the absolute value of {}",
            "{} divided by 2 mixed with {}", "the length of the list from 1 to {} modulo 9"])
        return shape.format(self.loose_words(depth - 1), self.loose_words(depth - 1))

    def number(self, depth: int) -> str:
        divisor = self.atom(NUMBER) if self.chance(0.03) else self.rng.choice([2, 7, -3, -1, 64])
        rounding = self.rng.choice(["{} rounded", "{} truncated", "the floor of {}",
                                    "the ceiling of {}"])
        return self.one_of([
            lambda: f"({self.arithmetic(NUMBER, ['plus', 'minus', 'times'], depth)}) modulo 1009",
            lambda: self.arithmetic(NUMBER, ["plus", "minus"], depth),
            lambda: f"{self.value(NUMBER, depth)} modulo {divisor}",
            lambda: f"the quotient of {self.value(NUMBER, depth)} and {divisor}",
            lambda: f"the absolute value of {self.value(NUMBER, depth)}",
            lambda: f"the length of {self.value(self.list_type(), depth)}",
            lambda: rounding.format(self.atom(FLOAT) if self.chance(0.2)
                                    else f"({self.atom(NUMBER)} divided by 4)"),
        ])

    def real(self, depth: int) -> str:
        if self.chance(0.2):
            formula = self.rng.choice(["square root", "absolute value"])
            return f"the {formula} of {self.value(FLOAT, depth)}"
        return self.arithmetic(FLOAT, ["plus", "minus", "times", "divided by"], depth)

    def condition(self, depth: int) -> str:
        def compare(kind: Type, relations: list[str]) -> str:
            relation = self.rng.choice(relations)
            return f"{self.value(kind, depth)} is {relation} {self.fitting(kind, depth)}"

        items = self.list_type()
        return self.one_of([
            lambda: compare(self.rng.choice([NUMBER, NUMBER, FLOAT, CHAR, STRING]), ORDERS),
            lambda: compare(self.any_type(), ["equal to", "not equal to"]),
            lambda: f"{self.value(items, depth)} contains {self.fitting(items.element, depth)}",
            lambda: f"{self.value(items, depth)} is {self.rng.choice(['', 'not '])}empty",
            lambda: f"not {self.value(BOOLEAN, depth)}",
            lambda: self.arithmetic(BOOLEAN, ["and", "or"], depth),
        ])

    def longer_list(self, kind: Type, depth: int) -> str:
        if kind == STRING and self.chance(0.4):
            shown = self.rng.choice([NUMBER, FLOAT, BOOLEAN, CHAR])
            return f"{self.value(shown, depth)} as a string"
        if kind == NUMBER.listed and self.chance(0.2):
            return f"the list from {self.rng.randint(-1, 3)} to ({self.atom(NUMBER)} modulo 6)"
        items = self.value(kind, depth)
        if self.chance(0.5):
            return f"{items} appended to {self.fitting(kind, depth)}"
        return f"{items} with {self.fitting(kind.element, depth)} added at the end"

    def whole_value(self, kind: Type) -> str:
        if not kind.depth or ((self.named(kind) or kind == STRING) and self.chance(0.8)):
            return self.value(kind)
        items = [self.fitting(kind.element, 1) for _ in range(self.rng.choice([0, 1, 2, 3, 5]))]
        if len(items) > 1:
            items[-1] = f"and {items[-1]}"
        return f"a {kind}" + (" containing " + ", ".join(items) if items else "")

    # Sentences

    def declare(self, kind: Type) -> None:
        if kind.depth > 1 and not self.named(kind.element):
            self.declare(kind.element)
        names = [self.new_name() for _ in range(self.rng.choice([1, 1, 2]))]
        self.say(f"let {', and '.join(names)} be {self.whole_value(kind)}.")
        self.variables.update(dict.fromkeys(names, kind))

    def trim(self, place: str) -> None:
        self.say(f"while the length of {place} is larger than {LONGEST_LIST}, "
                 f"remove the last element from {place}.")

    def assign(self) -> None:
        name, kind = self.rng.choice(list(self.variables.items()))
        self.say(f"let {name} be {self.whole_value(kind)}.")
        if kind.depth:
            self.trim(name)

    def change(self) -> None:
        """Changes a variable, or an element at some depth, inside tests that it is there."""
        place, kind = self.rng.choice(list(self.variables.items()))
        indent, sibling = self.indent, self.rng.choice(self.named(kind))
        while kind.depth and self.chance(0.6):
            self.say(f"if {place} is not empty:")
            self.indent += 1
            sibling, place = (f"(the element of {place} at {self.position(place)})" for _ in "ab")
            kind = kind.element
        options: list[Callable[[], str]]
        options = [lambda: f"set {place} to {self.fitting(kind, 2)}",
                   lambda: f"swap {place} with {self.rng.choice([sibling, *self.named(kind)])}"]
        if kind in (NUMBER, FLOAT):
            options += [lambda: f"add {self.fitting(kind, 1)} to {place}",
                        lambda: f"subtract {self.fitting(kind, 1)} from {place}",
                        lambda: f"{'divide' if kind == FLOAT else 'multiply'} {place} by -2"]
        if kind.depth:
            removed = self.rng.choice(["last element", f"element at {self.position(place)}"])
            options += [lambda: f"add {self.fitting(kind.element, 1)} at the end of {place}",
                        lambda: f"append {self.rng.choice([sibling, self.atom(kind)])} to {place}",
                        lambda: f"if {place} is not empty, remove the {removed} from {place}"]
        self.say(self.one_of(options) + ".")
        self.indent = indent
        if kind.depth and "element" not in place:
            self.trim(place)

    def fill_row(self) -> None:
        """A loop that stays on one row of a table, which others may share before or during it."""
        row = self.rng.choice(self.tables())
        kind, indent, column = self.variables[row], self.indent, self.new_name()
        while kind.depth > 1:
            position = self.rng.randrange(2)
            self.say(f"if the length of {row} is larger than {position}:")
            self.indent += 1
            row, kind = f"(the element of {row} at {position})", kind.element
        self.say(f"for each {column} in the list from 0 to the length of {row} minus 1:")
        self.indent += 1
        self.say(f"set the element of {row} at {column} to {self.value(kind.element, 1)}.")
        if self.named(kind) and self.chance(0.3):
            self.say(f"let {self.rng.choice(self.named(kind))} be {row}.")
        self.indent = indent

    def block(self, depth: int, iterator: dict[str, Type] | None = None) -> None:
        outer = dict(self.variables)
        self.variables.update(iterator or {})
        self.indent += 1
        for _ in range(self.rng.randint(1, 4)):
            self.sentence(depth)
        if self.own and self.own.result and self.chance(0.15):
            self.say(f"the result is {self.whole_value(self.own.result)}.")
        self.indent -= 1
        # Now and then a variable is used although its Let may not have run.
        if iterator or self.chance(0.95):
            self.variables = outer

    def control(self, depth: int) -> None:
        name, form = self.new_name(), self.rng.randrange(4)
        if form == 0:
            self.say(f"if {self.condition(1)}:")
            self.block(depth)
            if self.chance(0.5):
                self.say("otherwise:")
                self.block(depth)
        elif form == 1:
            self.say(f"for each {name} in the list from 0 to {self.atom(NUMBER)} modulo 5:")
            self.block(depth, {name: NUMBER})
        elif form == 2:
            kind = self.list_type()
            self.say(f"for each {name} in {self.value(kind, self.rng.randrange(2))}:")
            self.block(min(depth, 1), {name: kind.element})
        else:
            self.say(f"let {name} be 0.")
            self.say(f"until {name} is equal to 3:")
            self.lines.append("  " * (self.indent + 1) + f"Add 1 to {name}.")
            self.block(depth)

    def sentence(self, depth: int) -> None:
        roll = self.rng.random()
        if roll < 0.25 and depth:
            self.control(depth - 1)
        elif roll < 0.35:
            self.declare(self.any_type())
        elif roll < 0.5:
            self.assign()
        elif roll < 0.6 and self.tables():
            self.fill_row()
        elif roll < 0.85:
            self.change()
        elif (titles := self.callable_titles(None)) and self.chance(0.5):
            self.say(self.call(self.rng.choice(titles), 1) + ".")
        else:
            self.say(f"print {self.value(self.any_type())} in a line.")

    def print_variables(self) -> None:
        for name in self.variables:
            self.say(f"print {name} in a line.")


def write_title(rng: random.Random, title: Title, titles: list[Title], kinds: list[Type]) -> str:
    body = Function(rng, [], title, calls_left=1)
    for kind in kinds:
        body.declare(kind)
    gaps = ["a number (fuel)"]
    for kind in title.parameters:
        name = body.new_name()
        body.variables[name] = kind
        gaps.append(f"a {kind} ({name})")
    body.say("if fuel is larger than 0:")
    body.titles = titles
    body.block(1)
    body.titles = []
    body.sentence(1)
    if title.result:
        body.say(f"the result is {body.whole_value(title.result)}.")
    else:
        body.print_variables()
    opening = f"A {title.result} equal to" if title.result else "To"
    return "\n".join([f"{opening} {title.words(gaps)}:", *body.lines])


def write_item_title(kind: Type) -> str:
    """One overload of a phrase that gives an element without ever failing."""
    return (f"A {kind.element} equal to the item of a {kind} (L) near a number (i) "
            f"else a {kind.element} (spare):\n  If L is empty, the result is spare.\n"
            "  The result is the element of L at (i modulo the length of L).")


def generate(rng: random.Random) -> tuple[str, bytes]:
    kinds = rng.sample(LISTS, 2)
    every = [NUMBER, FLOAT, *kinds, *kinds]
    titles = [Title(f"deed-{letter}", rng.choices(every, k=rng.randint(1, 2)),
                    rng.choice([None, *every])) for letter in "abc"[:rng.randint(1, 3)]]

    run = Function(rng, titles, None)
    for kind in (NUMBER, NUMBER, FLOAT, STRING):
        name = run.new_name()
        run.say(f"let {name} be an input {'string' if kind == STRING else kind}.")
        run.variables[name] = kind
    for kind in kinds:
        run.declare(kind)
    for _ in range(rng.randint(4, 9)):
        run.sentence(2)
    run.print_variables()
    for _ in range(2):
        run.say(f"print {run.loose_words(3)} in a line.")

    definitions = [PHRASES, "\n".join(["To run:", *run.lines])]
    definitions += [write_title(rng, title, titles, kinds) for title in titles]
    listed = {Type(kind.base, depth) for kind in [STRING, *kinds]
              for depth in range(1, kind.depth + 1)}
    definitions += [write_item_title(kind) for kind in sorted(listed, key=str)]
    stdin = [rng.choice(NUMBERS), rng.randint(-50, 50), rng.choice(FLOATS), "ünï"]
    return "\n\n".join(definitions) + "\n", "".join(f"{line}\n" for line in stdin).encode()

"""Random EPL programs, full of references that overlap and of errors that are rolled back.

A title calls only earlier ones, or itself with less fuel. Lists are kept short, and the work of
each call is estimated, so that every program ends soon.
"""

import random
from dataclasses import dataclass, field, replace

WHOLE, NUMBER, BOOLEAN, CHARACTER = "whole number", "number", "boolean", "character"
STRING, ROW, REALS = "string", "list of whole numbers", "list of numbers"
TABLE = "list of lists of whole numbers"
ELEMENTS = {STRING: CHARACTER, ROW: WHOLE, REALS: NUMBER, TABLE: ROW}
LISTS = {element: whole for whole, element in ELEMENTS.items()}
TYPES = [WHOLE] * 4 + [ROW] * 4 + [TABLE] * 3 + [NUMBER, REALS, STRING, BOOLEAN, CHARACTER]
LONGEST = 6
MOST_WORK = 1500
JOINTS = ["with", "from", "onto", "by", "under"]

START = """\
A whole number equal to the tick of a reference to a whole number (clock):
  Add 1 to clock.
  Return clock module 2.

To run:
  Let count, and spare be 1.
  Let ratio be a number equal to an input whole number.
  Let flag be true.
  Let letter be 'q'.
  Let text be "Añb".
  Let row be the list from 1 to 4.
  Let other be a list of whole numbers containing 7, 0, -2, and 1.
  Let reals be a list of numbers containing 0.5, and 2.
  Let table be a list of lists of whole numbers containing row, other, and the list from 0 to 2.
"""
VARIABLES = {"count": WHOLE, "spare": WHOLE, "ratio": NUMBER, "flag": BOOLEAN, "letter": CHARACTER,
             "text": STRING, "row": ROW, "other": ROW, "reals": REALS, "table": TABLE}


@dataclass(frozen=True)
class Variable:
    name: str
    type: str
    root: str
    may_change: bool = True


@dataclass
class Title:
    word: str
    parameters: list[tuple[str, bool]]  # the type, and whether it is a reference
    result: str | None
    work: int = 0


@dataclass(frozen=True)
class Context:
    variables: list[Variable]
    title: Title
    passes: int = 1
    in_loop: bool = False
    callees: list[Title] = field(default_factory=list)


class Writer:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.names = 0
        self.has_reals = rng.random() < 0.4
        self.eaches = 0  # how many more the sentence being written may have
        self.is_series = False

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def name(self) -> str:
        self.names += 1
        return "v" + "".join(chr(ord("k") + int(digit)) for digit in str(self.names))

    def position(self, at: Context) -> str:
        if self.chance(0.8):
            return self.rng.choice("0000111" if self.chance(0.9) else "25")
        clock = self.place(at, WHOLE, 2)
        if clock and self.chance(0.5):
            return f"(the tick of ({clock}))"
        return f"(({self.value(at, WHOLE, 0)}) module 2)"

    def place(self, at: Context, kind: str, depth: int = 0, to_change: bool = True) -> str | None:
        names = [each.name for each in at.variables
                 if each.type == kind and (each.may_change or not to_change)]
        if kind in LISTS and depth < 2 and (not names or self.chance(0.55)):
            if outer := self.place(at, LISTS[kind], depth + 1, to_change):
                if self.eaches and self.chance(0.6):
                    self.eaches -= 1
                    return f"each {self.rng.choice(['element', kind])} in ({outer})"
                return f"the element of ({outer}) at {self.position(at)}"
        return self.rng.choice(names) if names else None

    def constant(self, kind: str) -> str:
        if kind == WHOLE and self.chance(0.02):
            return "4611686018427387904"
        return self.rng.choice({
            WHOLE: ["0", "1", "2", "3", "-1", "7"], NUMBER: ["0.5", "-2.25", "3", "1.0e3"],
            BOOLEAN: ["true", "false"], CHARACTER: ["'x'", "'É'", "'ж'"], STRING: ['"ab"', '""'],
            ROW: ["the list from 1 to 3", "the list from 2 to 3"], REALS: ["the list from 0 to 1"],
        }[kind])

    def value(self, at: Context, kind: str, depth: int = 2) -> str:
        operators = [each for each in at.callees if each.result == kind]
        if depth and operators and self.chance(0.25):
            if call := self.call(at, self.rng.choice(operators)):
                return call
        if depth and self.chance(0.55):
            return self.fill(at, self.rng.choice(self.operators(kind)), depth - 1) or ""
        if self.eaches and kind == WHOLE and self.chance(0.2):
            self.eaches -= 1
            return "each whole number in (the list from 0 to 2)"
        place = self.place(at, kind, to_change=False)
        return place if place and (kind == TABLE or self.chance(0.75)) else self.constant(kind)

    def operators(self, kind: str) -> list[str]:
        if kind in ELEMENTS:
            own, item = f"<{kind}>", f"<{ELEMENTS[kind]}>"
            return [f"the first 5 elements of ({own} appended to {own})",
                    f"the last 5 elements in ({own} prepended to {own})",
                    f"the last 5 elements of ({own} with {item} added at 1)",
                    f"the first 5 elements of ({own} with {item} added at the beginning)",
                    f"{own} without its last element", f"{own} without its first 1 elements",
                    f"{own} without the first apparition of {item}"]
        whole, number = f"<{WHOLE}>", f"<{NUMBER}>"
        return {
            WHOLE: [f"{whole} plus {whole} times {whole}", f"{whole} minus {whole}",
                    f"{whole} module 5", f"the quotient of {whole} and {whole}",
                    f"the length of <{ROW}>", f"the index of {whole} in <{ROW}>",
                    f"{number} rounded", f"the absolute value of {whole}",
                    f"{whole} raised to the power of 2", "an input whole number",
                    f"the element of <{ROW}> at 0"],
            NUMBER: [f"{number} plus {whole}", f"{number} times {number}",
                     f"{whole} divided by {number}", f"the square root of {number}"],
            BOOLEAN: [f"{number} is less than {whole}", f"<{ROW}> contains {number}",
                      f"<{BOOLEAN}> and not <{BOOLEAN}>", f"<{BOOLEAN}> or <{BOOLEAN}>",
                      f"<{ROW}> is equal to <{REALS}>", f"{whole} is greater than {whole}"],
            CHARACTER: [f"<{CHARACTER}> in uppercase", f"<{CHARACTER}> in lowercase"],
        }[kind]

    def fill(self, at: Context, form: str, depth: int) -> str | None:
        """<TYPE> stands for a value and <&TYPE> for a place, of which there may be none."""
        words = ""
        for piece in form.split("<"):
            kind, is_gap, rest = piece.partition(">")
            if not is_gap:
                words += piece
            elif not kind.startswith("&"):
                words += f"({self.value(at, kind, depth)}){rest}"
            elif place := self.place(at, kind[1:]):
                words += f"({place}){rest}"
            else:
                return None
        return words

    def call(self, at: Context, callee: Title) -> str | None:
        work = callee.work * at.passes * (LONGEST**2 if self.is_series else 1)
        if at.title.work + work > MOST_WORK:
            return None
        at.title.work += work
        gaps = (f"{joint} <{'&' * is_reference}{kind}>"
                for joint, (kind, is_reference) in zip(JOINTS, callee.parameters))
        return self.fill(at, f"{callee.word} 2 {' '.join(gaps)}", 1)

    def change(self, at: Context) -> str | None:
        kind = self.rng.choice(TYPES)
        place, value = f"<&{kind}>", f"<{kind}>"
        forms = [f"set {place} to {value}", f"swap {place} with {place}"]
        if kind in ELEMENTS:
            item = f"<{ELEMENTS[kind]}>"
            forms += [f"add {item} at the end of {place}", f"add {item} to {place} at 1"] * 2 + [
                f"add {item} at the beginning of {place}",
                f"append (the last 3 elements of {value}) to {place}",
                f"prepend (the first 3 elements of {value}) to {place}",
                f"remove the first element from {place}",
                f"remove the last element from {place}", f"remove the element at 1 from {place}",
                f"remove the last 2 elements from {place}", f"empty out {place}",
                f"leave only the last 2 elements in {place}",
                f"remove the first apparition of {item} from {place}",
                f"remove all apparitions of {item} from {place}",
                f"remove the elements in {value} from {place}"]
        elif kind in (WHOLE, NUMBER):
            forms += [f"add {value} to {place}"] * 4 + [
                f"subtract {value} from {place}", f"multiply {place} by {value}",
                f"quotient {place} by 2", f"round {place} up", f"read a whole number into {place}"]
            forms += [f"divide {place} by {value}", f"add 0.5 to {place}"] * self.has_reals
        else:
            forms += [f"negate {place}" if kind == BOOLEAN else f"transform {place} to uppercase"]
        return self.fill(at, self.rng.choice(forms), 1)

    def simple(self, at: Context, depth: int = 1) -> str:
        at.title.work += at.passes
        roll = self.rng.random()
        self.allow_each(0)
        if depth and roll < 0.08:
            return f"attempt to {self.simple(at, depth - 1)}"
        if depth and roll < 0.2:
            leave = f"return {self.value(at, at.title.result, 1)}" if at.title.result else "exit"
            ways = ["throw an error because it is so"] * 3 + ["stop the loop"] * at.in_loop
            way = self.rng.choice(ways + [leave] * (at.title.word != "run"))
            return f"when {self.value(at, BOOLEAN)}, {way}"
        self.allow_each(2 if self.chance(0.25) else 0)
        procedures = [each for each in at.callees if not each.result]
        if roll < 0.6 and procedures:
            sentence = self.call(at, self.rng.choice(procedures))
        else:
            sentence = self.change(at) if roll < 0.92 else None
        sentence = sentence or f"print {self.value(at, self.rng.choice(TYPES), 1)} in a line"
        self.allow_each(0)
        return sentence

    def allow_each(self, count: int) -> None:
        self.eaches = count
        self.is_series = count > 0

    def block(self, at: Context, depth: int, length: int) -> list[str]:
        lines = []
        at = replace(at, variables=list(at.variables))
        for _ in range(length):
            lines += self.sentence(at, depth)
        return ["  " + line for line in lines]

    def sentence(self, at: Context, depth: int) -> list[str]:
        def inner(context: Context = at) -> list[str]:
            return self.block(context, depth - 1, self.rng.randint(1, 3))

        roll = self.rng.random() if depth else 1
        if roll < 0.15:
            doom = ["  Throw an error because of fate."] * self.chance(0.4)
            return ["Try to:", *inner(), *doom, "In case of error:", *inner()]
        if roll < 0.23:
            return ["Attempt to:", *inner()]
        if roll < 0.3:
            return [f"If {self.value(at, BOOLEAN)}:", *inner(), "Otherwise:", *inner()]
        if roll < 0.42 and at.passes <= LONGEST:
            header, body = self.loop(at)
            return [header, *inner(body)]
        if self.chance(0.12):
            return [self.let(at)]
        sentence = self.simple(at)
        grows = any(words in sentence for words in ("pend (", "at the", ") at 1"))
        grown = [each for each in at.variables if grows and f"({each.name})" in sentence]
        trims = [f"Leave the first {LONGEST} elements in {'each element in ' * level}{each.name}."
                 for each in grown if each.type in ELEMENTS and each.may_change
                 for level in range(1 + (each.type == TABLE))]
        return [f"{sentence[0].upper()}{sentence[1:]}.", *trims]

    def let(self, at: Context) -> str:
        name, kind = self.name(), self.rng.choice(TYPES)
        value = f"equal to {self.value(at, kind)}"
        if kind in ELEMENTS and self.chance(0.4):
            self.allow_each(1)
            value = self.fill(at, f"containing <{ELEMENTS[kind]}>, and <{ELEMENTS[kind]}>", 1) or ""
            self.allow_each(0)
        at.variables.append(Variable(name, kind, name))
        return f"Let {name} be a {kind} {value}."

    def loop(self, at: Context) -> tuple[str, Context]:
        """A loop may change its iterator or its list, but not both."""
        walked = self.rng.choice([each for each in at.variables if each.type in ELEMENTS])
        words, kind, variables = walked.name, ELEMENTS[walked.type], at.variables
        if kind == ROW and self.chance(0.4):
            words, kind = f"the element of {words} at {self.position(at)}", WHOLE
        iterator = Variable(self.name(), kind, walked.root, walked.may_change and self.chance(0.6))
        if self.chance(0.2):
            words, iterator = f"the first 3 elements of ({words})", replace(iterator, root="")
        elif iterator.may_change:
            variables = [replace(each, may_change=False) if each.root == walked.root else each
                         for each in variables]
        body = replace(at, variables=[*variables, iterator], passes=at.passes * LONGEST,
                       in_loop=True)
        return f"For each {kind} ({iterator.name}) in {words}:", body

    def title(self, callees: list[Title]) -> tuple[Title, list[str]]:
        parameters = [(TABLE, self.chance(0.8))]
        parameters += [(self.rng.choice(TYPES), self.chance(0.8))
                       for _ in range(self.rng.randint(1, 3))]
        self.rng.shuffle(parameters)
        title = Title(self.name(), parameters, self.rng.choice([None, None, WHOLE, ROW]))
        names = [self.name() for _ in parameters]
        at = Context([Variable(name, kind, name) for name, (kind, _) in zip(names, parameters)],
                     title, callees=callees)
        gaps = " ".join(f"{joint} a {'reference to a ' * is_reference}{kind} ({name})"
                        for joint, name, (kind, is_reference) in zip(JOINTS, names, parameters))
        opening = f"A {title.result} equal to" if title.result else "To"
        lines = [f"{opening} {title.word} a whole number (fuel) {gaps}:",
                 *self.block(at, 2, self.rng.randint(2, 4))]
        recurses = not title.result and self.chance(0.4)
        if recurses and (again := self.call(at, replace(title, work=0))):
            again = again.replace(" 2 ", " fuel minus 1 ", 1)
            lines += [f"  When fuel is greater than 0, {again}.", *self.block(at, 1, 1)]
            title.work *= 3
        if title.result:
            lines.append(f"  Return {self.value(at, title.result, 1)}.")
        return title, [*lines, ""]

    def episode(self, at: Context) -> list[str]:
        at.title.work = 0
        if self.chance(0.06):  # More changes than a journal keeps.
            busy = replace(at, passes=MOST_WORK, callees=[])
            steps = [f"    {self.rng.choice(['Attempt to swap', 'Swap'])} "
                     f"({self.place(busy, kind)}) with ({self.place(busy, kind)})."
                     for kind in (WHOLE, ROW, WHOLE)]
            body = ["  For each whole number in the list from 1 to 300:", *steps,
                    *["  Throw an error because it is long."] * self.chance(0.7)]
        else:
            body = self.block(at, 2, self.rng.randint(1, 3))
        if self.chance(0.1):
            return ["When true:", *body]
        return ["Try to:", *body, "In case of error:", '  Print "undone" in a line.']


def generate(rng: random.Random) -> tuple[str, bytes]:
    writer = Writer(rng)
    titles: list[Title] = []
    lines: list[str] = []
    for _ in range(rng.randint(2, 5)):
        title, text = writer.title(list(titles))
        titles.append(title)
        lines += text
    at = Context([Variable(name, kind, name) for name, kind in VARIABLES.items()],
                 Title("run", [], None), callees=titles)
    lines.append(START.rstrip("\n"))
    for _ in range(rng.randint(4, 9)):
        state = [f"Print {name}." for name in VARIABLES] + ["Print an empty line."]
        lines += ["  " + line for line in writer.episode(at) + state]
    answers = ["2", *(rng.choice(["0", "1", "1", "-3", "12", "x"]) for _ in range(30))]
    return "\n".join(lines) + "\n", "\n".join(answers).encode()

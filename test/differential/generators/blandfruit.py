"""Blandfruit programs, aimed at the flow analysis.

Variables differ in form by path, numerals are joined and meet text that only looks like them,
integers cross 2^63, the working space outlives its sources, and jumps land in arguments and before
the start.
A jump that lands anywhere may loop for ever, so each draft is rehearsed before it is accepted.
"""

import random
import re
from dataclasses import dataclass

OFFSET_WIDTH = 6
MAX_STEPS = 6000
MAX_LENGTH = 3000

NUMBERS = ["a", "b", "c", "é"]
STRINGS = ["s", "t", "", " s"]
# These may be undefined, and hold anything.
STRAYS = ["p", "q"]
PLAIN_INTEGERS = ["0", "0", "1", "2", "3", "9", "10", "-1", "-2", "99"] + [
    str(sign * (edge + step))
    for sign in (1, -1) for edge in (2**63, 10**19) for step in (-2, -1, 0, 1)
]
ODD_INTEGERS = ["00", "-0", "+1", " 2", "007", "1_0", "-٣", "9" * 70, "0" * 70 + "1"]
# Joined, some of these just fit 64 bits, or just pass the eight digits that arithmetic can add.
PARTS = ["0", "1", "7", "8", "9", "10", "100", "-1", "9999", "10000", "99999999", "100000000",
         "92233720368", "54775807", "54775808", "922337203685477580", str(2**63)]
WORDS = ["", "-", "0", "1", "ab", "a", "b", "\n", "é😀", ">:*", "long " * 15]


@dataclass(frozen=True)
class Label:
    number: int


@dataclass(frozen=True)
class Jump:
    """An `@` or an `x`, whose offsets are filled in last."""

    head: str
    targets: tuple[Label, ...]
    in_tail: bool = False
    slip: int = 0


Code = list[str | Label | Jump]


def assemble(code: Code) -> str:
    places: dict[Label, int] = {}
    size = 0
    for item in code:
        if isinstance(item, Label):
            places[item] = size
        elif isinstance(item, Jump):
            size += len(item.head) + len(item.targets) * (OFFSET_WIDTH + 1)
        else:
            size += len(item)
    text = ""
    for item in code:
        if isinstance(item, str):
            text += item
        elif isinstance(item, Jump):
            origin = len(text) + size * item.in_tail - item.slip
            text += item.head + "".join(
                f"{places[target] - origin:0{OFFSET_WIDTH}}." for target in item.targets)
    return text


class Writer:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.labels = 0
        self.recklessness = rng.choice([0, 0, 0.02, 0.1])

    def label(self) -> Label:
        self.labels += 1
        return Label(self.labels)

    def dares(self) -> bool:
        return self.rng.random() < self.recklessness

    def name(self, *pools: list[str]) -> str:
        return self.rng.choice(STRAYS if self.dares() else self.rng.choice(pools))

    def integer(self) -> str:
        return self.rng.choice(ODD_INTEGERS if self.rng.random() < 0.2 else PLAIN_INTEGERS)

    def recall(self, name: str) -> str:
        return f"^{name}." if name in STRINGS or self.dares() else f"`{name}.^{name}."

    def piece(self) -> str:
        return self.rng.choice([
            f'"{self.rng.choice(WORDS)}.', f'"{self.integer()}.', self.rng.choice("<:"),
            self.recall(self.name(NUMBERS)), self.recall(self.name(NUMBERS, STRINGS))])

    def fill(self) -> str:
        pieces = "".join(self.piece() for _ in range(self.rng.choice([0, 1, 1, 1, 1, 2, 3, 8])))
        return self.rng.choice(["*", "*", ""]) + pieces

    def simple(self) -> str:
        number, string = self.name(NUMBERS), self.name(STRINGS)
        anything, stray = self.name(NUMBERS, STRINGS), self.rng.choice(STRAYS)
        steps = "".join(f"{self.rng.choice('++-')}{number}." for _ in range(self.rng.randint(1, 3)))
        return self.rng.choice([
            f"#{number}.{steps}", f"#{number}.{steps}`{number}.", f"#{number}.", f"`{anything}.",
            f'_{number}.*"{self.integer()}.v{number}.', f'`{number}.*"1.v{number}.',
            f"*{self.recall(self.name(NUMBERS))}_{number}.v{number}.",
            f"{self.fill()}v{string}.", f"{self.fill()}_{string}.v{string}.", f"_{string}.",
            f"*{self.recall(anything)}{self.piece()}_{string}.v{string}.",
            f"*{self.recall(number)}{self.piece()}_{number}.v{number}." if self.dares() else "",
            f"*^{string}.{self.piece()}_{string}.v{string}.",
            f"{self.fill()}v{stray}.", f'_{stray}.*"{self.integer()}.v{stray}.',
            self.fill(), self.fill() + ">", ">", self.rng.choice([" ", "\n", "Ω.", "\n"]),
            f"{self.rng.choice('#+-^v')}{anything}." if self.dares() else "\n"])

    def choice(self, depth: int) -> Code:
        same, different, end = self.label(), self.label(), self.label()
        test = Jump(f"x{self.name(NUMBERS, STRINGS)}.", (same, different))
        leave = Jump("@", (end,), in_tail=self.dares(), slip=self.dares() * self.rng.randint(-4, 4))
        return [self.fill(), test, same, *self.block(depth), leave,
                different, *self.block(depth), end]

    def loop(self, depth: int) -> Code:
        top, end = self.label(), self.label()
        counter, limit = f"i{depth}", f"n{depth}"
        first = int(self.rng.choice(PLAIN_INTEGERS))
        sign = self.rng.choice("+-")
        last = first + int(sign + self.rng.choice("12357"))
        normalise = self.rng.choice(["", f"#{limit}.`{limit}."])
        return [f'_{limit}._{counter}.*"{last}.v{limit}.{normalise}*"{first}.v{counter}.',
                self.fill(), top, *self.block(depth),
                f"#{counter}.{sign}{counter}.`{counter}.*^{counter}.",
                Jump(f"x{limit}.", (end, top)), end]

    def scan(self, depth: int) -> Code:
        """A loop that keeps the working space from one pass to the next."""
        top, end = self.label(), self.label()
        goal = f"g{depth}"
        return [f'_{goal}.*"{"|" * self.rng.randint(1, 12)}.v{goal}.*', top,
                f'"|.#a.{self.rng.choice("+-")}a.', Jump(f"x{goal}.", (end, top)), end]

    def join(self, depth: int) -> Code:
        """Numerals, which a loop hides from the analysis, joined and then used in some way."""
        top, end = self.label(), self.label()
        left, right, result = f"l{depth}", f"r{depth}", self.name(["j", "j", "s"])
        first, second = self.rng.choice(PARTS), self.rng.choice(PARTS)
        digits = self.rng.choice([f"^{right}."] * 3 + [f"^{right}.^{left}.", f'"{second}.', '"00.'])
        joined = self.rng.choice([f"_{result}.*^{left}.{digits}v{result}.",
                                  f"_{result}.*^{left}.v{result}.*{digits}v{result}.",
                                  f'_{result}.*"{first}.v{result}.*{digits}v{result}.'])
        use = self.rng.choice(["", f"#{result}.+{result}.`{result}.", f"*^{right}.v{result}."])
        same, after = self.label(), self.label()
        return [f'_{left}._{right}._k.*"{first}.v{left}.*"{second}.v{right}.*"0.vk.', top,
                f"#{left}.`{left}.#{right}.`{right}.{joined}{use}",
                f'*^{result}." .>*"{first}{second}.', Jump(f"x{result}.", (same, after)),
                same, ">", after, f'#{right}.{self.rng.choice("+-")}{right}.`{right}.',
                '#k.+k.`k.*"3.', Jump("xk.", (end, top)), end]

    def hidden(self, depth: int) -> Code:
        """Commands that are also part of a literal."""
        outside, inside = self.label(), self.label()
        return [Jump(f"x{self.name(NUMBERS, STRINGS)}.", (outside, inside)), outside,
                '"' + self.rng.choice(WORDS), inside, '>:"' + self.rng.choice(WORDS) + "."]

    def block(self, depth: int) -> Code:
        code: Code = []
        for _ in range(self.rng.randint(1, 4) if depth else self.rng.randint(4, 10)):
            if depth < 3 and self.rng.random() < 0.45 - 0.1 * depth:
                forms = [self.choice] * 3 + [self.loop] * 3 + [self.scan, self.join, self.hidden]
                code += self.rng.choice(forms)(depth + 1)
            else:
                code.append(self.simple())
        return code

    def setup(self) -> Code:
        code: Code = ['_eol.*"\n.veol.', *(f"_{name}." for name in STRINGS)]
        for name in NUMBERS:
            if self.rng.random() < 0.5:
                code.append(f'*"{self.integer()}.v{name}.')
                continue
            top, more, end = self.label(), self.label(), self.label()
            code += [top, "*<", Jump("xeol.", (end, more)), more, f"v{name}.",
                     Jump("@", (top,)), end]
        return code

    def script(self) -> str:
        report = "".join(f'*{self.recall(name)}"\n.>' for name in NUMBERS + STRINGS)
        body = [*self.block(0), ">", report]
        if self.rng.random() < 0.8:
            return assemble([*self.setup(), *body, "@99999.\n"])
        # The setup runs before the start, and its last literal swallows the first jump.
        tail = self.label()
        return assemble([Jump("@", (tail,), in_tail=True), *body, "@99999.",
                         tail, *self.setup(), '"\n'])


COMMAND = re.compile(r'[><*:]|[v^_"#`+\-@][^.]*\.|x(?:[^.]*\.){3}|[v^_"#`+\-@x]')


def rehearse(source: str, stdin: str) -> int | None:
    """How many commands run before the end or an error; nothing if it is slow or greedy."""
    text, at = source * 2, len(source)
    variables: dict[str, str | int] = {}
    space = ""
    unread = iter(stdin.replace("\r\n", "\n"))
    for step in range(MAX_STEPS):
        found = COMMAND.search(text, at) if 0 <= at < len(text) else None
        if not found or not found[0].endswith(tuple("><*:.")):
            return step
        command, (name, *offsets) = found[0][0], found[0][1:].split(".")
        value, at = variables.get(name), found.end()
        try:
            match command, value:
                case ">", _: pass
                case "*", _: space = ""
                case "<", _: space += next(unread, "")
                case '"' | ":", _: space += name if command == '"' else "."
                case "@", _: at = found.start() + int(name)
                case "_", _: variables[name] = ""
                case "v", str() | None: variables[name] = f"{value or ''}{space}"
                case "^", str(string): space += string
                case "#", str() | int(): variables[name] = int(str(value))
                case "`", str() | int(): variables[name] = str(value)
                case "+" | "-", int(number): variables[name] = number + int(command + "1")
                case "x", str() | int(): at = found.start() + int(offsets[value != space])
                case _: return step
        except ValueError:
            return step
        if len(space) + len(str(variables.get(name))) > MAX_LENGTH:
            break
    return None


def generate(rng: random.Random) -> tuple[str, bytes]:
    while True:
        writer = Writer(rng)
        source = writer.script()
        stdin = "".join(writer.integer() + rng.choice(["\n", "\r\n"]) for _ in NUMBERS)
        stdin += "".join(rng.choices("0011-ab\r\né😀\0\udcff", k=rng.randint(0, 30)))
        if (rehearse(source, stdin) or 0) >= 60:
            return source, stdin.encode(errors="surrogateescape")

"""Numskull programs whose chains hit literal cells, and whose counters stop being whole.

Any cell can be overwritten by a chain, so no loop can be trusted to end by its own condition. Each
backward jump and each call therefore spends fuel, kept in cells that lie far from every address
that the program's own numbers are likely to reach.
"""

import random

FUEL, NO_FUEL = "-7654321.125", "-7654329.375"
EDGES = [
    "0", "-0", "0.5", "-0.5", "0.1", "0.25", "1.5", "511", "512", "-513", "1000000", "1073741823",
    "-1073741824", "4294967296", "94906267", "9007199254740991", "9007199254740992",
    "-9007199254740992", "9223372036854775808", "1" + "0" * 308,
]
BASES = ["0", "-0", "1", "-3", "10", "100", "100", "500", "1000", "1000", "0.5", "0.5", "0.25",
         "0.1", "-0.75", "100.5", "1000000", "1073741820", "9007199254740990"]
DIVISORS = ["2", "3", "10", "64", "1000", "-7", "32768", "100000"]
FRACTION = "-60"
COMPARISONS = ["?=", "?!", "?<", "?<=", "?>", "?>="]


class Generator:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.lines: list[str] = []
        # Each program has a character of its own, so that some suit every assumption.
        self.oddness = rng.choice([0, 0, 0.02, 0.1, 0.3])
        self.chaininess = rng.choice([0, 0.2, 0.2, 0.5])
        self.chains_write = rng.random() < 0.85
        self.crosses = rng.random() < 0.3
        first = rng.choice([-20, -20, 2, 101, 1003])
        self.variables = [str(first + step) for step in range(rng.choice([2, 3, 4, 5, 6, 20]))]
        self.bases = rng.sample(BASES, 3)
        self.functions = [str(-50 - step) for step in range(rng.choice([0, 1, 2, 4]))]
        self.divisors = rng.sample(DIVISORS, rng.choice([0, 0, 1, 2]))
        self.counters = 0
        self.live_counters: list[str] = []

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def emit(self, *lines: str) -> None:
        self.lines += lines

    def constant(self) -> str:
        if self.chance(self.oddness):
            return self.rng.choice(EDGES)
        return str(self.rng.randint(-3, 9))

    def variable(self) -> str:
        if self.chance(self.oddness / 2):
            return self.constant()
        return self.rng.choice(self.variables)

    def operand(self) -> str:
        if self.live_counters and self.chance(0.4):
            return self.rng.choice(self.live_counters)
        return self.variable() if self.chance(0.6) else self.constant()

    def link(self) -> str:
        return FRACTION if self.divisors and self.chance(0.4) else self.operand()

    def chain(self) -> str:
        links = (f" {self.rng.choice('+++-')} {self.link()}"
                 for _ in range(self.rng.choice([1, 1, 1, 2, 3])))
        return self.rng.choice(self.bases) + "".join(links)

    def source(self) -> str:
        return self.chain() if self.chance(self.chaininess) else self.variable()

    def target(self) -> str:
        return self.source() if self.chains_write else self.variable()

    def condition(self) -> str:
        return f"{self.source()} {self.rng.choice(COMPARISONS)} {self.operand()}"

    def update(self) -> None:
        if self.divisors and self.chance(0.2):
            self.emit(f"{FRACTION} = {self.operand()}",
                      f"{FRACTION} /= {self.rng.choice(self.divisors)}")
        elif self.chance(0.3):
            self.emit(self.target() + self.rng.choice(["++", "--"]))
        else:
            operator = self.rng.choice(["=", "=", "+=", "+=", "-=", "*="])
            operator = "/=" if self.chance(self.oddness) else operator
            self.emit(f"{self.target()} {operator} {self.operand()}")

    def show(self, left: str) -> None:
        self.emit(f"{left}!", "32.5#")

    def open_fuel_guard(self) -> None:
        self.emit(f"{FUEL}--", f"{FUEL} ?> {NO_FUEL} {{")

    def loop(self, depth: int) -> None:
        self.counters += 1
        counter = str(-100 - self.counters)
        upwards = self.chance(0.7)
        ends = [self.constant(), self.rng.choice([self.variable(), "12", "40"])]
        self.emit(f"{counter} = {ends[not upwards]}",
                  f"{counter} {'?<' if upwards else '?>='} {ends[upwards]} [")
        self.live_counters.append(counter)
        self.block(depth + 1)
        self.live_counters.pop()
        step = self.rng.choice(["1", "1", "2", "100", self.constant()])
        self.emit(f"{counter} {'+=' if upwards else '-='} {step}")
        # Crossed brackets: with no fuel left, this jumps out of the loop.
        self.open_fuel_guard()
        self.emit("]", "}")

    def call(self) -> None:
        function = self.rng.choice(self.functions)
        self.open_fuel_guard()
        if self.chance(0.25) and self.chains_write:
            left = self.chain() if self.chance(0.5) else self.rng.choice(self.functions)
            self.emit(f"{left} = {function}", f"{left}()")
        else:
            self.emit(f"{function}()")
        self.emit("}")

    def define(self, function: str, depth: int) -> None:
        self.emit(f"{function} = <")
        self.block(depth + 1)
        if not (self.crosses and self.chance(0.5)):
            self.emit(">")
            return
        # Leaves the body with its call pending, and so runs the lines after it again.
        self.open_fuel_guard()
        self.emit(f"{self.condition()} {{", ">", "}", "}")

    def statement(self, depth: int) -> None:
        roll = self.rng.random()
        if roll < 0.15 and depth < 3:
            self.loop(depth)
        elif roll < 0.27 and depth < 4:
            self.emit(f"{self.condition()} {{")
            self.block(depth + 1)
            self.emit("}")
        elif roll < 0.39 and self.functions:
            self.call()
        elif roll < 0.41 and self.functions and depth < 3:
            self.define(self.rng.choice(self.functions), depth)
        elif roll < 0.45:
            self.emit(f'{self.target()}"')
        elif roll < 0.58:
            self.show(self.source())
        elif roll < 0.585:
            self.emit(self.source() + "#")
        else:
            self.update()

    def block(self, depth: int) -> None:
        for _ in range(self.rng.randint(1, 5)):
            self.statement(depth)

    def program(self) -> str:
        self.emit(f"{FUEL} = {self.rng.choice([60, 300, 1500])}", f"{NO_FUEL} = 0")
        self.emit(*(f'{variable}"' for variable in self.variables if self.chance(0.7)))
        for function in self.functions:
            self.define(function, 0)
        for _ in range(self.rng.randint(1, 3)):
            self.block(0)
            self.loop(0)
        for left in [*self.variables, "0", "-0", *(self.source() for _ in range(4))]:
            self.show(left)
        return "\n".join(self.lines) + "\n"


def generate(rng: random.Random) -> tuple[str, bytes]:
    generator = Generator(rng)
    script = generator.program()
    return script, " ".join(generator.constant() for _ in range(rng.randint(4, 30))).encode()

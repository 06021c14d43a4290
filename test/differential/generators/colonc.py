"""Random :c scripts: declarations that may not have run, text that is shared and appended to,
wrapping ints and odd floats, inside loops and recursion.

Loops count to a small bound, and every call spends fuel, so a script always ends.
"""

import random

TYPES = ["int", "float", "string", "bool"]
LITERALS = {
    "int": ["0", "1", "2", "3", "-1", "7", "010", "46341", "16777217", "2147483647", "-2147483648"],
    "float": ["0.0", "-0.0", "1.", "0.1", "-2.5", "0.0001", "0.00001", "16777216.0", "999999999.0",
              "300000000000000000000000000000000000000.0"],
    "string": ['""', '""', '"a"', '"b"', '"1"', '"é;{"', '"\\"', '"' + "long " * 9 + '"'],
    "bool": ["true", "false", "True", "False"],
}
INPUTS = {
    "int": ["0", "1", "2", "5", "-3", " +12\t", "2147483647", "-2147483648", "007"],
    "float": ["0", "-0", "1.5", ".25", "3.", "1,000.5", "1e10", "-2E-7", "1e39", "nan",
              "-INFINITY"],
    "string": ["", "a", " b ", "1", "ünï", "x" * 70],
    "bool": ["true", "True", "false", "False"],
}
ODD_INPUTS = ["", "2147483648", "1.0", "+-1", "1e", ",1", "1.0,0", "inf", " true", "0x1", "+NaN"]
COMPARISONS = ["<", ">", "<=", ">=", "==", "!="]
# A text is joined to itself only while this much credit lasts, or it would grow exponentially.
DOUBLINGS = 6


class Generator:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.variables = {kind: [f"{kind[0]}{n}" for n in range(rng.randint(1, 4))]
                          for kind in TYPES}
        # These are declared somewhere in the middle of the script, perhaps on only some paths.
        self.late = {f"late{n}": rng.choice(TYPES) for n in range(rng.randint(0, 4))}
        self.placed: list[str] = []
        self.functions = [f"task{n}" for n in range(rng.randint(0, 4))]
        self.counters: list[str] = []
        self.recklessness = rng.choice([0.0, 0.0, 0.01, 0.05])

    def variable(self, kind: str) -> str:
        late = [name for name in self.late if self.late[name] == kind]
        if late and self.rng.random() < self.recklessness:
            return self.rng.choice(late)
        return self.rng.choice(self.variables[kind])

    def number(self, depth: int) -> str:
        return self.value(self.rng.choice(["int", "float"]), depth)

    def value(self, kind: str, depth: int) -> str:
        rng = self.rng
        if depth <= 0 or rng.random() < 0.2:
            return self.variable(kind) if rng.random() < 0.7 else rng.choice(LITERALS[kind])
        depth -= 1
        if kind == "int":
            return f"({self.value(kind, depth)} {rng.choice('+-*')} {self.value(kind, depth)})"
        if kind == "float":
            operator = rng.choice("+-*/")
            first = self.number(depth) if operator == "/" else self.value(kind, depth)
            return "(" + f" {operator} ".join(rng.sample([first, self.number(depth)], 2)) + ")"
        if kind == "string":
            return f"({self.chain(rng.randint(0, 2))})"
        return self.condition(depth)

    def condition(self, depth: int) -> str:
        rng = self.rng
        choice = rng.random()
        if choice < 0.5:
            return f"({self.number(depth)} {rng.choice(COMPARISONS)} {self.number(depth)})"
        if choice < 0.65:
            kind = rng.choice(["string", "bool"])
            return f"({self.value(kind, depth)} {rng.choice(['==', '!='])} {self.value(kind, 0)})"
        if choice < 0.8:
            return "!" + self.value("bool", depth)
        return f"({self.value('bool', depth)} {rng.choice(['&&', '||'])} {self.value('bool', 0)})"

    def chain(self, variables: int, first: str | None = None) -> str:
        """Joined text, with that many string variables in it."""
        rng = self.rng
        pieces = [first if first and n == 0 else self.variable("string") for n in range(variables)]
        pieces += [rng.choice(LITERALS["string"]) for _ in range(rng.randint(not pieces, 2))]
        if rng.random() < 0.5:
            rng.shuffle(pieces)
        for _ in range(rng.randint(0, 2)):
            piece = self.value(rng.choice(["int", "float", "bool"]), 0)
            pieces.insert(rng.randint(1, len(pieces)), piece)
        if rng.random() < 0.15:
            pieces.insert(0, self.number(0))
        return " + ".join(pieces)

    def assignment(self) -> str:
        rng = self.rng
        kind = rng.choice(TYPES + ["string"])
        target = self.variable(kind)
        if kind == "bool" and rng.random() < 0.5:
            return f"{target} = {rng.choice(LITERALS[kind])};"
        if kind != "string":
            return f"{target} = {self.value(kind, 2)};"
        own = rng.choice([target, target, None])
        if rng.random() < 0.2:
            return f"if (credit > 0) {{ credit = credit - 1; {target} = {self.chain(2, own)}; }};"
        return f"{target} = {self.chain(rng.randint(0, 1), own)};"

    def declaration(self, depth: int) -> str:
        """Of a late name, with a use after it. Usually a guard lets it run only once."""
        name = self.rng.choice(list(self.late))
        self.placed.append(name)
        kind = self.late[name]
        use = f"{name} = {self.value(kind, 0)};\n{self.statement(depth - 1)}\nprint({name});"
        declare = f"{kind} {name};\nhas_{name} = true;"
        if self.rng.random() < 4 * self.recklessness:
            return f"{declare}\n{use}"
        return self.rng.choice([f"if (!has_{name}) {{\n{declare}\n{use}\n}};",
                                f"if (!has_{name}) {{\n{declare}\n}};\n{use}"])

    def loop(self, depth: int) -> str:
        # A recursion may restart a counter, so passes spend fuel too.
        counter = f"pass{len(self.counters)}"
        self.counters.append(counter)
        return (f"{counter} = 0;\nwhile ({counter} < {self.rng.randint(0, 6)} && fuel > 0) {{\n"
                f"{counter} = {counter} + 1; fuel = fuel - 1;\n{self.block(depth - 1)}\n}};")

    def statement(self, depth: int) -> str:
        rng = self.rng
        choice = rng.random()
        if choice < 0.15 and depth > 0:
            return f"if ({self.value('bool', 1)}) {{\n{self.block(depth - 1)}\n}};"
        if choice < 0.28 and depth > 0:
            return self.loop(depth)
        if choice < 0.38 and self.functions:
            return f"if (fuel > 0) {{ fuel = fuel - 1; call({rng.choice(self.functions)}); }};"
        if choice < 0.45 and self.late and depth > 0:
            return self.declaration(depth)
        if choice < 0.47:
            return f"input({self.variable(rng.choice(['int', 'float', 'string']))});"
        if choice < 0.49:
            return self.value(rng.choice(TYPES), 1) + ";"
        if choice < 0.65:
            return f"print({self.value(rng.choice(TYPES), 2)});"
        return self.assignment()

    def block(self, depth: int) -> str:
        return "\n".join(self.statement(depth) for _ in range(self.rng.randint(1, 4)))

    def definition(self, name: str) -> str:
        def func() -> str:
            return f"func({name}) {{\n{self.block(2)}\n}};"

        choice = self.rng.random()
        if choice < 0.2:
            return f"if (b0) {{ {func()} }};\nif (!b0) {{ {func()} }};"
        if choice < 0.35:
            return f"func(make_{name}) {{ {func()} }};\ncall(make_{name});"
        return f"if (b0) {{ {func()} }};" if choice > 1 - 4 * self.recklessness else func()

    def script(self) -> tuple[str, bytes]:
        rng = self.rng
        names = [(kind, name) for kind in TYPES for name in self.variables[kind]]
        read = [(kind, name) for kind, name in names if rng.random() < 0.6]
        body = [f"input({name});" for _, name in read]
        body += [self.definition(name) for name in self.functions]
        body += [self.block(3) for _ in range(rng.randint(1, 3))] + [self.loop(3)]
        body += [f"print({name});" for _, name in names]
        body += [f"{kind} {name};" for name, kind in self.late.items() if name not in self.placed]

        head = [f"{kind} {name};" for kind, name in names]
        head += [f"bool has_{name};" for name in self.late]
        head += [f"int {name};" for name in ["fuel", "credit", *self.counters]]
        head += [f"fuel = {rng.randint(10, 120)}; credit = {DOUBLINGS};"]

        lines = [rng.choice(INPUTS[kind]) for kind, _ in read]
        lines += rng.choices(INPUTS["int"], k=rng.choice([2, 200, 200, 200]))
        if rng.random() < 0.1:
            lines[rng.randrange(len(read) + 1)] = rng.choice(ODD_INPUTS)
        line_end = rng.choice(["\n", "\n", "\r\n", "\r"])
        return "\n".join(head + body) + "\n", line_end.join(lines).encode()


def generate(rng: random.Random) -> tuple[str, bytes]:
    return Generator(rng).script()

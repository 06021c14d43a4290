"""Recursions in :c that undo their changes to globals before they return, or very nearly do.

They sit on the edges of the proof that `globals-to-parameters` makes of which globals are restored.
"""

import random

INTEGERS = ["a", "b", "c"]
AMOUNTS = ["1", "1", "2", "2147483647", "fixed", "fixed * 3", "depth", *INTEGERS]
DEPTH = 4


class Writer:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.carelessness = rng.choice([0, 0.1, 0.3])
        self.functions = ["first", "second"][:rng.randint(1, 2)]

    def usually(self, right: str, *wrong: str) -> str:
        return self.rng.choice(wrong) if self.rng.random() < self.carelessness else right

    def around(self, inner: str) -> str:
        """A change before the code, and what undoes it after."""
        x, y = self.rng.sample(INTEGERS, 2)
        amount = self.rng.choice(AMOUNTS)
        step, back = f"{x} = {x} + {amount};", f"{x} = {x} - {amount};"
        swap = f"spare = {x}; {x} = {y}; {y} = spare;"
        swap_by_sums = f"{x} = {x} + {y}; {y} = {x} - {y}; {x} = {x} - {y};"
        test, was, other = self.rng.choice([("flag", "true", "false"), ("!flag", "false", "true")])
        return self.rng.choice([
            f"{step} {inner} {self.usually(back, '', step, f'if ({y} > 0) {{ {back} }};')}",
            f"{swap} {inner} {self.usually(self.rng.choice([swap, swap_by_sums]), f'{x} = {y};')}",
            f"{x} = 5 - {x}; {inner} {x} = {self.usually('5', '4')} - {x};",
            f"{x} = {x} * 3; {inner} {x} = {x} * {self.usually('(0 - 1431655765)', '1431655765')};",
            f"spare = {x}; {x} = 7; {inner} {x} = spare;",
            f"flag = !flag; {inner} {self.usually('flag = !flag;', '', 'flag = true;')}",
            f"if ({self.usually(test, f'{x} > {y}', 'true')}) "
            f"{{ flag = {other}; {inner} flag = {self.usually(was, other)}; }};",
            f"if ({x} < {y}) {{ {inner} }};",
        ])

    def function(self, name: str) -> str:
        calls = []
        for _ in range(self.rng.randint(1, 3)):
            code = f"call({self.rng.choice(self.functions)});"
            for _ in range(self.rng.randint(0, 3)):
                code = self.around(code)
            calls.append(f"    {code}\n")
        return (f"func({name}) {{\n  sum = sum * 31 + a * 5 + b * 3 + c;\n"
                "  if (flag) { sum = sum + 1; };\n"
                f"  if (depth < {DEPTH}) {{\n    depth = depth + 1;\n{''.join(calls)}"
                f"    {self.usually('depth = depth - 1;', '')}\n  }};\n}};\n")


def generate(rng: random.Random) -> tuple[str, bytes]:
    writer = Writer(rng)
    numbers = [*INTEGERS, "fixed", "depth", "spare", "sum"]
    source = ("".join(f"int {name}; " for name in numbers) + "int round; bool flag;\n"
              + "".join(writer.function(name) for name in writer.functions)
              + "while (round < 6) {\n  round = round + 1; depth = 0; flag = !flag;\n"
              + "  input(a); input(b); input(c); input(fixed);\n  call(first);\n  "
              + "".join(f"print({name}); " for name in [*numbers, "flag"]) + "\n};\n")
    values = rng.choices([0, 1, -1, 2, 9, 2**31 - 1, -2**31], k=24)
    return source, "".join(f"{value}\n" for value in values).encode()

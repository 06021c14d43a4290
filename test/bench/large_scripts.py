"""Writes scripts of any length, which read a number and keep adding it to their variables.

The sums depend on the input, so the optimiser cannot fold them away. Each script ends by printing
its first variable. One that is `looped` does its additions as many times over as the input says.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import cycle, islice, product

INPUT = 3
VARIABLES = ["v" + "".join(letters) for letters in product("abcde", "abcdefghij")]


@dataclass(frozen=True)
class Script:
    text: str
    output: str


def guarded_additions(statements: int) -> Iterator[tuple[str, str]]:
    """The variable to test and the one to add to. The test is a statement too."""
    return islice(cycle(zip(VARIABLES[1:] + VARIABLES[:1], VARIABLES)), statements // 2)


def first_sum(statements: int, looped: bool) -> int:
    additions = sum(name == VARIABLES[0] for _, name in guarded_additions(statements))
    return additions * INPUT * (INPUT if looped else 1)


def blandfruit(statements: int, looped: bool) -> Script:
    """It can only add one, and has no blocks to guard an addition with."""
    names = [name[1:] for name in VARIABLES]
    added = list(islice(cycle(names), statements))
    head = "<vn." + "".join(f"v{name}.#{name}." for name in names) + '*"0.vk.'
    body = "".join(f"+{name}." for name in added)
    if looped:
        body += "#k.+k.`k.*^k."
        body += f"xn.16.{-len(body):08}. "
    total = INPUT + added.count("aa") * (INPUT if looped else 1)
    return Script(f"{head}{body}`aa.*^aa.>", str(total))


def colonc(statements: int, looped: bool) -> Script:
    head = "int n; int k; input(n);\n" + "".join(f"int {name};\n" for name in VARIABLES)
    body = "".join(f"if ({tested} >= 0) {{ {name} = {name} + n; }};\n"
                   for tested, name in guarded_additions(statements))
    if looped:
        body = f"while (k < n) {{\n{body}k = k + 1;\n}};\n"
    return Script(f"{head}{body}print(vaa);\n", f"{first_sum(statements, looped)}\n")


def epl(statements: int, looped: bool) -> Script:
    head = ["Let n be an input whole number.", *(f"Let {name} be 0." for name in VARIABLES)]
    body = [f"When {tested} is greater than -1, add n to {name}."
            for tested, name in guarded_additions(statements)]
    if looped:
        body = ["For each whole number in the list from 1 to n:", *(f"    {line}" for line in body)]
    return Script("To run:\n" + "".join(f"    {line}\n" for line in [*head, *body, "Print vaa."]),
                  str(first_sum(statements, looped)))


def expressive(statements: int, looped: bool) -> Script:
    head = ["Let n be an input number.", *(f"Let {name} be 0." for name in VARIABLES)]
    body = [f"If {tested} is greater than -1, add n to {name}."
            for tested, name in guarded_additions(statements)]
    if looped:
        body = ["For each k in the list from 1 to n:", *(f"    {line}" for line in body)]
    return Script("To run:\n" + "".join(f"    {line}\n" for line in [*head, *body, "Print vaa."]),
                  str(first_sum(statements, looped)))


def fluentc(statements: int, looped: bool) -> Script:
    head = 'Let n be Ask me for a number "n". Let k be 0.\n'
    head += "".join(f"Let {name} be 0.\n" for name in VARIABLES)
    body = "".join(f"If {tested} > -1, Let {name} be {name} + n.\n"
                   for tested, name in guarded_additions(statements))
    if looped:
        body = f"Do...\n{body}Let k be k + 1.\n...Until k = n.\n"
    return Script(f"{head}{body}Tell me vaa.\n", f"n\n(Number) >{first_sum(statements, looped)}\n")


def numskull(statements: int, looped: bool) -> Script:
    cells = {name: -10 - index for index, name in enumerate(VARIABLES)}
    body = "".join(f"-1 ?> -2 {{\n{cells[name]} += -1\n}}\n"
                   for _, name in guarded_additions(statements))
    if looped:
        body = f"-3 = 0\n-3 ?< -1 [\n{body}-3++\n]\n"
    return Script(f'-1"\n-2 = 0\n-10 = 0\n{body}-10!\n', str(first_sum(statements, looped)))


GENERATORS: dict[str, Callable[[int, bool], Script]] = {
    write.__name__: write for write in [blandfruit, colonc, epl, expressive, fluentc, numskull]}

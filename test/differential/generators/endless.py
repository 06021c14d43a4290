"""Programs that print a little and then loop for ever, in silence.

Such a loop has no effect but to keep the rest from running, which makes it tempting to drop. It
stands in the main program or in a function, whose result may be unused and whose caller may be
cold. Each program reads a positive number, which the compiler cannot know.
"""

import random


def expressive(rng: random.Random) -> str:
    step = rng.choice(["Add 0.5 to total", "Let total be 1.5", "Let i be (i plus 1) modulo n"])
    test = rng.choice(["i is less than n", "n is larger than 0", "true"])
    loop = f"  Let total be 0.0.\n  Let i be 0.\n  While {test}:\n    {step}.\n"
    use = rng.choice(["  Print the sum up to n in a line.\n", "  Let unused be the sum up to n.\n",
                      "  Count up to n.\n", loop,
                      "  For each k in the list from 1 to n, count up to k.\n"])
    return (f"A float equal to the sum up to a number (n):\n{loop}  The result is total.\n"
            f"To count up to a number (n):\n{loop}"
            "To run:\n  Let n be an input number.\n  Print n in a line.\n"
            f'{use * rng.randint(1, 2)}  Print "ended" in a line.\n')


def colonc(rng: random.Random) -> str:
    step = rng.choice(["total = total + i;", "total = 1;", "i = i * n;"])
    test = rng.choice(["i < n", "n > 0", "true"])
    loop = f"i = 0; total = 0; while ({test}) {{ {step} }};"
    use = rng.choice(["call(add);", "call(add); print(total);", "call(outer);", loop])
    start = rng.choice(["input(n);", "n = 10;"])
    return (f"int i; int total; int n;\nfunc(add) {{ {loop} }};\nfunc(outer) {{ call(add); }};\n"
            f'{start} print(n);\n{use * rng.randint(1, 2)}\nprint("ended");\n')


def fluentc(rng: random.Random) -> str:
    step = rng.choice(["Let busy be busy", "Let busy be 1 = 1", "Let spare be busy"])
    loop = f"While busy... {step}.\n"
    busy = rng.choice(["1 = 1", "n > 0"])
    use = rng.choice([f"wait {busy}.\n", f"Let unused be verdict ({busy}).\n",
                      f"Tell me verdict ({busy}).\n", f"Let busy be {busy}.\n{loop}"])
    return (f"How to wait with busy: {loop}How to know verdict with busy:\n{loop}busy!\n"
            f'Let n be Ask me for a number "n".\nTell me n.\n'
            f'{use * rng.randint(1, 2)}Tell me "ended".\n')


def numskull(rng: random.Random) -> str:
    step = rng.choice(["", "", "-4++\n", "-4 = -3\n"])
    loop = f"-3 {rng.choice(['?< 1000', '?> 0', '?= -3'])} [\n{step}]\n"
    use = rng.choice(["-2()\n", "-2()\n2!\n", "-5()\n", loop])
    return f'-2 = <\n{loop}>\n-5 = <\n-2()\n>\n-3"\n-3!\n{use * rng.randint(1, 2)}0!\n'


def blandfruit(rng: random.Random) -> str:
    step = rng.choice(["", "+n.", "-n.+n.", '*"a.', "`n.#n."])
    back = rng.choice([f"@{-len(step)}.", f"xn.{-len(step)}.{-len(step)}."])
    return f'*<>vn.#n.{step}{back}*"ended.>@99999.'


WRITERS = {write.__name__: write for write in (blandfruit, colonc, expressive, fluentc, numskull)}


def generate(language: str, rng: random.Random) -> tuple[str, bytes]:
    return WRITERS[language](rng), f"{rng.randint(1, 9)}\n".encode()

"""Programs that hand a few large lists or texts from one variable to another, and change them.

Each is a few episodes in a loop. An episode copies nothing unless a second owner is still alive, so
an optimisation that prolongs a life, or changes a list too soon, copies on every pass.
"""

import random

# In elements. A program reads it, and then the number of passes.
LENGTH = 4000
PASSES = 40

EXPRESSIVE_PHRASES = """\
A list of lists of numbers equal to the pair of a list of numbers (S) and a number (x):
  Let E be a list of numbers containing x.
  The result is a list of lists of numbers containing S, and E.
A list of numbers equal to the first of a list of lists of numbers (P) marked at a number (x):
  Let Q be P.
  Let S be the element of Q at 0.
  Set the element of S at x to x.
  The result is S.
A number equal to the window of a list of numbers (S) at a number (x):
  Let sum be 0.
  For each j in the list from x minus 1 to x:
    If the element of S at j is less than 0, set the element of S at j to 0.
    Add the element of S at j to sum.
  The result is sum.
A number equal to the corner of a list of lists of numbers (T) after a number (x):
  For each j in the list from 1 to x, set the element of (the element of T at 0) at j to j.
  The result is the length of T.
A list of numbers equal to a list of numbers (S) touched at a number (x):
  Set the element of S at x to x.
  The result is S.
"""
# L is a long list and M a long table. `!` stands for some change to L, and `#` makes a name new.
EXPRESSIVE_EPISODES = [
    "Let P# be the pair of L and i.|Let L be the element of P# at 0.|!",
    "Let P# be the pair of L and i.|Let E# be the element of P# at 1.|"
    "Let L be the element of P# at 0.|!|Add the element of E# at 0 to t.",
    "Let P# be the pair of L and i.|Let R# be the element of P# at 0.|"
    "Let L be R# with i added at the end.",
    "Let L be the first of (the pair of L and i) marked at i.",
    "Add the window of L at i to t.|!",
    "Add the corner of M after (i minus i) to t.",
    "Let A# be L.|Add the length of A# to t.|!",
    "Let A# be L.|For each j# in the list from 0 to 2:|  If j# is larger than t, "
    "set the element of A# at j# to 0.|Add the length of A# to t.",
    "Let A# be a list of numbers.|Add the length of A# to t.|If i is larger than 0, let A# be L.|"
    "Add i at the end of A#.|Let L be A#.|!",
    "Let A# be a list of numbers containing i.|Let A# be L appended to A#.|Let L be A#.",
    "Let N# be M.|Set the element of M at i to "
    "(the element of M at i) appended to (the element of N# at 0).",
    "Add i at the end of the element of M at i.",
]
EXPRESSIVE_CHANGES = ["Set the element of L at i to i.", "Add i at the end of L.",
                      "Let L be L touched at i.", "Remove the last element from L.",
                      "For each k# in the list from 0 to 3, set the element of L at k# to i."]


def expressive(rng: random.Random) -> str:
    lines = []
    for name in "ab"[:rng.randint(1, 2)]:
        episode = rng.choice(EXPRESSIVE_EPISODES).replace("!", rng.choice(EXPRESSIVE_CHANGES))
        lines += episode.replace("#", name).split("|")
    body = "".join(f"    {line}\n" for line in lines)
    return (f"{EXPRESSIVE_PHRASES}To run:\n  Let L be the list from 1 to an input number.\n"
            "  Let M be a list of lists of numbers.\n"
            "  For each x in L, add (the list from x to x) at the end of M.\n  Let t be 9.\n"
            f"  For each i in the list from 1 to an input number:\n{body}"
            "  Print t plus the length of L plus the length of M in a line.\n")


# Each step gives a variable some pieces, joined. `big` is a long text before and after.
TEXT_EPISODES = [
    ['part=""', "part=big", 'part=part+"a"', "big=part", 'big=big+"b"'],
    ['part="a"', "part=big+part", "big=part"],
    ['part="a"+"b"', 'part=part+"c"', "big=big+part"],
    ["part=big", 'big=""', 'part=part+"a"', "big=part", 'big=big+"b"', 'part=""'],
    ["part=big", 'big="a"', "big=part+big", 'part="b"', 'part="c"+part'],
    ['big=big+"a"+"b"'],
]


def text_steps(rng: random.Random) -> list[tuple[str, str]]:
    episodes = rng.choices(TEXT_EPISODES, k=rng.randint(1, 2))
    steps = [step.split("=") for episode in episodes for step in episode]
    return [(name, value.replace("+", " + ")) for name, value in steps]


def colonc(rng: random.Random) -> str:
    steps = " ".join(f"{name} = {value};" for name, value in text_steps(rng))
    loop = "input(n); while (n > 0) {{ n = n - 1; {} }};\n".format
    # The last call keeps the variables global.
    body, ending = rng.choice([(steps, ""), (steps, "call(step);"), ("call(step);", "call(step);")])
    return (f"string big; string part; int n;\nfunc(step) {{ {steps} }};\n"
            + loop('big = big + "eight 8s";') + loop(body) + f'{ending} print(big == "");\n')


def fluentc(rng: random.Random) -> str:
    steps = "; ".join(f"Let {name} be {value}" for name, value in text_steps(rng))
    loop = 'Let n be Ask me for a number "n".\nWhile n > 0... Let n be n - 1; {}.\n'.format
    return (f'Let big be "". Let part be "".\nHow to step: {steps}.\n'
            + loop('Let big be big + "ab"') + loop(rng.choice([steps, "step"]))
            + "Tell me Give me the length of big.\n")


WRITERS = {write.__name__: write for write in (colonc, expressive, fluentc)}


def generate(language: str, rng: random.Random) -> tuple[str, bytes]:
    return WRITERS[language](rng), f"{LENGTH}\n{PASSES}\n".encode()

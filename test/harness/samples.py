"""The same few programs in each language."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Samples:
    extension: str
    # Reads two numbers, and prints "é" and then each on a line. It has more than one line.
    echo: str
    # Prints for ever.
    flood: str
    # Prints "H", waits for a number, prints "I" and then spins for ever.
    spin: str
    # Prints "H" and then uses ever more memory.
    hog: str
    # Prints "H" and then fails on its second line, given no input. ODD stands for any text.
    failing: str
    # A line with a compile-time error, which can be repeated. Blandfruit has none.
    mistake: str | None
    # Keeps ODD for a while, in a variable or function with an odd name where there can be one.
    odd: str


NUMSKULL = Samples(
    ".nms",
    echo='233#\n10#\n1"\n2"\n1!\n10#\n2!\n10#\n',
    flood="1 ?= 1 [\n72#\n]\n",
    spin='72#\n1"\n73#\n1 ?= 1 [\n]\n',
    hog="72#\n1 ?= 1 [\n2 += 1000000007\n0.5+2 = 1\n]\n",
    failing="72#\n-1# // ODD\n",
    mistake="1 = = 2\n",
    odd="72# // ODD\n",
)
BLANDFRUIT = Samples(
    ".bland",
    echo='"é\n.\n<<<\n<<<>\n',
    flood='"H.>@-1.',
    spin='"H.>*<*"I.>@0.',
    hog='"H.>va.^a.@-6.',
    failing='"H.>\n^ODD.\n',
    mistake=None,
    odd='"ODD.vODD.*<vODD.^ODD.>',
)
COLONC = Samples(
    ".colonc",
    echo='int a;\nint b;\nprint("é");\ninput(a);\ninput(b);\nprint(a);\nprint(b);\n',
    flood='while (true) { print("H"); };',
    spin='int n; print("H"); input(n); print("I"); while (true) { n = n + 1; };',
    hog='string s; s = "H"; print(s); while (s != "") { s = s + s; };',
    failing='int n; print("H");\ninput(n); print("ODD");\n',
    mistake="print(1 + true);\n",
    odd='string größe; func (été) { größe = größe + "ODD"; }; input(größe); call(été); '
        "print(größe);",
)
FLUENTC = Samples(
    ".fluentc",
    echo='Let a be Ask me for a number "é".\nLet b be Ask me for a number "".\n'
         "Tell me a.\nTell me b.\n",
    flood='While 1 = 1, Tell me "H".',
    spin='Let n be Ask me for a number "H". Tell me "I". While 1 = 1, Let n be 1.',
    hog='Let s be "H". Tell me s. While s > "", Let s be s + s.',
    failing='Tell me "H".\nTell me "ODD" + 1 / 0.\n',
    mistake="Tell me nothing.\n",
    odd="How to know it's {a} \\n $& with %s`: %s` + \"ODD\"!\n"
        "Tell me it's {a} \\n $& with Ask me for a string \"\".\n",
)
EXPRESSIVE = Samples(
    ".epl",
    echo='To run:\n    Print "é" in a line.\n    Let x be an input number.\n'
         "    Let y be an input number.\n    Print x in a line.\n    Print y in a line.\n",
    flood='To run:\n    While true, print "H".\n',
    spin='To run:\n    Print "H".\n    Let n be an input number.\n    Print "I".\n'
         "    While true, let n be 1.\n",
    hog='To run:\n    Let s be "H".\n    Print s.\n    Until s is empty, append s to s.\n',
    failing='To fail:\n    Print "ODD" appended to an input string.\n'
            'To run:\n    Print "H".\n    Fail.\n',
    mistake="    Print 1 plus true.\n",
    odd="A string equal to Ann's well-known größe:\n"
        '    The result is an input string appended to "ODD".\n'
        "To run:\n    Print Ann's well-known größe.\n",
)

ALL = [NUMSKULL, BLANDFRUIT, COLONC, FLUENTC, EXPRESSIVE]

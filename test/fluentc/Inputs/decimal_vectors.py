"""Runs rows of `a, operator, b, result`: decimal_vectors.py MOTLEY ROWS SCRATCH_FOLDER [TARGET]"""

import subprocess
import sys
from pathlib import Path

from harness.targets import TARGETS, Target

Row = list[str]

MOTLEY, ROWS, SCRATCH = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])
TARGET = TARGETS[sys.argv[4]] if sys.argv[4:] else Target("x86_64-linux", "", [])
# So few loops fit the budget for speculation, and each gets a narrow version.
LOOPS_PER_SCRIPT = 200

CALCULATOR = """\
Do...
  Let a be Ask me for a number "".
  Let sign be Ask me for a string "".
  Let b be Ask me for a number "".
""" + "".join(f'  If sign = "{sign}", Tell me a {sign} b.\n' for sign in "+-*/<>=") + """\
...Until sign = "stop".
"""


def build(name: str, script: str, level: str) -> Path:
    source = SCRATCH / f"{name}.fluentc"
    source.write_text(script)
    program = source.with_suffix(TARGET.suffix)
    subprocess.run([MOTLEY, "build", "--target", TARGET.name, level, source, "-o", program],
                   check=True)
    return program


def run(program: Path, typed: str) -> tuple[list[str], str]:
    """The results without the prompts, and the error message."""
    done = subprocess.run([*TARGET.runner, program], input=typed, capture_output=True, text=True,
                          check=False)
    return done.stdout.replace("\n(Number) >", "").replace("\n>", "").split(), done.stderr


def differences(way: str, rows: list[Row], results: list[str]) -> list[str]:
    return [f"{way}: {' '.join(row[:3])} gave {result}, not {row[3]}"
            for row, result in zip(rows, results, strict=True) if result != row[3]]


def typed_in(rows: list[Row]) -> str:
    return "".join(f"{a}\n{sign}\n{b}\n" for a, sign, b, _ in rows) + "0\nstop\n0\n"


def with_operands_from_input(level: str, sound: list[Row], failing: list[Row]) -> list[str]:
    program = build("calculator", CALCULATOR, level)
    faults = differences(level, sound, run(program, typed_in(sound))[0])
    return faults + [f"{level}: {' '.join(row[:3])} did not give '{row[3]}'"
                     for row in failing if row[3] not in run(program, typed_in([row]))[1]]


def at_guessed_scales(rows: list[Row]) -> list[str]:
    """Input is guessed to be whole, so only literals lead to narrow code for other scales."""
    script = 'Let rounds be Ask me for a number "".\n' + "".join(
        f"Let a{n} be {a}. Let i be 0.\n"
        f"While i < rounds... Tell me a{n} {sign} {b}; Let i be i + 1.\n"
        for n, (a, sign, b, _) in enumerate(rows))
    return differences("narrow", rows, run(build("literals", script, "-O2"), "1\n")[0])


def main() -> list[str]:
    rows = [line.split("\t") for line in ROWS.read_text().splitlines()]
    sound = [row for row in rows if not row[3].startswith("error")]
    failing = [row for row in rows if row[3].startswith("error")]
    assert sound and failing
    faults = with_operands_from_input("-O0", sound, failing)
    faults += with_operands_from_input("-O2", sound, failing)
    short = [row for row in sound if row[1] != "/" and max(len(row[0]), len(row[2])) <= 21]
    for start in range(0, len(short), LOOPS_PER_SCRIPT):
        faults += at_guessed_scales(short[start:start + LOOPS_PER_SCRIPT])
    return faults


sys.exit("\n".join(main()) or 0)

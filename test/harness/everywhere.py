"""Runs a script on each engine and as an executable, and ends as they all did.

    everywhere.py MOTLEY [OPTION...] SCRIPT

Standard input is the script's input, or the script if that is `-`. If the runs differ, it passes on
nothing that they printed.
"""

import subprocess
import sys
import tempfile

motley, *arguments = sys.argv[1:]
given = sys.stdin.buffer.read()


def run(*command: str, stdin: bytes = given) -> tuple[int, bytes, bytes]:
    """Only the first line of the messages, since the notes under an error depend on the engine."""
    done = subprocess.run(command, input=stdin, capture_output=True)
    return done.returncode, done.stdout, b"".join(done.stderr.splitlines(True)[:1])


endings = {engine: run(motley, "run", "-w", "--engine", engine, *arguments)
           for engine in ["auto", "interpreter", "compiler"]}
with tempfile.TemporaryDirectory() as folder:
    program = f"{folder}/program"
    endings["built"] = run(motley, "build", "-w", "-o", program, *arguments)
    if endings["built"][0] == 0:
        endings["built"] = run(program, stdin=b"" if arguments[-1] == "-" else given)

status, output, message = endings["auto"]
if differing := [name for name, ending in endings.items() if ending != endings["auto"]]:
    statuses = {name: ending[0] for name, ending in endings.items()}
    sys.exit(f"auto differs from {', '.join(differing)}; the statuses are {statuses}")
sys.stdout.buffer.write(output)
sys.stdout.flush()
sys.stderr.buffer.write(message)
sys.exit(status)

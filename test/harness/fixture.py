"""What the tests in Python share: a scratch folder, a private cache and ways to run motley.

Such a test is run as `TEST MOTLEY [CASE...]`.
"""

import os
import pty
import resource
import select
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path
from typing import Any

MOTLEY = Path(sys.argv[1]).absolute()
# Only a hang takes this long.
PATIENCE = 120

# Each prints "H" and a line end.
HELLO = {
    "hello.nms": "72#\n10#\n",
    "hello.bland": '"H\n.>',
    "hello.colonc": 'print("H");\n',
    "hello.fluentc": 'Tell me "H".\n',
    "hello.epl": 'To run:\n    Print "H" in a line.\n',
}
COMMANDS = dict(zip(["numskull", "blandfruit", "colonc", "fluentc", "expressive"], HELLO))

Word = str | Path
Process = subprocess.Popen[str]
Result = subprocess.CompletedProcess[str]


def limit(kind: int, amount: int) -> Callable[[], None]:
    return lambda: resource.setrlimit(kind, (amount, amount))


def read_until(descriptor: int, marker: bytes | None = None) -> bytes:
    """Reads a pipe or a terminal until the marker has come, or to its end."""
    seen = b""
    while marker is None or marker not in seen:
        if not select.select([descriptor], [], [], PATIENCE)[0]:
            raise TimeoutError(f"waiting for {marker!r} after {seen!r}")
        try:
            piece = os.read(descriptor, 1 << 16)
        except OSError:  # How a terminal ends.
            break
        if not piece:
            break
        seen += piece
    return seen


def status_fields(process: Process) -> list[str]:
    return Path(f"/proc/{process.pid}/stat").read_text().rsplit(")", 1)[1].split()


def await_spinning(process: Process) -> None:
    """Only an endless loop uses this much more of the processor."""
    enough = int(status_fields(process)[11]) + 3
    while process.poll() is None and int(status_fields(process)[11]) < enough:
        time.sleep(0.01)


def await_sleep(process: Process) -> None:
    while process.poll() is None and status_fields(process)[0] != "S":
        time.sleep(0.01)


class Fixture(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.cache = self.folder / "cache" / "motley"
        self.env = dict(os.environ, XDG_CACHE_HOME=str(self.cache.parent))
        self.env.update(XDG_STATE_HOME=str(self.folder / "state"), TERM="xterm", NO_COLOR="")
        for name, text in HELLO.items():
            self.write(name, text)

    def write(self, name: str, content: str | bytes, mode: int = 0o644) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        path.chmod(mode)
        return path

    def start(self, *command: Word, **options: Any) -> Process:
        options = {**dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE), **options}
        process = Process(command, cwd=self.folder, env=self.env, encoding="utf-8", **options)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def call(self, *command: Word, given: str = "", **options: Any) -> Result:
        process = self.start(*command, **options)
        printed, errors = process.communicate(given, timeout=PATIENCE)
        return Result(command, process.returncode, printed, errors)

    def motley(self, *arguments: Word, **options: Any) -> Result:
        return self.call(MOTLEY, *arguments, **options)

    def routes(self, script: Word, *options: str) -> list[list[Word]]:
        """The commands that run a script: through `motley run`, and as a built executable."""
        self.expect(self.motley("build", "-w", *options, script, "-o", "program"), "")
        return [[MOTLEY, "run", "-w", *options, script], ["./program"]]

    def engines(self, script: Word) -> list[list[Word]]:
        """As `routes`, and with each engine alone."""
        auto, built = self.routes(script)
        alone: list[list[Word]] = [[MOTLEY, "run", "-w", "--engine", engine, script]
                                   for engine in ["interpreter", "compiler"]]
        return [auto, *alone, built]

    def open_terminal(self, *command: Word, stream: str = "stderr") -> tuple[Process, int]:
        """Gives the process, and the terminal that one of its streams goes to."""
        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        process = self.start(*command, **{stream: device})
        os.close(device)
        return process, terminal

    def expect(self, result: Result, printed: str = "H\n") -> None:
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, printed, ""))

    def expect_failure(self, result: Result, message: str, status: int = 1) -> None:
        self.assertIn(message, result.stderr)
        self.assertEqual((result.returncode, result.stdout or ""), (status, ""))

    def output_of(self, *command: Word, given: str = "") -> str:
        result = self.call(*command, given=given)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def fake_cc(self, script: str) -> None:
        self.write("tools/cc", f"#!/bin/sh\n{script}\n", 0o755)
        self.env["PATH"] = f"{self.folder / 'tools'}:{self.env['PATH']}"


def main() -> None:
    # A job in the background ignores SIGINT, and so would all that it starts.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    unittest.main(argv=[sys.argv[0], *sys.argv[2:]])

"""Checks the trace that --debug sends, by every route: debug.py MOTLEY

The port is bound before any script runs and held to the end, so a script can reach no listener
but this one.
"""

import random
import socket
import struct
import subprocess
import sys
import time
import unittest
from collections.abc import Iterator
from pathlib import Path

from differential.generators.blandfruit import generate

MOTLEY = sys.argv[1]
ADDRESS = ("127.0.0.1", 42002)
# Longer than the minute for which Linux keeps a port that an earlier run has used.
PATIENCE_IN_SECONDS = 90


def hold_port() -> socket.socket:
    """Waits for it, since another run of the tests may have it."""
    deadline = time.monotonic() + PATIENCE_IN_SECONDS
    port = socket.socket()
    port.settimeout(PATIENCE_IN_SECONDS)
    while True:
        try:
            port.bind(ADDRESS)
            return port
        except OSError:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.2)


def routes(source: str) -> Iterator[list[str]]:
    Path("script.bland").write_text(source, encoding="utf-8")
    yield [MOTLEY, "run", "-O0", "script.bland"]
    yield [MOTLEY, "run", "script.bland"]
    subprocess.run([MOTLEY, "build", "-w", "script.bland"], check=True)
    yield ["./script"]


def framed(commands: str) -> bytes:
    return "".join(f"{command}\r\n" for command in commands).encode()


class Debug(unittest.TestCase):
    port: socket.socket

    def start(self, command: list[str]) -> subprocess.Popen[bytes]:
        pipe = subprocess.PIPE
        script = self.enterContext(
            subprocess.Popen([*command, "--debug"], stdin=pipe, stdout=pipe, stderr=pipe))
        self.addCleanup(script.kill)
        return script

    def accept(self) -> socket.socket:
        connection = self.enterContext(self.port.accept()[0])
        connection.settimeout(PATIENCE_IN_SECONDS)
        return connection

    def trace(self, command: list[str], stdin: bytes = b"") -> tuple[bytes, bytes, int]:
        script = self.start(command)
        with self.accept().makefile("rb") as connection:
            output, _ = script.communicate(stdin)
            return connection.read(), output, script.returncode


class NobodyListens(Debug):
    def test_nothing_runs(self) -> None:
        for command in routes('"ran.>'):
            script = self.start(command)
            output, messages = script.communicate()
            self.assertEqual((output, script.returncode), (b"", 1))
            self.assertIn(b"cannot connect to the debug listener at 127.0.0.1:42002", messages)


class WeListen(Debug):
    def setUp(self) -> None:
        self.port.listen()

    def test_only_commands_are_sent(self) -> None:
        for command in routes('"a. @4.Z>'):
            self.assertEqual(self.trace(command), (framed('"@>'), b"a", 0))

    def test_every_pass_of_a_loop_is_sent(self) -> None:
        for command in routes('"0.vn.#n.+n.`n.*"3.xn.9.-13.>'):
            self.assertEqual(self.trace(command), (framed('"v' + '#+`*"x' * 3 + ">"), b"3", 0))

    def test_a_command_that_fails_is_the_last(self) -> None:
        for source, commands in [("<vn.#n.>", "<v#"), (":+n.>", ":+"), (':"open', ':"')]:
            for command in routes(source):
                self.assertEqual(self.trace(command, b"?"), (framed(commands), b"", 1))

    def test_optimising_does_not_change_the_trace(self) -> None:
        for seed in range(3):
            source, stdin = generate(random.Random(seed))
            plain, *others = (self.trace(command, stdin) for command in routes(source))
            self.assertEqual(others, [plain, plain])

    def test_the_trace_arrives_before_the_script_waits(self) -> None:
        for command in routes(":<>"):
            script = self.start(command)
            with self.accept().makefile("rb") as connection:
                self.assertEqual(connection.read(6), framed(":<"))
                script.communicate(b"!")
                self.assertEqual(connection.read(), framed(">"))

    def test_a_listener_that_leaves_is_an_error(self) -> None:
        for is_abrupt in (True, False):
            for command in routes('"kept.><@0.'):
                script = self.start(command)
                with self.accept() as connection, connection.makefile("rb") as reader:
                    self.assertEqual(reader.read(9), framed('"><'))
                    linger = struct.pack("ii", is_abrupt, 0)
                    connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, linger)
                output, messages = script.communicate(timeout=PATIENCE_IN_SECONDS)
                self.assertEqual((output, script.returncode), (b"kept", 1))
                self.assertIn(b"cannot write to the debug listener", messages)

    def test_no_connection_is_made_without_the_flag(self) -> None:
        for command in routes(":"):
            subprocess.run(command, check=True)
            # An earlier connection would be the one accepted, and would be empty.
            self.assertEqual(self.trace(command)[0], framed(":"))


with hold_port() as Debug.port:
    # A socket cannot stop listening, so the order matters.
    unittest.main(argv=[sys.argv[0], "NobodyListens", "WeListen"])

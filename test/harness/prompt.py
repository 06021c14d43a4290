"""Opens the prompt on a pseudo-terminal, and types at it.

A test waits for text that the keys it typed do not contain, so an echo cannot satisfy it.
"""

import fcntl
import os
import pty
import re
import select
import signal
import termios
from typing import Any

from .fixture import MOTLEY, PATIENCE, Fixture

UP, LEFT, DELETE = "\x1b[A", "\x1b[D", "\x1b[3~"
CTRL_A, CTRL_C, CTRL_D, CTRL_R, BACKSPACE = "\x01", "\x03", "\x04", "\x12", "\x7f"
CTRL_Z = "\x1a"
PROMPT = "\n> "


def take_terminal() -> None:
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    # A test runner in the background may have been started with these ignored.
    for each in [signal.SIGHUP, signal.SIGQUIT, signal.SIGTSTP]:
        signal.signal(each, signal.SIG_DFL)


class AtPrompt(Fixture):
    def open(self, *shell: str, file: str = "", **options: Any) -> None:
        self.terminal, self.device = pty.openpty()
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(os.close, self.device)
        termios.tcsetwinsize(self.device, (24, 200))
        self.env.update(HOME=str(self.folder), LC_ALL="C", NO_COLOR="1")
        self.unread = b""
        self.process = self.start(
            *shell, MOTLEY, "repl", *file.split(), start_new_session=True, preexec_fn=take_terminal,
            **{**dict.fromkeys(["stdin", "stdout", "stderr"], self.device), **options})
        self.banner = self.wait_for(PROMPT)

    def wait_for(self, text: str) -> str:
        """Gives what the screen shows up to that text."""
        while text.encode() not in self.unread:
            ready = select.select([self.terminal], [], [], PATIENCE)[0]
            self.assertTrue(ready, f"waiting for {text!r} after {self.unread!r}")
            self.unread += os.read(self.terminal, 1 << 16).replace(b"\r", b"")
        shown, _, self.unread = self.unread.partition(text.encode())
        # On a busy machine even a small entry may be slow enough to show its phase.
        return re.sub(r"motley: [\w ]+\.\.\.\x1b\[K", "", shown.decode())

    def type(self, keys: str) -> None:
        os.write(self.terminal, keys.encode())

    def enter(self, keys: str, answer: str = "") -> None:
        self.type(keys + "\r")
        shown = self.wait_for(PROMPT).partition("\n")[2]
        self.assertEqual(shown, answer)

    def complete(self, keys: str, insertion: str) -> None:
        """Waits after the Tab, as a person does."""
        self.type(keys + "\t")
        self.wait_for(keys)
        self.wait_for(insertion)

    def is_cooked(self) -> bool:
        cooked = termios.ECHO | termios.ICANON
        return bool(termios.tcgetattr(self.device)[3] & cooked == cooked)

    def expect_end(self) -> None:
        self.assertEqual(self.process.wait(PATIENCE), 0)
        self.assertTrue(self.is_cooked())

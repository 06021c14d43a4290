# RUN: %python %s %motley
"""The prompt's history, from one run to the next."""

import fcntl
import os
import resource
from pathlib import Path

from harness.fixture import PATIENCE, main
from harness.prompt import UP, AtPrompt

LIMIT = 256 << 10
FILE = "state/motley/history"


class History(AtPrompt):
    def lines(self, name: str = FILE) -> list[str]:
        return (self.folder / name).read_text(encoding="utf-8").splitlines()

    def prepare(self, content: str | bytes = "") -> Path:
        path = self.write(FILE, content)
        path.parent.chmod(0o700)
        return path

    def works(self) -> None:
        self.open()
        self.assertEqual(self.banner.count("\n"), 0)
        self.enter("Tell me 6 * 7.", "42")
        self.enter(UP, "42")
        self.type("exit\r")
        self.expect_end()

    def test_the_next_run_has_it_even_after_a_kill(self) -> None:
        entry = 'Tell me "größe \\ ^C\t" + 1.'
        self.open()
        self.enter(entry, "größe \\ ^C\t1")
        self.process.kill()
        self.process.wait(PATIENCE)
        self.assertEqual(self.lines(), [entry])
        self.open()
        self.enter(UP, "größe \\ ^C\t1")

    def test_it_has_no_answers_repeats_blank_lines_or_exit(self) -> None:
        entry = 'Let key be Ask me for a string "a" + "b".'
        self.open()
        for _ in range(2):
            self.type(entry + "\r")
            self.wait_for("ab\n>")
            self.enter("secret")
        self.enter("  ")
        self.type(f"{entry} Tell me 3 * 3.\rpasted secret\r")
        self.wait_for("\n9\n> ")
        self.type("exit\r")
        self.expect_end()
        self.assertEqual(self.lines(), [entry, f"{entry} Tell me 3 * 3."])

    def test_it_is_private(self) -> None:
        self.works()
        path = self.folder / FILE
        self.assertEqual(path.parent.stat().st_mode & 0o777, 0o700)
        self.assertEqual(path.stat().st_mode & 0o777, 0o600)
        path.chmod(0o644)
        self.works()
        self.assertEqual(path.stat().st_mode & 0o777, 0o600)

    def test_a_folder_that_others_can_change_is_not_used(self) -> None:
        self.prepare().parent.chmod(0o777)
        self.works()
        self.assertEqual(self.lines(), [])

    def test_its_usual_place(self) -> None:
        for setting in ["", "relative"]:
            self.env["XDG_STATE_HOME"] = setting
            self.works()
            self.assertEqual(self.lines(".local/state/motley/history"), ["Tell me 6 * 7."])
            (self.folder / ".local/state/motley/history").unlink()

    def test_a_pipe_leaves_none(self) -> None:
        self.expect(self.motley("repl", given='Tell me "H".\n'))
        self.assertFalse((self.folder / "state").exists())

    def test_it_is_bounded_and_keeps_the_latest(self) -> None:
        old = [f"Tell me {n}." for n in range(100_000)]
        path = self.prepare("\n".join(old) + "\n")
        self.open()
        self.enter(UP * 2, "99998")
        self.assertEqual(self.lines(), [*old[-1000:], "Tell me 99998."])
        self.assertEqual(path.stat().st_mode & 0o777, 0o600)

        path.write_text(f"{'x' * 999}\n" * (LIMIT // 1000))
        self.enter(f"{'y' * 200}?")
        self.assertLess(path.stat().st_size, LIMIT)
        self.assertEqual(set(self.lines()), {"x" * 999, "y" * 200 + "?"})

    def test_two_prompts_at_once_lose_nothing(self) -> None:
        # It fills up, and is cut down, while both are writing.
        self.prepare("Old?\n" * ((LIMIT - 1000) // 5))
        typed = {name: [f"Is this {name} {n}?" for n in range(100)] for name in ["one", "two"]}
        prompts = []
        for _ in typed:
            self.open()
            prompts.append((self.terminal, self.process))
        for pair in zip(*typed.values()):
            for (self.terminal, _), line in zip(prompts, pair):
                self.type(line + "\r")
            for (self.terminal, _), line in zip(prompts, pair):
                self.wait_for(line + "\n> ")
        self.assertLess(len(self.lines()), 1200)
        for name, lines in typed.items():
            self.assertEqual([line for line in self.lines() if name in line], lines)

    def test_damaged_lines_are_passed_over(self) -> None:
        self.prepare(b"Tell me 1.\r\n\xff\xfe\n\0\0\0\n\x1b[2J\n\n" + b"x" * 20_000 + b"\ncaf\xc3")
        self.open()
        self.enter(UP + " Tell me 2.", "1\n2")
        self.open()
        self.enter(UP, "1\n2")

    def test_what_cannot_be_written_does_not_stop_the_prompt(self) -> None:
        self.write("state", "a file in the place of the folder")
        self.works()
        (self.folder / "state").unlink()
        path = self.prepare()
        path.unlink()
        path.mkdir()
        self.works()
        path.rmdir()
        os.mkfifo(path)
        self.works()
        path.unlink()
        for target in [path, Path("/dev/null")]:
            path.symlink_to(target)
            self.works()
            path.unlink()

        self.open()
        resource.prlimit(self.process.pid, resource.RLIMIT_FSIZE, (0, 0))
        self.enter("Tell me 6 * 7.", "42")
        self.assertEqual(self.lines(), [])

    def test_nor_does_a_lock_that_is_never_released(self) -> None:
        with self.prepare().with_suffix(".lock").open("w") as lock:
            fcntl.lockf(lock, fcntl.LOCK_EX)
            self.works()
        self.assertEqual(self.lines(), ["Tell me 6 * 7."])


main()

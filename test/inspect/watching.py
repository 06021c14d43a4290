# RUN: %python %s %motley
"""Ctrl-C, readers that leave, and that watching a script does not change it."""

import os
import signal
import subprocess
from collections.abc import Callable

from harness.fixture import (MOTLEY, PATIENCE, Fixture, Process, await_sleep, await_spinning, main,
                             read_until)
from harness.languages import EXTENSIONS, ROOT

STUCK = """\
int n; int total;
func(sum) {
  while (n < 1) {
    total = total + 3; };
};
print("begun");
call(sum);
"""


class Watching(Fixture):
    def setUp(self) -> None:
        super().setUp()
        self.write("stuck.colonc", STUCK)

    def interrupt(self, *arguments: str, wait: Callable[[Process], None] = await_spinning) -> str:
        process, terminal = self.open_terminal(MOTLEY, *arguments)
        assert process.stdout is not None
        read_until(process.stdout.fileno(), b"begun")
        wait(process)
        process.send_signal(signal.SIGINT)
        shown = read_until(terminal).decode()
        self.assertEqual(process.wait(PATIENCE), -signal.SIGINT)
        return shown

    def test_ctrl_c_names_the_compiled_loop_and_its_caller(self) -> None:
        self.env["MOTLEY_HEAT"] = "1000"
        # The output is flushed as the loop is compiled, and the second run has it in the cache.
        for _ in range(2):
            shown = self.interrupt("-w", "stuck.colonc")
        self.assertRegex(shown, r"stuck.colonc:[34]:\d+: note: interrupted in this loop")
        self.assertIn("stuck.colonc:7:1: note: called from here", shown)

    def test_ctrl_c_names_the_interpreted_line(self) -> None:
        shown = self.interrupt("-w", "--unbuffered", "--engine=interpreter", "stuck.colonc")
        self.assertRegex(shown, r"stuck.colonc:[34]:\d+: note: interrupted here")
        self.assertIn("stuck.colonc:7:1: note: called from here", shown)

    def test_ctrl_c_names_the_line_that_waits_for_input(self) -> None:
        self.write("a.colonc", 'int n; print("begun");\ninput(n);')
        self.assertIn("a.colonc:2:1: note: interrupted here",
                      self.interrupt("a.colonc", wait=await_sleep))

    def test_ctrl_c_in_a_recursion_that_keeps_growing_and_shrinking(self) -> None:
        self.write("a.fluentc", "How to dive with n: If n > 0, dive n - 1.\nTell me \"begun\".\n"
                   "Let n be 1. While n > 0... dive n; Let n be n + 1.")
        for _ in range(5):
            shown = self.interrupt("--unbuffered", "--engine=interpreter", "a.fluentc")
            self.assertRegex(shown, r"a.fluentc:3:\d+: note: (called from|interrupted) here")

    def test_ctrl_c_says_nothing_into_a_pipe_but_a_profile(self) -> None:
        for command, expected in [("run", r"\A\Z"), ("profile", r"\A\nstuck.colonc\n(.*\n){8}\Z")]:
            process = self.start(MOTLEY, command, "stuck.colonc")
            await_spinning(process)
            process.send_signal(signal.SIGINT)
            printed, errors = process.communicate(timeout=PATIENCE)
            self.assertEqual((process.returncode, printed), (-signal.SIGINT, "begun\n"))
            self.assertRegex(errors, expected)

    def test_an_endless_trace_ends_with_its_reader(self) -> None:
        for sigpipe, status in [(signal.SIG_DFL, -signal.SIGPIPE), (signal.SIG_IGN, 1)]:
            reader, writer = os.pipe()
            process = self.start(MOTLEY, "run", "--trace", "stuck.colonc", stderr=writer,
                                 preexec_fn=lambda: signal.signal(signal.SIGPIPE, sigpipe))
            os.close(writer)
            read_until(reader, b"total = 6")
            os.close(reader)
            self.assertEqual(process.wait(PATIENCE), status)

    def test_the_cases_print_the_same_when_they_are_watched(self) -> None:
        for language, extension in EXTENSIONS.items():
            cases = sorted((ROOT / "test" / language / "cases").glob(f"*{extension}"))
            plain = [case for case in cases if not case.with_suffix(".args").exists()]
            self.assertTrue(plain)
            for case in plain:
                given = case.with_suffix(".in")
                for command in (["run", "--trace"], ["profile"]):
                    with self.subTest(case=case.name, command=command):
                        done = subprocess.run(
                            [MOTLEY, *command, "--lang", language, case], env=self.env,
                            input=given.read_bytes() if given.exists() else b"",
                            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, timeout=PATIENCE)
                        self.assertEqual(done.returncode, int(case.with_suffix(".err").exists()))
                        self.assertEqual(done.stdout, case.with_suffix(".out").read_bytes())


main()

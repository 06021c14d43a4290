# RUN: %python %s %motley
"""Full disks, closed pipes and signals, in every language, under `run` and in an executable."""

import os
import resource
import signal
import subprocess
from collections.abc import Iterator

from harness import samples
from harness.fixture import (HELLO, MOTLEY, PATIENCE, Fixture, Word, await_sleep, await_spinning,
                             limit, main, read_until)


class Faults(Fixture):
    def commands(self, kind: str) -> Iterator[list[Word]]:
        for sample in samples.ALL:
            yield from self.routes(self.write(kind + sample.extension, getattr(sample, kind)))

    def closed_pipe(self) -> int:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        return writer

    def test_output_that_cannot_be_written_at_exit_is_an_error(self) -> None:
        full = self.enterContext(open("/dev/full", "w"))
        for script in HELLO:
            for command in self.routes(script):
                self.expect_failure(self.call(*command, stdout=full), "No space left on device")

    def test_a_failed_write_does_not_hide_the_script_s_error(self) -> None:
        full = self.enterContext(open("/dev/full", "w"))
        for command in self.routes(self.write("late.fluentc", "Tell me 1. Tell me 1 / 0.")):
            result = self.call(*command, stdout=full)
            self.expect_failure(result, "No space left on device")
            self.expect_failure(result, "1:22: runtime error: division by zero")

    def test_other_output_comes_before_the_message_of_a_failed_write(self) -> None:
        for command in self.routes(self.write("both.nms", "1 ?= 1 [\n65#\n]\n")):
            result = self.call(*command, "-o", "/dev/full", "-c", stderr=subprocess.STDOUT)
            self.assertRegex(result.stdout, r"\AA+.*No space left on device\n\Z")

    def test_endless_output_ends_when_it_has_nowhere_to_go(self) -> None:
        full = self.enterContext(open("/dev/full", "w"))
        file = self.enterContext(open(self.folder / "printed", "w"))
        small_files = limit(resource.RLIMIT_FSIZE, 1000)
        for command in self.commands("flood"):
            self.expect_failure(self.call(*command, stdout=full), "No space left on device")
            result = self.call(*command, stdout=file, preexec_fn=small_files)
            self.expect_failure(result, "File too large")
            result = self.call(*command, preexec_fn=lambda: os.close(1))
            self.expect_failure(result, "cannot write to standard output")
            # Python ignores SIGPIPE, and a child inherits that unless it is restored.
            for restore, status in [(True, -signal.SIGPIPE), (False, 1)]:
                result = self.call(*command, stdout=self.closed_pipe(), restore_signals=restore)
                self.assertEqual((result.returncode, result.stderr), (status, ""))

    def test_motley_s_own_output_may_fail_too(self) -> None:
        full = self.enterContext(open("/dev/full", "w"))
        for arguments in [["dump", "hello.nms"], ["--help"], ["--version"]]:
            self.expect_failure(self.motley(*arguments, stdout=full), "No space left on device")
            self.assertEqual(self.motley(*arguments, stdout=self.closed_pipe()).stderr, "")
        self.assertEqual(self.motley(self.write("bad.nms", "$"), stderr=full).returncode, 1)
        self.assertEqual(self.motley("--time", "hello.nms", stderr=full).stdout, "H\n")

    def test_the_output_is_never_the_script_or_its_input(self) -> None:
        numbers = self.write("numbers", "42")
        (self.folder / "link").symlink_to("hello.nms")
        for command in self.routes("hello.nms"):
            self.expect_failure(self.call(*command, "-o", "link"), "'link' is the script itself")
            self.expect_failure(self.call(*command, "-i", numbers, "-o", "numbers"), "is also the")
            with numbers.open() as given:
                self.expect_failure(self.call(*command, "-o", numbers, stdin=given), "is also the")
            self.expect(self.call(*command, "-i", "/dev/null", "-o", "/dev/null"), "")
        self.assertEqual(numbers.read_text(), "42")
        self.expect(self.motley("hello.nms"))

    def test_a_file_does_not_take_the_place_of_a_closed_stream(self) -> None:
        for command in self.routes(self.write("failing.nms", samples.NUMSKULL.failing)):
            for flags, closed in [("-o printed", "2>&-"), ("-o printed -c", ">&-")]:
                result = self.call("sh", "-c", f'"$@" {flags} {closed}', "sh", *command)
                self.assertEqual(result.returncode, 1)
                self.assertEqual((self.folder / "printed").read_text(), "H")

    def test_a_signal_ends_the_program_after_its_output(self) -> None:
        for command in self.commands("spin"):
            for number in [signal.SIGINT, signal.SIGTERM]:
                process = self.start(*command)
                assert process.stdin and process.stdout
                read_until(process.stdout.fileno(), b"H")
                print("1", file=process.stdin, flush=True)
                await_spinning(process)
                process.send_signal(number)
                self.assertEqual(process.wait(PATIENCE), -number)
                self.assertEqual(process.stdout.read().strip(), "I")

    def test_a_signal_ends_a_program_that_waits_for_input(self) -> None:
        for command in self.routes(self.write("spin.nms", samples.NUMSKULL.spin)):
            process = self.start(*command)
            assert process.stdout
            read_until(process.stdout.fileno(), b"H")
            process.send_signal(signal.SIGINT)
            self.assertEqual((process.wait(PATIENCE), process.stdout.read()), (-signal.SIGINT, ""))

    def test_on_a_terminal_output_appears_as_it_is_printed(self) -> None:
        for command in self.commands("spin"):
            process, terminal = self.open_terminal(*command, stream="stdout")
            print("1", file=process.stdin, flush=True)
            self.assertIn(b"I", read_until(terminal, b"I"))
            process.kill()

    def test_output_comes_before_the_error(self) -> None:
        for command in self.commands("failing"):
            result = self.call("sh", "-c", '"$@" 2>&1', "sh", *command)
            self.assertRegex(result.stdout, r"^H\n?\S*failing\.\w+:2:\d+: runtime error: ")
            self.assertEqual(result.returncode, 1)

    def test_short_and_interrupted_reads_and_writes_are_retried(self) -> None:
        count = 100_000
        script = self.write("count.nms", '1"\n2 = 0\n2 ?< 1 [\n2++\n2!\n10#\n]\n')
        for command in self.routes(script):
            def never_wait() -> None:
                os.set_blocking(0, False)
                os.set_blocking(1, False)
            process = self.start(*command, preexec_fn=never_wait)
            for digit in f"{count}\n":
                await_sleep(process)
                print(digit, end="", file=process.stdin, flush=True)
            await_sleep(process)
            process.send_signal(signal.SIGSTOP)
            process.send_signal(signal.SIGCONT)
            printed, errors = process.communicate(timeout=PATIENCE)
            self.assertTrue(printed.split() == [str(n + 1) for n in range(count)], errors)

    def test_nothing_in_the_environment_is_needed(self) -> None:
        self.env = {name: self.env[name] for name in self.env if name.endswith("SAN_OPTIONS")}
        for script in HELLO:
            self.expect(self.call(MOTLEY, script))


main()

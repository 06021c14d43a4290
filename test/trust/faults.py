# RUN: %python %s %motley
"""Full disks, closed pipes and signals, in every language, on each engine and in an executable."""

import itertools
import os
import resource
import shutil
import signal
import subprocess
import time
from collections.abc import Iterator
from typing import Any

from harness import samples
from harness.fixture import (HELLO, MOTLEY, PATIENCE, Fixture, Process, Word, await_sleep,
                             await_spinning, limit, main, read_until)


class Faults(Fixture):
    def commands(self, kind: str) -> Iterator[list[Word]]:
        for sample in samples.ALL:
            yield from self.engines(self.write(kind + sample.extension, getattr(sample, kind)))

    def spinning(self, *command: Word, **options: Any) -> Process:
        """Starts a `spin` sample, and takes its output up to the "I"."""
        process = self.start(*command, **options)
        assert process.stdout
        read_until(process.stdout.fileno(), b"H")
        print("1", file=process.stdin, flush=True)
        return process

    def expect_death(self, process: Process, number: int) -> None:
        assert process.stdout
        self.assertEqual((process.wait(PATIENCE), process.stdout.read().strip()), (-number, "I"))

    def closed_pipe(self) -> int:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        return writer

    def test_output_that_cannot_be_written_at_exit_is_an_error(self) -> None:
        full = self.enterContext(open("/dev/full", "w"))
        for script in HELLO:
            for command in self.engines(script):
                self.expect_failure(self.call(*command, stdout=full), "No space left on device")

    def test_a_failed_write_does_not_hide_the_script_s_error(self) -> None:
        full = self.enterContext(open("/dev/full", "w"))
        for command in self.engines(self.write("late.fluentc", "Tell me 1. Tell me 1 / 0.")):
            result = self.call(*command, stdout=full)
            self.expect_failure(result, "No space left on device")
            self.expect_failure(result, "1:22: runtime error: division by zero")

    def test_other_output_comes_before_the_message_of_a_failed_write(self) -> None:
        for command in self.engines(self.write("both.nms", "1 ?= 1 [\n65#\n]\n")):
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
        for command in self.engines("hello.nms"):
            self.expect_failure(self.call(*command, "-o", "link"), "'link' is the script itself")
            self.expect_failure(self.call(*command, "-i", numbers, "-o", "numbers"), "is also the")
            with numbers.open() as given:
                self.expect_failure(self.call(*command, "-o", numbers, stdin=given), "is also the")
            self.expect(self.call(*command, "-i", "/dev/null", "-o", "/dev/null"), "")
        self.assertEqual(numbers.read_text(), "42")
        self.expect(self.motley("hello.nms"))

    def test_a_file_does_not_take_the_place_of_a_closed_stream(self) -> None:
        for command in self.engines(self.write("failing.nms", samples.NUMSKULL.failing)):
            for flags, closed in [("-o printed", "2>&-"), ("-o printed -c", ">&-")]:
                result = self.call("sh", "-c", f'"$@" {flags} {closed}', "sh", *command)
                self.assertEqual(result.returncode, 1)
                self.assertEqual((self.folder / "printed").read_text(), "H")

    def test_nor_does_a_file_of_motley_s_own(self) -> None:
        self.write("warned.nms", HELLO["hello.nms"] + "/* never closed")
        for count in range(1, 4):
            for closed in itertools.combinations(["<&-", ">&-", "2>&-"], count):
                shutil.rmtree(self.cache, ignore_errors=True)
                shell = ["sh", "-c", f'"$@" {" ".join(closed)}', "sh"]
                result = self.call(*shell, MOTLEY, "run", "-O2", "--time", "warned.nms")
                expected = (1, "") if ">&-" in closed else (0, "H\n")
                self.assertEqual((result.returncode, result.stdout), expected)
                self.assertEqual((self.cache / "llvmcache.timestamp").read_bytes(), b"")
                self.assertEqual(self.call(*shell, MOTLEY, "build", "warned.nms").returncode, 0)
                self.expect(self.call("./warned"))

    def test_a_closed_stream_is_not_an_empty_one(self) -> None:
        for arguments in ["run --lang numskull - <&-", "run --lang numskull /dev/stdin <&-",
                          "dump hello.nms >&-", "build hello.nms -o /dev/stdout >&-",
                          "hello.nms -o /dev/stdout >&-"]:
            self.expect_failure(self.call("sh", "-c", f'"$0" {arguments}', MOTLEY), "error: ")

    def test_a_signal_ends_the_program_after_its_output(self) -> None:
        for command in self.commands("spin"):
            for number in [signal.SIGINT, signal.SIGTERM]:
                process = self.spinning(*command)
                await_spinning(process)
                process.send_signal(number)
                self.expect_death(process, number)

    def test_so_does_every_other_fatal_signal(self) -> None:
        names = "HUP QUIT ILL TRAP ABRT BUS FPE USR1 SEGV USR2 PIPE ALRM XCPU VTALRM PROF IO PWR"
        for command in self.engines(self.write("spin.nms", samples.NUMSKULL.spin)):
            for name in [*names.split(), "SYS", "RTMIN", "RTMAX"]:
                number = getattr(signal, "SIG" + name)

                def prepare() -> None:
                    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
                    signal.signal(number, signal.SIG_DFL)
                with self.subTest(name):
                    process = self.spinning(*command, preexec_fn=prepare)
                    await_spinning(process)
                    process.send_signal(number)
                    self.expect_death(process, number)

    def test_a_limit_on_cpu_time_loses_no_output(self) -> None:
        for command in self.engines(self.write("spin.nms", samples.NUMSKULL.spin)):
            for kind, number in [("-S", signal.SIGXCPU), ("", signal.SIGKILL)]:
                shell = f'ulimit -c 0; ulimit {kind} -t 1; exec "$@"'
                self.expect_death(self.spinning("sh", "-c", shell, "sh", *command), number)

    def test_nor_does_it_repeat_any(self) -> None:
        slow = "1 = 0\n1 ?> -1 [\n1++\n1!\n10#\n2 = 0\n2 ?< 100000 [\n2 += 0.75\n]\n]\n"
        for command in self.engines(self.write("slow.nms", slow)):
            result = self.call(*command, preexec_fn=limit(resource.RLIMIT_CPU, 1))
            lines = result.stdout.splitlines()
            self.assertEqual(result.returncode, -signal.SIGKILL)
            self.assertTrue(lines and lines == [str(n + 1) for n in range(len(lines))])

    def test_nor_when_the_process_is_charged_for_more_than_it_ran(self) -> None:
        def be_overcharged() -> None:
            """Whatever runs at a tick is charged for all of it, so this sleeps between ticks."""
            coarse_clock = 6
            tick = time.clock_getres(coarse_clock)
            for _ in range(round(0.5 / tick)):
                before = time.clock_gettime(coarse_clock)
                while time.clock_gettime(coarse_clock) == before:
                    pass
                time.sleep(0.7 * tick)
            limit(resource.RLIMIT_CPU, 1)()
        _, built = self.routes(self.write("spin.nms", samples.NUMSKULL.spin))
        self.expect_death(self.spinning(*built, preexec_fn=be_overcharged), signal.SIGKILL)

    def test_unbuffered_output_appears_in_a_pipe_as_it_is_printed(self) -> None:
        for sample in samples.ALL:
            script = self.write("spin" + sample.extension, sample.spin)
            *runs, built = self.engines(script)
            commands = [[*run[:-1], "--unbuffered", script] for run in runs]
            for command in [*commands, ["env", "MOTLEY_UNBUFFERED=1", *built]]:
                process = self.spinning(*command)
                assert process.stdout
                self.assertIn(b"I", read_until(process.stdout.fileno(), b"I"))
                process.kill()

    def test_a_signal_ends_a_program_that_waits_for_input(self) -> None:
        for command in self.engines(self.write("spin.nms", samples.NUMSKULL.spin)):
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
        for command in self.engines(script):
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

    def test_motley_waits_for_a_script_that_is_slow_to_come(self) -> None:
        process = self.start(MOTLEY, "run", "--lang", "numskull", "-",
                             preexec_fn=lambda: os.set_blocking(0, False))
        for line in HELLO["hello.nms"].splitlines():
            await_sleep(process)
            print(line, file=process.stdin, flush=True)
        self.assertEqual(process.communicate(timeout=PATIENCE), ("H\n", ""))

    def test_motley_waits_for_a_reader_that_is_slow(self) -> None:
        def never_wait() -> None:
            os.set_blocking(1, False)
            os.set_blocking(2, False)
        self.write("long.nms", "72#\n" * 10_000)
        self.write("bad.nms", "$")
        for arguments in [["dump", "long.nms"], ["check", *["bad.nms"] * 2000]]:
            expected = self.motley(*arguments)
            process = self.start(MOTLEY, *arguments, preexec_fn=never_wait)
            await_sleep(process)
            printed = process.communicate(timeout=PATIENCE)
            self.assertTrue(printed == (expected.stdout, expected.stderr))

    def test_nothing_in_the_environment_is_needed(self) -> None:
        self.env = {name: self.env[name] for name in self.env if name.endswith("SAN_OPTIONS")}
        for script in HELLO:
            self.expect(self.call(MOTLEY, script))


main()

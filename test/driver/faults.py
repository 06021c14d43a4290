# RUN: %python %s %motley
"""Full disks, closed pipes and signals, under `run` and in a built executable."""

import os
import signal
import time
from pathlib import Path

from fixture import HELLO, MOTLEY, PATIENCE, Fixture, Word, main

PRINTS_FOR_EVER = "1 ?= 1 [\n72#\n]\n"
PRINTS_ASKS_PRINTS_AND_SPINS = '72#\n1"\n73#\n10#\n1 ?= 1 [\n]\n'


def ticks_used(process_id: int) -> int:
    return int(Path(f"/proc/{process_id}/stat").read_text().rsplit(")", 1)[1].split()[11])


class Faults(Fixture):
    def routes(self, script: Word) -> list[list[Word]]:
        self.expect(self.motley("build", script, "-o", "program"), "")
        return [[MOTLEY, "run", script], ["./program"]]

    def test_a_full_disk_is_a_message_and_status_1(self) -> None:
        with open("/dev/full", "w") as full:
            for script in [*HELLO, self.write("endless.nms", PRINTS_FOR_EVER)]:
                for command in self.routes(script):
                    self.expect_failure(self.call(*command, stdout=full), "No space left on device")
            for arguments in [["dump", "hello.nms"], ["--help"], ["--version"]]:
                self.expect_failure(self.motley(*arguments, stdout=full), "cannot write to standard output: No space")

    def test_a_closed_pipe_ends_the_program_quietly(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for command in [*self.routes(self.write("endless.nms", PRINTS_FOR_EVER)), [MOTLEY, "dump", "hello.nms"]]:
            # Python ignores SIGPIPE, and a child inherits that unless it is restored.
            for restore in [True, False]:
                self.assertEqual(self.call(*command, stdout=writer, restore_signals=restore).stderr, "")

    def test_a_signal_ends_the_program_after_its_output(self) -> None:
        for command in self.routes(self.write("spin.nms", PRINTS_ASKS_PRINTS_AND_SPINS)):
            for number in [signal.SIGINT, signal.SIGTERM]:
                process = self.start(*command)
                assert process.stdin and process.stdout
                self.assertEqual(process.stdout.read(1), "H")
                print("1", file=process.stdin, flush=True)
                # Only the endless loop uses this much of the CPU.
                spinning = ticks_used(process.pid) + 5
                while process.poll() is None and ticks_used(process.pid) < spinning:
                    time.sleep(0.02)
                process.send_signal(number)
                self.assertEqual((process.wait(PATIENCE), process.stdout.read()), (-number, "I\n"))

    def test_standard_error_may_be_full(self) -> None:
        with open("/dev/full", "w") as full:
            self.assertEqual(self.motley(self.write("bad.nms", "$"), stderr=full).returncode, 1)
            self.assertEqual(self.motley("--time", "hello.nms", stderr=full).stdout, "H\n")


main()

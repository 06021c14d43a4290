# RUN: %python %s %motley
"""What a program asks of its system: files, streams, a console, the stack and memory."""

import os
import pty
import re
import socket
import subprocess
import termios

from harness.fixture import (MOTLEY, PATIENCE, Fixture, Result, Word, await_spinning, main,
                             read_until)
from harness.targets import ARM, TARGETS, WASI, WINDOWS, Target

COPY_BYTES = '-5"\n-5 ?! -1 [\n-5#\n-5"\n]\n'
ECHO_LINE = 'string s;\nprint("é€!");\ninput(s);\nprint("<" + s + ">");\n'


def recursion(padding: int = 0) -> str:
    """Reads how many calls are to be pending. Each has so many more values that stay alive."""
    names = [f"kept{chr(97 + n // 26)}{chr(97 + n % 26)}" for n in range(padding)]
    before = "".join(f"  Let {name} be n / {k + 3}.\n" for k, name in enumerate(names))
    after = "".join(f" + {name}" for name in names)
    return (f"How to know dive with n:\n  Let depth be 1.\n{before}"
            f"  If n > 1, Let depth be (dive with n - 1) + 1{after}.\n  depth!\n"
            'Let wanted be Ask me for a number "".\nTell me dive with wanted.\n')


class Everywhere:
    """Holds the class, so that unittest runs only its subclasses."""

    class Tests(Fixture):
        target: Target

        def build(self, name: str, script: str, *options: str) -> list[Word]:
            build, run = self.target.steps(MOTLEY, self.write(name, script).name, options)
            self.expect(self.call(*build), "")
            return [*run]

        def test_the_default_name_and_an_object_file(self) -> None:
            self.expect(self.motley("build", "hello.nms", "--target", self.target.name), "")
            self.expect(self.call(*self.target.runner, f"./hello{self.target.suffix}"))
            self.expect(self.motley("build", "-c", "hello.nms", "--target", self.target.name), "")
            self.assertIn("motley_program", self.output_of("llvm-nm", "hello.o"))

        def test_options_and_assembly(self) -> None:
            for option in ["-g", "-O3", "--static"]:
                program = self.build("copy.nms", COPY_BYTES, option)
                self.expect(self.call(*program, "-i", "/dev/stdin", given="H\n"))
            assembly = self.output_of(MOTLEY, "dump", "hello.nms", "--stage", "asm",
                                      "--target", self.target.name)
            mark = {ARM.name: "\tbl\t", WINDOWS.name: "\t.def\t", WASI.name: "\t.functype\t"}
            self.assertIn(mark[self.target.name], assembly)

        def test_a_missing_linker_is_named(self) -> None:
            self.env["PATH"] = str(self.folder)
            result = self.motley("build", "hello.nms", "--target", self.target.name)
            self.expect_failure(result, "install the package lld-19")

        def test_a_huge_script_in_two_objects(self) -> None:
            lines = "".join(f'input(s); print(s + "{n}");\n' for n in range(4000))
            loop = "while (n < 1000) { n = n + 1; };\nprint(n);\n"
            program = self.build("huge.colonc", f"string s; int n;\n{lines}{loop}")
            self.expect(self.call(*program), "".join(f"{n}\n" for n in [*range(4000), 1000]))

        def test_every_byte_passes_unchanged(self) -> None:
            program = self.build("copy.nms", COPY_BYTES)
            content = bytes(range(256)) + b"\r\n\x1a\n"
            source = self.write("naïve ✓.in", content)
            self.expect(self.call(*program, "-i", source.name, "-o", "copy 😀"), "")
            self.assertEqual((self.folder / "copy 😀").read_bytes(), content)
            done = subprocess.run([*program, "-i", "/dev/stdin", "-o", "/dev/stdout"], check=True,
                                  input=content, capture_output=True, cwd=self.folder, env=self.env)
            self.assertEqual(done.stdout, content)
            self.expect(self.call(*program, "-i", source, "-o", "/dev/null"), "")
            self.expect(self.call(*program, "-i", "/dev/null"), "")

        def test_bad_files_are_refused_and_nothing_is_lost(self) -> None:
            program = self.build("copy.nms", COPY_BYTES)
            kept = self.write("folder/kept", "text")
            self.expect_failure(self.call(*program, "-i", "absent"), "No such file")
            self.expect_failure(self.call(*program, "-i", "folder"), "Is a directory")
            self.expect_failure(self.call(*program, "-i", "/dev/stdout"), "cannot open")
            self.expect_failure(self.call(*program, "-i", kept, "-o", "folder/kept"),
                                "is also the input")
            self.expect_failure(self.call(*program, "-o", "copy.nms"), "is the script itself")
            self.assertEqual(kept.read_text(), "text")

        def test_a_full_disk_and_a_closed_pipe(self) -> None:
            program = self.build("endless.nms", "1 ?= 1 [\n72#\n]\n")
            with open("/dev/full", "wb") as full:
                self.expect_failure(self.call(*program, stdout=full), "cannot write to standard")
            process = self.start(*program)
            assert process.stdout and process.stderr
            self.assertEqual(process.stdout.read(1), "H")
            process.stdout.close()
            self.assertEqual(process.stderr.read(), "")
            self.assertNotEqual(process.wait(PATIENCE), 0)

        def test_an_error_is_shown_as_on_this_machine(self) -> None:
            program = self.build("é.colonc", 'int n;\nprint("é"); input(n);\n')
            here = self.motley("run", "--engine", "compiler", "é.colonc", given="€\n")
            there = self.call(*program, given="€\n")
            self.assertEqual((there.returncode, there.stdout, there.stderr),
                             (1, here.stdout, here.stderr))

        def test_floats_are_read_and_printed_as_on_this_machine(self) -> None:
            # Ties and near ties, the ends of the range, and more digits than any float holds.
            words = ["9007199254740993", "9007199254740993.0000000000000000000001", "1e23", "0.1",
                     "2.2250738585072011e-308", "2.4703282292062327e-324", "4.9e-324", "-0",
                     "2.4703282292062328e-324", "1.7976931348623158e308", "0." + "3" * 900,
                     "1.00000005960464477539062500001", "16777217.0", "7.038531e-26", "1.5e-45",
                     *(f"{7 ** n}e-{3 * n % 330}" for n in range(1, 300))]
            scripts = {
                "floats.nms": ('-5"\n-5 ?! -1 [\n-5!\n10#\n-5"\n]\n', words),
                "floats.colonc": ("float x; while (true) { input(x); print(x); print(x / 3.0); };",
                                  words),
                "floats.epl": ("To run:\n    Until the input has ended:\n"
                               "        Print an input float in a line.\n",
                               [word for word in words if "e" not in word]),
            }
            for name, (script, lines) in scripts.items():
                given = "".join(f"{line}\n" for line in lines)
                there = self.call(*self.build(name, script), given=given)
                self.assertEqual(there.stdout, self.motley("run", name, given=given).stdout)
                self.assertGreaterEqual(len(there.stdout.split()), len(lines))

        def test_each_run_has_its_own_random_numbers(self) -> None:
            program = self.build("dice.colonc", "float x; rnd(x); print(x); rnd(x); print(x);")
            self.assertNotEqual(self.output_of(*program), self.output_of(*program))
            self.expect(self.call(*program, "--seed", "7"),
                        self.output_of(MOTLEY, "dice.colonc", "--seed", "7"))

        def dive(self, program: list[Word], depth: int) -> Result:
            return self.call(*program, given=f"{depth}\n")

        def test_the_limit_on_pending_calls(self) -> None:
            limit = self.target.max_pending_calls
            for level in ["-O0", "-O2"]:
                program = self.build("dive.fluentc", recursion(), level)
                self.expect(self.dive(program, limit), f"\n(Number) >{limit}\n")
                self.assertRegex(self.dive(program, limit + 1).stderr,
                                 rf"dive.fluentc:3:\d+: runtime error: .*the limit is {limit}\b")

        def test_cells_far_apart(self) -> None:
            addresses = [-10**9, -3 * 10**7, -10**6, 10**6, 6 * 10**7, 10**9, 2**33]
            script = '-5"\n-5 ?! -1 [\n0.5+-5 = 7\n0+-5 = 8\n0.5+-5!\n0+-5!\n-5"\n]\n'
            given = " ".join(map(str, addresses))
            self.expect(self.call(*self.build("far.nms", script), given=given),
                        "78" * len(addresses))

        def test_a_list_too_long_for_memory(self) -> None:
            # The size of the first is small if cut to 32 bits.
            length = 2**29 + 2 if self.target is WASI else 2**50
            script = ("To run:\n    Let n be an input number.\n"
                      "    Let all be the list from 1 to n.\n    Print all.\n")
            result = self.call(*self.build("long.epl", script), given=f"{length}\n")
            self.expect_failure(result, "runtime error: out of memory")

        def test_the_debug_listener(self) -> None:
            program = self.build("hello.bland", '"H\n.>')
            if self.target is WASI:
                self.expect_failure(self.call(*program, "--debug"), "WebAssembly has no sockets")
                return
            with socket.create_server(("127.0.0.1", 42002)) as listener:
                listener.settimeout(PATIENCE)
                self.expect(self.call(*program, "--debug"))
                with listener.accept()[0] as connection:
                    self.assertEqual(connection.makefile("rb").read(6), b'"\r\n>\r\n')


class Arm(Everywhere.Tests):
    target = ARM

    def test_a_cpu_can_be_chosen(self) -> None:
        self.expect(self.call(*self.build("h.nms", "72#\n10#\n", "--cpu", "cortex-a72")))
        for cpu, message in [("native", "cannot run aarch64-linux"), ("z80", "has no CPU"),
                             ("x86-64-v3", "--target x86_64-linux")]:
            result = self.motley("build", "h.nms", "--target", ARM.name, "--cpu", cpu)
            self.expect_failure(result, message, status=2)


class Wasi(Everywhere.Tests):
    target = WASI

    def test_frames_of_any_size_reach_the_limit_before_the_end_of_the_stack(self) -> None:
        for padding in [2, 5, 10, 13, 14, 20, 28, 29, 40, 150, 600]:
            for level in ["-O0", "-O2"]:
                result = self.dive(self.build("dive.fluentc", recursion(padding), level), 10**6)
                self.assertRegex(result.stderr, r"^dive.fluentc:\d+:\d+: runtime error: too many")

    def test_a_long_helper_does_not_swell_the_frames_of_a_recursion(self) -> None:
        names = [f"kept{chr(97 + n // 26)}{chr(97 + n % 26)}" for n in range(40)]
        script = ("How to know score with m:\n"
                  + "".join(f"  Let {name} be m / {k + 3}.\n" for k, name in enumerate(names))
                  + f"  {' + '.join(names)}!\n"
                  "How to know dive with n: (dive with n - 1) + (score with n)!\n"
                  "Tell me dive with 0.\n")
        result = self.call(*self.build("dive.fluentc", script))
        self.assertRegex(result.stderr, r"dive.fluentc:\d+:\d+: runtime error: too many")


class Windows(Everywhere.Tests):
    target = WINDOWS

    def open_console(self, program: list[Word], stdout: int | None = None) -> int:
        """Wine makes a console of the controlling terminal."""
        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        # Keys may be typed before Wine has taken the terminal over.
        settings = termios.tcgetattr(device)
        settings[0] &= ~termios.ICRNL
        settings[3] &= ~(termios.ICANON | termios.ECHO)
        termios.tcsetattr(device, termios.TCSANOW, settings)
        self.process = self.start("setsid", "--ctty", "--wait", *program, stdin=device,
                                  stdout=stdout or device, stderr=device)
        os.close(device)
        return terminal

    def shown_up_to(self, terminal: int, marker: bytes) -> str:
        """Without the sequences by which Wine moves and hides the cursor."""
        return re.sub(r"\x1b\[[?\d;]*\w", "", read_until(terminal, marker).decode())

    def test_a_console_shows_and_reads_utf8(self) -> None:
        terminal = self.open_console(self.build("echo.colonc", ECHO_LINE))
        self.assertIn("é€", self.shown_up_to(terminal, b"!"))
        os.write(terminal, "Жß日\r".encode())
        self.assertIn("<Жß日>", self.shown_up_to(terminal, b">"))
        self.assertEqual(self.process.wait(PATIENCE), 0)

    def test_a_console_joins_a_character_that_is_written_byte_by_byte(self) -> None:
        self.write("text", "é€!")
        program = self.build("copy.nms", COPY_BYTES)
        terminal = self.open_console([*program, "-i", "text", "-o", "/dev/stdout"])
        self.assertIn("é€!", self.shown_up_to(terminal, b"!"))

    def test_ctrl_c_loses_no_output(self) -> None:
        program = self.build("spin.nms", '72#\n-5"\n10#\n1 ?= 1 [\n]\n')
        reader, writer = os.pipe()
        self.addCleanup(os.close, reader)
        terminal = self.open_console(program, stdout=writer)
        os.close(writer)
        self.assertEqual(read_until(reader, b"H"), b"H")
        os.write(terminal, b"1\r")
        await_spinning(self.process)
        os.write(terminal, b"\x03")
        self.assertEqual(read_until(reader, b"\n"), b"\n")
        self.assertNotEqual(self.process.wait(PATIENCE), 0)


assert {tests.target.name for tests in Everywhere.Tests.__subclasses__()} == set(TARGETS)
main()

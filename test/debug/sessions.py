# RUN: %python %s %motley
"""Debugs a script of each language with gdb, as an executable and under `motley run -g`."""

import re
from dataclasses import dataclass

from harness.fixture import Fixture, Word, main


@dataclass(frozen=True)
class Session:
    script: str
    text: str
    # Where to break, and the two lines that run after it.
    lines: tuple[int, int, int]
    # The calls pending there, innermost first, each with its line.
    frames: list[tuple[str, int]]
    # What to print there, and its value after the input 20.
    variable: str
    value: str


SESSIONS = [
    Session(
        "sum.colonc",
        "int n;\nint total;\nfunc (twice) {\n  total = n * 2;\n  total = total + 2;\n"
        "  print(total);\n};\ninput(n);\ncall(twice);\n",
        lines=(4, 5, 6), frames=[("twice", 4), ("main", 9)], variable="n", value="20"),
    Session(
        "sum.epl",
        "To show twice a number (n):\n    Let total be n times 2.\n    Add 2 to total.\n"
        "    Print total in a line.\nTo run:\n    Show twice an input number.\n",
        lines=(2, 3, 4), frames=[("show twice _", 2), ("run", 6), ("main", 5)],
        variable="n", value="20"),
    Session(
        "sum.fluentc",
        "How to show twice with n:\n  Let total be n * 2;\n  Let total be total + 2;\n"
        '  Tell me total.\nshow twice with Ask me for a number "".\n',
        lines=(2, 3, 4), frames=[("show twice", 2), ("main", 5)],
        variable="n_number", value="{coefficient = 20, scale = 0}"),
    Session(
        "sum.nms",
        '7 = <\n  10 *= 2\n  10 += 2\n  10!\n>\n10"\n7()\n',
        lines=(2, 3, 4), frames=[("function_7", 2), ("main", 7)], variable="_10", value="20"),
    Session(
        "sum.bland",
        '<<vn.\n#n.\n+n.\n`n.\n*"42.>\n',
        lines=(3, 4, 5), frames=[("main", 3)], variable="n", value="{small = 20, digits = 0}"),
]


def frames_in(backtrace: str) -> list[tuple[str, int]]:
    """Those that belong to the script."""
    frames = re.findall(r"(?m)^#\d+ +(?:0x\w+ in )?(.*?) \(.* at sum\.\w+:(\d+)$", backtrace)
    return [(name, int(line)) for name, line in frames]


class Gdb(Fixture):
    def drive(self, command: list[Word], *steps: str) -> list[str]:
        """What gdb prints for each step. Any breakpoint may be in code that is yet to come."""
        self.write("input", "20\n")
        arguments = " ".join(f"'{word}'" for word in command[1:])
        self.write("steps.gdb", "set breakpoint pending on\n" + "".join(
            f"{step.replace('RUN', f'run {arguments} < input')}\necho <done>\\n\n"
            for step in steps))
        # The C library's own debug information would take most of the time.
        gdb = ["gdb", "-nx", "-batch", "-iex", "set debug-file-directory none", "-x", "steps.gdb"]
        return self.output_of(*gdb, command[0]).split("<done>\n")

    def test_breaking_stepping_and_printing_at_O0(self) -> None:
        for session in SESSIONS:
            self.write(session.script, session.text)
            for command in self.routes(session.script, "-g", "-O0"):
                with self.subTest(session.script, command=command[0]):
                    _, stop, backtrace, value, *steps, end, _ = self.drive(
                        command, f"break {session.script}:{session.lines[0]}", "RUN", "backtrace",
                        f"print {session.variable}", "next", "next", "continue")
                    for shown, line in zip([stop, *steps], session.lines):
                        self.assertIn(f"{line}\t{session.text.splitlines()[line - 1]}\n", shown)
                    self.assertEqual(frames_in(backtrace), session.frames)
                    self.assertNotIn("??", backtrace)
                    self.assertEqual(value, f"$1 = {session.value}\n")
                    self.assertRegex(end, r"(?s)42.*exited normally")

    def test_breakpoints_and_backtraces_in_optimised_code(self) -> None:
        for session in SESSIONS:
            self.write(session.script, session.text)
            line = session.lines[2]
            for command in self.routes(session.script, "-g"):
                with self.subTest(session.script, command=command[0]):
                    backtrace = self.drive(command, f"break {session.script}:{line}", "RUN",
                                           "backtrace")[2]
                    self.assertEqual(frames_in(backtrace),
                                     [(session.frames[0][0], line), *session.frames[1:]])

    def test_a_function_can_be_entered_and_named(self) -> None:
        session = SESSIONS[0]
        self.write(session.script, session.text)
        for command in self.routes(session.script, "-g", "-O0"):
            self.assertIn("4\t", self.drive(command, "break twice", "RUN")[1])
            self.assertIn("twice ()", self.drive(command, "break sum.colonc:9", "RUN", "step")[2])

    def test_a_name_of_several_words_is_quoted(self) -> None:
        session = SESSIONS[2]
        self.write(session.script, session.text)
        for command in self.routes(session.script, "-g", "-O0"):
            self.assertIn("2\t", self.drive(command, "break 'show twice'", "RUN")[1])

    def test_only_a_local_that_is_meant_hides_a_global(self) -> None:
        for start, value in [("", 7), ("Let total exist; ", 2)]:
            new = "2" if start else "total + 2"
            self.write("sum.fluentc", f"Let total be 5.\nHow to add: {start}Let total be {new};\n"
                       "  Tell me total.\nadd.\n")
            shown = self.drive(self.routes("sum.fluentc", "-g", "-O0")[1], "break sum.fluentc:3",
                               "RUN", "print total_number")
            self.assertIn(f"coefficient = {value},", shown[2])

    def test_a_string_can_be_read_as_the_manual_says(self) -> None:
        for script, text, how in [
            ("sum.colonc", 'string s;\ninput(s);\ns = s + "!";\nprint(s);', ""),
            ("sum.epl", 'To run:\n Let s be an input string.\n Append "!" to s.\n Print s.', "/c"),
        ]:
            self.write(script, text)
            shown = self.drive(self.routes(script, "-g", "-O0")[1], f"break {script}:4", "RUN",
                               f"print{how} *s->elements@s->length")
            self.assertRegex(shown[2], r"""= "20!"|'2', .*'0', .*'!'""")

    def test_an_error_shows_its_line_when_the_script_is_gone(self) -> None:
        for session in SESSIONS:
            script = self.write(session.script, session.text)
            self.expect(self.motley("build", script.name), "")
            script.unlink()
            message = self.call("./sum", given="" if script.suffix == ".fluentc" else "no\n").stderr
            found = re.match(rf"{script.name}:(\d+):\d+: runtime error: ", message)
            assert found, message
            self.assertIn(f" | {session.text.splitlines()[int(found[1]) - 1]}\n", message)


main()

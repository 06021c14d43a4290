# RUN: %python %s %motley
"""Input as people type and save it, in every language that reads lines or numbers."""

import codecs
import os
import socket

from harness import samples
from harness.fixture import MOTLEY, PATIENCE, Fixture, Result, Word, main, read_until

READERS = [samples.NUMSKULL, samples.COLONC, samples.FLUENTC, samples.EXPRESSIVE]
# Each prints the lines of its input between angle brackets, up to the line "end".
BRACKETS = {
    "lines.colonc": 'string s; input(s); while (s != "end") { print("<" + s + ">"); input(s); };',
    "lines.fluentc": 'Let s be Ask me for a string "".\nWhile !(s = "end")...\n'
                     '  Tell me "<" + s + ">"; Let s be Ask me for a string "".',
    "lines.epl": 'To run:\n  Let s be an input string.\n  Until s is equal to "end":\n'
                 '    Print "<".\n    Print s.\n    Print ">" in a line.\n'
                 "    Let s be an input string.\n",
}
# Each reads one number that may have a fraction, and prints it last.
FRACTIONS = {
    "fraction.nms": '1"\n1!\n',
    "fraction.colonc": "float f; input(f); print(f);",
    "fraction.fluentc": 'Tell me Ask me for a number "".',
    "fraction.epl": "To run:\n  Print an input float.\n",
}
WHOLES = {
    "whole.colonc": "int n; input(n); print(n);",
    "whole.epl": "To run:\n  Print an input number.\n",
}
BUFFER_SIZE = 64 << 10


class Reading(Fixture):
    def build(self, name: str, text: str) -> str:
        self.expect(self.motley("build", "-w", self.write(name, text), "-o", name + ".exe"), "")
        return f"./{name}.exe"

    def feed(self, content: bytes, *command: Word) -> Result:
        with self.write("input", content).open() as given:
            return self.call(*command, stdin=given)


class AsSaved(Reading):
    def test_every_form_of_the_input_is_the_same(self) -> None:
        for sample in READERS:
            for command in self.routes(self.write("echo" + sample.extension, sample.echo)):
                printed = self.output_of(*command, given="12\n34\n")
                self.assertRegex(printed, "12\n34\n$")
                for form in ["12\r\n34\r\n", "12\r34\r", "12\r34", "12\n34", "\ufeff12\r\n34\n"]:
                    with self.subTest(f"{sample.extension} given {form!r}"):
                        self.expect(self.feed(form.encode(), *command), printed)

    def test_utf16_is_one_error(self) -> None:
        scripts = BRACKETS | FRACTIONS | WHOLES
        scripts["ended.epl"] = "To run:\n  Print the input has ended.\n"
        for name, text in scripts.items():
            program = self.build(name, text)
            for content in [codecs.BOM_UTF16_LE + "1\r\n".encode("utf-16-le"),
                            codecs.BOM_UTF16_BE + "1\n".encode("utf-16-be")]:
                result = self.feed(content, program)
                self.assertEqual(result.returncode, 1)
                self.assertRegex(result.stderr, rf"^\S*{name}:\d+:\d+: runtime error: the input "
                                 "starts with the byte order mark of UTF-16; save it as UTF-8\n")

    def test_raw_readers_see_every_byte(self) -> None:
        self.write("marked", codecs.BOM_UTF16_LE + b"\r")
        script = self.write("bytes.nms", '1"\n1!\n' * 3)
        self.expect(self.motley(script, "-i", "marked"), "25525413")
        script = self.write("copy.bland", "<<>")
        self.expect(self.feed("\ufeffa".encode(), MOTLEY, script), "\ufeffa")

    def test_line_ends_mix_and_may_fall_anywhere_in_the_buffer(self) -> None:
        for name, text in BRACKETS.items():
            program = self.build(name, text)
            for length in [0, *range(BUFFER_SIZE - 3, BUFFER_SIZE + 2), 3 * BUFFER_SIZE]:
                first = "x" * length
                content = f"{first}\r\na\r\rb\n\r\n\nc\n\r{first}\rend".encode()
                result = self.feed(content, program)
                lines = [line.lstrip(">") for line in result.stdout.split("\n") if "<" in line]
                wanted = [first, "a", "", "b", "", "", "c", "", first]
                self.assertEqual(lines, [f"<{line}>" for line in wanted], (name, length))

    def test_a_word_may_cross_the_end_of_the_buffer(self) -> None:
        program = self.build("fraction.nms", FRACTIONS["fraction.nms"])
        for blanks in range(BUFFER_SIZE - 5, BUFFER_SIZE + 1):
            self.expect(self.feed(b" " * blanks + b"12.5", program), "12.5")

    def test_a_cr_ends_its_line_without_waiting_for_an_lf(self) -> None:
        for name, text in BRACKETS.items():
            process = self.start(self.build(name, text))
            assert process.stdin and process.stdout
            os.write(process.stdin.fileno(), b"a\r")
            self.assertIn(b"<a>", read_until(process.stdout.fileno(), b"<a>"))
            printed, _ = process.communicate("\nb\nend\n", timeout=PATIENCE)
            self.assertEqual((printed.count("<"), printed.count("<b>")), (1, 1))


class AsTyped(Reading):
    def expect_causes(self, scripts: dict[str, str], causes: dict[str, str]) -> None:
        for name, text in scripts.items():
            program = self.build(name, text)
            for answer, cause in causes.items():
                with self.subTest(f"{name} given {answer!r}"):
                    result = self.feed(answer.encode(errors="surrogateescape") + b"\n", program)
                    self.assertEqual(result.returncode, 1)
                    first = result.stderr.split("\n")[0]
                    self.assertRegex(first, r":\d+:\d+: .*: expected a .*, but the input was ")
                    self.assertIn(cause, first)

    def test_a_character_that_the_eye_would_miss_is_named(self) -> None:
        self.expect_causes(FRACTIONS | WHOLES, {
            "12\u00a0": "holds a no-break space",
            "1\u202f000": "holds a no-break space",
            "1\u2009000": "holds a typographic space",
            "\u202a12\u202c": "holds an invisible character",
            "\u221212": "holds a typographic minus sign; type '-' instead",
            "\u201312": "holds a typographic dash",
            "\uff11\uff12": "holds a full-width character",
            "1\ufeff2": "holds a byte order mark",
            "1\x002\x00": "holds a NUL byte",
            "12\udca0": "is not UTF-8; save the input as UTF-8",
            "1O": "the letter O is not the digit 0",
            "l2": "the letters l and I are not the digit 1",
        })

    def test_so_is_a_line_that_holds_no_number_or_two(self) -> None:
        by_lines = {name: text for name, text in (FRACTIONS | WHOLES).items() if ".nms" not in name}
        self.expect_causes(by_lines, {
            "": "was an empty line", " \t": "was a blank line", "1 000": "no spaces inside"})

    def test_so_is_what_a_spreadsheet_puts_round_a_number(self) -> None:
        self.expect_causes(FRACTIONS | WHOLES, {
            '"12"': "leave out the quotes",
            "12,": "leave out the separator",
            "12;": "leave out the separator",
            "(12)": "with a minus sign in front",
        })

    def test_a_comma_that_marks_no_thousands_is_refused(self) -> None:
        answers = ["12,99", "1,5", "0,125", "1234,5", "1234,567", "1,2345", "1.234,5", ",5"]
        self.expect_causes(FRACTIONS, dict.fromkeys(answers, "write a point before a fraction"))
        self.expect_causes(WHOLES, dict.fromkeys(["12,99", "1,000", "1.0"], "has no point and no"))

    def test_thousands_may_be_grouped_in_the_western_or_the_indian_way(self) -> None:
        for name in ["fraction.colonc", "fraction.fluentc"]:
            program = self.build(name, FRACTIONS[name])
            for answer in ["1,250", "-1,250.5", "999,000", "1,234,567", "12,34,567"]:
                printed = self.output_of(program, given=answer).split(">")[-1]
                self.assertEqual(printed, answer.replace(",", "") + "\n")
            for answer in ["1,234,56", "1,2,345", "1,,234", "1,2345,678", "01,234"]:
                self.assertIn("write a point", self.call(program, given=answer).stderr)


class OpenStreams(Reading):
    """Numskull's -i and -o, given the name of a stream that is open already."""

    def setUp(self) -> None:
        super().setUp()
        self.program = self.build("fraction.nms", FRACTIONS["fraction.nms"])

    def test_input_goes_on_from_where_it_is(self) -> None:
        for name in ["/dev/stdin", "/dev/fd/0", "/proc/self/fd/0"]:
            with self.write("data", "title\nA").open("rb", buffering=0) as given:
                given.readline()
                self.expect(self.call(self.program, "-i", name, stdin=given), "65")

    def test_input_may_be_a_socket(self) -> None:
        ours, theirs = socket.socketpair()
        with ours, theirs:
            ours.sendall(b"A")
            self.expect(self.call(self.program, "-i", "/dev/stdin", stdin=theirs), "65")

    def test_output_is_added_to_a_log(self) -> None:
        for name, stream in [("/dev/stdout", "stdout"), ("/dev/stderr", "stderr"),
                             ("/dev/fd/1", "stdout")]:
            log = self.write("log", "earlier\n")
            with log.open("a") as appended:
                process = self.start(self.program, "-o", name, **{stream: appended})
                process.communicate("7", timeout=PATIENCE)
            self.assertEqual(log.read_text(), "earlier\n7")

    def test_a_stream_that_is_closed_or_goes_the_other_way_is_refused(self) -> None:
        self.expect_failure(self.call(self.program, "-i", "/dev/fd/99"), "'/dev/fd/99' for input")
        self.expect_failure(self.call(self.program, "-o", "/dev/stdin"), "Bad file descriptor")


main()

# RUN: %python %s %motley
"""Scripts as people save them, and files that are no scripts."""

import codecs
import random

from harness import samples
from harness.fixture import COMMANDS, HELLO, MOTLEY, Fixture, main

INPUT = "12\n34\n"


def saved_forms(text: str) -> dict[str, bytes]:
    windows = text.replace("\n", "\r\n")
    return {
        "a byte order mark": codecs.BOM_UTF8 + text.encode(),
        "CRLF": windows.encode(),
        "CR": text.replace("\n", "\r").encode(),
        "mixed line ends": text.replace("\n", "\r\n", 1).encode(),
        "no last line end": text.removesuffix("\n").encode(),
        "UTF-16 LE": codecs.BOM_UTF16_LE + windows.encode("utf-16-le"),
        "UTF-16 BE": codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        "a #! line": codecs.BOM_UTF8 + ("#!/usr/bin/env motley\r\n" + windows).encode(),
    }


class AsSaved(Fixture):
    def test_every_form_of_a_script_is_the_same_program(self) -> None:
        for sample in samples.ALL:
            script = self.write("echo" + sample.extension, sample.echo)
            printed = self.output_of(MOTLEY, script, given=INPUT)
            self.assertRegex(printed, r"(?s)^é\n.*12\n34\n$")
            for form, content in saved_forms(sample.echo).items():
                with self.subTest(f"{script.name} with {form}"):
                    script.write_bytes(content)
                    self.expect(self.motley("-O0", script, given=INPUT), printed)

    def test_and_its_errors_are_in_the_same_place(self) -> None:
        for sample in samples.ALL:
            script = self.write("failing" + sample.extension, sample.failing)
            message = self.motley("-O0", script).stderr
            self.assertTrue(self.motley(script).stderr.startswith(message))
            self.assertIn(f"{script.name}:2:", message)
            for form, content in saved_forms(sample.failing).items():
                with self.subTest(f"{script.name} with {form}"):
                    script.write_bytes(content)
                    shifted = message.replace(":2:", ":3:").replace(" 2 | ", " 3 | ")
                    self.assertEqual(self.motley("-O0", script).stderr,
                                     shifted if "#!" in form else message)

    def test_the_locale_changes_nothing(self) -> None:
        for sample in samples.ALL:
            script = self.write("echo" + sample.extension, sample.echo)
            printed = self.output_of(MOTLEY, script, given=INPUT)
            for locale in ["C", "C.UTF-8", "de_DE.ISO-8859-1"]:
                self.env["LC_ALL"] = locale
                self.expect(self.motley("--no-cache", "-O0", script, given=INPUT), printed)

    def test_another_encoding_is_named(self) -> None:
        for name, text in HELLO.items():
            for encoding, message in [
                ("cp1252", f"{name}:1:3: error: the byte 0xE9 is not valid UTF-8"),
                ("utf-16-le", "UTF-16 without a byte order mark"),
                ("utf-32", "is UTF-32"),
            ]:
                self.write(name, ("  é" + text).encode(encoding))
                result = self.motley(name)
                self.expect_failure(result, message)
                self.expect_failure(result, "save the file as UTF-8")


class NotScripts(Fixture):
    def test_each_gets_one_line(self) -> None:
        self.write("random", random.Random(0).randbytes(5000))
        for language in COMMANDS:
            for path, message in [
                (".", "'.' is a folder, not a script"),
                (MOTLEY, "is a compiled program, not a script"),
                ("random", "'random' holds binary data"),
                ("/dev/zero", "is limited to 16 MiB"),
            ]:
                for command in ["run", "build"]:
                    result = self.motley(command, "--lang", language, str(path))
                    self.expect_failure(result, message)
                    self.assertEqual(result.stderr.count("\n"), 1)

    def test_one_byte_too_many_is_refused(self) -> None:
        for name, text in HELLO.items():
            script = self.write(name, text.ljust((16 << 20) + 1, "\n"))
            self.expect_failure(self.motley(script), "is limited to 16 MiB")

    def test_included_files_count_towards_the_size(self) -> None:
        self.write("part", " " * (9 << 20))
        self.expect(self.motley(self.write("a.fluentc", 'Run "part".')), "")
        script = self.write("a.fluentc", 'Run "part".'.ljust(9 << 20))
        self.expect_failure(self.motley(script), "a.fluentc:1:1: error: ")
        self.expect_failure(self.motley(script), "is limited to 16 MiB")

    def test_of_thousands_of_errors_the_first_twenty_are_shown(self) -> None:
        for sample in samples.ALL:
            if sample.mistake is None:
                continue
            with self.subTest(sample.extension):
                heading = "To run:\n" if sample is samples.EXPRESSIVE else ""
                script = self.write("bad" + sample.extension, heading + sample.mistake * 5000)
                result = self.motley(script)
                self.expect_failure(result, "only the first 20 errors are shown")
                lines = [int(line.split(":")[1]) - heading.count("\n")
                         for line in result.stderr.splitlines() if ": error: " in line]
                self.assertEqual(lines, list(range(1, 21)))


main()

# RUN: %python %s %motley
"""`motley check --format json` says all that the text does, and nothing else."""

import json
from typing import Any
import os

from harness.fixture import Fixture, main

PLACE = ("file", "line", "column", "end_line", "end_column")


class Json(Fixture):
    def check(self, *arguments: str, status: int = 1, given: str = "") -> list[Any]:
        result = self.motley("check", "--format", "json", *arguments, given=given)
        self.assertEqual((result.returncode, result.stderr), (status, ""))
        return [json.loads(line) for line in result.stdout.split("\n")[:-1]]

    def test_a_clean_script_gives_nothing(self) -> None:
        self.assertEqual(self.check("hello.nms", "hello.epl", status=0), [])

    def test_an_error_with_its_fix(self) -> None:
        self.write("a.fluentc", 'Let total be 1.\r\nTell me "é😀" + totl.\r\n')
        [error] = self.check("a.fluentc")
        self.assertEqual([error[name] for name in PLACE], ["a.fluentc", 2, 16, 2, 20])
        self.assertEqual((error["severity"], error["code"]), ("error", "misspelt"))
        self.assertEqual(error["fix"], {**{name: error[name] for name in PLACE}, "text": "total"})

    def test_it_agrees_with_the_text(self) -> None:
        self.write("a.colonc", "int n;\nint n;\nprint(m);\nn = true;\n")
        self.write("b.fluentc", 'Tell me "a.\nTell me "b".\n')
        messages = [each for message in self.check("a.colonc", "b.fluentc")
                    for each in (message, *message["notes"])]
        lines = [line for line in self.motley("check", "a.colonc", "b.fluentc").stderr.splitlines()
                 if not line.startswith(" ")]
        self.assertIn("note", [message["severity"] for message in messages])
        self.assertEqual(lines, ["{file}:{line}:{column}: {severity}: {message}".format(**message)
                                 for message in messages])

    def test_warnings_and_the_status(self) -> None:
        self.write("a.colonc", "int n;\nwhile (n < 3) { print(n); };\n")
        for options, status in ((), 0), (("--strict",), 1):
            [warning] = self.check(*options, "a.colonc", status=status)
            self.assertEqual(warning["severity"], "warning")
        self.assertEqual(self.check("-w", "--strict", "a.colonc", status=0), [])

    def test_a_message_about_no_place(self) -> None:
        [error] = self.check('no"\n.nms')
        self.assertEqual([error[name] for name in PLACE], ['no"\n.nms', None, None, None, None])
        self.assertEqual(error["code"], "unreadable-file")

    def test_names_and_text_that_are_not_unicode(self) -> None:
        name = os.fsdecode(b"\xff.nms")
        self.write(name, b"1 \xff\n")
        [error] = self.check(name)
        self.assertEqual((error["file"], error["line"]), ("\ufffd.nms", 1))

    def test_standard_input(self) -> None:
        [error] = self.check("--lang", "colonc", "-", given="print(x);")
        self.assertEqual(error["file"], "<stdin>")


main()

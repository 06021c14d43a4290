# RUN: %python %s %motley
"""A script's text, its input and its file's name stay text wherever they are written."""

import re

from harness import samples
from harness.fixture import HELLO, MOTLEY, Fixture, main

# What a terminal, printf, fmt, a shell, Graphviz, LLVM or an assembler might act on.
ODD = "\x1b[2J\x07\x9b\u202e %s%n {} {0} $(touch x) `touch x` <b>&lt; \\\\ ; # */ -Wl,-z é"
CONTROLS = r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202e]"
NAMES = ["two words", "it's \"quoted\"", "café", "-dash", "@list", "$(touch x);`y`", "100%{}",
         "back\\slash", "n" * 240]
DOT_STRING = r'"(?:[^"\\\n]|\\["\\l])*"'
DOT_LINE = (r"digraph motley {|node \[[\w=, ]+\]|subgraph cluster\d+ {|}"
            rf"|label={DOT_STRING}|\w+( -> \w+)?( \[label={DOT_STRING}(, style=dashed)?\])?")


class Text(Fixture):
    def tearDown(self) -> None:
        self.assertFalse((self.folder / "x").exists())

    def test_in_dumps_and_symbols(self) -> None:
        for sample in samples.ALL:
            script = self.write("odd" + sample.extension, sample.odd.replace("ODD", ODD))
            with self.subTest(script.name):
                dumps = {stage: self.output_of(MOTLEY, "dump", "-g", script, "--stage", stage)
                         for stage in ["ast", "ir", "ir-opt", "cfg", "llvm", "asm"]}
                for stage, text in dumps.items():
                    self.assertNotRegex(text, CONTROLS, stage)
                for line in dumps["cfg"].splitlines():
                    self.assertTrue(re.fullmatch(DOT_LINE, line.strip()), line)
                self.assertNotRegex(dumps["cfg"], "&(?!amp;)")
                self.output_of(MOTLEY.with_name("motley-opt"), given=dumps["ir"])
                self.output_of("llvm-as", "-o", "odd.bc", given=dumps["llvm"])
                self.output_of("llvm-mc", "-o", "odd.s", given=dumps["asm"])

                for command in self.routes(script, "-g", "-O0"):
                    expected = {".nms": "H", ".epl": ODD.replace("\\\\", "\\")}
                    self.assertIn(expected.get(sample.extension, ODD),
                                  self.output_of(*command, given="\n"))
                self.assertNotRegex(self.output_of("llvm-nm", "program"), r"[^ -~\n]")

    def test_in_run_time_errors(self) -> None:
        for sample in samples.ALL:
            script = self.write("odd" + sample.extension, sample.failing.replace("ODD", ODD))
            run, built = (self.call(*command).stderr for command in self.routes(script))
            self.assertIn("\\x1B[2J", run)
            self.assertIn("%s%n {} {0}", run)
            self.assertNotRegex(run, CONTROLS)
            self.assertEqual(run[:len(built)], built)
            self.assertRegex(run[len(built):], r"\A(.*: note: |\Z)")

    def test_in_compile_time_errors(self) -> None:
        for name in HELLO.keys() - {"hello.bland"}:
            result = self.motley("check", self.write(name, ODD))
            self.expect_failure(result, "\\x1B[2J")
            self.assertNotRegex(result.stderr, CONTROLS)

    def test_in_input_that_a_message_quotes(self) -> None:
        for sample in [samples.NUMSKULL, samples.COLONC, samples.EXPRESSIVE]:
            result = self.motley(self.write("echo" + sample.extension, sample.echo), given=ODD)
            self.assertIn("\\x1B[2J", result.stderr)
            self.assertNotRegex(result.stderr, CONTROLS)

    def test_in_file_names(self) -> None:
        for stem, (name, text) in zip(NAMES, [*HELLO.items()] * 2):
            script = self.write(name.replace("hello", stem), text).name
            self.expect(self.motley("run", "-g", "--", script))
            self.expect(self.motley("build", "-g", "--", script), "")
            self.expect(self.call(self.folder / stem))

    def test_in_file_names_that_messages_show(self) -> None:
        self.write("a\x1b[2J\n.nms", "$")
        self.expect_failure(self.motley("check", "a\x1b[2J\n.nms"), "a\\x1B[2J\\n.nms:1:1: error:")
        for command in self.routes(self.write("a\x1b[2J\n.nms", "-1#")):
            self.expect_failure(self.call(*command), "a\\x1B[2J\\n.nms:1:3: runtime error:")

    def test_in_the_names_of_folders_that_the_linker_is_given(self) -> None:
        for folder in ["-dash", "@list", "two words; $(touch x)"]:
            (self.folder / folder).mkdir()
            self.env["TMPDIR"] = folder
            self.expect(self.motley("build", "hello.nms", f"-o{folder}/out"), "")
            self.expect(self.call(self.folder / folder / "out"))


main()

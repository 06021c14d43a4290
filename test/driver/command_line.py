# RUN: %python %s %motley
"""The forms of the command line, and what wrong ones are told."""

import os

from fixture import COMMANDS, HELLO, MOTLEY, WARNED, Fixture, main


class Running(Fixture):
    def test_the_name_tells_the_language_in_any_case(self) -> None:
        for name, text in HELLO.items():
            self.expect(self.motley("run", name))
            self.expect(self.motley(self.write(name.upper(), text)))
        self.expect(self.motley(self.write("deep/codefile.TXT", HELLO["hello.colonc"])))

    def test_lang_overrides_the_name(self) -> None:
        script = self.write("other.epl", HELLO["hello.nms"])
        self.expect(self.motley("run", "--lang", "numskull", script))
        self.expect(self.motley("-O", "1", "--lang=numskull", "-g", "-O3", script))

    def test_the_script_may_come_from_standard_input(self) -> None:
        self.expect(self.motley("run", "--lang", "numskull", "-", given=HELLO["hello.nms"]))
        self.expect_failure(self.motley("check", "-", "--lang", "numskull", given="$"), "<stdin>:1:1: error:")

    def test_what_follows_the_file_belongs_to_the_script(self) -> None:
        self.expect(self.motley("run", "-O0", "hello.nms", "-o", "printed"), "")
        self.assertEqual((self.folder / "printed").read_text(), "H\n")
        self.expect_failure(self.motley("run", "hello.nms", "--time"), "--time")

    def test_a_script_can_be_a_command(self) -> None:
        self.env["PATH"] = f"{MOTLEY.parent}:{self.env['PATH']}"
        self.expect(self.call(self.write("a.nms", "#!/usr/bin/env motley\n72#\n10#\n", 0o755)))
        self.expect(self.call(self.write("b", "#!/usr/bin/env numskull\n72#\n10#\n", 0o755)))

    def test_odd_names_are_just_names(self) -> None:
        for stem in ["two words", "it's \"quoted\"", "café", "-dash", "@list", "$(touch x);`y`", "100%{}", "n" * 250]:
            self.write(f"{stem}.nms", HELLO["hello.nms"])
            self.expect(self.motley("run", "-g", "--", f"{stem}.nms"))
            self.expect(self.motley("build", "-g", "--", f"{stem}.nms"), "")
            self.expect(self.call(self.folder / stem))
        self.assertFalse((self.folder / "x").exists())

    def test_controls_in_a_name_are_escaped(self) -> None:
        self.write("a\x1b[2J\n.nms", "$")
        self.expect_failure(self.motley("check", "a\x1b[2J\n.nms"), "a\\x1B[2J\\n.nms:1:1: error:")

    def test_check_goes_through_every_file_and_runs_none(self) -> None:
        self.expect(self.motley("check", *HELLO), "")
        result = self.motley("check", "missing.epl", self.write("bad.nms", "$"), "hello.nms")
        self.expect_failure(result, "cannot read 'missing.epl': No such file or directory")
        self.expect_failure(result, "bad.nms:1:1: error:")


class Misuse(Fixture):
    def test_each_mistake_is_explained_with_status_2(self) -> None:
        for arguments, message in [
            ("", "Usage: motley"),
            ("run", "FILE is required; see 'motley run --help'"),
            ("biuld hello.nms", "there is no command 'biuld'; did you mean 'build'?"),
            ("run --fast hello.nms", "--fast"),
            ("run -O4 hello.nms", "-O"),
            ("run --lang cobol hello.nms", "there is no language 'cobol'; choose from fluentc, numskull"),
            ("run notes.txt", "cannot tell the language of 'notes.txt'"),
            ("run -", "a script on standard input needs --lang"),
            ("build hello.nms hello.epl", "hello.epl"),
            ("build -c --static hello.nms", "excludes"),
            ("build --cpu z80 hello.nms", "z80"),
            ("dump hello.nms --stage bytes", "llvm-opt"),
            ("repl --lang numskull", "Numskull has no interactive prompt"),
        ]:
            with self.subTest(arguments):
                self.expect_failure(self.motley(*arguments.split()), message, status=2)


class NotScripts(Fixture):
    def test_each_gets_one_line(self) -> None:
        (self.folder / "random").write_bytes(bytes(i * 167 % 256 for i in range(5000)))
        for path, message in [
            (".", "'.' is a folder, not a script"),
            (MOTLEY, "is a compiled program, not a script"),
            ("random", "'random' holds binary data"),
            ("/dev/zero", "is limited to 16 MiB"),
        ]:
            result = self.motley("run", "--lang", "numskull", path)
            self.expect_failure(result, message)
            self.assertEqual(result.stderr.count("\n"), 1)

    def test_the_size_limit_is_exact(self) -> None:
        self.expect(self.motley(self.write("big.nms", HELLO["hello.nms"].ljust(16 << 20))))
        self.expect_failure(self.motley(self.write("big.nms", HELLO["hello.nms"].ljust((16 << 20) + 1))), "16 MiB")


class Warnings(Fixture):
    def setUp(self) -> None:
        super().setUp()
        self.write("w.nms", WARNED)

    def test_check_and_build_print_them(self) -> None:
        for command in ["check", "build"]:
            self.expect_failure(self.motley(command, "w.nms"), "w.nms:3:1: warning:", status=0)
            self.expect(self.motley(command, "-w", "--werror", "w.nms"), "")

    def test_run_prints_them_only_on_a_terminal_cached_or_not(self) -> None:
        shown = self.shown_on_terminal("w.nms")
        self.assertIn(b"\x1b[1;35mwarning:", shown)
        self.expect(self.motley("w.nms"))
        self.assertIn(b"\x1b[1;35mwarning:", self.shown_on_terminal("w.nms"))
        self.env["NO_COLOR"] = "1"
        self.assertIn(b"w.nms:3:1: warning:", self.shown_on_terminal("w.nms"))

    def test_werror_stops_everything_cached_or_not(self) -> None:
        for _ in range(2):
            for command in ["run", "build", "check"]:
                self.expect_failure(self.motley(command, "--werror", "w.nms"), "--werror makes the warnings")
            self.expect(self.motley("w.nms"))
        self.assertFalse((self.folder / "w").exists())


class DropIns(Fixture):
    def test_each_takes_a_file_of_any_name(self) -> None:
        for command, name in COMMANDS.items():
            self.expect(self.call(MOTLEY.parent / command, self.write("script.txt", HELLO[name])))
            self.assertIn(f"Usage: {command} ", self.output_of(MOTLEY.parent / command, "-h"))
            self.assertRegex(self.output_of(MOTLEY.parent / command, "-v"), r"^motley \d")

    def test_flags_may_stand_on_either_side_of_the_file(self) -> None:
        self.write("echo", '1"\n1!\n')
        self.write("numbers", "42")
        self.expect(self.call(MOTLEY.parent / "numskull", "-i", "numbers", "-t", "echo", "-o", "copy", "-c"), "42")
        self.assertEqual((self.folder / "copy").read_text(), "42")

    def test_colonc_has_a_default_file(self) -> None:
        self.expect_failure(self.call(MOTLEY.parent / "colonc"), "cannot read 'CodeFile.txt'")
        os.rename(self.folder / "hello.colonc", self.folder / "CodeFile.txt")
        self.expect(self.call(MOTLEY.parent / "colonc", "--seed", "1"))

    def test_mistakes_are_explained(self) -> None:
        numskull = MOTLEY.parent / "numskull"
        self.expect_failure(self.call(numskull), "FILE is required; see 'numskull --help'", status=2)
        self.expect_failure(self.call(numskull, "a", "b"), "only one FILE", status=2)
        self.expect_failure(self.call(numskull, "-x", "hello.nms"), "-x")
        self.expect_failure(self.call(MOTLEY.parent / "fluentc", "-x"), "there is no option '-x'", status=2)


main()

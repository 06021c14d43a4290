# RUN: %python %s %motley
"""The forms of the command line, and what wrong ones are told."""

import os
import re

from harness.fixture import COMMANDS, HELLO, MOTLEY, Fixture, main, read_until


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
        result = self.motley("check", "-", "--lang", "numskull", given="$")
        self.expect_failure(result, "<stdin>:1:1: error:")

    def test_what_follows_the_file_belongs_to_the_script(self) -> None:
        self.expect(self.motley("run", "-O0", "hello.nms", "-o", "printed"), "")
        self.assertEqual((self.folder / "printed").read_text(), "H\n")
        self.expect_failure(self.motley("run", "hello.nms", "--time"), "--time")

    def test_letters_may_be_run_together(self) -> None:
        for options in ["-wO 2", "-wO2", "-gw -O 0", "-w --"]:
            self.expect(self.motley("run", *options.split(), "hello.nms"))
            self.expect(self.motley(*options.split(), "hello.nms"))

    def test_a_file_may_have_any_name(self) -> None:
        for name in ["[a,b]", "[]", "++", "-1", "build"]:
            self.write(name, HELLO["hello.nms"])
            self.expect(self.motley("--lang", "numskull", name))
            self.expect(self.motley("build", name, "--lang", "numskull", "-o", "[c,d]"), "")
            self.expect(self.call("./[c,d]"))
            self.write(name, "$")
            result = self.motley("check", "--lang", "numskull", "hello.nms", name)
            self.expect_failure(result, f"{name}:1:1: error:")

    def test_a_script_can_be_a_command(self) -> None:
        self.env["PATH"] = f"{MOTLEY.parent}:{self.env['PATH']}"
        self.expect(self.call(self.write("a.nms", "#!/usr/bin/env motley\n72#\n10#\n", 0o755)))
        self.expect(self.call(self.write("b", "#!/usr/bin/env numskull\n72#\n10#\n", 0o755)))

    def test_check_goes_through_every_file_and_runs_none(self) -> None:
        self.expect(self.motley("check", *HELLO), "")
        result = self.motley("check", "missing.epl", self.write("bad.nms", "$"), "hello.nms")
        self.expect_failure(result, "cannot read 'missing.epl': No such file or directory")
        self.expect_failure(result, "bad.nms:1:1: error:")


class Misuse(Fixture):
    def test_each_mistake_is_explained_with_status_2(self) -> None:
        (self.folder / "build").mkdir()
        for arguments, message in [
            ("", "Usage: motley"),
            ("run --fast hello.nms", "--fast"),
            ("-V", "there is no option '-V'"),
            ("check --fast", "there is no option '--fast'"),
            ("build --unbuffered hello.nms", "there is no option '--unbuffered'"),
            ("-O3 build hello.nms", "options go after the command"),
            ("-o out build hello.nms", "options go after the command"),
            ("--lang numskull check hello.nms", "options go after the command"),
            ("run --lang", "--lang"),
            ("run -O4 hello.nms", "-O"),
            ("build hello.nms hello.epl", "hello.epl"),
            ("build -c --static hello.nms", "excludes"),
            ("build --cpu z80 hello.nms", "z80"),
            ("dump hello.nms --stage bytes", "llvm-opt"),
        ]:
            with self.subTest(arguments):
                self.expect_failure(self.motley(*arguments.split()), message, status=2)


class Warnings(Fixture):
    def setUp(self) -> None:
        super().setUp()
        self.write("w.nms", "72#\n10#\n/* never closed\n")

    def shown_on_terminal(self, script: str) -> bytes:
        return read_until(self.open_terminal(MOTLEY, script)[1])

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
                self.expect_failure(self.motley(command, "--werror", "w.nms"), "--werror makes")
            self.expect(self.motley("w.nms"))
        self.assertFalse((self.folder / "w").exists())


class DropIns(Fixture):
    def test_each_takes_a_file_of_any_name(self) -> None:
        for command, name in COMMANDS.items():
            self.expect(self.call(MOTLEY.parent / command, self.write("script.txt", HELLO[name])))
            self.assertIn(f"Usage: {command} ", self.output_of(MOTLEY.parent / command, "-h"))
            self.assertRegex(self.output_of(MOTLEY.parent / command, "-v"), r"^motley \d")

    def test_help_explains_each_flag_of_its_usage(self) -> None:
        for command in COMMANDS:
            usage, _, rest = self.output_of(MOTLEY.parent / command, "-h").partition("\n")
            self.assertEqual(re.findall(r"(?m)^  (-[-a-z]+)", rest),
                             [*re.findall(r"\[(-[-a-z]+)", usage), "-h", "-v"])

    def test_flags_may_stand_on_either_side_of_the_file(self) -> None:
        self.write("echo", '1"\n1!\n')
        self.write("numbers", "42")
        arguments = "-i numbers -t echo -o copy -c".split()
        self.expect(self.call(MOTLEY.parent / "numskull", *arguments), "42")
        self.assertEqual((self.folder / "copy").read_text(), "42")

    def test_colonc_has_a_default_file(self) -> None:
        self.expect_failure(self.call(MOTLEY.parent / "colonc"), "cannot read 'CodeFile.txt'")
        os.rename(self.folder / "hello.colonc", self.folder / "CodeFile.txt")
        self.expect(self.call(MOTLEY.parent / "colonc", "--seed", "1"))

    def test_every_option_of_motley_is_recognised(self) -> None:
        for name, command, status in [("colonc", "run", 1), ("fluentc", "repl", 2)]:
            help = self.output_of(MOTLEY, command, "--help")
            options = re.findall(r"(?m)^  (-[-\w]+(?: [A-Z]+)?)[ :]", help)
            self.assertLess({"-g", "--lang NAME", "--strict"}, set(options))
            for option in options:
                result = self.call(MOTLEY.parent / name, *option.split(), f"hello.{name}")
                self.expect_failure(result, f"write 'motley {command} {option} FILE'", status)

    def test_mistakes_are_explained(self) -> None:
        numskull = MOTLEY.parent / "numskull"
        self.expect_failure(self.call(numskull), "required; see 'numskull --help'", status=2)
        self.expect_failure(self.call(numskull, "a", "b"), "only one FILE", status=2)
        self.expect_failure(self.call(numskull, "-x", "hello.nms"), "-x")
        self.expect_failure(self.call(MOTLEY.parent / "fluentc", "-x"), "no option '-x'", status=2)


main()

# RUN: %python %s %motley
"""An installed tree, after it has been moved: its commands, manual page, completion and recipes."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from harness.fixture import COMMANDS, MOTLEY, Fixture, main, read_until
from harness.languages import ROOT


class Installed(Fixture):
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory())).resolve()
        # Naming the one component keeps the manifest of a real installation from being overwritten.
        options = ["--prefix", str(scratch / "first"), "--component", "Unspecified"]
        subprocess.run(["cmake", "--install", MOTLEY.parents[1], *options], check=True,
                       stdout=subprocess.DEVNULL)
        cls.prefix = (scratch / "first").rename(scratch / "moved here")

    def setUp(self) -> None:
        super().setUp()
        self.env["PATH"] = f"{self.prefix / 'bin'}:{self.env['PATH']}"

    def options(self) -> set[str]:
        commands = ["--help", "build --help", "dump --help"]
        text = "".join(self.output_of("motley", *command.split()) for command in commands)
        options = set(re.findall(r"(?<= )--?[a-z][-a-z]*", text)) - {"-h"}
        self.assertLess({"--stage", "--static", "-g"}, options)
        return options

    def test_every_language_runs_and_builds(self) -> None:
        for command, name in COMMANDS.items():
            self.expect(self.call("motley", name))
            self.expect(self.call(self.prefix / "bin" / command, name))
            self.expect(self.call("motley", "build", name), "")
            self.expect(self.call("./hello"))

    def test_the_runtime_is_found_through_a_link(self) -> None:
        (self.folder / "motley").symlink_to(self.prefix / "bin/motley")
        self.assertIn(f"{self.prefix}/lib/motley/", self.output_of("./motley", "--link-flags"))

    def test_every_notice_is_there(self) -> None:
        documents = self.prefix / "share/doc/motley"
        named = re.findall(r"`([\w.-]+)`(?=,| \|)", (documents / "NOTICES.md").read_text())
        self.assertEqual(set(named), {path.name for path in (documents / "third-party").iterdir()})

    def test_the_manuals_have_every_option(self) -> None:
        page = (self.prefix / "share/man/man1/motley.1").read_text().replace("\\-", "-")
        usage = (self.prefix / "share/doc/motley/docs/usage.md").read_text()
        zsh = (self.prefix / "share/zsh/site-functions/_motley").read_text()
        for text in [page, usage, zsh]:
            self.assertEqual(self.options() - set(re.findall(r"--?[a-z][-a-z]*", text)), set())

    def test_man_shows_the_page_without_a_warning(self) -> None:
        self.env["MANPATH"] = str(self.prefix / "share/man")
        for name in ["motley", *COMMANDS]:
            result = self.call("man", "--warnings", name)
            self.assertEqual((result.returncode, result.stderr), (0, ""))
            self.assertIn("EXIT STATUS", result.stdout)

    def complete_in_bash(self, line: str) -> set[str]:
        script = ('source "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _motley; '
                  'printf "%s\\n" "${COMPREPLY[@]}"')
        completion = self.prefix / "share/bash-completion/completions/motley"
        return set(self.output_of("bash", "-c", script, completion, *line.split(" ")).splitlines())

    def test_bash_completes(self) -> None:
        self.write("two words.NMS", "")
        self.write("two.txt", "")
        self.assertEqual(self.complete_in_bash("motley bu"), {"build"})
        self.assertEqual(self.complete_in_bash("motley run tw"), {"two words.NMS"})
        self.assertEqual(self.complete_in_bash("motley run --lang "), {*COMMANDS, "epl"})
        self.assertEqual(self.complete_in_bash("motley dump --stage = ll"), {"llvm", "llvm-opt"})
        self.assertEqual(self.complete_in_bash("motley run -g a.colonc -"), {"--seed", "--help"})
        self.assertEqual(self.complete_in_bash("motley --lang blandfruit a --d"), {"--debug"})
        self.assertEqual(self.complete_in_bash("motley run --lang colonc --w"), {"--werror"})
        offered = [self.complete_in_bash(f"motley {start}-") for start in ["", "build ", "dump "]]
        self.assertEqual(self.options().difference(*offered), set())

    def test_zsh_completes(self) -> None:
        self.env["ZDOTDIR"] = str(self.folder)
        self.write(".zshrc", f"fpath=('{self.prefix}/share/zsh/site-functions' $fpath)\n"
                   "autoload compinit; compinit -uD; motley() { print -r \"<$*>\" }; PS1='ready '")
        # `script` gives the shell a terminal.
        shell = self.start("script", "-qc", "zsh -di", "/dev/null")
        assert shell.stdin and shell.stdout
        read_until(shell.stdout.fileno(), b"ready ")
        print("motley du\t--stag\tcf\t--lang nums\thello.n\t\n"
              "motley run --we\ta.colonc --s\t7\nexit", file=shell.stdin, flush=True)
        shown = read_until(shell.stdout.fileno())
        self.assertIn(b"<dump --stage=cfg --lang numskull hello.nms>", shown)
        self.assertIn(b"<run --werror a.colonc --seed 7>", shown)

    def write_recipe(self, tag: str, name: str) -> None:
        usage = (ROOT / "docs/usage.md").read_text()
        self.write(name, usage.split(f"```{tag}\n")[1].split("```")[0])

    def test_the_make_recipe_works(self) -> None:
        self.write_recipe("make", "Makefile")
        self.output_of("make")
        self.expect(self.call("./hello"))

    def test_the_cmake_recipe_works(self) -> None:
        self.write_recipe("cmake", "CMakeLists.txt")
        for generator in ["Ninja", "Unix Makefiles"]:
            self.output_of("cmake", "-B", "out", "-G", generator)
            self.output_of("cmake", "--build", "out")
            self.expect(self.call("out/hello"))
            shutil.rmtree(self.folder / "out")


main()

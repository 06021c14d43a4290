# RUN: %python %s %motley
"""The command `motley test`."""

import os

from harness.fixture import HELLO, Fixture, main

TWO_LINES = 'print("één"); print("two");'
ENDLESS = "1 ?= 1 [\n]\n"
PRINTER = "1 ?= 1 [\n65#\n10#\n]\n"


class Testing(Fixture):
    def report(self, *arguments: str, status: int) -> str:
        result = self.motley("test", *arguments)
        self.assertEqual((result.returncode, result.stderr), (status, ""), result.stdout)
        return result.stdout

    def test_it_searches_in_order_and_names_what_is_left_over(self) -> None:
        self.write("hello.out", "H\n")
        self.write("sub/b.nms", "1!")
        self.write("sub/b.out", "1")
        self.write("sub/draft.nms", "1!")
        self.write("sub/lost.out", "")
        self.write(".hidden/c.nms", "1!")
        self.write(".hidden/c.out", "wrong")
        (self.folder / "sub/loop").symlink_to("..")
        self.assertEqual(self.report(status=0).splitlines(), [
            *(f"ok   {name}" for name in sorted(HELLO)), "ok   sub/b.nms",
            "note sub/lost.out: no script of that name is beside it",
            "6 passed, 0 failed, 1 with no .out file"])

    def test_a_script_gets_its_input_and_flags_in_its_own_folder(self) -> None:
        self.write("t/a.colonc", "int n; input(n); print(n * 2);")
        self.write("t/a.in", "21\n")
        self.write("t/a.out", "42\n")
        self.write("t/b.nms", '1"\n1!')
        self.write("t/b.args", '\ufeff-t -i "my data"\r\n')
        self.write("t/my data", "5")
        self.write("t/b.out", "5")
        self.write("t/c.nms", '1"\n1!')
        self.write("t/c.args", "-i {in}")
        self.write("t/c.in", "A")
        self.write("t/c.out", "65")
        for options in ["", "-O2"]:
            self.assertIn("3 passed, 0 failed", self.report("t", *options.split(), status=0))

    def test_the_first_difference_is_shown(self) -> None:
        self.write("a.colonc", TWO_LINES)
        for expected, place, wanted, got in [
            ("éèn\ntwo\n", "line 1, column 2", '"éèn"', '"één"'),
            ("één\r\ntwo \r\n", "line 2, column 4", '"two "', '"two"'),
            ("één\ntwo\nthree\n", "line 3, column 1", '"three"', "no more lines"),
            ("één\ntwo\n\n", "line 3, column 1", '""', "no more lines"),
            ("één", "line 2, column 1", "no more lines", '"two"'),
            ("", "line 1, column 1", "no more lines", '"één"'),
            ("\x1b[2J", "line 1, column 1", '"\\x1B[2J"', '"één"'),
        ]:
            self.write("a.out", expected)
            self.assertEqual(self.report("a.colonc", status=1).splitlines(), [
                f"FAIL a.colonc: its output differs from a.out at {place}",
                f"  expected: {wanted}", f"  printed:  {got}", "0 passed, 1 failed"])

    def test_a_long_line_is_shown_near_its_difference(self) -> None:
        self.write("a.colonc", f'print("{"a" * 500}b{"c" * 500}");')
        self.write("a.out", f'{"a" * 500}X{"c" * 500}\n')
        self.assertRegex(self.report("a.colonc", status=1),
                         r'column 501\n  expected: \.\.\."a{30}Xc{39}"\.\.\.\n')

    def test_what_an_editor_does_is_overlooked_and_named(self) -> None:
        self.write("a.colonc", TWO_LINES)
        for saved, remark in [
            ("één\r\ntwo\r\n".encode(), "CR in line ends"),
            ("\ufefféén\ntwo".encode(), "a byte order mark and the last line end"),
            ("één\r\ntwo\r\n".encode("utf-16"), "UTF-16"),
        ]:
            self.write("a.out", saved)
            self.assertIn(f"a.colonc: apart from {remark}\n", self.report("a.colonc", status=0))

    def test_a_carriage_return_that_is_printed_counts(self) -> None:
        self.write("a.nms", "65#\n13#\n10#\n")
        self.write("a.out", "A\n")
        self.assertIn('printed:  "A\\r"', self.report("a.nms", status=1))
        self.write("a.out", "\ufeffA\r\n")
        self.assertIn("apart from a byte order mark", self.report("a.nms", status=0))

    def test_an_error_must_be_asked_for(self) -> None:
        self.write("a.fluentc", "Tell me 1. Tell me 1 / 0.")
        self.write("a.out", "1\n")
        self.assertIn("it ended with status 1\n  a.fluentc:1:22: runtime error: division by zero",
                      self.report("a.fluentc", status=1))
        self.write("a.err", "")
        self.report("a.fluentc", status=0)
        self.write("a.fluentc", "Tell me 1.")
        self.assertIn("without the error that a.err asks for", self.report("a.fluentc", status=1))

    def test_endless_scripts_do_not_stop_the_others(self) -> None:
        for name, text in [("a", ENDLESS), ("b", PRINTER), ("c", "65#\n10#")]:
            self.write(f"t/{name}.nms", text)
            self.write(f"t/{name}.out", "A\n")
        self.assertIn("FAIL t/a.nms: it was stopped after 0.2 s",
                      self.report("--timeout", "0.2", "t", status=1))
        report = self.report("--timeout=100", "t/b.nms", "t/c.nms", status=1)
        self.assertEqual(report.splitlines(), [
            "FAIL t/b.nms: its output differs from b.out at line 2, column 1",
            "  expected: no more lines", '  printed:  "A"', "ok   t/c.nms", "1 passed, 1 failed"])

    def test_an_endless_printer_cannot_fill_the_disk(self) -> None:
        self.write("a.nms", PRINTER)
        self.assertIn("stopped after printing 64 MiB",
                      self.report("--update", "--timeout=100", "a.nms", status=1))
        self.assertFalse((self.folder / "a.out").exists())
        self.write("a.args", "-o big")
        self.write("a.out", "")
        self.assertIn("File too large", self.report("--timeout=100", "a.nms", status=1))
        self.assertEqual((self.folder / "big").stat().st_size, 64 << 20)

    def test_update_loses_no_file(self) -> None:
        kept = {"t/a.out": "\x7fELF", "t/b.out": "1", "precious": "mine"}
        for name, text in {**kept, "t/a.nms": "1!", "t/b.nms": "typo", "t/b.err": "",
                           "t/c.nms": "1!", "t/d.colonc": "print(2);", "t/d.nms": "3!",
                           "t/d.out": ""}.items():
            self.write(name, text)
        (self.folder / "t/c.out").symlink_to("../precious")
        self.assertEqual(self.report("--update", "t", status=1).splitlines()[:5], [
            "FAIL t/a.nms: a.out is a program, not what one prints",
            "FAIL t/b.nms: it printed nothing before its error; if that is right, empty b.out",
            "FAIL t/c.nms: c.out is a link, and --update writes through none",
            "ok   t/d.colonc: wrote d.out",
            "FAIL t/d.nms: its output differs from d.out at line 1, column 1"])
        self.assertEqual({name: (self.folder / name).read_text() for name in kept}, kept)

    def test_update_writes_only_from_a_run_that_succeeds(self) -> None:
        self.write("t/new.nms", "1!")
        self.write("t/old.nms", "2!")
        self.write("t/bad.nms", "3!\n-1#")
        old, bad = self.write("t/old.out", "stale"), self.write("t/bad.out", "kept")
        self.assertIn("ok   t/old.nms: wrote old.out", self.report("--update", "t", status=1))
        self.assertEqual((old.read_text(), bad.read_text()), ("2", "kept"))
        self.assertIn("it has no new.out", self.report("t/new.nms", status=1))
        self.report("--update", "t/new.nms", status=0)
        self.assertEqual((self.folder / "t/new.out").read_text(), "1")

    def test_what_cannot_be_read_fails_its_test(self) -> None:
        os.mkfifo(self.folder / "hello.out")
        self.assertIn("cannot read hello.out", self.report("hello.nms", status=1))
        self.assertIn("FAIL gone: there is no such script", self.report("gone", status=1))

    def test_wrong_use(self) -> None:
        self.expect_failure(self.motley("test", "--update"), "needs the scripts or folders", 2)
        for seconds in ["0", "-1", "soon", "nan"]:
            self.expect_failure(self.motley("test", f"--timeout={seconds}"), "above 0", 2)
        self.write("notes.txt", "")
        self.expect_failure(self.motley("test", "notes.txt"), "cannot tell the language", 2)


main()

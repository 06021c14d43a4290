# RUN: %python %s %motley
"""Which engine runs what."""

import signal

from harness.fixture import HELLO, MOTLEY, PATIENCE, Fixture, await_spinning, main, read_until

COUNT = "int i; int n; while (i < 3000000) { i = i + 1; n = n + 2; };\n"
FIBONACCI = """\
How to know fib with n: Let f be n. If n > 1, Let f be (fib n - 1) + (fib n - 2). f!
Tell me fib 27.
"""


class Tiers(Fixture):
    def phases(self, *arguments: str, printed: str) -> str:
        result = self.motley("run", "--time", *arguments)
        self.assertEqual((result.returncode, result.stdout), (0, printed), result.stderr)
        return result.stderr

    def units(self, *arguments: str, printed: str) -> int:
        return self.phases(*arguments, printed=printed).count("generating code")

    def test_a_script_that_stays_cold_is_neither_compiled_nor_cached(self) -> None:
        for name in HELLO:
            self.assertEqual(self.units(name, printed="H\n"), 0)
        self.assertFalse(self.cache.exists())

    def test_options_choose_the_engine(self) -> None:
        for options in ["--engine compiler", "-g", "-O0", "-O2"]:
            count = self.units("--no-cache", *options.split(), "hello.nms", printed="H\n")
            self.assertEqual(count, 1)
        for options in ["--engine auto -O2", "-g --engine=interpreter"]:
            self.assertEqual(self.units(*options.split(), "hello.nms", printed="H\n"), 0)
        self.expect_failure(self.motley("run", "--engine", "jit", "hello.nms"), "interpreter", 2)

    def test_a_hot_loop_is_compiled_once(self) -> None:
        self.write("a.colonc", COUNT + "print(n);")
        self.assertEqual(self.units("--engine=interpreter", "a.colonc", printed="6000000\n"), 0)
        self.assertEqual(self.units("a.colonc", printed="6000000\n"), 1)
        again = self.phases("a.colonc", printed="6000000\n")
        self.assertIn("loading", again)
        self.assertNotIn("generating code", again)

    def test_a_unit_is_not_reused_after_an_included_file_changes(self) -> None:
        self.write("a.fluentc", 'Run "part". Let i be 0. Let n be 0.\n'
                   "While i < 500000... Let i be i + 1; Let n be n + step.\nTell me n.\n")
        for step in [2, 3]:
            self.write("part", f"How to know step: {step}!")
            self.assertEqual(self.units("a.fluentc", printed=f"{step * 500000}\n"), 1)

    def test_a_hot_recursion_is_compiled(self) -> None:
        self.write("a.fluentc", FIBONACCI)
        self.assertEqual(self.units("a.fluentc", printed="196418\n"), 1)

    def test_a_nest_of_small_loops_is_one_unit(self) -> None:
        self.write("a.colonc", "int i; int j; int n;\nwhile (i < 100000) { i = i + 1; j = 0;\n"
                   "while (j < 20) { j = j + 1; n = n + 1; }; };\nprint(n);")
        self.assertEqual(self.units("a.colonc", printed="2000000\n"), 1)

    def test_a_loop_that_comes_late_in_a_long_script_is_compiled(self) -> None:
        self.write("a.colonc", "int x;\n" + "x = x + 1;\n" * 20000 + COUNT + "print(n + x);")
        self.assertEqual(self.units("a.colonc", printed="6020000\n"), 1)

    def test_many_loops_are_few_units(self) -> None:
        loop = "i = 0; while (i < 200000) { i = i + 1; n = n * 3 + 1; };\n"
        self.write("a.colonc", "int i; int n;\n" + loop * 60 + "print(i);")
        self.assertIn(self.units("a.colonc", printed="200000\n"), range(1, 6))

    def test_numbers_of_another_form_earn_another_version(self) -> None:
        self.write("a.fluentc", "How to know total with t: Let i be 0.\n"
                   "While i < 300000... Let t be t + i; Let i be i + 1. t!\n"
                   "Tell me total with 0.5. Tell me total with 0. Tell me total with 0.5.")
        printed = "44999850000.5\n44999850000\n44999850000.5\n"
        self.assertIn(self.units("a.fluentc", printed=printed), [2, 3])

    def test_so_do_fractions_after_whole_numbers(self) -> None:
        self.write("a.fluentc", "How to know total with t: Let i be 0.\n"
                   "While i < 3... Let t be t + i; Let i be i + 1. t!\n"
                   "Tell me total with 1. Tell me total with 0.5. Tell me total with 2.")
        self.env["MOTLEY_HEAT"] = "0"
        self.assertEqual(self.units("a.fluentc", printed="4\n3.5\n5\n"), 2)

    def test_a_short_loop_that_copies_much_is_compiled(self) -> None:
        self.write("a.colonc", 'int i; string s; while (i < 20000) { i = i + 1; s = "ab" + s; };')
        self.assertEqual(self.units("a.colonc", printed=""), 1)

    def test_an_error_in_a_unit_is_that_of_the_interpreter(self) -> None:
        self.write("a.fluentc", "Let i be 400000.\nWhile 1 = 1... Let i be i - 1; Let x be 1 / i.")
        first_lines = {self.motley("run", "--engine", engine, "a.fluentc").stderr.splitlines()[0]
                       for engine in ["auto", "interpreter", "compiler"]}
        self.assertEqual(len(first_lines), 1)
        self.assertRegex(first_lines.pop(), "a.fluentc:2:.*division by zero")

    def test_output_does_not_wait_for_the_compiler_or_die_with_a_signal(self) -> None:
        self.write("a.colonc", 'print("before"); int i; while (1 < 2) { i = i + 1; };')
        process = self.start(MOTLEY, "a.colonc")
        assert process.stdout
        self.assertEqual(read_until(process.stdout.fileno(), b"\n"), b"before\n")
        process = self.start(MOTLEY, "run", "--engine=interpreter", "a.colonc")
        await_spinning(process)
        process.terminate()
        self.assertEqual(process.communicate(timeout=PATIENCE), ("before\n", ""))
        self.assertEqual(process.returncode, -signal.SIGTERM)


main()

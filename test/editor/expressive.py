# RUN: %python %s %motley
"""What the language server knows of Expressive."""

from harness.fixture import main
from harness.lsp import Document, Refused, ServerFixture

SCRIPT = """\
#!/usr/bin/env motley
A number equal to the area of a number (width) by a number (height):
    The result is width times height.

To greet a string (name) warmly:
    Print name in a line.

To run:
    Let the running total be 1.
    For each side in the list from 1 to 3:
        Add the area of side by 2 to the running total.
    If true, greet "Ann" warmly.
    Otherwise, print 'x'.
    Greet "Bo" warmly.
    Print running total plus 2 times 0.5.
"""


class Expressive(ServerFixture):
    def script(self, text: str = SCRIPT) -> Document:
        return self.open(f"{len(self.client.documents)}.epl", text, "expressive")

    def test_tokens(self) -> None:
        tokens = [token for token in self.script().tokens() if token[1] != "operator"]
        self.assertEqual(tokens[:12], [
            ("#!/usr/bin/env motley", "comment"), ("A", "keyword"), ("number", "type"),
            ("equal", "keyword"), ("to", "keyword"), ("the area of", "function"), ("a", "keyword"),
            ("number", "type"), ("width", "parameter"), ("by", "function"), ("a", "keyword"),
            ("number", "type")])
        for token in [("running total", "variable"), ("Otherwise", "keyword"), ("true", "keyword"),
                      ('"Ann"', "string"), ("'x'", "string"), ("0.5", "number")]:
            self.assertIn(token, tokens)

    def test_symbols(self) -> None:
        script = self.script()
        self.assertCountEqual(script.symbols(), [
            "the area of _ by _", "greet _ warmly", "run",
            "width", "height", "name", "running total", "side"])
        area = next(item for item in script.ask("documentSymbol") if "area" in item["name"])
        self.assertEqual(script.describe(area["location"]), (2, "\n".join(SCRIPT.split("\n")[1:3])))

    def test_hover(self) -> None:
        script = self.script()
        for place, text in [
                ("running total be", "running total: number"),
                ("area of side", "the area of _ by _: (width: number, height: number) -> number"),
                ("Greet", "greet _ warmly: procedure (name: string)"),
                ("in a line", "print _ in a line: procedure (value)"),
                ("list from", "the list from _ to _: (number, number) -> list of numbers"),
                ("times height",
                 "_ times _: (number or float, number or float) -> number or float"),
                ("0.5", "(2 times 0.5): float")]:
            self.assertIn(f"\n{text}\n", f"\n{script.hover(place)}\n")
        self.assertIn("(running total plus (2 times 0.5)): float", script.hover("plus"))
        self.assertEqual(script.hover("by |2"), "")

    def test_a_long_grouping_is_abridged(self) -> None:
        script = self.script("To run:\n    Print 1" + " plus 1" * 200 + " minus 2.\n")
        self.assertRegex(script.hover("minus"), r"\(+\.\.\.\)( plus 1\))* minus 2\): number")

    def test_definitions_and_references(self) -> None:
        script = self.script()
        self.assertEqual(script.definition("by 2"), (2, "the area of"))
        self.assertIsNone(script.definition("plus"))
        self.assertEqual(script.references("total plus"),
                         [(line, "running total") for line in (9, 11, 15)])
        self.assertEqual([item["kind"] for item in script.ask("documentHighlight", "total plus")],
                         [3, 3, 2])

    def test_completion_keeps_to_scope(self) -> None:
        script = self.script()
        inside, after = script.completions("|Add the"), script.completions('|Greet "Bo"')
        self.assertLessEqual({"side", "running total", "Greet ‹name› warmly.", "While ‹condition›:",
                              "the square root of ‹number or float›"}, set(inside))
        self.assertEqual({"side", "width", "running total"} & set(after), {"running total"})

    def test_rename(self) -> None:
        for place, old, new in [("total plus", "running total", "sum so far"),
                                ("area of side", "the area of", "the size of"),
                                ("by 2", " by ", " across "), ("warmly", "warmly", "with care")]:
            self.assertEqual(self.script().rename(place, new), SCRIPT.replace(old, new))

    def test_a_renamed_call_keeps_its_capital(self) -> None:
        self.assertEqual(self.script().rename("Greet", "écris"),
                         SCRIPT.replace("greet", "écris").replace("Greet", "Écris"))

    def test_renames_that_are_refused(self) -> None:
        for place, name in [("plus", "and"), ("run:", "go"), ("width", "height"),
                            ("side in", "running total"), ("width", "x2")]:
            with self.subTest(place), self.assertRaises(Refused):
                self.script().rename(place, name)

    def test_a_broken_script(self) -> None:
        script = self.script('To run\n    Let big count be 5 # five\n    If big count > 3:\n'
                             '        Let half be big count divided by 2.\n        Print "oops\n'
                             '    Print "ok" appended to half plus\n'
                             'To show a float (x) and a thing (y):\n    Print x.\n')
        self.assertEqual(script.references("big count"), [(n, "big count") for n in (2, 3, 4)])
        self.assertIn("half: float", script.hover("half plus"))
        self.assertEqual(script.definition("x."), (7, "x"))
        for token in ("# five", "comment"), ('"oops', "string"), ('"ok"', "string"):
            self.assertIn(token, script.tokens())

    def test_errors_do_not_end_the_index(self) -> None:
        script = self.script("To run:\n" + "    Print ? nothing\n" * 1000 + "    Let last be 1.\n")
        self.assertIn("last: number", script.hover("last"))

    def test_quick_fixes(self) -> None:
        start = "To run:\n    Let total be 1.\n    Let row be a list of numbers.\n    "
        for wrong, right in [
                ("Print total", "Print total."), ("print total.", "Print total."),
                ("Print totl.", "Print total."), ("Print 1. # one", "Print 1."),
                ("Print /* one */ 1.", "Print 1."), ("Print “hi”.", 'Print "hi".'),
                ("Print 'hi'.", 'Print "hi".'), (r'Print "\q".', r'Print "\\q".'),
                (f"Print {'9' * 20}.", f"Print {'9' * 20}.0."),
                ("Print total*2.", "Print total times 2."), ("Let x = 2.", "Let x be 2."),
                ("Print 1 <= 2.", "Print 1 is less than or equal to 2."),
                ("Print 1 == 2.", "Print 1 is equal to 2."),
                ("Print total is not 2.", "Print total is not equal to 2."),
                ("Print 5 mod 2.", "Print 5 modulo 2."), ("Print 5 as a float.", "Print 5."),
                ("If true\n        Print 1.", "If true:\n        Print 1."),
                ("If true.\n        Print 1.", "If true:\n        Print 1."),
                ("If true, print 1", "If true, print 1."),
                ("If true, print 1, else print 2.", "If true, print 1, otherwise print 2."),
                ("If true, print 1.\n    Else, print 2.",
                 "If true, print 1.\n    Otherwise, print 2."),
                ("Let x be a list of number.", "Let x be a list of numbers."),
                ("Let x be an empty list of chars.", "Let x be a list of chars."),
                ("Let x be a list of numbers containing 1 and 2.",
                 "Let x be a list of numbers containing 1, and 2."),
                ("Let x, y be 1.", "Let x, and y be 1."),
                ("Let x, y and z be 1.", "Let x, y, and z be 1."),
                ("Let x and y be 1.\n    Print x.", "Let x, and y be 1.\n    Print x."),
                ("Let the element of row at 0 be 1.", "Set the element of row at 0 to 1."),
                ("Let the element of row at total be 1.", "Set the element of row at total to 1."),
                ("Let totl be total plus 1.", "Let total be total plus 1."),
                ("Set score to 1.", "Let score be 1."),
                ("Add 1 to row.", "Add 1 at the end of row."),
                ("Add row to row.", "Append row to row."),
                ("Print row plus 1.", "Print row with 1 added at the end."),
                ('Print "a" plus "b".', 'Print "a" appended to "b".'),
                ('Print "a" appended to total.', 'Print "a" appended to total as a string.'),
                ('Print "it" contains "\'".', 'Print "it" contains \'\\\'\'.')]:
            with self.subTest(wrong):
                self.assert_fixed(f"{start}{wrong}\n", f"{start}{right}\n")

    def test_quick_fixes_of_titles(self) -> None:
        good = "A float equal to twice a float (n):\n    The result is n.\nTo run:\n    Print 1.\n"
        for right, wrong in [("run:", "run"), ("run:", "run."), ("run", "Run"), ("(n)", "n"),
                             ("equal to", "equals"), ("The result is", "Return")]:
            with self.subTest(wrong):
                self.assert_fixed(good.replace(right, wrong), good)

    def test_a_block_is_indented(self) -> None:
        for wrong, right in [
                ("Print 1.\n", "    Print 1.\n"),
                ("Print 1.\n\nIf true:\n  Print 2.\nTo go:\n Print 3.\n",
                 "    Print 1.\n\n    If true:\n      Print 2.\nTo go:\n Print 3.\n"),
                ('Print "a\nb".\nPrint 2.\n', '    Print "a\nb".\n    Print 2.\n'),
                ("Print 1.\n  Print 2.\n", "  Print 1.\n  Print 2.\n"),
                ("\tIf true:\n\tPrint 1.\n", "\tIf true:\n\t    Print 1.\n"),
                (" If true:\n Print 1.\n Print 2.\n Otherwise:\n  Print 3.\n",
                 " If true:\n     Print 1.\n     Print 2.\n Otherwise:\n  Print 3.\n")]:
            with self.subTest(wrong):
                self.assertEqual(self.script(f"To run:\n{wrong}").actions()[0]["title"],
                                 "Indent the block")
                self.assert_fixed(f"To run:\n{wrong}", f"To run:\n{right}")

    def test_sentences_get_their_title(self) -> None:
        wrong = "Print 1.\nPrint 2.\n"
        self.assertEqual([action["title"] for action in self.script(wrong).actions()],
                         ["Insert 'To run:', and indent the block"])
        right = "To run:\n    Print 1.\n    Print 2.\n"
        for end in "\n", "\r\n", "\r":
            self.assert_fixed(wrong.replace("\n", end), right.replace("\n", end))

    def test_no_fix_is_guessed(self) -> None:
        for wrong, code in [("", "expected-block"), ("To go:\n Print 1.\n", "expected-block"),
                            (" If true:\n Print 1.\n Print 2.\n", "expected-block"),
                            (" Let cat, and cot be 1.\n Print cut.\n", "misspelt-words")]:
            script = self.script(f"To run:\n{wrong}")
            self.assertEqual(([name for name, _ in script.diagnostics()], script.actions()),
                             ([code], []), wrong)

    def assert_fixed(self, wrong: str, right: str) -> None:
        script = self.script(wrong)
        self.assertEqual(script.fix(), right)
        self.assertEqual(script.diagnostics(), [])

    def test_a_division_is_not_removed_as_a_comment(self) -> None:
        script = self.open("a.epl", "To run:\n  Print 7 // 2.\n")
        self.assertEqual((script.diagnostics(), script.actions()), ([("comment", "/")], []))
        script.replace("7 //", "7. //")
        self.assertEqual(script.fix(), "To run:\n  Print 7.\n")


main()

# RUN: %python %s %motley
"""What an editor is told of a Numskull script."""

from harness.fixture import main
from harness.lsp import Refused, ServerFixture

SCRIPT = """5!
5.0 = 3
-20 = <
    5 ?> 0 [
        05--
    ]
>
-20()
5 + -0 = 1
"""
FIXES = [
    ("1 == 2 {\n}", "1 ?= 2 {\n}"),
    ("1 < 2 {\n}", "1 ?< 2 {\n}"),
    ("5 * 3", "5 *= 3"),
    ("5-7!", "5- 7!"),
    ("5[3] = 1", "5 + 3 = 1"),
    ("1 ?= 2 {\n5!}", "1 ?= 2 {\n5!\n}"),
    ("1 ?= 2 {\n}5!", "1 ?= 2 {\n}\n5!"),
    ("5 = <\n>\n5( )", "5 = <\n>\n5()"),
    ("5 = <\n>\n5(", "5 = <\n>\n5()"),
    ("5 = −3", "5 = -3"),
]


class Numskull(ServerFixture):
    def test_numbers_are_coloured_by_their_use(self) -> None:
        script = self.open("a.nms", "7 = < // go\n8 /* a */ += 9\n>")
        self.assertEqual(script.tokens(), [
            ("7", "function"), ("=", "operator"), ("<", "keyword"), ("// go", "comment"),
            ("8", "variable"), ("/* a */", "comment"), ("+=", "operator"), ("9", "number"),
            (">", "keyword")])

    def test_a_cell_has_many_spellings(self) -> None:
        script = self.open("a.nms", SCRIPT)
        self.assertEqual(script.references("5!"), [(1, "5"), (2, "5.0"), (4, "5"), (5, "05")])
        self.assertEqual(script.references("> |0"), [(4, "0"), (9, "-0")])
        self.assertEqual(script.definition("5!"), (2, "5.0"))
        self.assertEqual(script.definition("-20()"), (3, "-20"))
        self.assertRaises(Refused, script.rename, "5!", "6")

    def test_brackets(self) -> None:
        script = self.open("a.nms", SCRIPT)
        self.assertEqual(script.definition("["), (6, "]"))
        self.assertEqual(script.definition("]\n|>"), (3, "<"))
        self.assertIn("on line 6", script.hover("["))
        self.assertIn("on line 4", script.hover("]"))
        self.assertIn("Takes one", script.hover("05-|-"))
        self.assertIn("starts from this address", script.hover("5 +"))

    def test_a_broken_script(self) -> None:
        script = self.open("a.nms", "7 = <\noops\n8 = 1\n8!\n" + "x\n" * 50 + "9# // end")
        self.assertEqual(script.definition("8!"), (3, "8"))
        self.assertEqual(script.tokens()[-3:],
                         [("9", "number"), ("#", "operator"), ("// end", "comment")])

    def test_fixes(self) -> None:
        self.check_fixes(".nms", FIXES)

    def test_no_fix_is_guessed(self) -> None:
        script = self.open("a.nms", "5 = 3 * 2")
        self.assertEqual(script.diagnostics(), [("lone-operator", "*")])
        self.assertEqual(script.actions(), [])

    def test_plain_numbers_are_not_in_the_outline(self) -> None:
        script = self.open("a.nms", "1 = 5\n10#\n")
        self.assertEqual(script.symbols(), ["1"])
        self.assertIn("starts as this number", script.hover("5"))

    def test_a_sign_is_completed(self) -> None:
        script = self.open("a.nms", "1 ?")
        edit = script.ask("completion", "?|")["items"][0]["textEdit"]
        self.assertEqual((script.text_of(edit["range"]), edit["newText"][:2]), ("?", "?="))


main()

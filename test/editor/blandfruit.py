# RUN: %python %s %motley
"""What an editor is told of a Blandfruit script."""

from harness.fixture import main
from harness.lsp import Refused, ServerFixture

COUNTDOWN = """"3.vn.
*^n." .>#n.-n.`n.
*"0.xn.10.-22.
*"liftoff.>
"""
FIXES = [
    ("“hi.>", '"hi.>'),
    ('"1.vtotal.^totl.', '"1.vtotal.^total.'),
    ("<>@−2.", "<>@-2."),
]


class Blandfruit(ServerFixture):
    def pieces(self, text: str) -> list[tuple[str, str]]:
        return [token for token in self.open("a.bland", text).tokens() if token[0] != "."]

    def test_what_is_stepped_over_is_a_comment(self) -> None:
        self.assertEqual(self.pieces('GO "é.vn.@7."not"this.'), [
            ("GO", "comment"), ('"', "keyword"), ("é", "string"), ("v", "keyword"),
            ("n", "variable"), ("@", "keyword"), ("7", "number"), ('"not', "comment"),
            ('"', "keyword"), ("this", "string")])

    def test_text_that_is_decoded_in_two_ways(self) -> None:
        self.assertEqual(self.pieces('"a_b.@-3.'), [
            ('"', "keyword"), ("a_b", "string"), ("@", "keyword"), ("-3", "number")])

    def test_an_unfinished_command(self) -> None:
        self.assertEqual(self.pieces('>"open'),
                         [(">", "keyword"), ('"', "keyword"), ("open", "string")])

    def test_variables(self) -> None:
        script = self.open("a.bland", COUNTDOWN)
        self.assertEqual(script.definition("x|n"), (1, "n"))
        self.assertEqual([line for line, _ in script.references("x|n")], [1, 2, 2, 2, 2, 3])
        self.assertIn("n: a string or an integer", script.hover("x|n"))
        self.assertIn("Prints the working space", script.hover(">"))
        self.assertRaises(Refused, script.rename, "x|n", "m")

    def test_jumps(self) -> None:
        script = self.open("a.bland", COUNTDOWN + "@99.@-5.")
        self.assertEqual([hint.lstrip("→ ") for hint in script.hints()],
                         ["line 3", "line 2", "end"])
        self.assertIn("Lands on line 2, column 1", script.hover("-22"))
        self.assertEqual(script.definition("-22"), (2, ""))

    def test_a_jump_round_the_start(self) -> None:
        script = self.open("a.bland", "@-3.\n>>\n")
        self.assertIn("Lands on line 2, column 1", script.hover("-3"))
        self.assertEqual(len(script.hints()), 1)

    def test_a_jump_that_fails(self) -> None:
        script = self.open("a.bland", "@1o.")
        self.assertIn("is not an integer", script.hover("1o"))
        self.assertEqual(script.hints(), [])

    def test_fixes(self) -> None:
        self.check_fixes(".bland", FIXES)

    def test_two_names_are_as_near(self) -> None:
        script = self.open("a.bland", "_row1._row2.^row.")
        self.assertEqual((len(script.diagnostics()), script.actions()), (1, []))


main()

# RUN: %python %s %motley
"""What the language server knows of EPL, where that differs from Expressive."""

from harness.fixture import main
from harness.lsp import Document, Refused, ServerFixture

SCRIPT = """\
To grow a reference to a list of whole numbers by a whole number (the step):
    Add step to each whole number in the list.
    When the step is less than 0, throw an error because it shrank.

To run:
    Let scores be a list of whole numbers containing 1, and 2.
    Try to:
        Let bonus be 2 raised to the power of 3 plus 1.
        Grow scores by the bonus.

    In case of error:
        Let bonus be "none".
        Print bonus.
    For each whole number in scores, print the whole number.
"""


class Epl(ServerFixture):
    def script(self, text: str = SCRIPT, language: str = "epl") -> Document:
        return self.open(f"{len(self.client.documents)}.epl", text, language)

    def test_tokens_whether_or_not_the_dialect_is_named(self) -> None:
        for language in "epl", "":
            script = self.script(language=language)
            self.assertEqual(script.diagnostics(), [])
            for token in [("reference", "keyword"), ("whole", "type"), ("step", "parameter"),
                          ("When", "keyword"), ("shrank", "string"), ("case", "keyword"),
                          ("each whole number in", "operator"), ("Grow", "function")]:
                self.assertIn(token, script.tokens())

    def test_hover(self) -> None:
        script = self.script()
        self.assertIn("grow _ by _: procedure (reference to list of whole numbers, "
                      "the step: whole number)", script.hover("Grow"))
        self.assertIn("((2 raised to the power of 3) plus 1): whole number", script.hover("plus"))
        self.assertIn("bonus: whole number", script.hover("the |bonus"))
        self.assertIn("bonus: string", script.hover("Print |bonus"))

    def test_a_name_that_is_a_type(self) -> None:
        script = self.script()
        self.assertEqual(script.definition("list."), (1, "list of whole numbers"))
        self.assertEqual(script.definition("number."), (14, "whole number"))
        writes = script.ask("documentHighlight", "list.")
        self.assertEqual([item["kind"] for item in writes], [3, 3])
        with self.assertRaises(Refused):
            script.rename("list.", "row")

    def test_a_variable_ends_with_its_block(self) -> None:
        script = self.script()
        self.assertIn("bonus", script.completions("the bonus.\n|"))
        self.assertNotIn("bonus", script.completions("|For each"))
        self.assertEqual(script.rename("the |bonus", "extra points"),
                         SCRIPT.replace("bonus", "extra points", 2))

    def test_rename_leaves_articles(self) -> None:
        self.assertEqual(self.script().rename("step to", "gain"), SCRIPT.replace("step", "gain"))

    def test_completion(self) -> None:
        script = self.script()
        script.insert("|    For each", "    Add 1 at the beg\n    Stop th\n")
        self.assertIn("Stop the loop.", script.completions("Stop th|"))
        labels = "".join(script.completions("|Add 1 at"))
        self.assertIn("at the beginning of", labels)
        self.assertNotIn("beggining", labels)

    def test_a_first_part_whose_second_is_not_yet_typed(self) -> None:
        script = self.script("To run:\n    Try to:\n        If true:\n"
                             "            Let n be 1.\n            Print n plus")
        self.assertIn("n: whole number", script.hover("n plus"))

    def test_quick_fixes(self) -> None:
        good = """\
A whole number equal to the first of a whole number and a whole number:
    Return the 1st whole number.
To run:
    Let total be 1.
    Set total to total plus 1.
    When true, print 1.
    If true, print 2, otherwise print 3.
    If false:
        Print each whole number in the list from 1 to 2.
    Otherwise:
        While true, stop the loop.
    Try to:
        Print total.
    In case of error:
        Print 5.
"""
        for right, wrong in [("1st", "1th"), ("equal to", "equal"), ("Return", "The result is"),
                             ("run:", "run;"), ("Set total to", "Let total be"),
                             ("Set total to", "Let totl be"), ("When", "If"),
                             ("If true", "When true"), ("If false", "When false"),
                             ("otherwise", "else"), ("Otherwise", "Else"), ("each", "every"),
                             ("stop the loop", "break"), ("Try to", "Try"), ("false:", "false"),
                             ("In case of error", "Catch"), ("5.", "5"),
                             ("        Print total.", "    Print total."),
                             ("        Print 5.", "    Print 5."), ("    Return", "Return")]:
            with self.subTest(wrong):
                script = self.script(good.replace(right, wrong))
                self.assertEqual(script.fix(), good)
                self.assertEqual(script.diagnostics(), [])

    def test_a_block_of_headers_is_indented(self) -> None:
        body = ["When true:", "  Print 1.", "Try to:", "  Print 2.", "In case of error:",
                "  Print 3."]
        script = self.script("\n".join(["To run:", *body]))
        self.assertEqual(script.fix(), "\n    ".join(["To run:", *body]))
        self.assertEqual(script.diagnostics(), [])


main()

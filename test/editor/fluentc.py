# RUN: %python %s %motley
"""What an editor is told of a FluentC script."""

from harness.fixture import main
from harness.lsp import Refused, ServerFixture

SCRIPT = """Let grand total be 0.
Let width be "wide".
How to know the area with width, height:
    Let product be width * height.
    Let grand total be grand total + product.
    product!
Tell me the area with the height 2, the width 3.
Tell me width.
"""
FIXES = [
    ("Tell me 1", "Tell me 1."),
    ("Tell me 1\nTell me 2.", "Tell me 1.\nTell me 2."),
    ("If 1 < 2,\n  Tell me 1\n  Tell me 2.", "If 1 < 2,\n  Tell me 1;\n  Tell me 2."),
    ("If 1 < 2,\n  Tell me 1\nTell me 2.", "If 1 < 2,\n  Tell me 1.\nTell me 2."),
    ('How to go:\n  Tell me "a"!\n  Tell me 2.', 'How to go:\n  Tell me "a";\n  Tell me 2.'),
    ("Tell me 1;", "Tell me 1."),
    ("Tell me 1;\nHow to go: Tell me 2.", "Tell me 1.\nHow to go: Tell me 2."),
    ('Tell me "hi"!', 'Tell me "hi".'),
    ("Tell me (1 + 2.", "Tell me (1 + 2)."),
    ("If 1 < 2 Tell me 1.", "If 1 < 2, Tell me 1."),
    ("While 2 < 1 Tell me 1.", "While 2 < 1... Tell me 1."),
    ("Do... Tell me 1. Until 1 = 1.", "Do... Tell me 1. ...Until 1 = 1."),
    ("tell me 1.", "Tell me 1."),
    ("Tell me 'it's me'.", 'Tell me "it\'s me".'),
    ("Tell me true.", "Tell me (1 = 1)."),
    ("Tell me 1 == 2.", "Tell me 1 = 2."),
    ("Tell me 1 is lower than 2.", "Tell me 1 is smaller than 2."),
    ("Tell me 1 is greater than 2.", "Tell me 1 is larger than 2."),
    ("Tell mi 1.", "Tell me 1."),
    ('Tell me Ask me for a nubmer "Age".', 'Tell me Ask me for a number "Age".'),
    ("Tell me $5.50.", "Tell me 5.50."),
    ("// Greets you.\nTell me 1.", "Greets you?\nTell me 1."),
    ("Tell me 1. # Once", "Tell me 1. Once?"),
    ("If 1 < 2,\n  // Always\n  Tell me 1.", "If 1 < 2,\n  Always?\n  Tell me 1."),
    ("How to twice with n: n * 2!", "How to know twice with n: n * 2!"),
    ("How to know twice with n: n * 2.", "How to know twice with n: n * 2!"),
    ("How to greet person: Tell me person.", "How to greet with person: Tell me person."),
    ("How to add with x and y: Tell me x + y.", "How to add with x, y: Tell me x + y."),
    ("How to add with x, y: Tell me x + y. add 1 and 2.",
     "How to add with x, y: Tell me x + y. add 1, 2."),
    ("Let sum be 1. Let Sum be sum + 1. Tell me sum.",
     "Let sum be 1. Let sum be sum + 1. Tell me sum."),
]
# What would silence each of these errors would change the script's meaning, or nothing.
UNFIXABLE = [
    "If 1 > 2, // Never\n  Tell me 1.",
    "While 1 > 2...\n  If 1 > 2,\n    Tell me 1\n  Tell me 2.",
    "Tell me 1$2.",
    'Tell me Ask me "Who".',
    'Tell me Ask me for a name "Who".',
    "Tell me 1 is later than 2.",
    "Let row1 be 1. Let row2 be 2. Tell me row.",
    "Let the x be 1. Tell me the y.",
]


def lines(places: list[tuple[int, str]]) -> list[int]:
    return [line for line, _ in places]


class FluentC(ServerFixture):
    def test_tokens(self) -> None:
        script = self.open("a.fluentc", 'Why so?\nLet the sum be 2. Tell me the sum + "é".')
        self.assertEqual(script.tokens(), [
            ("Why so?", "comment"), ("Let", "keyword"), ("the sum", "variable"), ("be", "keyword"),
            ("2", "number"), (".", "operator"), ("Tell me", "function"), ("the sum", "variable"),
            ("+", "operator"), ('"é"', "string"), (".", "operator")])

    def test_scopes(self) -> None:
        script = self.open("a.fluentc", SCRIPT)
        self.assertEqual(lines(script.references("grand total")), [1, 5, 5])
        self.assertEqual(lines(script.references("width be")), [2, 8])
        self.assertEqual(lines(script.references("width *")), [3, 4, 7])
        self.assertEqual(script.definition("me |the area"), (3, "the area"))
        self.assertIn("product", script.completions("+ pro|"))
        self.assertNotIn("product", script.completions("Tell me |width"))
        self.assertIn("the area with ‹width›, ‹height›", script.completions("Tell me |width"))

    def test_a_rename_takes_labels_along(self) -> None:
        script = self.open("a.fluentc", SCRIPT)
        self.assertEqual(script.rename("height", "long side"),
                         SCRIPT.replace("height", "long side"))
        self.assertRaises(Refused, script.rename, "Tell me", "Say")

    def test_a_local_that_hides_the_global_only_later_is_its_namesake(self) -> None:
        script = self.open("a.fluentc", "Let n be 1.\nHow to early: Let n exist; Let n be 2.\n"
                           "How to late: Tell me n; Let n exist.\nearly. late.")
        self.assertEqual(lines(script.references("n be 1")), [1, 3, 3])

    def test_a_function_that_nothing_calls_is_renamed_in_too(self) -> None:
        script = self.open("a.fluentc", "Let n be 1.\nHow to early: Let n exist; Let n be 2.\n"
                           "How to late: Tell me n; Let n exist.")
        self.assertEqual(lines(script.references("n be 1")), [1, 3, 3])

    def test_kinds(self) -> None:
        script = self.open("a.fluentc", SCRIPT + 'Let width be 5. Tell me width + 1.\n'
                           "If width > 9, Let rare be 1 = 1. Tell me rare.")
        self.assertEqual(script.hover("height:"), "height: a number")
        self.assertEqual(script.hover("the area"), "the area: gives a number")
        self.assertEqual(script.hover("width +"),
                         "width: a number or a string\n\nHere it is a number.")
        self.assertEqual(script.hover("rare."),
                         "rare: a condition\n\nIt may have no value at this point.")

    def test_included_files(self) -> None:
        self.open("parts.fluentc", "Let limit be 3.\nHow to go: Tell me limit.")
        script = self.open("a.fluentc", 'Run "parts.fluentc". go.')
        self.assertEqual(script.definition("go"), (2, "go"))
        self.assertEqual(script.definition("parts"), (1, ""))

    def test_words_that_name_two_variables_keep_their_name(self) -> None:
        self.open("show.fluentc", "Tell me n.")
        script = self.open("a.fluentc", 'How to f with n: Run "show.fluentc".\n'
                           'How to g with n: Run "show.fluentc".\nf 1. g 2.')
        self.assertRaises(Refused, script.rename, "f with |n", "m")

    def test_a_missing_file_hides_no_name(self) -> None:
        script = self.open("a.fluentc", 'Run "none.fluentc". Let n be 1. unknown. Tell me n.')
        self.assertEqual(len(script.diagnostics()), 1)
        self.assertEqual(script.hover("me |n"), "n: a number")

    def test_names_outlast_many_uses_of_a_missing_file(self) -> None:
        script = self.open("a.fluentc", 'Run "none.fluentc". Let n be 1.\n' + "unknown.\n" * 50 +
                           "Tell me n.")
        self.assertEqual(script.definition("me |n"), (1, "n"))

    def test_unfinished_statements(self) -> None:
        script = self.open("a.fluentc", "Let a be 1.\nLet b be a + .\nTell me b.\n"
                           "How to go with speed: Tell me ")
        self.assertEqual(script.definition("a +"), (1, "a"))
        self.assertEqual(script.hover("me |b"), "b")
        self.assertIn("speed", script.completions("speed: Tell me |"))

    def test_colours_outlast_a_missing_quote(self) -> None:
        script = self.open("a.fluentc", 'Tell me "open.\nLet n be "end".')
        self.assertEqual(script.tokens()[1:], [
            ('"open.', "string"), ("Let", "keyword"), ("n", "variable"), ("be", "keyword"),
            ('"end"', "string"), (".", "operator")])

    def test_fixes(self) -> None:
        self.check_fixes(".fluentc", FIXES)

    def test_no_fix_changes_the_meaning(self) -> None:
        for wrong in UNFIXABLE:
            script = self.open("a.fluentc", wrong)
            self.assertEqual((len(script.diagnostics()), script.actions()), (1, []), wrong)
        script = self.open("a.fluentc", 'Tell me "a"!\n// Shouts')
        self.assertEqual([action["title"] for action in script.actions()], ["Change to '.'"])


main()

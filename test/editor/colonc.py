# RUN: %python %s %motley
"""What an editor is told of a :c script."""

from harness.fixture import main
from harness.lsp import ServerFixture

SCRIPT = """int count;
func(step) {
  count = count + 1;
};
call(step);
print(count / 2);
"""
FIXES = [
    ("int n\nn = 1;", "int n;\nn = 1;"),
    ("if (true) { print(1); }", "if (true) { print(1); };"),
    ("if (true) { print(1);", "if (true) { print(1);\n};"),
    ("print(1;", "print(1);"),
    ("int n = 3;", "int n; n = 3;"),
    ("int n; if (n = 3) { print(n); };", "int n; if (n == 3) { print(n); };"),
    ("int n; n == 3;", "int n; n = 3;"),
    ("int n; n++;", "int n; n = n + 1;"),
    ("int n; n += 2;", "int n; n = n + 2;"),
    ("int n; n *= n - 1;", "int n; n = n * (n - 1);"),
    ("int n; n = -n;", "int n; n = (0 - n);"),
    ("print(- 1);", "print(-1);"),
    ("print(+1);", "print(1);"),
    ("float x; x = 1;", "float x; x = 1.0;"),
    ("int total; print(totl);", "int total; print(total);"),
    ("prnt(1);", "print(1);"),
    ("print('hi');", 'print("hi");'),
    ("print(true & false);", "print(true && false);"),
    ("print(true or false);", "print(true || false);"),
    ("print(1 => 2);", "print(1 >= 2);"),
    ("// Greets.\nprint(1);", '"Greets.";\nprint(1);'),
    ("int go() { print(1); };", "func(go) { print(1); };"),
    *((f"func(go) {{ print(1); }}; {call};", "func(go) { print(1); }; call(go);")
      for call in ("go", "go()", "call go")),
]


class ColonC(ServerFixture):
    def test_tokens(self) -> None:
        script = self.open("a.colonc", '#!/bin/motley\nint n; n = 1.5; // no\nprint("é" + n);')
        self.assertEqual([token for token in script.tokens() if token[1] != "operator"], [
            ("#!/bin/motley", "comment"), ("int", "type"), ("n", "variable"), ("n", "variable"),
            ("1.5", "number"), ("// no", "comment"), ("print", "function"), ('"é"', "string"),
            ("n", "variable")])

    def test_names(self) -> None:
        script = self.open("a.colonc", SCRIPT)
        self.assertEqual(script.symbols(), ["count", "step"])
        self.assertEqual(script.definition("call(|step"), (2, "step"))
        self.assertEqual([line for line, _ in script.references("count")], [1, 3, 3, 6])
        self.assertEqual(script.rename("count", "n"), SCRIPT.replace("count", "n"))

    def test_hover(self) -> None:
        script = self.open("a.colonc", SCRIPT)
        self.assertIn("count: an int", script.hover("count /"))
        self.assertIn("gives a float", script.hover("/"))
        self.assertIn("Prints a value", script.hover("print"))

    def test_names_in_statements_that_do_not_parse(self) -> None:
        script = self.open("a.colonc", "int count;\nprint(* count;\nfunc(go) { cou")
        self.assertEqual(script.definition("* |count"), (1, "count"))
        self.assertEqual(script.symbols(), ["count", "go"])
        self.assertIn("count", script.completions("{ cou|"))

    def test_colours_outlast_errors(self) -> None:
        for mistake in ('print("open);\n', "@\n" * 50):
            script = self.open(f"{len(mistake)}.colonc", mistake + 'bool b; "end";')
            self.assertEqual(script.tokens()[-5:-1], [
                ("bool", "type"), ("b", "variable"), (";", "operator"), ('"end"', "string")])

    def test_fixes(self) -> None:
        self.check_fixes(".colonc", FIXES)

    def test_no_fix_is_guessed(self) -> None:
        for number, wrong in enumerate(["int n; print(n += 1);", "print(1 /* one */);", "a b c;"]):
            script = self.open(f"{number}.colonc", wrong)
            self.assertTrue(script.diagnostics())
            self.assertEqual(script.actions(), [])

    def test_two_names_are_as_near(self) -> None:
        script = self.open("a.colonc", "int row1; int row2; print(row);")
        self.assertEqual((script.diagnostics(), script.actions()), ([("misspelt-name", "row")], []))

    def test_a_title_shows_no_line_end(self) -> None:
        script = self.open("a.colonc", "if (true) { print(1);")
        self.assertEqual([action["title"] for action in script.actions()], ["Insert '};'"])


main()

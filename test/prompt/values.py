# RUN: %python %s %motley
"""On a terminal, and only there, an entry that is just a value shows it."""

from harness.fixture import main
from harness.prompt import PROMPT, AtPrompt

SETUP = "Let total be 5. How to know twice with n: 2 * n!"


class Values(AtPrompt):
    def error_of(self, entry: str) -> str:
        self.type(entry + "\r")
        return self.wait_for(PROMPT)

    def test_every_kind_of_value_with_or_without_a_full_stop(self) -> None:
        self.open()
        self.enter(SETUP)
        for entry, value in [
                ("1 + 2", "3"), ("2.50", "2.50"), ("total", "5"), ("-total", "-5"),
                ("(total + 1) * 2", "12"), ('"a. " + total', "a. 5"), ("total = 6", "False"),
                ("!total > 6", "True"), ("It is not the case that 1 = 1", "False"),
                ("twice 4", "8"), ("twice(4) + 1", "9"), ('Give me the length of "four"', "4")]:
            self.enter(entry, value)
            self.enter(entry + ".", value)

    def test_a_value_may_take_several_lines(self) -> None:
        self.open()
        self.type("6 *\r")
        self.wait_for("\n... ")
        self.enter("7", "42")

    def test_an_empty_line_says_why_a_misspelt_value_waits(self) -> None:
        self.open()
        self.type("prise\r")
        self.wait_for("\n... ")
        self.type("\r")
        self.wait_for("End it with '.', or drop it with Ctrl-C.")

    def test_a_call_is_made_once(self) -> None:
        self.open()
        self.enter("Let n be 0. How to know next: Let n be n + 1. n!")
        self.enter("next", "1")
        self.enter("next.", "2")

    def test_sentences_mean_what_they_do_in_a_script(self) -> None:
        self.open()
        self.enter(SETUP)
        self.enter("twice 1. twice 2.")
        self.enter("twice 1; Tell me 7.", "7")
        self.enter('Let wave be 1. How to wave: Tell me "called".')
        self.enter("wave.", "called")
        self.enter("(wave)", "1")
        self.type("total is the sum,\r")
        self.wait_for("\n... ")
        self.enter("is it not?")

    def test_a_faulty_value_has_the_error_of_a_value(self) -> None:
        self.open()
        self.enter(SETUP)
        self.assertIn(":1:9: error: 'totl' is not known; did you mean 'total'?",
                      self.error_of("total + totl."))
        self.assertIn(":1:3: error: expected '.' after the value", self.error_of("1 2."))
        self.assertIn(":1:3: runtime error:", self.error_of("1 / 0"))
        self.assertIn("did you mean 'total'?", self.error_of("totl."))
        self.assertIn("!(x < y)", self.error_of("total >= 2."))

    def test_a_faulty_sentence_has_the_error_of_a_sentence(self) -> None:
        self.open()
        self.enter(SETUP + " Let net be 1. How to greet: Tell me 1.")
        for entry, meant in [("let x be 1.", "Let"), ("gret.", "greet"), ("Tel me 1.", "Tell me")]:
            self.assertIn(f"'{meant}'", self.error_of(entry))
        self.assertIn("starts no comment", self.error_of("// Hello."))
        for entry in ["total be 6.", "total += 1.", "total := 6."]:
            self.assertIn("Let total be", self.error_of(entry))

    def test_the_file_shows_no_values(self) -> None:
        self.write("call.fluentc", 'Give me the length of "a string of 25 characters".')
        self.open(file="call.fluentc")
        self.assertNotIn("25", self.banner)

    def test_a_pipe_shows_no_values(self) -> None:
        self.expect(self.motley("repl", given=f"{SETUP}\ntwice 4.\ntwice 4\n+ 1.\n"), "")
        self.expect_failure(self.motley("repl", given="1 + 2.\n"), "<entry 1>:1:1: error:")


main()

# RUN: %python %s %motley
"""After any edits, one action makes each of Blandfruit's jumps land where it did."""

import random

from harness.fixture import main
from harness.languages import ROOT
from harness.lsp import Document, ServerFixture

COUNTDOWN = '"3.vn.\n*^n." .>#n.-n.`n.\n*"0.xn.10.-22.\n*"liftoff.>\n'


class Jumps(ServerFixture):
    def printed_by(self, text: str, given: str = "") -> str:
        result = self.motley("-w", self.write("run.bland", text), given=given)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def messages(self, script: Document) -> list[list[str]]:
        self.client.settle()
        return [[item["message"], *(note["message"] for note in item.get("relatedInformation", []))]
                for item in self.client.diagnostics[script.uri] if "since an" in item["message"]]

    def test_an_edit_inside_a_loop(self) -> None:
        script = self.open("a.bland", COUNTDOWN)
        self.assertEqual(script.actions(), [])
        script.insert('"| .>', "é😀,")
        self.assertEqual(self.messages(script), [
            ["since an edit, this jump lands somewhere else", "it used to land here"]])
        self.assertEqual(script.fix(), COUNTDOWN.replace('" .', '"é😀, .').replace("22", "25"))
        self.assertEqual((script.diagnostics(), script.actions()), ([], []))

    def test_an_edit_that_no_jump_crosses(self) -> None:
        script = self.open("a.bland", COUNTDOWN)
        script.insert('"3', "\n\n")
        script.replace("liftoff", "go")
        self.assertEqual((script.diagnostics(), script.actions()), ([], []))

    def test_a_longer_offset_moves_other_jumps(self) -> None:
        script = self.open("a.bland", '@6."a.@9."bad.>"ok.>\n')
        script.insert("bad", "b")
        self.assertEqual(script.fix(), '@6."a.@11."bbad.>"ok.>\n')

    def test_a_jump_out_of_the_script_must_only_be_long_enough(self) -> None:
        script = self.open("a.bland", '"a.>@20."b.>')
        script.insert("b.", "b" * 5)
        self.assertEqual(script.actions(), [])
        script.insert("b.", "b" * 20)
        self.assertEqual(self.messages(script),
                         [["since an edit, this jump is too short to end the script"]])
        self.assertEqual(self.printed_by(script.fix()), "a")

    def test_a_jump_round_the_end(self) -> None:
        script = self.open("a.bland", '#!/usr/bin/env motley\n@-11."yes.>@99.')
        self.assertEqual(self.printed_by(script.text), "yes")
        script.insert("yes", "oh ")
        self.assertEqual(self.printed_by(script.fix()), "oh yes")

    def test_a_jump_to_the_last_line_end_leaves(self) -> None:
        script = self.open("a.bland", '"a.>@3.')
        self.assertEqual(script.diagnostics(), [])
        script.insert("3.|", "\n")
        self.assertEqual(script.diagnostics(), [])
        script.insert("\n|", '"b.>')
        self.assertEqual(self.printed_by(script.fix()), "a")

    def test_a_jump_out_of_the_script_from_before_its_start(self) -> None:
        script = self.open("a.bland", '@-9."bad.>"a.>@25.\n')
        self.assertEqual(self.printed_by(script.text), "a")
        script.insert("bad", "very, very ")
        self.assertEqual(self.printed_by(script.fix()), "a")

    def test_a_row_of_jumps_that_each_lengthen_the_one_before(self) -> None:
        # Each `x` jumps by 99, over the first offset of the next, or else goes on to that.
        link = "xn.99.8.".ljust(90)
        script = self.open("a.bland", "_n." + link * 200 + " " * 9 + '"ok.>\n')
        script.insert('| "ok', " ")
        self.assertIn("xn.0000000", script.fix())
        self.assertEqual((script.actions(), self.printed_by(script.text)), ([], "ok"))

    def test_retyping_an_offset_aims_it_anew(self) -> None:
        script = self.open("a.bland", COUNTDOWN)
        script.insert('"| .>', ",")
        script.replace("-22", "-21")
        self.assertEqual(script.actions(), [])

    def test_undo(self) -> None:
        script = self.open("a.bland", COUNTDOWN)
        script.replace("*^n.", "")
        script.insert('" .>', "*^n.")
        self.assertEqual((script.text, script.actions()), (COUNTDOWN, []))
        script.insert('"| .>', ",")
        repaired = script.fix()
        script.replace("-23", "-22")
        self.assertEqual(script.fix(), repaired)

    def test_an_editor_that_sends_all_the_text(self) -> None:
        script = self.open("a.bland", COUNTDOWN)
        script.replace(COUNTDOWN, COUNTDOWN.replace('" .', '", .'))
        self.assertEqual(self.printed_by(script.fix()), "3, 2, 1, liftoff")

    def test_a_literal_that_a_stray_jump_reaches_is_left_alone(self) -> None:
        script = self.open("a.bland", '@9."@4.  "ok.>\n')
        script.insert('"@4', "     ")
        script.insert("4.| ", " ")
        self.assertEqual(script.fix(), '@16.     "@4.   "ok.>\n')

    def test_the_examples_do_the_same_after_random_layout(self) -> None:
        chance = random.Random(1)
        for path in sorted(ROOT.glob("examples/blandfruit/*.bland")):
            source = ROOT / f"test/examples/blandfruit/{path.stem}.in"
            given = source.read_text("utf-8") if source.exists() else ""
            text = path.read_text("utf-8")
            for end in "\n", "\r\n":
                script = self.open("a.bland", text.replace("\n", end))
                for _ in range(5):
                    marks = [at for at in range(len(script.text)) if script.text[at:at + 2] == "*^"]
                    at = chance.choice(marks or [len(script.text)])
                    script.change((at, at, chance.choice(["*", "*" * 90, end])))
                if script.actions():
                    script.fix()
                self.assertEqual(self.printed_by(script.text, given), self.printed_by(text, given))


main()

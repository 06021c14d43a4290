# RUN: %python %s %motley
"""What must hold for every script of the project, whole or cut short."""

import random

from harness.cases import Case
from harness.fixture import main
from harness.languages import ROOT, scripts_under
from harness.lsp import Refused, ServerFixture, position_of

EXAMPLES = scripts_under(ROOT / "examples")
AT_A_PLACE = ["hover", "completion", "definition", "references", "documentHighlight"]


class EveryScript(ServerFixture):
    def test_it_answers_everything_about_a_script_that_is_cut_short(self) -> None:
        chance = random.Random(1)
        for path in EXAMPLES + chance.sample(scripts_under(ROOT / "test"), 150):
            text = path.read_bytes().decode(errors="replace")[:3000]
            script = self.open(path, text)
            for _ in range(3):
                cut = chance.randrange(len(script.text) + 1)
                script.change((cut, len(script.text), ""))
                for method in AT_A_PLACE:
                    script.ask(method, position=position_of(script.text, chance.randint(0, cut)))
                for method in "semanticTokens/full", "documentSymbol", "inlayHint":
                    script.ask(method)
                script.actions()
            script.close()

    def test_a_rename_keeps_what_an_example_prints(self) -> None:
        renamed = set()
        for path in EXAMPLES:
            text = path.read_text("utf-8")
            case = Case.load(path, ROOT / f"test/examples/{path.parent.name}/{path.stem}.out")
            if "Run " in text:
                continue
            script = self.open(path.name, text)
            for number in range(len(script.symbols())):
                place = script.ask("documentSymbol")[number]["location"]["range"]["start"]
                try:
                    edit = script.ask("rename", position=place, newName="zq" + "z" * number)
                except Refused:
                    continue
                self.client.apply(edit)
                renamed.add(path.parent.name)
            result = self.motley(self.write(path.name, script.text), *case.flags,
                                 given=case.stdin.decode())
            self.assertEqual(result.stdout, case.output.decode(), path)
        self.assertEqual(renamed, {"colonc", "epl", "expressive", "fluentc"})


main()

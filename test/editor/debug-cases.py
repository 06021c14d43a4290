# RUN: %python %s %motley-checked
"""Each case does just what it should while a debugger steps through it and reads every variable.

The allocator catches a read of a freed list, and a leak.
"""

import re

from harness.cases import Case
from harness.dap import AdapterFixture, Client, Json, Refused
from harness.fixture import main
from harness.languages import ROOT, is_script

STEP_COUNT = 60
REPLACEMENTS = re.compile("\ufffd+")


class Cases(AdapterFixture):
    def read_everything(self, client: Client, stop: Json) -> None:
        for depth, frame in enumerate(client.frames(levels=4)):
            for variable in client.variables(frame):
                # Between statements, every value is at home.
                if depth == 0 and stop["reason"] != "exception":
                    self.assertNotRegex(variable["value"], r"^\((handed|being)", variable["name"])
                while variable["variablesReference"]:
                    last = variable["indexedVariables"] - 1
                    variable, = client.children(variable, start=last, count=1)

    def step_through(self, case: Case) -> None:
        client = self.connect()
        client.request("initialize", adapterID="motley")
        try:
            client.launch(case.script, args=case.flags, input=str(self.write("input", case.stdin)),
                          stopOnEntry=True, outputLimit=0)
        except Refused:
            assert case.error and case.error.kind == "compile", client.printed
            self.assertIn(f":{case.error.line}:", client.printed["stderr"])
            self.assertEqual(client.disconnect(), 0)
            return
        stop, count, failed_at = client.go("configurationDone"), 0, None
        while stop:
            self.read_everything(client, stop)
            if stop["reason"] == "exception":
                failed_at = client.frames(levels=1)[0]["line"]
            count += 1
            stop = client.go("stepIn" if count < STEP_COUNT else "continue")
        # Decoders differ on how many bad bytes one U+FFFD stands for.
        self.assertEqual(REPLACEMENTS.sub("?", client.printed["stdout"]),
                         REPLACEMENTS.sub("?", case.output.decode(errors="replace")))
        self.assertEqual((client.status, failed_at),
                         (1, case.error.line) if case.error else (0, None))
        # An error ends the script at once, and frees nothing.
        if not case.error:
            self.assertEqual(client.disconnect(), 0)

    def step_through_all(self, language: str) -> None:
        scripts = sorted(filter(is_script, (ROOT / "test" / language / "cases").iterdir()))
        self.assertGreater(len(scripts), 10)
        for script in scripts:
            with self.subTest(script.name):
                self.step_through(Case.load(script, script.with_suffix(".out")))

    def test_blandfruit(self) -> None:
        self.step_through_all("blandfruit")

    def test_colonc(self) -> None:
        self.step_through_all("colonc")

    def test_epl(self) -> None:
        self.step_through_all("epl")

    def test_expressive(self) -> None:
        self.step_through_all("expressive")

    def test_fluentc(self) -> None:
        self.step_through_all("fluentc")

    def test_numskull(self) -> None:
        self.step_through_all("numskull")


main()

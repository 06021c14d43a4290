# RUN: %python %s %motley
"""The playground's module does what the native compiler does, with every case and example."""

import gzip
import json
import subprocess
from pathlib import Path

from harness.cases import case_of, expected_outputs
from harness.fixture import MOTLEY, main
from harness.languages import ROOT
from harness.lsp import Client, Document, Json, ServerFixture
from harness.routes import Outcome

SITE = Path(MOTLEY).parent.parent / "playground"
NODE = ["node", str(ROOT / "test/harness/playground.mjs"), str(SITE / "motley.wasm")]
CASES = [case_of(output) for output in expected_outputs()]


class Module(ServerFixture):
    def test_the_site_is_small(self) -> None:
        sizes = {file.name: len(gzip.compress(file.read_bytes(), 6))
                 for file in SITE.rglob("*") if file.is_file()}
        self.assertIn("motley.wasm", sizes)
        self.assertLessEqual(sum(sizes.values()), 1_500_000, sizes)

    def test_results_and_messages(self) -> None:
        self.assertGreater(len(CASES), 300)
        jobs = [{"words": [str(case.script), *case.flags],
                 "files": [str(self.folder / f"{n}.{kind}") for kind in ("in", "out", "err")]}
                for n, case in enumerate(CASES)]
        for job, case in zip(jobs, CASES):
            Path(job["files"][0]).write_bytes(case.stdin)
        statuses = json.loads(
            subprocess.check_output([*NODE, "run"], input=json.dumps(jobs).encode()))

        for job, case, status in zip(jobs, CASES, statuses, strict=True):
            output, messages = (Path(file).read_bytes() for file in job["files"][1:])
            with self.subTest(case.script):
                outcome = Outcome(status, output, messages.decode(errors="replace"))
                self.assertIsNone(case.fault_in(outcome))
                if case.error:
                    native = subprocess.run([MOTLEY, "run", "--engine=interpreter", *job["words"]],
                                            input=case.stdin, capture_output=True)
                    self.assertEqual(messages, native.stderr)

    def test_diagnostics_trees_and_ir(self) -> None:
        process = subprocess.Popen([*NODE, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.enterContext(process)
        self.addCleanup(process.kill)
        in_browser = Client(process)
        in_browser.initialize()

        def answers_of(client: Client, script: Path) -> list[Json]:
            document = Document(client, script.as_uri(), script.read_text(errors="replace"))
            answers = [document.listing(stage) for stage in ("ast", "ir", "ir-opt")]
            answers.append(client.diagnostics.get(document.uri))
            document.close()
            return answers

        for script in sorted({case.script for case in CASES}):
            native = answers_of(self.client, script)
            self.assertTrue(answers_of(in_browser, script) == native, script)


main()

"""A case: a script, and what it must do by every route.

NAME.out holds its exact output. NAME.in is its input, and NAME.args its flags, in which {in}
stands for the input's path. NAME.err, such as `runtime 3` or `compile 1`, says that it must fail
on that line.
"""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .languages import EXTENSIONS, ROOT, is_script
from .routes import Error, Motley, Outcome, Route, Sandbox, describe_difference
from .targets import WASI, Target


@dataclass(frozen=True)
class Case:
    script: Path
    output: bytes
    stdin: bytes = b""
    flags: Sequence[str] = ()
    error: Error | None = None

    @staticmethod
    def load(script: Path, expected_output: Path) -> "Case":
        def read(suffix: str) -> bytes:
            path = expected_output.with_suffix(suffix)
            return path.read_bytes() if path.exists() else b""

        words = shlex.split(read(".args").decode())
        error = read(".err").decode().split()
        return Case(
            script,
            output=expected_output.read_bytes(),
            stdin=b"" if "{in}" in words else read(".in"),
            flags=[w.replace("{in}", str(expected_output.with_suffix(".in"))) for w in words],
            error=Error(error[0], int(error[1])) if error else None,
        )

    def faults(self, motley: Motley, sandbox: Sandbox) -> list[str]:
        faults = []
        for route in Route:
            if route is Route.CHECKED and self.error:
                continue  # An error ends the script at once, and frees nothing.
            steps = motley.steps(route, self.script, self.flags)
            if fault := self.fault_in(sandbox.run_steps(steps, self.stdin)):
                faults.append(" && ".join(map(shlex.join, steps)) + f"\n{fault}")
        return faults

    def faults_on(self, target: Target, motley: Motley, sandbox: Sandbox) -> list[str]:
        faults = []
        for level in ["-O0", "-O2"]:
            steps = target.steps(motley.command, self.script, [level], self.flags)
            outcome = sandbox.run_steps(steps, self.stdin)
            if target is WASI and self.meets_lower_limit(outcome):
                continue
            if fault := self.fault_in(outcome):
                faults.append(" && ".join(map(shlex.join, steps)) + f"\n{fault}")
        return faults

    def meets_lower_limit(self, outcome: Outcome) -> bool:
        """Whether all went well until it recursed deeper than WebAssembly allows."""
        message = f"too many calls are pending (the limit is {WASI.max_pending_calls} on this"
        return (outcome.status == 1 and outcome.error is not None and message in outcome.messages
                and self.output.startswith(outcome.output))

    def fault_in(self, outcome: Outcome) -> str | None:
        if outcome.status != (1 if self.error else 0):
            return outcome.describe_ending()
        if outcome.output != self.output:
            return describe_difference(outcome.output, self.output)
        if outcome.error != self.error:
            return f"expected {self.error}, but it {outcome.describe_ending()}"
        return None


def expected_outputs() -> list[Path]:
    """Those of every case and example."""
    return sorted([*ROOT.glob("test/*/cases/*.out"), *ROOT.glob("test/examples/*/*.out")])


def case_of(output: Path) -> Case:
    if output.parent.parent.name == "examples":
        language = output.parent.name
        script = ROOT / "examples" / language / (output.stem + EXTENSIONS[language])
    else:
        script = next(filter(is_script, output.parent.glob(f"{output.stem}.*")))
    return Case.load(script, output)

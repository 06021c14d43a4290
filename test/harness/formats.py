"""The kinds of test that lit finds and runs."""

import tempfile
from abc import ABC, abstractmethod
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import lit.formats
from lit.Test import FAIL, PASS, Result, Test

from . import snippets
from .cases import Case, case_of, expected_outputs
from .languages import ROOT, is_script
from .routes import Sandbox
from .targets import TARGETS

# A test's path from the test folder, as lit gives it.
Place = tuple[str, ...]


class Format(lit.formats.FileBasedTest, ABC):
    """Tests that are files, and that each run in a scratch folder."""

    def is_test(self, path: Path) -> bool:
        return is_script(path)

    @abstractmethod
    def faults(self, path: Path, config: Any, sandbox: Sandbox) -> list[str]:
        """What went wrong; nothing if the test passes."""

    def getTestsForPath(self, suite: Any, place: Place, _: Any, config: Any) -> Iterator[Test]:
        if self.is_test(Path(suite.getSourcePath(place))):
            yield Test(suite, place, config)

    def execute(self, test: Test, _: Any) -> Result:
        with tempfile.TemporaryDirectory(prefix="motley-test-") as folder:
            sandbox = Sandbox(Path(folder), test.config.environment)
            faults = self.faults(Path(test.getSourcePath()), test.config, sandbox)
        return Result(FAIL if faults else PASS, "\n\n".join(faults))


class Cases(Format):
    """The scripts in a `cases` folder. Those in its subfolders are for them to include."""

    def is_test(self, path: Path) -> bool:
        return is_script(path) and path.parent.name == "cases"

    def faults(self, path: Path, config: Any, sandbox: Sandbox) -> list[str]:
        return Case.load(path, path.with_suffix(".out")).faults(config.motley, sandbox)


class Examples(Format):
    """test/examples/LANGUAGE/NAME.out is the output of the script examples/LANGUAGE/NAME."""

    def is_test(self, path: Path) -> bool:
        return path.suffix == ".out"

    def faults(self, path: Path, config: Any, sandbox: Sandbox) -> list[str]:
        return case_of(path).faults(config.motley, sandbox)


class OnTargets(Format):
    """Each case and example is a test for each other target, named TARGET/PATH.out."""

    def getTestsInDirectory(self, suite: Any, place: Place, _: Any, config: Any) -> Iterator[Test]:
        for name in TARGETS:
            for output in expected_outputs():
                yield Test(suite, (*place, name, *output.relative_to(ROOT / "test").parts), config)

    def faults(self, path: Path, config: Any, sandbox: Sandbox) -> list[str]:
        name, folder, subfolder, file = path.parts[-4:]
        case = case_of(ROOT / "test" / folder / subfolder / file)
        return case.faults_on(TARGETS[name], config.motley, sandbox)


class Benchmarks(Format):
    """On its small input, a benchmark prints what its C twin does."""

    def faults(self, path: Path, config: Any, sandbox: Sandbox) -> list[str]:
        stdin = path.with_suffix(".small.in").read_bytes()
        compile_twin = [config.c_compiler, path.with_suffix(".c"), "-lm", "-o", "twin"]
        twin = sandbox.run_steps([compile_twin, ["./twin"]], stdin)
        if twin.status != 0 or not twin.output:
            return [f"the C twin printed {len(twin.output)} bytes and {twin.describe_ending()}"]
        return Case(path, twin.output, stdin).faults(config.motley, sandbox)


class Snippets(Format):
    """Each program in the manual is a test, named PAGE:LINE."""

    def getTestsInDirectory(self, suite: Any, place: Place, _: Any, config: Any) -> Iterator[Test]:
        for page in snippets.pages():
            for line in snippets.snippets_of(page):
                yield Test(suite, (*place, f"{page.name}:{line}"), config)

    def faults(self, path: Path, config: Any, sandbox: Sandbox) -> list[str]:
        name, line = path.name.split(":")
        page = next(page for page in snippets.pages() if page.name == name)
        return snippets.snippets_of(page)[int(line)].faults(config.motley, sandbox)


class ShellTestsAndCases(lit.formats.FileBasedTest):
    """Files with RUN lines, except in the `cases` folders."""

    @staticmethod
    def format_at(place: Place) -> Any:
        return Cases() if "cases" in place else lit.formats.ShTest(execute_external=True)

    def getTestsForPath(self, suite: Any, place: Place, lit_config: Any, config: Any) -> Any:
        return self.format_at(place).getTestsForPath(suite, place, lit_config, config)

    def execute(self, test: Test, lit_config: Any) -> Any:
        return self.format_at(test.path_in_suite).execute(test, lit_config)

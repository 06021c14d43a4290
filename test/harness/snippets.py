"""The programs in the manual.

A fenced block tagged with a language's name is a whole program. The blocks that follow it may be
tagged `input`, `output` (exact, but for a last line end) and `error` (text that standard error
must contain), and `trace` or `profile` (all that is then shown, on both streams).
"""

import re
from dataclasses import dataclass, field
from pathlib import Path

from .languages import EXTENSIONS, ROOT
from .routes import Motley, Route, Sandbox, describe_difference

FENCED_BLOCK = re.compile(r"^ *(?P<fence>```+)(?P<tag>\w*).*\n(?P<text>(?:.*\n)*?) *(?P=fence)$",
                          re.MULTILINE)

WATCHERS = {"trace": "run --trace", "profile": "profile"}


@dataclass
class Snippet:
    language: str
    source: str
    blocks: dict[str, str] = field(default_factory=dict)

    def file_name(self) -> str:
        """The name that the expected message gives the script, if it gives one."""
        extension = EXTENSIONS[self.language]
        shown = "".join(self.blocks.get(tag, "") for tag in ("error", *WATCHERS))
        named = re.match(rf"[\w-]+{re.escape(extension)}(?=[:\n])", shown)
        return named[0] if named else f"script{extension}"

    def faults(self, motley: Motley, sandbox: Sandbox) -> list[str]:
        script = Path(self.file_name())
        (sandbox.folder / script).write_text(self.source, encoding="utf-8")
        stdin = self.blocks.get("input", "").encode()
        message = self.blocks.get("error", "").strip()

        faults = []
        outcome = sandbox.run([motley.command, "check", script])
        messages = outcome.messages
        if messages and not message:
            faults.append(f"unexpected messages:\n{messages}")
        # A program that is only there for its warning may never end.
        if "warning:" not in messages or "output" in self.blocks:
            outcome = sandbox.run_steps(motley.steps(Route.AUTO, script), stdin)
            messages += outcome.messages

        if message not in messages:
            faults.append(f"expected the message:\n{message}\nbut got:\n{messages}")
        if outcome.status not in ((0, 1) if message else (0,)):
            faults.append(outcome.describe_ending())
        if "output" in self.blocks:
            expected = self.blocks["output"].encode()
            if expected not in (outcome.output, outcome.output + b"\n"):
                faults.append(describe_difference(outcome.output, expected))
        for tag in WATCHERS.keys() & self.blocks:
            both = f'exec "$0" {WATCHERS[tag]} "$1" 2>&1'
            shown = sandbox.run(["sh", "-c", both, motley.command, script], stdin).output.lstrip()
            if shown != self.blocks[tag].encode():
                faults.append(describe_difference(shown, self.blocks[tag].encode()))
        return faults


def pages() -> list[Path]:
    return sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])


def snippets_of(page: Path) -> dict[int, Snippet]:
    """Each by the line of its opening fence."""
    markdown = page.read_text(encoding="utf-8")
    snippets = {}
    current = None
    for block in FENCED_BLOCK.finditer(markdown):
        indent = block.start("fence") - block.start()
        text = re.sub(rf"(?m)^ {{0,{indent}}}", "", block["text"])
        line = markdown.count("\n", 0, block.start()) + 1
        if block["tag"] in EXTENSIONS:
            current = snippets[line] = Snippet(block["tag"], text)
        elif block["tag"] in ("input", "output", "error", *WATCHERS):
            if current is None or block["tag"] in current.blocks:
                raise ValueError(f"{page}:{line}: this block belongs to no program")
            current.blocks[block["tag"]] = text
    return snippets

"""A client of `motley lsp` for the tests. It keeps each document's text, as an editor does."""

import json
import re
import subprocess
from pathlib import Path
from typing import Any

from harness.fixture import MOTLEY, Fixture

Json = Any
CAPABILITIES = {"textDocument": {"completion": {"completionItem": {"snippetSupport": True}},
                                 "publishDiagnostics": {"relatedInformation": True}}}
LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n|\Z)")


class Refused(Exception):
    """Its arguments are the error's code and message."""


def position_of(text: str, offset: int) -> Json:
    lines = re.split(r"\r\n|\r|\n", text[:offset])
    return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}


def offset_of(text: str, position: Json) -> int:
    lines = LINE.findall(text)
    head = lines[position["line"]].encode("utf-16-le")[:2 * position["character"]]
    return sum(map(len, lines[:position["line"]])) + len(head.decode("utf-16-le"))


class Client:
    def __init__(self, process: subprocess.Popen[bytes]) -> None:
        assert process.stdin and process.stdout
        self.process, self.requests, self.responses = process, process.stdin, process.stdout
        self.documents: dict[str, Document] = {}
        self.diagnostics: dict[str, Json] = {}
        self.notifications: list[Json] = []
        self.token_types: list[str] = []

    def initialize(self, capabilities: Json = CAPABILITIES) -> None:
        result = self.request("initialize", {"capabilities": capabilities})
        self.token_types = result["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"]
        self.notify("initialized", {})

    def write(self, data: bytes) -> None:
        self.requests.write(data)
        self.requests.flush()

    def write_body(self, body: bytes) -> None:
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def notify(self, method: str, params: Json, **more: Json) -> None:
        message = {"jsonrpc": "2.0", "method": method, "params": params, **more}
        self.write_body(json.dumps(message).encode())

    def response(self) -> Json:
        while True:
            header = self.responses.readline()
            assert header, "the server has ended"
            self.responses.readline()
            message = json.loads(self.responses.read(int(header.split(b":")[1])).decode())
            if "method" not in message:
                return message
            self.notifications.append(message)
            if message["method"] == "textDocument/publishDiagnostics":
                self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]

    def request(self, method: str, params: Json = None) -> Json:
        self.notify(method, params, id=1)
        message = self.response()
        if "error" in message:
            raise Refused(message["error"]["code"], message["error"]["message"])
        return message["result"]

    def settle(self) -> None:
        """Reads all that the server has to say so far."""
        self.notify("$/nothing", {}, id=1)
        self.response()

    def apply(self, edit: Json) -> None:
        for uri, edits in edit["changes"].items():
            document = self.documents[uri]
            spans = [(*document.offsets_of(item["range"]), item["newText"]) for item in edits]
            document.change(*sorted(spans, reverse=True))


class Document:
    """A place is given as some of the text, with | for the cursor unless that is at its start."""

    def __init__(self, client: Client, uri: str, text: str, language: str = "") -> None:
        self.client, self.uri, self.text, self.version = client, uri, text, 1
        client.documents[uri] = self
        item = {"uri": uri, "languageId": language, "version": 1, "text": text}
        client.notify("textDocument/didOpen", {"textDocument": item})

    def close(self) -> None:
        self.client.notify("textDocument/didClose", {"textDocument": {"uri": self.uri}})

    def change(self, *edits: tuple[int, int, str]) -> None:
        changes = []
        for begin, end, new in edits:
            span = {"start": position_of(self.text, begin), "end": position_of(self.text, end)}
            changes.append({"range": span, "text": new})
            self.text = self.text[:begin] + new + self.text[end:]
        self.version += 1
        document = {"uri": self.uri, "version": self.version}
        self.client.notify("textDocument/didChange",
                           {"textDocument": document, "contentChanges": changes})

    def find(self, place: str) -> int:
        return self.text.index(place.replace("|", "", 1)) + max(place.find("|"), 0)

    def insert(self, place: str, new: str) -> None:
        self.change((self.find(place), self.find(place), new))

    def replace(self, old: str, new: str) -> None:
        self.change((self.text.index(old), self.text.index(old) + len(old), new))

    def offsets_of(self, span: Json) -> tuple[int, int]:
        return offset_of(self.text, span["start"]), offset_of(self.text, span["end"])

    def text_of(self, span: Json) -> str:
        return self.text[slice(*self.offsets_of(span))]

    def ask(self, method: str, place: str | None = None, **params: Json) -> Json:
        if place is not None:
            params["position"] = position_of(self.text, self.find(place))
        whole = {"start": position_of("", 0), "end": position_of(self.text, len(self.text))}
        return self.client.request(f"textDocument/{method}",
                                   {"textDocument": {"uri": self.uri}, "range": whole, **params})

    def diagnostics(self) -> list[tuple[str, str]]:
        """The code of each, and the text that it marks."""
        self.client.settle()
        found = self.client.diagnostics.get(self.uri, [])
        return [(item["code"], self.text_of(item["range"])) for item in found]

    def tokens(self) -> list[tuple[str, str]]:
        """The text and the type of each."""
        data, line, column, tokens = self.ask("semanticTokens/full")["data"], 0, 0, []
        lines = [text.encode("utf-16-le") for text in LINE.findall(self.text)]
        for down, across, length, kind, _ in zip(*[iter(data)] * 5):
            line, column = line + down, across if down else column + across
            text = lines[line][2 * column:2 * (column + length)].decode("utf-16-le")
            tokens.append((text, self.client.token_types[kind]))
        return tokens

    def hover(self, place: str) -> str:
        result = self.ask("hover", place)
        return str(result["contents"]["value"]) if result else ""

    def describe(self, location: Json) -> tuple[int, str]:
        """Its line, from 1, and its text."""
        document = self.client.documents[location["uri"]]
        return location["range"]["start"]["line"] + 1, document.text_of(location["range"])

    def definition(self, place: str) -> tuple[int, str] | None:
        location = self.ask("definition", place)
        return self.describe(location) if location else None

    def references(self, place: str) -> list[tuple[int, str]]:
        found = self.ask("references", place, context={"includeDeclaration": True})
        return [self.describe(location) for location in found]

    def symbols(self) -> list[str]:
        return [symbol["name"] for symbol in self.ask("documentSymbol")]

    def completions(self, place: str) -> dict[str, str]:
        """What each label would write."""
        items = self.ask("completion", place)["items"]
        return {item["label"]: item["textEdit"]["newText"] for item in items}

    def hints(self) -> list[str]:
        return [hint["label"] for hint in self.ask("inlayHint")]

    def actions(self) -> list[Json]:
        return list(self.ask("codeAction", context={"diagnostics": []}) or [])

    def listing(self, stage: str) -> Json:
        params = {"textDocument": {"uri": self.uri}, "stage": stage}
        result = self.client.request("motley/listing", params)
        return result and result["lines"]

    def fix(self) -> str:
        """Takes the first quick fix, and gives the new text."""
        self.client.apply(self.actions()[0]["edit"])
        return self.text

    def rename(self, place: str, name: str) -> str:
        self.client.apply(self.ask("rename", place, newName=name))
        return self.text


class ServerFixture(Fixture):
    def setUp(self) -> None:
        super().setUp()
        self.client = self.connect()
        self.client.initialize()

    def connect(self) -> Client:
        process = subprocess.Popen([MOTLEY, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return Client(process)

    def open(self, name: str | Path, text: str, language: str = "") -> Document:
        return Document(self.client, (self.folder / name).as_uri(), text, language)

    def check_fixes(self, extension: str, fixes: list[tuple[str, str]]) -> None:
        """The first quick fix turns each wrong script into the right one, which draws nothing."""
        for number, (wrong, right) in enumerate(fixes):
            with self.subTest(wrong):
                script = self.open(f"{number}{extension}", wrong)
                self.assertEqual(script.fix(), right)
                self.assertEqual(script.diagnostics(), [])

# RUN: %python %s %motley
"""The language server keeps to the protocol, and outlives whatever it is sent."""

import json
import os
import random

from harness.fixture import PATIENCE, main
from harness.lsp import Document, Json, Refused, ServerFixture

PARSE_ERROR, INVALID_REQUEST, NO_METHOD, INVALID_PARAMS = -32700, -32600, -32601, -32602
NOT_INITIALIZED = -32002


class Protocol(ServerFixture):
    def expect_refusal(self, code: int, *request: Json) -> None:
        with self.assertRaises(Refused) as caught:
            self.client.request(*request)
        self.assertEqual(caught.exception.args[0], code)

    def expect_error(self, code: int, identifier: Json = None) -> None:
        response = self.client.response()
        self.assertEqual((response["id"], response["error"]["code"]), (identifier, code))
        self.expect_refusal(NO_METHOD, "still/there")

    def test_its_life(self) -> None:
        self.client = self.connect()
        self.expect_refusal(NOT_INITIALIZED, "shutdown")
        self.client.initialize()
        self.expect_refusal(INVALID_REQUEST, "initialize", {})
        self.assertIsNone(self.client.request("shutdown"))
        self.expect_refusal(INVALID_REQUEST, "textDocument/hover")
        self.client.notify("exit", None)
        self.assertEqual(self.client.process.wait(PATIENCE), 0)

    def test_an_exit_without_shutdown_fails(self) -> None:
        self.client.notify("exit", None)
        self.assertEqual(self.client.process.wait(PATIENCE), 1)

    def test_it_ends_with_its_input(self) -> None:
        self.client.write(b"Content-Length: 100\r\n\r\n{")
        self.client.requests.close()
        self.assertEqual(self.client.process.wait(PATIENCE), 1)

    def test_bodies_that_are_not_json(self) -> None:
        for body in b"", b"{", b'"\xff"', b"[" * 1_000_000, b'{"a":' * 200 + b"1" + b"}" * 200:
            self.client.write_body(body)
            self.expect_error(PARSE_ERROR)

    def test_json_that_is_no_message(self) -> None:
        for message in [], 7, {}, {"method": 1}, {"method": "a", "id": []}:
            self.client.write_body(json.dumps(message).encode())
            self.expect_error(INVALID_REQUEST)
        self.client.write_body(b'{"id": "a"}')
        self.expect_error(INVALID_REQUEST, "a")

    def test_bad_headers(self) -> None:
        for header in (b"Hello\r\n\r\n", b"Content-Length: -1\r\n\r\n{}", b"x" * 100_000,
                       b"Content-Length: 99999999999\r\n\r\n", b"{}\n"):
            self.client.write(header)
            self.client.notify("first", None, id=2)
            self.assertEqual(self.client.response()["error"]["code"], PARSE_ERROR)
            self.expect_error(NO_METHOD, 2)

    def test_a_message_in_pieces_with_more_fields(self) -> None:
        body = '{"id": "é", "method": "a"}'.encode()
        header = b"Content-Type: application/vscode-jsonrpc\r\ncontent-length:%d\r\n\r\n"
        for byte in header % len(body) + body:
            self.client.write(bytes([byte]))
        self.expect_error(NO_METHOD, "é")

    def test_responses_and_unknown_notifications_get_no_answer(self) -> None:
        self.client.write_body(b'{"id": 5, "result": null}')
        self.client.notify("$/cancelRequest", {"id": 1})
        self.expect_refusal(NO_METHOD, "still/there")

    def test_wrong_parameters(self) -> None:
        script = {"uri": self.open("a.nms", "1!\n").uri}
        for params in (None, {"textDocument": script},
                       {"textDocument": script, "position": {"line": -1, "character": 0}},
                       {"textDocument": {"uri": "file:///closed.nms"},
                        "position": {"line": 0, "character": 0}}):
            self.expect_refusal(INVALID_PARAMS, "textDocument/hover", params)

    def test_a_wrong_notification_is_logged(self) -> None:
        self.open("notes.txt", "", "prose")
        self.client.settle()
        self.assertIn("languageId", self.client.notifications[-1]["params"]["message"])


class Documents(ServerFixture):
    def test_diagnostics_come_and_go(self) -> None:
        script = self.open("a.colonc", "int total;\nprint(totl);\n")
        self.assertEqual([text for _, text in script.diagnostics()], ["totl"])
        script.insert("tot|l)", "a")
        self.assertEqual(script.diagnostics(), [])
        self.assertEqual(self.client.notifications[-1]["params"]["version"], 2)
        script.insert("print", "?")
        self.assertNotEqual(script.diagnostics(), [])
        script.close()
        self.assertEqual(script.diagnostics(), [])

    def test_a_quick_fix(self) -> None:
        script = self.open("a.fluentc", "Let total be 1.\nTell me totl.\n")
        self.assertEqual([action["title"] for action in script.actions()], ["Change to 'total'"])
        self.assertEqual(script.fix(), "Let total be 1.\nTell me total.\n")

    def test_columns_are_in_utf16_however_the_file_is_saved(self) -> None:
        for mark, end in ("", "\n"), ("", "\r\n"), ("", "\r"), ("\ufeff", "\n"):
            script = self.open("a.fluentc", f'{mark}Tell me "é😀" + x.{end}Tell me "😀" + y.')
            self.assertEqual([text for _, text in script.diagnostics()], ["x", "y"])

    def test_the_language_is_the_editors_or_else_the_names(self) -> None:
        unsaved = Document(self.client, "untitled:Untitled-1", "print(x);", "colonc")
        self.assertEqual([text for _, text in unsaved.diagnostics()], ["x"])
        self.assertEqual(self.open("a b%é.NMS", "1!\n", "text").diagnostics(), [])

    def test_more_than_twenty_errors(self) -> None:
        script = self.open("a.colonc", "".join(f"print(x{n});\n" for n in range(50)))
        self.assertEqual(len(script.diagnostics()), 50)

    def test_what_is_no_script_gets_one_message(self) -> None:
        huge = " " * (17 << 20)
        for text, code in ("\177ELF", "executable-as-script"), (huge, "source-too-large"):
            script = self.open("a.nms", text)
            self.assertEqual(script.diagnostics(), [(code, "")])
            self.assertIsNone(script.ask("semanticTokens/full"))

    def test_random_changes_keep_the_text(self) -> None:
        chance = random.Random(1)
        pieces = ["", " ", "\n", "\r\n", " \r ", "\n  \n"]
        script = self.open("a.fluentc", " " * 20 + "@")
        for _ in range(300):
            # No position lies between CR and LF.
            text = script.text
            places = [at for at in range(len(text) - 1) if text[at - 1:at + 1] != "\r\n"]
            first, second, third = sorted(chance.sample(places, 3))
            script.change((third, third, " " * 5 + chance.choice(pieces)),
                          (first, second, chance.choice(pieces)), (0, 0, "  "))
            self.assertEqual([text for _, text in script.diagnostics()], ["@"], repr(script.text))

    def test_it_reads_no_pipe(self) -> None:
        os.mkfifo(self.folder / "pipe")
        script = self.open("a.fluentc", 'Run "pipe".\nRun "/dev/stdin".\n')
        self.assertEqual([code for code, _ in script.diagnostics()], ["unreadable-file"] * 2)


main()

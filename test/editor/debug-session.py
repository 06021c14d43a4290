# RUN: %python %s %motley
"""The debug adapter's launch, console, conventions and refusals."""

from harness.dap import AdapterFixture, Client, Json, Refused
from harness.fixture import main

ENDLESS = "int n;\nwhile (true) { n = n + 1; };\n"
SUM = '-10 = 0\n-11"\n-11 ?>= 0 [\n-10 += -11\n-11"\n]\n-10!\n'
ASKING = 'Let n be 7.\nLet name be Ask me for a string "Who?".\nTell me name.\n'
FLOOD = 'while (true) { print("0123456789"); };\n'


class Session(AdapterFixture):
    def initialized(self, **conventions: Json) -> Client:
        client = self.connect()
        client.request("initialize", adapterID="motley", **conventions)
        return client

    def test_input_is_typed_and_ended_in_the_console(self) -> None:
        client = self.launch("a.nms", SUM)
        client.request("configurationDone")
        for line in ["3 4.5", "10", "^D"]:
            client.await_remark("Waiting for input.")
            client.type(line)
        self.assertIsNone(client.await_stop())
        self.assertEqual((client.printed["stdout"], client.status), ("17.5", 0))
        self.assertEqual(client.printed["console"].count("^D"), 1)

    def test_input_from_a_file_and_flags_in_another_folder(self) -> None:
        self.write("work/script", SUM)
        self.write("work/given", "1 2")
        client = self.initialized()
        client.launch("script", cwd=str(self.folder / "work"), language="numskull", input="given",
                      args=["-o", "result"], stopOnEntry=True)
        self.assertRaisesRegex(Refused, "the input comes from", client.type, "3")
        client.go("configurationDone")
        self.assertEqual(client.frames()[0]["source"]["path"], str(self.folder / "work/script"))
        self.assertIsNone(client.go())
        self.assertEqual((self.folder / "work/result").read_text(), "3")

    def test_pause_in_an_endless_loop(self) -> None:
        client = self.stopped_at("a.colonc", ENDLESS)
        counts = []
        for _ in range(2):
            client.request("continue", threadId=1)
            self.assertRaisesRegex(Refused, "notStopped", client.frames)
            self.assertEqual(client.go("pause")["reason"], "pause")
            counts.append(int(client.values()["n"]))
        self.assertLess(*counts)

    def test_pause_in_a_statement_that_repeats(self) -> None:
        endless = "each whole number in the list from 1 to 1000000000000"
        client = self.stopped_at("a.epl", "To run:\n    Let L be the list from 0 to 0.\n"
                                 f"    Add {endless} to the element of L at 0.\n", 3)
        client.request("continue", threadId=1)
        self.assertEqual(client.go("pause")["reason"], "pause")
        self.assertEqual(client.frames()[0]["line"], 3)
        self.assertRegex(client.values()["L"], r"^\[[1-9]\d*\]$")

        client = self.launch("a.epl", f"To run:\n    Print {endless}.\n", outputLimit=1000)
        self.assertEqual(client.go("configurationDone")["description"], "Paused after much output")

    def test_pause_in_a_wait_for_input(self) -> None:
        client = self.launch("a.fluentc", ASKING)
        client.request("configurationDone")
        client.await_remark("Waiting")
        self.assertEqual(client.printed["stdout"], "Who?\n>")
        self.assertEqual(client.go("pause")["reason"], "pause")
        self.assertEqual((client.frames()[0]["line"], client.values()), (2, {"n": "7"}))
        self.assertRaisesRegex(Refused, "let it run first", client.type, "Ada")
        client.request("next", threadId=1)
        client.type("Ada")
        client.await_stop()
        self.assertEqual((client.frames()[0]["line"], client.values()["name"]), (3, '"Ada"'))

    def test_every_way_to_leave_in_every_state(self) -> None:
        states: list[tuple[str, str, list[int]]] = [
            ("a.colonc", ENDLESS, []), ("a.colonc", ENDLESS, [2]),
            ("a.fluentc", ASKING, []), ("a.fluentc", "Tell me 1 / 0.", [])]
        for name, text, lines in states:
            for way in ["disconnect", "terminate", "hang up"]:
                with self.subTest(text=text, lines=lines, way=way):
                    client = self.launch(name, text, *lines)
                    client.request("configurationDone")
                    if way == "hang up":
                        client.requests.close()
                    else:
                        client.request(way)
                        client.await_event("terminated")
                    if way == "terminate":
                        client.request("disconnect")
                    self.assertEqual(client.process.wait(), 0)

    def test_much_output_pauses_the_script(self) -> None:
        client = self.launch("a.colonc", FLOOD)
        for round, command in enumerate(["configurationDone", "continue"], 1):
            before = client.received_count
            self.assertEqual(client.go(command)["reason"], "pause")
            printed = client.printed["stdout"]
            self.assertEqual((len(printed) >> 20, printed.replace("0123456789\n", "")), (round, ""))
            self.assertLess(client.received_count - before, 50)

    def test_no_debugging(self) -> None:
        client = self.launch("a.fluentc", 'Tell me "a".\nTell me 1 / 0.\n', noDebug=True,
                             stopOnEntry=True)
        self.assertEqual(client.set_breakpoints(self.folder / "a.fluentc", 1), [None])
        self.assertIsNone(client.go("configurationDone"))
        self.assertEqual((client.printed["stdout"], client.status), ("a\n", 1))

        client = self.launch("a.colonc", FLOOD, noDebug=True, outputLimit=1000)
        client.request("configurationDone")
        for _ in range(2):
            client.await_remark("The script has printed")
            client.type("")
        self.assertEqual(client.disconnect(), 0)

    def test_an_answer_lets_the_script_print_as_much_again(self) -> None:
        client = self.launch("a.fluentc", ASKING, noDebug=True, outputLimit=5)
        client.request("configurationDone")
        client.await_remark("Waiting")
        client.type("Ada")
        self.assertEqual(client.await_event("output")["body"]["output"], "Ada\n")

    def test_output_is_whole_utf8(self) -> None:
        # The 64 KiB buffer ends inside a code point.
        client = self.launch("a.colonc", f'print("ab{"€" * 30000}");')
        client.go("configurationDone")
        self.assertEqual(client.printed["stdout"], "ab" + "€" * 30000 + "\n")
        client = self.launch("a.bland", "<<<<>", input=str(self.write("given", b"a\xffb\xe2")))
        client.go("configurationDone")
        self.assertEqual(client.printed["stdout"], "a\ufffdb\ufffd")

    def test_the_clients_conventions(self) -> None:
        script = self.write("a b.colonc", 'int n;\r\n\r\nprint("😀é"); n = 1;\r\n')
        unusual: Json = {"linesStartAt1": False, "columnsStartAt1": False, "pathFormat": "uri"}
        for first, path, options in [(1, str(script), {}), (0, script.as_uri(), unusual)]:
            client = self.initialized(**options)
            client.launch(path)
            self.assertEqual(client.set_breakpoints(path, first + 1), [first + 2])
            client.go("configurationDone")
            client.go("next")
            frame = client.frames()[0]
            self.assertEqual((frame["source"], frame["line"], frame["column"]),
                             ({"name": script.name, "path": path}, first + 2, first + 14))

    def test_a_launch_that_fails_says_why(self) -> None:
        client = self.initialized()
        hello = str(self.folder / "hello.nms")
        refusals: list[tuple[Json, str]] = [
            ({}, "missing value at arguments.program"),
            ({"program": "/no/such.nms"}, "such.nms"),
            ({"program": "/dev/stdin", "language": "numskull"}, "/dev/stdin"),
            ({"program": "script"}, "cannot tell the language"),
            ({"program": hello, "language": "cobol"}, "no language called"),
            ({"program": hello, "args": "-t"}, "expected array at arguments.args"),
            ({"program": hello, "args": ["\0"]}, "NUL"),
            ({"program": hello, "input": "/no/such"}, "cannot read the input"),
            ({"program": hello, "cwd": "/no/such"}, "cannot enter the folder"),
            ({"program": hello, "outputLimit": -1}, "negative"),
            ({"program": str(self.write("bad.colonc", "\nint = 3;"))}, "has errors"),
        ]
        for arguments, reason in refusals:
            with self.assertRaisesRegex(Refused, reason):
                client.request("launch", **arguments)
        self.assertIn("bad.colonc:2:5: error:", client.printed["stderr"])
        client.launch(hello, args=["--bad"])
        self.assertIsNone(client.go("configurationDone"))
        self.assertEqual(client.status, 1)
        self.assertIn('unknown flag "--bad"', client.printed["stderr"])

    def test_it_outlives_bad_messages(self) -> None:
        client = self.connect()
        self.assertRaisesRegex(Refused, "first request", client.request, "threads")
        client = self.stopped_at("a.colonc", ENDLESS)
        for body in [b"{", b"[]", b"\xff", b'{"seq":1}', b"[" * 100000,
                     b'{"seq":1,"type":"request",'
                     b'"command":"scopes","arguments":3}']:
            client.write_body(body)
            self.assertFalse(client.response()["success"])
        client.write(b"nonsense\r\n\r\n")
        self.assertFalse(client.response()["success"])
        refusals: list[tuple[str, Json, str]] = [
            ("stepBack", {}, "not supported"), ("initialize", {}, "only once"),
            ("launch", {}, "only one script"), ("scopes", {"frameId": 2}, "no frame 2"),
            ("variables", {"variablesReference": 9}, "no variablesReference 9"),
            ("variables", {"variablesReference": "1"}, "expected integer"),
            ("stackTrace", {"startFrame": -1}, "negative"), ("exceptionInfo", {}, "not stopped at"),
            ("setBreakpoints", {"source": {}}, "arguments.source.path"),
        ]
        for command, arguments, reason in refusals:
            with self.assertRaisesRegex(Refused, reason):
                client.request(command, **arguments)
        self.assertEqual(client.go("next")["reason"], "step")


main()

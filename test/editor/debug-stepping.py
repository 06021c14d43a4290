# RUN: %python %s %motley
"""Breakpoints, steps and pending calls."""

from harness.dap import AdapterFixture, Client
from harness.fixture import main

FACTORIAL = """How to know the factorial of with n:
  Let result be 1.
  If n > 1,
    Let result be n * the factorial of n - 1.
  result!

Let answer be the factorial of 3.
Tell me answer.
"""
# A `}` inside the function and its `{` outside: only a stack of its own can run that.
CROSSED = "1 ?= 1 {\n-20 = <\n-10--\n-10 ?> 0 {\n-20()\n}\n}\n-10++\n>\n-10 = 3\n-20()\n-10!\n"


class Stepping(AdapterFixture):
    def lines(self, client: Client, *commands: str) -> list[int | None]:
        lines = []
        for command in commands:
            lines.append(client.frames()[0]["line"] if client.go(command) else None)
        return lines

    def stack(self, client: Client) -> list[tuple[str, int]]:
        return [(frame["name"], frame["line"]) for frame in client.frames()]

    def values_at_stops(self, name: str, text: str, line: int, variable: str) -> list[str | None]:
        client = self.launch(name, text, line)
        values, stop = [], client.go("configurationDone")
        while stop:
            values.append(client.values().get(variable))
            stop = client.go()
        return values

    def test_in_over_and_out(self) -> None:
        client = self.stopped_at("a.fluentc", FACTORIAL)
        self.assertEqual(self.lines(client, "stepIn", "next", "next", "next", "stepIn"),
                         [1, 2, 3, 4, 1])
        self.assertEqual(self.stack(client),
                         [("the factorial of", 1), ("the factorial of", 4), ("(script)", 7)])
        self.assertEqual(self.lines(client, "stepOut", "next", "next"), [5, 8, None])
        self.assertEqual((client.printed["stdout"], client.status), ("6\n", 0))

    def test_over_passes_a_recursion_but_not_a_breakpoint(self) -> None:
        client = self.stopped_at("a.fluentc", FACTORIAL, 4)
        self.assertEqual(client.go("next")["reason"], "breakpoint")
        client.set_breakpoints(self.folder / "a.fluentc")
        self.assertEqual(self.lines(client, "next"), [5])
        self.assertEqual(client.values(), {"n": "2", "result": "2"})

    def test_over_and_out_pass_the_next_call_of_a_statement(self) -> None:
        text = ("How to know f with n:\n  n!\nHow to know g with n: (f n) + (f 2)!\n"
                "Tell me (g 1) + (g 3).\nTell me 9.\n")
        for command, line in [("next", 5), ("stepOut", 5), ("stepIn", 1)]:
            client = self.stopped_at("a.fluentc", text, 2)
            client.set_breakpoints(self.folder / "a.fluentc")
            self.assertEqual(self.lines(client, command), [line])

    def test_out_of_a_wait_for_input_that_follows_a_call(self) -> None:
        client = self.launch("a.fluentc", "How to know f with n: n!\n"
                             'How to g: Tell me (f 1) + (Ask me for a number "");\nTell me 2.\n'
                             "g.\nTell me 3.\n")
        client.request("configurationDone")
        client.await_remark("Waiting")
        client.go("pause")
        client.request("stepOut", threadId=1)
        client.type("1")
        client.await_stop()
        self.assertEqual(self.stack(client), [("(script)", 5)])

    def test_a_breakpoint_moves_down_to_a_statement(self) -> None:
        client = self.launch("a.fluentc", FACTORIAL)
        self.assertEqual(client.set_breakpoints(self.folder / "a.fluentc", 1, 6, 9, 0, -1, 2**40),
                         [1, 7, None, None, None, None])
        self.assertEqual(client.set_breakpoints(self.folder / "hello.fluentc", 1), [None])

    def test_a_breakpoint_in_an_included_file(self) -> None:
        part = self.write("lib/part.fluentc", "\nLet n be n + 1.\n")
        (self.folder / "link").symlink_to("lib")
        run = 'Run "lib/part.fluentc".\n'
        client = self.launch("a.fluentc", f"Let n be 0.\n{run}{run}")
        linked = self.folder / "link" / part.name
        self.assertEqual(client.set_breakpoints(linked, 1, 3), [2, None])
        client.set_breakpoints(self.folder / "a.fluentc")
        for command, n in [("configurationDone", "0"), ("continue", "1")]:
            client.go(command)
            self.assertEqual((client.frames()[0]["source"]["path"], client.values()),
                             (str(linked), {"n": n}))
        self.assertIsNone(client.go())

    def test_a_line_of_several_statements_stops_once(self) -> None:
        text = "int n;\nfunc(f) { n = n + 1; };\ncall(f); call(f); n = 9;\n"
        self.assertEqual(self.values_at_stops("a.colonc", text, 3, "n"), ["0"])
        # Once as the function is defined, and then in each call.
        self.assertEqual(self.values_at_stops("a.colonc", text, 2, "n"), ["0", "0", "1"])

    def test_a_loop_on_one_line_stops_at_each_pass(self) -> None:
        for name, text, line, values in [
            ("a.colonc", "int n;\nwhile (n < 2) { n = n + 1; print(n); };\n", 2, ["0", "1", "2"]),
            ("a.fluentc", "Let n be 0.\nDo... Let n be n + 1. ...Until n = 3.\n", 2,
             ["0", "1", "2"]),
            ("a.epl", "To run:\n    Let n be 0.\n"
                      "    For each i in the list from 1 to 2, add i to n.\n", 3, ["0", "1", "3"]),
            ("a.bland", '"2.vn.\n#n.-n.`n.*"0.xn.9.-13.', 2, ['"2"', '"1"']),
        ]:
            with self.subTest(name):
                self.assertEqual(self.values_at_stops(name, text, line, "n"), values)

    def test_numskulls_own_stack(self) -> None:
        client = self.stopped_at("a.nms", CROSSED, 8)
        self.assertEqual(self.stack(client),
                         [("-20()", 8), ("-20()", 5), ("-20()", 5), ("(script)", 11)])
        client.set_breakpoints(self.folder / "a.nms")
        self.assertEqual(self.lines(client, "stepOut", "next", "next", "stepOut"), [8, 9, 8, 12])

    def test_an_endless_recursion_comes_in_pages(self) -> None:
        for name, text in [("a.colonc", "func(f) {\ncall(f);\n};\ncall(f);\n"),
                           ("a.nms", "1 = <\n1()\n>\n1()\n"),
                           ("b.nms", "1 ?= 1 {\n1 = <\n1()\n}\n>\n1()\n")]:
            client = self.launch(name, text)
            self.assertIn("too many calls", client.go("configurationDone")["text"])
            body = client.request("stackTrace", threadId=1)
            self.assertEqual((len(body["stackFrames"]), body["totalFrames"]), (1000, 250_001))
            last = client.frames(startFrame=250_000, levels=20)
            self.assertEqual([(each["name"], each["line"]) for each in last],
                             [("(script)", text.count("\n"))])
            self.assertEqual(len(client.frames(levels=250_001)), 1000)
            self.assertEqual(client.frames(startFrame=2**62, levels=2**62), [])

    def test_a_string_still_grows_in_place(self) -> None:
        # Copied at each pass, each would take an hour.
        for name, text in [
            ("a.colonc", "string s; int n;\n"
             'while (n < 1000000) { s = s + "abcde" + (n < 0); n = n + 1; };\nprint(1);\n'),
            ("a.fluentc", 'Let s be "". Let n be 0.\n'
             'While n < 1000000... Let s be "abcdefghij" + s; Let n be n + 1.\nTell me 1.\n'),
        ]:
            self.assertIn("(10000000 ", self.stopped_at(name, text, 3).values()["s"])

    def test_it_stops_at_an_error(self) -> None:
        client = self.launch("a.fluentc",
                             'Let s be "text".\nLet n be 0.\nTell me "a".\nTell me 1 / n.\n')
        stop = client.go("configurationDone")
        self.assertEqual(stop["reason"], "exception")
        self.assertIn(f"a.fluentc:4:11: runtime error: {stop['text']}\n", client.printed["stderr"])
        self.assertEqual(client.request("exceptionInfo", threadId=1)["description"], stop["text"])
        self.assertEqual(client.values(), {"s": '"text"', "n": "0"})
        self.assertIsNone(client.go("next"))
        self.assertEqual((client.printed["stdout"], client.status), ("a\n", 1))


main()

# RUN: %python %s %motley-checked
"""What a debugger shows of each language's variables."""

import struct

from harness.dap import AdapterFixture, Json, Refused
from harness.fixture import main

REFERENCES = """\
To grow a reference to a list of whole numbers (row) and a reference to a whole number (n):
    Add n at the end of row.
    Add 1 to n.
    Print n.

To run:
    Let count be 7.
    Let row be the list from 1 to 2.
    Let table be a list of lists of whole numbers containing row, and row.
    Grow the element of table at 1 and count.
    For each list of whole numbers (line) in table:
        Let inner be "x".
        Add 0 at the end of line.
    Try to:
        Add 5 at the end of row.
        Set count to the element of row at 9.
    In case of error:
        Print count.
"""


def pairs(variables: list[Json]) -> list[tuple[str, str]]:
    return [(each["name"], each["value"]) for each in variables]


class Variables(AdapterFixture):
    def test_colonc(self) -> None:
        client = self.stopped_at("a.colonc", 'int n; float x; bool b; string s; string empty;\n'
                                 'x = 1.5; s = "é\t" + x; print(s);\nint later;\n', 3)
        self.assertEqual(pairs(client.variables(client.frames()[0])), [
            ("n", "0"), ("x", "1.5"), ("b", "False"), ("s", '"é\\t1.5"'), ("empty", '""')])

    def test_fluentc(self) -> None:
        client = self.stopped_at("a.fluentc", """How to show with the size:
  Let the bill exist;
  Let the tip be the size > 1;
  Tell me the tip.

Let the bill be 3.60.
Let the name be "never read".
Let gone be 1. Forget gone.
show with 2.
""", 4)
        self.assertEqual(client.values(), {"the size": "2", "the bill": "(no value yet)",
                                           "the tip": "True", "the name": '"never read"'})
        self.assertEqual(client.values(1), {"the bill": "3.60", "the name": '"never read"'})
        self.assertEqual(client.evaluate("the bill", frameId=2)["result"], "3.60")
        for name in ["gone", "bill", "1 + 1", ""]:
            self.assertRaisesRegex(Refused, "no variable here", client.evaluate, name)

    def test_numskull(self) -> None:
        client = self.stopped_at("a.nms", "-10 = 2.5\n100 + -10 = 7\n-20 + -10 = 8\n"
                                 "-12.5 + -10 = 3\n-10++\n-10!\n", 6)
        scopes = client.request("scopes", frameId=1)["scopes"]
        self.assertEqual([scope["name"] for scope in scopes], ["Cells", "Computed cells"])
        self.assertIn(("-10", "4"), pairs(client.children(scopes[0])))
        self.assertEqual(pairs(client.children(scopes[1])), [("-17.5", "8"), ("102.5", "7")])
        self.assertEqual([client.evaluate(name)["result"] for name in ["cell -10", "102.5"]],
                         ["4", "7"])

    def test_any_number_may_be_a_computed_cell(self) -> None:
        address, = struct.unpack(">d", b"\xfe" + b"\xff" * 7)
        client = self.stopped_at("a.nms", f"-1 = {int(address) // 2}\n0 + -1 + -1 = 3\n1!\n", 3)
        self.assertEqual(client.evaluate(str(int(address)))["result"], "3")

    def test_blandfruit(self) -> None:
        client = self.stopped_at("a.bland", '"41.vn.vs.#n.+n._e."x.\n>vlater.', 2)
        self.assertEqual(client.values(),
                         {"working space": '"41x"', "n": "42", "s": '"41"', "e": '""'})
        client.go("next")
        self.assertEqual(client.printed["stdout"], "41x")

    def test_expressive(self) -> None:
        client = self.stopped_at("a.epl", """To run:
    Let dead be the list from 1 to 3.
    Let copy be dead.
    Add 4 at the end of copy.
    If 1 is greater than 2, let skipped be 1.
    For each i in the list from 1 to 2, let last be i.
    Print "done".
""", 7)
        self.assertEqual(client.values(),
                         {"dead": "[1, 2, 3]", "copy": "[1, 2, 3, 4]", "last": "2"})
        self.assertEqual(client.evaluate("the last")["result"], "2")

    def test_a_variable_outlasts_the_pass_that_made_it(self) -> None:
        client = self.stopped_at("a.epl", "To run:\n    Let n be 0.\n    While n is less than 2:\n"
                                 "        Let old be n.\n        Let n be n plus 1.\n", 3)
        self.assertEqual(client.values(), {"n": "0"})
        client.go()
        self.assertEqual(client.values(), {"n": "1", "old": "0"})

    def test_a_failed_change_leaves_the_list_in_view(self) -> None:
        client = self.launch("a.epl", "To run:\n    Let L be the list from 1 to 2.\n"
                             "    Set the element of L at 2 to 0.\n")
        self.assertEqual(client.go("configurationDone")["reason"], "exception")
        self.assertEqual(client.values(), {"L": "[1, 2]"})

    def test_references_and_rollback(self) -> None:
        client = self.stopped_at("a.epl", REFERENCES, 4, 13, 16, 18)
        self.assertEqual(client.values(), {"row": "[1, 2, 7]", "n": "8"})
        self.assertEqual(client.values(1), {"count": "(handed to a call)", "row": "[1, 2]",
                                            "table": "(handed to a call)"})
        client.go()
        client.go()
        self.assertEqual(client.values(), {"count": "8", "row": "[1, 2]", "inner": '"x"',
                                           "table": "[[1, 2, 0], [1, 2, 7]]", "line": "[1, 2, 7]"})
        client.go()
        self.assertEqual(client.values()["row"], "[1, 2, 5]")
        client.go()
        self.assertEqual(client.values(),
                         {"count": "8", "row": "[1, 2]", "table": "[[1, 2, 0], [1, 2, 7, 0]]"})
        second = client.children(client.evaluate("table"))[1]
        self.assertEqual(pairs(client.children(second, start=2)), [("[2]", "7"), ("[3]", "0")])

    def test_a_huge_list_comes_in_pages(self) -> None:
        client = self.stopped_at("a.epl", "To run:\n    Let L be the list from 1 to 2500000.\n"
                                 "    Print 1.\n", 3)
        whole = client.evaluate("L")
        self.assertEqual(whole["indexedVariables"], 2_500_000)
        self.assertEqual(pairs(client.children(whole, filter="indexed", start=2_499_999,
                                               count=100)),
                         [("[2499999]", "2500000")])
        self.assertEqual(client.children(whole, filter="named"), [])
        # A client that asks for it all gets ranges.
        ranges = client.children(whole)
        self.assertEqual([each["name"] for each in ranges],
                         ["[0..999999]", "[1000000..1999999]", "[2000000..2499999]"])
        self.assertEqual(len(client.children(whole, count=2_500_000)), 3)
        elements = client.children(client.children(ranges[2])[1])
        self.assertEqual((len(elements), pairs(elements)[0]), (1000, ("[2001000]", "2001001")))

    def test_many_variables_come_in_ranges(self) -> None:
        text = "".join(f"{cell} = 0\n" for cell in range(1, 1201))
        client = self.stopped_at("a.nms", text)
        first, second = client.variables(client.frames()[0])
        self.assertEqual((first["namedVariables"], second["namedVariables"]), (1000, 200))
        self.assertEqual(pairs(client.children(second))[-1], ("1200", "1200"))

    def test_a_long_string_unfolds(self) -> None:
        text = "a" + "é😀" * 50
        for name, script in [("a.colonc", f'string s; s = "{text}";\nprint(1);\n'),
                             ("a.fluentc", f'Let s be "{text}".\nTell me 1.\n')]:
            client = self.stopped_at(name, script, 2)
            pieces = client.children(client.evaluate("s"))
            self.assertEqual("".join(each["value"].strip('"') for each in pieces), text)


main()

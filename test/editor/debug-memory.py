# RUN: %python %s %motley
# UNSUPPORTED: sanitizers
"""The debug adapter stops at a script that has used up all memory, and can still show it."""

import resource

from harness.dap import AdapterFixture
from harness.fixture import main

# Its pieces are so small that none of the memory is left over.
CRUMBS = """To run:
  Let L be a list of lists of numbers.
  While true:
    Let M be a list of numbers containing 7.
    Add M at the end of L.
"""


class Memory(AdapterFixture):
    def test_it_shows_what_has_eaten_all_memory(self) -> None:
        client = self.launch("a.epl", CRUMBS)
        resource.prlimit(client.process.pid, resource.RLIMIT_AS, (300 << 20, 300 << 20))
        stop = client.go("configurationDone")
        self.assertEqual(stop and (stop["reason"], stop["text"]), ("exception", "out of memory"))
        self.assertEqual(client.frames()[0]["line"], 4)
        page = client.children(client.evaluate("L"), start=0, count=1000)
        self.assertEqual(page[999]["value"], "[7]")
        self.assertIsNone(client.go())
        self.assertRegex(client.printed["stderr"], r"a\.epl:4:\d+: runtime error: out of memory")
        self.assertEqual((client.status, client.disconnect()), (1, 0))


main()

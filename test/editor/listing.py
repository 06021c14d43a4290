# RUN: %python %s %motley
"""`motley/listing` gives what `motley dump` prints, with the script's line for each of its own."""

from harness.fixture import MOTLEY, main
from harness.lsp import Refused, ServerFixture

# Each has 42 on its third line, and nowhere else.
SCRIPTS = {
    "a.fluentc": "Let n be 1.\nWhile n < 7...\n  Let n be n + 42.\nTell me n.\n",
    "a.nms": "1!\n\n42!\n",
    "a.bland": '"1.>\n\n"42.>\n',
    "a.colonc": "int n;\ninput(n);\nprint(n + 42);\n",
    "a.epl": "To run:\n  Print 1.\n  Print 42.\n",
}


class Listing(ServerFixture):
    def test_the_text_is_that_of_dump(self) -> None:
        for name, text in SCRIPTS.items():
            document = self.open(name, text)
            for stage in "ast", "ir", "ir-opt":
                dumped = self.output_of(MOTLEY, "dump", "--stage", stage, self.write(name, text))
                self.assertEqual([line["text"] for line in document.listing(stage)],
                                 dumped.splitlines())

    def test_lines_know_their_source(self) -> None:
        for name, text in SCRIPTS.items():
            document = self.open(name, text)
            for stage in "ast", "ir":
                places = {(line["uri"], line["line"]) for line in document.listing(stage)
                          if "42" in line["text"] and "uri" in line}
                self.assertEqual(places, {(document.uri, 2)}, (name, stage))

    def test_an_included_file_and_the_end_of_a_loop(self) -> None:
        part = self.open("part.fluentc", "\nTell me 1.\n")
        script = self.open("a.fluentc",
                           'Run "part.fluentc".\nDo...\n  Tell me 2.\n...Until 1 = 1.\n')
        self.assertEqual([(line["uri"], line["line"]) for line in script.listing("ast")],
                         [(script.uri, 0), (part.uri, 1), *((script.uri, n) for n in (1, 2, 3))])

    def test_errors(self) -> None:
        document = self.open("a.colonc", "int;\n")
        self.assertIsNone(document.listing("ir"))
        self.assertRaisesRegex(Refused, "stage", document.listing, "asm")


main()

# RUN: %python %s %motley
"""The language server follows FluentC's includes, saved or not."""

from harness.fixture import main
from harness.lsp import Refused, ServerFixture

LIBRARY = "Let step be 2.\nTell me start + step.\n"
MAIN = 'Let start be 1.\nRun "lib/part.fluentc".\nTell me step.\n'


class Includes(ServerFixture):
    def test_a_stored_file(self) -> None:
        path = self.write("lib/part.fluentc", LIBRARY.encode("utf-16"))
        script = self.open("main.fluentc", MAIN)
        self.assertEqual(script.diagnostics(), [])
        span = {"start": {"line": 0, "character": 4}, "end": {"line": 0, "character": 8}}
        self.assertEqual(script.ask("definition", "step"), {"uri": path.as_uri(), "range": span})

    def test_an_error_in_a_stored_file_goes_when_it_is_cured(self) -> None:
        uri = self.write("lib/part.fluentc", LIBRARY + "Tell me nothing known.\n").as_uri()
        self.open("main.fluentc", MAIN).diagnostics()
        self.assertEqual(len(self.client.diagnostics[uri]), 1)
        self.write("lib/part.fluentc", LIBRARY)
        self.client.notify("workspace/didChangeWatchedFiles", {"changes": [{"uri": uri}]})
        self.client.settle()
        self.assertEqual(self.client.diagnostics[uri], [])

    def test_an_open_file_is_read_as_part_of_its_script(self) -> None:
        library = self.open("lib/part.fluentc", LIBRARY)
        self.assertEqual([text for _, text in library.diagnostics()], ["start"])
        script = self.open("main.fluentc", MAIN)
        self.assertEqual((script.diagnostics(), library.diagnostics()), ([], []))
        self.assertEqual(library.definition("start"), (1, "start"))
        library.replace(LIBRARY, "")
        self.assertEqual([text for _, text in script.diagnostics()], ["step"])
        library.close()
        self.assertIn("unreadable-file", [code for code, _ in script.diagnostics()])

    def test_rename_reaches_every_open_script(self) -> None:
        library = self.open("lib/part.fluentc", LIBRARY)
        first = self.open("first.fluentc", MAIN)
        second = self.open("lib/second.fluentc", MAIN.replace("lib/", "../lib/./"))
        self.assertEqual(len(first.references("start")), 3)
        first.rename("start", "the beginning")
        for document in library, first, second:
            self.assertIn("the beginning", document.text)
            self.assertEqual(document.diagnostics(), [])

    def test_rename_reads_a_stored_file_afresh(self) -> None:
        uri = self.write("lib/part.fluentc", LIBRARY).as_uri()
        script = self.open("main.fluentc", MAIN)
        script.diagnostics()
        self.write("lib/part.fluentc", "\n\n" + LIBRARY)
        edits = script.ask("rename", "step", newName="stride")["changes"][uri]
        self.assertEqual([edit["range"]["start"]["line"] for edit in edits], [2, 3])

    def test_a_new_name_reads_no_text_that_has_gone(self) -> None:
        other = self.open("other.fluentc", "Tell me 1.\n" * 20)
        script = self.open("main.fluentc", "Let n be 1.")
        other.close()
        with self.assertRaisesRegex(Refused, "cannot read"):
            script.rename("n be", 'n be 1. Run "other.fluentc". Let m')

    def test_each_script_must_confirm_a_rename(self) -> None:
        library = self.open("lib/part.fluentc", LIBRARY)
        self.open("first.fluentc", MAIN)
        self.open("second.fluentc", MAIN + "Let stride be 3.\n")
        with self.assertRaisesRegex(Refused, "would change what the script means"):
            library.rename("step", "stride")

    def test_files_that_include_each_other(self) -> None:
        first = self.open("a.fluentc", 'Run "b.fluentc".\n')
        second = self.open("b.fluentc", 'Run "a.fluentc".\n')
        self.assertEqual((len(first.diagnostics()), len(second.diagnostics())), (1, 1))


main()

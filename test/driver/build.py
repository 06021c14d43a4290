# RUN: %python %s %motley
"""What `motley build` writes, and what it leaves when it fails."""

import os
import resource
import shutil
import signal
import stat
import sys

from harness.fixture import HELLO, MOTLEY, PATIENCE, Fixture, limit, main, read_until


class Output(Fixture):
    def test_the_default_name_is_in_the_current_folder(self) -> None:
        self.expect(self.motley("build", self.write("deep/v1.2.nms", HELLO["hello.nms"])), "")
        self.expect(self.call("./v1.2"))
        self.expect(self.motley("build", "--lang", "numskull", "-", given=HELLO["hello.nms"]), "")
        self.expect(self.call("./a.out"))

    def test_an_object_links_with_the_link_flags(self) -> None:
        self.expect(self.motley("build", "hello.nms", "-c"), "")
        self.output_of("cc", "hello.o", *self.output_of(MOTLEY, "--link-flags").split())
        self.expect(self.call("./a.out"))

    def test_the_umask_applies(self) -> None:
        self.expect(self.motley("build", "hello.nms", "--cpu", "native", umask=0o027), "")
        self.assertEqual(stat.S_IMODE((self.folder / "hello").stat().st_mode), 0o750)

    def test_a_link_is_followed(self) -> None:
        (self.folder / "link").symlink_to(self.write("target", "old"))
        self.expect(self.motley("build", "hello.nms", "-o", "link"), "")
        self.expect(self.call("./target"))
        (self.folder / "early").symlink_to("later")
        self.expect(self.motley("build", "hello.nms", "-o", "early"), "")
        self.expect(self.call("./later"))

    def test_a_pipe_is_written_to(self) -> None:
        os.mkfifo(self.folder / "pipe")
        reader = os.open(self.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reader)
        process = self.start(MOTLEY, "build", "hello.nms", "-o", "pipe")
        self.assertEqual(read_until(reader)[:4], b"\x7fELF")
        self.assertEqual(process.wait(PATIENCE), 0)
        self.assertTrue((self.folder / "pipe").is_fifo())

    def test_no_source_is_overwritten(self) -> None:
        self.write("plain", HELLO["hello.nms"])
        self.write("part", HELLO["hello.fluentc"])
        self.write("whole.fluentc", 'Run "part".')
        (self.folder / "link").symlink_to("hello.nms")
        before = {path: path.read_bytes() for path in self.folder.iterdir()}
        for arguments in [
            "hello.nms -o ./hello.nms",
            "hello.nms -o link",
            "hello.nms -o hello.epl",
            "--lang numskull plain",
            "whole.fluentc -o part",
        ]:
            self.expect_failure(self.motley("build", *arguments.split()), "is a source file")
        with open(self.folder / "plain") as script:
            result = self.motley("build", "--lang", "numskull", "-", "-o", "plain", stdin=script)
            self.expect_failure(result, "is a source file")
        self.assertEqual({path: path.read_bytes() for path in self.folder.iterdir()}, before)

    def test_a_script_is_known_by_its_first_line(self) -> None:
        for line in ["/usr/bin/env numskull", " /opt/bin/motley -O0", "/usr/bin/env -S motley -w"]:
            for encoding in ["utf-8", "utf-8-sig", "utf-16"]:
                script = f"#!{line}\r\n2!\r\n".encode(encoding)
                other = self.write("hello", script)
                for flags in ["", "-o hello"]:
                    result = self.motley("build", "hello.nms", *flags.split())
                    self.expect_failure(result, "is a source file")
                self.assertEqual(other.read_bytes(), script)

    def test_other_text_is_overwritten_only_by_name(self) -> None:
        for text in [b"2!", b"#!/bin/sh\n", b"caf\xe9\n", "2!\n".encode("utf-16")]:
            for name, flags in [("hello", ""), ("hello.o", "-c")]:
                other = self.write(name, text)
                result = self.motley("build", "hello.nms", *flags.split())
                self.expect_failure(result, f"'{name}' is a text file")
                self.assertEqual(other.read_bytes(), text)
        self.expect(self.motley("build", "hello.nms", "-o", "hello"), "")
        self.expect(self.call("./hello"))

    def test_an_empty_file_or_an_earlier_build_is_replaced(self) -> None:
        for name, flags in [("hello", ""), ("hello.o", "-c")]:
            output = self.write(name, "")
            for _ in range(2):
                self.expect(self.motley("build", "hello.nms", *flags.split()), "")
                self.assertEqual(output.read_bytes()[:4], b"\x7fELF")

    def test_an_unwritable_output_is_reported(self) -> None:
        for output, cause in [(".", "Is a directory"), ("/dev/full", "No space left")]:
            result = self.motley("build", "hello.nms", "-o", output)
            self.expect_failure(result, f"cannot write '{output}': {cause}")


class Tools(Fixture):
    def test_cc_comes_before_the_variable(self) -> None:
        self.env["CC"] = "false"
        self.expect(self.motley("build", "hello.nms"), "")

    def test_without_cc_the_variable_names_the_compiler(self) -> None:
        tools = self.folder / "my tools"
        tools.mkdir()
        for name in ["gcc", "as", "ld"]:
            (tools / name).symlink_to(shutil.which(name) or name)
        self.env["PATH"] = str(tools)
        for compiler in ["gcc", " gcc -m64", f"'{tools}/gcc'"]:
            self.env["CC"] = compiler
            self.expect(self.motley("build", "hello.nms"), "")
            self.expect(self.call("./hello"))
        for compiler, message in [("gcc -lmissing", "'gcc' could not link"),
                                  (" ", "name one in CC"), ("tcc", "nor 'tcc', which CC names")]:
            self.env["CC"] = compiler
            self.expect_failure(self.motley("build", "hello.nms"), message)

    def test_the_temporary_folder_may_have_any_name(self) -> None:
        for name in ["feature%2Fx", "-a b,c", "@d"]:
            (self.folder / name).mkdir()
            self.env["TMPDIR"] = name
            self.expect(self.motley("build", "hello.nms"), "")
            self.assertEqual(os.listdir(self.folder / name), [])
        self.env.update(TMPDIR="", TEMP="C:\\Temp", TMP="missing")
        self.expect(self.motley("build", "hello.nms"), "")


class Failure(Fixture):
    """After each of these, the old output is as it was and there is no new file."""

    def setUp(self) -> None:
        super().setUp()
        self.write("hello", "\x7fELF old")
        for name in ["tmp", "tools"]:
            (self.folder / name).mkdir()
        self.env["TMPDIR"] = str(self.folder / "tmp")
        self.before = set(self.folder.iterdir())

    def tearDown(self) -> None:
        self.assertEqual((self.folder / "hello").read_text(), "\x7fELF old")
        self.assertEqual(set(self.folder.iterdir()), self.before)
        self.assertEqual(os.listdir(self.folder / "tmp"), [])

    def test_a_faulty_script(self) -> None:
        self.expect_failure(self.motley("build", self.write("hello.nms", "$")), "error:")

    def test_no_cc(self) -> None:
        self.env.update(PATH=str(self.folder / "tools"), CC="")
        self.expect_failure(self.motley("build", "hello.nms"), "cannot find 'cc'")
        self.expect(self.motley("run", "--no-cache", "hello.nms"))

    def test_no_runtime(self) -> None:
        lonely = shutil.copy(MOTLEY, self.folder / "tools")
        self.expect_failure(self.call(lonely, "build", "hello.nms"), "runtime.a' is missing")

    def test_no_temporary_folder(self) -> None:
        self.env["TMPDIR"] = str(self.folder / "missing")
        self.expect_failure(self.motley("build", "hello.nms"),
                            f"cannot make a temporary folder in '{self.folder}/missing'")

    def test_cc_fails_halfway(self) -> None:
        self.fake_cc('echo half > "$2"; echo "ld: out of luck" >&2; exit 1')
        result = self.motley("build", "hello.nms")
        self.expect_failure(result, "could not link the program\n  ld: out of luck\n")

    def test_no_room(self) -> None:
        small_files = limit(resource.RLIMIT_FSIZE, 100)
        for flags in ["-o hello", "-c -o hello"]:
            result = self.motley("build", "hello.nms", *flags.split(), preexec_fn=small_files)
            self.expect_failure(result, "File too large")

    def test_a_signal_while_linking_ends_cc_too(self) -> None:
        os.mkfifo(self.folder / "tools/alive")
        # The child of `cc` announces itself, once any signal would end it.
        self.write("tools/ld.py", "import signal\nsignal.signal(signal.SIGINT, signal.SIG_DFL)\n"
                   "print('started', flush=True)\nsignal.pause()\n")
        self.fake_cc(f'echo half > "$2"; "{sys.executable}" tools/ld.py > tools/alive; exit 1')
        for number in [signal.SIGINT, signal.SIGTERM, signal.SIGUSR1, signal.SIGALRM]:
            alive = os.open(self.folder / "tools/alive", os.O_RDONLY | os.O_NONBLOCK)
            self.addCleanup(os.close, alive)
            process = self.start(MOTLEY, "build", "hello.nms")
            self.assertEqual(read_until(alive, b"started\n"), b"started\n")
            process.send_signal(number)
            self.assertEqual(process.wait(PATIENCE), -number)
            self.assertEqual(read_until(alive), b"")


class Progress(Fixture):
    def test_a_slow_phase_is_named_on_a_terminal_and_then_erased(self) -> None:
        self.fake_cc('read -r _; echo program > "$2"')
        process, terminal = self.open_terminal(MOTLEY, "build", "hello.nms")
        read_until(terminal, b"\rmotley: linking...")
        process.communicate("\n", timeout=PATIENCE)
        self.assertEqual((process.returncode, read_until(terminal)), (0, b"\r\x1b[K"))

    def test_it_is_not_named_elsewhere(self) -> None:
        self.fake_cc('sleep 1.2; echo program > "$2"')
        self.expect(self.motley("build", "hello.nms"), "")


main()

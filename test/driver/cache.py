# RUN: %python %s %motley
"""The cache saves work, and never changes a result."""

import os
import resource
import shutil
import stat
from pathlib import Path

from harness.fixture import HELLO, MOTLEY, PATIENCE, Fixture, Word, limit, main


class Cache(Fixture):
    def compiles(self, *arguments: Word, printed: str = "H\n", motley: Word = MOTLEY) -> bool:
        """Runs a script, and says whether the front end was needed."""
        result = self.call(motley, "run", "--engine=compiler", "--time", *arguments)
        self.assertEqual((result.returncode, result.stdout), (0, printed), result.stderr)
        return "parsing" in result.stderr

    def entries(self) -> list[Path]:
        return sorted(self.cache.glob("llvmcache-*"))

    def test_a_second_run_skips_the_compiler(self) -> None:
        for name in HELLO:
            self.assertEqual([self.compiles(name), self.compiles(name)], [True, False])

    def test_no_cache_neither_reads_nor_writes(self) -> None:
        self.compiles("--no-cache", "hello.nms")
        self.assertFalse(self.cache.exists())
        self.compiles("hello.nms")
        self.assertTrue(self.compiles("--no-cache", "hello.nms"))

    def test_options_and_the_path_are_part_of_the_key(self) -> None:
        for arguments in ["hello.nms", "-O0 hello.nms", "-g hello.nms", "./hello.nms"]:
            self.assertTrue(self.compiles(*arguments.split()))

    def test_another_build_of_motley_has_its_own_entries(self) -> None:
        self.compiles("hello.nms")
        notes = self.output_of("readelf", "-n", MOTLEY)
        identity = bytes.fromhex(notes.split("Build ID:")[1].split()[0])
        other = Path(shutil.copy(MOTLEY, self.folder))
        self.assertFalse(self.compiles("hello.nms", motley=other))
        other.write_bytes(other.read_bytes().replace(identity, bytes(len(identity)), 1))
        self.assertTrue(self.compiles("hello.nms", motley=other))

    def test_an_edit_counts_even_with_the_same_size_and_time(self) -> None:
        self.write("main.fluentc", 'Run "lib/part".')
        for name, script, old, new in [
            ("a.nms", "a.nms", "72#\n10#", "73#\n10#"),
            ("lib/part", "main.fluentc", 'Tell me "H".', 'Tell me "I".'),
        ]:
            for text, printed in [(old, "H\n"), (new, "I\n")]:
                os.utime(self.write(name, text), (1, 1))
                self.assertTrue(self.compiles(script, printed=printed))
                self.assertFalse(self.compiles(script, printed=printed))
        (self.folder / "lib/part").unlink()
        self.expect_failure(self.motley("main.fluentc"), "cannot read")

    def test_an_include_is_sought_beside_a_link_and_then_beside_the_real_file(self) -> None:
        def check(printed: str) -> None:
            runs = [self.compiles("bin/main.fluentc", printed=printed) for _ in range(2)]
            self.assertEqual(runs, [True, False])

        (self.folder / "bin").mkdir()
        link = self.folder / "bin/main.fluentc"
        for version in ["one", "two"]:
            self.write(f"{version}/main.fluentc", 'Run "lib/part".')
            self.write(f"{version}/lib/part", f'Tell me "{version}".')
            link.unlink(missing_ok=True)
            link.symlink_to(f"../{version}/main.fluentc")
            check(f"{version}\n")
        near = self.write("bin/lib/part", 'Tell me "near".')
        check("near\n")
        near.unlink()
        check("two\n")

        # An included file may be a link too.
        self.write("far/part", 'Run "words".')
        self.write("far/words", 'Tell me "far".')
        near.symlink_to("../../far/part")
        check("far\n")
        (self.folder / "far/words").unlink()
        self.expect_failure(self.motley("bin/main.fluentc"), "cannot read 'bin/lib/words'")

    def test_a_damaged_entry_is_replaced(self) -> None:
        self.compiles("hello.epl")
        foreign = self.entries()[0].read_bytes()
        shutil.rmtree(self.cache)
        self.compiles("hello.nms")
        [entry] = self.entries()
        whole = entry.read_bytes()
        flipped = [whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1:]
                   for at in [0, 40, len(whole) // 2]]
        for damaged in [b"", whole[:10], whole[:-1], whole + b"\0", foreign, *flipped]:
            entry.write_bytes(damaged)
            self.assertEqual([self.compiles("hello.nms") for _ in range(2)], [True, False])

    def test_something_else_in_the_place_of_an_entry_does_no_harm(self) -> None:
        self.compiles("hello.nms")
        [entry] = self.entries()
        precious = self.write("precious", "keep")
        for command in ["mkfifo", "ln -s ../../precious", "mkdir"]:
            entry.unlink()
            self.output_of(*command.split(), entry)
            self.assertTrue(self.compiles("hello.nms"))
        self.assertEqual(precious.read_text(), "keep")

    def test_it_is_private(self) -> None:
        self.expect(self.motley("-O2", "hello.nms", umask=0))
        modes = [stat.S_IMODE(path.stat().st_mode) for path in [self.cache, *self.entries()]]
        self.assertEqual(modes, [0o700, 0o600])
        self.cache.chmod(0o777)
        self.assertTrue(self.compiles("hello.nms"))

    def test_it_is_bounded(self) -> None:
        self.cache.mkdir(0o700, parents=True)
        for number in range(30):
            old = self.write(f"cache/motley/llvmcache-{number}", "")
            os.truncate(old, 10 << 20)
            os.utime(old, (old.stat().st_mtime - 3600,) * 2)
        self.compiles("hello.nms")
        self.assertLessEqual(sum(entry.stat().st_size for entry in self.entries()), 256 << 20)
        self.assertFalse(self.compiles("hello.nms"))

    def test_it_may_be_unwritable(self) -> None:
        self.expect(self.motley("-O2", "hello.nms", preexec_fn=limit(resource.RLIMIT_FSIZE, 100)))
        self.assertEqual(self.entries(), [])
        self.env["XDG_CACHE_HOME"] = str(self.folder / "hello.nms")
        self.expect(self.motley("-O2", "hello.nms"))

    def test_it_falls_back_to_home_and_then_to_nothing(self) -> None:
        self.env.update(XDG_CACHE_HOME="relative", HOME=str(self.folder))
        self.compiles("hello.nms")
        self.assertTrue((self.folder / ".cache/motley").is_dir())
        del self.env["XDG_CACHE_HOME"], self.env["HOME"]
        self.assertEqual([self.compiles("hello.nms"), self.compiles("hello.nms")], [True, True])

    def test_many_runs_may_share_it(self) -> None:
        for process in [self.start(MOTLEY, "-O2", "hello.nms") for _ in range(24)]:
            self.assertEqual(process.communicate(timeout=PATIENCE), ("H\n", ""))
        self.assertEqual(len(self.entries()), 1)
        self.assertFalse(self.compiles("hello.nms"))


main()

# RUN: %python %s %motley
# UNSUPPORTED: sanitizers
"""The libraries, disk space and memory that motley and its executables need."""

import re
import resource

from fixture import HELLO, MOTLEY, Fixture, Word, limit, main


class Footprint(Fixture):
    def libraries_beyond_c(self, program: Word) -> set[str]:
        names = set(re.findall(r"(\S+)\.so\S* =>", self.output_of("ldd", program)))
        self.assertIn("libc", names)
        return names - {"libc", "libm"}

    def test_motley_needs_only_the_c_library(self) -> None:
        self.assertEqual(self.libraries_beyond_c(MOTLEY), set())

    def test_executables_are_small_and_need_only_the_c_library(self) -> None:
        for name in HELLO:
            self.expect(self.motley("build", name), "")
            self.assertEqual(self.libraries_beyond_c("./hello"), set())
            self.output_of("strip", "hello")
            self.assertLess((self.folder / "hello").stat().st_size, 200 << 10)
            self.expect(self.call("./hello"))

    def test_a_static_executable_needs_no_library(self) -> None:
        for name in HELLO:
            self.expect(self.motley("build", "--static", name), "")
            self.assertNotIn("NEEDED", self.output_of("readelf", "-d", "hello"))
            self.expect(self.call("./hello"))

    def test_the_compiler_says_when_it_runs_out_of_memory(self) -> None:
        self.write("huge.nms", '1"\n' + "2 += 1\n2!\n" * 1_500_000)
        for mebibytes in [120, 200]:
            result = self.motley("huge.nms", preexec_fn=limit(resource.RLIMIT_AS, mebibytes << 20))
            self.expect_failure(result, "motley: error: ran out of memory while compiling\n")


main()

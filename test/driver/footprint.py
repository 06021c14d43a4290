# RUN: %python %s %motley
# UNSUPPORTED: sanitizers
"""The libraries and disk space that motley and its executables need."""

import re

from harness.fixture import HELLO, MOTLEY, Fixture, Word, main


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


main()

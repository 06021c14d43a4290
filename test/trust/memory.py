# RUN: %python %s %motley
# UNSUPPORTED: sanitizers
"""Running out of memory is a message, never a signal."""

import resource

from harness import samples
from harness.fixture import HELLO, Fixture, Word, limit, main


class Memory(Fixture):
    def check_hog(self, commands: list[list[Word]], cap: int) -> None:
        for command in commands:
            result = self.call(*command, preexec_fn=limit(resource.RLIMIT_AS, cap))
            self.assertRegex(result.stderr, r"hog\.\w+:\d+:\d+: runtime error: out of memory")
            self.assertEqual((result.returncode, result.stdout.strip()), (1, "H"))

    def test_a_script_that_eats_all_memory_gets_a_run_time_error(self) -> None:
        for sample in samples.ALL:
            script = self.write("hog" + sample.extension, sample.hog)
            self.check_hog(self.engines(script), 300 << 20)

    def test_also_in_4_gib(self) -> None:
        # Filling gibibytes takes seconds, so one language and two routes stand for all.
        self.check_hog(self.routes(self.write("hog.colonc", samples.COLONC.hog)), 4 << 30)

    def test_so_does_an_endless_line_of_input(self) -> None:
        zeros = self.enterContext(open("/dev/zero"))
        for command in self.engines(self.write("read.colonc", "string s; input(s); print(s);")):
            result = self.call(*command, stdin=zeros,
                               preexec_fn=limit(resource.RLIMIT_AS, 400 << 20))
            self.expect_failure(result, "runtime error: out of memory")

    def test_the_largest_script_runs_in_4_gib(self) -> None:
        for name, text in HELLO.items():
            script = self.write(name, text.ljust(16 << 20, "\n"))
            for command in self.engines(script):
                self.expect(self.call(*command, preexec_fn=limit(resource.RLIMIT_AS, 4 << 30)))

    def test_the_deepest_nesting_needs_no_large_stack_limit(self) -> None:
        small = limit(resource.RLIMIT_STACK, 128 << 10)
        deep = "(" * 990 + '"H"' + ")" * 990
        for name, text in [("a.colonc", f"print({deep});"), ("a.fluentc", f"Tell me {deep}.")]:
            for command in self.engines(self.write(name, text)):
                self.expect(self.call(*command, preexec_fn=small))
            self.expect(self.motley("build", name, preexec_fn=small), "")
        self.expect_failure(self.motley(self.write("bad.nms", "$"), preexec_fn=small), "error")

    def test_the_compiler_says_when_it_runs_out(self) -> None:
        self.write("huge.nms", '1"\n' + "2 += 1\n2!\n" * 1_500_000)
        for mebibytes in [120, 200]:
            result = self.motley("huge.nms", preexec_fn=limit(resource.RLIMIT_AS, mebibytes << 20))
            self.expect_failure(result, "motley: error: ran out of memory while compiling\n")


main()

"""Runs the fuzzers, one after another. What each learns is kept, and its next run starts there."""

import argparse
import os
import re
import resource
import subprocess
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from harness.languages import EXTENSIONS, ROOT, scripts_under  # noqa: E402

# The longest input of each target, in bytes.
MAX_LENGTHS = {**dict.fromkeys(EXTENSIONS, 2048), "ir": 2048, "numbers": 96, "decimal": 48,
               "lsp": 2048, "dap": 2048, "edits": 1024}
NUMBERS = ["0", "-0", " -1,234.50", "3-", "+.5e-3", "0x1F", "1_000", "NaN", "-inf", "2147483648",
           "9223372036854775808 -1", "79228162514264337593543950335.5", "1.7976931348623157e308"]
# As the compiler's table has them.
LANGUAGE_ORDER = ["fluentc", "numskull", "blandfruit", "expressive", "epl", "colonc"]


def seeds_of(target: str) -> list[bytes]:
    """Inputs to start from: the tests' own."""
    if target in EXTENSIONS:
        scripts = scripts_under(ROOT / "test") + scripts_under(ROOT / "examples")
        return [path.read_bytes() for path in scripts if path.suffix == EXTENSIONS[target]]
    if target == "edits":
        return [bytes([number]) + seed for number, language in enumerate(LANGUAGE_ORDER)
                for seed in seeds_of(language) if len(seed) < MAX_LENGTHS[target]]
    if target in ("lsp", "dap"):
        return [path.read_bytes() for path in ROOT.glob(f"test/fuzz/Inputs/{target}-*")]
    if target == "ir":
        tests = [*ROOT.glob("test/ir/*"), *ROOT.glob("test/passes/*.mir")]
        bare = (re.sub(rb"(?m)^ *;(?!---).*\n", b"", path.read_bytes()) for path in tests)
        return [part for text in bare for part in re.split(rb"(?m)^;---.*\n", text)]
    return [number.encode() for number in NUMBERS] if target == "numbers" else []


def environment_of(target: str) -> dict[str, str]:
    # Debian's LLVM is not instrumented, so it cannot unpoison what its own headers poison. And a
    # run-time error abandons what the script holds.
    options = f"allow_user_poisoning=0:detect_leaks={int(target not in ('numbers', 'dap'))}"
    return {**os.environ, "ASAN_OPTIONS": options, "UBSAN_OPTIONS": "print_stacktrace=1"}


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def fuzz(target: str, folder: Path, seconds: int) -> bool:
    """Runs one fuzzer, prints how it went, and says whether it found nothing."""
    work = folder / target
    corpus = work / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds_of(target)):
        (corpus / f"seed-{number}").write_bytes(seed)
    fuzzer = folder / f"fuzz-{target}"
    # libFuzzer's alarm would kill a script that is running. Then only `timeout` ends a hang.
    patience = 0 if target == "dap" else 60
    # The runtime's own error messages would swamp the log.
    command = ["timeout", "-s", "ABRT", str(seconds + 600), str(fuzzer), "corpus",
               f"-max_total_time={seconds}", f"-timeout={patience}",
               f"-max_len={MAX_LENGTHS[target]}", "-close_fd_mask=3", "-print_final_stats=1"]
    started, used = time.monotonic(), processor_seconds()
    with open(work / "log", "wb") as log:
        status = subprocess.call(command, cwd=work, env=environment_of(target),
                                 stdin=subprocess.DEVNULL, stdout=log, stderr=log)
    text = (work / "log").read_text(errors="replace")
    runs = re.search(r"number_of_executed_units: (\d+)", text)
    print(f"{target}: {runs[1] if runs else 'no'} inputs in {time.monotonic() - started:.0f} s "
          f"({processor_seconds() - used:.0f} s of processor time)", flush=True)
    if status != 0:
        print(f"  FAILED: see {work / 'log'}")
        for name in re.findall(r"Test unit written to (\S+)", text):
            print(f"  to repeat it: {fuzzer} {work / name}", flush=True)
    return status == 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev fuzz", description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(MAX_LENGTHS))
    parser.add_argument("--seconds", type=int, default=600, help="for each (default: 600)")
    parser.add_argument("--build", type=Path, default=ROOT / "build-sanitize", metavar="FOLDER")
    options = parser.parse_args()
    for target in set(options.targets) - set(MAX_LENGTHS):
        parser.error(f"there is no fuzzer called '{target}'")
    folder = options.build.resolve() / "test/fuzz"
    results = [fuzz(target, folder, options.seconds) for target in options.targets or MAX_LENGTHS]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())

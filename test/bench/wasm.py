"""Times each benchmark beside its twin in C, both as native code and as WebAssembly in Node.

A time is that of the whole process, the best of several interleaved runs. From one in Node is
taken what Node needs for an empty program.
"""

import argparse
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from bench.tables import LEAST_RATIO, heading, line  # noqa: E402
from bench.timing import Command, Method, heat, measure  # noqa: E402
from harness.languages import ROOT, scripts_under  # noqa: E402
from harness.targets import WASI  # noqa: E402

# Node's quick compiler would keep a loop that is entered only once for the whole run.
ENGINE = [WASI.runner[0], "--no-liftoff", *WASI.runner[1:]]
# The features are those that Motley uses. Given -O2 as well, the link would run any wasm-opt.
WASM_CLANG = ["clang-19", "--target=wasm32-wasi", "-mbulk-memory", "-mnontrapping-fptoint",
              "-msimd128"]


@dataclass(frozen=True)
class Ratios:
    native: float
    wasm: float


def build_twin(source: Path, program: Path) -> Command:
    code = program.with_suffix(".o")
    subprocess.run([*WASM_CLANG, "-O2", "-c", source, "-o", code], check=True)
    subprocess.run([*WASM_CLANG, "-Wl,-z,stack-size=16777216", code, "-o", program], check=True)
    return [*ENGINE, program]


def start_up(method: Method, scratch: Path) -> float:
    source = scratch / "empty.c"
    source.write_text("int main(void) { return 0; }\n")
    command = build_twin(source, scratch / "empty.wasm")
    return min(measure(command, source, method)[0].seconds for _ in range(10))


def race(script: Path, method: Method, scratch: Path, overhead: float) -> Ratios | None:
    """Nothing for a script that recurses deeper than WebAssembly allows."""
    twin, program, module = scratch / "twin", scratch / "program", scratch / "program.wasm"
    source, stdin = script.with_suffix(".c"), script.with_suffix(".in")
    build: Command = [method.motley, "build", "-w", script]
    subprocess.run([*build, "--target", WASI.name, "-o", module], check=True)
    subprocess.run([*build, "-o", program], check=True)
    subprocess.run(["clang-19", "-O2", source, "-lm", "-o", twin], check=True)
    commands: dict[str, Command] = {
        "wasm": [*ENGINE, module], "wasm C": build_twin(source, scratch / "twin.wasm"),
        "native": [program], "C": [twin],
    }
    try:
        heats = [heat(commands, stdin, method) for _ in range(method.runs)]
    except subprocess.CalledProcessError:
        again = subprocess.run(commands["wasm"], input=stdin.read_bytes(), capture_output=True,
                               check=False)
        if b"too many calls are pending" in again.stderr:
            return None
        raise
    best = {name: min(costs[name].seconds for costs in heats) for name in commands}
    return Ratios(best["native"] / best["C"],
                  (best["wasm"] - overhead) / (best["wasm C"] - overhead))


def show(title: str, ratios: Ratios) -> None:
    cells = [ratios.native, ratios.wasm, ratios.wasm / ratios.native]
    print(line(title, [f"{cell:.2f}" for cell in cells]), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench --wasm", description=__doc__)
    parser.add_argument("only", nargs="*", metavar="NAME", help="a folder or a benchmark")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    method = Method(ROOT / "build/bin/motley", max(options.runs, 1), False, False)

    print(*heading(["Native", "Wasm", "Quotient"]), sep="\n")
    rows = []
    with tempfile.TemporaryDirectory(prefix="motley-bench-") as scratch:
        overhead = start_up(method, Path(scratch))
        for script in scripts_under(ROOT / "test/bench"):
            if options.only and not {script.stem, script.parent.name} & {*options.only}:
                continue
            title = f"{script.parent.name}/{script.stem}"
            if ratios := race(script, method, Path(scratch), overhead):
                rows.append(ratios)
                show(title, ratios)
            else:
                print(line(title, ["", "too deep", ""]))
    if not rows:
        sys.exit("there is nothing to measure")
    show(f"mean of {len(rows)}",
         Ratios(geometric_mean(max(row.native, LEAST_RATIO) for row in rows),
                geometric_mean(max(row.wasm, LEAST_RATIO) for row in rows)))


if __name__ == "__main__":
    main()

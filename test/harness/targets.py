"""The targets other than this machine, and the emulators that run their programs."""

import subprocess
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Target:
    name: str
    suffix: str
    runner: Sequence[str]
    max_pending_calls: int = 250_000

    def steps(self, motley: str | Path, script: str | Path, options: Sequence[str] = (),
              flags: Sequence[str] = ()) -> list[list[str]]:
        """The commands that build a script in the current folder, and run it."""
        program = f"./program{self.suffix}"
        return [[str(motley), "build", "-w", "--target", self.name, *options, str(script),
                 "-o", program], [*self.runner, program, *flags]]


# Debian's Wine looks for its server under TMPDIR, which lit changes.
BESIDE_SERVER = ["env", "-u", "TMPDIR"]

# qemu keeps a record for each page that is reserved, so uncapped, Numskull's planes are slow.
ARM = Target("aarch64-linux", "", ["prlimit", f"--as={8 << 30}", "qemu-aarch64"])
# Wine needs certain addresses, and Debian's has no preloader to keep a random layout off them.
WINDOWS = Target("x86_64-windows", ".exe", [*BESIDE_SERVER, "setarch", "-R", "wine"])
WASI = Target("wasm32-wasi", ".wasm", ["node", str(Path(__file__).with_name("wasi.mjs"))], 2000)
TARGETS = {target.name: target for target in [ARM, WINDOWS, WASI]}


def wine_settings(prefix: Path) -> dict[str, str]:
    """A quiet Wine that keeps its files in `prefix`, and offers no downloads and no menus."""
    return {"WINEPREFIX": str(prefix), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe="}


@contextmanager
def wine_server(environment: Mapping[str, str]) -> Iterator[None]:
    """Without a server that stays, each program would wait seconds for Wine to start."""
    def call(*command: str) -> None:
        subprocess.run([*BESIDE_SERVER, *command], env=environment, check=False,
                       stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                       stderr=subprocess.DEVNULL)

    Path(environment["WINEPREFIX"]).mkdir(exist_ok=True)
    # Should the tests be killed, it leaves by itself after so many idle seconds.
    call("wineserver", "-p600")
    try:
        call("wine", "wineboot")
        yield
    finally:
        call("wineserver", "-k")
        call("wineserver", "-w")

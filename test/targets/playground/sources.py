# RUN: %python %s %motley
"""fetch-sources.sh, with an apt and a mirror that are both in the scratch folder."""

import hashlib
import tarfile

from harness.fixture import Fixture, Result, main
from harness.languages import ROOT

LLVM_FILES = ["LICENSE.TXT", "lib/Support/JSON.cpp", "include/llvm/Config/config.h.cmake"]


class Sources(Fixture):
    def setUp(self) -> None:
        super().setUp()
        self.mirror = self.folder / "mirror"
        self.write("mirror/dists/stable/main/binary-amd64/Packages", "Package: any\n")
        self.write("mirror/dists/stable/main/source/Sources",
                   self.package("llvm-toolchain-19", [f"llvm/{name}" for name in LLVM_FILES]) +
                   self.package("utf8proc", ["utf8proc.c"]))
        self.write("mirror/dists/stable/Release",
                   "Origin: Debian\nSuite: stable\nDate: Sat, 10 Jun 2023 00:00:00 UTC\nSHA256:\n" +
                   self.entry("dists/stable", "main/binary-amd64/Packages") +
                   self.entry("dists/stable", "main/source/Sources"))
        for name in ("etc/apt/apt.conf.d", "var/lib/apt/lists/partial", "var/cache/apt"):
            (self.folder / "apt" / name).mkdir(parents=True)
        self.env["APT_CONFIG"] = str(self.write("apt.conf", f"""
            Dir "{self.folder}/apt";
            Acquire::AllowInsecureRepositories true;
            APT::Get::AllowUnauthenticated true;
            APT::Update::Post-Invoke {{ "touch {self.folder}/hooked"; }};
            """))

    def entry(self, folder: str, name: str) -> str:
        content = (self.mirror / folder / name).read_bytes()
        return f" {hashlib.sha256(content).hexdigest()} {len(content)} {name}\n"

    def package(self, name: str, files: list[str]) -> str:
        """Its version is not the one that is installed."""
        archive = f"{name}_99.orig.tar.xz"
        with tarfile.open(self.mirror / archive, "w:xz") as tar:
            for file in files:
                tar.addfile(tarfile.TarInfo(f"{name}/{file}"))
        return (f"Package: {name}\nBinary: {name}\nVersion: 99-1\nDirectory: .\n"
                f"Checksums-Sha256:\n{self.entry('.', archive)}\n")

    def fetch(self) -> Result:
        return self.call(ROOT / "tools/playground/fetch-sources.sh", self.folder / "the sources")

    def expect_sources(self) -> None:
        self.output_of("apt-get", "update")
        (self.folder / "hooked").unlink()
        result = self.fetch()
        self.assertEqual(result.returncode, 0, result.stderr)
        for name in ["utf8proc/utf8proc.c", *(f"llvm/{name}" for name in LLVM_FILES)]:
            self.assertTrue((self.folder / "the sources" / name).exists(), name)
        self.assertFalse((self.folder / "hooked").exists(), "it ran the system's hook")

    def test_one_line_format(self) -> None:
        self.write("apt/etc/apt/sources.list", f"deb file:{self.mirror} stable main\n")
        self.expect_sources()

    def test_deb822_format(self) -> None:
        self.write("apt/etc/apt/sources.list.d/debian.sources",
                   f"Types: deb\nURIs: file:{self.mirror}\nSuites: stable\nComponents: main\n")
        self.expect_sources()

    def test_apt_that_has_no_lists(self) -> None:
        self.write("apt/etc/apt/sources.list", f"deb file:{self.mirror} stable main\n")
        self.expect_failure(self.fetch(), "as root, run: apt-get update")


main()

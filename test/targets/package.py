# RUN: %python %s %motley
"""The two Debian packages, with the linker that they declare, build for every target."""

import re
import shutil
from pathlib import Path

from harness.fixture import HELLO, MOTLEY, Fixture, main
from harness.targets import TARGETS

BUILD = MOTLEY.parents[1]


class Package(Fixture):
    def test_it_adds_every_target_to_an_installed_motley(self) -> None:
        self.output_of("cmake", "--install", BUILD, "--prefix", "tree/usr",
                       "--component", "Unspecified")
        motley = self.folder / "tree/usr/bin/motley"
        self.expect_failure(self.call(motley, "build", "hello.nms", "--target", "wasm32-wasi"),
                            "install the package motley-targets")

        self.output_of("cpack", "--config", BUILD / "TargetsPackage.cmake", "-G", "DEB",
                       "-B", "out")
        [package] = self.folder.glob("out/motley-targets_*_all.deb")
        self.assertRegex(self.output_of("dpkg-deb", "--field", package, "Depends"),
                         r"^motley \(= [\d.]+\), lld-19$")
        self.output_of("dpkg-deb", "--extract", package, "tree")

        linkers = self.folder / "linkers"
        linkers.mkdir()
        for name in ["ld.lld-19", "wasm-ld-19"]:
            (linkers / name).symlink_to(Path(shutil.which(name) or name))
        for target in TARGETS.values():
            for script in HELLO:
                build, run = target.steps(motley, script)
                self.expect(self.call("env", f"PATH={linkers}", *build), "")
                self.expect(self.call(*run))
        self.expect(self.call("env", f"PATH={linkers}", motley, "build", "hello.nms",
                              "--target", "html"), "")
        self.assertIn("<title>hello.nms</title>", (self.folder / "hello.html").read_text())

        documents = self.folder / "tree/usr/share/doc/motley-targets"
        named = re.findall(r"`([\w.-]+)`(?=,| \|$)", (documents / "NOTICES.md").read_text(), re.M)
        notices = documents / "third-party"
        self.assertEqual(set(named) - {*TARGETS, "html"},
                         {path.name for path in notices.iterdir()})
        self.assertIn((notices / "mingw-w64").read_text(), (documents / "copyright").read_text())


main()

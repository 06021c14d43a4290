# RUN: %python %s %motley
# UNSUPPORTED: sanitizers
"""The Debian package keeps to Debian's policy."""

from harness.fixture import COMMANDS, MOTLEY, Fixture, main


class Package(Fixture):
    def test_its_size_manual_and_notices(self) -> None:
        build = MOTLEY.parents[1]
        # Naming the one component keeps the manifest of a real installation from being overwritten.
        self.output_of("cpack", "--config", build / "CPackConfig.cmake", "-G", "DEB", "-B", "out",
                       "-D", f"CPACK_INSTALL_CMAKE_PROJECTS={build};Motley;Unspecified;/",
                       "-D", "CPACK_DEBIAN_PACKAGE_SHLIBDEPS=OFF")
        [package] = self.folder.glob("out/*.deb")
        self.output_of("dpkg-deb", "--raw-extract", package, "tree")
        usr = self.folder / "tree/usr"

        taken = int(self.output_of("du", "-sk", "--apparent-size", usr).split()[0])
        stated = int(self.output_of("dpkg-deb", "--field", package, "Installed-Size"))
        self.assertAlmostEqual(stated, taken, delta=taken / 50)
        self.output_of("sh", "-c", "cd tree && md5sum --check DEBIAN/md5sums")
        listing = self.output_of("dpkg-deb", "--contents", package).splitlines()
        self.assertEqual({line.split()[1] for line in listing}, {"root/root"})

        pages = {path.name for path in (usr / "share/man/man1").iterdir()}
        self.assertEqual(pages, {f"{name}.1.gz" for name in ["motley", *COMMANDS]})
        self.env["MANPATH"] = str(usr / "share/man")
        self.assertIn("EXIT STATUS", self.output_of("man", "numskull"))

        notices = (usr / "share/doc/motley/copyright").read_text()
        for name in ["llvm", "cli11", "fmt", "libedit"]:
            self.assertIn((usr / "share/doc/motley/third-party" / name).read_text(), notices)
        self.assertIn("/usr/share/common-licenses/GPL-3", notices)
        self.expect(self.call(usr / "bin/numskull", "hello.nms"))


main()

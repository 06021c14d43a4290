"""Tells lit how to find and run the tests. lit itself defines `config` and `lit_config`."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

source_root = Path(__file__).parent
build_root = Path(config.build_root)
sys.path.insert(0, str(source_root))

from harness import formats, languages, routes

config.name = "Motley"
config.test_source_root = str(source_root)
config.test_exec_root = str(build_root / "test")
config.test_format = formats.ShellTestsAndCases()
config.suffixes = {".test", ".mir", *languages.EXTENSIONS.values()}
# Two folders run only when they are named, as `./dev targets` and `./dev editors` do.
config.excludes = {"Inputs", "__pycache__", "targets", "clients"}
config.motley = routes.Motley(
    command=str(build_root / "bin/motley"),
    checked_command=str(build_root / "test/motley-checked"),
    checked_runtime=str(build_root / "test/libmotley-runtime-checked.a"),
)

# RUN lines go to bash, through a wrapper that ends a test that hangs.
lit_config.bashPath = str(source_root / "harness/limited-bash")

config.substitutions += [
    ("%everywhere", "%python %root/test/harness/everywhere.py %motley"),
    ("%motley-opt", str(build_root / "bin/motley-opt")),
    ("%motley-checked", config.motley.checked_command),
    ("%motley", config.motley.command),
    ("%python", sys.executable),
    ("%build", str(build_root)),
    ("%root", str(source_root.parent)),
]

cache = tempfile.mkdtemp(prefix="motley-test-cache-")
atexit.register(shutil.rmtree, cache, ignore_errors=True)
config.environment.update(
    PATH=os.pathsep.join([config.llvm_tools, config.environment["PATH"]]),
    MOTLEY_VERIFY="1",
    XDG_CACHE_HOME=cache,
    PYTHONPATH=str(source_root),
    PYTHONDONTWRITEBYTECODE="1",
)

if config.sanitizers:
    config.available_features.add("sanitizers")
    # Debian's LLVM is not instrumented, so it cannot unpoison what its own headers poison. And
    # motley leaves its memory to the system when it ends. Status 1 would pass for a script's error.
    config.environment["ASAN_OPTIONS"] = (
        "allow_user_poisoning=0:detect_leaks=0:allocator_may_return_null=1:exitcode=99"
    )
    config.environment["UBSAN_OPTIONS"] = "print_stacktrace=1:exitcode=99"

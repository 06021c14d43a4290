"""Checks that every #include points the way that dependencies may: layers.py ROOT"""

import re
import sys
from pathlib import Path

# What each part may include, besides its own files. `runtime-table` is what the runtime and the
# compiler agree on, `llvm-basics` is LLVM's ADT and Support, and `llvm` is the rest of it.
COMMON = {"Support", "llvm-basics"}
ALLOWED = {
    "runtime": {"runtime-table"},
    "Support": COMMON | {"runtime-table"},
    "System": COMMON | {"runtime"},
    "IR": COMMON | {"runtime-table"},
    "Outline": COMMON,
    "Index": COMMON,
    "Interpreter": COMMON | {"IR", "runtime", "runtime-table"},
    "Tiers": COMMON | {"IR", "Passes", "Interpreter", "runtime-table"},
    "Inspect": COMMON | {"IR", "Interpreter", "runtime", "runtime-table"},
    "Passes": COMMON | {"IR"},
    "Frontend": COMMON | {"IR", "Outline", "Index", "Frontend", "runtime"},
    "Editor": COMMON | {"IR", "Index", "Frontend", "Passes"},
    "Server": COMMON | {"IR", "Frontend", "Index", "Editor", "Passes", "Interpreter", "Inspect",
                        "runtime", "runtime-table"},
    "Backend": COMMON | {"System", "IR", "runtime", "runtime-table", "llvm"},
    "Driver": COMMON | {"IR", "Passes", "Interpreter", "Tiers", "Inspect", "Frontend", "Backend",
                        "Editor", "Server", "System", "runtime", "runtime-table", "llvm"},
    "tools": COMMON | {"System", "IR", "Passes", "Interpreter", "Inspect", "Frontend", "Server",
                       "Driver", "runtime"},
}
# The same for the folders of a front end, or of its dialect.
# Its root may include any, and any its root.
PHASES = {
    "Syntax": {"Syntax"},
    "Analysis": {"Syntax", "Analysis"},
    "Lower": {"Syntax", "Analysis", "Lower"},
    "Hints": {"Syntax", "Analysis", "Hints"},
}
# Headers through which a part would reach the system. Only these parts may include them.
SYSTEM_HEADER = re.compile(r"(unistd|fcntl|signal|poll|sys/\w+|llvm/Support/FileSystem)\.h|csignal")
TOUCH_THE_SYSTEM = {"runtime", "System", "Backend", "Driver", "tools"}


def part_of(path: str) -> str | None:
    """The part that holds a file, given by its path from the root. None for the system's."""
    if re.match(r"llvm/(ADT|Support)/", path):
        return "llvm-basics"
    if path in ("runtime/Functions.def", "runtime/Interface.h", "runtime/Excerpt.h"):
        return "runtime-table"
    found = re.match(r"(?:include/|lib/)?(?:motley/)?(Frontend/\w+(?=/)|\w+)", path)
    is_known = found and found[1].split("/")[0] in {*ALLOWED, "llvm", "test"}
    return found[1] if found and is_known else None


def language_of(path: str) -> str | None:
    """The language that a file is private to. Each has a folder in the runtime too."""
    found = re.match(r"(?:lib/Frontend|runtime)/(\w+)/", path)
    return found[1].lower() if found and found[1].lower() in LANGUAGES else None


def phase_of(path: str) -> str | None:
    found = re.match(r"lib/Frontend/\w+/(?:\w+/)?(\w+)/", path)
    return found[1] if found and found[1] in PHASES else None


def keeps_to_phases(source: str, target: str) -> bool:
    user, used = phase_of(source), phase_of(target)
    if user is None or used is None:
        return True
    return used in PHASES[user] or (used == "Hints" and "/Syntax/Parse" in source)


def may_include(source: str, target: str) -> bool:
    user, used = part_of(source), part_of(target)
    if SYSTEM_HEADER.fullmatch(target):
        return user in TOUCH_THE_SYSTEM
    if not keeps_to_phases(source, target):
        return False
    if language_of(target) and target.endswith(".h") and user != "Driver":
        return language_of(source) == language_of(target)
    if user is None or used is None or user == used:
        return True
    return not target.startswith("lib/") and used in ALLOWED[user.split("/")[0]]


def faults_in(file: Path) -> list[str]:
    source = file.relative_to(ROOT).as_posix()
    faults = []
    for name in re.findall(r'^#\s*include ["<](.+)[">]', file.read_text("utf-8"), re.MULTILINE):
        # A file is sought beside its user, and then from the folder of the library.
        paths = ((folder / name).resolve() for folder in file.parents
                 if folder.is_relative_to(ROOT))
        target = next((path.relative_to(ROOT).as_posix() for path in paths if path.is_file()), name)
        if not may_include(source, target):
            faults.append(f"{source} must not include {name}")
    return faults


ROOT = Path(sys.argv[1]).resolve()
LANGUAGES = {folder.name.lower() for folder in ROOT.glob("lib/Frontend/*/")}
FILES = sorted(file for folder in ("include", "lib", "runtime", "tools")
               for file in (ROOT / folder).rglob("*") if file.suffix in (".h", ".cpp"))
sys.exit("\n".join(fault for file in FILES for fault in faults_in(file)) or not FILES)

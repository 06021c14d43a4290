"""The languages, and where their scripts are."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

EXTENSIONS = {
    "blandfruit": ".bland",
    "colonc": ".colonc",
    "epl": ".epl",
    "expressive": ".epl",
    "fluentc": ".fluentc",
    "numskull": ".nms",
}


def is_script(path: Path) -> bool:
    return path.suffix in EXTENSIONS.values()


def scripts_under(folder: Path) -> list[Path]:
    return sorted(filter(is_script, folder.rglob("*")))

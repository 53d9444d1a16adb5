"""Writes releases/VERSION.zip, with which `verify` recognises and replays the records of that release.

Run it as the last step of a release, and never change an archive that was published:

    python tools/archive_release.py [CHECKOUT]
"""

import re
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def contents(checkout: Path) -> dict[str, Path]:
    """The shipped packs, the packs among the examples, and the English in which records are worded."""
    examples = (header.parent for header in checkout.glob("examples/**/pack.yaml"))
    files = {
        file.relative_to(checkout).as_posix(): file
        for folder in (checkout / "norms", checkout / "rules", *examples)
        for file in folder.rglob("*.*")
    }
    english = checkout.glob("engine/normwerk/language/catalogue/en/*.toml")
    return files | {f"wording/{file.name}": file for file in english}


def write_archive(checkout: Path, folder: Path) -> Path:
    version = re.findall(r'"(.+)"', (checkout / "engine/normwerk/version.py").read_text(encoding="utf-8"))[-1]
    target = folder / f"{version}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for name, file in sorted(contents(checkout).items()):
            # A bare ZipInfo has a fixed date, so the same files give the same archive.
            archive.writestr(zipfile.ZipInfo(name), file.read_bytes(), zipfile.ZIP_DEFLATED, 9)
    return target


if __name__ == "__main__":
    print(write_archive(Path(sys.argv[1]) if sys.argv[1:] else ROOT, ROOT / "releases"))

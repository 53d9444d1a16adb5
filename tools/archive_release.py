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


def record_keys(checkout: Path) -> str:
    """So that a key which a later release adds is not missed in the records of this one."""
    model = (checkout / "engine/normwerk/core/record/model.py").read_text(encoding="utf-8")
    return "\n".join(
        sorted(set(re.findall(r"^    (\w+): ", model.partition("class HeldPack")[0], re.MULTILINE)))
    )


def write_archive(checkout: Path, folder: Path) -> Path:
    version = re.findall(r'"(.+)"', (checkout / "engine/normwerk/version.py").read_text(encoding="utf-8"))[-1]
    target = folder / f"{version}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        files = {name: file.read_bytes() for name, file in contents(checkout).items()}
        for name, content in sorted((files | {"record-keys.txt": record_keys(checkout).encode()}).items()):
            # A bare ZipInfo has a fixed date, so the same files give the same archive.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
    return target


if __name__ == "__main__":
    print(write_archive(Path(sys.argv[1]) if sys.argv[1:] else ROOT, ROOT / "releases"))

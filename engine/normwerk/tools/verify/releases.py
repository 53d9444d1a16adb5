"""The packs and the wording of each release, from the archives that are shipped with every later one."""

import atexit
import re
import shutil
import tempfile
import tomllib
from functools import cache, cached_property
from pathlib import Path
from zipfile import ZipFile

from normwerk.core.packs import library
from normwerk.core.packs.library import Library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Pack
from normwerk.language.reading.sources import digest


class Release:
    def __init__(self, archive: Path) -> None:
        self.archive, self.version = archive, archive.stem

    @cached_property
    def hash(self) -> str:
        return digest(self.archive.read_bytes())

    @cached_property
    def library(self) -> Library:
        """Unpacked only where a plan is not in the cache."""
        root = Path(tempfile.mkdtemp(prefix="normwerk-")).resolve()
        atexit.register(shutil.rmtree, root, ignore_errors=True)
        with ZipFile(self.archive) as archive:
            archive.extractall(root)
        return Library(root)

    @cached_property
    def examples(self) -> list[Pack]:
        """The users' packs among its examples."""
        return [load_pack(header.parent) for header in self.library.root.glob("examples/**/pack.yaml")]

    def lasting_name(self, path: str) -> str:
        """Without the folder in which the release is unpacked, which differs each time."""
        return path.removeprefix(str(self.library.root)) if "library" in vars(self) else path

    @cached_property
    def wording(self) -> dict[str, dict[str, str]]:
        """Its English messages, by area."""
        with ZipFile(self.archive) as archive:
            names = [name for name in archive.namelist() if name.startswith("wording/")]
            return {Path(name).stem: tomllib.loads(archive.read(name).decode()) for name in names}

    @cached_property
    def record_keys(self) -> frozenset[str]:
        """The keys that its records could have, at any depth."""
        with ZipFile(self.archive) as archive:
            return frozenset(archive.read("record-keys.txt").decode().split())


@cache
def releases() -> dict[str, Release]:
    """By version, the newest first."""
    archives = sorted(library.RELEASES.glob("*.zip"), key=lambda file: version_key(file.stem), reverse=True)
    return {archive.stem: Release(archive) for archive in archives}


def version_key(version: object) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d{1,9}", str(version), re.ASCII)[:3]))

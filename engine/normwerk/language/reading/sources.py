"""A log of the files and folders that were read, from which a cache can tell that it is stale."""

import hashlib
import os
from dataclasses import dataclass, field
from pathlib import Path

from normwerk.language.errors import NormwerkError, error
from normwerk.language.reading.text import read_bytes, system_reason

_MISNAMED = (".yaml.txt", ".yml.txt")  # as Notepad saves a file, and Windows then hides
_LISTED = (".yaml", ".yml", *_MISNAMED)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def short_digest(text: str) -> str:
    return digest(text.encode())[:12]


@dataclass
class Sources:
    files: dict[str, str] = field(default_factory=dict)
    folders: dict[str, list[str]] = field(default_factory=dict)

    def read(self, path: Path) -> bytes:
        content = read_bytes(path)
        self.files[str(path)] = digest(content)
        return content

    def names_in(self, folder: Path) -> list[str]:
        """The sorted names of a folder's YAML files and subfolders, leaving out hidden ones."""
        try:
            with os.scandir(folder) as entries:
                names = [e.name for e in entries if e.name.lower().endswith(_LISTED) or e.is_dir()]
        except OSError as reason:
            raise error("reading.bad_folder", folder=folder, reason=system_reason(reason)) from None
        self.folders[str(folder)] = sorted(name for name in names if not name.startswith((".", "~")))
        return [name for name in self.folders[str(folder)] if not name.lower().endswith(_MISNAMED)]

    def misnamed(self) -> list[Path]:
        """The files that look like YAML, but were not read."""
        listed = (Path(folder, name) for folder, names in self.folders.items() for name in names)
        return [path for path in listed if path.name.lower().endswith(_MISNAMED)]

    def include(self, other: "Sources") -> None:
        self.files |= other.files
        self.folders |= other.folders

    def unchanged(self) -> bool:
        now = Sources()
        try:
            for folder in self.folders:
                now.names_in(Path(folder))
            for file in self.files:
                now.read(Path(file))
        except NormwerkError:
            return False
        return now == self

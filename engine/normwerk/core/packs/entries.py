"""The entries of a stack: each is a shipped name or a folder, however it was spelt."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from normwerk.core.packs import library


@dataclass(frozen=True)
class StackEntry:
    """Two are equal if they name the same. `office/`, `./office` and `.\\office` do."""

    shipped: str  # a profile or a pack; empty for a user's pack
    folder: Path | None  # a user's pack, resolved; it may be a single file
    typed: str = field(compare=False)  # as records and messages show it

    @property
    def exists(self) -> bool:
        return self.folder is None or os.path.exists(self.folder)  # noqa: PTH110, which never raises


def stack_entries(names: Iterable[str], folder: Path) -> tuple[StackEntry, ...]:
    """Paths among the names are relative to `folder`."""
    return tuple(
        StackEntry(str(name), None, name)
        if name in shipped_names()
        else StackEntry("", resolved(folder / name.replace("\\", "/")), name)
        for name in names
    )


@lru_cache(maxsize=1)
def shipped_names() -> frozenset[str]:
    return frozenset((*library.profiles(), *library.shipped_packs()))


def resolved(path: Path) -> Path:
    return path.absolute() if "\0" in str(path) else Path(os.path.realpath(path))

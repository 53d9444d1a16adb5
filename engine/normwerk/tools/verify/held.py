"""The definitions in a record, as pack folders again. Anyone may have written them, so nothing is trusted."""

import base64
import bz2
import json
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from normwerk.core.packs.library import INSTALLED, Library
from normwerk.core.record.model import HeldPack, HeldStack
from normwerk.language import limits
from normwerk.language.errors import error
from normwerk.language.reading.sources import digest
from normwerk.language.reading.text import decode, read_bytes
from normwerk.tools.verify.releases import releases

_MOST_BYTES, _MOST_FILES = 4 * limits.FILE_BYTES, 2000
_SHIPPED_FOLDER = re.compile(r"rules/[\w-]+|norms/[\w-][\w.-]*/[\w-][\w.-]*")


@lru_cache(maxsize=32)
def unpacked(definitions: str) -> HeldStack:
    import msgspec

    try:
        reader = bz2.BZ2Decompressor()
        text = reader.decompress(base64.b64decode(definitions, validate=True), _MOST_BYTES)
        held = msgspec.json.decode(text, type=HeldStack)
    except (ValueError, OSError, RecursionError, msgspec.MsgspecError):
        raise error("verify.definitions_damaged") from None
    files = len(held["profiles"]) + sum(1 + len(p["files"]) + len(p["hashes"]) for p in held["packs"])
    if not reader.eof or reader.unused_data or files > _MOST_FILES:
        raise error("verify.definitions_damaged")
    return held


@lru_cache(maxsize=32)
def shipped_part(definitions: str) -> str:
    """A checksum of the shipped packs and profiles among them, whatever line each text stands on."""
    held = unpacked(definitions)
    packs = [
        (
            pack["label"],
            pack["hashes"],
            {name: text.replace("\n", "") for name, text in pack["files"].items()},
        )
        for pack in held["packs"]
        if pack["shipped"]
    ]
    return digest(json.dumps([held["profiles"], packs]).encode())


@contextmanager
def library_of(definitions: str, shipped: Library | None = None) -> Iterator[tuple[Library, Path]]:
    """A library that has them, and the folder that the record's norms count from.

    With `shipped`, only the users' packs are the record's.
    """
    held = unpacked(definitions)
    with tempfile.TemporaryDirectory(prefix="normwerk-") as name:
        root = Path(name).resolve()
        try:
            (root / "rules").mkdir()
            for profile, content in () if shipped else held["profiles"].items():
                _write(
                    root / "norms" / "profiles", f"{profile}.yaml", json.dumps(content, ensure_ascii=False)
                )
            paths = [_write_pack(root, str(number), pack) for number, pack in enumerate(held["packs"])]
            moved = {(root, name): paths[number] for name, number in held["names"].items()}
            for path, pack in zip(paths, held["packs"], strict=True):
                folder = path if pack["label"] else path.parent
                moved |= {(folder, name): paths[number] for name, number in pack["names"].items()}
        except (OSError, ValueError, IndexError, StopIteration):
            raise error("verify.definitions_damaged") from None
        # A user's pack must not answer to the name of a profile.
        if shipped and {name for _, name in moved} & {*shipped.profiles(), *shipped.shipped_packs()}:
            raise error("verify.definitions_damaged")
        yield Library(shipped.root if shipped else root, moved), root


def _write_pack(root: Path, number: str, pack: HeldPack) -> Path:
    label = pack["label"]
    if pack["shipped"] and not _SHIPPED_FOLDER.fullmatch(label):
        raise ValueError(label)
    folder = _within(root, label) if pack["shipped"] else _within(root / "own" / number, label)
    paths = [_write(folder, name, text) for name, text in pack["files"].items()]
    for name, wanted in pack["hashes"].items():
        _write(folder, name, _shipped_file(f"{label}/{name}", wanted))
    return folder if label else paths[0]


def _within(folder: Path, name: str) -> Path:
    path = (folder / name).resolve()
    if not path.is_relative_to(folder):
        raise ValueError(name)
    return path


def _write(folder: Path, name: str, text: str) -> Path:
    path = _within(folder, name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode())
    return path


def _shipped_file(name: str, wanted: str) -> str:
    for release in (None, *releases().values()):
        path = _within((release.library if release else INSTALLED).root, name)
        if path.is_file() and digest((text := decode(read_bytes(path), name)).encode()) == wanted:
            return text
    raise error("verify.unknown_table", file=name)

"""What is slow to make, kept in the user's cache folder with the hash of every file that it came from.

An entry that is stale, damaged or unreadable is made again. One that cannot be written is not kept.
"""

import gc
import io
import os
import pickle
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from normwerk.language.reading.sources import Sources, digest

T = TypeVar("T")
_MOST_ENTRIES = 500
_DIGEST_LENGTH = 64
_CODE = (".py", ".lark", ".toml")
_DATA_MODULES = (
    *("language.errors", "language.formula.tree", "language.messages", "language.units."),
    *("language.reading.sources", "language.reading.yaml_tree", "core.plan."),
)


def cached(question: object, make: Callable[[], tuple[T, Sources]]) -> tuple[T, Sources]:
    """The answer to a question, which must have a stable `repr`."""
    if (folder := _folder()) is None:
        return make()
    path = folder / f"{digest(repr((question, _engine_hash())).encode(errors='replace'))[:32]}.pickle"
    with suppress(Exception):  # whatever is wrong with an entry, making it again is right
        content = path.read_bytes()
        if content[:_DIGEST_LENGTH].decode() == digest(path.name.encode() + content[_DIGEST_LENGTH:]):
            with no_collection():
                answer, sources = _DataOnly(io.BytesIO(content[_DIGEST_LENGTH:])).load()
            if sources.unchanged():
                with suppress(OSError):
                    path.touch()  # the entries that were used longest ago go first
                return answer, sources
    with no_collection():
        made = make()
    with suppress(OSError, RecursionError):
        _write(path, pickle.dumps(made, pickle.HIGHEST_PROTOCOL))
    return made


@contextmanager
def no_collection() -> Iterator[None]:
    """For work like linking, whose many objects all stay. Searching them for garbage takes half its time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _folder() -> Path | None:
    if chosen := os.environ.get("NORMWERK_CACHE"):
        return Path(chosen)
    import platformdirs

    with suppress(RuntimeError, KeyError, OSError):  # a user without a home folder
        if (folder := platformdirs.user_cache_path("normwerk", appauthor=False)).is_absolute():
            return folder
    return None


@cache
def _engine_hash() -> str:
    """The code itself and not only its version, as a checkout changes between releases."""
    package = Path(__file__).resolve().parents[2]
    makers = (package / "language", package / "core")
    files = sorted(file for part in makers for file in part.rglob("*") if file.suffix in _CODE)
    return digest(os.fsencode(package) + b"".join(file.read_bytes() for file in files))


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}-{threading.get_ident()}.pickle")
    partial.write_bytes(digest(path.name.encode() + content).encode() + content)
    partial.replace(path)
    if len(os.listdir(path.parent)) > _MOST_ENTRIES:  # noqa: PTH208 (only counted)
        entries = path.parent.glob(f"{'[0-9a-f]' * 32}*.pickle")
        for entry in sorted(entries, key=lambda entry: entry.stat().st_mtime)[: -_MOST_ENTRIES * 4 // 5]:
            entry.unlink()


class _DataOnly(pickle.Unpickler):
    """Makes only the plan's own data classes, so that an entry cannot run code."""

    def find_class(self, module: str, name: str) -> Any:
        is_own = module.startswith(tuple(f"normwerk.{part}" for part in _DATA_MODULES))
        if "." not in name and (is_own or (module, name) == ("fractions", "Fraction")):
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")

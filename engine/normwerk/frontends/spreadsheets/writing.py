"""Writing a file, which is replaced in one step and only by a whole one, and writing CSV."""

import csv
import io
import os
import re
import secrets
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

from normwerk.language.errors import error
from normwerk.language.reading.text import system_reason

Row = Sequence[Any]  # texts, numbers, truths and dates; None is an empty cell
SHEET_ROWS, SHEET_COLUMNS, SHEET_CHARACTERS = 1_048_576, 16_384, 32_767
# Excel runs text that starts with one of these signs, so it gets an apostrophe unless it is a number.
RUNS_AS_FORMULA = r"^=|^[+@-]."
SIGNED_NUMBER = r"^[-+] ?[0-9.,]+([eE][-+]?[0-9]+)? ?([A-Za-z%°][\w/²³]*)?$"


@dataclass(frozen=True)
class Dialect:
    separator: str = ","
    decimal: str = "."
    encoding: str = "utf-8"
    mark: bytes = b""  # the byte-order mark
    newline: str = "\n"
    is_stated: bool = False  # whether a first line such as `sep=;` names the separator


def format_of(path: Path, *further: str) -> str:
    """`csv`, `xlsx` or one of the further formats, as the suffix says."""
    suffix = path.suffix.lower()[1:]
    if suffix not in ("csv", "tsv", "txt", "xlsx", *further):
        raise error(
            "sheets.unknown_format", file=path, suffixes=", ".join(f".{s}" for s in ("csv", "xlsx", *further))
        )
    return suffix if suffix in ("xlsx", *further) else "csv"


@contextmanager
def replacing(path: Path, inputs: Iterable[str | Path] = ()) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once the block has ended well.

    A path that cannot be written, or that is one of the `inputs`, is refused before the block starts.
    """
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.partial")
    try:
        if target.exists():
            _refuse_replacing(path, inputs)
        with partial.open("xb") as file:
            yield file
        with suppress(OSError):
            partial.chmod(target.stat().st_mode)
        partial.replace(target)
    except OSError as reason:
        raise error("sheets.cannot_write", file=path, reason=system_reason(reason)) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def _refuse_replacing(path: Path, inputs: Iterable[str | Path]) -> None:
    if path.is_dir():
        raise error("sheets.is_folder", file=path)
    for source in inputs:
        with suppress(OSError, ValueError):
            if path.samefile(source):
                raise error("sheets.is_input", file=source)
    if not path.stat().st_mode & 0o222:
        raise error("sheets.read_only", file=path)
    if path.is_file():
        path.open("r+b").close()  # Windows refuses this while a spreadsheet program has the file open


def csv_line(row: Row, dialect: Dialect) -> str:
    line = io.StringIO()
    writer = csv.writer(line, delimiter=dialect.separator, lineterminator=dialect.newline)
    writer.writerow(f"'{cell}" if _would_run(cell) else cell for cell in row)
    return line.getvalue()


def _would_run(cell: object) -> bool:
    return (
        isinstance(cell, str) and bool(re.match(RUNS_AS_FORMULA, cell)) and not re.match(SIGNED_NUMBER, cell)
    )

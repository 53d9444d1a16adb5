"""A spreadsheet of any format, as a header and blocks of rows, so that a long one is never held whole."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import polars as pl

from normwerk.frontends.spreadsheets.writing import Dialect, Row

BLOCK_ROWS = 50_000
TITLE_ROWS = 50  # the header is looked for among this many rows that are not empty


class Block(NamedTuple):
    """Rows that are not empty."""

    texts: pl.DataFrame  # a column for each header, named by its position; null where a cell is empty
    faults: dict[int, str]  # why a row cannot be run
    progress: float  # the share of the file that has been read
    cells: Sequence[Row] | None = None  # the same rows with their types, where the file has types


class Sheet(NamedTuple):
    header: list[str]
    dialect: Dialect
    blocks: Iterator[Block]
    stated: Sequence[tuple[str, str]] = ()  # inputs that stand above the header, each with a value
    warnings: Sequence[str] = ()  # on what may be meant as inputs, but is not read
    notes: Sequence[str] = ()


def text_schema(width: int) -> pl.Schema:
    return pl.Schema({str(position): pl.String() for position in range(width)})


def texts_of(rows: Sequence[Sequence[str]], width: int) -> pl.DataFrame:
    columns = {str(at): [row[at] or None if at < len(row) else None for row in rows] for at in range(width)}
    return pl.DataFrame(columns, text_schema(width))

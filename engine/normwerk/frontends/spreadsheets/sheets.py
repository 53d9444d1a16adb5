"""A spreadsheet of any format, as a header and blocks of rows, so that a long one is never held whole."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import polars as pl

from normwerk.frontends.spreadsheets.writing import Dialect, Row

IsInput = Callable[[str], bool]  # whether a header names an input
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


class Candidate(NamedTuple):
    """The row that is most like a header. Of two readings of a file, the greater is the better."""

    inputs: int
    filled: int
    row: int


def find_header(rows: Iterable[Sequence[str]], is_input: IsInput) -> Candidate:
    """The first row that names an input. A title may do so too, but it fills only one cell."""
    found = [
        Candidate(sum(map(is_input, filled)), len(filled), position)
        for position, row in enumerate(islice(rows, TITLE_ROWS))
        if (filled := [cell for cell in row if cell.strip()])
    ]
    naming = [candidate for candidate in found if candidate.inputs]
    widest = max(found, key=lambda candidate: candidate.filled, default=Candidate(0, 0, 0))
    return next((c for c in naming if c.filled > 1), naming[-1] if naming else widest)


def text_schema(width: int) -> pl.Schema:
    return pl.Schema({str(position): pl.String() for position in range(width)})


def texts_of(rows: Sequence[Sequence[str]], width: int) -> pl.DataFrame:
    columns = {str(at): [row[at] or None if at < len(row) else None for row in rows] for at in range(width)}
    return pl.DataFrame(columns, text_schema(width))

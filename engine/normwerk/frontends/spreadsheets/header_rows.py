"""Where a sheet's header is: below any titles, and perhaps over two rows."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice, pairwise, zip_longest
from typing import NamedTuple

from normwerk.tools.batch.headers import KnownInputs, split_header

TITLE_ROWS = 50  # the header is looked for among this many rows that are not empty
_NUMBER = re.compile(r"\s*[-+]?[.,]?\d")
_BRACKETS = "[]() "


class Header(NamedTuple):
    """Of two readings of a file, the one with more `inputs` and then more `filled` cells is the better."""

    inputs: int
    filled: int
    last_row: int = 0
    cells: tuple[str, ...] = ()
    stated: tuple[tuple[str, str], ...] = ()  # inputs that stand above it, each with a value


def find_header(lines: Iterable[Sequence[str]], known: KnownInputs) -> Header:
    """The row with the most names of inputs and the fewest numbers. A title may name an input too."""
    rows = list(islice(lines, TITLE_ROWS))
    filled = [[cell for cell in row if cell.strip()] for row in rows]
    numbers = [sum(bool(_NUMBER.match(cell)) for cell in cells) for cells in filled]
    inputs = [sum(known.is_input(cell) for cell in cells if not _NUMBER.match(cell)) for cells in filled]
    if not any(inputs):
        at = max(range(len(rows)), key=lambda at: len(filled[at]), default=None)
        return Header(0, 0) if at is None else Header(0, len(filled[at]), at, tuple(rows[at]))

    def likeness(at: int) -> tuple[int, ...]:
        is_wide = len(filled[at]) > 1
        is_below_cases = any(
            inputs[above] and not numbers[above] and numbers[above + 1] for above in range(at - 1)
        )
        return is_wide, not is_below_cases, inputs[at] - numbers[at], -at if is_wide else at

    first = last = max((at for at in range(len(rows)) if inputs[at]), key=likeness)
    cells = list(rows[first])
    if (
        first
        and not numbers[first - 1]
        and len(filled[first - 1]) > 1
        and _fills_gaps(rows[first - 1], cells, known)
    ):
        first -= 1
        cells = _over(cells, rows[first])
    if last + 1 < len(rows) and not numbers[last + 1] and _fills_gaps(rows[last + 1], cells, known):
        last += 1
        cells = _over(rows[last], cells)
    if last + 1 < len(rows) and not numbers[last + 1] and _holds_units(rows[last + 1], cells, known):
        last += 1
        cells = [_with_unit(name, unit) for name, unit in zip_longest(cells, rows[last], fillvalue="")]
    pairs = (pair for title in filled[:first] for pair in pairwise(_labels_apart(title)))
    stated = tuple(
        (name, value) for name, value in pairs if known.is_input(name) and any(map(str.isdigit, value))
    )
    count = sum(map(known.is_input, cells))
    return Header(count, len([cell for cell in cells if cell.strip()]), last, tuple(cells), stated)


def _labels_apart(cells: Sequence[str]) -> list[str]:
    return [part.strip() for cell in cells for part in re.split("[:=]", cell) if part.strip()]


def _fills_gaps(row: Sequence[str], header: Sequence[str], known: KnownInputs) -> bool:
    pairs = zip_longest(row, header, fillvalue="")
    return any(not name.strip() and known.is_input(cell) for cell, name in pairs)


def _over(lower: Sequence[str], upper: Sequence[str]) -> list[str]:
    return [own if own.strip() else other for own, other in zip_longest(lower, upper, fillvalue="")]


def _holds_units(row: Sequence[str], header: Sequence[str], known: KnownInputs) -> bool:
    return any(known.takes_unit(name, cell.strip(_BRACKETS)) for name, cell in zip(header, row, strict=False))


def _with_unit(name: str, cell: str) -> str:
    unit = cell.strip()
    unit = unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit
    is_stated = unit in ("", "-", name, split_header(name)[1])
    return name if is_stated or not name.strip() else f"{name} [{unit}]"

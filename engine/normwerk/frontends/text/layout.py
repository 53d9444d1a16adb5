"""Plain text in columns and paragraphs."""

import textwrap
from collections.abc import Collection, Iterable, Sequence

from normwerk.language.messages import is_known, say
from normwerk.language.units.quantity import format_number
from normwerk.language.units.quantity import unity_text as unity_text

WIDTH = 110


def columns(rows: Sequence[Sequence[str]], right: Collection[int] = (), indent: str = "") -> list[str]:
    """Rows as aligned lines. The columns numbered in `right` are aligned to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    aligned = (
        [c.rjust(w) if i in right else c.ljust(w) for i, (c, w) in enumerate(zip(row, widths, strict=True))]
        for row in rows
    )
    return [(indent + "  ".join(cells)).rstrip() for cells in aligned]


def paragraph(text: str, first: str = "", indent: str = "  ") -> list[str]:
    return textwrap.wrap(
        text,
        WIDTH,
        initial_indent=first,
        subsequent_indent=indent,
        break_on_hyphens=False,
        break_long_words=False,
    )


def flowed(items: Iterable[str], first: str = "", indent: str = "  ") -> list[str]:
    """Items separated by semicolons, none of them broken over two lines."""
    return [
        line.replace("\0", " ")
        for line in paragraph("; ".join(i.replace(" ", "\0") for i in items), first, indent)
    ]


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def status_text(status: str) -> str:
    """A check's status or a verdict, in the current language."""
    code = f"status.{status.replace(' ', '_')}"
    return say(code) if is_known(code) else status


def recorded_value(value: object, unit: str = "") -> str:
    """A value from a record, with its unit as engineers write it."""
    if isinstance(value, bool) or value is None:
        return "-" if value is None else str(value).lower()
    if isinstance(value, int | float):
        return f"{format_number(value)} {unit.replace('**', '').replace('kN*m', 'kNm')}".rstrip()
    return str(value)

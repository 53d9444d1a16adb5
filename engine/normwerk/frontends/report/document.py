"""A document apart from its format. Text in it is never markup: each format escapes or quotes it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Math(NamedTuple):
    """A formula as it is laid out.

    Leaves have a text: letter (italic), name and text (upright), number, unit, operator and sign.
    The others have parts: row, fraction, root, sub, sup, limits (base, below, above), cases (value and
    condition in turn), fence (its text is the two brackets), primed (its text is the primes)
    and link (its text is the target).
    """

    kind: str
    text: str = ""
    parts: tuple["Math", ...] = ()


def row(*parts: Math) -> Math:
    flat = tuple(inner for part in parts for inner in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Math("row", parts=flat)


def operator(text: str) -> Math:
    return Math("operator", text)


def fenced(inner: Math, brackets: str = "()") -> Math:
    return Math("fence", brackets, (inner,))


def joined(parts: Sequence[Math], between: str) -> Math:
    return row(*[item for part in parts for item in (operator(between), part)][1:])


def is_tall(math: Math) -> bool:
    return math.kind in ("fraction", "cases", "limits", "root") or any(map(is_tall, math.parts))


@dataclass(frozen=True)
class Span:
    text: str
    style: str = ""  # strong, muted, code, or the tone of a status
    target: str = ""


@dataclass(frozen=True)
class Equation:
    pieces: tuple[Math, ...]  # a line may break between two of them
    starts: tuple[int, ...] = ()  # the positions of those that start a line
    may_overflow: bool = False


@dataclass(frozen=True)
class UnityBar:
    unity: float
    tone: str  # pass, fail, open or none


Inline = str | Span | Equation | UnityBar
Text = Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    anchor: str = ""
    aside: Text = ()


@dataclass(frozen=True)
class Paragraph:
    text: Text
    tone: str = (
        ""  # that of a status sets it in a coloured box; `lead` keeps it with what follows, `small` is small
    )


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class Row:
    cells: Sequence[Text]
    anchor: str = ""
    strong: bool = False


@dataclass(frozen=True)
class TableBlock:
    columns: str  # a letter each: l and r are as wide as their content, w shares the rest
    head: Sequence[Text]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Line:
    """One step of a calculation: what it is, its formula, why that formula, and the clause in the margin."""

    title: Text
    formula: Text
    notes: Sequence[Text] = ()
    sources: Sequence[Span] = ()
    anchor: str = ""
    tone: str = ""
    is_short: bool = False  # its first note fits beside its formula


@dataclass(frozen=True)
class Lines:
    lines: Sequence[Line]
    is_compact: bool = False  # values without arithmetic, two to a row


@dataclass(frozen=True)
class FigureBlock:
    svg: str
    caption: str
    is_wide: bool = False


@dataclass(frozen=True)
class Beside:
    """Two blocks side by side, where there is room."""

    blocks: Sequence["Block"]
    is_uneven: bool = False  # the first takes three quarters


@dataclass(frozen=True)
class PageBreak:
    pass


@dataclass(frozen=True)
class Contents:
    """Each entry's target is a heading's anchor, as in `#inputs`. On paper it gets its page."""

    entries: Sequence[Span]


@dataclass(frozen=True)
class Cover:
    kind: str
    title: str
    facts: Sequence[tuple[str, str]]  # one without a value is left open, to be filled in on paper
    logo_format: str = ""  # png, jpeg or svg+xml
    logo: bytes = b""


Block = (
    Cover | Heading | Paragraph | Bullets | TableBlock | Lines | FigureBlock | Beside | PageBreak | Contents
)


@dataclass(frozen=True)
class Document:
    title: str
    language: str
    header: str
    footer: str
    blocks: Sequence[Block]


def in_two(table: TableBlock) -> Block:
    """A long, narrow table as two halves."""
    if len(table.rows) < 4:
        return Beside([table])
    half = (len(table.rows) + 1) // 2
    return Beside(
        [TableBlock(table.columns, table.head, rows) for rows in (table.rows[:half], table.rows[half:])]
    )

"""A table of limits as text, as rows for a spreadsheet, and as JSON."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from normwerk.core.derivation.labels import input_name
from normwerk.core.derivation.notes import KINDS
from normwerk.core.plan.model import Notice
from normwerk.core.record.build import FORMAT, Json
from normwerk.frontends.text.layout import columns, flowed, paragraph
from normwerk.frontends.text.solution import end_record, gap_record, input_at, measured, value_of
from normwerk.frontends.text.summary import short_notes
from normwerk.language.messages import as_prose, in_language, joined, localized, message, say
from normwerk.tools.solve.limit import DIGITS
from normwerk.tools.solve.solution import worded
from normwerk.tools.solve.table import Cell, LimitTable, StackTable
from normwerk.tools.solve.unknown import numeric_input
from normwerk.version import __version__

_GAP, _NONE = "*", "-"
_WIDEST = 132  # beyond it, the checks go by numbers
_WITH_VALUE = ("default", "overridden")


class Grid(NamedTuple):
    """The table under one stack, in the current language, for any layout."""

    title: str
    heads: list[list[str]]  # for each input of the columns: its name, and its value in each column
    rows: list[
        tuple[str, list[tuple[str, str, str]]]
    ]  # each section, and per cell its number, mark and check
    notes: list[str]


def grid_of(table: LimitTable, sheet: StackTable, titled: bool = False) -> Grid:
    """With `titled`, inputs and checks go by their titles in place of their names."""
    plan, count = sheet.plan, len(table.columns)

    def named(name: str) -> str:
        return localized(input_name(plan, name, titled))

    def check(name: str) -> str:
        return (
            titled and name in plan.checks and localized(plan.about(plan.checks[name]).title)
        ) or localized(worded(name))

    def where(cell: Cell) -> str:
        values = (f"{named(name)} {text}" for name, text in cell.column.items())
        return ", ".join([localized(cell.section.label), *values])

    unit, name = numeric_input(plan, table.name).unit.text, named(table.name)
    goal = say("solve.largest" if table.largest else "solve.smallest", name=name)
    goal = say("solve.in_unit", goal=goal, unit=unit) if unit else goal
    title = say(
        "solve.table_title", goal=_capital(goal), calculation=plan.calculation, norms=", ".join(plan.norms)
    )
    numbers = [cell.limit.removesuffix(unit).strip() or _NONE for cell in sheet.cells]
    numbers = numbers if numeric_input(plan, table.name).step else list(map(_padded, numbers))
    cells = [
        (n, _GAP if c.exceptions else "", check(c.governing))
        for n, c in zip(numbers, sheet.cells, strict=True)
    ]
    marked = (cell for cell in sheet.cells if cell.exceptions)
    notes = [f"{_GAP} " + say("solve.exception", cell=where(cell), where=cell.exceptions) for cell in marked]
    for cell in {cell.governing: cell for cell in reversed(sheet.cells) if not cell.limit}.values():
        reason = _capital(localized(cell.reason))
        notes.append(f"{_NONE} " + say("solve.nothing_passes", cell=where(cell), reason=reason))
    if sheet.not_checked:
        notes.append(say("solve.not_checked", texts=joined(sheet.not_checked, "; ")))
    return Grid(
        title,
        [
            [_capital(named(key)) if titled else named(key), *(column[key] for column in table.columns)]
            for key in table.columns[0]
        ],
        [
            (localized(section.label), cells[at * count : (at + 1) * count])
            for at, section in enumerate(table.sections.members)
        ],
        notes,
    )


def note_lines(sheet: StackTable, titled: bool = False) -> list[str]:
    return short_notes(sheet.plan, _merged(sheet.notes), titled)


def table_text(table: LimitTable) -> str:
    parts = ["\n".join(_sheet_lines(table, sheet)) for sheet in table.sheets]
    notes = [line for note in table.sections.notes for line in paragraph(localized(note))]
    return "\n\n".join([*parts, "\n".join(notes)]).rstrip()


def _sheet_lines(table: LimitTable, sheet: StackTable) -> list[str]:
    grid = grid_of(table, sheet)
    lines = _grid_lines(grid, {})
    if max(map(len, lines)) > _WIDEST:
        checks = dict.fromkeys(check for _, cells in grid.rows for _, _, check in cells)
        numbers = {check: f"({number})" for number, check in enumerate(checks, 1)}
        lines = [*_grid_lines(grid, numbers), "", *flowed(f"{n} {check}" for check, n in numbers.items())]
    notes = (line for note in grid.notes for line in paragraph(note))
    return [grid.title, "", *lines, "", *notes, *note_lines(sheet)]


def _grid_lines(grid: Grid, short: dict[str, str]) -> list[str]:
    width = max(len(number) for _, cells in grid.rows for number, _, _ in cells)
    rows = [
        [label, *(f"{n:>{width}}{mark:1} {short.get(check, check)}" for n, mark, check in cells)]
        for label, cells in grid.rows
    ]
    return columns([*grid.heads, *rows])


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def _merged(notes: Sequence[Notice]) -> list[Notice]:
    """A default that differs from cell to cell is named once."""
    merged: dict[tuple[str, ...], Notice] = {}
    for note in sorted(notes, key=lambda note: KINDS.index(note.kind)):
        key = (note.kind, note.subject, "" if note.kind in _WITH_VALUE else in_language(note.text))
        merged[key] = note._replace(text=as_prose(message("solve.varies"))) if key in merged else note
    return list(merged.values())


def _padded(text: str) -> str:
    """With the zeros that belong to its significant digits."""
    places = 0 if text == _NONE or "e" in text else DIGITS - 1 - Decimal(text).adjusted()
    return f"{Decimal(text):.{places}f}" if places > len(text.partition(".")[2]) else text


def table_rows(table: LimitTable) -> tuple[list[str], list[list[Any]]]:
    """The header, and a row for each cell. Numbers are in the unit that the header states."""
    given = [name for section in table.sections.members for name in section.settings]
    names = list(dict.fromkeys([*given, *table.columns[0], table.name]))
    specs = {
        name: next((spec for sheet in table.sheets if (spec := input_at(sheet.plan, name))), None)
        for name in names
    }
    header = [
        f"{name} [{spec.unit.text}]" if spec and spec.unit.text else name for name, spec in specs.items()
    ]
    rows = []
    for sheet in table.sheets:
        for cell in sheet.cells:
            typed = cell.section.settings | cell.column | {table.name: cell.limit}
            values = [
                value_of(specs[name], typed[name])["value"] if typed.get(name) else None for name in names
            ]
            remark = "" if cell.limit else cell.reason
            rows.append(
                [
                    ",".join(sheet.plan.norms),
                    cell.section.label,
                    *values,
                    cell.governing,
                    localized(cell.exceptions),
                    localized(remark),
                ]
            )
    label = "label" if "section" in header else "section"  # where an input has that name
    return ["norms", label, *header, "governing", "gaps", "remark"], rows


def table_record(table: LimitTable) -> Json:
    return {
        "format": FORMAT,
        "engine": __version__,
        "calculation": table.sheets[0].plan.calculation,
        "max" if table.largest else "min": table.name,
        "tables": [
            {
                "norms": list(sheet.plan.norms),
                "cells": [_cell_record(table, sheet, cell) for cell in sheet.cells],
                "not_checked": [in_language(text) for text in sheet.not_checked],
                "notes": [
                    {"kind": n.kind, "subject": n.subject, "text": in_language(n.text)} for n in sheet.notes
                ],
            }
            for sheet in table.sheets
        ],
    }


def _cell_record(table: LimitTable, sheet: StackTable, cell: Cell) -> Json:
    plan, name = sheet.plan, table.name
    return {
        "section": cell.section.label,
        "inputs": {
            key: measured(plan, key, text) for key, text in (cell.section.settings | cell.column).items()
        },
        "solution": {name: measured(plan, name, cell.limit)} if cell.limit else None,
        "governing": cell.governing,
        "reason": cell.reason,
        "gaps": [gap_record(plan, name, gap) for gap in cell.gaps],
        "other_end": end_record(plan, name, cell.other_end) if cell.other_end else None,
    }

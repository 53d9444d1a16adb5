"""A table of limits as text, as rows for a spreadsheet, and as JSON."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from normwerk.core.derivation.notes import KINDS
from normwerk.core.plan.model import Notice
from normwerk.core.record.build import FORMAT, Json
from normwerk.frontends.text.layout import columns, paragraph
from normwerk.frontends.text.solution import end_record, gap_record, input_at, measured, value_of
from normwerk.frontends.text.summary import short_notes
from normwerk.language.messages import in_language
from normwerk.tools.solve.limit import DIGITS
from normwerk.tools.solve.table import Cell, LimitTable, Sheet
from normwerk.tools.solve.unknown import numeric_input
from normwerk.version import __version__

_GAP, _NONE = "*", "-"
_WITH_VALUE = ("default", "overridden")


def table_text(table: LimitTable) -> str:
    parts = ["\n".join(_sheet_lines(table, sheet)) for sheet in table.sheets]
    notes = [line for note in table.sections.notes for line in paragraph(note)]
    return "\n\n".join([*parts, "\n".join(notes)]).rstrip()


def _sheet_lines(table: LimitTable, sheet: Sheet) -> Iterator[str]:
    unit, count = numeric_input(sheet.plan, table.name).unit.text, len(table.columns)
    goal = f"{'Largest' if table.largest else 'Smallest'} {table.name}{f' in {unit}' if unit else ''}"
    yield f"{goal}, with what governs it ({sheet.plan.calculation} under {', '.join(sheet.plan.norms)})"
    yield ""
    names = list(table.columns[0])
    rows = [[name, *(column[name] for column in table.columns)] for name in names]
    numbers = _aligned([cell.limit.removesuffix(unit).strip() or _NONE for cell in sheet.cells])
    texts = [
        f"{n}{_GAP if c.exceptions else ' '} {c.governing}" for n, c in zip(numbers, sheet.cells, strict=True)
    ]
    for row, section in enumerate(table.sections.members):
        rows.append([section.label, *texts[row * count : (row + 1) * count]])
    yield from columns(rows)
    yield ""
    for cell in (cell for cell in sheet.cells if cell.exceptions):
        yield from paragraph(f"{_where(cell)} does not pass {cell.exceptions}.", f"{_GAP} ")
    for cell in {cell.governing: cell for cell in reversed(sheet.cells) if not cell.limit}.values():
        yield from paragraph(
            f"Nothing passes, as for {_where(cell)}. {cell.reason[0].upper()}{cell.reason[1:]}", f"{_NONE} "
        )
    yield from short_notes(_merged(sheet.notes))


def _merged(notes: Sequence[Notice]) -> list[Notice]:
    """A default that differs from cell to cell is named once."""
    merged: dict[tuple[str, ...], Notice] = {}
    for note in sorted(notes, key=lambda note: KINDS.index(note.kind)):
        key = (note.kind, note.subject, "" if note.kind in _WITH_VALUE else in_language(note.text))
        merged[key] = note._replace(text={"en": "varies"}) if key in merged else note
    return list(merged.values())


def _aligned(numbers: list[str]) -> list[str]:
    """With the zeros that belong to their significant digits, and equally wide."""
    padded = []
    for text in numbers:
        places = 0 if text == _NONE or "e" in text else DIGITS - 1 - Decimal(text).adjusted()
        padded.append(f"{Decimal(text):.{places}f}" if places > len(text.partition(".")[2]) else text)
    width = max(map(len, padded))
    return [text.rjust(width) for text in padded]


def _where(cell: Cell) -> str:
    return ", ".join([cell.section.label, *(f"{name} {text}" for name, text in cell.column.items())])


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
                    cell.exceptions,
                    remark,
                ]
            )
    return ["norms", "section", *header, "governing", "gaps", "remark"], rows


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
                "notes": [
                    {"kind": n.kind, "subject": n.subject, "text": in_language(n.text)} for n in sheet.notes
                ],
            }
            for sheet in table.sheets
        ],
    }


def _cell_record(table: LimitTable, sheet: Sheet, cell: Cell) -> Json:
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

"""A list of sections in a CSV file, as a spreadsheet program or a person saves it."""

import os
import re
from pathlib import Path

from normwerk.core.cases.names import inputs_called, with_unit_if_bare
from normwerk.core.plan.model import Plan
from normwerk.language.errors import NormwerkError, Place, error, quoted, suggest
from normwerk.language.messages import message
from normwerk.language.reading.csv_rows import Row, csv_rows, name_and_unit
from normwerk.language.reading.text import decode, read_bytes
from normwerk.language.reading.yaml_tree import text_at
from normwerk.language.units.unit import parse_unit, recased
from normwerk.tools.batch.headers import nearly_named
from normwerk.tools.solve.sections import (
    Section,
    Sections,
    dimensions,
    listed_sections,
    looks_typed,
    named_sections,
    split_list,
    typed_section,
)

_LABELS = ("name", "section", "size", "label", "id", "naam", "profiel", "maat", "doorsnede")


def sections_from(plan: Plan, source: str) -> Sections:
    """From a file's name, or from a list typed on one line."""
    is_path = source.strip().lower().endswith((".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods"))
    is_file = is_path or (not looks_typed(source) and (bool(re.search(r"[/\\]", source)) or _exists(source)))
    return read_sections(plan, Path(source)) if is_file else listed_sections(plan, split_list(source))


def _exists(name: str) -> bool:
    return os.path.isfile(name)  # noqa: PTH113, which never raises


def read_sections(plan: Plan, path: Path) -> Sections:
    if path.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise error("solve.workbook", file=path)
    rows = csv_rows(decode(read_bytes(path), str(path)), str(path))[0]
    for number, (cells, place) in enumerate(rows):
        if any(_input_for(plan, cell) for cell in cells):
            found = _under_header(plan, rows[number], rows[number + 1 :])
        elif looks_typed(cells[0]) or all(re.match(r"\d[\d., ]*\w*$", cell) for cell in cells[:2]):
            found = Sections(tuple(_without_header(plan, *row) for row in rows[number:]))
        elif len(cells) == 1 and cells[0][-1:].isdigit() and named_sections(plan, cells[0]):
            found = listed_sections(plan, [row[0] for row, _ in rows[number:]])
        else:
            continue  # a title
        if not found.members:
            raise error("solve.empty_file", place, file=path)
        return found
    example = ", ".join(f"{name} [{unit}]" for name, unit in dimensions(plan).items()) or "name [unit]"
    raise error("solve.no_header", file=path, example=example)


def _input_for(plan: Plan, heading: str) -> str:
    """The input's own name. In a list of sections, a dimension's symbol is that dimension in either case."""
    name = name_and_unit(heading)[0]
    sizes = {key: plan.inputs[key] for key in dimensions(plan) if key in plan.inputs}
    found = inputs_called(plan.inputs if name in plan.inputs else sizes, name) or inputs_called(
        plan.inputs, name
    )
    return found[0] if len(found) == 1 else ""


def _under_header(plan: Plan, header: Row, rows: list[Row]) -> Sections:
    headings, place = header
    inputs, usual = [_input_for(plan, heading) for heading in headings], dimensions(plan)
    others = [heading for heading, name in zip(headings, inputs, strict=True) if heading and not name]
    label = next((heading for heading in others if heading.casefold() in _LABELS), None)
    ignored = [heading for heading in others if heading != label]
    if twice := [name for name in inputs if name and inputs.count(name) > 1]:
        raise error("solve.two_columns", place, name=twice[0])
    if ignored and (absent := [name for name in usual if name not in inputs]):
        hint = suggest(ignored[0], absent, "") or message("solve.rename_column", name=absent[0])
        raise error("solve.unknown_column", place, hint=hint, name=quoted(ignored[0]))
    for heading in ignored:  # left aside, its sections would be checked with the case's value
        meant = nearly_named(plan, name_and_unit(heading)[0], False)
        if meant and meant not in inputs:
            raise error("solve.unknown_column", place, hint=suggest(meant, [meant], ""), name=quoted(heading))
    units = [name_and_unit(heading)[1] for heading in headings]
    if rows and (below := _units_in(plan, inputs, rows[0][0])):
        units, rows = [_one_unit(*pair, rows[0][1]) for pair in zip(units, below, strict=True)], rows[1:]
    units = [
        _spelt(plan, name, unit) or usual.get(name, "") for name, unit in zip(inputs, units, strict=True)
    ]
    members = []
    for cells, place in rows:
        if any(cells[len(headings) :]):
            raise error("solve.long_row", place)
        padded, settings = [*cells, *[""] * len(headings)], dict[str, str]()
        for unit, name, cell in zip(units, inputs, padded, strict=False):
            if name and not cell:
                raise error("solve.empty_cell", place, name=name)
            if name:
                settings[name] = text_at(with_unit_if_bare(cell, unit), place)
        shown = " x ".join(padded[inputs.index(name)] for name in usual if name in inputs)
        further = (text for name, text in settings.items() if name not in usual)
        own_name = padded[headings.index(label)] if label else ""
        members.append(Section(own_name or ", ".join(filter(None, (shown, *further))), settings))
    notes = (message("solve.left_aside", names=", ".join(ignored)),) if ignored else ()
    return Sections(tuple(members), notes)


def _units_in(plan: Plan, inputs: list[str], cells: list[str]) -> list[str]:
    """The units under the inputs' headings, where the row holds nothing else there."""
    units = [
        cell.strip("[]()- ") if name else ""
        for name, cell in zip(inputs, [*cells, *[""] * len(inputs)], strict=False)
    ]
    stated = [(name, _spelt(plan, name, unit)) for name, unit in zip(inputs, units, strict=True) if unit]
    return units if stated and all(_fits(plan, *pair) for pair in stated) else []


def _one_unit(in_heading: str, below: str, place: Place) -> str:
    if in_heading and below and in_heading.casefold() != below.casefold():
        raise error("solve.two_units", place, first=in_heading, second=below)
    return in_heading or below


def _spelt(plan: Plan, name: str, unit: str) -> str:
    """A header may be all capitals."""
    return next((text for text in (unit, recased(unit)) if name and _fits(plan, name, text)), unit)


def _fits(plan: Plan, name: str, unit: str) -> bool:
    try:
        return parse_unit(unit).dimension == plan.inputs[name].unit.dimension
    except NormwerkError:
        return False


def _without_header(plan: Plan, cells: list[str], place: Place) -> Section:
    try:
        label, settings = typed_section(plan, " x ".join(filter(None, cells)))
    except NormwerkError as reason:
        raise reason.placed(place) from None
    return Section(label, {name: text_at(text, place) for name, text in settings.items()})

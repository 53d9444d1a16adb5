"""A list of sections in a CSV file, as a spreadsheet program or a person saves it."""

import re
from pathlib import Path

from normwerk.core.plan.model import Plan
from normwerk.language.errors import NormwerkError, Place, error, quoted, suggest
from normwerk.language.reading.csv_rows import Row, csv_rows
from normwerk.language.reading.text import decode, read_bytes
from normwerk.language.reading.yaml_tree import text_at
from normwerk.tools.solve.sections import (
    Section,
    Sections,
    dimensions,
    listed_sections,
    looks_typed,
    split_list,
    typed_section,
    with_unit,
)

_HEADING = re.compile(r"(.*?)\s*(?:[\[(](.*)[\])])?", re.DOTALL)
_LABELS = ("name", "section", "size", "label", "id", "naam", "profiel", "maat", "doorsnede")


def sections_from(plan: Plan, source: str) -> Sections:
    """From a file's name, or from a list typed on one line."""
    is_file = source.strip().lower().endswith((".csv", ".tsv", ".txt")) or not looks_typed(source)
    return read_sections(plan, Path(source)) if is_file else listed_sections(plan, split_list(source))


def read_sections(plan: Plan, path: Path) -> Sections:
    if path.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise error(f"{path} is a workbook", hint="Save the sheet with the sections as CSV.")
    rows = csv_rows(decode(read_bytes(path), str(path)), str(path))[0]
    for number, (cells, place) in enumerate(rows):
        if any(_input_for(plan, cell) for cell in cells):
            found = _under_header(plan, rows[number], rows[number + 1 :])
        elif looks_typed(cells[0]) or all(re.match(r"\d[\d., ]*\w*$", cell) for cell in cells[:2]):
            found = Sections(tuple(_without_header(plan, *row) for row in rows[number:]))
        else:
            continue  # a title
        if not found.members:
            raise error(f"{path} lists no sections", place, hint="Give one on each line below the header.")
        return found
    example = ", ".join(f"{name} [{unit}]" for name, unit in dimensions(plan).items()) or "name [unit]"
    raise error(f"{path} has no column that names an input", hint=f"Start it with a header: {example}")


def _name_and_unit(heading: str) -> tuple[str, str]:
    match = _HEADING.fullmatch(heading)
    assert match is not None
    return match[1].casefold().replace(" ", "_"), (match[2] or "").strip()


def _input_for(plan: Plan, heading: str) -> str:
    """An input goes by its name. A dimension of the section also goes by its symbol and its titles."""
    names = {name.casefold(): name for name in plan.inputs}
    for name in (name for name in dimensions(plan) if name in plan.inputs):
        about = plan.inputs[name].about
        names = {_name_and_unit(word)[0]: name for word in (about.symbol, *about.title.values())} | names
    return names.get(_name_and_unit(heading)[0], "")


def _under_header(plan: Plan, header: Row, rows: list[Row]) -> Sections:
    headings, place = header
    inputs, usual = [_input_for(plan, heading) for heading in headings], dimensions(plan)
    others = [heading for heading, name in zip(headings, inputs, strict=True) if heading and not name]
    label = next((heading for heading in others if heading.casefold() in _LABELS), None)
    ignored = [heading for heading in others if heading != label]
    if twice := [name for name in inputs if name and inputs.count(name) > 1]:
        raise error(f"two columns give {twice[0]}", place, hint="Remove one.")
    if ignored and (absent := [name for name in usual if name not in inputs]):
        hint = suggest(ignored[0], absent, "") or f"Call the column for {absent[0]} by that name."
        raise error(f"the column {quoted(ignored[0])} is not an input", place, hint=hint)
    members = []
    for cells, place in rows:
        if any(cells[len(headings) :]):
            hint = "With decimal commas, put semicolons between the cells."
            raise error("the row has more cells than the header", place, hint=hint)
        padded, settings = [*cells, *[""] * len(headings)], dict[str, str]()
        for heading, name, cell in zip(headings, inputs, padded, strict=False):
            if name and not cell:
                raise error(f"the section has no {name}", place, hint="Fill the cell, or remove the row.")
            if name:
                settings[name] = text_at(
                    with_unit(cell, _name_and_unit(heading)[1] or usual.get(name, "")), place
                )
        shown = " x ".join(padded[inputs.index(name)] for name in usual if name in inputs)
        further = (text for name, text in settings.items() if name not in usual)
        own_name = padded[headings.index(label)] if label else ""
        members.append(Section(own_name or ", ".join(filter(None, (shown, *further))), settings))
    notes = (f"Columns that are not inputs, and were left aside: {', '.join(ignored)}",) if ignored else ()
    return Sections(tuple(members), notes)


def _without_header(plan: Plan, cells: list[str], place: Place) -> Section:
    try:
        label, settings = typed_section(plan, " x ".join(filter(None, cells)))
    except NormwerkError as reason:
        raise reason.placed(place) from None
    return Section(label, {name: text_at(text, place) for name, text in settings.items()})

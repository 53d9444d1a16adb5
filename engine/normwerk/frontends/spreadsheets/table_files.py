"""A table of limits as a file: rows for programs in CSV and XLSX, and a grid for people in XLSX and PDF."""

import codecs
import io
import json
import re
from importlib import resources

from normwerk.core.plan.model import Input, Plan
from normwerk.frontends.spreadsheets.writing import Dialect, csv_line
from normwerk.frontends.spreadsheets.xlsx import Styled, Workbook, new_workbook
from normwerk.frontends.text.layout import paragraph
from normwerk.frontends.text.span_table import Grid, grid_of, note_lines, table_rows
from normwerk.language.messages import current_language, localized, say
from normwerk.tools.solve.table import LimitTable, StackTable


def table_csv(table: LimitTable) -> str:
    header, rows = table_rows(table)
    return "".join(csv_line(row, Dialect()) for row in [header, *rows])


def table_file(table: LimitTable, form: str) -> bytes:
    """`form` is `csv`, `xlsx` or `pdf`."""
    if form == "csv":
        text = table_csv(table)
        return (
            b"" if text.isascii() else codecs.BOM_UTF8
        ) + text.encode()  # Excel needs the mark for accents
    grids = [whole_grid(table, sheet) for sheet in table.sheets]
    # The case's own title is left out, as it tends to name one section.
    plan, stated = table.sheets[0].plan, table.sheets[0].case.heading
    heading = " · ".join(
        filter(None, (localized(plan.title), *(v for k, v in stated.items() if k != "title")))
    )
    if form == "pdf":
        return _pdf(heading, grids)
    header, rows = table_rows(table)
    with new_workbook(content := io.BytesIO()) as book:
        results = book.table(
            "results", header
        )  # programs read the first sheet, and people see the active one
        for row in rows:
            results.add(row)
        _add_grids(book, heading, grids)
    return content.getvalue()


def whole_grid(table: LimitTable, sheet: StackTable) -> Grid:
    """A file is read without its case, so it states the inputs that all its cells share."""
    grid, case = grid_of(table, sheet, titled=True), sheet.case
    varied = {
        table.name,
        *table.columns[0],
        *(name for section in table.sections.members for name in section.settings),
    }
    typed = case.entry(case.program()).typed
    shared = [
        f"{(localized(spec.about.title) or name)} = {_shown(sheet.plan, spec, typed[name])}"
        for name, spec in sheet.plan.inputs.items()
        if name in typed and name not in varied
    ]
    inputs = [say("solve.common_inputs", inputs="; ".join(shared))] if shared else []
    notes = re.sub(r"\n +", " ", "\n".join(note_lines(sheet, titled=True))).splitlines()
    return grid._replace(notes=[*grid.notes, *inputs, *notes, *map(localized, table.sections.notes)])


def _shown(plan: Plan, spec: Input, typed: str | list[dict[str, str]]) -> str:
    if isinstance(typed, str):
        return localized(plan.words.get(typed, typed))

    def field(name: str, text: str) -> str:
        if name not in spec.fields or spec.is_plain_list:
            return text
        return f"{localized(spec.fields[name].about.title) or name} {_shown(plan, spec.fields[name], text)}"

    return ", ".join(f"({', '.join(field(*pair) for pair in member.items())})" for member in typed)


def _add_grids(book: Workbook, heading: str, grids: list[Grid]) -> None:
    count = len(grids[0].rows[0][1])
    sheet = book.sheet(say("solve.grid"), [24, *[11, 30] * count])
    sheet.sheet.activate()
    sheet.sheet.set_landscape()
    sheet.sheet.fit_to_pages(1, 0)
    sheet.add([Styled(heading, "title")])
    for grid in grids:
        sheet.add([Styled(grid.title, "title")])
        for name, *values in grid.heads:
            sheet.add(
                [Styled(text, "header") for text in (name, *(t for value in values for t in (value, "")))]
            )
        for label, cells in grid.rows:
            pairs = ((_number(number, mark), Styled(f" {check}", "remark")) for number, mark, check in cells)
            sheet.add([Styled(label, "header"), *(cell for pair in pairs for cell in pair)])
        sheet.add([])
        for line in (line for note in grid.notes for line in paragraph(note)):
            sheet.add([line])
        sheet.add([])


def _number(text: str, mark: str) -> Styled:
    if text == "-":
        return Styled(text, "fail")
    digits = "0.000E+00" if "e" in text else f"0.{'0' * len(text.partition('.')[2])}".rstrip(".")
    return Styled(float(text), "incomplete" if mark else "plain", digits + (f'"{mark}"' if mark else ""))


def _pdf(heading: str, grids: list[Grid]) -> bytes:
    """The grids reach typst as data for a fixed template, so no text can become code."""
    import typst

    data = {"heading": heading, "language": current_language(), "grids": [grid._asdict() for grid in grids]}
    template = resources.files(__package__).joinpath("table.typ").read_bytes()
    content = typst.compile(
        template, format="pdf", sys_inputs={"table": json.dumps(data)}, ignore_system_fonts=True
    )
    assert isinstance(content, bytes)
    return content

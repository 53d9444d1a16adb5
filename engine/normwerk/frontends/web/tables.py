"""Many cases at once: a table of limits, a spreadsheet's rows, and a comparison over a range or over rows."""

import base64
import io
from collections.abc import Sequence
from pathlib import Path, PureWindowsPath

from normwerk.core.cases.case import Case
from normwerk.core.cases.names import with_last_unit
from normwerk.core.record.build import Json
from normwerk.frontends.report.comparison import framed
from normwerk.frontends.report.document import FigureBlock
from normwerk.frontends.report.html import blocks_html
from normwerk.frontends.report.output import rendered
from normwerk.frontends.report.study import study_findings
from normwerk.frontends.web.figures import shown_figure
from normwerk.frontends.web.markup import element_of
from normwerk.language.messages import say
from normwerk.tools.compare.comparison import related
from normwerk.tools.compare.points import read_ranges
from normwerk.tools.compare.study import RangeComparison
from normwerk.tools.solve.sections import listed_sections, split_list
from normwerk.tools.solve.table import make_table

# The spreadsheet modules are imported where they are used, as polars would slow the start of the page.
_MOST_ROWS = 200
_LEADING = 3  # a workbook's verdict, highest unity and check


def _encoded(files: dict[str, bytes]) -> Json:
    """The files come with the answer, as making them later would repeat the search."""
    return {form: base64.b64encode(content).decode() for form, content in files.items()}


def limit_table(cases: Sequence[Case], name: str, sections: str, column: str, values: str) -> Json:
    """What is left empty comes from the calculation's `sizing`."""
    from normwerk.frontends.spreadsheets.table_files import table_file, whole_grid
    from normwerk.frontends.text.span_table import grid_of

    listed = listed_sections(cases[0].program().plan, split_list(sections)) if sections.strip() else None
    columns = {column: with_last_unit(texts)} if column and (texts := split_list(values)) else None
    table = make_table(related(cases), name or None, True, listed, columns)
    return {
        "grids": [
            grid._asdict() | {"details": whole_grid(table, sheet).notes[len(grid.notes) :]}
            for sheet in table.sheets
            for grid in [grid_of(table, sheet, titled=True)]
        ],
        "files": _encoded({form: table_file(table, form) for form in ("xlsx", "pdf", "csv")}),
    }


def sheet_results(cases: Sequence[Case], name: str, content: bytes) -> Json:
    """With the first rows of the workbook, as far as its verdicts and the columns that were given."""
    from python_calamine import CalamineWorkbook

    from normwerk.frontends.spreadsheets.sheet_output import checked_sheet

    book, run = checked_sheet(related(cases), PureWindowsPath(name).name, content)
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(book)).get_sheet_by_index(0)
    header, *rows = sheet.to_python(nrows=_MOST_ROWS + 1)
    given = _LEADING + len(run.passed) if run.has_checks else len(header)
    shown = [at for at, title in enumerate(header) if at < given or title in ("norms", "error")]
    return {
        "summary": list(run.summary()),
        "header": [header[at] for at in shown],
        "rows": [[row[at] if isinstance(row[at], float) else str(row[at]) for at in shown] for row in rows],
        "more_rows": sheet.height - 1 - len(rows),
        "verdicts": {say(f"status.{v}"): v for v in ("pass", "fail", "incomplete") if run.has_checks},
        "files": _encoded({"xlsx": book}),
    }


def study(cases: Sequence[Case], over: list[str] | tuple[str, bytes], language: str) -> Json:
    """`over` is one or two ranges, or the name and the content of a spreadsheet."""
    from normwerk.frontends.spreadsheets.study_table import read_points, write_study_workbook

    cases = related(cases)
    if isinstance(over, list):
        points = read_ranges(over)
    else:
        points = read_points(Path(PureWindowsPath(over[0]).name), cases, content=over[1])
    compared = RangeComparison(cases, points, cases[0])
    findings = study_findings(compared, language)
    write_study_workbook(book := io.BytesIO(), compared)
    report = rendered(framed(compared.reference, language, findings), "pdf")
    return {
        "blocks": [
            shown_figure(block) if isinstance(block, FigureBlock) else element_of(blocks_html([block]))
            for block in findings[1:-1]  # the first repeats the question, and the last leads to the inputs
        ],
        "files": _encoded({"xlsx": book.getvalue(), "pdf": report}),
    }

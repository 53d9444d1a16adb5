"""A study's points from a spreadsheet, and its outcome to one."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import polars as pl

from normwerk.core.cases.case import Case
from normwerk.frontends.spreadsheets.sheet_run import SheetRun, open_sheet
from normwerk.frontends.spreadsheets.writing import replacing, write_table
from normwerk.frontends.text.causes import cause_name, status_text
from normwerk.frontends.text.study import study_text
from normwerk.language.errors import error
from normwerk.language.messages import say
from normwerk.tools.compare.points import MOST_POINTS, Points
from normwerk.tools.compare.study import RangeComparison
from normwerk.tools.compare.study_record import at_every_point, listed, outcome_columns

_LEADING = ("verdict", "unity", "governing")
_COLOURS = {"pass": "#d9efdf", "incomplete": "#fdf0cd", "fail": "#f8d9d6", "error": "#e3e5e8"}


def read_points(
    path: Path, cases: Sequence[Case], name: str | None = None, kept: Sequence[str] = ()
) -> Points:
    blocks, faults, count = [], dict[int, str](), 0
    with open_sheet(path, cases, name) as sheet:
        reading = SheetRun(cases, sheet, None, kept)
        for block in reading.blocks:
            faults |= {count + row: fault for row, fault in block.faults.items()}
            blocks.append(block.texts)
            if (count := count + len(block.texts)) > MOST_POINTS:
                raise error("study.too_many_rows", most=MOST_POINTS)
    columns = pl.concat(blocks).get_columns() if blocks else []
    return Points(sheet.header, columns, (), faults, [*sheet.warnings, *sheet.notes], reading.batches)


def write_study(path: Path, study: RangeComparison) -> None:
    """A row for each point. A workbook also gets the text of the study, and a chart along a range."""
    columns = _columns(study)
    if path.suffix.lower() != ".xlsx":
        write_table(
            path, [header for header, _ in columns], zip(*(cells for _, cells in columns), strict=True)
        )
        return
    import xlsxwriter

    with replacing(path) as file:
        book = xlsxwriter.Workbook(
            file, {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
        )
        sheet, bold = (
            book.add_worksheet(say("study.points")),
            book.add_format({"bold": True, "text_wrap": True}),
        )
        sheet.freeze_panes(1, 0)
        sheet.set_column(0, len(columns), 16)
        verdicts = range(len(study.points.headers), len(columns))[
            : len(study.stacks) * len(_LEADING) : len(_LEADING)
        ]
        colours = {verdict: book.add_format({"bg_color": colour}) for verdict, colour in _COLOURS.items()}
        for at, (header, cells) in enumerate(columns):
            sheet.write_string(0, at, header, bold)
            if at in verdicts:
                for row, verdict in enumerate(cells, 1):
                    sheet.write_string(row, at, status_text(verdict), colours[verdict])
            else:
                sheet.write_column(1, at, cells)
        summary = book.add_worksheet(say("study.summary"))
        summary.write_column(0, 0, study_text(study).splitlines(), book.add_format({"font_name": "Consolas"}))
        if len(study.points.ranges) == 1 and study.has_checks:
            chart, last = book.add_chart({"type": "scatter", "subtype": "straight"}), len(study.points)
            for stack, at in zip(study.stacks, verdicts, strict=True):
                places, unities = ([sheet.name, 1, column, last, column] for column in (0, at + 1))
                chart.add_series({"name": stack, "categories": places, "values": unities})
            chart.set_x_axis({"name": columns[0][0], "min": columns[0][1][0], "max": columns[0][1][-1]})
            chart.set_y_axis({"name": say("study.governing_unity")})
            book.add_chartsheet(say("study.chart")).set_chart(chart)
        book.close()


def _columns(study: RangeComparison) -> list[tuple[str, list[Any]]]:
    points, outcomes = study.points, [(own.name, outcome_columns(own)) for own in study.outcomes]
    columns = [*zip(points.headers, map(listed, points.columns), strict=True)]
    columns += [(f"{stack}: {header}", own[header]) for stack, own in outcomes for header in _LEADING]
    for name, own in study.causes.items():
        series = [
            (say("compare.change").lower(), own.difference),
            *((cause_name(c), v) for c, v in own.curves),
        ]
        unit = f" [{own.unit.text}]" if own.unit.text else ""
        columns += [(f"{name}: {label}{unit}", at_every_point(study, values)) for label, values in series]
    return columns + [
        (f"{s}: {h}", cells) for s, own in outcomes for h, cells in own.items() if h not in _LEADING
    ]

"""A study's points from a spreadsheet, and its outcome to one."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, BinaryIO

import polars as pl

from normwerk.core.cases.case import Case
from normwerk.frontends.spreadsheets.sheet_run import SheetRun, open_sheet
from normwerk.frontends.spreadsheets.writing import Dialect, csv_line, format_of, replacing
from normwerk.frontends.spreadsheets.xlsx import Styled, new_workbook
from normwerk.frontends.text.causes import cause_name, status_text
from normwerk.frontends.text.study import study_text
from normwerk.language.errors import error
from normwerk.language.messages import say
from normwerk.tools.compare.points import MOST_POINTS, Points
from normwerk.tools.compare.study import RangeComparison
from normwerk.tools.compare.study_record import at_every_point, listed, outcome_columns

_LEADING = ("verdict", "unity", "governing")


def read_points(
    path: Path,
    cases: Sequence[Case],
    name: str | None = None,
    kept: Sequence[str] = (),
    content: bytes | None = None,
) -> Points:
    blocks, faults, count = [], dict[int, str](), 0
    with open_sheet(path, cases, name, content) as sheet:
        reading = SheetRun(cases, sheet, None, kept)
        for block in reading.blocks:
            faults |= {count + row: fault for row, fault in block.faults.items()}
            reading.note_totals(block, count)
            blocks.append(block.texts)
            if (count := count + len(block.texts)) > MOST_POINTS:
                raise error("study.too_many_rows", most=MOST_POINTS)
    columns = pl.concat(blocks).get_columns() if blocks else []
    remarks = [*sheet.warnings, *reading.totals, *sheet.notes]
    return Points(sheet.header, columns, (), faults, remarks, reading.batches)


def write_study(path: Path, study: RangeComparison) -> None:
    """A row for each point."""
    form = format_of(path)
    with replacing(path) as file:
        if form == "xlsx":
            write_study_workbook(file, study)
        else:
            rows = zip(*([header, *cells] for header, cells in _columns(study)), strict=True)
            file.writelines(csv_line(row, Dialect()).encode() for row in rows)


def write_study_workbook(file: BinaryIO, study: RangeComparison) -> None:
    """The points, the text of the study, and along one range a chart."""
    headers, columns = zip(*_columns(study), strict=True)
    verdicts = [len(study.points.headers) + len(_LEADING) * at for at in range(len(study.stacks))]
    with new_workbook(file) as book:
        table = book.table(say("study.points"), headers)
        for at in verdicts:
            table.show_as(at + 1, "0.000")
        for row in zip(*columns, strict=True):
            table.add([Styled(status_text(c), c) if at in verdicts else c for at, c in enumerate(row)])
        summary = book.book.add_worksheet(say("study.summary"))
        fixed_width = book.book.add_format({"font_name": "Consolas"})
        for at, line in enumerate(study_text(study).splitlines()):
            summary.write_string(at, 0, line, fixed_width)
        if len(study.points.ranges) == 1 and study.has_checks:
            chart, last = book.book.add_chart({"type": "scatter", "subtype": "straight"}), len(study.points)
            for stack, at in zip(study.stacks, verdicts, strict=True):
                places, unities = ([table.sheet.name, 1, column, last, column] for column in (0, at + 1))
                chart.add_series({"name": stack, "categories": places, "values": unities})
            chart.set_x_axis({"name": headers[0], "min": columns[0][0], "max": columns[0][-1]})
            chart.set_y_axis({"name": say("study.governing_unity")})
            book.book.add_chartsheet(say("study.chart")).set_chart(chart)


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

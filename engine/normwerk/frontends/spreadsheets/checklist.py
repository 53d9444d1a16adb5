"""A review's checklist as a workbook, and the ticks in one that was filled in."""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from normwerk.core.derivation.reviews import content_of
from normwerk.core.plan.model import Tick
from normwerk.frontends.spreadsheets.cell_marks import marks_of
from normwerk.frontends.spreadsheets.workbook import DAMAGED
from normwerk.frontends.spreadsheets.writing import SHEET_CHARACTERS, replacing
from normwerk.frontends.text.checklist import doubts_text, review_text
from normwerk.language import limits
from normwerk.language.errors import NormwerkError, Problem, error, has_too_many, raise_any
from normwerk.language.messages import LANGUAGES, localized, message, say
from normwerk.language.reading.sources import short_digest
from normwerk.language.reading.text import read_bytes
from normwerk.tools.review.checklist import ChecklistItem
from normwerk.tools.review.ticks import checked_tick

# Each with its width.
_COLUMNS = {
    **{"doubt": 13, "effect": 9, "norm": 20, "clause": 18, "title": 28, "rule": 24, "statement": 70},
    **{
        "evidence": 12,
        "earlier": 20,
        "finding": 11,
        "reviewer": 16,
        "date": 12,
        "remark": 36,
        "checksum": 27,
    },
}
_TO_FILL_IN = ("finding", "reviewer", "date", "remark")
_NEEDED = {"norm", "rule", "statement", "checksum", *_TO_FILL_IN}
_ROWS_IN_A_CELL = 20  # a longer table gets a sheet of its own


def write_checklist(path: Path, items: Sequence[ChecklistItem], subject: str) -> None:
    import xlsxwriter

    if path.suffix.lower() != ".xlsx":
        raise error("review.not_xlsx", path=path)
    if _has_findings(path):
        raise error("review.would_overwrite", path=path)
    plain = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with replacing(path) as file, xlsxwriter.Workbook(file, plain) as book:
        sheet, guide = book.add_worksheet(say("review.sheet")), book.add_worksheet(say("review.guide_sheet"))
        styles = _lay_out(book, sheet, len(items))
        guide.set_column(0, 0, 110, book.add_format({"text_wrap": True, "valign": "top"}))
        guide.write_column(0, 0, [subject, *say("review.guide").split("\n")])
        for row, item in enumerate(items, 1):
            table = say("review.table_sheet", number=row + 1) if len(item.cells) > _ROWS_IN_A_CELL else ""
            cells = _row(item, table)
            for column, name in enumerate(_COLUMNS):
                sheet.write(row, column, cells.get(name), styles[name])
            if table:
                own = book.add_worksheet(table)
                for number, line in enumerate([[item.about.name], *item.cells]):
                    own.write_row(number, 0, line)


def _lay_out(book: Any, sheet: Any, count: int) -> dict[str, Any]:
    usual = {"text_wrap": True, "valign": "top", "bottom": 4}
    special: dict[str, dict[str, Any]] = {name: {"bg_color": "#FFF8DC", "border": 1} for name in _TO_FILL_IN}
    special["date"]["num_format"] = "yyyy-mm-dd"
    special |= {"effect": {"num_format": "0.000"}, "checksum": {"font_color": "#808080", "font_size": 8}}
    head = book.add_format(usual | {"bold": True, "bg_color": "#D9E2EC"})
    for column, (name, width) in enumerate(_COLUMNS.items()):
        sheet.set_column(column, column, width)
        sheet.write(0, column, say(f"review.column_{name}"), head)
    finding = list(_COLUMNS).index("finding")
    choices = {"validate": "list", "source": [say("review.state_agrees"), say("review.state_wrong")]}
    sheet.data_validation(1, finding, max(count, 1), finding, choices)
    sheet.autofilter(0, 0, count, len(_COLUMNS) - 1)
    sheet.freeze_panes(1, 0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    return {name: book.add_format(usual | special.get(name, {})) for name in _COLUMNS}


def _row(item: ChecklistItem, table_sheet: str) -> dict[str, Any]:
    about, content = item.about, content_of(item.about)
    cells = [say("review.see_sheet", sheet=table_sheet)] if table_sheet else map(" | ".join, item.cells)
    statement = "\n".join(filter(None, (item.statement, *cells)))[:SHEET_CHARACTERS]
    return {
        "doubt": doubts_text(item),
        "effect": item.effect,
        "norm": about.pack,
        "clause": localized(about.clause),
        "title": localized(about.title),
        "rule": about.name,
        "statement": statement,
        "evidence": say(f"review.evidence_{about.evidence}"),
        "earlier": review_text(item.review),
        "checksum": f"{content}-{_row_digest(about.name, about.pack, statement, content)}",
    }


def _row_digest(rule: str, pack: str, statement: str, content: str) -> str:
    """So that a tick cannot land on another rule than its row shows, as after sorting one column."""
    return short_digest("".join(f"{rule}|{pack}|{statement}|{content}".replace("_x000D_", "").split()))


def read_ticks(path: Path, by: str = "", date: str = "") -> list[Tick]:
    """`by` and `date` hold for the rows that have none. It gives every tick, or else every problem."""
    ticks, problems = [], list[Problem]()
    for number, row in _filled_rows(path):
        try:
            content, _, digest = row["checksum"].partition("-")
            if digest != _row_digest(row["rule"], row["norm"], row["statement"], content):
                raise error("review.row_changed")
            if not row["finding"]:
                raise error("review.no_finding")
            filled = row["finding"], row["reviewer"] or by, row["date"] or date, row["remark"]
            ticks.append(checked_tick(Tick(row["rule"], row["norm"], content, *filled)))
        except NormwerkError as reason:
            problems += reason.placed(None, message("review.in_row", path=path, number=number)).problems
        if has_too_many(problems):
            break
    raise_any(problems)
    if not ticks:
        raise error("review.no_ticks", path=path)
    return ticks


def _has_findings(path: Path) -> bool:
    try:
        return any(True for _ in _filled_rows(path))
    except NormwerkError:
        return False


def _filled_rows(path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    """Those with a finding or a remark, by their number. The header may be in any language."""
    titles = ((name, message(f"review.column_{name}")) for name in _COLUMNS)
    names = {localized(title, language).casefold(): name for name, title in titles for language in LANGUAGES}
    is_checklist = False
    for rows in _sheets(path):
        header: list[str | None] = []
        for number, cells in enumerate(rows, 1):
            texts = [str(cell).strip() for cell in cells]
            if header:
                row = {name: text for name, text in zip(header, texts, strict=True) if name}
                yield from [(number, row)] if row["finding"] or row["remark"] else ()
            elif set(found := [names.get(text.casefold()) for text in texts]) >= _NEEDED:
                header, is_checklist = found, True
    if not is_checklist:
        raise error("review.no_checklist", path=path)


def _sheets(path: Path) -> list[list[list[Any]]]:
    from python_calamine import CalamineWorkbook

    content = read_bytes(path)
    try:
        archive = ZipFile(io.BytesIO(content))
        if sum(part.file_size for part in archive.infolist()) > limits.RECORD_BYTES:
            raise error("review.no_checklist", path=path)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [name for name in book.sheet_names if marks_of(archive, name).area <= limits.WORKBOOK_CELLS]
        return [book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in names]
    except DAMAGED:
        raise error("review.no_checklist", path=path) from None

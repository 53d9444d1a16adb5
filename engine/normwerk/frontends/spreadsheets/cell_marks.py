"""What an XLSX file says about its cells and the library that reads their values leaves out.

It gives an error such as #DIV/0!, and a formula that was never calculated, as an empty cell, and 3 % as 0.03.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from normwerk.language.messages import say

Position = tuple[int, int]  # row and column, from 0
_BUILT_IN = {"9": "0%", "10": "0.00%"} | dict.fromkeys(map(str, (*range(14, 23), 45, 46, 47)), "d")
_TIME = re.compile(r"\[[hms]+\]|(?:^|\])[^\[]*[dhmsy]", re.IGNORECASE)
_MOST_DAYS = 2_958_465  # to the end of the year 9999
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")


@dataclass
class Marks:
    errors: dict[Position, str] = field(default_factory=dict)
    percentages: set[Position] = field(default_factory=set)
    impossible_time: str = ""  # the address of a cell whose number no date or duration can hold
    area: int = 0  # the number of cells from A1 to the last row and column with a value


def marks_of(archive: ZipFile, sheet: str) -> Marks:
    marks, formats = Marks(), _number_formats(archive)
    percent_styles = {style for style, code in formats.items() if "%" in code}
    time_styles = {style for style, code in formats.items() if _TIME.search(code)}
    row, rows, columns = -1, 0, 0
    with archive.open(_part_of(archive, sheet)) as part:
        for _, element in iterparse(part):
            if _tag(element) != "row":
                continue
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element:
                address = _ADDRESS.fullmatch(cell.get("r", ""))
                column = _column(address[1]) if address else column + 1
                if not (parts := {_tag(child): child.text for child in cell}):
                    continue
                rows, columns = max(rows, int(address[2]) if address else row + 1), max(columns, column + 1)
                if cell.get("t") == "e":
                    marks.errors[row, column] = parts.get("v") or say("sheets.an_error")
                elif "f" in parts and not parts.get("v") and cell.get("t") not in ("str", "inlineStr"):
                    marks.errors[row, column] = say("sheets.not_calculated")
                elif cell.get("s", "0") in percent_styles:
                    marks.percentages.add((row, column))
                elif (
                    cell.get("s") in time_styles
                    and cell.get("t", "n") == "n"
                    and abs(float(parts.get("v") or 0)) > _MOST_DAYS
                ):
                    marks.impossible_time = cell.get("r", "?")
            element.clear()
    marks.area = rows * columns
    return marks


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _all(archive: ZipFile, part: str, path: str) -> Iterator[Element]:
    return fromstring(archive.read(part)).iterfind(path)


def _part_of(archive: ZipFile, sheet: str) -> str:
    listed = {entry.get("name"): entry for entry in _all(archive, "xl/workbook.xml", ".//{*}sheet")}
    link = {name.rpartition("}")[2]: value for name, value in listed[sheet].items()}["id"]
    relations = _all(archive, "xl/_rels/workbook.xml.rels", "{*}Relationship")
    target = {relation.get("Id"): relation.attrib["Target"] for relation in relations}[link]
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _number_formats(archive: ZipFile) -> dict[str, str]:
    if (part := "xl/styles.xml") not in archive.namelist():
        return {}
    own = {f.get("numFmtId"): f.get("formatCode", "") for f in _all(archive, part, "{*}numFmts/{*}numFmt")}
    # A sign in quotes or after a backslash is only shown, and does not multiply by 100.
    codes = {number: re.sub(r'"[^"]*"|[\\_*].', "", code) for number, code in (_BUILT_IN | own).items()}
    styles = enumerate(_all(archive, part, "{*}cellXfs/{*}xf"))
    return {str(number): codes.get(style.get("numFmtId"), "") for number, style in styles}

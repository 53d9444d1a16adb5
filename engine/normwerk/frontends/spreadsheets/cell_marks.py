"""What an XLSX file says about its cells and the library that reads their values leaves out.

It gives an error such as #DIV/0!, and a formula that was never calculated, as an empty cell, and 3 % as 0.03.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

Position = tuple[int, int]  # row and column, from 0
_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}  # built into every workbook
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")


@dataclass
class Marks:
    errors: dict[Position, str] = field(default_factory=dict)
    percentages: set[Position] = field(default_factory=set)
    area: int = 0  # the number of cells from A1 to the last row and column with a value


def marks_of(archive: ZipFile, sheet: str) -> Marks:
    marks, percent_styles = Marks(), _percent_styles(archive)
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
                    marks.errors[row, column] = parts.get("v") or "an error"
                elif "f" in parts and not parts.get("v") and cell.get("t") not in ("str", "inlineStr"):
                    marks.errors[row, column] = "a formula that was not calculated"
                elif cell.get("s", "0") in percent_styles:
                    marks.percentages.add((row, column))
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


def _percent_styles(archive: ZipFile) -> set[str]:
    if (part := "xl/styles.xml") not in archive.namelist():
        return set()
    own = {f.get("numFmtId"): f.get("formatCode", "") for f in _all(archive, part, "{*}numFmts/{*}numFmt")}
    # A sign in quotes or after a backslash is only shown, and does not multiply by 100.
    codes = {
        number: re.sub(r'"[^"]*"|[\\_*].', "", code) for number, code in (_PERCENT_FORMATS | own).items()
    }
    styles = enumerate(_all(archive, part, "{*}cellXfs/{*}xf"))
    return {str(number) for number, style in styles if "%" in codes.get(style.get("numFmtId"), "")}

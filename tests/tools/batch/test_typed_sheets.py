"""Sheets as engineers head them, and workbooks as they read them."""

import codecs
import csv
import io

import openpyxl
import polars as pl
import pytest

import normwerk
from normwerk.core.cases.case import Case, read_case
from normwerk.frontends.spreadsheets.sheet_output import checked_sheet
from support import EXAMPLES, cli, demo, small_pack, write

FLOOR = EXAMPLES / "joist-floor.yaml"


@pytest.fixture
def run(plank, tmp_path):
    def run(content, *options, case=plank):
        (rows := tmp_path / "rows.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return cli("batch", case, rows, *options)

    return run


def column(outcome, name):
    assert outcome.status != 2, outcome.err
    separator = ";" if ";verdict;" in outcome.out else ","
    return [row[name] for row in csv.DictReader(io.StringIO(outcome.out), delimiter=separator)]


def numbers(outcome, name="line [kN/m]"):
    return [cell and float(cell.replace(",", ".")) for cell in column(outcome, name)]


def workbook(change=lambda book: None, **sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for name, table in sheets.items():
        sheet = book.create_sheet(name)
        for row in table:
            sheet.append(row)
    change(book)
    book.save(content)
    return content.getvalue()


def merged(book):
    for cells in ("A1:A2", "B1:B2", "C1:D1"):
        book["joists"].merge_cells(cells)


TWO_ROWS = [["id", "span [m]", "Section"], [None, None, "width [mm]", "depth [mm]"], ["A", 2.8, 38, 89]]


@pytest.mark.parametrize(
    ("content", "bending"),  # by a model's hand calculation
    [
        ("nr;span [m];b;h;hoh;kwaliteit\n1;2,8;38;89;600;C14\n", 4.73),
        ("nr;span [m];section\n1;2,5;38x89\n", 3.25),
        ("nr;L;doorsnede [cm]\n1;2,5;3,8 x 8,9\n", 3.25),
        ("nr;overspanning [m];breedte [mm];hoogte [mm];h.o.h. [mm]\n1;2,5;38;89;600\n", 3.25),
        ("ID,SPAN [M],WIDTH [MM],DEPTH [MM]\nJ1,2.5,38,89\n", 3.25),
        ("id;span;width;depth\n;cm;[mm];mm\nA;250;38;89\n", 3.25),
        ("id;span [m];Section;\n;;width [mm];depth [mm]\nA;2,8;38;89\n", 3.68),
        (workbook(merged, joists=TWO_ROWS), 3.68),
    ],
    ids=range(8),
)
def test_the_row_is_checked_with_its_own_section(run, content, bending):
    outcome = run(content, case=FLOOR)
    assert numbers(outcome, "unity.bending") == [pytest.approx(bending, abs=0.005)]
    assert "Warning" not in outcome.err


def test_a_unit_that_is_assumed_is_said(run):
    outcome = run("id,length\na,2\n")
    assert numbers(outcome) == [4] and "Read: length as length [m]" in outcome.err
    assert "Read" not in run("id,length\na,200 cm\n").err
    assert "'0.5' is read as 50 %" in run("share\n0.5\n").err


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            "Project;Woning 12;\nSpacing [mm];400;\n;;\nnr;span [m];depth [mm]\n101;6;146\n",
            "above the header",
        ),
        ("Overspanning: 4 m\nnr;h\n1;146\n", "above the header"),
        ("nr;B;H\n1;200;300\n", "'B' could be any of: width, floor_width"),
        ("nr;section;b\n1;38x89;40\n", "both give width"),
    ],
)
def test_what_could_be_misread_stops_the_run(run, content, message):
    status, _, err = run(content, case=FLOOR)
    assert status == 2 and message in err


def test_a_section_that_cannot_be_read_refuses_its_row(run):
    outcome = run("nr;section\n1;71\n2;71x246\n3;\n", case=FLOOR)
    assert column(outcome, "verdict") == ["error", "pass", "fail"]
    assert "cannot read '71' as width x depth" in column(outcome, "error")[0]
    found = normwerk.load_case(FLOOR).batch({"section": ["71x246", "71"]}, ["verdict"])
    assert list(found["verdict"]) == ["pass", "error"]


@pytest.mark.parametrize(
    ("header", "cell"), [("snow [kN/m2]", "1"), ("snow", "0.7"), ("gap", "600"), ("x", "2x3")]
)
def test_an_unread_quantity_is_a_warning_in_the_file_and_fails_strict(run, header, cell):
    content = f"length [m],{header}\n1,{cell}\n"
    outcome = run(content, "--strict")
    assert outcome.status == 1 and f"Warning: the column '{header}'" in outcome.err
    assert column(outcome, "verdict") == ["pass"] and "not read" in column(outcome, "warning")[0]
    assert run(content, "--strict", "--keep", header).status == 0


def test_labels_and_counts_are_no_quantities(run):
    outcome = run("nr,beam,mark,aantal,room,length [m]\n7,101,3a,12,Hall,1\n9,102,4b,5,Attic,2\n", "--strict")
    assert outcome.status == 0 and "warning" not in outcome.out


def test_another_sheet_and_a_total_draw_a_warning(run):
    content = workbook(first=[["id", "span [m]"], ["A", 2]], attic=[["id", "overspanning [m]"], ["B", 7]])
    outcome = run(content, "--strict", case=FLOOR)
    assert outcome.status == 1 and "the sheet 'attic' is not read" in column(outcome, "warning")[0]
    outcome = run("id,length [m]\na,1\nTotaal,1\n")
    assert ["total" in cell for cell in column(outcome, "warning")] == [False, True]
    assert "Warning: row 2 seems to be a total" in outcome.err


def test_text_stays_text_in_excel(run, tmp_path):
    outcome = run("id;load [kN/m2]\n+31 6;+1,5\n@home;1\n-2+3;1\n-;1\n")
    assert column(outcome, "id") == ["'+31 6", "'@home", "'-2+3", "-"] and numbers(outcome)[0] == 4.5
    run(workbook(rows=[["id", "length [m]"], ["Café", 1]]), "-o", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_bytes().startswith(codecs.BOM_UTF8 + b"id,")
    run("id,length [m]\n<r>a & b</r>,1\n", "-o", tmp_path / "out.xlsx")
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["D2"].value == "<r>a & b</r>"


@pytest.mark.parametrize("encoding", ["cp850", "cp1252"])
@pytest.mark.parametrize(("header", "name"), [("load [kN/m²]", "a"), ("load [kN/m2]", "Müller, café Zoë")])
def test_both_code_pages_of_excel(run, encoding, header, name):
    outcome = run(f"id;{header}\n{name};1\n".encode(encoding))
    assert column(outcome, "id") == [name] and numbers(outcome) == [3]


def test_a_sheet_that_cannot_be_read_stops_only_itself(run):
    def far(book):
        book["notes"]["XFD900000"] = "x"

    def endless(book):
        book["rows"]["A2"].number_format = "[h]:mm:ss"

    outcome = run(workbook(far, notes=[["a"]], rows=[["length [m]"], [1]]))
    assert numbers(outcome) == [2] and "'notes'" in outcome.err
    status, _, err = run(workbook(endless, rows=[["length [m]"], [1e15]]))
    assert status == 2 and "the number in A2 is too large for a date or a time" in err


def test_an_output_that_may_not_be_replaced(run, tmp_path):
    write(tmp_path / "out.csv", "good").chmod(0o444)
    assert "read-only" in run("no header at all", "-o", tmp_path / "out.csv").err
    assert (tmp_path / "out.csv").read_text() == "good"


def test_a_workbook_leads_with_the_verdict_and_can_be_run_again(tmp_path):
    body = """
    inputs: {x: {}}
    checks:
      low: {title: {en: Low, nl: Laag}, require: x <= 4}
      high: {title: {en: High, nl: Hoog}, require: 1 <= x}
    covers:
      demo: {not_checked: [{text: {en: fire, nl: brand}}, {when: x > 4, text: {en: sway, nl: zwaai}}]}
    """
    pack = small_pack(tmp_path, body, checks=["low", "high"])
    case = write(pack.parent / "case.yaml", "calculation: demo\nnorms: ./demo\ninputs: {x: 1}")
    rows, out = write(tmp_path / "rows.csv", "x\n1.25\n5\nmany"), tmp_path / "out.xlsx"
    assert cli("batch", case, rows, "-o", out, "--lang", "nl", "--outputs", "status.low").status == 0
    sheet = openpyxl.load_workbook(out).active
    assert [(*row[:5], row[-1]) for row in sheet.values] == [
        ("Oordeel", "Hoogste unity check", "Bij de toets", "x", "verdict", "not_checked"),
        ("voldoet", 0.8, "Hoog", 1.25, "pass", "brand"),
        ("voldoet niet", 1.25, "Laag", 5, "fail", "brand; zwaai"),
        ("fout", None, None, "many", "error", None),
    ]
    assert (
        sheet["A2"].fill.fgColor.rgb != sheet["A3"].fill.fgColor.rgb and sheet["B2"].number_format == "0.00"
    )
    again, done = checked_sheet([read_case(case)], "out.xlsx", out.read_bytes(), "csv")
    assert (
        again.startswith(b"x,verdict,error,unity.low,unity.high,status.low,status.high\n") and not done.unread
    )


def test_many_refused_rows_are_not_each_run_alone(tmp_path, monkeypatch):
    body = """
    inputs: {x: {}}
    rules:
      y: {formula: sqrt(x), valid: [{require: x < 1000, because: Too far}]}
    """
    calculation, runs, alone = demo(tmp_path, body, ["y"]), [], Case.run
    monkeypatch.setattr(Case, "run", lambda *arguments: runs.append(1) or alone(*arguments))
    errors = calculation.batch({"x": [*range(1000, 3000), -4, -9, 4]})["error"]
    assert len(runs) < 110 and all("Too far" in text for text in errors[:2000])
    assert "1000" in errors[0] and "Too far" not in errors[-2] and "root" in errors[-2] and errors[-1] == ""


@pytest.mark.parametrize("schema", [{}, {"length [m]": pl.Float64, "grade": pl.String}, {"load": pl.String}])
def test_an_empty_polars_frame(plank, schema):
    found = normwerk.load_case(plank).batch(pl.DataFrame(schema=schema))
    assert len(found) == 0 and "verdict" in found.columns


def test_a_comparison_also_warns_of_a_row_of_totals(tmp_path):
    write(rows := tmp_path / "rows.csv", "id,span [m]\nA,2\nB,3\nTotal,5\n")
    printed = cli("compare", EXAMPLES / "joist-floor.yaml", "nl", "nl,en-338:2009", "--over", rows).out
    assert "total" in printed.partition("row 3 Total")[2]

"""`normwerk batch` on files as people save them."""

import codecs
import csv
import io
import json
from datetime import date

import openpyxl
import pytest

from normwerk.frontends.cli import batch
from normwerk.frontends.spreadsheets import csv_sheet, sheet_run
from support import cli, write


@pytest.fixture
def run(plank, tmp_path):
    def run(content, *options, out="out.csv"):
        rows = tmp_path / "rows.csv"
        rows.write_bytes(content.encode() if isinstance(content, str) else content)
        return cli("batch", plank, rows, *(("-o", tmp_path / out) if out else ()), *options)

    return run


@pytest.fixture
def rows(run):
    def rows(content, *options, separator=","):
        status, out, err = run(content, *options, out=None)
        assert status == 0, err
        return list(csv.DictReader(io.StringIO(out), delimiter=separator))

    return rows


def lines(table):
    return [row["line [kN/m]"] and float(row["line [kN/m]"].replace(",", ".")) for row in table]


def workbook(change=None, **sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for name, table in sheets.items():
        sheet = book.create_sheet(name)
        for row in table:
            sheet.append(row)
    if change:
        change(sheet)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")]
)
def test_a_dutch_file_comes_back_in_its_dialect(run, tmp_path, mark, encoding):
    text = "Vloer, café;;\r\n;;\r\nid;Length (m);load [kN/m²]\r\n007;2,5;\r\n;;\r\n\r\n=één;0,5;1,5\r\n"
    assert run(mark + text.encode(encoding), "--outputs", "line").status == 0
    expected = (
        "id;Length (m);load [kN/m²];verdict;error;line [kN/m]\r\n"
        "007;2,5;;pass;;5,0\r\n'=één;0,5;1,5;pass;;0,75\r\n"
    )
    assert (tmp_path / "out.csv").read_bytes() == mark + expected.encode(encoding)


@pytest.mark.parametrize(
    ("text", "separator"),
    [
        ("length [m]\n2,5\n", ";"),
        ("sep=|\nlength [m]|id\n2.5|a\n", "|"),
        ("id\tlength\r1\t250cm", "\t"),
        ('Length\nid, length [m]\n"a,\n""b""", "2,5"\n', ","),
        ('id,length [m]\n2" x 4",2.5\n', ","),
    ],
)
def test_other_dialects(run, text, separator):
    assert run(text, "--outputs", "line", out=None).out.endswith((f"{separator}5.0\n", f"{separator}5,0\n"))


def test_typed_forms(rows):
    table = rows(
        "length;load [N/mm2];limit;grade;wet\n"
        "2,5\u00a0m;4 kN/m²;L/250;c24;ja\n250cm;4 kN/m^2;1:250;C24 ;WAAR\n2 500 mm;0,004;0,004;c18;nee\n",
        separator=";",
    )
    assert lines(table) == [10] * 3 and {row["sag [mm]"] for row in table} == {"10,0"}
    assert [float(row["unity.strength"].replace(",", ".")) for row in table] == [10 / 12, 10 / 12, 10 / 18]


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("3.430 mm,", "For a thousands separator, write 3430 mm"),
        ("3430,", "lies outside its range"),
        ("\u22123,", "'-3 m' lies outside"),
        (",200 kg/m2", "Did you mean kgf/m2?"),
        ("#DIV/0!,", "is not a number"),
        ("nan,", "is not a number"),
        ("3,43,", "With decimal commas, put semicolons"),
        ('"3,2', "a quote in this row is not closed"),
    ],
)
def test_a_bad_row_gets_its_message_and_the_rest_run(rows, cell, message):
    table = rows(f"id,length [m],load\na,1,\nb,{cell}\nc,2,\n")
    assert [(row["id"], row["verdict"]) for row in table] == [("a", "pass"), ("b", "error"), ("c", "pass")]
    assert message in table[1]["error"] and lines(table) == [2, "", 4]


def test_the_tally_says_what_could_mislead(run):
    status, out, _ = run("id;load [kN/m2]\na;1,250\nb;\nc;x\n", "--strict")
    assert status == 1 and "3 rows under ./demo: 2 pass, 1 error" in out and "Row 3: load: " in out
    assert "is read as 1.25 kN/m2, not as 1250 kN/m2 (row 1" in out
    assert "row 2 gives no input" in out and "not read as inputs: id" in out
    assert run("load [kN/m2]\n1\n", "--strict").status == 0


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", [], "is empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", [], "not a text file"),
        (b"PK\x03\x04 and no more", [], "as a workbook"),
        ("a,b\n1,2\n", [], "no column names an input"),
        ("length [m],laod [kN/m2]\n1,2\n", [], "Did you mean 'load'?"),
        ("length [m],Length [cm]\n1,2\n", [], "both give length"),
        ("length [m],norms\n1,en\n", [], "would have no effect"),
        ("length [m]\n1\n", ["--row", "2"], "counted from 1 to 1"),
        ("length [m]\n-1\n", ["--row", "1"], "row 1: length: "),
        ("length [m]\n1\n", ["--keep", "id"], "no column 'id'"),
    ],
)
def test_refusals(run, tmp_path, content, options, message):
    status, _, err = run(content, *options)
    assert status == 2 and message in err and not (tmp_path / "out.csv").exists()


def test_a_kept_column_is_no_input(rows):
    assert lines(rows("length [m],load\n1,heavy\n", "--keep", "load")) == [2]


def test_rows_keep_their_order_over_many_blocks(rows, run, monkeypatch):
    monkeypatch.setattr(csv_sheet, "_STRETCH", 30_000)
    monkeypatch.setattr(csv_sheet, "BLOCK_ROWS", 500)
    notes = ['"two\nlines"' if 900 < n < 1300 else "x" * 90 for n in range(2000)]
    text = "note,length [mm]\n" + "".join(f"{note},{n + 100}\n" for n, note in enumerate(notes))
    table = rows(text + "last,1,2\n", "--outputs", "line")
    assert lines(table) == pytest.approx([*((n + 100) / 500 for n in range(2000)), ""])
    record = json.loads(run(text, "--row", "1901", "--format", "json").out)
    assert record["inputs"]["length"] == "2000 mm" and record["results"]["line"]["value"] == 4


def test_several_stacks_give_a_row_under_each(rows, plank, tmp_path):
    pack, office = plank.parent / "demo", tmp_path / "office"
    write(office / "pack.yaml", "replace:\n  d.capacity: {value: 3 kN/m, reason: Doubt}")
    table = rows("id,length [m]\na,1\nb,2\n", "--norms", pack, "--norms", f"{pack},{office}")
    found = [(row["id"], row["norms"].endswith("office"), row["verdict"]) for row in table]
    assert found == [("a", False, "pass"), ("a", True, "pass"), ("b", False, "pass"), ("b", True, "fail")]


def test_results_can_be_run_again_and_own_columns_stay(rows, run):
    again = rows(run("length [m]\n1\n", out=None).out, "--set", "load=30 kN/m2", "--outputs", "line")
    assert again == [{"length [m]": "1", "verdict": "fail", "error": "", "line [kN/m]": "30.0"}]
    assert rows("length [m],verdict\n1,mine\n")[0]["input.verdict"] == "mine"


def test_an_interrupted_run_leaves_the_old_file(run, tmp_path, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    write(tmp_path / "out.csv", "good")
    monkeypatch.setattr(sheet_run.SheetRun, "_outputs", interrupt)
    assert run("length [m]\n1\n").status == 130
    assert (tmp_path / "out.csv").read_text() == "good"
    assert sorted(file.name for file in tmp_path.iterdir()) == ["out.csv", "rows.csv"]
    assert "would replace" in run("length [m]\n1\n", out="rows.csv").err


def test_a_long_run_in_a_terminal_shows_a_bar(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr(batch, "_PATIENCE", 0)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    with batch._progress_bar() as advance:
        advance(0.25)
        advance(0.25)
    assert "50%" in terminal.getvalue()


def test_a_workbook_is_read_as_it_is_shown(rows):
    def dress(sheet):
        sheet["C3"].number_format = "0%"
        sheet.merge_cells("B3:B4")

    table = [["Title"], ["id", "length [m]", "share [%]"], [1, 1.125, 0.5], [2, None, 25], [], [3, "#REF!"]]
    table += [[4, "=1+1"], [5, date(2025, 4, 3)], [6, None, None], [None, None, "=C3"]]
    found = rows(workbook(dress, notes=[["Read me"]], cases=table))
    assert lines(found) == [1.125, 0.5625, "", "", "", 6, ""]
    for at, cause in ((2, "#REF!"), (3, "not calculated"), (4, "a date"), (6, "not calculated")):
        assert cause in found[at]["error"]


def test_the_sheet_must_be_chosen_where_several_fit(rows, run):
    content = workbook(first=[["length [m]"], [1]], second=[["length [m]"], [2]])
    assert "several sheets: first, second" in run(content).err
    assert lines(rows(content, "--sheet", "Second")) == [4]


def test_a_written_workbook_holds_numbers_and_no_formulas(run, tmp_path):
    run("id;length [m]\n=1+1;2,5\n007;x\n", "--outputs", "unity.*", out="out.xlsx")
    _, first, second = openpyxl.load_workbook(tmp_path / "out.xlsx").active.rows
    unity = pytest.approx(5 / 18, rel=1e-15)
    assert [cell.value for cell in first] == ["pass", unity, "strength", "=1+1", 2.5, "pass", None, unity]
    assert first[3].data_type == "s" and [cell.value for cell in second[3:6]] == ["007", "x", "error"]

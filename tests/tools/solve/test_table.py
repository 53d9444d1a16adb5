import csv
import io
import json
import math

import pytest
from python_calamine import CalamineWorkbook

from support import EXAMPLES, cli, write

FLOOR = EXAMPLES / "joist-floor.yaml"
SMALL = ("--sections", "71x196,96x221", "--columns", "spacing=400,600 mm")
PACK = """
scope: d
evidence: primary
inputs:
  x: {unit: m, range: 1 <= x <= 20}
  size: {unit: m}
  factor: {}
tables:
  sizes: {keys: {name: word}, fields: {size: m}, rows: {small: [0.5], medium: [4], large: [6]}}
checks:
  reach: {require: 'x <= factor * (if x < 9 m then size else 2.5 * size)'}
  least: {require: 'x >= (if size > 5 m then 2 m else 0 m)'}
calculations:
  demo:
    checks: [reach, least]
    sizing: {sections: sizes, capacities: [x], columns: {factor: [1, 1.5]}}
"""


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    folder = tmp_path_factory.mktemp("table")
    write(folder / "demo" / "pack.yaml", PACK)
    return write(folder / "case.yaml", "calculation: demo\nnorms: ./demo\n")


def rows_of(*arguments):
    status, out, err = cli("table", *arguments, "--format", "csv")
    assert (status, err) == (0, "")
    return list(csv.DictReader(io.StringIO(out)))


def stiff_span(width, depth, spacing):
    """Where 1 kN deflects a C18 floor with 25 mm boards by 1 mm, rounded down. In metres."""
    spread = 0.37 + 0.8 * spacing - 5000e6 * 0.025**3 / 12 / 50000
    return math.floor(1000 * (48 * 9000e6 * width * depth**3 / 12 * 1e-6 / spread) ** (1 / 3)) / 1000


def test_each_cell_is_the_longest_span_under_each_stack():
    rows = rows_of(FLOOR, *SMALL, "--norms", "nl,en-338:2009", "--norms", "tgb-1955")
    assert [row["norms"] for row in rows] == ["nl,en-338:2009"] * 4 + ["tgb-1955"] * 4
    expected = [
        stiff_span(*size, spacing) for size in ((0.071, 0.196), (0.096, 0.221)) for spacing in (0.4, 0.6)
    ]
    assert [float(row["span [m]"]) for row in rows[:4]] == expected
    assert {row["governing"] for row in rows[:4]} == {"stiffness"}
    assert float(rows[5]["span [m]"]) == pytest.approx(3.60, abs=0.006)


def test_the_calculation_gives_the_rows_the_columns_and_the_input(case):
    rows = rows_of(case)
    assert [row["section"] for row in rows[::2]] == ["small", "medium", "large"]
    assert [row["factor"] for row in rows] == ["1.0", "1.5"] * 3
    assert [row["x [m]"] for row in rows] == ["", "", "10.0", "15.0", "15.0", "20.0"]
    assert rows[2]["gaps"] == "between 4 m and 9 m (reach)"
    assert rows[4]["gaps"] == "between 6 m and 9 m (reach); below 2 m (least)"
    assert rows[5]["gaps"] == "below 2 m (least)"


def test_text_marks_gaps_and_cells_without_a_solution(case):
    lines = [" ".join(line.split()) for line in cli("table", case).out.splitlines()]
    assert "small - reach - reach" in lines
    assert "large 15.00* reach 20.00* end of range" in lines
    assert "* medium, factor 1 does not pass between 4 m and 9 m (reach)." in lines


def test_a_setting_takes_the_place_of_the_usual_columns(case):
    assert [row["x [m]"] for row in rows_of(case, "--set", "factor=2")] == ["1.0", "20.0", "20.0"]


def test_json_gives_each_cell_with_its_inputs(case):
    cell = json.loads(cli("table", case, "--min", "x", "--format", "json").out)["tables"][0]["cells"][-1]
    assert cell["inputs"] == {"size": {"value": 6, "unit": "m"}, "factor": {"value": 1.5, "unit": ""}}
    assert (cell["solution"], cell["governing"]) == ({"x": {"value": 2, "unit": "m"}}, "least")


def test_files_hold_the_same_rows(case, tmp_path):
    for name in ("table.csv", "table.xlsx"):
        assert cli("table", case, "-o", tmp_path / name).status == 0
    assert (tmp_path / "table.csv").read_text(encoding="utf-8") == cli("table", case, "--format", "csv").out
    header, *rows = CalamineWorkbook.from_path(tmp_path / "table.xlsx").get_sheet_by_index(0).to_python()
    assert [row[header.index("x [m]")] for row in rows] == ["", "", 10, 15, 15, 20]


def test_a_section_that_does_not_fit_one_column_leaves_the_others():
    first, second = rows_of(FLOOR, "--sections", "71x196", "--columns", "spacing=60,600 mm")
    assert (first["span [m]"], first["governing"], second["span [m]"]) == ("", "limit of validity", "2.99")
    assert "The joists overlap" in first["remark"]


REFUSED = {
    "--columns spacing": "cannot read --columns",
    "--columns spacing=400,600": "has no unit",
    "--columns spacin=400mm": "Did you mean 'spacing'?",
    "--columns span=3m": "two parts to play",
    "--set strength_class=": "the input 'strength_class' is missing",
    "--sections 71x196 --columns spacing=60mm": "The joists overlap",
    "--sections absent.csv": "cannot read absent.csv",
    "-o table.docx": "End its name in one of: .csv, .xlsx, .pdf",
}


@pytest.mark.parametrize("options", REFUSED)
def test_bad_input_is_refused(options):
    outcome = cli("table", FLOOR, *options.split())
    assert outcome.status == 2
    assert REFUSED[options] in outcome.err

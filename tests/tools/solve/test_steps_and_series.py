"""Whole numbers, series of sections, positions that stand still, and tables as files."""

import openpyxl
import pytest

import normwerk
from support import EXAMPLES, cli, demo, refusal, write

BARS = """
scope: d
evidence: primary
tables:
  shipped:
    keys: {name: word}
    fields: {area: mm2}
    rows: {R10: 10, R20: 20, R40: 40, RX15: 15, RX30: 30}
  ours:
    keys: {name: word}
    fields: {area: mm2}
    rows: {thin: 19, thick: 50}
inputs:
  section: {choices_from: [shipped, ours]}
  length: {title: {en: Length, nl: Lengte}, unit: m, range: 0.1 m <= x <= 99 m}
  load: {title: {en: Load, nl: Last}, unit: N/m}
  note: {default: 1}
rules:
  area:
    unit: mm2
    formula: >
      if section == "thin" or section == "thick" then ours(section).area else shipped(section).area
checks:
  tension: {title: {en: Tension, nl: Trek}, require: load * length <= area * 1 N/mm2}
calculations:
  bar:
    checks: [tension]
    results: [area]
    not_checked: [{text: {en: fire, nl: brand}}]
    sizing: {series: R, minimise: area, capacities: [length], columns: {load: [1 N/m, 2 N/m]}}
"""


@pytest.fixture(scope="module")
def bar(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bars")
    write(folder / "bars" / "pack.yaml", BARS)
    return write(
        folder / "bar.yaml",
        "calculation: bar\nnorms: ./bars\ninputs: {section: R10, length: 9 m, load: 2 N/m}",
    )


@pytest.mark.parametrize(
    ("declared", "unit", "need", "least", "most"),
    [
        ("step: 1, range: 1 <= x <= 40", "", 6.2, "7", "12"),
        ("step: 1, range: 0 < x", "", 123456.5, "123457", "246913"),
        ("step: 1", "", 7, "7", "14"),
        ("step: 5 mm, unit: m, range: 0.001 m <= x <= 2 m", "m", 0.0312, "0.035 m", "0.06 m"),
    ],
)
def test_the_answer_is_a_whole_number_of_steps(tmp_path, declared, unit, need, least, most):
    body = f"""
    inputs: {{n: {{{declared}}}}}
    checks:
      enough: {{require: {need} {unit} <= n}}
      room: {{require: n <= 2 * {need} {unit}}}
    """
    calculation = demo(tmp_path, body, checks=["enough", "room"])
    assert normwerk.solve(calculation, min="n").inputs == {"n": least}
    assert normwerk.solve(calculation, max="n").inputs == {"n": most}


def test_a_value_between_steps_is_refused_also_in_a_batch(tmp_path):
    calculation = demo(tmp_path, "inputs: {n: {step: 1}}\nrules: {y: {formula: 2 * n}}", ["y"])
    assert "'2.5' is not a whole number" in refusal(calculation.run, n=2.5)
    for cells in ([2, 2.5, 3], ["2", "2,5", "3"]):
        assert list(calculation.batch({"n": cells})["verdict"]) == ["pass", "error", "pass"]


@pytest.mark.parametrize(
    ("sections", "lightest"),  # 18 mm2 is needed
    [(True, "R20"), ("rx", "RX30"), ("R,RX", "R20"), ("ours", "thin"), ("R 40,RX30", "RX30")],
)
def test_the_lightest_of_a_series(bar, sections, lightest):
    assert normwerk.solve(normwerk.load_case(bar), lightest=sections).inputs == {"section": lightest}


def test_series_in_files_and_mistakes(bar, tmp_path):
    calculation = normwerk.load_case(bar)
    for text in ("section\nR40\nRX30\n", "R40\nRX30\n"):
        assert normwerk.solve(calculation, lightest=write(tmp_path / "s.csv", text)).inputs == {
            "section": "RX30"
        }
    assert "there is no series, section or file 'RY'" in refusal(normwerk.solve, calculation, lightest="RY")


def test_a_table_is_a_grid_in_a_workbook_and_a_pdf(bar, tmp_path):
    assert cli("table", bar, "--sections", "RX", "-o", tmp_path / "t.xlsx", "--lang", "nl").status == 0
    rows = list(openpyxl.load_workbook(tmp_path / "t.xlsx").active.values)
    assert rows[1][0].startswith("Grootste lengte in m")
    assert [(row[0], row[1], row[3]) for row in rows[2:5]] == [
        ("Last", "1 N/m", "2 N/m"),
        ("RX15", 15, 7.5),
        ("RX30", 30, 15),
    ]
    assert rows[3][2].strip() == "Trek" and "Niet getoetst: brand" in [row[0] for row in rows]
    assert cli("table", bar, "-o", tmp_path / "t.pdf").status == 0
    assert (tmp_path / "t.pdf").read_bytes().startswith(b"%PDF")


def test_a_table_never_replaces_its_sections(bar, tmp_path):
    sections = write(tmp_path / "s.csv", "section\nR40\n")
    assert "would replace" in cli("table", bar, "--sections", sections, "-o", sections).err
    assert sections.read_text() == "section\nR40\n"


def test_a_position_that_stands_still_is_named(tmp_path):
    body = """
    inputs:
      span: {unit: m, range: 1 m <= x <= 9 m}
      loads: {type: list, fields: {at: {unit: m}, size: {unit: m}}}
    checks:
      moment: {require: loads.size * loads.at * (span - loads.at) / span <= 1.5 m2}
    """
    result = demo(tmp_path, body, checks=["moment"]).run(span="3 m", loads=[{"at": "2 m", "size": "1 m"}])
    solution = normwerk.solve(result, max="span")
    assert solution.inputs == {"span": "8 m"}
    assert "Positions were held as given: loads.1.at = 2 m. " in solution.record["reason"]
    assert "Positions" not in cli("solve", EXAMPLES / "joist-floor.yaml", "--max", "overspanning").out

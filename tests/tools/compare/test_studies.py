"""Comparisons over a range, a grid and a table, and the studies of the publications."""

import json
import zipfile
from functools import cache

import numpy as np
import polars as pl
import pytest
from pytest import approx

import normwerk
from shapley_reference import overlay, shapley
from support import EXAMPLES, cli, refusal, small_pack

FLOOR, STUDIES = EXAMPLES / "joist-floor.yaml", EXAMPLES / "studies"
BODY = """
inputs:
  x: {unit: m, range: 0 m < x <= 9 m, default: 2 m}
  kind: {type: choice, choices: [p, q], default: p}
  loads: {type: list, optional: true, fields: {F: {unit: m}}}
rules:
  a: {formula: 'if kind == "p" then 1 else 2'}
  b: {value: 6 m}
  y: {unit: m, formula: a * x + sum(loads.F over loads)}
checks:
  held: {clause: "4.1", require: y <= b}
"""


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    base = small_pack(tmp_path_factory.mktemp("study"), BODY, ["y"], ["held"])
    new = overlay(base, "new", {"a": 'if kind == "p" then 1.5 else 1', "b": "7 m"})
    case = normwerk.load("demo", base).run(loads=[{"F": "0 m"}, {"F": "0 m"}])
    return lambda over, **more: normwerk.compare(case, base, [base, new], over=over, **more)


def shares(x, kind="p", extra=0):
    def unity(new):
        a = {"p": (1, 1.5), "q": (2, 1)}[kind]["a" in new]
        return (a * x + extra) / (7 if "b" in new else 6)

    return shapley("ab", unity)


def by_rule(record, name):
    return {cause["rule"].partition(".")[2]: cause["contributions"] for cause in record["causes"][name]}


def test_a_range_gives_where_verdicts_change_and_the_causes_at_every_point(small):
    study = small("x=1..10 m", points=10)
    found = [(c["value"], c["unit"], c["from"], c["to"], c["governing"]) for c in study.verdict_changes]
    refused = (approx(9, abs=1e-3), "m", "fail", "error", None)
    first, second = ((approx(x, abs=1e-3), "m", "pass", "fail", "held") for x in (6, 7 / 1.5))
    assert found == [first, refused, second, refused]
    for rule, curve in by_rule(study.record, "held").items():
        assert curve == approx([shares(x)[rule] for x in range(1, 10)] + [None], abs=1e-12)
    assert (study.record["changed"], study.record["compared"]) == (2, 9)
    assert by_rule(study.explain("y").record, "y")["a"][:3] == approx([0.5, 1, 1.5])


def test_rows_may_differ_in_words_and_in_members_of_a_list(small):
    rows = {"x [m]": [5, 5, 3.2, 1], "kind": ["p", "q", "q", ""], "loads.2.F [m]": [0, 0.5, 0, 3]}
    record = small(rows).record
    expected = [shares(x, kind or "p", extra) for x, kind, extra in zip(*rows.values(), strict=True)]
    assert by_rule(record, "held") == {rule: approx([row[rule] for row in expected]) for rule in "ab"}
    shifts = [
        (s["from"], s["to"], s["points"], s["clause"], s["cause"]["rule"]) for s in record["changed_by"]
    ]
    assert shifts == [("fail", "pass", [1, 2], "4.1", "d.a"), ("pass", "fail", [0], "4.1", "d.a")]
    assert record["changed_share"] == 0.75


def test_two_ranges_give_a_map_with_the_curve_of_each_stack(small):
    study = small(["x=1..8 m", "loads.1.F=0..2 m"], points=3)
    found = [(change["at"], change["value"]) for change in study.verdict_changes]
    expected = [(at, 6 - at) for at in range(3)] + [(at, (7 - at) / 1.5) for at in range(3)]
    assert np.array(found) == approx(np.array(expected), abs=1e-3)
    assert "\n2  . # #\n1  . 1 #\n0  . . #\n" in str(study)


@pytest.mark.parametrize("second", ["nl-gen2", "tgb-1955"])
def test_each_point_is_the_single_comparison(second):
    floor = normwerk.load_case(FLOOR)
    record = normwerk.compare(floor, "nl", second, over="span=2 m..4000 mm", points=5).record
    single = normwerk.compare(floor.run(span="2.5 m"), "nl", second)
    assert [own["verdict"][1] for own in record["outcomes"]] == [run.verdict for run in single.runs]
    assert record["causes"]
    for name, causes in record["causes"].items():
        found = {c["rule"]: c["contributions"][1] for c in causes if c["contributions"][1]}
        assert found == approx({c["rule"]: c["contribution"] for c in single.causes.get(name, [])}, abs=1e-9)


def test_a_study_comes_as_json_workbook_and_report(tmp_path):
    command = "compare", FLOOR, "nl", "tgb-1955", "--over", "overspanning=2..6 m", "--points", "21"
    record = json.loads(cli(*command, "--format", "json", "-o", tmp_path / "s.xlsx").out)
    found = [(c["norms"], round(c["value"], 2), c["governing"]) for c in record["verdict_changes"]]
    assert found == [("nl", 2.99, "stiffness"), ("tgb-1955", 3.6, "bending")]
    assert "xl/charts/chart1.xml" in zipfile.ZipFile(tmp_path / "s.xlsx").namelist()
    assert cli(*command, "-o", tmp_path / "s.csv").status == 0
    assert pl.read_csv(tmp_path / "s.csv")["nl: unity"].to_list() == approx(record["outcomes"][0]["unity"])
    assert cli(*command, "-o", tmp_path / "s.html", "--lang", "nl").status == 0
    page = (tmp_path / "s.html").read_text(encoding="utf-8")
    assert 'aria-label="Maatgevende unity check"' in page and "3,595" in page and "Belastingfactor" in page


@pytest.mark.parametrize(
    ("over", "message"),
    [
        ("x=3..2 m", "does not run from a lower to a higher value"),
        ("x=2 kN..3 m", "does not run from a lower to a higher value"),
        ("x=2..3", "the column x has no unit"),
        ("x=2..3 kN", "cannot be in 'kN'"),
        ("x=2", "neither a range nor a spreadsheet"),
        ("height=2..3 m", "'height' is not an input"),
        ("x=10..12 m", "x"),
        (["x=1..2 m"] * 3, "one range, two ranges or one spreadsheet"),
        ("absent.csv", "cannot read"),
        ({"x [m]": [1, 2], "kind": ["p"]}, "columns of one length"),
        ({"x [m]": []}, "no rows"),
        ({"name": ["a"]}, "no column names an input"),
    ],
)
def test_bad_points_are_refused(small, over, message):
    assert message in refusal(small, over)


def test_the_wind_articles_second_building_changes_verdict():
    case, rows = (STUDIES / f"wind-buildings.{suffix}" for suffix in ("yaml", "csv"))
    record = json.loads(cli("compare", case, "nl", "nl-gen2", "--over", rows, "--format", "json").out)
    now, draft = record["outcomes"]
    # The article prints no results. These come from a separate calculation of its formulas, for x.
    assert now["c_s_c_d"][::2] == approx([0.904, 1.069, 0.875], abs=5e-4)
    assert draft["c_s_c_d"][::2] == approx([0.880, 1.058, 0.837], abs=5e-4)
    assert now["a_peak [m/s**2]"][::2] == approx([0.0388, 0.0792, 0.0509], abs=5e-5)
    assert draft["a_peak [m/s**2]"][::2] == approx([0.0362, 0.0747, 0.0482], abs=5e-5)
    (shift,) = record["changed_by"]
    assert [record["points"]["building"][row] for row in shift["points"]] == ["2x", "2y"]
    assert (shift["from"], shift["to"], shift["check"]) == ("fail", "pass", "comfort")


@pytest.mark.parametrize(
    ("table", "margins"),
    [
        ("table-1", {"omega_spring": 0.0005}),
        ("table-3", {"lambda_tgb": 0.015, "q_w_tgb": 1.5}),  # the paper read these from a chart
        ("tables-5-6", {"lambda_max": 0.01, "q_g": 1.5, "phi_actual": 0.01}),  # it rounds its steps
    ],
)
def test_the_tgb_papers_tables(table, margins, tmp_path):
    out = tmp_path / "out.csv"
    assert cli("batch", STUDIES / "tgb-tables.yaml", STUDIES / f"tgb-{table}.csv", "-o", out).status == 0
    found = pl.read_csv(out).rename(lambda header: header.partition(" [")[0])
    for name, margin in margins.items():
        assert found[name].to_list() == approx(found[f"printed {name}"].to_list(), abs=margin)


@cache
def permitted_spans(rhythmic):
    floor = normwerk.load_case(STUDIES / "tgb-spans.yaml").run(rhythmic=rhythmic, dead_load="80 kgf/m2")
    over = ["span=0.7..8 m", "depth=60..300 mm"]
    return normwerk.compare(floor, "tgb-1955", "tgb-proposal", over=over, points=13).verdict_changes


@pytest.mark.parametrize(("rhythmic", "p", "most"), [(False, 200, 1.3), (True, 500, 0.6)])
def test_the_tgb_papers_curves_of_permitted_span(rhythmic, p, most):
    """Its equations 3, 4, 12, 28, 19a and 20a, solved for the span in kgf and cm."""
    q, p, changes = (80 + p) * 60 / 1e4, p * 60 / 1e4, permitted_spans(rhythmic)
    assert len(changes) == 26
    for change in changes:
        h = change["at"] / 10
        stiffness = 384 / 5 * 1e5 * 7.5 * h**3 / 12
        spans = {"bending": (8 * 70 * 7.5 * h**2 / 6 / q) ** 0.5}
        if change["norms"] == "tgb-proposal":
            spans["deflection_total"] = (stiffness / 350 / q) ** (1 / 3)
            spans["vibration"] = (stiffness * most / q) ** (1 / 4)
        else:
            by_ratio = (stiffness / (800 if rhythmic else 500) / p) ** (1 / 3)
            spans["deflection_imposed"] = by_ratio if rhythmic else max(by_ratio, 525)
        governing = min(spans, key=spans.get)
        assert (change["value"], change["governing"]) == (approx(spans[governing] / 100, abs=1e-3), governing)


def test_table_2_says_which_limit_governs():
    """It gives 4.50 m, rounded down from 350 x 1.3 cm, as the span from which vibration governs."""
    for change in (c for c in permitted_spans(False) if c["norms"] == "tgb-proposal"):
        assert change["governing"] == ("deflection_total" if change["value"] <= 4.55 else "vibration")

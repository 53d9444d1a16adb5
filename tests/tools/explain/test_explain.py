"""`explain` on a record, and its graphs, closed formulas and sensitivities against independent numbers."""

import json
import math
import re
import shutil

import pytest

import normwerk
from normwerk.language.formula import tree
from normwerk.language.formula.parser import parse_formula
from normwerk.language.units.unit import parse_unit
from normwerk.tools.explain.terms import compute
from shelf import FOLDER, RECORD, reference, shelf
from support import CASES, cli, demo, loaded, refusal


@pytest.fixture
def alone(tmp_path, monkeypatch):
    """The stored record, without its packs."""
    monkeypatch.chdir(tmp_path)
    return shutil.copy(RECORD, tmp_path)


def formula(source, name, **options):
    return normwerk.explain(source, name, view="formula", **options).record


def slopes(source, name):
    return {row["input"]: row for row in normwerk.explain(source, name, view="sensitivity").record["inputs"]}


def evaluated(content, **changed):
    """The printed formula, read back and computed with some of its symbols changed (in SI)."""
    values = {s["symbol"]: s["value"] * parse_unit(s["unit"]).factor for s in content["symbols"]}
    assert changed.keys() <= values.keys()
    values |= changed
    parts = {part["symbol"]: part["formula"] for part in content["parts"]}

    def bound(expr):
        if not isinstance(expr, tree.Name):
            return expr.map(bound)
        if expr.text not in values:
            values[expr.text] = compute(bound(parse_formula(parts[expr.text])), values)
        return tree.Name(expr.text, expr.text)

    return compute(bound(parse_formula(content["formula"])), values) / parse_unit(content["unit"]).factor


@pytest.mark.parametrize("form", ["text", "json", "dot", "mermaid"])
def test_a_record_alone_is_explained_as_its_case_is(alone, form):
    status, out, _ = cli("explain", alone, "strength", "--format", form)
    assert status == 0
    again = cli("explain", FOLDER / "case.yaml", "strength", "--format", form).out
    # The stored record is of an earlier release, whose search for a maximum differs in the last digits.
    stored, fresh = (
        re.sub(r"\d+\.\d{9,}", lambda n: str(round(float(n[0]), 8)), text) for text in (out, again)
    )
    assert stored == fresh


def test_both_graphs_hold_what_the_value_rests_on():
    explanation = normwerk.explain(RECORD, "I")
    for text, node in (
        (explanation.to_dot(), r'(n\d+) \[.*"(\S+) ='),
        (explanation.to_mermaid(), r'(n\d+)\W+"(\S+) ='),
    ):
        names = dict(re.findall(node, text))
        edges = {(names[a], names[b]) for a, b in re.findall(r"(n\d+) -+> (n\d+)", text)}
        assert edges == {("shelf.breadth", "shelf.I"), ("shelf.thickness", "shelf.I")}
    assert len(normwerk.explain(RECORD, "sagging", depth=0).record["values"]) == 3


def test_a_user_s_text_stays_text_in_a_graph():
    explanation = normwerk.explain(shelf().run(things=[{"name": 'a"]; <b>\\', "weight": "1 N"}]), "W")
    for line in explanation.to_dot().splitlines():
        assert re.sub(r"\\.", "", line).count('"') == 2 * ("label=" in line)
    assert "at a#34;#93;#59; #60;b#62;#92;<br>" in explanation.to_mermaid()


def test_a_closed_formula_holds_at_other_inputs():
    content = formula(RECORD, "sagging")
    other = {"length": 0.9, "thickness": 0.03, "humidity": 0.7}
    expected = reference(**other, modulus=7e9, weight=3 * 8 + 40)["sagging"]
    assert evaluated(content, **other, E=7e9, things_books_count=3) == pytest.approx(expected, rel=1e-9)
    assert {"rule": "shelf.sag", "text": "humidity lies from 40 % to 80 %"} in content["conditions"]


def test_a_closed_formula_names_its_branches_and_what_was_found_numerically():
    content = formula(RECORD, "strength")
    assert evaluated(content, thickness=0.015) == pytest.approx(reference(thickness=0.015)["strength"])
    assert {"it is taken at moving", "thickness < 20 mm is true"} <= {
        c["text"] for c in content["conditions"]
    }
    place = next(symbol for symbol in content["symbols"] if symbol["symbol"] == "x")
    assert place["value"] == pytest.approx(0.6)
    assert "found numerically" in place["origin"]


def test_a_closed_formula_to_a_depth_and_under_a_variant():
    assert formula(RECORD, "sagging", depth=0)["formula"] == "200 * sag / length"
    assert formula(RECORD, "length")["formula"] == "length"
    expected = reference(length=1, humidity=0.9)["sag"]
    assert evaluated(formula(RECORD, "sag_damp"), length=1) == pytest.approx(expected)


def test_without_the_packs_a_formula_goes_as_far_as_the_record_does(alone):
    content = formula(alone, "I")
    assert content["formula"] == "breadth * thickness^3 / 12"
    assert "pack missing: ./shelves" in content["not_replayed"]
    content = formula(alone, "sagging")
    assert [(s["symbol"], s["origin"]) for s in content["symbols"]] == [
        ("length", "given"),
        ("sag", "as recorded"),
    ]
    assert "pack missing: ./shelves" in refusal(slopes, alone, "sagging")
    assert "not_replayed" not in formula(alone, "sagging", norms=[FOLDER / "shelves", FOLDER / "workshop"])


def test_an_edited_record_gets_no_sensitivity(monkeypatch):
    monkeypatch.chdir(FOLDER)
    record = json.loads(RECORD.read_text(encoding="utf-8"))
    record["checks"]["sagging"]["unity"] = 0.9
    assert "edited: checks.sagging.unity" in refusal(slopes, record, "sagging")


def test_names_that_sympy_has_taken_and_tables_on_logarithms(tmp_path):
    body = """
    inputs: {E: {}, I: {}, N: {}, gamma: {}}
    tables:
      t: {keys: {a: log, b: linear}, columns: [0, 10], log_values: true, rows: {1: [2, 4], 100: [20, 40]}}
    rules:
      y: {formula: "-(E - I)^2 * t(N, gamma) / (E - (I - N)) + abs(I - E)"}
      step: {formula: "if E < 3 then E else 2 * E"}
    """
    result = demo(tmp_path, body, ["y", "step"]).run(E=3, I=1, N=10, gamma=5)
    expected = -(3.5**2) * 2 * math.sqrt(49) * 2**0.2 / (4 - (0.5 - 49)) + 3.5
    assert evaluated(formula(result, "y"), E=4, I=0.5, N=49, gamma=2) == pytest.approx(expected, rel=1e-8)
    jump = slopes(result, "step")["E"]
    assert (jump["shape"], jump["derivative"], jump["below"]["jump"]) == ("jump", None, -3)
    assert jump["above"]["derivative"] == 2


def test_the_frequency_of_a_joist_floor_in_closed_form_and_its_elasticities():
    result = normwerk.load_case(CASES / "joist-sheet.yaml").run(layers=[], dead_load="0.5 kN/m2")
    weight = 500 + 5500 * 0.071 * 0.22 / 0.4
    expected = math.pi / (2 * 4**2) * math.sqrt(9e9 * 0.071 * 0.22**3 / 12 / 0.4 / (weight / 10))
    assert evaluated(formula(result, "f_1"), span=4, depth=0.22, spacing=0.4) == pytest.approx(expected)
    rows, own = slopes(result, "f_1"), 5500 * 0.071 * 0.196 / 0.6
    assert next(iter(rows)) == "span"
    assert rows["span"]["elasticity"] == pytest.approx(-2, rel=1e-5)
    assert rows["depth"]["elasticity"] == pytest.approx(1.5 - 0.5 * own / (500 + own), rel=1e-5)


def test_the_closed_formula_of_a_beam_s_moment_holds_at_another_place_and_load():
    loads = [{"action": "dead", "q": "2 kN/m"}, {"action": "dead", "F": "3 kN", "at": "1 m"}]
    inputs = {"span": "4 m", "width": "71 mm", "depth": "221 mm", "strength_class": "C24", "unit_weight": 0}
    result = loaded("timber-beam", "nl").run(
        **inputs, actions=[{"name": "dead", "kind": "permanent"}], loads=loads
    )
    expected = 1.35 * (5 * 2.5 * (4 - 2.5) / 2 + 3 * 1 * (4 - 2.5) / 4)
    assert evaluated(formula(result, "M_Ed"), x=2.5, loads_1_q=5000) == pytest.approx(expected)


def test_sensitivities_equal_the_derivatives_by_hand():
    rows, sag = slopes(RECORD, "sag"), reference()["sag"]
    expected = {
        "length": 3 * sag / 1.2,
        "thickness": -3 * sag / 18,
        "breadth": -sag / 250,
        "E": -sag / 8000,
        "humidity": sag / 2 * 2 / 40,
        "things.books.weight": sag * 25 / 240,
        "things.books.count": sag * 8 / 240,
        "things.clock.weight": sag / 240,
    }
    assert {name: row["derivative"] for name, row in rows.items()} == pytest.approx(expected, rel=1e-5)
    assert slopes(RECORD, "strength")["thickness"]["elasticity"] == pytest.approx(-1.8, rel=1e-5)


def test_a_kink_and_the_end_of_a_range_are_given_per_side():
    rows = slopes(shelf().run(humidity="80 %", length="5 m"), "sag")
    slope = reference(length=5, humidity=0.8)["sag"] / 3.5 * 2 / 40
    assert (rows["humidity"]["shape"], rows["humidity"]["above"]["derivative"]) == ("kink", 0)
    assert rows["humidity"]["below"]["derivative"] == pytest.approx(slope, rel=1e-5)
    assert (rows["length"]["shape"], rows["length"]["above"]["derivative"]) == ("edge", None)
    assert rows["length"]["below"]["elasticity"] == pytest.approx(3, rel=1e-5)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["saging"], "sagging"),
        (["pegs", "--formula"], "no number in this case"),
        (["board", "--sensitivity"], "no number in this case"),
        (["sag", "--set", "length=1 m"], "inputs cannot be changed"),
        (["sag", "--norms", "en"], "under its own norms"),
        (["sag", "--formula", "--format", "dot"], "only a derivation can be drawn"),
        (["sag", "--sensitivity", "--depth", "1"], "has no depth"),
        (["sag", "--depth", "-1"], "whole number from 0"),
    ],
    ids=range(8),
)
def test_what_cannot_be_explained_is_refused(arguments, message):
    status, _, err = cli("explain", RECORD, *arguments)
    assert status == 2
    assert message in err

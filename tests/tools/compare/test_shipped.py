"""Comparisons of the shipped norms, from the command line and from Python."""

import json
import math
import re

import pytest

import normwerk
from norms.wind_reference import DUTCH_II_OPEN, chi, peak_factor, wind
from shapley_reference import contributions, shapley
from support import EXAMPLES, cli, refusal, write

FLOOR, TOWER = EXAMPLES / "joist-floor.yaml", EXAMPLES / "tower.yaml"


def record_of(*arguments):
    status, out, err = cli("compare", *arguments, "--format", "json")
    assert (status, err) == (0, "")
    return json.loads(out)


def structural_factor(draft):
    """The tower's c_s c_d by annex C, with the clauses named in `draft` taken from the 2023 draft."""
    h, b, n, z_s = 140, 35, 46 / 140, 84
    v, i = (wind(DUTCH_II_OPEN, z_s)[name] for name in ("v_m", "I_v"))
    scale = 300 * (z_s / (300 if "z_t" in draft else 200)) ** (0.67 + 0.05 * math.log(0.2))
    b2 = 1 / (1 + 1.5 * math.hypot(b / scale, h / scale, b * h / scale**2))
    b2 = chi(3 * b / scale) * chi(3 * h / scale) if "B2" in draft else b2
    y, z = 11.5 * b * n / v / 2, 11.5 * h * n / v * 3 / 8
    size = 1 / (1 + math.hypot(y, z, 2 * y * z / math.pi))
    size = chi(8.6 * b * n / v) * chi(8.6 * h * n / v) if "K_s" in draft else size
    f, delta = n * scale / v, 0.1 + 1.54 * 1.25 * b * v / (2 * n * 420_000)
    r2 = math.pi**2 / (2 * delta) * 6.8 * f / (1 + 10.2 * f) ** (5 / 3) * size
    peak = peak_factor(n * math.sqrt(r2 / (b2 + r2)), 0.6, 3) * math.sqrt(b2 + r2)
    if "c_s_c_d_0" in draft:
        peak = math.sqrt(3.5**2 * b2 + peak_factor(n, 0.5772, 2.8) ** 2 * r2)
    return (1 + 2 * i * peak) / (1 + 7 * i)


def test_the_towers_step_to_the_draft_is_explained():
    comparison = normwerk.compare(normwerk.load_case(TOWER), "nl", "nl-gen2")
    assert [round(run["c_s_c_d"], 3) for run in comparison.runs] == [0.931, 0.910]
    expected = shapley(["z_t", "B2", "K_s", "c_s_c_d_0"], structural_factor)
    assert contributions(comparison, "c_s_c_d") == pytest.approx(expected, rel=0, abs=1e-9)
    assert comparison.record == record_of(TOWER, "nl", "nl-gen2") == json.loads(comparison.to_json())
    assert f"{comparison}\n" == cli("compare", TOWER, "nl", "nl-gen2").out


@pytest.mark.parametrize(
    ("case", "first", "second"),
    [
        (TOWER, "nl", "en"),
        (FLOOR, "nl", "en"),
        (FLOOR, "nl-gen2", "nl"),
        (FLOOR, "nl", "tgb-1955"),
        (EXAMPLES / "column.yaml", "nl", "en"),
    ],
)
def test_every_number_that_differs_has_causes_that_add_up(case, first, second):
    comparison = normwerk.compare(normwerk.load_case(case), first, second)
    a, b = comparison.runs
    pairs = {name: (a.checks[name].unity, b.checks[name].unity) for name in a.checks.keys() & b.checks.keys()}
    pairs |= {name: (a[name], b[name]) for name in a.keys() & b.keys()}
    steps = {}
    for name, (start, end) in pairs.items():
        if start is not None and end is not None and not isinstance(start, str):
            steps[name] = (end.to(start.units) - start).magnitude if hasattr(start, "units") else end - start
    sums = {name: sum(contributions(comparison, name).values()) for name in steps}
    assert any(steps.values())
    assert sums == pytest.approx(steps, rel=0, abs=1e-9)


def test_the_crack_factor_is_a_cause_of_shear_alone():
    comparison = normwerk.compare(normwerk.load_case(FLOOR), "nl", "en")
    reached = {name for name in comparison.causes if "k_cr" in contributions(comparison, name)}
    assert reached == {"shear", "tau_d"}


def test_an_input_that_the_case_gives_per_stack_is_named():
    text = cli("compare", TOWER, "nl", "en", "--explain", "q_p").out
    assert "was  given by the case: onbebouwd" in text and "now  given by the case: III" in text


def test_tgb_against_the_eurocode_is_lined_up_by_concern():
    record = record_of(FLOOR, "nl", "tgb-1955")
    assert record["concerns"]["vibration"] == [["frequency", "stiffness", "velocity"], []]
    spans, loads = record["capacities"]["span"], record["capacities"]["imposed_load"]
    assert [span["governing"] for span in spans] == ["stiffness", "bending"]
    assert [span["value"] for span in spans] == pytest.approx([2.99, 3.60], abs=0.0051)
    assert (loads[0]["value"], loads[0]["governing"]) == (None, "stiffness")
    # 70 kgf/cm2 on the section, less the sheet's dead load and the partitions.
    allowed = 8 * 70 * 9.80665e4 * 0.071 * 0.196**2 / 6 / (0.6 * 3.43**2) / 1000 - 0.4581 - 0.8
    assert loads[1]["value"] == pytest.approx(allowed, abs=0.001)


def test_a_capacity_that_needs_another_input_is_unknown_and_a_gap_is_told(tmp_path):
    base = """
    scope: d
    inputs: {x: {unit: m, range: 1 m <= x <= 10 m, default: 2 m}}
    calculations: {demo: {sizing: {capacities: [x]}}}
    """
    gapped = """
    scope: a
    checks: {wavy: {concern: strength, require: "(if 3 m < d.x < 4 m then 9 m else d.x) <= 8 m"}}
    covers: {demo: {checks: [wavy]}}
    """
    needy = """
    scope: b
    inputs: {extra: {unit: m}}
    checks: {long: {concern: stability, require: "d.x <= (if d.x < 5 m then 6 m else extra)"}}
    covers: {demo: {checks: [long]}}
    """
    base, gapped, needy = (
        write(tmp_path / name / "pack.yaml", text).parent
        for name, text in (("base", base), ("gapped", gapped), ("needy", needy))
    )
    comparison = normwerk.compare(normwerk.load("demo", [base, gapped]), [base, gapped], [base, needy])
    normwerk.report(comparison, tmp_path / "report.html")
    assert re.search(r"<td[^>]*>unknown", (tmp_path / "report.html").read_text(encoding="utf-8"))
    text = " ".join(str(comparison).split())
    assert "x 8 m (wavy) unknown" in text
    assert "it does not pass between 3 m and 4 m (wavy)" in text
    assert "the input 'extra' is missing" in text


def test_further_stacks_stand_beside_the_first_two():
    record = record_of(FLOOR, "nl", "nl", "en")
    assert [run["norms"] for run in record["runs"]] == [["nl"], ["nl"], ["en"]]
    assert record["causes"] == record["differences"] == {}
    text = cli("compare", FLOOR, "nl", "nl", "en").out
    assert "No check or result differs between nl and nl." in text and "\nM_Ed " in text


def test_what_weakens_a_verdict_is_said_under_its_stack():
    text = cli("compare", FLOOR, "nl", "nl-gen2").out.partition("Under nl-gen2:\n")[2]
    assert re.search(r"Inconclusive \(frequency, stiffness.*\): No required_level was given", text)
    assert "These checks still follow en-1995-1-1:2004" in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nl"], "error: there is nothing to compare with"),
        (["nl", "nl-gen3"], "error: under nl-gen3: unknown norms 'nl-gen3'"),
        (["nl", "nl-gen2", "--explain", "cscd"], "Did you mean 'c_s_c_d'?"),
        (["nl", "nl-gen2", "--explain", "c_s", "--format", "json"], "error: --explain gives text only"),
        (["nl", "nl-gen2", "--set", "height=300 m"], "error: EN 1991-1-4 covers heights up to 200 m"),
        (["nl", "en", "--set", "terrain=bebouwd"], "error: under en: terrain: 'bebouwd' is not one of"),
    ],
)
def test_bad_input_is_refused(arguments, message):
    status, out, err = cli("compare", TOWER, *arguments)
    assert (status, out) == (2, "") and err.count(message) == 1


def test_bad_arguments_in_python_are_refused():
    assert "takes a result or a calculation" in refusal(normwerk.compare, str(TOWER), "nl", "en")
    assert "two or more stacks" in refusal(normwerk.compare, normwerk.load_case(TOWER), "nl")

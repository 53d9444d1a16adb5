import json
import math

import pytest

import normwerk
from support import EXAMPLES, cli, demo, refusal

FLOOR = EXAMPLES / "joist-floor.yaml"


def one_check(folder, check, spec="{unit: m, range: 1 <= x <= 10}", further=""):
    return demo(folder, f"inputs:\n  x: {spec}\n  {further}\nchecks:\n  c: {{{check}}}", (), ["c"])


def solved(*arguments):
    status, out, err = cli("solve", *arguments, "--format", "json")
    assert (status, err) == (0, "")
    return json.loads(out)


def test_the_longest_span_is_where_the_floor_deflects_1_mm_under_1_kn():
    spread = 0.37 + 0.8 * 0.6 - 5000e6 * 0.025**3 / 12 / 50000
    exact = (48 * 9000e6 * 0.071 * 0.196**3 / 12 * 1e-6 / spread) ** (1 / 3)
    record = solved(FLOOR, "--max", "span")
    assert record["solution"] == {"span": {"value": math.floor(exact * 1000) / 1000, "unit": "m"}}
    assert (record["verdict"], record["governing"], record["gaps"]) == ("pass", "stiffness", [])
    alone = json.loads(cli("run", FLOOR, "--set", "span=2.99 m", "--format", "json").out)
    assert alone.pop("seal").items() < record["seal"].items()  # the answer is sealed too
    assert alone.items() <= record.items()


def test_a_given_input_that_would_follow_the_unknown_is_named():
    column, lengths = EXAMPLES / "column.yaml", ["--set", "buckling_length_z=3 m"]
    assert "Held as given: buckling_length_z." in solved(column, "--max", "length", *lengths)["reason"]
    assert "Held as given: buckling_length_z." in cli("table", column, "--sections", "140x200", *lengths).out
    assert "Held" not in solved(column, "--min", "depth", *lengths)["reason"]
    charted = ["--norms", "nl,hivoss:2008", "--set", "os_rms_90=2"]
    assert "Held as given: os_rms_90." in solved(FLOOR, "--lightest", *charted)["reason"]


def test_the_1955_rules_allow_a_longer_span():
    record = solved(FLOOR, "--max", "span", "--norms", "tgb-1955", "--set", "span=")
    assert record["solution"]["span"]["value"] == pytest.approx(3.60, abs=0.006)


def test_the_answer_is_rounded_to_the_side_that_passes(tmp_path):
    largest = {"x <= 3 m": "3 m", "x < 3 m": "2.999 m", "x^2 <= 8 m2": "2.828 m"}
    smallest = {"x >= 3 m": "3 m", "x > 3 m": "3.001 m", "x^2 >= 8 m2": "2.829 m"}
    for goal, answers in (("max", largest), ("min", smallest)):
        for check, answer in answers.items():
            assert normwerk.solve(one_check(tmp_path, f"require: {check}"), **{goal: "x"}).inputs == {
                "x": answer
            }


def test_a_window_between_two_checks_is_found_however_few_digits_miss_it(tmp_path):
    body = (
        "inputs:\n  x: {range: 1 <= x <= 9}\nchecks:\n  a: {require: x^2 >= 8}\n  b: {require: x^2 <= 8.0001}"
    )
    solution = normwerk.solve(demo(tmp_path, body, (), "ab"), max="x")
    assert (solution.inputs, solution.governing) == ({"x": "2.82844"}, "b")


def test_a_dip_between_two_points_of_the_scan_is_found(tmp_path):
    calculation = one_check(tmp_path, "require: 0.9999 + abs(x^2 / (8 m2) - 1) <= 1")
    found = normwerk.solve(calculation, max="x").record["solution"]["x"]["value"]
    assert math.sqrt(8 * 0.9999) <= found <= math.sqrt(8 * 1.0001)


def test_a_check_that_starts_at_a_span_stops_just_short_of_it():
    # Art. 38 applies from 5.25 m. This floor is strong enough there, but not stiff enough.
    section = ("--set", "depth=246 mm", "--set", "spacing=400 mm")
    record = solved(FLOOR, "--max", "span", "--norms", "tgb-1955", *section)
    assert (record["solution"]["span"]["value"], record["governing"]) == (5.249, "deflection_imposed")


@pytest.mark.parametrize(
    ("spec", "check", "goal", "answer"),
    [
        ("{unit: kN}", "require: x <= 123456 kN", "max", "123400 kN"),
        ("{unit: kN}", "require: x <= 1.2345 kN", "max", "1.2340 kN"),  # 1.234 could be read as 1234
        ("{unit: kN}", "require: abs(x) <= 0.012345 N", "min", "-0.00001234 kN"),
        ("{unit: kN, range: x > 0}", "require: 1 kN / x <= 4", "min", "0.25 kN"),
        ("{unit: kN, range: -5 <= x <= 5}", "require: 1 kN + x <= 1 kN", "max", "0 kN"),
        ("{unit: '%', range: 0 < x < 10}", "require: x <= 1", "max", "9.999 %"),
        ("{type: fraction, range: 0 < x < 1}", "require: 1 / 300 <= x", "min", "0.003334"),
        ("{unit: m, words: [none], default: none}", "require: x <= 2 m", "max", "2 m"),
    ],
)
def test_any_kind_of_number_can_be_solved_for(tmp_path, spec, check, goal, answer):
    assert normwerk.solve(one_check(tmp_path, check, spec), **{goal: "x"}).inputs == {"x": answer}


def test_a_members_field_is_varied_alone(tmp_path):
    body = """
    inputs:
      parts: {type: list, fields: {size: {unit: m, words: [none]}}}
    checks:
      c: {require: 'sum((if parts.size == "none" then 1 m else parts.size) over parts) <= 10 m'}
    """
    result = demo(tmp_path, body, (), "c").run(parts=[{"size": "none"}, {"size": "1 m"}, {"size": "2 m"}])
    assert normwerk.solve(result, max="parts.2.size").inputs == {"parts.2.size": "7 m"}


def test_the_end_of_the_range_and_a_limit_of_validity_are_named(tmp_path):
    calculation = one_check(tmp_path, "require: x <= 50 m, valid: [{require: x <= 7 m, because: Too long}]")
    largest, smallest = normwerk.solve(calculation, max="x"), normwerk.solve(calculation, min="x")
    assert (largest.inputs, largest.governing) == ({"x": "7 m"}, "limit of validity")
    assert "Too long" in str(largest)
    assert (smallest.inputs, smallest.governing) == ({"x": "1 m"}, "end of range")


def test_a_gap_is_printed_with_its_check(tmp_path):
    calculation = one_check(tmp_path, "require: x <= (if x < 5 m then 4 m else 6 m)")
    assert "Gaps: it does not pass between 4 m and 5 m (c)." in str(normwerk.solve(calculation, max="x"))


def test_no_solution_names_the_check_and_what_would_help():
    arguments = "solve", FLOOR, "--max", "span", "--set", "bearing_length="
    status, out, _ = cli(*arguments)
    text = " ".join(out.split())
    assert status == 0
    assert "No solution" in text
    assert "is inconclusive: No bearing length was given" in text
    assert "Add the input bearing_length" in text
    assert cli(*arguments, "--strict").status == 1
    record = solved(*arguments[1:])
    assert (record["solution"], record["governing"], record["verdict"]) == (None, "bearing", "incomplete")


def test_a_check_that_the_input_cannot_cure_is_in_the_way():
    record = solved(FLOOR, "--max", "imposed_load")
    assert (record["solution"], record["governing"], record["verdict"]) == (None, "stiffness", "fail")


def test_an_input_that_only_larger_values_need_is_asked_for(tmp_path):
    calculation = one_check(tmp_path, "require: x <= (if x < 5 m then 6 m else y)", further="y: {unit: m}")
    assert "to try a larger x, the input 'y' is missing" in refusal(normwerk.solve, calculation, max="x")
    assert normwerk.solve(calculation.run(x="2 m", y="8 m"), max="x").inputs == {"x": "8 m"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--max", "spam"], "Did you mean 'span'?"),
        (["--max", "strength_class"], "is not a number"),
        (["--max", "layers"], "layers.1.thickness"),
        (["--max", "layers.9.thickness"], "no single member '9'"),
        (["--max", "span", "--set", "width="], "the input 'width' is missing"),
        (["--max", "span", "--set", "width=71"], "has no unit"),
        (["--max", "span", "--set", "spacing=60 mm"], "The joists overlap"),
        (["--max", "span", "--sections", "46x146"], "goes with --lightest"),
        ([], "one of the arguments"),
    ],
)
def test_bad_input_is_an_error_and_never_no_solution(arguments, message):
    status, out, err = cli("solve", FLOOR, *arguments)
    assert (status, out) == (2, "")
    assert message in err


def test_python_takes_one_goal(tmp_path):
    calculation = one_check(tmp_path, "require: x <= 3 m")
    assert "one goal" in refusal(normwerk.solve, calculation)
    assert "one goal" in refusal(normwerk.solve, calculation, max="x", min="x")
    assert "what makes a section light" in refusal(normwerk.solve, calculation, lightest=True)

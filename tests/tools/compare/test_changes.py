"""Each kind of change that a pack can make, with its causes worked out by hand."""

import pytest

import normwerk
from shapley_reference import compared, contributions, overlay, shapley
from support import small_pack


def assert_causes(comparison, name, expected):
    assert contributions(comparison, name) == pytest.approx(expected, rel=0, abs=1e-9)


def test_tables_functions_defaults_and_checks_are_causes(tmp_path):
    body = """
    inputs:
      load: {unit: kN, default: 2 kN}
      kind: {type: choice, choices: [a, b], default: a}
    tables:
      factor: {keys: {kind: word}, rows: {a: 1.5, b: 3}}
    functions:
      grown: {parameters: [x], formula: x^2}
    checks:
      strength: {require: grown(factor(kind)) * load <= 10 kN}
    """
    replace = {
        "load": {"default": "3 kN"},
        "factor": {"change_rows": {"a": 1.2}},
        "grown": "x^3",
        "strength": {"require": "grown(factor(kind)) * load <= 8 kN"},
    }

    def unity(new):
        grown = (1.2 if "factor" in new else 1.5) ** (3 if "grown" in new else 2)
        return grown * (3 if "load" in new else 2) / (8 if "strength" in new else 10)

    assert_causes(compared(tmp_path, body, replace, checks=["strength"]), "strength", shapley(replace, unity))


def test_a_row_a_default_or_an_arm_that_the_case_does_not_read_gets_nothing(tmp_path):
    body = """
    inputs:
      x: {default: 5}
    tables:
      factor: {keys: {kind: word}, rows: {a: 2, b: 3}}
    rules:
      near: {value: 1}
      far: {value: 1}
      y: {formula: 'factor("a") * (if x < 3 then near else far)'}
    """
    replace = {"x": {"default": "6"}, "factor": {"change_rows": {"b": 4}}, "near": "1.5", "far": "7"}
    assert_causes(compared(tmp_path, body, replace, ["y"], x=2), "y", {"near": 1})


def test_a_rule_under_a_variant_is_one_cause(tmp_path):
    body = """
    inputs:
      x: {default: 2}
    variants:
      high: {with: {x: 5}}
    rules:
      k: {value: 1}
      y: {formula: k * 3}
      z: {formula: "y + 10 * y[high]"}
    """

    def z(new):
        k = 2 if "k" in new else 1
        return k * 2 + 10 * k * 5 if "y" in new else 11 * k * 3

    assert_causes(compared(tmp_path, body, {"k": "2", "y": "k * x"}, ["z"]), "z", shapley("ky", z))


def test_the_governing_member_is_found_again_in_each_mix(tmp_path):
    body = """
    axes:
      case: {members: [p, q]}
    rules:
      a: {value: 4}
      b: {value: 3}
      effect: {formula: 'if case == "p" then a else b'}
      twice: {formula: 2 * effect}
    checks:
      limit: {require: effect <= 10}
    """
    base = small_pack(tmp_path, body, checks=["limit"])
    pack = base / "pack.yaml"
    pack.write_text(pack.read_text().replace("results: {}", "results: {twice: {value: twice, at: limit}}"))
    new = overlay(base, "new", {"a": "2", "b": "7"})
    comparison = normwerk.compare(normwerk.load("demo", base), base, [base, new])
    expected = shapley("ab", lambda new: max(2 if "a" in new else 4, 7 if "b" in new else 3))
    assert_causes(comparison, "limit", {rule: share / 10 for rule, share in expected.items()})
    assert_causes(comparison, "twice", {rule: share * 2 for rule, share in expected.items()})


def test_other_members_of_an_axis_are_a_cause(tmp_path):
    body = """
    axes:
      case: {members: [p, q]}
    rules:
      a: {value: 4}
      y: {formula: sum(a over case)}
    """
    comparison = compared(tmp_path, body, {"case": {"members": ["p", "q", "r"]}, "a": "5"}, ["y"])
    expected = shapley(["a", "case"], lambda new: (5 if "a" in new else 4) * (3 if "case" in new else 2))
    assert_causes(comparison, "y", expected)


def test_an_added_rule_counts_with_the_changed_one_that_reads_it(tmp_path):
    body = "rules:\n  a: {value: 2}\n  y: {formula: 3 * a}"
    comparison = compared(tmp_path, body, {"y": "3 * a * extra"}, ["y"], further="rules: {extra: {value: 2}}")
    assert_causes(comparison, "y", {"y": 6})


@pytest.mark.parametrize(
    ("rules", "replace", "step"),
    [
        pytest.param(
            "a: {unit: m, value: 2 m}, b: {formula: a / (1 m)}",
            {"a": {"unit": "kN", "formula": "5 kN"}, "b": "a / (1 kN)"},
            3,
            id="units",
        ),
        pytest.param("a: {value: 2}, b: {formula: a}", {"a": "b - 1", "b": "5"}, 3, id="cycle"),
        pytest.param("a: {value: 2}, b: {formula: sqrt(2 * a)}", {"a": "-5", "b": "-a"}, 3, id="no value"),
    ],
)
def test_clauses_that_can_only_change_together_are_one_cause(tmp_path, rules, replace, step):
    body = f"rules: {{{rules}, c: {{value: 1}}, y: {{formula: b + c + 0 * abs(a / a)}}}}"
    assert_causes(compared(tmp_path, body, replace | {"c": "11"}, ["y"]), "y", {"a&b": step, "c": 10})


def test_a_formula_that_was_only_rewritten_is_no_cause(tmp_path):
    body = "rules: {a: {formula: 0.1 * 3}, b: {value: 1}, y: {formula: a + b}}"
    comparison = compared(tmp_path, body, {"a": "3 / 10", "b": "2"}, ["a", "y"])
    assert list(comparison.record["differences"]) == ["y"]
    assert_causes(comparison, "y", {"b": 1})


def test_a_word_or_a_status_is_not_divided_but_explained(tmp_path):
    body = """
    rules:
      k: {value: 1}
      other: {value: 1}
      grade: {formula: 'if k < 2 then "good" else "poor"'}
    checks:
      limit: {require: other <= 4, not_applicable: [{when: k > 2, because: Exempt}]}
    """
    comparison = compared(tmp_path, body, {"k": "3", "other": "2"}, ["grade"], ["limit"])
    differences = comparison.record["differences"]
    assert comparison.causes == {}
    assert differences["grade"]["rules"] == ["d.k"]
    assert differences["limit"]["reason"].endswith("Exempt")
    assert "These changes bear on it:\n  d.k" in comparison.explain("grade")


def test_a_result_and_a_check_of_one_name_are_kept_apart(tmp_path):
    body = "rules: {a: {value: 2}}\nchecks: {limit: {require: a <= 10}}"
    base = small_pack(tmp_path, body, checks=["limit"])
    pack = base / "pack.yaml"
    pack.write_text(pack.read_text().replace("results: {}", "results: {limit: a}"))
    comparison = normwerk.compare(normwerk.load("demo", base), base, [base, overlay(base, "new", {"a": "3"})])
    assert_causes(comparison, "limit", {"a": 0.1})
    assert_causes(comparison, "results.limit", {"a": 1})

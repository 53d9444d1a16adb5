"""Formulas that parse, but not as their writer meant them."""

import pytest

from support import cli, demo, refusal, small_pack


@pytest.mark.parametrize("formula", ["max(0,85, 0.7)", "min(1 + sqrt(2), 2,0)", "min(2^0,2, 1,3)"])
def test_a_decimal_comma_among_spaced_commas_is_refused(tmp_path, formula):
    assert "decimal point" in refusal(demo, tmp_path, f"rules:\n  r: {formula}", ["r"])


def test_a_comma_between_digits_draws_a_warning_elsewhere(tmp_path):
    body = "rules:\n  r:\n    clause: '1'\n    formula: max(0,85) + max(1,0.5) + max(2, 3)"
    assert str(demo(tmp_path, body, ["r"]).run()).count("'0,85' is read as two values") == 1
    assert "'0,85' is read as two values" in cli("lint", small_pack(tmp_path, body, ["r"])).out


BUCKLING = """
inputs: {N: {unit: kN}, m: {}}
rules:
  rest: 1 - N / 100 kN
  total: N / 500 kN + m / rest
  share: (N - 200 kN) / (0 kN - 200 kN)
checks:
  own: {require: N / 500 kN + m / (1 - N / 100 kN) <= 1}
  by_rule: {require: total <= 1}
  plain: {require: m <= 1}
  interpolated: {require: share <= 1}
"""


@pytest.mark.parametrize(
    ("force", "m", "passing"),
    [
        ("50 kN", 0.2, {"own", "by_rule", "plain", "interpolated"}),
        ("150 kN", 0.5, {"plain", "interpolated"}),  # a unity of -0.7
        ("150 kN", 0.1, {"plain", "interpolated"}),  # a unity of 0.1, past the buckling load
        ("50 kN", -0.01, {"own", "by_rule", "interpolated"}),
    ],
)
def test_a_check_cannot_pass_with_a_negative_divisor_or_unity(tmp_path, force, m, passing):
    checks = (
        demo(tmp_path, BUCKLING, checks=["own", "by_rule", "plain", "interpolated"]).run(N=force, m=m).checks
    )
    assert {name for name, check in checks.items() if check.status == "pass"} == passing
    assert all("negative" in check.reason for name, check in checks.items() if name not in passing)


def test_a_circular_frequency_is_told_from_a_frequency(tmp_path):
    body = "inputs: {k: {unit: kN/m}, mass: {unit: kg}}\n"
    body += "rules:\n  omega: {clause: '1', formula: sqrt(k / mass), unit: Hz}"
    assert "/ (2 * pi)" in cli("lint", small_pack(tmp_path, body, ["omega"])).out
    hint = refusal(demo, tmp_path, body.replace("Hz", "rad/s"), ["omega"])
    assert "* 1 rad" in hint
    assert "/ (2 * pi)" in hint

"""Norms that share few rules, set side by side in load, strength and the like; and what a cause says."""

import math
from functools import cache

import pytest
from pytest import approx

import normwerk
from shapley_reference import compared, contributions, overlay, shapley
from support import EXAMPLES, cli, refusal, small_pack, write

FLOOR, TOWER = EXAMPLES / "joist-floor.yaml", EXAMPLES / "tower.yaml"
KGF = 9.80665
DEAD = 0.4581  # kN/m2, from the calculation sheet
FOREIGN = "aitc cp-112 csa-o86 din-1052 ds-413 nf-p-21-202 ns-446 onorm-b-4101 sia-164 wood-handbook"


@cache
def floor(*stacks):
    return normwerk.compare(normwerk.load_case(FLOOR), *stacks)


def factors(causes):
    return {cause["rule"].partition(".")[2]: cause["factor"] for cause in causes}


def values(change):
    return [version and version["value"] for version in change["values"]]


def test_bending_under_the_tgb_differs_in_load_load_factor_and_strength():
    imposed = 1.75 + 0.8
    expected = {
        "load": (DEAD + 0.2 * KGF + 0.8) / (DEAD + imposed),
        "load_factor": (DEAD + imposed) / (0.9 * (0.89 * 1.35 * DEAD + 1.5 * imposed)),  # eq. 6.10b in CC1
        "strength": (0.8 * 18 / 1.3) / (0.7 * KGF),
    }
    comparison = floor("nl", "tgb-1955")
    causes, start = comparison.causes["bending"], comparison.runs[0].checks["bending"].unity
    assert factors(causes) == approx(expected, rel=1e-4)
    shares = shapley(expected, lambda taken: start * math.prod(expected[name] for name in taken))
    assert contributions(comparison, "bending") == approx(shares, abs=1e-4)
    assert [cause["alone"] for cause in causes] == approx([start * (c["factor"] - 1) for c in causes])
    assert values(causes[0]) == approx([11.077, 6.865], abs=5e-4)
    assert factors(comparison.causes["f_m_d"]) == approx({"strength": 1 / expected["strength"]})


def test_the_permanent_deflection_differs_through_the_modulus_alone():
    (cause,) = floor("nl", "tgb-1955").causes["u_permanent"]
    assert (cause["rule"], values(cause)) == ("quantity.stiffness", approx([9000, 1000 * KGF]))


def test_other_checks_of_one_concern_are_set_side_by_side():
    found = floor("nl", "tgb-proposal").record["concern_differences"]["deflection"]
    assert found["checks"] == ["deflection_additional", "deflection_total"]
    creep = 1 + 0.6 * (DEAD + 0.3 * 2.55) / 2.55
    load = (DEAD + 0.2 * KGF + 0.8) / 2.55
    expected = {"creep": 1 / creep, "load": load, "stiffness": 9 / KGF, "limit": 0.003 * 350}
    assert factors(found["causes"]) == approx(expected, rel=1e-4)
    assert sum(cause["contribution"] for cause in found["causes"]) == approx(found["difference"], abs=1e-12)


@pytest.mark.parametrize("pack", FOREIGN.split())
def test_the_quantities_of_a_foreign_rule_leave_no_rest(pack):
    comparison = floor("tgb-proposal", f"tgb-1955,{pack}:as-quoted")._compared
    names = [n for n, check in comparison.runs[1].checks.items() if n != "bending" and check.unity]
    first, second = comparison.quantity_readers([run.entry.feed for run in comparison.runs])

    def over_its_product(reader, name):
        value, own, _ = reader.factors("check", [name])
        return (value * own["stiffness"] * own["limit"] / own["load"] / own["creep"]).item()

    geometry = 5 / 384 * 3.43**4 / (0.071 * 0.196**3 / 12)
    assert over_its_product(first, "deflection_total") == approx(geometry)
    assert names and [over_its_product(second, name) for name in names] == approx([geometry] * len(names))


def test_a_beam_is_divided_likewise():
    beam = normwerk.load_case(EXAMPLES / "beam.yaml")
    comparison = normwerk.compare(beam, "nl", "tgb-proposal")
    found = factors(comparison.causes["bending"])
    # Both take the same loads in full. The load of short duration gives k_mod = 0.9.
    assert found.keys() == {"strength", "load_factor"}
    assert found["strength"] == approx((0.9 * 18 / 1.3) / (0.7 * KGF))
    assert "./sheet-practice is dropped" in comparison.explain("bending")
    deflection = comparison._compared.concern_differences["deflection"]
    assert "quantity.rest" not in [cause.rules[0] for cause in deflection.causes]


def test_what_a_pack_leaves_undeclared_is_the_rest(tmp_path):
    base = """
    scope: d
    inputs: {x: {default: 2}}
    calculations: {demo: {compare: {quantities: {load: {title: Load}, limit: {title: Limit, divides: true}}}}}
    """
    norm = """
    scope: %s
    rules: {k: {value: %s}, most: {value: %s}}
    checks: {held: {require: %s * k * d.x <= most}}
    covers: {demo: {checks: [held], compare: {checks: {held: {load: k * d.x, limit: most}}}}}
    """
    texts = {"base": base, "a": norm % ("a", 1, 10, 1), "b": norm % ("b", 2, 8, 1.5)}
    base, a, b = (write(tmp_path / name / "pack.yaml", text).parent for name, text in texts.items())
    comparison = normwerk.compare(normwerk.load("demo", [base, a]), [base, a], [base, b])
    assert factors(comparison.causes["held"]) == approx({"load": 2, "rest": 1.5, "limit": 1.25})
    assert sum(contributions(comparison, "held").values()) == approx(0.75 - 0.2, abs=1e-12)
    write(b / "pack.yaml", texts["b"].replace("limit: most", "limits: most"))
    assert "no quantity 'limits'" in refusal(normwerk.load, "demo", [base, b])


def test_a_cause_is_what_changed_within_the_check():
    comparison = floor("nl", "nl-gen2")
    for name in comparison.runs[0].checks:
        assert name not in "&".join(contributions(comparison, name)).split("&")
    (shear,) = comparison.causes["shear"]
    assert (shear["rule"], values(shear)) == ("timber.k_shear", [None, approx(2.3 / 3.4)])
    assert "if" not in shear["values"][1]["formula"].split() and shear["title"] and shear["clause"]
    assert shear["alone"] == approx(shear["contribution"])
    frequency = next(c for c in comparison.causes["frequency"] if c["rule"] == "vibration.f_1_min")
    assert values(frequency) == [8, 6] and frequency["values"][1]["at"] == "level VIII"
    assert "checked = VIII" in comparison.record["assumptions"][-1]["text"]


def test_the_effect_alone_and_a_number_within_a_check(tmp_path):
    body = "rules: {a: {value: 2}}\nchecks: {held: {require: a * 1 kN <= 10 kN}}"
    replace = {"a": "3", "held": {"require": "a * 1 kN <= 5 kN"}}
    limit, a = compared(tmp_path, body, replace, checks=["held"]).causes["held"]
    assert (values(limit), values(a)) == ([10, 5], [2, 3])
    assert (limit["alone"], a["alone"]) == approx((0.2, 0.1))


def test_what_is_unknown_is_kept_apart_from_what_changed():
    comparison = normwerk.compare(
        normwerk.load_case(TOWER).run(height="55 m", width="100 m"), "nl", "nl-gen2"
    )
    unknown = [cause for cause in comparison.causes["c_s_c_d"] if "unknown" in cause]
    assert [cause["rule"] for cause in unknown] == ["wind.c_s_c_d_min"]
    now = comparison.runs[0]
    assert unknown[0]["alone"] == approx(now.record["trace"]["wind.c_s_c_d_0"]["value"] - 0.85)
    assert comparison.record["differences"]["c_s_c_d"]["unknown"] == unknown[0]["contribution"]
    assert "Unknown, and not a change" in str(comparison)


def test_a_path_with_a_comma_is_one_pack_and_a_kept_overlay_is_not_said_to_be_dropped(tmp_path):
    (tmp_path / "a,b").mkdir()
    base = small_pack(tmp_path / "a,b", "rules: {a: {value: 2}}", ["a"])
    new = overlay(base, "new", {"a": "3"})
    case = normwerk.load("demo", [base, new])
    kept, dropped = normwerk.compare(case, base, [base, new]), normwerk.compare(case, base, base)
    assert contributions(kept, "a") == {"a": 1} and kept.record["assumptions"] == []
    assert [entry["subject"] for entry in dropped.record["assumptions"]] == [str(new)]


def test_the_table_is_printed_before_limits_are_searched(monkeypatch):
    def stop(*_):
        raise normwerk.NormwerkError

    monkeypatch.setattr("normwerk.tools.compare.comparison.capacities", stop)
    assert "bending 0.910" in cli("compare", FLOOR, "nl", "tgb-1955").out


def test_a_comparison_in_dutch():
    text = cli("compare", FLOOR, "nl", "tgb-1955", "--lang", "nl").out
    assert "Belastingfactor" in text and "Grootste waarde die voldoet" in text
    assert not {"under", "never", "Causes", "Share"} & set(text.split())

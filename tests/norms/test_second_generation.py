"""EN 1995-1-1:2025, against the same formulas in plain Python, in m, kg and N."""

import json
import random
from functools import cache
from math import pi, sqrt

import pytest
from pytest import approx

import normwerk
from support import EXAMPLES, cli, write

load = cache(normwerk.load)
VIBRATION = ("frequency", "stiffness", "velocity", "acceleration")
NAMES = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"]
R = [4, 8, 12, 16, 24, 36, 42, 48]
W_MAX = [0.25, 0.25, 0.5, 1.0, 1.25, 1.5, 1.75, 2.0]
UNITS = {"mass": "kg/m^2", "f_1": "Hz", "b_ef": "m", "w_1kN": "mm", "v_rms": "m/s", "a_rms": "m/s^2"}

LIGHT = {"span": 3.5, "depth": 0.22, "deck": 0.022, "floor_width": 4, "dead": 600}
# So heavy and so stiff across that it stays calm although walking makes it resonate.
HEAVY = {"span": 9, "depth": 0.7, "deck": 0.2, "floor_width": 14, "dead": 9000}


def floor(span, depth, deck, floor_width, dead, norms="en-gen2", **others):
    inputs = {
        "span": f"{span} m",
        "width": "100 mm",
        "depth": f"{depth} m",
        "spacing": "400 mm",
        "strength_class": "C24",
        "unit_weight": "0 kN/m3",
        "dead_load": f"{dead} N/m2",
        "imposed_load": "2 kN/m2",
        "deck_thickness": f"{deck} m",
        "deck_modulus": "8000 N/mm2",
        "floor_width": f"{floor_width} m",
        "bearing_length": "150 mm",
    }
    return load("timber-joist-floor", norms).run(**inputs | others)


def response(span, depth, deck, floor_width, dead, f_w=1.5, four_edges=False):
    along, across = 11e9 * 0.1 * depth**3 / 12 / 0.4, 8e9 * deck**3 / 12
    mass, r = (dead + 200) / 9.81, (along / across) ** 0.25
    f_1 = pi / (2 * span**2) * sqrt((along + four_edges * across * (span / floor_width) ** 4) / mass)
    b_ef, modal_mass = min(0.95 * span / r, floor_width), mass * span * floor_width / 4
    f, k_imp = min(f_1, 40), max(0.48 * r * floor_width / span, 1)
    peak = k_imp * 0.7 * 42 * f_w**1.43 / f**1.3 / (modal_mass + 70)
    return {
        "mass": mass,
        "f_1": f_1,
        "b_ef": b_ef,
        "w_1kN": 1e6 * span**3 / (48 * along * b_ef),
        "v_rms": peak * (0.65 - 0.01 * f) * (1.22 - 11 * 0.02) * max(1.35 - 0.4 * k_imp, 0.59),
        "a_rms": max(0.19 * r * floor_width / span, 1) * 20 / (2 * sqrt(2) * 0.02 * modal_mass),
    }


def best_level(span, f_limit, f_1, w_1kN, v_rms, a_rms, **_):
    for i, name in enumerate(NAMES):
        w_limit = W_MAX[i] if i < 3 else min(max(W_MAX[i] * 3.6 / span, 0.5), W_MAX[i])
        calm = f_1 >= (8 if i < 2 else f_limit) or (i < 4 and f_1 >= 4.5 and a_rms <= 0.005 * R[i])
        if calm and w_1kN <= w_limit and v_rms <= 0.0001 * R[i]:
            return name
    return "none"


def statuses(result):
    return [result.checks[name].status for name in VIBRATION]


def said(result, kind):
    return " ".join(str(note["text"]) for note in result.record["notes"] if note["kind"] == kind)


def test_random_floors_get_their_level_and_pass_at_that_level_or_a_worse_one():
    chance, seen = random.Random(1), set()
    for _ in range(60):
        span = chance.uniform(2, 9)
        shape = {
            "span": span,
            "depth": span / chance.uniform(10, 22),
            "deck": chance.choice([0.018, 0.03, 0.06, 0.2]),
            "floor_width": chance.uniform(2, 14),
            "dead": chance.choice([400, 1000, 3000, 9000]),
        }
        use, four_edges, flats = chance.choice("AAB"), chance.random() < 0.3, chance.random() < 0.3
        asked = chance.choice(NAMES)
        result = floor(**shape, use=use, four_edges=four_edges, multi_family=flats, required_level=asked)
        expected = response(**shape, f_w=1.5 if use == "A" else 2, four_edges=four_edges)
        assert {name: result[name].m_as(unit) for name, unit in UNITS.items()} == approx(expected)
        level = best_level(span, 6 if use == "A" and not flats else 8, **expected)
        assert result["performance_level"] == level
        good_enough = level in NAMES[: NAMES.index(asked) + 1]
        assert ("fail" not in statuses(result)) == good_enough
        assert "inconclusive" not in statuses(result) or not good_enough
        seen.add(level)
    assert seen == {*NAMES, "none"}


def test_unities_are_those_of_the_required_level():
    checks, expected = floor(**LIGHT, required_level="V").checks, response(**LIGHT)
    assert checks["frequency"].unity == approx(6 / expected["f_1"])
    assert checks["stiffness"].unity == approx(expected["w_1kN"] / 1.25)
    assert checks["velocity"].unity == approx(expected["v_rms"] / 0.0024)
    assert checks["acceleration"].status == "not applicable"


def test_without_a_required_level_a_floor_can_fail_but_not_pass():
    result = floor(**LIGHT)
    assert statuses(result) == ["inconclusive"] * 3 + ["not applicable"]
    assert result.checks["stiffness"].unity == approx(response(**LIGHT)["w_1kN"] / 2)
    assert result.verdict == "incomplete"
    assert floor(**LIGHT, required_level="VIII").verdict == "pass"
    assert floor(**LIGHT | {"depth": 0.11}).checks["stiffness"].status == "fail"


def test_a_resonant_floor_that_meets_level_iv_also_meets_a_worse_level():
    expected = response(**HEAVY)
    assert 4.5 < expected["f_1"] < 6
    result = floor(**HEAVY, required_level="VI")
    assert statuses(result) == ["pass"] * 4
    assert result.checks["acceleration"].unity == approx(expected["a_rms"] / 0.08)


def test_a_resonant_floor_that_misses_level_iv_fails_on_frequency():
    result = floor(**HEAVY | {"floor_width": 2}, required_level="VI")
    assert result["performance_level"] == "none"
    assert (result.checks["frequency"].status, result.checks["acceleration"].status) == (
        "fail",
        "inconclusive",
    )


def test_the_assumptions_that_matter_are_stated():
    assert "40 Hz" in said(floor(**LIGHT | {"span": 1.5}), "warning")
    assert "multi_family" in said(floor(**HEAVY | {"span": 8}), "warning")
    assert not said(floor(**LIGHT), "warning")
    walls = floor(**LIGHT, partitions="0.8 kN/m2")
    assert walls["f_1"].m == approx(response(**LIGHT | {"dead": 1400})["f_1"])
    assert walls["v_rms"].m == approx(
        max(response(**LIGHT | {"dead": dead})["v_rms"] for dead in (680, 1400))
    )
    assert walls["a_rms"].m == approx(response(**LIGHT | {"dead": 680})["a_rms"])
    assert "partitions" in said(walls, "warning")


def test_dancing_gets_no_level():
    result = floor(**LIGHT, rhythmic=True, required_level="VIII")
    assert statuses(result) == ["inconclusive"] * 4
    assert "performance_level" not in result


@pytest.mark.parametrize("norms", ["nl-gen2", "uk,en-1995-1-1:2025"])
def test_an_annex_is_carried_over_without_its_old_vibration_rules(norms):
    result = floor(**LIGHT, norms=norms)
    assert result["v_rms"].m == approx(response(**LIGHT)["v_rms"])
    assert not {"w_per_F", "n_40", "v", "v_limit"} & set(result)
    assert "carried over to en-1995-1-1:2025" in said(result, "stack")
    assert "still follow en-1995-1-1:2004: deflection" in said(result, "stack")


def test_hivoss_takes_the_mass_and_frequency_of_the_new_edition():
    result, expected = floor(**LIGHT, norms="nl-gen2,hivoss:2008"), response(**LIGHT)
    assert result["M_mod"].m_as("kg") == approx(expected["mass"] * LIGHT["span"] * expected["b_ef"] / 2)
    assert {*VIBRATION, "comfort"} <= result.checks.keys()


@pytest.mark.parametrize(("norms", "q_d"), [("en-gen2", 1.35 + 3), ("nl-gen2", 0.89 * 1.35 + 3)])
def test_shear_in_a_beam_a_notch_and_a_column_in_service_class_3(norms, q_d):
    member = {
        "width": "100 mm",
        "depth": "200 mm",
        "strength_class": "C24",
        "service_class": 3,
        "unit_weight": "0 kN/m3",
        "actions": [{"name": "dead", "kind": "permanent"}, {"name": "floor", "kind": "A"}],
        "loads": [{"action": "dead", "q": "1 kN/m"}, {"action": "floor", "q": "2 kN/m"}],
    }
    unity = 1.5 * q_d * 1500 / (100 * 200) / (0.70 * 2.30 / 1.3)
    beam = load("timber-beam", norms).run(**member, span="3 m", notch_depth="100 mm", notch_distance="0 mm")
    assert beam.checks["shear"].unity == approx(unity)
    assert beam.checks["notch"].unity == approx(2 * unity / (5 / (sqrt(200) * 0.5)))
    assert load("timber-column", norms).run(**member, length="3 m").checks["shear"].unity == approx(unity)


@pytest.mark.parametrize(
    ("further", "share"),
    [
        ("{nl: {brittle_walls: true}, en: {limit_additional: L/100}}", 0.002),
        ("{nl-gen2: {brittle_walls: false}, nl: {brittle_walls: true}}", 0.003),
    ],
)
def test_the_inputs_for_todays_profile_carry_over(tmp_path, further, share):
    text = (EXAMPLES / "joist-floor.yaml").read_text(encoding="utf-8")
    case = write(tmp_path / "case.yaml", f"{text}inputs_for: {further}\n")
    record = json.loads(cli("run", case, "--norms", "nl-gen2", "--format", "json").out)
    limit = record["results"]["u_additional"]["value"] / record["checks"]["deflection_additional"]["unity"]
    assert limit == pytest.approx(share * 3430)

"""Members that the national rules must not pass, or not in silence, worked out apart from the packs."""

import random
from itertools import permutations
from math import pi, sqrt

import pytest
from pytest import approx

from norms.test_annexes import EI, MEMBER, REJECTION, L, beam, floor, sag
from norms.test_timber_faults import printed, run
from support import loaded


@pytest.mark.parametrize(
    ("name", "inputs", "check", "unity"),
    [
        ("cc1-de", {}, "buckling_y", 1.07),
        ("de-creep", {}, "buckling_y", 1.59),
        ("de-part", {}, "bending", 1.02),
        ("uk-hotel", {}, "deflection_final", 1.05),
        ("uk-shear-reduction", {}, "shear", 1.20),
        ("be-d1", {}, "deflection_final", 1.02),
        ("be-add", {}, "deflection_additional", 1.03),
        ("nl-storage", {}, "bending", 1.15),
        ("life", {}, "bending", 1.17),
        ("mountain-snow", {"altitude": "1200 m"}, "bending", 1.10),
        ("two-floors-nl", {}, "buckling_y", 1.08),
    ],
)
def test_it_fails(name, inputs, check, unity):
    result = run(name, **inputs)
    assert result.checks[check].unity == approx(unity, abs=0.006)
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("name", "words", "settled"),
    [
        ("nl-kr", "outside its range", {"deck_thickness": "22 mm"}),
        ("no-use", "no use was given", {"use": "C3"}),
        ("mountain-snow", "lowland", {"altitude": "300 m"}),
        ("be-add", "plastered ceiling is assumed", {"finishes": "flexible"}),
    ],
)
def test_a_doubt_is_voiced_until_the_case_settles_it(name, words, settled):
    assert words in printed(run(name))
    assert words not in printed(run(name, **settled))


def k_c(slenderness, beta):
    k = 0.5 * (1 + beta * (slenderness - 0.3) + slenderness**2)
    return 1 / (k + sqrt(k**2 - slenderness**2))


@pytest.mark.parametrize(
    ("duration", "k_mod", "verdict"), [("short", 0.9, "fail"), ("instantaneous", 1.0, "pass")]
)
def test_german_lateral_buckling_counts_both_moments(duration, k_mod, verdict):
    b, h, length, strength = 90, 360, 6000, k_mod * 24 / 1.3
    axial = 1.35 * (7000 + 420 * 9.81e-9 * b * h * length) / (b * h)
    torsion = h * b**3 / 3 * (1 - 0.63 * b / h + 0.052 * (b / h) ** 5)
    critical = pi * sqrt(1.4 * 9600 * h * b**3 / 12 * 540 * torsion) / ((0.9 * length + 2 * h) * b * h**2 / 6)
    m_y = 1.5 * 3.7 * length**2 / 8 / (b * h**2 / 6) / (strength * (600 / h) ** 0.1)
    m_z = 1.35 * 7000 * 70 / (h * b**2 / 6) / (strength * 1.1)
    c_z = axial / strength / k_c(length * sqrt(12) / b / pi * sqrt(24 / 9600), 0.1)
    actions = [{"name": "dead", "kind": "permanent"}, {"name": "wind", "kind": "wind", "duration": duration}]
    result = run("de-na61", actions=actions)
    k_crit = 1.56 - 0.75 * sqrt(24 / critical)
    assert result.checks["lateral_buckling"].unity == approx(c_z + (m_y / k_crit) ** 2 + m_z)
    assert result.verdict == verdict


@pytest.mark.parametrize(("kind", "modulus"), [("A", 7400), ("E", 7400 / 1.8)])
def test_a_german_column_creeps_when_over_70_percent_of_its_load_lasts(kind, modulus):
    actions = [{"name": "dead", "kind": "permanent"}, {"name": "floor", "kind": kind}]
    loads = [{"action": "dead", "N": "2 kN"}, {"action": "floor", "N": "30 kN"}]
    result = run("de-creep", actions=actions, loads=loads)
    assert result["lambda_rel_y"] == approx(3000 * sqrt(12) / 120 / pi * sqrt(21 / modulus))


def column(norms, floors, **changes):
    actions = [{"name": f"floor {n}", "kind": kind} for n, (kind, _) in enumerate(floors)]
    loads = [{"action": f"floor {n}", "N": f"{load} kN"} for n, (_, load) in enumerate(floors)]
    return loaded("timber-column", norms).run(
        **MEMBER | {"length": "2 m", "actions": actions, "loads": loads} | changes
    )


@pytest.mark.parametrize(("norms", "psi_0"), [("nl", {"A": 0.4, "B": 0.5}), ("en", {"A": 0.7, "B": 0.7})])
def test_any_two_storeys_of_a_category_count_in_full(norms, psi_0):
    chance = random.Random(3)
    for _ in range(12):
        floors = [(chance.choice("AB"), chance.choice([5, 5, 8, 13])) for _ in range(chance.randint(2, 4))]
        momentary = sum(psi_0[kind] * load for kind, load in floors)
        gain = max(
            (1 - psi_0[a]) * (first + second * (a == b))
            for (a, first), (b, second) in permutations(floors, 2)
        )
        assert column(norms, floors)["N_Ed"].m_as("kN") == approx(1.5 * (momentary + gain))


def test_a_total_on_a_column_stays_as_typed():
    loads = [{"action": "floor 0", "others": "floor 1", "N": "15 kN", "N_momentary": "7.5 kN"}]
    result = column("nl", [("A", 0), ("A", 0)], loads=loads)
    assert result["N_Ed"].m_as("kN") == approx(1.5 * 15)
    assert "same category" not in printed(result)


def test_two_actions_of_one_category_on_a_beam_draw_a_warning():
    assert "same category" in printed(beam("nl", {"C1": 1, "C3": 1}))
    assert "same category" not in printed(beam("nl", {"A": 1, "C3": 1}))
    assert "3.3.1(2)" in printed(beam("en", {"A": 1, "B": 1, "snow": 1}))


@pytest.mark.parametrize(
    ("norms", "line_loads", "changes", "design_load"),
    [
        ("uk", {"A": 3, "wind": 1}, {}, 1.5 * (3 + 0.5)),
        ("uk", {"A": 3, "H": 1}, {}, 1.5 * (3 + 0.7)),
        ("be", {"snow": 3, "wind": 1}, {}, 1.5 * (3 + 0.3)),
        ("nl", {"A": 3, "C3": 1}, {"escape_route": True}, 1.5 * (3 + 0.6)),
        ("de", {"A": 3}, {"consequence_class": "CC3"}, 1.5 * 3),
        ("fr", {"A": 3}, {"consequence_class": "CC1"}, 1.5 * 3),
        ("fr", {"A": 3, "snow": 1}, {"altitude": "1500 m"}, 1.5 * (3 + 0.7)),
        (REJECTION, {"A": 3}, {"design_life": "1 year", "consequence_class": "CC1"}, 1.05 * 3 * 0.919735),
    ],
)
def test_national_combinations(norms, line_loads, changes, design_load):
    actions = [{"name": kind, "kind": kind, "duration": "short"} for kind in line_loads]
    result = beam(norms, line_loads, actions=actions, **changes)
    assert result["M_Ed"].m_as("kN*m") == approx(2 * design_load, rel=1e-5)


def test_deflection_limits_follow_the_kind_of_member():
    final, variable = sag(1.6 + 1.5 * 1.18), sag(1.5)
    rafter, lintel = (beam("fr", member_kind=kind).checks for kind in ("rafter", "lintel"))
    assert rafter["deflection_instant"].status == "not applicable"
    assert rafter["deflection_final"].unity == approx(final / (L / 150))
    assert lintel["deflection_instant"].unity == approx(variable / 8)
    roof = beam("nl", member_kind="roof").checks["deflection_additional"]
    assert roof.unity == approx((final - sag(1)) / (0.004 * L))


def test_a_german_floor_class_is_checked_where_it_is_asked_for():
    width = L / 1.1 * (3000 * 18**3 / 12 / (EI / 400)) ** 0.25
    check = floor("de", vibration_class="between-dwellings").checks["stiffness_2kN"]
    assert check.unity == approx(2000 * L**3 / (48 * EI / 400 * width) / 0.5)
    assert "floor classes" in printed(floor("de"))

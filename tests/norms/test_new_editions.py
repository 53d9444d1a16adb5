"""The editions of 2023 and 2025 against outside examples, and against plain formulas in N and mm."""

import random
from math import pi, sqrt

import pytest
from pytest import approx

import normwerk
from norms.test_national_rules import k_c
from norms.test_second_generation import LIGHT, floor, response, said, statuses
from support import loaded, refusal, write

# f_m_k, f_c_0_k, f_c_90_k, f_t_0_k and E_0_05 in N/mm2, and gamma_M
TIMBER = {"C24": (24, 21, 2.5, 14.5, 7400, 1.3), "GL24h": (24, 24, 2.5, 19.2, 9600, 1.25)}
K_MOD = {1: (0.6, 0.8), 2: (0.6, 0.8), 3: (0.55, 0.7), 4: (0.5, 0.65)}  # permanent and medium-term
POST = {
    "length": "3 m",
    "width": "400 mm",
    "depth": "400 mm",
    "strength_class": "GL24h",
    "unit_weight": "0 kN/m3",
}


def loading(field, unit, **by_kind):
    return {
        "actions": [{"name": kind, "kind": kind, "duration": "permanent"} for kind in by_kind],
        "loads": [{"action": kind, field: f"{value} {unit}"} for kind, value in by_kind.items()],
    }


# The example of henri421/blog, article 47: psi_0 is 0.7 for the leading action and 0.5 for the other.
ARTICLE = POST | loading("N", "kN", permanent=800, B=300, snow=100)


@pytest.mark.parametrize(("consequence_class", "force"), [("CC2", 1605), ("CC3", 1765.5)])
def test_the_article_with_formula_8_12(consequence_class, force):
    result = loaded("timber-column", "en-2025").run(**ARTICLE, consequence_class=consequence_class)
    assert result["N_Ed"].m_as("kN") == approx(force)


@pytest.mark.parametrize(("formula", "force"), [("8.13", 1470), ("8.14", 1443)])
def test_the_article_with_the_formula_that_an_annex_picks(tmp_path, formula, force):
    text = f"builds_on: [en-2025]\nreplace:\n  basis.equation: {{members: [{formula}a, {formula}b]}}"
    pack = write(tmp_path / "annex" / "pack.yaml", text).parent
    result = normwerk.load("timber-column", ["en-2025", pack]).run(**ARTICLE)
    assert result["N_Ed"].m_as("kN") == approx(force)


def test_the_dutch_combinations_carry_over():
    result = loaded("timber-column", "nl-2025").run(**ARTICLE)
    assert result["N_Ed"].m_as("kN") == approx(0.89 * 1.35 * 800 + 1.5 * 300)
    assert "carried over to en-1990:2023" in said(result, "stack")


def test_a_reduction_lowers_a_leading_action_but_not_below_its_combination_value():
    def force(norms, kind="B", **reduction):
        inputs = POST | loading("N", "kN", permanent=10, **{kind: 100})
        result = loaded("timber-column", norms).run(**inputs, reductions=[{"action": kind} | reduction])
        return result["N_Ed"].m_as("kN")

    assert force("en-2025", storeys=5) == approx(13.5 + 150 * 0.82)
    assert force("en-2025", storeys=5, area="49 m2") == approx(13.5 + 150 * 0.7)
    assert force("nl-2025", storeys=5, area="49 m2") == approx(0.89 * 13.5 + 150 * 0.82 * (0.5 + 10 / 49))
    assert "A to D" in refusal(force, "en-2025", "E1", area="49 m2")


def test_a_beam_is_held_down_for_the_new_equilibrium_case():
    inputs = POST | loading("q", "kN/m", permanent=1, wind=-3) | {"span": "4 m", "consequence_class": "CC3"}
    del inputs["length"]
    beam = loaded("timber-beam", "en-2025")
    assert beam.run(**inputs)["R_uplift"].m_as("kN") == approx(2 * (1.65 * 3 - 1))
    assert "no axial load" in refusal(
        beam.run, **inputs | loading("q", "kN/m", A=3), reductions=[{"action": "A", "storeys": 4}]
    )


def k_h(grade, side):
    return (600 / side) ** 0.04 if grade == "GL24h" else min(max((150 / side) ** 0.2, 1), 1.3)


def random_members(count):
    chance = random.Random(5)
    for _ in range(count):
        grade, b = chance.choice(list(TIMBER)), chance.randint(70, 200)
        service_class = chance.randint(1, 4 if grade == "C24" else 3)
        h, dead, imposed = chance.randint(b, 900), chance.uniform(1, 9), chance.uniform(0, 6)
        inputs = {
            "width": f"{b} mm",
            "depth": f"{h} mm",
            "strength_class": grade,
            "service_class": service_class,
            "unit_weight": "0 kN/m3",
            "actions": [{"name": "dead", "kind": "permanent"}, {"name": "floor", "kind": "A"}],
        }
        alone, together = K_MOD[service_class]
        # The design load over k_mod, in the combination that governs.
        load = max(1.35 * dead / alone, (1.35 * dead + 1.5 * imposed) / together) * TIMBER[grade][-1]
        yield chance, inputs, grade, b, h, {"dead": dead, "floor": imposed}, load


def test_random_beams():
    for chance, inputs, grade, b, h, loads, q in random_members(25):
        span, contact, past = chance.randint(3000, 9000), chance.randint(30, 300), chance.choice([0, 40, 500])
        checks = (
            loaded("timber-beam", "en-2025")
            .run(
                **inputs,
                loads=[{"action": name, "q": f"{value} kN/m"} for name, value in loads.items()],
                span=f"{span} mm",
                bearing_length=f"{contact} mm",
                overhang=f"{past} mm",
            )
            .checks
        )
        f_m, _, f_c_90, *_ = TIMBER[grade]
        spread = min(0.4 * h, 140)
        resistance = 1.4 * f_c_90 * b * sqrt(contact * (contact + spread + min(spread, past)))
        assert checks["bearing"].unity == approx(q * span / 2 / resistance)
        assert checks["bending"].unity == approx(q * span**2 / 8 / (b * h**2 / 6 * k_h(grade, h) * f_m))


def test_random_columns():
    for chance, inputs, grade, b, h, loads, force in random_members(25):
        length, e, dry = chance.randint(1500, 5000), chance.randint(0, 60), chance.random() < 0.5
        checks = (
            loaded("timber-column", "en-2025")
            .run(
                **inputs,
                loads=[{"action": name, "N": f"{value} kN"} for name, value in loads.items()],
                length=f"{length} mm",
                eccentricity_z=f"{e} mm",
                dry_compression=dry,
            )
            .checks
        )
        f_m, f_c, _, _, modulus, _ = TIMBER[grade]
        f_c *= 1.2 if dry and inputs["service_class"] == 1 else 1
        bending = 1000 * force * e / (b * h**2 / 6 * k_h(grade, h) * f_m)
        for name, side, share in (("buckling_y", h, 1), ("buckling_z", b, 0.7)):
            beta = pi * sqrt(3 * modulus * f_c) / (k_h(grade, side) * f_m) / (400 if grade == "C24" else 1000)
            slenderness = length * sqrt(12) / side / pi * sqrt(f_c / modulus)
            factor = k_c(slenderness, beta) if slenderness > 0.3 else 1
            assert checks[name].unity == approx(1000 * force / (b * h * factor * f_c) + share * bending)


def test_a_notch_shortens_the_spread_of_a_bearing_and_stays_on_2004():
    inputs = POST | loading("q", "kN/m", permanent=10) | {"span": "4 m", "bearing_length": "100 mm"}
    del inputs["length"]
    result = loaded("timber-beam", "en-2025").run(**inputs, notch_depth="200 mm", notch_distance="60 mm")
    assert result.checks["bearing"].unity == approx(
        27000 / (400 * 100) / (1.4 * sqrt(1.8) * 0.6 * 2.5 / 1.25)
    )
    assert "follow en-1995-1-1:2004: notch, lateral_buckling" in said(result, "stack")


def test_service_class_4_is_for_solid_timber_in_the_new_edition():
    inputs = POST | loading("N", "kN", permanent=10) | {"service_class": 4}
    assert "solid timber only" in refusal(loaded("timber-column", "en-2025").run, **inputs)
    assert "service_class" in refusal(loaded("timber-column", "en").run, **inputs | {"strength_class": "C24"})


def test_a_floor_on_beams_is_softer_and_slower():
    beam = {"span": "4 m", "stiffness": "3000 kN*m2", "other_load": "0.3 kN/m"}
    rigid, result = response(**LIGHT), floor(**LIGHT, support_beams=[beam, beam])
    f_beam = pi / 32 * sqrt(3e6 / (rigid["mass"] * 1.75 + 300 / 9.81))
    assert result["f_1"].m == approx((1 / rigid["f_1"] ** 2 + 2 / (3 * f_beam**2)) ** -0.5)
    assert result["w_1kN"].m == approx(rigid["w_1kN"] + 500 * 4**3 / (48 * 3e6) * 1000)
    assert "two beams at most" in refusal(floor, **LIGHT, support_beams=[beam] * 3)


def test_a_use_outside_the_method_cannot_pass():
    assert statuses(floor(**LIGHT, use="C2", required_level="VIII"))[:3] == ["inconclusive"] * 3

"""The force on a tall building and its acceleration, under annex B, annex C and the 2023 draft."""

import random
from math import log

import pytest

import normwerk
from norms.wind_reference import DUTCH_II_OPEN, Site, building, french_site, in_si
from support import loaded

DUTCH = {"wind_area": "II", "terrain": "onbebouwd"}
SHAPE = {"height": "140 m", "width": "35 m", "depth": "30 m", "structure": "concrete"}
TOWER = DUTCH | SHAPE | {"density": "400 kg/m3", "force_coefficient": 1.54}
SUBURB = {"basic_wind_speed": "25 m/s", "terrain": "III"}
STACKS = {
    "nl": ("C", DUTCH, DUTCH_II_OPEN),
    "nl-gen2": ("draft", DUTCH, DUTCH_II_OPEN),
    "en": ("B", SUBURB, Site(25, 0.3, 5)),
    "en-gen2": ("draft", SUBURB, Site(25, 0.3, 5)),
    "be": ("B", SUBURB, Site(25, 0.3, 5, k_I=0.95)),
    "fr": ("B", {"wind_area": "3", "terrain": "IIIb"}, french_site(26, 0.5, 9)),
}
EXPONENTS = {"linear": 1, "parabolic": 2, "bending": 1.5, "slender-frame": 0.6, "lattice-tower": 2.5}


def run(norms="nl", base=TOWER, **changes):
    inputs = {name: value for name, value in (base | changes).items() if value is not None}
    return loaded("building-wind", norms).run(**inputs)


def assert_rounds_to(result, **figures):
    for name, value in in_si(result, figures).items():
        decimals = len(figures[name].partition(".")[2])
        assert f"{value:.{decimals}f}" == figures[name], name


def segments(*rows):
    return [{"from": f"{low} m", "to": f"{high} m", "mass": f"{mass} kg"} for low, high, mass in rows]


@pytest.mark.parametrize("norms", STACKS)
def test_random_buildings_agree_with_plain_python(norms):
    method, climate, site = STACKS[norms]
    draw = random.Random(norms)
    for _ in range(8):
        h, b, n, m_e, c_f = (draw.uniform(*r) for r in [(5, 200), (5, 90), (0.1, 3), (2e4, 9e5), (1, 2)])
        shape = draw.choice(list(EXPONENTS)[: 2 if method == "C" else None])
        structure, delta_s = draw.choice([("concrete", 0.1), ("steel", 0.05), ("mixed", 0.08)])
        inputs = {
            "height": f"{h} m",
            "width": f"{b} m",
            "frequency": f"{n} Hz",
            "total_mass": f"{m_e * h} kg",
        }
        result = run(norms, climate | inputs, force_coefficient=c_f, mode_shape=shape, structure=structure)
        least = 0.85 if norms == "nl" else 0
        expected = building(method, site, h, b, n, m_e, c_f, delta_s, EXPONENTS[shape], least=least)
        assert in_si(result, expected) == pytest.approx(expected, rel=1e-9)


def test_the_articles_example_under_the_draft():
    assert_rounds_to(
        run("nl-gen2"), n_1="0.32857", delta="0.108335", B2="0.3636", R_1yr="0.4186", c_s_c_d="0.910"
    )


@pytest.mark.parametrize(
    ("name", "printed"),
    [("phi_B_b", 0.74), ("phi_B_h", 2.97), ("phi_R_b", 2.90), ("phi_R_h", 11.59)],
)
def test_the_articles_intermediate_figures_are_in_the_trace(name, printed):
    assert in_si(run("nl-gen2"), [f"wind.{name}"]) == pytest.approx({f"wind.{name}": printed}, abs=0.005)


def test_the_articles_example_without_aerodynamic_damping():
    assert_rounds_to(run("nl-gen2", aerodynamic_damping=False), R2="0.372", c_s_c_d="0.919")


def test_both_readings_of_the_articles_figures_for_the_current_norm():
    assert_rounds_to(run(), c_s_c_d="0.931", c_s="0.823", c_d="1.131", a_peak="0.0374")
    parabolic = run(mode_shape="parabolic", aerodynamic_damping=False)
    assert_rounds_to(parabolic, c_s_c_d="0.976", c_s="0.823", c_d="1.185", a_peak="0.0490")


def test_the_misprinted_exponent_would_double_the_structural_factor(tmp_path):
    (tmp_path / "pack.yaml").write_text(
        "builds_on: [nl-gen2]\n"
        "replace:\n"
        "  wind.S_L: {formula: 6.8 * f_L / (1 + 10.2 * f_L)^(3 / 5), reason: As printed}\n",
        encoding="utf-8",
    )
    assert_rounds_to(run(("nl-gen2", tmp_path)), c_s_c_d="1.80")


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("wind.S_L", "3/5"),
        ("wind.delta_a", "leaves out aerodynamic damping"),
        ("wind.B2", "0.363"),
        ("wind.K_s", "0.418"),
        ("wind.lambda", "0.7 and"),
    ],
)
def test_a_misprint_shows_in_the_derivation_of_its_rule(name, printed):
    assert printed in " ".join(str(run("nl-gen2", force_coefficient=None).explain(name)).split())


@pytest.mark.parametrize(
    ("h", "b", "d", "structure", "mass", "n", "c_f", "draft", "current"),
    [
        (150, 50, 20, "concrete", 75e6, 0.31, "1.471", ("0.880", "0.0362"), ("0.904", "0.0388")),
        (200, 25, 25, "steel", 50e6, 0.23, "1.497", ("1.058", "0.0747"), ("1.069", "0.0792")),
        (64, 35, 25, "concrete", 10e6, 0.72, "1.527", ("0.837", "0.0482"), ("0.875", "0.0509")),
    ],
)
def test_the_articles_three_cases(h, b, d, structure, mass, n, c_f, draft, current):
    case = DUTCH | {"height": f"{h} m", "width": f"{b} m", "depth": f"{d} m", "structure": structure}
    for norms, (factor, acceleration) in ("nl-gen2", draft), ("nl", current):
        result = run(norms, case, total_mass=f"{mass} kg", frequency=f"{n} Hz")
        assert_rounds_to(result, c_f=c_f, c_s_c_d=factor, a_peak=acceleration)


def test_the_dutch_lower_bound_lapses_under_the_draft():
    broad = {"width": "200 m", "frequency": "1 Hz"}
    assert_rounds_to(run("nl", **broad), c_s_c_d="0.850000")
    assert in_si(run("nl-gen2", **broad), ["c_s_c_d"])["c_s_c_d"] < 0.8


def test_the_return_period_moves_the_force_but_not_the_acceleration():
    usual, rare = (in_si(run(return_period=period), ["F_w", "a_peak"]) for period in ("50 year", "500 year"))
    assert rare["F_w"] > 1.25 * usual["F_w"]
    assert rare["a_peak"] == usual["a_peak"]


@pytest.mark.parametrize(("shape", "share"), [("linear", 0.5), ("parabolic", 0.25)])
def test_the_acceleration_follows_the_mode_shape_down_the_building(shape, share):
    top, halfway = (run(mode_shape=shape, acceleration_height=z)["a_peak"].magnitude for z in (None, "70 m"))
    assert halfway == pytest.approx(share * top)


@pytest.mark.parametrize("shape", EXPONENTS)
def test_mass_that_varies_with_height_against_the_closed_form(shape):
    rows = [(100, 140, 9e6), (0, 23.5, 20e6), (23.5, 100, 35e6)]
    power = 2 * EXPONENTS[shape] + 1
    m_e = sum(
        mass / (high - low) * ((high / 140) ** power - (low / 140) ** power) for low, high, mass in rows
    )
    expected = building("draft", DUTCH_II_OPEN, 140, 35, 46 / 140, m_e, 1.54, zeta=EXPONENTS[shape])
    result = run("nl-gen2", density=None, segments=segments(*rows), mode_shape=shape)
    assert in_si(result, expected | {"m_e": m_e}) == pytest.approx(expected | {"m_e": m_e}, rel=1e-6)


@pytest.mark.parametrize(("use", "scale"), [("A", 1), ("residential", 1), ("B", 1.5), ("office", 1.5)])
def test_comfort_is_judged_on_the_curve_of_the_use(use, scale):
    limit = scale * 0.04 * (46 / 140) ** (log(0.14 / 0.04) / log(0.06))
    a_peak = building("C", DUTCH_II_OPEN, 140, 35, 46 / 140, 420e3, 1.54)["a_peak"]
    assert run(use=use).checks["comfort"].unity == pytest.approx(a_peak / limit)


@pytest.mark.parametrize("changes", [{"use": "hotel"}, {"frequency": "0.05 Hz"}, {"frequency": "5.1 Hz"}])
def test_comfort_is_inconclusive_where_there_is_no_curve(changes):
    result = run(**changes)
    assert (result.checks["comfort"].status, result.verdict) == ("inconclusive", "incomplete")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"height": "201 m"}, "up to 200 m"),
        ({"wind_area": "III", "terrain": "kust"}, "no coastal terrain"),
        ({"height": "50 m"}, "frequency"),
        ({"mode_shape": "bending"}, "only for a linear and a parabolic mode"),
        ({"structural_decrement": 3}, "0.5"),
        ({"acceleration_height": "141 m"}, "above the top"),
        ({"force_coefficient": None, "corner_radius": "16 m"}, "half the shorter side"),
        ({"density": None}, "total_mass"),
        ({"total_mass": "6e7 kg"}, "given twice"),
        ({"segments": segments((0, 140, 6e7))}, "given twice"),
        ({"density": None, "segments": segments((0, 60, 3e7), (70, 140, 3e7))}, "gap"),
        ({"density": None, "segments": segments((0, 80, 3e7), (70, 130, 3e7))}, "overlap"),
        ({"density": None, "segments": segments((0, 150, 6e7))}, "at or below the top"),
        ({"density": None, "segments": segments((0, 140, 6e7), (90, 80, 1e6))}, "must run upwards"),
    ],
)
def test_a_case_outside_the_rules_is_refused_with_its_limit(changes, message):
    with pytest.raises(normwerk.NormwerkError, match=message):
        run(**changes)


def warned(result, words):
    return any(words in note for note in str(result).replace("\n ", "").splitlines())


STEEL_TOWER = DUTCH | {"height": "200 m", "width": "25 m", "depth": "25 m", "structure": "steel"}
STEEL_TOWER |= {"total_mass": "50e6 kg", "frequency": "0.25 Hz"}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, True),  # 25 x 0.23 / 0.12 = 47.9 m/s, against 1.25 x 39.05 = 48.8 m/s
        ({"cross_frequency": "0.24 Hz"}, False),
        ({"cross_frequency": "0.24 Hz", "depth": None, "force_coefficient": 1.5}, True),
        ({"width": "34 m", "cross_frequency": "0.1 Hz"}, False),
    ],
)
def test_a_slender_tower_is_screened_for_vortex_shedding(changes, expected):
    assert warned(run("nl-gen2", STEEL_TOWER, **changes), "Vortex shedding needs") == expected


def test_a_guessed_mode_shape_that_decides_the_verdict_is_named():
    assert run("nl-gen2", STEEL_TOWER, mode_shape="parabolic").verdict == "fail"
    assert warned(run("nl-gen2", STEEL_TOWER), "Give mode_shape")
    assert not warned(run("nl-gen2", STEEL_TOWER, mode_shape="linear"), "Give mode_shape")
    assert not warned(run(), "Give mode_shape")

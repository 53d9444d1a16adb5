"""The Belgian, German, French and UK annexes and NEN 8700, against closed formulas in N and mm."""

from functools import cache
from math import log, pi, sqrt

import pytest
from pytest import approx

import normwerk

load = cache(normwerk.load)
ALTERATION, REJECTION = "nl,nen-8700-alteration:2011", "nl,nen-8700-rejection:2011"
COUNTRIES = ["be", "de", "fr", "uk"]

L, B, H, SPACING = 4000, 75, 220, 400
E, G, F_V_K = 11000, 690, 4.0  # C24
EI, GA = E * B * H**3 / 12, G * B * H / 1.2
MEMBER = {"width": f"{B} mm", "depth": f"{H} mm", "strength_class": "C24", "unit_weight": "0 kN/m3"}
FLOOR = MEMBER | {
    "span": f"{L} mm",
    "spacing": f"{SPACING} mm",
    "dead_load": "0.5 kN/m2",
    "deck_thickness": "18 mm",
    "deck_modulus": "3000 N/mm2",
    "floor_width": "4 m",
    "bearing_length": "100 mm",
}


def floor(norms, **changes):
    return load("timber-joist-floor", norms).run(**FLOOR | changes)


def loading(field, unit, **by_kind):
    return {
        "actions": [{"name": kind, "kind": kind} for kind in by_kind],
        "loads": [{"action": kind, field: f"{value} {unit}"} for kind, value in by_kind.items()],
    }


def beam(norms, line_loads=None, **changes):
    loads = loading("q", "kN/m", **line_loads or {"permanent": 1, "A": 1.5})
    return load("timber-beam", norms).run(**MEMBER | loads | {"span": f"{L} mm"} | changes)


def sag(q, with_shear=False):
    return 5 * q * L**4 / (384 * EI) + with_shear * q * L**2 / (8 * GA)


def noted(result, kind):
    return {note["subject"] for note in result.record["notes"] if note["kind"] == kind}


@pytest.mark.parametrize(
    ("norms", "use", "q_k", "point_load"),
    [
        ("be", "residential", 2, 2000),
        ("be", "office", 3, 3000),
        ("de", "residential", 2, 1000),
        ("de", "office", 2, 2000),
        ("fr", "residential", 1.5, 2000),
        ("fr", "office", 2.5, 4000),
        ("uk", "residential", 1.5, 2000),
        ("uk", "office", 2.5, 2700),
    ],
)
def test_floor_takes_the_national_loads_in_equation_6_10(norms, use, q_k, point_load):
    result = floor(norms, use=use)
    q, with_shear = q_k * SPACING / 1000, norms in ("be", "uk")
    moment = 1.35 * 0.2 * L**2 / 8 + 1.5 * max(q * L**2 / 8, point_load * L / 4)
    assert result.checks["bending"].unity == approx(moment / (B * H**2 / 6) / (0.8 * 24 / 1.3))
    assert result["u_imposed"].m_as("mm") == approx(sag(q, with_shear))
    assert result["u_point"].m_as("mm") == approx(point_load * (L**3 / (48 * EI) + with_shear * L / (4 * GA)))


@pytest.mark.parametrize(("norms", "k_cr"), [("be", 0.67), ("de", 0.5), ("fr", 0.67), ("uk", 0.67)])
def test_beam_shear_takes_the_national_crack_factor(norms, k_cr):
    stress = 1.5 * (1.35 * 1 + 1.5 * 1.5) * L / 2 / (k_cr * B * H)
    assert beam(norms).checks["shear"].unity == approx(stress / (0.8 * F_V_K / 1.3))


@pytest.mark.parametrize(("norms", "gamma_M"), [("be", 1.25), ("de", 1.3), ("fr", 1.25), ("uk", 1.25)])
def test_glulam_column_takes_the_national_material_factor(norms, gamma_M):
    inputs = MEMBER | loading("N", "kN", permanent=10, A=20) | {"strength_class": "GL24h", "length": "2 m"}
    slenderness = 2000 * sqrt(12) / B / pi * sqrt(24 / 9600)
    k = 0.5 * (1 + 0.1 * (slenderness - 0.3) + slenderness**2)
    resistance = B * H * 0.8 * 24 / gamma_M / (k + sqrt(k**2 - slenderness**2))
    result = load("timber-column", norms).run(**inputs)
    assert result.checks["buckling_z"].unity == approx((13500 + 30000) / resistance)


@pytest.mark.parametrize(("norms", "known", "recalled"), [("de", "C3", "D1"), ("uk", "office", "C5")])
def test_only_the_rows_that_are_recalled_are_flagged(norms, known, recalled):
    result = floor(norms, use=known)
    assert not {"imposed.floor_loads", "basis.psi"} & (
        noted(result, "fallback") | noted(result, "unconfirmed")
    )
    assert "imposed.floor_loads" in noted(floor(norms, use=recalled), "unconfirmed")


def test_unknown_limits_are_flagged_and_known_ones_are_not():
    limits = {"member.limit_instant", "member.limit_final", "vibration.a"}
    assert {norms: limits & noted(floor(norms), "fallback") for norms in COUNTRIES} == {
        "be": limits - {"vibration.a"},
        "de": {"vibration.a"},
        "fr": set(),
        "uk": {"member.limit_instant"},
    }
    assert "vibration.a" in noted(floor("fr"), "unconfirmed")


@pytest.mark.parametrize("norms", ["de", "uk"])
def test_wind_is_refused_where_its_annex_is_unknown(norms):
    with pytest.raises(normwerk.NormwerkError, match="Too little is known"):
        normwerk.load("wind-pressure", norms)


def test_german_net_deflection_is_quasi_permanent_and_the_gross_one_ignores_camber():
    checks = beam("de", camber="3 mm").checks
    assert checks["deflection_instant"].unity == approx(sag(2.5) / (L / 300))
    assert checks["deflection_final"].unity == approx((sag(1 + 0.3 * 1.5) * 1.6 - 3) / (L / 300))
    assert checks["deflection_gross"].unity == approx(sag(1.6 + 1.5 * 1.18) / (L / 200))
    joists = floor("de", camber="1 mm").checks
    assert joists["deflection_final"].unity == approx((sag(0.2 + 0.3 * 0.8) * 1.6 - 1) / (L / 300))
    assert joists["deflection_gross"].unity == approx(sag(0.2 * 1.6 + 0.8 * 1.18) / (L / 200))


def test_german_camber_adds_to_a_beam_that_is_lifted_for_good():
    assert beam("de", {"permanent": -1}, camber="3 mm")["u_final"].m_as("mm") == approx(sag(1.6) + 3)


def test_german_glulam_is_stiffer_against_lateral_buckling():
    german, recommended = (beam(norms, strength_class="GL24h")["sigma_m_crit"] for norms in ("de", "be"))
    assert (german / recommended).m == approx(sqrt(1.4))


def test_french_instantaneous_deflection_counts_the_variable_load_only():
    checks, final = beam("fr", camber="3 mm").checks, sag(1.6 + 1.5 * 1.18)
    assert checks["deflection_instant"].unity == approx(sag(1.5) / (L / 300))
    assert checks["deflection_final"].unity == approx((final - 3) / (L / 200))
    assert checks["deflection_gross"].unity == approx(final / (L / 125))
    assert beam("fr", limit_gross="none").checks["deflection_gross"].status == "not applicable"


def test_french_floor_is_held_to_its_own_stiffness():
    result = floor("fr")
    assert result.checks["stiffness"].unity == approx(1000 * L**3 / (48 * EI) / 1.3)
    assert result["v_limit"].m == approx(108 ** (0.01 * result["f_1"].m_as("Hz") - 1))


@pytest.mark.parametrize(("ceiling", "ratio"), [(True, 250), (False, 150)])
def test_uk_deflection_limit_follows_the_ceiling(ceiling, ratio):
    unity = beam("uk", plastered_ceiling=ceiling).checks["deflection_final"].unity
    assert unity == approx(sag(1.6 + 1.5 * 1.18, with_shear=True) / (L / ratio))


@pytest.mark.parametrize(
    ("span", "spacing", "strutting"),
    [(3000, 300, False), (4000, 400, True), (4000, 600, False), (4600, 400, False)],
)
def test_uk_vibration(span, spacing, strutting):
    result = floor("uk", span=f"{span} mm", spacing=f"{spacing} mm", strutting=strutting)
    along, across, mass = EI / spacing / 1000, 3000 * 18**3 / 12 / 1000, 500 / 9.81  # Nm2/m and kg/m2
    k_dist = max(0.3, (0.97 if strutting else 1) * (0.38 - 0.08 * log(14e6 * across / spacing**4)))
    a = 1000 * k_dist * 1.05 * span**3 / (48 * EI)
    f_1 = pi / 2 / (span / 1000) ** 2 * sqrt(along / mass)
    n_40 = (((40 / f_1) ** 2 - 1) * (4000 / span) ** 4 * along / across) ** 0.25
    v = 4 * (0.4 + 0.6 * n_40) / (mass * 4 * span / 1000 + 200)
    b = 180 - 60 * a if a <= 1 else 160 - 40 * a
    assert result.checks["stiffness"].unity == approx(a / (1.8 if span <= 4000 else 16500 / span**1.1))
    assert result.checks["velocity"].unity == approx(v / b ** (0.02 * f_1 - 1))


def test_uk_velocity_is_inconclusive_where_b_would_be_negative():
    result = floor("uk", depth="120 mm", dead_load="0.2 kN/m2")
    assert result["w_per_F"].m_as("mm/kN") > 4
    assert (result.checks["stiffness"].status, result.checks["velocity"].status) == ("fail", "inconclusive")
    assert "v_limit" not in result


@pytest.mark.parametrize(
    ("norms", "consequence_class", "g_a", "g_b", "gamma_Q"),
    [
        (ALTERATION, "CC1", 1.15, 1.05, 1.10),
        (ALTERATION, "CC2", 1.30, 1.15, 1.30),
        (ALTERATION, "CC3", 1.40, 1.25, 1.50),
        (REJECTION, "CC1", 1.10, 1.00, 1.05),
        (REJECTION, "CC2", 1.20, 1.10, 1.15),
        (REJECTION, "CC3", 1.30, 1.20, 1.30),
    ],
)
def test_existing_structures_take_lower_load_factors(norms, consequence_class, g_a, g_b, gamma_Q):
    def design_load(**line_loads):
        return beam(norms, line_loads, consequence_class=consequence_class)["M_Ed"].m_as("kN*m") / 2

    assert design_load(permanent=1) == approx(g_a)
    assert design_load(permanent=1, A=2, B=1) == approx(g_b + gamma_Q * (2 + 0.5 * 1))


@pytest.mark.parametrize(("norms", "g_b", "gamma_Q"), [(ALTERATION, 1.15, 1.30), (REJECTION, 1.10, 1.15)])
def test_existing_floor_and_column_say_that_their_factors_are_unconfirmed(norms, g_b, gamma_Q):
    joists = floor(norms, point_load="0 kN")
    assert joists["M_Ed"].m_as("kN*m") == approx((g_b * 0.2 + gamma_Q * 0.7) * 2)
    column = load("timber-column", norms).run(**MEMBER | loading("N", "kN", permanent=5, A=20), length="2 m")
    assert column["N_Ed"].m_as("kN") == approx(g_b * 5 + gamma_Q * 20)
    assert {"basis.gamma_G", "basis.gamma_Q"} <= noted(joists, "unconfirmed")


@pytest.mark.parametrize(("norms", "gamma_wind"), [(ALTERATION, 1.4), (REJECTION, 1.3)])
def test_wind_on_an_existing_structure_has_a_factor_of_its_own(norms, gamma_wind):
    result = beam(norms, {"permanent": 0.5, "wind": -3})
    assert result["M_Ed"].m_as("kN*m") == approx((gamma_wind * 3 - 0.9 * 0.5) * 2)


def test_nen_8700_is_refused_without_the_dutch_annexes_or_at_two_levels():
    for level in ("alteration", "rejection"):
        with pytest.raises(normwerk.NormwerkError, match="profile nl"):
            floor(f"en,nen-8700-{level}:2011")
    with pytest.raises(normwerk.NormwerkError, match="both change"):
        normwerk.load("timber-beam", f"{ALTERATION},nen-8700-rejection:2011")

"""Steel members against a second calculation, and the ways in which a weak one might pass."""

from random import Random

import numpy as np
import pytest

import normwerk
from beam_reference import Beam
from norms.steel_reference import BOXES, ROLLED, E, Section, column, listed
from support import CASES, EXAMPLES, loaded, refusal, write

DEAD = [{"name": "dead", "kind": "permanent"}]
PLAIN = {"unit_weight": "0 kN/m3", "actions": DEAD}
UNITS = {"q": "kN/m", "F": "kN", "N": "kN", "M": "kNm", "at": "m", "from": "m", "to": "m"}


def typed(loads):
    return [
        {"action": "dead"}
        | {key: f"{value} {UNITS[key]}" if key in UNITS else value for key, value in load.items()}
        for load in loads
    ]


def beam(*loads, norms="en", **inputs):
    usual = PLAIN | {"span": "6 m", "section": "IPE300", "bearing_length": "100 mm"}
    given = {name: value for name, value in (usual | inputs).items() if value is not None}
    return loaded("steel-beam", norms).run(loads=typed(loads), **given)


def post(*loads, norms="en", **inputs):
    return loaded("steel-column", norms).run(loads=typed(loads), **PLAIN | {"length": "4 m"} | inputs)


def some_section(random):
    finish, f_y = random.choice(["hot", "cold"]), random.choice([235, 275, 355])
    name = random.choice([*(ROLLED if random.random() < 0.6 else BOXES[finish])])
    return {"section": name, "finish": finish, "steel_grade": f"S{f_y}"}, Section(name, finish, f_y)


def test_random_columns():
    random, rows, expected = Random(1), [], []
    while len(rows) < 150:
        names, s = some_section(random)
        length, N = min(s.b * random.uniform(4, 40), 12_000), s.A * s.f_y * random.uniform(0.02, 0.85)
        e_z, e_y = (random.choice([0, side * random.uniform(0, 0.6)]) for side in (s.h, s.b / 3))
        kind, n_z, unities = column(s, length, N, N * e_z, N * e_y)
        # Only the heavier combination is worked out, so the lighter one must have the same class.
        if n_z < 1 and kind == s.classed(N / 1.35, N * e_z / 1.35, N * e_y / 1.35):
            sizes = {"length": length, "eccentricity_z": e_z, "eccentricity_y": e_y}
            rows.append(names | {k: f"{v} mm" for k, v in sizes.items()} | {"loads.1.N": f"{N / 1350} kN"})
            expected.append((kind, unities if kind < 4 else [np.nan] * 3))
    found = normwerk.load_case(CASES / "steel-tube-column.yaml").batch(
        {name: [row[name] for row in rows] for name in rows[0]}
    )
    kinds, unities = zip(*expected, strict=True)
    assert list(found["section_class"]) == list(kinds) and set(kinds) == {1, 2, 3, 4}
    own = [
        np.ma.filled(found[f"unity.{name}"], np.nan) for name in ("cross_section", "buckling_y", "buckling_z")
    ]
    np.testing.assert_allclose(np.transpose(own), unities, rtol=5e-3)
    assert all(
        verdict == "incomplete" for verdict, kind in zip(found["verdict"], kinds, strict=True) if kind == 4
    )


def test_random_beams_under_a_uniform_load():
    random, rows, expected = Random(2), [], []
    while len(rows) < 100:
        names, s = some_section(random)
        span, level = s.h * random.uniform(4, 30), random.choice([1, 0, -1])
        q = 8 * s.plastic[0] * s.f_y * random.uniform(0.2, 0.9) / span**2
        if (kind := s.classed(0, 1, 0)) < 4 and q < 600 and q * span < s.V_pl:
            modulus = (s.plastic if kind < 3 else s.elastic)[0]
            bending = q * span**2 / 8 / (modulus * s.f_y)
            chi = s.chi_LT(modulus, s.critical(span, 1.127, 0.454, level * s.h / 2), 0.94)
            tipping = bending / chi if s.is_open or s.h > s.b else np.nan
            sag = 5 * q / 1.35 * span**3 / (384 * E * s.inertia[0]) * 250
            expected.append([bending, q * span / 2 / s.V_pl, tipping, sag])
            loads = {"load_level": ["centre", "top", "bottom"][level], "loads.1.q": f"{q / 1.35} kN/m"}
            rows.append(names | loads | {"span": f"{span} mm"})
    found = normwerk.load_case(CASES / "steel-unrestrained-beam.yaml").batch(
        {name: [row[name] for row in rows] for name in rows[0]}
    )
    checks = ("bending", "shear", "lateral_buckling", "deflection_final")
    own = [np.ma.filled(found[f"unity.{name}"], np.nan) for name in checks]
    np.testing.assert_allclose(np.transpose(own), expected, rtol=3e-3)


@pytest.mark.parametrize("norms", ["en", "nl"])
def test_the_critical_moment_of_any_diagram_is_a_lower_bound(norms, cases=14):
    random, ratios = Random(norms), []
    for _ in range(cases):
        name = random.choice([*ROLLED])
        s = Section(name, "", 235)
        span = round(s.h * random.uniform(6, 30) / 1000, 1)
        ends = [random.choice(["pinned", "fixed"]) for _ in "lr"]
        places = [round(span * random.choice([0.5, random.uniform(0.1, 0.9)]), 3) for _ in range(3)]
        loads = [{"F": random.choice([1, 1, 1, -1]) * random.uniform(1, 9), "at": at} for at in places]
        loads = random.sample([*loads, {"q": random.uniform(0.5, 4)}], random.randint(1, 3))
        level = random.choice([1, 1, 0, -1])
        fixed = [x for x, end in zip((0, span), ends, strict=True) if end == "fixed"]
        model = Beam([span], [0, span], fixed, 1, nodes=places)
        moment = model.solve(loads)["M"].ravel() * 1e6
        points = [(1000 * load["F"], 1000 * load["at"]) for load in loads if "F" in load]
        q = sum(load.get("q", 0) for load in loads)
        exact = s.eigenvalue(model.x.ravel() * 1000, moment, q, points, level * s.h / 2) * abs(moment).max()
        supports = {"end_left": ends[0], "end_right": ends[1], "span": f"{span} m"}
        level = ["centre", "top", "bottom"][level]
        result = beam(*loads, norms=norms, section=name, load_level=level, **supports)
        ratios.append(result["M_cr"].m_as("N*mm") / exact)
    # The Dutch S takes the full depth for that between the flanges, which the annex allows.
    assert 0.7 < max(ratios) < (1.05 if norms == "nl" else 1.01)


def test_moment_and_shear_are_paired_over_an_inner_support():
    s, loads = Section("HEB200", "", 235), [{"F": 230, "at": 0.6}, {"F": 230, "at": 1.4}]
    forces = Beam([1, 1], [0, 1, 2], [], 1, nodes=[0.6, 1.4]).solve(loads)
    rho = np.maximum(2 * 1350 * abs(forces["V"]) / s.V_pl - 1, 0) ** 2
    unity = 1.35e6 * abs(forces["M"]) / ((s.plastic[0] - rho * 170**2 * 9 / 4) * 235)
    result = beam(*loads, section="HEB200", span=None, spans=["1 m", "1 m"], stiffeners=True)
    assert rho.max() > 0.1 and result.checks["bending"].unity == pytest.approx(unity.max(), rel=1e-3)


def test_figures_of_the_examples_that_are_no_results():
    """The sources are named in the cases."""
    result = normwerk.load_case(CASES / "steel-unrestrained-beam.yaml").run(loads=typed([{"q": 15.81}]))
    assert result["u_final"].m_as("mm") == pytest.approx(8.8, abs=0.05)
    pipe = post({"N": 1}, length="6 m", section="CHS114.3x8", finish="hot", steel_grade="S275")
    assert pipe["N_b_y_Rd"].m_as("kN") == pytest.approx(191.7, rel=0.005)


def test_every_listed_section_has_the_area_of_its_outline():
    rows = [(name, "hot") for name in ROLLED] + [(name, way) for way in BOXES for name in BOXES[way]]
    names, ways = map(list, zip(*rows, strict=True))
    found = normwerk.load_case(CASES / "steel-tube-column.yaml").batch({"section": names, "finish": ways})
    assert list(found["N_c_Rd [kN]"]) == pytest.approx(
        [0.355 * Section(*row, 355).A for row in rows], rel=3e-3
    )


def test_a_hollow_section_is_named_after_its_dimensions():
    for name, sizes in (BOXES["hot"] | BOXES["cold"] | listed("tubes.csv")).items():
        assert name[3:] == "x".join(f"{size:g}" for size in sizes)


CANTILEVER = {"span": "2 m", "end_left": "fixed", "end_right": "free"}
TWO_SPANS = {"span": None, "spans": ["6 m", "6 m"]}
DIMENSIONS = ("depth", "width", "web_thickness", "flange_thickness", "root_radius")


def built(*sizes):
    return {"section": "I"} | {name: f"{size} mm" for name, size in zip(DIMENSIONS, sizes, strict=True)}


UNDECIDED = {
    "a cantilever": ({"q": 1}, CANTILEVER, "lateral_buckling"),
    "a cantilever under a deck": ({"q": 1}, CANTILEVER | {"bracing": "top"}, "lateral_buckling"),
    "a lifted cantilever": ({"q": -1}, CANTILEVER | {"bracing": "bottom"}, "lateral_buckling"),
    "a thin flange": ({"q": 1}, built(300, 300, 6, 8, 10), "bending"),
    "a thin web": ({"q": 1}, built(600, 200, 6, 15, 10), "shear"),
    "a welded section": ({"q": 1}, built(300, 150, 8, 12, 0), "bending"),
    "a sideways load": ({"q": 1, "direction": "sideways"}, {}, "bending"),
    "no bearing": ({"q": 1}, {"bearing_length": None}, "bearing"),
    "cleats at the ends only": ({"q": 1}, TWO_SPANS | {"bearing_length": "none"}, "bearing"),
    "a knife edge": ({"F": 200, "at": 0.5}, {"span": "1 m"}, "web_under_load"),
    "purlins over a support": ({"q": 12}, TWO_SPANS | {"unbraced_length": "1 m"}, "lateral_buckling"),
    "a stub under the Dutch annex": ({"q": 1}, {"span": "1.2 m", "norms": "nl"}, "lateral_buckling"),
}


@pytest.mark.parametrize("name", UNDECIDED)
def test_what_is_not_covered_does_not_pass(name):
    load, inputs, check = UNDECIDED[name]
    result = beam(load, **inputs)
    assert (result.checks[check].status, result.verdict) == ("inconclusive", "incomplete")


def test_a_restraint_counts_only_for_the_flange_that_it_holds():
    free = beam({"q": -30})
    for held in ({"bracing": "top"}, {"unbraced_length": "1 m", "restrained_edge": "top"}):
        check = beam({"q": -30}, **held).checks["lateral_buckling"]
        assert (check.status, check.unity) == ("fail", free.checks["lateral_buckling"].unity)
    assert (
        beam({"q": -20}, unbraced_length="1 m", restrained_edge="both").checks["lateral_buckling"].status
        == "pass"
    )
    assert beam({"q": 10}, **CANTILEVER, bracing="bottom").verdict == "pass"


def test_rails_on_one_flange_leave_a_column_free_to_twist():
    rails = {"section": "IPE240", "length": "8 m", "buckling_length_z": "1 m"}
    assert post({"N": 450}, **rails, restrained_edge="both").verdict == "pass"
    assert post({"N": 450}, **rails, restrained_edge="top").checks["torsional_buckling"].status == "fail"


def test_a_free_standing_column_is_not_known_to_be_safe_from_tipping():
    free = {"section": "HEA200", "buckling_length_y": "8 m", "buckling_length_z": "8 m"}
    assert post({"N": 50}, **free).verdict == "pass"
    assert post({"N": 50}, **free, eccentricity_z="50 mm").verdict == "incomplete"


def test_camber_helps_against_sagging_only():
    sag = 5 * 2 * 6000**4 / (384 * E * 8356e4)
    for q, expected in ((2, sag - 1), (-2, sag + 1)):
        assert beam({"q": q}, camber="1 mm")["u_final"].m_as("mm") == pytest.approx(expected, rel=1e-3)


def test_the_web_over_an_inner_support():
    """IPE300 on 100 mm, by hand: F_cr = 1456.8 kN, l_y = 247.4 mm, lambda_F = 0.5323, F_Rd = 387.8 kN."""
    result = beam({"q": 20}, **TWO_SPANS, bearing_length="300 mm", inner_bearing_length="100 mm")
    left = 1.4 - 0.8 * 27 * 6**2 / 8 / (557.1 * 0.235)
    assert result.checks["bearing"].unity == pytest.approx(1.25 * 27 * 6 / (left * 387.8), rel=2e-3)


def test_a_slight_eccentricity_does_not_lift_a_web_out_of_class_4():
    for e in ("0 mm", "1 mm"):
        assert post({"N": 100}, section="IPE600", steel_grade="S355", eccentricity_z=e)["section_class"] == 4


def test_point_loads_at_one_place_press_on_the_web_together():
    whole, halves = (beam(*[{"F": 100 / n, "at": 2}] * n).checks["web_under_load"].unity for n in (1, 2))
    assert halves == pytest.approx(whole)


def test_annex_b_does_not_decide_where_it_stands_in():
    case = normwerk.load_case(EXAMPLES / "steel-column.yaml", "be")
    near = case.run().checks["buckling_z"]
    assert near.status == "inconclusive" and near.unity < 1
    assert case.run(section="HEA200").verdict == "pass"


def test_inputs_that_would_be_ignored_are_refused():
    assert "named section" in refusal(beam, {"q": 1}, depth="400 mm")
    assert "finish" in refusal(post, {"N": 1}, section="SHS100x100x5")
    assert "not listed" in refusal(post, {"N": 1}, section="SHS25x25x2", finish="hot")
    assert "C2" in refusal(beam, {"q": 1}, C1=2.5)
    assert "not both" in refusal(beam, {"q": 1}, unbraced_length="2 m", effective_length="3 m")


def test_the_lightest_of_a_series_and_of_ones_own(tmp_path):
    """Held at the top, 1.35 x 10 kN/m over 4 m needs 114.9 cm3, which lies between IPE140 and IPE160."""
    held = {"span": "4 m", "bracing": "top", "limit_final": "none"}
    assert normwerk.solve(beam({"q": 10}, section="HE 200 A", **held), lightest=["IPE"]).inputs == {
        "section": "IPE160"
    }
    box = post({"N": 100}, section="SHS100x100x5", finish="cold")
    assert normwerk.solve(box, lightest=["SHS"]).inputs["section"] in BOXES["cold"]
    own = """
    builds_on: [en]
    replace:
      steel_section.I_sections:
        reason: British sections
        change_rows: {UB127x76x13: [127, 76, 4, 7.6, 7.6], UB152x89x16: [152.4, 88.7, 4.5, 7.7, 7.6]}
    """
    norms = ("en", str(write(tmp_path / "ub" / "pack.yaml", own).parent))
    assert normwerk.solve(beam({"q": 10}, norms=norms, **held), lightest=["UB"]).inputs == {
        "section": "UB152x89x16"
    }


def test_the_unit_weight_of_timber_is_refused():
    assert "not that of steel" in refusal(beam, {"q": 1}, unit_weight="5.5 kN/m3")
    assert "not that of steel" in refusal(post, {"N": 1}, section="HEA100", unit_weight="5.5 kN/m3")


def test_a_length_past_the_span_counts_for_buckling_under_either_name():
    area, inertia = 5381, 603.8e4  # as the tables give an IPE300
    slenderness = (area * 235 / (np.pi**2 * E * inertia / 9000**2)) ** 0.5
    phi = 0.5 * (1 + 0.34 * (slenderness - 0.2) + slenderness**2)
    expected = 135e3 * (phi + (phi**2 - slenderness**2) ** 0.5) / (area * 235)
    for name in ("unbraced_length", "effective_length"):
        assert beam({"N": 100}, **{name: "9 m"}).checks["buckling_z"].unity == pytest.approx(
            expected, rel=1e-3
        )

"""Joist floors and TGB beams beyond one span, against the stiffness method with every pattern tried."""

import itertools
import random

import numpy as np
import pytest

import normwerk
from beam_reference import Beam
from support import loaded, refusal, write

FLOOR = {"width": "50 mm", "depth": "200 mm", "spacing": "500 mm", "strength_class": "C24"}
FLOOR |= {"unit_weight": "0 kN/m3", "dead_load": "1 kN/m2", "bearing_length": "80 mm", "floor_width": "4 m"}
FLOOR |= {"deck_thickness": "22 mm", "deck_modulus": "7000 N/mm2"}
INERTIA, SECTION_MODULUS, KGF = 0.05 * 0.2**3 / 12, 0.05 * 0.2**2 / 6, 9.80665e-3
EI, GA, EI_TGB = 11e6 * INERTIA, 690e3 * 0.01 / 1.2, 1e9 * KGF * INERTIA
# The number of spans, and whether there is a cantilever on the left and on the right.
LAYOUTS = [(1, 0, 0), (1, 0, 1), (1, 1, 1), (2, 0, 0), (3, 1, 0), (5, 0, 0)]


def floor(norms="en", **inputs):
    return loaded("timber-joist-floor", norms).run(**FLOOR | inputs)


def statuses(result, *names):
    return [result.checks[name].status for name in names]


def random_layouts(count, has_left, has_right, rows):
    draw = random.Random(str((count, has_left, has_right)))
    for _ in range(rows):
        spans = [round(draw.uniform(1.2, 5), 2) for _ in range(count)]
        left, right = (round(draw.uniform(0.3, 2), 2) * has for has in (has_left, has_right))
        row = {f"spans.{i}.value [m]": span for i, span in enumerate(spans, 1)}
        row |= {"cantilever_left [m]": left, "cantilever_right [m]": right}
        fields = np.array([x for x in (left, *spans, right) if x])
        overhangs = np.array([True] * has_left + [False] * count + [True] * has_right)
        yield draw, row, fields, overhangs, left + np.cumsum([0, *spans])


def agree(folder, calculation, norms, inputs, rows, expected):
    inputs |= {"spans": ["3 m"] * sum(key.startswith("spans") for key in rows[0])}
    case = write(folder / "case.yaml", str({"calculation": calculation, "norms": norms, "inputs": inputs}))
    table = normwerk.load_case(case).batch({key: np.array([row[key] for row in rows]) for key in rows[0]})
    assert not any(table["error"])
    for name in expected[0]:
        found = next(values for header, values in table.items() if header.split(" [")[0] == name)
        assert list(found) == pytest.approx([each[name] for each in expected], rel=3e-4, abs=1e-6), name


def by_the_eurocode(fields, overhangs, supports, g, p, force):
    """Eq. 6.10 with the recommended factors, shear deformation, k_def = 0.6 and psi_2 = 0.3."""
    ends = np.cumsum([0, *fields])
    places = ends[:-1] + fields * np.where(overhangs, np.arange(len(fields)) > 0, 0.5)
    beam = Beam(fields, supports, [], EI, GA, places)
    dead, uniform = beam.solve([{"q": g}]), beam.patterns([{"q": p}])
    points = [beam.solve([{"F": force, "at": x}]) for x in places]
    imposed = {key: np.concatenate([uniform[key], [point[key] for point in points]]) for key in dead}
    design = {key: np.array([k * dead[key] + 1.5 * imposed[key] for k in (1, 1.35)]) for key in dead}
    # The whole point load may also stand on or just beside a support.
    reactions = np.maximum(design["R"].max((0, 1)), np.maximum(dead["R"], 1.35 * dead["R"]) + 1.5 * force)
    shear = max(np.abs(design["V"]).max(), 1.35 * np.abs(dead["V"]).max() + 1.5 * force)
    bearing = np.where((supports > 0) & (supports < ends[-1] - 1e-9), 0.14, 0.11) * 0.05 * 1.5 * 2500 / 1.3

    def unity(w, limit):
        return (np.abs(w).max((0, 2)) / (fields * (1 + overhangs))[beam.field_of]).max() * limit

    return {
        "M_sagging": design["M"].max(),
        "M_hogging": max(-design["M"].min(), 0),
        "V_max": shear,
        "R_max": reactions.max(),
        "unity.bending": max(np.abs(design["M"]).max() / 0.8, 1.35 * np.abs(dead["M"]).max() / 0.6)
        / (SECTION_MODULUS * 24e3 / 1.3),
        "unity.bearing": (np.maximum(reactions / 0.8, 1.35 * dead["R"] / 0.6) / bearing).max(),
        "unity.deflection_instant": unity(dead["w"] + imposed["w"], 300),
        "unity.deflection_final": unity(1.6 * dead["w"] + 1.18 * imposed["w"], 250),
        "unity.deflection_additional": unity(0.6 * dead["w"] + 1.18 * imposed["w"], 400),
    }


@pytest.mark.parametrize("layout", LAYOUTS)
def test_random_floors_agree_with_the_stiffness_method(layout, tmp_path):
    rows, expected = [], []
    for draw, row, *geometry in random_layouts(*layout, rows=15):
        g, p, force = draw.uniform(0.2, 3), draw.uniform(0.5, 4), draw.uniform(0.5, 4)
        rows.append(row | {"dead_load [kN/m2]": g, "imposed_load [kN/m2]": p, "point_load [kN]": force})
        expected.append(by_the_eurocode(*geometry, g / 2, p / 2, force))
    inputs = FLOOR | {"shear_deformation": True, "limit_additional": "L/400"}
    agree(tmp_path, "timber-joist-floor", "en", inputs, rows, expected)


def by_din_1052(beam, fields, overhangs, total):
    limits = (fields / np.where(overhangs, 150, 300))[beam.field_of]
    return {
        "M_sagging": max(total["M"].max(), 0) * 100 / KGF,
        "M_hogging": max(-total["M"].min(), 0) * 100 / KGF,
        "V_max": np.abs(total["V"]).max() / KGF,
        "R_max": total["R"].max() / KGF,
        "unity.bending": np.abs(total["M"]).max() / (SECTION_MODULUS * 70e4 * KGF),
        "unity.deflection_total": (np.abs(total["w"]).max((0, 2)) / limits).max(),
    }


@pytest.mark.parametrize("layout", LAYOUTS)
def test_random_floors_under_the_old_rules(layout, tmp_path):
    rows, expected = [], []
    for draw, row, fields, overhangs, supports in random_layouts(*layout, rows=8):
        beam, g = Beam(fields, supports, [], EI_TGB), draw.uniform(0.2, 3)
        dead, imposed = beam.solve([{"q": g / 2}]), beam.patterns([{"q": 100 * KGF}])
        rows.append(row | {"dead_load [kN/m2]": g})
        expected.append(by_din_1052(beam, fields, overhangs, {key: dead[key] + imposed[key] for key in dead}))
    agree(tmp_path, "timber-joist-floor", "tgb-1955,din-1052:as-quoted", dict(FLOOR), rows, expected)


@pytest.mark.parametrize("layout", LAYOUTS[:5])
def test_random_beams_under_the_old_rules(layout, tmp_path):
    """The two winds exclude each other, and each acts as a whole."""
    actions = [{"name": "dead", "kind": "permanent"}, {"name": "floor", "kind": "A"}]
    actions += [{"name": name, "kind": "wind", "group": "wind"} for name in ("east", "west")]
    loads = [
        {"action": "dead", "q": "1 kN/m", "q_end": "0.2 kN/m"},
        {"action": "floor", "q": "2 kN/m"},
        {"action": "east", "F": "3 kN", "at": "1 m"},
        {"action": "west", "M": "2 kNm", "at": "0.25 m"},
    ]
    rows, expected = [], []
    for _, row, fields, overhangs, supports in random_layouts(*layout, rows=8):
        beam = Beam(fields, supports, [], EI_TGB, nodes=[0.25, 1])
        dead, imposed = beam.solve([{"q": 1.05, "q_end": 0.25}]), beam.patterns([{"q": 2}])
        winds = [beam.solve(wind) for wind in ([], [{"F": 3, "at": 1}], [{"M": 2, "at": 0.25}])]
        total = {
            key: np.concatenate([dead[key] + imposed[key] + wind[key] for wind in winds]) for key in dead
        }
        rows.append(row)
        expected.append(by_din_1052(beam, fields, overhangs, total))
    inputs = {
        "width": "50 mm",
        "depth": "200 mm",
        "unit_weight": "5 kN/m3",
        "actions": actions,
        "loads": loads,
    }
    agree(tmp_path, "timber-beam", "tgb-1955,din-1052:as-quoted", inputs, rows, expected)


def test_one_span_is_the_same_however_it_is_typed():
    one, other = floor(span="4 m"), floor(spans=["4 m"], cantilever_left="0 m", end_right="pinned")
    assert one["u_permanent"] == other["u_permanent"]
    for name, check in one.checks.items():
        assert (check.unity, check.governing) == (other.checks[name].unity, other.checks[name].governing)


def test_the_result_names_the_governing_pattern():
    checks = floor(spans=["4 m"] * 4, point_load="0 kN").checks
    assert checks["bending"].governing.endswith("loaded: span 1 + span 2 + span 4")
    assert checks["bearing"].governing.endswith("support 2, loaded: span 1 + span 2 + span 4")
    assert checks["deflection_final"].governing.endswith("span 1, loaded: span 1 + span 3")


def test_reactions_and_uplift_behind_a_cantilever():
    result = floor(span="3 m", cantilever_right="1.5 m")
    assert result["R_G_k[right]"].magnitude == pytest.approx(0.5 * 4.5**2 / 6)
    assert result["R_Q_k[left]"].magnitude == pytest.approx(1.5)
    assert result["R_Q_k_min[left]"].magnitude == pytest.approx(-(1.5**2) / 6)
    assert result["R_uplift"].magnitude == pytest.approx(1.5 * 2 / 2 + 1.1 * 0.5 * 1.5**2 / 6 - 0.9 * 0.75)
    assert "anchoring against uplift" in result.not_checked


def test_the_deck_spreads_no_point_load_on_a_cantilever():
    result = floor("nl", span="3 m", cantilever_left="1 m", dead_load="0.01 kN/m2")
    assert result["k_r"] < 0.7
    assert result["M_hogging"].magnitude == pytest.approx(1.5 * 3, rel=1e-3)


def test_the_underside_buckles_over_a_support():
    result = floor(spans=["6 m", "6 m"], width="30 mm", depth="280 mm")
    torsion = 280 * 30**3 / 3 * (1 - 0.63 * 30 / 280)
    critical = 4 * (7400 / 16 * torsion + 3.2 * 7400 * 280 * 30**3 / 12 * (280 / 6560) ** 2) / (30 * 280**3)
    ratio = result.checks["bending"].unity / result.checks["lateral_buckling"].unity
    assert ratio == pytest.approx(critical / 24, rel=1e-3)


def test_an_inner_support_has_a_bearing_of_its_own():
    two = {"spans": ["4 m", "4 m"], "bearing_length": "none"}
    assert statuses(floor(**two), "inner_bearing") == ["inconclusive"]
    unity = floor(**two, inner_bearing_length="40 mm").checks["inner_bearing"].unity
    assert unity == pytest.approx((1.35 * 0.5 + 1.5) * 5e3 / (50 * 100 * 1.5 * 0.8 * 2.5 / 1.3))


STIFF = {"depth": "300 mm", "width": "100 mm", "deck_thickness": "40 mm"}


@pytest.mark.parametrize(
    ("norms", "inputs", "passes", "open_"),
    [
        ("en", {}, ["frequency", "stiffness"], ["velocity"]),
        (
            "de",
            {"vibration_class": "within-dwelling"},
            ["frequency", "stiffness", "stiffness_2kN"],
            ["velocity"],
        ),
        ("en-2025", {"required_level": "VI"}, ["frequency", "stiffness", "velocity"], []),
        ("en,hivoss:2008", {}, [], ["comfort"]),
        ("tgb-proposal", {}, ["vibration"], []),
    ],
)
def test_vibration_goes_as_far_as_a_method_does(norms, inputs, passes, open_):
    two = floor(norms, **STIFF | inputs, spans=["2 m", "3 m"])
    assert statuses(two, *passes, *open_) == ["pass"] * len(passes) + ["inconclusive"] * len(open_)
    balcony = floor(norms, **STIFF | inputs, span="3 m", cantilever_left="0.5 m")
    assert set(statuses(balcony, *passes, *open_)) == {"inconclusive"}


@pytest.mark.parametrize("norms", ["en", "en-2025"])
def test_the_frequency_is_that_of_the_longest_span(norms):
    alone = floor(norms, span="4 m")["f_1"].magnitude
    gains = {("2 m", "4 m"): 1.28, ("4 m", "4 m"): 1, ("2 m", "4 m", "2 m"): 1}
    for spans, gain in gains.items():
        assert floor(norms, spans=list(spans))["f_1"].magnitude == pytest.approx(gain * alone)


def test_continuity_does_not_help_the_proposals_limit_on_vibration():
    one, two = (floor("tgb-proposal", spans=["4 m"] * count).checks["vibration"] for count in (1, 2))
    assert two.unity == pytest.approx(one.unity)


def test_a_pack_written_for_one_span_cannot_hide_a_cantilever(tmp_path):
    write(
        tmp_path / "office" / "pack.yaml",
        "replace: {joist.M_Ed: {formula: q_d * span^2 / 10, reason: Built in}}",
    )
    assert "gives too little" in refusal(
        floor, f"en,{tmp_path / 'office'}", span="2 m", cantilever_left="2 m"
    )


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"span": "3 m", "spans": ["3 m", "2 m"]}, "not both"),
        *(
            ({"span": "3 m", end: kind}, "pinned supports")
            for end, kind in itertools.product(("end_left", "end_right"), ("fixed", "free"))
        ),
        ({"span": "3 m", "cantilever_left": "1 m", "camber": "5 mm"}, "only in one span"),
        ({"spans": ["3 m", "0.3 m"]}, "twice the depth"),
        ({}, "'span' is missing"),
    ],
)
def test_what_is_not_covered_is_refused(inputs, cause):
    assert cause in refusal(floor, **inputs)

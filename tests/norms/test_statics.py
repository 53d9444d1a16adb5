"""Beams on any supports, against the stiffness method and against trying every pattern and combination."""

import itertools
import random

import numpy as np
import pytest

import normwerk
from beam_reference import Beam
from support import loaded, refusal, write

UNITS = {"q": "kN/m", "q_end": "kN/m", "from": "m", "to": "m", "F": "kN", "M": "kNm", "at": "m"}
SECTION = {"width": "100 mm", "depth": "200 mm", "strength_class": "C24", "bearing_length": "100 mm"}
EI, GA, WEIGHT, K_DEF = 11e6 * 0.1 * 0.2**3 / 12, 690e3 * 0.02 / 1.2, 0.1, 0.6
THREE = [
    {"name": "dead", "kind": "permanent"},
    {"name": "floor", "kind": "A"},
    {"name": "gust", "kind": "wind"},
]
# Spans, cantilevers, ends, and whether shear deformation counts.
LAYOUTS = [
    (1, (0, 0), ("pinned", "pinned"), True),
    (1, (0, 0), ("fixed", "free"), True),
    (1, (0, 0), ("free", "fixed"), False),
    (1, (1, 1), ("pinned", "pinned"), True),
    (1, (0, 0), ("fixed", "fixed"), True),
    (2, (0, 1), ("fixed", "pinned"), False),
    (3, (0, 0), ("free", "fixed"), True),
    (3, (1, 0), ("pinned", "pinned"), False),
    (4, (0, 0), ("pinned", "pinned"), True),
    (8, (0, 0), ("pinned", "pinned"), False),
]


def typed(load):
    return {key: f"{value} {UNITS[key]}" if key in UNITS else value for key, value in load.items()}


def random_loads(draw, length):
    def place():
        return round(draw.uniform(0, length - 0.01), 2)

    def stretch():
        start = round(draw.uniform(0, length - 0.5), 2)
        return {"from": start, "to": round(draw.uniform(start + 0.1, length - 0.01), 2)}

    def size(low=0.2):
        return round(draw.uniform(low, 5), 2)

    return [
        {"action": "dead", "q": size(), "q_end": size()} | stretch(),
        {"action": "dead", "M": size(-5), "at": place()},
        {"action": "floor", "q": size()},
        {"action": "floor", "F": size(), "at": place()},
        {"action": "gust", "q": size(-5), "q_end": size(-5)} | stretch(),
    ]


def by_trying_all(fields, supports, fixed, loads, shear):
    """Under EN 1990's eq. 6.10 and its recommended factors."""
    places = [load[key] for load in loads for key in ("from", "to", "at") if key in load]
    beam = Beam(fields, supports, fixed, EI, GA if shear else np.inf, places)
    own, of = beam.solve([{"q": WEIGHT}]), lambda name: [load for load in loads if load["action"] == name]
    dead, gust, floor = beam.solve(of("dead")), beam.solve(of("gust")), beam.patterns(of("floor"))

    def extremes(key, factors):
        """Of each place: the floor's patterns add to any fixed load, so their extremes do."""
        ends = floor[key].max(0), floor[key].min(0)
        return np.array(
            [g * dead[key] + s * own[key] + w * gust[key] + q * e for g, s, q, w in factors for e in ends]
        )

    variable = [(0, 0), (1, 0), (0, 1), (1, 0.6), (0.7, 1)]
    design = [
        (g, s, 1.5 * q, 1.5 * w) for g, s in itertools.product((1, 1.35), repeat=2) for q, w in variable
    ]
    final = [(1 + K_DEF, 1 + K_DEF, q + 0.3 * K_DEF * (q > 0), w) for q, w in variable]
    moments, sag = extremes("M", design), np.abs(extremes("w", final)).max(axis=(0, 2))
    is_span = [any(abs(x - a) < 1e-6 for x in supports) and any(abs(x - b) < 1e-6 for x in supports)
               for a, b in itertools.pairwise(beam.ends)]  # fmt: skip
    limits = np.array(fields) * np.where(is_span, 1, 2) / 250
    return {
        "M_sagging": max(moments.max(), 0),
        "M_hogging": max(-moments.min(), 0),
        "V_max": np.abs(extremes("V", design)).max(),
        "R_max": extremes("R", design).max(),
        "unity.deflection_final": (sag / limits[beam.field_of]).max(),
    }


@pytest.mark.parametrize(("count", "cantilevers", "ends", "shear"), LAYOUTS)
def test_random_beams_agree_with_the_stiffness_method(count, cantilevers, ends, shear, tmp_path):
    draw, rows, expected = random.Random(str((count, cantilevers, ends))), [], []
    for _ in range(24 if count < 8 else 4):
        spans = [round(draw.uniform(1.5, 6), 2) for _ in range(count)]
        left, right = (round(draw.uniform(0.3, 2), 2) * has for has in cantilevers)
        places = list(left + np.cumsum([0, *spans]))
        supports = places[ends[0] == "free" : len(places) - (ends[1] == "free")]
        fixed = [x for x, end in zip((places[0], places[-1]), ends, strict=True) if end == "fixed"]
        loads = random_loads(draw, places[-1] + right)
        expected.append(by_trying_all([x for x in (left, *spans, right) if x], supports, fixed, loads, shear))
        row = {"cantilever_left [m]": left, "cantilever_right [m]": right}
        row |= {f"spans.{i}.value [m]": span for i, span in enumerate(spans, 1)}
        for i, load in enumerate(loads, 1):
            row |= {f"loads.{i}.{key} [{UNITS[key]}]": value for key, value in load.items() if key in UNITS}
        rows.append(row)
    inputs = SECTION | {"spans": [f"{span} m" for span in spans], "end_left": ends[0], "end_right": ends[1]}
    inputs |= {"cantilever_left": f"{left} m", "cantilever_right": f"{right} m", "limit_final": "L/250"}
    inputs |= {
        "shear_deformation": shear,
        "unit_weight": "5 kN/m3",
        "actions": THREE,
        "loads": [*map(typed, loads)],
    }
    case = write(tmp_path / "case.yaml", str({"calculation": "timber-beam", "norms": "en", "inputs": inputs}))
    table = normwerk.load_case(case).batch({key: np.array([row[key] for row in rows]) for key in rows[0]})
    assert not any(table["error"])
    for name in expected[0]:
        found = next(values for header, values in table.items() if header.split(" [")[0] == name)
        # The reference only samples each element, so it may lie a little below a maximum.
        assert list(found) == pytest.approx([each[name] for each in expected], rel=3e-4, abs=1e-6), name


def beam(norms="en", **inputs):
    usual = {"unit_weight": "0 kN/m3", "actions": THREE[:2]}
    return loaded("timber-beam", norms).run(**SECTION | usual | inputs)


def uniform(dead, floor=0):
    return [{"action": "dead", "q": f"{dead} kN/m"}, {"action": "floor", "q": f"{floor} kN/m"}]


LIMTREBOKA = {"spans": ["15 m"] * 2, "width": "190 mm", "depth": "1215 mm", "strength_class": "GL30c"}


def test_two_equal_spans_with_shear_deformation():
    """Limtreboka, example 3."""
    result = beam(**LIMTREBOKA, shear_deformation=True, loads=uniform(1))
    assert result["M_hogging"].magnitude / 1.35 == pytest.approx(27.06, abs=0.005)
    assert result["M_sagging"].magnitude / 1.35 == pytest.approx(16.22, abs=0.005)
    assert result["R[dead, left]"].magnitude == pytest.approx(5.70, abs=0.005)
    assert result["R[dead, support 2]"].magnitude == pytest.approx(18.6, abs=0.05)
    assert result["u_permanent[span 1]"].magnitude == pytest.approx(1.00, rel=0.01)


def test_two_spans_loaded_unevenly():
    """Limtreboka, example 3, the figures in brackets."""
    loads = [*uniform(0.5), {"action": "dead", "q": "0.5 kN/m", "from": "0 m", "to": "15 m"}]
    result = beam(**LIMTREBOKA, loads=loads)
    assert result["M_hogging"].magnitude / 1.35 == pytest.approx(21.09, abs=0.005)
    assert result["M_sagging"].magnitude / 1.35 == pytest.approx(18.57, abs=0.01)
    assert result["u_permanent[span 1]"].magnitude == pytest.approx(1.00, rel=0.01)


def test_lateral_buckling_and_bearing_at_the_inner_support():
    """Limtreboka, example 3."""
    given = {"shear_deformation": True, "effective_length": "5.9 m", "bearing_length": "675 mm"}
    result = beam(**LIMTREBOKA, **given, loads=uniform(38.6 / 1.35))
    printed = {"M_hogging": 1045, "R_max": 718}
    assert {name: result[name].magnitude for name in printed} == pytest.approx(printed, rel=0.012)
    assert result["sigma_m_d"].magnitude == pytest.approx(22, abs=0.5)
    # The book takes eq. 6.32 for glulam too, and finds 0.92. Eq. 6.31 gives 0.87 with G_05 = 540 N/mm2.
    inertia, torsion = 1215 * 190**3 / 12, 1215 * 190**3 / 3 * (1 - 0.63 * 190 / 1215)
    critical = np.pi * np.sqrt(10800 * inertia * 540 * torsion) / (5900 * 190 * 1215**2 / 6)
    assert result["k_crit"] == pytest.approx(1.56 - 0.75 * np.sqrt(30 / critical), abs=1e-3)
    strength = 0.6 * 2.5 / 1.25  # the bearing is too long for k_c,90
    assert result.checks["bearing"].unity * strength == pytest.approx(5.1, abs=0.05)


def test_the_result_names_the_governing_pattern():
    checks = beam(spans=["4 m"] * 4, loads=uniform(1, 3)).checks
    assert checks["bearing"].governing.endswith("support 2, loaded: span 1 + span 2 + span 4")
    assert checks["bending"].governing.endswith("x = 4 m, loaded: span 1 + span 2 + span 4")
    assert checks["deflection_final"].governing.endswith("span 1, loaded: span 1 + span 3")


def test_a_balcony_lifts_its_back_support():
    result = beam(span="3 m", cantilever_right="2 m", loads=uniform(1, 2.5))
    assert result["R_uplift"].magnitude == pytest.approx((1.1 + 1.5 * 2.5) * 2**2 / 2 / 3 - 0.9 * 3 / 2)
    assert "anchoring against uplift" in result.not_checked


def test_a_beam_that_runs_past_a_support_cannot_hang_there():
    balcony = {"span": "3 m", "cantilever_right": "1 m", "bearing_length": "none", "loads": uniform(1)}
    assert beam(**balcony).checks["inner_bearing"].status == "inconclusive"
    stress = 1.35 * 4**2 / 2 / 3 * 1000 / (100 * (40 + 2 * 30))
    unity = beam(**balcony, inner_bearing_length="40 mm").checks["inner_bearing"].unity
    assert unity == pytest.approx(stress / (1.5 * 0.6 * 2.5 / 1.3))


def test_a_batch_names_its_results_as_a_run_does(tmp_path):
    inputs = SECTION | {"span": "3 m", "actions": THREE[:2], "loads": uniform(1)}
    case = write(tmp_path / "case.yaml", str({"calculation": "timber-beam", "norms": "en", "inputs": inputs}))
    calculation = normwerk.load_case(case)
    table = calculation.batch({"cantilever_left [m]": np.array([0, 0.5])})
    runs = calculation.run()["u_permanent"], calculation.run(cantilever_left="0.5 m")["u_permanent[span 1]"]
    assert list(table["u_permanent [mm]"]) == pytest.approx([value.magnitude for value in runs])


def test_actions_of_a_group_never_act_together():
    actions = [
        THREE[0],
        {"name": "q", "kind": "A", "group": "floor"},
        {"name": "Q", "kind": "A", "group": "floor"},
    ]
    loads = [{"action": "dead", "q": "1 kN/m"}, {"action": "q", "q": "1 kN/m"}]
    result = beam(span="4 m", actions=actions, loads=[*loads, {"action": "Q", "F": "3 kN", "at": "anywhere"}])
    assert result["M_sagging"].magnitude == pytest.approx(1.35 * 2 + 1.5 * 3)
    assert result["V_max"].magnitude == result["R_max"].magnitude == pytest.approx(1.35 * 2 + 1.5 * 3)
    assert result["R_left[Q]"].magnitude == result["R_right[Q]"].magnitude == pytest.approx(3)


def test_a_point_load_that_may_stand_anywhere_stands_on_one_field_at_a_time():
    loads = [{"action": "floor", "F": "2 kN", "at": "anywhere"}]
    assert beam(spans=["4 m"] * 2, loads=loads)["M_hogging"].magnitude == pytest.approx(3 * 3 / 32 * 4)
    assert beam(span="4 m", cantilever_left="1 m", loads=loads)["M_hogging"].magnitude == pytest.approx(3)


ANYWHERE = {"action": "floor", "F": "3 kN", "at": "anywhere"}


def test_a_point_load_that_may_stand_anywhere_joins_one_off_the_middle():
    result = beam(span="2 m", loads=[{"action": "dead", "F": "6 kN", "at": "0.5 m"}, ANYWHERE])
    x = 1 - 1.35 * 6 * 0.25 / (1.5 * 3)  # where the slope of their sum is zero
    assert result["M_sagging"].magnitude == pytest.approx((1.35 * 6 * 0.5 + 1.5 * 3 * x) * (2 - x) / 2)


@pytest.mark.parametrize("shear", [False, True])
def test_it_stands_where_a_continuous_span_sags_most(shear):
    dead, places = [{"F": 6, "at": 2}], np.linspace(0, 9, 181)
    reference = Beam([1, 5, 3], [1, 6, 9], [9], EI, GA if shear else np.inf, places)
    moving = np.max([reference.solve([{"F": 3, "at": x}])["M"] for x in places], axis=0)
    layout = {"spans": ["5 m", "3 m"], "cantilever_left": "1 m", "end_right": "fixed"}
    result = beam(**layout, shear_deformation=shear, loads=[typed(dead[0]) | {"action": "dead"}, ANYWHERE])
    expected = (1.35 * reference.solve(dead)["M"] + 1.5 * moving).max()
    assert result["M_sagging"].magnitude == pytest.approx(expected, rel=3e-4)
    assert "the support moments under a point load off mid-span" in result.not_checked


def test_it_stands_at_the_end_of_a_long_notch():
    result = beam(span="4 m", notch_depth="100 mm", notch_distance="800 mm", loads=[ANYWHERE])
    stress = 1.5 * 3000 * 800 * 3200 / 4000 / (100 * 100**2 / 6)
    assert result.checks["bending"].unity == pytest.approx(stress / (1.5**0.2 * 0.8 * 24 / 1.3))


def test_a_tilted_beam_bends_about_both_axes():
    result, (sin, cos) = beam(span="4 m", tilt="30 deg", loads=uniform(1)), (0.5, 0.75**0.5)
    strength = 0.6 * 24e3 / 1.3
    about_y, about_z = 2.7 * cos / (0.1 * 0.2**2 / 6), 2.7 * sin / (0.2 * 0.1**2 / 6) / 1.5**0.2
    assert result.checks["bending"].unity == pytest.approx(
        max(about_y + 0.7 * about_z, 0.7 * about_y + about_z) / strength
    )
    assert result["u_final"].magnitude == pytest.approx(1600 * 5 * 4**4 / 384 / EI * np.hypot(cos, 4 * sin))


def test_loose_plies_buckle_one_by_one():
    one, two, joined = (
        beam(span="5 m", width=f"{50 * n} mm", plies=n, plies_joined=glued, loads=uniform(n))
        for n, glued in ((1, False), (2, False), (2, True))
    )
    assert two.checks["lateral_buckling"].unity == pytest.approx(one.checks["lateral_buckling"].unity)
    assert two["k_crit"] < 0.8 < joined["k_crit"]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"span": "3 m", "end_right": "free"}, "mechanism"),
        ({"spans": ["3 m", "2 m"], "end_left": "free", "end_right": "free"}, "mechanism"),
        ({"span": "3 m", "spans": ["3 m", "2 m"]}, "not both"),
        ({"span": "3 m", "end_left": "fixed", "cantilever_left": "1 m"}, "past a pinned support"),
        ({"spans": ["3 m", "2 m"], "camber": "5 mm"}, "only in one span"),
        ({}, "'span' is missing"),
    ],
)
def test_what_cannot_stand_is_refused(inputs, cause):
    assert cause in refusal(beam, loads=uniform(1), **inputs)


@pytest.mark.parametrize("seed", range(6))
def test_trying_alike_actions_together_equals_trying_every_subset(seed, tmp_path_factory):
    every = write(
        tmp_path_factory.getbasetemp() / "every" / "pack.yaml",
        "replace: {loading.has_many: {formula: 'false', reason: Every subset is tried}}",
    )
    draw = random.Random(seed)
    kinds = [
        "permanent",
        *(draw.choice(["permanent", "A", "B", "E", "snow", "wind", "wind"]) for _ in range(5)),
    ]
    actions, loads = [{"name": f"a{i}", "kind": kind} for i, kind in enumerate(kinds)], []
    for action in actions:
        size, start = draw.uniform(1, 4) * (-2 if action["kind"] == "wind" else 1), draw.uniform(0, 4)
        forms = [{"F": 2 * size, "at": start}, {"q": size, "from": start, "to": start + 2}]
        loads.append(typed(draw.choice(forms)) | {"action": action["name"]})
    loads += [{"action": "a1", "N": "10 kN"}] * (seed % 3 == 0)
    inputs = {"spans": [["6 m"], ["2.5 m", "3.5 m"]][seed % 2], "actions": actions, "loads": loads}
    tied, apart = (beam(norms, **inputs, unit_weight="5 kN/m3") for norms in ("nl", f"nl,{every.parent}"))
    unities = [{name: check.unity or 0 for name, check in result.checks.items()} for result in (tied, apart)]
    assert unities[0] == pytest.approx(unities[1], rel=1e-6)

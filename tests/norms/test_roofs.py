"""Roof members against published examples, and against the stiffness method with loads derived here."""

from itertools import product
from math import atan2, cos, degrees, hypot, log10, radians, sin, sqrt
from random import Random

import numpy as np
import pytest

import normwerk
from beam_reference import Beam
from support import EXAMPLES, cli, loaded, refusal

FLAT = {"member": "joist", "roof": "flat", "span": "4 m", "spacing": "600 mm", "dead_load": "0.5 kN/m2"}
FLAT |= {"width": "71 mm", "depth": "196 mm", "strength_class": "C24", "bearing_length": "70 mm"}
FLAT |= {"ground_snow": "0.7 kN/m2", "peak_pressure": "0.6 kN/m2"}
STEP = {"step_height": "2 m", "upper_width": "20 m", "lower_width": "10 m"}  # mu = 4 over 5 m
NO_UPKEEP = {"maintenance_load": "0 kN/m2", "maintenance_point_load": "0 kN"}


def run(norms="nl", *parts, **inputs):
    for part in reversed((FLAT, *parts)):
        inputs = part | inputs
    return loaded("timber-roof", norms).run(**{name: v for name, v in inputs.items() if v is not None})


def figures(result, *names):
    return [result[name].magnitude for name in names]


def test_the_purlin_of_limtreboka():
    """Example 9, with the Dutch load factors, gamma_M = 1.15, psi_2 = 0.2 and rounded stresses."""
    roof = {"member": "purlin", "roof": "duopitch", "pitch": "23.6 deg", "spacing": "3 m", "span": None}
    loads = {"dead_load": f"{1.4 / 3} kN/m2", "unit_weight": "0 kN/m3", "ground_snow": "1.5 kN/m2"}
    timber = {"width": "115 mm", "depth": "360 mm", "strength_class": "GL30c", "spans": ["6.5 m"] * 2}
    result = run("nl", roof, loads, timber, peak_pressure="0.05 kN/m2", shear_deformation=True)
    assert figures(result, "M_Ed", "M_z_Ed") == pytest.approx([31.7, 14.2], rel=0.02)
    assert result.checks["bending"].unity * 1.15 / 1.25 == pytest.approx(1.05, rel=0.02)
    lasting = (1.4 + 0.2 * 3.3) * 1.6
    assert result["u_permanent[span 1]"].magnitude * lasting / 1.4 == pytest.approx(6, abs=0.5)
    assert result["u_final"].magnitude * lasting / (1.4 * 1.6 + 3.3) == pytest.approx(hypot(6, 22), abs=0.6)


def test_the_rafter_of_a_german_exam():
    """Baukonstruktion, September 2022: 0.62, 0.20 and 0.16 kN/m square to the roof."""
    c, span = cos(radians(26.57)), 4 / cos(radians(26.57))
    pressure = 0.2 + 0.5 * (26.57 - 15) / 15 + 0.3
    roof = {"member": "rafter", "roof": "duopitch", "pitch": "26.57 deg", "span": f"{span} m"}
    loads = {"dead_load": f"{0.62 / c} kN/m2", "ground_snow": f"{0.2 / 0.8 / c**2} kN/m2", "spacing": "1 m"}
    loads |= {"peak_pressure": f"{0.16 / pressure} kN/m2", "unit_weight": "0 kN/m3"}
    timber = {"width": "100 mm", "depth": "160 mm", "E_0_mean": "12000 N/mm2", "service_class": 2}
    result = run("en", roof, loads, timber, NO_UPKEEP, shear_deformation=False)
    dead, final = figures(result, "u_permanent", "u_final")
    instant = result.checks["deflection_instant"].unity * span * 1000 / 300
    assert [dead, instant, final, 1.8 * dead] == pytest.approx([7.9, 11.6, 17.9, 14.2], rel=0.005, abs=0.05)


@pytest.mark.parametrize(("rise", "square", "along"), [(3, 19.20, 73.65), (6, 21.94, 164.52)])
def test_the_purlins_of_a_dutch_program(rise, square, along):
    """Sheets 1 and 7 in the tests of Open-Calculations-Studio. The ridge and wall plate take 1 kN/m."""
    pitch, slope = atan2(rise, 4.5), hypot(rise, 4.5)
    relief = (0.8 * slope * sin(pitch) - 1) / 3 - 0.8 * slope / 4 * sin(pitch)
    roof = {"member": "purlin", "roof": "duopitch", "pitch": f"{degrees(pitch)} deg", "span": "5075 mm"}
    roof |= {"width": "85 mm", "depth": "250 mm", "unit_weight": "5.5 kN/m3", "spacing": f"{slope / 4} m"}
    roof |= {"dead_load": "0.8 kN/m2", "peak_pressure": "0.822 kN/m2"}
    assert run("nl", roof, sideways_share=0)["u_final"].magnitude == pytest.approx(square, rel=0.005)
    loads = [{"action": "dead", "q": f"{relief} kN/m", "direction": "sideways"}]
    result = run("nl", roof, loads=loads, actions=[{"name": "point load", "duration": "short"}])
    total, *parts = figures(result, "u_final", "u_permanent", "u_creep", "u_imposed")
    assert sqrt(total**2 - sum(parts) ** 2) == pytest.approx(along, rel=0.005)
    # The program leaves out the permanent load alone, which is worse on the steep roof.
    bending = result.checks["bending"]
    assert bending.unity == pytest.approx(1.08, abs=0.005) if rise == 3 else bending.unity > 1.77


def random_roof(random, member):
    roof = {"member": member, "pitch": 0 if member == "joist" else 30, "s": random.uniform(0.4, 1.5)}
    roof |= {"spans": [round(random.uniform(2, 5), 1) for _ in range(random.choice((1, 2, 3)))]}
    roof |= {"eaves": random.choice((0, 0.8)), "g": random.uniform(0.2, 1), "q_p": random.uniform(0.4, 1.3)}
    return roof | {"s_k": random.uniform(0.4, 2), "side": random.choice(("left", "right"))}


def typed(roof):
    case = {"member": roof["member"], "span": None, "spans": [f"{span} m" for span in roof["spans"]]}
    case |= {"cantilever_left": f"{roof['eaves']} m", "spacing": f"{roof['s']} m", "unit_weight": "5 kN/m3"}
    case |= {"dead_load": f"{roof['g']} kN/m2", "peak_pressure": f"{roof['q_p']} kN/m2"}
    case |= {"ground_snow": f"{roof['s_k']} kN/m2", "shear_deformation": False}
    if roof["member"] == "joist":
        return case | STEP | {"step_side": roof["side"]}
    return case | {"roof": "duopitch", "pitch": "30 deg", "valley": True, "slope_width": "4 m"}


def reference(roof):
    """The extreme design moments and reactions square to the roof, with the recommended values."""
    s, s_k, eaves, c = roof["s"], roof["s_k"], roof["eaves"], cos(radians(roof["pitch"]))
    supports = eaves + np.cumsum([0, *roof["spans"]])
    length, is_flat = supports[-1], roof["member"] == "joist"
    mu, reach = (min(4, 4 / s_k), 5) if is_flat else (1.6, 4 / c)
    end, on_plan = min(reach, length), s * c * c
    peak = (mu - 0.8) * s_k * on_plan
    heap = {"q": peak, "q_end": peak * (1 - end / reach), "to": end}
    if roof["member"] == "purlin":
        heap = {"q": peak}
    elif is_flat and roof["side"] == "right":
        heap = {"q": heap["q_end"], "q_end": peak, "from": length - end}
    places = [*((supports[1:] + supports[:-1]) / 2), *([0] if eaves else [])]
    fields = [eaves] * bool(eaves) + roof["spans"]
    beam = Beam(fields, supports, [], 1, nodes=[*places, end, length - end])

    def for_area(large, small):
        return small + (large - small) * log10(np.clip(min(roof["spans"]) * s, 1, 10))

    def wind(outside, inside, below):
        q = roof["q_p"] * s
        loads = [{"q": q * (outside - inside)}, {"q": q * (inside - below), "to": eaves}]
        return each(loads) if eaves else [beam.solve(loads[:1])]

    def each(loads):
        effects = beam.patterns(loads)
        return [{key: effects[key][i] for key in "MR"} for i in range(len(effects["R"]))]

    suction, pressure = (for_area(-1.8, -2.5), 0.2) if is_flat else (for_area(-1.4, -2), 0.7)
    winds = wind(suction, 0.2, for_area(0.8, 1)) + wind(pressure, -0.3, for_area(-1.2, -1.4))
    even = {"q": 0.8 * s_k * on_plan}
    snows = [beam.solve([even]), beam.solve([even, heap])]
    upkeep = each([{"q": 0.4 * on_plan}]) + [beam.solve([{"F": c, "at": x}]) for x in (*places, *supports)]
    dead, own = (beam.solve([{"q": q * c}]) for q in (roof["g"] * s, 5 * 0.071 * 0.196))
    found = {}
    for key in "MR":
        variable = [0 * dead[key], *(effect[key] for effect in snows + winds + upkeep)]
        for a, b in product(snows, winds):
            variable += [a[key] + 0.6 * b[key], 0.5 * a[key] + b[key]]
        permanent = [a * dead[key] + b * own[key] for a, b in product((1, 1.35), repeat=2)]
        totals = np.array([g + 1.5 * q for g in permanent for q in variable])
        found[key] = totals.max(), -totals.min()
    return found, dead["R"] / c


@pytest.mark.parametrize("member", ["joist", "rafter", "purlin"])
def test_random_roofs_against_the_stiffness_method(member):
    random = Random(member)
    for roof in (random_roof(random, member) for _ in range(4)):
        result, (expected, weights) = run("en", typed(roof)), reference(roof)
        found = figures(result, "M_sagging", "M_hogging", "R_max")
        assert found == pytest.approx([*expected["M"], expected["R"][0]], rel=1e-3), roof
        if expected["R"][1] > 0:  # static equilibrium can only ask for more
            assert result["R_uplift"].magnitude >= expected["R"][1] * (1 - 1e-6)
        if member != "joist":
            assert result["R_vertical[dead, left]"].magnitude == pytest.approx(weights[0])


RAFTER = {"member": "rafter", "roof": "duopitch", "pitch": "45 deg", "unit_weight": "0 kN/m3"}


def test_a_rafter_is_in_equilibrium_and_is_compressed_by_further_loads_too():
    loads = [{"action": "dead", "F": "10 kN", "at": "1 m"}]
    result, down = run("nl", RAFTER, loads=loads), 0.6 * (0.7 + 0.3) * 0.6 * 4
    assert result["N_Ed"].magnitude == pytest.approx(1.35 * (0.5 * 0.6 * 4 + 10) * sin(radians(45)))
    foot, top, push = figures(
        result, "R_vertical[wind down, left]", "R_vertical[wind down, right]", "R_horizontal_down[left]"
    )
    assert [foot + top, push] == pytest.approx([down / sqrt(2)] * 2)
    assert top * 4 / sqrt(2) == pytest.approx(down * 2)  # moments about the foot
    assert result["R_right[dead]"].magnitude == pytest.approx((0.6 + 2.5) / sqrt(2))


def test_the_deck_holds_only_its_own_edge():
    slender = RAFTER | NO_UPKEEP | {"width": "38 mm", "dead_load": "0.2 kN/m2", "peak_pressure": "1.2 kN/m2"}
    held, free = run("nl", slender), run("nl", slender, bracing="none")
    assert held["k_c_z"] == 1 > 0.1 > free["k_c_z"]
    assert run("nl", slender, unbraced_length="2 m")["k_c_z"] < 0.2
    assert "wind up" in held.checks["lateral_buckling"].governing
    assert held["k_crit"] < 1


def test_uplift_takes_the_worst_zone_and_the_least_weight():
    light = {"dead_load": None, "layers": [{"build_up": "steel deck"}], "unit_weight": "0 kN/m3"}
    for zone, large, small in ((None, -1.8, -2.5), ("H", -0.7, -1.2)):
        suction = 0.6 * (0.2 - small - (large - small) * log10(2.4))
        expected = (1.5 * (suction + 0.13) - 0.9 * 0.18) * 0.6 * 2
        assert run("nl", light, zone=zone)["R_uplift"].magnitude == pytest.approx(expected)


@pytest.mark.parametrize(
    ("place", "mu", "left"),
    [
        (STEP, 4, 4),
        (STEP | {"step_distance": "2.8 m"}, 2.4, 2.4),
        (STEP | {"step_side": "left", "step_distance": "6 m"}, 0.8, 0.8),
        (STEP | {"step_side": "left", "step_distance": "2.5 m"}, 2.4, 0.8 + 1.6 * 1.25 * (4 - 2.5 / 3) / 8),
        ({"parapet_height": "0.7 m", "parapet_side": "both", "span": "10 m"}, 2, 1.4),
        (STEP | {"step_side": "left", "parapet_height": "0.7 m"}, 4, 2 + 3.125 * (4 - 3.125 / 3) / 8),
    ],
)
def test_the_drift_lies_where_the_case_says(place, mu, left):
    """`left` is the even shape coefficient that gives the same left reaction."""
    result, span = run("nl", place), float((FLAT | place)["span"].split()[0])
    expected = [0.7 * mu, 0.7 * left * 0.6 * span / 2]
    assert figures(result, "s_max", "R_left[drift]") == pytest.approx(expected)


def test_further_snow_joins_the_even_snow_in_each_arrangement():
    heap = run("nl", NO_UPKEEP, loads=[{"action": "drift", "q": "1 kN/m"}], unit_weight="0 kN/m3")
    assert heap["M_sagging"].magnitude == pytest.approx((0.89 * 1.35 * 0.3 + 1.5 * (0.56 * 0.6 + 1)) * 2)
    assert "under drift as well" in refusal(run, "nl", STEP, loads=[{"action": "snow", "q": "1 kN/m"}])
    apart = {"actions": [{"name": "more", "kind": "snow"}], "loads": [{"action": "more", "q": "1 kN/m"}]}
    warned = ["only one counts in full" in str(result.record["notes"]) for result in (run("nl", apart), heap)]
    assert warned == [True, False]


def test_a_terrace_has_the_deflection_limit_of_a_floor():
    terrace = {
        "actions": [{"name": "terrace", "kind": "A"}],
        "loads": [{"action": "terrace", "q": "1.5 kN/m"}],
    }
    result = run("nl", terrace)
    bending = 5 / 384 * 4000**4 / (11000 * 71 * 196**3 / 12)
    dead = 0.5 * 0.6 + 420 * 9.81e-3 * 0.071 * 0.196
    expected = bending * (1.5 + 0.6 * (dead + 0.3 * 1.5)) / (0.003 * 4000)
    assert result.checks["deflection_additional"].unity == pytest.approx(expected)


def test_a_parapet_on_one_side_leaves_the_other_eaves_sharp():
    parapet = {"parapet_height": "0.5 m", "height": "5 m", "spacing": "2.5 m"}
    suctions = [run("en", parapet, parapet_side=side)["w_min"].magnitude for side in ("both", "left")]
    assert suctions == pytest.approx([0.6 * (-1.2 - 0.2), 0.6 * (-1.8 - 0.2)])


def test_a_longer_life_raises_snow_and_wind():
    site = {"peak_pressure": None, "height": "6 m", "wind_area": "II", "terrain": "onbebouwd"}
    short, usual, long = (
        figures(run("nl", site, design_life=f"{t} year"), "s", "q_p") for t in (15, 50, 100)
    )
    assert short == usual
    assert long[0] / usual[0] == pytest.approx(1.142, abs=0.001)
    assert long[1] == pytest.approx(run("nl", site, return_period="100 year")["q_p"].magnitude)
    assert long[1] > 1.05 * usual[1]


def test_what_lies_outside_the_rules_does_not_pass():
    assert run("nl", RAFTER, STEP).verdict == "incomplete"
    assert "rafter or purlin" in refusal(run, roof="monopitch", pitch="10 deg")
    assert "cantilever_left" in refusal(run, overhang="500 mm")
    assert "step_height" in refusal(run, step_side="left")
    assert "anywhere" in refusal(run, loads=[{"action": "point load", "F": "1 kN", "at": "1 m"}])
    assert "no rules for snow" in refusal(normwerk.load, "timber-roof", "tgb-1955")


def test_a_record_replays_as_made(tmp_path):
    record = tmp_path / "roof.json"
    record.write_text(cli("run", EXAMPLES / "roof.yaml", "--format", "json").out, encoding="utf-8")
    assert cli("verify", record, "--as-made").status == 0

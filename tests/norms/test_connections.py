"""Connections against an independent calculation and published examples, and cases that must not pass."""

from random import Random

import pytest

import normwerk
from norms import connection_reference as reference
from support import EXAMPLES, loaded, refusal

DEAD, WIND = {"name": "dead", "kind": "permanent"}, {"name": "wind", "kind": "wind"}
BOLTED = {
    **{"fastener": "bolt", "diameter": "12 mm", "f_u": "400 N/mm2", "shear_planes": 2},
    **{"strength_class_1": "C24", "thickness_1": "45 mm", "strength_class_2": "C24", "thickness_2": "70 mm"},
    **{"a_3_t": "100 mm", "a_4_c": "40 mm", "actions": [DEAD], "loads": [{"action": "dead", "F": "0.1 kN"}]},
}
NAILED = BOLTED | {"fastener": "nail", "diameter": "4 mm", "f_u": "600 N/mm2", "shear_planes": 1}
NAILED |= {"rows": 2, "a_2": "30 mm", "head_diameter": "9 mm"}
PULL = {"actions": [WIND], "loads": [{"action": "wind", "F_ax": "0.1 kN"}]}
UPLIFT = {
    "actions": [DEAD, WIND],
    "loads": [{"action": "dead", "F": "1 kN"}, {"action": "wind", "F": "-2 kN"}],
}


def run(inputs, norms="en"):
    return loaded("timber-connection", norms).run(**inputs)


def random_joint(random):
    fastener, planes = random.choice(["nail", "bolt", "dowel"]), random.choice([1, 2])
    d = random.choice([3.1, 4, 5, 6] if fastener == "nail" else [8, 12, 20])
    grades = random.choices(list(reference.TIMBER), k=2)
    if fastener != "nail" or planes == 1:
        plate = random.choice(["steel", "steel", "steel", "OSB", None, None])
        i = random.choice([0, 1]) if plate == "steel" and fastener != "nail" else 0
        grades[i] = plate or grades[i]
    sizes = {"steel": (0.3, 1.2), "OSB": (1, 5)}
    angle = random.choice([0, 0, 90, random.randint(1, 89)])
    return reference.Joint(
        fastener=fastener,
        d=d,
        f_u=random.choice([600, 800]),
        planes=planes,
        grades=tuple(grades),
        t=tuple(d * random.uniform(*sizes.get(g, random.choice([(1, 5), (4, 14)]))) for g in grades),
        angles=(angle, random.choice([angle, 90 - angle])),
        rows=random.randint(1, 3),
        per_row=random.randint(1, 5),
        a_1=d * random.uniform(7, 16),
        a_2=d * random.uniform(7, 9),
        ends=(d * random.uniform(7, 20), d * random.uniform(4, 20)),
        edges=(d * random.uniform(3, 12), d * random.uniform(3, 12)),
        head=d * random.uniform(3, 5),
        predrilled=random.random() < 0.4,
    )


def typed(joint):
    lengths = {"diameter": joint.d, "a_1": joint.a_1, "a_2": joint.a_2, "head_diameter": joint.head}
    for name, length in zip(("a_3_t", "a_3_c", "a_4_t", "a_4_c"), joint.ends + joint.edges, strict=True):
        lengths |= {name: length, f"{name}_2": length}
    inputs = {name: getattr(joint, name) for name in ("fastener", "rows", "per_row", "predrilled")}
    inputs |= {"f_u": f"{joint.f_u} N/mm2", "shear_planes": joint.planes}
    for i in (0, 1):
        lengths[f"thickness_{i + 1}"] = joint.t[i]
        inputs |= {f"strength_class_{i + 1}": joint.grades[i], f"angle_{i + 1}": f"{joint.angles[i]} deg"}
    inputs["angle_between"] = f"{90 * (joint.angles[0] != joint.angles[1])} deg"
    return inputs | {name: f"{length} mm" for name, length in lengths.items()}


def assert_agrees(seed):
    random, norms = Random(seed), ("en", "nl")[seed % 2]
    joint = random_joint(random)
    forces = [random.uniform(0.2, 5) * random.choice([1, 1, 1, -1]) for _ in range(3)]
    actions = [DEAD, {"name": "floor", "kind": "A"}, WIND]
    loads = [{"action": a["name"], "F": f"{force} kN"} for a, force in zip(actions, forces, strict=True)]
    result = run(typed(joint) | {"actions": actions, "loads": loads}, norms)
    capacity, modes = joint.per_plane(joint.angles)
    assert (result["F_v_Rk"].m_as("N"), result["mode"]) == (pytest.approx(capacity), "/".join(modes))
    expected = joint.unities(list(reference.combinations(norms, *(1000 * force for force in forces))))
    names = ("capacity", "spacing", "splitting", "block_shear")
    found = {name: unity for name in names if (unity := result.checks[name].unity) is not None}
    assert found == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(40))
def test_a_random_joint(seed):
    assert_agrees(seed)


def test_slotted_in_plates_add_up():
    """NTNU course TKT4211, example C4: seven plates, so two side members and six between plates."""
    common = BOLTED | {"fastener": "dowel", "rows": 5, "per_row": 5, "a_1": "60 mm", "a_2": "36 mm"}
    common |= {"a_3_t": "84 mm", "f_t_0_k": "19.5 N/mm2", "f_v_k": "3.5 N/mm2"}

    def part(timber, thickness):
        wood = {f"strength_class_{timber}": "glulam", f"rho_k_{timber}": "400 kg/m3"}
        steel = {f"strength_class_{3 - timber}": "steel", f"thickness_{3 - timber}": "12 mm"}
        return run(common | wood | steel | {f"thickness_{timber}": thickness})

    outer, inner = part(1, "40 mm"), part(2, "71 mm")
    found = [outer["F_v_Rk_f"], outer["F_v_Rk_g"], inner["F_v_Rk_l"], inner["F_v_Rk_m"]]
    block = (outer["F_bs_Rd"] + 6 * inner["F_bs_Rd"]) * 1.3 / 0.6
    found += [2 * outer["F_v_Rk"] + 12 * inner["F_v_Rk"], block]
    assert [force.m_as("N") for force in found] == pytest.approx(
        [13872, 8294, 12311, 11865, 158968, 1423000], rel=0.005
    )


@pytest.mark.parametrize(
    ("inputs", "check", "status"),
    [
        (BOLTED | {"per_row": 3}, "capacity", "inconclusive"),
        (BOLTED | {"a_3_t": None}, "spacing", "inconclusive"),
        (BOLTED | {"a_3_t": None, "a_4_c": "30 mm"}, "spacing", "fail"),
        (BOLTED | {"a_3_t": "none"}, "spacing", "inconclusive"),
        (BOLTED | {"a_3_t": "none", "a_3_c": "50 mm"}, "spacing", "pass"),
        (BOLTED | UPLIFT, "spacing", "inconclusive"),
        (BOLTED | UPLIFT | {"a_3_c": "50 mm"}, "spacing", "fail"),
        (
            BOLTED | UPLIFT | {"strength_class_1": "steel", "per_row": 2, "a_1": "60 mm"},
            "block_shear",
            "inconclusive",
        ),
        (BOLTED | {"angle_2": "90 deg", "a_4_t": "60 mm"}, "splitting", "inconclusive"),
        (
            BOLTED | {"angle_1": "90 deg", "a_4_t": "60 mm", "strength_class_1": "D40"},
            "splitting",
            "inconclusive",
        ),
        (BOLTED | PULL, "withdrawal", "inconclusive"),
        (NAILED | {"thickness_2": "31 mm"}, "penetration", "fail"),
        (NAILED | {"thickness_1": "22 mm"}, "predrilling", "fail"),
        (NAILED | {"strength_class_2": "D40"}, "predrilling", "fail"),
        (NAILED | {"rows": 1}, "nail_count", "fail"),
        (NAILED | PULL | {"fastener": "screw", "core_diameter": "2.6 mm"}, "withdrawal", "inconclusive"),
    ],
)
def test_what_is_short_or_unknown_does_not_pass(inputs, check, status):
    result = run(inputs)
    assert result.checks[check].status == status
    assert (result.verdict == "pass") == (status == "pass")


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        (BOLTED | {"strength_class_1": "steel", "strength_class_2": "OSB"}, "must be of timber"),
        (BOLTED | {"strength_class_1": "steel", "angle_1": "90 deg"}, "has no grain"),
        (BOLTED | {"diameter": "36 mm"}, "30 mm"),
        (BOLTED | {"per_row": 2.5, "a_1": "60 mm"}, "whole"),
        (BOLTED | {"head_diameter": "19 mm"}, "washers"),
        (BOLTED | {"strength_class_1": "OSB", "service_class": 3}, "service class 3"),
        (
            BOLTED | {"angle_1": "20 deg", "angle_2": "30 deg", "angle_between": "0 deg"},
            "difference or the sum",
        ),
        (BOLTED | PULL | {"fastener": "dowel"}, "no tension"),
        (BOLTED | {"loads": [{"action": "dead", "F_ax": "-1 kN"}]}, "Compression"),
        (NAILED | {"axis_angle": "0 deg"}, "end grain"),
        (NAILED | {"strength_class_2": "steel"}, "must end in timber"),
        (NAILED | {"strength_class_1": "OSB", "head_diameter": "7 mm"}, "at least 2 d"),
        (NAILED | {"per_row": 2, "a_1": "24 mm"}, "7 d"),
        (NAILED | {"loads": [{"action": "dead", "F_ax": "0.1 kN"}]}, "permanent or long-term"),
        (NAILED | PULL | {"thickness_2": "32 mm"}, "holds nothing"),
    ],
)
def test_outside_the_rules(inputs, reason):
    assert reason in refusal(run, inputs)


def test_tension_uses_up_the_dutch_rope_effect():
    loads = [{"action": "wind", "F": "0.5 kN", "F_ax": "0.4 kN"}]
    inputs = NAILED | {"actions": [WIND], "loads": loads}
    # The point holds 2.45 x 4 x 70 = 686 N, so the two nails carry 2 x 686 x 0.9 / 1.3 = 950 N of the 600 N.
    plain = run(inputs | {"rope_effect": False})["F_v_Rk"]
    gains = [(run(inputs, norms)["F_v_Rk"] - plain).m_as("N") for norms in ("en", "nl")]
    assert gains == pytest.approx([686 / 4, 686 / 4 * (1 - 600 / 950)], rel=1e-3)


def test_the_least_number_of_bolts():
    # 51.6 kN on two rows: two bolts a row carry 4 x 1.63 x 10.76 x 0.9 / 1.3 = 48.5 kN.
    case = normwerk.load_case(EXAMPLES / "connection.yaml").run()
    assert normwerk.solve(case, min="per_row").inputs == {"per_row": "3"}


def test_a_pass_does_not_rest_on_tight_holes_that_nobody_stated():
    plates = {"strength_class_1": "steel", "thickness_1": "12 mm", "loads": [{"action": "dead", "F": "6 kN"}]}
    plates["rope_effect"] = False
    stated = {}, {"tight_holes": True}, {"tight_holes": False}
    checks = [run(BOLTED | plates | holes).checks["capacity"] for holes in stated]
    assert [check.status for check in checks] == ["inconclusive", "pass", "fail"]
    f_h, M_y = 0.082 * 0.88 * 350, 0.3 * 400 * 12**2.6
    planes = 0.5 * f_h * 70 * 12, 1.15 * (2 * M_y * f_h * 12) ** 0.5
    assert [check.unity for check in checks[1:]] == pytest.approx(
        [8100 / (2 * F * 0.6 / 1.3) for F in planes]
    )


def test_an_angle_or_a_penetration_that_is_taken_for_granted_is_said():
    silent = run(NAILED)
    stated = run(NAILED | {"angle_1": "0 deg", "angle_2": "0 deg", "full_thickness_2": "90 mm"})
    assert ["no angle is given" in str(result.not_checked) for result in (silent, stated)] == [True, False]
    assert ["whole of thickness_2" in str(result.record["notes"]) for result in (silent, stated)] == [
        True,
        False,
    ]

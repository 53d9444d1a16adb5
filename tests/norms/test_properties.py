"""What must hold for every member under every profile, whatever the figures are.

A calculation joins with a line in MEMBERS. It is varied in each input of its case that the tables here name.
"""

from functools import cache
from itertools import product
from pathlib import Path
from random import Random

import numpy as np
import pytest
import yaml

import normwerk
from support import PROFILES, ROOT

HERE = Path(__file__).parent / "members"
EUROCODES = [name for name in PROFILES if not name.startswith("tgb")]
MEMBERS = {
    HERE / "floor.yaml": PROFILES,
    HERE / "balcony-floor.yaml": ["nl", "tgb-1955"],
    HERE / "beam.yaml": PROFILES,
    HERE / "lifted-beam.yaml": PROFILES,
    HERE / "braced-beam.yaml": ["uk"],
    HERE / "cantilever.yaml": ["uk"],
    HERE / "column.yaml": EUROCODES,
    HERE / "stud.yaml": ["nl", "de"],
    HERE / "roof.yaml": ["nl"],
    HERE / "steel-beam.yaml": ["nl", "uk"],
    HERE / "steel-spans.yaml": ["nl"],
    HERE / "steel-hanger.yaml": ["nl"],
    HERE / "steel-column.yaml": ["nl", "en-2025"],
    ROOT / "examples" / "connection.yaml": ["nl", "de", "fr", "en-2025"],
}

# By an input's last name: those that make a member worse as they grow, as they shrink, and from word to word.
GROWING = {"span", "length", "spacing", "unbraced_length", "notch_depth", "notch_distance"}
GROWING |= {"q", "F", "N", "dead_load", "imposed_load", "point_load", "partitions", "unit_weight"}
GROWING |= {"ground_snow", "peak_pressure", "upper_width", "maintenance_point_load"}
GROWING |= {"eccentricity_y", "eccentricity_z"}
SHRINKING = {"width", "depth", "bearing_length", "inner_bearing_length", "contact_length", "deck_thickness"}
SHRINKING |= {"thickness_1", "thickness_2", "f_u"}
CLASSES = ["C40", "C30", "C24", "C18", "C14"]
LADDERS = {
    "strength_class": CLASSES,
    "strength_class_1": CLASSES,
    "strength_class_2": CLASSES,
    "plate_class": CLASSES,
    "steel_grade": ["S355", "S275", "S235"],
    "section": ["HEB300", "HEB260", "HEB240", "HEB220", "HEB200"],
    "service_class": ["1", "2", "3"],
    "consequence_class": ["CC1", "CC2", "CC3"],
}

# By case, inputs and checks: why that unity may fall.
EXCEPTIONS = {
    ("roof", "depth strength_class", "bearing shear"): "a lesser member also weighs less",
    ("roof", "dead_load", "lateral_buckling"): "weight works against uplift",
    (
        "steel-hanger",
        "loads.1.F",
        "bending shear lateral_buckling bearing cross_section buckling_y buckling_z",
    ): "weight works against uplift",
    ("steel-spans steel-hanger", "section", "bearing"): "m_2 counts only for a slender web; less self-weight",
    (
        "floor balcony-floor beam lifted-beam braced-beam",
        "depth",
        "bearing inner_bearing",
    ): "a shallower member weighs less on the same bearing",
    ("floor beam lifted-beam column", "depth", "shear"): "the French k_cr is 1 up to a depth of 150 mm",
    ("lifted-beam", "unit_weight loads.1.q", "bending shear lateral_buckling"): "weight works against uplift",
}
ROWS = 5
member = cache(normwerk.load_case)


@cache
def inputs_of(path):
    """The case's inputs by their column names, such as loads.2.F."""
    found = {}
    for name, value in yaml.safe_load(path.read_text(encoding="utf-8"))["inputs"].items():
        for number, item in enumerate(value if isinstance(value, list) else [], 1):
            fields = item.items() if isinstance(item, dict) else ()
            found |= {f"{name}.{item.get('name', number)}.{field}": text for field, text in fields}
        found[name] = value
    return found


def varied(name, typed, random):
    """A random value near the case's, and one that is worse."""
    last = name.rpartition(".")[2]
    if last in LADDERS:
        return tuple(LADDERS[last][i] for i in sorted(random.sample(range(len(LADDERS[last])), 2)))
    number, _, unit = str(typed).partition(" ")
    near, step = float(number) * random.uniform(0.75, 1.25), random.uniform(1.01, 1.5)
    return f"{near} {unit}", f"{near * step if last in GROWING else near / step} {unit}"


def falling(path, profile):
    """Each input and check for which a worse input lowers the unity, in some random member."""
    calculation = member(path, profile)
    plan, random = calculation._program.plan, Random(f"{path.name} {profile}")
    pairs = {
        name: [varied(name, typed, random) for _ in range(ROWS)]
        for name, typed in inputs_of(path).items()
        if name.rpartition(".")[2] in {*GROWING, *SHRINKING, *LADDERS} and name.split(".")[0] in plan.inputs
    }
    # The first rows hold the random members, and each further block the same with one input made worse.
    columns = {name: [row[name == worse] for worse in ("", *pairs) for row in pairs[name]] for name in pairs}
    checks = [
        name for name, key in plan.checks.items() if plan.nodes[key].concern in ("strength", "stability")
    ]
    found = calculation.batch(columns, [f"unity.{check}" for check in checks], partial=True)
    assert not any(found["error"]), next(filter(None, found["error"]))
    fallen, risen = set(), set()
    for check in checks:
        usual, *worse = np.nan_to_num(np.ma.filled(found[f"unity.{check}"], 0)).reshape(-1, ROWS)
        for name, unities in zip(pairs, worse, strict=True):
            fallen |= {(path.stem, name, check)} if (unities < usual * (1 - 1e-6)).any() else set()
            risen |= {name} if (unities > usual * (1 + 1e-6)).any() else set()
    assert risen
    return fallen


@pytest.mark.parametrize("path", MEMBERS, ids=lambda path: path.stem)
def test_a_worse_member_never_gets_a_lower_unity(path):
    found = {fall: profile for profile in MEMBERS[path] for fall in falling(path, profile)}
    excepted = {fall for key in EXCEPTIONS for fall in product(*map(str.split, key)) if fall[0] == path.stem}
    assert not [(*fall, profile) for fall, profile in found.items() if fall not in excepted]


@pytest.mark.parametrize(
    ("example", "result", "raising", "lowering"),
    [
        ("snow-load", "s_max", "ground_snow upper_width", ""),
        ("wind/pressure", "q_p", "height", ""),
        ("wind/surface", "w_min", "loaded_area", "height"),
        ("tower", "F_w", "height width force_coefficient", ""),
        ("tower", "a_peak", "height force_coefficient", "density"),
        ("floor-vibration", "f_1", "", "beam_deflection slab_deflection"),
        ("floor-vibration", "os_rms_90", "", "mass_per_area"),
    ],
)
def test_a_load_or_a_response_moves_one_way_with_an_input(example, result, raising, lowering):
    path = ROOT / "examples" / f"{example}.yaml"
    for name in (*raising.split(), *lowering.split()):
        number, _, unit = str(inputs_of(path)[name]).partition(" ")
        least = 0.4 if example == "tower" else 0.3  # the estimate of its frequency holds from 50 m
        column = [f"{float(number) * factor} {unit}" for factor in np.linspace(least, 1.2, 19)]
        found = member(path).batch({name: column}, [result])
        (values,) = (found[key] for key in found if key.partition(" ")[0] == result)
        steps = np.diff(values) * (1 if name in raising.split() else -1)
        assert (steps > -1e-9).all() and steps.sum() > 0, name


def line(q, start, end, action="floor"):
    return {"action": action, "q": f"{q} kN/m", "from": f"{start} m", "to": f"{end} m"}


def point(force, at):
    return {"action": "floor", "F": f"{force} kN", "at": f"{at} m"}


UNIFORM = [{"action": "floor", "q": "3 kN/m"}]
BOARDS = {"thickness": "50 mm", "unit_weight": "10 kN/m3"}
BATTENS = {"thickness": "50 mm", "unit_weight": "24 kN/m3", "width": "100 mm", "spacing": "400 mm"}
SAME_LOADS = {
    "in pieces": ("beam", UNIFORM, [line(3, 0, 0.2), line(3, 0.2, 3.7), line(3, 3.7, 4)]),
    "in layers": ("beam", UNIFORM, [line(1, 0, 4), line(2, 0, 4)]),
    "in halves": ("beam", [point(8, 0.4)], [point(4, 0.4), point(4, 0.4)]),
    "mirrored": ("beam", [point(8, 0.2), line(9, 1, 1.3)], [point(8, 3.8), line(9, 2.7, 3)]),
    "as a patch": ("beam", [point(8, 0.4)], [line(400, 0.39, 0.41)]),
    "as a patch on the support": (
        "beam",
        [point(8, 0.2), point(6, 1.5)],
        [line(400, 0.19, 0.21), point(6, 1.5)],
    ),
    "across in pieces": ("column", [line(2, 0, 3, "wind")], [line(2, 0, 1, "wind"), line(2, 1, 3, "wind")]),
    "axial in halves": ("column", [{"action": "dead", "N": "30 kN"}], [{"action": "dead", "N": "15 kN"}] * 2),
    "as layers": ("floor", {"dead_load": "0.8 kN/m2"}, {"dead_load": None, "layers": [BOARDS, BATTENS]}),
    "by name": (
        "floor",
        {"dead_load": "0.8 kN/m2"},
        {"dead_load": "0.2 kN/m2", "layers": [{"build_up": "gravel"}]},
    ),
    "as partitions": ("floor", {}, {"imposed_load": "2.5 kN/m2", "partitions": "0 kN/m2"}),
}


def unities(name, profile, typed):
    result = member(HERE / f"{name}.yaml", profile).run(
        **{"loads": typed} if isinstance(typed, list) else typed
    )
    return {name: check.unity for name, check in result.checks.items() if check.unity is not None}


@pytest.mark.parametrize("way", SAME_LOADS)
def test_one_load_typed_in_two_ways_gives_one_result(way):
    name, first, second = SAME_LOADS[way]
    # These three differ in how they read a load. The others differ from them in factors only.
    for profile in sorted({"nl", "uk", "tgb-1955"} & {*MEMBERS[HERE / f"{name}.yaml"]}):
        expected, found = unities(name, profile, first), unities(name, profile, second)
        if (way, profile) == ("as a patch on the support", "uk"):
            # The UK deducts no line load from the shear, however short, so the patch is worse off.
            assert found.pop("shear") > expected.pop("shear")
        # A patch of 20 mm is nearly a point load.
        assert found == pytest.approx(expected, rel=0.01 if "patch" in way else 1e-6), profile

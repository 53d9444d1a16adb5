"""Members that must not pass, or not in silence. The figures are worked out apart from the packs."""

from functools import cache
from pathlib import Path

import numpy as np
import pytest
import yaml

from support import loaded, refusal

FAULTS = Path(__file__).parent / "faults"


@cache
def written(name):
    return yaml.safe_load((FAULTS / f"{name}.yaml").read_text(encoding="utf-8"))


def run(name, norms=None, **inputs):
    case = written(name)
    return loaded(case["calculation"], norms or case["norms"]).run(**case["inputs"] | inputs)


def printed(result):
    return " ".join(str(result).split())


def dead(**load):
    return {"action": "dead"} | load


BUCKLING_LENGTHS = ("buckling_length_y", "buckling_length_z")
POST = [
    dead(F="40 kN", at="0.6 m", contact_length="100 mm"),
    {"action": "floor", "F": "35 kN", "at": "0.6 m"},
]


@pytest.mark.parametrize(
    ("name", "inputs", "check", "unity"),
    [
        ("sloped-notch", {}, "bending", 1.25),
        ("sloped-notch", {}, "deflection_final", 1.95),
        ("purlins-uplift", {"restrained_edge": "top"}, "lateral_buckling", 1.48),
        ("third-points", {}, "lateral_buckling", 1.04),
        ("patch", {}, "bearing", 1.365),
        ("top-crush", {"loads": POST}, "crushing", 2.81),
        ("top-crush", {"loads": [POST[0] | {"contact_width": "70 mm"}, POST[1]]}, "crushing", 5.61),
        ("post-plate", {"plate_class": "C24", "plate_overhang": "1 m"}, "crushing", 1.565),
        ("column-effective-length", dict.fromkeys(BUCKLING_LENGTHS, "6 m"), "buckling_y", 2.81),
        ("point-near-support", {}, "shear", 0.09),
        ("lvl-bearing", {}, "bearing", 1.17),
        ("shear-def-en", {"shear_deformation": True}, "deflection_final", 1.06),
        ("duration-override", {}, "bending", 0.83),
    ],
)
def test_the_right_unity(name, inputs, check, unity):
    assert run(name, **inputs).checks[check].unity == pytest.approx(unity, abs=0.0051)


@pytest.mark.parametrize(
    ("name", "text", "cure"),
    [
        ("top-crush", "crushing under concentrated loads", {"loads": POST}),
        ("post-plate", "crushing of the timber under the foot", {"plate_class": "none"}),
        ("shear-def-en", "Shear deformation is left out", {"shear_deformation": False}),
        ("shear-def-en", "Shear deformation is left out", {"depth": "480 mm"}),
        ("negative-gravity", "All loads of a gravity action are negative", {"loads": [dead(N="20 kN")]}),
        (
            "duration-override",
            "actions.stock.duration = short-term in place of long-term",
            {"actions": [{"name": "dead", "kind": "permanent"}, {"name": "stock", "kind": "E"}]},
        ),
        ("uk-shear-reduction", "from the shear is practice", {"shear_reduction": False}),
    ],
)
def test_the_result_says_so_until_the_cause_is_gone(name, text, cure):
    norms = "en" if name.startswith("uk") else None
    assert text in printed(run(name, norms))
    assert text not in printed(run(name, norms, **cure))


NOTCH = {"notch_depth": "60 mm", "notch_distance": "60 mm", "notch_slope": 0}
LONG_NOTCH = NOTCH | {"notch_distance": "600 mm", "width": "46 mm"}
STUD = {"length": "6 m", "width": "46 mm", "depth": "271 mm", "unit_weight": "0 kN/m3"}
RAILS = STUD | {"buckling_length_z": "1 m", "loads": [dead(q="-0.8 kN/m")]}
QUARTERS = [dead(F="4.5 kN", at="2 m"), dead(F="4.5 kN", at="10 m")]


@pytest.mark.parametrize(
    ("name", "inputs", "check", "reason", "cure"),
    [
        ("column-effective-length", {}, "buckling_y", "buckling_length_y", {"buckling_length_y": "3 m"}),
        ("column-effective-length", {}, "buckling_z", "buckling_length_z", {"effective_length": "3 m"}),
        ("post-plate", RAILS, "lateral_buckling", "restrained_edge", {"restrained_edge": "bottom"}),
        (
            "post-plate",
            STUD | {"loads": [dead(F="1.38 kN", at="1 m"), dead(F="1.38 kN", at="5 m")]},
            "lateral_buckling",
            "nearly constant",
            {"width": "50 mm"},
        ),
        ("purlins-uplift", {}, "lateral_buckling", "restrained_edge", {"restrained_edge": "both"}),
        ("purlins-uplift", {}, "lateral_buckling", "restrained_edge", {"width": "140 mm"}),
        (
            "purlins-uplift",
            {"unbraced_length": "10 m", "effective_length": "2 m"},
            "lateral_buckling",
            "restrained_edge",
            {"restrained_edge": "both"},
        ),
        (
            "third-points",
            {"unbraced_length": "12 m", "unit_weight": "0 kN/m3", "width": "70 mm", "loads": QUARTERS},
            "lateral_buckling",
            "nearly constant",
            {"width": "75 mm"},
        ),
        ("sloped-notch", {"notch_depth": "118 mm"}, "bending", "tapered beam", {"notch_depth": "40 mm"}),
        ("sloped-notch", NOTCH | {"notch_distance": "0 mm"}, "notch", "over the bearing", NOTCH),
        ("sloped-notch", NOTCH | {"loads": [dead(N="-45 kN")]}, "notch", "axial", {"notch_depth": "20 mm"}),
        (
            "sloped-notch",
            LONG_NOTCH | {"bracing": "none", "loads": [dead(q="0.8 kN/m")]},
            "lateral_buckling",
            "long enough",
            {"notch_distance": "60 mm"},
        ),
        (
            "sloped-notch",
            LONG_NOTCH | {"unbraced_length": "0.5 m", "loads": [dead(N="30 kN")]},
            "buckling_y",
            "long enough",
            {"notch_distance": "60 mm"},
        ),
    ],
)
def test_a_check_cannot_pass_on_what_it_does_not_know(name, inputs, check, reason, cure):
    found = run(name, **inputs).checks[check]
    assert found.status == "inconclusive"
    assert reason in found.reason
    assert run(name, **inputs | cure).checks[check].status == "pass"


def test_notches_that_run_into_each_other_are_refused():
    assert "run into each other" in refusal(run, "sloped-notch", notch_slope=15)


def test_the_deflection_of_a_notched_beam_with_shear_deformation():
    """By virtual work at midspan, in N and mm, under 1 N/mm."""
    x = np.arange(0.5, 2000)
    depth = np.interp(x, [60, 1880], [81, 221])
    bending = x * (4000 - x) / 2 * x / 2 / (11000 * 71 * depth**3 / 12)
    shear = (2000 - x) / 2 / (690 * 71 * depth / 1.2)
    result = run("sloped-notch", loads=[dead(q="1 kN/m")], unit_weight="0 kN/m3", shear_deformation=True)
    assert result["u_permanent"].magnitude == pytest.approx(2 * sum(bending + shear), rel=1e-4)


@pytest.mark.parametrize("at", [0.25, 2.75])
def test_a_short_line_load_near_a_support_is_deducted_as_a_point_load_is(at):
    rest = dead(F="8 kN", at=f"{1.5 + (at - 1.5) / 2} m")
    patch = dead(q="100 kN/m", to=f"{at + 0.05} m") | {"from": f"{at - 0.05} m"}
    for load in (patch, dead(F="10 kN", at=f"{at} m")):
        result = run("point-near-support", loads=[load, rest], unit_weight="0 kN/m3")
        assert result["V_Ed"].magnitude == pytest.approx(1.35 * 8 * 2.125 / 3)


def test_a_long_overhang_is_not_taken_for_a_cantilever_in_silence():
    assert "not checked as a cantilever" in printed(run("patch", overhang="800 mm"))
    assert "cantilever" not in printed(run("patch", overhang="50 mm"))


def test_one_long_buckling_length_is_warned_of():
    assert "For a free top give both" in printed(run("post-plate", buckling_length_y="4.8 m"))
    assert "free top" not in printed(run("post-plate", **dict.fromkeys(BUCKLING_LENGTHS, "4.8 m")))

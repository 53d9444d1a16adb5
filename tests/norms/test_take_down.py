"""Loads taken down through a project, against calculations by hand."""

import math

import pytest

import normwerk
from support import EXAMPLES, refusal, write

G = 9.81e-3  # kN per kg


def carried(result, field):
    """The characteristic loads of a part, summed by action."""
    sums = {}
    for load in result.record["inputs"]["loads"]:
        if field in load and "origin" in load:
            sums[load["action"]] = sums.get(load["action"], 0) + float(load[field].split()[0])
    return sums


def test_the_extension():
    project = normwerk.load_project(EXAMPLES / "extension.yaml")
    result = project.run()
    even = 0.8 * 0.7
    top = min((9 + 4) / (2 * 3), 2 * 3 / 0.7) * 0.7  # at the house, falling to the even snow over 6 m
    roughness = 0.19 * (0.5 / 0.05) ** 0.07 * math.log(7 / 0.5)  # a built-up area counts from 7 m
    peak = (1 + 7 / math.log(7 / 0.5)) * 0.5 * 1.25 * (27 * roughness) ** 2 / 1000

    def edge(span, start, width, depth, is_left):
        """Per metre of an edge of joists that start this far from the house."""
        near, far = (top - (top - even) * x / 6 for x in (start, start + span))
        suction = -2.5 + 0.7 * math.log10(span * 0.6) - 0.2  # in the corner zone
        return {
            "dead": (0.5 + 420 * G * width * depth / 0.6) * span / 2,
            "snow": even * span / 2,
            "drift": (2 * near + far if is_left else near + 2 * far) * span / 6,
            "wind down": (0.2 + 0.3) * peak * span / 2,
            "wind up": suction * peak * span / 2,
            "maintenance": 1.0 * span / 2,
        }

    on_lintel = edge(4, 0, 0.071, 0.196, is_left=False)
    assert carried(result["lintel"], "q") == pytest.approx(on_lintel)
    on_post = {action: q * 1.8 for action, q in on_lintel.items()} | {"roof (Q) @ lintel": 2}
    on_post["dead"] += (0.5 * 0.6 + 19.9 * G) * 1.8  # the fascia, and an HEA120 as the tables give it
    assert carried(result["post"], "N") == pytest.approx(on_post, rel=1e-3)
    on_joint = {action: q * 0.9 for action, q in edge(2.8, 1.2, 0.046, 0.171, is_left=True).items()}
    for action, q in {"dead": 0.3 + 420 * G * 0.071 * 0.196, "snow": 0.6 * 0.56, "drift": 0.6 * 1.6}.items():
        on_joint[action] += q * 0.9
    assert carried(result["joint"], "F") == pytest.approx(on_joint | {"short joists (Q) @ trimmer": 2})
    # In CC1: maintenance is the longer load and governs buckling, and the wind lifts the post.
    at_foot = on_post["dead"] + 420 * G * 0.096**2 * 2.4
    assert result["post"]["N_Ed"].m == pytest.approx(0.9 * (0.89 * 1.35 * at_foot + 1.5 * 3.6), rel=1e-3)
    assert result["post"].checks["tension"].status == "pass"
    assert (result.verdict, result.warnings) == ("pass", [])

    heavier = carried(project.run({"roof.depth": "221 mm"})["post"], "N")["dead"]
    assert heavier - carried(result["post"], "N")["dead"] == pytest.approx(
        420 * G * 0.071 * 0.025 / 0.6 * 2 * 1.8
    )


HEAD = """
norms: nl
inputs: {strength_class: C24, unit_weight: 0 kN/m3, section: 200x400, use: residential, spacing: 400 mm,
         imposed_load: 2 kN/m2, dead_load: 1 kN/m2, deck_thickness: 22 mm, deck_modulus: 5000 N/mm2,
         floor_width: 4 m}
parts:
"""


def floor(name, span, more=""):
    return f"  {name}: {{calculation: timber-joist-floor, inputs: {{{span}{more}}}}}\n"


def member(name, *loads, more="span: 4 m", kind="beam"):
    listed = ", ".join(f"{{{load}}}" for load in loads)
    return f"  {name}: {{calculation: timber-{kind}, inputs: {{{more}, loads: [{listed}]}}}}\n"


def post(name, *loads):
    return member(name, *loads, more="length: 3 m", kind="column")


def run(folder, *parts):
    return normwerk.load_project(write(folder / "project.yaml", HEAD + "".join(parts))).run()


def design(dead, imposed):
    return pytest.approx(0.89 * 1.35 * dead + 1.5 * imposed)


def test_floors_on_one_beam_count_in_full_and_storeys_do_not(tmp_path):
    parts = []
    for n, span in enumerate((4, 5, 6)):
        parts += [floor(f"a{n}", f"span: {span} m"), floor(f"b{n}", "span: 3 m")]
        parts += [member(f"beam{n}", f"carries: a{n}, support: right", f"carries: b{n}, support: left")]
        parts += [post(f"post{n}", f"carries: beam{n}, support: left", *[f"carries: post{n - 1}"] * bool(n))]
    result = run(tmp_path, *parts)
    assert result["beam0"]["M_Ed"].m / 2 == design(3.5, 7)
    # A storey brings (span + 3 m) kN of weight to a post, and twice that of imposed load.
    assert result["post1"]["N_Ed"].m == design(7 + 8, 14 + 16)
    assert result["post2"]["N_Ed"].m == design(7 + 8 + 9, 0.4 * 14 + 16 + 18)


def test_floors_of_two_uses_on_one_storey_count_in_full(tmp_path):
    parts = [floor("home", "span: 4 m"), floor("study", "span: 3 m", ", use: office")]
    parts += [member("beam", "carries: home, support: right", "carries: study, support: left")]
    result = run(tmp_path, *parts, post("post", "carries: beam, support: left"))
    assert result["beam"]["M_sagging"].m / 2 == design(3.5, 7)
    assert result["post"]["N_Ed"].m == design(7, 14)


def test_one_floor_by_two_paths_is_one_action(tmp_path):
    parts = [floor("f", "span: 4 m"), floor("g", "span: 6 m"), floor("h", "span: 5 m")]
    parts += [member(name, f"carries: f, support: {name}") for name in ("left", "right")]
    loads = [f"carries: {name}, support: 1" for name in ("left", "right")]
    strips = [f"carries: {name}, support: 1, width: 1 m" for name in "gh"]
    apart = [f"{strip}, level: {number}" for number, strip in enumerate(strips)]
    result = run(tmp_path, *parts, post("post", *loads, *apart), post("one storey", *loads, *strips))
    assert result["one storey"]["N_Ed"].m == design(8 + 3 + 2.5, 16 + 6 + 5)
    assert result["post"]["N_Ed"].m == design(8 + 3 + 2.5, 16 + 6 + 0.4 * 5)


def test_the_concentrated_load_stands_once_and_without_the_uniform_one(tmp_path):
    halves = (f"carries: f, support: left, from: {a} m, to: {a + 0.5} m" for a in (0, 0.5))
    result = run(tmp_path, floor("f", "span: 2 m"), member("beam", *halves, more="span: 1 m"))
    assert result["beam"]["M_sagging"].m == design(1 / 8, 3 / 4)


def test_the_concentrated_load_is_on_one_path_at_a_time(tmp_path):
    trimmer = member("trimmer", "carries: f, support: right", more="span: 1 m")
    loads = "carries: f, support: left", "carries: trimmer, support: left, at: 0.5 m"
    result = run(tmp_path, floor("f", "span: 2 m"), trimmer, member("beam", *loads, more="span: 1 m"))
    assert result["beam"]["M_sagging"].m == design(1 / 8 + 0.5 / 4, 3 / 4)


def test_a_cantilever_lifts_the_post_at_its_other_end(tmp_path):
    beam = member("beam", "carries: f, support: left", more="span: 2 m, cantilever_right: 2 m")
    result = run(
        tmp_path,
        floor("f", "span: 4 m", ", point_load: 0 kN"),
        beam,
        post("post", "carries: beam, support: left"),
    )
    # The weight balances. 4 kN/m on the span alone gives 4 kN, and on the cantilever alone -4 kN.
    assert {"dead": 0} | carried(result["post"], "N") == pytest.approx({"dead": 0, "f": 4, "f (min)": -4})
    assert result["post"]["N_Ed"].m == design(0, 4)
    assert result["post"].checks["tension"].unity > 0


def test_a_continuous_floor_hands_on_its_worst_patterns(tmp_path):
    floors = floor("f", "spans: [4 m, 4 m]"), floor("g", "span: 4 m, cantilever_right: 1 m")
    beams = [member(name, f"carries: f, support: {at}") for name, at in (("end", "left"), ("middle", 2))]
    result = run(tmp_path, *floors, *beams, member("edge", "carries: g, support: right"))
    assert carried(result["middle"], "q") == pytest.approx({"dead": 10 / 8 * 4, "f": 10 / 8 * 8})
    assert carried(result["end"], "q") == pytest.approx(
        {"dead": 3 / 8 * 4, "f": 7 / 16 * 8, "f (min)": -8 / 16}
    )
    assert carried(result["edge"], "F") == pytest.approx({"g (Q)": 3 * 5 / 4})


def test_uplift_adds_up_over_its_paths(tmp_path):
    lever, overhung = "span: 2 m, cantilever_right: 2 m", "span: 4 m, cantilever_right: 1 m"
    parts = [floor("f", "span: 4 m", ", point_load: 0 kN"), member("a", "carries: f, support: 1", more=lever)]
    parts += [member("b", "carries: a, support: left, at: 2 m", more=overhung)]
    result = run(tmp_path, *parts, post("post", "carries: a, support: left", "carries: b, support: left"))
    loads = carried(result["post"], "N")
    assert (loads["f"], loads["f (min)"]) == pytest.approx((4 + 2, -4 - 2))


@pytest.mark.parametrize(
    ("more", "said"), [("end_left: fixed", "moment of a fixed end"), ("tilt: 20 deg", "not vertical")]
)
def test_a_reaction_that_is_more_than_a_vertical_force_is_refused(tmp_path, more, said):
    beam = member("beam", "carries: f, support: left", more=f"span: 4 m, {more}")
    result = run(tmp_path, floor("f", "span: 4 m"), beam, post("post", "carries: beam, support: left"))
    assert said in refusal(result.__getitem__, "post")


def test_the_working_life_counts_once(tmp_path):
    life = ", design_life: 100 year"
    beam = member("beam", "carries: f, support: left", more=f"span: 4 m{life}")
    loads = "carries: beam, support: left", "carries: f, support: right, width: 2 m"
    result = run(tmp_path, floor("f", "span: 4 m", life), beam, post("post", *loads))
    assert result["post"]["N_Ed"].m == design(4 + 4, (8 + 8) * (1 + 0.6 / 9 * math.log(2)))


ROOF = "roof: flat, peak_pressure: 0.6 kN/m2, span: 4 m"
STEP = ", step_height: 2 m, upper_width: 20 m, lower_width: 10 m"  # mu = 4
JOINT = """fastener: bolt, diameter: 12 mm, f_u: 400 N/mm2, shear_planes: 2, strength_class_1: steel,
  thickness_1: 4 mm, strength_class_2: C24, thickness_2: 70 mm"""
ROOF_HEAD = """
norms: nl
inputs: {strength_class: C24, section: 200x400, spacing: 400 mm, dead_load: 1 kN/m2}
parts:
"""


def roof(name, *loads, more="", kind="joist"):
    return member(name, *loads, more=f"member: {kind}, {ROOF}{more}", kind="roof").replace(", loads: []", "")


def joint(*loads, more=", angle_2: 90 deg"):
    return member("joint", *loads, more=JOINT + more, kind="connection")


def run_roofs(folder, *parts):
    return normwerk.load_project(write(folder / "project.yaml", ROOF_HEAD + "".join(parts))).run()


def test_a_drift_goes_down_through_a_roof_member_without_one(tmp_path):
    result = run_roofs(
        tmp_path,
        roof("joists", more=STEP),
        roof("purlin", "carries: joists, support: left", kind="purlin"),
        post("post", "carries: purlin, support: left"),
    )
    own, loads = 0.8 * 0.7 * 0.4 * 2, carried(result["post"], "N")
    assert [loads["snow"], loads["drift"]] == pytest.approx([own + 0.8 * 0.7 * 4, own + 4 * 0.7 * 4])


def test_snow_that_is_missing_under_a_drift_is_refused(tmp_path):
    result = run_roofs(
        tmp_path,
        roof("drifted", more=STEP),
        roof("even"),
        member("beam", "carries: drifted, support: left", "action: snow, q: 1 kN/m"),
        post("post", "carries: drifted, support: right, width: 1 m", "action: snow, N: 1 kN"),
        joint("carries: drifted, support: left", "action: snow, F: 1 kN"),
        member("without drift", "carries: even, support: left", "action: snow, q: 1 kN/m"),
    )
    for part in ("beam", "post", "joint"):
        assert "under drift as well" in refusal(result.__getitem__, part)
    weight = 1 * 2 + 420 * G * 0.2 * 0.4 * (2 / 0.4 + 1)
    assert result["without drift"]["M_sagging"].m / 2 == design(weight, 0.56 * 2 + 1)


def test_a_load_that_does_not_get_down_is_named(tmp_path):
    parts = [floor(name, "span: 4 m") for name in ("f", "forgotten")]
    parts += [
        member("beam", "carries: f, support: left, from: 0 m, to: 1 m"),
        joint("carries: f, support: right"),
    ]
    said = "\n".join(run(tmp_path, *parts).warnings)
    assert "f: At 'left' it is carried in pieces, by beam." in said
    assert "f: Nothing in the project carries it at 'right'" in said
    assert "forgotten: Nothing in the project carries it at 'left'" in said


def test_what_a_carried_member_leaves_out_is_said(tmp_path):
    eccentric = member("upper", "carries: eaves, support: right, width: 1 m", kind="column",
                       more="length: 3 m, eccentricity_z: 50 mm, unit_weight: 0 kN/m3")  # fmt: skip
    eaves = roof("eaves", more=", cantilever_left: 1 m")
    result = run_roofs(tmp_path, eaves, eccentric, post("lower", "carries: upper"))
    said = "\n".join(result.warnings)
    assert "eaves: Where its concentrated load lifts" in said
    assert "upper: Its horizontal reactions" in said
    assert ["own weight is left out" in str(result[name].record["notes"]) for name in ("upper", "lower")] == [
        True,
        False,
    ]


def test_two_floors_in_one_group_draw_a_warning(tmp_path):
    def beam(name):
        actions = f"[{{name: {name}, kind: A, group: floor}}, {{name: {name}Q, kind: A, group: floor}}]"
        loads = f"action: {name}, q: 2 kN/m", f"action: {name}Q, F: 3 kN, at: anywhere"
        return member(name, *loads, more=f"span: 4 m, actions: {actions}")

    both = post("both", "carries: a, support: left", "carries: b, support: left")
    result = run(
        tmp_path, floor("f", "span: 4 m"), beam("a"), beam("b"), both, post("one", "carries: a, support: 2")
    )
    assert ["share a group" in str(result[name].record["notes"]) for name in ("both", "one")] == [True, False]


def test_a_joint_that_carries_a_reaction_needs_its_angle(tmp_path):
    result = run(tmp_path, floor("f", "span: 4 m"), joint("carries: f, support: left", more=""))
    assert "Give angle_1 or angle_2" in refusal(result.__getitem__, "joint")


def test_a_cantilever_is_no_balcony_unless_the_case_says_so():
    joists = normwerk.load_case(EXAMPLES / "joist-floor.yaml")
    stated = {}, {"sub_category": "A-balcony"}
    said = [str(joists.run(cantilever_left="1 m", **more).not_checked) for more in stated]
    assert ["balcony" in text for text in said] == [True, False]

"""Members at the edges of the timber rules: what they are checked for, warned of and refused for."""

from functools import cache
from math import pi, sqrt

import pytest

import normwerk
from normwerk.core.derivation.notes import notes_of
from support import EXAMPLES, cli, refusal

calculation = cache(normwerk.load)
example = cache(lambda name: normwerk.load_case(EXAMPLES / f"{name}.yaml"))
DEAD, WIND = {"name": "dead", "kind": "permanent"}, {"name": "wind", "kind": "wind"}
UPLIFT = [{"action": "dead", "q": "0.5 kN/m"}, {"action": "wind", "q": "-1.5 kN/m"}]
LVL = {"strength_class": "LVL", "size_exponent": 0.12, "f_m_k": "44 N/mm2", "f_v_k": "4.1 N/mm2"}
LVL |= {"f_c_90_k": "6 N/mm2", "E_0_mean": "13800 N/mm2", "E_0_05": "11600 N/mm2", "G_0_05": "400 N/mm2"}


def beam(**inputs):
    """4 m of C24, 50 x 200, under 1 kN/m of permanent load and nothing else."""
    usual = {"span": "4 m", "width": "50 mm", "depth": "200 mm", "strength_class": "C24"}
    usual |= {"unit_weight": "0 kN/m3", "bearing_length": "100 mm", "actions": [DEAD, WIND]}
    usual |= {"loads": [{"action": "dead", "q": "1 kN/m"}]}
    return calculation("timber-beam", "nl").run(**usual | inputs)


def joist(**inputs):
    return example("joist-floor").run(**inputs)


def column(**inputs):
    return example("column").run(**inputs)


@cache
def usual_warnings(member):
    return warnings(member())


def warnings(result):
    return " ".join(note.text["en"] for note in notes_of(result._run) if note.kind == "warning")


def test_uplift_takes_the_permanent_load_as_favourable_and_asks_for_an_anchor():
    result, lift = beam(loads=UPLIFT), 1.5 * 1.5 - 0.9 * 0.5
    assert result.checks["bending"].governing == "dead (favourable) + wind (leading), 6.10b"
    assert result["M_Ed"].magnitude == pytest.approx(lift * 4**2 / 8)
    assert result["R_uplift"].magnitude == pytest.approx(lift * 4 / 2)
    assert "Anchor it" in warnings(result)
    assert "R_uplift" not in list(beam())


def test_under_uplift_only_a_held_underside_stops_lateral_buckling():
    top, bottom = (beam(loads=UPLIFT, width="38 mm", bracing=edge) for edge in ("top", "bottom"))
    assert top.checks["lateral_buckling"].governing.endswith("hogging")
    assert top["k_crit"] < 0.8
    assert "not from the Eurocode" in warnings(top)
    assert bottom["k_crit"] == 1


@pytest.mark.parametrize(("level", "l_ef"), [("top", 4000), ("centre", 3600), ("bottom", 3500)])
def test_the_level_of_the_load_sets_the_effective_length(level, l_ef):
    assert beam(load_level=level)["l_ef"].magnitude == pytest.approx(l_ef)


def test_a_light_short_load_does_not_hide_the_permanent_load():
    result = beam(loads=[{"action": "dead", "q": "1 kN/m"}, {"action": "wind", "q": "0.1 kN/m"}])
    assert result.checks["bending"].governing == "dead, 6.10a"
    assert result["f_m_d"].magnitude == pytest.approx(0.6 * 24 / 1.3)


@pytest.mark.parametrize("at", ["0 m", "4 m"])
def test_a_load_over_a_support_presses_on_the_bearing_alone(at):
    result = beam(loads=[{"action": "dead", "F": "5 kN", "at": at}])
    assert (result["V_Ed"].magnitude, result["M_Ed"].magnitude) == pytest.approx((0, 0))
    assert result.checks["bearing"].unity == pytest.approx(1.35 * 5000 / (50 * 100) / (0.6 * 2.5 / 1.3))


@pytest.mark.parametrize(
    ("inputs", "shear"),
    [
        ({}, 1.35 * (2 - 0.25)),
        ({"load_level": "bottom"}, 1.35 * 2),
        ({"loads": UPLIFT}, (1.5 * 1.5 - 0.9 * 0.5) * 2),
        ({"loads": [{"action": "dead", "F": "4 kN", "at": "0.1 m"}]}, 1.35 * 4 * 0.1 / 4),
        ({"loads": [{"action": "dead", "F": "4 kN", "at": "0.3 m"}]}, 1.35 * 4 * 3.7 / 4),
        ({"load_level": "centre"}, 1.35 * 2),
    ],
)
def test_only_loads_that_press_on_the_top_reduce_the_shear(inputs, shear):
    assert beam(shear_reduction=True, **inputs)["V_Ed"].magnitude == pytest.approx(shear)


def test_a_notch_takes_the_whole_shear():
    result = beam(notch_depth="100 mm", notch_distance="0 mm", shear_reduction=True)
    k_v = 5 / (sqrt(200) * 0.5)
    assert result.checks["notch"].unity == pytest.approx(1.5 * 2700 / (50 * 100) / (k_v * 0.6 * 4 / 1.3))


def test_a_material_given_by_its_properties():
    result = beam(**LVL, f_c_0_k="35 N/mm2", service_class=3)
    torsion, weak = 200 * 50**3 / 3 * (1 - 0.63 / 4 + 0.052 / 4**5), 200 * 50**3 / 12
    critical = pi * sqrt(11600 * weak * 400 * torsion) / (4000 * 50 * 200**2 / 6)
    assert result["f_m_d"].magnitude == pytest.approx(0.5 * 1.5**0.12 * 44 / 1.2)
    assert result["sigma_m_crit"].magnitude == pytest.approx(critical)
    assert result["u_final"].magnitude == pytest.approx(3 * 5 * 4000**4 / (384 * 13800 * 50 * 200**3 / 12))


def test_no_property_of_such_a_material_is_guessed():
    message = refusal(beam, strength_class="LVL")
    assert all(f"'{name}' is missing" in message for name in LVL if name != "strength_class")


@pytest.mark.parametrize("member", [beam, joist])
def test_a_member_in_hangers_has_no_bearing_to_check(member):
    assert member(bearing_length="none").checks["bearing"].status == "not applicable"


def test_camber_is_deducted_from_sag_and_added_to_lift():
    for loads, change in [([{"action": "dead", "q": "1 kN/m"}], -5), (UPLIFT[1:], 5)]:
        straight, cambered = (
            beam(loads=loads, camber=size)["u_final"].magnitude for size in ("0 mm", "5 mm")
        )
        assert cambered - straight == pytest.approx(change)


def test_a_column_that_is_wider_than_deep_cannot_pass_with_a_moment_about_z():
    result = column(width="240 mm", eccentricity_y="10 mm")
    assert (result.verdict, result.checks["lateral_buckling"].status) == ("incomplete", "inconclusive")


@pytest.mark.parametrize(
    ("member", "inputs", "text"),
    [
        (beam, {"camber": "30 mm"}, "stays curved upward"),
        (joist, {"camber": "30 mm"}, "stays curved upward"),
        (joist, {"use": "office"}, "written for dwellings"),
        (joist, {"bearing_length": "none", "shear_reduction": True}, "hangs in hangers"),
        (beam, {"load_level": "centre", "shear_reduction": True}, "loads on the top"),
        (beam, {"unbraced_length": "1 m"}, "taken to hold the top edge"),
        (beam, {"loads": [{"action": "dead", "F": "1 kN", "at": "1 m"}]}, "mixed loads"),
        (column, {"design_life": "100 year"}, "not raised"),
    ],
)
def test_a_warning_comes_only_with_its_cause(member, inputs, text):
    assert text in warnings(member(**inputs))
    assert text not in usual_warnings(member)


@pytest.mark.parametrize(
    ("member", "inputs", "text"),
    [
        (
            beam,
            {"loads": [{"action": "dead", "q": "1 kN/m", "from": "1 m", "to": "5 m"}]},
            "runs off the member",
        ),
        (
            beam,
            {"loads": [{"action": "dead", "q": "1 kN/m", "from": "2 m", "to": "1 m"}]},
            "end after it starts",
        ),
        (beam, {"notch_depth": "50 mm"}, "'notch_distance' is missing"),
        (beam, {"actions": [DEAD | {"duration": "short"}]}, "has a permanent duration"),
        (beam, {"span": "0.3 m"}, "twice the depth"),
        (joist, {"use": "meeting"}, "does not settle the floor loads"),
        (joist, {"use": "health"}, "'category' is missing"),
        (column, {"loads": [{"action": "snow", "q": "1 kN/m"}], "buckling_length_y": "6.4 m"}, "cantilever"),
    ],
)
def test_a_refusal_names_its_cause(member, inputs, text):
    assert text in refusal(member, **inputs)


def test_a_calculation_that_the_norms_do_not_cover():
    status, _, err = cli("run", EXAMPLES / "column.yaml", "--norms", "tgb-1955")
    assert status == 2
    assert "the norms tgb-1955 do not cover timber-column" in err


@pytest.mark.parametrize(
    ("old", "new", "text"),
    [
        ("at: 2.2 m}", "at: 2.6 m}", "stands off the member"),
        ("{action: dead, q", "{action: deed, q", "Did you mean 'dead'?"),
        ("bracing: top", "notch_depth: 221 mm\n  notch_distance: 50 mm", "less deep than the beam"),
        ("q_momentary: 0.75", "q_momentary: 1.75", "The momentary total must lie between"),
    ],
)
def test_a_fault_in_a_case_is_reported_once_at_its_line(tmp_path, old, new, text):
    written = (EXAMPLES / "beam-totals.yaml").read_text(encoding="utf-8")
    line = written[: written.index(old)].count("\n") + 1
    (tmp_path / "case.yaml").write_text(written.replace(old, new, 1), encoding="utf-8")
    status, out, err = cli("run", tmp_path / "case.yaml", "--norms", "nl")
    assert (status, out, err.count(text)) == (2, "", 1)
    assert f"case.yaml:{line}:" in err
    assert "cannot be computed" not in err


def test_an_action_without_a_load_is_warned_of():
    assert "An action has no load" in str(beam())
    assert "An action has no load" not in str(beam(loads=UPLIFT))


def test_a_dance_floor_under_a_dwellings_load_is_warned_of():
    assert "rhythmic does not raise it" in str(joist(rhythmic=True))
    assert "rhythmic does not raise it" not in str(joist(rhythmic=True, use="sport"))


def test_a_refusal_quotes_its_condition_only_to_show_a_bound():
    assert "It needs" not in refusal(beam, notch_distance="80 mm")
    assert "here that is 200 mm < 200 mm" in refusal(beam, notch_depth="200 mm", notch_distance="80 mm")


def test_a_beam_without_a_moment_has_no_negative_zero():
    assert str(beam(loads=[{"action": "dead", "N": "5 kN"}]).checks["bending"].unity) == "0.0"

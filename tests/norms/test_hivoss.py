"""HIVOSS as a user meets it: classes, statuses, refusals, and the joist floor."""

from pathlib import Path

import pytest
import yaml

import normwerk
from support import loaded, refusal

GIVEN = {"model": "given", "frequency": "8 Hz", "modal_mass": "4000 kg", "damping": "3 %", "use": "office"}
AT_8_HZ = 5571  # OS-RMS90 times modal mass in kg, at 3 %, by the direct method
BEAM = {
    "model": "beam",
    "supports": "pinned",
    "span": "6 m",
    "modulus": "210000 N/mm2",
    "second_moment": "23130 cm4",
    "mass_per_length": "400 kg/m",
    "damping": "3 %",
}
MODES = {
    "model": "modes",
    "damping": "3 %",
    "modes": [
        {"frequency": "20 Hz", "modal_mass": "500 kg"},
        {"frequency": "8 Hz", "modal_mass": "2000 kg", "damping": "5 %"},
    ],
}
JOISTS = yaml.safe_load((Path(__file__).parents[1] / "cases/joist-sheet.yaml").read_text("utf-8"))["inputs"]


@pytest.fixture(scope="module")
def floor():
    return normwerk.load("floor-vibration", norms="hivoss:2008")


@pytest.fixture(scope="module")
def joists():
    return normwerk.load("timber-joist-floor", norms="nl,en-338:2009,hivoss:2008")


def responding(value):
    return GIVEN | {"modal_mass": f"{AT_8_HZ / value} kg"}


def without(inputs, name):
    return {key: value for key, value in inputs.items() if key != name}


def notes(result):
    return " ".join(note["text"] for note in result.record["notes"])


@pytest.mark.parametrize(
    ("uses", "recommended", "critical"),
    [
        (["critical-workspace"], "A", "B"),
        (["health", "education"], "ABC", "D"),
        (["residential", "office", "meeting", "retail", "hotel", "prison", "A", "B", "D"], "ABCD", "E"),
        (["industrial", "sport"], "ABCDE", "F"),
    ],
)
def test_table_1_with_a_value_on_each_limit(floor, uses, recommended, critical):
    for use in uses:
        for name, limit in zip("ABCDEF", [0.1, 0.2, 0.8, 3.2, 12.8, 51.2], strict=True):
            result = floor.run(**GIVEN | {"use": use, "os_rms_90": limit})
            expected = (
                "recommended"
                if name in recommended
                else "critical"
                if name in critical
                else "not recommended"
            )
            assert (result["floor_class"], result["suitability"]) == (name, expected)
            assert result.checks["comfort"].status == ("pass" if name in recommended else "fail")


def test_beyond_class_f_there_is_no_class(floor):
    result = floor.run(**responding(60) | {"use": "sport"})
    assert (result["floor_class"], result["suitability"], result.verdict) == (
        "none",
        "not recommended",
        "fail",
    )


@pytest.mark.parametrize(
    ("value", "status", "borderline"),
    [
        (0.52, "pass", False),
        (0.7, "pass", True),
        (0.95, "pass", True),
        (2.12, "pass", False),
        (2.3, "inconclusive", True),
        (2.7, "inconclusive", True),
        (3.1, "inconclusive", True),
        (3.35, "fail", True),
        (4.8, "fail", False),
    ],
)
def test_a_computed_value_near_a_limit(floor, value, status, borderline):
    result = floor.run(**responding(value))
    assert result.checks["comfort"].status == status
    assert result.checks["comfort"].unity == pytest.approx(value / 3.2, rel=0.03)
    assert ("borderline" in notes(result)) == borderline
    assert "computed from the walking model" in notes(result)


def test_a_value_from_the_charts_is_taken_as_it_is(floor):
    result = floor.run(**GIVEN, os_rms_90=3.1)
    assert result.verdict == "pass"
    assert "borderline" not in notes(result)
    assert "computed from the walking model" not in notes(result)


@pytest.mark.parametrize(
    "inputs",
    [
        GIVEN | {"frequency": "81 Hz"},
        GIVEN | {"rhythmic": True},
        GIVEN | {"use": "storage"},
        MODES | {"modes": [*MODES["modes"], {"frequency": "90 Hz", "modal_mass": "500 kg"}]},
    ],
)
def test_outside_the_method_comfort_is_inconclusive(floor, inputs):
    result = floor.run(**inputs)
    assert (result.verdict, result.checks["comfort"].unity) == ("incomplete", None)


def test_modes_combine_by_the_root_of_their_squares(floor):
    result = floor.run(**MODES)
    assert float(result["os_rms_90"]) == pytest.approx(
        ((1134 / 500) ** 2 + (4774 / 2000) ** 2) ** 0.5, rel=0.03
    )
    lowest = result["f_1"].m_as("Hz"), result["M_mod"].m_as("kg"), result["D"].m_as("%")
    assert lowest == pytest.approx((8, 2000, 5))


def test_the_highest_damping_of_table_3_is_within_the_table(floor):
    parts = {"floor_material": "timber", "furniture": "partitioned-office", "finishes": "ceiling-and-screed"}
    assert floor.run(**without(GIVEN, "damping"), **parts)["D"].m_as("%") == pytest.approx(10)


def test_a_word_settles_category_c(floor):
    assert floor.run(**GIVEN | {"use": "C1", "floor_function": "education"})["suitability"] == "critical"


def test_the_iso_limits_decide_nothing(floor):
    result = floor.run(**GIVEN, iso_place="residential")
    limits = [float(result[name]) for name in ("iso_day", "iso_day_upper", "iso_night")]
    assert (limits, result.verdict) == ([0.2, 0.4, 0.14], "pass")


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (GIVEN | {"frequency": "0.9 Hz"}, "1 Hz"),
        (BEAM | {"span": "30 m"}, "at least 1 Hz"),
        (MODES | {"modes": [{"frequency": "0.9 Hz", "modal_mass": "500 kg"}]}, "1 Hz"),
        (GIVEN | {"damping": 3}, "10 %"),
        (GIVEN | {"damping": "0.5 %"}, "1 %"),
        (without(GIVEN, "damping"), "damping"),
        (without(GIVEN, "modal_mass"), "modal_mass"),
        (without(MODES, "modes"), "modes"),
        (GIVEN | {"use": "C"}, "as a word"),
        (BEAM | {"supports": "clamped-sides"}, "For a beam"),
        (BEAM | {"imposed_load": "2 kN/m2"}, "imposed_share"),
        (BEAM | {"imposed_load": "2 kN/m2", "imposed_share": "10 %"}, "loaded_width"),
        (BEAM | {"long_plate": True}, "long_plate holds only"),
        (BEAM | {"parts": [{"frequency": "9 Hz"}]}, "The list parts"),
        (GIVEN | {"nodes": [{"mass": "9 kg", "displacement": 1}]}, "The list nodes"),
        (BEAM | {"nodes": [{"mass": "9 kg", "displacement": 0}]}, "must move"),
        (GIVEN | {"modes": MODES["modes"]}, "A list of modes"),
        (MODES | {"frequency": "5 Hz"}, "for each mode"),
        (GIVEN | {"dynamic_modulus": True}, "no modulus"),
        (GIVEN | {"imposed_load": "2 kN/m2", "imposed_share": "10 %"}, "no mass"),
    ],
)
def test_a_refusal_names_its_cause(floor, inputs, message):
    with pytest.raises(normwerk.NormwerkError, match=message):
        floor.run(**inputs)


def test_the_joist_floor_gets_a_class_from_an_assumed_modal_mass(joists):
    result = joists.run(**JOISTS)
    width = 0.95 * 3.43 * (6510.4 / 668244) ** 0.25
    assert result["M_mod"].m_as("kg") == pytest.approx(45.806 * 3.43 * width / 2, rel=1e-4)
    assert result["D"].m_as("%") == pytest.approx(7)
    assert float(result["os_rms_90"]) == pytest.approx(16.27, rel=0.03)  # by the direct method
    assert (result["floor_class"], result.checks["comfort"].status) == ("F", "fail")
    assert "The modal mass is taken as" in notes(result)


def test_the_strip_is_no_wider_than_the_floor(joists):
    result = joists.run(**JOISTS | {"floor_width": "0.9 m"})
    assert result["M_mod"].m_as("kg") == pytest.approx(45.806 * 3.43 * 0.9 / 2, rel=1e-4)


def test_a_given_modal_mass_replaces_the_assumption(joists):
    result = joists.run(**JOISTS, modal_mass="804.2 kg")
    assert float(result["os_rms_90"]) == pytest.approx(1.627, rel=0.03)
    assert "The modal mass is taken as" not in notes(result)


def test_hivoss_and_its_damping_leave_the_eurocode_checks_alone(joists):
    plain = normwerk.load("timber-joist-floor", norms="nl,en-338:2009").run(**JOISTS).checks
    both = joists.run(**JOISTS, damping="9 %").checks
    assert set(both) == {*plain, "comfort"}
    assert [both[name].unity for name in plain] == [check.unity for check in plain.values()]


def test_what_the_case_leaves_open_is_said():
    floor = loaded("floor-vibration", "hivoss:2008")
    assert "No use was given" in str(floor.run(**BEAM))
    assert floor.run(**GIVEN).verdict == "pass"
    assert floor.run(**GIVEN | {"use": None}).verdict == "incomplete"
    assert "No use was given" not in str(floor.run(**GIVEN))
    assert "suitability" not in floor.run(**GIVEN, rhythmic=True).record["results"]
    text = refusal(floor.run, model="modes", damping="3 %")
    assert "'modes' is missing" in text
    assert "cannot be computed" not in text


def test_a_search_over_the_span_says_that_given_deflections_stand_still():
    floor = normwerk.load_case(Path(__file__).parents[2] / "examples/floor-vibration.yaml")
    assert "The deflections are used as given" in str(normwerk.solve(floor, max="span"))


def test_a_floor_that_an_outside_table_puts_in_class_E_does_not_pass(floor):
    """The spreadsheet floor_vibrations gives 3.37 for it, against a limit of 3.2."""
    result = floor.run(
        model="given", frequency="14 Hz", modal_mass="630 kg", damping="7 %", use="residential"
    )
    assert result.checks["comfort"].status == "inconclusive"

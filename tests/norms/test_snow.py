"""Snow on roofs, against published examples and a calculation in plain Python."""

import random
from math import atan, cos, degrees, log, pi, radians, sqrt, tan

import pytest

from support import loaded, refusal

STEEL_BUILDINGS = {"roof": "duopitch", "pitch": "8.5 deg", "ground_snow": "0.65 kN/m2"}
PARAPET = STEEL_BUILDINGS | {"parapet_height": "3 m", "exceptional_drift": True, "source_width": "25 m"}
STEP = {"step_height": "1 m", "upper_width": "20 m", "lower_width": "10 m"}


def snow(norms, **inputs):
    return loaded("snow-load", norms).run(**inputs)


def number(result, name):
    """Loads are shown in kN/m2 and lengths in m."""
    return getattr(result[name], "magnitude", result[name])


def printed(text):
    return pytest.approx(float(text), rel=0.003, abs=0.5 * 10 ** -len(text.partition(".")[2]))


@pytest.mark.parametrize(
    ("norms", "inputs", "figures"),
    [
        # Steel Buildings in Europe, single-storey, part 3, appendix A. Its lower roof is an example case.
        ("en", STEEL_BUILDINGS | {"exceptional_snow": True}, {"s": "0.52", "s_half": "0.26", "s_A": "1.04"}),
        ("en", PARAPET | {"slope_width": "12.5 m"}, {"l_s_A": "12.50", "mu_A": "4.00", "s_max_A": "2.60"}),
        ("en", PARAPET | {"slope_width": "40 m"}, {"l_s_A": "15.00", "mu_A": "5.33", "s_max_A": "3.46"}),
        # An exercise of the German university course Baukonstruktion, at second hand.
        (
            "de",
            {"roof": "duopitch", "pitch": "35 deg", "snow_zone": "2", "altitude": "200 m"},
            {"s_k": "0.85", "mu_1": "0.67", "s": "0.57"},
        ),
        # The tests of Open-Calculations-Studio.
        ("nl", {"roof": "flat"} | STEP, {"l_s": "5.0", "mu_w": "2.857"}),
        ("nl", {"roof": "flat", "parapet_height": "0.5 m"}, {"mu_2": "1.429", "s_max": "1.00"}),
        (
            "nl",
            {"roof": "duopitch", "pitch": "32 deg", "other_pitch": "26 deg", "valley": True},
            {"mu_1": "0.7467", "mu_2": "1.573", "s_max": "1.101"},
        ),
        ("nl", {"roof": "flat", "design_life": "100 year"}, {"s_k": "0.7992"}),
    ],
)
def test_published_examples(norms, inputs, figures):
    result = snow(norms, **inputs)
    assert {name: number(result, name) for name in figures} == {n: printed(f) for n, f in figures.items()}


@pytest.mark.parametrize(
    ("ground", "pitch", "along_slope", "line_load"),
    [
        (4.5, 0, 6, "21.6"),  # Limtreboka, examples 3 and 9
        (1.5, 23.6, 3, "3.3"),
        (0.7, degrees(atan(3 / 4.5)), sqrt(4.5**2 + 3**2) / 4, "0.55"),  # a Dutch program's purlin sheets
        (0.7, degrees(atan(6 / 4.5)), 7.5 / 4, "0.14"),
    ],
)
def test_published_line_loads(ground, pitch, along_slope, line_load):
    result = snow("en", roof="monopitch", pitch=f"{pitch} deg", ground_snow=f"{ground} kN/m2")
    assert number(result, "s") * along_slope * cos(radians(pitch)) == printed(line_load)


def german(zone, altitude):
    least, base, rise = {"1": (0.65, 0.19, 0.91), "2": (0.85, 0.25, 1.91), "3": (1.1, 0.31, 2.91)}[zone[0]]
    return max(least, base + rise * ((altitude + 140) / 760) ** 2) * (1.25 if "a" in zone else 1)


def french(zone, altitude):
    rates = (0.15, 0.35, 0.7) if zone == "E" else (0.1, 0.15, 0.35)
    climbed = [max(min(altitude, top) - foot, 0) for foot, top in ((200, 500), (500, 1000), (1000, 2000))]
    base = {"A": 0.45, "B": 0.55, "C": 0.65, "D": 0.9, "E": 1.4}[zone[0]]
    return base + sum(rate * metres / 100 for rate, metres in zip(rates, climbed, strict=True))


def site(norms, draw):
    """The inputs of a site, and its ground load."""
    altitude = draw.uniform(0, {"be": 700, "fr": 2000}.get(norms, 1500))
    at = {"altitude": f"{altitude} m"}
    if norms == "nl":
        years = draw.uniform(5, 200)
        gumbel = 1 - 0.8 * sqrt(6) / pi * (log(-log(1 - 1 / years)) + 0.57722)
        return {"snow_return_period": f"{years} year"}, 0.7 * gumbel / (1 + 2.5923 * 0.8)
    if norms == "be":
        return at, 0.5 + 0.007 * max(altitude - 100, 0) / 6
    if norms == "de":
        zone = draw.choice(["1", "1a", "2", "2a", "3"])
        return at | {"snow_zone": zone}, german(zone, altitude)
    if norms == "fr":
        zone = draw.choice(["A1", "A2", "B1", "B2", "C1", "C2", "D", "E"])
        return at | {"snow_zone": zone}, french(zone, altitude)
    if norms == "uk":
        zone = draw.randint(1, 6)
        return at | {"snow_zone": zone}, 0.2 + zone / 10 + max(altitude - 100, 0) / 525
    ground = draw.uniform(0.3, 5)
    return {"ground_snow": f"{ground} kN/m2"}, ground


def sliding(pitch):
    return 0.8 * min(max((60 - pitch) / 30, 0), 1)


def drift(kind, draw, pitch, s_k, most):
    """The inputs of a drift, with its peak coefficient and its length."""
    h, b_1, b_2, upper = (draw.uniform(*ends) for ends in ((0.1, 9), (2, 40), (2, 20), (0, 70)))
    length = min(max(2 * h, 5), 15)
    if kind == "parapet":
        return {"parapet_height": f"{h / 5} m"}, min(max(0.4 * h / s_k, 0.8), 2), 5
    if kind == "valley":
        return {"valley": True, "slope_width": f"{b_2} m"}, 0.8 * min(1 + pitch / 30, 2), b_2
    sizes = {"step_height": h, "upper_width": b_1, "lower_width": b_2, "sliding_width": b_1 / 2}
    blown = min(max(min((b_1 + b_2) / 2 / h, 2 * h / s_k), 0.8), most)
    slid = 0.5 * sliding(upper) * (b_1 / 2) / (length / 2) if upper > 15 else 0
    return {n: f"{v} m" for n, v in sizes.items()} | {"upper_pitch": f"{upper} deg"}, blown + slid, length


@pytest.mark.parametrize("norms", ["en", "nl", "be", "de", "fr", "uk"])
def test_random_roofs_agree_with_plain_python(norms):
    draw = random.Random(norms)
    for kind in ["plain"] * 5 + ([] if norms == "uk" else ["parapet", "valley", "step", "step"] * 3):
        inputs, s_k = site(norms, draw)
        pitch = draw.choice([1, draw.uniform(0, 59), draw.uniform(30, 85 if kind == "plain" else 59)])
        added = 0.2 if norms == "fr" and tan(radians(pitch)) < 0.03 else 0
        mu_1 = 0.8 if kind in ("parapet", "step") else sliding(pitch)
        expected = {"s_k": s_k, "mu_1": mu_1, "s": mu_1 * s_k + added}
        if kind != "plain":
            more, peak, length = drift(kind, draw, pitch, s_k, 2 if norms == "be" else 4)
            inputs, expected = inputs | more, expected | {"s_max": peak * s_k + added, "l_s": length}
        result = snow(norms, roof="duopitch", pitch=f"{pitch} deg", **inputs)
        assert {name: number(result, name) for name in expected} == pytest.approx(expected), inputs


def test_the_deepest_of_two_drifts_is_given_and_a_short_roof_cuts_it_off():
    step = {"step_height": "4 m", "upper_width": "6 m", "lower_width": "4 m"}  # mu_w = 10 / 8, over 8 m
    result = snow("nl", roof="flat", parapet_height="1 m", **step)
    assert [number(result, name) for name in ("s_max", "l_s")] == pytest.approx([1.4, 5])
    assert number(result, "s_edge") == pytest.approx(0.7 * (1.25 + 0.8) / 2)


def test_a_trough_has_a_valley_without_being_told():
    assert number(snow("nl", roof="duopitch", pitch="-30 deg"), "s_max") == pytest.approx(1.12)


@pytest.mark.parametrize(
    ("norms", "inputs", "told"),
    [
        ("en", {}, "ground_snow"),
        ("be", {}, "altitude"),
        ("de", {"snow_zone": "2"}, "altitude"),
        ("fr", {"altitude": "100 m"}, "snow_zone"),
        ("de", {"snow_zone": "2", "altitude": "1501 m"}, "1500 m"),
        ("fr", {"snow_zone": "E", "altitude": "2001 m"}, "2000 m"),
        ("uk", {"ground_snow": "0.5 kN/m2"} | STEP, "annex B"),
        ("uk", {"ground_snow": "0.5 kN/m2", "parapet_height": "1 m"}, "annex B"),
        ("nl", STEP | {"upper_pitch": "30 deg"}, "sliding_width"),
        ("nl", {"upper_width": "10 m"}, "step_height"),
        ("nl", {"pitch": "45 deg"}, "5 degrees at most"),
    ],
)
def test_what_is_not_known_is_asked_or_refused(norms, inputs, told):
    assert told in refusal(snow, norms, roof="flat", **inputs)

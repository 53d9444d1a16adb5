"""Wind on walls and roofs, against published examples and a calculation in plain Python.

The files in `pressure_coefficients` hold tables 7.1 to 7.4 a value a row, as public transcriptions give them.
"""

import csv
import random
from functools import cache
from itertools import pairwise
from math import log10
from pathlib import Path

import numpy as np
import pytest

from norms.test_snow import number, printed
from support import loaded, refusal

RESULTS = ("c_pe_min", "c_pe_max", "w_min", "w_max")


def wind(norms="en", **inputs):
    return loaded("surface-wind", norms).run(**{"peak_pressure": "1 kN/m2"} | inputs)


@cache
def table(name):
    with (Path(__file__).parent / "pressure_coefficients" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def coefficient(row, area, norms):
    large, small = float(row["c_pe_10"]), float(row["c_pe_1"])
    if norms == "nl" and row.get("nl_c_pe_1"):
        large, small = float(row["nl_c_pe_10"]), float(row["nl_c_pe_1"])
    elif norms == "nl" and small < 0:
        small = min(small, -1)
    return small + (large - small) * min(max(log10(area), 0), 1)


def series(rows, key, at, area, norms):
    """The value of each series that has a row on both sides of `at`."""
    groups = {}
    for row in rows:
        name = row.get("wind_direction"), row["zone"], row.get("case")
        groups.setdefault(name, {})[float(row[key])] = coefficient(row, area, norms)
    steps = {float(row[key]) for row in rows}
    ends = max(step for step in steps if step <= at), min(step for step in steps if step >= at)
    return {
        name: np.interp(at, ends, [values[end] for end in ends])
        for name, values in groups.items()
        if set(ends) <= values.keys()
    }


def assert_envelope(result, values):
    low, high = min(values), max(values)
    expected = [low, high, low - 0.2, high + 0.3]
    assert [number(result, name) for name in RESULTS] == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("norms", ["en", "nl"])
@pytest.mark.parametrize("roof", ["monopitch", "duopitch"])
def test_every_cell_of_a_pitched_roof_and_the_pitches_between(roof, norms):
    draw, rows = random.Random(roof), table(roof)
    steps = sorted({float(row["pitch"]) for row in rows})
    between = [draw.uniform(low, high) for low, high in pairwise(steps) if low != -5]
    cases = []
    for pitch in steps + between:
        area = draw.uniform(1.5, 8)
        values = series(rows, "pitch", pitch, area, norms)
        shape = {"surface": roof, "pitch": f"{pitch} deg", "loaded_area": f"{area} m2"}
        assert_envelope(wind(norms, **shape), values.values())
        for direction, zone in sorted({name[:2] for name in values}):
            own = [value for name, value in values.items() if name[:2] == (direction, zone)]
            cases.append((shape | {"zone": zone, "direction": f"{direction} deg"}, min(own), max(own)))
    columns = {name: [inputs[name] for inputs, _, _ in cases] for name in cases[0][0]}
    frame = loaded("surface-wind", norms).batch(columns | {"peak_pressure": "1 kN/m2"})
    assert list(frame["c_pe_min"]) == pytest.approx([low for _, low, _ in cases], abs=1e-9)
    assert list(frame["c_pe_max"]) == pytest.approx([high for _, _, high in cases], abs=1e-9)


@pytest.mark.parametrize("norms", ["en", "nl"])
def test_walls_and_sharp_eaves(norms):
    for ratio, area in (0.1, 30), (0.6, 3), (3, 0.5), (8, 6):
        values = series(table("walls"), "h_over_d", min(max(ratio, 0.25), 5), area, norms)
        sizes = {"height": f"{10 * ratio} m", "depth": "10 m", "loaded_area": f"{area} m2"}
        assert_envelope(wind(norms, surface="wall", **sizes), values.values())
        for (_, zone, _), value in values.items():
            assert_envelope(wind(norms, surface="wall", zone=zone, **sizes), [value])
    for zone in "FGHI":
        rows = [row for row in table("flat") if (row["eaves"], row["zone"]) == ("sharp", zone)]
        result = wind(norms, surface="flat", zone=zone, loaded_area="2 m2")
        assert_envelope(result, [coefficient(row, 2, norms) for row in rows])


@pytest.mark.parametrize(
    ("eaves", "name", "unit", "parameters"),
    [
        ("parapet", "parapet_height", "m", (0.03, 0.08)),
        ("curved", "eaves_radius", "m", (0.06, 0.17)),
        ("mansard", "mansard_pitch", "deg", (33, 55)),
    ],
)
def test_other_eaves(eaves, name, unit, parameters):
    for at in parameters:
        values = series([row for row in table("flat") if row["eaves"] == eaves], "parameter", at, 4, "en")
        for zone in "FGHI":
            result = wind(
                surface="flat", zone=zone, loaded_area="4 m2", height="1 m", **{name: f"{at} {unit}"}
            )
            assert_envelope(result, [value for key, value in values.items() if key[1] == zone])


def duopitch(pitch, zone, **more):
    return {"surface": "duopitch", "pitch": f"{pitch} deg", "zone": zone, "direction": "0 deg"} | more


CORNER = {"surface": "flat", "zone": "F", "loaded_area": "1 m2"}


@pytest.mark.parametrize(
    ("norms", "q_p", "inputs", "width", "figures"),
    [
        # Limtreboka, examples 3, 6 and 9, as line loads. The last rounds its coefficient.
        ("en", 0.75, {"surface": "flat", "zone": "H"}, 6, {"w_min": "-4.1"}),
        ("en", 0.75, {"surface": "flat", "zone": "I"}, 6, {"w_max": "2.3"}),
        ("en", 1.2, duopitch(3.6, "H"), 4.8, {"w_min": "-5.2"}),
        ("en", 1.2, duopitch(3.6, "I"), 4.8, {"w_max": "2.9"}),
        ("en", 1.5, duopitch(23.6, "H"), 1, {"c_pe_max": "0.3"}),
        # A Dutch program's purlin sheets.
        ("nl", 0.822, duopitch(33.7, "G"), 1.352, {"w_max": "1.11"}),
        ("nl", 0.822, {"surface": "flat", "zone": "H", "c_pi": -0.3}, 1.125, {"w_min": "-0.37"}),
        # The tests of Open-Calculations-Studio.
        ("nl", 0.8525, CORNER, 1, {"c_pe_min": "-2.5", "w_min": "-2.302"}),
        ("nl", 0.8525, CORNER | {"opening_ratio": 3, "opening_c_pe": 0.8}, 1, {"w_min": "-2.745"}),
        (
            "nl",
            0.8525,
            {"surface": "wall", "zone": "E", "height": "30 m", "depth": "10 m"},
            1,
            {"w_min": "-0.682"},
        ),
        ("nl", 1, duopitch(20, "F", loaded_area="1 m2"), 1, {"c_pe_min": "-1.833", "c_pe_max": "0.3667"}),
        ("nl", 1, duopitch(10, "J"), 1, {"c_pe_min": "-0.80", "c_pe_max": "0.10"}),
    ],
)
def test_published_examples(norms, q_p, inputs, width, figures):
    result = wind(norms, peak_pressure=f"{q_p} kN/m2", **inputs)
    assert {n: width * number(result, n) for n in figures} == {n: printed(f) for n, f in figures.items()}


def test_a_strip_across_two_zones():
    """From 1.0 to 2.2 m up the slope on plan, as in the tests of Open-Calculations-Studio."""
    sizes = {"width": "12 m", "depth": "8 m", "height": "10 m", "peak_pressure": "0.8525 kN/m2"}
    near, far = (wind("nl", **duopitch(30, zone), **sizes) for zone in "GH")
    edge = number(near, "l_edge")
    for name, figure in ("w_min", "-0.4604"), ("w_max", "0.7673"):
        assert number(near, name) * (edge - 1) + number(far, name) * (2.2 - edge) == printed(figure)


@pytest.mark.parametrize("norms", ["de", "uk"])
def test_without_a_known_annex_the_peak_pressure_is_asked_for(norms):
    assert number(wind(norms, surface="flat"), "w_min") == pytest.approx(-2)
    assert "peak_pressure" in refusal(loaded("surface-wind", norms).run, surface="flat", height="10 m")


@pytest.mark.parametrize(
    ("inputs", "told"),
    [
        (duopitch(-46, "F"), "-45 to 75"),
        (duopitch(3, "J"), "no such zone"),
        (duopitch(30, "J", direction="90 deg"), "no such zone"),
        (duopitch(30, "F", direction="45 deg"), "0, 90 and 180"),
        (duopitch(30, "A"), "no such zone"),
        ({"surface": "wall", "zone": "E"}, "height"),
        ({"surface": "flat", "opening_ratio": 3}, "opening_c_pe"),
    ],
)
def test_what_the_tables_lack_is_refused(inputs, told):
    assert told in refusal(wind, **inputs)


def test_a_zone_that_the_building_is_too_shallow_for_draws_a_warning():
    sizes = {"surface": "wall", "zone": "C", "width": "20 m", "height": "10 m"}
    assert "not deep enough" in str(wind(depth="20 m", **sizes))
    assert "not deep enough" not in str(wind(depth="21 m", **sizes))

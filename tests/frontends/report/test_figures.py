from xml.etree import ElementTree

import numpy as np
import pytest

import normwerk
from normwerk.frontends.figures.drawing import figures_of, plots_of
from normwerk.frontends.report.localizer import Localizer
from support import EXAMPLES, cli, demo, refusal, small_pack, write

SVG = "{http://www.w3.org/2000/svg}"
OWN = """
inputs:
  a: {title: Side, unit: m, range: 0 m < x <= 9 m}
rules:
  A: {unit: m2, formula: a^2, valid: [{require: a <= 3 m, because: too long}]}
checks:
  small: {require: A <= 4 m2}
covers:
  demo: {figures: [shape]}
figures:
  shape:
    title: Shape
"""
ALONG = "    along: {name: t, unit: m, from: 0 m, to: a}\n"


def plots(result):
    return {
        plot.title: plot for plot in plots_of(result._case, result._run, Localizer(result._run.plan, "en"))
    }


def titled(result, start):
    (plot,) = (plot for title, plot in plots(result).items() if title.startswith(start))
    return plot


def own(folder, figure, a="2 m"):
    return demo(folder, OWN + figure, checks=["small"]).run(a=a)


def test_the_beam_has_its_loads_and_the_textbook_lines():
    loads = [{"action": "dead", "q": "2 kN/m"}, {"action": "dead", "F": "3 kN", "at": "1 m"}]
    result = normwerk.load_case(EXAMPLES / "beam.yaml").run(
        span="4 m", actions=[{"name": "dead", "kind": "permanent"}], loads=loads
    )
    drawn = list(plots(result).values())
    (sketch,) = drawn[0].panes
    assert [arrow[:5] for arrow in sketch.arrows] == [
        (0, 4, 2, 2, "2\xa0kN/m dead"),
        (1, None, 3, 3, "3\xa0kN dead"),
    ]
    assert sketch.supports == [(0, False), (4, False)]

    x, (moment, shear, deflection) = drawn[-1].places, (pane.curves[0].values for pane in drawn[-1].panes)
    factor, stiffness = 0.9 * 1.35, 9e6 * 0.071 * 0.221**3 / 12  # eq. 6.10a in CC1; C18 in kN and m
    assert moment == pytest.approx(factor * (x * (4 - x) + 3 * np.minimum(0.75 * x, 0.25 * (4 - x))))
    assert shear == pytest.approx(factor * (2 * (2 - x) + np.where(x < 1, 2.25, -0.75)))
    assert np.count_nonzero(abs(x - 1) < 1e-6) >= 2  # so the jump is upright
    midspan = (5 * 2 * 4**4 / 384 + 3 * 1 * (3 * 4**2 - 4 * 1**2) / 48) / stiffness
    assert np.interp(2, x, deflection) == pytest.approx(1000 * 1.6 * midspan)


def test_unity_against_span_agrees_with_single_runs():
    floor = normwerk.load_case(EXAMPLES / "joist-floor.yaml")
    plot = titled(floor.run(), "Unity")
    (pane,) = plot.panes
    (bending,) = (curve.values for curve in pane.curves if curve.title == "Bending")
    for index in (0, 20, 40):
        result = floor.run(span=f"{plot.places[index]} m")
        assert bending[index] == pytest.approx(result.checks["bending"].unity)
        assert pane.passing[index] == (result.verdict == "pass")
    assert {True, False} == set(pane.passing[[0, 40]])


def test_the_hivoss_zones_are_the_classes_of_single_runs():
    floor = normwerk.load("floor-vibration", "hivoss:2008")
    given = {"model": "given", "use": "office", "damping": "3 %", "frequency": "7 Hz"}
    plot = titled(floor.run(modal_mass="5000 kg", **given), "HIVOSS")
    (pane,) = plot.panes
    assert pane.points[0][:2] == (7, 5000)
    index = 30
    given["frequency"] = f"{plot.places[index]} Hz"
    for zone in pane.zones[:-1]:
        edges = [zone.low[index] * 1.01, *([] if zone.high is None else [zone.high[index] * 0.99])]
        assert {floor.run(modal_mass=f"{mass} kg", **given)["floor_class"] for mass in edges} == {zone.title}
    assert plots(floor.run(modal_mass="5000 kg", os_rms_90=1, **given)) == {}


def test_the_wind_profile_and_the_comfort_curves():
    result = normwerk.load_case(EXAMPLES / "tower.yaml").run()
    profile, comfort = titled(result, "Wind"), titled(result, "Comfort")
    speed = 27 * 0.19 * (0.2 / 0.05) ** 0.07 * np.log(np.maximum(profile.places, 4) / 0.2)
    assert profile.panes[0].curves[0].values == pytest.approx(speed, rel=1e-4)
    offices, homes = (curve.values for curve in comfort.panes[0].curves)
    assert [np.interp(1.5, comfort.places, curve) for curve in (offices, homes)] == pytest.approx(
        [0.06, 0.04]
    )
    assert comfort.panes[0].points[0][:2] == pytest.approx((46 / 140, 0.0374), rel=2e-3)


def test_a_point_is_drawn_at_the_numbers_on_its_scales(tmp_path):
    panel = (
        "    panels: [{unit: cm2, log: true, from: 100 cm2, to: 1e4 cm2, points: [{at: 1 m, value: 0.1 m2}]}]"
    )
    result = own(tmp_path, ALONG + panel)
    drawing = ElementTree.fromstring(figures_of(result._case, result._run)[0].svg)
    ticks, dot = {text.text: text for text in drawing.iter(f"{SVG}text")}, drawing.find(f"{SVG}circle")
    assert dot.get("cx") == ticks["1"].get("x")
    assert float(dot.get("cy")) == pytest.approx(float(ticks["1000"].get("y")) - 3)
    assert float(ticks["10000"].get("y")) < float(ticks["100"].get("y"))


def test_a_curve_has_a_gap_where_the_case_would_be_refused(tmp_path):
    figure = (
        "    along: {input: a, from: 1 m, to: 4 m}\n    panels: [{unit: m, curves: [2 * a]}, {unities: true}]"
    )
    plot = titled(own(tmp_path, figure), "Shape")
    a = np.where(plot.places > 3 + 1e-9, np.nan, plot.places)
    assert plot.panes[0].curves[0].values == pytest.approx(2 * a, nan_ok=True)
    assert plot.panes[1].curves[0].values == pytest.approx(a**2 / 4, nan_ok=True)


@pytest.mark.parametrize(
    "curve", ["0 m", "a", "sqrt(t - 1 m) * sqrt(1 m)", "a^2 / (t - 1 m)", "-t", "1e-30 * t"]
)
@pytest.mark.parametrize("scale", ["log: true", "downward: true"])
def test_awkward_curves_can_be_drawn(curve, scale, tmp_path):
    result = own(
        tmp_path, ALONG + f"    panels: [{{unit: m, {scale}, curves: [{{value: {curve}, filled: true}}]}}]"
    )
    (figure,) = figures_of(result._case, result._run)
    assert "polyline" in figure.svg
    assert "nan" not in figure.svg and "inf" not in figure.svg


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        (ALONG + "    panels: [{unit: m, curves: [t * A]}]", "should be in m"),
        (ALONG + "    panels: [{unit: m, curves: [s]}]", "unknown name 's'"),
        (ALONG + "    panels: [{unit: m, curves: [t], at: smal}]", "unknown check 'smal'"),
        (ALONG + "    panels: [{unities: true}]", "needs an 'input'"),
        (ALONG + "    panels: [{unit: m, curves: [t], supports: [a]}]", "mixes two kinds"),
        ("    along: {from: 0, to: 1}\n    panels: []", "either a 'name' or an 'input'"),
    ],
)
def test_a_faulty_figure_stops_the_report_and_not_the_run(figure, message, tmp_path):
    result = own(tmp_path, figure)
    assert result.verdict == "pass"
    text = refusal(normwerk.report, result, tmp_path / "report.html")
    assert message in text and "pack.yaml:" in text


def test_lint_links_the_figures(tmp_path):
    pack = small_pack(tmp_path, OWN + ALONG + "    panels: [{unit: m, curves: [t * A]}]", checks=["small"])
    status, out, _ = cli("lint", pack)
    assert status == 1 and "should be in m" in out


def test_figures_never_come_from_a_pack_that_changed_after_the_run(tmp_path):
    pack = small_pack(tmp_path, OWN + ALONG + "    panels: [{unit: m, curves: [t]}]", checks=["small"])
    result = normwerk.load("demo", pack).run(a="2 m")
    write(pack / "pack.yaml", (pack / "pack.yaml").read_text().replace("4 m2", "40 m2"))
    assert "has changed" in refusal(normwerk.report, result, tmp_path / "report.html")


def test_a_drawing_is_to_scale_and_prints_its_dimensions(tmp_path):
    drawing = """    drawing:
      unit: cm
      rectangles:
        - {width: a, height: a / 4, title: Plate, value: A, unit: m2}
        - {width: a, height: a, when: a > 2 m}
      dots: [{x: a / 2, y: a / 8, diameter: a / 10}]
      dimensions: [{to_x: a, title: "a ="}]
"""
    result = own(tmp_path, drawing)
    svg = ElementTree.fromstring(figures_of(result._case, result._run)[0].svg)
    (plate,), dot = svg.iter(f"{SVG}polygon"), svg.find(f"{SVG}circle")
    (left, low), _, (right, high), _ = (map(float, spot.split(",")) for spot in plate.get("points").split())
    assert (right - left) / (low - high) == pytest.approx(4, abs=0.01)
    found = [float(dot.get(key)) for key in ("cx", "cy", "r")]
    assert found == pytest.approx([(left + right) / 2, (low + high) / 2, (right - left) / 20], abs=0.1)
    assert {text.text for text in svg.iter(f"{SVG}text")} == {"Plate", "4\xa0m²", "a = 200\xa0cm"}


def test_an_envelope_holds_the_extremes_over_the_members_that_count(tmp_path):
    body = OWN.replace("rules:", "axes:\n  side: {members: [up, down, off]}\nrules:") + ALONG
    slope = """(if side == "up" then 2 else if side == "down" then -1 else 9) * t"""
    curve = f"""{{value: '{slope}', envelope: true, when: 'side != "off"'}}"""
    body += f"    panels: [{{unit: m, curves: [{curve}]}}]"
    plot = titled(demo(tmp_path, body, checks=["small"]).run(a="2 m"), "Shape")
    (curve,) = plot.panes[0].curves
    assert (curve.values, curve.lowest) == (pytest.approx(2 * plot.places), pytest.approx(-plot.places))
    assert [point.label for point in plot.panes[0].points] == ["4", "−2"]

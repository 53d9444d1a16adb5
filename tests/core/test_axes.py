"""The mechanisms along an axis, each against plain Python or NumPy."""

import itertools

import numpy as np
import pytest

import normwerk
from support import demo, refusal, write

SPRINGS = """
inputs:
  stiffness: {type: list, unit: kN/m, range: 0 kN/m <= x <= 1000 kN/m}
  force: {unit: kN}
axes:
  other: {same_as: stiffness}
rules:
  above: {unit: kN/m, formula: next(stiffness over stiffness else 0)}
  matrix:
    unit: kN/m
    formula: >-
      if position(other) == position(stiffness) then stiffness + above
      else if position(other) == position(stiffness) + 1 then -above
      else if position(other) == position(stiffness) - 1 then -stiffness else 0
  shift: {unit: m, formula: "linear_solution(matrix, force over stiffness, other)"}
  stretch: {unit: m, formula: shift - previous(shift over stiffness else 0)}
  again: {unit: m, formula: running_sum(stretch over stiffness)}
  longest: argmax(stretch over stiffness)
  shortest: argmin(stretch over stiffness where position(stiffness) < 3)
"""


def test_a_chain_of_springs(tmp_path):
    chain = demo(tmp_path, SPRINGS, ["shift", "stretch", "again", "longest", "shortest"])
    result = chain.run(stiffness=["10 kN/m", "2 kN/m", "40 kN/m"], force="1 kN")
    stretch = [3 / 10, 2 / 2, 1 / 40]  # each spring carries the forces above it
    for name, expected in (
        ("stretch", stretch),
        ("shift", np.cumsum(stretch)),
        ("again", np.cumsum(stretch)),
    ):
        assert [result[f"{name}[{i}]"].magnitude for i in (1, 2, 3)] == pytest.approx(expected)
    assert (result["longest"], result["shortest"]) == ("2", "1")
    assert "0.3 m + 1 m + 0.025 m" in str(result.record["trace"]["d.again"])
    assert "exactly one solution" in refusal(chain.run, stiffness=["0 kN/m", "2 kN/m"], force="1 kN")


def test_units_are_checked_along_an_axis(tmp_path):
    assert "should be in kN" in refusal(
        demo, tmp_path, SPRINGS.replace("t: {unit: m", "t: {unit: kN"), ["shift"]
    )
    assert "same members" in refusal(
        demo, tmp_path, SPRINGS.replace("same_as: stiffness", "to: 3"), ["shift"]
    )


def test_a_missing_neighbour_is_named(tmp_path):
    body = "axes: {n: {to: 3}}\nrules: {before: previous(position(n) over n)}"
    assert "neighbour" in refusal(demo(tmp_path, body, ["before"]).run)


RANGE = """
inputs: {first: {}, last: {}}
axes:
  n: {from: first, to: last, noun: floor, last_name: '"top"'}
rules:
  total: sum(position(n) * position(n) over n)
  highest: max(position(n) over n)
  steps: sum(next(position(n) over n else 0) over n)
checks:
  low: {require: 2 * position(n) - position(n)^2 / 4 <= 3.9}
"""


def test_a_range_may_differ_between_the_cases_of_a_batch(tmp_path):
    ranged = demo(tmp_path, RANGE, ["total", "highest", "steps"], ["low"])
    ends = [(1, 3), (0, 6), (2, 2), (5, 7)]
    table = ranged.batch(dict(zip(("first", "last"), np.array(ends, float).T, strict=True)))
    members = [range(first, last + 1) for first, last in ends]
    assert list(table["total"]) == [sum(n * n for n in own) for own in members]
    assert list(table["highest"]) == [max(own) for own in members]
    assert list(table["steps"]) == [sum(own[1:]) for own in members]
    assert list(table["verdict"]) == ["fail" if 4 in own else "pass" for own in members]
    assert [ranged.run(first=1, last=n).checks["low"].governing for n in (3, 6)] == ["top", "floor 4"]
    assert "'last' is missing" in refusal(ranged.run, first=1)


def test_formulas_in_cells(tmp_path):
    body = """
    inputs: {size: {unit: m}, shape: {choices: [square, round, none]}}
    tables:
      step: {keys: {s: {match: band, unit: m}}, unit: m, rows: {x <= 1: 1, x > 1: = 2 * s - 1 m}}
    rules:
      area: {unit: m2, by: shape, rows: {square: = size^2, round: = pi * size^2 / 4, none: 0}}
      stepped: {unit: m, formula: step(size)}
    """
    cells = demo(tmp_path, body, ["area", "stepped"])
    table = cells.batch({"size [m]": np.array([0.5, 3, 2]), "shape": ["square", "round", "none"]})
    assert list(table["area [m**2]"]) == pytest.approx([0.25, np.pi * 9 / 4, 0])
    assert list(table["stepped [m]"]) == [1, 5, 3]
    assert "differ" in refusal(demo, tmp_path, body.replace("= size^2", "= size"), ["area"])


def test_subsets_can_be_tied_and_exclusive(tmp_path):
    body = """
    inputs:
      items: {type: list, fields: {size: {}, tie: {}, group: {type: word, optional: true}}}
    axes:
      pick:
        subsets_of: items
        can_lead: items.size > 1
        together: [items.tie]
        exclusive: if given(items.group) then items.group else ""
    rules:
      code: sum((if leads(pick) then 101 else if chosen(pick) then 1 else 0) * items.size over items)
    """
    items = [{"size": 1, "tie": 0}, {"size": 2, "tie": 1}, {"size": 4, "tie": 1}]
    items += [{"size": 8, "tie": 1, "group": "West"}, {"size": 16, "tie": 1, "group": "west"}]
    options = itertools.product([[], [1]], [[], [2, 4]], [[], [8], [16]])
    subsets = [[*a, *b, *c] for a, b, c in options]
    expected = [sum(s) + 100 * leader for s in subsets for leader in [n for n in s if n > 1] or [0]]
    assert sorted(demo(tmp_path, body, ["code"]).run(items=items).values()) == sorted(expected)


def test_a_calculation_adds_members_to_a_list(tmp_path):
    body = """
    scope: d
    inputs:
      base: {unit: kg}
      items: {type: list, fields: {mass: {unit: kg}, spare: {unit: kg, optional: true}}}
    rules:
      total: {unit: kg, formula: sum(items.mass + (if given(items.spare) then items.spare else 0) over items)}
    calculations:
      demo:
        results: [total]
        adds: {items: [{name: frame, mass: 2 * base, spare: 1 kg}]}
    """
    calculation = normwerk.load("demo", write(tmp_path / "own" / "pack.yaml", body).parent)
    assert calculation.run(base="3 kg")["total"].magnitude == 7
    assert calculation.run(base="3 kg", items=[{"mass": "10 kg"}])["total"].magnitude == 17
    assert list(calculation.batch({"base [kg]": np.array([1.0, 2.0])})["total [kg]"]) == [3, 5]
    assert "another name" in refusal(calculation.run, base="3 kg", items=[{"name": "frame", "mass": "0 kg"}])


@pytest.mark.parametrize(
    "curve", ["x * (a - x) * (x + 1)^3", "abs(max(x - 1, 0)^3 - a * x)", "min(x * a, 3 - x^2)"]
)
def test_a_maximum_equals_that_of_a_fine_grid(tmp_path, curve):
    body = f"inputs: {{a: {{}}}}\nrules:\n  top: maximum({curve} for x from 0 to 3 breaks 1)"
    a, x = np.linspace(0.5, 4, 15), np.linspace(0, 3, 300_001)[:, None]
    names = {"x": x, "a": a, "max": np.maximum, "min": np.minimum}
    expected = eval(curve.replace("^", "**"), names).max(axis=0)
    # A kink that is not among the breaks is only approached.
    margin = 1e-2 if curve.startswith("min") else 1e-9
    assert demo(tmp_path, body, ["top"]).batch({"a": a})["top"] == pytest.approx(expected, rel=margin)

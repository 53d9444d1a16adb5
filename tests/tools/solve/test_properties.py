"""The solver against a brute-force scan, on generated packs and on the shipped calculations."""

import random
from functools import cache

import numpy as np
import pytest

import normwerk
from support import EXAMPLES, demo

LOW, HIGH = 0.5, 20
DENSE = np.linspace(LOW, HIGH, 400_001)


def random_check(rng):
    """A check's fields in a rule file, and the same check in NumPy as "passes at x"."""
    a, b = sorted(round(rng.uniform(1, 19), 5) for _ in range(2))
    width = round(10 ** rng.uniform(-3, 0), 5)
    before, after, past = round(a - width, 5), round(a + width, 5), round(b + width, 5)
    return rng.choice(
        [
            (f"require: x <= {b} m", lambda x: x <= b),
            (f"require: {a / 4} m < x", lambda x: x > a / 4),
            (f"require: '(if x > {a} m then {b} m else {before} m) >= x'",
             lambda x: x <= np.where(x > a, b, before)),
            (f"require: '(if x < {b} m then {a} m else {past} m) >= x'",
             lambda x: x <= np.where(x < b, a, past)),
            (f"require: '1.001 / (1 + ((x / (1 m) - {a}) / {30 * width})^2) <= 1'",
             lambda x: 1.001 / (1 + ((x - a) / (30 * width)) ** 2) <= 1),
            (f"require: x <= 30 m, inconclusive: [{{when: x > {a} m and x < {after} m, because: Unknown}}]",
             lambda x: ~((x > a) & (x < after))),
            (f"require: x <= {a} m, not_applicable: [{{when: x >= {b} m, because: Exempt}}]",
             lambda x: (x <= a) | (x >= b)),
            (f"require: x <= 30 m, valid: [{{require: x < {a} m or x > {after} m, because: Outside}}]",
             lambda x: (x < a) | (x > after)),
        ]
    )  # fmt: skip


@pytest.mark.parametrize("seed", range(30))
def test_limits_and_gaps_are_those_of_a_brute_force_scan(tmp_path, seed):
    rng = random.Random(seed)
    checks = [random_check(rng) for _ in range(rng.randint(1, 4))]
    names = [f"c{number}" for number in range(len(checks))]
    lines = "".join(f"  {name}: {{{fields}}}\n" for name, (fields, _) in zip(names, checks, strict=True))
    calculation = demo(
        tmp_path, f"inputs:\n  x: {{unit: m, range: {LOW} <= x <= {HIGH}}}\nchecks:\n{lines}", (), names
    )
    passes = np.logical_and.reduce([holds(DENSE) for _, holds in checks])
    largest, smallest = normwerk.solve(calculation, max="x"), normwerk.solve(calculation, min="x")
    assert bool(largest) == bool(smallest) == passes.any()
    if not passes.any():
        assert largest.governing in names
        return
    found = [solution.record["solution"]["x"]["value"] for solution in (smallest, largest)]
    assert found == pytest.approx(DENSE[passes][[0, -1]], rel=1.1e-3)
    assert all(holds(np.array(found)).all() for _, holds in checks)
    assert all(calculation.run(**solution.inputs).verdict == "pass" for solution in (smallest, largest))
    passing = np.flatnonzero(passes)
    gaps = [DENSE[passing[[at, at + 1]]] for at in np.flatnonzero(np.diff(passing) > 1)]
    reported = [(gap["from"], gap["to"]) for gap in largest.record["gaps"]]
    assert np.ravel(reported) == pytest.approx(np.ravel(gaps), rel=1.1e-3)
    assert all(holds(np.ravel(reported)).all() for _, holds in checks)


@cache
def example(name, norms):
    return normwerk.load_case(EXAMPLES / f"{name}.yaml", norms)


def verdict(calculation, inputs):
    try:
        return calculation.run(**inputs).verdict
    except normwerk.NormwerkError:
        return "refused"


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    ("name", "norms", "path", "unit"),
    [
        ("joist-floor", None, "span", "m"),
        ("joist-floor", "tgb-1955", "span", "m"),
        ("joist-floor-hivoss", None, "span", "m"),
        ("column", None, "loads.floor.N", "kN"),
    ],
)
def test_a_shipped_calculation_passes_at_its_limit_and_not_beyond(name, norms, path, unit, seed):
    rng, calculation = random.Random(seed), example(name, norms)
    section = {"width": f"{rng.randint(120, 160)} mm", "depth": f"{rng.randint(200, 320)} mm"}
    if name == "column":
        section["loads.2.name"] = "floor"
    solution = normwerk.solve(calculation.run(**section), max=path)
    limit = solution.record["solution"][path]["value"]
    assert verdict(calculation, section | solution.inputs) == "pass"
    beyond = calculation.run(**section, **{path: f"{limit * 1.0011} {unit}"})
    assert beyond.checks[solution.governing].status in ("fail", "inconclusive")
    for factor in (rng.uniform(1.002, 3) for _ in range(4)):
        assert verdict(calculation, section | {path: f"{limit * factor} {unit}"}) != "pass"

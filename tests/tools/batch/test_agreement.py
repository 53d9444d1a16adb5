"""A batch gives what single runs give: verdicts, messages, statuses, unities and results."""

import math
import random
import re

import numpy as np
import pytest

import normwerk
from normwerk.core.cases.case import read_case
from normwerk.language.units.quantity import parse_quantity
from normwerk.tools.browse.contents import contents
from support import EXAMPLES, demo

STUDIES = [
    ("joist-floor.yaml", None),
    ("joist-floor.yaml", "tgb-1955"),
    ("joist-floor-hivoss.yaml", None),
    ("beam.yaml", None),
    ("column.yaml", None),
    ("floor-vibration.yaml", None),
    ("tgb-derivation.yaml", None),
    ("wind/pressure.yaml", None),
    ("tower.yaml", None),
]
for file in sorted(
    [*EXAMPLES.glob("*.yaml"), *EXAMPLES.glob("wind/*.yaml")]
):  # and the first example of each further calculation
    named = re.search(r"^calculation: *(\S+)", file.read_text(encoding="utf-8"), re.MULTILINE)
    if named and named[1] not in {read_case(EXAMPLES / name).calculation for name, _ in STUDIES}:
        STUDIES.append((file.relative_to(EXAMPLES).as_posix(), None))
HEADER = re.compile(r"(?:result\.)?(.*?)(?: \[([^ ]*)\])?")
pytestmark = pytest.mark.filterwarnings("ignore:.* is read as ")
NONSENSE = ["many", "-1", "1e30 m", "3 kg", "0"]


def fields_of(case, plan):
    """Each path that a column can have, with its input and what the case types there."""
    typed = case.typed(case.program())
    for name, spec in plan.inputs.items():
        if spec.type != "list":
            yield name, spec, typed.get(name)
        for number, member in enumerate(typed.get(name, []) if spec.type == "list" else [], 1):
            member = member if isinstance(member, dict) else {"value": member}
            yield from ((f"{name}.{number}.{f}", field, member.get(f)) for f, field in spec.fields.items())


def random_cell(draw, spec, typed):
    if (luck := draw.random()) < 0.2:
        return "" if luck > 0.03 else draw.choice(NONSENSE)
    if spec.type == "flag":
        return draw.choice(["ja", "false"])
    if spec.type == "choice" or (spec.words and luck < 0.4):
        return draw.choice([*spec.choices, *spec.words] or [typed or ""])
    if spec.type == "fraction":
        return f"L/{draw.randint(100, 600)}"
    if typed and typed not in spec.words:
        si = parse_quantity(typed).si * draw.lognormvariate(0, 0.6)
    else:
        low, high = (spec.range.low, spec.range.high) if spec.range else (0, 2 * spec.unit.factor)
        si = max(low, -1e3) + (min(high, 1e10) - max(low, -1e3)) * draw.random() ** 3
    return f"{spec.unit.from_si(si):.5g} {spec.unit.text}"


def single_run(calculation, typed):
    """The filled cells that a batch should give for it, by their names without units."""
    try:
        result = calculation.run(**typed)
    except normwerk.NormwerkError as reason:
        return {"verdict": "error", "error": " | ".join(problem.one_line() for problem in reason.problems)}
    cells = {"verdict": result.verdict} | dict(result)
    for name, check in result.checks.items():
        cells |= {f"status.{name}": check.status, f"unity.{name}": check.unity}
    return {name: cell for name, cell in cells.items() if cell is not None}


def assert_agrees(calculation, columns):
    """Gives the verdicts."""
    found = calculation.batch(columns)
    outputs = {HEADER.fullmatch(name).groups(): cells for name, cells in found.items() if name not in columns}
    for row in range(len(found["verdict"])):
        typed = {path: cells[row] for path, cells in columns.items() if cells[row] != ""}
        expected = single_run(calculation, typed)
        filled = {key: c for key, cells in outputs.items() if (c := cells[row]) not in ("", None) and c == c}
        assert {name for name, _ in filled} == expected.keys(), typed
        for (name, unit), cell in filled.items():
            value = expected[name].m_as(unit) if unit else expected[name]
            assert cell == (pytest.approx(value, rel=1e-9) if isinstance(value, float) else value), (
                name,
                typed,
            )
    return set(found["verdict"])


def study(file, norms, seeds, rows):
    calculation = normwerk.load_case(EXAMPLES / file, norms)
    case = read_case(EXAMPLES / file).under(norms)
    fields, verdicts = list(fields_of(case, case.program().plan)), set()
    for seed in seeds:
        draw = random.Random(seed)
        stated = [field for field in fields if field[2]]
        chosen = draw.sample(stated, min(3, len(stated))) + draw.sample(fields, 2)
        columns = {
            path: [random_cell(draw, spec, typed) for _ in range(rows)] for path, spec, typed in chosen
        }
        next(iter(columns.values()))[-1] = "many"
        for cells in columns.values():
            cells[0] = ""
        verdicts |= assert_agrees(calculation, columns)
    return verdicts


@pytest.mark.parametrize(("file", "norms"), STUDIES)
def test_batch_and_single_runs_agree(file, norms):
    assert study(file, norms, seeds=range(2), rows=7) > {"error"}


def test_every_shipped_calculation_is_studied():
    studied = {read_case(EXAMPLES / file).calculation for file, _ in STUDIES}
    assert studied == set(contents()["calculations"])


def test_every_status_and_every_kind_of_fault(tmp_path):
    body = """
    inputs:
      x: {range: -9 <= x <= 9}
      y: {optional: true}
      z: {default: 2 * x}
    variants:
      shifted: {with: {k: 3}}
    rules:
      k: {value: 1}
      w: {formula: 'z * k'}
      steep: {formula: 'min((x + 1) / (x - 2), 5) + w[shifted]'}
      guarded: {formula: 'if x > 6 then y else sqrt(x + 5)', valid: [{require: x != 5, because: Not five}]}
    checks:
      low:
        require: x <= 3
        not_applicable: [{when: x < -2, because: Too small}]
        inconclusive: [{when: x == 0, because: Zero}]
        cannot_pass: [{when: x == 1, because: Near}]
    """
    calculation = demo(tmp_path, body, ["steep", "guarded"], ["low"])
    columns = {"x": [*range(-10, 10), 7, 8], "y": [""] * 20 + ["1", "2"], "z": ["", "4"] * 11}
    assert assert_agrees(calculation, columns) == {"pass", "fail", "incomplete", "error"}
    only_unity = calculation.batch(columns, ["unity.low"])
    assert list(only_unity["error"]) == list(calculation.batch(columns)["error"])


def test_chunks_and_threads_change_nothing():
    floor = normwerk.load_case(EXAMPLES / "joist-floor.yaml")
    spans = np.linspace(1, 7, 120_001)
    spans[[5, 119_000]] = math.nan, -1
    whole = floor.batch({"span [m]": spans}, ["unity.*", "M_Ed"], threads=3)
    sample = floor.batch({"span [m]": spans[::1000]}, ["unity.*", "M_Ed"])
    for name, values in sample.items():
        np.testing.assert_array_equal(whole[name][::1000], values)
    assert np.flatnonzero(whole["error"]).tolist() == [5, 119_000]

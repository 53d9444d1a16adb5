"""Every row of the table of built-in functions, through every command."""

import json
import math

import numpy as np
import pytest
import sympy

import normwerk
from normwerk.language.formula.builtins import BUILT_IN
from support import cli, write

X = 0.62
OWN = {
    "ln": math.log,
    "clamp": lambda x, low, high: sorted((x, low, high))[1],
    "sign": lambda x: math.copysign(1, x),
}
OWN |= {"min": min, "max": max, "abs": abs, "round": round}


def arguments(name):
    return [X, 0.25, 0.5][: BUILT_IN[name].arguments or 2]


def pack_text(shift):
    rules = []
    for name, row in BUILT_IN.items():
        call = f"{name}({', '.join(['x' + shift, *map(str, arguments(name)[1:])])})"
        unit = "rad" if row.units.endswith("to angle") else '""'
        rules.append(f"  r_{name}: {{title: {name}, clause: '1', unit: {unit}, formula: '{call}'}}")
    total = " + ".join(
        f"abs(r_{name}{' in rad' * row.units.endswith('to angle')})" for name, row in BUILT_IN.items()
    )
    return "\n".join(
        [
            "scope: d\ninputs: {x: {title: x, range: 0.1 <= x <= 0.9}}\nrules:",
            *rules,
            f"checks:\n  all: {{title: all, clause: '1', require: '{total} <= 15'}}",
            f"calculations:\n  demo: {{checks: [all], results: [r_{', r_'.join(BUILT_IN)}]}}",
        ]
    )


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    folder = tmp_path_factory.mktemp("builtins")
    write(folder / "one" / "pack.yaml", "pack: demo:1\n" + pack_text(""))
    write(folder / "two" / "pack.yaml", "pack: demo:2\n" + pack_text(" * 1.01"))
    return write(folder / "case.yaml", f"calculation: demo\nnorms: ./one\ninputs: {{x: {X}}}")


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_run_a_batch_and_sympy_give_what_python_gives(case, name):
    calculation = normwerk.load_case(case)
    expected = pytest.approx((OWN.get(name) or getattr(math, name))(*arguments(name)))
    assert float(calculation.run()[f"r_{name}"]) == expected
    assert [*calculation.batch({"x": np.array([X])}, [f"r_{name}"]).values()][-1][0] == expected
    assert (
        float(calculation.graph().nodes[f"d.r_{name}"]["expression"].subs(sympy.Symbol("d.x"), X)) == expected
    )


def test_every_command_takes_them_all(case, monkeypatch):
    monkeypatch.chdir(case.parent)
    write(case.with_name("record.json"), cli("run", case, "--format", "json").out)
    commands = [
        *(
            f"explain {source} all {view}"
            for source in ("case.yaml", "record.json")
            for view in ("", "--formula")
        ),
        *("explain case.yaml all --sensitivity", "compare case.yaml ./one ./two", "verify record.json"),
        *(
            "verify record.json --as-made",
            "solve case.yaml --max x",
            "report case.yaml --full -o r.html",
            "lint one",
        ),
    ]
    assert {command: cli(*command.split()).err for command in commands if cli(*command.split()).status} == {}
    changes = json.dumps(json.loads(cli("diff", "./one", "./two", "--format", "json").out))
    assert [name for name in BUILT_IN if f"r_{name}" not in changes] == []


def test_a_half_is_rounded_away_from_zero():
    assert list(BUILT_IN["round"].compute(np.array([0.5, 1.5, 2.5, -2.5, 2.49, -0.2]))) == [1, 2, 3, -3, 2, 0]

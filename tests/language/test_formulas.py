"""Formulas: what they compute, what linking refuses, and that a fault is never a number."""

import math
import random

import pytest

from normwerk.language.formula import tree
from normwerk.language.formula.parser import parse_formula
from normwerk.language.formula.printer import to_text
from support import ROOT, demo, refusal


def one_rule(tmp_path, formula, unit=""):
    body = f"inputs:\n  x: {{}}\nrules:\n  y:\n    unit: '{unit}'\n    formula: >-\n      {formula}\n"
    return demo(tmp_path, body, ["y"])


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-x^2", -4),
        ("2^x^3", 256),
        ("10 - x - 3", 5),
        ("12 / x / 3", 2),
        ("x * (1 kN + 500 N in kN)", 3),
        ("if 1 < x <= 2 then 1 else 0", 1),
        ("if 0.1 m + 0.2 m <= 300 mm then x else 0", 2),
        ("if x > 5 then 1 / (x - 2) else 7", 7),
        ("if x == 2 or 1 / (x - 2) > 0 then 1 else 0", 1),
        ("x * sin(30 deg)", 1),
        ("(sqrt(x * 8 m2) in m)", 4),
        ("clamp(x, 0, 1.5) + floor(0.3 m / 0.1 m)", 4.5),
        ("maximum(t * (x - t) for t from 0 to 3)", 1),
        ("argmax(min(t, 0.7 - 3 * (t - 0.7)) for t from 0 to x breaks 0.7)", 0.7),
        ("integral(exp(t) for t from 0 to x)", math.e**2 - 1),
        ("integral(integral(s * t for s from 0 to t) for t from 0 to x)", 2),
        ("root(t^2 - x for t from 0 to 2)", math.sqrt(2)),
    ],
)
def test_value(tmp_path, formula, expected):
    result = one_rule(tmp_path, formula).run(x=2)
    assert result["y"] == pytest.approx(expected, rel=1e-9)
    assert "d.y" in result.explain("y")


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1 / (x - 2)", "division by zero"),
        ("min(1 / (x - 2), 1)", "division by zero"),
        ("1 / (1 / (x - 2))", "division by zero"),
        ("0 * sqrt(-x)", "root of a negative"),
        ("(-x)^0.3", "not a real"),
        ("sqrt(-x)^0", "root of a negative"),
        ("if ln(x - 2) > 0 then 1 else 2", "not a real"),
        ("exp(x * 1000)", "not a real"),
        ("root(t^2 + x for t from 0 to 2)", "no root"),
        ("maximum(sqrt(t - 1) for t from 0 to x)", "root of a negative"),
        ("integral(t for t from x to 0)", "empty"),
    ],
)
def test_a_fault_names_its_rule(tmp_path, formula, cause):
    message = refusal(one_rule(tmp_path, formula).run, x=2)
    assert "d.y cannot be computed" in message and cause in message and "pack.yaml" in message


@pytest.mark.parametrize(
    ("formula", "unit", "says"),
    [
        ("1 kN + 1 m", "kN", "units do not match"),
        ("x * 1 kN", "kNm", "should be in kNm"),
        ("x * 1 kN", "", "should be a pure number"),
        ("x * 1 rad/s", "Hz", "should be in Hz"),
        ("exp(1 m)", "", "wrong argument"),
        ("(1 m)^x", "m", "must be a constant"),
        ("if x > 1 then 1 m else 1 kN", "m", "arms"),
        ("if x > 99 then 1 m + 1 s else 1 m", "m", "units do not match"),
        ("x + z", "", "unknown name 'z'"),
        ("x ** 2", "", "Write a power with ^"),
        ("sqr(x)", "", "Did you mean 'sqrt'"),
        ("__import__('os')", "", "unknown"),
        ("x.__class__", "", "unknown name"),
        ("[a for a in x]", "", "unexpected"),
    ],
)
def test_refused_before_anything_runs(tmp_path, formula, unit, says):
    assert says in refusal(one_rule, tmp_path, formula, unit)


def test_names_that_sympy_and_python_have_taken(tmp_path):
    names = ["E", "I", "N", "S", "Q", "gamma", "lambda"]
    body = "rules:\n" + "".join(f"  {name}: {value}\n" for value, name in enumerate(names, 2))
    result = demo(tmp_path, body + "  y: 5 * N * (S + Q) / (384 * E * I) + gamma * lambda", ["y"]).run()
    assert result["y"] == pytest.approx(5 * 4 * 11 / (384 * 6) + 56)
    assert "5 * 4 * (5 + 6) / (384 * 2 * 3) + 7 * 8" in result.explain("y")


def test_a_cycle_shows_its_path(tmp_path):
    message = refusal(demo, tmp_path, "rules: {a: b + 1, b: c + 1, c: a + 1}", ["a"])
    assert "d.a -> d.b -> d.c -> d.a" in message


def test_a_rule_without_a_formula_is_not_zero(tmp_path):
    assert "needs a formula" in refusal(demo, tmp_path, "rules: {a: {title: A}}", ["a"])


def test_a_deep_chain_does_not_overflow_the_stack(tmp_path):
    body = "rules:\n  r0: 1\n" + "".join(f"  r{i}: r{i - 1} + 1\n" for i in range(1, 1500))
    result = demo(tmp_path, body, ["r1499"]).run()
    assert result["r1499"] == 1500
    assert "d.r0 = 1" in result.explain("r1499")


def random_tree(draw, depth):
    if depth == 0 or draw.random() < 0.15:
        return parse_formula(draw.choice(["a", "b.c", "2", "3 mm", "1.5 kN/m2"]))
    op = draw.choice(["+", "-", "*", "/", "^", "<", "and", "or", "neg", "not", "if"])
    args = tuple(random_tree(draw, depth - 1) for _ in range({"neg": 1, "not": 1, "if": 3}.get(op, 2)))
    return tree.Conditional(args=args) if op == "if" else tree.Operation(op, args=args)


def test_what_is_printed_reads_back_the_same():
    draw = random.Random(1)
    for _ in range(400):
        expr = random_tree(draw, draw.randint(2, 4))
        assert parse_formula(to_text(expr)) == expr


@pytest.mark.parametrize("walker", ["linking/checker.py", "evaluation/compiler.py"])
def test_the_walkers_that_mypy_cannot_check_know_every_node(walker):
    nodes = {node for node in tree.Expr.__subclasses__() if node.__module__ == tree.__name__}
    assert set(tree.AnyExpr.__args__) == nodes
    source = (ROOT / "engine" / "normwerk" / "core" / walker).read_text(encoding="utf-8")
    unknown = {node.__name__ for node in nodes if f"tree.{node.__name__}" not in source}
    assert unknown <= {"TypedWord"}  # only the checker makes it

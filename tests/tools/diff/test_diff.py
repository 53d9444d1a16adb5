"""`diff`: which formulas only look different, tables cell by cell, and the checks that a change reaches."""

import json
import sys

import pytest

import normwerk
from normwerk.tools.equivalence.budget import Budget
from shelf import FOLDER
from support import cli, small_pack, write

HEAD = """
inputs:
  {a: {}, b: {}, E: {}, I: {}, p: {range: x > 0}, L: {unit: m}, w: {type: list, fields: {v: {}}},
   k: {type: choice, choices: [x, y, z]}, n: {type: choice, choices: [1, 2, 3]}}
functions:
  f: {parameters: [u, v], formula: u - v}
rules:
  twice: {formula: a + a}
"""
PAIRS = {
    "rewritten": [
        ("a * (b + p)", "a * b + p * a"),
        ("0.1 * a + 0.2 * a", "0.3 * a"),
        ("E * I / p", "I / p * E"),
        ("sqrt(p^2)", "p"),
        ("L / 150 mm", "L / 0.15 m"),
        ("(L in mm)", "1000 * (L in m)"),
        ("min(a, b)", "if a < b then a else b"),
        ("if a < 1 then 2 else 3", "if a >= 1 then 3 else 2"),
        ('if k in ["x", "y"] then 1 else 2', 'if k == "z" then 2 else 1'),
        ("if n != 3 then 1 else 2", "if n == 1 or n == 2 then 1 else 2"),
        ("sum(w.v * a over w)", "sum(a * w.v over w)"),
        ("f(a, b) + twice", "3 * a - b"),
        # Each of these has a polynomial in it that sympy could not finish.
        ("1 / ((((a^50)^50)^50)^50 - 1)", "2 / (2 * (((a^50)^50)^50)^50 - 2)"),
        ("1 / (a^0.123 + a^0.997 - 1)", "2 / (2 * a^0.123 + 2 * a^0.997 - 2)"),
        ("1 / (exp(0.123456789 * a) + exp(a))", "2 / (2 * exp(0.123456789 * a) + 2 * exp(a))"),
    ],
    "changed": [
        ("a * (b + p)", "a * b + p"),
        ("1.35 * a", "1.3500001 * a"),
        ("a / 3", "0.3333 * a"),
        ("I * I", "0 * I - 1"),
        ("sqrt(a^2)", "a"),
        ("sqrt(a) * sqrt(b)", "sqrt(a * b)"),
        ("L / 150 mm", "L / 150 cm"),
        ("if a < 1 then 2 else 3", "if a <= 1 then 2 else 3"),
        ("if a == 12345.678 then 0 else b", "b"),
        ("min(a, 1000000)", "a"),
        ('if k == "x" then 1 else 2', 'if k != "z" then 1 else 2'),
        ('if a > 0 then a else refuse("no")', "a"),
        ("sum(w.v over w)", "max(w.v over w)"),
        ("f(a, b)", "f(b, a)"),
        ("a * position(w)", "a * (position(w) - 1)"),
    ],
    "undecided": [
        ("integral(x^2 for x from 0 to p)", "p^3 / 3"),
        ("1.35 * a", "1.350000000001 * a"),
        ("9^9^9 * a", "2 * a * 9^9^9"),
    ],
}
ROWS = [(status, *pair) for status, pairs in PAIRS.items() for pair in pairs]


def changes(before, after):
    return {change["name"]: change for change in normwerk.diff(before, after).record["changes"]}


def parts(change):
    return [(part["part"], part["before"], part["after"]) for part in change["parts"]]


@pytest.fixture(scope="module")
def judged(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pairs")
    rules = [
        "".join(f"  r{i}: {{formula: '{row[side]}'}}\n" for i, row in enumerate(ROWS)) for side in (1, 2)
    ]
    return changes(*(small_pack(folder, HEAD + text, ["twice"]) for text in rules))


@pytest.mark.parametrize("number", range(len(ROWS)), ids=[f"{a} -> {b}" for _, a, b in ROWS])
def test_formulas_are_judged_by_their_meaning(judged, number):
    assert judged[f"d.r{number}"]["status"] == ROWS[number][0]


def test_work_without_end_is_given_up():
    def endless():
        while True:
            (lambda: None)()

    budget, tracer = Budget(1500), sys.gettrace()
    assert budget.attempt(endless, 1000) is None
    assert budget.attempt(lambda: "done", 1000) == "done"
    assert budget.attempt(endless, 1000) is None
    assert budget.attempt(lambda: "done", 1000) is None
    assert sys.gettrace() is tracer


EDITION = """
pack: shelves:2
extends: OLD
evidence: primary
scope: shelf
rules:
  k_edge: {clause: "3.5", value: 0.9}
replace:
  shelf.I: {clause: "3.7", formula: breadth * thickness^3 / 12}
  shelf.sigma: {formula: M / (breadth * thickness^2 / 6)}
  shelf.sagging: {require: length / 200 >= sag}
  shelf.strength: {require: sigma <= k_edge * k_size * boards(board).f / gamma}
  shelf.boards: {change_rows: {pine: [9500, 18], oak: [11000, 30]}}
  shelf.creep: {rows: {40: 0.5, 80: 3}}
  shelf.length: {range: 0 m < x <= 4 m}
withdraw:
  shelf.pegs: Left to the supplier
"""


@pytest.fixture(scope="module")
def editions(tmp_path_factory):
    text = EDITION.replace("OLD", json.dumps((FOLDER / "shelves").as_posix()))
    return FOLDER / "shelves", write(tmp_path_factory.mktemp("edition") / "pack.yaml", text).parent


def test_a_new_edition_is_sorted_by_what_it_does(editions):
    found = changes(*editions)
    assert {name.removeprefix("shelf."): change["status"] for name, change in found.items()} == {
        **dict.fromkeys(("boards", "creep", "length", "strength", "shelf"), "changed"),
        **{"k_edge": "added", "pegs": "withdrawn", "I": "renumbered"},
        **{"sigma": "rewritten", "sagging": "rewritten"},
    }
    assert found["shelf.pegs"]["reason"] == "Left to the supplier"
    assert parts(found["shelf.boards"])[:2] == [
        ("row pine, E", "9000 N/mm2", "9500 N/mm2"),
        ("row oak", None, "E: 11000 N/mm2; f: 30 N/mm2"),
    ]
    assert parts(found["shelf.creep"]) == [("row 80 %", "2.5", "3")]
    assert found["shelf.creep"]["reaches"] == {
        "shelf": {"checks": ["sagging"], "results": ["sag", "sag_damp"]}
    }
    assert found["shelf.k_edge"]["reaches"] == {"shelf": {"checks": ["strength"], "results": []}}


def test_the_other_way_round_mirrors_it(editions):
    mirror = {"added": "withdrawn", "withdrawn": "added"}
    forth, back = changes(*editions), changes(*editions[::-1])
    assert {name: mirror.get(c["status"], c["status"]) for name, c in forth.items()} == {
        name: change["status"] for name, change in back.items()
    }


def test_the_command(editions):
    old, new = editions
    status, out, _ = cli("diff", old, new)
    assert (status, out) == (0, f"{normwerk.diff(old, new)}\n")
    assert "row 80 %: 2.5 -> 3\n    reaches shelf: sagging\n" in out
    assert json.loads(cli("diff", old, old, "--format", "json").out)["changes"] == []
    assert cli("diff", old, "nll").status == 2


def test_a_check_is_the_same_only_if_its_unity_is(tmp_path):
    def pack(*requirements):
        checks = "".join(f"  c{i}: {{require: {text}}}\n" for i, text in enumerate(requirements))
        return small_pack(
            tmp_path, f"inputs: {{a: {{}}, p: {{range: x > 0}}}}\nchecks:\n{checks}", (), ["c0"]
        )

    found = changes(pack(*["a <= p"] * 3), pack("a / p <= 1", "a + 1 <= p + 1", "a < p"))
    assert [found[f"d.c{i}"]["status"] for i in range(3)] == ["rewritten", "changed", "changed"]


def test_a_calculation_narrows_the_list_to_what_it_reads():
    changes = normwerk.diff("nl", "nl-gen2", calculation="building-wind").record["changes"]
    names = {change["name"] for change in changes}
    assert {"wind.K_s", "wind.c_s_c_d_min"} <= names
    assert not [name for name in names if name.startswith(("timber", "vibration"))]
    assert all(change["reaches"].keys() <= {"building-wind"} for change in changes)
    status, _, err = cli("diff", "nl", "nl-gen2", "--calculation", "building-wnd")
    assert status == 2 and "Did you mean 'building-wind'?" in err

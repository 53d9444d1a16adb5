"""The engine's side of projects, on a small pack in which trays rest on trays."""

import json
import pickle
from pathlib import Path

import pytest

import normwerk
from support import cli, refusal, write

PACK = """
scope: d
evidence: primary
inputs:
  size: {unit: m, range: 0.1 m <= x <= 100 m}
  limit: {unit: kN, default: 10 kN}
  kinds: {type: list, fields: {sort: {choices: [dry, wet]}}}
  goods: {type: list, fields: {kind: {refers_to: kinds}, F: {unit: kN}}}
axes:
  leg: {members: [front, back]}
rules:
  own: {unit: kN/m, value: 1 kN/m}
  total: {unit: kN, formula: own * size + sum(goods.F over goods)}
  share:
    unit: kN
    formula: >-
      (if leg == "front" then 0.25 else 0.75)
      * (sum(goods.F over goods where goods.kind == kinds) + (if kinds.sort == "dry" then own * size else 0))
checks:
  strength: {require: total <= limit}
calculations:
  tray:
    checks: [strength]
    results: [total]
    carrying:
      label: ["{size}"]
      hands_on:
        by: leg
        axis: leg
        gives: [{when: share != 0, values: {force: share, kind: kinds, sort: kinds.sort}}]
      takes_in:
        list: goods
        named: {kinds: {name: "{kind}", sort: "{sort}"}}
        forms: [{value: force, member: {kind: "{kind}", F: "{force}"}}]
"""
PROJECT = """
project: Trays
author: The author
norms: ./pack
values: {bay: 2 m}
inputs: {limit: 12 kN}
parts:
  low:
    calculation: tray
    inputs:
      size: top.size / 2
      goods: [{carries: middle, leg: 2}]
    expect: {results: {total: 6.625 kN}}
  middle:
    calculation: tray
    inputs:
      size: 3 m
      goods: [{carries: top, leg: back}]
    rests_on: {front: the floor}
  top:
    calculation: tray
    inputs:
      size: bay
      kinds: [{name: tins, sort: dry}, {name: soup, sort: wet}]
      goods: [{kind: soup, F: size * 2 kN/m, note: a pan}]
  apart:
    calculation: tray
    inputs: {size: 1 m, kinds: [{name: tins, sort: dry}], goods: [{kind: tins, F: 1 kN}]}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    write(folder / "pack" / "pack.yaml", PACK)
    write(
        folder / "heavy" / "pack.yaml",
        "builds_on: ../pack\nreplace:\n  d.own: {value: 2 kN/m, reason: lead}\n",
    )
    return folder


@pytest.fixture(scope="module")
def file(folder):
    return write(folder / "project.yaml", PROJECT)


def changed(folder, old, new):
    assert old in PROJECT
    return write(folder / "changed.yaml", PROJECT.replace(old, new))


def totals(result):
    return {name: pytest.approx(part["total"].m) for name, part in result.parts.items()}


def test_parts_in_any_order_feed_each_other(file):
    project = normwerk.load_project(file)
    # The top has 2 + 4, of which three quarters go on. The middle adds 3, and the low one 1.
    assert totals(project.run()) == {"low": 6.625, "middle": 7.5, "top": 6, "apart": 2}
    assert totals(project.run(bay="4 m")) == {"low": 11, "middle": 12, "top": 12, "apart": 2}
    assert project.run({"middle.limit": "7 kN"}).verdicts["middle"] == "fail"
    assert pickle.loads(pickle.dumps(project.run(limit="7 kN"))).verdict == "fail"
    assert cli("test", file).out.startswith("Checked 1 case, 1 expected figure: no problems")


def test_a_refused_part_blocks_only_those_below_it(file):
    outcome = cli("run", file, "--set", "middle.size=0 m", "--format", "json")
    record = json.loads(outcome.out)
    verdicts = {name: part["verdict"] for name, part in record["parts"].items()}
    assert verdicts == {"low": "blocked", "middle": "refused", "top": "pass", "apart": "pass"}
    assert (outcome.status, record["verdict"]) == (2, "incomplete")
    assert "middle: size: '0 m' lies outside" in outcome.err
    assert normwerk.verify(record, file.parent / "pack")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("carries: top", "carries: tops", "no part 'tops'"),
        ("carries: top", "carries: low", "in a circle: "),
        ("leg: back", "leg: side", "top has no leg 'side'"),
        (", leg: back", "", "say at which leg top is carried"),
        ("leg: back", "leg: back, F: 1 kN", "do not say how top is carried"),
        ("{limit: 12 kN}", "{limet: 12 kN}", "no part reads the shared input 'limet'"),
        ("{bay: 2 m}", "{bay: low.size}", "in a circle"),
        ("top.size", "top.colour", "top gives no single value for 'colour'"),
        (
            "size: 3 m",
            "size: 3 m\n      kinds: [{name: soup, sort: dry}]",
            "is wet in top, and dry in this part",
        ),
        ("leg: back}", "leg: back}, {kind: tins, F: 1 m}", "middle: goods.2.F: "),
    ],
)
def test_mistakes_are_named_with_their_place(folder, old, new, said):
    outcome = cli("run", changed(folder, old, new))
    assert (outcome.status, said in outcome.err, "changed.yaml:" in outcome.err) == (2, True, True), (
        outcome.err
    )


def test_outlets_that_nothing_carries_or_that_are_carried_twice(folder, file):
    said = [
        text.split(": Nothing in the project carries it at ")
        for text in normwerk.load_project(file).run().warnings
    ]
    assert sorted((part, rest.split("'")[1]) for part, rest in said) == [
        ("apart", "back"), ("apart", "front"), ("low", "back"), ("low", "front"), ("top", "front")
    ]  # fmt: skip
    twice = normwerk.load_project(changed(folder, "{kind: tins, F: 1 kN}", "{carries: top, leg: back}")).run()
    assert (
        "top: It is carried more than once at 'back', each time in full: by middle, apart." in twice.warnings
    )


def test_explain_goes_on_into_the_parts_above(file, folder):
    text = cli("explain", file, "low.total").out
    assert "middle: d.share = 3.375 kN at tins, back" in text.replace("back, tins", "tins, back")
    assert "top: d.size = 2 m" in text
    record = write(folder / "record.json", cli("run", file, "--format", "json").out)
    assert cli("explain", record, "low.total").out == text
    assert "as in apart.total" in cli("explain", file, "total").err


def test_verify_holds_each_part_and_what_it_hands_on(file, folder):
    from normwerk.tools.projects.record import project_seal

    project, pack = normwerk.load_project(file), folder / "pack"
    record = project.run().record
    assert normwerk.verify(record, pack)
    assert normwerk.verify(record["parts"]["low"], as_made=True)
    # A true record of the same part under a lighter load, slipped in and sealed again.
    record["parts"]["low"] = project.run({"middle.size": "1 m"}).record["parts"]["low"]
    assert [finding.subject for finding in normwerk.verify(record, pack).findings] == ["parts.low"]
    record["seal"] = project_seal(record)
    assert [f.subject for f in normwerk.verify(record, as_made=True).findings] == ["low: inputs.goods.1.F"]


def test_a_recall_of_a_folder_takes_in_projects(file, folder):
    record = normwerk.load_project(file).run().record
    write(folder / "jobs" / "job.json", json.dumps(record))
    write(folder / "jobs" / "edited.json", json.dumps(record | {"verdict": "fail"}))
    found = json.loads(cli("verify", folder / "jobs", "--as-made", "--format", "json").out)["records"]
    assert [(Path(each["file"]).name, each["verified"]) for each in found] == [
        ("edited.json", False),
        ("job.json", True),
    ]


def test_solve_needs_all_that_is_below_to_pass(file):
    project = normwerk.load_project(file)
    # The middle alone could be 7.5 m. Below it, 1 + 0.75 * (4.5 + size) must stay within 8 kN.
    solution = normwerk.solve(project.run({"low.limit": "8 kN"}), max="middle.size")
    assert (solution.inputs, solution.governing) == ({"middle.size": "4.8330 m"}, "low.strength")
    assert normwerk.solve(project, max="bay").record["solution"] == {"bay": {"value": 4, "unit": "m"}}
    assert not normwerk.solve(project.run({"low.limit": "1 kN"}), max="middle.size")
    assert cli("solve", file, "--min", "limit").out.startswith("Smallest limit: 7.5 kN")


def test_each_stack_takes_its_own_loads_down(file, folder):
    stacks = [folder / "pack"], [folder / "pack", folder / "heavy"]
    comparison = normwerk.compare(normwerk.load_project(file), *stacks)
    assert [run["low"]["total"].m for run in comparison.runs] == pytest.approx([6.625, 2 + 0.75 * (6 + 6)])
    causes = comparison.record["parts"]["low"]["causes"]["total"]
    assert sum(cause["contribution"] for cause in causes) == pytest.approx(11 - 6.625)
    assert "== low ==" in str(comparison)


def test_review_lists_each_rule_once(file):
    assert cli("review", file).out.count("d.total ") == 1


def test_the_report_holds_all_parts_and_the_record(folder):
    write(
        folder / "logo.svg",
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0L9 9H0"/></svg>',
    )
    result = normwerk.load_project(changed(folder, "author:", "logo: logo.svg\nauthor:")).run()
    for name in ("report.pdf", "report.html"):
        normwerk.report(result, folder / name, "nl")
        assert normwerk.verify(folder / name)
    page = (folder / "report.html").read_text("utf-8")
    for text in (
        "The author",
        "data:image/svg",
        'Normen</span></td><td class="w">eigen pakket',
        "Uitgangspunten",
        "Krachtsafdracht",
        "the floor",
        "a pan",
        'id="p6"',
    ):
        assert text in page


def test_arithmetic_follows_solve_and_batch(folder):
    tray = normwerk.load("tray", folder / "pack")
    inputs = {
        "kinds": [{"name": "tins", "sort": "dry"}],
        "goods": [{"kind": "tins", "F": "(size - 1 m) * 1,5 kN/m"}],
    }
    result = tray.run(size="300 cm", limit="2 * 5 kN", **inputs)
    assert (result["total"].m, result.checks["strength"].unity) == pytest.approx((6, 0.6))
    assert normwerk.solve(result, max="size").inputs == {"size": "4.6 m"}  # 2.5 size - 1.5 = 10
    case = write(
        folder / "case.yaml", json.dumps({"calculation": "tray", "norms": "./pack", "inputs": inputs})
    )
    rows = normwerk.load_case(case).batch({"size [m]": [2.0, 5.0, 5.0], "goods.1.F [kN]": [None, None, 1.0]})
    assert list(rows["total [kN]"]) == pytest.approx([3.5, 11, 6])


def test_arithmetic_that_leaves_its_range_refuses_the_row(folder):
    inputs = {"limit": "9 kN", "size": "limit / 1 kN/m", "kinds": [{"name": "a", "sort": "dry"}]}
    content = {
        "calculation": "tray",
        "norms": "./pack",
        "inputs": inputs | {"goods": [{"kind": "a", "F": "0 kN"}]},
    }
    rows = normwerk.load_case(write(folder / "case.yaml", json.dumps(content))).batch(
        {"limit [kN]": [50.0, 500.0]}
    )
    assert list(rows["verdict"]) == ["pass", "error"]
    assert "= 500 m' lies outside" in rows["error"][1]


@pytest.mark.parametrize(
    ("size", "said"),
    [
        ("2 m * 3 m", "does not come to a value in m"),
        ("2 m + 3", "do not go together"),
        ("2 m / 0", "does not come to a number"),
        ("sise / 2", "'sise' in 'sise / 2' is no input"),
        ("size / 2", "in a circle"),
        ("limit / 1 kN/m", "for which the case gives no number"),
        ("(if 1 < 2 then 1 m else 2 m)", "more than arithmetic"),
    ],
)
def test_bad_arithmetic(folder, size, said):
    inputs = {"kinds": [{"name": "a", "sort": "dry"}], "goods": [{"kind": "a", "F": "1 kN"}]}
    assert said in refusal(normwerk.load("tray", folder / "pack").run, size=size, **inputs)

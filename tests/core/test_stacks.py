"""Add, replace and withdraw."""

import pytest

import normwerk
from support import refusal, small_pack, write

BASE = """
pack: demo:1
rules:
  factor: {value: 2, national: true, clause: 1.1}
  other: {value: 3, national: true}
  y: factor * other
checks:
  c: {require: y <= 10}
"""


@pytest.fixture
def stack(tmp_path):
    base = small_pack(tmp_path, BASE, ["y"], ["c"])

    def run(**overlays):
        packs = [write(tmp_path / name / "pack.yaml", text).parent for name, text in overlays.items()]
        return normwerk.load("demo", [base, *packs]).run()

    run.base = base
    return run


def notes(result, kind):
    return [note["subject"] for note in result.record["notes"] if note["kind"] == kind]


def test_an_annex_sets_a_parameter_and_the_rest_fall_back(stack):
    result = stack(annex="annex_to: demo:1\nreplace: {d.factor: {value: 3}}")
    assert result["y"] == 9
    assert "replaces 2 of demo:1, 1.1" in result.explain("factor")
    assert notes(result, "fallback") == ["d.other"]
    assert notes(result, "unconfirmed") == ["d.factor"]


def test_other_changes_need_a_reason(stack):
    assert "needs a reason" in refusal(stack, office="replace: {d.y: {value: 1}}")
    result = stack(office="replace: {d.y: {value: 1, reason: Our habit}}")
    assert notes(result, "departure") == ["d.y"]
    assert "departs from the norm: Our habit" in result.explain("y")


def test_unrelated_packs_conflict_and_show_both_places(stack):
    message = refusal(stack, a="replace: {d.factor: {value: 3}}", b="replace: {d.factor: {value: 4}}")
    assert "both change d.factor" in message and message.count("pack.yaml:1:") == 2


def test_the_pack_that_builds_on_the_other_wins_in_any_order(stack):
    packs = {"z": "replace: {d.factor: {value: 3}}", "a": "builds_on: ../z\nreplace: {d.factor: {value: 4}}"}
    assert stack(**packs)["y"] == stack(**dict(reversed(packs.items())))["y"] == 12


def test_defining_twice_and_replacing_nothing(stack):
    assert "defined twice" in refusal(stack, a="scope: d\nrules: {factor: 3}")
    assert "Did you mean 'd.factor'" in refusal(stack, a="replace: {d.facter: {value: 3}}")


def test_a_replacement_is_checked_for_units_too(stack):
    assert "d.y is a quantity like m" in refusal(stack, a="replace: {d.factor: {value: 3 m}}")


def test_a_withdrawn_check_is_listed(stack):
    result = stack(a="withdraw: {d.c: Checked elsewhere}")
    assert not result.checks and notes(result, "withdrawn") == ["d.c"]


def test_a_withdrawn_rule_cannot_be_read(stack):
    assert "withdrew it" in refusal(stack, a="withdraw: {d.factor: Not wanted}")


def test_an_annex_carried_to_a_new_edition_says_so(stack):
    edition = f"pack: demo:2\nextends: {stack.base.as_posix()}\nreplace: {{d.y: {{formula: factor + other}}}}"
    result = stack(annex="annex_to: demo:1\nreplace: {d.factor: {value: 3}}", edition=edition)
    assert result["y"] == 6
    assert "Written for demo:1 and carried over to demo:2" in str(result)


def test_a_table_file_stays_inside_its_pack(tmp_path):
    write(tmp_path / "outside.csv", "key,value\na,1\n")
    pack = small_pack(tmp_path, "tables: {t: {keys: {k: word}, file: ../../outside.csv}}")
    assert "outside the pack's folder" in refusal(normwerk.load, "demo", pack)

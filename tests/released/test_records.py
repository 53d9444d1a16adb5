"""The cases, users' packs and records of release 0.1.0. A figure may differ only by a noted correction."""

import json
import tarfile
from pathlib import Path

import pytest

import normwerk
from normwerk.tools.verify.corrections import CorrectionFinder, is_comparable

with tarfile.open(Path(__file__).with_name("0.1.0.tar.xz")) as archive:
    RECORDS = [name for name in archive.getnames() if name.endswith(".json")]

# Each overlay with the figures that its replacements move, and the record of the same case without it.
OVERLAYS = {
    "packs/beam@beam-overlay": ("packs/beam", "bending shear deflection_final"),
    "packs/beam@statics-overlay": ("packs/beam", "bending shear deflection_final"),
    "packs/beam@loading-overlay": ("packs/beam", "bending shear bearing deflection_final"),
    "examples/joist-floor@joist-overlay": (
        "examples/joist-floor@nl",
        "bending shear bearing deflection_final",
    ),
    "examples/column@column-overlay": ("examples/column", "buckling_y buckling_z"),
}


def causes_without_a_correction(released, name, audit):
    """Released rules that read the same values as before, and make another figure of them."""
    made, now = audit.run, run_again(released, name.removesuffix(".json"))[1]._run
    finder = CorrectionFinder(now.plan, made, "0.1.0")
    return sorted(
        {
            key
            for change in audit.standing.changes
            for key in change.rests_on & made.usage.masks.keys()
            if (node := now.plan.nodes[key]).about.hash != made.plan.about(key).hash
            if node.kind in ("rule", "input")
            and all(
                is_comparable(made, now, k)
                for k in (key, *now.usage.reads.get(key, ()))
                if k not in now.plan.callables
            )
            if not any(step.corrections for step in (node.about, *node.about.replaces))
            if finder.is_cause(now, key, change.rests_on)
        }
    )


def run_again(released, name):
    """The record, and today's result of its case file under its norms."""
    record = json.loads((released / f"{name}.json").read_text(encoding="utf-8"))
    case = released / f"{name.partition('@')[0]}.yaml"
    norms = [case.parent / part if part.startswith(".") else part for part in record["norms"]]
    return record, normwerk.load_case(case, norms).run()


@pytest.mark.parametrize("name", RECORDS)
def test_a_record_replays_as_made_and_stands_or_names_its_corrections(released, name):
    verification = normwerk.verify(released / name)
    found = verification.record
    assert (found["true_as_made"], found["origin"]) == (True, "0.1.0"), str(verification)
    assert {finding.kind for finding in verification.findings} <= {"corrected"}, str(verification)
    assert [change for change in found["changes"] if change["new"] is None] == []
    if not verification:
        assert causes_without_a_correction(released, name, verification._audit) == []


@pytest.mark.parametrize("name", [name.removesuffix(".json") for name in RECORDS if "@" not in name])
def test_a_case_file_gives_every_check_and_result_that_it_gave(released, name):
    record, result = run_again(released, name)
    assert record["checks"].keys() <= result.checks.keys()
    assert record["results"].keys() <= set(result)
    assert record.keys() <= result.record.keys()
    for key, entry in record["trace"].items():
        is_single = entry["kind"] in ("rule", "input") and not entry.get("axes")
        if is_single and key in result.record["trace"]:
            assert result[key] is not None, key


@pytest.mark.parametrize("name", OVERLAYS)
def test_a_replacement_moves_the_figures_as_much_as_it_did(released, name):
    """A correction may move both, but must not hide that a replaced name is no longer read."""
    plain, checks = OVERLAYS[name]
    (then, now), (plain_then, plain_now) = run_again(released, name), run_again(released, plain)
    for check in checks.split():
        effect = then["checks"][check]["unity"] / plain_then["checks"][check]["unity"] - 1
        assert abs(effect) > 0.01
        assert now.checks[check].unity / plain_now.checks[check].unity - 1 == pytest.approx(
            effect, rel=0.1
        ), check
    replaced = {key for key, entry in then["trace"].items() if entry["pack"] == name.partition("@")[2]}
    assert {key for key in replaced if "#" not in key} <= now.record["trace"].keys()


@pytest.mark.slow
def test_the_records_of_later_releases_replay_as_made(later_release):
    records = sorted(later_release.rglob("*.json"))
    assert len(records) > 25
    assert [file.name for file in records if not normwerk.verify(file, as_made=True)] == []

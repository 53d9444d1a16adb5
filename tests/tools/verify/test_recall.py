"""Corrections to rules, and finding the stored records that they bear on."""

import json

import pytest

import normwerk
from support import cli, write

PACK = """
    scope: rope
    inputs:
      load: {{unit: kN}}
      length: {{unit: m, default: 2 m}}
    rules:
      factor: {factor}
      demand: {{unit: kN, formula: factor * load}}
      sag: {{unit: m, formula: "maximum(x * (length - x) / 100 m for x from 0 m to length)"}}
      x_flat: {{unit: m, formula: "argmax({level} for x from 0 m to length)"}}
    checks:
      strength: {{require: demand <= 10 kN}}
      sagging: {{require: sag <= 0.1 m}}
      knots:
        require: load <= 7 kN
        corrections: [{{since: "99.0", reason: Knots were not checked}}]
    calculations:
      rope: {{checks: [{checks}], results: [sag, x_flat]}}
"""
CORRECTED = '{value: 1.5, corrections: [{since: "99.0", reason: The factor was misread}]}'


def publish(folder, factor="1.2", checks="strength, sagging", level="min(x, 1 m)"):
    write(folder / "ropes" / "pack.yaml", PACK.format(factor=factor, checks=checks, level=level))


@pytest.fixture
def archive(tmp_path, monkeypatch):
    """Records for loads of 2, 8 and 9 kN, at unities of 0.24, 0.96 and 1.08."""
    monkeypatch.chdir(tmp_path)
    publish(tmp_path)
    rope = normwerk.load("rope", "./ropes")
    for load in (2, 8, 9):
        write(tmp_path / "jobs" / str(load) / "rope.json", rope.run(load=f"{load} kN").to_json())
    return tmp_path


def test_a_correction_is_named_with_its_rule_its_reason_and_both_unities(archive):
    publish(archive, CORRECTED)
    status, out, _ = cli("verify", "jobs/8/rope.json")
    assert status == 1
    assert out.startswith("NO LONGER STANDS: a correction changes its figures. The replay's verdict is fail.")
    assert "strength.unity: was 0.96 (pass), is now 1.2 (fail), after a correction to rope.factor" in out
    assert "rope.factor, since 99.0: The factor was misread" in out
    assert "edited" not in out
    assert "sagging" not in out
    assert "GELDT NIET MEER" in cli("verify", "jobs/8/rope.json", "--lang", "nl").out
    assert cli("verify", "jobs/8/rope.json", "--as-made").status == 0


def test_a_correction_that_does_not_bite_is_not_blamed(archive):
    publish(archive, factor="1.5")
    pack = archive / "ropes" / "pack.yaml"
    noted = 'demand: {unit: kN, formula: abs(factor * load), corrections: [{since: "99.0", reason: Signs}]}'
    write(pack, pack.read_text(encoding="utf-8").replace("demand: {unit: kN, formula: factor * load}", noted))
    found = normwerk.verify("jobs/2/rope.json").record
    assert (found["findings"][-1]["kind"], found["corrections"]) == ("differs", [])


def test_an_edit_does_not_hide_behind_a_correction(archive):
    publish(archive, CORRECTED)
    record = json.loads((archive / "jobs/9/rope.json").read_text(encoding="utf-8"))
    record["checks"]["strength"]["unity"] = 0.9
    found = normwerk.verify(record).record
    assert found["findings"][0]["kind"] == "edited"
    assert found["changes"][0]["old"]["unity"] == pytest.approx(1.08)


def test_an_added_check_matters_only_where_it_changes_the_verdict(archive):
    publish(archive, checks="strength, sagging, knots")
    light, heavy = normwerk.verify("jobs/2/rope.json"), normwerk.verify("jobs/8/rope.json")
    assert light
    assert "knots: this check was not made then, and gives 0.2857 (pass)" in str(light)
    assert [(f.kind, f.subject) for f in heavy.findings if f.kind != "pack changed"] == [
        ("corrected", "verdict"),
        ("corrected", "checks.knots.unity"),
    ]


def test_rules_may_be_rewritten_and_a_flat_maximum_found_elsewhere(archive):
    publish(archive, factor="6 / 5", level="min(x, 1.5 m)")
    assert normwerk.load("rope", "./ropes").run(load="2 kN")["x_flat"].m_as("m") > 1.4
    assert normwerk.verify("jobs/2/rope.json")


def test_a_recall_lists_changed_verdicts_first_and_goes_on_after_a_damaged_file(archive):
    publish(archive, CORRECTED)
    write(
        archive / "jobs" / "1" / "cut.json", (archive / "jobs/2/rope.json").read_text(encoding="utf-8")[:900]
    )
    write(archive / "jobs" / "1" / "settings.json", '{"colour": "red"}')
    status, out, _ = cli("verify", "jobs", "gone.json", "--format", "json")
    listed = [(entry["file"].replace("\\", "/"), entry["group"]) for entry in json.loads(out)["records"]]
    assert status == 1
    assert listed == [
        ("jobs/8/rope.json", "verdict"),
        ("jobs/2/rope.json", "figures"),
        ("jobs/9/rope.json", "figures"),
        ("jobs/1/cut.json", "damaged"),
        ("gone.json", "damaged"),
        ("jobs/1/settings.json", "skipped"),
    ]
    text = cli("verify", "jobs").out
    assert (
        text.index("was pass, is now fail")
        < text.index("was 0.24 (pass)")
        < text.index("The factor was misread")
    )


def test_a_sound_archive_passes_with_progress_and_an_empty_one_does_not(archive):
    for number in range(100):
        write(
            archive / "copies" / f"{number}.json", (archive / "jobs/2/rope.json").read_text(encoding="utf-8")
        )
    status, out, err = cli("verify", "copies", "jobs")
    assert (status, out.split(), err) == (0, ["103", "files", "103", "verified"], "100 of 103 files\n")
    assert cli("verify", "ropes").status == 2

"""A record holds its definitions: it replays without any pack, and says whether those are as shipped."""

import base64
import bz2
import copy
import json
import shutil

import pytest

import normwerk
from normwerk.core.record.build import record_of, seal_of
from normwerk.tools.verify import wording
from normwerk.tools.verify.held import unpacked
from normwerk.tools.verify.releases import releases
from normwerk.tools.verify.replay import Programs, replay
from shelf import FOLDER, RECORD, shelf
from support import EXAMPLES, cli, write


def found(record, **options):
    return [(finding.kind, finding.subject) for finding in normwerk.verify(record, **options).findings]


def packed(held):
    return base64.b64encode(bz2.compress(json.dumps(held).encode())).decode()


def resealed(record, **changes):
    record = record | changes
    return record | {"seal": seal_of(record)}


@pytest.fixture(scope="module")
def pressure():
    return normwerk.load_case(EXAMPLES / "wind" / "pressure.yaml").run().record


@pytest.fixture
def alone(tmp_path, monkeypatch):
    """A record in a folder of its own, far from its packs."""
    monkeypatch.chdir(tmp_path)
    return write(tmp_path / "shelf.json", shelf().run().to_json())


def test_a_record_replays_without_its_packs(alone):
    status, out, _ = cli("verify", alone, "--as-made")
    assert status == 0
    assert "It also has packs that are not shipped: shelves:1, workshop." in " ".join(out.split())
    assert "3" in str(normwerk.explain(alone, "sagging", view="sensitivity"))
    today = normwerk.verify(alone)
    assert {finding.kind for finding in today.findings} == {"pack missing"}
    assert (today.record["true_as_made"], today.record["stands"]) == (True, True)


def test_edits_are_found_without_the_packs(alone):
    record = json.loads(alone.read_text(encoding="utf-8"))
    record["checks"]["strength"]["unity"] *= 0.99
    record["trace"]["shelf.gamma"]["line"] += 1
    record["notes"][0]["text"] += "!"
    subjects = ["checks.strength.unity", "notes[0].text", "trace.shelf.gamma.line"]
    assert found(record, as_made=True) == [("edited", subject) for subject in subjects]


@pytest.mark.parametrize(
    "name", ["joist-floor-hivoss", "floor-vibration", "tower", "wind/pressure", "cover/slab"]
)
def test_the_definitions_give_the_same_record_and_at_most_double_it(name):
    result = normwerk.load_case(EXAMPLES / f"{name}.yaml").run()
    record = result.record
    assert len(record["definitions"]) < len(result.to_json()) / 2
    arguments = record["calculation"], tuple(record["norms"]), record["definitions"]
    again = record_of(replay(record, lambda: Programs().held(*arguments)).run)
    for key in ("verdict", "checks", "results", "notes", "not_checked"):
        assert again[key] == record[key]
    assert again["trace"].keys() == record["trace"].keys()


def forged(record, old, new):
    """Made with a doctored shipped rule, so that every value in it follows from its definitions."""
    text = json.dumps(unpacked(record["definitions"]))
    assert text.count(old) == 1
    definitions = packed(json.loads(text.replace(old, new)))
    made = replay(record, lambda: Programs().held(record["calculation"], tuple(record["norms"]), definitions))
    return resealed(json.loads(json.dumps(record_of(made.run))), definitions=definitions)


def test_doctored_rules_cannot_pose_as_shipped(pressure, tmp_path):
    assert normwerk.verify(pressure, as_made=True).record["origin"] == "installed"
    record = forged(pressure, "1.25 kg/m3", "1.05 kg/m3")
    assert record["results"]["q_p"]["value"] == pytest.approx(
        pressure["results"]["q_p"]["value"] * 1.05 / 1.25
    )
    verification = normwerk.verify(record, as_made=True)
    assert (bool(verification), verification.record["genuine"]) == (True, False)
    assert str(verification).startswith("NOT THE SHIPPED RULES")
    assert "These differ: wind.rho." in " ".join(str(verification).split())
    file = write(tmp_path / "forged.json", json.dumps(record))
    assert cli("verify", file, "--as-made", "--strict").status == cli("verify", file).status == 1
    assert found(resealed(record, packs=pressure["packs"]), as_made=True) == [("edited", "definitions")]


def test_a_users_pack_cannot_be_called_shipped(alone):
    record = json.loads(alone.read_text(encoding="utf-8"))
    record["packs"]["workshop"]["shipped"] = True
    assert found(resealed(record), as_made=True) == [("edited", "packs.workshop")]


@pytest.mark.parametrize(
    "change",
    [
        {"files": {"../../../outside.yaml": "scope: a"}},
        {"label": "../../outside"},
        {"names": {"a": 99}},
        {"files": {"pack.yaml": "a: !tagged b"}},
        {"files": {"pack.yaml": "[" * 100 + "]" * 100}},
        {"files": {"pack.yaml": " " * 9_000_000}},
        {"hashes": {"a.csv": "0"}},
        {"files": 7},
    ],
    ids=range(8),
)
def test_definitions_are_read_within_the_limits_on_packs(alone, change):
    record = json.loads(alone.read_text(encoding="utf-8"))
    held = copy.deepcopy(unpacked(record["definitions"]))
    next(pack for pack in held["packs"] if pack["label"] == "workshop").update(change)
    assert found(resealed(record, definitions=packed(held)), as_made=True) == [("not replayed", "case")]


def test_definitions_that_unpack_to_too_much_are_refused(pressure):
    part = bz2.compress(b" " * 33_000_000, 1)
    assert "damaged" in str(normwerk.verify(resealed(pressure, definitions=base64.b64encode(part).decode())))


def test_a_changed_pack_of_the_users_is_no_edit(tmp_path):
    job = shutil.copytree(FOLDER, tmp_path / "job")
    file = write(job / "new.json", shelf().run().to_json())
    pack = job / "workshop" / "pack.yaml"
    write(pack, "# A comment.\n" + pack.read_text(encoding="utf-8"))
    assert found(file) == found(job / "record.json") == found(job / "record.json", as_made=True) == []
    write(pack, pack.read_text(encoding="utf-8").replace("1.4", "1.5"))
    assert found(file, as_made=True) == []
    assert found(file)[:3] == [
        ("pack changed", "workshop"),
        ("rule changed", "shelf.gamma"),
        ("differs", "checks.strength.unity"),
    ]


def test_notes_on_the_case_file_are_sealed(tmp_path):
    job = shutil.copytree(FOLDER, tmp_path / "job")
    text = "\n".join(
        line for line in (job / "case.yaml").read_text("utf-8").split("\n") if "title:" not in line
    )
    record = normwerk.load_case(write(job / "case.yaml", f"title: Shelf #3\n{text}")).run()
    assert record.record["notes"][0]["subject"] == "case file"
    assert found(record) == []
    del record.record["notes"][0]
    assert found(record) == [("edited", "notes")]


def test_a_text_of_an_old_record_is_compared_in_the_words_of_its_release(monkeypatch):
    release = copy.copy(releases()["0.1.0"])
    release.wording = {"notes": {"overridden": "{value} in place of {default}"}}
    today = {"overridden": "Not {default} but {value}", "later": "Mind the {thing}"}
    monkeypatch.setattr(wording, "catalogue", lambda language, area: today)
    assert "3 m in place of 2 m" in wording.as_worded_by(release, "Not 2 m but 3 m")
    assert "4 m in place of 2 m" not in wording.as_worded_by(release, "Not 2 m but 3 m")
    assert wording.is_later_message(release, "Mind the gap")
    assert not wording.is_later_message(release, "Not 2 m but 3 m")


def test_an_old_record_is_checked_to_the_letter(monkeypatch):
    monkeypatch.chdir(FOLDER)
    record = json.loads(RECORD.read_text(encoding="utf-8"))
    del record["notes"][-1], record["trace"]["shelf.gamma"]["reason"]
    record["trace"]["shelf.strength"]["workings"][0]["filled"] += "0"
    assert [kind for kind, _ in found(record, as_made=True)] == ["edited"] * 3

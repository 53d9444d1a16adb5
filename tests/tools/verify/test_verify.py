"""`verify` as a checker meets it: records that were edited, and packs that changed or moved."""

import copy
import functools
import json
import operator
import os
import random
import shutil
import subprocess
import sys

import pytest

import normwerk
from shelf import FOLDER, RECORD, reference, shelf
from support import CASES, ROOT, cli, refusal


@pytest.fixture
def job(tmp_path, monkeypatch):
    """A copy of the stored record with its packs, and another folder to work in."""
    (tmp_path / "desk").mkdir()
    monkeypatch.chdir(tmp_path / "desk")
    return shutil.copytree(FOLDER, tmp_path / "job")


@pytest.fixture
def record(monkeypatch):
    monkeypatch.chdir(FOLDER)
    return copy.deepcopy(shelf().run().record)


def found(*arguments):
    return [(finding.kind, finding.subject) for finding in normwerk.verify(*arguments).findings]


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_the_stored_record_of_format_1_is_verified_and_explained():
    stored = json.loads(RECORD.read_text(encoding="utf-8"))
    assert stored["format"] == 1
    assert stored["checks"]["strength"]["unity"] == pytest.approx(reference()["strength"])
    status, out, _ = cli("verify", RECORD, "--format", "json")
    assert (status, json.loads(out)["findings"], json.loads(out)["replayed_verdict"]) == (0, [], "fail")
    assert "replaces 1.2 of shelves:1, 2.1" in cli("explain", RECORD, "strength").out
    for form in ("--formula", "--sensitivity", "--format=dot", "--format=mermaid"):
        assert "1.852" in cli("explain", RECORD, "sagging", form).out


def test_a_later_release_says_so_and_still_verifies():
    verification = normwerk.verify(RECORD)
    assert verification
    assert f"made by normwerk '0.1.0'; this is {normwerk.__version__}" in str(verification)


def random_inputs(draw):
    things = [{"weight": f"{draw.uniform(0, 90):.2f} N", "count": draw.randint(1, 9)} for _ in range(4)]
    return {
        "length": draw.choice([f"{draw.uniform(0.2, 3):.3f} m", f"{draw.randint(20, 300)},5 cm"]),
        "thickness": f"{draw.randint(8, 40)} mm",
        "board": draw.choice(["pine", "Chipboard"]),
        "E": draw.choice(["", f"{draw.uniform(2, 12)} GPa"]),
        "humidity": f"{draw.randint(0, 100)} %",
        "peg_strength": draw.choice(["", "0.2 kN"]),
        "things": things[: draw.randint(1, 4)],
    }


def leaves(content, path=()):
    if not isinstance(content, dict | list):
        yield path
        return
    for key, item in content.items() if isinstance(content, dict) else enumerate(content):
        yield from leaves(item, (*path, key))


def changed_at(record, path, change):
    edited = json.loads(json.dumps(record))
    owner = functools.reduce(operator.getitem, path[:-1], edited)
    owner[path[-1]] = change(owner[path[-1]])
    return edited


def nudged(value):
    if isinstance(value, bool | None):
        return not value
    return f"{value}1" if isinstance(value, str) else value * (1 + 1e-6) + 1e-6


def test_any_record_replays_and_any_edit_of_it_is_named(record):
    draw, verdicts = random.Random(5), set()
    for _ in range(12):
        record = json.loads(shelf().run(**random_inputs(draw)).to_json())
        verdicts.add(record["verdict"])
        assert found(record) == []
        for section in (*draw.sample([key for key in record if record[key] and key != "seal"], 3), "trace"):
            path = draw.choice(list(leaves(record[section], (section,))))
            where = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path)[1:]
            named = [s for kind, s in found(changed_at(record, path, nudged)) if kind == "edited"]
            assert any(where.startswith(subject) for subject in named), where
    assert verdicts == {"pass", "fail", "incomplete"}


def test_a_damaged_record_gives_findings_or_a_message(record):
    draw = random.Random(6)
    paths = list(dict.fromkeys(path[:end] for path in leaves(record) for end in range(1, len(path) + 1)))
    for path in draw.sample(paths, 15) + [(key,) for key in record]:
        junk = draw.choice([[[]], {"?": 1}, "?\n", -7, 1e308])
        damaged = changed_at(record, path, lambda _, junk=junk: junk)
        assert not normwerk.verify(damaged), path
        try:
            assert "shelf.strength" in str(normwerk.explain(damaged, "strength"))
        except normwerk.NormwerkError as reason:
            assert "damaged" in str(reason)


def test_a_value_that_is_no_number_never_agrees(record):
    record["checks"]["sagging"]["unity"] = float("nan")
    assert found(record) == [("edited", "checks.sagging.unity")]
    assert "not finite" in refusal(normwerk.explain, record, "sagging")


def test_a_result_is_replayed_with_the_packs_beside_its_case():
    assert found(shelf().run()) == []
    assert found(normwerk.load_case(CASES / "joist-sheet.yaml").run()) == []


def test_a_case_gives_the_same_bytes_in_any_process_folder_and_cache(job, tmp_path):
    def printed(folder, case, seed):
        settings = {
            "PYTHONPATH": ROOT / "engine",
            "PYTHONHASHSEED": seed,
            "NORMWERK_CACHE": tmp_path / "cache",
        }
        command = [sys.executable, "-m", "normwerk", "run", case, "--format", "json"]
        environment = os.environ | {name: str(value) for name, value in settings.items()}
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=True).stdout

    cold = printed(job, "case.yaml", 1)
    assert any((tmp_path / "cache").iterdir())
    assert printed(tmp_path, job / "case.yaml", 2) == cold == shelf().run().to_json().encode()


def test_the_order_of_inputs_does_not_change_the_bytes():
    first, second = (shelf().run(board="pine", E="9 GPa"), shelf().run(E="9 GPa", board="pine"))
    assert first.to_json() == second.to_json()


def test_an_edited_verdict_fails_the_command(job):
    edit(job / "record.json", '"verdict": "fail"', '"verdict": "pass"')
    status, out, _ = cli("verify", job / "record.json")
    assert status == 1
    assert "edited: verdict: the record says 'pass', the replay gives 'fail'" in out


def test_an_edited_input_is_named_before_what_follows_from_it(record):
    record["inputs"]["length"] = "0.6 m"
    assert found(record)[:2] == [("edited", "inputs.length"), ("differs", "verdict")]
    del record["seal"]
    assert found(record)[:2] == [("edited", "seal"), ("differs", "verdict")]


def test_removed_and_added_parts_are_named(record):
    del record["checks"]["sagging"], record["notes"][0]
    record["approved"] = True
    assert found(record) == [("edited", "checks.sagging"), ("edited", "notes[0]"), ("edited", "approved")]


def test_another_program_may_save_the_record_and_another_machine_may_round_otherwise(job):
    record = json.loads(RECORD.read_text(encoding="utf-8"))
    record["results"]["sag"]["value"] *= 1 + 1e-13
    record["results"]["W"]["value"] = 240
    (job / "record.json").write_text(json.dumps(record, sort_keys=True, ensure_ascii=False), "utf-16")
    pack = job / "shelves" / "pack.yaml"
    pack.write_text(pack.read_text(encoding="utf-8"), encoding="utf-8-sig", newline="\r\n")
    assert found(job / "record.json") == []


def test_a_changed_rule_is_named_with_the_values_that_it_moves(job):
    edit(job / "workshop" / "pack.yaml", "1.4", "1.5")
    verification = normwerk.verify(job / "record.json")
    assert found(job / "record.json")[:3] == [
        ("pack changed", "workshop"),
        ("rule changed", "shelf.gamma"),
        ("differs", "checks.strength.unity"),
    ]
    assert "was '1.4', is now '1.5' (workshop/pack.yaml:4)" in str(verification)
    assert "sag" not in str(verification)


def test_a_changed_cell_is_found_where_the_case_does_not_read_it(job):
    edit(job / "shelves" / "pack.yaml", "[2500, 11]", "[2500, 12]")
    edit(job / "shelves" / "pack.yaml", "inputs:", "# This moves every line.\ninputs:")
    assert found(job / "record.json") == []
    assert "shelf.boards: was 'table by board" in str(normwerk.verify(job / "record.json"))
    as_made = normwerk.verify(job / "record.json", as_made=True).findings
    assert [(f.kind, f.subject) for f in as_made[:2]] == [
        ("pack changed", "shelves:1"),
        ("rule changed", "shelf.boards"),
    ]


def test_a_pack_that_now_refuses_the_case_or_cannot_be_read(job):
    edit(job / "shelves" / "pack.yaml", "x <= 5 m", "x <= 1 m")
    assert found(job / "record.json")[1:] == [("rule changed", "shelf.length"), ("not replayed", "case")]
    edit(job / "workshop" / "pack.yaml", "replace:", "replace: [")
    assert "pack.yaml:" in normwerk.verify(job / "record.json").findings[0].text


def test_a_missing_pack_is_named_and_can_be_pointed_to(job):
    assert found(job / "record.json") == []
    (job / "workshop").rename(job / "archive")
    status, out, _ = cli("verify", job / "record.json")
    assert (status, found(job / "record.json")) == (1, [("pack missing", "./workshop")])
    assert "nothing was replayed" in out
    assert cli("verify", job / "record.json", "--norms", "../job/archive").status == 0
    edit(job / "archive" / "pack.yaml", "1.4", "1.5")
    assert ("rule changed", "shelf.gamma") in found(job / "record.json", job / "archive")
    shutil.copytree(FOLDER / "workshop", job / "workshop")
    assert "none of the record's packs" in str(normwerk.verify(job / "record.json", job / "archive"))
    assert "there is no pack at" in refusal(normwerk.verify, job / "record.json", "./nowhere")


def test_the_record_of_a_solution_is_verified_and_its_answer_is_sealed(record):
    record = normwerk.solve(shelf().run(peg_strength="100 N"), max="length").record
    assert found(record) == []
    assert "not the search" in str(normwerk.verify(record))
    record["solution"]["length"]["value"] += 0.1
    assert found(record) == [("edited", "solution")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("calculation: shelf", "not valid JSON"),
        ("[1]", "is no record"),
        ('{"runs": []}', "is a comparison"),
        ('{"verdict": "pass", "verdict": "fail"}', "'verdict' twice"),
        ("[" * 5000 + "]" * 5000, "is no record"),
        ('{"format": 2, "engine": "", "verdict": "", "checks": {}, "trace": {}}', "Upgrade normwerk"),
    ],
    ids=range(6),
)
def test_what_is_no_record_is_refused(tmp_path, text, message):
    (file := tmp_path / "a.json").write_text(text, encoding="utf-8")
    status, _, err = cli("verify", file)
    assert status == 2
    assert message in err

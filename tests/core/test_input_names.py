"""Inputs by the names that engineers use, folders under `inputs_for`, and slips in a case file."""

import json
import pickle
import shutil

import platformdirs
import pytest

import normwerk
from support import EXAMPLES, cli, demo, refusal, small_pack, write

PLANK = """
inputs:
  length: {title: {en: Length, nl: Lengte, de: Länge}, symbol: L, unit: m, also_called: [h.o.h.]}
  width: {title: {nl: Breedte}, symbol: b, unit: mm, combined: {as: [section, doorsnede], with: [depth]}}
  depth: {title: {nl: Dikte}, symbol: t, unit: mm}
  life: {symbol: t, unit: year, default: 50 year}
  wood: {choices: [soft, hard], default: soft}
  extra: {unit: '%', default: 0 %}
  cuts:
    {type: list, optional: true, title: {nl: Sneden}, symbol: L, fields: {size: {title: {nl: Maat}, unit: m}}}
rules:
  volume:
    unit: dm3
    formula: >
      (length - sum(cuts.size over cuts)) * width * depth * (1 + extra) * life / 50 year
      * (if wood == "hard" then 2 else 1)
words:
  hard: {nl: loofhout}
"""
GIVEN = {"length": "2 m", "width": "100 mm", "depth": "50 mm"}  # 10 dm3


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return small_pack(tmp_path_factory.mktemp("names"), PLANK, ["volume"])


@pytest.fixture(scope="module")
def plank(pack):
    return normwerk.load("demo", pack)


def case(pack, text, name="case.yaml"):
    return write(pack.parent / name, f"calculation: demo\nnorms: ./demo\n{text}\n")


def record(*arguments):
    status, out, err = cli("run", *arguments, "--format", "json")
    assert status == 0, err
    return json.loads(out)


@pytest.mark.parametrize(
    "inputs",
    [
        {"L": "2 m", "b": "100 mm", "Dikte": "50 mm"},
        {"lange": "2 m", "section": "100x50"},
        {"HOH": "2 m", "doorsnede": "100 × 50 mm"},
    ],
)
def test_a_record_holds_the_own_names(plank, inputs):
    result = plank.run(**inputs)
    assert result["volume"].m_as("dm**3") == pytest.approx(10) and result.record["inputs"] == GIVEN


def test_fields_choices_and_settings_in_dutch(pack):
    file = case(
        pack, "inputs: {lengte: 9 m, section: 10 x 5 cm, wood: Loofhout, sneden: [{naam: a, maat: 2 m}]}"
    )
    found = record(file, "--set", "L=3 m", "--set", "sneden.a.maat=1 m", "--set", "width=200 mm")
    assert found["results"]["volume"]["value"] == pytest.approx(2 * 20 * 2 * 0.5)
    assert found["inputs"]["cuts"] == [{"name": "a", "size": "1 m"}]


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"t": "50 mm"}, "'t' could be any of: depth, life"),
        ({"length": "2 m", "L": "3 m"}, "length is given twice"),
        ({"section": "100x50", "b": "90 mm"}, "width is given twice"),
        ({"section": "100"}, "cannot read '100' as width x depth"),
        ({"breette": "1 mm"}, "Did you mean 'Breedte'?"),
    ],
)
def test_what_is_not_clear_is_refused(plank, inputs, message):
    assert message in refusal(plank.run, **inputs)


def test_an_own_name_wins_over_a_symbol_and_a_combined_name(tmp_path):
    body = """
    inputs:
      a: {symbol: b, combined: {as: section, with: b}}
      b: {}
      section: {}
    rules:
      y: {formula: 100 * a + 10 * b + section}
    """
    assert demo(tmp_path, body, ["y"]).run(a=1, b=2, section=3)["y"] == 123


def test_a_dutch_name_of_an_input_that_only_other_norms_use():
    notes = record(
        EXAMPLES / "joist-floor.yaml", "--norms", "de", "--set", "Draagt scheurgevoelige wanden=ja"
    )
    assert "brittle_walls" in notes["inputs"]


def test_a_bare_percentage_says_how_it_was_read(plank):
    assert "'10' is read as 1000 %, not as 10 %" in str(plank.run(**GIVEN, extra="10"))
    assert "is read as" not in str(plank.run(**GIVEN, extra="10 %"))


@pytest.mark.parametrize("spelt", ["./demo,./office", "demo,office/", "demo,.\\office\\"])
def test_inputs_for_a_folder_hold_however_it_is_spelt(pack, monkeypatch, spelt):
    write(pack.parent / "office" / "pack.yaml", "pack: ours\nbuilds_on: ../demo")
    file = case(pack, "inputs: {L: 2 m, section: 100x50}\ninputs_for:\n  ./office: {length: 5 m}")
    monkeypatch.chdir(pack.parent)
    assert record(file)["inputs"]["length"] == "2 m"
    assert record(file, "--norms", spelt)["inputs"]["length"] == "5 m"
    monkeypatch.chdir(pack.parent.parent)
    from_above = ",".join(f"{pack.parent.name}/{name}" for name in spelt.split(","))
    found = record(file, "--norms", from_above)
    assert found["inputs"]["length"] == "5 m" and ",".join(found["norms"]) == from_above


def test_inputs_for_a_folder_that_is_not_there_are_refused(pack):
    file = case(pack, "inputs: {L: 2 m, section: 100x50}\ninputs_for:\n  ./ofice: {length: 5 m}")
    assert "inputs_for names './ofice', but there is no pack at" in cli("run", file).err


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("title: Plank #3 attic\ninputs: {L: 2 m, section: 100x50}", "'Plank #3 attic' is read as 'Plank'"),
        ("inputs:\n  L: 2 m\n  section: 100x50\n  extra:", "extra stands in the case without a value"),
        ("title: Plank  # a comment\npart: 'a #3'\ninputs: {L: 2 m, section: 100x50, extra: 1 %}", ""),
    ],
)
def test_what_yaml_drops_draws_a_warning(pack, text, warning):
    notes = record(case(pack, text), "--set", "life=")["notes"]
    warnings = [note["text"][: len(warning)] for note in notes if note["kind"] == "warning"]
    assert warnings == ([warning] if warning else [])


def test_a_rule_file_that_notepad_misnamed_draws_a_warning(pack, tmp_path):
    own = shutil.copytree(pack, tmp_path / "demo")
    assert "more.yaml.txt" not in str(normwerk.load("demo", own).run(**GIVEN))
    write(own / "more.yaml.txt", "rules: {}")
    assert "Warning: more.yaml.txt in the folder demo is not read" in str(
        normwerk.load("demo", own).run(**GIVEN)
    )


def test_a_result_can_be_pickled_and_a_path_may_hold_a_comma(pack, plank, tmp_path):
    result = pickle.loads(pickle.dumps(plank.run(**GIVEN)))
    assert result["volume"].m_as("dm**3") == pytest.approx(10)
    other = shutil.copytree(pack, tmp_path / "Main Street, 12" / "demo")
    assert [run["volume"] for run in normwerk.compare(result, pack, other).runs] == [result["volume"]] * 2


def test_a_case_runs_without_a_home_folder(tmp_path, monkeypatch):
    def homeless(*arguments, **keywords):
        raise RuntimeError("Could not determine home directory.")

    monkeypatch.delenv("NORMWERK_CACHE")
    monkeypatch.setattr(platformdirs, "user_cache_path", homeless)
    assert demo(tmp_path, "rules: {y: {formula: 2 * 3}}", ["y"]).run()["y"] == 6

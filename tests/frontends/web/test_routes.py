"""The answers that the page's scripts get."""

import re

import pytest
import yaml

from normwerk.core.derivation.notes import KINDS
from support import EXAMPLES, ROOT, cli


def ask(client, topic, language="en", **body):
    response = client.post(f"/api/{topic}?language={language}", json=body)
    return response.json if response.is_json else response.data


def opened(client, content):
    return client.post("/api/open?name=a.yaml", data=content, content_type="application/octet-stream").json


def example(client, name):
    return opened(client, (EXAMPLES / name).read_bytes())


def shelf_case(**inputs):
    return {"calculation": "shelf", "norms": ["./shelves"], "inputs": {"length": "2 m"} | inputs}


def test_every_calculation_has_a_form_and_a_derivation_of_each_number(client):
    catalog = ask(client, "catalog", "nl")
    cases = {file["case"]["calculation"]: file["case"] for file in reversed(catalog["examples"])}
    assert set(catalog["calculations"]) == {*cases, "shelf"}
    for name, case in cases.items():
        empty = {"calculation": name, "norms": case["norms"], "inputs": {}}
        blank = ask(client, "run", "nl", case=empty)
        assert blank["form"]["inputs"]
        assert all(problem["missing"] for problem in blank.get("problems", ()))
        run = ask(client, "run", "nl", case=case)["run"]
        for kind in ("check", "result"):
            for row in run[f"{kind}s"][:1]:
                step = ask(client, "derivation", "nl", case=case, target={kind: row["name"]})
                assert step["title"] == row["title"]


def test_the_record_is_that_of_the_command(client):
    record = ask(client, "record", case=example(client, "joist-floor.yaml")["case"])
    assert (
        record.decode().strip() == cli("run", EXAMPLES / "joist-floor.yaml", "--format", "json").out.strip()
    )


def test_a_case_finds_the_pack_that_lies_beside_an_example(client):
    checks = ask(client, "run", case=example(client, "beam.yaml")["case"])["run"]["checks"]
    figures = [check["figure"] for check in checks if check["unity"]]
    assert figures == ["0.93", "0.45", "0.93", "0.93", "0.71"]  # the beam sheet's


@pytest.mark.parametrize(
    ("inputs", "path", "dutch"),
    [
        ({"length": "3430 m"}, "length", "'3430 m' ligt buiten het bereik: 0,1 m ≤ … ≤ 40 m"),
        ({"length": "3.430 mm"}, "length", "Schrijf voor duizendtallen 3430 mm"),
        ({"length": "lang"}, "length", "'lang' is geen getal"),
        ({"length": "3 kN"}, "length", "is niet uit te drukken in m"),
        ({"length": "3 meetr"}, "length", "onbekende eenheid"),
        ({"length": "3,4,3 m"}, "length", "kan het getal"),
        ({"load": "50 kg/m2"}, "load", "Een massa is geen kracht. Bedoelt u kgf/m2?"),
        ({"braced": "soms"}, "braced", "'soms' is geen ja of nee"),
        ({"grade": "C19"}, "grade", "van de keuzes"),
        ({"sag_limit": "L/0"}, "sag_limit", "is geen breuk"),
        ({"things": [{"weight": "1 kN"}, {"weight": "2"}]}, "things.2.weight", "'2' heeft geen eenheid"),
    ],
)
def test_a_fault_is_placed_at_its_field_and_translated(client, inputs, path, dutch):
    answer = ask(client, "run", "nl", case=shelf_case(**inputs))
    (problem,) = answer["problems"]
    text = f"{problem['message']}. {problem['hint']}"
    assert ("run" in answer, problem["input"]) == (False, path)
    assert dutch in text
    assert not re.search(r"\b(the|not|its|or|Write|Give|mean|from)\b", text)


def test_fields_that_are_still_empty_are_missing_and_not_wrong(client):
    answer = ask(client, "run", case=shelf_case(things=[{"name": "", "weight": ""}]))
    assert [(p["input"], p["missing"]) for p in answer["problems"]] == [("things.1.weight", True)]


def test_a_limit_of_validity_is_given_in_the_words_of_its_pack(client):
    case = example(client, "tower.yaml")["case"]
    case["inputs"]["height"] = "250 m"
    (problem,) = ask(client, "run", "nl", case=case)["problems"]
    assert problem["input"] == "height"
    assert "tot 200 m" in problem["message"]


def test_an_inconclusive_check_names_the_field_that_would_settle_it(client):
    run = ask(client, "run", "nl", case=shelf_case())["run"]
    assert run["verdict"] == "incomplete"
    assert run["checks"][1]["reason"] == "Er is geen ‘Toegestane zakking’ opgegeven"
    assert run["checks"][1]["wanted"] == ["sag_limit"]


def test_a_search_gives_the_limit_or_what_is_in_the_way(client):
    found = ask(client, "sizing", case=shelf_case(sag_limit="L/250", load="4 kN/m2"), input="length")
    assert (found["settings"], found["governing"]) == ({"length": "2.5 m"}, ["Strength"])  # 10 kN / 4 kN/m
    none = ask(client, "sizing", "nl", case=shelf_case(), input="length")
    assert (none["settings"], none["governing"], none["verdict"]) == (None, ["Zakking"], "incomplete")


def test_the_causes_of_a_difference_add_up(client):
    answer = ask(client, "comparison", case=example(client, "tower.yaml")["case"], other=["nl-gen2"])
    (difference,) = (entry for entry in answer["differences"] if entry["name"] == "c_s_c_d")
    amounts = [float(cause["amount"].replace("−", "-").split()[0]) for cause in difference["causes"]]
    assert sum(amounts) == pytest.approx(0.910 - 0.931, abs=0.001)  # the article's two figures


def test_stacks_that_share_few_rules_are_lined_up_by_concern(client):
    case = example(client, "joist-floor.yaml")["case"]
    answer = ask(client, "comparison", case=case, other=["tgb-1955"])
    assert {"strength", "vibration"} <= {concern["title"] for concern in answer["concerns"]}
    limit = ask(client, "sizing", case=case, other=["tgb-1955"], input=answer["capacities"][0]["name"])
    assert float(limit["settings"]["span"].split()[0]) == pytest.approx(3.60, abs=0.01)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_opens_however_it_was_saved(client, encoding):
    text = "title: Café\r\ncalculation: shelf\r\nnorms: shelves\r\ninputs:\r\n  load: 0,8 kN/m²\r\n"
    case = opened(client, text.encode(encoding))["case"]
    assert (case["title"], case["inputs"]) == ("Café", {"load": "0,8 kN/m²"})
    assert ask(client, "run", case=case)["problems"][0]["input"] == "length"


def test_a_faulty_file_is_refused_with_its_line(client):
    (problem,) = opened(client, b"calculation: shelf\ninputs:\n  a: 1\n  a: 2\n")["problems"]
    assert "a.yaml:4" in problem["places"]


def test_an_example_that_is_saved_unchanged_keeps_its_text(client):
    for file in ask(client, "catalog")["examples"]:
        assert ask(client, "save", case=file["case"], source=file["source"]).decode() == file["source"]


def test_saving_changes_only_the_lines_that_were_edited(client):
    source = """\
# Checked on site
calculation: shelf
norms: ./shelves
inputs:
  length: 2 m  # between the walls
  grade: C18
  things:
    - {name: books, weight: 1 kN}  # estimated
"""
    case = opened(client, source.encode())["case"]
    del case["inputs"]["grade"]
    case["inputs"] |= {"length": "2,5 m", "sag_limit": "1:250"}
    case["inputs"]["things"].append({"name": "", "weight": "0,5 kN"})
    expected = source.replace("2 m ", "2,5 m").replace("  grade: C18\n", "")
    expected += "    - {weight: '0,5 kN'}\n  sag_limit: 1:250\n"
    assert ask(client, "save", case=case, source=source).decode() == expected


@pytest.mark.parametrize("title", ["a: b # c", "- {x}", "*it", "'q' \"q\"", "no", "1:50", "Ø 😀", "a\nb"])
def test_any_title_survives_saving(client, title):
    saved = ask(client, "save", case=shelf_case() | {"title": title}, source="")
    assert yaml.load(saved, yaml.BaseLoader)["title"] == title


def test_a_new_case_is_saved_in_the_order_in_which_it_was_typed(client):
    saved = ask(client, "save", case=shelf_case(braced="ja", load=""), source="")
    assert saved == b"calculation: shelf\nnorms: [./shelves]\ninputs:\n  length: 2 m\n  braced: ja\n"


def test_a_rule_is_read_with_what_it_replaces(client):
    pack = "en-1995-1-1-nl:2004"
    clauses = {rule["rule"]: rule["clause"] for rule in ask(client, "pack", pack=pack)["rules"]}
    assert clauses["timber.k_cr"] == "6.1.7(2)"
    history = ask(client, "rule", pack=pack, rule="timber.k_cr")["history"]
    assert [version["pack"] for version in history] == [pack, "en-1995-1-1:2004"]


def test_the_catalogue_has_all_that_the_page_says(client):
    words = client.get("/words.json").json
    scripts = "".join(
        file.read_text("utf-8") for file in (ROOT / "engine/normwerk/frontends/web").rglob("*.js")
    )
    assert {*re.findall(r'\bsay\("(\w+)"', scripts), *(f"notes_{kind}" for kind in KINDS)} <= set(words["nl"])

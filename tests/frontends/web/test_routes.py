"""The answers that the page's scripts get."""

import base64
import io
import re

import pytest
from python_calamine import CalamineWorkbook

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


def test_every_calculation_has_a_form_and_runs_from_its_dutch_example(client):
    catalog = ask(client, "catalog", "nl")
    cases = {file["case"].get("calculation"): file["case"] for file in reversed(catalog["examples"])}
    assert set(catalog["calculations"]) == {*cases, "shelf"} - {None}
    for name, case in ((name, case) for name, case in cases.items() if name):
        blank = ask(client, "run", "nl", case={"calculation": name, "norms": case["norms"], "inputs": {}})
        assert all(problem["missing"] for problem in blank.get("problems", ())), name
        for spec in blank["form"]["inputs"]:
            assert len(set(spec["form_titles"])) == len(spec["forms"])
        run = ask(client, "run", "nl", case=case)["run"]
        assert run["verdict"] in (case.get("expect", {}).get("verdict", run["verdict"]), "unchecked")
        for kind in ("check", "result"):
            for row in run[f"{kind}s"][:1]:
                step = ask(client, "derivation", "nl", case=case, target={kind: row["name"]})
                assert step["title"] == row["title"]


def test_the_example_project_runs_under_its_dutch_names_and_a_part_keeps_its_own_numbering(client):
    project = dutch_extension(client)
    answer = ask(client, "run", "nl", project=project, part="latei")
    assert (answer["project"]["verdict"], answer["project"]["warnings"]) == (project["expect"]["verdict"], [])
    assert answer["shared"]["consequence_class"] == "CC1"
    project["parts"]["latei"]["inputs"]["loads"][1]["q"] = "3 kN"
    answer = ask(client, "run", "nl", project=project, part="latei")
    assert [problem["input"] for problem in answer["problems"]] == ["loads.2.q"]
    verdicts = [answer["project"]["parts"][name]["verdict"] for name in ("dak", "latei", "stijl")]
    assert verdicts == ["pass", "refused", "blocked"]
    assert "problems" in ask(client, "sizing", project=project, part="stijl", input="")


def dutch_extension(client):
    examples = ask(client, "catalog", "nl")["examples"]
    return next(file["case"] for file in examples if file["path"] == "extension.yaml")


def shelves_project(**shared):
    part = {"calculation": "shelf", "inputs": {"length": "2 m", "sag_limit": "L/250"}}
    return {"norms": ["./shelves"], "inputs": {}, "parts": {"top": part}} | shared


def test_a_dutch_part_shows_what_its_arithmetic_comes_to_and_names_its_actions(client):
    answer = ask(client, "run", "nl", project=dutch_extension(client), part="raveling")
    computed = {path: text.replace("\u00a0", " ") for path, text in answer["computed"].items()}
    assert (computed["span"], computed["loads.2.q"]) == ("1,8 m", "0,3 kN/m")  # 3 * 0.6, and 0.6 * 0.5
    members = {result["member"] for result in answer["run"]["results"]}
    assert {"blijvend", "sneeuw"} <= members
    assert not {"dead", "snow"} & members


def test_an_entry_that_lacks_a_field_is_told_so_in_the_words_of_the_form(client):
    project = dutch_extension(client)
    project["parts"]["latei"]["inputs"]["loads"][0]["carries"] = "raveling"
    (problem,) = ask(client, "run", "nl", project=project, part="latei")["problems"]
    assert problem["hint"].startswith("Vul één hiervan in: Plaats van de puntlast")


def test_a_derivation_goes_on_into_the_part_that_is_carried(client):
    def step(part, **target):
        return ask(client, "derivation", "nl", project=project, part=part, target=target)

    project = dutch_extension(client)
    for carrier, field, source in (("stijl", "N", "latei"), ("latei", "q", "dak")):
        carried = step(carrier, ref=[f"loading.loads.{field}", [0]])
        assert carried["origin"]["part"] == source
        assert step(source, ref=carried["origin"]["ref"])["figure"] == carried["figure"]


def test_a_search_in_a_project_stops_where_a_part_below_fails(client):
    project = dutch_extension(client)
    parts = project["parts"] = {name: project["parts"][name] for name in ("dak", "latei")}
    parts["latei"]["inputs"]["span"] = "4.6 m"
    found = ask(client, "sizing", "nl", project=project, part="dak", input="span", with_carriers=True)
    assert found["governing"][0].endswith("(latei)")
    parts["dak"]["inputs"] |= found["settings"]
    assert ask(client, "run", project=project, part="dak")["project"]["verdict"] == "pass"


def test_a_shared_list_that_goes_by_its_title_gets_its_own_name(client):
    project = shelves_project(inputs={"Spullen": [{"gewicht": "1 kN"}], "klasse": "C18"})
    renamed = ask(client, "run", project=project, part="top")["project"]["renamed"]
    assert renamed == {"things": [{"weight": "1 kN"}], "klasse": "C18"}


def test_a_logo_is_printed_or_asked_for_but_never_left_out(client):
    def report(form, picture=None):
        chosen = picture and {"name": "logo.svg", "content": base64.b64encode(picture).decode()}
        project = shelves_project(logo="img/logo.svg")
        return ask(client, "report", project=project, part="top", format=form, **chosen or {})

    picture = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4"/></svg>'
    assert "Choose the picture" in report("html")["problems"][0]["hint"]
    assert base64.b64encode(picture) in report("html", picture)
    assert report("pdf", picture).startswith(b"%PDF")
    for damaged in (picture[:50], b"\x89PNG\r\n\x1a\n"):
        assert "damaged" in report("pdf", damaged)["problems"][0]["message"]


def test_a_project_and_a_pack_are_reviewed_and_give_their_checklist(client):
    for subject in ({"project": shelves_project()}, {"pack": "./shelves"}):
        rules = {item["rule"] for item in ask(client, "review", **subject)["items"]}
        assert {"shelf.capacity", "shelf.F"} <= rules
        book = CalamineWorkbook.from_filelike(io.BytesIO(ask(client, "checklist", **subject)))
        sheets = (book.get_sheet_by_name(name).to_python() for name in book.sheet_names)
        assert rules <= {cell for rows in sheets for row in rows for cell in row}


def test_a_study_draws_a_map_over_two_inputs_and_lists_the_rows_of_a_spreadsheet(client):
    def study(**over):
        return ask(
            client, "study", case=example(client, "joist-floor.yaml")["case"], other=["tgb-1955"], **over
        )

    blocks = study(over=["span=2..5 m", "spacing=300..800 mm"])["blocks"]
    (figure,) = (block for block in blocks if isinstance(block, dict))
    assert "Joist spacing [mm]" in figure["svg"]
    rows = base64.b64encode(b"id,span [m]\nshort,2\nlong,3.43\n").decode()
    assert "1 of 2" in str(study(name="rows.csv", content=rows)["blocks"])  # the TGB allows 3.60 m
    assert study(name="mine.csv", content="")["problems"][0]["message"].startswith("mine.csv")


def test_every_example_has_a_dutch_title(client):
    def titles(language):
        cases = (file["case"] for file in ask(client, "catalog", language)["examples"])
        return {case.get("title") or case.get("project") for case in cases} - {None}

    assert titles("en") & titles("nl") == set()


def test_a_file_that_calls_inputs_by_their_titles_fills_the_form(client):
    case = shelf_case() | {"inputs": {"lengte": "2 m", "Spullen": [{"gewicht": "1 kN"}]}}
    renamed = ask(client, "run", case=case)["renamed"]
    assert renamed == {"inputs": {"length": "2 m", "things": [{"weight": "1 kN"}]}}


@pytest.mark.parametrize("change", [{"width": ""}, {"depth": "-1 mm"}, {"bearing_length": "long"}])
def test_a_beam_is_drawn_while_it_has_no_result(client, change):
    case = example(client, "beam.yaml")["case"]
    case["inputs"] |= change | {"span": "3.3 m"}
    assert "run" not in ask(client, "run", case=case)
    (figure,) = ask(client, "sketch", case=case, is_phone=False)["figures"]
    assert ">3.3" in figure["svg"]
    assert "2.5\u00a0kN dead" in figure["svg"]


def test_a_spreadsheet_gets_its_verdicts_and_a_table_its_limits(client):
    case = shelf_case(sag_limit="L/250", load="4 kN/m2")
    rows = base64.b64encode(b"id;Lengte [m]\nA;2\nB;3\n").decode()
    sheet = ask(client, "sheet", "nl", case=case, name="rows.csv", content=rows)
    assert [row[:4] for row in sheet["rows"]] == [
        ["voldoet", pytest.approx(0.8), "Sterkte", "A"],  # 8 kN of 10
        ["voldoet niet", pytest.approx(1.2), "Sterkte", "B"],
    ]
    table = ask(client, "table", case=case, column="load", values="2; 2,5 kN/m2")
    assert [float(cell[0]) for cell in table["grids"][0]["rows"][0][1]] == [5, 4]
    assert base64.b64decode(table["files"]["pdf"]).startswith(b"%PDF")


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
    (bending,) = (entry for entry in answer["differences"] if entry["name"] == "bending")
    values = [cause["changes"][0]["values"].replace("\u00a0", " ") for cause in bending["causes"]]
    assert "11.08 N/mm² → 6.865 N/mm²" in values  # 0.8 * 18 / 1.3, and 70 kgf/cm2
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

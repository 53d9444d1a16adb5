"""A review from the checklist to the result, with the workbook filled in by another program."""

import datetime

import openpyxl
import pytest

import normwerk
from support import EXAMPLES, cli, write

PACK = """
    pack: ropes:1
    evidence: secondary
    scope: rope
    inputs:
      load: {unit: kN}
      kind: {choices: [hemp, nylon]}
      age: {default: 1, clause: "10.1"}
    tables:
      strengths:
        {clause: "2.1", keys: {kind: word}, unit: kN, rows: {hemp: 10, nylon: 20}}
    rules:
      wear: {clause: "3", evidence: unconfirmed, value: 0.1}
      factor:
        clause: "4"
        evidence: unconfirmed
        value: 1.2
        valid: [{require: load < 50 kN, because: Too heavy}]
      stretch: {clause: "5", value: 0.3}
      demand:
        clause: "9"
        unit: kN
        formula: if kind == "nylon" then stretch * load else (factor + wear * age) * load
    checks:
      strength: {clause: "1", require: demand <= strengths(kind)}
    calculations:
      rope: {checks: [strength]}
"""


@pytest.fixture(autouse=True)
def office(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "ropes" / "pack.yaml", PACK)
    write(tmp_path / "case.yaml", "calculation: rope\nnorms: [./ropes]\ninputs: {load: 5 kN, kind: hemp}")
    assert cli("review", "case.yaml", "-o", "list.xlsx").status == 0
    return tmp_path


def rows(file="list.xlsx"):
    head, *body = openpyxl.load_workbook(file).worksheets[0].values
    return {row[5]: dict(zip(head, row, strict=True)) for row in body}


def fill(file="list.xlsx", **rules):
    """Each rule with its finding, reviewer, date and remark."""
    book = openpyxl.load_workbook(file)
    for row in book.worksheets[0].iter_rows(min_row=2):
        for cell, value in zip(row[9:], rules.get(row[5].value.partition(".")[2], ()), strict=False):
            cell.value = value
    book.save(file)


def imported(*options, file="list.xlsx"):
    return cli("review", "--import", file, "-o", "review", *options)


def reviewed(**inputs):
    return normwerk.load_case("case.yaml", "./ropes,./review").run(**inputs)


def test_a_case_lists_what_it_rests_on_with_doubts_first_by_their_effect():
    listed = rows()
    assert [name[5:] for name in listed] == ["factor", "wear", "strength", "strengths", "demand", "age"]
    assert [listed[name]["Effect"] for name in ("rope.factor", "rope.wear")] == pytest.approx([0.06, 0.005])
    assert "hemp | 10\nnylon | 20" in listed["rope.strengths"]["Formula or cells"]
    assert "load < 50 kN" in listed["rope.factor"]["Formula or cells"]


def test_ticks_reach_the_record_and_the_report(office):
    fill(
        factor=("agrees", "A. B.", datetime.datetime(2026, 3, 4)),
        wear=("OK",),
        age=("klopt", None, "5-3-2026"),
    )
    assert imported("--by", "C. D.", "--date", "2026/03/05").status == 0
    result = reviewed()
    by = [
        {"name": "A. B.", "date": "2026-03-04", "rules": 1},
        {"name": "C. D.", "date": "2026-03-05", "rules": 2},
    ]
    assert result.record["review"] == {"rules": 6, "held": 3, "by": by, "wrong": [], "lapsed": []}
    assert reviewed(age=2).record["review"]["held"] == 2
    normwerk.report(result, "report.html")
    statement = "3 of the 6 rules used were held against the printed norm, by A. B. (2026-03-04), C. D."
    assert statement in (office / "report.html").read_text(encoding="utf-8")
    assert statement in " ".join(str(result).split())
    assert normwerk.verify(result, as_made=True)
    result.record["review"]["held"] = 6
    assert normwerk.verify(result, as_made=True).findings[0].subject == "review.held"


@pytest.mark.parametrize(("old", "new"), [("1.2", "1.3"), ('"4"', '"4.1"'), ("< 50 kN", "< 60 kN")])
def test_a_tick_lapses_when_its_rule_changes(office, old, new):
    fill(factor=("agrees",), wear=("agrees",))
    imported("--by", "A. B.")
    write(office / "ropes" / "pack.yaml", "# Lines move.\n" + PACK.replace(old, new))
    review = reviewed().record["review"]
    assert (review["held"], review["lapsed"]) == (1, ["rope.factor"])


def test_a_wrong_rule_is_listed_in_the_results_that_rest_on_it(office):
    fill(factor=("wrong", "A. B.", "2026-03-04", 'The norm says "1.5": see {4}'))
    imported()
    [note] = [note for note in reviewed().record["notes"] if note["kind"] == "warning"]
    assert 'marked wrong by A. B. on 2026-03-04: The norm says "1.5": see {4}' in note["text"]
    assert "overlay" in note["text"]
    with pytest.warns(UserWarning, match="marked wrong"):
        normwerk.load_case("case.yaml", "./ropes,./review").batch({"load [kN]": [1, 2]})
    assert "marked wrong" not in str(reviewed(kind="nylon"))
    fill(factor=("agrees", "C. D.", "2026-04-01", ""))
    imported()
    assert reviewed().record["review"]["wrong"] == ["rope.factor"]
    fill(factor=("agrees", "A. B.", "2026-03-04"))
    imported()
    assert reviewed().record["review"]["wrong"] == []
    assert "Ticks added: 0" in imported().out


def test_the_ticks_on_a_whole_pack_hold_for_a_case_in_any_language():
    assert cli("review", "./ropes", "-o", "pack.xlsx", "--lang", "nl").status == 0
    assert rows("pack.xlsx").keys() == {*rows(), "rope.stretch"}
    fill("pack.xlsx", **{name[5:]: ("klopt", "A. B.") for name in rows("pack.xlsx")})
    assert imported(file="pack.xlsx").status == 0
    assert reviewed().record["review"]["held"] == 6
    assert "Reviewed: 7" in cli("review", "./ropes", "--norms", "./review").out


def test_bad_input_is_named_row_by_row_and_loses_nothing(office):
    fill(
        factor=("x", "A. B."),
        wear=("agrees",),
        strength=("agrees", "A. B.", "3/4/2026"),
        age=("agrees", "A. B."),
    )
    book = openpyxl.load_workbook("list.xlsx")
    book.worksheets[0]["F7"] = "rope.stretch"
    book.save("list.xlsx")
    before = (office / "list.xlsx").read_bytes()
    status, _, err = imported()
    assert status == 2
    for text in (
        "row 2: 'x' is no finding",
        "row 3: the reviewer's name",
        "row 4: '3/4/2026'",
        "row 7: its norm",
    ):
        assert text in err
    assert not (office / "review").exists()
    assert "was filled in" in cli("review", "case.yaml", "-o", "list.xlsx").err
    assert (office / "list.xlsx").read_bytes() == before
    assert "is no checklist" in imported(file="case.yaml").err


def test_every_rule_of_a_shipped_case_can_be_ticked_from_its_checklist():
    case = EXAMPLES / "joist-floor.yaml"
    assert cli("review", case, "-o", "floor.xlsx").status == 0
    book = openpyxl.load_workbook("floor.xlsx")
    for row in book.worksheets[0].iter_rows(min_row=2):
        row[9].value = "agrees"
    book.save("floor.xlsx")
    assert imported("--by", "A. B.", file="floor.xlsx").status == 0
    record = normwerk.load_case(case, "nl,en-338:2009,./review").run().record
    assert record["review"]["held"] == record["review"]["rules"] == len(rows("floor.xlsx")) > 100
    assert "review" not in normwerk.load_case(case).run().record

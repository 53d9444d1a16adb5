"""Tables, functions, axes, variants and checks."""

import pytest

from support import demo, refusal

TABLES = """
inputs:
  x: {unit: m}
  grade: {choices_from: grades, choices: [other], default: low}
tables:
  grades:
    keys: {grade: word}
    fields: {strength: N/mm2}
    rows: {low: 10, high: 20}
    unconfirmed: [high]
  line: {keys: {x: {match: linear, unit: m}}, rows: {1: 10, 3: 30}}
  flat: {keys: {x: {match: linear, unit: m, outside: clamp}}, rows: {1: 10, 2: 20}}
  power: {keys: {x: {match: log, unit: m}}, log_values: true, rows: {1: 1, 10: 100}}
  bands: {keys: {x: {match: band, unit: m}}, rows: {x <= 2: short, x > 2: long}}
rules:
  a: line(x)
  b: flat(x)
  c: power(x)
  e: bands(x)
  f: {unit: N/mm2, formula: grades(grade).strength}
"""
LISTS = """
inputs:
  groups: {type: list, fields: {factor: {default: 1}}}
  parts:
    type: list
    optional: true
    fields:
      group: {refers_to: groups}
      size: {unit: m, range: 0 m < x < 9 m}
axes:
  side: {members: [left, right]}
rules:
  scale: if side == "left" then 1 else 2
  total:
    unit: m
    formula: scale * sum(parts.size * groups.factor[groups = parts.group] over parts)
  per_group: {unit: m, formula: sum(parts.size over parts where parts.group == groups)}
  largest: {unit: m, formula: max(total over side)}
checks:
  fits: {require: total <= 10 m}
"""
GROUPS = [{"name": "one"}, {"name": "two", "factor": 3}]
CHECK = """
inputs:
  x: {}
  limit: {words: [none], optional: true}
checks:
  c:
    require: x <= limit
    not_applicable: {when: limit == "none", because: No limit}
    inconclusive: {when: not given(limit), because: No limit was given}
    cannot_pass: {when: x > 0.9 * limit, because: Too near}
"""


def test_tables(tmp_path):
    tables = demo(tmp_path, TABLES, ["a", "b", "c", "e", "f"])
    result = tables.run(x="250 cm")
    assert [result[name] for name in "abc"] == pytest.approx([25, 20, 6.25])
    assert (result["e"], tables.run(x="2000 mm")["e"]) == ("long", "short")
    assert "runs from 1 to 3 m" in refusal(tables.run, x="3.1 m")
    assert 'no value for grade = "other"' in refusal(tables.run, x="2 m", grade="other")


def test_an_unconfirmed_row_is_listed_only_when_it_is_read(tmp_path):
    tables = demo(tmp_path, TABLES, ["f"])
    kinds = {
        grade: [note["kind"] for note in tables.run(grade=grade).record["notes"]] for grade in ("low", "high")
    }
    assert "unconfirmed" in kinds["high"] and "unconfirmed" not in kinds["low"]


def test_axes(tmp_path):
    parts = [{"group": "one", "size": "1 m"}, {"group": "TWO", "size": "2 m"}]
    result = demo(tmp_path, LISTS, ["per_group", "largest"], ["fits"]).run(groups=GROUPS, parts=parts)
    assert {name: value.m_as("m") for name, value in result.items()} == {
        "per_group[one]": 1,
        "per_group[two]": 2,
        "largest": 14,
    }
    check = result.checks["fits"]
    assert (check.status, check.unity, check.governing) == ("fail", 1.4, "right")
    assert "largest at right" in result.explain("largest")
    assert "2 * (1 m * 1 + 2 m * 3)" in result.explain("fits")


def test_lists_that_are_empty_or_wrong(tmp_path):
    lists = demo(tmp_path, LISTS, ["largest"], ["fits"])
    assert "d.largest = 0 m" in lists.run(groups=GROUPS).explain("largest")
    assert "'groups' is missing" in refusal(lists.run)
    assert "Did you mean 'two'" in refusal(lists.run, groups=GROUPS, parts=[{"group": "tow", "size": "1 m"}])
    assert "'parts.1.size' is missing" in refusal(lists.run, groups=GROUPS, parts=[{"group": "one"}])
    assert "Did you mean 'factor'" in refusal(lists.run, groups=[{"facter": 2}])
    assert "are called 'one'" in refusal(lists.run, groups=[GROUPS[0], GROUPS[0]])


def test_a_variant_reuses_rules(tmp_path):
    body = """
    inputs: {x: {}}
    rules: {square: x^2, shifted: square + 1, both: "shifted + shifted[doubled]"}
    variants: {doubled: {with: {x: 2 * x}}}
    """
    result = demo(tmp_path, body, ["both"]).run(x=3)
    assert result["both"] == 10 + 37
    assert result.record["trace"]["d.square[doubled]"]["value"] == 36


def test_the_arm_not_taken_needs_no_input_and_leaves_no_trace(tmp_path):
    body = """
    inputs: {simple: {type: flag}, a: {}, b: {}, c: {}}
    rules:
      detailed: {formula: b * c, evidence: unconfirmed}
      y: if simple then a else detailed
    """
    calculation = demo(tmp_path, body, ["y"])
    record = calculation.run(simple="ja", a=2, c=1).record
    assert set(record["trace"]) == {"d.simple", "d.a", "d.y"}
    assert [(note["kind"], note["subject"]) for note in record["notes"]] == [("unused", "c")]
    message = refusal(calculation.run, simple="nee")
    assert "'b' is missing" in message and "'c' is missing" in message and "'a'" not in message


@pytest.mark.parametrize(
    ("inputs", "status", "unity", "verdict"),
    [
        ({"x": 1, "limit": 2}, "pass", 0.5, "pass"),
        ({"x": 3, "limit": 2}, "fail", 1.5, "fail"),
        ({"x": 2, "limit": 2}, "inconclusive", 1, "incomplete"),
        ({"x": 1}, "inconclusive", None, "incomplete"),
        ({"x": 1, "limit": "None"}, "not applicable", None, "pass"),
    ],
)
def test_statuses(tmp_path, inputs, status, unity, verdict):
    result = demo(tmp_path, CHECK, checks=["c"]).run(**inputs)
    assert (result.checks["c"].status, result.checks["c"].unity, result.verdict) == (status, unity, verdict)
    assert bool(result.checks["c"].reason) == (status not in ("pass", "fail"))


def test_a_limit_that_is_not_positive_never_passes(tmp_path):
    check = demo(tmp_path, CHECK, checks=["c"])
    assert "not positive" in refusal(check.run, x=1, limit=-2)
    assert "not positive" in refusal(check.run, x=0, limit=0)


def test_validity_names_its_clause(tmp_path):
    body = """
    inputs: {x: {unit: m}}
    rules:
      y:
        unit: m
        formula: 2 * x
        valid: {require: y <= 200 m, because: The method ends at 200 m, clause: 1.1(2)}
    """
    message = refusal(demo(tmp_path, body, ["y"]).run, x="101 m")
    assert "The method ends at 200 m (demo, 1.1(2))" in message and "202 m <= 200 m" in message


def test_a_result_in_its_own_unit(tmp_path):
    body = """
    inputs: {x: {unit: m}}
    covers: {demo: {results: {y: {value: x, unit: mm}}}}
    """
    assert demo(tmp_path, body).run(x="2 m").record["results"]["y"]["value"] == 2000


def test_a_misspelt_word_is_not_a_condition_that_never_holds(tmp_path):
    body = 'inputs: {kind: {choices: [round, square]}}\nrules:\n  y: if kind == "ruond" then 1 else 2'
    assert "Did you mean 'round'" in refusal(demo, tmp_path, body, ["y"])

"""A record fits its types, and one made from a kept template equals one made afresh."""

import json
import random

import jsonschema
import pytest

import normwerk
from normwerk.core.record import template
from normwerk.core.record.validation import json_schema, validated
from support import EXAMPLES, cli, demo, refusal

BRANCHES = """
inputs:
  x: {unit: m}
  y: {unit: m, default: 1 m}
  kind: {type: choice, choices: [a, b, c]}
  parts: {type: list, optional: true, fields: {size: {unit: m, default: 0 m}}}
axes:
  side: {members: [left, right]}
tables:
  factor: {keys: {kind: word}, rows: {a: 1, b: -2, c: 3}, unconfirmed: [c]}
functions:
  past: {parameters: [t], formula: if t > 0 m then t else -t / 2}
rules:
  reach: {unit: m, formula: if side == "left" then x - y else past(x) + past(y)}
  total: {unit: m, formula: sum(parts.size * factor(kind) over parts) - x}
  peak: {unit: m2, formula: maximum(past(t - x) * (3 m - t) for t from 0 m to 3 m)}
  most: {unit: m, formula: max(reach over side), warnings: [{when: most > 2 m, text: Far}]}
checks:
  short: {require: reach <= 2 m, not_applicable: [{when: kind == "b" and x < 0 m, because: Turned}]}
"""


def afresh(calculation, **inputs):
    kept = template._kept.pop(calculation._program, {})
    record = calculation.run(**inputs).to_json()
    template._kept[calculation._program] = kept
    return record


def count_templates(monkeypatch):
    made, make = [], template.Template.__init__
    monkeypatch.setattr(template.Template, "__init__", lambda *given: made.append(make(*given)))
    return made


def test_a_kept_template_gives_the_bytes_of_a_fresh_one(tmp_path, monkeypatch):
    calculation, chance = demo(tmp_path, BRANCHES, ["total", "peak", "most"], ["short"]), random.Random(4)
    made, cases = count_templates(monkeypatch), []
    for _ in range(110):
        case = {"x": f"{chance.choice([-1.5, -0.5, 0, 0.5, 1, 1.2, 2.5])} m", "kind": chance.choice("abc")}
        case |= chance.choice([{}, {}, {"y": "1 m"}, {"y": "1.2 m"}])
        sizes = [chance.choice([0, 1, 2]) for _ in range(chance.choice([0, 2]))]
        cases.append(case | {"parts": [{"size": f"{size} m"} for size in sizes]})
    records = [calculation.run(**case).to_json() for case in cases]
    assert 20 < len(made) < 105  # they take many branches, and some share a template
    assert records == [afresh(calculation, **case) for case in cases]


def test_floors_share_a_template_and_their_records_share_nothing(monkeypatch):
    floor, made = normwerk.load_case(EXAMPLES / "joist-floor.yaml"), count_templates(monkeypatch)
    spoilt = floor.run(span="3.4 m").record
    for entry in spoilt["trace"].values():
        for part in (*entry.get("replaces", ()), *entry.get("workings", ()), entry.get("uses", [])):
            part.clear()
    records = {span: floor.run(span=span).to_json() for span in ("3.41 m", "3.42 m")}
    assert len(made) <= 1
    assert records == {span: afresh(floor, span=span) for span in records}


def test_a_record_fits_its_schema_and_has_no_key_beyond_it(tmp_path):
    record = demo(tmp_path, BRANCHES, ["total", "peak"], ["short"]).run(x="1 m", y="2 m", kind="c").record
    schema = json_schema()
    for shape in schema["$defs"].values():
        shape["additionalProperties"] = False
    jsonschema.validate(record, schema)
    assert validated(record) is record


@pytest.mark.parametrize(
    ("key", "value", "path"),
    [
        ("line", "7", "trace.d.most.line"),
        ("workings", [{}], "trace.d.most.workings[0].value"),
        ("workings", [], "results.most.working"),
    ],
)
def test_damage_is_named_by_its_path(key, value, path, tmp_path):
    record = json.loads(demo(tmp_path, BRANCHES, ["most"]).run(x="1 m").to_json())
    record["trace"]["d.most"][key] = value
    assert f"is damaged at {path}" in refusal(validated, record)


def test_run_and_explain_speak_dutch():
    floor = EXAMPLES / "joist-floor.yaml"
    summary = cli("run", floor, "--lang", "nl").out
    assert "Eindoordeel: VOLDOET NIET (stijfheid onder een voetstap, snelheidsrespons)" in summary
    assert "Niet getoetst: brand" in summary
    steps = cli("explain", floor, "stiffness", "--lang", "nl").out
    assert "(voldoet niet)" in steps and "[Overspanning; invoer]" in steps and " is onwaar" in steps
    assert (
        cli("run", floor, "--lang", "nl", "--format", "json").out == cli("run", floor, "--format", "json").out
    )

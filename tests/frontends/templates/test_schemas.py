"""The JSON Schemas accept what the loaders accept, and mark mistakes."""

from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from normwerk.core.cases.loading import known_inputs, load_program
from normwerk.frontends.templates.schemas import case_schema, pack_schema, project_schema
from support import CASES, EXAMPLES, ROOT


class EditorLoader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """Editors take every key and every date as text."""

    def construct_mapping(self, node, deep=False):
        return {key.value: self.construct_object(value, deep=True) for key, value in node.value}


EditorLoader.add_constructor("tag:yaml.org,2002:timestamp", EditorLoader.construct_scalar)


def faults(schema, text):
    return [error.message for error in Draft7Validator(schema).iter_errors(yaml.load(text, EditorLoader))]


rule_file_schema = cache(pack_schema)


@cache
def floor_schema():
    plan = load_program("timber-joist-floor", ["nl"], Path()).plan
    return case_schema(plan, known_inputs("timber-joist-floor", ()))


def test_the_schemas_are_valid_json_schema():
    for schema in (rule_file_schema(), case_schema(), project_schema(), floor_schema()):
        Draft7Validator.check_schema(schema)
        assert schema["additionalProperties"] is False


def test_every_shipped_file_validates():
    folders = (ROOT / "norms", ROOT / "rules", EXAMPLES, CASES)
    files = [file for folder in folders for file in folder.rglob("*.yaml") if file.parent.name != "profiles"]
    by_key = {"calculation": case_schema(), "parts": project_schema()}
    assert len(files) > 100
    for file in files:
        text = file.read_text(encoding="utf-8")
        schema = next((by_key[key] for key in by_key if f"\n{key}:" in f"\n{text}"), rule_file_schema())
        assert faults(schema, text) == [], file


@pytest.mark.parametrize(
    "text",
    [
        "rule: {}",
        "format: 2",
        "evidence: certain",
        "rules: {a: {formla: 1}}",
        "rules: {a: {formula: [1]}}",
        "rules: {a: {value: 1, national: perhaps}}",
        "rules: {a: {value: 1, title: {German: Wert}}}",
        "checks: {a: {title: Without a requirement}}",
        "tables: {a: {keys: {b: cubic}}}",
        "inputs: {a: {type: list, fields: {b: {units: m}}}}",
        "replace: {a.b: {valeu: 1}}",
    ],
)
def test_a_mistake_in_a_pack_is_marked(text):
    assert faults(rule_file_schema(), text)


@pytest.mark.parametrize(
    ("inputs", "is_right"),
    [
        ("span: 3,43 m", True),
        ("span:", True),
        ("strength_class: c18", True),
        ("service_class: 2", True),
        ("use: woning", True),
        ("rhythmic: Ja", True),
        ("bearing_length: none", True),
        ("limit_final: L/250", True),
        ("limit_final: 0.004", True),
        ("partitions: 0", True),
        ("modal_mass: 300 kg", True),  # of other norms
        ("spam: 3 m", False),
        ("span: 3.43", False),
        ("span: long", False),
        ("strength_class: C19", False),
        ("service_class: 4", False),
        ("rhythmic: perhaps", False),
        ("layers: [{thicknes: 25 mm}]", False),
    ],
)
def test_a_calculation_s_schema_knows_its_inputs(inputs, is_right):
    assert (faults(floor_schema(), f"calculation: timber-joist-floor\ninputs:\n  {inputs}") == []) == is_right


def test_the_example_fits_its_calculation_s_schema_and_no_other_does():
    assert faults(floor_schema(), (EXAMPLES / "joist-floor.yaml").read_text(encoding="utf-8")) == []
    assert faults(floor_schema(), (EXAMPLES / "beam.yaml").read_text(encoding="utf-8"))


def test_an_editor_can_offer_the_choices_and_the_explanation():
    service_class = floor_schema()["properties"]["inputs"]["properties"]["service_class"]
    assert {"enum": ["1", "2", "3"]} in service_class["anyOf"]
    assert "Default: 1" in service_class["description"]

"""JSON Schemas, from the shapes that the loaders read and from a calculation's own inputs."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from normwerk.core.cases.case import CASE_FILE
from normwerk.core.packs.schema import RULE_FILE
from normwerk.core.plan.model import Input, Plan
from normwerk.frontends.templates.explaining import explanation
from normwerk.language.messages import localized, say
from normwerk.language.reading.shapes import FLAG, SCALAR, Schema, words_schema
from normwerk.tools.projects.project import PROJECT_FILE

_DRAFT = "http://json-schema.org/draft-07/schema#"  # the newest that all YAML editors read
_NOT_GIVEN: Schema = {"type": "null"}
_SHARED_FROM = 300  # characters; a shorter part is clearer in place


def pack_schema() -> Schema:
    return _document(say("new.schema_pack"), RULE_FILE.schema())


def project_schema() -> Schema:
    return _document(say("new.schema_project"), PROJECT_FILE.schema())


def case_schema(plan: Plan | None = None, other_inputs: Iterable[str] = ()) -> Schema:
    """With a plan, for that calculation alone. `other_inputs` are those that only other norms use."""
    schema = CASE_FILE.schema()
    if plan is None:
        return _document(say("new.schema_case"), schema)
    keys = schema["properties"]
    others: dict[str, Schema] = {name: {} for name in sorted(other_inputs)}
    keys["calculation"] |= {"enum": [plan.calculation]}
    keys["inputs"] |= _closed(others | {name: _input(spec) for name, spec in plan.inputs.items()})
    # Other norms have other choices, so there only the names are known.
    names = others | {name: {"description": explanation(spec)} for name, spec in plan.inputs.items()}
    keys["inputs_for"] |= {"additionalProperties": _closed(names)}
    expect = keys["expect"]["properties"]
    expect["checks"] |= _titled(plan, plan.checks)
    expect["results"] |= _titled(plan, {name: output.key for name, output in plan.results.items()})
    return _document(
        say("new.schema_calculation", calculation=plan.calculation, norms=", ".join(plan.norms)), schema
    )


def _closed(properties: dict[str, Any]) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _titled(plan: Plan, keys: dict[str, str]) -> Schema:
    titles = {name: localized(plan.about(key).title) for name, key in keys.items()}
    return {"properties": {name: SCALAR.schema() | {"description": text} for name, text in titles.items()}}


def _input(spec: Input) -> Schema:
    forms = [_NOT_GIVEN, *_values(spec)]
    if words := [*spec.choices, *spec.words]:
        numbers = [float(word) for word in words if re.fullmatch(r"\d+(\.\d+)?", word)]
        forms += [{"enum": words}, words_schema([*words, *spec.aliases, *spec.translations])]
        forms += [{"enum": [int(n) if n.is_integer() else n for n in numbers]}] if numbers else []
    return {"description": explanation(spec), "anyOf": forms}


def _values(spec: Input) -> list[Schema]:
    if spec.type == "list":
        fields = dict.fromkeys(("name", "note"), SCALAR.schema()) | {
            name: _input(field) for name, field in spec.fields.items()
        }
        return [{"type": "array", "items": _closed(fields)}, _closed(fields)]
    if spec.type == "flag":
        return [FLAG.schema()]
    if spec.type == "choice":
        return [SCALAR.schema()] if spec.refers_to else []
    # Only zero may go without the unit of a quantity.
    return [
        {"type": "string", "pattern": "[0-9]"},
        {"const": 0} if spec.unit.dimension else {"type": "number"},
    ]


def _document(title: str, schema: Schema) -> Schema:
    """Long parts that occur more than once are stated once, under `definitions`."""
    counts = Counter(json.dumps(part) for part in _parts(schema))
    names: dict[str, str] = {}
    definitions: dict[str, Any] = {}

    def shared(value: Any, is_schema: bool = True) -> Any:
        if isinstance(value, list):
            return [shared(item) for item in value]
        if not isinstance(value, dict):
            return value
        text = json.dumps(value)
        if text in names and is_schema:
            return {"$ref": f"#/definitions/{names[text]}"}
        written = {key: shared(item, not is_schema or key != "properties") for key, item in value.items()}
        if not is_schema or counts[text] < 2 or len(text) < _SHARED_FROM:
            return written
        names[text] = f"part{len(names) + 1}"
        definitions[names[text]] = written
        return {"$ref": f"#/definitions/{names[text]}"}

    return {"$schema": _DRAFT, "title": title, **shared(schema), "definitions": definitions}


def _parts(value: Any) -> Iterator[Schema]:
    if isinstance(value, dict):
        yield value
    for item in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _parts(item)

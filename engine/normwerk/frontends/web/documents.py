"""A case file as the page holds it: its keys and texts as JSON, with nothing read into them."""

import json
import tomllib
from dataclasses import replace
from pathlib import Path
from typing import Any

from normwerk.core.cases.case import CASE_FILE, Case, parse_case
from normwerk.core.cases.loading import names_of
from normwerk.core.packs import library
from normwerk.core.record.build import Json
from normwerk.frontends.web.served import CaseFile, ServedFiles
from normwerk.language.reading.text import decode
from normwerk.language.reading.yaml_tree import parse_yaml

FORM = "<form>"  # the file in which a problem with the page's own case is placed


def document_of(text: str, name: str = FORM) -> Json:
    """The norms become a list, and sections that were left empty become empty mappings."""
    case = parse_case(text, name, Path())
    tree = parse_yaml(text, name)
    assert isinstance(tree, dict)
    document: Json = {str(key): value for key, value in tree.items()}
    document |= {"norms": case.norms, "inputs": case.inputs}
    document |= {"inputs_for": case.inputs_for} if "inputs_for" in document else {}
    return dict(json.loads(json.dumps(document)))  # plain texts, without their places


def in_usual_order(document: Json) -> Json:
    return {key: document[key] for key in CASE_FILE.fields if key in document}


def translated(document: Json, language: str) -> Json:
    """An example with its title and its members' names in the page's language."""
    file = library.EXAMPLES / f"{language}.toml"
    texts = tomllib.loads(file.read_text(encoding="utf-8")) if file.exists() else {}
    lists = {name: value for name, value in document["inputs"].items() if isinstance(value, list)}
    members = [
        (name, member) for name, value in lists.items() for member in value if isinstance(member, dict)
    ]
    names = {(name, member["name"]) for name, member in members if "name" in member}
    for own, member in members:
        referred_to = {name for other, name in names if other != own}
        for key, text in member.items():
            member[key] = texts.get(text, text) if key in ("name", "note") or text in referred_to else text
    return document | {key: texts.get(document[key], document[key]) for key in ("title",) if key in document}


def opened(file: CaseFile) -> Json:
    return {"name": file.name, "source": file.text, "case": document_of(file.text, file.name)}


def example(file: CaseFile, language: str) -> Json:
    found = opened(file)
    return found | {"case": translated(found["case"], language)}


def uploaded(content: bytes, name: str) -> Json:
    text = decode(content, name)
    return opened(CaseFile(name, text, parse_case(text, name, Path())))


def as_yaml(document: Any) -> str:
    """JSON is YAML, so the page's case gets every check that a file gets."""
    return json.dumps(document, ensure_ascii=False)


def case_of(served: ServedFiles, document: Json, norms: list[str] | None = None) -> Case:
    case = parse_case(as_yaml(document), FORM, Path())
    return served.bound(case if norms is None else replace(case, norms=names_of(norms)))

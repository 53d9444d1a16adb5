"""A case file as the page holds it: its keys and texts as JSON, with nothing read into them."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from normwerk.core.cases.case import Case, parse_case
from normwerk.core.cases.loading import names_of
from normwerk.core.record.build import Json
from normwerk.frontends.web.shelf import CaseFile, Shelf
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


def opened(file: CaseFile) -> Json:
    return {"name": file.name, "source": file.text, "case": document_of(file.text, file.name)}


def uploaded(content: bytes, name: str) -> Json:
    text = decode(content, name)
    return opened(CaseFile(name, text, parse_case(text, name, Path())))


def as_yaml(document: Any) -> str:
    """JSON is YAML, so the page's case gets every check that a file gets."""
    return json.dumps(document, ensure_ascii=False)


def case_of(shelf: Shelf, document: Json, norms: list[str] | None = None) -> Case:
    case = parse_case(as_yaml(document), FORM, Path())
    return shelf.bound(case if norms is None else replace(case, norms=names_of(norms)))

"""A case file as the page holds it: its keys and texts as JSON, with nothing read into them."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from normwerk.core.cases.case import HEADING, Case, parse_case
from normwerk.core.cases.loading import names_of
from normwerk.core.record.build import Json
from normwerk.frontends.web.served import CaseFile, ServedFiles, parse_file
from normwerk.language.reading.text import decode
from normwerk.language.reading.yaml_tree import parse_yaml
from normwerk.tools.projects.project import Project, parse_project

FORM = "<form>"  # the file in which a problem with the page's own case is placed


def document_of(text: str, name: str = FORM) -> Json:
    """The norms become a list, and sections that were left empty become empty mappings."""
    case = parse_file(text, name, Path())
    document: Json = json.loads(json.dumps(parse_yaml(text, name)))  # plain texts, without their places
    holders = [(document, case)]
    if isinstance(case, Project):
        holders += [(document["parts"][name], part.case) for name, part in case.parts.items()]
    for holder, read in holders:
        holder |= {"inputs": read.inputs} | (
            {"inputs_for": read.inputs_for} if "inputs_for" in holder else {}
        )
        holder |= {key: {} for key in ("values", "rests_on") if holder.get(key) == ""}
    return dict(json.loads(json.dumps(document | {"norms": case.norms})))


def in_usual_order(document: Json) -> Json:
    keys = (
        "format",
        *HEADING,
        "logo",
        "text",
        "calculation",
        "norms",
        "values",
        "inputs",
        "inputs_for",
        "parts",
    )
    return {key: document[key] for key in (*keys, *document) if key in document}


def opened(file: CaseFile) -> Json:
    return {"name": file.name, "source": file.text, "case": document_of(file.text, file.name)}


def uploaded(content: bytes, name: str) -> Json:
    text = decode(content, name)
    return opened(CaseFile(name, text, parse_file(text, name, Path())))


def as_yaml(document: Any) -> str:
    """JSON is YAML, so the page's case gets every check that a file gets."""
    return json.dumps(document, ensure_ascii=False)


def case_of(served: ServedFiles, document: Json, norms: list[str] | None = None) -> Case:
    case = parse_case(as_yaml(document), FORM, Path())
    return served.bound(case if norms is None else replace(case, norms=names_of(norms)))


def project_of(served: ServedFiles, document: Json, norms: list[str] | None = None) -> Project:
    project = parse_project(as_yaml(_without_blanks(document)), FORM, Path())
    return served.bound_project(project if norms is None else replace(project, norms=names_of(norms)))


def _without_blanks(document: Json) -> Json:
    """A field that was emptied keeps its key on the page, but it states nothing."""

    def filled(holder: Any, *keys: str) -> Any:
        stated = (key for key in keys if isinstance(holder, dict) and isinstance(holder.get(key), dict))
        kept = {key: {name: value for name, value in holder[key].items() if value != ""} for key in stated}
        return holder | kept if kept else holder

    parts = document.get("parts")
    parts = (
        {name: filled(part, "rests_on") for name, part in parts.items()} if isinstance(parts, dict) else parts
    )
    under = document.get("inputs_for")
    under = {"inputs_for": filled(under, *under)} if isinstance(under, dict) else {}
    return dict(filled(document, "inputs", "values") | under | {"parts": parts})

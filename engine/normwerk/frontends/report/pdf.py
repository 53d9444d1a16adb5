"""A document as PDF. It reaches typst as data for a fixed template, so no text can become code."""

import json
import re
from dataclasses import fields, is_dataclass
from importlib import resources
from typing import Any

from normwerk.frontends.report.document import Cover, Document
from normwerk.language.errors import error


def typst_arguments(document: Document) -> dict[str, Any]:
    """Only typst's bundled fonts are used, so the same case gives the same bytes on every machine."""
    return {
        "input": resources.files(__package__).joinpath("report.typ").read_bytes(),
        "sys_inputs": {"document": json.dumps(document, default=_as_data)},
        "ignore_system_fonts": True,
    }


def to_pdf(document: Document, record: str = "") -> bytes:
    """`record` is attached to it."""
    import typst

    arguments = typst_arguments(document)
    if record:
        arguments["input"] += resources.files(__package__).joinpath("attachment.typ").read_bytes()
        arguments["sys_inputs"]["record"] = record
    try:
        content = typst.compile(format="pdf", **arguments)
    except typst.TypstError as reason:
        has_logo = any(isinstance(block, Cover) and block.logo for block in document.blocks)
        if has_logo and re.search("image|SVG", str(reason)):
            raise error("projects.damaged_logo") from None
        raise
    assert isinstance(content, bytes)
    return content


def _as_data(part: object) -> dict[str, Any] | list[int]:
    if isinstance(part, bytes):
        return list(part)
    assert is_dataclass(part)
    return {"is": type(part).__name__} | {field.name: getattr(part, field.name) for field in fields(part)}

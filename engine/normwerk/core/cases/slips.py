"""Warnings on a case file in which YAML drops something that its writer may have meant.

They are about the file and not about its inputs, so the replay of a record does not give them again.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from normwerk.core.plan.model import Notice, Plan
from normwerk.core.record.provenance import CASE_FILE_SUBJECT
from normwerk.language.messages import as_prose, message
from normwerk.language.reading.yaml_tree import Text

_CUT = re.compile(r"\s#(?:[^\s#]| \d)|\s+#\d")  # a comment has a space after its mark, or two before it


def cut_headings(texts: Iterable[Text]) -> Iterator[Notice]:
    for text in texts:
        line, start = text.place.snippet, text.place.column - 1
        if line.startswith(text, start) and _CUT.match(rest := line[start + len(text) :]):
            yield _warning(message("cases.cut_by_hash", kept=str(text), whole=(text + rest).strip()))


def blank_inputs(plan: Plan, typed: Mapping[str, Any]) -> Iterator[Notice]:
    """Inputs that stand in the file without a value. An empty setting is meant, and has no place."""
    for name, value in typed.items():
        spec = plan.inputs.get(name)
        if spec and isinstance(value, Text) and not value and (spec.default or spec.optional):
            yield _warning(message("cases.blank", name=str(name)))


def _warning(text: str) -> Notice:
    return Notice("warning", CASE_FILE_SUBJECT, as_prose(text))

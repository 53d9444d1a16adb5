"""Many stored records at once: which of them would now come out otherwise?"""

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from normwerk.core.cases.loading import Norms
from normwerk.language.errors import NormwerkError, error
from normwerk.language.messages import message
from normwerk.tools.verify.audit import Audit, audit
from normwerk.tools.verify.replay import Programs
from normwerk.tools.verify.stored import read_record

_SUFFIXES = (".json", ".pdf", ".html", ".htm")
_OTHER_FILES = ("verify.not_a_record", "verify.is_comparison", "verify.nothing_attached")
# One file with damage that no check foresaw must not stop a recall.
_UNFORESEEN = (
    ArithmeticError,
    AttributeError,
    LookupError,
    MemoryError,
    RecursionError,
    TypeError,
    ValueError,
)
# The most pressing first.
GROUPS = ("verdict", "refused", "untrue", "figures", "unchecked", "damaged", "verified", "skipped")


class Recalled(NamedTuple):
    file: str
    group: str
    audit: Audit | None = None
    error: str = ""


def files_in(paths: Iterable[Path]) -> dict[Path, bool]:
    """Each file once, with whether it was named itself. Folders are searched to any depth."""
    files: dict[Path, bool] = {}
    for path in paths:
        if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on some names)
            files[path] = True
            continue
        # A folder that cannot be listed is reported, as the records in it would be missed.
        for folder, inner, names in os.walk(
            path, onerror=lambda fault: files.update({Path(fault.filename): True})
        ):
            inner[:] = sorted(name for name in inner if not name.startswith("."))
            for name in sorted(names):
                if name.lower().endswith(_SUFFIXES) and not name.startswith((".", "~")):
                    files.setdefault(Path(folder, name), False)
    if not files:
        raise error("verify.no_files")
    return files


def recall(
    files: dict[Path, bool], norms: Norms | None = None, only_as_made: bool = False
) -> Iterator[Recalled]:
    programs = Programs(norms)
    for path, is_named in files.items():
        try:
            found = audit(read_record(path), programs, only_as_made, is_alone=False)
        except NormwerkError as reason:
            is_other = not is_named and reason.problems[0].code in _OTHER_FILES
            yield Recalled(str(path), "skipped" if is_other else "damaged", error=reason.problems[0].message)
        except _UNFORESEEN as reason:
            yield Recalled(
                str(path), "damaged", error=message("verify.unforeseen", name=path, reason=repr(reason))
            )
        else:
            yield Recalled(str(path), group_of(found), _without_bulk(found))


def by_urgency(recalled: Iterable[Recalled]) -> list[Recalled]:
    """Among changed verdicts, a pass that is lost comes first."""

    def rank(item: Recalled) -> tuple[int, bool, bool]:
        found = item.audit if item.group == "verdict" else None
        was_pass = found is not None and found.stored.content.get("verdict") == "pass"
        return GROUPS.index(item.group), found is None or found.verdict != "fail", not was_pass

    return sorted(recalled, key=rank)


def group_of(found: Audit) -> str:
    kinds = {finding.kind for finding in found.findings}
    if found.verdict is not None and found.verdict != found.stored.content.get("verdict"):
        return "verdict"
    if found.is_true_as_made is False or "not shipped" in kinds:
        return "untrue"
    if found.standing and found.standing.findings:
        return "figures" if found.verdict else "refused"
    return "unchecked" if kinds else "verified"


def _without_bulk(found: Audit) -> Audit:
    """Thousands of traces would not fit in memory."""
    content = {
        key: part
        for key, part in found.stored.content.items()
        if key not in ("trace", "definitions", "parts")
    }
    return replace(found, run=None, project_run=None, stored=found.stored._replace(content=content))

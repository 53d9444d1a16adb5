"""A project's record: each part is audited on its own, and then what the parts hand each other."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from normwerk.core.evaluation.program import Program
from normwerk.core.record.build import Json
from normwerk.language.errors import NormwerkError
from normwerk.language.messages import message
from normwerk.language.units.quantity import parse_quantity
from normwerk.tools.projects.project import project_from
from normwerk.tools.projects.record import project_seal
from normwerk.tools.projects.run import ProjectRun, run_project
from normwerk.tools.verify.findings import Finding, seal_findings
from normwerk.tools.verify.standing import Standing
from normwerk.tools.verify.stored import StoredRecord, entries

if TYPE_CHECKING:
    from normwerk.tools.verify.audit import Audit

_DAMAGE = (NormwerkError, AttributeError, KeyError, TypeError, ValueError)


def audit_project(outcome: "Audit", audit_part: Callable[[StoredRecord], "Audit"]) -> "Audit":
    stored, record = outcome.stored, outcome.stored.content
    parts = entries(record, "parts")
    outcome.findings += seal_findings(record.get("seal"), project_seal(record | {"parts": parts}))
    audits = {
        name: audit_part(stored._replace(content=part, attachment=""))
        for name, part in parts.items()
        if part.get("verdict") not in ("refused", "blocked") or "seal" in part
    }
    outcome.remarks += [message("projects.not_run", part=name) for name in parts if name not in audits]
    _gather(outcome, audits)
    is_intact = not any(finding.kind == "edited" for finding in outcome.findings)
    outcome.is_true_as_made = None if is_intact else False
    made = [found.run.program for found in audits.values() if found.run]
    if is_intact and len(made) == len(audits):
        found = _take_down(outcome, made, "edited")
        outcome.findings += found
        outcome.is_true_as_made = not found
    elif any(found.is_true_as_made is False for found in audits.values()):
        outcome.is_true_as_made = False
    today = [found.program_of_today for found in audits.values() if found.program_of_today]
    if outcome.standing and len(today) == len(audits) and (today != made or not is_intact):
        found = [f for f in _take_down(outcome, today, "differs") if is_intact]
        outcome.standing.findings += found
        outcome.findings += found
    return outcome


def _gather(outcome: "Audit", audits: dict[str, "Audit"]) -> None:
    standing = Standing()
    for name, found in audits.items():
        outcome.findings += [replace(f, subject=f"{name}: {f.subject}") for f in found.findings]
        outcome.remarks += [remark for remark in found.remarks if remark not in outcome.remarks]
        outcome.unshipped += [rule for rule in found.unshipped if rule not in outcome.unshipped]
        if own := found.standing:
            outcome.standing = standing
            standing.findings += own.findings
            standing.changes += [replace(change, name=f"{name}.{change.name}") for change in own.changes]
            standing.corrections += [c for c in own.corrections if c not in standing.corrections]
    origins = {found.origin for found in audits.values()}
    outcome.origin = (
        None if None in origins or not origins else min(filter(None, origins)) if all(origins) else ""
    )


def _take_down(outcome: "Audit", programs: list[Program], kind: str) -> list[Finding]:
    record = outcome.stored.content
    try:
        project = project_from(record | record["typed"], outcome.stored.folder)
        whole = run_project(project, programs={program.plan.calculation: program for program in programs})
        found = [Finding(kind, path, text) for path, text in _differences(record, whole)]
    except _DAMAGE:
        return [Finding("not replayed", "typed", message("verify.case_damaged"))]
    outcome.verdict = whole.verdict
    if kind == "edited" and not found:
        outcome.project_run = whole
    return found


def _differences(record: Json, whole: ProjectRun) -> Iterator[tuple[str, str]]:
    """Where the recorded inputs are not those that the parts above hand on."""
    if record["verdict"] != whole.verdict:
        yield "verdict", message("projects.comes_to", now=whole.verdict, then=str(record["verdict"]))
    for name in dict.fromkeys((*record["parts"], *whole.parts)):
        then, now = record["parts"].get(name, {}), whole.parts.get(name)
        if not now or not now.run or "inputs" not in then:
            if not now or now.verdict != then.get("verdict"):
                values = {"now": now.verdict if now else "-", "then": str(then.get("verdict"))}
                yield name, message("projects.comes_to", **values)
            continue
        old, new = dict(_flat(then["inputs"])), dict(_flat(now.run.entry.typed))
        for path in (path for path in old | new if not _agree(old.get(path, "-"), new.get(path, "-"))):
            values = {"now": new.get(path, "-"), "then": old.get(path, "-")}
            yield f"{name}: inputs.{path}", message("projects.comes_to", **values)


def _flat(inputs: dict[str, Any]) -> Iterator[tuple[str, str]]:
    for name, typed in inputs.items():
        if isinstance(typed, list):
            for number, member in enumerate(typed, 1):
                yield from ((f"{name}.{number}.{field}", text) for field, text in member.items())
        else:
            yield name, typed


def _agree(first: str, second: str) -> bool:
    """The last digits of a carried value may differ between machines."""
    (first, _, rest), (second, _, other) = first.partition(" * "), second.partition(" * ")
    if rest != other or first == second:
        return rest == other
    try:
        a, b = parse_quantity(first), parse_quantity(second)
    except NormwerkError:
        return False
    return a.unit == b.unit and math.isclose(a.si, b.si, rel_tol=1e-9)

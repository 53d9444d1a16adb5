"""A run as its JSON record. Nothing in it is of the machine or the moment: a case gives the same bytes."""

import json
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from normwerk.core.derivation.branches import Walker, members_in
from normwerk.core.derivation.labels import labels, plain
from normwerk.core.derivation.notes import not_checked, notes_of, overridden_default
from normwerk.core.derivation.run import Decision, Run
from normwerk.core.derivation.workings import Ref, Step, ref_at
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import About, Node
from normwerk.core.record.provenance import case_file_notes, definitions_digest, provenance_of
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.messages import in_language
from normwerk.language.reading.sources import short_digest
from normwerk.version import __version__

Json = dict[str, Any]
FORMAT = 1
_MOST_VALUES = 400  # of one rule over its axes; beyond it only the worked-out members are kept
_MOST_WORKINGS = 60  # of one rule
_SEALED = ("engine", "title", "project", "project_number", "part", "calculation", "norms")
SEARCH = ("solution", "governing", "reason", "gaps", "other_end", "section")  # what `solve` adds
_CANONICAL = json.JSONEncoder(sort_keys=True)
_PICKS = {"max": "largest", "min": "smallest", "first": "first", "any": "decided", "all": "decided"}
_PICKS |= {"argmax": "largest", "argmin": "smallest"}


def to_json(content: object) -> str:
    return json.dumps(content, indent=1, allow_nan=False) + "\n"


def record_of(run: Run) -> Json:
    record = _Recorder(run).record()
    # Keys that other modules of this package make are added here, ahead of the seal.
    record |= provenance_of(run)
    return record | {"seal": seal_of(record)}


def ref_of(run: Run, key: str, number: int) -> Ref:
    """The member that a working of the run's record stands for."""
    recorder = _Recorder(run)
    recorder.number_workings()
    return list(recorder.numbers[key])[number]


def seal_of(record: Json) -> dict[str, str]:
    """A checksum of each part that a replay has to take on trust."""
    parts = {key: record[key] for key in _SEALED if key in record}
    # A program that only passes JSON on may write 3.0 as 3.
    parts |= {key: json.loads(json.dumps(record[key]), parse_int=float) for key in SEARCH if key in record}
    for section in ("inputs", "packs"):
        if isinstance(record.get(section), dict):
            parts |= {f"{section}.{name}": value for name, value in record[section].items()}
    if "definitions" in record:
        parts["definitions"] = definitions_digest(str(record["definitions"]))
        parts |= {"notes": notes} if (notes := case_file_notes(record)) else {}
    return {path: short_digest(_CANONICAL.encode([path, value])) for path, value in parts.items()}


def source_of(about: About) -> Json:
    return {
        "rule": about.name,
        "pack": about.pack,
        "clause": in_language(about.clause),
        "file": about.file,
        "line": about.place.line,
        "evidence": about.evidence,
        "formula": about.formula,
    }


def _described(about: About) -> Json:
    entry = source_of(about) | {"title": in_language(about.title), "hash": about.hash}
    further = {
        "replaces": [source_of(older) for older in about.replaces],
        "reason": in_language(about.reason),
        "departure": about.is_departure,
        "assumption": in_language(about.assumption),
        "errata": [{part: in_language(text) for part, text in erratum.items()} for erratum in about.errata],
    }
    return entry | {name: value for name, value in further.items() if value}


class _Recorder:
    def __init__(self, run: Run) -> None:
        self.run, self.plan, self.frame = run, run.plan, run.frame
        self.numbers: dict[str, dict[Ref, int]] = {}  # each rule's workings, in the order first met

    def number_workings(self) -> None:
        run, plan = self.run, self.plan
        self._gather([check.ref for check in run.checks.values()] + list(run.results.values()))
        for key in reversed(plan.nodes):
            if key in run.traced.masks and key not in self.numbers and "#" not in key:
                node = plan.nodes[key]
                self._gather(
                    [ref_at(node, at) for at in members_in(self.frame, run.traced.masks[key], node.axes, 1)]
                )

    def record(self) -> Json:
        run, plan = self.run, self.plan
        notes = notes_of(run)
        self.number_workings()
        return {
            "format": FORMAT,
            "engine": __version__,
            **run.entry.heading,
            "calculation": plan.calculation,
            "norms": list(plan.norms),
            "verdict": run.verdict,
            "not_checked": [in_language(text) for text in not_checked(run)],
            "checks": {name: self._check(name, check) for name, check in run.checks.items()},
            "results": {name: self._result(ref) for name, ref in run.results.items()},
            "notes": [{"kind": n.kind, "subject": n.subject, "text": in_language(n.text)} for n in notes],
            "inputs": run.entry.typed,
            "unused": [note.subject for note in notes if note.kind == "unused"],
            "packs": {
                p.id: {"hash": p.hash, "title": in_language(p.title), "shipped": p.shipped}
                for p in plan.packs.values()
            },
            "trace": dict(self._trace()),
        }

    def _gather(self, refs: list[Ref]) -> None:
        """Numbers the workings that these rest on, depth first."""
        for ref in refs:
            self.numbers.setdefault(ref.key, {}).setdefault(ref, len(self.numbers[ref.key]))
        waiting = refs[::-1]
        while waiting:
            fresh = []
            for ref in self.run.working(waiting.pop()).uses:
                known = self.numbers.setdefault(ref.key, {})
                if ref.key in self.plan.nodes and ref not in known and len(known) < _MOST_WORKINGS:
                    known[ref] = len(known)
                    fresh.append(ref)
            waiting += fresh[::-1]

    def _link(self, ref: Ref) -> list[str | int | None]:
        return [ref.key, self.numbers[ref.key].get(ref)]

    def _check(self, name: str, check: Decision) -> Json:
        node = self.plan.nodes[check.ref.key]
        at = self.run.governing(name)
        return {
            "status": check.status.text,
            "unity": check.unity,
            "clause": in_language(node.about.clause),
            "pack": node.about.pack,
            "title": in_language(node.about.title),
            "concern": node.concern,
            "governing": at,
            "reason": in_language(check.reason),
            "working": self._link(check.ref),
        }

    def _result(self, ref: Ref) -> Json:
        return {
            "value": self.run.value(ref),
            "unit": self.plan.nodes[ref.key].unit.standard,
            "working": self._link(ref),
        }

    def _trace(self) -> Iterator[tuple[str, Json]]:
        traced = self.run.traced
        for key, about in sorted(self.plan.callables.items()):
            if key in traced.calls or key in self.numbers:
                yield key, {"kind": about.kind, **_described(about)}
        for key, node in self.plan.nodes.items():
            if key in self.numbers or (node.axis and key in traced.masks):
                yield key, self._entry(node)

    def _entry(self, node: Node) -> Json:
        entry = {"kind": "input" if node.input else node.kind, **_described(node.about)}
        entry |= {"unit": node.unit.standard, "uses": list(self.run.traced.reads.get(node.key, ()))}
        if node.variants:
            entry["variants"] = [
                source_of(about) | {"title": in_language(about.title)} for about in node.variants
            ]
        if node.axes:
            entry["axes"] = list(node.axes)
            entry |= self._values(node)
        else:
            entry["value"] = self.run.value(Ref(node.key))
        if (default := overridden_default(self.run, node)) is not None:
            entry["overrides"] = default
        entry["workings"] = [self._working(node, ref) for ref in self.numbers.get(node.key, ())]
        return entry

    def _values(self, node: Node) -> Json:
        frame = self.frame
        if math.prod(len(frame.members[axis]) for axis in node.axes) > _MOST_VALUES:
            return {}
        if node.axis:
            return {
                "values": [self.run.value(Ref(node.key, (i,))) for i in range(len(frame.members[node.key]))]
            }
        counted = np.where(self.run.traced.masks.get(node.key, False), frame.values[node.key], np.nan)
        grid = frame.grid(counted, node.axes)
        cells = np.array([plain(node, value) for value in grid.ravel().tolist()], dtype=object)
        return {"values": cells.reshape(grid.shape).tolist()}

    def _working(self, node: Node, ref: Ref) -> Json:
        working, member = self.run.working(ref), self.run.member(ref)
        is_whole = len(member) == len(node.axes)
        entry: Json = {"value": self.run.value(ref) if is_whole else None}
        if member:
            entry["member"] = labels(self.plan, self.frame, member)
        if node.input and not node.axis:
            is_typed = self.frame.element(Walker(self.run.program, self.frame).is_typed(node.input), member)
            entry["origin"] = "given" if is_typed else "default"
        if node.kind == "check" and is_whole:
            entry["status"] = Status(int(self.frame.element(self.frame.statuses[node.key], member))).text
        if working.filled is not None:
            entry["filled"] = to_text(working.filled)
        if working.steps:
            entry["steps"] = [self._step(step) for step in working.steps]
        if working.uses:
            entry["uses"] = [self._link(used) for used in working.uses]
        return entry

    def _step(self, step: Step) -> str:
        written, filled, outcome = (to_text(part) if part else "" for part in step[1:4])
        if step.kind == "condition":
            return f"{written} is {outcome}" + ("" if filled in (written, outcome) else f": {filled}")
        if step.kind == "lookup":
            return f"{filled} = {outcome}"
        if isinstance(step.written, tree.Search):
            return (
                f"{'zero' if step.written.op == 'root' else 'largest'} at {step.written.variable} = {outcome}"
            )
        how = _PICKS[step.written.op] if isinstance(step.written, tree.Reduction) else "taken"
        return f"{how} at {', '.join(labels(self.plan, self.frame, step.member or {}).values())}"

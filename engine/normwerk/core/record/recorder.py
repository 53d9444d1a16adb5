"""The template of a run's record: its checks, results, notes and trace, with a blank for each number."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.labels import label, labels, plain
from normwerk.core.derivation.notes import NoteSources, not_checked, overridden_default
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Leaf, Ref, Step, Working, ref_at
from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import About, Node
from normwerk.core.record.model import Link, RecordedNote, RecordedSource
from normwerk.core.record.template import (
    Blank,
    BlankFiller,
    Blanks,
    Numbers,
    Template,
    blank_text,
    marks_in,
    unmarked,
)
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.messages import in_language, localized, message

Content = dict[str, Any]  # a part of a `RunRecord` in which blanks stand for values. A blank holds no run
_MOST_VALUES = 400  # of one rule over its axes; beyond it only the worked-out members are kept
_MOST_WORKINGS = 60  # of one rule
_DECIDED = {"argmax": "max", "maximum": "max", "argmin": "min", "all": "any"}


def source_of(about: About, language: str = "en") -> RecordedSource:
    return {
        "rule": about.name,
        "pack": about.pack,
        "clause": in_language(about.clause, language),
        "file": about.file,
        "line": about.place.line,
        "evidence": about.evidence,
        "formula": localized(about.formula, language),
    }


def _described(about: About, language: str) -> Content:
    further = {
        "replaces": [source_of(older, language) for older in about.replaces],
        "reason": in_language(about.reason, language),
        "departure": about.is_departure,
        "assumption": in_language(about.assumption, language),
        "errata": [
            {part: in_language(text, language) for part, text in erratum.items()} for erratum in about.errata
        ],
    }
    entry = {**source_of(about, language), "title": in_language(about.title, language), "hash": about.hash}
    return entry | {name: value for name, value in further.items() if value}


def template_of(run: Run, language: str = "en") -> Template:
    """Use it under `watching`."""
    recorder = _Recorder(run, language)
    content = recorder.content()
    return Template(content, recorder.blanks, {key: list(refs) for key, refs in recorder.numbers.items()})


class _Recorder:
    def __init__(self, run: Run, language: str) -> None:
        self.language = language
        self.words = "" if language == "en" else language  # an English record has words as a case types them
        self.run, self.plan, self.frame = run, run.plan, run.frame
        self.blanks = Blanks(run.reader)
        self.workings: dict[Ref, Working] = {}
        self.numbers: dict[str, dict[Ref, int]] = {}  # each rule's workings, in the order first met

    def content(self) -> Content:
        run, plan = self.run, self.plan
        self._gather([check.ref for check in run.checks.values()] + list(run.results.values()))
        for key, node in reversed(plan.nodes.items()):
            if key in run.traced.masks and key not in self.numbers and "#" not in key:
                self._gather(
                    [ref_at(node, at) for at in members_in(self.frame, run.traced.masks[key], node.axes, 1)]
                )
        return {
            "calculation": plan.calculation,
            "norms": list(plan.norms),
            "verdict": run.verdict,
            "not_checked": lambda numbers: [in_language(text) for text in not_checked(numbers.run)],
            "checks": {name: self._check(name) for name in run.checks},
            "results": {name: self._result(ref) for name, ref in run.results.items()},
            "notes": partial(_notes, NoteSources(run)),
            "inputs": lambda numbers: numbers.run.entry.typed,
            "unused": [],  # follows from the notes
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
            fresh, ref = [], waiting.pop()
            if ref not in self.workings:
                self.workings[ref] = self.run.work_out(ref, BlankFiller(self.blanks))
            for used in self.workings[ref].uses:
                known = self.numbers.setdefault(used.key, {})
                if used.key in self.plan.nodes and used not in known and len(known) < _MOST_WORKINGS:
                    known[used] = len(known)
                    fresh.append(used)
            waiting += fresh[::-1]

    def _link(self, ref: Ref) -> Link:
        return [ref.key, self.numbers[ref.key].get(ref)]

    def _value(self, ref: Ref) -> Blank | str:
        node = self.plan.nodes[ref.key]
        if (node.axis or (node.input and node.input.words)) and isinstance(word := self.run.value(ref), str):
            return word  # cases that differ in this share no template
        return self.blanks.value(Leaf(ref, node.type, node.unit))

    def _check(self, name: str) -> Content:
        check, language = self.run.checks[name], self.language
        node = self.plan.nodes[check.ref.key]
        return {
            "status": check.status.text,
            "unity": lambda numbers: numbers.run.checks[name].unity,
            "clause": in_language(node.about.clause),
            "pack": node.about.pack,
            "title": in_language(node.about.title),
            "concern": node.concern,
            "governing": lambda numbers: numbers.run.governing(name),
            "reason": lambda numbers: in_language(numbers.run.checks[name].reason, language),
            "working": self._link(check.ref),
        }

    def _result(self, ref: Ref) -> Content:
        return {
            "value": self._value(ref),
            "unit": self.plan.nodes[ref.key].unit.standard,
            "working": self._link(ref),
        }

    def _trace(self) -> Iterator[tuple[str, Content]]:
        traced = self.run.traced
        for key, about in sorted(self.plan.callables.items()):
            if key in traced.calls or key in self.numbers:
                yield key, {"kind": about.kind, **_described(about, self.language)}
        for key, node in self.plan.nodes.items():
            if key in self.numbers or (node.axis and key in traced.masks):
                yield key, self._entry(node)

    def _entry(self, node: Node) -> Content:
        run, key = self.run, node.key
        entry = {"kind": "input" if node.input else node.kind, **_described(node.about, self.language)}
        entry |= {"unit": node.unit.standard, "uses": list(run.traced.reads.get(key, ()))}
        if node.variants:
            entry["variants"] = [
                {**source_of(about), "title": in_language(about.title, self.language)}
                for about in node.variants
            ]
        if not node.axes:
            entry["value"] = self._value(Ref(key))
        else:
            entry["axes"] = list(node.axes)
            sizes = [len(self.frame.members[axis]) for axis in node.axes]
            if math.prod(sizes) <= _MOST_VALUES and node.axis:
                entry["values"] = [
                    label(self.plan, self.frame, key, at, self.words) for at in range(sizes[0])
                ]
            elif math.prod(sizes) <= _MOST_VALUES:
                entry["values"] = partial(_values, node, run.traced.masks.get(key, np.False_))
        can_override = node.input and node.expr and not node.axes and run.reader.is_typed(node.input)
        if can_override and run.reader.ask(
            lambda reader: np.bool_(overridden_default(reader, node) is not None)
        ):
            entry["overrides"] = lambda numbers: overridden_default(numbers.run.reader, node)
        entry["workings"] = [self._working(node, ref) for ref in self.numbers.get(key, ())]
        return entry

    def _working(self, node: Node, ref: Ref) -> Content:
        working, member = self.workings[ref], self.run.member(ref)
        is_whole = len(member) == len(node.axes)
        entry: Content = {"value": self._value(ref) if is_whole else None}
        if member:
            entry["member"] = labels(self.plan, self.frame, member, self.words)
        if node.input and not node.axis:
            entry["origin"] = (
                "given" if self.frame.element(self.run.reader.is_typed(node.input), member) else "default"
            )
        if node.kind == "check" and is_whole:
            entry["status"] = Status(int(self.frame.element(self.frame.statuses[node.key], member))).text
        if working.filled is not None:
            entry["filled"] = blank_text(to_text(working.filled))
        if working.steps:
            entry["steps"] = self._steps(working.steps)
        if working.uses:
            entry["uses"] = [self._link(used) for used in working.uses]
        return entry

    def _steps(self, steps: list[Step]) -> Blank | list[Blank]:
        texts, written = [self._step(step) for step in steps], [step.written for step in steps]
        groups = [written.index(formula) for formula in written]
        if len(set(groups)) == len(groups):
            return [blank_text(text) for text in texts]
        # One formula that is decided twice at the same values is one step.
        known = [
            ((group, unmarked(text), str(step.member)), marks_in(text), blank_text(text))
            for group, text, step in zip(groups, texts, steps, strict=True)
        ]
        return lambda numbers: list(
            {
                (kind, *(numbers.values[at] for at in marks)): text(numbers) for kind, marks, text in known
            }.values()
        )

    def _step(self, step: Step) -> str:
        written, filled, outcome = (to_text(part) if part else "" for part in step[1:4])
        if step.kind == "condition":
            said = self._say(f"explain.is_{outcome}", condition=written)
            return said if filled in (written, outcome) else f"{said}: {filled}"
        if step.kind == "lookup":
            return f"{filled} = {outcome}"
        op = step.written.op if isinstance(step.written, tree.Search | tree.Reduction) else "pick"
        if isinstance(step.written, tree.Search):
            place = f"{step.written.variable} = {outcome}"
        else:
            place = ", ".join(labels(self.plan, self.frame, step.member or {}, self.words).values())
        return self._say(f"record.{_DECIDED.get(op, op)}_at", place=place)

    def _say(self, code: str, **parameters: str) -> str:
        return localized(message(code, **parameters), self.language)


def _notes(sources: NoteSources, numbers: Numbers) -> list[RecordedNote]:
    return [
        {"kind": kind, "subject": subject, "text": text} for kind, subject, text in sources.notes(numbers.run)
    ]


def _values(node: Node, counts: Array, numbers: Numbers) -> Any:
    frame = numbers.run.frame
    grid = frame.grid(np.where(counts, frame.values[node.key], np.nan), node.axes)
    cells = [plain(node, value) for value in grid.ravel().tolist()]
    return cells if grid.ndim == 1 else np.array(cells, dtype=object).reshape(grid.shape).tolist()

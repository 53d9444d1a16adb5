"""One evaluated case: its checks and results at once, and all else when it is asked for."""

import math
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from normwerk.core.derivation.branches import members_in, only
from normwerk.core.derivation.faults import FaultFinder
from normwerk.core.derivation.labels import Plain, governing_text, plain_at, result_name
from normwerk.core.derivation.reader import Reader
from normwerk.core.derivation.usage import Usage, UsageWalker
from normwerk.core.derivation.workings import Filler, Ref, Working, ref_at
from normwerk.core.evaluation.arithmetic import Array, has_nan, is_anywhere, watching
from normwerk.core.evaluation.checks import SKIPPING, VERDICTS, Status
from normwerk.core.evaluation.frame import Feed, Member
from normwerk.core.evaluation.outcomes import governing, selections
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Node, Notice, Output
from normwerk.language.errors import NormwerkError, Place, Problem, problem
from normwerk.language.messages import Prose, as_prose, message

Typed = dict[str, str | list[dict[str, str]]]
_ERROR = np.int8(Status.ERROR)  # NumPy compares with an enum far more slowly


@dataclass
class Entry:
    """What a case typed, and what was read from it."""

    typed: Typed = field(default_factory=dict)
    feed: Feed = field(default_factory=Feed)
    places: dict[str, Place] = field(default_factory=dict)  # by path, as `span` or `loads.2.q`
    notices: list[Notice] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    heading: dict[str, str] = field(default_factory=dict)  # the title, the project and so on


class Decision(NamedTuple):
    """A check's outcome, and the member that it is shown at."""

    ref: Ref
    status: Status
    unity: float | None
    reason: Prose


class Run:
    def __init__(self, program: Program, entry: Entry) -> None:
        self.program, self.plan, self.entry = program, program.plan, entry
        self.frame = program.run(entry.feed)
        self.reader = Reader(program, self.frame)
        self.results: dict[str, Ref] = {}
        self.roots: list[tuple[str, Array]] = [(key, np.True_) for key in self.plan.limits]
        self._taken: dict[object, tuple[Array, list[tuple[Member, Array]]]] = {}
        self._workings: dict[Ref, Working] = {}
        with watching():
            self._refuse_faults()
            self.checks = {name: self._decide(self.plan.nodes[key]) for name, key in self.plan.checks.items()}
        self.verdict = VERDICTS[max((check.status for check in self.checks.values()), default=Status.PASS)]

    def _refuse_faults(self) -> None:
        frame = self.frame
        for name, output in self.plan.results.items():
            self._select(name, output)
        unknown = ((key, mask) for key, mask in self.roots if has_nan(frame.values[key]))
        faults = [(key, mask & np.isnan(frame.values[key])) for key, mask in unknown]
        faults += [(key, frame.statuses[key] == _ERROR) for key in self.plan.checks.values()]
        self.roots += [(key, np.True_) for key in self.plan.checks.values()]
        problems = self.entry.problems
        if faults := [(key, mask) for key, mask in faults if is_anywhere(mask)]:
            finder = FaultFinder(self.program, frame, self.entry.places)
            found = finder.find(faults) or [problem("faults.unknown_cause", name=faults[0][0])]
            # What follows from an input that could not be read would only mislead.
            unread = {each.input.partition(".")[0] for each in problems}
            missing = [
                p for p in found if p.input in finder.missing and p.input.partition(".")[0] not in unread
            ]
            problems = [*problems, *missing] if problems else found
        if problems:
            raise NormwerkError(*problems)

    def _select(self, name: str, output: Output) -> None:
        frame, node = self.frame, self.plan.nodes[output.key]
        if output.when:
            self.roots.append((output.when, np.True_))
        elif not (node.axes or output.at):  # most results, for which there is nothing to select
            self.roots.append((node.key, np.True_))
            self.results[name] = Ref(node.key)
            return
        for axes, mask, is_required in selections(self.plan, frame, output):
            mask = mask if is_required else mask & ~np.isnan(frame.values[node.key])
            for taken, where in self._members_of(mask, axes):
                self.roots.append((node.key, where))
                further = tuple(axis for axis in node.axes if axis not in axes)
                for member in members_in(frame, np.True_, further):
                    self.results[result_name(self.plan, frame, name, member)] = ref_at(node, taken | member)

    def _members_of(self, mask: Array, axes: tuple[str, ...]) -> list[tuple[Member, Array]]:
        """Many results are taken at the same check."""
        if (id(mask), axes) not in self._taken:
            members = members_in(self.frame, mask, axes)
            self._taken[id(mask), axes] = mask, [(member, only(self.frame, member)) for member in members]
        return self._taken[id(mask), axes][1]

    def governing(self, check: str, language: str = "") -> str:
        """What governs a check, in words. Without a language, words stay as the packs write them."""
        decision = self.checks[check]
        if decision.unity is None:
            return ""
        return governing_text(self.plan, self.frame, check, self.member(decision.ref), language)

    def _decide(self, node: Node) -> Decision:
        frame, statuses = self.frame, self.frame.statuses[node.key]
        if not all(frame.members[axis] for axis in node.axes):
            reason = as_prose(message("notes.nothing_to_check"))
            return Decision(Ref(node.key), Status.NOT_APPLICABLE, None, reason)
        status = Status(int(statuses.max() if statuses.ndim else statuses))

        def worst() -> Member:
            return members_in(frame, statuses == np.int8(status), node.axes, 1)[0]

        highest = members_in(frame, governing(frame, node), node.axes, 1)
        member = highest[0] if highest else worst()
        unity = frame.element(frame.values[node.key], member) + 0.0  # never -0.0
        reason = self._reason(node, worst()) if status in SKIPPING.values() else {}
        if status == Status.INCONCLUSIVE and not reason:
            reason = as_prose(message("linking.negative_unity"))
        return Decision(ref_at(node, member), status, None if math.isnan(unity) else unity, reason)

    def _reason(self, check: Node, member: Member) -> Prose:
        """The text of the first condition that keeps this member from passing."""
        conditions = (condition for condition in check.conditions if condition.role != "valid")
        holding = (c.text for c in conditions if self.frame.element(self.reader.value(c.expr), member) == 1)
        return next(holding, {})

    @cached_property
    def usage(self) -> Usage:
        """What the checks and results rest on."""
        return UsageWalker(self.reader).trace(self.roots)

    @cached_property
    def traced(self) -> Usage:
        """The same, with the calculation's extras where they can be computed."""
        extras = [(key, self.reader.ask(partial(_is_known, key))) for key in self.plan.extras]
        return UsageWalker(self.reader).trace(extras, self.usage) if extras else self.usage

    def member(self, ref: Ref) -> Member:
        return dict(zip(self.plan.nodes[ref.key].axes, ref.positions, strict=False))

    def value(self, ref: Ref) -> Plain:
        return plain_at(self.plan, self.frame, self.plan.nodes[ref.key], self.member(ref))

    def working(self, ref: Ref) -> Working:
        if ref not in self._workings:
            with watching():
                self._workings[ref] = self.work_out(ref, Filler(self.reader))
        return self._workings[ref]

    def work_out(self, ref: Ref, filler: Filler) -> Working:
        node = self.plan.nodes[ref.key]
        is_whole = len(ref.positions) == len(node.axes)  # an empty list has no member to work out
        return filler.work_out(node, self.member(ref)) if is_whole else Working()


def _is_known(key: str, reader: Reader) -> Array:
    return ~np.isnan(reader.frame.values[key])

"""One case under several stacks."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from normwerk.core.cases.cache import no_collection
from normwerk.core.cases.case import Case
from normwerk.core.cases.loading import Norms, own_packs
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.frame import Feed
from normwerk.core.record.build import Json
from normwerk.language.errors import NormwerkError, Problem, error
from normwerk.language.messages import joined, message
from normwerk.tools.compare.capacities import capacities
from normwerk.tools.compare.causes import CauseNamer, bearing_on, by_clauses, by_quantities
from normwerk.tools.compare.concerns import by_concern, divisible_checks, share_few_rules
from normwerk.tools.compare.differences import ValueDifference, are_equal, differing, stack_name
from normwerk.tools.compare.mixing import Mixer
from normwerk.tools.compare.quantities import QuantityReader
from normwerk.tools.compare.sides import Side
from normwerk.tools.compare.targets import readouts_of


class StackComparison:
    """Differences and their causes are those from the first stack to the second."""

    def __init__(self, cases: Sequence[Case], original: Case | None = None) -> None:
        """`original` is the case under its own norms."""
        self.cases, self.original = related(cases), original
        self.runs = _runs(self.cases)
        self.stacks = [stack_name(run) for run in self.runs]
        self.sides = Side(self.runs[0]), Side(self.runs[1])
        self.concerns = by_concern(self.runs)
        self.shares_few_rules = share_few_rules(self.runs)

    @cached_property
    @no_collection()
    def differences(self) -> dict[str, ValueDifference]:
        found = dict(differing((self.runs[0], self.runs[1])))
        for label, difference in found.items():
            if difference.ends and self.goes_by_quantities(difference.kind, difference.name):
                found[label] = self._over_quantities(difference, [difference.name] * 2)
        left = {label: d for label, d in found.items() if (d.ends or d.is_word) and not d.causes}
        if left:
            mixer = Mixer(self.sides, {k: readouts_of(self.sides, d.kind, d.name) for k, d in left.items()})
            found |= {label: self._over_clauses(mixer, label, d) for label, d in left.items()}
        return found

    @cached_property
    def concern_differences(self) -> dict[str, ValueDifference]:
        """Where each stack guards a concern by another check, the difference between the two that govern."""
        found, runs = {}, self.runs[:2]
        for concern, names in divisible_checks(runs).items():
            unities = [
                {name: unity for name in own if (unity := run.checks[name].unity) is not None}
                for run, own in zip(runs, names, strict=True)
            ]
            checks = tuple(max(own, key=own.__getitem__) for own in unities if own)
            if len(checks) == 2 and not all(check in own for check in checks for own in unities):
                start, end = unities[0][checks[0]], unities[1][checks[1]]
                difference = ValueDifference(
                    concern, "concern", end - start, ends=(start, end), checks=checks
                )
                if (
                    not are_equal(start, end)
                    and (divided := self._over_quantities(difference, checks)).causes
                ):
                    found[concern] = divided
        return found

    @cached_property
    def capacities(self) -> dict[str, list[Json]]:
        return capacities(self.cases, self.runs) if self.shares_few_rules else {}

    def goes_by_quantities(self, kind: str, name: str) -> bool:
        return self.shares_few_rules and all((kind, name) in s.plan.comparing.factors for s in self.sides)

    def quantity_readers(self, feeds: Sequence[Feed]) -> list[QuantityReader]:
        try:
            return [QuantityReader(case, feed) for case, feed in zip(self.cases, feeds, strict=False)]
        except NormwerkError:  # a user's pack may have withdrawn what a quantity reads
            return []

    @cached_property
    def _readers(self) -> list[QuantityReader]:
        return self.quantity_readers([side.run.entry.feed for side in self.sides])

    def _over_quantities(self, difference: ValueDifference, names: Sequence[str]) -> ValueDifference:
        kind = "result" if difference.kind == "result" else "check"
        causes = by_quantities(self._readers, kind, names, difference.unit) if self._readers else ()
        return replace(difference, method="quantities", causes=causes) if causes else difference

    def _over_clauses(self, mixer: Mixer, label: str, difference: ValueDifference) -> ValueDifference:
        namer = CauseNamer(self.sides, difference.kind, difference.name)
        if difference.ends is None:
            return replace(difference, bearing=bearing_on(mixer, label, namer))
        if not (causes := by_clauses(mixer, label, namer, difference.ends, difference.unit)):
            return replace(difference, reason=message("compare.cannot_mix"))
        return replace(difference, method="exact" if causes[0].error is None else "sampled", causes=causes)


def related(cases: Sequence[Case]) -> list[Case]:
    """Each case may hold inputs that only the others' packs know."""
    packs = tuple(dict.fromkeys(p for c in cases for p in (*c.related, *own_packs(c.norms, c.folder))))
    return [replace(case, related=packs) for case in cases]


def _runs(cases: Sequence[Case]) -> list[Run]:
    """A problem that every stack has is the case's own. Any other is said with its stack."""
    runs, refusals = [], list[tuple[Case, tuple[Problem, ...]]]()
    for case in cases:
        try:
            runs.append(case.run())
        except NormwerkError as refusal:
            refusals.append((case, refusal.problems))
    problems = [
        problem if not runs and all(problem in others for _, others in refusals) else under(case, problem)
        for case, own in refusals
        for problem in own
    ]
    if problems:
        raise NormwerkError(*problems)
    return runs


def under(case: Case, problem: Problem) -> Problem:
    hint = joined([problem.hint, message("compare.inputs_for")]) if problem.input else problem.hint
    text = message("compare.under", stack=",".join(case.norms), problem=problem.message)
    return replace(problem, message=text, hint=hint)


def cases_under(case: Case, stacks: Sequence[Norms], folder: Path | None = None) -> list[Case]:
    """Paths in the stacks are relative to `folder`, or else to the current folder."""
    if len(stacks) < 2:
        raise error("compare.nothing")
    return related([case.under(stack or (), folder) for stack in stacks])


def compare_case(case: Case, stacks: Sequence[Norms], folder: Path | None = None) -> StackComparison:
    return StackComparison(cases_under(case, stacks, folder), case)

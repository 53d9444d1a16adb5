"""One case under several stacks, and the JSON of that."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from normwerk.core.cases.case import Case
from normwerk.core.cases.loading import Norms, names_of, own_packs
from normwerk.core.derivation.run import Run
from normwerk.core.record.build import FORMAT, Json, record_of, source_of
from normwerk.language.errors import NormwerkError, Problem, error
from normwerk.language.messages import in_language
from normwerk.tools.compare.capacities import capacities
from normwerk.tools.compare.causes import Cause, Difference, find_differences, stack_name
from normwerk.tools.compare.concerns import by_concern, share_few_rules
from normwerk.tools.compare.sampling import ORDERS, SEED
from normwerk.tools.compare.shapley import MOST_EXACT
from normwerk.tools.compare.sides import Side

METHODS = {
    "exact": "Shapley values over the changed clauses, exact",
    "sampled": (
        f"Shapley values over more than {MOST_EXACT} changed clauses, estimated from {ORDERS} orders "
        f"(seed {SEED}); they still add up exactly"
    ),
}


class Comparison:
    """Differences and their causes are those from the first stack to the second."""

    def __init__(self, cases: Sequence[Case]) -> None:
        packs = tuple(dict.fromkeys(p for c in cases for p in (*c.related, *own_packs(c.norms, c.folder))))
        self.cases = [replace(case, related=packs) for case in cases]  # each may hold the others' inputs
        self.runs = _runs(self.cases)
        self.stacks = [stack_name(run) for run in self.runs]
        self.sides = Side(self.runs[0]), Side(self.runs[1])
        self.concerns = by_concern(self.runs)
        self.shares_few_rules = share_few_rules(self.runs)

    @cached_property
    def differences(self) -> dict[str, Difference]:
        return find_differences(self.sides)

    @cached_property
    def capacities(self) -> dict[str, list[Json]]:
        return capacities(self.cases, self.runs) if self.shares_few_rules else {}

    @cached_property
    def causes(self) -> dict[str, list[Json]]:
        return {name: [*map(self._cause, d.causes)] for name, d in self.differences.items() if d.causes}

    @cached_property
    def record(self) -> Json:
        used = {difference.method for difference in self.differences.values()}
        return {
            "format": FORMAT,
            "calculation": self.runs[0].plan.calculation,
            "stacks": self.stacks,
            "differences": {name: _difference(d) for name, d in self.differences.items()},
            "causes": self.causes,
            "methods": {method: text for method, text in METHODS.items() if method in used},
            "shares_few_rules": self.shares_few_rules,
            "concerns": self.concerns,
            "capacities": self.capacities,
            "runs": [record_of(run) for run in self.runs],
        }

    def change(self, rule: str) -> Json:
        """A definition as each of the two stacks has it: None under one that does not read it."""
        abouts = [side.definitions.get(rule) for side in self.sides]
        about, typed = abouts[1] or abouts[0], [side.typed(rule) for side in self.sides]
        assert about is not None
        entry = {
            "rule": rule,
            "kind": about.kind,
            "title": in_language(about.title),
            "clause": in_language(about.clause),
            "packs": [about and about.pack for about in abouts],
            "sources": [about and source_of(about) for about in abouts],
        }
        return entry | ({"typed": typed} if all(abouts) and typed[0] != typed[1] else {})

    def _cause(self, cause: Cause) -> Json:
        first, *others = map(self.change, cause.rules)
        entry = (
            {"rule": first["rule"], "contribution": cause.contribution} | first | {"together_with": others}
        )
        return entry | ({} if cause.error is None else {"standard_error": cause.error})


def _difference(difference: Difference) -> Json:
    entry = {
        "kind": difference.kind,
        "difference": difference.amount,
        "unit": difference.unit.standard,
        "method": difference.method,
    }
    further: Json = {"reason": difference.reason, "rules": list(difference.rules)}
    return entry | {name: value for name, value in further.items() if value}


def _runs(cases: Sequence[Case]) -> list[Run]:
    """A problem that every stack has is the case's own. Any other is said with its stack."""
    runs, refusals = [], list[tuple[Case, tuple[Problem, ...]]]()
    for case in cases:
        try:
            runs.append(case.run())
        except NormwerkError as refusal:
            refusals.append((case, refusal.problems))
    problems = [
        problem if not runs and all(problem in others for _, others in refusals) else _under(case, problem)
        for case, own in refusals
        for problem in own
    ]
    if problems:
        raise NormwerkError(*problems)
    return runs


def _under(case: Case, problem: Problem) -> Problem:
    stack, hint = ",".join(case.norms), problem.hint
    if problem.input:
        hint = f"{hint} A value for these norms alone goes in the case under 'inputs_for'.".lstrip()
    return replace(problem, message=f"under {stack}: {problem.message}", hint=hint)


def compare_case(case: Case, stacks: Sequence[Norms], folder: Path | None = None) -> Comparison:
    """Paths in the stacks are relative to `folder`, or else to the current folder."""
    if len(stacks) < 2:
        raise error("there is nothing to compare with", hint="Name two or more stacks of norms.")
    return Comparison([case.under(names_of(stack), folder) for stack in stacks])

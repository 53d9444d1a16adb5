"""How stacks compare where their clauses do not: by what they check."""

from collections.abc import Sequence
from itertools import combinations

from normwerk.core.derivation.run import Run

NO_CONCERN = "other"
_FEW = 0.25  # of the rules of the smaller stack


def share_few_rules(runs: Sequence[Run]) -> bool:
    """Whether that holds for any two of them. Inputs, and the rules under every stack, do not count."""
    names = [
        {
            node.about.name
            for node in run.plan.nodes.values()
            if node.kind in ("rule", "check") and not run.plan.packs[node.about.pack].is_general
        }
        for run in runs
    ]
    return any(len(a & b) < _FEW * min(len(a), len(b)) for a, b in combinations(names, 2))


def by_concern(runs: Sequence[Run]) -> dict[str, list[list[str]]]:
    """For each concern, the names of each stack's checks. A stack with none never checks it."""
    found: dict[str, list[list[str]]] = {}
    for position, run in enumerate(runs):
        for name, key in run.plan.checks.items():
            concern = run.plan.nodes[key].concern or NO_CONCERN
            found.setdefault(concern, [[] for _ in runs])[position].append(name)
    return found


def divisible_checks(runs: Sequence[Run]) -> dict[str, list[list[str]]]:
    """The same, for the checks that are given in shared quantities, where each stack has some."""
    found = {
        concern: [
            [name for name in own if ("check", name) in run.plan.comparing.factors]
            for run, own in zip(runs, names, strict=True)
        ]
        for concern, names in by_concern(runs).items()
    }
    return {concern: names for concern, names in found.items() if all(names)}

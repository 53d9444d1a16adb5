"""A case under two stacks side by side, with the causes of each difference."""

from normwerk.core.cases.case import Case
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.web.outcome import answer_for, shown_run
from normwerk.frontends.web.shelf import Shelf
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.differences import ValueDifference


def side_by_side(shelf: Shelf, case: Case, other: Case, language: str) -> Json:
    """With the other stack's form, as those norms may need inputs of their own."""
    answer = answer_for(shelf, other, language)
    if "run" not in answer:
        return answer
    comparison = StackComparison([case, other])
    plans = [run.plan for run in comparison.runs]
    speeches = [Localizer(plan, language) for plan in plans]
    answer |= {"runs": [shown_run(comparison.runs[0], language), answer.pop("run")]}
    if not comparison.shares_few_rules:
        differences = comparison.differences.values()
        return answer | {"differences": [_difference(comparison, speeches, d) for d in differences]}
    answer["concerns"] = [
        {"title": speeches[0].word(concern), "checks": names}
        for concern, names in comparison.concerns.items()
    ]
    answer["capacities"] = [
        {
            "title": speeches[0].title(plans[0].inputs[name].about),
            "name": name,
        }
        for name in plans[0].sizing.capacities
        if name in plans[1].sizing.capacities
    ]
    return answer


def _difference(comparison: StackComparison, speeches: list[Localizer], difference: ValueDifference) -> Json:
    def change(rule: str) -> Json:
        pairs = zip(speeches, (side.definitions.get(rule) for side in comparison.sides), strict=True)
        known = [(localizer, about) for localizer, about in pairs if about]
        localizer, about = known[-1]
        # With its edition, as two editions of one standard are otherwise cited alike.
        cited = (filter(None, (about.pack, localizer.clause(about.clause))) for localizer, about in known)
        citations = dict.fromkeys(map(", ".join, cited))
        return {
            "title": localizer.title(about),
            "clause": " → ".join(citations),
            "pack": about.pack,
            "rule": rule,
        }

    def amount(cause: Cause) -> str:
        figure = "+" * (cause.contribution > 0) + speeches[0].number(cause.contribution, 3)
        return f"{figure} ± {speeches[0].number(cause.error, 1)}" if cause.error else figure

    causes = [
        {"amount": amount(cause), "changes": [*map(change, cause.rules)]} for cause in difference.causes
    ]
    causes += [
        {"amount": "", "changes": [change(rule)]} for cause in difference.bearing for rule in cause.rules
    ]
    return {
        "kind": difference.kind,
        "name": difference.name,
        "unit": speeches[0].unit(difference.unit.text),
        "causes": causes,
        "is_sampled": difference.method == "sampled",
        "is_unexplained": difference.amount is not None and not difference.causes,
    }

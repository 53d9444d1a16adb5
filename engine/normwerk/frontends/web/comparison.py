"""A case under two stacks side by side, with the causes of each difference."""

from normwerk.core.cases.case import Case
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.values import value_text
from normwerk.frontends.web.outcome import answer_for, shown_run
from normwerk.frontends.web.served import ServedFiles
from normwerk.language.errors import NormwerkError
from normwerk.language.messages import joined, localized
from normwerk.tools.compare.assumptions import assumptions_of
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.differences import ValueDifference
from normwerk.tools.compare.versions import RuleChange, Version


def side_by_side(served: ServedFiles, case: Case, other: Case, language: str) -> Json:
    """With the other stack's form, as those norms may need inputs of their own."""
    try:
        comparison = StackComparison([case, other], case)
    except NormwerkError:
        if "run" in (answer := answer_for(served, other, language)):
            raise
        return answer
    answer = answer_for(served, other, language, comparison.runs[1])
    plans = [run.plan for run in comparison.runs]
    localizers = [Localizer(plan, language) for plan in plans]
    differences = [*comparison.differences.values(), *comparison.concern_differences.values()]
    if comparison.shares_few_rules:  # such norms may mean different things by one name
        differences = [difference for difference in differences if difference.method == "quantities"]
        answer["concerns"] = [
            {"name": concern, "title": localizers[0].word(concern), "checks": names}
            for concern, names in comparison.concerns.items()
        ]
        answer["capacities"] = [
            {"title": localizers[0].title(plans[0].inputs[name].about), "name": name}
            for name in plans[0].sizing.capacities
            if name in plans[1].sizing.capacities
        ]
    answer["runs"] = [shown_run(comparison.runs[0], language), answer.pop("run")]
    answer["differences"] = [_difference(localizers, difference) for difference in differences]
    answer["assumptions"] = [
        localized(joined((stack, text), ": "), language) for stack, _, text in assumptions_of(comparison)
    ]
    return answer


def _difference(localizers: list[Localizer], difference: ValueDifference) -> Json:
    localizer = localizers[0]

    def signed(value: float) -> str:
        return "+" * (value > 0) + localizer.number(value, 3)

    def shown(cause: Cause, has_share: bool) -> Json:
        doubt = f" ± {localizer.number(cause.error, 1)}" if cause.error else ""
        return {
            "amount": signed(cause.contribution) + doubt if has_share else "",
            "alone": signed(cause.alone) if has_share else "",
            "factor": "" if cause.factor is None else localizer.number(cause.factor, 3),
            "unknown": localizer.prose(cause.unknown or {}),
            "changes": [_change(localizers, change) for change in cause.changes],
        }

    return {
        "kind": difference.kind,
        "name": difference.name,
        "unit": localizer.unit(difference.unit.text),
        "causes": [
            shown(cause, bool(difference.causes)) for cause in difference.causes or difference.bearing
        ],
        "is_sampled": difference.method == "sampled",
        "is_unexplained": difference.amount is not None and not difference.causes,
    }


def _change(localizers: list[Localizer], change: RuleChange) -> Json:
    pairs = list(zip(localizers, change.versions, strict=True))
    known = [(localizer, version.about) for localizer, version in pairs if version]
    # With its edition, as two editions of one standard are otherwise cited alike.
    cited = (", ".join(filter(None, (about.pack, own.prose(about.clause)))) for own, about in known)
    values = [_value(localizer, version) for localizer, version in pairs]
    return {
        "title": localizers[0].prose(change.title) or change.rule,
        "clause": " → ".join(dict.fromkeys(cited)),
        "values": " → ".join(value or "–" for value in values) if any(values) else "",
        "pack": known[-1][1].pack if known else "",
        "rule": change.rule,
    }


def _value(localizer: Localizer, version: Version | None) -> str:
    if version is None or version.node is None:
        return ""
    return " … ".join(value_text(localizer, version.node, value) for value in version.values)

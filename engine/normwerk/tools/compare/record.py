"""A comparison as JSON."""

from normwerk.core.record.build import FORMAT, Json, record_of, source_of
from normwerk.language.messages import in_language, message
from normwerk.tools.compare.assumptions import assumptions_of
from normwerk.tools.compare.causes import Cause
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.compare.differences import ValueDifference
from normwerk.tools.compare.sampling import ORDERS, SEED
from normwerk.tools.compare.shapley import MOST_EXACT
from normwerk.tools.compare.versions import RuleChange, Version

METHODS = ("exact", "sampled", "quantities")


def method_text(method: str) -> str:
    return message(f"compare.method_{method}", most=MOST_EXACT, orders=ORDERS, seed=SEED)


def comparison_record(comparison: StackComparison) -> Json:
    concerns = comparison.concern_differences
    used = {difference.method for difference in (*comparison.differences.values(), *concerns.values())}
    return {
        "format": FORMAT,
        "calculation": comparison.runs[0].plan.calculation,
        "stacks": comparison.stacks,
        "differences": {name: _difference(d) for name, d in comparison.differences.items()},
        "causes": causes_record(comparison),
        "methods": {method: str(method_text(method)) for method in METHODS if method in used},
        "assumptions": assumptions_record(comparison),
        "shares_few_rules": comparison.shares_few_rules,
        "concerns": comparison.concerns,
        "concern_differences": {
            name: {"checks": list(d.checks), "difference": d.amount, "causes": [*map(_cause, d.causes)]}
            for name, d in concerns.items()
        },
        "capacities": comparison.capacities,
        "runs": [record_of(run) for run in comparison.runs],
    }


def causes_record(comparison: StackComparison) -> dict[str, list[Json]]:
    return {name: [*map(_cause, d.causes)] for name, d in comparison.differences.items() if d.causes}


def assumptions_record(comparison: StackComparison) -> list[Json]:
    found = assumptions_of(comparison)
    return [{"norms": stack or None, "subject": subject, "text": str(text)} for stack, subject, text in found]


def _difference(difference: ValueDifference) -> Json:
    entry = {
        "kind": difference.kind,
        "difference": difference.amount,
        "unit": difference.unit.standard,
        "method": difference.method,
    }
    further: Json = {
        "reason": str(difference.reason),
        "rules": [rule for cause in difference.bearing for rule in cause.rules],
        "unknown": sum(cause.contribution for cause in difference.causes if cause.unknown),
    }
    return entry | {name: value for name, value in further.items() if value}


def _cause(cause: Cause) -> Json:
    first, *others = map(_change, cause.changes)
    entry = {"rule": first["rule"], "contribution": cause.contribution, "alone": cause.alone} | first
    entry |= {"together_with": others, "through": [*map(_change, cause.through)]}
    unknown = cause.unknown and in_language(cause.unknown)
    further = {"standard_error": cause.error, "factor": cause.factor, "unknown": unknown}
    return entry | {name: value for name, value in further.items() if value is not None}


def _change(change: RuleChange) -> Json:
    versions = change.versions
    abouts = [version.about for version in versions if version]
    named = next((about for about in abouts if about.name == change.rule), None)
    typed = [version and version.typed for version in versions]
    return {
        "rule": change.rule,
        "kind": "quantity" if change.kind == "quantity" or named is None else named.kind,
        "title": in_language(change.title),
        "clause": in_language(abouts[-1].clause) if abouts else "",
        "packs": [version and version.about.pack for version in versions],
        "sources": [version and source_of(version.about) for version in versions],
        "values": [version and _value(version) for version in versions],
    } | ({"typed": typed} if any(typed) else {})


def _value(version: Version) -> Json:
    values = version.values
    return {
        "value": list(values) if values[1:] else values[0] if values else None,
        "unit": version.node.unit.standard if version.node else "",
        "formula": version.formula,
        "at": version.at,
    }

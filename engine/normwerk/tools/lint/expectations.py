"""Whether a run gives the figures that a case or an example expects."""

from collections.abc import Iterator
from typing import Any

from normwerk.core.derivation.labels import Plain, value_text
from normwerk.core.derivation.run import Decision, Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import Node
from normwerk.language.errors import NormwerkError, Problem, error, problem, quoted, suggest
from normwerk.language.messages import message
from normwerk.language.reading.shapes import parse_flag
from normwerk.language.reading.yaml_tree import place_of
from normwerk.language.units.quantity import format_quantity, parse_fraction, parse_quantity

_ROUNDING = 1 + 1e-9  # a value on the edge of its margin holds


def unmet(run: Run, expect: dict[str, Any], tolerance: str = "") -> Iterator[Problem]:
    if (verdict := expect.get("verdict", run.verdict)) != run.verdict:
        yield mismatch(message("lint.the_verdict"), run.verdict, verdict)
    for section, found in (("results", run.results), ("checks", run.checks)):
        for name, expected in expect.get(section, {}).items():
            try:
                if name not in found:
                    raise error(f"lint.not_among_{section}", name=quoted(name), hint=suggest(name, found))
                if section == "checks":
                    shown = check_miss(run, run.checks[name], expected, tolerance)
                else:
                    ref = run.results[name]
                    shown = value_miss(run.plan.nodes[ref.key], run.value(ref), expected, tolerance)
                yield from [mismatch(name, shown, expected)] if shown else ()
            except NormwerkError as reason:
                yield from reason.placed(place_of(expected)).problems


def mismatch(name: str, shown: str, expected: str) -> Problem:
    return problem("lint.mismatch", place_of(expected), name=name, found=shown, expected=expected)


def check_miss(run: Run, check: Decision, expected: str, tolerance: str) -> str:
    if expected in (status.text for status in Status) or check.unity is None:
        return "" if expected == check.status.text else check.status.text
    return value_miss(run.plan.nodes[check.ref.key], check.unity, expected, tolerance)


def value_miss(node: Node, value: Plain, expected: str, tolerance: str) -> str:
    """The value as text where it does not meet the expectation, and "" where it does."""
    if not isinstance(value, float):
        holds = value == (parse_flag(expected) if isinstance(value, bool) else expected)
        return "" if holds else value_text(node, value) or '""'
    si = value * node.unit.factor
    if expected[:2] in ("L/", "1/", "1:"):
        return "" if abs(si / parse_fraction(expected) - 1) < 1e-9 else value_text(node, value)
    wanted = parse_quantity(expected)
    if wanted.unit.dimension != node.unit.dimension and (wanted.si or wanted.unit.text):
        return value_text(node, value)
    unit = wanted.unit if wanted.unit.dimension == node.unit.dimension else node.unit
    margin = wanted.half_last_digit * unit.factor / wanted.unit.factor
    if tolerance:
        wider = parse_quantity(tolerance)
        if wider.unit.text != "%" and wider.unit.dimension != unit.dimension:
            raise error("lint.bad_tolerance", tolerance=quoted(tolerance), expected=quoted(expected))
        margin = max(margin, wider.si * abs(wanted.si) if wider.unit.text == "%" else wider.si)
    return "" if abs(si - wanted.si) <= margin * _ROUNDING else format_quantity(si, unit, 6)

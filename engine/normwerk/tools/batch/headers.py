"""Which input each column of a table is for. A header that nearly names one is refused."""

import difflib
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise
from typing import Any

from normwerk.core.cases.values import as_text
from normwerk.core.evaluation.frame import Feed
from normwerk.core.plan.model import Input, Plan
from normwerk.language.errors import NormwerkError, Problem, error, quoted, raise_any, suggest
from normwerk.language.units.unit import parse_unit
from normwerk.tools.batch.targets import Target

_WITH_UNIT = re.compile(r"(.*?\S)\s*(?:\[([^\[\]]*)\]|\((.*)\))", re.DOTALL)
_OUTPUT_PREFIXES = ("unity.", "status.", "result.")
_NOT_PER_ROW = {
    "norms": "Every row runs under the same stacks. Name each stack for the whole run.",
    "calculation": "Every row runs the case's calculation.",
}


def split_header(header: str) -> tuple[str, str]:
    """The name and the unit of `span [m]` or `span (m)`."""
    text = as_text(header)
    match = _WITH_UNIT.fullmatch(text) if len(text) < 200 else None
    return (match[1], (match[2] or match[3] or "").strip()) if match else (text, "")


@lru_cache(maxsize=1024)
def _folded(name: str) -> str:
    return re.sub(r"[\s_-]+", "", name.casefold())


def _spelt_as(name: str, names: Collection[str]) -> str:
    """The one of these names that it is, but for capitals and spaces."""
    matches = [name] if name in names else [other for other in names if _folded(other) == _folded(name)]
    return matches[0] if len(matches) == 1 else ""


def names_an_input(plans: Sequence[Plan], header: str) -> bool:
    name = split_header(header)[0].partition(".")[0]
    return any(_spelt_as(name, plan.inputs) for plan in plans)


def earlier_outputs(headers: Sequence[str], outputs: Collection[str]) -> set[str]:
    """The columns that an earlier batch added. A result among them must not be taken for an input."""
    for position, pair in enumerate(pairwise(headers)):
        if pair == ("verdict", "error"):
            added = (*pair, *outputs)
            return {h for h in headers[position:] if h in added or h.startswith(_OUTPUT_PREFIXES)}
    return set()


@dataclass
class Layout:
    targets: dict[int, Target] = field(default_factory=dict)  # by the column's position
    warnings: list[str] = field(default_factory=list)


class HeaderReader:
    def __init__(
        self, plan: Plan, typed: Mapping[str, Any], feed: Feed, elsewhere: Callable[[], Collection[str]]
    ) -> None:
        self.plan, self.typed, self.feed, self.elsewhere = plan, typed, feed, elsewhere

    def read(self, headers: Sequence[str], kept: Collection[str], advice: str) -> Layout:
        """The `kept` columns pass through whatever they look like. `advice` says how to ask for that."""
        layout, problems, paths = Layout(), list[Problem](), dict[str, str]()
        for position, header in enumerate(headers):
            try:
                if header in kept:
                    continue
                if (target := self._target(header, advice)) is None:
                    layout.warnings += self._passing(header, advice)
                elif target.path in paths:
                    both = f"{quoted(paths[target.path])} and {quoted(header)}"
                    raise error(f"the columns {both} both give {target.path}", hint="Keep one.")
                else:
                    paths[target.path], layout.targets[position] = header, target
            except NormwerkError as reason:
                problems += reason.problems
        raise_any(problems)
        return layout

    def _target(self, header: str, advice: str) -> Target | None:
        name, unit = split_header(header)
        first, dot, rest = name.partition(".")
        spec = self.plan.inputs.get(_spelt_as(first, self.plan.inputs))
        if spec is None or (name not in self.plan.inputs and name in self.plan.results):
            return None
        if spec.type == "list":
            target = self._field(spec, rest, header, advice)
        elif dot:
            return None
        else:
            target = Target(spec.name, spec, self.feed)
        return replace(target, unit=target.checked_unit(unit))

    def _field(self, spec: Input, rest: str, header: str, advice: str) -> Target:
        which, _, part = rest.rpartition(".")
        members = self.typed.get(spec.name, [])
        if not which or not members:
            hint = f"List its members in the case, and head a column {spec.name}.1.{next(iter(spec.fields))}."
            raise error(f"the column {quoted(header)} cannot give a list", hint=f"{hint} {advice}")
        names = [member.get("name", "") for member in members]
        numbers = [str(number) for number in range(1, len(names) + 1)]
        which = which if which in numbers else _spelt_as(which, names) or which
        if names.count(which) != 1 and which not in numbers:
            hint = suggest(which, [*filter(None, names), *numbers])
            raise error(f"the column {quoted(header)}: {spec.name} has no single member '{which}'", hint=hint)
        if not (name := _spelt_as(part, spec.fields)):
            message = f"the column {quoted(header)}: {quoted(part)} is not a field that a row can change"
            raise error(message, hint=suggest(part, spec.fields))
        at = names.index(which) if names.count(which) == 1 else numbers.index(which)
        return Target(f"{spec.name}.{at + 1}.{name}", spec.fields[name], self.feed, at)

    def _passing(self, header: str, advice: str) -> list[str]:
        """What there is to say about a column that is no input."""
        name, unit = split_header(header)
        if hint := _NOT_PER_ROW.get(name.casefold()):
            raise error(f"the column {quoted(header)} would have no effect", hint=f"{hint} {advice}")
        meant = "" if name in self.plan.results else self._meant(name, bool(unit))
        if (meant or unit) and _spelt_as(name.partition(".")[0], self.elsewhere()):
            return [f"{','.join(self.plan.norms)} does not use the column {quoted(header)}"]
        if meant:
            message = f"the column {quoted(header)} is not an input, but looks like one"
            raise error(message, hint=f"Did you mean '{meant}'? {advice}")
        return [f"the column {quoted(header)} has a unit but is not an input"] if _is_unit(unit) else []

    def _meant(self, name: str, has_unit: bool) -> str:
        first, dot, rest = name.partition(".")
        stem, last = re.fullmatch(r"(.*?)(?:[\s_,]+(?:in )?([^\s_,]+))?", name, re.DOTALL).groups("")  # type: ignore[union-attr]
        for known, spec in self.plan.inputs.items():
            if _folded(stem) == _folded(known) and spec.unit.text and _is_unit(last, spec):
                return f"{known} [{last}]"
        for known, spec in self.plan.inputs.items():
            if any(_folded(name) == _folded(title) for title in spec.about.title.values()):
                return known
        slips = {known: _slips(_folded(first), _folded(known)) for known in self.plan.inputs}
        near = [k for k in slips if slips[k] <= min(len(k) // 3, 1 + (has_unit or len(k) >= 8))]
        nearest = min(near, key=slips.__getitem__, default="")
        return nearest + dot + rest if nearest and self.plan.inputs[nearest].type == "list" else nearest


def _slips(typed: str, known: str) -> int:
    """About how many letters are wrong, missing, extra or swapped."""
    blocks = difflib.SequenceMatcher(None, typed[:100], known).get_matching_blocks()
    return max(len(typed), len(known)) - sum(block.size for block in blocks)


def _is_unit(text: str, spec: Input | None = None) -> bool:
    try:
        unit = parse_unit(text)
    except NormwerkError:
        return False
    return bool(unit.text) and (spec is None or unit.dimension == spec.unit.dimension)

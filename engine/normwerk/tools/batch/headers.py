"""Which input each column of a table is for. A header that nearly names one is refused."""

import difflib
import re
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from normwerk.core.cases.names import Elsewhere, ambiguous, folded, inputs_called, meant_inputs
from normwerk.core.cases.values import as_text, match_word
from normwerk.core.derivation.run import Entry
from normwerk.core.plan.model import PLAIN_FIELD, Input, Plan
from normwerk.language.errors import NormwerkError, Problem, error, quoted, raise_any, suggest
from normwerk.language.messages import LANGUAGES, joined, localized, message
from normwerk.language.reading.csv_rows import name_and_unit
from normwerk.language.units.unit import recased
from normwerk.tools.batch.quantities import is_unit, looks_like_quantity
from normwerk.tools.batch.targets import Target

_OUTPUT_PREFIXES = ("unity.", "status.", "result.")
_NOT_PER_ROW = {"norms": "batch.same_norms", "calculation": "batch.same_calculation"}
OVERVIEW = (
    "batch.verdict",
    "batch.highest_unity",
    "batch.its_check",
)  # the codes of a workbook's first headers
REMARKS = ("not_checked", "warning")  # the headers of the last columns


def split_header(header: str) -> tuple[str, str]:
    return name_and_unit(as_text(header))


class KnownInputs:
    """What is asked of a cell while the header is looked for."""

    def __init__(self, plans: Sequence[Plan]) -> None:
        self.plans = plans

    def specs(self, header: str) -> list[Input]:
        name, found = split_header(header)[0], list[Input]()
        for specs in (plan.inputs for plan in self.plans):
            with suppress(NormwerkError):  # an ambiguous name is refused once the header is known
                names = inputs_called(specs, name) or inputs_called(specs, name.partition(".")[0])
                found += [specs[own] for own in names]
        return found

    def is_input(self, header: str) -> bool:
        return bool(self.specs(header))

    def is_own_name(self, header: str) -> bool:
        return folded(split_header(header)[0].partition(".")[0]) in [
            folded(s.name) for s in self.specs(header)
        ]

    def takes_unit(self, header: str, unit: str) -> bool:
        specs = (part for spec in self.specs(header) for part in (spec, *spec.fields.values()))
        return any(is_unit(unit, spec) or is_unit(recased(unit), spec) for spec in specs)


def earlier_outputs(headers: Sequence[str], outputs: Collection[str]) -> set[str]:
    """The columns that an earlier batch added. A result among them must not be taken for an input."""
    for position, pair in enumerate(pairwise(headers)):
        if pair == ("verdict", "error"):
            added = (*pair, *outputs, *REMARKS)
            overviews = ([localized(message(code), language) for code in OVERVIEW] for language in LANGUAGES)
            leading = next((titles for titles in overviews if titles == list(headers[: len(titles)])), [])
            return {
                *leading,
                *(h for h in headers[position:] if h in added or h.startswith(_OUTPUT_PREFIXES)),
            }
    return set()


class SheetHints(NamedTuple):
    """What a spreadsheet tells beyond its headers. A bare number in it is in its input's own unit."""

    kept: Collection[str]  # these columns pass through, whatever they look like
    sample: Callable[[int], Sequence[str]]  # the first cells of a column that are not empty


@dataclass
class HeaderLayout:
    targets: list[tuple[int, Target]] = field(default_factory=list)  # each with its column's position
    warnings: list[str] = field(
        default_factory=list
    )  # on columns that may be meant as inputs, but are not read
    notes: list[str] = field(default_factory=list)


class HeaderReader:
    def __init__(self, plan: Plan, entry: Entry, elsewhere: Elsewhere, hints: SheetHints | None) -> None:
        self.plan, self.entry, self.elsewhere, self.hints = plan, entry, elsewhere, hints
        self.advice = message("batch.keep_it" if hints else "batch.rename_it")
        self.layout = HeaderLayout()

    def read(self, headers: Sequence[str], kept: Collection[str]) -> HeaderLayout:
        problems, found = list[Problem](), dict[int, list[Target]]()
        for position, header in enumerate(headers):
            try:
                if header not in kept:
                    found[position] = self._targets(header)
            except NormwerkError as reason:
                problems += reason.problems
        alone = {target.path for targets in found.values() for target in targets if not target.parts}
        given = {target.path for targets in found.values() for target in targets}
        paths: dict[str, str] = {}
        for position, targets in found.items():
            header = headers[position]
            if all(target.parts and target.path in alone for target in targets):
                targets = []  # a label beside the columns of its parts
            try:
                if not targets:
                    self._pass(header, position)
                for target in targets:
                    self._refuse_capital(header, target.spec, given)
                    if target.path in paths:
                        first = quoted(paths[target.path])
                        raise error("batch.both_give", first=first, second=quoted(header), name=target.path)
                    paths[target.path] = header
                    self.layout.targets.append((position, target))
            except NormwerkError as reason:
                problems += reason.problems
        raise_any(problems)
        return self.layout

    def _refuse_capital(self, header: str, spec: Input, given: Collection[str]) -> None:
        """Headers are often in capitals, so B may well be meant as b, unless that has a column too."""
        name = split_header(header)[0]
        if name == spec.about.symbol != spec.name and name != name.lower():
            for other in self.plan.inputs.values():
                is_twin = other.about.symbol == name.lower() and other.unit.dimension == spec.unit.dimension
                if is_twin and other.name not in given:
                    raise ambiguous(name, [other.name, spec.name])

    def _targets(self, header: str) -> list[Target]:
        (name, unit), specs = split_header(header), self.plan.inputs
        if name not in specs and name in self.plan.results:
            return []
        first, _, rest = name.partition(".")
        found = [specs[own] for own in inputs_called(specs, name)]
        if found and name not in specs and name in self.elsewhere():
            return []
        if (
            lists := [specs[own] for own in inputs_called(specs, first) if specs[own].type == "list"]
            if rest
            else []
        ):
            targets = [self._field(lists[0], rest, header)]
        elif found and found[0].type == "list":
            targets = [self._field(found[0], "", header)]
        else:
            parts = tuple(found) if len(found) > 1 else ()
            targets = [Target(spec.name, spec, self.entry.feed, parts=parts) for spec in found]
        return [self._with_unit(target, unit) for target in targets]

    def _with_unit(self, target: Target, unit: str) -> Target:
        if not unit and (self.hints or target.parts) and target.spec.unit.dimension:
            return replace(target, unit=target.spec.unit, is_unit_assumed=True)
        return replace(target, unit=target.checked_unit(unit))

    def _field(self, spec: Input, rest: str, header: str) -> Target:
        which, _, part = rest.rpartition(".")
        if spec.is_plain_list and not which:
            which, part = part, PLAIN_FIELD
        members = self.entry.typed.get(spec.name, [])
        if not which or not members or isinstance(members, str):
            example = f"{spec.name}.1.{next(iter(spec.fields))}"
            raise error("batch.whole_list", header=quoted(header), example=example, advice=self.advice)
        names = [member.get("name", "") for member in members]
        numbers = [str(number) for number in range(1, len(names) + 1)]
        which = which if which in numbers else match_word(which, tuple(names), {}) or which
        if names.count(which) != 1 and which not in numbers:
            hint = suggest(which, [*filter(None, names), *numbers])
            raise error("batch.no_member", hint=hint, header=quoted(header), name=spec.name, member=which)
        if not (found := inputs_called(spec.fields, part)):
            hint = suggest(part, spec.fields)
            raise error("batch.no_field", hint=hint, header=quoted(header), name=quoted(part))
        at = names.index(which) if names.count(which) == 1 else numbers.index(which)
        return Target(f"{spec.name}.{at + 1}.{found[0]}", spec.fields[found[0]], self.entry.feed, at)

    def _pass(self, header: str, position: int) -> None:
        """Says what there is to say about a column that is no input."""
        name, unit = split_header(header)
        if code := _NOT_PER_ROW.get(name.casefold()):
            raise error("batch.no_effect", hint=joined([message(code), self.advice]), header=quoted(header))
        meant = "" if name in self.plan.results else self._meant(name, bool(unit))
        is_quantity = looks_like_quantity(name, unit, self.hints.sample(position) if self.hints else ())
        if not meant and not is_quantity:
            return
        others = {own: names for own, names in self.elsewhere().items() if own not in self.plan.inputs}
        if any(meant_inputs({}, text, lambda: others) for text in (name, name.partition(".")[0])):
            norms = ",".join(self.plan.norms)
            self.layout.notes.append(message("batch.other_norms", norms=norms, header=quoted(header)))
        elif meant:
            raise error("batch.looks_like_input", header=quoted(header), meant=meant, advice=self.advice)
        else:
            code = "batch.unread_unit" if is_unit(unit) else "batch.unread_quantity"
            self.layout.warnings.append(message(code, header=quoted(header)))

    def _meant(self, name: str, has_unit: bool) -> str:
        first, dot, rest = name.partition(".")
        stem, last = re.fullmatch(r"(.*?)(?:[\s_,]+(?:in )?([^\s_,]+))?", name, re.DOTALL).groups("")  # type: ignore[union-attr]
        for known, spec in self.plan.inputs.items():
            if folded(stem) == folded(known) and spec.unit.text and is_unit(last, spec):
                return f"{known} [{last}]"
        nearest = nearly_named(self.plan, first, has_unit)
        return nearest + dot + rest if nearest and self.plan.inputs[nearest].type == "list" else nearest


def nearly_named(plan: Plan, typed: str, has_unit: bool) -> str:
    """The input that a header misses by a slip of the keyboard, if there is one."""
    slips = {known: _slips(folded(typed), folded(known)) for known in plan.inputs}
    near = [k for k in slips if slips[k] <= min(len(k) // 3, 1 + (has_unit or len(k) >= 8))]
    return min(near, key=slips.__getitem__, default="")


def _slips(typed: str, known: str) -> int:
    """About how many letters are wrong, missing, extra or swapped."""
    blocks = difflib.SequenceMatcher(None, typed[:100], known).get_matching_blocks()
    return max(len(typed), len(known)) - sum(block.size for block in blocks)

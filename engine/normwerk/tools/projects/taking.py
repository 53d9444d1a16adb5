"""A part's `carries` entries, turned into ordinary members of its lists."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from normwerk.core.cases.inputs import ORIGIN, REMARKS
from normwerk.core.cases.names import Inputs
from normwerk.core.cases.values import as_text, read_value
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref
from normwerk.core.plan.carrying import Intake, Template
from normwerk.core.plan.model import Input, Plan
from normwerk.language.errors import NormwerkError, Problem, error, quoted
from normwerk.language.messages import Prose, joined, message
from normwerk.language.reading.yaml_tree import place_of
from normwerk.tools.projects.handing import PLACEHOLDER, Handed, handed_on, outlet_called
from normwerk.tools.projects.project import CARRIES, entries_in
from normwerk.tools.projects.sharing import text_like


class Carried(NamedTuple):
    """One entry, once it is known what it names."""

    part: str
    outlet: str
    is_shared: bool
    warnings: tuple[Prose, ...]


class Origin(NamedTuple):
    """Where one field of a carried member was computed."""

    part: str
    outlet: str
    ref: Ref


@dataclass
class Taken:
    inputs: dict[str, Any]
    carried: list[Carried] = field(default_factory=list)
    origins: dict[str, Origin] = field(default_factory=dict)  # by path, as `list.3.field`
    numbers: list[int] = field(default_factory=list)  # for each member, the one that was typed for it
    problems: list[Problem] = field(default_factory=list)


def take_in(part: str, plan: Plan, inputs: Inputs, run_of: Callable[[str], Run]) -> Taken:
    return _Taker(part, plan, inputs, run_of).take()


def as_typed(found: Problem, listed: str, numbers: list[int]) -> Problem:
    """A problem of a member, under the number that the file gives it."""
    name, number, *rest = [*found.input.split("."), ""]
    if name != listed or not number.isdigit() or not 0 < int(number) <= len(numbers):
        return found
    path = ".".join(filter(None, (name, str(numbers[int(number) - 1]), *rest)))
    parts = getattr(found.message, "parameters", {}).get("parts", ())
    is_prefixed = parts and parts[0] == f"{found.input}: "
    text = joined((f"{path}: ", *parts[1:]), "") if is_prefixed else found.message
    return replace(found, input=path, message=text)


class _Taker:
    def __init__(self, part: str, plan: Plan, inputs: Inputs, run_of: Callable[[str], Run]) -> None:
        self.plan, self.carrying, self.run_of = plan, plan.carrying, run_of
        self.name, self.taken = part, Taken(dict(inputs))
        self.members: list[Any] = []
        self.once: list[dict[str, str]] = []
        self.united: dict[tuple[str, str], str] = {}  # a field's word, to the one that stands for it
        self.stated_by: dict[tuple[str, str], str] = {}  # the first part to hand on each named member

    def take(self) -> Taken:
        taken, into = self.taken, self.carrying.into
        entries = list(entries_in(taken.inputs))
        for listed, number, entry in (found for found in entries if found[0] != into):
            code = "projects.wrong_list" if into else "projects.takes_nothing"
            reason = error(code, calculation=self.plan.calculation, list=into)
            taken.problems += reason.placed(place_of(entry[CARRIES]), "", f"{listed}.{number}").problems
        if not entries or taken.problems:
            return taken
        for name, _ in self.carrying.named:
            stated = taken.inputs.get(name) or ()
            taken.inputs[name] = [dict(member) for member in stated if isinstance(member, Mapping)]
        for number, member in enumerate(taken.inputs[into], 1):
            try:
                if isinstance(member, Mapping) and CARRIES in member:
                    self._entry(member)
                else:
                    self.members.append(member)
            except NormwerkError as reason:
                path = f"{into}.{number}"
                inner = (replace(p, input=f"{path}.{p.input}".rstrip(".")) for p in reason.problems)
                taken.problems += (
                    NormwerkError(*inner).placed(place_of(member[CARRIES]), f"{path}: ").problems
                )
            taken.numbers += [number] * (len(self.members) - len(taken.numbers))
        taken.inputs[into] = self.members
        for member in (member for name, _ in self.carrying.named for member in taken.inputs[name]):
            member |= {f: self._root(f, as_text(member[f])) for f, _ in self.carrying.unites if f in member}
        return taken

    def _entry(self, entry: Inputs) -> None:
        part = as_text(entry[CARRIES])
        source = self.run_of(part)
        by = source.plan.carrying.outlet_field
        try:
            outlet = outlet_called(source, part, as_text(entry.get(by)))
        except NormwerkError as reason:
            raise reason.placed(place_of(entry.get(by)), "", by) from None
        stated = {
            k: text_like(as_text(v), v) for k, v in entry.items() if k not in (CARRIES, by) and as_text(v)
        }
        sets, warnings = handed_on(source, part, outlet, self.name)
        intakes = [self._intake(handed, stated, part) for handed in sets]
        for handed, intake in zip(sets, intakes, strict=True):
            kept = {
                key: word for key, word in self.carrying.unites if handed.texts.get(key) in (word, "", None)
            }
            texts = handed.texts | {key: text for key, text in stated.items() if key not in kept}
            for name, template in self.carrying.named:
                self._add_named(self.plan.inputs[name], _filled(template, texts, entry[CARRIES]), part)
            member = _filled(intake.member, texts, entry[CARRIES])
            if intake.is_once and member in self.once:
                continue
            self.once += [member] * intake.is_once
            remarks = {key: stated[key] for key in REMARKS if key in stated}
            self.members.append(member | remarks | {ORIGIN: f"{part}, {outlet}"})
            for name, text in intake.member.items():
                if read := [n for n in PLACEHOLDER.findall(text) if n in handed.numbers]:
                    path = f"{self.carrying.into}.{len(self.members)}.{name}"
                    self.taken.origins[path] = Origin(part, outlet, handed.numbers[read[0]])
        is_shared = any(intake.is_shared for intake in intakes)
        self.taken.carried.append(Carried(part, outlet, is_shared, tuple(warnings)))

    def _intake(self, handed: Handed, stated: Inputs, part: str) -> Intake:
        fields = stated.keys() - {*REMARKS, *dict(self.carrying.unites)}
        suited = [intake for intake in self.carrying.intakes if intake.value in handed.texts]
        for intake in suited:
            if set(intake.required) <= fields <= {*intake.required, *intake.allowed}:
                return intake
        if not suited:
            raise error("projects.cannot_take", calculation=self.plan.calculation, part=part)
        by = self.run_of(part).plan.carrying.outlet_field
        forms = (", ".join((CARRIES, by, *i.required, *(f"[{f}]" for f in i.allowed))) for i in suited)
        listed = joined((f"{{{form}}}" for form in forms), message("cases.or"))
        raise error("projects.bad_entry", part=part, forms=listed)

    def _add_named(self, spec: Input, member: dict[str, str], part: str) -> None:
        members, name = self.taken.inputs[spec.name], member["name"]
        known = next((other for other in members if as_text(other.get("name")) == name), None)
        if known is None:
            members.append(member | {ORIGIN: part})
            self.stated_by[spec.name, name] = part
            return
        apart = dict(self.carrying.unites)
        for key, text in member.items():
            if not (first := as_text(known.get(key))):
                known[key] = text
            elif key in apart and apart[key] not in (first, text):
                self.united[key, self._root(key, text).casefold()] = self._root(key, first)
            elif key in apart:
                known[key] = text if first == apart[key] else first
            elif key in spec.fields and read_value(spec.fields[key], first) != read_value(
                spec.fields[key], text
            ):
                other = self.stated_by.get((spec.name, name)) or message("projects.this_part")
                values = {"name": quoted(name), "field": key, "first": first, "second": text}
                raise error("projects.disagree", part=part, other=other, **values)

    def _root(self, key: str, word: str) -> str:
        while (other := self.united.get((key, word.casefold()), word)).casefold() != word.casefold():
            word = other
        return word


def _filled(template: Template, texts: Mapping[str, str], source: object) -> dict[str, str]:
    """Without the fields that lack a value. A value that stands alone keeps its place in the file."""
    member = {}
    for name, text in template.items():
        if all(texts.get(key) for key in PLACEHOLDER.findall(text)):
            alone = PLACEHOLDER.fullmatch(text)
            made = texts[alone[1]] if alone else PLACEHOLDER.sub(lambda found: texts[found[1]], text)
            member[name] = made if place_of(made) else text_like(made, source)
    return member

"""A case's inputs to what the evaluator is fed. Every problem is collected, each with its place."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from normwerk.core.cases.formulas import FormulaReader
from normwerk.core.cases.names import Inputs
from normwerk.core.cases.values import Reading, as_text, match_word, read_value
from normwerk.core.derivation.faults import how_to_give, missing
from normwerk.core.derivation.run import Entry
from normwerk.core.evaluation.arithmetic import Array
from normwerk.core.evaluation.frame import Feed, along
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.words import code_of
from normwerk.core.plan.model import PLAIN_FIELD, Input, Notice
from normwerk.language import limits
from normwerk.language.errors import NormwerkError, Place, error, has_too_many, quoted, suggest
from normwerk.language.messages import as_prose, joined, message
from normwerk.language.reading.yaml_tree import place_of

ORIGIN = "origin"
REMARKS = ("note", ORIGIN)  # texts that any member may have beside its fields


def read_inputs(
    program: Program,
    inputs: Inputs,
    known_elsewhere: Callable[[], Collection[str]] = tuple,
    place: Place | None = None,
) -> Entry:
    """`known_elsewhere` names the inputs of other norms. It is asked only about a name that these lack."""
    return _Reader(program, known_elsewhere).read(inputs, place)


def with_settings(inputs: Inputs, settings: Inputs) -> dict[str, Any]:
    """The inputs with some changed. `loads.2.q` or `layers.boards.thickness` changes one member's field."""
    changed = dict(inputs)
    for path, value in settings.items():
        if "." not in path:
            changed.pop(path, None)  # so that the key keeps the new place, if it has one
            changed[path] = value
            continue
        name, _, rest = path.partition(".")
        which, _, part = rest.rpartition(".")
        members = changed.get(name)
        if isinstance(members, list | tuple) and not which:
            members, which, part = _as_members(members), part, PLAIN_FIELD
        if (
            not which
            or not isinstance(members, list | tuple)
            or not all(isinstance(m, Mapping) for m in members)
        ):
            raise error("cases.cannot_set", place_of(path), input=path, path=quoted(path))
        names = [as_text(member.get("name")) for member in members]
        numbers = [str(number) for number in range(1, len(names) + 1)]
        if names.count(which) != 1 and which not in numbers:
            hint = suggest(which, [*filter(None, names), *numbers])
            raise error(
                "cases.no_member", place_of(path), hint=hint, input=path, name=name, member=quoted(which)
            )
        at = names.index(which) if names.count(which) == 1 else numbers.index(which)
        changed[name] = [{**member, part: value} if i == at else member for i, member in enumerate(members)]
    return changed


def _as_members(values: Sequence[Any]) -> list[Any]:
    return [value if isinstance(value, Mapping) else {PLAIN_FIELD: value} for value in values]


def read_in(feed: Feed, spec: Input, text: str) -> Reading:
    """A value, which may name a member of one of the feed's lists."""
    if not spec.refers_to:
        return read_value(spec, text)
    names = feed.members.get(spec.refers_to, ())
    if word := match_word(text, names, {}):
        return Reading(word=word)
    listed = spec.refers_to.rpartition(".")[2]
    hint = suggest(text, names) or message("cases.list_it", list=listed)
    raise error("cases.not_among", hint=hint, text=quoted(text), list=listed)


@dataclass(slots=True)
class _Collecting:
    """Keeps an error as a problem of one input. `contextmanager` would take longer than the reading."""

    entry: Entry
    path: str
    place: Place | None
    prefix: bool

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, reason: BaseException | None, traceback: object) -> bool:
        if isinstance(reason, NormwerkError):
            self.entry.problems += reason.placed(
                self.place, f"{self.path}: " * self.prefix, self.path
            ).problems
        return isinstance(reason, NormwerkError)


class _Reader:
    def __init__(self, program: Program, known_elsewhere: Callable[[], Collection[str]]) -> None:
        self.program, self.plan, self.known_elsewhere = program, program.plan, known_elsewhere
        self.entry = Entry()
        self.formulas = FormulaReader(program, self.entry)

    def at(self, path: str, source: object, prefix: bool = True) -> "_Collecting":
        if place := place_of(source):
            self.entry.places[path] = place
        return _Collecting(self.entry, path, place, prefix)

    def read(self, inputs: Inputs, place: Place | None) -> Entry:
        entry, specs = self.entry, self.plan.inputs
        if place:
            entry.places[""] = place
        plain = (name for name, spec in specs.items() if spec.is_plain_list)
        listed = (name for name in plain if isinstance(inputs.get(name), list | tuple))
        inputs = {**inputs, **{name: _as_members(inputs[name]) for name in listed}}
        for name, value in inputs.items():
            if has_too_many(entry.problems):
                raise NormwerkError(*entry.problems)
            with self.at(str(name), value if place_of(value) else name):
                self._take(name, value)
        for name, spec in specs.items():
            typed = entry.typed.get(name)
            if isinstance(typed, list) or spec.added:
                self._name_members(spec, typed if isinstance(typed, list) else [])
            if spec.type == "list" and not typed and not spec.optional and name not in self._faulty():
                entry.problems.append(missing(spec, name, entry.places.get("")))
        for name, typed in entry.typed.items():
            if name in specs and isinstance(typed, list):
                self._read_list(specs[name], typed, inputs[name])
            elif name in specs:
                self._store(specs[name], [self._read(specs[name], name, str(typed), inputs[name])])
        self.formulas.bind_all()
        entry.typed = dict(sorted(entry.typed.items()))
        entry.notices.sort(key=lambda notice: notice.subject)
        return entry

    def _titles(self) -> list[str]:
        return [title for spec in self.plan.inputs.values() for title in spec.about.title.values()]

    def _faulty(self) -> set[str]:
        return {problem.input for problem in self.entry.problems}

    def _take(self, name: str, value: Any) -> None:
        is_list = not isinstance(value, str) and isinstance(value, Sequence)
        if is_list and name not in self.plan.inputs:
            value = _as_members(value)
        if is_list and not all(isinstance(member, Mapping) for member in value):
            raise error("cases.member_fields")
        if is_list and len(value) > limits.AXIS_MEMBERS:
            raise error("cases.long_list", limit=limits.AXIS_MEMBERS)
        members = (
            [{str(k): text for k, v in m.items() if (text := as_text(v))} for m in value] if is_list else []
        )
        typed = members if is_list else as_text(value)
        if (spec := self.plan.inputs.get(name)) is None:
            if name not in self.known_elsewhere():
                hint = suggest(name, self.plan.inputs, "") or suggest(name, self._titles(), "")
                hint = hint or message("cases.see_show", calculation=self.plan.calculation)
                with self.at(str(name), name, prefix=False):
                    raise error("cases.unknown_input", hint=hint, name=quoted(name))
                return
            self.entry.notices += (
                [Notice("unused", str(name), as_prose(message("cases.not_used")))] if typed else []
            )
        elif typed and is_list != (spec.type == "list"):
            raise error("cases.takes_value" if is_list else "cases.takes_list", hint=how_to_give(spec))
        if typed:
            self.entry.typed[str(name)] = typed

    def _name_members(self, spec: Input, members: list[dict[str, str]]) -> None:
        fields = (field for other in self.plan.inputs.values() for field in (other, *other.fields.values()))
        is_referred_to = any(field.refers_to == spec.key for field in fields)
        names: dict[str, None] = {}
        for number, member in enumerate(members, 1):
            name = member.get("name", str(number))
            if name in names and is_referred_to:
                with self.at(spec.name, None, prefix=False):
                    raise error(
                        "cases.same_name", self.entry.places.get(spec.name), list=spec.name, name=quoted(name)
                    )
            while name in names:
                name = f"{name} ({number})"
            names[name] = None
        # A member that others refer to may be stated again. Any other would hide the one that is added.
        for name in (name for name in spec.added if name in names and not is_referred_to):
            with self.at(spec.name, None, prefix=False):
                raise error("cases.added_name", self.entry.places.get(spec.name), list=spec.name, name=name)
        self.entry.feed.handed_on |= {
            member["name"] for member in members if {"name", ORIGIN} <= member.keys()
        }
        self.entry.feed.members[spec.key] = tuple(names | dict.fromkeys(spec.added))

    def _read_list(self, spec: Input, members: list[dict[str, str]], sources: Sequence[Inputs]) -> None:
        columns: dict[str, list[Reading]] = {name: [] for name in spec.fields}
        absent = Reading()
        for number, (member, source) in enumerate(zip(members, sources, strict=True), 1):
            path = f"{spec.name}.{number}"
            with self.at(path, next(iter(source), None)):
                check_fields(spec, member)
            for name, field in spec.fields.items():
                text = member.get(name)
                columns[name].append(
                    self._read(field, f"{path}.{name}", text, source.get(name)) if text else absent
                )
        added = [absent] * (len(self.entry.feed.members[spec.key]) - len(members))
        for name, field in spec.fields.items():
            self._store(field, columns[name] + added)

    def _read(self, spec: Input, path: str, text: str, source: object) -> Reading:
        reading = Reading()
        if text:
            with self.at(path, source):
                try:
                    reading = read_in(self.entry.feed, spec, text)
                except NormwerkError as reason:
                    if not self.formulas.takes(spec, path, text, reason):
                        raise
        if reading.echo:
            self.entry.notices.append(Notice("reading", path, reading.echo))
        return reading

    def _store(self, spec: Input, readings: list[Reading]) -> None:
        def laid_out(values: list[float]) -> Array:
            return (
                along(np.array(values), self.program.dimensions[spec.member_of])
                if spec.member_of
                else np.float64(values[0])
            )

        feed, words = self.entry.feed, [code_of(r.word) if r.word else math.nan for r in readings]
        feed.values[spec.key] = laid_out(words if spec.type == "choice" else [r.number for r in readings])
        if spec.words:
            feed.words[spec.key] = laid_out(words)


def check_fields(spec: Input, member: dict[str, str]) -> None:
    for name in member:
        if name not in spec.fields and name not in ("name", *REMARKS):
            if name == "carries":
                raise error("projects.outside_a_project")
            raise error("cases.unknown_field", hint=suggest(name, ["name", *spec.fields]), name=quoted(name))
    stated = {name for form in spec.forms for name in form if name in member}
    if spec.forms and stated not in map(set, spec.forms):
        forms = joined((f"{{{', '.join(form)}}}" for form in spec.forms), message("cases.or"))
        raise error("cases.bad_form", fields=", ".join(member), forms=forms)

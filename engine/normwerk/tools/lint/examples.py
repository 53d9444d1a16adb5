"""The examples inside rule files. Each links only what it rests on, with its givens standing in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from normwerk.core.cases.inputs import read_inputs
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.program import Program
from normwerk.core.linking.calculation import drafter_for, load_rulebook
from normwerk.core.linking.drafts import Drafter, stand_in
from normwerk.core.linking.graph import GraphLinker
from normwerk.core.linking.names import candidates, find
from normwerk.core.linking.notices import describe_packs
from normwerk.core.linking.resolver import parameters_of
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.packs.schema import Formula
from normwerk.core.packs.stack import folder_of
from normwerk.core.plan.model import Output, Plan
from normwerk.language.errors import NormwerkError, Place, Problem, error, problem, quoted
from normwerk.language.messages import message
from normwerk.language.reading.yaml_tree import Text, place_of
from normwerk.tools.lint.expectations import check_miss, mismatch, value_miss
from normwerk.tools.lint.own_stack import own_stack

_TARGET = "example#"
_NUMBER = re.compile(r"-?\d+(\.\d+)?(e[-+]?\d+)?(\s+\S+|\s*%)?|1/\d+(\.\d+)?")


@dataclass(frozen=True)
class Example:
    pack: Pack
    owner: Definition  # as its pack states it
    fields: dict[str, Any]

    @property
    def place(self) -> Place:
        return place_of(self.fields.get("expect", self.fields.get("refused"))) or self.owner.place


def examples_of(pack: Pack) -> Iterator[Example]:
    for owner in (*pack.definitions, *pack.changes):
        yield from (Example(pack, owner, fields) for fields in owner.fields.get("examples", ()))


class ExampleRunner:
    def __init__(self) -> None:
        self._books: dict[tuple[str, ...], Rulebook] = {}
        self._drafters: dict[tuple[str, ...], Drafter] = {}  # by stack and calculation

    def problems(self, example: Example) -> list[Problem]:
        fields, name = example.fields, example.owner.name
        if ("expect" in fields) == ("refused" in fields) or not fields.get("expect", fields.get("refused")):
            return [problem("lint.expect_or_refused", example.place, name=name)]
        try:
            program, inputs = self.prepare(example)
            try:
                run = self.run(program, inputs)
            except NormwerkError as reason:
                if fields.get("refused") and any(fields["refused"] in p.one_line() for p in reason.problems):
                    return []
                raise
            if "refused" in fields:
                return [mismatch(name, message("lint.computed"), fields["refused"])]
            shown = _miss(run, fields["expect"], fields.get("tolerance", ""))
            return [mismatch(name, shown, fields["expect"])] if shown else []
        except NormwerkError as reason:
            return [
                replace(
                    p,
                    message=message("lint.in_example", name=name, problem=p.message),
                    places=_beside(example.place, p.places[-1:]),
                )
                for p in reason.problems
            ]

    def prepare(self, example: Example) -> tuple[Program, dict[str, Any]]:
        """The example's program, and the inputs to run it on."""
        further = tuple(example.fields.get("norms", ()))
        if (key := (example.pack.path, *further)) not in self._books:
            self._books[key] = load_rulebook([*own_stack(example.pack), *further], folder_of(example.pack))
        book, calculation = self._books[key], example.fields.get("calculation", "")
        drafter = self._drafters.pop((*key, calculation), None) or (
            drafter_for(book, calculation) if calculation else Drafter(book)
        )
        linker = _ExampleLinker(drafter, example)
        prepared = linker.link()
        if all(pack.shipped for pack in book.stack.packs.values()):  # a user's check depends on the givens
            linker.restore()
            self._drafters[(*key, calculation)] = drafter
        return prepared

    def run(self, program: Program, inputs: dict[str, Any]) -> Run:
        return Run(program, read_inputs(program, inputs))


def _miss(run: Run, expected: str, tolerance: str) -> str:
    for check in run.checks.values():
        return check_miss(run, check, expected, tolerance)
    misses = {
        name: value_miss(run.plan.nodes[r.key], run.value(r), expected, tolerance)
        for name, r in run.results.items()
    }
    shown = (
        message("lint.at_member", value=miss, member=name) if name else miss
        for name, miss in misses.items()
        if miss
    )
    return next(shown, "") if misses else message("lint.no_members")


class _ExampleLinker:
    def __init__(self, drafter: Drafter, example: Example) -> None:
        self.drafter, self.example, self.fields = drafter, example, example.fields
        book = self.book = drafter.book
        owner = example.owner
        self.definition = find(
            book, owner.name, owner.scopes[:1] if "." not in owner.name else (), owner.place
        )
        self.scopes = self.definition.scopes
        self.inputs: dict[str, Any] = {}
        self.givens: list[str] = []

    def restore(self) -> None:
        """Leaves the drafts that hold for the next example too."""
        for name in (*self.givens, _TARGET):
            self.drafter.forget(name)

    def link(self) -> tuple[Program, dict[str, Any]]:
        definition, given = self.definition, dict(self.fields.get("given", {}))
        plan = Plan(definition.name, self.book.stack.names, packs=describe_packs(self.book))
        formula = replace(self.fields["formula"], scopes=self.scopes) if "formula" in self.fields else None
        if definition.kind in ("function", "table") and not formula:
            formula = self._call(given)
        for name, value in given.items():
            self._give(name, value)
        target = (
            self.drafter.add_rule(_TARGET, definition, formula, stands_in=True)
            if formula
            else definition.name
        )
        key = GraphLinker(self.drafter, check_words=False, allow_unsupplied=True).link(plan, [target])[target]
        if plan.nodes[key].kind == "check":
            plan.checks[definition.short_name] = key
        else:
            plan.results[""] = Output(key)
        # An example gives only what its own path reads, so no list is required.
        plan.inputs = {
            name: replace(spec, optional=True) if spec.fields else spec for name, spec in plan.inputs.items()
        }
        return Program(plan), {name: value for name, value in self.inputs.items() if name in plan.inputs}

    def _call(self, given: dict[Text, Any]) -> Formula:
        names, keys = parameters_of(self.definition), self.definition.fields.get("keys", {})
        if absent := [name for name in names if name not in given]:
            raise error("lint.not_given", names=", ".join(absent))
        is_word = {name: name in keys and keys[name].get("match", "word") == "word" for name in names}
        arguments = ", ".join(_literal(given.pop(Text(name)), is_word[name]) for name in names)
        return Formula(f"{self.definition.name}({arguments})", self.example.place, self.scopes)

    def _find(self, name: Text) -> Definition:
        namesakes = [d for d in self.book.definitions.values() if d.name.partition(".")[2] == name]
        if not candidates(name, self.scopes, self.book.definitions) and namesakes:
            inputs = [other for other in namesakes if other.kind == "input"]
            if inputs or len(namesakes) == 1:  # an input is typed by its last name, so any of them will do
                return (inputs or namesakes)[0]
        return find(self.book, name, self.scopes, name.place)

    def _stand_in(self, definition: Definition) -> None:
        self.drafter.forget(definition.name)
        self.drafter.own[definition.name] = definition
        self.givens.append(definition.name)

    def _give(self, name: Text, value: Any) -> None:
        target = self._find(name)
        if target.kind == "input" and target.name.count(".") == 1:
            self.inputs[target.short_name] = value
        elif target.kind == "axis" and isinstance(value, str):
            self._stand_in(replace(target, fields={"members": [value]}))
        elif target.kind in ("rule", "need", "input") and isinstance(value, str):
            is_word = (
                "word" in (target.fields.get("unit"), target.fields.get("type")) or "choices" in target.fields
            )
            formula = Formula(_literal(value, is_word), name.place, self.scopes)
            self._stand_in(stand_in(target, self.definition, formula))
        else:
            raise error(
                "lint.cannot_give", name.place, name=quoted(name), kind=message(f"kinds.{target.kind}")
            )


def _literal(value: object, is_word: bool) -> str:
    text = str(value).replace("L/", "1/")
    return text if not is_word and (text in ("true", "false") or _NUMBER.fullmatch(text)) else f'"{value}"'


def _beside(example: Place, fault: tuple[Place, ...]) -> tuple[Place, ...]:
    """Both places, without showing one line twice."""
    is_same_line = any((place.file, place.line) == (example.file, example.line) for place in fault)
    return fault if is_same_line else (example, *fault)

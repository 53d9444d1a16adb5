"""Lists of sections: the calculation's own, a series among an input's choices, or one typed on a line."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from normwerk.core.cases.names import (
    TIMES,
    ambiguous,
    folded,
    with_last_unit,
    with_own_names,
    with_unit_if_bare,
)
from normwerk.core.cases.values import as_text, match_word
from normwerk.core.plan.model import About, Plan
from normwerk.core.plan.tables import Cell, Table
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.messages import joined, message
from normwerk.language.reading.text import plain
from normwerk.language.units.quantity import format_quantity
from normwerk.language.units.unit import Unit


class Section(NamedTuple):
    label: str
    settings: dict[str, str]  # input to typed text


class Sections(NamedTuple):
    members: tuple[Section, ...]
    notes: tuple[str, ...] = ()


def own_sections(plan: Plan) -> Sections:
    table, about = plan.sizing.sections, plan.sizing.about
    if plan.sizing.series:
        return listed_sections(plan, plan.sizing.series)
    if table is None or about is None:
        raise error("solve.no_sections", calculation=plan.calculation)
    return _rows_of(plan, table, about)


def _rows_of(plan: Plan, table: Table, about: About) -> Sections:
    key, evidence = table.keys[0], message(f"browse.evidence_{about.evidence}")
    note = message("solve.own_list", title=about.title or about.name, name=about.name, evidence=evidence)
    if not dimensions(plan):  # the rows are that input's choices
        return Sections(tuple(Section(label, {key.name: label}) for label in key.labels), (note,))
    members = tuple(
        Section(label, {name: _typed(cells[row], table.units[name]) for name, cells in table.cells.items()})
        for row, label in enumerate(key.labels)
    )
    return Sections(members, (note,))


def _named_list(plan: Plan, name: str) -> Sections | None:
    """One of the calculation's lists, by its table's name or the first word of that."""
    for table, about in plan.sizing.lists if dimensions(plan) else ():
        short = about.name.rpartition(".")[2]
        if folded(name) in (folded(about.name), folded(short), folded(short.partition("_")[0])):
            return _rows_of(plan, table, about)
    return None


def named_sections(plan: Plan, name: str) -> tuple[Section, ...]:
    """One section by its name, or a series by the letters before its numbers, or by the name of its table."""
    own = own_sections(plan).members if plan.sizing.sections and not plan.sizing.series else ()
    choices = {
        spec.name: spec.tables.get(name) or _among(name, spec.choices, spec.aliases)
        for spec in plan.inputs.values()
    }
    labels = _among(name, tuple(section.label for section in own), {})
    found = {key: words for key, words in choices.items() if words}
    if labels and (dimensions(plan) or not found):
        return tuple(section for section in own if section.label in labels)
    if len(found) > 1:
        raise ambiguous(name, list(found))
    return tuple(Section(word, {key: word}) for key, words in found.items() for word in words)


def _among(name: str, words: tuple[str, ...], aliases: dict[str, str]) -> tuple[str, ...]:
    if word := match_word(name, words, aliases):
        return (word,)
    return tuple(word for word in words if _series(word) and folded(_series(word)) == folded(name))


def _series(word: str) -> str:
    letters = re.match(r"(\D+)\d", word)
    return letters[1].strip(" _-") if letters else ""


def unknown_series(plan: Plan, name: str) -> NormwerkError:
    known = (_series(word) for spec in plan.inputs.values() if spec.tables for word in spec.choices)
    hint = joined([suggest(name, filter(None, known), ""), message("solve.no_series_hint")])
    return error("solve.no_series", hint=hint, name=quoted(name))


def _typed(cell: Cell, unit: Unit | None) -> str:
    return format_quantity(cell, unit, 14) if isinstance(cell, float) and unit else str(cell or "")


def dimensions(plan: Plan) -> dict[str, str]:
    """The inputs that the calculation's own list sets, in its order, each with its unit there."""
    table = plan.sizing.sections
    if table and not (table.keys[0].name in plan.inputs and table.units.keys() - plan.inputs.keys()):
        return {name: unit.text if unit else "" for name, unit in table.units.items()}
    combined = [
        (spec.name, *spec.combined_with) for spec in plan.inputs.values() if spec.combined_as and not table
    ]
    return {
        name: plan.inputs[name].unit.text for names in combined[:1] for name in names if name in plan.inputs
    }


def split_list(text: str) -> list[str]:
    """Items between semicolons, or else between commas."""
    return [item.strip() for item in plain(text).split(";" if ";" in text else ",") if item.strip()]


def looks_typed(text: str) -> bool:
    return bool(re.match(r"\s*\d", text) and TIMES.search(text))


def typed_section(plan: Plan, text: str) -> Section:
    """`20 x 30`, in the order and the units of the calculation's own list, or `2 x 3 cm`."""
    fields, parts = dimensions(plan), TIMES.split(text.strip())
    if not fields:
        raise error("solve.unknown_parts", text=quoted(text))
    if len(parts) != len(fields):
        raise error("solve.bad_section", text=quoted(text), names=" x ".join(fields))
    typed = map(with_unit_if_bare, with_last_unit(parts), fields.values())
    return Section(" x ".join(parts), dict(zip(fields, typed, strict=True)))


def listed_sections(plan: Plan, items: Sequence[str | Mapping[str, Any]]) -> Sections:
    members, notes = list[Section](), list[str]()
    for item in items:
        if isinstance(item, Mapping):
            settings = {str(name): as_text(value) for name, value in item.items()}
            label = settings.pop("name", "") or ", ".join(settings.values())
            members.append(Section(label, dict(with_own_names(plan.inputs, settings, dict))))
        elif listed := _named_list(plan, text := as_text(item)):
            members += listed.members
            notes += listed.notes
        elif text[:1].isalpha():
            if not (named := named_sections(plan, text)):
                raise unknown_series(plan, text)
            members += named
        else:
            members.append(typed_section(plan, text))
    if not members:
        raise error("solve.empty_list")
    return Sections(tuple(members), tuple(notes))

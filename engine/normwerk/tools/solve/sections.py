"""Lists of sections: the calculation's own, one typed on a line, or one in a CSV file."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from normwerk.core.cases.values import as_text
from normwerk.core.plan.model import Plan
from normwerk.core.plan.tables import Cell
from normwerk.language.errors import error, quoted
from normwerk.language.messages import in_language
from normwerk.language.reading.text import plain
from normwerk.language.units.quantity import format_quantity
from normwerk.language.units.unit import Unit

_TIMES = re.compile(r"\s*[xX\u00d7*]\s*(?=[\d.,])")
_BARE = re.compile(r"[-+]?[\d.,]+")


class Section(NamedTuple):
    label: str
    settings: dict[str, str]  # input to typed text


class Sections(NamedTuple):
    members: tuple[Section, ...]
    notes: tuple[str, ...] = ()


def own_sections(plan: Plan) -> Sections:
    table, about = plan.sizing.sections, plan.sizing.about
    if table is None or about is None:
        hint = "Give a CSV file with --sections, in which each column is an input."
        raise error(f"{plan.calculation} has no list of sections", hint=hint)
    members = tuple(
        Section(label, {name: _typed(cells[row], table.units[name]) for name, cells in table.cells.items()})
        for row, label in enumerate(table.keys[0].labels)
    )
    title = in_language(about.title) or about.name
    return Sections(members, (f"Sections: {title} ({about.name}, {about.evidence})",))


def _typed(cell: Cell, unit: Unit | None) -> str:
    return format_quantity(cell, unit, 14) if isinstance(cell, float) and unit else str(cell or "")


def dimensions(plan: Plan) -> dict[str, str]:
    """The inputs that the calculation's own list sets, in its order, each with its unit there."""
    table = plan.sizing.sections
    return {name: unit.text if unit else "" for name, unit in table.units.items()} if table else {}


def with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}".rstrip() if _BARE.fullmatch(text) else text


def with_last_unit(texts: list[str]) -> list[str]:
    """In `400, 600 mm` the unit holds for both."""
    last = re.fullmatch(r"[-+]?[\d.,]+\s*([^\d.,].*)", texts[-1])
    return [with_unit(text, last[1] if last else "") for text in texts]


def split_list(text: str) -> list[str]:
    """Items between semicolons, or else between commas."""
    return [item.strip() for item in plain(text).split(";" if ";" in text else ",") if item.strip()]


def looks_typed(text: str) -> bool:
    return bool(re.match(r"\s*\d", text) and _TIMES.search(text))


def typed_section(plan: Plan, text: str) -> Section:
    """`20 x 30`, in the order and the units of the calculation's own list, or `2 x 3 cm`."""
    fields, parts = dimensions(plan), _TIMES.split(text.strip())
    if not fields:
        raise error(f"cannot tell which inputs {quoted(text)} gives", hint="Give a CSV file with a header.")
    if len(parts) != len(fields):
        hint = f"Write each as {' x '.join(fields)}. With decimal commas, put semicolons between sections."
        raise error(f"cannot read the section {quoted(text)}", hint=hint)
    typed = map(with_unit, with_last_unit(parts), fields.values())
    return Section(" x ".join(parts), dict(zip(fields, typed, strict=True)))


def listed_sections(plan: Plan, items: Sequence[str | Mapping[str, Any]]) -> Sections:
    members = []
    for item in items:
        if isinstance(item, Mapping):
            settings = {str(name): as_text(value) for name, value in item.items()}
            members.append(Section(settings.pop("name", "") or ", ".join(settings.values()), settings))
        else:
            members.append(typed_section(plan, as_text(item)))
    if not members:
        raise error("the list of sections is empty", hint="Give at least one.")
    return Sections(tuple(members))

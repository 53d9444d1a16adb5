"""Which input is meant by a name in a case, a setting or a spreadsheet's header.

An input's own name wins. It also goes by its titles in any language, its symbol and its `also_called`.
"""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from normwerk.core.cases.values import as_text
from normwerk.core.plan.model import Input
from normwerk.language.errors import NormwerkError, Problem, error, quoted, raise_any
from normwerk.language.messages import LANGUAGES, localized, message
from normwerk.language.reading.yaml_tree import place_of, text_at

Inputs = Mapping[str, Any]
Specs = Mapping[str, Input]
Elsewhere = Callable[[], Mapping[str, Sequence[str]]]  # the inputs under any norms, with their other names

_NO_FIELDS = ("name", "note", "origin")
TIMES = re.compile(r"\s*[xX\u00d7*]\s*(?=[\d.,])")
BARE_NUMBER = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d+)?")


@lru_cache(maxsize=8192)
def _squeezed(name: str) -> str:
    """Without accents, spaces and punctuation."""
    return re.sub(r"[\s_.,\u0300-\u036f-]+", "", unicodedata.normalize("NFKD", name[:200]))


def folded(name: str) -> str:
    return _squeezed(name).casefold()


def inputs_called(specs: Specs, typed: str) -> tuple[str, ...]:
    """None, one, or the several that a combined name fills. A name that could be either of two is refused."""
    if typed in specs:
        return (typed,)
    if not (name := folded(typed)):
        return ()
    found: list[tuple[str, ...]] = [(own,) for own in specs if folded(own) == name]
    if not found:
        symbols = {own: spec.about.symbol for own, spec in specs.items() if not spec.member_of}
        exact = [own for own, symbol in symbols.items() if _squeezed(symbol) == _squeezed(typed)]
        # Without a unit to tell them apart, I is not taken for i.
        loose = [
            own for own, symbol in symbols.items() if folded(symbol) == name and specs[own].unit.dimension
        ]
        # A list's symbol is that of each member, so a single value with the same symbol comes first.
        single = [own for own in exact or loose if specs[own].type != "list"]
        named = [own for own, spec in specs.items() if name in map(folded, _other_names(spec))]
        found = [(own,) for own in dict.fromkeys((*named, *(single or exact or loose)))]
        for spec in specs.values():
            if name in map(folded, spec.combined_as) and all(part in specs for part in spec.combined_with):
                found.append((spec.name, *spec.combined_with))
    if len(found) > 1:
        raise ambiguous(typed, [" x ".join(parts) for parts in found])
    return found[0] if found else ()


def ambiguous(typed: str, names: Sequence[str]) -> NormwerkError:
    return error("cases.ambiguous", place_of(typed), name=quoted(typed), names=", ".join(names))


def _other_names(spec: Input) -> list[str]:
    titles = spec.about.title.values()
    return [*titles, *spec.also_called, *(f"{title} {spec.about.symbol}" for title in titles)]


def meant_inputs(specs: Specs, typed: str, elsewhere: Elsewhere) -> tuple[str, ...]:
    """As `inputs_called`, but a name means the same under all norms, also those that do not use its input."""
    if typed in specs or typed in elsewhere():
        return (typed,)
    if found := inputs_called(specs, typed):
        return found
    name = folded(typed)
    others = (
        own
        for own, names in elsewhere().items()
        if own not in specs and name and name in map(folded, (own, *names))
    )
    return tuple(others)[:1]


def own_path(specs: Specs, path: str) -> str:
    """The name of one input, or of a member's field as in `list.2.field`. An unknown one stays as it is."""
    if len(found := inputs_called(specs, path)) == 1:
        return found[0]
    first, _, rest = path.partition(".")
    which, _, part = rest.rpartition(".")
    if rest and len(found := inputs_called(specs, first)) == 1:
        field = inputs_called(specs[found[0]].fields, part) if which else ()
        return ".".join((found[0], which, field[0]) if field else (found[0], rest))
    return path


def with_own_names(specs: Specs, inputs: Inputs, elsewhere: Elsewhere, last_wins: bool = False) -> Inputs:
    """The inputs and their members' fields by their own names. The reader refuses unknown ones."""
    if all(name in specs and _has_own_names(specs[name], value) for name, value in inputs.items()):
        return inputs
    renamed, typed_as, problems = dict[str, Any](), dict[str, str](), list[Problem]()
    for typed, value in inputs.items():
        try:
            is_path = "." in typed and typed.partition(".")[0] in specs
            names = (() if is_path else meant_inputs(specs, typed, elsewhere)) or (own_path(specs, typed),)
            parts = parts_of([specs[name] for name in names], value) if len(names) > 1 else [value]
            for name, part in zip(names, parts, strict=True):
                if (first := typed_as.setdefault(name, typed)) != typed and not last_wins:
                    places = place_of(first), place_of(typed)
                    raise error(
                        "cases.given_twice", *places, name=name, first=quoted(first), second=quoted(typed)
                    )
                renamed.pop(name, None)
                renamed[_placed(name, typed)] = _members(specs[name], part) if name in specs else part
        except NormwerkError as reason:
            problems += reason.placed(place_of(typed)).problems
    raise_any(problems)
    return renamed


def _has_own_names(spec: Input, value: Any) -> bool:
    members = value if spec.fields and isinstance(value, list | tuple) else ()
    return all(
        key in spec.fields or key in _NO_FIELDS for m in members if isinstance(m, Mapping) for key in m
    )


def _members(spec: Input, value: Any) -> Any:
    if _has_own_names(spec, value):
        return value
    label = {"name": [localized(message("cases.member_name"), language) for language in LANGUAGES]}
    return [
        with_own_names(spec.fields, {_placed(str(key), key): v for key, v in member.items()}, lambda: label)
        if isinstance(member, Mapping)
        else member
        for member in value
    ]


def _placed(text: str, source: object) -> str:
    return text_at(text, place) if (place := place_of(source)) else text


def parts_of(specs: Sequence[Input], value: Any) -> list[str]:
    """`20 x 30`, in the units of these inputs, or `2 x 3 cm`. No value gives none for each."""
    if not (text := as_text(value)):
        return [""] * len(specs)
    if len(parts := TIMES.split(text)) != len(specs):
        raise error("cases.bad_parts", text=quoted(text), names=" x ".join(spec.name for spec in specs))
    pairs = zip(with_last_unit(parts), specs, strict=True)
    return [_placed(with_unit_if_bare(part, spec.unit.text), value) for part, spec in pairs]


def with_unit_if_bare(text: str, unit: str) -> str:
    return f"{text} {unit}".rstrip() if BARE_NUMBER.fullmatch(text) else text


def with_last_unit(texts: list[str]) -> list[str]:
    """In `400, 600 mm` the unit holds for both."""
    last = re.fullmatch(rf"(?>{BARE_NUMBER.pattern})\s*([^\d.,].*)", texts[-1])
    return [with_unit_if_bare(text, last[1] if last else "") for text in texts]

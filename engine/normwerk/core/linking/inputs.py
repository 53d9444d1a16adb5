"""An input's definition to what a case is checked against."""

from collections import Counter

from normwerk.core.linking.about import describe, prose
from normwerk.core.linking.names import find_kind
from normwerk.core.linking.tables import read_unit
from normwerk.core.packs.model import Definition
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.plan.model import Input
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.messages import message
from normwerk.language.reading.yaml_tree import Text
from normwerk.language.units.interval import parse_in, parse_interval
from normwerk.language.units.unit import Unit


def build_input(book: Rulebook, definition: Definition) -> Input:
    fields = definition.fields
    unit = read_unit(fields.get("unit", ""))
    tables = [find_kind(book, name, "table") for name in fields.get("choices_from", ())]
    listed = (*(row for table in tables for row in table.fields.get("rows", ())), *fields.get("choices", ()))
    choices = tuple(dict.fromkeys(map(str, listed)))
    kind = str(fields.get("type", "choice" if choices or "refers_to" in fields else "number"))
    parts = {
        str(name): build_input(book, book.definitions[key])
        for name in fields.get("fields", ())
        if (key := f"{definition.name}.{name}") in book.definitions
    }
    try:
        interval = parse_interval(fields["range"], unit) if "range" in fields else None
    except NormwerkError as reason:
        raise reason.placed(fields["range"].place) from None
    default = fields["default"].text if "default" in fields else ""
    spec = Input(
        key=definition.name,
        name=definition.short_name,
        type="choice" if kind == "word" else kind,  # a word is a choice that lists no choices
        about=describe(book, definition),
        unit=unit,
        range=interval,
        choices=choices,
        aliases={str(alias): str(choice) for alias, choice in fields.get("aliases", {}).items()},
        words=tuple(map(str, fields.get("words", ()))),
        default="" if default == "required()" else default,
        optional=bool(fields.get("optional")),
        help=prose(fields.get("help")),
        refers_to=find_kind(book, fields["refers_to"], "list").name if "refers_to" in fields else "",
        member_of=definition.name.rpartition(".")[0] if definition.name.count(".") == 2 else "",
        fields=parts,
        forms=tuple(tuple(map(str, form)) for form in fields.get("forms", ())),
        combined_as=tuple(map(str, fields.get("combined", {}).get("as", ()))),
        combined_with=tuple(map(str, fields.get("combined", {}).get("with", ()))),
        translations=_translations(book, (*choices, *fields.get("words", ()))),
        tables={table.short_name: tuple(map(str, table.fields.get("rows", ()))) for table in tables},
        step=_step(fields["step"], unit) if "step" in fields else 0.0,
        also_called=tuple(map(str, fields.get("also_called", ()))),
    )
    _check(spec, definition)
    return spec


def _translations(book: Rulebook, words: tuple[str, ...]) -> dict[str, str]:
    """Without those that could be either of two words."""
    pairs = {(str(text), str(word)) for word in words for text in book.words.get(word, {}).values()}
    counts = Counter(text for text, _ in pairs)
    return {text: word for text, word in sorted(pairs) if counts[text] == 1 and text not in words}


def _step(text: Text, unit: Unit) -> float:
    try:
        if (step := parse_in(text, unit)) > 0:
            return step
    except NormwerkError as reason:
        raise reason.placed(text.place) from None
    raise error("cases.bad_step", text.place)


def _check(spec: Input, definition: Definition) -> None:
    place = definition.place
    is_free = definition.fields.get("type") == "word"
    if (spec.type == "choice" and not is_free) != bool(spec.choices or spec.refers_to):
        raise error("linking.type_and_choices", place, name=spec.key)
    if (spec.type == "list") != bool(spec.fields) or (spec.fields and spec.default):
        raise error("linking.type_and_keys", place, name=spec.key)
    if spec.type != "number" and spec.unit.dimension:
        raise error("linking.needless_unit", place, name=spec.key, kind=message(f"kinds.{spec.type}"))
    for choice in spec.aliases.values():
        if choice not in (known := spec.choices + spec.words):
            raise error("linking.bad_alias", place, choice=quoted(choice), hint=suggest(choice, known))
    for name in (name for form in spec.forms for name in form):
        if name not in spec.fields:
            raise error("linking.bad_form", place, field=quoted(name), hint=suggest(name, spec.fields))

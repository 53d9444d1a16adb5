"""A name as written to the definition that it means."""

from normwerk.core.packs.model import Definition
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.packs.schema import Formula
from normwerk.core.packs.shadowing import is_later, is_shipped
from normwerk.language.errors import NormwerkError, Place, Problem, either, error, quoted, suggest
from normwerk.language.formula.parser import FormulaError, parse_formula
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import message


def located(reason: FormulaError, formula: Formula) -> NormwerkError:
    return NormwerkError(Problem(reason.message, reason.hint, (formula.place_at(reason.offset),)))


def parse(formula: Formula) -> Expr:
    try:
        return parse_formula(formula.text)
    except FormulaError as reason:
        raise located(reason, formula) from None


def candidates(text: str, scopes: tuple[str, ...], known: dict[str, Definition]) -> list[Definition]:
    own, *used = scopes or ("",)
    if f"{own}.{text}" in known:
        return [known[f"{own}.{text}"]]
    names = [f"{scope}.{text}" for scope in used if f"{scope}.{text}" in known] or [text]
    return [known[name] for name in dict.fromkeys(names) if name in known]


def meanings(book: Rulebook, text: str, scopes: tuple[str, ...], place: Place) -> list[Definition]:
    """Shipped rules look first among the shipped names, and users' rules among all but the later ones."""
    if is_shipped(place) and not book.users_names:
        return candidates(text, scopes, book.definitions)
    preferred = {}
    for name in (text, *(f"{scope}.{text}" for scope in scopes)):
        if is_shipped(place):
            key = book.shipped_name(name)
            is_visible = key not in book.users_names
        else:
            key, is_visible = name, name in book.users_names or not is_later(name)
        if is_visible and key in book.definitions:
            preferred[name] = book.definitions[key]
    return candidates(text, scopes, preferred) or candidates(text, scopes, book.definitions)


def find(book: Rulebook, text: str, scopes: tuple[str, ...], place: Place) -> Definition:
    found = meanings(book, text, scopes, place)
    if len(found) == 1:
        return found[0]
    if found:
        raise error(
            "linking.ambiguous", place, name=quoted(text), names=either(other.name for other in found)
        )
    if gone := candidates(text, scopes, book.withdrawn):
        raise error("linking.reads_withdrawn", place, gone[0].place, name=gone[0].name, pack=gone[0].pack)
    raise error("linking.unknown_name", place, name=quoted(text), hint=_nearest(book, text, scopes))


def find_kind(book: Rulebook, name: Formula, *kinds: str) -> Definition:
    definition = find(book, name.text, name.scopes, name.place)
    if kind_of(definition) not in kinds:
        raise error(
            "linking.wrong_kind",
            name.place,
            definition.place,
            name=definition.name,
            kind=either(message(f"kinds.{kind}") for kind in kinds),
        )
    return definition


def kind_of(definition: Definition) -> str:
    return "list" if definition.fields.get("type") == "list" else definition.kind


def is_withdrawn(book: Rulebook, name: Formula) -> bool:
    text = name.text.partition("[")[0]
    in_force = candidates(text, name.scopes, book.definitions)
    return not in_force and bool(candidates(text, name.scopes, book.withdrawn))


def _nearest(book: Rulebook, text: str, scopes: tuple[str, ...]) -> str:
    if elsewhere := [name for name in book.definitions if name.endswith(f".{text}")]:
        return message("linking.add_scope", names=either(elsewhere[:4]))
    prefixes = tuple(f"{scope}." for scope in scopes)
    nearby = [name.partition(".")[2] for name in book.definitions if name.startswith(prefixes)]
    hint = suggest(text, book.definitions if "." in text else nearby, listing="")
    return hint or message("linking.undefined", stack=book.stack.text)

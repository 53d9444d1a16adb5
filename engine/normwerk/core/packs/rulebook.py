"""The definitions in force under a stack, after every replacement and withdrawal."""

from dataclasses import dataclass, field, replace
from typing import Any

from normwerk.core.packs.model import Definition, Pack, with_scopes
from normwerk.core.packs.schema import CHANGE, KINDS
from normwerk.core.packs.shadowing import is_later, renamed
from normwerk.core.packs.stack import Stack
from normwerk.language.errors import NormwerkError, Problem, error, quoted, suggest
from normwerk.language.messages import message

# What a source says about its own version of a definition does not pass to a replacement.
_NOT_INHERITED = {
    "examples",
    "corrections",
    "errata",
    "assumption",
    "warnings",
    "evidence",
    "source",
    *CHANGE,
}
_TABLE_BODY = {"rows", "columns", "corner", "file", "unconfirmed"}
_AXIS_BODY = {"members", "same_as", "subsets_of", "to"}
_CHOICES = {"choices", "choices_from", "aliases"}


@dataclass
class Rulebook:
    stack: Stack
    definitions: dict[str, Definition] = field(default_factory=dict)
    withdrawn: dict[str, Definition] = field(default_factory=dict)  # each `replaces` what it removed
    lapsed: list[Definition] = field(default_factory=list)  # a carried annex's changes to withdrawn rules
    calculations: dict[str, list[Definition]] = field(default_factory=dict)  # the definition, then covers
    words: dict[str, dict[str, str]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    users_names: frozenset[str] = frozenset()  # that users' packs define

    def shipped_name(self, name: str) -> str:
        """The name under which a shipped definition is in force. A list's fields go with their list."""
        owner = ".".join(name.split(".")[:2])
        if owner not in self.users_names:
            return name
        clashed = any(not is_later(f"{pack.id} defines {owner}") for pack in self.stack.packs.values())
        return name if clashed else renamed(name)

    def lineage(self, calculation: str) -> list[str]:
        """The calculations that it is based on, and last itself."""
        names = [str(calculation)]
        while base := self.calculations[names[0]][0].fields.get("based_on"):
            if base not in self.calculations or base in names:
                hint = suggest(base, self.calculations.keys() - names)
                raise error("linking.no_base", base.place, name=names[0], base=quoted(base), hint=hint)
            names.insert(0, str(base))
        return names

    def parts(self, calculation: str) -> list[Definition]:
        return [part for name in self.lineage(calculation) for part in self.calculations[name]]

    def pack_of(self, definition: Definition) -> Pack:
        return self.stack.packs[definition.pack]

    def is_departure(self, change: Definition) -> bool:
        """Whether a change is neither a national choice nor part of a new edition."""
        if change.replaces is None:
            return False
        # Norms are meant to give a general input its default or its choices.
        is_general_input = (
            change.replaces.kind in ("input", "need") and self.pack_of(change.replaces).is_general
        )
        if change.replaces.fields.get("national") or is_general_input:
            return "reason" in change.fields and "annex_to" not in self.pack_of(change).header
        # An annex may also hold rules of its own beside the parameters, and marks those as national.
        if change.fields.get("national") and "annex_to" in self.pack_of(change).header:
            return False
        return "extends" not in self.pack_of(change).header


def build_rulebook(stack: Stack) -> Rulebook:
    book = Rulebook(stack)
    packs = sorted(stack.packs.values(), key=lambda pack: not pack.shipped)
    own = [pack for pack in packs if not pack.shipped]
    book.users_names = frozenset(definition.name for pack in own for definition in pack.definitions)
    taken = {c.name for pack in own for c in pack.calculations if c.kind == "calculation"}
    hidden = {name for name in taken if is_later(f"calculation {name}")}
    parts = [c for pack in packs for c in pack.calculations if not (pack.shipped and c.name in hidden)]
    steps = [
        *((_add, definition) for pack in packs for definition in pack.definitions),
        *((_change, change) for pack in packs for change in pack.changes),
        *((_add_calculation, c) for c in parts if c.kind == "calculation"),
        *((_add_cover, cover) for cover in parts if cover.kind == "cover"),
    ]
    for pack in packs:
        book.problems += pack.problems
        book.words |= pack.words
    for step, definition in steps:
        try:
            step(book, definition)
        except NormwerkError as reason:
            book.problems += reason.problems
    return book


def _add(book: Rulebook, definition: Definition) -> None:
    if book.users_names and book.pack_of(definition).shipped:
        definition = replace(definition, name=book.shipped_name(definition.name))
    if first := book.definitions.get(definition.name):
        raise error("packs.defined_twice", first.place, definition.place, name=definition.name)
    book.definitions[definition.name] = definition


def _add_calculation(book: Rulebook, calculation: Definition) -> None:
    if first := book.calculations.get(calculation.name):
        raise error("packs.calculation_twice", first[0].place, calculation.place, name=calculation.name)
    book.calculations[calculation.name] = [calculation]


def _add_cover(book: Rulebook, cover: Definition) -> None:
    if cover.name not in book.calculations:
        hint = suggest(cover.name, book.calculations)
        raise error("packs.nothing_to_cover", cover.place, name=quoted(cover.name), hint=hint)
    book.calculations[cover.name].append(cover)


def _change(book: Rulebook, change: Definition) -> None:
    known = book.definitions.keys() | book.withdrawn.keys()
    name = change.name if change.name in known else f"{change.scopes[0]}.{change.name}"
    name = book.shipped_name(name) if book.pack_of(change).shipped else name
    if name not in known:
        raise _nothing_to_change(book, change)
    current = book.definitions.get(name) or book.withdrawn[name]
    if current.kind == "withdraw" and book.stack.is_carried(book.pack_of(change)):
        book.lapsed.append(replace(change, name=name))
        return
    _refuse_conflict(book, current, change)
    if change.kind == "withdraw":
        changed = book.withdrawn[name] = replace(change, name=name, replaces=current)
        del book.definitions[name]
    else:
        changed = book.definitions[name] = _merge(current, change)
    if book.is_departure(changed) and "reason" not in change.fields:
        raise error("packs.needs_reason", change.place, current.place, name=name)


def _nothing_to_change(book: Rulebook, change: Definition) -> NormwerkError:
    namesakes = [name for name, other in book.definitions.items() if other.short_name == change.short_name]
    hint = suggest(
        change.name, namesakes or book.definitions, message("packs.full_name") if namesakes else ""
    )
    hint = book.stack.what_to_add(change.pack) or hint
    return error(
        "packs.nothing_to_change",
        change.place,
        verb=message(f"kinds.{change.kind}"),
        name=quoted(change.name),
        stack=book.stack.text,
        hint=hint or message("packs.add_rule"),
    )


def _refuse_conflict(book: Rulebook, current: Definition, change: Definition) -> None:
    places = current.place, change.place
    if current.pack == change.pack:
        raise error(
            "packs.stated_twice", *places, pack=change.pack, name=current.name, hint=message("packs.keep_one")
        )
    is_own = book.pack_of(current).shipped and not book.pack_of(change).shipped
    yields = is_own and is_later(f"{current.pack} changes {current.name}")
    if current.replaces and not yields and current.pack not in book.stack.foundations[change.pack]:
        raise error("packs.conflict", *places, first=current.pack, second=change.pack, name=current.name)
    if current.kind == "withdraw":
        raise error("packs.was_withdrawn", *places, name=current.name, pack=current.pack)


def _merge(current: Definition, change: Definition) -> Definition:
    own, *used = current.scopes
    scopes = tuple(dict.fromkeys((own, *used, *filter(None, change.scopes))))
    stated = with_scopes(change.fields, scopes)
    fields = {key: value for key, value in current.fields.items() if key not in _displaced(stated)}
    kind = current.kind
    if kind == "table" and "formula" in stated:
        kind, fields["parameters"] = "function", list(fields.pop("keys"))
    elif kind == "function" and "rows" in stated:
        kind = "table"
        if "keys" in stated:
            fields.pop("parameters", None)
    allowed = KINDS[kind][1].fields.keys() | CHANGE.keys()
    if wrong := [key for key in stated if key not in allowed or (key, kind) == ("fields", "input")]:
        if kind == "input" and "formula" in wrong:
            raise error("packs.formula_for_input", change.place, current.place, name=current.name)
        raise error(
            "packs.wrong_key",
            change.place,
            current.place,
            name=current.name,
            kind=message(f"kinds.{kind}"),
            key=quoted(wrong[0]),
            hint=suggest(wrong[0], sorted(allowed)),
        )
    fields |= stated
    if "change_rows" in stated:
        if "rows" not in fields:
            raise error("packs.no_rows", change.place, current.place, name=current.name)
        fields["rows"] = {**fields["rows"], **stated["change_rows"]}
    return Definition(current.name, kind, change.pack, change.place, scopes, fields, current)


def _displaced(stated: dict[str, Any]) -> set[str]:
    """The old keys that cannot stand beside the newly stated ones."""
    displaced = set(_NOT_INHERITED)
    if "formula" in stated:
        displaced |= _TABLE_BODY | {"by"}
    if "rows" in stated:
        displaced |= {"formula", "file", "unconfirmed"}
    if "change_rows" in stated:
        displaced.add("unconfirmed")
    if "by" in stated and "rows" in stated:
        displaced |= _TABLE_BODY | {"keys"}
    for group in (_AXIS_BODY, _CHOICES):
        if stated.keys() & (group - {"aliases"}):
            displaced |= group
    return displaced

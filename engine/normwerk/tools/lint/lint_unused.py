"""Definitions that nothing reads: a factor that is never applied, or a check that is never made."""

from collections.abc import Iterable, Iterator

from normwerk.core.linking.calculation import is_like
from normwerk.core.packs.catalog import names_in
from normwerk.core.packs.model import Pack
from normwerk.core.plan.model import PLAIN_FIELD
from normwerk.language.errors import Problem, problem
from normwerk.language.messages import message


def unused_definitions(packs: Iterable[Pack], readers: Iterable[Pack]) -> Iterator[Problem]:
    readers = {pack.path: pack for pack in readers}.values()
    read = _names_read(readers) | _section_lists(readers)
    for pack in packs:
        # The one field of a list of plain values goes with its list.
        plain = (d for d in pack.definitions if list(d.fields.get("fields", ())) == [PLAIN_FIELD])
        read |= {f"{d.name}.{PLAIN_FIELD}" for d in plain}
        for definition in pack.definitions:
            if definition.name not in read:
                kind = definition.kind
                advice = message(f"lint.use_{kind}") if kind in ("check", "rule") else ""
                yield problem(
                    "lint.unused",
                    definition.place,
                    kind=message(f"kinds.{kind}"),
                    name=definition.name,
                    hint=advice,
                )


def _section_lists(packs: Iterable[Pack]) -> set[str]:
    """`--sections` can name any table that is like a calculation's own list."""
    packs = list(packs)
    tables = {d.name: d for pack in packs for d in pack.definitions if d.kind == "table"}
    own = [
        tables[name]
        for part in (part for pack in packs for part in pack.calculations)
        if (listed := part.fields.get("sizing", {}).get("sections"))
        for name in tables.keys() & {listed.text, *(f"{scope}.{listed.text}" for scope in part.scopes)}
    ]
    return {name for name, table in tables.items() if any(is_like(table, other) for other in own)}


def _names_read(packs: Iterable[Pack]) -> set[str]:
    """Goes by the text of formulas, so that one which does not link still counts."""
    packs, read = list(packs), set[str]()
    seen_by: dict[str, set[str]] = {}  # the scopes that the versions of each definition see
    for definition in (d for pack in packs for d in (*pack.definitions, *pack.changes)):
        seen_by.setdefault(definition.name, set()).update(definition.scopes)
    for reader in (d for pack in packs for d in (*pack.definitions, *pack.changes, *pack.calculations)):
        own = {reader.name, f"{reader.scopes[0]}.{reader.name}"}
        scopes = {*reader.scopes, *(scope for name in own for scope in seen_by.get(name, ()))}
        for text in set(names_in(reader.fields)):
            parts = text, text.rpartition(".")[0]  # to read a list's field is to read the list
            read |= {prefix + part for prefix in ("", *(f"{s}." for s in scopes)) for part in parts} - own
    return read

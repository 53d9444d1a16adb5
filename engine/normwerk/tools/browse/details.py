"""One calculation, profile, pack, scope or rule, by its name."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from normwerk.core.cases.loading import load_program
from normwerk.core.linking.about import clause_of, describe, written_form
from normwerk.core.linking.calculation import load_rulebook
from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Definition, Pack
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.packs.schema import CONDITION_KEYS
from normwerk.core.packs.stack import exists, read_profile, resolve_stack
from normwerk.core.plan.model import Input, Plan
from normwerk.core.record.build import Json, source_of
from normwerk.language.errors import either, error, quoted, suggest
from normwerk.language.messages import in_language, joined, localized, message
from normwerk.language.reading.sources import Sources
from normwerk.tools.browse.contents import contents, header_of, said
from normwerk.tools.lint.own_stack import norms_with, shipped_folders


def details(name: str, norms: Sequence[str] = (), language: str = "en") -> Json:
    """Without norms, a calculation or rule is shown under the first shipped norms that have it."""
    if name in library.profiles():
        title = said(read_profile(name, Sources()).get("title"), language)
        return {"kind": "profile", "name": name, "title": title, **contents([name], language)}
    if name in library.shipped_packs() or (("/" in name or "\\" in name) and exists(Path(name))):
        return pack_details(load_pack(library.shipped_packs().get(name) or Path(name)), language)
    calculations = contents(norms)["calculations"]
    if name in calculations or (norms and name in contents()["calculations"]):
        norms = norms or norms_with(calculations[name]["packs"])
        return calculation_details(load_program(name, norms, Path()).plan, language)
    packs = [] if norms else [load_pack(folder) for folder in shipped_folders()]
    book = load_rulebook(norms, Path()) if norms else None
    known = (
        [*book.definitions.values(), *book.withdrawn.values()]
        if book
        else [d for p in packs for d in p.definitions]
    )
    found = [d for d in known if d.name == name] or [d for d in known if d.name.partition(".")[2] == name]
    if len(full_names := list(dict.fromkeys(definition.name for definition in found))) > 1:
        raise error("linking.ambiguous", name=quoted(name), names=either(full_names))
    if not found and (listed := _general_pack_or_scope(name, known, language)):
        return listed
    if not found:
        names = [*calculations, *library.profiles(), *library.shipped_packs()]
        hint = suggest(name, [*names, *(d.name if "." in name else d.short_name for d in known)], "")
        raise error("browse.unknown", name=quoted(name), hint=joined((hint, message("browse.see_list"))))
    book = book or load_rulebook(norms_with([definition.pack for definition in found]), Path())
    full = full_names[0]
    changers = [
        p.id for p in packs if p.id not in book.stack.packs and any(c.name == full for c in p.changes)
    ]
    return rule_details(book, book.definitions.get(full) or book.withdrawn[full], language) | {
        "also_changed_by": changers
    }


def calculation_details(plan: Plan, language: str) -> Json:
    checks = {name: plan.nodes[key] for name, key in plan.checks.items()}
    results = {name: plan.nodes[output.key] for name, output in plan.results.items()}
    return {
        "kind": "calculation",
        "name": plan.calculation,
        "norms": list(plan.norms),
        "title": in_language(plan.title, language),
        "description": in_language(plan.description, language),
        "inputs": {name: _input(spec, language) for name, spec in plan.inputs.items()},
        "checks": {
            name: source_of(n.about)
            | {
                "clause": in_language(n.about.clause, language),
                "concern": in_language(plan.words.get(n.concern, {}) | {"en": n.concern}, language),
            }
            for name, n in checks.items()
        },
        "results": {
            name: {"title": in_language(n.about.title, language), "unit": n.unit.text}
            for name, n in results.items()
        },
    }


def _input(spec: Input, language: str) -> Json:
    return {
        "title": in_language(spec.about.title, language),
        "help": in_language(spec.help, language),
        "type": spec.type,
        "unit": spec.unit.text,
        "range": spec.range.text if spec.range else "",
        "choices": [*spec.choices, *spec.words],
        "default": spec.default,
        "optional": spec.optional,
        "rule": spec.key,
        "fields": {name: _input(field, language) for name, field in spec.fields.items()},
        "forms": [list(form) for form in spec.forms],
    }


def _general_pack_or_scope(name: str, known: list[Definition], language: str) -> Json | None:
    for pack in resolve_stack([], Path()).packs.values():
        if pack.id == name:
            return pack_details(pack, language)
    in_scope = {d.name: d for d in known if d.name.partition(".")[0] == name}
    rules = _listing(in_scope.values(), language)
    return {"kind": "scope", "name": name, "title": "", "rules": rules} if rules else None


def pack_details(pack: Pack, language: str = "en") -> Json:
    rules = _listing((*pack.definitions, *pack.changes), language)
    return {"kind": "pack", "name": pack.id, **header_of(pack, language), "rules": rules}


def _listing(definitions: Iterable[Definition], language: str) -> list[Json]:
    return [
        {
            "rule": definition.name,
            "kind": definition.kind,
            "clause": in_language(clause_of(definition.fields), language),
            "title": said(definition.fields.get("title"), language),
            "formula": localized(written_form(definition), language),
            "national": bool(definition.fields.get("national")),
        }
        for definition in sorted(definitions, key=lambda d: (d.place.file, d.place.line))
    ]


def rule_details(book: Rulebook, definition: Definition, language: str = "en") -> Json:
    """The definition in force, then each one that it replaced."""
    fields = definition.fields
    conditions = [
        {
            "role": role,
            "formula": (c.get("when") or c["require"]).text,
            "text": said(c.get("because") or c["text"], language),
        }
        for role in CONDITION_KEYS
        for c in fields.get(role, ())
    ]
    return {
        "kind": "rule",
        "name": definition.name,
        "norms": list(book.stack.names),
        "title": next(
            (said(step.fields["title"], language) for step in definition.history if "title" in step.fields),
            "",
        ),
        "unit": str(fields.get("unit", "")),
        "national": bool(fields.get("national")),
        "columns": [str(column) for column in fields.get("columns") or fields.get("fields", ())],
        "rows": {str(key): list(map(str, cells)) for key, cells in fields.get("rows", {}).items()},
        "conditions": conditions,
        "history": [_version(book, step, language) for step in definition.history],
    }


def _version(book: Rulebook, definition: Definition, language: str) -> Json:
    about = describe(book, definition, with_history=False)
    return source_of(about) | {
        "kind": about.kind,
        "formula": localized(written_form(definition), language),
        "clause": in_language(about.clause, language),
        "source": said(
            definition.fields.get("source") or book.pack_of(definition).header.get("source"), language
        ),
        "reason": in_language(about.reason, language),
        "assumption": in_language(about.assumption, language),
        "errata": [
            {part: in_language(text, language) for part, text in erratum.items()} for erratum in about.errata
        ],
    }

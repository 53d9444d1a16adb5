"""What there is to choose from, and one pack or rule of it to read."""

from pathlib import Path

from normwerk.core.linking.about import clause_of
from normwerk.core.linking.calculation import load_rulebook
from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Definition, Pack, standard_of
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.packs.stack import packs_of_profile
from normwerk.core.record.build import Json
from normwerk.frontends.web.documents import opened
from normwerk.frontends.web.served import ServedFiles, examples, examples_of
from normwerk.frontends.web.translation import translated
from normwerk.language.errors import error, quoted, raise_any
from normwerk.tools.browse.contents import contents, said
from normwerk.tools.browse.details import pack_details, rule_details
from normwerk.tools.lint.own_stack import own_stack, shipped_folders
from normwerk.tools.projects.project import Project


def catalog(served: ServedFiles, language: str) -> Json:
    found = contents((), language)
    calculations = {
        name: entry | {"norms": _usual_norms(served, name, entry)}
        for name, entry in found["calculations"].items()
    }
    packs = {}
    for own in served.own:
        pack = load_pack(own.path)
        packs[own.name] = _heading(pack, language) | {"group": "own", "path": str(own.path)}
        below = [*pack.header.get("builds_on", ()), *filter(None, [pack.header.get("annex_to")])]
        for name, entry in (
            {} if pack.problems else contents([str(own.path)], language)["calculations"].items()
        ):
            norms = [*(str(part) for part in below if _can_be_named(served, part)), own.name]
            calculations.setdefault(name, entry | {"norms": list(served.norms) or norms})
    for pack in map(load_pack, shipped_folders()):
        packs[pack.id] = _heading(pack, language) | {"group": "general" if pack.is_general else "shipped"}
    shipped: list[Json] = [
        opened(file) | {"path": path}
        for path, file in examples().items()
        if isinstance(file.case, Project) or file.case.calculation in calculations
    ]
    for example in shipped:
        example["case"] = translated(example["case"], language)
    first = opened(served.first) if served.first else None
    if first and served.norms:
        first["case"]["norms"] = list(served.norms)
    return found | {"calculations": calculations, "packs": packs, "examples": shipped, "first": first}


def _can_be_named(served: ServedFiles, name: str) -> bool:
    return name in library.profiles() or name in library.shipped_packs() or served.find(name) is not None


def _heading(pack: Pack, language: str) -> Json:
    return {"id": pack.id, "title": said(pack.header.get("title"), language), "needs": _standards_below(pack)}


def _standards_below(pack: Pack) -> list[str]:
    """A profile that lacks one of these shipped standards cannot take the pack."""
    header = pack.header
    named = [*header.get("builds_on", ()), *filter(None, (header.get("extends"), header.get("annex_to")))]
    ids = (id for name in named for id in (packs_of_profile(name) if name in library.profiles() else [name]))
    return sorted({standard_of(id) for id in ids} & {*map(standard_of, library.shipped_packs())})


def _usual_norms(served: ServedFiles, calculation: str, entry: Json) -> list[str]:
    """Those of the command line, or else the first that an example of the calculation names."""
    cases = examples_of(calculation)
    usual = next(([str(case.norms[0])] for case in cases if case.norms), entry["profiles"] or entry["packs"])
    return list(served.norms) or usual[:1]


def pack_called(served: ServedFiles, name: str) -> Pack:
    own = served.find(name)
    for pack in [load_pack(own.path)] if own else map(load_pack, shipped_folders()):
        if own or pack.id == name:
            raise_any(pack.problems)
            return pack
    raise error("web.no_pack", name=quoted(name))


def pack_page(served: ServedFiles, name: str, language: str) -> Json:
    pack = pack_called(served, name)
    found = pack_details(pack, language)
    book = load_rulebook(own_stack(pack), Path()) if pack.changes else None
    for rule in found["rules"]:
        # A replacement need not repeat the title and the clause of what it replaces.
        if book and (definition := _definition(book, pack, rule["rule"])):
            for step in definition.history:
                rule["title"] = rule["title"] or said(step.fields.get("title"), language)
                rule["clause"] = rule["clause"] or said(clause_of(step.fields), language)
    return found


def rule_page(served: ServedFiles, pack_name: str, name: str, language: str) -> Json:
    """A rule as it stands on the packs that its own pack builds on."""
    pack = pack_called(served, pack_name)
    book = load_rulebook(own_stack(pack), Path())
    if (definition := _definition(book, pack, name)) is None:
        raise error("web.no_rule", pack=pack.id, name=quoted(name))
    found = rule_details(book, definition, language)
    return found | {"rows": list(found["rows"].items())}  # a browser would sort keys that are numbers


def _definition(book: Rulebook, pack: Pack, name: str) -> Definition | None:
    scoped = (f"{scope}.{name}" for change in pack.changes if change.name == name for scope in change.scopes)
    known = (book.definitions.get(full) or book.withdrawn.get(full) for full in (name, *scoped))
    return next(filter(None, known), None)

"""What every result under a stack has to say about that stack."""

from normwerk.core.linking.about import prose
from normwerk.core.linking.tables import headings_in_other_units
from normwerk.core.packs.model import Definition, Pack, standard_of
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.plan.model import Notice, PackInfo, Plan
from normwerk.language.errors import quoted
from normwerk.language.messages import as_prose, in_language, message


def describe_packs(book: Rulebook) -> dict[str, PackInfo]:
    return {
        pack.id: PackInfo(
            pack.id,
            pack.hash,
            prose(pack.header.get("title")),
            in_language(prose(pack.header.get("source"))),
            str(pack.header.get("evidence", "unconfirmed")),
            pack.shipped,
            pack.is_general,
            tuple(_pack_notices(book, pack)),
        )
        for pack in book.stack.packs.values()
    }


def _pack_notices(book: Rulebook, pack: Pack) -> list[Notice]:
    texts = [prose(pack.header["notice"])] if "notice" in pack.header else []
    if book.stack.is_carried(pack):
        own = book.stack.annexed[pack.id]
        used = (book.stack.newest(standard_of(own)) or pack).id
        texts.append(as_prose(message("notes.carried", own=own, used=used)))
    if lapsed := ", ".join(change.name for change in book.lapsed if change.pack == pack.id):
        texts.append(as_prose(message("notes.lapsed", names=lapsed)))
    if not pack.shipped and (absent := ", ".join(book.stack.absent.get(pack.id, ()))):
        texts.append(as_prose(message("notes.builds_on_absent", packs=absent)))
    return [Notice("stack", pack.id, text) for text in texts]


def stack_notices(book: Rulebook, plan: Plan, withdrawn_checks: list[Definition]) -> tuple[Notice, ...]:
    notices = []
    for gone in withdrawn_checks:
        if reason := prose(gone.fields.get("reason")):
            title = prose(gone.history[1].fields.get("title")) or {"en": gone.short_name}
            text = as_prose(message("notes.withdrawn", title=title, pack=gone.pack, reason=reason))
            notices.append(Notice("withdrawn", gone.name, text))
    for pack in book.stack.packs.values():
        for older in book.stack.older_editions(pack):
            kept = [name for name, key in plan.checks.items() if _edition_of(book, key, pack) == older.id]
            if names := ", ".join(kept):
                text = as_prose(message("notes.older_checks", pack=older.id, names=names))
                notices.append(Notice("stack", pack.id, text))
    for file in book.stack.sources.misnamed():
        notices.append(
            Notice(
                "warning",
                file.name,
                as_prose(message("cases.misnamed", file=file.name, folder=file.parent.name)),
            )
        )
    for name in filter(book.definitions.__contains__, plan.tables):
        for heading, unit in headings_in_other_units(book.definitions[name].fields):
            text = as_prose(message("notes.other_unit", heading=quoted(heading), unit=unit))
            notices.append(Notice("warning", name, text))
    return tuple(notices)


def _edition_of(book: Rulebook, name: str, pack: Pack) -> str:
    """The newest edition of the pack's standard that states this definition."""
    steps = book.definitions[name].history
    return next((step.pack for step in steps if standard_of(step.pack) == pack.standard), "")

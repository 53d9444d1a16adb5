"""What a result has to say about itself: assumptions, defaults, weak evidence, departures."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

import numpy as np

from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.labels import Plain, plain, plain_at, value_prose, value_text
from normwerk.core.derivation.reader import Reader
from normwerk.core.derivation.reviews import review_notes
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.usage import UsageWalker
from normwerk.core.evaluation.arithmetic import Array, is_anywhere, watching
from normwerk.core.plan.model import About, Node, Notice
from normwerk.language.messages import Prose, as_prose, in_language, message
from normwerk.language.units.interval import CLOSENESS

# In the order in which they are listed.
KINDS = (
    *("warning", "reading", "unused", "withdrawn", "departure", "own", "stack"),
    *("overridden", "default", "assumption", "unconfirmed", "fallback", "erratum"),
)
_RANKS = {kind: rank for rank, kind in enumerate(KINDS)}
Keyed = dict[tuple[str, str, str], Notice]  # by kind, subject and English text
Source = Callable[[Run], Iterable[Notice]]


def _say(code: str, **parts: str | Prose) -> Prose:
    return {language: text.replace(", )", ")") for language, text in as_prose(message(code, **parts)).items()}


def notes_of(run: Run) -> list[Notice]:
    with watching():
        return list(NoteSources(run).notes(run).values())


class NoteSources:
    """Where the notes of a case come from. They are the same for any case that takes the same branches.

    Use it under `watching`.
    """

    def __init__(self, run: Run) -> None:
        found: list[Notice | Source] = [
            *run.plan.notices,
            partial(_unread, _read(run)),
            *_rested_on(run),
            review_notes,
        ]
        self._sources: list[Source | Keyed] = []
        for each in found:
            if callable(each):
                self._sources.append(each)
            elif self._sources and isinstance(last := self._sources[-1], dict):
                last.update(_keyed([each]))
            else:
                self._sources.append(_keyed([each]))

    def notes(self, run: Run) -> Keyed:
        found = _keyed(run.entry.notices)
        for source in self._sources:
            found.update(_keyed(source(run)) if callable(source) else source)
        found.update(
            _keyed(Notice("warning", run.plan.calculation, text) for text in _remarks(run, "warning"))
        )
        return dict(sorted(found.items(), key=lambda pair: _RANKS[pair[1].kind]))


def _keyed(notes: Iterable[Notice]) -> Keyed:
    return {(note.kind, note.subject, in_language(note.text)): note for note in notes}


def not_checked(run: Run) -> list[Prose]:
    """What the verdict leaves out."""
    return _remarks(run, "not_checked")


def _remarks(run: Run, kind: str) -> list[Prose]:
    # A condition that cannot be ruled out counts.
    holding = (
        remark.text
        for remark in run.plan.remarks
        if remark.kind == kind and (not remark.when or is_anywhere(run.frame.values[remark.when] != 0))
    )
    return list({in_language(text): text for text in holding}.values())


def overridden_default(reader: Reader, node: Node) -> Plain:
    """The default of a typed input, where it has a single one that differs from what was typed."""
    if not node.input or not node.expr or node.axes or not reader.is_typed(node.input):
        return None
    with watching():
        default = reader.frame.element(reader.value(node.expr), {})
    typed = reader.frame.element(reader.frame.values[node.key], {})
    return None if abs(default - typed) <= abs(default) * CLOSENESS else plain(node, default)


def _read(run: Run) -> set[str]:
    """What the outcome rests on, and what its warnings read."""
    warnings = [
        (key, mask) for owner, mask in _owners(run).items() for key, _ in run.plan.warnings.get(owner, ())
    ]
    warnings += [(remark.when, np.True_) for remark in run.plan.remarks if remark.when]
    return set(UsageWalker(run.reader).trace(warnings, run.usage).masks)


def _unread(read: set[str], run: Run) -> Iterator[Notice]:
    for name, typed in run.entry.typed.items():
        if (spec := run.plan.inputs.get(name)) is None:
            continue
        if typed and spec.key not in read:
            yield Notice("unused", name, _say("notes.unread"))
        elif isinstance(typed, list):
            for part, field in spec.fields.items():
                if field.key not in read and any(part in member for member in typed):
                    yield Notice("unused", f"{name}.{part}", _say("notes.unread"))


def _owners(run: Run) -> dict[str, Array]:
    return run.usage.masks | run.usage.calls


def _warning(note: Notice, condition: str, mask: Array, run: Run) -> list[Notice]:
    return [note] if is_anywhere(mask & (run.frame.values[condition] != 0)) else []  # also if it is unknown


def _rested_on(run: Run) -> Iterator[Notice | Source]:
    plan, usage, packs = run.plan, run.usage, dict[str, None]()
    for key, mask in _owners(run).items():
        for condition, text in plan.warnings.get(key, ()):
            yield partial(_warning, Notice("warning", plan.about(key).name, text), condition, mask)
    for key in (*(key for key in plan.nodes if key in usage.masks), *sorted(usage.calls)):
        node = plan.nodes.get(key)
        abouts = [plan.about(key), *(node.variants if node else ())]
        if node and node.input and not node.axis:
            by_default = usage.masks[key] & ~run.reader.is_typed(node.input)
            if node.expr or is_anywhere(by_default):
                yield partial(_input_notes, node, by_default)
            if node.input.default and not is_anywhere(by_default):
                continue  # what its pack says is about the default
        for about in abouts:
            packs[about.pack] = None
            if "#" not in about.name:
                yield from _definition_notes(run, about)
    for pack in plan.packs.values():
        yield from pack.notices if pack.id in packs else ()


def _input_notes(node: Node, by_default: Array, run: Run) -> Iterator[Notice]:
    def shown(*values: Plain) -> Prose:
        return value_prose(run.plan, dict.fromkeys(value_text(node, value) for value in values))

    assert node.input is not None
    if node.input.member_of:
        yield from _overridden_fields(run, node, node.input.member_of)
        return
    if members := members_in(run.frame, by_default, node.axes, 50):
        values = [plain_at(run.plan, run.frame, node, member) for member in members]
        yield Notice("default", node.input.name, shown(*values))
    elif node.input.choices and run.plan.packs[node.about.pack].is_general:
        return  # choosing is what such an input is for, and no norm prefers its default
    elif (default := overridden_default(run.reader, node)) is not None:
        typed = plain_at(run.plan, run.frame, node, {})
        yield Notice(
            "overridden",
            node.input.name,
            _say("notes.overridden", value=shown(typed), default=shown(default)),
        )


def _overridden_fields(run: Run, node: Node, listed: str) -> Iterator[Notice]:
    """The members that depart from a default which a norm gives to a field of their list."""
    if not node.input or not node.expr or run.plan.packs[node.about.pack].is_general:
        return
    default, typed = run.reader.value(node.expr) * 1.0, run.frame.values[node.key] * 1.0
    differs = run.reader.is_typed(node.input) & (abs(default - typed) > abs(default) * CLOSENESS)
    for member in members_in(run.frame, differs, (listed,), 50):
        texts = (value_text(node, plain(node, run.frame.element(v, member))) for v in (typed, default))
        value, usual = (value_prose(run.plan, [text]) for text in texts)
        path = f"{listed.rpartition('.')[2]}.{run.frame.members[listed][member[listed]]}.{node.input.name}"
        yield Notice("overridden", path, _say("notes.overridden", value=value, default=usual))


def _definition_notes(run: Run, about: About) -> Iterator[Notice]:
    name, table = about.name, run.plan.tables.get(about.name)
    title = about.title or {"en": name}
    rows = run.usage.rows.get(name, set())
    inherited = rows & table.inherited.keys() if table else set()
    cite: dict[str, str | Prose] = {"title": title, "pack": about.pack, "clause": about.clause}
    if about.assumption:
        yield Notice("assumption", name, about.assumption)
    if about.evidence == "unconfirmed" and (not inherited or rows - inherited):
        yield Notice("unconfirmed", name, _say("notes.unconfirmed", **cite))
    elif table and (weak := sorted(rows & table.unconfirmed)):
        yield Notice("unconfirmed", name, _say("notes.rows", rows=", ".join(weak), **cite))
    if about.unset_by and (inherited or not (table and table.inherited)):
        yield Notice("fallback", name, _say("notes.fallback", title=title, annex=about.unset_by))
    if about.is_departure:
        yield Notice("departure", name, _say("notes.departure", reason=about.reason, **cite))
    elif about.replaces and not run.plan.packs[about.pack].shipped:
        # It is within the norm, but a checker must still see what normwerk does not ship.
        yield Notice(
            "own", name, _say("notes.departure" if about.reason else "notes.own", reason=about.reason, **cite)
        )
    for erratum in about.errata:
        yield Notice("erratum", name, _say("notes.erratum", title=title, **erratum))

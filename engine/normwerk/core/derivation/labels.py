"""Members and values as words that people read."""

import math
from collections.abc import Callable, Collection
from functools import partial

from normwerk.core.evaluation.compiler import typed_word
from normwerk.core.evaluation.frame import Frame, Member
from normwerk.core.evaluation.words import word_of
from normwerk.core.plan.model import Node, Plan
from normwerk.language.messages import (
    LANGUAGES,
    Prose,
    as_prose,
    catalogue,
    in_language,
    joined,
    localized,
    message,
)
from normwerk.language.phrases import within_sentence
from normwerk.language.units.quantity import format_quantity

Plain = float | str | bool | None  # a number is in its node's unit


def translated(plan: Plan, word: str, language: str = "en") -> str:
    return in_language(plan.words.get(word, {}), language) or word


def value_prose(plan: Plan, texts: Collection[str]) -> Prose:
    """Values as `value_text` gives them, with their words, flags and units in each language."""

    def said(text: str, language: str) -> str:
        if language != "en" and text in ("true", "false"):
            return localized(message("report.yes" if text == "true" else "report.no"), language)
        number, _, unit = text.partition(" ")
        word = catalogue(language, "unit_words").get(unit) if language != "en" else None
        return f"{number} {word}" if word else translated(plan, text, language)

    return {lang: ", ".join(said(text, lang) for text in texts) for lang in LANGUAGES}


def titled(name: str, title: Prose, always: bool = False) -> str:
    """Names are English, so any other language says the title. With `always`, English does too."""
    titles = {language: within_sentence(text) for language, text in title.items()}
    return joined([titles | {"en": titles.get("en", name) if always else name}])


def check_name(plan: Plan, name: str) -> str:
    return titled(name, plan.about(plan.checks[name]).title if name in plan.checks else {})


def input_name(plan: Plan, path: str, always: bool = False) -> str:
    """Also a member's field, as in `list.2.field`."""
    name, _, rest = path.partition(".")
    member, _, field = rest.rpartition(".")
    if (spec := plan.inputs.get(name)) is None:
        return path
    parts = [titled(name, spec.about.title, always), member]
    parts.append(titled(field, spec.fields[field].about.title, always) if field in spec.fields else field)
    return joined([as_prose(joined(parts)) | ({} if always else {"en": path})])


def label(plan: Plan, frame: Frame, axis: str, position: int, language: str = "") -> str:
    """A member's name. Without a language, words stay as the packs write them."""

    def say(word: str) -> str:
        return translated(plan, word, language) if language else word

    spec = plan.nodes[axis].axis
    assert spec is not None
    if spec.kind == "same_as":
        return label(plan, frame, spec.base, position, language)
    if spec.kind != "subsets_of":
        name = frame.members[axis][position]
        if spec.noun and name.isdigit():
            return f"{say(spec.noun)} {name}"
        listed = plan.nodes[axis].input
        return name if listed and name not in (*listed.added, *frame.feed.handed_on) else say(name)
    names = [label(plan, frame, spec.base, i, language) for i in range(len(frame.members[spec.base]))]
    layout = frame.layout(axis)
    chosen, leads = (
        frame.grid(table, (axis, spec.base))[position] for table in (layout.chosen, layout.leads)
    )
    if not spec.roles:
        parts = [f"{name}*" if leads[i] else name for i, name in enumerate(names) if chosen[i]]
        return " + ".join(parts) or "-"
    codes = [
        frame.element(frame.values[spec.roles], {axis: position, spec.base: i}) for i in range(len(names))
    ]
    roles = ["?" if math.isnan(code) else word_of(code) for code in codes]
    cast = ((name, role) for name, role in zip(names, roles, strict=True) if role)
    return " + ".join(name if role == spec.usual else f"{name} ({say(role)})" for name, role in cast) or "-"


def labels(plan: Plan, frame: Frame, member: Member, language: str = "") -> dict[str, str]:
    return {axis: label(plan, frame, axis, position, language) for axis, position in member.items()}


def result_name(plan: Plan, frame: Frame, name: str, member: Member) -> str:
    """A result that keeps axes is named per member. A range of one member goes without saying."""

    def is_lone(axis: str) -> bool:
        spec = plan.nodes[axis].axis
        return spec is not None and spec.kind == "range" and len(frame.members[axis]) == 1

    named = labels(plan, frame, {axis: at for axis, at in member.items() if not is_lone(axis)})
    return f"{name}[{', '.join(named.values())}]" if named else name


def member_text(plan: Plan, frame: Frame, member: Member, language: str = "") -> str:
    """The labels on those axes that leave a choice, apart from the usual members."""

    def is_telling(axis: str) -> bool:
        spec, names = plan.nodes[axis].axis, frame.members[axis]
        return len(names) > 1 and not (spec and names[member[axis]] == spec.usual)

    telling = {axis: position for axis, position in member.items() if is_telling(axis)}
    return ", ".join(labels(plan, frame, telling, language).values())


def translatable(text_in: Callable[[str], str]) -> str:
    """To be put in a language later. In English, words stay as the packs write them."""
    return joined([{language: text_in("" if language == "en" else language) for language in LANGUAGES}])


def member_message(plan: Plan, frame: Frame, member: Member) -> str:
    return translatable(partial(member_text, plan, frame, member))


def governing_text(plan: Plan, frame: Frame, check: str, member: Member, language: str = "") -> str:
    """The governing member of a check, with what its calculation adds: words, values, or lists of members."""
    parts = [member_text(plan, frame, member, language)]
    for node in (plan.nodes[key] for key in plan.labels.get(check, ())):
        title, value = in_language(node.about.title, language or "en"), frame.values[node.key]
        if node.type == "flag":
            axis = next((axis for axis in node.axes if axis not in member), "")
            count = len(frame.members[axis]) if axis else 0
            held = [i for i in range(count) if frame.element(value, member | {axis: i}) == 1]
            names = " + ".join(label(plan, frame, axis, i, language) for i in held)
            parts.append(f"{title[:1].lower()}{title[1:]}: {names}" if names else "")
        elif shown := plain(node, frame.element(value, member)):
            text = value_text(node, shown)
            parts.append(
                f"{node.about.symbol} = {text}" if node.type == "number" else translated(plan, text, language)
            )
    return ", ".join(filter(None, parts))


def plain(node: Node, value: float) -> Plain:
    if value != value:
        return None
    if node.type == "number":
        return node.unit.from_si(value) + 0.0
    return word_of(value) if node.type == "word" else bool(value)


def plain_at(plan: Plan, frame: Frame, node: Node, member: Member) -> Plain:
    if node.axis:
        return label(plan, frame, node.key, member[node.key])
    if (
        node.input
        and node.input.words
        and (word := word_of(frame.element(typed_word(node.input, frame), member)))
    ):
        return word
    return plain(node, frame.element(frame.values[node.key], member))


def value_text(node: Node, value: Plain) -> str:
    if isinstance(value, float):
        if node.input and node.input.type == "fraction" and value > 0:
            return f"1/{1 / value:.4g}"
        return format_quantity(value * node.unit.factor, node.unit)
    return "?" if value is None else str(value).lower() if isinstance(value, bool) else value

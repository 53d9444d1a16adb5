"""A pack's texts name inputs and choices as a case file spells them. The form shows their titles instead."""

import re

from normwerk.frontends.report.localizer import Localizer
from normwerk.language.messages import Prose, in_language

_WORD = r"(?<![\w(-])[^\W\d][\w-]*"  # not one in brackets, which explains the words before it
_DUTCH_ARTICLE = re.compile(r"\b(de|het|dit|deze|geen) $", re.IGNORECASE)


def for_form(localizer: Localizer, prose: Prose) -> str:
    specs = localizer.plan.inputs.values()
    shown = {word: localizer.word(word) for spec in specs for word in (*spec.choices, *spec.words)}
    choices = set(shown)
    shown = {spec.name: localizer.title(spec.about) for spec in specs} | shown
    text, english = localizer.prose(prose), in_language(prose)
    # A word that its translator left as it was is a name, unless it reads as a Dutch noun.
    kept = set(re.findall(r"[\w-]+", english)) if text != english else set()

    def respelt(found: re.Match[str]) -> str:
        word = found[0]
        is_kept = word in kept and not _DUTCH_ARTICLE.search(text[: found.start()])
        is_name = "_" in word or is_kept or ("-" in word and word in choices)
        return f"‘{shown[word]}’" if is_name and shown.get(word, word) != word else word

    return re.sub(_WORD, respelt, text)


def range_text(text: str, name: str, language: str) -> str:
    """`0.1 m <= span` as `0,1 m ≤ …`, to stand beside the field that it is about."""
    text = re.sub(rf"\b{re.escape(name)}\b", "…", text).replace("<=", "≤").replace(">=", "≥")
    return text.replace(".", ",") if language == "nl" else text

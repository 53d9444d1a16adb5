"""The pieces of a starting file: values as YAML, comments, and what there is to say about an input."""

import json
import re

from normwerk.core.plan.model import Input
from normwerk.frontends.text.layout import paragraph
from normwerk.language.messages import localized, say

_PLAIN = re.compile(r"[\w./(][^#\"'\[\]{}\n]*")
_LONGEST_DEFAULT = 40
_LONGEST_SENTENCE = 70


def scalar(text: str, in_brackets: bool = False) -> str:
    """The text as a YAML value, in quotes only where it needs them."""
    is_plain = _PLAIN.fullmatch(text) and not re.search(r": |:$|\s$" + ("|," if in_brackets else ""), text)
    return str(text) if is_plain else json.dumps(text, ensure_ascii=False)


def listed(texts: list[str]) -> str:
    return f"[{', '.join(scalar(text, in_brackets=True) for text in texts)}]"


def comment(text: str, indent: str = "") -> list[str]:
    """Comment lines, broken between sentences where that can be done."""
    sentences = re.split(r"(?<=\.) ", " ".join(text.split()))
    kept = " ".join(s.replace(" ", "\0") if len(s) < _LONGEST_SENTENCE else s for s in sentences)
    kept = re.sub(r" (?=[a-z]+: )", "\0", kept)  # a line that starts with `of:` would look like an input
    return [line.replace("\0", " ") for line in paragraph(kept, f"{indent}# ", f"{indent}# ")]


def fixed_default(spec: Input) -> str:
    """The default as a case would type it, unless it is computed."""
    word = spec.default.strip("\"'")
    if word in (*spec.choices, *spec.words):
        return word
    is_fixed = re.fullmatch(r"true|false|(?:[1L] ?/ ?)?-?[\d.]+(?: ?[^\s\d]\S*)?", spec.default)
    return spec.default.replace(" / ", "/") if is_fixed else ""


def explanation(spec: Input) -> str:
    title = localized(spec.about.title) or spec.name
    in_unit = spec.unit.text and say("new.in_unit", unit=spec.unit.text)
    kind = say(f"new.type_{spec.type}") if spec.type in ("flag", "fraction", "list") else in_unit
    words = ", ".join((*spec.choices, *spec.words))
    default = fixed_default(spec) or spec.default
    facts = [
        f"{title}, {kind}" if kind else title,
        localized(spec.help).rstrip("."),
        words and say("browse.one_of" if spec.type == "choice" else "browse.or_word", words=words),
        spec.refers_to and say("new.refers_to", list=spec.refers_to.rpartition(".")[2]),
        say("new.range", range=re.sub(r"\bx\b", spec.name, spec.range.text)) if spec.range else "",
        default
        and (
            say("browse.default", value=default)
            if len(default) <= _LONGEST_DEFAULT
            else say("browse.default_rule", rule=spec.key)
        ),
    ]
    return ". ".join(filter(None, facts)) + "."

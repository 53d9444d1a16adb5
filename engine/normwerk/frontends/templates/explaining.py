"""The pieces of a starting file: values as YAML, comments, and what there is to say about an input."""

import json
import re

from normwerk.core.plan.model import Input
from normwerk.frontends.text.layout import paragraph
from normwerk.language.messages import in_language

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
    return [line.replace("\0", " ") for line in paragraph(kept, f"{indent}# ", f"{indent}# ")]


def fixed_default(spec: Input) -> str:
    """The default as a case would type it, unless it is computed."""
    word = spec.default.strip("\"'")
    if word in (*spec.choices, *spec.words):
        return word
    is_fixed = re.fullmatch(r"true|false|(?:[1L] ?/ ?)?-?[\d.]+(?: ?[^\s\d]\S*)?", spec.default)
    return spec.default.replace(" / ", "/") if is_fixed else ""


def explanation(spec: Input) -> str:
    title = in_language(spec.about.title) or spec.name
    kinds = {"flag": "true or false", "fraction": "as L/250 or 1:250", "list": "a list"}
    kind = kinds.get(spec.type, spec.unit.text and f"in {spec.unit.text} or a like unit")
    words = ", ".join((*spec.choices, *spec.words))
    default = fixed_default(spec) or spec.default
    facts = [
        f"{title}, {kind}" if kind else title,
        in_language(spec.help).rstrip("."),
        words and f"{'One of' if spec.type == 'choice' else 'Or'}: {words}",
        spec.refers_to and f"The name of one of the {spec.refers_to.rpartition('.')[2]}",
        "Range: " + re.sub(r"\bx\b", spec.name, spec.range.text) if spec.range else "",
        default and f"Default: {default if len(default) <= _LONGEST_DEFAULT else f'by the rule {spec.key}'}",
    ]
    return ". ".join(filter(None, facts)) + "."

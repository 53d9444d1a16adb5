"""Names as symbols: `sigma_m_d` is σ with the subscript m,d."""

import re
from collections.abc import Iterable, Sequence

from normwerk.core.plan.model import About, Node
from normwerk.frontends.report.document import Math, row
from normwerk.frontends.report.localizer import Localizer
from normwerk.language.formula import tree
from normwerk.language.phrases import within_sentence

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}
_LETTERS = re.compile(r"([^\W\d_]|[A-Z]{2,6})(\d*)")
_LONGEST_SUBSCRIPT = 7  # a longer translation is meant for prose
_MOST_ITALIC = 3  # a longer run of capitals is an abbreviation


def symbol_of(localizer: Localizer, text: str, further: Sequence[str] = ()) -> Math | None:
    """None for a name that is a word and not a symbol."""
    if " " in text:  # a product that goes by one name, as `a_1 a_2`
        *first, last = text.split()
        factors = [*(symbol_of(localizer, part) for part in first), symbol_of(localizer, last, further)]
        return row(*filter(None, factors)) if all(factors) else None
    body, _, raised = text.partition("^")
    head, *lowered = body.split("_")
    if not (match := _LETTERS.fullmatch(_GREEK.get(head, head))):
        return None
    letters = match[1]
    math = Math("name", letters)
    if len(letters) <= _MOST_ITALIC:
        math = row(*(Math("letter", letter) for letter in letters))
    if subscript := ",".join(_subscript(localizer, part) for part in (match[2], *lowered, *further) if part):
        math = Math("sub", parts=(math, Math("name", subscript)))
    return Math("sup", parts=(math, Math("name", raised))) if raised else math


def _subscript(localizer: Localizer, part: str) -> str:
    if part == "pi":  # as a subscript it is two initials
        return part
    word = localizer.word(part) if localizer.language != "en" and len(part) > 2 else part
    return _GREEK.get(part) or (part if " " in word or len(word) > _LONGEST_SUBSCRIPT else word)


def symbol_or_word(localizer: Localizer, name: str) -> Math:
    """For what has no title: a parameter, or the field of a table."""
    return symbol_of(localizer, name) or Math("text", localizer.word(name).replace("_", " "))


def symbol_for(localizer: Localizer, about: About, variants: Sequence[About] = ()) -> Math:
    marks = [variant.symbol for variant in variants]
    if symbol := symbol_of(localizer, about.symbol, marks):
        return symbol
    is_stated = about.symbol != about.name.rpartition(".")[2]
    name = (
        about.symbol.replace("_", " ")
        if is_stated or not about.title or "#" in about.name
        else within_sentence(localizer.title(about))
    )
    words = Math("text", name)
    return Math("sub", parts=(words, Math("name", ",".join(marks)))) if marks else words


def node_symbol(localizer: Localizer, node: Node) -> Math:
    """A word or a condition goes by its title."""
    if node.type != "number":
        return Math("text", within_sentence(localizer.title(node.about)))
    symbol = symbol_for(localizer, node.about, node.variants)
    if not has_symbol(localizer, node):
        return symbol
    known, meanings = localizer.meanings.setdefault(symbol, []), _meanings(localizer, node)
    position = next((at for at, meaning in enumerate(known) if meaning & meanings), len(known))
    known[position : position + 1] = [meanings.union(*known[position : position + 1])]
    return Math("primed", "′" * position, (symbol,)) if position else symbol


def _meanings(localizer: Localizer, node: Node) -> set[str]:
    """Two values mean the same if they have one title, or if one only passes the other on."""
    found = {node.about.name, *node.about.title.values()}
    if isinstance(node.expr, tree.Name) and not node.input:
        return found | _meanings(localizer, localizer.plan.nodes[node.expr.key])
    for part in (
        node.expr,
        *(node.expr.args if isinstance(node.expr, tree.Conditional | tree.Reduction) else ()),
    ):
        if isinstance(part, tree.Name) and localizer.plan.nodes[part.key].about.symbol == node.about.symbol:
            found |= _meanings(localizer, localizer.plan.nodes[part.key])
    return found


def claim_symbols(localizer: Localizer, inputs: Iterable[str]) -> None:
    """A symbol that comes to have a second meaning gets a prime. These inputs have theirs first."""
    for name in inputs:
        if (spec := localizer.plan.inputs.get(name)) and spec.key in localizer.plan.nodes:
            node_symbol(localizer, localizer.plan.nodes[spec.key])


def has_symbol(localizer: Localizer, node: Node) -> bool:
    return node.type == "number" and symbol_of(localizer, node.about.symbol) is not None

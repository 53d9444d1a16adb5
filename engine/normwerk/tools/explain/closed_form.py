"""A value as one formula in the inputs, along the branches that its case takes."""

import math
import re
from collections import Counter, deque
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from graphlib import CycleError, TopologicalSorter

from normwerk.core.record.build import FORMAT, Json
from normwerk.language.errors import error
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import joined, message
from normwerk.tools.equivalence.budget import Budget
from normwerk.tools.explain.collecting import Collector, NoFormula, with_common_factors_out
from normwerk.tools.explain.terms import Piece, compute, terms_read
from normwerk.tools.explain.tracing import short_name

MOST_PIECES = 600
_LONGEST_INLINE = 90  # terms; a longer part gets a name and a line of its own
_CALLS, _CALLS_PER_PIECE = 6_000_000, 400_000
_AGREEMENT = 1e-7


def closed_form(root: str, piece_of: Callable[[str], Piece], depth: int | None) -> Json:
    pieces = _gathered(root, piece_of, depth)
    try:
        order = list(TopologicalSorter({n: terms_read(p.formula) for n, p in pieces.items()}).static_order())
    except CycleError:
        raise error("explain.circular") from None
    lines = _Assembly(pieces, root).lines(order)
    shown = _reachable(root, lines)
    names = _names(pieces, shown)

    def renamed(expr: Expr) -> Expr:
        return (
            replace(expr, text=names[expr.key], variants=())
            if isinstance(expr, tree.Name)
            else expr.map(renamed)
        )

    def described(name: str) -> Json:
        term = pieces[name].term
        entry: Json = {"symbol": names[name], "key": term.key, "member": list(term.member)}
        entry |= {"value": term.unit.from_si(term.si) + 0.0, "unit": term.unit.standard}
        return entry | (
            {"formula": to_text(renamed(lines[name]))} if name in lines else {"origin": term.origin}
        )

    leaves = sorted(
        (name for name in shown[1:] if name not in lines), key=lambda name: names[name].casefold()
    )
    return {
        "format": FORMAT,
        **({"formula": names[root]} | described(root)),
        "parts": [described(name) for name in shown[1:] if name in lines],
        "symbols": [described(name) for name in leaves or [root] * (root not in lines)],
        "conditions": list(_conditions(pieces, root)),
    }


def _conditions(pieces: dict[str, Piece], root: str) -> Iterator[Json]:
    """A rule that counts at several members says at which of them each condition holds."""
    if member := pieces[root].term.member:
        yield {
            "rule": pieces[root].term.key,
            "text": message("explain.taken_at", member=joined(member, ", ")),
        }
    counts = Counter(piece.term.key for piece in pieces.values())
    found: dict[tuple[str, str], list[str]] = {}
    for piece in pieces.values():
        for text in dict.fromkeys(piece.conditions):
            found.setdefault((piece.term.key, text), []).append(joined(piece.term.member, ", "))
    for (key, text), members in found.items():
        yield {
            "rule": key,
            "text": text
            if len(members) == counts[key]
            else message("explain.holds_at", condition=text, members=joined(members, "; ")),
        }


def _gathered(root: str, piece_of: Callable[[str], Piece], depth: int | None) -> dict[str, Piece]:
    pieces: dict[str, Piece] = {}
    waiting = deque([(root, 0)])
    while waiting:
        name, level = waiting.popleft()
        if name not in pieces:
            piece = piece_of(name)
            if piece.formula and (len(pieces) >= MOST_PIECES or (depth is not None and level > depth)):
                piece = Piece(
                    piece.term._replace(origin=piece.term.origin or message("explain.not_written_out"))
                )
            pieces[name] = piece
            waiting += ((other, level + 1) for other in terms_read(piece.formula))
    return pieces


class _Assembly:
    def __init__(self, pieces: dict[str, Piece], root: str) -> None:
        self.pieces, self.root = pieces, root
        self.collector, self.budget = Collector(), Budget(_CALLS)
        self.values = {name: piece.term.si for name, piece in pieces.items()}

    def lines(self, order: list[str]) -> dict[str, Expr]:
        """The formula of each piece that keeps its name. All others are written out in those."""
        lines, inlined, forms = dict[str, Expr](), dict[str, Expr](), self.collector.forms
        readers = Counter(name for piece in self.pieces.values() for name in terms_read(piece.formula))
        for name in order:
            piece = self.pieces[name]
            forms[name] = own = self.collector.symbol(tree.Name(name, name), f"{piece.term.key} {name}")
            if piece.formula is None:
                continue
            formula = self.budget.attempt(partial(self._collected, name), _CALLS_PER_PIECE)
            if formula is None:  # it stays as its rule writes it
                forms[name], lines[name] = own, piece.formula
                lines |= {other: inlined[other] for other in terms_read(piece.formula) if other in inlined}
            elif piece.term.origin == "default" and not terms_read(formula) and name != self.root:
                forms[name], piece.conditions = own, []
            elif name == self.root or _size(formula) * min(readers[name], 3) > _LONGEST_INLINE:
                forms[name], lines[name] = own, formula
            else:
                inlined[name] = formula
        return lines

    def _collected(self, name: str) -> Expr | None:
        """None unless the formula, as it will be printed, gives the piece's value."""
        collector, formula = self.collector, self.pieces[name].formula
        assert formula is not None
        try:
            collector.forms[name] = collector.form(formula)
            collected = collector.tree_of(with_common_factors_out(collector.forms[name]))
        except NoFormula:
            return None
        agrees = math.isclose(compute(collected, self.values), self.values[name], rel_tol=_AGREEMENT)
        return collected if agrees else None


def _size(formula: Expr) -> int:
    return sum(1 for _ in formula.walk())


def _reachable(root: str, lines: dict[str, Expr]) -> list[str]:
    found = [root]
    for name in found:
        found += [other for other in terms_read(lines.get(name)) if other not in found]
    return found


def _names(pieces: dict[str, Piece], shown: list[str]) -> dict[str, str]:
    """Names that the rule language reads: the shortest of each term's that no other has."""

    def spellings(name: str) -> list[str]:
        term = pieces[name].term
        short = short_name(term.key)
        if term.key.partition("[")[0].count(".") == 2:  # a list's field, named as --set names it
            short = " ".join((term.key.split(".")[1], *term.member, short))
        texts = (short, " ".join((short, *term.member)), " ".join((term.key, *term.member)))
        return [re.sub(r"\W+", "_", text, flags=re.ASCII).strip("_") for text in texts]

    options = {name: spellings(name) for name in shown}
    counts = Counter(text for texts in options.values() for text in set(texts))
    names: dict[str, str] = {}
    for name, texts in options.items():
        base = text = next((text for text in texts if counts[text] == 1 and len(text) <= 40), texts[0])
        number = 0
        while text in names.values() or (text == base and counts[base] > 1):
            text = f"{base}_{(number := number + 1)}"
        names[name] = text
    return names

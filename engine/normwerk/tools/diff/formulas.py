"""Compares a formula of one stack with one of another, with what both stacks say of the names in them."""

from dataclasses import replace
from functools import cached_property

from normwerk.core.linking.about import content_hash
from normwerk.language.formula import tree
from normwerk.language.formula.symbolic import ANY_SIGN
from normwerk.language.formula.tree import Expr
from normwerk.tools.diff.editions import Edition
from normwerk.tools.equivalence.budget import Budget
from normwerk.tools.equivalence.equivalence import CALLS_PER_PROOF, Likeness, likeness

_MOST_TERMS = 3000
_SHARED_LEVELS = 2  # how far down rules that both stacks share are written out


class _TooLong(Exception):
    pass


class FormulaComparer:
    def __init__(self, before: Edition, after: Edition) -> None:
        self.sides = before, after
        self.budget = Budget(40 * CALLS_PER_PROOF)

    def compare(
        self, before: Expr, after: Expr, parameters: tuple[tuple[str, ...], ...] = ((), ())
    ) -> Likeness:
        """First as they stand, so that a changed rule does not make those that read it look changed."""
        tried: dict[tuple[Expr, ...], Likeness] = {}
        for levels in range(_SHARED_LEVELS + 1):
            try:
                pair = tuple(
                    _Unfolding(self, side, levels).start(expr, names)
                    for side, expr, names in zip(self.sides, (before, after), parameters, strict=True)
                )
                if pair not in tried:
                    tried[pair] = likeness(pair[0], pair[1], self.budget, self._sign, self._axes)
            except (_TooLong, RecursionError):
                break
            if tried[pair] in (Likeness.EQUAL, Likeness.EQUAL_BUT_AT_ZERO):
                return tried[pair]
            if _names(pair[0]) == _names(pair[1]):
                break
        return next(reversed(tried.values()), Likeness.UNDECIDED)

    def _sign(self, expr: Expr) -> int:
        read = _names(expr)
        sides = [side for side in self.sides if read <= side.definitions.keys()]
        return min((side.sign(expr) for side in sides), default=ANY_SIGN)

    def _axes(self, expr: Expr) -> tuple[str, ...]:
        if not isinstance(expr, tree.Name):
            return ()
        return self.sides[0].axes(expr.key) or self.sides[1].axes(expr.key)

    def is_changed(self, name: str) -> bool:
        """Whether both stacks define it, and not alike."""
        both = [side.definitions[name] for side in self.sides if name in side.definitions]
        return len(set(map(content_hash, both))) > 1

    def is_shared(self, name: str) -> bool:
        return all(name in side.definitions for side in self.sides)

    @cached_property
    def numerals(self) -> set[str]:
        """Words that look like numbers, and that their value does not identify: `6.10` is not `6.1`."""
        words = set()
        for definition in (d for side in self.sides for d in side.definitions.values()):
            fields = definition.fields
            words |= {*fields.get("choices", ()), *fields.get("members", ())}
            if all(key.get("match", "word") == "word" for key in fields.get("keys", {}).values()):
                words |= {*fields.get("rows", ()), *fields.get("columns", ())}
        return {word for word in words if not word.isdigit() or word.startswith("0")} - {"0"}


def _names(expr: Expr) -> set[str]:
    return {part.key for part in expr.walk() if isinstance(part, tree.Name | tree.Lookup)}


class _Unfolding:
    """Gives each name in full, and writes out functions and the rules that only one stack has."""

    def __init__(self, comparer: FormulaComparer, side: Edition, levels: int) -> None:
        self.comparer, self.side, self.levels = comparer, side, levels
        self.terms = self.searches = 0

    def start(self, expr: Expr, parameters: tuple[str, ...]) -> Expr:
        return self.unfold(
            expr, {name: tree.Local(f"#{i}") for i, name in enumerate(parameters)}, self.levels
        )

    def unfold(self, expr: Expr, local: dict[str, Expr], levels: int) -> Expr:
        self.terms += sum(1 for _ in local[expr.name].walk()) if isinstance(expr, tree.Local) else 1
        if self.terms > _MOST_TERMS:
            raise _TooLong
        match expr:
            case tree.Local(name=name):
                return local[name]
            case tree.Name(key=key):
                left = levels - self.comparer.is_shared(key)
                body = (
                    self.side.body(key) if left >= 0 and not expr.variants and self._is_plain(key) else None
                )
                return self.unfold(body, {}, left) if body else replace(expr, text=key)
            case tree.Apply(key=key, parameters=parameters, args=(body, *arguments)):
                parts = tuple(self.unfold(argument, local, levels) for argument in arguments)
                if not self.comparer.is_changed(key):
                    return self.unfold(body, dict(zip(parameters, parts, strict=True)), levels)
                fields = (
                    part.field for part in body.walk() if isinstance(part, tree.Lookup) and part.key == key
                )
                return tree.Lookup(key, key, next(fields, ""), args=parts)
            case tree.Search(variable=variable, args=(body, *ends)):
                name, self.searches = f"#x{self.searches}", self.searches + 1
                inner = self.unfold(body, local | {variable: tree.Local(name)}, levels)
                self.searches -= 1
                return replace(
                    expr, variable=name, args=(inner, *(self.unfold(e, local, levels) for e in ends))
                )
        return self._named_in_full(expr.map(lambda part: self.unfold(part, local, levels)))

    def _is_plain(self, name: str) -> bool:
        """Whether a rule always equals its formula: it has no limits, and no variant replaces it."""
        definition = self.side.definitions[name]
        is_formula = definition.kind == "rule" and "formula" in definition.fields
        is_replaced = any(name in side.stand_ins for side in self.comparer.sides)
        return is_formula and not (
            is_replaced or "valid" in definition.fields or self.comparer.is_changed(name)
        )

    def _named_in_full(self, expr: Expr) -> Expr:
        match expr:
            case tree.Operation(op="==" | "!=") | tree.OneOf() | tree.Lookup() | tree.HasRow() | tree.Pick():
                expr = self._without_last_choice(expr.map(self._as_word))
        match expr:
            case tree.Lookup(key=key) | tree.HasRow(key=key) | tree.Given(key=key):
                return replace(expr, name=key)
            case tree.Pick(axis=axis) | tree.InSubset(axis=axis):
                return replace(expr, name=axis)
            case tree.Reduction(op=op, axes=axes):
                axes = axes if op == "first" else tuple(sorted(axes))
                return replace(expr, names=axes, axes=axes)
        return expr

    def _without_last_choice(self, test: Expr) -> Expr:
        """To be the last choice is to be none of the others, so that `x != "c"` equals `x in ["a", "b"]`."""
        subject, *options = test.args
        if not isinstance(test, tree.Operation | tree.OneOf) or not isinstance(subject, tree.Name):
            return test
        before, after = (side.choices(subject.key) for side in self.comparer.sides)
        words = {option.text if isinstance(option, tree.Word | tree.Number) else None for option in options}
        if not before or before != after or before[-1] not in words or not words < set(before):
            return test
        others = (
            self._as_word(tree.Number(float(word), word)) if word.isdecimal() else tree.Word(word)
            for word in before
            if word not in words
        )
        is_other = tree.OneOf(args=(subject, *others))
        is_negated = isinstance(test, tree.Operation) and test.op == "!="
        return is_other if is_negated else tree.Operation("not", args=(is_other,))

    def _as_word(self, expr: Expr) -> Expr:
        is_numeral = (
            isinstance(expr, tree.Number) and not expr.unit.text and expr.text in self.comparer.numerals
        )
        return tree.Word(expr.text) if isinstance(expr, tree.Number) and is_numeral else expr

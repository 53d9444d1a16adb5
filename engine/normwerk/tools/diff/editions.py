"""One side of a diff: a stack's definitions, and what can be known of a formula without a case."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from normwerk.core.cases.loading import load_program
from normwerk.core.linking.calculation import is_covered, load_rulebook
from normwerk.core.linking.drafts import Drafter
from normwerk.core.linking.names import candidates
from normwerk.core.linking.tables import build_table
from normwerk.core.packs.model import Definition
from normwerk.core.packs.schema import Formula
from normwerk.core.plan.model import Plan
from normwerk.language.errors import NormwerkError
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.symbolic import ANY_SIGN, NOT_NEGATIVE, POSITIVE
from normwerk.language.formula.tree import Expr


class Edition:
    def __init__(self, names: tuple[str, ...], calculation: str | None = None) -> None:
        self.names, self.calculation = names, calculation
        self.book = load_rulebook(names, Path())
        self.definitions = self.book.definitions
        self.drafter = Drafter(self.book)
        self._signs: dict[str, int] = {}

    @cached_property
    def plans(self) -> dict[str, Plan]:
        """Each calculation that the stack covers, or the one that is asked for."""
        plans = {}
        for name in self.book.calculations:
            try:
                if self.calculation in (None, name) and is_covered(self.book, name):
                    plans[str(name)] = load_program(name, self.names, Path()).plan
            except NormwerkError as reason:
                if reason.problems[0].code != "linking.not_covered":
                    raise
        return plans

    def linked(self, formula: Formula, parameters: tuple[str, ...] = ()) -> Expr | None:
        """None where it reads a name that this stack lacks, as a rule that no calculation reaches may."""
        try:
            return self.drafter.resolver.resolve(formula, parameters)
        except NormwerkError:
            return None

    def body(self, name: str) -> Expr | None:
        """A rule's formula or an input's default."""
        draft = self.drafter.draft(name)
        return draft.node.expr if draft else None

    def full_name(self, text: str, scopes: tuple[str, ...]) -> str:
        found = candidates(text, scopes, self.definitions) or candidates(text, scopes, self.book.withdrawn)
        return found[0].name if found else str(text)

    @cached_property
    def stand_ins(self) -> dict[str, list[Formula]]:
        """For each name, the formulas that variants and calculations put in its place."""
        owners = [
            *self.definitions.values(),
            *(p for parts in self.book.calculations.values() for p in parts),
        ]
        found: dict[str, list[Formula]] = {}
        for owner in owners:
            for name, formula in (owner.fields.get("with") or owner.fields.get("supply", {})).items():
                found.setdefault(self.full_name(name, owner.scopes), []).append(formula)
        return found

    def choices(self, name: str) -> tuple[str, ...]:
        """Every word that an input can be, where that is certain."""
        is_input = name in self.definitions and self.definitions[name].kind == "input"
        draft = self.drafter.draft(name) if is_input and name not in self.stand_ins else None
        if not draft or not draft.node.input or not isinstance(draft.node.expr, tree.Word | None):
            return ()
        return tuple(sorted(draft.node.input.choices))

    def axes(self, name: str) -> tuple[str, ...]:
        return next((plan.nodes[name].axes for plan in self.plans.values() if name in plan.nodes), ())

    def sign(self, expr: Expr | None, local: dict[str, int] | None = None) -> int:
        """What is certain of the sign, wherever the formula has a value."""

        def signs(parts: tuple[Expr, ...]) -> list[int]:
            return [self.sign(part, local) for part in parts]

        match expr:
            case tree.Number(value=value):
                return _sign_of(value)
            case tree.Refusal():
                return POSITIVE
            case tree.Local(name=name):
                return (local or {}).get(name, ANY_SIGN)
            case tree.Name(key=key) | tree.Lookup(key=key):
                return self._sign_of_name(key, expr.field if isinstance(expr, tree.Lookup) else "")
            case tree.Apply(parameters=parameters, args=(body, *_)):
                return self.sign(body, dict(zip(parameters, signs(expr.args[1:]), strict=True)))
            case tree.Operation(op="+"):
                found = signs(expr.args)
                return max(found) if min(found) else ANY_SIGN
            case tree.Operation(op="*" | "/") | tree.InUnit():
                return min(signs(expr.args))
            case tree.Operation(op="^") | tree.Pick() | tree.Reduction(op="min" | "max" | "first"):
                return self.sign(expr.args[0], local)
            case tree.Reduction(op="sum"):  # of no members, it is zero
                return min(self.sign(expr.args[0], local), NOT_NEGATIVE)
            case tree.Conditional():
                return min(signs(expr.args[1:]))
            case tree.Call(name=name) if name in BUILT_IN:
                found = signs(expr.args)
                known = {"lowest": min(found), "highest": max(found), "positive": POSITIVE}
                known["not negative"] = NOT_NEGATIVE
                known["magnitude"] = max(*found, NOT_NEGATIVE)
                return known.get(BUILT_IN[name].sign, ANY_SIGN)
        return ANY_SIGN

    def _sign_of_name(self, name: str, field: str) -> int:
        if (key := f"{name}.{field}") not in self._signs:
            self._signs[key] = ANY_SIGN  # while it is worked out, in case of a cycle
            try:
                signs = [self.sign(self.linked(formula)) for formula in self.stand_ins.get(name, ())]
                self._signs[key] = min((*signs, *self._own_signs(self.definitions[name], field)), default=0)
            except (NormwerkError, RecursionError, KeyError):
                return ANY_SIGN
        return self._signs[key]

    def _own_signs(self, definition: Definition, field: str) -> Iterator[int]:
        if "rows" in definition.fields:
            cells = build_table(self.book, definition).cells[field]
            yield from (ANY_SIGN if isinstance(c, str) else _sign_of(c) for c in cells if c is not None)
        elif definition.kind in ("rule", "input") and (draft := self.drafter.draft(definition.name)):
            if spec := draft.node.input:  # its range binds what is typed, and not its default
                limit = spec.range
                is_open = limit is not None and limit.low == 0 and not limit.includes_low
                yield POSITIVE if is_open else _sign_of(limit.low) if limit else ANY_SIGN
            if draft.node.expr:
                yield self.sign(draft.node.expr)
        elif definition.kind != "need":
            yield ANY_SIGN


def _sign_of(value: float) -> int:
    return POSITIVE if value > 0 else NOT_NEGATIVE if value == 0 else ANY_SIGN

"""The pieces of a closed formula from a record alone. What it cannot write out stays a named value."""

import numpy as np

from normwerk.core.record.model import RecordedWorking, RunRecord
from normwerk.language.errors import NormwerkError
from normwerk.language.formula import tree
from normwerk.language.formula.builtins import BUILT_IN
from normwerk.language.formula.parser import FormulaError, parse_formula
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import joined, message
from normwerk.language.units.unit import parse_unit
from normwerk.tools.explain.terms import BRANCHING, Piece, Term, chosen_branch, compute
from normwerk.tools.explain.tracing import Address, address_of, working_at


class _NotInRecord(Exception):
    pass


class RecordPieces:
    def __init__(self, record: RunRecord) -> None:
        self.record, self.trace = record, record["trace"]
        self.links: dict[str, Address] = {}

    def name(self, link: Address) -> str:
        self.links[name := str(link)] = link
        return name

    def term(self, link: Address) -> Term | None:
        """None for a word, a condition or a value that the record does not hold."""
        key, working = link[0], working_at(self.record, link)
        if working is None or isinstance(value := working["value"], str | bool) or value is None:
            return None
        unit, member = parse_unit(self.trace[key]["unit"]), working.get("member", {})
        sizes = {axis: len(self.trace[axis].get("values", "..")) for axis in member if axis in self.trace}
        several = tuple(at for axis, at in member.items() if sizes.get(axis, 2) > 1)
        origin = (
            message(f"explain.{working['origin']}") if working.get("origin") in ("given", "default") else ""
        )
        return Term(key, several, value * unit.factor, unit, origin)

    def piece(self, name: str) -> Piece:
        key, number = link = self.links[name]
        term = self.term(link)
        assert term is not None and number is not None
        if term.origin == "given":
            return Piece(term)
        entry = self.trace[key]
        reader = _RecordedFormula(self, entry["workings"][number])
        try:
            expr = parse_formula(entry["formula"])
            if entry["kind"] == "check" and isinstance(expr, tree.Operation) and len(expr.args) == 2:
                expr = tree.Operation("/", args=expr.args[:: -1 if ">" in expr.op else 1])
            formula = reader.take(expr)
            # This is a reading of the record's text, so it counts only if it gives the recorded value.
            if np.isclose(compute(formula, reader.values), term.si, 1e-9, 0):
                return Piece(term, formula, reader.conditions)
        except (_NotInRecord, FormulaError, NormwerkError):
            pass
        return Piece(term._replace(origin=joined((term.origin, message("explain.as_recorded")), ", ")))


class _RecordedFormula:
    def __init__(self, pieces: RecordPieces, working: RecordedWorking) -> None:
        self.pieces, self.steps = pieces, working.get("steps", ())
        self.uses: list[Address] = [*map(address_of, working.get("uses", ()))]
        self.conditions: list[str] = []
        self.values: dict[str, float] = {}

    def take(self, expr: Expr) -> Expr:
        match expr:
            case tree.Number():
                return expr
            case tree.Name():
                return self._bound(expr)
            case tree.Conditional(args=(condition, chosen, otherwise)):
                texts = [
                    message(f"explain.is_{truth}", condition=to_text(condition))
                    for truth in ("true", "false")
                ]
                found = [text for text in texts if any(step.startswith(text) for step in self.steps)]
                if len(found) == 1:
                    self.conditions += found
                    return self.take(chosen if found[0] == texts[0] else otherwise)
            case tree.Reduction(op="min" | "max" | "first", args=(body, *_)):
                self.conditions += [
                    step for step in self.steps if step.startswith(("largest", "smallest", "first"))
                ]
                return self.take(body)
            case tree.Call(name=name) if self._is_built_in(expr):
                call = expr.map(self.take)
                if name not in BRANCHING:
                    return call
                chosen = chosen_branch(call, [compute(part, self.values) for part in call.args])
                self.conditions.append(
                    message("explain.comes_to", formula=to_text(expr), value=to_text(chosen))
                )
                return chosen
            case tree.Operation(op="+" | "-" | "*" | "/" | "^" | "neg") | tree.InUnit():
                return expr.map(self.take)
        raise _NotInRecord

    def _is_built_in(self, call: tree.Call) -> bool:
        is_shadowed = any(key.endswith(f".{call.name}") and at is None for key, at in self.uses)
        count = BUILT_IN[call.name].arguments if call.name in BUILT_IN and not is_shadowed else -1
        return len(call.args) == count or (count == 0 and len(call.args) > 1)

    def _bound(self, name: tree.Name) -> Expr:
        """The one value among those used that this name can mean."""
        written = f".{name.text}"
        links = [link for link in self.uses if f".{link[0].partition('[')[0]}".endswith(written)]
        links = [link for link in links if all(f"[{variant}]" in link[0] for variant in name.variants)]
        if len(links) != 1 or (term := self.pieces.term(links[0])) is None:
            raise _NotInRecord
        self.values[key := self.pieces.name(links[0])] = term.si
        return tree.Name(to_text(name), key)

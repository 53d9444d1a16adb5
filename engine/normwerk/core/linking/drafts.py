"""Definitions to draft nodes: names bound, variants not yet applied, units not yet checked."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from normwerk.core.linking.about import clause_of, describe, prose
from normwerk.core.linking.divisors import negative_divisor
from normwerk.core.linking.inputs import build_input
from normwerk.core.linking.names import find, find_kind, kind_of
from normwerk.core.linking.resolver import Resolver
from normwerk.core.linking.tables import build_table, cell_formulas, read_unit
from normwerk.core.packs.model import Definition
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.packs.schema import Formula
from normwerk.core.plan.model import About, Axis, Condition, Input, Node
from normwerk.core.plan.tables import Table
from normwerk.language import limits
from normwerk.language.errors import NormwerkError, Place, Problem, error, has_too_many
from normwerk.language.formula import tree
from normwerk.language.formula.commas import doubtful_commas
from normwerk.language.formula.parser import FormulaError, parse_formula
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import Prose, as_prose, message
from normwerk.language.reading.shapes import parse_flag

_CHECK_ROLES = ("not_applicable", "inconclusive", "cannot_pass")
_INPUT_TYPES = {
    "number": "number",
    "fraction": "number",
    "flag": "flag",
    "choice": "word",
    "word": "word",
    "list": "word",
}
_MIRRORED = {">": "<", ">=": "<="}


@dataclass(frozen=True)
class Draft:
    node: Node
    formula: Formula | None = None  # the text of node.expr
    written: tuple[Formula, ...] = ()  # the texts of node.conditions
    declared: str = ""  # "number", "word" or "flag", where the definition says which
    is_alias: bool = False  # it only passes on another value, so it gets no node of its own
    is_unsupplied: bool = False


@dataclass
class Drafter:
    """Drafts each definition on demand, so that a calculation pays only for what it reaches."""

    book: Rulebook
    supply: dict[str, Definition] = field(default_factory=dict)  # by need: a rule that stands in
    own: dict[str, Definition] = field(default_factory=dict)  # rules made here, and an example's givens
    tables: dict[str, Table] = field(default_factory=dict)
    warnings: dict[str, list[tuple[str, Prose]]] = field(default_factory=dict)
    added: dict[str, dict[str, dict[str, Formula]]] = field(default_factory=dict)  # by list, member and field
    defaults: dict[str, Formula] = field(default_factory=dict)  # that the calculation gives to inputs
    problems: list[Problem] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.resolver = Resolver(self.book)
        self._drafts: dict[str, Draft | None] = {}
        self._callables: dict[str, About] = {}

    def forget_calculation(self) -> None:
        """Keeps the drafts that hold in any calculation, to link several under one stack."""
        needs = {
            name for name, definition in self.book.definitions.items() if definition.kind in ("need", "input")
        }
        self._drafts = {key: draft for key, draft in self._drafts.items() if draft and key not in needs}
        self.supply, self.added, self.defaults, self.problems = {}, {}, {}, []

    def forget(self, key: str) -> None:
        """Drops all that was drafted for a name, so that another definition can take its place."""
        for known in (self._drafts, self.own, self.tables, self.warnings):
            known.pop(key, None)

    def callables(self) -> dict[str, About]:
        """The tables and functions that the drafts call."""
        for name, definition in self.resolver.called.items():
            if name not in self._callables:
                self._callables[name] = describe(self.book, definition)
        return dict(self._callables)

    def add_rule(self, key: str, owner: Definition, formula: Formula, **fields: Any) -> str:
        """A rule for a formula that is part of another definition."""
        inherited = {
            name: owner.fields[name] for name in ("title", "clause", "evidence") if name in owner.fields
        }
        fields = inherited | {"formula": formula} | fields
        self.own[key] = Definition(key, "rule", owner.pack, formula.place, formula.scopes, fields)
        return key

    def substitutions(self, variant: str) -> dict[str, str]:
        """Each name that a variant replaces, with the key of the rule that stands in for it."""
        definition, keys = self.book.definitions[variant], {}
        for name, formula in definition.fields["with"].items():
            target = find(self.book, name, definition.scopes, name.place)
            if kind_of(target) not in ("input", "rule", "need"):
                raise error(
                    "linking.variant_target",
                    name.place,
                    kind=message(f"kinds.{kind_of(target)}"),
                    name=target.name,
                )
            key = keys[target.name] = f"{target.name}[{variant}]"
            if key not in self.own:
                self.own[key] = stand_in(target, definition, formula)
        return keys

    def draft(self, key: str) -> Draft | None:
        """None where the definition has a problem, which is then in `problems`."""
        if key not in self._drafts:
            if has_too_many(self.problems):
                return None
            self._drafts[key] = None
            definition = self.own.get(key) or self.supply.get(key) or self.book.definitions[key]
            try:
                self._drafts[key] = self._draft(key, definition)
            except NormwerkError as reason:
                self.problems += reason.placed(definition.place).problems
        return self._drafts[key]

    def _draft(self, key: str, definition: Definition) -> Draft:
        node = Node(key, definition.kind, describe(self.book, definition))
        make = {"input": self._input, "rule": self._rule, "axis": self._axis, "check": self._check}
        if definition.kind == "need":
            if "default" in definition.fields:
                return self._draft(key, stand_in(definition, definition, definition.fields["default"]))
            return Draft(replace(node, kind="rule"), is_unsupplied=True)
        draft = make[definition.kind](node, definition)
        stated = [("valid", limit["require"], limit) for limit in definition.fields.get("valid", ())]
        stated += [(role, c["when"], c) for role in _CHECK_ROLES for c in definition.fields.get(role, ())]
        conditions = tuple(
            Condition(role, self.resolver.resolve(text), prose(c["because"]), text.place, clause_of(c))
            for role, text, c in stated
        )
        written = tuple(text for _, text, _ in stated)
        compared = draft.node.expr if definition.kind == "check" else None
        if compared and draft.formula and (turned := negative_divisor(compared, self._users_formula)):
            reason = as_prose(message("linking.negative_divisor"))
            conditions += (Condition("cannot_pass", turned, reason, draft.formula.place),)
            written += (draft.formula,)
        draft = replace(draft, node=replace(draft.node, conditions=conditions), written=written)
        self._add_warnings(definition)
        for part in (part for formula in draft.node.formulas for part in formula.distinct_parts()):
            if isinstance(part, tree.Lookup | tree.HasRow | tree.Apply) and part.key in self.resolver.called:
                self._add_callable(self.resolver.called[part.key])
        return draft

    def _users_formula(self, key: str) -> Expr | None:
        """Shipped rules guard their own divisors."""
        definition = self.book.definitions.get(key)
        is_users = definition and definition.kind == "rule" and not self.book.pack_of(definition).shipped
        return draft.node.expr if is_users and (draft := self.draft(key)) else None

    def _add_callable(self, definition: Definition) -> None:
        if definition.kind == "table" and definition.name not in self.tables:
            self.tables[definition.name] = build_table(self.book, definition)
        self._add_warnings(definition)

    def _add_warnings(self, definition: Definition) -> None:
        if definition.name in self.warnings or "#" in definition.name:
            return
        stated = [
            (warning["when"], prose(warning["text"])) for warning in definition.fields.get("warnings", ())
        ]
        stated += [(Formula("true", place), as_prose(text)) for text, place in comma_warnings(definition)]
        if stated:
            self.warnings[definition.name] = [
                (self.add_rule(f"{definition.name}#{i}", definition, when, type="flag"), text)
                for i, (when, text) in enumerate(stated, 1)
            ]

    def _rule(self, node: Node, definition: Definition) -> Draft:
        if definition.replaces and not _unit_of_value(definition):
            definition = replace(definition, fields=_implied_unit(definition) | definition.fields)
        fields = definition.fields
        unit = fields.get("unit")
        declared = "word" if unit == "word" else str(fields.get("type", "" if unit is None else "number"))
        node = replace(node, unit=read_unit(unit or "")) if declared == "number" else node
        if ("formula" in fields) == ("by" in fields) or ("rows" in fields and "by" not in fields):
            raise error("linking.formula_or_rows", name=node.key)
        if "formula" in fields:
            formula = fields["formula"]
            expr = self.resolver.resolve(formula)
            is_alias = isinstance(expr, tree.Name) and bool(fields.get("stands_in"))
            return Draft(replace(node, expr=expr), formula, declared=declared, is_alias=is_alias)
        table = self.tables[node.key] = build_table(self.book, definition)
        if len(fields["by"]) != len(table.keys):
            raise error("linking.by_and_keys", name=node.key)
        expr = tree.Lookup("table", node.key, args=tuple(map(self.resolver.resolve, fields["by"])))
        if cell_formulas(definition):
            expr = self.resolver.with_cell_formulas(definition, expr)
        return Draft(replace(node, expr=expr), fields["by"][0], declared=declared)

    def _input(self, node: Node, definition: Definition) -> Draft:
        if default := self.defaults.get(definition.name):
            definition = replace(definition, fields=definition.fields | {"default": default})
        spec = build_input(self.book, definition)
        if added := self.added.get(spec.key):
            spec = replace(spec, added=tuple(added), optional=True)
        formula = definition.fields["default"] if spec.default else None
        node = replace(node, input=spec, unit=spec.unit, type=_INPUT_TYPES[spec.type])
        if spec.type == "list":
            return Draft(replace(node, kind="axis", axis=Axis("list")))
        if formula and not spec.default_word:
            node = replace(node, expr=self._default(spec, formula))
        listed = tree.Name(spec.member_of.rpartition(".")[2], spec.member_of)
        for member, stated in reversed(self.added_values(spec.key).items()):
            is_it = tree.Operation("==", args=(listed, tree.Word(member)))
            arms = self._default(spec, stated), node.expr or tree.Refusal()
            node, formula = replace(node, expr=tree.Conditional(args=(is_it, *arms))), stated
        return Draft(node, formula, declared=node.type)

    def added_values(self, key: str) -> dict[str, Formula]:
        """The formulas that the members added to a list give to one of its fields."""
        listed, _, name = key.rpartition(".")
        return {
            member: fields[name] for member, fields in self.added.get(listed, {}).items() if name in fields
        }

    def _default(self, spec: Input, formula: Formula) -> Expr:
        is_any_word = spec.type == "choice" and not spec.choices and '"' not in formula.text
        if formula.text in spec.choices or (is_any_word and "." not in formula.text):
            return tree.Word(formula.text)
        if spec.type == "flag" and formula.text in ("yes", "no", "ja", "nee"):
            return tree.Truth(parse_flag(formula.text))
        if spec.type == "fraction" and formula.text.startswith(("L/", "1:")):
            formula = replace(formula, text=f"1/{formula.text[2:]}")
        return self.resolver.resolve(formula)

    def _axis(self, node: Node, definition: Definition) -> Draft:
        fields = definition.fields
        kinds = [kind for kind in ("members", "same_as", "subsets_of", "to") if fields.get(kind)]
        if len(kinds) != 1:
            raise error("linking.axis_kind", name=node.key)

        def rule(key: str, kind: str, formula: Formula | None = None) -> str:
            formula = fields.get(key, formula)
            typed = {"type": kind} if kind else {}
            return self.add_rule(f"{node.key}#{key}", definition, formula, **typed) if formula else ""

        if kinds == ["to"]:
            ends = rule("from", "number", replace(fields["to"], text="1")), rule("to", "number")
            names = rule("first_name", "word"), rule("last_name", "word")
            axis = Axis("range", noun=str(fields.get("noun", "")), ends=ends, end_names=names)
            return Draft(replace(node, type="word", axis=axis))
        members = tuple(map(str, fields.get("members", ())))
        if len(set(members)) < len(members) or len(members) > limits.AXIS_MEMBERS:
            raise error("linking.bad_members", name=node.key, limit=limits.AXIS_MEMBERS)
        base = "" if members else find_kind(self.book, fields[kinds[0]], "axis", "list").name
        roles = rule("roles", "word") if "subsets_of" in fields else ""
        usual = str(fields.get("usual", ""))
        if usual and not roles and usual not in members:
            raise error("linking.bad_usual", member=usual, name=node.key)
        axis = Axis(kinds[0], members, base, roles, usual, str(fields.get("noun", "")))
        if "subsets_of" in fields:
            ties = tuple(rule(f"together{i}", "", tie) for i, tie in enumerate(fields.get("together", ())))
            leaders, groups = rule("can_lead", "flag"), rule("exclusive", "word")
            axis = replace(axis, can_lead=leaders, exclusive=groups, together=ties)
        return Draft(replace(node, type="word", axis=axis))

    def _check(self, node: Node, definition: Definition) -> Draft:
        formula = definition.fields["require"]
        expr = self.resolver.resolve(formula)
        if not isinstance(expr, tree.Operation) or expr.op not in ("<", "<=", *_MIRRORED):
            raise error("linking.bad_require", formula.place)
        if expr.op in _MIRRORED:
            expr = replace(expr, op=_MIRRORED[expr.op], args=expr.args[::-1])
        match expr.args:
            # As a ratio, a negative capacity would pass.
            case tree.Operation(op="/", args=sides), tree.Number(value=1, unit=unit) if not unit.text:
                expr = replace(expr, args=sides)
        concern = str(definition.fields.get("concern", ""))
        return Draft(replace(node, expr=expr, concern=concern), formula, declared="flag")


def comma_warnings(definition: Definition) -> Iterator[tuple[str, Place]]:
    for formula in (value for value in definition.fields.values() if isinstance(value, Formula)):
        for comma in doubtful_commas(formula.text):
            text = message("formula.doubtful_comma", name=definition.name, text=comma.text)
            yield text, formula.place_at(comma.offset)


def _unit_of_value(rule: Definition) -> str:
    with suppress(FormulaError):  # reported where the formula is linked
        if "formula" in rule.fields:
            expr = parse_formula(rule.fields["formula"].text)
            return expr.unit.text if isinstance(expr, tree.Number) else ""
    return ""


def _implied_unit(rule: Definition) -> dict[str, str]:
    """`value: 200 m` states a unit, which holds for whatever takes its place."""
    unit = next(filter(None, map(_unit_of_value, rule.history)), "")
    return {"unit": unit} if unit else {}


def stand_in(target: Definition, owner: Definition, formula: Formula) -> Definition:
    """A rule by which `owner` gives a value to `target`, which keeps its title, unit and limits."""
    kept = {key: value for key, value in target.fields.items() if key in ("title", "symbol", "unit", "valid")}
    stated = {key: owner.fields[key] for key in ("clause", "evidence", "source") if key in owner.fields}
    if target.kind in ("input", "need"):
        kind = target.fields.get(
            "type", "choice" if target.fields.keys() & {"choices", "choices_from"} else "number"
        )
        kept["type"] = _INPUT_TYPES.get(kind, kind)
    fields = {"clause": target.fields.get("clause", {})} | _implied_unit(target) | kept | stated
    fields |= {"formula": formula, "stands_in": "valid" not in kept}
    return Definition(target.name, "rule", owner.pack, formula.place, formula.scopes, fields)

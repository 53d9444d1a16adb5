"""One calculation under one stack, to its plan."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from normwerk.core.linking.about import corrections_of, describe, prose
from normwerk.core.linking.carrying import linked_carrying, read_carrying
from normwerk.core.linking.comparing import read_comparing
from normwerk.core.linking.drafts import Drafter, stand_in
from normwerk.core.linking.figures import FigureDraft
from normwerk.core.linking.graph import GraphLinker
from normwerk.core.linking.names import find, find_kind, is_withdrawn
from normwerk.core.linking.notices import describe_packs, stack_notices
from normwerk.core.linking.tables import build_table
from normwerk.core.packs import library
from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.model import Definition
from normwerk.core.packs.rulebook import Rulebook, build_rulebook
from normwerk.core.packs.schema import Formula
from normwerk.core.packs.shadowing import is_later, is_shipped, renamed
from normwerk.core.packs.stack import resolve_stack
from normwerk.core.plan.model import About, Output, Plan, Remark, ReportSection, Sizing
from normwerk.core.plan.tables import Table
from normwerk.language.errors import NormwerkError, Place, error, quoted, raise_any, suggest
from normwerk.language.messages import joined, message
from normwerk.language.reading.yaml_tree import Text, place_of


def load_rulebook(norms: Sequence[str], folder: Path) -> Rulebook:
    book = build_rulebook(resolve_stack(norms, folder))
    raise_any(book.problems)
    return book


def is_like(table: Definition, other: Definition) -> bool:
    """Whether two tables share their scope and their fields, so that one can stand in for the other."""
    first, second = ((d.name.rpartition(".")[0], *d.fields.get("fields", ())) for d in (table, other))
    return first == second


def is_covered(book: Rulebook, calculation: str) -> bool:
    """A norm must cover the calculation itself, and also each one that it is based on."""
    return calculation in book.calculations and all(
        any(not book.pack_of(part).is_general for part in book.calculations[name])
        for name in book.lineage(calculation)
    )


def _may_override(book: Rulebook, part: Definition, first: Definition) -> bool:
    """Over what its base says, or a pack that it builds on."""
    return first.name != part.name or first.pack in book.stack.foundations[part.pack]


def _not_covered(book: Rulebook, calculation: str, hint: str, place: Place | None = None) -> NormwerkError:
    at = place or place_of(calculation)
    return error("linking.not_covered", at, stack=book.stack.text, calculation=calculation, hint=hint)


def parts_of(book: Rulebook, calculation: str) -> list[Definition]:
    if calculation not in book.calculations:
        shipped = map(load_pack, library.shipped_packs().values())
        if homes := [pack.id for pack in shipped if any(c.name == calculation for c in pack.calculations)]:
            raise _not_covered(book, calculation, message("linking.part_of", packs=", ".join(homes)))
        hint = joined(map(book.stack.what_to_add, book.stack.absent)) or message(
            "linking.name_own_pack", nearest=suggest(calculation, book.calculations)
        )
        raise error("linking.unknown_calculation", place_of(calculation), name=quoted(calculation), hint=hint)
    return book.parts(calculation)


def drafter_for(book: Rulebook, calculation: str, used: Drafter | None = None) -> Drafter:
    """A drafter in which the calculation, and the packs that cover it, supply the needs."""
    drafter = used or Drafter(book)
    drafter.forget_calculation()
    suppliers: dict[str, Definition] = {}
    for part in parts_of(book, calculation):
        for name, formula in part.fields.get("supply", {}).items():
            written = Formula(str(name), name.place, part.scopes)
            if is_withdrawn(book, written):
                continue
            need = find_kind(book, written, "need")
            if (first := drafter.supply.get(need.name)) and not _may_override(
                book, part, suppliers[need.name]
            ):
                raise error(
                    "linking.supplied_twice",
                    first.place,
                    name.place,
                    name=need.name,
                    hint=message("packs.keep_one"),
                )
            drafter.supply[need.name], suppliers[need.name] = stand_in(need, part, formula), part
        for name, formula in part.fields.get("defaults", {}).items():
            written = Formula(str(name), name.place, part.scopes)
            drafter.defaults[find_kind(book, written, "input").name] = formula
        for name, members in part.fields.get("adds", {}).items():
            _add_members(
                drafter, find_kind(book, Formula(str(name), name.place, part.scopes), "list"), members
            )
    return drafter


def _add_members(drafter: Drafter, listed: Definition, members: list[dict[Text, Formula]]) -> None:
    added, known = drafter.added.setdefault(listed.name, {}), ["name", *listed.fields["fields"]]
    for member in members:
        for key in (key for key in member if key not in known):
            hint = suggest(key, known)
            raise error("linking.added_field", key.place, name=listed.name, field=quoted(key), hint=hint)
        fields = {str(key): formula for key, formula in member.items()}
        if "name" not in fields or fields["name"].text in added:
            raise error("linking.added_name", *(key.place for key in list(member)[:1]), name=listed.name)
        added[fields["name"].text] = fields


def link_calculation(
    book: Rulebook,
    calculation: str,
    used: Drafter | None = None,
    with_figures: bool = False,
    with_quantities: bool = False,
) -> Plan:
    """A `used` drafter saves time, but leaves the tables of its earlier work in the plan."""
    parts = parts_of(book, calculation)
    if not is_covered(book, calculation):
        hint = book.stack.not_covered.get(calculation, message("linking.see_norms"))
        raise _not_covered(book, calculation, hint)
    try:
        return _CalculationLinker(drafter_for(book, calculation, used), str(calculation), parts).link(
            with_figures, with_quantities
        )
    except NormwerkError as reason:
        # A shipped rule that reads an unknown name is not misspelt: its pack is not in the stack.
        absent = [p for p in reason.problems if p.code == "linking.unknown_name" and is_shipped(p.places[0])]
        if not absent:
            raise
        names = ", ".join(dict.fromkeys(p.values["name"] for p in absent[:5]))
        raise _not_covered(
            book, calculation, message("linking.needs_names", names=names), absent[0].places[0]
        ) from None


class _CalculationLinker:
    """Gathers what the packs contribute to a calculation, as names to link."""

    def __init__(self, drafter: Drafter, calculation: str, parts: list[Definition]) -> None:
        self.drafter, self.book, self.parts = drafter, drafter.book, parts
        own, stack = self.book.calculations[calculation][0].fields, self.book.stack
        self.plan = Plan(
            calculation, stack.names, prose(own.get("title")), prose(own.get("description")), stack.inputs_of
        )
        self.withdrawn: list[Definition] = []
        self.result_parts: dict[str, Definition] = {}
        self.sections: dict[str, list[ReportSection]] = {}  # by the calculation that states them

    def link(self, with_figures: bool, with_quantities: bool) -> Plan:
        plan = self.plan
        for part in self.parts:
            for gather in (self._checks, self._results, self._remarks, self._others):
                try:
                    gather(part)
                except NormwerkError as reason:
                    self.drafter.problems += reason.problems
        figures = self._figures() if with_figures else []
        plan.comparing = read_comparing(self.drafter, plan, self.parts, with_quantities)
        outputs = [key for output in plan.results.values() for key in (output.key, output.when)]
        names = [*plan.checks.values(), *outputs, *plan.extras, *plan.limits, plan.sizing.minimise]
        names += [key for keys in plan.labels.values() for key in keys]
        names += [*(remark.when for remark in plan.remarks), *plan.carrying.keys]
        names += [key for figure in figures for key in figure.keys]
        names += [key for factors in plan.comparing.factors.values() for key in factors.values()]
        keys = GraphLinker(self.drafter).link(plan, list(filter(None, names))) | {"": ""}
        plan.results = {
            name: self._linked_output(name, output, keys) for name, output in plan.results.items()
        }
        plan.extras = tuple(keys[name] for name in plan.extras)
        plan.labels = {check: tuple(map(keys.__getitem__, own)) for check, own in plan.labels.items()}
        plan.remarks = tuple(remark._replace(when=keys[remark.when]) for remark in plan.remarks)
        plan.sizing = plan.sizing._replace(minimise=keys[plan.sizing.minimise])
        plan.carrying = linked_carrying(plan, keys)
        plan.figures = tuple(figure.check(plan) for figure in figures)
        for factors in plan.comparing.factors.values():
            factors.update({name: keys[key] for name, key in factors.items()})
        plan.packs = describe_packs(self.book)
        plan.notices = stack_notices(self.book, plan, self.withdrawn)
        return plan

    def _figures(self) -> list[FigureDraft]:
        drafts = []
        for name in self.plan.figure_names:
            try:
                drafts.append(FigureDraft(self.drafter, self.book.definitions[name]))
            except NormwerkError as reason:
                self.drafter.problems += reason.problems
        return drafts

    def _checks(self, part: Definition) -> None:
        for name in part.fields.get("checks", ()):
            if is_withdrawn(self.book, name):
                gone = replace(self.book, definitions=self.book.withdrawn)
                self.withdrawn.append(find(gone, name.text, name.scopes, name.place))
                continue
            check = find_kind(self.book, name, "check")
            first = self.book.definitions.get(self.plan.checks.get(check.short_name, ""), check)
            if first is not check and self._makes_way(first, part, f"checks {check.short_name}"):
                self.plan.checks[renamed(check.short_name)] = self.plan.checks.pop(check.short_name)
            if (other := self.plan.checks.setdefault(check.short_name, check.name)) != check.name:
                places = self.book.definitions[other].place, check.place
                raise error("linking.check_twice", *places, name=check.short_name)

    def _makes_way(self, first: Definition, part: Definition, what: str) -> bool:
        """Whether a shipped check or result leaves its name to the one in a user's pack."""
        is_users = self.book.pack_of(first).shipped and not self.book.pack_of(part).shipped
        return is_users and is_later(f"{self.plan.calculation} {what}")

    def _value(self, label: str, part: Definition, formula: Formula, **fields: object) -> str:
        key = f"{self.plan.calculation}#{label}"
        return self.drafter.add_rule(key, part, formula, stands_in="unit" not in fields, **fields)

    def _results(self, part: Definition) -> None:
        for name, result in part.fields.get("results", {}).items():
            if is_withdrawn(self.book, result["value"]):
                continue
            first = self.result_parts.get(name)
            is_free = not first or self._makes_way(first, part, f"gives {name}")
            if first and not is_free and not _may_override(self.book, part, first):
                raise error("linking.result_twice", first.place, name.place, name=quoted(name))
            self.result_parts[name] = part
            unit = {"unit": result["unit"]} if "unit" in result else {}
            key = self._value(name, part, result["value"], symbol=name, **unit)
            when = self._value(f"{name}#when", part, result["when"], type="flag") if "when" in result else ""
            self.plan.results[str(name)] = Output(key, tuple(result.get("at", ())), when)

    def _remarks(self, part: Definition) -> None:
        plan, pack = self.plan, self.book.pack_of(part)
        stated = [("not_checked", entry) for entry in part.fields.get("not_checked", ())]
        if not stated and not pack.shipped and "leaves_out" in pack.header:
            stated = [("not_checked", {"text": pack.header["leaves_out"]})]
        for kind, entry in (*stated, *(("warning", entry) for entry in part.fields.get("warnings", ()))):
            label = f"remark{len(plan.remarks)}"
            when = self._value(label, part, entry["when"], type="flag") if "when" in entry else ""
            plan.remarks += (Remark(kind, prose(entry["text"]), pack.id, when),)
        plan.corrections += corrections_of(part)

    def _others(self, part: Definition) -> None:
        plan, fields = self.plan, part.fields
        plan.carrying = read_carrying(self.book, part, plan.carrying, self._value)
        for name in fields.get("extras", ()):
            if not is_withdrawn(self.book, name):
                plan.extras += (self._value(f"extra{len(plan.extras)}", part, name),)
        for check, values in fields.get("governing", {}).items():
            own = (self._value(f"{check}#label{i}", part, value) for i, value in enumerate(values))
            plan.labels[str(check)] = tuple(own)
        for limit in fields.get("valid", ()):
            always = replace(limit["require"], text="true")
            key = f"{plan.calculation}#limit{len(plan.limits)}"
            plan.limits += (self.drafter.add_rule(key, part, always, valid=[limit]),)
        listed = (name for name in fields.get("figures", ()) if not is_withdrawn(self.book, name))
        names = (find_kind(self.book, name, "figure").name for name in listed)
        plan.figure_names = tuple(dict.fromkeys((*plan.figure_names, *map(str, names))))
        for section in fields.get("sections", ()):
            shown = tuple(map(str, section.get("show", ())))
            new = ReportSection(prose(section["title"]), shown, bool(section.get("figures")))
            self.sections.setdefault(part.name, []).append(new)
        # What a calculation derives comes before what its base makes of it.
        plan.sections = tuple(section for own in reversed(self.sections.values()) for section in own)
        sizing = fields.get("sizing", {})
        table = find_kind(self.book, sizing["sections"], "table") if "sections" in sizing else None
        plan.sizing = Sizing(
            build_table(self.book, table) if table else plan.sizing.sections,
            self._value("minimise", part, sizing["minimise"])
            if "minimise" in sizing
            else plan.sizing.minimise,
            tuple(map(str, sizing.get("capacities", plan.sizing.capacities))),
            describe(self.book, table) if table else plan.sizing.about,
            tuple((name, tuple(values)) for name, values in sizing["columns"].items())
            if "columns" in sizing
            else plan.sizing.columns,
            lists=self._lists_like(table) if table else plan.sizing.lists,
            series=tuple(map(str, sizing.get("series", () if table else plan.sizing.series))),
        )

    def _lists_like(self, table: Definition) -> tuple[tuple[Table, About], ...]:
        others = (d for d in self.book.definitions.values() if d.kind == "table" and is_like(d, table))
        return tuple((build_table(self.book, other), describe(self.book, other)) for other in others)

    def _linked_output(self, name: str, output: Output, keys: dict[str, str]) -> Output:
        node = self.plan.nodes[keys[output.key]]
        if node.unit.dimension and not node.unit.text:
            raise error("linking.result_without_unit", node.about.place, name=quoted(name))
        checks = {d.short_name for d in self.book.definitions.values() if d.kind == "check"}
        for check in output.at:
            if check not in checks | {gone.short_name for gone in self.book.withdrawn.values()}:
                raise error(
                    "linking.unknown_check",
                    place_of(check),
                    name=quoted(check),
                    hint=suggest(check, self.plan.checks),
                )
        return Output(node.key, tuple(str(c) for c in output.at if c in self.plan.checks), keys[output.when])

"""Which table rows and arms of an `if` some packs hold, and which of them their examples and cases reach."""

import re
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from normwerk.core.cases.inputs import read_inputs
from normwerk.core.derivation.reader import Reader
from normwerk.core.derivation.usage import UsageWalker
from normwerk.core.evaluation.arithmetic import is_anywhere, watching
from normwerk.core.packs.schema import Formula
from normwerk.language.formula import tree
from normwerk.language.formula.parser import parse_formula
from normwerk.language.formula.printer import to_text
from normwerk.tools.lint.examples import ExampleRunner, examples_of
from normwerk.tools.lint.expectations import unmet
from support import runs_of

CURVE = "maximum(("  # linking writes this before the formula of a curve


class Spot(NamedTuple):
    """A row by its key, or an arm by the offset of its condition, with the line that it is written under."""

    file: str
    line: int
    part: str
    at: int | str


def formulas_in(value):
    if isinstance(value, Formula):
        yield value
    elif isinstance(value, dict):
        yield from (f for key, item in value.items() if key != "examples" for f in formulas_in(item))
    elif isinstance(value, list):
        yield from (f for item in value for f in formulas_in(item))


def spots_of(pack):
    """Every row and arm in a pack, with the words that name it in a report."""
    for owner in (*pack.definitions, *pack.changes, *pack.calculations):
        fields = owner.fields
        for row in (*fields.get("rows", ()), *fields.get("change_rows", ())):
            yield Spot(owner.place.file, owner.place.line, "row", str(row)), f"{owner.name}: row {row}"
        body = [fields.get(key) for key in ("formula", "default", "require")] + fields.get("by", [])
        for formula in formulas_in(fields):
            if not re.search(r"\bif\b", formula.text):
                continue
            # A plan knows the body of a definition by that definition, and any other formula by itself.
            place = owner.place if formula in body else formula.place
            if formula in fields.get("defaults", {}).values():
                place = default_place(formula.text)
            for choice in parse_formula(formula.text).walk():
                for arm in ("then", "else") if isinstance(choice, tree.Conditional) else ():
                    name = f"{owner.name}: the {arm} of 'if {to_text(choice.args[0])}'"
                    yield Spot(place.file, place.line, arm, choice.offset), name


def default_place(text):
    """A plan knows the default that a calculation gives to an input by its text alone."""
    return SimpleNamespace(file=text, line=0)


def places_of(about):
    """A replacement that states no formula keeps the one that it replaced."""
    return [about.place, *(older.place for older in about.replaces if older.formula == about.formula)]


def keys_of(figure):
    return [key for panel in figure.panels for mark in panel.marks for key in mark.keys.values() if key]


class Marker(UsageWalker):
    """Marks the rows and arms that count towards some values of one evaluated case."""

    def __init__(self, program, frame, reached):
        super().__init__(Reader(program, frame))
        self.reached, self.places = reached, []
        drawn = (key for figure in self.plan.figures for key in keys_of(figure))
        self.curves = {key for key in drawn if self.plan.nodes[key].about.formula.startswith(CURVE)}

    def mark(self, roots):
        usage = self.trace(roots)
        warnings = [
            (condition, mask)
            for key, mask in (usage.masks | usage.calls).items()
            for condition, _ in self.plan.warnings.get(key, ())
        ]
        roles = [
            (node.axis.roles, np.True_) for node in self.plan.nodes.values() if node.axis and node.axis.roles
        ]
        if warnings or roles:
            self.trace(warnings + roles)

    def formulas(self, node, mask):
        for formula, where in super().formulas(node, mask):
            self.places = [c.place for c in node.conditions if c.expr is formula] or places_of(node.about)
            self.places += [default_place(node.input.default)] if node.input else []
            self.node, self.own_places = node, self.places
            yield formula, where

    def parts(self, expr, mask):
        outer = self.places
        for position, (part, where) in enumerate(super().parts(expr, mask)):
            is_body = isinstance(expr, tree.Apply) and position == 0
            self.places = places_of(self.plan.callables[expr.key]) if is_body else outer
            if isinstance(expr, tree.Conditional) and position and is_anywhere(where) and not is_guard(expr):
                arm = "then" if position == 1 else "else"
                is_wrapped = outer is self.own_places and self.node.key in self.curves
                offset = expr.offset - len(CURVE) * is_wrapped
                self.reached.update(Spot(place.file, place.line, arm, offset) for place in outer)
            yield part, where
        self.places = outer

    def visit(self, expr, mask):
        super().visit(expr, mask)
        if isinstance(expr, tree.Lookup):
            about = self.plan.callables.get(expr.key, self.node.about)
            inherited = self.plan.tables[expr.key].inherited
            for row in self.usage.rows.get(expr.key, ()):
                stating = next(
                    a for a in (about, *about.replaces) if a.pack == inherited.get(row, about.pack)
                )
                self.reached.add(Spot(stating.place.file, stating.place.line, "row", row))


def is_guard(choice):
    """Linking writes the `valid` limits of a function as an `if` of its own."""
    return (
        choice.args[2] == tree.Refusal(getattr(choice.args[2], "message", None)) and not choice.args[2].offset
    )


def side_values(run):
    """What a run can give beside its outcome: labels, loads for the parts below, figures and quantities."""
    plan, values = run.plan, run.frame.values
    made = [name for name, check in run.checks.items() if check.unity is not None]
    always = [key for name in made for key in plan.labels.get(name, ())]
    always += [key for factors in plan.comparing.factors.values() for key in factors.values()]
    always += [caveat.when for caveat in (*plan.carrying.caveats, *plan.remarks)]
    with watching():
        for figure in plan.figures:
            if not figure.when or (values[figure.when] == 1).any():
                always += keys_of(figure)
        for gift in plan.carrying.gifts:
            always.append(gift.when)
            yield from ((key, values[gift.when] == 1) for key in gift.values.values())
    yield from ((key, np.True_) for key in always if key)


class Survey(ExampleRunner):
    """Runs every example and case once, for what they get wrong and for what they reach."""

    def __init__(self, packs, cases):
        super().__init__()
        self.spots = {spot: name for pack in packs for spot, name in spots_of(pack)}
        self.reached = set()
        self.failures = [problem for pack in packs for problem in pack.problems]
        for example in (example for pack in packs for example in examples_of(pack)):
            self.failures += self.problems(example)
        for path in cases:
            self.add_file(path)

    def add_file(self, path):
        for case, run in runs_of(path):
            self.failures += unmet(run, case.expect, case.tolerance)
            self.add_run(run)

    def add_run(self, run):
        Marker(run.program, run.frame, self.reached).mark([*run.traced.masks.items(), *side_values(run)])

    def run(self, program, inputs):
        plan, frame = program.plan, program.run(read_inputs(program, inputs).feed)
        roots = [*plan.checks.values(), *(output.key for output in plan.results.values())]
        Marker(program, frame, self.reached).mark([(key, np.True_) for key in roots])
        return super().run(program, inputs)

    def unreached(self):
        return {spot: name for spot, name in self.spots.items() if spot not in self.reached}

"""Why a value could not be computed: a missing input, a limit of validity, a table, or arithmetic."""

from collections.abc import Mapping

import numpy as np

from normwerk.core.derivation.branches import Walker, is_anywhere, members_in, only, onto
from normwerk.core.derivation.labels import member_text, plain_at
from normwerk.core.derivation.workings import Filler
from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.frame import Frame, Member
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import About, Condition, Input, Node
from normwerk.language.errors import Place, Problem, suggest
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import in_language

_ARITHMETIC = {
    "/": "a division by zero",
    "sqrt": "the root of a negative number",
    "^": "a power that is not a real, finite number",
}


def how_to_give(spec: Input) -> str:
    title = in_language(spec.about.title)
    if spec.type == "list":
        wanted = f"a list whose members have: {', '.join(spec.fields)}"
    elif spec.choices:
        wanted = f"one of: {', '.join(spec.choices)}"
    elif spec.type == "number":
        wanted = f"a value in {spec.unit.text} or a like unit" if spec.unit.text else "a number"
    else:
        wanted = {"flag": "true or false", "fraction": "a fraction, as L/250"}.get(spec.type, "a name")
    help_text = in_language(spec.help).rstrip(".")
    return (f"{title}: give {wanted}." if title else f"Give {wanted}.") + (
        f" {help_text}." if help_text else ""
    )


def missing(spec: Input, path: str, place: Place | None) -> Problem:
    return Problem(f"the input '{path}' is missing", how_to_give(spec), (place,) if place else (), path)


def cited(about: About, clause: str = "") -> str:
    return ", ".join(filter(None, (about.pack, clause or in_language(about.clause))))


class FaultFinder(Walker):
    """Follows NaN back to each place where it arose."""

    def __init__(self, program: Program, frame: Frame, places: Mapping[str, Place]) -> None:
        super().__init__(program, frame)
        self.places = places  # of what the case typed, by path; "" is its list of inputs
        self.missing: dict[str, Problem] = {}
        self.others: dict[object, Problem] = {}
        # For each value, where it is certainly read, and where that hangs on something unknown.
        self._certain: dict[str, Array] = {}
        self._possible: dict[str, Array] = {}

    def find(self, roots: list[tuple[str, Array]]) -> list[Problem]:
        for key, mask in roots:
            self._need(key, mask, True)
        with watching():
            for key, node in reversed(self.plan.nodes.items()):
                self._node = node
                for masks in (self._certain, self._possible):
                    if key in masks:
                        self._explain(masks[key], masks is self._certain)
        order = list(self.plan.inputs)
        paths = sorted(self.missing, key=lambda path: (order.index(path.partition(".")[0]), len(path), path))
        return [*(self.missing[path] for path in paths), *reversed(self.others.values())]

    def _need(self, key: str, mask: Array, is_certain: bool) -> None:
        masks = self._certain if is_certain else self._possible
        masks[key] = masks.get(key, np.False_) | onto(self.frame, mask, self.plan.nodes[key].axes)

    def _explain(self, mask: Array, is_certain: bool) -> None:
        node, values = self._node, self.frame.values
        guarded = values[node.key]
        for read in node.axis.reads if node.axis else ():
            self._need(read, np.isnan(values[read] * 1.0), is_certain)
        if node.kind != "check":
            values[node.key] = self.program.unguarded(node)(self.frame)
        for limit in (condition for condition in node.conditions if condition.role == "valid"):
            broken = mask & (self.value(limit.expr) == 0)
            if is_certain and is_anywhere(broken):
                self._refuse(limit, broken)
            mask = mask & ~broken
        if is_certain and not (node.expr or node.input or node.axis) and is_anywhere(mask):
            self.others[node.key] = Problem(f"nothing supplies {node.key}", "Add it to 'given'.")
        if node.input and is_anywhere(absent := mask & np.isnan(values[node.key])):
            self._explain_input(node.input, absent, is_certain)
        for formula, where in self.formulas(node, mask):
            self._visit(formula, where, is_certain)
            if node.kind == "check" and formula is node.expr and is_certain:
                self._explain_unity(formula, where)
        if node.kind == "check" and node.expr:
            for condition in node.conditions:
                self._visit(node.expr, mask & np.isnan(self.value(condition.expr)), False)
        values[node.key] = guarded

    def _explain_input(self, spec: Input, mask: Array, is_certain: bool) -> None:
        typed = self.is_typed(spec) | bool(spec.default_word)
        for member in members_in(self.frame, mask & typed, self._node.axes, 1) if is_certain else ():
            word = plain_at(self.plan, self.frame, self._node, member)
            message = f"{spec.name} is '{word}', but these norms need its number"
            self.others[spec.key] = Problem(
                message, how_to_give(spec), self._typed_places([spec.name]), spec.name
            )
        if not self._node.expr:
            self._miss(spec, mask & ~typed, is_certain)

    def _miss(self, spec: Input, mask: Array, is_certain: bool) -> None:
        if spec.optional and not is_certain:
            return
        for member in members_in(self.frame, mask, (spec.member_of,) if spec.member_of else ()):
            owner = "".join(f"{key.rpartition('.')[2]}.{at + 1}" for key, at in member.items())
            path = f"{owner}.{spec.name}" if owner else spec.name
            self._lack(missing(spec, path, self.places.get(owner)), mask & only(self.frame, member))

    def _lack(self, problem: Problem, mask: Array) -> None:
        self.missing[problem.input] = problem

    def _explain_unity(self, comparison: Expr, mask: Array) -> None:
        smaller, larger = map(self.value, comparison.args)
        known = mask & ~np.isnan(smaller) & ~np.isnan(larger)
        if is_anywhere(wrong := known & (larger <= 0)):
            self._report(comparison, wrong, "its limit is not positive, so it has no unity")
        elif is_anywhere(wrong := known & np.isnan(self.frame.values[self._node.key])):
            self._report(comparison, wrong, "its unity is too large to compute with")

    def _visit(self, expr: Expr, mask: Array, is_certain: bool) -> Array:
        """Gives where the formula is unknown."""
        if not is_anywhere(mask) or not is_anywhere(mask := mask & np.isnan(self.value(expr))):
            return np.False_
        if isinstance(expr, tree.Along) and expr.op == "position":
            self._need(expr.axes[0], mask, is_certain)
            return mask
        if isinstance(expr, tree.Name):
            if expr.key != self._node.key:
                self._need(expr.key, mask, is_certain)
            return mask
        causes = [self._visit(part, where, is_certain) for part, where in self.parts(expr, mask)]
        is_logic = isinstance(expr, tree.Operation) and expr.op in ("and", "or")
        if is_logic or isinstance(expr, tree.Conditional):
            # Both arms, so that all missing inputs are named at once. A default may well not need them.
            for arm in () if self._node.input else expr.args[1:]:
                self._visit(arm, causes[0], False)
        elif isinstance(expr, tree.Refusal) and not expr.message and self._node.input:
            self._miss(self._node.input, mask, is_certain)
        elif is_certain and not isinstance(expr, tree.Local):
            self._origin(expr, mask, causes)
        return mask

    def _origin(self, expr: Expr, mask: Array, causes: list[Array]) -> None:
        if any(map(is_anywhere, causes)):
            return
        match expr:
            case tree.Refusal(message=message):
                self._add(expr, f"{message or 'a value is required'} ({cited(self._node.about)})", "", mask)
            case tree.Lookup():
                self._outside_table(expr, mask)
            case tree.Reduction(axes=(axis,)) if (spec := self._empty_list(axis)) is not None:
                self._lack(missing(spec, spec.name, self.places.get("")), mask)
            case tree.Reduction() | tree.Pick():
                self._report(expr, mask, "no member meets the condition")
            case tree.Along(op="linear_solution"):
                self._report(expr, mask, "the equations do not have exactly one solution")
            case tree.Along():
                self._report(expr, mask, "the member has no such neighbour, and there is no 'else'")
            case tree.Search(op=op):
                self._report(
                    expr, mask, "the interval holds no root" if op == "root" else "the interval is empty"
                )
            case tree.Operation(op=name) | tree.Call(name=name):
                self._report(expr, mask, _ARITHMETIC.get(name, "a value that is not a real, finite number"))
            case _:
                self._report(expr, mask, "a value that is not a real, finite number")

    def _empty_list(self, axis: str) -> Input | None:
        return None if self.frame.members[axis] else self.plan.nodes[axis].input

    def _first(self, mask: Array) -> Member:
        members = members_in(
            self.frame, mask, axes := tuple(a for a in self.plan.axes if self.frame.members[a]), 1
        )
        return members[0] if members else dict.fromkeys(axes, 0)

    def _filled(self, expr: Expr, mask: Array) -> str:
        has_locals = self.frame.local and any(isinstance(part, tree.Local) for part in expr.walk())
        text = to_text(expr if has_locals else Filler(self.program, self.frame).fill(expr, self._first(mask)))
        return text if len(text) <= 300 else f"{text[:297]}..."

    def _outside_table(self, lookup: tree.Lookup, mask: Array) -> None:
        about, table = self.plan.callables.get(lookup.key, self._node.about), self.plan.tables[lookup.key]
        asked = [self._filled(argument, mask) for argument in lookup.args]
        hint = "The source gives no value there."
        for reader, argument, text in zip(
            self.program.compiler.readers[lookup.key].keys, lookup.args, asked, strict=True
        ):
            if is_anywhere(mask & (reader.find(self.value(argument))[0][0] == reader.outside)):
                key = reader.key
                ends = (
                    f"Its {key.name} runs from {key.labels[0]} to {key.labels[-1]} {key.unit.text}".rstrip()
                )
                hint = suggest(text.strip('"'), key.labels, "It has") if key.match == "word" else f"{ends}."
        pairs = ", ".join(f"{key.name} = {text}" for key, text in zip(table.keys, asked, strict=True))
        self._add(lookup, f"the table {about.name} has no value for {pairs} ({cited(about)})", hint, mask)

    def _report(self, expr: Expr, mask: Array, cause: str) -> None:
        hint = f"{to_text(expr)[:300]} is {self._filled(expr, mask)}. Check the inputs that it rests on."
        self._add(expr, f"{self._node.key} cannot be computed: {cause}", hint, mask)

    def _refuse(self, limit: Condition, mask: Array) -> None:
        written = to_text(limit.expr)
        filled = self._filled(limit.expr, mask)
        hint = f"It needs {written}" + (
            f", but here that is {filled}." if filled not in (written, "false") else "."
        )
        if not any(isinstance(part, tree.Operation) and part.op[0] in "<>" for part in limit.expr.walk()):
            hint = ""  # without a bound to show, the formula says less than the message
        message = f"{in_language(limit.text)} ({cited(self._node.about, in_language(limit.clause))})"
        self._add(limit.expr, message, hint, mask, limit.place)

    def _add(self, expr: Expr, message: str, hint: str, mask: Array, place: Place | None = None) -> None:
        member = {axis: at for axis, at in self._first(mask).items() if axis in self._node.axes}
        at = member_text(self.plan, self.frame, member)
        paths = self._nearest_typed(
            expr if any(tree.values_read(expr)) else self._node.expr or expr, self._first(mask)
        )
        places = (*self._typed_places(paths), place or self._node.about.place)
        problem = Problem(
            message, f"At {at}: {hint}".strip(": ") if at else hint, places, paths[0] if paths else ""
        )
        self.others.setdefault(
            message.rpartition(" (")[0] or message, problem
        )  # several rules may share a limit

    def _nearest_typed(self, expr: Expr, member: Member) -> list[str]:
        """The paths of the typed inputs that lie fewest steps below a formula."""
        layer, seen = list(dict.fromkeys(tree.values_read(expr))), set[str]()
        while layer:
            nodes = [self.plan.nodes[key] for key in layer]
            if paths := [path for node in nodes if (path := self._typed_path(node, member))]:
                return paths
            seen.update(layer)
            layer = list(dict.fromkeys(key for node in nodes for key in node.uses if key not in seen))
        return []

    def _typed_path(self, node: Node, member: Member) -> str:
        spec = node.input
        if not spec or node.axis or self.frame.element(self.is_typed(spec), member) != 1:
            return ""
        if not spec.member_of:
            return spec.name
        return f"{spec.member_of.rpartition('.')[2]}.{member.get(spec.member_of, 0) + 1}.{spec.name}"

    def _typed_places(self, paths: list[str]) -> tuple[Place, ...]:
        return tuple(self.places[path] for path in paths[:2] if path in self.places)

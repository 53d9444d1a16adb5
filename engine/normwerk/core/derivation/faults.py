"""Why a value could not be computed: a missing input, a limit of validity, a table, or arithmetic."""

from collections.abc import Mapping

import numpy as np

from normwerk.core.derivation.branches import Walker, members_in, only, onto
from normwerk.core.derivation.labels import member_text, plain_at
from normwerk.core.derivation.parts import Part
from normwerk.core.derivation.reader import TOP, Reader
from normwerk.core.derivation.workings import Filler
from normwerk.core.evaluation.arithmetic import Array, is_anywhere, watching
from normwerk.core.evaluation.frame import Frame, Member
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import About, Condition, Input, Node
from normwerk.language.errors import Place, Problem, problem, suggest
from normwerk.language.formula import tree
from normwerk.language.formula.printer import to_text
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import LANGUAGES, Prose, joined, message

_ARITHMETIC = {"/": "faults.division", "sqrt": "faults.negative_root", "^": "faults.power"}
_LARGE_MASK = 10_000
_MOST_CHOICES = 60  # a longer list is cut short in a message


def how_to_give(spec: Input) -> str:
    if spec.type == "list":
        wanted = message("faults.wanted_list", fields=", ".join(spec.fields))
    elif spec.choices:
        listed = spec.choices if len(spec.choices) <= _MOST_CHOICES else (*spec.choices[:8], "...")
        wanted = message("faults.wanted_choice", choices=", ".join(listed))
    elif spec.type == "number" and spec.unit.text:
        wanted = message("faults.wanted_quantity", unit=spec.unit.text)
    else:
        wanted = message(
            f"faults.wanted_{spec.type if spec.type in ('number', 'flag', 'fraction') else 'name'}"
        )
    title, help_text = (
        spec.about.title,
        {language: f"{text.rstrip('.')}." for language, text in spec.help.items()},
    )
    return joined(
        (message("faults.give_titled" if title else "faults.give", title=title, wanted=wanted), help_text)
    )


def missing(spec: Input, path: str, place: Place | None) -> Problem:
    return problem("faults.missing", place, hint=how_to_give(spec), input=path, path=path)


def cited(about: About, clause: str | Prose = "") -> str:
    return joined((about.pack, clause or about.clause), ", ")


def _citing(text: str | Prose, about: About, clause: str | Prose = "") -> str:
    return message("faults.refused", reason=text, source=cited(about, clause))


class FaultFinder(Walker):
    """Follows NaN back to each place where it arose."""

    def __init__(self, program: Program, frame: Frame, places: Mapping[str, Place]) -> None:
        super().__init__(Reader(program, frame))
        self.program = program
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
            self.others[node.key] = problem("faults.not_supplied", name=node.key)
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
        typed = self.reader.is_typed(spec) | bool(spec.default_word)
        for member in members_in(self.frame, mask & typed, self._node.axes, 1) if is_certain else ():
            word = plain_at(self.plan, self.frame, self._node, member)
            places, hint = self._typed_places([spec.name]), how_to_give(spec)
            self.others[spec.key] = problem(
                "faults.needs_number", *places, hint=hint, input=spec.name, name=spec.name, word=word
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

    def _lack(self, lack: Problem, mask: Array) -> None:
        self.missing[lack.input] = lack

    def _explain_unity(self, comparison: Expr, mask: Array) -> None:
        smaller, larger = map(self.value, comparison.args)
        known = mask & ~np.isnan(smaller) & ~np.isnan(larger)
        if is_anywhere(wrong := known & (larger <= 0)):
            self._report(comparison, wrong, "faults.limit_not_positive")
        elif is_anywhere(wrong := known & np.isnan(self.frame.values[self._node.key])):
            self._report(comparison, wrong, "faults.unity_too_large")

    def _visit(self, expr: Expr, mask: Array, is_certain: bool) -> Array:
        """Gives where the formula is unknown."""
        if not is_anywhere(mask) or not is_anywhere(unknown := np.isnan(self.value(expr))):
            return np.False_
        if not is_anywhere(mask := mask & unknown):
            return np.False_
        if isinstance(expr, tree.Along) and expr.op == "position":
            self._need(expr.axes[0], mask, is_certain)
            return mask
        if isinstance(expr, tree.Name):
            if expr.key != self._node.key:
                self._need(expr.key, mask, is_certain)
            return mask
        is_logic = isinstance(expr, tree.Operation) and expr.op in ("and", "or")
        has_arms = is_logic or isinstance(expr, tree.Conditional)
        within = mask if has_arms else self._folded(mask, unknown)
        causes = [self._visit(part, where, is_certain) for part, where in self.parts(expr, within)]
        if has_arms:
            # Both arms, so that all missing inputs are named at once. A default may well not need them.
            for arm in () if self._node.input else expr.args[1:]:
                self._visit(arm, causes[0], False)
        elif isinstance(expr, tree.Refusal) and not expr.message and self._node.input:
            self._miss(self._node.input, mask, is_certain)
        elif is_certain and not isinstance(expr, tree.Local):
            self._origin(expr, mask, causes)
        return mask

    def _folded(self, mask: Array, value: Array) -> Array:
        """Without the axes that the value does not vary over, or nested sums would multiply its size."""
        if mask.size < _LARGE_MASK:
            return mask
        kept = {self.frame.dimensions[axis] for axis in self._named_axes()}
        for dimension in range(-mask.ndim, -1):
            is_flat = -dimension > value.ndim or value.shape[dimension] == 1
            if is_flat and mask.shape[dimension] > 1 and dimension not in kept:
                mask = mask.any(axis=dimension, keepdims=True)
        return mask

    def _named_axes(self) -> tuple[str, ...]:
        """Those whose member a message names."""
        return self._node.axes

    def _origin(self, expr: Expr, mask: Array, causes: list[Array]) -> None:
        if any(map(is_anywhere, causes)):
            return
        match expr:
            case tree.Refusal(message=text):
                self._add(expr, _citing(text or message("faults.required"), self._node.about), "", mask)
            case tree.Lookup():
                self._outside_table(expr, mask)
            case tree.Reduction(axes=(axis,)) if (spec := self._empty_list(axis)) is not None:
                self._lack(missing(spec, spec.name, self.places.get("")), mask)
            case tree.Reduction() | tree.Pick():
                self._report(expr, mask, "faults.no_member")
            case tree.Along(op="linear_solution"):
                self._report(expr, mask, "faults.singular")
            case tree.Along():
                self._report(expr, mask, "faults.no_neighbour")
            case tree.Search(op=op):
                self._report(expr, mask, "faults.no_root" if op == "root" else "faults.empty_interval")
            case tree.Operation(op=name) | tree.Call(name=name):
                self._report(expr, mask, _ARITHMETIC.get(name, "faults.not_finite"))
            case _:
                self._report(expr, mask, "faults.not_finite")

    def _empty_list(self, axis: str) -> Input | None:
        return None if self.frame.members[axis] else self.plan.nodes[axis].input

    def _first(self, mask: Array) -> Member:
        """Only along the axes that matter here: all of a plan's together can have billions of members."""
        varying = {dimension for dimension in range(-mask.ndim, 0) if mask.shape[dimension] > 1}
        own = (a for a in self.plan.axes if a in self._node.axes or self.frame.dimensions[a] in varying)
        members = members_in(self.frame, mask, axes := tuple(a for a in own if self.frame.members[a]), 1)
        return members[0] if members else dict.fromkeys(axes, 0)

    def _filled(self, expr: Expr, mask: Array) -> str:
        has_locals = self.scope is not TOP and any(isinstance(part, tree.Local) for part in expr.walk())
        text = to_text(expr if has_locals else Filler(self.reader).fill(Part(expr, self._first(mask))))
        return text if len(text) <= 300 else f"{text[:297]}..."

    def _outside_table(self, lookup: tree.Lookup, mask: Array) -> None:
        about, table = self.plan.callables.get(lookup.key, self._node.about), self.plan.tables[lookup.key]
        asked = [self._filled(argument, mask) for argument in lookup.args]
        hint: str = message("faults.no_value_there")
        for reader, argument, text in zip(
            self.program.compiler.readers[lookup.key].keys, lookup.args, asked, strict=True
        ):
            if is_anywhere(mask & (reader.find(self.value(argument))[0][0] == reader.outside)):
                key = reader.key
                if key.match == "word":
                    hint = suggest(text.strip('"'), key.labels, message("faults.it_has"))
                else:
                    last = f"{key.labels[-1]} {key.unit.text}".rstrip()
                    hint = message("faults.runs_from", key=key.name, first=key.labels[0], last=last)
        pairs = ", ".join(f"{key.name} = {text}" for key, text in zip(table.keys, asked, strict=True))
        self._add(
            lookup,
            message("faults.outside_table", table=about.name, keys=pairs, source=cited(about)),
            hint,
            mask,
        )

    def _report(self, expr: Expr, mask: Array, cause: str) -> None:
        hint = message("faults.filled", written=to_text(expr)[:300], filled=self._filled(expr, mask))
        self._add(expr, message("faults.not_computed", name=self._node.key, cause=message(cause)), hint, mask)

    def _refuse(self, limit: Condition, mask: Array) -> None:
        written, filled = to_text(limit.expr), self._filled(limit.expr, mask)
        code = "faults.needs" if filled in (written, "false") else "faults.needs_but"
        # Without a bound to show, the formula says less than the message.
        has_bound = any(isinstance(part, tree.Operation) and part.op[0] in "<>" for part in limit.expr.walk())
        hint = message(code, written=written, filled=filled) if has_bound else ""
        self._add(limit.expr, _citing(limit.text, self._node.about, limit.clause), hint, mask, limit.place)

    def _add(self, expr: Expr, text: str, hint: str, mask: Array, place: Place | None = None) -> None:
        first = self._first(mask)
        member = {axis: at for axis, at in first.items() if axis in self._node.axes}
        if at := member_text(self.plan, self.frame, member):
            named = {"en": at} | {
                language: member_text(self.plan, self.frame, member, language) for language in LANGUAGES[1:]
            }
            hint = joined((message("faults.at", member=named), hint), ": ")
        paths = self._nearest_typed(expr if any(tree.values_read(expr)) else self._node.expr or expr, first)
        places = (*self._typed_places(paths), place or self._node.about.place)
        # Several rules may share a limit, each with its own clause.
        self.others.setdefault(
            text.rpartition(" (")[0] or text, Problem(text, hint, places, paths[0] if paths else "")
        )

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
        if not spec or node.axis or self.frame.element(self.reader.is_typed(spec), member) != 1:
            return ""
        if not spec.member_of:
            return spec.name
        return f"{spec.member_of.rpartition('.')[2]}.{member.get(spec.member_of, 0) + 1}.{spec.name}"

    def _typed_places(self, paths: list[str]) -> tuple[Place, ...]:
        return tuple(self.places[path] for path in paths[:2] if path in self.places)

"""The inputs of one case that are typed as arithmetic, bound to each other and put into its feed."""

import math

import numpy as np

from normwerk.core.cases.arithmetic import (
    Powers,
    as_dimension,
    bound,
    looks_like_arithmetic,
    parse_arithmetic,
)
from normwerk.core.cases.names import inputs_called
from normwerk.core.cases.values import refuse_outcome
from normwerk.core.derivation.run import Entry
from normwerk.core.evaluation.arithmetic import NAN
from normwerk.core.evaluation.frame import TypedFormula, along
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.typed_formulas import computed
from normwerk.core.plan.model import Input, Notice
from normwerk.language.errors import NormwerkError, error, quoted, suggest
from normwerk.language.formula import tree
from normwerk.language.messages import as_prose, message
from normwerk.language.units.quantity import EITHER_WAY

# These say what is wrong with a quantity that was read whole, such as 3 kN/(m2).
_READ_WHOLE = ("cases.outside_range", "cases.off_step", "cases.not_whole")


class FormulaReader:
    def __init__(self, program: Program, entry: Entry) -> None:
        self.program, self.specs, self.entry = program, program.plan.inputs, entry
        self.waiting: dict[str, tuple[Input, str]] = {}  # by path
        self.open: list[str] = []  # the paths that are being bound
        self.values: dict[str, np.float64] = {}  # of the single inputs, as far as they are known

    def takes(self, spec: Input, path: str, text: str, reason: NormwerkError) -> bool:
        """Whether a text that is no quantity is meant as arithmetic."""
        is_formula = looks_like_arithmetic(text) or (text != spec.name and text in self.specs)
        if spec.type != "number" or not is_formula or reason.problems[0].code in _READ_WHOLE:
            return False
        self.waiting[path] = spec, text
        return True

    def bind_all(self) -> None:
        while self.waiting:
            self._bind(next(iter(self.waiting)))

    def _bind(self, path: str) -> None:
        spec, text = self.waiting.pop(path)
        self.open.append(path)
        try:
            self._add(spec, path, text)
        except NormwerkError as reason:
            self.entry.problems += reason.placed(self.entry.places.get(path), f"{path}: ", path).problems
        self.open.pop()

    def _add(self, spec: Input, path: str, text: str) -> None:
        feed, lacking = self.entry.feed, list[str]()
        expr, powers = bound(parse_arithmetic(text), lambda name: self._name(name, text, lacking), text)
        if as_dimension(powers) != spec.unit.dimension:
            code = "arithmetic.wrong_unit" if spec.unit.text else "arithmetic.not_pure"
            raise error(code, text=quoted(text), unit=spec.unit.text)
        where = np.True_
        if spec.member_of:
            is_it = np.arange(len(feed.members[spec.member_of])) == int(path.split(".")[1]) - 1
            where = along(is_it, self.program.dimensions[spec.member_of])
        feed.formulas += (TypedFormula(spec, where, expr),)
        for part in expr.walk():
            if isinstance(part, tree.Number) and EITHER_WAY.fullmatch(part.text):
                said = message("arithmetic.decimals", text=text, number=part.text)
                self.entry.notices.append(Notice("reading", path, as_prose(said)))
        faulty = {found.input for found in self.entry.problems}
        # The fault is that of the input which is lacking, so that a batch's column can mend it.
        for name in (name for name in lacking if name not in faulty and name not in self.entry.typed):
            raise error("arithmetic.not_given", input=name, text=quoted(text), name=name)
        if lacking and faulty:
            return
        value = computed(expr, self.values)
        refuse_outcome(spec, text, float(value))
        if not spec.member_of:
            self.values[spec.key] = value

    def _name(self, name: str, text: str, lacking: list[str]) -> tuple[tree.Expr, Powers]:
        numbers = [own for own, spec in self.specs.items() if spec.type in ("number", "fraction")]
        found = inputs_called(self.specs, name)
        if len(found) != 1 or found[0] not in numbers:
            hint = suggest(name, numbers, "")
            raise error("arithmetic.unknown_name", hint=hint, name=quoted(name), text=quoted(text))
        spec = self.specs[found[0]]
        if spec.name in self.open:
            raise error("arithmetic.circle", circle=" -> ".join((*self.open, spec.name)))
        if spec.name in self.waiting:
            self._bind(spec.name)
        if math.isnan(self.values.setdefault(spec.key, self.entry.feed.values.get(spec.key, NAN))):
            lacking.append(spec.name)
        return tree.Name(spec.name, spec.key), dict(spec.unit.dimension)

"""What differs between two versions of one definition, key by key."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from normwerk.core.linking.about import WORDING, evidence_of, prose, written_form
from normwerk.core.linking.inputs import build_input
from normwerk.core.linking.resolver import parameters_of
from normwerk.core.linking.tables import build_table, read_unit
from normwerk.core.packs.model import Definition
from normwerk.core.packs.schema import CONDITION_KEYS, Formula
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import joined, message
from normwerk.tools.diff.cells import table_differences
from normwerk.tools.diff.editions import Edition
from normwerk.tools.diff.formulas import FormulaComparer
from normwerk.tools.equivalence.equivalence import Likeness

# From the weightiest down. A definition is listed under the first that one of its aspects has.
STATUSES = ("changed", "undecided", "rewritten", "renumbered", "reworded")
_STATUS_OF = {Likeness.DIFFERENT: "changed", Likeness.UNDECIDED: "undecided"}
_TABLE = {"rows", "columns", "keys", "fields", "log_values"}
_IGNORED = {
    "examples",
    "file",
    "corner",
    "change_rows",
    "source",
    "reason",
    "parameters",
    "evidence",
    *_TABLE,
}
_UNORDERED = ("choices", "words", "checks")


class Aspect(NamedTuple):
    part: str
    status: str
    before: str | None  # None where it is absent
    after: str | None
    remark: str = ""


class DefinitionPair:
    def __init__(self, comparer: FormulaComparer, before: Definition, after: Definition) -> None:
        self.comparer, self.versions = comparer, (before, after)
        self.both = list(zip(comparer.sides, self.versions, strict=True))

    def aspects(self) -> Iterator[Aspect]:
        before, after = self.versions
        ignored = set(_IGNORED)
        if before.kind != after.kind or ("rows" in before.fields) != ("rows" in after.fields):
            ignored |= {"formula", "by", "require", "default"}
            shown = [joined((version.kind, written_form(version)), ": ") for version in self.versions]
            yield Aspect("definition", "changed", shown[0], shown[1])
        elif "rows" in before.fields and any(_differs(before, after, key) for key in (*_TABLE, "unit")):
            tables = [build_table(side.book, version) for side, version in self.both]
            yield from (Aspect(part, "changed", a, b) for part, a, b in table_differences(*tables))
        for key in before.fields | after.fields:
            if key not in ignored:
                yield from self._compare(key, before.fields.get(key), after.fields.get(key))
        if before.kind == after.kind == "input" and "choices_from" in before.fields | after.fields:
            choices = [build_input(side.book, version).choices for side, version in self.both]
            yield from _sets("choices", *choices)
        grades = [
            evidence_of(side.book, version) for side, version in self.both if version.kind != "calculation"
        ]
        if len(set(grades)) > 1:
            old, new = (message(f"browse.evidence_{grade}") for grade in grades)
            yield Aspect("evidence", "reworded", old, new)

    def _compare(self, key: str, old: Any, new: Any) -> Iterator[Aspect]:
        if key in CONDITION_KEYS:
            yield from self._conditions(key, old or [], new or [])
        elif key in ("with", "supply", "results"):
            for name in (old or {}) | (new or {}):
                yield from self._compare(f"{key} {name}", (old or {}).get(name), (new or {}).get(name))
        elif key == "by" and len(old or ()) == len(new or ()):
            yield from (
                aspect for pair in zip(old, new, strict=True) for aspect in self._formulas(key, *pair)
            )
        elif isinstance(old, Formula) and isinstance(new, Formula):
            yield from self._formulas(key, old, new)
        elif key in _UNORDERED:
            if not any("choices_from" in version.fields for version in self.versions) or key != "choices":
                yield from _sets(key, old or (), new or ())
        elif _text(old) != _text(new) and (old or new):
            yield Aspect(key, self._status(key, old, new), _text(old), _text(new))

    def _status(self, key: str, old: Any, new: Any) -> str:
        if key == "unit" and "word" not in (old, new):
            # Where one version states no unit, its formula carries it, and is compared by itself.
            is_same = None in (old, new) or read_unit(old).dimension == read_unit(new).dimension
            return "rewritten" if is_same and self._has_same_range() else "changed"
        if key == "range":
            return "rewritten" if self._has_same_range() else "changed"
        is_wording = key in (*WORDING, "national", "optional", "concern", "description")
        return "renumbered" if key == "clause" else "reworded" if is_wording else "changed"

    def _has_same_range(self) -> bool:
        ranges = [build_input(side.book, v).range for side, v in self.both if v.kind == "input"]
        return len({limit and replace(limit, text="") for limit in ranges}) < 2

    def _formulas(self, key: str, old: Formula, new: Formula) -> Iterator[Aspect]:
        a, b = (
            self._linked(key, *side, formula) for side, formula in zip(self.both, (old, new), strict=True)
        )
        parameters = tuple(map(parameters_of, self.versions))
        reads_alike = _read(a) == _read(b) and parameters[0] == parameters[1]
        if old.text == new.text and (reads_alike or a is None or b is None):
            return
        if a is None or b is None:
            is_word = key == "default"
            remark = "" if is_word else message("diff.unknown_name")
            yield Aspect(key, "changed" if is_word else "undecided", old.text, new.text, remark)
            return
        found = self._unities(a, b) if key == "require" else self.comparer.compare(a, b, parameters)
        remark = message("diff.other_names") if old.text == new.text else ""
        if found in (Likeness.UNDECIDED, Likeness.EQUAL_BUT_AT_ZERO):
            remark = message(f"diff.{found.name.lower()}_remark")
        yield Aspect(key, _STATUS_OF.get(found, "rewritten"), old.text, new.text, remark)

    def _linked(self, key: str, side: Edition, version: Definition, formula: Formula) -> Expr | None:
        if key in ("default", "require"):
            return side.body(version.name)
        return side.linked(formula, parameters_of(version) if version.kind != "rule" else ())

    def _unities(self, before: Expr, after: Expr) -> Likeness:
        """Two checks are the same only if their unities are."""
        assert isinstance(before, tree.Operation) and isinstance(after, tree.Operation)
        if before.op != after.op:
            return Likeness.DIFFERENT

        def unity(smaller: Expr, larger: Expr) -> Expr:
            has_unity = tree.Operation(">", args=(larger, tree.Number(0.0, "0")))
            return tree.Conditional(
                args=(has_unity, tree.Operation("/", args=(smaller, larger)), tree.Refusal())
            )

        return self.comparer.compare(unity(*before.args), unity(*after.args))

    def _conditions(self, key: str, old: list[Any], new: list[Any]) -> Iterator[Aspect]:
        """Paired by their formula where that stayed, and the rest in order."""
        test = "require" if key == "valid" else "when"
        left, pairs = list(new), []
        for condition in old:
            twin = next((other for other in left if other[test].text == condition[test].text), None)
            left = [other for other in left if other is not twin]
            pairs.append((condition, twin))
        pairs = [(a, b or (left.pop(0) if left else None)) for a, b in pairs]
        for a, b in (*pairs, *((None, b) for b in left)):
            if a is None or b is None:
                yield Aspect(key, "changed", a and a[test].text, b and b[test].text)
                continue
            yield from self._formulas(key, a[test], b[test])
            for part in ("because", "text", "clause"):
                if _text(a.get(part)) != _text(b.get(part)):
                    status = "renumbered" if part == "clause" else "reworded"
                    yield Aspect(f"{key}, {part}", status, _text(a.get(part)), _text(b.get(part)))


def _differs(before: Definition, after: Definition, key: str) -> bool:
    return repr(before.fields.get(key)) != repr(after.fields.get(key))


def _read(expr: Expr | None) -> list[object]:
    """The full names that a formula reads itself, leaving out what its functions read."""
    if expr is None:
        return []
    own = [getattr(expr, name) for name in ("key", "axis", "axes", "variants") if hasattr(expr, name)]
    parts = expr.args[1:] if isinstance(expr, tree.Apply) else expr.args
    return [*filter(None, own), *(name for part in parts for name in _read(part))]


def _sets(part: str, old: Any, new: Any) -> Iterator[Aspect]:
    gone, added = (
        [str(word) for word in one if word not in other] for one, other in ((old, new), (new, old))
    )
    if gone:
        yield Aspect(part, "changed", ", ".join(gone), None)
    if added:
        yield Aspect(part, "changed", None, ", ".join(added))


def _text(value: Any) -> str | None:
    match value:
        case None:
            return None
        case Formula(text=text):
            return text
        case bool():
            return str(value).lower()
        case dict() if value.keys() <= {"en", "nl"}:
            return joined([prose(value)])
        case dict():
            return joined((joined((f"{key}: ", _text(item) or ""), "") for key, item in value.items()), ", ")
        case list():
            return joined(("[", joined((_text(item) or "" for item in value), ", "), "]"), "")
    return str(value)

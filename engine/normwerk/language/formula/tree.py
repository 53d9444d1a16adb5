"""The syntax tree of a formula: the one source for its unit check, its code and its printed form.

The parser gives names as written. Linking fills in each `key`, and turns a `Call` that is not
built in into one of the classes at the end of this file.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Self

from normwerk.language.units.atoms import Dimension
from normwerk.language.units.unit import PURE, Unit

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
REDUCTIONS = ("sum", "min", "max", "any", "all", "first", "argmax", "argmin")
ALONG = ("previous", "next", "running_sum")
SEARCHES = ("maximum", "argmax", "integral", "root")


@dataclass(frozen=True, kw_only=True)
class Expr:
    args: tuple["Expr", ...] = ()
    offset: int = field(default=0, compare=False)  # in the formula's text

    def map(self, change: Callable[["Expr"], "Expr"]) -> Self:
        if not self.args:
            return self
        return self.but(args=tuple(map(change, self.args)))

    def but(self, **fields: object) -> Self:
        """As `dataclasses.replace`, which is slow, while linking copies every tree twice."""
        changed = object.__new__(type(self))
        vars(changed).update(vars(self), **fields)
        return changed

    def walk(self) -> Iterator["Expr"]:
        waiting: list[Expr] = [self]
        while waiting:
            yield (expr := waiting.pop())
            waiting.extend(reversed(expr.args))

    def distinct_parts(self) -> Iterator["Expr"]:
        """As `walk`, but a function's body comes once, however often it is called."""
        waiting: list[Expr] = [self]
        bodies = set[int]()
        while waiting:
            yield (expr := waiting.pop())
            if type(expr) is Apply and id(expr.args[0]) in bodies:
                waiting.extend(reversed(expr.args[1:]))
            elif expr.args:
                bodies.add(id(expr.args[0]) if type(expr) is Apply else 0)
                waiting.extend(reversed(expr.args))


@dataclass(frozen=True)
class Number(Expr):
    value: float  # in SI
    text: str  # the digits alone, or `pi`
    unit: Unit = PURE


@dataclass(frozen=True)
class Word(Expr):
    text: str


@dataclass(frozen=True)
class Truth(Expr):
    value: bool


@dataclass(frozen=True)
class Name(Expr):
    text: str
    key: str = ""
    variants: tuple[str, ...] = ()


@dataclass(frozen=True)
class Operation(Expr):
    """Arithmetic, a comparison, `and`, `or`, `not`, or `neg` for a leading minus."""

    op: str


@dataclass(frozen=True)
class Conditional(Expr):
    """args: the condition and its two arms."""


@dataclass(frozen=True)
class InUnit(Expr):
    unit: Unit


@dataclass(frozen=True)
class OneOf(Expr):
    """args: the subject, then the words that it may be."""


@dataclass(frozen=True)
class Call(Expr):
    name: str
    field: str = ""


@dataclass(frozen=True)
class Reduction(Expr):
    """args: the body, and the `where` condition if there is one."""

    op: str
    names: tuple[str, ...]
    axes: tuple[str, ...] = ()

    @property
    def factors(self) -> tuple[Expr, ...]:
        """Of a plain sum of products, whose terms are never held all at once."""
        is_product = isinstance(body := self.args[0], Operation) and body.op == "*"
        return body.args if is_product and self.op == "sum" and len(self.args) == 1 else ()


@dataclass(frozen=True)
class Along(Expr):
    """A value for each member, from its place on the axis or from other members.

    args: none for `position`; the body, and what stands in past the end, for `previous` and `next`; the body
    for `running_sum`; the coefficients and the right-hand sides for `linear_solution`.
    """

    op: str
    names: tuple[str, ...]
    axes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Pick(Expr):
    """args: the body, and the word of the member to take it at."""

    name: str
    axis: str = ""


@dataclass(frozen=True)
class Search(Expr):
    """args: the body, the two ends of the interval, then the breaks."""

    op: str
    variable: str


@dataclass(frozen=True)
class Local(Expr):
    """A function's parameter or a search's variable."""

    name: str


@dataclass(frozen=True)
class Apply(Expr):
    """A call of a pack's function. args: the function's body, then the arguments."""

    name: str
    key: str
    parameters: tuple[str, ...]
    dimension: Dimension | None = field(default=None, compare=False)  # of its value, as the checker found it

    def __hash__(self) -> int:
        return hash((self.key, self.args[1:]))  # the body follows from the key, and may be large


@dataclass(frozen=True)
class Lookup(Expr):
    name: str
    key: str
    field: str = ""


@dataclass(frozen=True)
class HasRow(Expr):
    name: str
    key: str


@dataclass(frozen=True)
class Given(Expr):
    name: str
    key: str


@dataclass(frozen=True)
class TypedWord(Expr):
    """The word that stands in place of a numeric input's number, or "" if there is none."""

    name: str
    key: str


@dataclass(frozen=True)
class InSubset(Expr):
    """`chosen(axis)` or `leads(axis)`."""

    op: str
    name: str
    axis: str


@dataclass(frozen=True)
class Refusal(Expr):
    """`refuse(message)`, or `required()` when there is no message."""

    message: str = ""


# A walker that must know every node matches on this, and ends in `assert_never`.
AnyExpr = (
    Number | Word | Truth | Name | Operation | Conditional | InUnit | OneOf | Call | Reduction | Along | Pick
    | Search | Local | Apply | Lookup | HasRow | Given | TypedWord | InSubset | Refusal
)  # fmt: skip


def values_read(expr: Expr) -> Iterator[str]:
    """The keys of the values and axes that a linked formula can read."""
    for part in expr.distinct_parts():
        match part:
            case Name(key=key) | Given(key=key) | TypedWord(key=key) | Pick(axis=key) | InSubset(axis=key):
                yield key
            case Reduction(axes=axes) | Along(axes=axes):
                yield from axes


def always_read(expr: Expr) -> Iterator[str]:
    """The keys of the values that it reads whichever branches it takes."""
    waiting, seen = [expr], set[int]()
    while waiting:
        if isinstance(part := waiting.pop(), Name):
            yield part.key
        branches = isinstance(part, Conditional) or (isinstance(part, Operation) and part.op in ("and", "or"))
        if id(part) not in seen:
            seen.add(id(part))
            waiting += part.args[:1] if branches else part.args


def depth(expr: Expr) -> int:
    levels, layer = 0, [expr]
    while layer:
        levels, layer = levels + 1, [arg for part in layer for arg in part.args]
    return levels

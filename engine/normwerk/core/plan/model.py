"""The plan of one calculation under one stack."""

from dataclasses import dataclass, field
from typing import NamedTuple

from normwerk.core.plan.carrying import Carrying
from normwerk.core.plan.comparing import Comparing
from normwerk.core.plan.figures import Figure
from normwerk.core.plan.tables import Table
from normwerk.language.errors import Place
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import Prose
from normwerk.language.reading.sources import Sources
from normwerk.language.units.atoms import Atom
from normwerk.language.units.interval import Interval
from normwerk.language.units.unit import PURE, Unit

PLAIN_FIELD = "value"  # the one field of a list of plain values


class Correction(NamedTuple):
    """A change to a shipped definition that can alter a stored result."""

    since: str  # the first release that has it
    reason: Prose


@dataclass(frozen=True)
class About:
    """Where a definition comes from and what its pack says about it."""

    name: str
    kind: str
    pack: str
    file: str
    place: Place
    title: Prose
    symbol: str
    clause: Prose
    source: str
    evidence: str
    formula: str
    assumption: Prose = field(default_factory=dict)
    errata: tuple[dict[str, Prose], ...] = ()
    reason: Prose = field(default_factory=dict)
    is_departure: bool = False
    national: bool = False
    unset_by: str = ""  # an annex in the stack whose value for this national parameter is unknown
    replaces: tuple["About", ...] = ()  # newest first
    hash: str = ""  # of all in it that bears on a value: formulas, cells and limits
    refusals: tuple[Prose, ...] = ()  # why a case outside each of its limits is refused
    corrections: tuple[Correction, ...] = ()
    is_mechanics: bool = False  # only a full report shows it


@dataclass(frozen=True)
class Condition:
    """`valid` on any value; `not_applicable`, `inconclusive` or `cannot_pass` on a check."""

    role: str
    expr: Expr
    text: Prose
    place: Place
    clause: Prose = field(default_factory=dict)


@dataclass(frozen=True)
class Input:
    key: str
    name: str  # as a case types it
    type: str
    about: About
    unit: Unit = PURE
    range: Interval | None = None
    choices: tuple[str, ...] = ()
    aliases: dict[str, str] = field(default_factory=dict)
    words: tuple[str, ...] = ()
    default: str = ""  # as written
    optional: bool = False
    help: Prose = field(default_factory=dict)
    refers_to: str = ""
    member_of: str = ""  # the list of which it is a field
    fields: dict[str, "Input"] = field(default_factory=dict)
    forms: tuple[tuple[str, ...], ...] = ()
    also_called: tuple[str, ...] = ()
    combined_as: tuple[str, ...] = ()  # names that give this input and then those in `combined_with`
    combined_with: tuple[str, ...] = ()
    translations: dict[str, str] = field(default_factory=dict)  # its choices and words in other languages
    tables: dict[str, tuple[str, ...]] = field(default_factory=dict)  # those that list its choices, by name
    step: float = 0.0  # in SI
    added: tuple[str, ...] = ()  # members that the calculation adds to this list, after those of the case

    @property
    def is_plain_list(self) -> bool:
        return list(self.fields) == [PLAIN_FIELD]

    @property
    def default_word(self) -> str:
        """The default, where that is a word in place of a number."""
        word = self.default.strip("\"'")
        return word if word in self.words else ""


@dataclass(frozen=True)
class Axis:
    kind: str  # members, list, same_as, subsets_of or range
    members: tuple[str, ...] = ()
    base: str = ""
    roles: str = ""  # the key of the words printed after a subset's members
    usual: str = ""  # the member or role that labels leave unsaid
    noun: str = ""  # printed before a member's number
    # The rest are keys too.
    ends: tuple[str, ...] = ()  # the first and the last number of a range
    end_names: tuple[str, ...] = ()  # the words that those two members go by
    can_lead: str = ""
    exclusive: str = ""
    together: tuple[str, ...] = ()
    fixed: tuple[
        tuple[float, ...], ...
    ] = ()  # in place of those keys: a range's numbers, or each member's traits

    @property
    def reads(self) -> tuple[str, ...]:
        """What its members follow from."""
        keys = (self.base, *self.ends, *self.end_names, self.can_lead, self.exclusive, *self.together)
        return tuple(filter(None, keys))


Shape = tuple[tuple[str, ...], int]  # the axes that a formula spans, and how many searches it nests


@dataclass(frozen=True)
class Node:
    """One value of the graph. Its key is a full name, followed by its variants as in `a.b[variant]`."""

    key: str
    kind: str  # input, rule, axis or check
    about: About
    expr: Expr | None = None  # an input's default; a check's comparison, with the smaller side first
    type: str = "number"  # number, word or flag
    unit: Unit = PURE
    axes: tuple[str, ...] = ()
    conditions: tuple[Condition, ...] = ()
    uses: tuple[str, ...] = ()
    input: Input | None = None
    axis: Axis | None = None
    concern: str = ""
    variants: tuple[About, ...] = ()
    always_uses: tuple[str, ...] = ()  # whichever branches it takes
    shapes: frozenset[Shape] = frozenset()

    @property
    def formulas(self) -> tuple[Expr, ...]:
        return (*(c.expr for c in self.conditions), *((self.expr,) if self.expr else ()))


class Output(NamedTuple):
    """A result, as the calculation reports it."""

    key: str
    at: tuple[str, ...] = ()  # names of checks
    when: str = ""  # the key of a condition


class Notice(NamedTuple):
    """Something that a result says about itself."""

    kind: str
    subject: str
    text: Prose


class Remark(NamedTuple):
    """What a calculation says of its verdict, always or under a condition."""

    kind: str  # not_checked or warning
    text: Prose
    pack: str
    when: str = ""  # a key


class ReportSection(NamedTuple):
    title: Prose
    names: tuple[str, ...]  # of results and inputs
    has_figures: bool


class PackInfo(NamedTuple):
    id: str
    hash: str
    title: Prose
    source: str
    evidence: str
    shipped: bool
    is_general: bool
    notices: tuple[Notice, ...]  # listed when a result rests on the pack


class Tick(NamedTuple):
    """One reviewer's finding on one version of a definition."""

    rule: str
    pack: str
    content: str
    finding: str  # agrees or wrong
    by: str
    date: str
    remark: str = ""


class Sizing(NamedTuple):
    sections: Table | None = None
    minimise: str = ""  # a key
    capacities: tuple[str, ...] = ()  # names of inputs
    about: About | None = None  # of the sections
    columns: tuple[tuple[str, tuple[str, ...]], ...] = ()  # inputs, each with its values as typed
    lists: tuple[tuple[Table, About], ...] = ()  # the tables beside `sections` with the same fields
    series: tuple[str, ...] = ()  # in place of `sections`


@dataclass
class Plan:
    calculation: str
    norms: tuple[str, ...]
    title: Prose = field(default_factory=dict)
    description: Prose = field(default_factory=dict)
    inputs_of: tuple[str, ...] = ()  # profiles whose `inputs_for` hold here too
    packs: dict[str, PackInfo] = field(default_factory=dict)
    nodes: dict[str, Node] = field(default_factory=dict)  # each after those that it uses
    inputs: dict[str, Input] = field(default_factory=dict)  # by the name that a case types
    tables: dict[str, Table] = field(default_factory=dict)
    callables: dict[str, About] = field(default_factory=dict)  # tables and functions
    axes: tuple[str, ...] = ()
    variants: dict[str, frozenset[str]] = field(default_factory=dict)  # by label: the names that it replaces
    checks: dict[str, str] = field(default_factory=dict)  # name to key
    results: dict[str, Output] = field(default_factory=dict)
    extras: tuple[str, ...] = ()
    limits: tuple[str, ...] = ()  # keys of values that only hold `valid` conditions
    warnings: dict[str, tuple[tuple[str, Prose], ...]] = field(default_factory=dict)  # by owner: key, text
    shapes: frozenset[Shape] = frozenset()
    labels: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by check: values that say what governs
    sizing: Sizing = field(default_factory=Sizing)
    comparing: Comparing = field(default_factory=Comparing)
    sections: tuple[ReportSection, ...] = ()
    carrying: Carrying = field(default_factory=Carrying)
    figure_names: tuple[str, ...] = ()
    figures: tuple[Figure, ...] = ()  # only where they were asked for
    words: dict[str, Prose] = field(default_factory=dict)
    notices: tuple[Notice, ...] = ()
    as_first_release: bool = False  # search, add up and decide as 0.1.0 did, to replay its records exactly
    remarks: tuple[Remark, ...] = ()
    corrections: tuple[Correction, ...] = ()  # to the calculation itself, such as a check that was added
    ticks: tuple[Tick, ...] = ()  # of the reviews in the stack
    definitions: str = ""  # all that it was linked from, packed as a record holds it
    atoms: dict[str, Atom] = field(default_factory=dict)
    sources: Sources = field(default_factory=Sources)

    def about(self, key: str) -> About:
        return self.nodes[key].about if key in self.nodes else self.callables[key]

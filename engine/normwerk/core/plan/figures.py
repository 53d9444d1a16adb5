"""A linked figure. Whatever it computes is a node of the plan, named here by its key."""

from typing import NamedTuple

from normwerk.language.messages import Prose


class Scale(NamedTuple):
    title: Prose
    unit: str
    low: str = ""  # keys; without one the scale fits what is drawn
    high: str = ""
    is_log: bool = False


class Mark(NamedTuple):
    """One curve, zone, point, arrow, support or shape, or one for each member of the axes that it keeps."""

    kind: str  # the key under which its panel lists it
    keys: dict[str, str]  # by its own keys in the rule file: value, at, label and so on
    title: Prose
    flags: frozenset[str]


class Panel(NamedTuple):
    scale: Scale
    marks: tuple[Mark, ...]
    at: tuple[str, ...]  # names of checks
    flags: frozenset[str]


class Figure(NamedTuple):
    """Along a `variable`, the node of a curve or a zone's edge is a search, whose body is what is drawn."""

    name: str
    title: Prose
    when: str
    along: Scale
    variable: str
    input: str  # a key, where the case is run again at each value
    is_upright: bool
    panels: tuple[Panel, ...]
    is_drawing: bool = False  # its one panel holds shapes, in the unit of `along`
    is_mechanics: bool = False

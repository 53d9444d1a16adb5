"""What a calculation and its covers declare for comparisons between norms."""

from dataclasses import dataclass, field
from typing import NamedTuple

from normwerk.language.messages import Prose


class SharedQuantity(NamedTuple):
    """A quantity in which any two norms can be set side by side."""

    title: Prose
    divides: bool  # whether a unity falls as it grows


@dataclass
class Comparing:
    quantities: dict[str, SharedQuantity] = field(default_factory=dict)
    # By `check` or `result` and its name: each quantity with its key, which is "" unless they were linked.
    factors: dict[tuple[str, str], dict[str, str]] = field(default_factory=dict)
    assumes: dict[str, Prose] = field(default_factory=dict)  # by a definition's full name
    unknown: dict[str, Prose] = field(default_factory=dict)

"""Differences divided over the quantities that any two norms have, such as a load and a strength.

A value is in proportion to the product of its quantities, some of which divide. What they leave
unexplained is one more factor, so the shares add up whatever a pack declares.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from normwerk.core.cases.case import Case
from normwerk.core.cases.loading import load_program
from normwerk.core.derivation.labels import plain
from normwerk.core.evaluation.arithmetic import NAN, Array, watching
from normwerk.core.evaluation.frame import Feed
from normwerk.core.plan.model import Node
from normwerk.language.messages import as_prose, message
from normwerk.language.units.interval import CLOSENESS
from normwerk.tools.compare.shapley import every_mix, mean_steps
from normwerk.tools.compare.targets import Readout
from normwerk.tools.compare.versions import RuleChange, Version

REST = "rest"


class Factors(NamedTuple):
    """One value under one stack, for each case."""

    value: Array  # in SI
    quantities: dict[str, Array]
    chosen: Array  # the position of the name that gives it


class QuantityShare(NamedTuple):
    name: str
    factor: Array  # by which it multiplies the value
    contribution: Array
    alone: Array


class QuantityReader:
    """The quantities under one stack, for one case or many."""

    def __init__(self, case: Case, feed: Feed) -> None:
        self.program = load_program(case.calculation, case.norms, case.folder, with_quantities=True)
        self.plan, self._frame = self.program.plan, self.program.start(feed)

    def factors(self, kind: str, names: Sequence[str]) -> Factors:
        """Of several names, the one with the highest value counts."""
        plan, found = self.plan, []
        for name in names:
            at = [name] if kind == "check" else plan.results[name].at
            checks = tuple(plan.checks[check] for check in at)
            own = Readout(checks[0], True) if kind == "check" else Readout(plan.results[name].key, at=checks)
            keys = plan.comparing.factors[kind, name]
            found.append(
                {"": self._read(own)} | {q: self._read(Readout(k, at=checks)) for q, k in keys.items()}
            )
        highest = np.broadcast_arrays(*(np.nan_to_num(values[""], nan=-np.inf) for values in found))
        chosen = np.argmax(highest, axis=0)
        taken = {
            quantity: np.choose(chosen, [values.get(quantity, NAN) for values in found])
            for quantity in dict.fromkeys(quantity for values in found for quantity in values)
        }
        return Factors(taken.pop(""), taken, chosen)

    def _read(self, readout: Readout) -> Array:
        with watching():
            return np.atleast_1d(readout.read(self._frame))

    def version(self, kind: str, name: str, quantity: str, value: float, like: Node | None = None) -> Version:
        """In the unit of `like`, if that is given."""
        node = self.plan.nodes[self.plan.comparing.factors[kind, name][quantity]]
        node = replace(node, unit=like.unit) if like else node
        if "#" in node.about.name:  # a formula has no name of its own
            node = replace(node, about=replace(node.about, name=f"quantity.{quantity}"))
        return Version(node.about, None, node, (plain(node, value),))


def divide(reader: QuantityReader, first: Factors, second: Factors) -> list[QuantityShare]:
    """The quantities that differ. Shares are NaN in a case where one of them is zero or unknown."""
    with np.errstate(all="ignore"):
        factors = {}
        for name, declared in reader.plan.comparing.quantities.items():
            if name in first.quantities and name in second.quantities:
                old, new = first.quantities[name], second.quantities[name]
                divides = declared.divides and len(first.quantities) > 1  # else the value is that quantity
                factors[name] = np.where(old == new, 1, old / new if divides else new / old)
        start, end, *known = np.broadcast_arrays(first.value, second.value, *factors.values())
        factors[REST] = end / start / np.prod(known, axis=0)
        differing = {name: f for name, f in factors.items() if (np.abs(f - 1) > CLOSENESS).any()}
        if not differing:
            return []
        stacked = np.stack(np.broadcast_arrays(start, *differing.values())[1:], axis=-1)
        stacked[~np.isfinite(factors[REST])] = NAN
        table = start[:, None] * np.where(every_mix(len(differing)), stacked[:, None], 1).prod(axis=-1)
        table[:, -1] = end  # so that rounding does not enter the sum
        shares = zip(differing, stacked.T, mean_steps(table), strict=True)
        return [QuantityShare(name, factor, share, start * (factor - 1)) for name, factor, share in shares]


def quantity_change(reader: QuantityReader, name: str, versions: Sequence[Version | None]) -> RuleChange:
    declared = reader.plan.comparing.quantities.get(name)
    title = declared.title if declared else as_prose(message("compare.rest"))
    return RuleChange(f"quantity.{name}", title, (versions[0], versions[1]), "quantity")

"""A table, around the place where it is read, as a formula."""

from functools import reduce
from itertools import product

import numpy as np

from normwerk.core.derivation.workings import number
from normwerk.core.evaluation.lookup import KeyReader, TableReader
from normwerk.language.formula import tree
from normwerk.language.formula.tree import Expr
from normwerk.language.messages import message
from normwerk.language.units.quantity import format_quantity
from normwerk.language.units.unit import Unit

Weights = list[tuple[int, Expr | None]]  # positions along a key


def table_formula(
    reader: TableReader, field: str, operands: list[Expr], values: list[float]
) -> tuple[Expr, list[str]]:
    """The formula in the operands, and for each of them where it must lie."""
    table, unit = reader.table, reader.table.units[field]
    assert unit is not None
    sides = [_weights(*side) for side in zip(reader.keys, operands, values, strict=True)]
    terms = []
    for corner in product(*(weights for weights, _ in sides)):
        cell = table.cells[field][
            np.ravel_multi_index([at for at, _ in corner], [k.outside for k in reader.keys])
        ]
        assert isinstance(cell, float)
        weights = [weight for _, weight in corner if weight]
        if table.log_values and weights:
            terms.append(_join("^", [_constant(cell, unit, with_unit=False), _join("*", weights)]))
        else:
            terms.append(_join("*", [_constant(cell, unit), *weights]))
    if table.log_values and len(terms) > 1:
        return _join("*", [*terms, _constant(unit.factor, unit)]), [place for _, place in sides]
    return _join("+", terms), [place for _, place in sides]


def _weights(reader: KeyReader, operand: Expr, value: float) -> tuple[Weights, str]:
    key, hits = reader.key, [int(position) for position, _ in reader.find(np.float64(value))]
    if not key.points:
        label = key.labels[hits[0]]
        return [(hits[0], None)], message(
            "explain.is_word" if key.match == "word" else "explain.in_band", label=label
        )
    low, high = (key.points[hit] for hit in hits)
    ends = [format_quantity(point, key.unit, 12) for point in (low, high)]
    if low == high:
        side = "exactly" if np.isclose(value, low, 1e-12, 0) else "at_most" if value < low else "at_least"
        return [(hits[0], None)], message(f"explain.{side}", value=ends[0])
    start, stop = _constant(low, key.unit), _constant(high, key.unit)
    if key.match == "log":
        share = _join("/", [tree.Call("ln", args=(_join("/", [end, start]),)) for end in (operand, stop)])
    else:
        share = _join("/", [_join("-", [end, start]) for end in (operand, stop)])
    rest = _join("-", [tree.Number(1.0, "1"), share])
    return [(hits[0], rest), (hits[1], share)], message("explain.between", low=ends[0], high=ends[1])


def _constant(si: float, unit: Unit, with_unit: bool = True) -> Expr:
    written = number(si, unit, 15)
    return written if with_unit else tree.Number(float(written.text), written.text)


def _join(op: str, operands: list[Expr]) -> Expr:
    return reduce(lambda a, b: tree.Operation(op, args=(a, b)), operands)

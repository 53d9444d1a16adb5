"""`Calculation.batch`: from a mapping of arrays or a data frame to the same kind, with the outputs added."""

import sys
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from normwerk.core.cases.case import Case
from normwerk.core.cases.values import as_text
from normwerk.core.evaluation.program import Program
from normwerk.language.errors import NormwerkError, error
from normwerk.language.messages import localized
from normwerk.tools.batch.batch import Batch
from normwerk.tools.batch.columns import Column, NumberColumn
from normwerk.tools.batch.headers import split_header
from normwerk.tools.batch.outputs import Coded, Values, refuse_unknown
from normwerk.tools.batch.targets import Target, with_unit


def run_batch(
    case: Case,
    program: Program,
    table: Any,
    outputs: Iterable[str] | None,
    partial: bool,
    threads: int | None,
) -> Any:
    asked = None if outputs is None else [outputs] if isinstance(outputs, str) else list(outputs)
    if _is(table, "pandas", "DataFrame"):
        named = list(table.items())
    elif _is(table, "polars", "DataFrame"):
        named = list(table.to_dict().items())
    elif isinstance(table, Mapping):
        named = [(key, cells) for key, cells in table.items() if _is_column(cells)]
        case = case.setting(dict(_setting(str(k), v) for k, v in table.items() if not _is_column(v)))
    else:
        raise error("batch.bad_table", kind=type(table).__name__)
    if len(lengths := {len(cells): key for key, cells in named}) > 1:
        sizes = ", ".join(f"{key} has {length}" for length, key in lengths.items())
        raise error("batch.uneven", sizes=sizes)
    batch = Batch(case, program, [str(key) for key, _ in named], asked, partial)
    refuse_unknown(asked or (), batch.offered)
    if named and not batch.layout.targets:
        raise error("batch.no_inputs", calculation=program.plan.calculation)
    columns = [column_of(target, named[position][1]) for position, target in batch.layout.targets]
    echoes = [f"{column.target.path}: {localized(echo)}" for column in columns for _, echo in column.echoes]
    for text in (*batch.layout.warnings, *batch.layout.notes, *echoes):
        warnings.warn(localized(text), stacklevel=3)
    found = batch.run(columns, next(iter(lengths), 1 if isinstance(table, Mapping) else len(table)), threads)
    if asked is not None and "verdict" not in asked:
        found.pop("verdict", None)
    inputs = {named[position][0] for position, _ in batch.layout.targets}
    added = {f"result.{name}" if name in inputs else name: values for name, values in found.items()}
    return _joined(table, [key for key, _ in named if key in batch.stale or key in added], added)


def _is(value: object, library: str, kind: str) -> bool:
    """Without importing a library that the caller does not use."""
    return library in sys.modules and isinstance(value, getattr(sys.modules[library], kind))


def _is_column(value: Any) -> bool:
    if isinstance(value, list | tuple):  # a list of mappings is one value: the members of a list input
        return not value or not all(isinstance(member, Mapping) for member in value)
    return isinstance(value, range) or len(getattr(getattr(value, "magnitude", value), "shape", ())) > 0


def _setting(header: str, value: Any) -> tuple[str, Any]:
    name, unit = split_header(header)
    value = value.item() if isinstance(value, np.ndarray) else value
    return name, with_unit(value, unit) if unit else value


def column_of(target: Target, cells: Any) -> Column:
    is_pandas = _is(cells, "pandas", "Series")
    if target.parts:
        return _text_column(target, cells.to_numpy(object, na_value=None) if is_pandas else list(cells))
    if hasattr(cells, "magnitude") and hasattr(cells, "units"):
        target, cells = replace(target, unit=target.checked_unit(f"{cells.units:~D}")), cells.magnitude
    if _is(cells, "polars", "Series"):
        if not (cells.dtype.is_integer() or cells.dtype.is_float()):
            return _text_column(target, cells if str(cells.dtype) == "String" else cells.to_list())
        return NumberColumn(target, cells.fill_null(0).to_numpy(), cells.is_null().to_numpy())
    if is_pandas:
        empty = cells.isna().to_numpy()
        if cells.dtype.kind in "iuf":
            return NumberColumn(target, cells.fillna(0).to_numpy(), empty)
        return _text_column(target, cells.to_numpy(object, na_value=None).tolist())
    if isinstance(cells, list | tuple) and set(map(type, cells)) not in ({float}, {int}, {float, int}):
        return _text_column(target, cells)
    if (array := np.asanyarray(cells)).ndim != 1:
        raise error("batch.dimensions", name=target.path, count=array.ndim)
    if array.dtype.kind not in "iufb":
        return _text_column(target, array.tolist())
    return NumberColumn(
        target, np.asarray(array), np.ma.getmaskarray(array) if hasattr(array, "mask") else None
    )


def _text_column(target: Target, cells: Any) -> Column:
    import polars as pl

    from normwerk.tools.batch.texts import TextColumn

    if not isinstance(cells, pl.Series):
        cells = pl.Series([cell if type(cell) is str else _text(cell) for cell in cells], dtype=pl.String)
    return TextColumn(target, cells)


def _text(cell: object) -> str:
    try:
        return as_text(cell)
    except NormwerkError:
        return f"<{type(cell).__name__}>"  # which refuses its row, and not the whole batch


def _joined(table: Any, stale: list[str], found: dict[str, Values]) -> Any:
    if isinstance(table, Mapping):
        kept = {key: cells for key, cells in table.items() if key not in stale}
        return kept | {name: _array(values) for name, values in found.items()}
    if _is(table, "polars", "DataFrame"):
        from normwerk.tools.batch.series import series_of

        return table.drop(stale).with_columns(series_of(name, values, "") for name, values in found.items())
    pandas = sys.modules["pandas"]
    added = pandas.DataFrame({name: _for_pandas(v) for name, v in found.items()}, table.index, copy=False)
    return pandas.concat([table.drop(columns=stale), added], axis=1)


def _array(values: Values) -> Any:
    if not isinstance(values, Coded):
        return values
    blank = None if values.kind == "flag" else ""
    labels = np.array([blank if label is None else label for label in values.labels], object)
    return np.broadcast_to(labels, len(values.codes)) if len(labels) == 1 else labels[values.codes]


def _for_pandas(values: Values) -> Any:
    """The type never depends on the rows, as Dask needs every partition to have the same."""
    if not isinstance(values, Coded):
        return values
    pandas = sys.modules["pandas"]
    if values.kind == "fixed":
        return pandas.Categorical.from_codes(values.codes, [label or "" for label in values.labels])
    labels = _array(values._replace(codes=np.arange(len(values.labels))))
    return pandas.array(labels, "boolean" if values.kind == "flag" else "string").take(values.codes)

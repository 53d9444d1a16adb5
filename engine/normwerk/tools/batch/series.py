"""An output column as a polars series."""

import polars as pl

from normwerk.core.evaluation.arithmetic import has_nan
from normwerk.tools.batch.outputs import Coded, Values


def series_of(name: str, values: Values, blank: str | None = None) -> pl.Series:
    """An empty number is null, and an empty word is `blank`."""
    if not isinstance(values, Coded):
        return pl.Series(name, values, nan_to_null=has_nan(values))
    if values.kind == "flag":
        return pl.Series(name, values.labels, pl.Boolean).gather(values.codes)
    labels = [blank if label is None else label for label in values.labels]
    return pl.Series(name, labels, pl.String).gather(values.codes)

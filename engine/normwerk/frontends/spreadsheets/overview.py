"""What a reader wants first of each row: the highest unity, its check, and what the verdict leaves out."""

import polars as pl

from normwerk.core.plan.model import Plan
from normwerk.language.messages import localized

OVERVIEW_COLUMNS = ("#highest unity", "#its check", "#not checked")


def with_overview(plan: Plan, outputs: pl.DataFrame) -> pl.DataFrame:
    """`outputs` holds the columns of `overview_columns`."""
    nothing = pl.lit(None, pl.String)
    highest = pl.max_horizontal(pl.lit(None, pl.Float64), *(pl.col(f"#{name}") for name in plan.checks))
    checks = (
        pl.when(pl.col(f"#{name}") == highest).then(pl.lit(localized(plan.about(key).title) or name))
        for name, key in plan.checks.items()
    )
    holds: dict[str, pl.Expr] = {}
    for at, remark in enumerate(plan.remarks):
        if remark.kind == "not_checked":
            text, is_run = localized(remark.text), pl.col("verdict") != "error"
            holds[text] = holds.get(text, pl.lit(False)) | (pl.col(f"#{at}") == 1 if remark.when else is_run)
    texts = [pl.when(condition).then(pl.lit(text)) for text, condition in holds.items()]
    left_out = pl.concat_str([*texts, nothing], separator="; ", ignore_nulls=True)
    columns = highest, pl.coalesce(*checks, nothing), left_out
    return outputs.with_columns(**dict(zip(OVERVIEW_COLUMNS, columns, strict=True)))

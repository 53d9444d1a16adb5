"""The pieces of text that both views of a comparison use."""

from collections.abc import Sequence

from normwerk.core.derivation.labels import value_text
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.record.build import Json
from normwerk.frontends.text.layout import unity_text
from normwerk.language.units.quantity import format_number, format_quantity
from normwerk.tools.compare.causes import Difference
from normwerk.tools.compare.comparison import METHODS, Comparison


def signed(value: float, digits: int = 3) -> str:
    return ("+" if value > 0 else "") + format_number(value, digits)


def check_text(run: Run, name: str) -> str:
    if (check := run.checks.get(name)) is None:
        return "-"
    status = check.status.text.upper() if check.status > Status.PASS else check.status.text
    if check.unity is None:
        return status
    return unity_text(check.unity, 3) + ("" if check.status == Status.PASS else f" {status}")


def cells_of(runs: Sequence[Run], kind: str, name: str) -> list[str]:
    """Results of one dimension are all shown in the first one's unit."""
    if kind == "check":
        return [check_text(run, name) for run in runs]
    unit = next(run.plan.nodes[run.results[name].key].unit for run in runs if name in run.results)
    cells = []
    for run in runs:
        if (ref := run.results.get(name)) is None:
            cells.append("-")
            continue
        node, value = run.plan.nodes[ref.key], run.value(ref)
        if isinstance(value, float) and node.unit != unit and node.unit.dimension == unit.dimension:
            cells.append(format_quantity(value * node.unit.factor, unit))
        else:
            cells.append(value_text(node, value))
    return cells


def typed_text(change: Json, side: int) -> str:
    """What the case gives under one stack, where it gives the other something else."""
    if not (typed := change.get("typed", (None, None))[side]):
        return ""
    return f"given by the case: {typed if isinstance(typed, str) else f'a list of {len(typed)}'}"


def place_text(source: Json) -> str:
    return f"{source['pack']} {source['clause']}".rstrip()


def method_text(comparison: Comparison, explained: Sequence[Difference]) -> str:
    first, second = comparison.stacks[:2]
    sampled = [d.name for d in explained if d.method == "sampled"]
    methods = [METHODS["exact"]] if len(sampled) < len(explained) else []
    methods += [f"For {', '.join(sampled)}: {METHODS['sampled']}"] if sampled else []
    return f"Causes, from {first} to {second}: {'. '.join(methods)}."

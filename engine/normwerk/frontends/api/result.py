"""The outcome of one case, as Python programs see it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast

from normwerk.core.cases.case import Case
from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.notes import not_checked
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref, ref_at
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Plan
from normwerk.core.record.build import record_of, to_json
from normwerk.core.record.model import RunRecord
from normwerk.frontends.text.explain import explain, in_current_language
from normwerk.frontends.text.summary import summary
from normwerk.language.errors import quoted, suggest
from normwerk.language.messages import in_language, say


@dataclass(frozen=True)
class Check:
    status: str  # pass, fail, inconclusive or not applicable
    unity: float | None
    clause: str
    governing: str  # the members of the axes at which the unity is highest
    reason: str  # why it is inconclusive or not applicable


class Result(Mapping[str, Any]):
    """Maps each result's name to a pint quantity, or to a float, word or bool where it has no unit.

    Any other single value of the trace can be asked for by its name too.
    """

    def __init__(self, case: Case, run: Run) -> None:
        self._case, self._run = case, run

    @property
    def verdict(self) -> str:
        """`fail` if a check fails, else `incomplete` if one is inconclusive, else `pass`."""
        return self._run.verdict

    @property
    def not_checked(self) -> list[str]:
        """What the verdict leaves out."""
        return [in_language(text) for text in not_checked(self._run)]

    @cached_property
    def checks(self) -> dict[str, Check]:
        run = self._run
        return {
            name: Check(
                check.status.text,
                check.unity,
                in_language(run.plan.about(check.ref.key).clause),
                run.governing(name),
                in_language(check.reason),
            )
            for name, check in run.checks.items()
        }

    @cached_property
    def _record(self) -> RunRecord:
        return record_of(self._run)

    @property
    def record(self) -> dict[str, Any]:
        """The JSON result, with its notes and its trace."""
        return cast(dict[str, Any], self._record)

    def to_json(self) -> str:
        return to_json(self.record)

    def explain(self, name: str, depth: int | None = None) -> str:
        """The derivation of a check, a result or any value in the trace."""
        return explain(in_current_language(self._record, self._run), name, depth)

    def __getitem__(self, name: str) -> Any:
        ref = self._run.results.get(name) or self._traced(name)
        value, unit = self._run.value(ref), self._run.plan.nodes[ref.key].unit
        if not unit.standard or not isinstance(value, float):
            return value
        import pint

        registry: Any = pint.get_application_registry()  # type: ignore[no-untyped-call]
        return registry.Quantity(value, unit.standard)

    def _traced(self, name: str) -> Ref:
        keys = [key for key in self._run.traced.masks if name in (key, key.partition(".")[2])]
        if len(keys) == 1:
            # A rule may gain an axis in a later release. It stays single where its members that count agree.
            run, node = self._run, self._run.plan.nodes[keys[0]]
            if not node.axes:
                return Ref(node.key)
            refs = [ref_at(node, at) for at in members_in(run.frame, run.traced.masks[node.key], node.axes)]
            if len({run.value(ref) for ref in refs}) == 1:
                return refs[0]
        if keys:
            raise KeyError(say("summary.several_values", name=quoted(name), keys=", ".join(keys)))
        raise KeyError(
            say("summary.no_value", name=quoted(str(name)), hint=suggest(str(name), self._run.results))
        )

    def __iter__(self) -> Iterator[str]:
        return iter(self._run.results)

    def __len__(self) -> int:
        return len(self._run.results)

    def __reduce__(self) -> tuple[Any, ...]:
        return _run_again, (self._case, self._run.plan)

    def __bool__(self) -> bool:
        raise TypeError(say("summary.no_truth"))

    def __str__(self) -> str:
        return summary(self._run)

    def __repr__(self) -> str:
        return f"<Result of {self._run.plan.calculation}: {self.verdict}>"


def _run_again(case: Case, plan: Plan) -> Result:
    """A pickled result holds its case and its rules, which are smaller than all its values."""
    return Result(case, case.run(Program(plan)))

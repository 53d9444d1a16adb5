"""Why a case does not pass, in words, and what would help."""

from normwerk.core.derivation.faults import cited, how_to_give
from normwerk.core.derivation.labels import check_name
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.checks import Status
from normwerk.core.plan.model import Input
from normwerk.language.errors import NormwerkError, Problem
from normwerk.language.formula import tree
from normwerk.language.messages import joined, message
from normwerk.language.units.quantity import unity_text
from normwerk.tools.solve.solution import VALIDITY, Obstacle


def blocking(run: Run) -> list[str]:
    """The checks that do not pass, the worst first."""
    names = [name for name, check in run.checks.items() if check.status > Status.PASS]
    return sorted(names, key=lambda name: (-run.checks[name].status, -(run.checks[name].unity or 0)))


def obstacle(outcome: Run | NormwerkError, with_unity: bool = True) -> Obstacle:
    if isinstance(outcome, NormwerkError):
        return Obstacle(VALIDITY, message("solve.refused", reason=outcome.problems[0].message))
    names = blocking(outcome)
    states = joined((_state(outcome, name, with_unity) for name in names), "; ")
    return Obstacle(check_name(outcome.plan, names[0]), joined([states, "."], ""))


def named(run: Run, name: str) -> str:
    return message(
        "solve.named", name=check_name(run.plan, name), source=cited(run.plan.about(run.checks[name].ref.key))
    )


def _state(run: Run, name: str, with_unity: bool) -> str:
    check = run.checks[name]
    if check.status == Status.INCONCLUSIVE:
        reason = {language: text.rstrip(".") for language, text in check.reason.items()}
        return message("solve.inconclusive", check=named(run, name), reason=reason)
    code = "solve.fails_with" if with_unity else "solve.fails"
    return message(code, check=named(run, name), unity=unity_text(check.unity))


def remedies(run: Run) -> list[str]:
    wanted = {spec.name: spec for name in run.checks for spec in wanted_inputs(run, name)}
    return [message("solve.add_input", name=name, how=how_to_give(spec)) for name, spec in wanted.items()]


def wanted_inputs(run: Run, name: str) -> list[Input]:
    """The inputs that the reason for an inconclusive check asks for, and that the case leaves out."""
    plan, check, found = run.plan, run.checks[name], dict[str, Input]()
    conditions = plan.nodes[check.ref.key].conditions if check.status == Status.INCONCLUSIVE else ()
    for condition in (c for c in conditions if c.text == check.reason):
        rules = [plan.nodes[key] for key in tree.values_read(condition.expr)]
        formulas = [condition.expr, *(rule.expr for rule in rules if rule.expr and rule.type == "flag")]
        for part in (part for formula in formulas for part in formula.walk()):
            spec = plan.nodes[part.key].input if isinstance(part, tree.Given) else None
            if spec and not spec.member_of and spec.name not in run.entry.typed:
                found[spec.name] = spec
    return list(found.values())


def refuse_missing(outcome: Run | NormwerkError, where: str = "") -> None:
    """A missing input is the user's to give. It says nothing about what passes."""
    if isinstance(outcome, NormwerkError) and (absent := [p for p in outcome.problems if _is_missing(p)]):
        raise NormwerkError(*absent).placed(None, where)


def _is_missing(problem: Problem) -> bool:
    return problem.code == "faults.missing"

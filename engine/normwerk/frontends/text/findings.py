"""What `test` and `lint` found."""

from normwerk.core.record.build import Json, to_json
from normwerk.language.errors import Problem
from normwerk.language.messages import say


def findings(
    problems: list[Problem],
    counts: dict[str, int],
    form: str,
    errors: int = 0,
    advice: list[Problem] | None = None,
) -> str:
    """`errors` counts the problems that are reported apart, as bad input."""
    if form == "json":
        further = {} if advice is None else {"advice": list(map(_as_json, advice))}
        return to_json({"checked": counts, "problems": list(map(_as_json, problems))} | further).rstrip()
    counted = (say(f"lint.{name.replace(' ', '_')}", count=count) for name, count in counts.items() if count)
    checked = ", ".join(counted) or say("lint.nothing")
    if counts.get("cases") and counts.get("expected figures") == 0 and not errors:
        checked = say("lint.without_expect", checked=checked)
    total = len(problems) + errors
    found = say("lint.problems", count=total) if total else say("lint.no_problems")
    found += f", {say('lint.advice_points', count=len(advice))}" if advice else ""
    advised = (say("lint.advice", problem=str(item)) for item in advice or ())
    return "\n\n".join([*advised, *map(str, problems), say("lint.checked", what=checked, found=found)])


def _as_json(problem: Problem) -> Json:
    places = [{"file": place.file, "line": place.line, "column": place.column} for place in problem.places]
    return {"message": problem.message, "hint": problem.hint, "places": places}

"""What `test` and `lint` found."""

from normwerk.core.record.build import Json, to_json
from normwerk.language.errors import Problem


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
    checked = ", ".join(_counted(count, name) for name, count in counts.items() if count) or "nothing"
    if counts.get("cases") and counts.get("expected figures") == 0 and not errors:
        checked += " without 'expect'"
    total = len(problems) + errors
    advised = f", {_counted(len(advice), 'points')} of advice" if advice else ""
    return "\n\n".join(
        [
            *(f"advice: {item}" for item in advice or ()),
            *map(str, problems),
            f"Checked {checked}: {_counted(total, 'problems') if total else 'no problems'}{advised}.",
        ]
    )


def _counted(count: int, plural: str) -> str:
    return f"{count} {plural[:-1] if count == 1 else plural}"


def _as_json(problem: Problem) -> Json:
    places = [{"file": place.file, "line": place.line, "column": place.column} for place in problem.places]
    return {"message": problem.message, "hint": problem.hint, "places": places}

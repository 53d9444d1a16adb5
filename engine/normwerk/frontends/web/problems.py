"""Problems as the page shows them: beside a field, so without its name and in the form's words."""

import re

from normwerk.core.plan.model import Plan
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.web.documents import FORM
from normwerk.frontends.web.values import entry_title, range_text
from normwerk.language.errors import NormwerkError, Problem
from normwerk.language.messages import Message, Prose, joined, localized, message


def problems_of(refusal: NormwerkError, language: str, plan: Plan | None = None) -> list[Json]:
    return [_shown(problem, language, plan) for problem in refusal.problems]


def _shown(problem: Problem, language: str, plan: Plan | None) -> Json:
    localizer = Localizer(plan, language) if plan else None

    def worded(text: str | Prose) -> str:
        if not isinstance(text, str):
            return localizer.with_titles(text) if localizer else localized(text, language)
        if not isinstance(text, Message):
            return text
        parts = text.parameters
        if not text.code:
            return localized(parts["separator"], language).join(map(worded, parts["parts"]))
        if text.code == "cases.outside_range":
            allowed = range_text(parts["allowed"], problem.input.rpartition(".")[2], language)
            text = message("web.outside_range", text=parts["text"], allowed=allowed)
        elif text.code == "faults.refused":
            text = message("faults.refused", reason=worded(parts["reason"]), source=parts["source"])
        elif text.code == "projects.bad_entry_hint" and localizer:
            forms = (form.split(", ")[2:] for form in re.findall(r"\{(.*?)\}", parts["forms"]))
            titles = (" + ".join(entry_title(localizer, n) for n in form if n[0] != "[") for form in forms)
            text = message(
                "web.fill_in_one", forms=joined((t or message("web.no_field") for t in titles), "; ")
            )
        return localized(text, language)

    is_missing, member = problem.code == "faults.missing", problem.input.rpartition(".")[0]
    return {
        "input": problem.input,
        "missing": is_missing,
        "message": worded(problem.message).removeprefix(f"{problem.input}: ").removeprefix(f"{member}: "),
        "hint": "" if is_missing else worded(problem.hint),  # its field shows how to give it
        "places": [f"{place.file}:{place.line}" for place in problem.places if place.file != FORM],
    }

"""What the page can ask, and which function answers it."""

import base64
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from normwerk.core.cases.case import Case
from normwerk.core.record.build import Json, record_of, to_json
from normwerk.frontends.report.output import comparison_bytes, project_bytes, report_bytes
from normwerk.frontends.web import review
from normwerk.frontends.web.catalog import catalog, pack_page, rule_page
from normwerk.frontends.web.comparison import side_by_side
from normwerk.frontends.web.derivation import derivation, project_derivation
from normwerk.frontends.web.documents import case_of, project_of
from normwerk.frontends.web.figures import figures, sketch
from normwerk.frontends.web.outcome import answer_for
from normwerk.frontends.web.projects import drawn_case, project_answer, run_again
from normwerk.frontends.web.saving import saved_text
from normwerk.frontends.web.served import ServedFiles
from normwerk.frontends.web.sizing import project_sizing, sizing
from normwerk.frontends.web.tables import limit_table, sheet_results, study
from normwerk.language.errors import error, quoted
from normwerk.language.messages import using_language
from normwerk.tools.compare.comparison import StackComparison
from normwerk.tools.projects.checking import project_checklist
from normwerk.tools.projects.project import Project
from normwerk.tools.projects.record import project_record
from normwerk.tools.review.checklist import ChecklistItem, case_checklist

MALFORMED = "web.malformed"


class Question(NamedTuple):
    """A request's JSON, each part checked for its type when it is read."""

    served: ServedFiles
    topic: str
    parts: Json
    language: str

    def has(self, name: str) -> bool:
        return self.parts.get(name) is not None

    def part(self, name: str, kind: type) -> Any:
        if not isinstance(self.parts.get(name), kind):
            raise error(MALFORMED, name=name)
        return self.parts[name]

    def text(self, name: str) -> str:
        return str(self.part(name, str)) if self.has(name) else ""

    def names(self, name: str) -> list[str]:
        if not all(isinstance(item, str) for item in self.part(name, list)):
            raise error(MALFORMED, name=name)
        return list(self.parts[name])

    def file(self) -> tuple[str, bytes]:
        try:
            return self.part("name", str), base64.b64decode(self.part("content", str))
        except ValueError:
            raise error(MALFORMED, name="content") from None

    def project(self, norms: list[str] | None = None) -> Project:
        return project_of(self.served, self.part("project", dict), norms)

    def case(self, norms: list[str] | None = None) -> Case:
        """In a project: the part that is open, with all that it carries."""
        if self.has("project"):
            return run_again(self.project(norms)).part(self.text("part"))[0]
        return case_of(self.served, self.part("case", dict), norms)

    def other(self) -> Case:
        """The same case under the norms to compare with."""
        return self.case(self.names("other"))

    def side(self) -> Case:
        return self.other() if self.has("other") else self.case()

    def sides(self) -> list[Case]:
        return [self.case(), self.other()] if self.has("other") else [self.case()]


def answer_to(question: Question) -> Json | bytes:
    with using_language(question.language):
        return ANSWERS[question.topic](question)


def _run(q: Question) -> Json:
    if q.has("project"):
        return project_answer(q.served, q.project(), q.text("part"), q.language)
    return answer_for(q.served, q.case(), q.language)


def _sketch(q: Question) -> Json:
    case = drawn_case(q.project(), q.text("part")) if q.has("project") else q.case()
    return sketch(case, q.language, q.part("is_phone", bool))


def _derivation(q: Question) -> Json:
    if not q.has("project"):
        return derivation(q.side().run(), q.part("target", dict), q.language)
    whole = run_again(q.project(q.names("other") if q.has("other") else None))
    return project_derivation(whole, q.text("part"), q.part("target", dict), q.language)


def _sizing(q: Question) -> Json:
    name = q.part("input", str)
    if q.has("project") and q.has("with_carriers"):
        whole = run_again(q.project())
        if len(whole.below(q.text("part"))) > 1:
            return project_sizing(whole, q.text("part"), name, q.language)
    return sizing(q.side(), name, q.language)


def _record(q: Question) -> bytes:
    record = project_record(run_again(q.project())) if q.has("project") else record_of(q.case().run())
    return to_json(record).encode()


def _report(question: Question) -> bytes:
    form = "pdf" if question.part("format", str) == "pdf" else "html"
    if question.has("project") and not question.has("other"):
        project, logo = question.project(), question.part("project", dict).get("logo")
        if logo and question.has("content"):
            project = replace(project, logo=logo, logo_content=question.file()[1])
        elif logo and not project.logo:
            raise error("web.no_logo", name=quoted(logo))
        return project_bytes(run_again(project), form, question.language)
    case = question.case()
    if question.has("other"):
        return comparison_bytes(StackComparison(question.sides(), case), form, question.language)
    return report_bytes(case, case.run(), form, question.language)


def _checklist(question: Question) -> list[ChecklistItem]:
    if question.has("pack"):
        return review.pack_items(question.served, question.text("pack"))
    if question.has("project"):
        return project_checklist(run_again(question.project()))
    case = question.case()
    return case_checklist(case, case.run())


def _study(q: Question) -> Json:
    return study([q.case(), q.other()], q.file() if q.has("content") else q.names("over"), q.language)


ANSWERS: dict[str, Callable[[Question], Json | bytes]] = {
    "catalog": lambda q: catalog(q.served, q.language),
    "pack": lambda q: pack_page(q.served, q.part("pack", str), q.language),
    "rule": lambda q: rule_page(q.served, q.part("pack", str), q.part("rule", str), q.language),
    "run": _run,
    "sketch": _sketch,
    "derivation": _derivation,
    "comparison": lambda q: side_by_side(q.served, q.case(), q.other(), q.language),
    "study": _study,
    "sizing": _sizing,
    "table": lambda q: limit_table(q.sides(), *map(q.text, ("input", "sections", "column", "values"))),
    "sheet": lambda q: sheet_results(q.sides(), *q.file()),
    "figures": lambda q: figures(q.case(), q.language, q.part("is_phone", bool)),
    "review": lambda q: review.checklist(q.served, _checklist(q)),
    "checklist": lambda q: review.workbook(_checklist(q), q.text("subject")),
    "tick": lambda q: review.add_tick(q.served, [q.text(name) for name in review.TICK_PARTS]),
    "report": _report,
    "save": lambda q: saved_text(q.part("case", dict), q.part("source", str)).encode(),
    "record": _record,
}
# What may take seconds goes to another process: one for what follows each change, one for what is asked for.
LANES = dict.fromkeys(("figures", "comparison", "report", "record", "review", "checklist"), "following")
LANES |= dict.fromkeys(("sizing", "table", "sheet", "study"), "searching")

"""What `test`, `lint` and `review` ask of a project."""

from collections.abc import Iterator
from pathlib import Path

from normwerk.core.cases.case import Case, case_text, is_project, parse_case
from normwerk.core.cases.loading import Norms
from normwerk.core.derivation.reviews import content_of
from normwerk.language.errors import NormwerkError, Problem, raise_any
from normwerk.language.reading.yaml_tree import parse_yaml
from normwerk.tools.lint.expectations import mismatch, unmet
from normwerk.tools.projects.project import Project, parse_project
from normwerk.tools.projects.run import ProjectRun, run_project
from normwerk.tools.review.checklist import ChecklistItem, case_checklist, review_order


def read_case_or_project(path: Path, norms: Norms | None = None) -> Case | Project:
    text = case_text(path)
    parse = parse_project if is_project(parse_yaml(text, str(path))) else parse_case
    return parse(text, str(path), path.parent).under(norms)


def whole_run(project: Project) -> ProjectRun:
    """Raises where any part is refused."""
    whole = run_project(project)
    raise_any(whole.problems)
    return whole


def tested(subject: Case | Project) -> tuple[list[Problem], int]:
    """The expected figures that it misses, and how many it expects."""
    if isinstance(subject, Case):
        problems, expected = list(unmet(subject.run(), subject.expect, subject.tolerance)), [subject.expect]
    else:
        problems = list(_unmet(whole_run(subject)))
        expected = [subject.expect, *(part.case.expect for part in subject.parts.values())]
    return problems, sum(len(e) if isinstance(e, dict) else 1 for expect in expected for e in expect.values())


def _unmet(whole: ProjectRun) -> Iterator[Problem]:
    if (verdict := whole.project.expect.get("verdict", whole.verdict)) != whole.verdict:
        yield mismatch("verdict", whole.verdict, verdict)
    for name in whole.parts:
        case, run = whole.part(name)
        yield from NormwerkError(*unmet(run, case.expect, case.tolerance)).placed(None, f"{name}: ").problems


def project_checklist(whole: ProjectRun) -> list[ChecklistItem]:
    """Each rule once, with its largest effect on any part."""
    items: dict[object, ChecklistItem] = {}
    for name in whole.parts:
        for item in case_checklist(*whole.part(name)):
            key = item.about.name, item.about.pack, content_of(item.about)
            items[key] = min(items.get(key, item), item, key=review_order)
    return sorted(items.values(), key=review_order)

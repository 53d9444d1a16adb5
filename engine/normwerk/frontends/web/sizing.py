"""The largest value of an input, or the lightest section, at which a case passes."""

from normwerk.core.cases.case import Case
from normwerk.core.record.build import Json
from normwerk.frontends.report.localizer import Localizer
from normwerk.tools.projects.run import ProjectRun
from normwerk.tools.projects.solving import find_project_lightest, find_project_limit
from normwerk.tools.solve.lightest import find_lightest
from normwerk.tools.solve.limit import find_limit


def sizing(case: Case, name: str, language: str) -> Json:
    """Without the name of an input: the lightest section."""
    plan = case.program().plan
    localizer = Localizer(plan, language)
    solution = find_limit(case, name) if name else find_lightest(case)
    end = solution.other_end

    def titled(names: str) -> list[str]:
        checks = plan.checks
        return [localizer.title(plan.about(checks[n])) if n in checks else n for n in names.split(", ")]

    return {
        "settings": solution.settings if solution.run else None,
        "label": solution.label,
        "governing": titled(solution.governing),
        "gaps": [
            {"low": gap.low, "high": gap.high, "governing": titled(gap.governing)} for gap in solution.gaps
        ],
        "other_end": end and {"side": end.side, "value": end.value, "governing": titled(end.governing)},
        "verdict": solution.verdict,
    }


def project_sizing(whole: ProjectRun, part: str, name: str, language: str) -> Json:
    """As `solve` does for a project: every part that the change reaches must pass."""
    project = whole.project
    found = (
        find_project_limit(project, f"{part}.{name}", True) if name else find_project_lightest(project, part)
    )
    owner, governing = project.split(found.governing)
    if owner and (program := whole.parts[owner].program) and governing in program.plan.checks:
        plan = program.plan
        governing = f"{Localizer(plan, language).title(plan.about(plan.checks[governing]))} ({owner})"
    return {
        "settings": {project.split(path)[1]: text for path, text in found.settings.items()} or None,
        "label": found.label,
        "governing": [governing],
        "gaps": [],
        "parts": found.parts,
    }

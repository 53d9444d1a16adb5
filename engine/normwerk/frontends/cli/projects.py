"""What each command does with a project. A command imports this only when it is given one."""

from argparse import Namespace

from normwerk.core.record.build import to_json
from normwerk.frontends.text.layout import status_text
from normwerk.frontends.text.project import project_summary
from normwerk.language.errors import error, raise_any
from normwerk.language.messages import say
from normwerk.tools.projects.project import Project
from normwerk.tools.projects.project import parse_project as parse_project
from normwerk.tools.projects.record import project_record
from normwerk.tools.projects.run import run_project


def run(project: Project, options: Namespace) -> int:
    whole = run_project(project)
    is_json = options.format == "json"
    print(
        to_json(project_record(whole)).rstrip() if is_json else project_summary(whole, options.notes),
        flush=True,
    )
    raise_any(whole.problems)
    return int(options.strict and whole.verdict != "pass")


def explain(project: Project, options: Namespace) -> int:
    from normwerk.frontends.api.project import ProjectResult
    from normwerk.frontends.cli.explain import show

    return show(ProjectResult(run_project(project)), options)


def compare(project: Project, options: Namespace) -> int:
    from normwerk.frontends.api.project_questions import ProjectComparison
    from normwerk.tools.projects.comparing import ComparedProject

    if options.over:
        raise error("projects.not_with", option="--over")
    comparison = ProjectComparison(ComparedProject(project, options.stacks))
    if options.format == "json":
        print(comparison.to_json().rstrip())
    elif options.explain:
        print(comparison.explain(options.explain))
    else:
        for position, block in enumerate(comparison._blocks()):
            print("\n" * bool(position) + block, flush=True)
    return 0


def solve(project: Project, options: Namespace) -> int:
    from normwerk.frontends.api.solution import solve_project

    path = options.max if options.max is not None else options.min
    path = f"{options.part}.{path}" if options.part and path else path
    sections = options.sections if options.sections is not None else True
    solution = solve_project(project, path, options.max is not None, options.part, sections)
    print(solution.to_json().rstrip() if options.format == "json" else solution)
    return int(options.strict and not solution)


def report(project: Project, options: Namespace) -> int:
    from normwerk.frontends.report.output import format_of, project_bytes, write_file

    if options.compare:
        raise error("projects.not_with", option="--compare")
    form, whole = format_of(options.output), run_project(project)
    write_file(options.output, project_bytes(whole, form, options.lang, options.full))
    outcome = say("report.outcome", verdict=status_text(whole.verdict))
    print(say("report.wrote", file=options.output, outcome=outcome), flush=True)
    raise_any(whole.problems)
    return 0

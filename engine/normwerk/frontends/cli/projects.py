"""What each command does with a project. A command imports this only when it is given one."""

from argparse import Namespace

from normwerk.core.record.build import to_json
from normwerk.frontends.text.project import project_summary
from normwerk.language.errors import raise_any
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

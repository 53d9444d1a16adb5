from argparse import ArgumentParser, Namespace
from pathlib import Path

from normwerk.core.cases.loading import own_packs
from normwerk.core.packs.stack import resolve_stack
from normwerk.frontends.cli.options import add_format, add_norms, add_targets, norms_from
from normwerk.frontends.text.findings import findings
from normwerk.language.errors import NormwerkError
from normwerk.language.messages import say
from normwerk.tools.lint.lint import lint_packs
from normwerk.tools.lint.lint_linking import stack_problems
from normwerk.tools.lint.targets import find_targets
from normwerk.tools.projects.checking import read_case_or_project, tested


def add_arguments(parser: ArgumentParser) -> None:
    add_targets(parser, say("lint.help_targets"))
    add_norms(parser, say("lint.help_norms"))
    add_format(parser)
    parser.add_argument("--strict", action="store_true", help=say("lint.help_strict"))


def main(options: Namespace) -> int:
    targets = find_targets(options.targets)
    names = norms_from(options)
    resolve_stack(names, Path())  # unknown norms are bad input, and no finding
    norms = [str(next(iter(own_packs([name], Path())), name)) for name in names]
    found = lint_packs(targets.packs.values(), norms)
    for stack in targets.stacks:
        found.problems += stack_problems([*norms, *stack], found.linked)
    for path in targets.cases:
        try:
            tested(read_case_or_project(path, options.norms))
        except NormwerkError as reason:
            found.problems += reason.problems
    problems, advice = list(dict.fromkeys(found.problems)), list(dict.fromkeys(found.advice))
    counts = {"packs": len(targets.packs), "cases": len(targets.cases)}
    print(findings(problems, counts, options.format, advice=advice))
    return int(bool(problems or (advice and options.strict)))

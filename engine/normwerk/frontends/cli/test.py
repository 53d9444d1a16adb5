from argparse import ArgumentParser, Namespace

from normwerk.frontends.cli.options import add_format, add_norms, add_targets
from normwerk.frontends.text.findings import findings
from normwerk.language.errors import NormwerkError, Problem, raise_any
from normwerk.language.messages import say
from normwerk.tools.lint.examples import ExampleRunner, examples_of
from normwerk.tools.lint.targets import find_targets
from normwerk.tools.projects.checking import read_case_or_project, tested


def add_arguments(parser: ArgumentParser) -> None:
    add_targets(parser, say("lint.help_test_targets"))
    add_norms(parser, say("lint.help_test_norms"))
    add_format(parser)


def main(options: Namespace) -> int:
    targets, runner = find_targets(options.targets), ExampleRunner()
    examples = [example for pack in targets.packs.values() for example in examples_of(pack)]
    problems: list[Problem] = [problem for pack in targets.packs.values() for problem in pack.problems]
    problems += [problem for example in examples for problem in runner.problems(example)]
    counts = {"examples": len(examples), "cases": len(targets.cases), "expected figures": 0}
    unreadable: list[Problem] = []
    for path in targets.cases:
        try:
            missed, expected = tested(read_case_or_project(path, options.norms))
        except NormwerkError as reason:
            unreadable += reason.placed(None, f"{path}: " if len(targets.cases) > 1 else "").problems
        else:
            problems += missed
            counts["expected figures"] += expected
    if not unreadable or problems or len(targets.cases) > 1:
        print(findings(list(dict.fromkeys(problems)), counts, options.format, len(unreadable)))
    raise_any(unreadable)
    return int(bool(problems))

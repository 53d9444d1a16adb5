from argparse import ArgumentParser, Namespace

from normwerk.core.cases.case import read_case
from normwerk.frontends.cli.options import add_format, add_norms, add_targets
from normwerk.frontends.text.findings import findings
from normwerk.language.errors import NormwerkError, Problem, raise_any
from normwerk.language.messages import say
from normwerk.tools.lint.examples import ExampleRunner, examples_of
from normwerk.tools.lint.expectations import unmet
from normwerk.tools.lint.targets import find_targets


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
            case = read_case(path).under(options.norms)
            problems += unmet(case.run(), case.expect, case.tolerance)
        except NormwerkError as reason:
            unreadable += reason.placed(None, f"{path}: " if len(targets.cases) > 1 else "").problems
        else:
            counts["expected figures"] += sum(
                len(e) if isinstance(e, dict) else 1 for e in case.expect.values()
            )
    if not unreadable or problems or len(targets.cases) > 1:
        print(findings(list(dict.fromkeys(problems)), counts, options.format, len(unreadable)))
    raise_any(unreadable)
    return int(bool(problems))

from argparse import ArgumentParser, Namespace

from normwerk.core.cases.case import Case
from normwerk.core.record.build import record_of, to_json
from normwerk.frontends.cli.options import add_case, add_format, with_case_or_project
from normwerk.frontends.text.summary import summary
from normwerk.language.messages import say


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser)
    add_format(parser)
    parser.add_argument("--strict", action="store_true", help=say("cli.run_strict"))
    parser.add_argument("--notes", action="store_true", help=say("cli.run_notes"))


def main(options: Namespace) -> int:
    return with_case_or_project(options, _run)


def _run(case: Case, options: Namespace) -> int:
    run = case.run()
    print(to_json(record_of(run)).rstrip() if options.format == "json" else summary(run, options.notes))
    return int(options.strict and run.verdict != "pass")

from argparse import ArgumentParser, Namespace

from normwerk.frontends.api.explanation import explain
from normwerk.frontends.api.result import Result
from normwerk.frontends.cli.options import add_case, add_format, case_from
from normwerk.language.errors import error
from normwerk.tools.verify.stored import holds_record


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser, what="the case file, or a record made with run --format json")
    parser.add_argument("name", metavar="NAME", help="a check, a result or any value in the trace")
    parser.add_argument("--depth", type=int, help="the number of levels to work out below it (default: all)")
    views = parser.add_mutually_exclusive_group()
    for view, purpose in (
        ("formula", "give it as one formula in the inputs"),
        ("sensitivity", "give how it changes with each input"),
    ):
        views.add_argument(f"--{view}", dest="view", action="store_const", const=view, help=purpose)
    add_format(parser, "dot", "mermaid")


def main(options: Namespace) -> int:
    source, norms = options.case, options.norms
    if not holds_record(source):
        case = case_from(options)
        source, norms = Result(case, case.run()), None
    elif options.set:
        raise error("a record's inputs cannot be changed", hint="Use --set with the case file.")
    found = explain(source, options.name, view=options.view or "derivation", depth=options.depth, norms=norms)
    forms = {"text": found.__str__, "json": found.to_json, "dot": found.to_dot, "mermaid": found.to_mermaid}
    print(forms[options.format]().rstrip())
    return 0

from argparse import ArgumentParser, Namespace

from normwerk.frontends.api.explanation import explain
from normwerk.frontends.api.result import Result
from normwerk.frontends.cli.options import add_case, add_format, case_from
from normwerk.language.errors import error
from normwerk.language.messages import say
from normwerk.tools.verify.stored import holds_record


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser, what=say("explain.help_case"))
    parser.add_argument("name", metavar="NAME", help=say("explain.help_name"))
    parser.add_argument("--depth", type=int, help=say("explain.help_depth"))
    views = parser.add_mutually_exclusive_group()
    for view in ("formula", "sensitivity"):
        purpose = say(f"explain.help_{view}")
        views.add_argument(f"--{view}", dest="view", action="store_const", const=view, help=purpose)
    add_format(parser, "dot", "mermaid")


def main(options: Namespace) -> int:
    source, norms = options.case, options.norms
    if not holds_record(source):
        case = case_from(options)
        source, norms = Result(case, case.run()), None
    elif options.set:
        raise error("explain.record_is_fixed")
    found = explain(source, options.name, view=options.view or "derivation", depth=options.depth, norms=norms)
    forms = {"text": found.__str__, "json": found.to_json, "dot": found.to_dot, "mermaid": found.to_mermaid}
    print(forms[options.format]().rstrip())
    return 0

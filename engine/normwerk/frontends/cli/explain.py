from argparse import ArgumentParser, Namespace

from normwerk.frontends.api.explanation import explain
from normwerk.frontends.api.result import Result
from normwerk.frontends.api.verification import Stored
from normwerk.frontends.cli.options import add_case, add_format, with_case_or_project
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
    if not holds_record(options.case):
        return with_case_or_project(options, lambda case, _: show(Result(case, case.run()), options))
    if options.set:
        raise error("explain.record_is_fixed")
    return show(options.case, options, options.norms)


def show(source: Stored, options: Namespace, norms: str | None = None) -> int:
    found = explain(source, options.name, view=options.view or "derivation", depth=options.depth, norms=norms)
    forms = {"text": found.__str__, "json": found.to_json, "dot": found.to_dot, "mermaid": found.to_mermaid}
    print(forms[options.format]().rstrip())
    return 0

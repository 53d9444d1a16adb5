import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from normwerk.core.cases.case import Case
from normwerk.core.packs.stack import path_from
from normwerk.frontends.cli.options import add_norms, norms_from, settings_from
from normwerk.frontends.spreadsheets.checklist import read_ticks, write_checklist
from normwerk.frontends.text.checklist import checklist_summary, checklist_text
from normwerk.language.errors import error
from normwerk.language.messages import say
from normwerk.language.reading.text import decode, read_bytes
from normwerk.language.reading.yaml_tree import Entries, parse_yaml
from normwerk.tools.projects.checking import project_checklist, read_case_or_project, whole_run
from normwerk.tools.review.checklist import ChecklistItem, case_checklist, pack_checklist
from normwerk.tools.review.ticks import save_ticks


def add_arguments(parser: ArgumentParser) -> None:
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("subject", metavar="CASE|PACK", nargs="?", help=say("review.help_subject"))
    what.add_argument("--import", dest="filled", metavar="FILE", type=Path, help=say("review.help_import"))
    parser.add_argument("-o", "--output", type=Path, help=say("review.help_output"))
    add_norms(parser, say("review.help_norms"))
    parser.add_argument(
        "--set", metavar="NAME=VALUE", action="append", default=[], help=say("review.help_set")
    )
    parser.add_argument("--by", metavar="NAME", default="", help=say("review.help_by"))
    parser.add_argument("--date", default="", help=say("review.help_date"))


def main(options: Namespace) -> int:
    if options.filled:
        return _import(options)
    if options.by or options.date:
        raise error("review.only_with_import")
    items = _checklist(options)
    if not options.output:
        print(checklist_text(items))
        return 0
    write_checklist(options.output, items, options.subject)
    print(checklist_summary(items), say("review.written", path=options.output), sep="\n")
    return 0


def _checklist(options: Namespace) -> list[ChecklistItem]:
    options.case = Path(options.subject)
    if _is_case(options.case):
        case = read_case_or_project(options.case, options.norms).setting(settings_from(options.set))
        return (
            case_checklist(case, case.run()) if isinstance(case, Case) else project_checklist(whole_run(case))
        )
    if options.set:
        raise error("review.set_with_pack")
    return pack_checklist(options.subject, norms_from(options))


def _is_case(path: Path) -> bool:
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on some names)
        return path.suffix.lower() in (".yaml", ".yml")
    content = parse_yaml(decode(read_bytes(path), str(path)), str(path))
    return not (isinstance(content, Entries) and content.keys() & {"scope", "replace", "pack", "withdraw"})


def _import(options: Namespace) -> int:
    if not options.output:
        raise error("review.no_folder")
    ticks = read_ticks(options.filled, options.by, options.date)
    fresh, folder = save_ticks(options.output, ticks), path_from(Path(), options.output)
    wrong = sum(tick.finding == "wrong" for tick in fresh)
    print(say("review.imported", count=len(fresh), wrong=wrong, known=len(ticks) - len(fresh), folder=folder))
    return 0

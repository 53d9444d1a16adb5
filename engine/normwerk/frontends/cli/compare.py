from argparse import ArgumentParser, Namespace
from pathlib import Path

from normwerk.core.cases.case import Case
from normwerk.core.record.build import to_json
from normwerk.frontends.cli.options import add_case, add_format, with_case_or_project
from normwerk.frontends.text.causes import explanation
from normwerk.frontends.text.comparison import overview
from normwerk.language.errors import error
from normwerk.language.messages import current_language, say
from normwerk.tools.compare.comparison import compare_case
from normwerk.tools.compare.record import comparison_record


def add_arguments(parser: ArgumentParser) -> None:
    add_case(parser, norms=False)
    parser.add_argument("stacks", metavar="NORMS", nargs="+", help=say("compare.help_stacks"))
    add_format(parser)
    parser.add_argument("--explain", metavar="NAME", help=say("compare.help_explain"))
    parser.add_argument("--over", metavar="RANGE|FILE", action="append", help=say("study.help_over"))
    parser.add_argument("--points", metavar="N", type=int, help=say("study.help_points"))
    parser.add_argument("--sheet", metavar="NAME", help=say("study.help_sheet"))
    parser.add_argument("--keep", metavar="COLUMN", action="append", help=say("study.help_keep"))
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help=say("study.help_output"))


def main(options: Namespace) -> int:
    if options.over:
        return with_case_or_project(options, _study)
    for option in ("points", "sheet", "keep", "output"):
        if getattr(options, option) is not None:
            raise error("study.needs_over", option=option)
    if options.explain and options.format == "json":
        raise error("compare.explain_text_only")
    return with_case_or_project(options, _compare)


def _compare(case: Case, options: Namespace) -> int:
    comparison = compare_case(case, options.stacks)
    if options.format == "json":
        print(to_json(comparison_record(comparison)).rstrip())
    elif options.explain:
        print(explanation(comparison, options.explain))
    else:
        for position, block in enumerate(overview(comparison)):
            print("\n" * bool(position) + block, flush=True)
    return 0


def _study(case: Case, options: Namespace) -> int:
    from normwerk.frontends.api.study import study_of

    path = options.output
    is_table = path and path.suffix.lower() in (".xlsx", ".csv")
    if path and not is_table and path.suffix.lower() not in (".html", ".htm", ".pdf"):
        raise error("study.bad_output", path=str(path))
    if path and any(path.resolve() == Path(source).resolve() for source in options.over):
        raise error("study.same_file", path=str(path))
    study = study_of(case, options.stacks, options.over, options.points, options.sheet, options.keep or ())
    study = study.explain(options.explain) if options.explain else study
    if is_table:
        study.save(path)
    elif path:
        from normwerk.frontends.report.output import report

        report(study, path, current_language())
    if options.format == "json":
        print(study.to_json().rstrip())
    else:
        print(f"{study}\n\n{say('study.wrote', path=path)}" if path else study)
    return 0

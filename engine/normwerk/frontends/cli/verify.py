import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from normwerk.core.record.build import FORMAT, Json, to_json
from normwerk.frontends.api.verification import Verification, verify
from normwerk.frontends.cli.options import add_format, add_norms
from normwerk.frontends.text.verification import recall_text
from normwerk.language.errors import error
from normwerk.language.messages import say
from normwerk.tools.verify.recall import Recalled, by_urgency, files_in, recall

_LINE_EVERY = 100  # files, where progress goes to a log


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("records", metavar="RECORD", type=Path, nargs="+", help=say("verify.help_records"))
    parser.add_argument("--as-made", action="store_true", help=say("verify.help_as_made"))
    parser.add_argument("--strict", action="store_true", help=say("verify.help_strict"))
    add_norms(parser, say("verify.help_norms"))
    add_format(parser)


def main(options: Namespace) -> int:
    if len(options.records) == 1 and not os.path.isdir(options.records[0]):  # noqa: PTH112
        verification = verify(options.records[0], options.norms, as_made=options.as_made)
        print(verification.to_json().rstrip() if options.format == "json" else verification)
        return 0 if verification and (verification.record["genuine"] or not options.strict) else 1
    files = files_in(options.records)
    recalled = by_urgency(_with_progress(recall(files, options.norms, options.as_made), len(files)))
    records = [item for item in recalled if item.group != "skipped"]
    if not records:
        raise error("verify.no_files")
    is_verified = all(
        item.audit and not item.audit.findings and (item.audit.origin or not options.strict)
        for item in records
    )
    if options.format == "json":
        print(
            to_json({"format": FORMAT, "verified": is_verified, "records": [*map(_entry, recalled)]}), end=""
        )
    else:
        print(recall_text(recalled))
    return 0 if is_verified else 1


def _entry(item: Recalled) -> Json:
    found = Verification(item.audit).record if item.audit else {"verified": False, "error": str(item.error)}
    return {"file": item.file, "group": item.group} | found


def _with_progress(items: Iterator[Recalled], total: int) -> Iterator[Recalled]:
    is_terminal = sys.stderr.isatty()
    for done, item in enumerate(items, 1):
        if is_terminal or done % _LINE_EVERY == 0:
            end = "\r" if is_terminal and done < total else "\n"
            print(say("verify.progress", done=done, total=total), end=end, file=sys.stderr, flush=True)
        yield item

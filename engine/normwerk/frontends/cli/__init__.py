"""The command line. Each command is a module with `add_arguments` and `main`, imported only when it runs."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from normwerk.language.errors import NormwerkError
from normwerk.version import __version__

COMMANDS = {
    "run": "check a case",
    "explain": "derive one value or check, down to the inputs",
    "compare": "run a case under several stacks, with the causes of each difference",
    "diff": "list what changed between two stacks, clause by clause",
    "verify": "replay a stored JSON result",
    "solve": "find the limit of an input, or the lightest section, at which all checks pass",
    "batch": "run a case per spreadsheet row",
    "table": "make a span table",
    "report": "write the calculation report as HTML or PDF",
    "serve": "open the local web page",
    "list": "list the calculations, profiles and packs",
    "show": "show a calculation's inputs, a rule, a profile or a pack",
    "new": "start a case, an annex or an edition",
    "lint": "find problems in packs",
    "test": "check the expected figures of cases and the examples in packs",
}


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # the same bytes on every system, also when redirected
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    parser = argparse.ArgumentParser(
        prog="normwerk", description="Checks structures against building norms.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"normwerk {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, purpose in COMMANDS.items():
        command = commands.add_parser(
            name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}.", allow_abbrev=False
        )
        if name in arguments[:1]:
            import_module(f"normwerk.frontends.cli.{name}").add_arguments(command)
    options = parser.parse_args(arguments or ["--help"])
    try:
        status = int(import_module(f"normwerk.frontends.cli.{options.command}").main(options))
        sys.stdout.flush()
        return status
    except NormwerkError as reason:
        print("\n\n".join(f"error: {problem}" for problem in reason.problems), file=sys.stderr)
        return 2
    except MemoryError:
        print("error: there is not enough memory\n  Shorten the case's lists, or split it.", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141

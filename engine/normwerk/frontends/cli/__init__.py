"""The command line. Each command is a module with `add_arguments` and `main`, imported only when it runs.

Every command takes `--lang`, which is the current language while it runs. What a command is for stands in the
catalogue `commands`.
"""

import argparse
import io
import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module

from normwerk.language.errors import NormwerkError, Problem, problem
from normwerk.language.messages import LANGUAGES, catalogue, current_language, say, using_language
from normwerk.language.reading.text import system_reason
from normwerk.version import __version__

COMMANDS = (
    "run",
    "explain",
    "compare",
    "diff",
    "verify",
    "review",
    "solve",
    "batch",
    "table",
    "report",
    "serve",
    "list",
    "show",
    "new",
    "lint",
    "test",
)


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    _prepare_streams()
    first = argparse.ArgumentParser(prog="normwerk", add_help=False, allow_abbrev=False)
    first.add_argument("--lang", choices=LANGUAGES, default="en")
    chosen, rest = first.parse_known_args(arguments)
    with using_language(chosen.lang), _translated_argparse():
        try:
            options = _parser(rest[0] if rest else "").parse_args(rest or ["--help"], chosen)
            status = int(import_module(f"normwerk.frontends.cli.{options.command}").main(options))
            sys.stdout.flush()
            return status
        except NormwerkError as reason:
            return _stop(*reason.problems)
        except MemoryError:
            return _stop(problem("cli.no_memory"))
        except KeyboardInterrupt:
            return 130
        except BrokenPipeError:  # the reader, such as `head`, has seen enough
            _drop_unwritten_output()
            return 141
        except OSError as reason:  # not status 1, which would say that a check fails
            _drop_unwritten_output()
            code = "cli.system_error" if reason.filename else "cli.cannot_print"
            return _stop(problem(code, file=reason.filename, reason=system_reason(reason)))


@contextmanager
def _translated_argparse() -> Iterator[None]:
    """argparse passes its own texts through gettext, for which Python ships no translations."""
    names, original = vars(argparse), vars(argparse)["_"]
    if current_language() != "en":
        texts = {text: say(f"arguments.{key}") for key, text in catalogue("en", "arguments").items()}
        names["_"] = lambda text: texts.get(text, text)
    try:
        yield
    finally:
        names["_"] = original


def _parser(wanted: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "normwerk", description=say("cli.about"), add_help=False, allow_abbrev=False
    )
    _add_shared(parser)
    version = f"normwerk {__version__}"
    parser.add_argument("--version", action="version", version=version, help=say("cli.version"))
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name in COMMANDS:
        purpose = say(f"commands.{name}")
        sentence = f"{purpose[0].upper()}{purpose[1:]}."
        command = commands.add_parser(
            name, help=purpose, description=sentence, add_help=False, allow_abbrev=False
        )
        if name == wanted:
            import_module(f"normwerk.frontends.cli.{name}").add_arguments(command)
            _add_shared(command)
            _translate_placeholders(command)
    _translate_placeholders(parser)
    return parser


def _translate_placeholders(parser: argparse.ArgumentParser) -> None:
    words = catalogue(current_language(), "placeholders")
    for action in parser._actions:
        if action.metavar or (action.nargs != 0 and not action.choices):
            name = str(action.metavar or action.dest.upper())
            action.metavar = re.sub("[A-Z]+", lambda word: words.get(word[0], word[0]), name)


def _add_shared(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, default=argparse.SUPPRESS, help=say("cli.lang"))
    parser.add_argument("-h", "--help", action="help", help=say("cli.help"))


def _prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed by whoever started the program
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):  # the same bytes on every system, also when redirected
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")


def _stop(*problems: Problem) -> int:
    with suppress(OSError):
        print("\n\n".join(say("cli.error", problem=str(found)) for found in problems), file=sys.stderr)
    return 2


def _drop_unwritten_output() -> None:
    """Python would try it again on exit, and print a traceback."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())

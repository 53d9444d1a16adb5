"""The arguments that several commands share."""

from argparse import Action, ArgumentParser, Namespace
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

from normwerk.core.cases.case import Case, case_text, is_project, parse_case, read_case
from normwerk.core.cases.loading import names_of
from normwerk.core.packs.schema import INPUT_VALUES
from normwerk.language.errors import Problem, error, quoted, raise_any
from normwerk.language.messages import say
from normwerk.language.reading.text import plain
from normwerk.language.reading.yaml_tree import parse_yaml


class _Once(Action):
    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, values: Any, option_string: str | None = None
    ) -> None:
        if namespace.norms not in (None, values):
            raise error("cli.norms_twice", first=namespace.norms, second=values)
        namespace.norms = values


def add_case(parser: ArgumentParser, norms: bool = True, what: str = "") -> None:
    parser.add_argument("case", metavar="CASE", type=Path, help=what or say("cli.case"))
    if norms:
        add_norms(parser, say("cli.in_place"))
    parser.add_argument("--set", metavar="NAME=VALUE", action="append", default=[], help=say("cli.set"))


def add_norms(parser: ArgumentParser, purpose: str) -> None:
    parser.add_argument("--norms", action=_Once, help=say("cli.norms", purpose=purpose))


def add_stacks(parser: ArgumentParser, purpose: str) -> None:
    text = say("cli.stacks", purpose=purpose)
    parser.add_argument("--norms", dest="stacks", metavar="NORMS", action="append", help=text)


def add_targets(parser: ArgumentParser, what: str) -> None:
    parser.add_argument("targets", metavar="TARGET", nargs="*", help=say("cli.targets", what=what))


def add_sections(parser: ArgumentParser) -> None:
    parser.add_argument("--sections", metavar="LIST", help=say("cli.sections"))


def add_format(parser: ArgumentParser, *further: str) -> None:
    parser.add_argument(
        "--format", choices=["text", "json", *further], default="text", help=say("cli.format")
    )


def norms_from(options: Namespace) -> tuple[str, ...]:
    return names_of(options.norms) if options.norms else ()


def case_from(options: Namespace) -> Case:
    return read_case(options.case).under(getattr(options, "norms", None)).setting(settings_from(options.set))


def with_case_or_project(options: Namespace, for_case: Callable[[Case, Namespace], int]) -> int:
    """A project goes to the function of the command's name in `projects`."""
    path, norms, settings = options.case, getattr(options, "norms", None), settings_from(options.set)
    if not is_project(parse_yaml(text := case_text(path), str(path))):
        return for_case(parse_case(text, str(path), path.parent).under(norms).setting(settings), options)
    commands = import_module("normwerk.frontends.cli.projects")
    project = commands.parse_project(text, str(path), path.parent).under(norms).setting(settings)
    return int(getattr(commands, options.command)(project, options))


def settings_from(pairs: list[str]) -> dict[str, Any]:
    settings: dict[str, Any] = {}
    for pair in pairs:
        name, equals, value = (part.strip() for part in plain(pair).partition("="))
        if not name or not equals:
            raise error("cli.bad_set", text=quoted(pair))
        if value[:1] in ("'", '"') and value[1:].endswith(value[0]):  # Windows passes single quotes on
            value = value[1:-1]
        settings[name] = _list(name, value) if value.startswith("[") else value
    return settings


def _list(name: str, text: str) -> Any:
    problems: list[Problem] = []
    values = INPUT_VALUES.read(parse_yaml(f"value: {text}", f"--set {name}"), problems)
    raise_any(problems)
    return values["value"]

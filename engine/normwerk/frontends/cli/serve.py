import threading
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from normwerk.core.packs.loader import load_pack
from normwerk.core.packs.stack import resolve_stack
from normwerk.frontends.cli.options import add_norms, norms_from
from normwerk.frontends.web.served import OwnPack, ServedFiles, packs_among, read_case_file
from normwerk.language.errors import raise_any
from normwerk.language.messages import say
from normwerk.tools.projects.project import Project


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("case", metavar="CASE", type=Path, nargs="?", help=say("web.help_case"))
    add_norms(parser, say("web.help_norms"))
    add("--pack", metavar="DIR", action="append", default=[], help=say("web.help_pack"))
    add("--review", metavar="DIR", help=say("web.help_review"))
    add("--port", type=int, help=say("web.help_port"))
    add("--no-browser", action="store_true", help=say("web.help_no_browser"))


def served_from(options: Namespace) -> ServedFiles:
    first = read_case_file(options.case) if options.case else None
    norms = norms_from(options)
    given = [*map(_folder, options.pack)]
    given += packs_among(norms, Path())
    given += packs_among(first.case.norms, first.case.folder) if first and not norms else []
    for own in given:
        stack = resolve_stack([own.name], own.folder)
        raise_any(problem for pack in stack.packs.values() for problem in pack.problems)
    review = _folder(options.review) if options.review else _review_folder(given, options.case)
    project = first.case if first and isinstance(first.case, Project) else None
    logos = (project.home.resolve() / project.logo.replace("\\", "/"),) if project and project.logo else ()
    return ServedFiles(tuple(given), first, norms, review, logos)


def _folder(name: str) -> OwnPack:
    """With its `./`, a folder cannot be taken for shipped norms of the same name."""
    path = Path(name)
    return OwnPack(f"{'' if path.anchor or '..' in path.parts else './'}{path.as_posix()}", Path())


def _review_folder(given: list[OwnPack], case: Path | None) -> OwnPack | None:
    """A folder with only ticks, as it joins the case's norms: one that is named, or `review` by the case."""
    usual = OwnPack("./review", case.parent if case else Path())
    for own in (*given, usual):
        if (own.path / "pack.yaml").exists():
            pack = load_pack(own.path)
            if pack.reviews and not (pack.definitions or pack.changes or pack.calculations):
                return own
    return None if usual.path.exists() else usual


def main(options: Namespace) -> int:
    from normwerk.frontends.web.server import listening

    with listening(served_from(options), options.port) as server:
        print(say("web.serving", url=server.url), flush=True)
        if not options.no_browser:  # opening one can block until it is closed
            threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.serve_forever()
    return 0

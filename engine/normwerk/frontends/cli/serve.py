import threading
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from normwerk.core.packs.stack import resolve_stack
from normwerk.frontends.cli.options import add_norms, norms_from
from normwerk.frontends.web.shelf import OwnPack, Shelf, packs_among, read_case_file
from normwerk.language.errors import raise_any


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", type=Path, nargs="?", help="a case file to start with")
    add_norms(parser, "for that case and for every new one")
    parser.add_argument(
        "--pack", metavar="DIR", action="append", default=[], help="a pack of your own; may be repeated"
    )
    parser.add_argument("--port", type=int, help="default: 8421, or another if that is taken")
    parser.add_argument("--no-browser", action="store_true", help="print the address without opening it")


def shelf_from(options: Namespace) -> Shelf:
    first = read_case_file(options.case) if options.case else None
    norms = norms_from(options)
    # With its `./`, a folder cannot be taken for shipped norms of the same name.
    folders = [Path(name) for name in options.pack]
    given = [OwnPack(f"{'' if f.anchor or '..' in f.parts else './'}{f.as_posix()}", Path()) for f in folders]
    given += packs_among(norms, Path())
    given += packs_among(first.case.norms, first.case.folder) if first and not norms else []
    for own in given:
        stack = resolve_stack([own.name], own.folder)
        raise_any(problem for pack in stack.packs.values() for problem in pack.problems)
    return Shelf(tuple(given), first, norms)


def main(options: Namespace) -> int:
    from normwerk.frontends.web.server import listening

    with listening(shelf_from(options), options.port) as server:
        print(f"The page is at {server.url}\nPress Ctrl+C to stop.", flush=True)
        if not options.no_browser:  # opening one can block until it is closed
            threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.serve_forever()
    return 0

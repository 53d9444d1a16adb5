"""The console's entry point. It imports next to nothing, so that Ctrl-C is quiet from the first moment."""

import atexit
import gc
from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    # Imports and linking make many objects that stay. Searching them for garbage, also at exit, finds none.
    gc.set_threshold(1_000_000, 20, 100)
    atexit.register(gc.freeze)
    try:
        from normwerk.frontends import cli

        return cli.main(arguments)
    except KeyboardInterrupt:
        return 130

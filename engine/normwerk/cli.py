"""The console's entry point. It imports next to nothing, so that Ctrl-C is quiet from the first moment."""

import gc
from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    gc.set_threshold(200_000, 20, 100)  # imports and linking make many objects that stay
    try:
        from normwerk.frontends import cli

        return cli.main(arguments)
    except KeyboardInterrupt:
        return 130

"""The console's entry point. It imports next to nothing, so that Ctrl-C is quiet from the first moment."""

from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        from normwerk.frontends import cli

        return cli.main(arguments)
    except KeyboardInterrupt:
        return 130

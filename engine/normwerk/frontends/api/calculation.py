"""Calculations and cases, as Python programs see them."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from normwerk.core.cases.case import Case, read_case
from normwerk.core.cases.loading import Norms, names_of
from normwerk.core.cases.names import with_own_names
from normwerk.core.evaluation.program import Program
from normwerk.core.plan.model import Plan
from normwerk.frontends.api.result import Result


class Calculation:
    """A calculation linked under a stack of norms. It can be pickled, and shared between threads."""

    def __init__(self, case: Case, plan: Plan | None = None) -> None:
        self._case = case
        self._program = Program(plan) if plan else case.program()

    def run(self, /, **inputs: Any) -> Result:
        """Checks one case. Give text such as "3.5 m", pint quantities, and lists of dicts for lists."""
        case = self._case.setting(
            with_own_names(self._program.plan.inputs, inputs, self._case.known_elsewhere)
        )
        return Result(case, case.run(self._program))

    def batch(
        self,
        columns: Any,
        outputs: Iterable[str] | None = None,
        *,
        partial: bool = False,
        threads: int | None = None,
    ) -> Any:
        """Checks a case per row of a mapping of arrays, or of a pandas or polars frame.

        Gives the same kind back, with `error` and the outputs added. A row is refused
        exactly where a single run is, unless `partial` leaves out all that the outputs do not rest on.
        """
        from normwerk.tools.batch.frames import run_batch

        return run_batch(self._case, self._program, columns, outputs, partial, threads)

    def graph(self) -> Any:
        """The rules as a `networkx.DiGraph`, with an edge from each value to those that read it.

        A node is a full rule name. It has `expression` (sympy, in SI units; None for an input or a table),
        `unit`, `clause` and `pack`.
        """
        from normwerk.tools.graph import graph_of

        return graph_of(self._program.plan)

    def __reduce__(self) -> tuple[Any, ...]:
        return Calculation, (self._case, self._program.plan)

    def __repr__(self) -> str:
        return f"<Calculation {self._case.calculation} under {','.join(self._case.norms)}>"


def load(calculation: str, norms: Norms) -> Calculation:
    """A calculation under profiles, packs and folders, named in a list or separated by commas."""
    return Calculation(Case(calculation, names_of(norms), {}, Path.cwd()))


def load_case(path: str | os.PathLike[str], norms: Norms | None = None) -> Calculation:
    """A case file's calculation, in which the file's inputs stand wherever no others are given."""
    return Calculation(read_case(Path(path).absolute()).under(norms, Path.cwd()))

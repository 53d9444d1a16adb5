"""A case under one stack, run once for each row of some columns."""

import os
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from normwerk.core.cases.case import Case
from normwerk.core.derivation.reviews import wrong_rules
from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.outcomes import worst_status
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.typed_formulas import following
from normwerk.language.errors import error
from normwerk.tools.batch.columns import Column
from normwerk.tools.batch.feeding import Feeder
from normwerk.tools.batch.headers import HeaderReader, SheetHints, earlier_outputs, split_header
from normwerk.tools.batch.kernel import Kernel
from normwerk.tools.batch.outputs import (
    Coded,
    Values,
    is_asked,
    narrowed,
    output_columns,
    overview_columns,
    verdicts,
)
from normwerk.tools.batch.refusals import Refusals

# A chunk is small enough to stay in the processor's cache, and large enough to outweigh Python's share.
_MOST_CASES, _MOST_VALUES = 65_536, 300_000
# NumPy's inner loop runs over the cases, so large cases leave the cache rather than make that loop short.
_LONG_LOOP, _VALUES_IN_MEMORY = 1_024, 8_000_000
_ERROR = np.int8(Status.ERROR)
_LARGE_BLOCK = 30 * 2**20
_MOST_MESSAGES = 2_000  # made between two reports of progress


class Batch:
    def __init__(
        self,
        case: Case,
        program: Program,
        headers: Sequence[str],
        outputs: Collection[str] | None = None,
        partial: bool = False,
        hints: SheetHints | None = None,
        overview: bool = False,
    ) -> None:
        """Outputs that these norms lack are passed over. `overview` adds those of `overview_columns`."""
        if partial and (outputs is None or "verdict" in outputs):
            raise error("batch.partial_verdict")
        self.case, self.program, self.partial, plan = case, program, partial, program.plan
        entry = case.entry(program)
        frame = program.run(entry.feed)
        with watching():
            self.offered = output_columns(plan, frame)
        self.outputs = [c for c in self.offered if outputs is None or any(is_asked(c, n) for n in outputs)]
        own = {column.header for column in self.offered}
        self.stale = earlier_outputs(headers, own)
        kept = {*self.stale, *(h for h in own if split_header(h)[0] not in plan.inputs)}
        reader = HeaderReader(plan, entry, case.known_elsewhere, hints)
        self.layout = reader.read(headers, {*kept, *(hints.kept if hints else ())})
        self.layout.warnings += wrong_rules(plan)
        targets = [target for _, target in self.layout.targets]
        self.feeder = Feeder(plan, entry, targets)
        self.plan = narrowed(plan, self.outputs) if partial else plan
        wanted = {plan.results[column.source].key for column in self.outputs if not column.is_check}
        self.computed = [*self.outputs, *(overview_columns(plan) if overview else ())]
        wanted |= {remark.when for remark in plan.remarks if overview and remark.when}
        varying = following(entry.feed, {target.spec.key for target in targets})
        self.kernel = Kernel(program, self.plan, frame, varying, wanted)
        size = program.values_per_case(frame)
        self.chunk = max(
            min(_MOST_CASES, _MOST_VALUES // size), min(_LONG_LOOP, _VALUES_IN_MEMORY // size), 1
        )

    def run(
        self,
        columns: Sequence[Column],
        count: int,
        threads: int | None = None,
        faults: dict[int, str] | None = None,
        progress: Callable[[int], object] = int,
    ) -> dict[str, Values]:
        """`columns` are those of the layout's targets. Rows in `faults` are refused with that message."""
        worst, faults = (
            np.empty(count, np.int8),
            {r: text for c in columns for r, text in c.faults.items()} | (faults or {}),
        )
        values = [output.blank(count) for output in self.computed]

        def compute(start: int) -> int:
            rows = slice(start, start + self.chunk)
            self._compute(columns, rows, worst[rows], [whole[rows] for whole in values])
            return int(np.count_nonzero(worst[rows] != _ERROR))

        starts = range(0, count, self.chunk)
        # After freeing one large block, glibc keeps freed memory. Else each chunk would ask for new pages.
        np.empty(_LARGE_BLOCK, np.int8)
        pool = ThreadPoolExecutor(threads := max(1, min(threads or _cores(), len(starts))))
        try:
            for done in pool.map(compute, starts) if threads > 1 else map(compute, starts):
                progress(done)
        finally:
            pool.shutdown(cancel_futures=True)
        worst[list(faults)] = _ERROR
        refused = np.flatnonzero(worst == _ERROR)
        table: dict[str, Values] = {} if self.partial else {"verdict": verdicts(worst)}
        table["error"] = self._errors(columns, count, refused, faults, progress)
        return table | {o.header: o.finished(v, refused) for o, v in zip(self.computed, values, strict=True)}

    def _compute(self, columns: Sequence[Column], rows: slice, worst: Array, values: list[Array]) -> None:
        cells = [column.cells(rows) for column in columns]
        frame = self.kernel.run(self.feeder.feed(cells))
        with watching():
            worst[:] = worst_status(self.plan, frame)
            for output, part in zip(self.computed, values, strict=True):
                part[:] = output.compute(frame)
        for mask in (*(c.unread for c in cells if c.unread is not None), *self.feeder.spoilt(cells)):
            np.copyto(worst, _ERROR, where=mask)

    def _errors(
        self,
        columns: Sequence[Column],
        count: int,
        refused: Array,
        faults: dict[int, str],
        progress: Callable[[int], object],
    ) -> Coded:
        codes, messages = np.zeros(count, np.int32), {"": 0}
        if len(refused):
            refusals = Refusals(self.case, self.program, self.feeder, columns)
            step = min(self.chunk, _MOST_MESSAGES)
            for rows in np.split(refused, range(step, len(refused), step)):
                others = [row for row in rows.tolist() if row not in faults]
                made = dict(zip(others, refusals.messages(np.array(others)) if others else (), strict=True))
                found = (faults.get(row) or made[row] for row in rows.tolist())
                codes[rows] = [messages.setdefault(message, len(messages)) for message in found]
                progress(len(rows))
        return Coded(codes, (None, *list(messages)[1:]))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

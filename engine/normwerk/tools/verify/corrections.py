"""Which noted corrections lie behind a figure that changed, or behind a refusal."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

import numpy as np

from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.frame import Frame
from normwerk.core.plan.model import About, Correction, Plan
from normwerk.language.errors import Place
from normwerk.tools.verify.figures import RELATIVE, FigureChange, NamedCorrection
from normwerk.tools.verify.releases import version_key


class CorrectionFinder:
    def __init__(self, plan: Plan, made: Run | None, engine: object) -> None:
        """Without the replay as `made`, the version of the record's `engine` tells what came later."""
        self.plan, self.made, self.engine = plan, made, version_key(engine)
        self.has_moved = cache(self._has_moved)

    def behind_refusal(self, places: Iterable[Place]) -> tuple[NamedCorrection, ...]:
        """Those of the rules that it cites, or else those of the calculation."""
        cited = {(place.file, place.line) for place in places}
        abouts = (
            node.about
            for node in self.plan.nodes.values()
            if any(
                (at.file, at.line) in cited for at in (node.about.place, *(c.place for c in node.conditions))
            )
        )
        return self._of_rules(abouts) or self._of_calculation()

    def explained(self, change: FigureChange, run: Run) -> FigureChange:
        plan, check, result = self.plan, run.checks.get(change.name), run.results.get(change.name)
        ref = (check.ref if check else None) if change.section == "checks" else result
        if ref is None or change.old is None:
            added = self._of_rules([plan.about(ref.key)] if ref else [])
            return replace(change, corrections=added or self._of_calculation())
        # A result is taken where its checks govern.
        at = plan.results[change.name.partition("[")[0]].at if change.section == "results" else ()
        keys, waiting = set[str](), [ref.key, *(plan.checks[name] for name in at)]
        while waiting:
            if (key := waiting.pop()) not in keys:
                keys.add(key)
                # What gives the same value as before hides any correction behind it.
                waiting += (read for read in run.usage.reads.get(key, ()) if self.has_moved(run, read))
        ordered = [key for key in (*plan.callables, *plan.nodes) if key in keys]
        variants = (about for key in ordered if key in plan.nodes for about in plan.nodes[key].variants)
        noted = [key for key in ordered if _noted(plan.about(key)) and self.is_cause(run, key, keys)]
        found = self._of_rules([*map(plan.about, noted), *variants])
        # A calculation states which value a result is, and what it supplies for a need.
        is_stated_there = change.section == "results" or not self._has_other_rules(ordered)
        found = found or (self._of_calculation() if is_stated_there else ())
        return replace(change, corrections=found, rests_on=frozenset(keys))

    def _has_other_rules(self, keys: list[str]) -> bool:
        then = self.made.plan if self.made else None
        return then is None or any(
            then.about(key).hash != self.plan.about(key).hash
            for key in keys
            if key in then.nodes or key in then.callables
        )

    def is_cause(self, run: Run, key: str, among: Iterable[str]) -> bool:
        """Not if the old rule, fed today's values, gives today's result. True where it cannot be told."""
        made = self.made
        if made is None:
            return True
        if key in self.plan.callables:
            readers = [
                other for other in among if other in self.plan.nodes and key in run.usage.reads.get(other, ())
            ]
            return not readers or any(self.is_cause(run, reader, among) for reader in readers)
        if not is_comparable(made, run, key) or self.plan.nodes[key].kind == "check":
            return True
        frame = made.program.start(made.entry.feed)
        with watching():
            for read in run.usage.reads.get(key, ()):
                if is_comparable(made, run, read) and not self.plan.nodes[read].axis:
                    frame.values[read] = _carried(run, read, frame)
            return not _is_same(frame, run, key)

    def _has_moved(self, run: Run, key: str) -> bool:
        """True where it cannot be told."""
        with watching():
            return not (
                self.made and is_comparable(self.made, run, key) and _is_same(self.made.frame, run, key)
            )

    def _of_calculation(self) -> tuple[NamedCorrection, ...]:
        known = self.made.plan.corrections if self.made else None
        return self._later(self.plan.calculation, self.plan.corrections, known)

    def _of_rules(self, abouts: Iterable[About]) -> tuple[NamedCorrection, ...]:
        found = (
            c for about in abouts for c in self._later(about.name, _noted(about), self._known(about.name))
        )
        return tuple({str(correction): correction for correction in found}.values())

    def _known(self, name: str) -> tuple[Correction, ...] | None:
        if self.made is None:
            return None
        then = self.made.plan
        if name in then.nodes or name in then.callables:
            return _noted(then.about(name))
        return None  # it is read under a variant only, or was not read at all

    def _later(
        self, rule: str, noted: tuple[Correction, ...], known: tuple[Correction, ...] | None
    ) -> tuple[NamedCorrection, ...]:
        """A reason may be reworded, so a correction is known by its `since` and its turn."""
        if known is None:
            return tuple(NamedCorrection(rule, *c) for c in noted if version_key(c.since) > self.engine)
        earlier, later = [correction.since for correction in known], []
        for correction in noted:
            if correction.since in earlier:
                earlier.remove(correction.since)
            else:
                later.append(NamedCorrection(rule, *correction))
        return tuple(later)


def _noted(about: About) -> tuple[Correction, ...]:
    """A replacement may keep the limits or the rows that were corrected."""
    return tuple(correction for step in reversed((about, *about.replaces)) for correction in step.corrections)


def is_comparable(made: Run, run: Run, key: str) -> bool:
    then, now = made.plan.nodes.get(key), run.plan.nodes.get(key)
    if not then or not now or then.type != now.type or not set(then.axes) <= set(now.axes):
        return False
    return all(
        axis in made.plan.axes and made.frame.members[axis] == run.frame.members[axis] for axis in now.axes
    )


def _is_same(frame: Frame, run: Run, key: str) -> bool:
    """At the members that count today."""
    axes = run.plan.nodes[key].axes
    old, new = (each.grid(each.values[key] * 1.0, axes) for each in (frame, run.frame))
    counts = run.frame.grid(np.asarray(run.usage.masks[key]), axes)
    return bool(
        np.all(np.isclose(old, new, rtol=RELATIVE / 1000, atol=0, equal_nan=True) | np.logical_not(counts))
    )


def _carried(run: Run, key: str, frame: Frame) -> Array:
    """Today's value, laid along the dimensions that its axes have in the other plan."""
    axes = tuple(sorted(run.plan.nodes[key].axes, key=frame.dimensions.__getitem__))
    shape = [1] * (len(frame.dimensions) + 1)
    for axis in axes:
        shape[frame.dimensions[axis]] = len(frame.members[axis])
    return np.reshape(run.frame.grid(run.frame.values[key], axes), shape)

"""A declared figure at one case, computed by the evaluator that computed the case."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.labels import plain
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.checks import Status
from normwerk.core.evaluation.compiler import binding
from normwerk.core.evaluation.frame import Feed, Frame, Member
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.sweep import Sweep, sweep
from normwerk.core.plan.figures import Figure, Mark, Panel, Scale
from normwerk.frontends.figures.plot import Arrow, Curve, Pane, Plot, Point, Ruler, Zone
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.values import value_text
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import parse_unit

_STEPS, _STEPS_OF_AN_INPUT = 200, 60
_AT_ONCE = 32  # about as many samples as a search holds
_BESIDE = 1e-9  # of the interval: how near to a break its two sides are read


class Sampler:
    """`program` is the run's calculation linked with its figures, and `feed` its case."""

    def __init__(self, run: Run, localizer: Localizer, program: Program, feed: Feed, figure: Figure) -> None:
        self.run, self.localizer, self.program, self.figure = run, localizer, program, figure
        self.plan, self.unit = program.plan, parse_unit(figure.along.unit)
        own = [key for key in self.plan.nodes if key.startswith(f"{figure.name}#")]
        roles = [
            node.axis.roles for node in self.plan.nodes.values() if node.axis
        ]  # members' names read them
        needed = program.needed_for(filter(None, [*own, *roles, figure.input]))
        self.frame = program.compute(program.start(feed), needed)

    def plot(self) -> Plot | None:
        """None where the figure does not apply to the case, or has no interval to run along."""
        figure, along = self.figure, self._ruler(self.figure.along)
        if figure.when and self._number(figure.when, {}) != 1:
            return None
        if along.low is None or along.high is None or not along.low < along.high:
            return None
        with watching():
            panes = [pane for panel in figure.panels if (pane := self._pane(panel))]
        own = self._own_place() if figure.input else None
        title, places = self.localizer.prose(figure.title), self.places / self.unit.factor
        return Plot(title, along, places, panes, figure.is_upright, own) if panes else None

    @cached_property
    def places(self) -> Array:
        """In SI. They hold both sides of each break, and the case's own value of a varied input."""
        figure, along = self.figure, self.figure.along
        low, high = (self.frame.element(self.frame.values[end], {}) for end in (along.low, along.high))
        spaced = np.geomspace if along.is_log else np.linspace
        places = [spaced(low, high, 1 + (_STEPS_OF_AN_INPUT if figure.input else _STEPS))]
        places += [np.ravel(self.frame.values[figure.input])] if figure.input else []
        drawn = (
            m for panel in figure.panels for m in panel.marks if m.kind in ("curves", "zones") and m.keys
        )
        if figure.variable and (mark := next(drawn, None)):
            for point in self._search(next(iter(mark.keys.values()))).args[3:]:
                at = np.ravel(self.program.compiler.compile(point)(self.frame))
                places += [at + side * _BESIDE * (high - low) for side in (-1, 1)]
        found = np.unique(np.concatenate(places))
        return found[(found >= low) & (found <= high)]

    def _search(self, key: str) -> Expr:
        search = self.plan.nodes[key].expr
        assert search is not None
        return search

    def _number(self, key: str, member: Member) -> float:
        return self.plan.nodes[key].unit.from_si(self.frame.element(self.frame.values[key], member))

    def _ruler(self, scale: Scale) -> Ruler:
        ends = (self._number(end, {}) if end else math.nan for end in (scale.low, scale.high))
        low, high = (end if end > (0 if scale.is_log else -math.inf) else None for end in ends)
        unit = f" [{self.localizer.unit(scale.unit)}]" if scale.unit else ""
        return Ruler((self.localizer.prose(scale.title) + unit).strip(), low, high, scale.is_log)

    def _own_place(self) -> tuple[float, str] | None:
        value = self.frame.element(self.frame.values[self.figure.input], {}) / self.unit.factor
        return None if math.isnan(value) else (value, self.localizer.quantity(value, self.unit.text))

    def _pane(self, panel: Panel) -> Pane | None:
        run = self.run
        made = [run.checks[name] for name in panel.at if run.checks[name].unity is not None]
        if panel.at and not made:
            return None
        governing = run.member(made[0].ref) if made else {}
        pane = Pane(
            self._ruler(panel.scale), self.localizer.member(run.frame, governing), "downward" in panel.flags
        )
        pane.is_sketch = any(mark.kind in ("arrows", "supports") for mark in panel.marks)
        if "unities" in panel.flags:
            self._add_unities(pane)
        for mark in panel.marks:
            axes = {axis for key in mark.keys.values() for axis in self.plan.nodes[key].axes}
            for member in members_in(self.frame, np.True_, tuple(sorted(axes - governing.keys()))):
                self._add(pane, mark, governing | member, self.localizer.member(self.frame, member))
        drawn = pane.curves or pane.zones or pane.points or pane.is_sketch
        return pane if drawn else None

    def _add(self, pane: Pane, mark: Mark, member: Member, name: str) -> None:
        localizer, keys = self.localizer, mark.keys
        title = ", ".join(filter(None, (localizer.prose(mark.title), name)))
        if mark.kind == "zones":
            low, high = (self._line(keys[end], member) if end in keys else None for end in ("from", "to"))
            pane.zones.append(Zone(title, low, high))
        elif mark.kind == "curves":
            values, is_filled = self._line(keys["value"], member), "filled" in mark.flags
            if not np.isnan(values).all():
                pane.curves.append(Curve(title, values, is_filled))
                pane.points += self._extremes(values) if is_filled else ()
        else:
            numbers = {name: self._number(key, member) for name, key in keys.items() if name != "label"}
            if not any(map(math.isnan, numbers.values())):
                self._add_single(pane, mark, member, numbers, title)

    def _add_single(
        self, pane: Pane, mark: Mark, member: Member, numbers: dict[str, float], title: str
    ) -> None:
        localizer, at = self.localizer, numbers["at"]
        if mark.kind == "supports":
            pane.supports.append(at)
            return
        value, unit = numbers["value"], self.plan.nodes[mark.keys["value"]].unit.text
        if mark.kind == "points":
            label = f"{localizer.quantity(at, self.unit.text, 3)}; {localizer.quantity(value, unit, 3)}"
            pane.points.append(Point(at, value, f"{title}: {label}" if title else label))
        elif value:
            if "label" in mark.keys:
                node = self.plan.nodes[mark.keys["label"]]
                word = plain(node, self.frame.element(self.frame.values[node.key], member))
                is_own_name = any(word in self.frame.members[key] for key in self.frame.feed.members)
                title = str(word) if is_own_name else value_text(localizer, node, word)
            label = f"{localizer.quantity(abs(value), unit)} {title}".strip()
            pane.arrows.append(Arrow(at, numbers.get("to"), value > 0, label, "lengthwise" in mark.flags))

    def _extremes(self, values: Array) -> Iterator[Point]:
        size = np.nanmax(np.abs(values))
        for index, sign in ((np.nanargmax(values), 1), (np.nanargmin(values), -1)):
            if values[index] * sign > size * 1e-6:
                value = float(values[index])
                yield Point(
                    float(self.places[index]) / self.unit.factor, value, self.localizer.number(value, 3)
                )

    def _line(self, key: str, member: Member) -> Array:
        parts = []
        for start in range(0, len(self.places), _AT_ONCE):
            places = self.places[start : start + _AT_ONCE]
            parts.append(_at_member(self.frame, self._values(key, places), member, len(places)))
        values: Array = np.concatenate(parts) / self.plan.nodes[key].unit.factor
        return np.where(self._swept.worst == Status.ERROR, np.nan, values) if self.figure.input else values

    def _values(self, key: str, places: Array) -> Array:
        """The samples take the place of the cases of a batch."""
        if self.figure.variable:
            with binding(self.frame, {self.figure.variable: places}):
                return self.program.compiler.compile(self._search(key).args[0])(self.frame)
        feed, varied = self.frame.feed, self.figure.input
        words = {other: word for other, word in feed.words.items() if other != varied}
        frame = self.program.start(replace(feed, values=feed.values | {varied: places}, words=words))
        return self.program.compute(frame, self.program.needed_for([key])).values[key]

    @cached_property
    def _swept(self) -> Sweep:
        return sweep(self.run.program, self.run.entry.feed, {self.figure.input: self.places})

    def _add_unities(self, pane: Pane) -> None:
        worst, own = self._swept.worst, self._own_place()
        for name, check in self.run.checks.items():
            values = np.where(worst == Status.ERROR, np.nan, self._swept.unities[name])
            if not np.isnan(values).all():
                pane.curves.append(Curve(self.localizer.title(self.run.plan.about(check.ref.key)), values))
                pane.points += [Point(own[0], check.unity, "")] if own and check.unity is not None else []
        pane.passing = worst <= Status.PASS
        highest = min(max([1.25, *(point.value for point in pane.points)]) * 1.15, 4)
        title, low, high, is_log = pane.ruler
        pane.ruler = Ruler(
            title or self.localizer.say("report.unity"),
            low or (None if is_log else 0),
            high or highest,
            is_log,
        )


def _at_member(frame: Frame, values: Array, member: Member, count: int) -> Array:
    index: list[int | slice] = [0] * (values.ndim - 1) + [slice(None)] * bool(values.ndim)
    for axis, position in member.items():
        dimension = frame.dimensions[axis]
        if -dimension <= values.ndim and values.shape[dimension] > 1:
            index[dimension] = position
    return np.broadcast_to(np.asarray(values)[tuple(index)], count).astype(float)

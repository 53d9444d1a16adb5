"""A declared figure at one case, computed by the evaluator that computed the case."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from normwerk.core.derivation.branches import members_in, only
from normwerk.core.derivation.labels import plain
from normwerk.core.derivation.run import Run
from normwerk.core.evaluation.arithmetic import Array, watching
from normwerk.core.evaluation.checks import Status, per_case
from normwerk.core.evaluation.compiler import binding
from normwerk.core.evaluation.frame import Feed, Frame, Member
from normwerk.core.evaluation.program import Program
from normwerk.core.evaluation.sweep import Sweep, sweep
from normwerk.core.plan.figures import Figure, Mark, Panel, Scale
from normwerk.frontends.figures.plot import (
    Arrow,
    Curve,
    Drawing,
    DrawnShape,
    Pane,
    Plot,
    Point,
    Ruler,
    Support,
    Zone,
    stretches,
)
from normwerk.frontends.report.localizer import Localizer
from normwerk.frontends.report.values import value_text
from normwerk.language.formula.tree import Expr
from normwerk.language.units.unit import parse_unit

_STEPS, _STEPS_OF_AN_INPUT = 200, 60
_MOST_PEAKS = 4  # labelled on each side of zero
_AT_ONCE = 32  # about as many samples as a search holds
_BESIDE = 1e-9  # of the interval: how near to a break its two sides are read


class Sampler:
    """`program` is the run's calculation linked with its figures, and `feed` its case.

    Without a run, it leaves out whatever shows a check.
    """

    def __init__(
        self, run: Run | None, localizer: Localizer, program: Program, feed: Feed, figure: Figure
    ) -> None:
        self.run, self.localizer, self.program, self.figure = run, localizer, program, figure
        self.plan, self.unit = program.plan, parse_unit(figure.along.unit)
        own = [key for key in self.plan.nodes if key.startswith(f"{figure.name}#")]
        roles = [
            node.axis.roles for node in self.plan.nodes.values() if node.axis
        ]  # members' names read them
        needed = program.needed_for(filter(None, [*own, *roles, figure.input]))
        self.frame = program.compute(program.start(feed), needed)

    def plot(self) -> Plot | Drawing | None:
        """None where the figure does not apply to the case, or has no interval to run along."""
        figure, along = self.figure, self._ruler(self.figure.along)
        if figure.when and self._number(figure.when, {}) != 1:
            return None
        if figure.is_drawing:
            (panel,) = figure.panels
            shapes = [shape for mark in panel.marks for shape in self._shapes(mark)]
            return (
                Drawing(self.localizer.prose(figure.title), shapes, "small" in panel.flags)
                if shapes
                else None
            )
        if along.low is None or along.high is None or not along.low < along.high:
            return None
        with watching():
            panes = [pane for panel in figure.panels if (pane := self._pane(panel))]
        own = self._own_place() if figure.input else None
        title, places = self.localizer.prose(figure.title), self.places / self.unit.factor
        return (
            Plot(title, along, places, panes, figure.is_upright, bool(figure.input), own) if panes else None
        )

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
            for point in self._search(next(key for name, key in mark.keys.items() if name != "when")).args[
                3:
            ]:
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
        return Ruler((self.localizer.prose(scale.title) + unit).strip(), low, high, scale.is_log, scale.unit)

    def _own_place(self) -> tuple[float, str] | None:
        value = self.frame.element(self.frame.values[self.figure.input], {}) / self.unit.factor
        return None if math.isnan(value) else (value, self.localizer.quantity(value, self.unit.text))

    def _pane(self, panel: Panel) -> Pane | None:
        run = self.run
        made = [run.checks[name] for name in panel.at if run and run.checks[name].unity is not None]
        if panel.at and not made:
            return None
        governing = run.member(made[0].ref) if run and made else {}
        pane = Pane(
            self._ruler(panel.scale),
            self.localizer.member(run.frame, governing) if run else "",
            "downward" in panel.flags,
        )
        pane.is_sketch = any(mark.kind in ("arrows", "supports") for mark in panel.marks)
        if run and "unities" in panel.flags:
            self._add_unities(pane, run)
        for mark in panel.marks:
            if "envelope" in mark.flags:
                self._add_envelope(pane, mark, governing)
                continue
            for member in self._members(mark, governing):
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
                pane.points += self._extremes(values, values) if is_filled else ()
        elif (numbers := self._numbers(mark, member)) is not None:
            self._add_single(pane, mark, member, numbers, title)

    def _members(self, mark: Mark, known: Member) -> list[Member]:
        """Those of its other axes at which a mark is drawn."""
        axes = {axis for key in mark.keys.values() for axis in self.plan.nodes[key].axes} - known.keys()
        shown = self.frame.values[mark.keys["when"]] == 1 if "when" in mark.keys else np.True_
        return members_in(self.frame, shown & only(self.frame, known), tuple(sorted(axes)))

    def _numbers(self, mark: Mark, member: Member) -> dict[str, float] | None:
        """None where one of them cannot be computed."""
        numbers = {name: self._number(key, member) for name, key in mark.keys.items() if name != "label"}
        return None if any(map(math.isnan, numbers.values())) else numbers

    def _word(self, mark: Mark, member: Member) -> str:
        if "label" not in mark.keys:
            return ""
        node = self.plan.nodes[mark.keys["label"]]
        word = plain(node, self.frame.element(self.frame.values[node.key], member))
        worded = {
            *self.frame.feed.handed_on,
            *(name for spec in self.plan.inputs.values() for name in spec.added),
        }
        is_own_name = word not in worded and any(word in names for names in self.frame.feed.members.values())
        return str(word) if is_own_name else value_text(self.localizer, node, word) if word else ""

    def _add_single(
        self, pane: Pane, mark: Mark, member: Member, numbers: dict[str, float], title: str
    ) -> None:
        localizer, at = self.localizer, numbers["at"]
        if mark.kind == "supports":
            pane.supports.append(Support(at, bool(numbers.get("clamped"))))
            return
        value, unit = numbers["value"], self.plan.nodes[mark.keys["value"]].unit.text
        end_value = numbers.get("end_value", value)
        if mark.kind == "points":
            label = f"{localizer.quantity(at, self.unit.text, 3)}; {localizer.quantity(value, unit, 3)}"
            pane.points.append(Point(at, value, f"{title}: {label}" if title else label))
        elif value or end_value:
            start = "" if end_value == value else f"{localizer.number(abs(value))} … "
            label = f"{start}{localizer.quantity(abs(end_value), unit)} {self._word(mark, member) or title}"
            kind = min(mark.flags & {"lengthwise", "turning"}, default="")
            pane.arrows.append(Arrow(at, numbers.get("to"), value, end_value, label.strip(), kind))

    def _shapes(self, mark: Mark) -> Iterator[DrawnShape]:
        localizer = self.localizer
        for member in self._members(mark, {}):
            if (numbers := self._numbers(mark, member)) is None:
                continue
            x, y = numbers.get("x", 0), numbers.get("y", 0)
            end = (
                numbers.get("to_x", x + numbers.get("width", 0)),
                numbers.get("to_y", y + numbers.get("height", 0)),
            )
            texts = [localizer.prose(mark.title), self._word(mark, member)]
            if "value" in numbers:
                texts.append(
                    localizer.quantity(numbers["value"], self.plan.nodes[mark.keys["value"]].unit.text, 3)
                )
            elif mark.kind == "dimensions":
                texts.append(localizer.quantity(math.dist((x, y), end), self.unit.text))
            text = ("\n" if mark.kind == "rectangles" else " ").join(filter(None, texts))
            yield DrawnShape(
                mark.kind, (x, y), end, text, mark.flags, numbers.get("diameter", numbers.get("shade", 0))
            )

    def _add_envelope(self, pane: Pane, mark: Mark, known: Member) -> None:
        shown = self.frame.values[mark.keys["when"]] == 1 if "when" in mark.keys else np.True_
        shown = shown & only(self.frame, known)

        def edge(fold: np.ufunc) -> Array:
            return self._sampled(
                mark.keys["value"], lambda v: per_case(fold, np.where(shown, v, np.nan), np.nan)
            )

        highest, lowest = edge(np.fmax), edge(np.fmin)
        if not np.isnan(highest).all():
            pane.curves.append(Curve(self.localizer.prose(mark.title), highest, True, lowest))
            pane.points += self._extremes(highest, lowest)

    def _extremes(self, highest: Array, lowest: Array) -> Iterator[Point]:
        """The peak of each stretch above zero and below it, where it is large enough to matter."""
        size = np.nanmax(np.abs([highest, lowest]))
        for values, sign in ((highest, 1), (lowest, -1)):
            peaks = [
                part.start + np.argmax(values[part] * sign) for part in stretches(values * sign > size * 1e-6)
            ]
            peaks.sort(key=lambda index: -abs(values[index]))
            for rank, index in enumerate(peaks[:_MOST_PEAKS]):
                if not rank or abs(values[index]) > size * 0.15:
                    value = float(values[index])
                    yield Point(
                        float(self.places[index]) / self.unit.factor, value, self.localizer.number(value, 3)
                    )

    def _line(self, key: str, member: Member) -> Array:
        return self._sampled(key, lambda values: _at_member(self.frame, values, member))

    def _sampled(self, key: str, taken: Callable[[Array], Array]) -> Array:
        """`taken` leaves one value for each sample."""
        parts = []
        for start in range(0, len(self.places), _AT_ONCE):
            places = self.places[start : start + _AT_ONCE]
            parts.append(np.broadcast_to(taken(self._values(key, places)), len(places)).astype(float))
        values: Array = np.concatenate(parts) / self.plan.nodes[key].unit.factor
        return np.where(self._swept.worst == Status.ERROR, np.nan, values) if self.figure.input else values

    def _values(self, key: str, places: Array) -> Array:
        """The samples take the place of the cases of a batch."""
        if self.figure.variable:
            with binding(self.frame, {self.figure.variable: places}):
                return self.program.compiler.compile(self._search(key).args[0])(self.frame)
        assert self.run is not None  # without one, no figure varies an input
        feed, varied = self.run.entry.feed, self.figure.input
        words = {other: word for other, word in feed.words.items() if other != varied}
        frame = self.program.start(replace(feed, values=feed.values | {varied: places}, words=words))
        return self.program.compute(frame, self.program.needed_for([key])).values[key]

    @cached_property
    def _swept(self) -> Sweep:
        assert self.run is not None
        return sweep(self.run.program, self.run.entry.feed, {self.figure.input: self.places})

    def _add_unities(self, pane: Pane, run: Run) -> None:
        worst, own = self._swept.worst, self._own_place()
        for name, check in run.checks.items():
            values = np.where(worst == Status.ERROR, np.nan, self._swept.unities[name])
            if not np.isnan(values).all():
                pane.curves.append(Curve(self.localizer.title(run.plan.about(check.ref.key)), values))
                pane.points += [Point(own[0], check.unity, "")] if own and check.unity is not None else []
        pane.passing = worst <= Status.PASS
        highest = min(max([1.25, *(point.value for point in pane.points)]) * 1.15, 4)
        title, low, high, is_log, _ = pane.ruler
        pane.ruler = Ruler(
            title or self.localizer.say("report.unity"),
            low or (None if is_log else 0),
            high or highest,
            is_log,
        )


def _at_member(frame: Frame, values: Array, member: Member) -> Array:
    index: list[int | slice] = [0] * (values.ndim - 1) + [slice(None)] * bool(values.ndim)
    for axis, position in member.items():
        dimension = frame.dimensions[axis]
        if -dimension <= values.ndim and values.shape[dimension] > 1:
            index[dimension] = position
    return np.asarray(values)[tuple(index)]

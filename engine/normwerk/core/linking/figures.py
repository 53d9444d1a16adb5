"""A figure's formulas as rules, so that they are bound and checked like any other."""

from dataclasses import replace
from typing import Any

from normwerk.core.linking.about import prose
from normwerk.core.linking.drafts import Drafter
from normwerk.core.linking.names import find_kind, parse
from normwerk.core.packs.model import Definition
from normwerk.core.packs.schema import MARKS, SHAPES, Formula
from normwerk.core.plan.figures import Figure, Mark, Panel, Scale
from normwerk.core.plan.model import Plan
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.reading.yaml_tree import place_of

Fields = dict[str, Any]
_SKETCHED = {"arrows", "supports"}


class FigureDraft:
    """Link its `keys` into the plan, then `check` it."""

    def __init__(self, drafter: Drafter, definition: Definition) -> None:
        self.drafter, self.definition, self.keys = drafter, definition, list[str]()
        fields = definition.fields
        is_drawing = "drawing" in fields
        if any((key in fields) == is_drawing for key in ("along", "panels")):
            raise error("figures.kind", definition.place)
        along = self.along = {"unit": fields["drawing"].get("unit", "")} if is_drawing else fields["along"]
        if not is_drawing and ("name" in along) == ("input" in along):
            raise error("figures.along", definition.place)
        varied = find_kind(drafter.book, along["input"], "input") if "input" in along else None
        if varied:
            self.keys.append(varied.name)
            along = self.along = {
                key: varied.fields[key] for key in ("title", "unit") if key in varied.fields
            } | along
        self.figure = Figure(
            name=definition.name,
            title=prose(fields.get("title")),
            when=self._rule(fields["when"], type="flag") if "when" in fields else "",
            along=self._scale(along),
            variable=str(along.get("name", "")),
            input=varied.name if varied else "",
            is_upright=bool(along.get("upright")),
            panels=(self._drawing(fields["drawing"]),)
            if is_drawing
            else tuple(map(self._panel, fields["panels"])),
            is_drawing=is_drawing,
            is_mechanics=bool(fields.get("mechanics")),
        )

    def check(self, plan: Plan) -> Figure:
        figure, place = self.figure, self.definition.place
        scales = (figure.along, *(panel.scale for panel in figure.panels))
        for key in filter(None, (figure.when, *(end for scale in scales for end in (scale.low, scale.high)))):
            if axes := plan.nodes[key].axes:
                raise error("figures.varies", plan.about(key).place, axis=axes[0])
        if figure.input and (plan.nodes[figure.input].type != "number" or plan.nodes[figure.input].axes):
            raise error("figures.not_a_number", place, name=figure.input)
        known = {
            other.short_name for other in self.drafter.book.definitions.values() if other.kind == "check"
        }
        known |= {gone.short_name for gone in self.drafter.book.withdrawn.values()}
        for name in (name for panel in figure.panels for name in panel.at if name not in known):
            raise error(
                "figures.unknown_check", place_of(name), name=quoted(name), hint=suggest(name, plan.checks)
            )
        panels = (p._replace(at=tuple(str(c) for c in p.at if c in plan.checks)) for p in figure.panels)
        return figure._replace(panels=tuple(panels))

    def _rule(self, formula: Formula, **fields: Any) -> str:
        key = f"{self.definition.name}#{len(self.keys)}"
        self.keys.append(self.drafter.add_rule(key, self.definition, formula, **fields))
        return key

    def _scale(self, fields: Fields) -> Scale:
        unit = fields.get("unit", "")
        low, high = (self._rule(fields[end], unit=unit) if end in fields else "" for end in ("from", "to"))
        return Scale(prose(fields.get("title")), str(unit), low, high, bool(fields.get("log")))

    def _panel(self, fields: Fields) -> Panel:
        kinds = {kind for kind in (*MARKS, "unities") if fields.get(kind)}
        place = self.definition.place
        if not kinds or (kinds & _SKETCHED and kinds - _SKETCHED):
            raise error("figures.mixed", place, name=self.definition.name)
        if "unities" in kinds and ("input" not in self.along or fields.get("unit")):
            raise error("figures.unities", place)
        if kinds & _SKETCHED and (self.along.get("upright") or self.along.get("log")):
            raise error("figures.sketch_scale", place)
        marks = (
            self._mark(kind, mark, fields.get("unit", "")) for kind in MARKS for mark in fields.get(kind, ())
        )
        return Panel(self._scale(fields), tuple(marks), tuple(fields.get("at", ())), _flags(fields))

    def _drawing(self, fields: Fields) -> Panel:
        marks = tuple(self._mark(kind, mark, "") for kind in SHAPES for mark in fields.get(kind, ()))
        return Panel(self._scale(self.along), marks, (), _flags(fields))

    def _mark(self, kind: str, fields: Fields, unit: str) -> Mark:
        keys, is_drawn_along = {}, kind in ("curves", "zones")
        for name, formula in fields.items():
            if not isinstance(formula, Formula):
                continue
            if name == "label":
                keys[name] = self._rule(formula, type="word")
            elif name in ("when", "clamped"):
                keys[name] = self._rule(formula, type="flag")
            elif name == "shade":
                keys[name] = self._rule(formula, unit="")
            elif is_drawn_along:
                keys[name] = self._rule(self._along(formula), unit=unit)
            else:
                own = (
                    fields.get("unit", unit) if name in ("value", "end_value") else self.along.get("unit", "")
                )
                keys[name] = self._rule(formula, unit=own)
        return Mark(
            kind, {str(name): key for name, key in keys.items()}, prose(fields.get("title")), _flags(fields)
        )

    def _along(self, formula: Formula) -> Formula:
        """A search gives the variable its meaning and its unit."""
        along = self.along
        if "name" not in along:
            return formula
        breaks = along.get("breaks", ())
        for part in (formula, along["from"], along["to"], *breaks):
            parse(part)  # so that a slip is shown where it stands
        text = f"({formula.text}) for {along['name']} from ({along['from'].text}) to ({along['to'].text})"
        text += f" breaks {', '.join(f'({point.text})' for point in breaks)}" if breaks else ""
        return replace(formula, text=f"maximum({text})", scopes=self.definition.scopes)


def _flags(fields: Fields) -> frozenset[str]:
    return frozenset(str(name) for name, value in fields.items() if value is True)

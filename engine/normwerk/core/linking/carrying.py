"""A calculation's `carrying`, with its formulas as rules that are bound and checked like any other."""

from collections.abc import Callable
from typing import Any

from normwerk.core.linking.about import prose
from normwerk.core.linking.names import find_kind, is_withdrawn
from normwerk.core.packs.model import Definition
from normwerk.core.packs.rulebook import Rulebook
from normwerk.core.plan.carrying import Carrying, Caveat, Gift, Intake, Template
from normwerk.core.plan.model import Plan
from normwerk.language.errors import error


def read_carrying(book: Rulebook, part: Definition, known: Carrying, add: Callable[..., str]) -> Carrying:
    """`hands_on` and `takes_in` each replace what an earlier pack says. `add` makes a rule of a formula."""
    fields = part.fields.get("carrying", {})
    known = known._replace(label=tuple(map(str, fields.get("label", known.label))))
    if (out := fields.get("hands_on")) is not None:

        def rule(label: str, formula: Any, **more: Any) -> str:
            return add(f"{part.pack}.{part.name}#{label}", part, formula, **more)

        def gift(number: int, stated: dict[str, Any]) -> Gift:
            values = {
                str(name): rule(
                    f"gift{number}#{name}",
                    value["value"],
                    symbol=name,
                    **({"unit": value["unit"]} if "unit" in value else {}),
                )
                for name, value in stated["values"].items()
                if not is_withdrawn(book, value["value"])
            }
            return Gift(rule(f"gift{number}", stated["when"], type="flag"), values)

        caveats = [(c["when"], c["because"], True) for c in out.get("refused", ())]
        caveats += [(c["when"], c["text"], False) for c in out.get("warnings", ())]
        known = known._replace(
            outlet_field=str(out["by"]),
            outlet_axis=find_kind(book, out["axis"], "axis").name if "axis" in out else "",
            outlets=tuple(map(str, out.get("outlets", ()))),
            gifts=tuple(gift(number, stated) for number, stated in enumerate(out["gives"])),
            caveats=tuple(
                Caveat(rule(f"caveat{number}", when, type="flag"), prose(text), refuses)
                for number, (when, text, refuses) in enumerate(caveats)
            ),
        )
    if (taken := fields.get("takes_in")) is not None:
        known = known._replace(
            into=str(taken["list"]),
            intakes=tuple(map(_intake, taken["forms"])),
            named=tuple((str(name), _template(member)) for name, member in taken.get("named", {}).items()),
            unites=tuple(_template(taken.get("unites", {})).items()),
        )
    return known


def _template(member: dict[Any, Any]) -> Template:
    return {str(field): str(text) for field, text in member.items()}


def _intake(form: dict[str, Any]) -> Intake:
    required, allowed = (tuple(map(str, form.get(key, ()))) for key in ("with", "may_have"))
    flags = bool(form.get("once")), bool(form.get("shared"))
    return Intake(str(form["value"]), required, allowed, _template(form["member"]), *flags)


def linked_carrying(plan: Plan, keys: dict[str, str]) -> Carrying:
    found = plan.carrying
    gifts = tuple(Gift(keys[g.when], {name: keys[k] for name, k in g.values.items()}) for g in found.gifts)
    for gift in gifts:
        for name, key in gift.values.items():
            if (node := plan.nodes[key]).unit.dimension and not node.unit.text:
                raise error("projects.no_unit", node.about.place, name=name)
    caveats = tuple(caveat._replace(when=keys[caveat.when]) for caveat in found.caveats)
    return found._replace(gifts=gifts, caveats=caveats)

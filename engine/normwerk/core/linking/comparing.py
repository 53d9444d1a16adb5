"""Reads the key `compare` of a calculation and its covers."""

from normwerk.core.linking.about import prose
from normwerk.core.linking.drafts import Drafter
from normwerk.core.linking.names import candidates, find
from normwerk.core.packs.model import Definition
from normwerk.core.plan.comparing import Comparing, SharedQuantity
from normwerk.core.plan.model import Plan
from normwerk.language.errors import error, quoted, suggest


def read_comparing(drafter: Drafter, plan: Plan, parts: list[Definition], with_quantities: bool) -> Comparing:
    """Quantities are drafted only when asked for, so that they cost a run nothing and cannot change it."""
    book, found = drafter.book, Comparing()
    stated = [(part, part.fields["compare"]) for part in parts if "compare" in part.fields]
    declared = {name: q for _, fields in stated for name, q in fields.get("quantities", {}).items()}
    for name, quantity in declared.items():
        found.quantities[str(name)] = SharedQuantity(prose(quantity["title"]), quantity.get("divides", False))
    for part, fields in stated:
        for section, texts in (("assumes", found.assumes), ("unknown", found.unknown)):
            for name, text in fields.get(section, {}).items():
                gone = candidates(name, part.scopes, book.withdrawn)
                texts[str((gone[0] if gone else find(book, name, part.scopes, name.place)).name)] = prose(
                    text
                )
        for kind, in_force in (("check", plan.checks), ("result", plan.results)):
            for subject, factors in fields.get(f"{kind}s", {}).items():
                if subject not in in_force:  # a later pack may have withdrawn it
                    continue
                keys = found.factors[kind, str(subject)] = dict.fromkeys(map(str, factors), "")
                for name, factor in factors.items():
                    if name not in declared:
                        hint = suggest(name, declared)
                        raise error("compare.unknown_quantity", name.place, name=quoted(name), hint=hint)
                    if with_quantities:
                        key = f"{plan.calculation}#{kind}#{subject}#{name}#{parts.index(part)}"
                        own = {k: v for k, v in (declared[name] | factor).items() if k in _DESCRIBING}
                        stands_in = "clause" not in factor
                        keys[name] = drafter.add_rule(key, part, factor["value"], stands_in=stands_in, **own)
    return found


_DESCRIBING = ("title", "unit", "clause")

"""What a run hands on at one of its outlets, as its calculation declares."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from normwerk.core.cases.values import match_word
from normwerk.core.derivation.branches import members_in
from normwerk.core.derivation.labels import Plain
from normwerk.core.derivation.run import Run
from normwerk.core.derivation.workings import Ref, ref_at
from normwerk.core.evaluation.arithmetic import watching
from normwerk.core.evaluation.frame import Member
from normwerk.language.errors import error, quoted, suggest
from normwerk.language.messages import Prose
from normwerk.language.units.quantity import EITHER_WAY

PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Handed(NamedTuple):
    """One set of values, each as a case would type it."""

    texts: dict[str, str]
    numbers: dict[str, Ref]  # where the run computed those that are numbers


def outlets_of(run: Run) -> tuple[str, ...]:
    carrying = run.plan.carrying
    return run.frame.members[carrying.outlet_axis] if carrying.outlet_axis else carrying.outlets


def outlet_called(run: Run, part: str, text: str) -> str:
    """By its name in any language, or by its number. A lone outlet needs neither."""
    names, field = outlets_of(run), run.plan.carrying.outlet_field
    if not run.plan.carrying.gifts or not names:
        raise error("projects.hands_on_nothing", part=part, calculation=run.plan.calculation)
    spellings = {other: name for name in names for other in run.plan.words.get(name, {}).values()}
    spellings |= {str(number): name for number, name in enumerate(names, 1)}
    if found := match_word(text, names, spellings) if text else names[0] * (len(names) == 1):
        return found
    code = "projects.unknown_outlet" if text else "projects.no_outlet"
    raise error(code, hint=suggest(text, names), part=part, field=field, name=quoted(text))


def handed_on(run: Run, part: str, outlet: str, carrier: str) -> tuple[list[Handed], list[Prose]]:
    """The sets of values, and the warnings that go with them."""
    carrying, found, warnings = run.plan.carrying, [], []
    at = {carrying.outlet_axis: outlets_of(run).index(outlet)} if carrying.outlet_axis else {}

    def holding(when: str, *keys: str) -> list[Member]:
        """Also where the condition cannot be ruled out."""
        axes = tuple(
            dict.fromkeys(a for key in (when, *keys) for a in run.plan.nodes[key].axes if a not in at)
        )
        members = (member | at for member in members_in(run.frame, np.True_, axes))
        return [member for member in members if run.frame.element(run.frame.values[when], member) != 0]

    with watching():
        for caveat in (caveat for caveat in carrying.caveats if holding(caveat.when)):
            if caveat.refuses:
                raise error("projects.cannot_hand_on", part=part, outlet=outlet, reason=caveat.text)
            warnings.append(caveat.text)
        for gift in carrying.gifts:
            for member in holding(gift.when, *gift.values.values()):
                refs = {name: ref_at(run.plan.nodes[key], member) for name, key in gift.values.items()}
                values = {name: run.value(ref) for name, ref in refs.items()}
                if unknown := [name for name, value in values.items() if value is None]:
                    raise error("projects.not_computed", part=part, outlet=outlet, name=unknown[0])
                texts = {n: _typed(v, run.plan.nodes[refs[n].key].unit.text) for n, v in values.items()}
                names = {
                    name: _with_names(text, {"part": part, "carrier": carrier})
                    for name, text in texts.items()
                }
                texts = {name: _with_names(text, names) for name, text in names.items()}
                found.append(
                    Handed(texts, {n: ref for n, ref in refs.items() if isinstance(values[n], float)})
                )
    return found, warnings


def _typed(value: Plain, unit: str) -> str:
    if not isinstance(value, float):
        return value if isinstance(value, str) else str(value).lower()
    digits = f"{value:.15g}"
    # 1.125 could be meant as 1125, and 1.1250 cannot.
    return f"{digits}{'0' * bool(EITHER_WAY.fullmatch(digits.lstrip('-')))} {unit}".rstrip()


def _with_names(text: str, names: Mapping[str, str]) -> str:
    return PLACEHOLDER.sub(lambda found: names.get(found[1], found[0]), text)

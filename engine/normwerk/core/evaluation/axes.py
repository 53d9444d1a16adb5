"""Axes whose members are computed from the case: ranges of whole numbers, and subsets of another axis."""

import math
from functools import lru_cache
from itertools import combinations, product

import numpy as np

from normwerk.core.evaluation.arithmetic import NAN, Array
from normwerk.core.evaluation.frame import Frame, Layout, along
from normwerk.core.evaluation.words import code_of, word_of
from normwerk.core.plan.model import Axis
from normwerk.language import limits
from normwerk.language.errors import error

Traits = tuple[tuple[float, ...], ...]  # per member: whether it leads, its group, what ties it to others
_NEVER, _MAY, _MUST = 0.0, 1.0, 2.0  # whether a chosen member leads: a subset with a _MUST has a leader


def compute_axis(key: str, axis: Axis, frame: Frame) -> Array:
    """Sets the members of an axis, and gives their words."""
    if axis.kind == "range":
        return _range(key, axis, frame)
    if axis.kind == "members" and axis.fixed:
        frame.layouts[key] = Layout(along(np.array(axis.fixed[0]), frame.dimensions[key]))
    elif axis.kind == "subsets_of":
        _subsets(key, axis, frame)
    elif axis.base:
        frame.members[key] = frame.members[axis.base]
        ends = frame.dimensions[key], frame.dimensions[axis.base]
        arrays = (None if part is None else _swapped(part, *ends) for part in frame.layout(axis.base))
        frame.layouts[key] = Layout(*arrays)
        return _swapped(frame.values[axis.base], *ends)
    return along(np.array([*map(code_of, frame.members[key])]), frame.dimensions[key])


def held_fixed(key: str, axis: Axis, frame: Frame) -> Axis:
    """The axis with the members that it has in this frame, for a plan that lacks what they follow from."""
    if axis.kind == "subsets_of":
        return Axis(axis.kind, base=axis.base, fixed=_traits(axis, frame)[0])
    if axis.base:
        return Axis(axis.kind, base=axis.base)
    numbers = frame.layout(key).numbers
    return Axis("members", frame.members[key], fixed=() if numbers is None else (tuple(numbers.ravel()),))


def _swapped(value: Array, one: int, other: int) -> Array:
    return np.swapaxes(padded(value, -min(one, other)), one, other)


def padded(value: Array, ndim: int) -> Array:
    return np.reshape(value, (1,) * (ndim - value.ndim) + value.shape)


def _range(key: str, axis: Axis, frame: Frame) -> Array:
    """Where its ends are unknown it has one member whose number is unknown, which leads back to the cause."""
    first, last = (frame.values[end] for end in axis.ends)
    count = np.floor(last - first + 1 + 1e-9)
    is_known = count <= limits.AXIS_MEMBERS
    count = np.where(is_known, np.maximum(count, 0), 1)
    steps = along(np.arange(count.max()), frame.dimensions[key])
    numbers = np.where(is_known, first, NAN) + steps
    frame.layouts[key] = Layout(numbers, steps < count if count.min() < len(steps) else None)
    values, positions = np.unique(numbers, return_inverse=True) if count.size > 1 else (numbers.ravel(), ...)
    words = np.array([NAN if math.isnan(n) else code_of(f"{n:g}") for n in values.tolist()])[positions]
    words = words.reshape(numbers.shape)
    for end, name in ((last, axis.end_names[1]), (first, axis.end_names[0])):
        if name:
            word = frame.values[name]
            words = np.where((numbers == end) & (word != code_of("")), word, words)
    longest = (
        words.reshape(len(steps), -1)[:, np.argmax(count) if count.size > 1 else 0] if len(steps) else ()
    )
    frame.members[key] = tuple("?" if math.isnan(code) else word_of(code) for code in longest)
    return words


def _traits(axis: Axis, frame: Frame) -> list[Traits]:
    """For each case. Members are told apart from each other unless `together` says otherwise."""
    size, dimension = len(frame.members[axis.base]), frame.dimensions[axis.base]
    positions = along(np.arange(size), dimension)
    columns = [
        # Without `can_lead` any member may lead, and none has to.
        np.where(frame.values[axis.can_lead] == 0, _NEVER, _MUST) if axis.can_lead else _MAY,
        frame.values[axis.exclusive] if axis.exclusive else code_of(""),
        *([frame.values[part] * 1.0 for part in axis.together] or [positions]),
    ]
    stacked = np.stack(np.broadcast_arrays(*columns, positions)[:-1], axis=-1)
    # An unknown trait counts as a value of its own. The rules that read it refuse the case.
    traits = np.where(np.isnan(stacked), -1.0, stacked).reshape(size, *stacked.shape[-2:])
    return [tuple(map(tuple, case)) for case in traits.transpose(1, 0, 2).tolist()]


def _subsets(key: str, axis: Axis, frame: Frame) -> None:
    """Each case gets its own subsets. A case with fewer than the others repeats its first."""
    dimension = frame.dimensions[axis.base]
    per_case = [axis.fixed] if axis.fixed else _traits(axis, frame)
    tables = {case: subsets(case, axis.base) for case in per_case}
    count = max(len(chosen) for chosen, _ in tables.values())
    frame.members[key] = tuple(map(str, range(1, count + 1)))

    def laid_out(which: int) -> Array:
        own = (tables[case][which] for case in (per_case if len(tables) > 1 else per_case[:1]))
        stacked = np.stack([np.concatenate([t, t[[0] * (count - len(t))]]) for t in own], axis=-1)
        full = padded(stacked, max(3, -dimension, -frame.dimensions[key]))
        return np.moveaxis(full, (-3, -2), (frame.dimensions[key], dimension))

    frame.layouts[key] = Layout(chosen=laid_out(0), leads=laid_out(1))


def _groups(code: float) -> set[str]:
    """A member may be in several groups, whose names are parted by commas."""
    return {"?"} if code == -1 else {name.strip() for name in word_of(code).split(",")} - {""}


@lru_cache(maxsize=256)
def subsets(traits: Traits, base: str) -> tuple[Array, Array]:
    """For each subset and each member: whether it is chosen, and whether it leads."""
    parts: dict[object, list[list[int]]] = {}  # each offers one of its options to a subset
    groups = [_groups(group) for _, group, *_ in traits]
    for member, (_, _, *ties) in enumerate(traits):
        if groups[member]:
            parts.setdefault(min(groups[member]), [[]]).append([member])
        else:
            parts.setdefault(tuple(ties), [[], []])[1].append(member)
    count = math.prod(map(len, parts.values()))
    options = product(*reversed(parts.values())) if count <= limits.SUBSETS else ()
    choices = [sorted(member for option in taken for member in option) for taken in options]
    if any(len(own) > 1 for own in groups):
        choices = [c for c in choices if not any(groups[a] & groups[b] for a, b in combinations(c, 2))]
    led = [(chosen, member) for chosen in choices for member in chosen if traits[member][0] != _NEVER]
    unled = [(chosen, -1) for chosen in choices if all(traits[member][0] != _MUST for member in chosen)]
    if not choices or len(pairs := unled + led) > limits.SUBSETS:
        name = base.rpartition(".")[2]
        raise error("evaluation.subsets", name=name, members=len(traits), limit=limits.SUBSETS, input=name)
    chosen = np.zeros((len(pairs), len(traits)), bool)
    for row, (members, _) in zip(chosen, pairs, strict=True):
        row[members] = True
    return chosen, np.array([leader for _, leader in pairs])[:, None] == np.arange(len(traits))

"""Where a formula may break. Neither browsers nor typst break one that has tall fractions by themselves."""

from collections.abc import Iterator

from normwerk.frontends.report.document import Equation, Math, fenced, operator, row

_SQUEEZE = 1.2  # a fraction or a root is rather set smaller than written along the line
_WIDEST = 56  # characters that fit the column of formulas
_SCRIPT = 0.75


def formula(*parts: Math) -> Equation:
    """Each side of an equation stays in one piece if it fits. A piece starts with its operator."""
    pieces: list[Math] = []
    starts, was_broken = [], False
    for position, side in enumerate(_split(row(*parts), "=")):
        own = list(_pieces(side))
        if position > 1 and (len(own) > 1 or (was_broken and width(side) > _WIDEST / 3)):
            starts.append(len(pieces))
        pieces += own
        was_broken = len(own) > 1
    return Equation(tuple(pieces), tuple(starts), max(map(width, pieces)) > _WIDEST * 0.7)


def width(math: Math) -> float:
    """Roughly, in characters."""
    widths = [width(part) for part in math.parts]
    match math.kind:
        case "fraction":
            return max(widths) + 1
        case "sub" | "sup" | "limits":
            return widths[0] + _SCRIPT * max(widths[1:])
        case "cases":
            return max(widths[::2]) + max(widths[1::2]) + 4
        case "fence" | "root":
            return widths[0] + 2
        case "row" | "link" | "primed":
            return sum(widths)
    return len(math.text) + {"operator": 1.3, "unit": 1, "letter": 0.2}.get(math.kind, 0)


def _items(math: Math) -> tuple[Math, ...]:
    return math.parts if math.kind == "row" else (math,)


def _split(math: Math, signs: str) -> list[Math]:
    groups: list[list[Math]] = [[]]
    for item in _items(math):
        is_break = (
            item.text in signs if item.kind == "operator" else item.text.startswith(" ") and " " in signs
        )
        if is_break and groups[-1]:
            groups.append([])
        groups[-1].append(item)
    return [row(*group) for group in groups]


def _pieces(math: Math, levels: tuple[str, ...] = ("<≤>≥ ", "+−", ",;", "⋅/")) -> Iterator[Math]:
    if width(math) <= _WIDEST:
        yield math
    elif levels:
        for part in _split(math, levels[0]):
            yield from _pieces(part, levels[1:])
    elif width(math) > _WIDEST * _SQUEEZE and (opened := _opened(math)) != math:
        yield from _pieces(opened)
    else:
        yield math


def _opened(math: Math) -> Math:
    """The same formula, with its widest part written along the line so that it can break inside."""
    items = list(_items(math))
    at = max(range(len(items)), key=lambda position: width(items[position]))
    item = items[at]
    if item.kind == "fence":
        items[at] = row(Math("sign", item.text[0]), item.parts[0], Math("sign", item.text[1]))
    elif item.kind == "fraction":
        items[at] = row(_whole(item.parts[0]), operator("/"), _whole(item.parts[1]))
    elif item.kind == "root":
        items[at] = row(Math("sign", "√"), fenced(item.parts[0]))
    elif item.kind == "sup" and item.parts[0].kind == "fence":
        (inner,), (left, right) = item.parts[0].parts, tuple(item.parts[0].text)
        items[at] = row(Math("sign", left), inner, Math("sup", parts=(Math("sign", right), item.parts[1])))
    return row(*items)


def _whole(math: Math) -> Math:
    return math if math.kind in ("number", "letter", "sub", "link", "fence") else fenced(math)

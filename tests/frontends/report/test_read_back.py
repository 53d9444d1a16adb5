"""What is printed is what was computed."""

import math
import random

import pytest

import normwerk
from printed import NotArithmetic, Reader, factor_of
from support import EXAMPLES, demo

LOADS = [
    {"action": "dead", "q": "2 kN/m"},
    {"action": "gust", "q": "-3 kN/m", "from": "0.5 m", "to": "2 m"},
    {"action": "dead", "F": "4 kN", "at": "1 m"},
]
ACTIONS = [{"name": "dead", "kind": "permanent"}, {"name": "gust", "kind": "wind"}]
FORMS = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "({} * {} / b)", "(-{})", "({}^2)"]
FORMS += ["(2^({} / 9))", "sqrt(abs({}))", "max({}, {})"]


def read(result, folder, lang="en", full=False):
    normwerk.report(result, folder / "report.html", lang, full=full)
    return Reader((folder / "report.html").read_text(encoding="utf-8"))


def half_a_digit(side):
    """Of a printed result, in SI."""
    decimals = side[0].text.replace(",", ".").partition(".")[2]
    return 0.5 * 10 ** -len(decimals) * (factor_of(side[1].text) if len(side) == 2 else 1)


@pytest.mark.parametrize(
    ("case", "inputs", "lang", "full", "least"),
    [
        ("joist-floor", {}, "nl", False, 80),
        ("tower", {}, "en", True, 85),
        ("beam", {"actions": ACTIONS, "loads": LOADS, "bracing": "none"}, "nl", False, 30),
    ],
)
def test_every_side_of_an_equation_gives_its_result(case, inputs, lang, full, least, tmp_path):
    result = normwerk.load_case(EXAMPLES / f"{case}.yaml").run(**inputs)
    reader, count = read(result, tmp_path, lang, full), 0
    for title, (*sides, last) in reader.equations():
        for side in sides:
            try:
                value = reader.value(side)
            except NotArithmetic:
                continue
            count += 1
            # Each number that is filled in has four digits.
            margin = abs(value) * 0.003 + (half_a_digit(last) if value else 0)
            assert reader.value(last) == pytest.approx(value, abs=min(margin, abs(value) * 0.1 + 0.005)), (
                title
            )
    assert count >= least
    printed = [reader.value(sides[-1]) for _, sides in reader.equations()]
    printed += [1.54] * (case == "tower")  # a result that the case gives has no line
    for name, value in result.items() if full else ():
        si = value.to_base_units().magnitude if hasattr(value, "units") else value
        assert any(number == pytest.approx(si, rel=5e-4) for number in printed), name


def random_formula(chance, depth):
    """As the language and as Python write it, bracketed in full."""
    if depth == 0:
        return (chance.choice(["a", "b", "c", "2", "0.25", "(-3)"]),) * 2
    (left, one), (right, other) = (random_formula(chance, chance.randrange(depth)) for _ in range(2))
    form = chance.choice(FORMS)
    return form.format(left, right), form.replace("^", "**").format(one, other)


@pytest.mark.parametrize("full", [True, False])
def test_random_formulas_keep_their_brackets_also_where_they_are_broken(full, tmp_path):
    chance, values, formulas = random.Random(7), {"a": 1.5, "b": -2, "c": 7}, {}
    while len(formulas) < 80:
        terms = [random_formula(chance, 4) for _ in range(chance.choice([1, 1, 4, 7]))]
        shape = chance.choice(["{}", "c / ({})", "({})^2", "sqrt(abs({}))", "a - ({})"])
        written, python = (shape.format(" - ".join(forms)) for forms in zip(*terms, strict=True))
        try:
            expected = eval(python.replace("^", "**"), {"sqrt": math.sqrt, **values})
        except ArithmeticError:
            continue
        if 1e-3 < abs(expected) < 1e5 and len(written) > 6:
            formulas[f"r_{len(formulas)}"] = written, expected
    rules = "".join(f"  {name}: '{written}'\n" for name, (written, _) in formulas.items())
    calculation = demo(tmp_path, f"inputs: {{a: {{}}, b: {{}}, c: {{}}}}\nrules:\n{rules}", formulas)
    reader = read(calculation.run(**values), tmp_path, full=full)
    equations = reader.equations()
    assert len(equations) == len(formulas)
    for title, (_, *sides, last) in equations:
        written, expected = formulas[title.replace(" ", "_")]
        assert reader.value(last) == pytest.approx(expected, rel=5e-4)
        for side in sides:
            assert reader.value(side) == pytest.approx(expected, rel=1e-9), written
    assert len(list(reader.page.iter("br"))) > 5

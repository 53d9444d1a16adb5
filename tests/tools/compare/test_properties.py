"""Causes on generated packs, against the same formulas in plain Python."""

import math
import random
from functools import cache

import pytest

import normwerk
from shapley_reference import compared, contributions, overlay, shapley
from support import small_pack

COUNT = 9
FORMS = [
    ("{a} + {k} * {b}", lambda a, b, k: a + k * b),
    ("{k} * {a} * {b} / (1 + {b})", lambda a, b, k: k * a * b / (1 + b)),
    ("max({a}, {k} * {b})", lambda a, b, k: max(a, k * b)),
    ("sqrt({a}^2 + {k} * {b})", lambda a, b, k: math.sqrt(a**2 + k * b)),
    ("if {a} < {k} * {b} then 2 * {a} else {b} / 2", lambda a, b, k: 2 * a if a < k * b else b / 2),
]


class Model:
    """Numbered rules, each reading two earlier ones. Five of them have a second form."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.reads = {i: (rng.randrange(-1, i), rng.randrange(-1, i)) for i in range(COUNT)}
        self.old = {i: (rng.choice(FORMS), rng.uniform(0.5, 2)) for i in range(COUNT)}
        self.new = {i: (rng.choice(FORMS), rng.uniform(0.5, 2)) for i in rng.sample(range(COUNT), 5)}

    def value(self, i, changed):
        if i < 0:
            return 1.7
        (_, function), k = self.new[i] if i in changed else self.old[i]
        return function(*(self.value(read, changed) for read in self.reads[i]), k)

    def beneath(self, i):
        return set() if i < 0 else {i}.union(*map(self.beneath, self.reads[i]))

    def formula(self, i, forms, names):
        (text, _), k = forms[i]
        a, b = ("x" if read < 0 else names[read] for read in self.reads[i])
        return text.format(a=a, b=b, k=repr(k))

    def pack(self, folder, names, order):
        rules = "".join(f"  {names[i]}: {{formula: '{self.formula(i, self.old, names)}'}}\n" for i in order)
        check = f"checks:\n  last: {{require: {names[-1]} <= 4}}"
        return small_pack(folder, f"inputs:\n  x: {{default: 1.7}}\nrules:\n{rules}{check}", names, ["last"])


NAMES = [f"r{i}" for i in range(COUNT)]


@pytest.fixture(scope="module", params=range(8))
def trial(request, tmp_path_factory):
    model = Model(request.param)
    base = model.pack(tmp_path_factory.mktemp("model"), NAMES, range(COUNT))
    new = overlay(base, "new", {NAMES[i]: model.formula(i, model.new, NAMES) for i in model.new})
    return model, normwerk.compare(normwerk.load("demo", base), base, [base, new]), (base, [base, new])


def test_causes_are_the_shapley_values(trial):
    model, comparison, _ = trial
    for name, i, limit in [*((NAMES[i], i, 1) for i in range(COUNT)), ("last", COUNT - 1, 4)]:
        value = cache(lambda changed, i=i, limit=limit: model.value(i, changed) / limit)
        expected = shapley(model.new, lambda changed, value=value: value(frozenset(changed)))
        found = contributions(comparison, name)
        assert set(found) <= {NAMES[j] for j in model.new}
        if value(frozenset()) != value(frozenset(model.new)):
            assert {j: found.get(NAMES[j], 0) for j in model.new} == pytest.approx(expected, rel=0, abs=1e-9)


def test_causes_add_up_to_the_difference(trial):
    _, comparison, _ = trial
    first, second = comparison.runs
    differences = {name: second[name] - first[name] for name in NAMES}
    differences["last"] = second.checks["last"].unity - first.checks["last"].unity
    sums = {name: sum(contributions(comparison, name).values()) for name in differences}
    assert any(differences.values())
    assert sums == pytest.approx(differences, rel=0, abs=1e-9)


def test_a_clause_that_a_value_does_not_rest_on_gets_nothing(trial):
    model, comparison, _ = trial
    for i, name in enumerate(NAMES):
        assert set(contributions(comparison, name)) <= {NAMES[j] for j in model.beneath(i) & set(model.new)}


def test_swapping_the_stacks_changes_each_sign(trial):
    _, comparison, (first, second) = trial
    back = normwerk.compare(comparison.runs[0], second, first)
    for name in [*NAMES, "last"]:
        mirrored = {rule: -share for rule, share in contributions(back, name).items()}
        assert mirrored == pytest.approx(contributions(comparison, name), rel=0, abs=1e-9)


def test_names_and_the_order_of_rules_and_packs_decide_nothing(trial, tmp_path):
    model, comparison, _ = trial
    rng = random.Random(1)
    names = [f"{letter}_{letter}" for letter in rng.sample("abcdefghijklmnop", COUNT)]
    base = model.pack(tmp_path, names, rng.sample(range(COUNT), COUNT))
    packs = [overlay(base, names[i], {names[i]: model.formula(i, model.new, names)}) for i in model.new]
    other = normwerk.compare(normwerk.load("demo", base), base, rng.sample([base, *packs], len(packs) + 1))
    for old, new in [*zip(NAMES, names, strict=True), ("last", "last")]:
        renamed = {NAMES[names.index(rule)]: share for rule, share in contributions(other, new).items()}
        assert renamed == pytest.approx(contributions(comparison, old), rel=0, abs=1e-9)


MANY = 18  # more than are tried in every mix


def many_factors(folder, names):
    """A product of factors that all change, and one more change that it does not rest on."""
    rng = random.Random(3)
    old, new = ([rng.uniform(0.8, 1.25) for _ in names] for _ in range(2))
    rules = "".join(f"  {name}: {{value: {value!r}}}\n" for name, value in zip(names, old, strict=True))
    body = f"rules:\n{rules}  aside: {{value: 1}}\n  product: {{formula: {' * '.join(sorted(names))}}}"
    replace = dict(zip(names, map(repr, new), strict=True)) | {"aside": "2"}
    return compared(folder, body, replace, ["product", "aside"]), old, new


def test_sampled_causes_add_up_and_lie_within_their_error(tmp_path):
    names = [f"f{i}" for i in range(MANY)]
    comparison, old, new = many_factors(tmp_path, names)
    causes = {cause["rule"]: cause for cause in comparison.causes["product"]}
    assert set(causes) == {f"d.{name}" for name in names}
    total = sum(cause["contribution"] for cause in causes.values())
    assert total == pytest.approx(math.prod(new) - math.prod(old), rel=0, abs=1e-9)
    # For a product, a factor's Shapley value is its step times the others' mean product along a line.
    line = [(step + 0.5) / 1000 for step in range(1000)]
    for i, name in enumerate(names):
        others = [(a, b) for j, (a, b) in enumerate(zip(old, new, strict=True)) if j != i]
        exact = (new[i] - old[i]) * sum(math.prod(a + t * (b - a) for a, b in others) for t in line) / 1000
        cause = causes[f"d.{name}"]
        assert abs(cause["contribution"] - exact) < 4 * cause["standard_error"] < 0.1 * abs(exact)
    methods = {name: difference["method"] for name, difference in comparison.record["differences"].items()}
    assert methods == {"product": "sampled", "aside": "exact"}
    assert "For product: Shapley values over more than 14 changed clauses" in " ".join(
        str(comparison).split()
    )
    assert "±" in comparison.explain("product")


def test_sampled_causes_do_not_depend_on_names(tmp_path):
    names = [f"f{i}" for i in range(MANY)]
    shuffled = random.Random(2).sample(names, MANY)
    first, second = (contributions(many_factors(tmp_path, n)[0], "product") for n in (names, shuffled))
    assert [second[name] for name in shuffled] == pytest.approx([first[n] for n in names], rel=0, abs=1e-9)

from normwerk.core.derivation.parts import Part, resolve
from normwerk.core.evaluation.arithmetic import watching
from support import demo

RULES = """
axes: {side: {members: [low, high]}}
rules:
  size: {formula: 'if side == "low" then 1 else 2'}
  largest: {formula: max(size over side)}
"""


def test_a_short_lived_formula_never_gets_the_member_of_an_earlier_one(tmp_path):
    """A report makes copies of formulas and drops them, so a new one may take the address of the last."""
    run = demo(tmp_path, RULES, ["largest"]).run()._run
    formula = run.plan.nodes[run.results["largest"].key].expr
    with watching():
        found = [resolve(run.reader, Part(formula.but(op=op), {})).member for op in ["max", "min"] * 10]
    assert [position for member in found for position in member.values()] == [1, 0] * 10

"""A calculation that takes over another."""

import normwerk
from support import demo, refusal, write

BASE = """
scope: d
needs: {rate: {}}
inputs: {amount: {default: 1}}
rules: {cost: rate * amount}
checks: {budget: {require: cost <= 100}}
calculations:
  plain: {title: Plain, supply: {rate: 2}, results: [cost]}
  special: {title: Special, based_on: plain, supply: {rate: 5}, defaults: {amount: 3}}
"""
OVERLAY = "scope: o\nuses: [d]\ncovers: {plain: {checks: [budget]}}"


def test_covers_of_the_base_carry_over_and_own_supplies_win(tmp_path):
    files = {"base": BASE, "overlay": OVERLAY}
    packs = [write(tmp_path / name / "pack.yaml", body).parent for name, body in files.items()]
    plain, special = (normwerk.load(name, packs).run() for name in ("plain", "special"))
    assert (plain["cost"], special["cost"]) == (2, 15)
    assert special.checks["budget"].unity == 0.15
    assert special.record["calculation"] != plain.record["calculation"]


def test_a_base_must_exist_and_not_lead_back(tmp_path):
    for number, base in enumerate(("plane", "special")):
        pack = write(tmp_path / f"p{number}" / "pack.yaml", BASE.replace("on: plain", f"on: {base}"))
        assert "cannot be based on" in refusal(normwerk.load, "special", pack.parent)


def test_a_member_of_two_groups_excludes_both(tmp_path):
    body = """
    inputs: {items: {type: list, fields: {size: {}, group: {type: word}}}}
    axes: {pick: {subsets_of: items, can_lead: "false", exclusive: items.group}}
    rules: {code: sum(items.size over items where chosen(pick))}
    """
    items = [{"size": 1, "group": "a"}, {"size": 2, "group": "b"}, {"size": 4, "group": "b, A"}]
    assert sorted(demo(tmp_path, body, ["code"]).run(items=items).values()) == [0, 1, 2, 3, 4]

"""What goes without saying is left out where a result names what governs."""

from support import demo, refusal

PACK = """
inputs:
  sign: {}
axes:
  part: {members: [a, b]}
  group: {subsets_of: part, usual: plain, roles: 'if chosen(group) then "doubled" else "plain"'}
  side: {members: [front, back], usual: %s}
checks:
  total:
    require: >-
      sum((if chosen(group) and part == "b" then 2 else 1) over part)
      + (if side == "front" then sign else 0) <= 9
"""


def test_the_usual_member_and_role_are_left_unsaid(tmp_path):
    calculation = demo(tmp_path, PACK % "front", checks=["total"])
    assert calculation.run(sign=1).checks["total"].governing == "a + b (doubled)"
    assert calculation.run(sign=-1).checks["total"].governing == "a + b (doubled), back"


def test_the_usual_member_must_exist(tmp_path):
    assert "'top' is not a member of d.side" in refusal(demo, tmp_path, PACK % "top", checks=["total"])

"""A project of a hundred parts against one of ten."""

from functools import partial
from pathlib import Path

import normwerk
from benchmark.measure import Measure, Ratio

_HEAD = """\
norms: nl
inputs: {strength_class: C24, use: residential, bearing_length: 100 mm, deck_thickness: 22 mm,
         deck_modulus: 5000 N/mm2, floor_width: 4 m}
parts:
"""
_BAY = """\
  front{n}:
    calculation: timber-joist-floor
    inputs: {{span: {span:.2f} m, spacing: 400 mm, section: 71x221, dead_load: 0.5 kN/m2}}
  back{n}:
    calculation: timber-joist-floor
    inputs: {{span: front{n}.span / 2, spacing: 400 mm, section: 71x171, dead_load: 0.5 kN/m2}}
  beam{n}:
    calculation: timber-beam
    inputs:
      span: 3 m
      section: 140x360
      loads: [{{carries: front{n}, support: right}}, {{carries: back{n}, support: left}}]
  left{n}:
    calculation: timber-column
    inputs: {{length: 2.6 m, section: 140x140, loads: [{{carries: beam{n}, support: left}}]}}
  right{n}:
    calculation: timber-column
    inputs: {{length: 2.6 m, section: 140x140, loads: [{{carries: beam{n}, support: right}}]}}
"""


def _run(path: Path, count: int) -> str:
    result = normwerk.load_project(path).run()
    assert len(result.parts) == count
    return result.to_json()


def many_parts(count: int, scratch: Path) -> Measure:
    contenders = {}
    for parts in (100, 10):
        path = scratch / f"project-{parts}.yaml"
        path.write_text(
            _HEAD + "".join(_BAY.format(n=n, span=3 + n / 50) for n in range(parts // 5)), "utf-8"
        )
        contenders[f"{parts} parts"] = partial(_run, path, parts)
    return Measure(contenders, [Ratio("A project of 100 parts", "100 parts", ("10 parts",))], warm_up=True)

"""The public graph: its sympy expressions give what the engine gives."""

import random

import networkx as nx
import pint
import pytest
import sympy

import normwerk
from support import EXAMPLES, loaded

UNITS = pint.get_application_registry()
CASES = {
    "joist-floor.yaml": lambda draw: {
        "span": f"{draw.uniform(2, 5):.2f} m",
        "depth": f"{draw.randint(120, 250)} mm",
    },
    "tower.yaml": lambda draw: {"height": f"{draw.uniform(60, 120):.0f} m"},
}


def in_si(graph, entry):
    value = entry["value"]
    if isinstance(value, str):
        return graph.graph["word"](value)
    return sympy.S(
        value if isinstance(value, bool) else UNITS.Quantity(value, entry["unit"]).to_base_units().m
    )


@pytest.mark.parametrize("name", CASES)
def test_expressions_agree_with_the_engine_on_random_cases(name):
    calculation, draw, compared = normwerk.load_case(EXAMPLES / name), random.Random(name), 0
    graph = calculation.graph()
    for _ in range(2):
        trace = calculation.run(**CASES[name](draw)).record["trace"]
        known = {sympy.Symbol(key): in_si(graph, e) for key, e in trace.items() if e.get("value") is not None}
        for symbol, value in known.items():
            expression = graph.nodes[symbol.name]["expression"] if symbol.name in graph else None
            if expression is not None and expression.free_symbols <= known.keys():
                found, compared = expression.xreplace(known).doit(), compared + 1
                assert found == value or float(found) == pytest.approx(float(value), rel=1e-9), symbol
    assert compared > 60


@pytest.mark.parametrize("calculation", ["timber-joist-floor", "timber-beam"])
def test_edges_run_from_a_value_to_those_that_read_it(calculation):
    graph = loaded(calculation, "nl").graph()
    assert nx.is_directed_acyclic_graph(graph)
    assert nx.has_path(graph, "section.depth", "timber.bending")
    assert graph.nodes["section.depth"]["expression"] is graph.nodes["timber.k_mod"]["expression"] is None
    width, depth = sympy.symbols("section.width section.depth")
    assert graph.nodes["section.W_y"] == {
        "expression": width * depth**2 / 6,
        "unit": "cm**3",
        "clause": "Rectangular section",
        "pack": "sections",
    }

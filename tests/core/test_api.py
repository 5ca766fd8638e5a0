import doctest
import subprocess
import sys
from fractions import Fraction
from random import Random

import networkx as nx
import pytest

import twoecss
from tests.graphs import cover_named, ear_graph
from twoecss import api

SQUARE = nx.cycle_graph("abcd")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((nx.Graph(),), "the graph is empty"),
        ((nx.union(SQUARE, nx.cycle_graph("xyz")),), "disconnected: no path leads from a to x"),
        ((nx.barbell_graph(3, 0),), "the edge 2-3 is a bridge"),
        ((nx.DiGraph(SQUARE),), "directed"),
        (([(1, 2)],), "must be a networkx Graph"),
        ((SQUARE, ["ab", "bc", "cd"]), "not a 2-edge-cover: node a has only one edge"),
        ((SQUARE, []), "not a 2-edge-cover: node a has no edge"),
        ((SQUARE, ["ac"]), "between .a. and .c. is not in the graph"),
        ((SQUARE, ["ab", "ba"]), "between .b. and .a. is listed more often"),
        ((SQUARE, [7]), "7 is not one"),
        ((SQUARE, None, Fraction(1, 4)), "at most 1/5"),
        ((SQUARE, None, 0), "above 0"),
        ((SQUARE, None, "small"), "epsilon must be a number"),
        ((SQUARE, None, 0.1, "x"), "seed must be a whole number"),
    ],
)
def test_bad_input_gets_one_line_that_names_the_place(arguments, message):
    with pytest.raises(twoecss.InputError, match=message) as refused:
        twoecss.solve(*arguments)
    assert "\n" not in str(refused.value)


def test_a_parallel_pair_appears_twice():
    graph = nx.MultiGraph([*SQUARE.edges, ("a", "z"), ("a", "z")])
    assert twoecss.solve(graph).edges.count(("a", "z")) == 2


def test_steps_can_be_read_in_any_order():
    graph = ear_graph(Random(5), 40, 8, multigraph=True)
    run = twoecss.solve(graph, epsilon=0.2)
    forwards = [(list(step.graph.edges()), step.solution) for step in run.steps]
    assert [(list(step.graph.edges()), step.solution) for step in reversed(run.steps)] == forwards[::-1]
    assert all(step.graph.has_edge(*edge) for step in run.steps for edge in step.solution[:3])
    assert nx.utils.edges_equal(run.steps[-1].solution, run.edges)
    assert nx.utils.edges_equal(run.steps[-1].graph.edges(), graph.edges())


def test_only_steps_under_a_scheme_have_a_cost():
    entry = cover_named("tjoin-wins-n16")
    steps = twoecss.solve(nx.Graph(entry["edges"]), entry["cover"]).steps
    assert {step.scheme for step in steps} == {"few", "many", None}
    assert all((step.cost is None) == (step.scheme is None) for step in steps)
    assert all(step.cost >= len(step.solution) for step in steps if step.scheme)


def test_the_example_in_the_docstring():
    assert doctest.testmod(api) == (0, 2)


def test_the_core_loads_no_dash_or_plotly():
    probe = "import sys, twoecss; print(sorted({'dash', 'plotly', 'twoecss_visualizer'} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", probe], text=True).strip() == "[]"

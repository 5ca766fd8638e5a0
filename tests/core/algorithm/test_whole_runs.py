from fractions import Fraction
from random import Random

import networkx as nx
import pytest

import twoecss
from tests.graphs import assert_feasible, ear_graph, optimum_size
from twoecss.checker import check_trace
from twoecss.run import trace_of


def solved(graph, epsilon=Fraction(1, 24), seed=0):
    run = twoecss.solve(graph, epsilon=epsilon, seed=seed)
    assert_feasible(graph, run.edges)
    check_trace(trace_of(run))
    assert len(run.edges) <= Fraction(118, 89) * run.lower_bound + max(0, 2 * epsilon * len(graph) - 2)
    return run


@pytest.mark.parametrize("denominator", range(5, 25))
def test_random_multigraphs_have_the_optimum_between_bound_and_size(denominator):
    for seed in range(8):
        random = Random(100 * denominator + seed)
        graph = ear_graph(random, random.randint(4, 40), random.randint(0, 25), multigraph=True)
        run = solved(graph, Fraction(1, denominator), seed)
        assert run.lower_bound <= optimum_size(graph) <= len(run.edges)


@pytest.mark.parametrize("seed", range(6))
def test_large_graphs_whose_reductions_share_a_search(seed):
    random = Random(seed)
    graph = ear_graph(random, 400, 20 * seed, multigraph=seed % 2 == 1)
    run = solved(graph, Fraction(1, 5 + 3 * seed), seed)
    assert sum(step.kind == "reduction" for step in run.steps) > 20


@pytest.mark.parametrize(
    ("graph", "optimum"),
    [
        (nx.cycle_graph(3), 3),
        (nx.cycle_graph(700), 700),
        (nx.ladder_graph(300), 600),
        (nx.circular_ladder_graph(40), 80),
        (nx.complete_bipartite_graph(2, 60), 120),
        (nx.complete_bipartite_graph(3, 60), 120),
        (nx.complete_graph(30), 30),
        (nx.petersen_graph(), 11),
        (nx.tutte_graph(), 47),
        (nx.MultiGraph([(0, 1)] * 3), 2),
    ],
    ids=str,
)
def test_families_with_a_known_optimum(graph, optimum):
    run = solved(graph)
    assert run.lower_bound <= optimum <= len(run.edges)


def test_deep_reductions_do_not_use_the_call_stack():
    graph = nx.MultiGraph([(node, node + 1) for node in range(1500)] * 2)
    fan = nx.wheel_graph(1500)
    fan.remove_edge(1, 2)
    for deep in (graph, fan):
        run = twoecss.solve(deep)
        assert_feasible(deep, run.edges)
        assert len(run.steps) > 1500


def test_labels_of_mixed_types_come_back_as_they_were():
    labels = [1, "1", (1,), 2.5, frozenset({1}), "c1", "w1", b"x", *range(10, 40)]
    graph = nx.cycle_graph(labels)
    run = solved(graph)
    assert len(run.edges) == len(labels)
    assert all(len(step.graph) <= len(labels) for step in run.steps)
    assert len({node["label"] for node in trace_of(run)["graph"]["nodes"]}) == len(labels)


def test_a_single_node_needs_no_edge():
    run = twoecss.solve(nx.MultiGraph([(0, 0)]))
    assert (run.edges, run.lower_bound) == ([], 0)

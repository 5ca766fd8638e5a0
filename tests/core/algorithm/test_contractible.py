from itertools import combinations
from random import Random

import networkx as nx

from tests.graphs import ear_graph, numbered
from twoecss.algorithm.reduction.contractible import contractible_cycles


def forces_enough(graph, cycle):
    inner = [node for node in cycle if set(graph[node]) <= set(cycle)]
    return any(not graph.subgraph(nodes).edges for nodes in combinations(inner, len(cycle) - 3))


def test_a_contractible_cycle_is_found_exactly_when_there_is_one():
    outcomes = set()
    for seed in range(400):
        graph = ear_graph(Random(seed), 6 + seed % 7, seed % 6)
        exists = any(len(cycle) >= 5 and forces_enough(graph, cycle) for cycle in nx.simple_cycles(graph, 6))
        found = list(contractible_cycles(numbered(graph)))
        assert bool(found) == exists
        assert all(
            len(cycle.edges) == len(cycle.nodes) and forces_enough(graph, cycle.nodes) for cycle in found
        )
        outcomes.add(exists)
    assert outcomes == {True, False}

from itertools import combinations
from random import Random

import networkx as nx

from tests.graphs import numbered
from twoecss.structures.connectivity import components
from twoecss.structures.labels import ComponentLabels


def together(graph):
    return {pair for nodes in components(graph) for pair in combinations(sorted(nodes), 2)}


def test_labels_follow_edges_that_come_and_go():
    splits = set()
    for seed in range(40):
        random, graph = Random(seed), numbered(nx.gnm_random_graph(14, 24, seed=seed))
        held = graph.spanning(random.sample(list(graph.ends), 10))
        labels = ComponentLabels(held)
        for _ in range(10):
            before, flipped = together(held), random.sample(list(graph.ends), random.randint(1, 4))
            for edge in flipped:
                held.remove_edge(edge) if edge in held.ends else held.add_edge(edge, *graph.ends[edge])
            split = labels.update(held, {node for edge in flipped for node in graph.ends[edge]})
            assert {(u, v) for u, v in combinations(range(14), 2) if labels[u] == labels[v]} == together(held)
            assert split == bool(before - together(held))
            splits.add(split)
    assert splits == {False, True}

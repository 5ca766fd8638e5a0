from itertools import combinations
from random import Random

import networkx as nx

from tests.graphs import ear_graph
from twoecss.structures.graph import Graph
from twoecss.structures.two_cuts import two_cuts


def samples():
    for seed in range(250):
        random = Random(seed)
        graph = ear_graph(random, random.randint(4, 12), random.randint(0, 6))
        edges = random.sample(list(graph.edges), graph.number_of_edges())
        yield graph, Graph((), [(edge, u, v) for edge, (u, v) in enumerate(edges)])


def test_every_cut_and_its_sides_agree_with_brute_force():
    for graph, ours in samples():
        expected = {}
        for pair in combinations(graph, 2):
            sizes = sorted(map(len, nx.connected_components(graph.subgraph(set(graph) - set(pair)))))
            if len(sizes) > 1:
                expected[frozenset(pair)] = sizes
        found = {
            frozenset((cut.u, cut.v)): [side.size for side in cut.sides] for cut in two_cuts(ours, every=True)
        }
        assert found == expected


def test_the_short_list_keeps_all_irrelevant_edges_and_the_most_even_cut():
    for graph, ours in samples():
        every, some = list(two_cuts(ours, every=True)), list(two_cuts(ours))
        irrelevant = {frozenset((cut.u, cut.v)) for cut in every if graph.has_edge(cut.u, cut.v)}
        assert {frozenset(ours.ends[cut.edge]) for cut in some if cut.edge is not None} == irrelevant
        assert max((cut.smaller_size for cut in some), default=0) == max(
            (c.smaller_size for c in every), default=0
        )
        assert all(len(cut.smaller_side(ours)) == cut.smaller_size for cut in some)

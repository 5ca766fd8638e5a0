from random import Random

import networkx as nx

from tests.graphs import numbered
from twoecss.structures.connectivity import blocks_and_cut_nodes, has_two_disjoint_paths, pieces_and_bridges


def samples():
    for seed in range(150):
        random = Random(seed)
        graph = nx.empty_graph(random.randint(2, 14), nx.MultiGraph)
        graph.add_edges_from([random.sample(list(graph), 2) for _ in range(random.randint(0, 20))])
        yield graph, numbered(graph)


def test_bridges_pieces_and_disjoint_paths_agree_with_networkx():
    for graph, ours in samples():
        pieces, bridges = pieces_and_bridges(ours)
        assert {frozenset(ours.ends[edge]) for edge in bridges} == set(map(frozenset, nx.bridges(graph)))
        graph.remove_edges_from(list(nx.bridges(graph)))
        assert set(map(frozenset, pieces)) == set(map(frozenset, nx.connected_components(graph)))
        assert has_two_disjoint_paths(ours, 0, 1) == nx.has_path(graph, 0, 1)


def test_blocks_and_cut_nodes_agree_with_networkx():
    for graph, ours in samples():
        blocks, cut_nodes = blocks_and_cut_nodes(ours)
        assert set(cut_nodes) == set(nx.articulation_points(graph))
        assert sorted(edge for block in blocks for edge in block) == list(ours.ends)
        assert {frozenset(ours.subgraph(block).adj) for block in blocks} == set(
            map(frozenset, nx.biconnected_components(graph))
        )

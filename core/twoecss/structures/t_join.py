"""A minimum T-join: shortest paths along a minimum perfect matching of T."""

from itertools import combinations

import networkx as nx

from twoecss.structures.connectivity import path_to_root, search_tree
from twoecss.structures.graph import Graph, edges_of


def minimum_t_join(graph: Graph, terminals: list[int]) -> list[int]:
    """The fewest edges of a connected graph whose nodes of odd degree are exactly `terminals`."""
    distances = {terminal: _distances(graph, terminal, terminals) for terminal in terminals}
    metric: nx.Graph[int] = nx.Graph()
    metric.add_weighted_edges_from((u, v, distances[u][v]) for u, v in combinations(terminals, 2))
    join: set[int] = set()
    for u, v in sorted(sorted(pair) for pair in nx.min_weight_matching(metric)):
        join ^= set(edges_of(path_to_root(search_tree(graph, u), v)))
    return sorted(join)


def _distances(graph: Graph, source: int, targets: list[int]) -> dict[int, int]:
    distance: dict[int, int] = {}
    for node, link in search_tree(graph, source).items():
        distance[node] = 0 if link is None else distance[link.far] + 1
    return {target: distance[target] for target in targets}

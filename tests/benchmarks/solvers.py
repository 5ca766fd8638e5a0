"""The solvers that are compared. Each takes a simple graph and returns the edges of its solution."""

import networkx as nx

from tests.graphs import numbered
from twoecss.structures.exact import integer_program


def k_edge_augmentation(graph):
    return list(nx.k_edge_augmentation(nx.empty_graph(graph.nodes), k=2, avail=list(graph.edges)))


def khuller_vishkin(graph):
    """A depth-first tree, and for each tree edge still uncovered on the way up, the back edge that climbs highest."""
    root = next(iter(graph))
    tree = list(nx.dfs_edges(graph, root))
    depth = {root: 0}
    for parent, child in tree:
        depth[child] = depth[parent] + 1
    highest = {}  # for each subtree, (depth, u, v) of its best back edge
    covered_to = dict(depth)
    chosen = list(tree)
    for parent, child in reversed(tree):
        options = [(depth[far], child, far) for far in graph[child] if far != parent]
        best = min([*options, highest.get(child, options[0])], key=lambda option: option[0])
        if covered_to[child] >= depth[child]:
            covered_to[child] = best[0]
            chosen.append(best[1:])
        covered_to[parent] = min(covered_to[parent], covered_to[child])
        highest[parent] = min(best, highest.get(parent, best), key=lambda option: option[0])
    return chosen


def exact(graph):
    labels, ours = list(graph), numbered(graph)
    return [tuple(labels[end] for end in ours.ends[edge]) for edge in integer_program(ours)]


PEERS = {"networkx": k_edge_augmentation, "Khuller-Vishkin": khuller_vishkin, "exact": exact}

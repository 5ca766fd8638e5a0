"""The graph families of the benchmark. Each takes a rough node count and gives a graph and a cover or None."""

import networkx as nx

from tests.graphs import largest_piece
from twoecss.graphs.generators.planted import planted


def cubic(size):
    return nx.random_regular_graph(3, size, seed=1), None


def sparse(size):
    return largest_piece(nx.gnm_random_graph(int(1.3 * size), 2 * size, seed=1)), None


def grid(size):
    """An odd number of nodes, so that no Hamiltonian cycle exists."""
    side = round(size**0.5) | 1
    return nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side)), None


def planted_cover(size):
    """Short cycles, large components and bridged ones, solved from that cover."""
    unit = max(size // 48, 1)
    document = planted(2 * unit, unit, unit, unit, unit, unit, seed=1)
    graph = nx.Graph(document.edges)
    return graph, [document.edges[edge] for edge in document.cover]


def ladder(size):
    return nx.ladder_graph(size // 2), None


def necklace(size):
    """A ring of Petersen graphs, each with one edge opened: a chain of 2-cuts without irrelevant edges."""
    beads = size // 10
    graph = nx.disjoint_union_all([nx.petersen_graph()] * beads)
    for bead in range(beads):
        graph.remove_edge(10 * bead, 10 * bead + 1)
        graph.add_edge(10 * bead + 1, 10 * ((bead + 1) % beads))
    return graph, None


def hubs(size):
    return largest_piece(nx.barabasi_albert_graph(size, 2, seed=1)), None


def clustered(size):
    return largest_piece(nx.powerlaw_cluster_graph(size, 3, 0.6, seed=1)), None


def geometric(size):
    return largest_piece(nx.random_geometric_graph(size, (2.2 / size) ** 0.5, seed=1)), None


def small_world(size):
    return largest_piece(nx.connected_watts_strogatz_graph(size, 4, 0.1, seed=1)), None


def strip(size):
    """Three rows of odd length. The minimum cover holds one long path of bridges."""
    return nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, size // 3 | 1)), None


def cycle(size):
    return nx.cycle_graph(size), None


FAMILIES = {
    "cubic": cubic,
    "sparse": sparse,
    "grid": grid,
    "planted": planted_cover,
    "ladder": ladder,
    "necklace": necklace,
    "hubs": hubs,
    "clustered": clustered,
    "geometric": geometric,
    "small-world": small_world,
    "strip": strip,
    "cycle": cycle,
}

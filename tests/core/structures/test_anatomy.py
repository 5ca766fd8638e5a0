from random import Random

import networkx as nx

from tests.graphs import numbered
from twoecss.structures.anatomy import Anatomy


def described(anatomy):
    return {
        (
            component.shape,
            component.least,
            frozenset(component.bridges),
            frozenset(component.boundary.values()),
            frozenset(
                (frozenset(p.nodes), p.least, p.edge_count, frozenset(p.bridges)) for p in component.pieces
            ),
        )
        for component in anatomy.components
    }


def test_updating_gives_what_starting_afresh_gives():
    for seed in range(60):
        random = Random(seed)
        graph = numbered(nx.gnm_random_graph(16, 30, seed=seed))
        anatomy = Anatomy(graph, random.sample(list(graph.ends), 15))
        for _ in range(12):
            flipped = random.sample(list(graph.ends), random.randint(1, 4))
            inside = anatomy.solution.ends
            anatomy.apply([e for e in flipped if e not in inside], [e for e in flipped if e in inside])
            assert described(anatomy) == described(Anatomy(graph, anatomy.solution.ends))


def test_adding_edges_to_a_forest_with_many_bridges():
    for seed in range(3):
        random = Random(seed)
        tree = nx.random_labeled_tree(150, seed=seed)
        graph = numbered(nx.MultiGraph([*tree.edges, *nx.gnm_random_graph(150, 20, seed=seed).edges]))
        anatomy = Anatomy(graph, [edge for edge, ends in graph.ends.items() if tree.has_edge(*ends)][5:])
        missing = [edge for edge in graph.ends if edge not in anatomy.solution.ends]
        for edge in random.sample(missing, len(missing)):
            anatomy.apply([edge], [])
            assert described(anatomy) == described(Anatomy(graph, anatomy.solution.ends))


def test_shapes():
    bowtie = nx.Graph([(0, 1), (1, 2), (2, 0), (0, 3), (3, 4), (4, 0)])
    parts = [*map(nx.cycle_graph, range(3, 8)), nx.barbell_graph(3, 1), nx.empty_graph(1), bowtie]
    graph = numbered(nx.disjoint_union_all(parts))
    shapes = [component.shape for component in Anatomy(graph, graph.ends).components]
    assert shapes == ["triangle", "4-cycle", "5-cycle", "6-cycle", "large", "bridged", "lonely", "small"]

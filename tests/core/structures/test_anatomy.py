from random import Random

import networkx as nx

from tests.graphs import numbered
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Graph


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


def in_order(anatomy):
    return [
        (
            (part.shape, part.least, part.node_count, part.bridges, list(part.boundary.items())),
            [(piece.nodes, piece.edge_count, piece.bridges) for piece in part.pieces],
            [block.least for block in part.blocks],
        )
        for part in anatomy.components
    ]


def long_tree_with_chords(random):
    tree = nx.path_graph(12)
    while len(tree) < 70:
        nx.add_path(
            tree, [random.randrange(len(tree)), *range(len(tree), len(tree) + random.choice([1, 6, 15]))]
        )
    near = [list(nx.single_source_shortest_path_length(tree, node, 5)) for node in tree]
    chords = [(node, random.choice(near[node][1:])) for node in random.sample(range(len(tree)), 25)]
    return Graph.from_pairs(len(tree), [*tree.edges, *chords]), range(len(tree.edges) - 2)


def test_passing_corridors_changes_no_order(monkeypatch):
    for seed in range(60):
        random = Random(seed)
        graph, held = long_tree_with_chords(random)
        quick, plain = Anatomy(graph, held), Anatomy(graph, held)
        for _ in range(10):
            add = random.sample([edge for edge in graph.ends if edge not in plain.solution.ends], 2)
            close = [edge for node in graph.ends[add[0]] for edge in plain.solution.adj[node]]
            remove = list(dict.fromkeys(close))[: random.randint(0, 1)]
            before = {edge for part in plain.components for edge in part.bridges}
            for anatomy, long_tree in ((quick, 0), (plain, len(graph))):
                monkeypatch.setattr("twoecss.structures.anatomy._LONG_TREE", long_tree)
                flipped = anatomy.apply(add, remove)
                assert flipped == before ^ {edge for part in anatomy.components for edge in part.bridges}
            assert in_order(quick) == in_order(plain)
            part = quick.component_of(0)
            assert part.blocks == [piece for piece in part.pieces if not piece.lonely]
            lengths = [len(quick.tree_path(part.pieces[0], piece)) for piece in part.pieces]
            longest = quick.longest_tree_path(part.pieces[0])
            along = quick.tree_path(part.pieces[0], longest[-1])
            assert len(along) == max(lengths)
            assert longest[1:] == [quick.piece_of[link.far] for link in along]


def test_the_links_from_a_piece_stay_whole_as_it_grows():
    graph = numbered(nx.grid_2d_graph(3, 21))
    anatomy = Anatomy(graph, ())
    for edge in sorted(graph.ends, key=lambda edge: max(node % 21 for node in graph.ends[edge])):
        anatomy.apply([edge], [])
        piece = anatomy.piece_of[0]
        links = [link for node in piece.nodes for link in graph.links(node) if link.far not in piece.nodes]
        assert list(anatomy.links_from(piece)) == [
            link for link in links if link.edge not in anatomy.solution.ends
        ]
    assert piece.sifted

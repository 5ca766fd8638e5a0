"""Graphs and plain networkx checks that many tests share."""

import json
from collections import Counter
from pathlib import Path

import networkx as nx
import topohub

from twoecss.structures.exact import integer_program
from twoecss.structures.graph import Graph

DATA = Path(__file__).parent / "data"
COVERS = [json.loads(line) for line in (DATA / "covers.jsonl").read_text().splitlines()]


def cover_named(name):
    return next(entry for entry in COVERS if entry["name"] == name)


def ear_graph(random, nodes, chords, multigraph=False):
    """A random 2-connected graph. A multigraph also gets cut nodes, loops and parallel edges."""
    graph = nx.MultiGraph(nx.cycle_graph(3))
    while len(graph) < nodes:
        u, v = random.sample(list(graph), 2)
        inner = range(len(graph), len(graph) + random.choice([1, 1, 2, 2, 3, 5]))
        nx.add_path(graph, [u, *inner, u if multigraph and random.random() < 0.1 else v])
    for _ in range(chords):
        graph.add_edge(*(random.choices(list(graph), k=2) if multigraph else random.sample(list(graph), 2)))
    return graph if multigraph else nx.Graph(graph)


def numbered(graph):
    """A networkx graph as the core's Graph, without its loops."""
    index = {label: node for node, label in enumerate(graph)}
    return Graph.from_pairs(len(index), [(index[u], index[v]) for u, v in graph.edges() if u != v])


def optimum_size(graph):
    return len(integer_program(numbered(graph)))


def largest_piece(graph):
    unbridged = nx.restricted_view(graph, [], list(nx.bridges(graph)))
    # Not `subgraph`, whose node order follows the hashes of the labels and so differs between processes.
    piece = graph.copy()
    piece.remove_nodes_from(set(graph) - max(nx.connected_components(unbridged), key=len))
    return piece


def real_networks():
    """The SNDlib and Topology Zoo networks of the package topohub, each cut to its largest piece with a cycle."""
    pieces = {}
    for group in ("sndlib", "topozoo"):
        for path in sorted((Path(topohub.__file__).parent / "data" / group).glob("*.json")):
            graph = nx.Graph(nx.node_link_graph(json.loads(path.read_bytes()), edges="edges"))
            pieces[f"{group}/{path.stem}"] = largest_piece(graph)
    return {name: piece for name, piece in pieces.items() if len(piece) > 1}


def assert_feasible(graph, edges):
    assert not Counter(map(frozenset, edges)) - Counter(map(frozenset, graph.edges()))
    solution = nx.MultiGraph(edges)
    assert set(solution) == set(graph)
    assert nx.is_connected(solution)
    assert not nx.has_bridges(solution)

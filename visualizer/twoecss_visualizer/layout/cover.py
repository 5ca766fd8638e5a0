"""The parts of a cover that a drawing should show, and the shape of each."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import cast

import networkx as nx
import numpy as np

from twoecss_visualizer.layout.arrays import Indices, Points
from twoecss_visualizer.layout.geometry import distances_between, push_apart
from twoecss_visualizer.layout.planar import planar_drawing
from twoecss_visualizer.layout.quality import is_flawless
from twoecss_visualizer.layout.stress import path_lengths, project, relax

SMALL_CYCLE = 8
LARGEST_BRANCH = 16


@dataclass(frozen=True)
class Piece:
    """A block, a 2-edge-connected component or a lonely node. A cycle lists its nodes in order."""

    nodes: Indices
    ends: Indices  # its edges, as places in `nodes`
    ports: frozenset[int]  # the places that bridges leave from

    @property
    def is_cycle(self) -> bool:
        return len(self.ends) == len(self.nodes)

    @property
    def is_polygon(self) -> bool:
        return self.is_cycle and len(self.nodes) <= SMALL_CYCLE

    def shape(self, rng: np.random.Generator) -> Points:
        """An open, round drawing about the origin. A cycle stands on one of its edges."""
        count = len(self.nodes)
        if count == 1:
            return np.zeros(1, complex)
        if self.is_cycle:
            corners = -1j * np.exp(1j * math.pi * (2 * np.arange(count) + 1) / count)
            # A triangle is drawn a little larger, to leave room for the badge inside it.
            return np.asarray(corners * max(0.5 / math.sin(math.pi / count), 0.66))
        distances = path_lengths(count, self.ends)
        points = relax(project(distances, rng), distances, 25)
        tangled = not is_flawless(points / 1.4, self.ends)
        if (tangled or self.ports) and (flat := planar_drawing(count, self.ends, self.ports)) is not None:
            gaps = distances_between(flat)
            edge, closest = np.median(gaps[tuple(self.ends.T)]), gaps[np.triu_indices(count, 1)].min()
            points = flat / max(min(edge, closest / 0.9), edge / 1.6)
        return push_apart(points - points.mean(), np.full(count, 0.35))


class Cover:
    """A simple edge set, cut at its bridges. It need not reach every node."""

    def __init__(self, count: int, ends: Indices) -> None:
        self.ends = ends
        graph: nx.Graph[int] = nx.empty_graph(count)
        graph.add_edges_from(ends.tolist())
        self.component = np.zeros(count, int)
        for index, nodes in enumerate(nx.connected_components(graph)):
            self.component[list(nodes)] = index
        self.bridges = sorted(cast("Iterable[tuple[int, int]]", nx.bridges(graph)))
        graph.remove_edges_from(self.bridges)
        ports = {v for bridge in self.bridges for v in bridge}
        self.pieces = [_piece(graph, sorted(nodes), ports) for nodes in nx.connected_components(graph)]
        self.piece = np.zeros(count, int)
        for index, piece in enumerate(self.pieces):
            self.piece[piece.nodes] = index

    def branches(self) -> list[tuple[int, list[int]]]:
        """For each bridge with few pieces on one side, its other end and those pieces."""
        tree: nx.Graph[int] = nx.Graph([(int(self.piece[u]), int(self.piece[v])) for u, v in self.bridges])
        found = []
        for u, v in self.bridges:
            here, there = int(self.piece[u]), int(self.piece[v])
            tree.remove_edge(here, there)
            sides = [
                (pivot, list(islice(nx.dfs_preorder_nodes(tree, start), LARGEST_BRANCH + 1)))
                for pivot, start in ((u, there), (v, here))
            ]
            tree.add_edge(here, there)
            found.append(min(sides, key=lambda side: len(side[1])))
        return [(pivot, pieces) for pivot, pieces in found if len(pieces) <= LARGEST_BRANCH]


def _piece(graph: "nx.Graph[int]", nodes: list[int], ports: set[int]) -> Piece:
    if all(len(graph[v]) == 2 for v in nodes):
        nodes = list(nx.dfs_preorder_nodes(graph, nodes[0]))
    place = {v: index for index, v in enumerate(nodes)}
    ends = [(place[u], place[v]) for u, v in graph.edges(nodes)]
    own_ports = frozenset(place[v] for v in nodes if v in ports)
    return Piece(np.array(nodes), np.array(ends, int).reshape(-1, 2), own_ports)

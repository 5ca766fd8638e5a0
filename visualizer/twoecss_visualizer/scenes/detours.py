"""Bends for edges that would run through a node, where they would read as two edges that end there."""

from collections.abc import Iterable
from operator import countOf

import numpy as np

from twoecss.structures.graph import Graph
from twoecss_visualizer.layout.arrays import Indices, Points, Reals
from twoecss_visualizer.layout.geometry import SeenFromSegments
from twoecss_visualizer.scenes.styles import NODE_RADIUS

_CLEARANCE = 0.38
_BENDS = np.array([0, 0.9, -0.9, 1.4, -1.4, 2, -2])
MOST_EDGES = 300  # among more, curves only add to the tangle


def detours(spots: Points, ends: Indices) -> Reals:
    """For each edge, the least bend that takes it clear of the other nodes."""
    seen = SeenFromSegments(spots, spots[ends[:, 0]], spots[ends[:, 1]])
    share = seen.along / seen.half
    share[ends.T, np.arange(len(ends))] = 1
    node, edge = np.nonzero(np.abs(share) < 1)
    curves = (1 - share[node, edge, None] ** 2) * _BENDS / 2
    gaps = np.abs(seen.across[node, edge, None] - curves)
    pair, bend = np.nonzero(gaps < _CLEARANCE)
    least = np.full((len(ends), len(_BENDS)), _CLEARANCE)
    np.minimum.at(least, (edge[pair], bend), gaps[pair, bend])
    return np.asarray(_BENDS[least.argmax(axis=1)])


def detours_among(graph: Graph, edges: Iterable[int], points: Points) -> dict[int, float]:
    """For these edges of a graph. Loops and parallel edges are bent already."""
    if len(graph.ends) > MOST_EDGES:
        return {}
    pairs = ((edge, *graph.ends[edge]) for edge in edges)
    single = [edge for edge, u, v in pairs if u != v and countOf(graph.neighbours(u), v) == 1]
    if not single:
        return {}
    rank_of = {node: rank for rank, node in enumerate(graph.adj)}
    spots, ends = (
        points[list(rank_of)],
        np.array([[rank_of[end] for end in graph.ends[edge]] for edge in single]),
    )
    hit = SeenFromSegments(spots, spots[ends[:, 0]], spots[ends[:, 1]]).squared_distances() < NODE_RADIUS**2
    hit[ends.T, np.arange(len(ends))] = False
    blocked = np.flatnonzero(hit.any(axis=0))
    bends = detours(spots, ends[blocked]).tolist() if len(blocked) else []
    return {single[rank]: bend for rank, bend in zip(blocked, bends, strict=True) if bend}

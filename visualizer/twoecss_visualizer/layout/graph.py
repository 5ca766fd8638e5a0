"""Lay out any multigraph."""

from collections.abc import Iterable, Mapping, Sequence

import networkx as nx
import numpy as np

from twoecss.structures.disjoint_sets import DisjointSets
from twoecss_visualizer.layout.arrays import Indices, Points
from twoecss_visualizer.layout.connected import lay_out_connected
from twoecss_visualizer.layout.framing import packed
from twoecss_visualizer.layout.pinned import lay_out_pinned

WORK_AT_40_NODES = 620_000
MOST_EDGES = 6_000


def lay_out(
    node_count: int,
    edges: Sequence[Sequence[int]],
    cover: Iterable[int] | None = None,
    fixed: Mapping[int, Sequence[float]] | None = None,
    effort: int = 1,
) -> list[tuple[float, float]]:
    """A position for each node. Time and memory grow with the square of `node_count`.

    `edges` are pairs of node indices. `cover` indexes the edges whose cycles, blocks and bridges the
    picture should show. The coordinates in `fixed` are kept, up to one common scale. The search takes
    about `effort` times as long as usual.
    """
    if node_count == 0:
        return []
    cover_ends = _simple(edges[index] for index in cover or ())
    ends = _thinned(_simple(edges), cover_ends)
    work = effort * WORK_AT_40_NODES * (max(node_count, 25) / 40) ** 0.75
    # Some programs save every node at the origin, which is no drawing at all.
    if fixed and (len(fixed) == 1 or len(set(map(tuple, fixed.values()))) > 1):
        given = np.array([complex(*fixed.get(v, (0, 0))) for v in range(node_count)])
        pinned = np.array([v in fixed for v in range(node_count)])
        points = lay_out_pinned(given, pinned, ends, cover_ends, work)
    else:
        points = _side_by_side(node_count, ends, cover_ends, work, effort)
    return [(point.real, point.imag) for point in points.tolist()]


def _side_by_side(count: int, ends: Indices, cover_ends: Indices, work: float, effort: int) -> Points:
    graph: nx.Graph[int] = nx.empty_graph(count)
    graph.add_edges_from(ends.tolist())
    components = [np.array(sorted(nodes)) for nodes in nx.connected_components(graph)]
    drawings = []
    for nodes in components:
        own, own_cover = (np.searchsorted(nodes, e[np.isin(e[:, 0], nodes)]) for e in (ends, cover_ends))
        drawings.append(lay_out_connected(len(nodes), own, own_cover, work * len(nodes) / count, effort))
    points = np.zeros(count, complex)
    points[np.concatenate(components)] = np.concatenate(packed(drawings))
    return points.round(3)


def _simple(edges: Iterable[Sequence[int]]) -> Indices:
    """Loops and parallel copies do not bear on where the nodes go."""
    return np.array(sorted({(min(u, v), max(u, v)) for u, v in edges if u != v}), int).reshape(-1, 2)


def _thinned(ends: Indices, cover_ends: Indices) -> Indices:
    """Of a very dense graph, keep the cover, a spanning forest and a sample of the other edges."""
    if len(ends) <= MOST_EDGES:
        return ends
    shuffled = np.random.default_rng(0).permutation(ends).tolist()
    joined = DisjointSets()
    forest = [edge for edge in shuffled if joined.join(*edge)]
    return _simple(cover_ends.tolist() + forest + shuffled[:MOST_EDGES])

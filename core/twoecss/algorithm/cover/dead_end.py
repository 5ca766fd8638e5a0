"""A quick proof that no swap starts with a given edge, which outlives most changes to the cover."""

from twoecss.algorithm.cover.swaps import MOST_EDGES
from twoecss.structures.graph import Graph


class DeadEnd:
    """The nodes that alternating walks from `tip` reach. None ends a swap, neither `first` nor a node of degree 3.

    The sets only grow, so after a change they may hold too much but never too little.
    """

    def __init__(self, graph: Graph, first: int, tip: int) -> None:
        self._graph, self._first = graph, first
        self._tips: list[set[int]] = [{tip}, *(set() for _ in range(MOST_EDGES - 1))]  # after an added edge
        self._ends: list[set[int]] = [set() for _ in range(MOST_EDGES - 1)]  # after a removed one

    def holds(self, cover: Graph, changed: set[int]) -> bool:
        """Walk on from `changed`: at first the tip, later the nodes whose edges or neighbours' degrees changed."""
        adj, held, all_edges = cover.adj, cover.ends, self._graph.adj
        new_tips: set[int] = set()
        for size, tips in enumerate(self._tips):
            ends = {end for tip in new_tips | (tips & changed) for end in adj[tip].values()}
            tips |= new_tips
            if self._first in ends or any(len(adj[end]) > 2 for end in ends):
                return False
            if size < len(self._ends):
                new_ends = (ends - self._ends[size]) | (self._ends[size] & changed)
                self._ends[size] |= ends
                new_tips = {
                    far for end in new_ends for edge, far in all_edges[end].items() if edge not in held
                }
                new_tips -= self._tips[size + 1]
        return True


def dead_ends_of(graph: Graph, cover: Graph, edge: int) -> list[DeadEnd]:
    """One for each direction, or none if a swap may start with the edge."""
    u, v = graph.ends[edge]
    ways = [DeadEnd(graph, u, v), DeadEnd(graph, v, u)]
    return ways if ways[0].holds(cover, {v}) and ways[1].holds(cover, {u}) else []

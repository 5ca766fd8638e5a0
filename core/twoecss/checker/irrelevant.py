"""Whether the ends of an edge are a 2-cut, for a row of edges that are dropped one after another."""

from itertools import count

from twoecss.checker.connectivity import blocks, reach
from twoecss.checker.multigraph import Ends, Multigraph, Patch


class SplitGraph:
    """A copy of G that is taken apart at its cut nodes, and at each 2-cut that has been confirmed.

    Each side of a cut gets its own copies of u and v, and one node between them for all that lies beyond. That
    changes no other answer, and later searches stay on their side. Every part remains free of cut nodes.
    """

    def __init__(self, graph: Multigraph) -> None:
        self._fresh = count(-1, -1)
        self._graph = Multigraph((), {})
        for block in blocks(graph):
            copy = dict(zip(graph.span(block), self._fresh, strict=False))
            ends = {edge: (copy[u], copy[v]) for edge, (u, v) in zip(block, graph.pairs(block), strict=True)}
            self._graph.apply(Patch(new_nodes=copy.values(), new_edges=ends))

    def drop_if_irrelevant(self, edge: int) -> bool:
        """Whether two components of G − u − v each see both ends of the edge, which is no loop."""
        graph = self._graph
        u, v = sorted(graph.ends[edge], key=lambda node: len(graph.at[node]))
        starts = set(graph.at[u].values()) - {v}
        side = self._small_side(starts, u, v)
        if starts <= side:
            return False
        own_u, own_v, for_side, for_rest = nodes = [next(self._fresh) for _ in range(4)]
        copy = {u: own_u, v: own_v}
        old = {e: (a, b) for e, (a, b) in graph.touching(side).items() if a in copy or b in copy}
        new: dict[int, Ends] = {e: (copy.get(a, a), copy.get(b, b)) for e, (a, b) in old.items()}
        for pair in (u, for_side), (for_side, v), (own_u, for_rest), (for_rest, own_v):
            new[next(self._fresh)] = pair
        graph.apply(Patch((), old | {edge: graph.ends[edge]}, nodes, new))
        return True

    def _small_side(self, starts: set[int], u: int, v: int) -> set[int]:
        """A component of the part less u and v, if there is one. It is not much larger than the smallest."""
        limit = 4
        while starts:
            for start in starts:
                if side := reach(self._graph, start, (u, v), limit):
                    return side
            limit *= 4
        return set()

"""Where the exchanges of Lemma 4 may apply next, so that none costs a new search of the whole cover."""

from bisect import bisect_left
from collections.abc import Collection
from functools import cache

from twoecss.algorithm.cover.dead_end import DeadEnd, dead_ends_of
from twoecss.algorithm.cover.swaps import Swap, SwapSearch
from twoecss.structures.graph import Graph
from twoecss.structures.labels import ComponentLabels


def is_spare(cover: Graph, edge: int) -> bool:
    u, v = cover.ends[edge]
    return len(cover.adj[u]) > 2 and len(cover.adj[v]) > 2


class CoverWatch:
    def __init__(self, graph: Graph, cover: Graph) -> None:
        self._search, self._edges = SwapSearch(graph), list(graph.ends)
        self._component = ComponentLabels(cover)
        self._joining = self._among(range(len(self._edges)))  # positions in `_edges`
        self._resume = 0  # edges that just failed are tried last
        self._changed: list[int] = []  # the nodes near each exchange so far
        # Each with the length that this list had when it was last seen to hold.
        self._dead_ends: dict[int, tuple[list[DeadEnd], int]] = {}
        self._list_spare_edges(cover)

    def spare_edge(self, cover: Graph) -> int | None:
        while self._spare and not (self._spare[-1] in cover.ends and is_spare(cover, self._spare[-1])):
            self._spare.pop()
        return self._spare[-1] if self._spare else None

    def swap(self, cover: Graph) -> Swap | None:
        search, start = self._search, bisect_left(self._joining, self._resume)
        changed_since = cache(lambda seen: set(self._changed[seen:]))
        for position in self._joining[start:] + self._joining[:start]:
            edge = self._edges[position]
            ways, seen = self._dead_ends.pop(edge, ([], 0))
            if not search.joins(edge, self._component):
                continue
            if not (ways and all(way.holds(cover, changed_since(seen)) for way in ways)):
                ways = dead_ends_of(search.graph, cover, edge)
            if ways:
                self._dead_ends[edge] = ways, len(self._changed)
            elif swap := search.through(edge, cover, self._component):
                self._resume = position
                return swap
        self._joining = self._among(self._joining)
        return None

    def note(self, cover: Graph, add: list[int], remove: list[int]) -> None:
        """Call after each exchange."""
        ends = self._search.graph.ends
        touched = {node for edge in add + remove for node in ends[edge]}
        if self._component.update(cover, touched):
            self._joining = self._among(range(len(self._edges)))
        # A node with more edges than this had three already.
        grown = [node for node in touched if 2 < cover.degree(node) <= 2 + len(add)]
        self._changed += touched.union(*map(cover.neighbours, grown))
        if any(is_spare(cover, edge) for added in add for node in ends[added] for edge in cover.adj[node]):
            self._list_spare_edges(cover)

    def _among(self, positions: Collection[int]) -> list[int]:
        return [at for at in positions if self._search.joins(self._edges[at], self._component)]

    def _list_spare_edges(self, cover: Graph) -> None:
        self._spare = [edge for edge in reversed(cover.ends) if is_spare(cover, edge)]

"""3-optimality: swaps along one alternating trail that leave a cover fewer components."""

from collections.abc import Iterator
from typing import NamedTuple

from twoecss.structures.graph import Graph
from twoecss.structures.labels import ComponentLabels, Race

MOST_EDGES = 3

Labels = ComponentLabels | dict[int, int]


class Swap(NamedTuple):
    add: list[int]
    remove: list[int]


class SwapSearch:
    """A swap starts with an added edge and ends with a removed one. Only its last node loses degree, so that
    node has three edges of H or is also the first. One added edge must join two components.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph

    def find(self, cover: Graph) -> Swap | None:
        return next(self.every(cover), None)

    def every(self, cover: Graph) -> Iterator[Swap]:
        component = ComponentLabels(cover)
        for edge in self.graph.ends:
            if self.joins(edge, component):
                yield from self._all_through(edge, cover, component)

    def through(self, edge: int, cover: Graph, component: Labels) -> Swap | None:
        """A smallest swap that adds `edge`. `component` numbers the components of the cover, by node."""
        return next(self._all_through(edge, cover, component), None)

    def _all_through(self, edge: int, cover: Graph, component: Labels) -> Iterator[Swap]:
        u, v = self.graph.ends[edge]
        for size in range(1, MOST_EDGES + 1):
            for first, second in ((u, v), (v, u)):
                for swap in self._trails(cover, Swap([edge], []), first, second, size):
                    joins = any(self.joins(added, component) for added in swap.add)
                    if joins and self._leaves_fewer(cover, swap, component):
                        yield swap

    def joins(self, edge: int, component: Labels) -> bool:
        u, v = self.graph.ends[edge]
        return component[u] != component[v]

    def _trails(self, cover: Graph, so_far: Swap, first: int, tip: int, size: int) -> Iterator[Swap]:
        """The swaps of `size` edges that continue a trail from `first`, whose last edge was added, at `tip`."""
        for removed, end in cover.adj[tip].items():
            if removed in so_far.remove:
                continue
            swap = Swap(so_far.add, [*so_far.remove, removed])
            if len(cover.adj[end]) > 2:
                yield from self._prefixed(cover, swap, first, size)
            elif end == first and len(swap.add) == size:
                yield swap
            if len(swap.add) < size:
                last = len(swap.add) + 1 == size
                for added, far in self._unused(cover, swap, end):
                    if not last or _can_end(cover, first, far):
                        yield from self._trails(
                            cover, Swap([*swap.add, added], swap.remove), first, far, size
                        )

    def _prefixed(self, cover: Graph, swap: Swap, first: int, size: int) -> Iterator[Swap]:
        """A trail that is valid already, lengthened at its start to `size` edges."""
        if len(swap.add) == size:
            yield swap
            return
        for removed, end in cover.adj[first].items():
            if removed not in swap.remove:
                for added, far in self._unused(cover, swap, end):
                    yield from self._prefixed(
                        cover, Swap([added, *swap.add], [removed, *swap.remove]), far, size
                    )

    def _unused(self, cover: Graph, swap: Swap, node: int) -> list[tuple[int, int]]:
        links = self.graph.adj[node].items()
        return [
            (edge, far)
            for edge, far in links
            if edge not in cover.ends and edge not in swap.add and far != node
        ]

    def _leaves_fewer(self, cover: Graph, swap: Swap, component: Labels) -> bool:
        ends = dict.fromkeys(node for edge in (*swap.add, *swap.remove) for node in self.graph.ends[edge])
        added = self.graph.subgraph(swap.add, ends).adj
        swapped = {
            node: [far for edge, far in (cover.adj[node] | added[node]).items() if edge not in swap.remove]
            for node in ends
        }
        fewer = len({component[node] for node in ends}) - 1
        return Race(cover, swapped, fewer).count <= fewer


def _can_end(cover: Graph, first: int, tip: int) -> bool:
    return any(end == first or len(cover.adj[end]) > 2 for end in cover.adj[tip].values())

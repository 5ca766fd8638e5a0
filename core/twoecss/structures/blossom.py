"""Edmonds' search for augmenting paths in a graph on the vertices 0..n-1."""

from collections.abc import Sequence

UNMATCHED = -1
UNSEEN, EVEN, ODD = range(3)


class Matching:
    """Grows `mate` in place.

    A search that fails keeps its labels, so later searches pass its tree by. Once every unmatched vertex has
    been tried, the labels are the Gallai-Edmonds decomposition.
    """

    def __init__(self, neighbours: Sequence[Sequence[int]], mate: list[int]) -> None:
        self.neighbours = neighbours
        self.mate = mate
        self.label = [UNSEEN] * len(mate)
        self._parent = [UNMATCHED] * len(mate)
        self._base = list(range(len(mate)))

    def maximise(self) -> None:
        for vertex in range(len(self.mate)):
            if self.mate[vertex] == UNMATCHED:
                self.augment_from(vertex)

    def augment_from(self, root: int) -> bool:
        label, mate, parent, base, neighbours = (
            self.label,
            self.mate,
            self._parent,
            self._base,
            self.neighbours,
        )
        label[root] = EVEN
        queue = [root]
        odd: list[int] = []
        for vertex in queue:
            for other in neighbours[vertex]:
                seen = label[other]
                if seen == UNSEEN:
                    parent[other], partner = vertex, mate[other]
                    if partner == UNMATCHED:
                        self._flip(other)
                        for touched in queue:
                            label[touched], base[touched] = UNSEEN, touched
                        for touched in odd:
                            label[touched] = UNSEEN
                        return True
                    label[other], label[partner] = ODD, EVEN
                    odd.append(other)
                    queue.append(partner)
                elif (
                    seen == EVEN
                    and base[vertex] != base[other]
                    and self._base_of(vertex) != self._base_of(other)
                ):
                    top = self._common_base(vertex, other)
                    members = self._reroute(vertex, other, top, queue) + self._reroute(
                        other, vertex, top, queue
                    )
                    for member in members:
                        base[self._base_of(member)] = top
        return False

    def _base_of(self, vertex: int) -> int:
        base = self._base
        while base[vertex] != vertex:
            base[vertex] = base[base[vertex]]
            vertex = base[vertex]
        return vertex

    def _common_base(self, first: int, second: int) -> int:
        seen = set()
        while True:
            if first != UNMATCHED:
                first = self._base_of(first)
                if first in seen:
                    return first
                seen.add(first)
                first = UNMATCHED if self.mate[first] == UNMATCHED else self._parent[self.mate[first]]
            first, second = second, first

    def _reroute(self, vertex: int, across: int, top: int, queue: list[int]) -> list[int]:
        """Make one side of a new blossom even, by the way round the other side. Returns its vertices."""
        members = []
        while self._base_of(vertex) != top:
            self._parent[vertex] = across
            across = self.mate[vertex]
            if self.label[across] == ODD:
                self.label[across] = EVEN
                queue.append(across)
            members += [vertex, across]
            vertex = self._parent[across]
        return members

    def _flip(self, vertex: int) -> None:
        while vertex != UNMATCHED:
            parent = self._parent[vertex]
            following = self.mate[parent]
            self.mate[vertex], self.mate[parent] = parent, vertex
            vertex = following

"""Searches for a swap that breaks 3-optimality: an alternating trail that leaves fewer components."""

from collections.abc import Iterator

from twoecss.checker.components import Components
from twoecss.checker.connectivity import count_components

MOST_EDGES = 3
WORK_LIMIT = 2_000_000

Links = dict[int, dict[int, int]]  # for each node: some of its edges, each with its other end


class TooMuchWorkError(Exception):
    """The search was given up."""


class SwapSearch:
    """A trail alternates added and removed edges, starting with an added one. Only its last node loses degree."""

    def __init__(self, components: Components) -> None:
        self.components = components
        self.work = 0
        cover, at, of = components.solution, components.graph.at, components.of
        self.inside = {node: {e: v for e, v in at[node].items() if e in cover} for node in at}
        self.outside = {
            node: {e: v for e, v in at[node].items() if e not in cover and v != node} for node in at
        }
        # By how many more edges may be added: those with which a trail can still come to join two components.
        self.hopeful: list[Links] = []
        near: set[int] = set()
        for _ in range(MOST_EDGES):
            links = {
                node: hopeful
                for node, outside in self.outside.items()
                if (hopeful := {e: v for e, v in outside.items() if v in near or of[v] is not of[node]})
            }
            self.hopeful.append(links)
            near = {v for node in links for v in self.inside[node].values()}

    def find(self) -> tuple[int, ...] | None:
        trails = (trail for start in self.hopeful[-1] for trail in self._trails(start, start, (), False))
        return next(filter(self._improves, trails), None)

    def _spend(self, work: int) -> None:
        self.work += work
        if self.work > WORK_LIMIT:
            raise TooMuchWorkError

    def _trails(
        self, start: int, node: int, trail: tuple[int, ...], crossed: bool
    ) -> Iterator[tuple[int, ...]]:
        """The longer trails that join components somewhere and keep every degree at least 2."""
        left, of = MOST_EDGES - 1 - len(trail) // 2, self.components.of
        options = self.outside[node] if crossed else self.hopeful[left].get(node, {})
        self._spend(len(options))
        for added, middle in options.items():
            if added in trail:
                continue
            crosses = crossed or of[middle] is not of[node]
            for removed, end in self.inside[middle].items():
                if removed in trail:
                    continue
                if crosses and (end == start or len(self.inside[end]) > 2):
                    yield (*trail, added, removed)
                if left:
                    yield from self._trails(start, end, (*trail, added, removed), crosses)

    def _improves(self, trail: tuple[int, ...]) -> bool:
        graph, cover = self.components.graph, self.components.solution
        before = len(self.components.touched_by(trail))
        after, size = count_components(
            graph, lambda edge: (edge in cover) != (edge in trail), graph.span(trail), before
        )
        self._spend(size)
        return after < before

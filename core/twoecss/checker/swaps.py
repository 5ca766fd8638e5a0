"""Searches for a swap that breaks 3-optimality: an alternating trail that leaves fewer components."""

from collections.abc import Iterator

from twoecss.checker.components import Components

WORK_LIMIT = 2_000_000


class TooMuchWorkError(Exception):
    """The search was given up."""


class SwapSearch:
    """A trail alternates added and removed edges, starting with an added one. Only its last node loses degree."""

    def __init__(self, components: Components) -> None:
        self.components = components
        self.work = 0
        cover, at, of = components.solution, components.graph.at, components.of
        self.inside = {node: [(e, v) for e, v in at[node].items() if e in cover] for node in at}
        self.outside = {
            node: [(e, v) for e, v in at[node].items() if e not in cover and v != node] for node in at
        }
        self.crossing = {
            node: [(e, v) for e, v in self.outside[node] if of[v] is not of[node]] for node in at
        }

    def find(self) -> tuple[int, ...] | None:
        if len(self.components.all) == 1:
            return None
        trails = (trail for start in self.inside for trail in self._trails(start, start, (), False))
        return next(filter(self._improves, trails), None)

    def _spend(self, work: int) -> None:
        self.work += work
        if self.work > WORK_LIMIT:
            raise TooMuchWorkError

    def _trails(
        self, start: int, node: int, trail: tuple[int, ...], crossed: bool
    ) -> Iterator[tuple[int, ...]]:
        """The longer trails that join components somewhere and keep every degree at least 2."""
        is_last, of = len(trail) == 4, self.components.of
        options = self.crossing[node] if is_last and not crossed else self.outside[node]
        self._spend(len(options))
        for added, middle in options:
            if added in trail:
                continue
            crosses = crossed or of[middle] is not of[node]
            for removed, end in self.inside[middle]:
                if removed in trail:
                    continue
                if crosses and (end == start or len(self.inside[end]) > 2):
                    yield (*trail, added, removed)
                if not is_last:
                    yield from self._trails(start, end, (*trail, added, removed), crosses)

    def _improves(self, trail: tuple[int, ...]) -> bool:
        graph, cover = self.components.graph, self.components.solution
        before = len(self.components.touched_by(trail))
        unseen, after = graph.span(trail), 0
        while unseen and after < before:
            after += 1
            queue = [unseen.pop()]
            seen = set(queue)
            for node in queue:
                for edge, other in graph.at[node].items():
                    if other not in seen and (edge in cover) != (edge in trail):
                        seen.add(other)
                        queue.append(other)
            unseen -= seen
            self._spend(len(seen))
        return after < before

"""Paths in a forest, in time proportional to their length."""

from twoecss.structures.connectivity import search_tree
from twoecss.structures.graph import Graph, Link, backwards


class RootedForest:
    """Each tree is rooted when a path in it is first asked for."""

    def __init__(self, forest: Graph) -> None:
        self._forest = forest
        self._up: dict[int, Link | None] = {}
        self._depth: dict[int, int] = {}

    def path(self, start: int, end: int) -> list[Link] | None:
        rising: list[Link] = []
        falling: list[Link] = []
        while start != end:
            from_start = self._depth_of(start) >= self._depth_of(end)
            link = self._up.get(start if from_start else end)
            if link is None:
                return None
            if from_start:
                rising.append(link)
                start = link.far
            else:
                falling.append(link)
                end = link.far
        return rising + backwards(falling)

    def _depth_of(self, node: int) -> int:
        if node not in self._depth and node in self._forest.adj:
            for member, link in search_tree(self._forest, node).items():
                self._up[member] = link
                self._depth[member] = 0 if link is None else self._depth[link.far] + 1
        return self._depth.get(node, 0)

"""The largest forest with at most one edge of each colour: a graphic and a partition matroid, intersected."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from twoecss.structures.disjoint_sets import DisjointSets
from twoecss.structures.graph import Graph, edges_of
from twoecss.structures.rooted_forest import RootedForest


class ColouredEdge(NamedTuple):
    colour: int
    u: int
    v: int


class ColourfulForest(NamedTuple):
    chosen: list[int]  # indices of edges
    tight_colours: list[int]  # the rank of their edges, plus the number of other colours, is len(chosen)


def largest_colourful_forest(edges: Sequence[ColouredEdge], colours: Iterable[int]) -> ColourfulForest:
    of_colour: dict[int, list[int]] = {colour: [] for colour in colours}
    chosen: dict[int, int] = {}  # colour -> edge
    trees = DisjointSets()
    for index, edge in enumerate(edges):
        of_colour[edge.colour].append(index)
        if edge.colour not in chosen and trees.join(edge.u, edge.v):
            chosen[edge.colour] = index
    while (tight := _augment(edges, of_colour, chosen)) is None:
        pass
    return ColourfulForest(sorted(chosen.values()), tight)


def _augment(
    edges: Sequence[ColouredEdge], of_colour: dict[int, list[int]], chosen: dict[int, int]
) -> list[int] | None:
    """Enlarge `chosen` along a shortest chain of exchanges, or return the colours that the search reached."""
    forest = RootedForest(Graph((), ((index, edges[index].u, edges[index].v) for index in chosen.values())))
    queue = [colour for colour in of_colour if colour not in chosen]
    displaced_by: dict[int, int | None] = dict.fromkeys(queue)
    for colour in queue:
        for index in of_colour[colour]:
            cycle = forest.path(edges[index].u, edges[index].v)
            if cycle is None:
                entering: int | None = index
                while entering is not None:
                    chosen[edges[entering].colour] = entering
                    entering = displaced_by[edges[entering].colour]
                return None
            for blocker in edges_of(cycle):
                if edges[blocker].colour not in displaced_by:
                    displaced_by[edges[blocker].colour] = index
                    queue.append(edges[blocker].colour)
    return queue

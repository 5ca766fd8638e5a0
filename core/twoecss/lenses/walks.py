"""Puts picked edges in order, as a cycle through parts of the graph."""

from collections.abc import Callable, Hashable

from twoecss.algorithm.moves import StuckError
from twoecss.structures.graph import Graph, Link
from twoecss.trace import witnesses as w


def as_cycle(graph: Graph, edges: list[int], part_of: Callable[[int], Hashable], part: str) -> list[Link]:
    """It starts with the first edge. `part` is what to call a part when the edges form no cycle."""
    named = {"picked": w.edges(edges)}
    leaving: dict[Hashable, list[Link]] = {}
    for edge in edges:
        link = Link(edge, *graph.ends[edge])
        if part_of(link.near) == part_of(link.far):
            raise StuckError(f"A picked edge stays inside one {part}", named | {"e": w.edge(edge)})
        for way in (link, link.reversed()):
            leaving.setdefault(part_of(way.near), []).append(way)
    if open_ends := [link.near for links in leaving.values() if len(links) != 2 for link in links]:
        message = f"The picked edges form no cycle yet: each {part} on a cycle meets exactly two"
        raise StuckError(message, named | {"ends": w.nodes(dict.fromkeys(open_ends))})
    cycle = [Link(edges[0], *graph.ends[edges[0]])]
    while part_of(cycle[-1].far) != part_of(cycle[0].near):
        cycle.append(next(link for link in leaving[part_of(cycle[-1].far)] if link.edge != cycle[-1].edge))
    if len(cycle) < len(edges):
        raise StuckError("The picked edges form more than one cycle", named)
    return cycle


def pinches(cycle: list[Link]) -> list[int]:
    """The positions at which the cycle leaves a part by the very node at which it came in."""
    return [index for index, link in enumerate(cycle) if cycle[index - 1].far == link.near]

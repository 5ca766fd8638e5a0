"""The short contractible cycles that the proofs of Lemmas 4, 34 and 39 rule out.

A node whose neighbours all lie on a cycle forces two edges among the cycle's nodes. Two such nodes, not adjacent,
make a 5-cycle 5/4-contractible, and three a 6-cycle. Either way they see only the cycle's other three nodes,
called its *frame* here.
"""

from collections.abc import Iterator
from itertools import combinations, permutations
from typing import NamedTuple

from twoecss.structures.graph import Graph

Frame = frozenset[int]


class ContractibleCycle(NamedTuple):
    nodes: list[int]
    edges: list[int]
    inner: list[int]  # pairwise non-adjacent, with no neighbour off the cycle


def contractible_cycles(graph: Graph) -> Iterator[ContractibleCycle]:
    """In a simple graph. No two have the same frame."""
    seeing: dict[Frame, list[int]] = {}
    for node, links in graph.adj.items():
        if 2 <= len(links) <= 3:
            seeing.setdefault(frozenset(links.values()), []).append(node)
    tried = set()
    for seen in seeing:
        for frame in _frames_around(graph, seen):
            if frame not in tried:
                tried.add(frame)
                views = (frame, *map(frozenset, combinations(sorted(frame), 2)))
                inner = [node for view in views for node in seeing.get(view, ())[:4] if node not in frame]
                if len(inner) > 1 and (cycle := _cycle_on(graph, sorted(frame), inner)):
                    yield cycle


def _frames_around(graph: Graph, seen: Frame) -> Iterator[Frame]:
    if len(seen) == 3:
        yield seen
        return
    # The third node of the frame is one or two steps from either of the other two.
    for near in graph.neighbours(min(sorted(seen), key=graph.degree)):
        for third in (near, *(graph.neighbours(near) if graph.degree(near) <= 3 else ())):
            if third not in seen:
                yield seen | {third}


def _cycle_on(graph: Graph, frame: list[int], inner: list[int]) -> ContractibleCycle | None:
    def between(u: int, v: int) -> list[int]:
        return [node for node in inner if u in graph.neighbours(node) and v in graph.neighbours(node)]

    if len(inner) == 2 and all(graph.edge_between(u, v) is None for u, v in combinations(frame, 2)):
        return None
    for a, b, c in permutations(frame):
        for x in between(c, a):
            for y in between(a, b):
                if x == y:
                    continue
                if graph.edge_between(b, c) is not None:
                    return _cycle(graph, [x, a, y, b, c], [x, y])
                for z in between(b, c):
                    if z not in (x, y):
                        return _cycle(graph, [x, a, y, b, z, c], [x, y, z])
    return None


def _cycle(graph: Graph, nodes: list[int], inner: list[int]) -> ContractibleCycle:
    edges = (graph.edge_between(nodes[index - 1], node) for index, node in enumerate(nodes))
    return ContractibleCycle(nodes, [edge for edge in edges if edge is not None], inner)

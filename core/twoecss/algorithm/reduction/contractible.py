"""The short contractible cycles that the proofs of Lemmas 4, 34 and 39 rule out.

A node whose neighbours all lie on a cycle forces two edges among the cycle's nodes. Two such nodes, not adjacent,
make a 5-cycle 5/4-contractible, and three a 6-cycle. Either way they see only the cycle's other three nodes,
called its *frame* here.
"""

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

from twoecss.structures.graph import Graph

View = tuple[int, ...]  # two or three nodes, sorted


class ContractibleCycle(NamedTuple):
    nodes: list[int]
    edges: list[int]
    inner: list[int]  # pairwise non-adjacent, with no neighbour off the cycle


def contractible_cycles(graph: Graph) -> Iterator[ContractibleCycle]:
    """In a simple graph. No two have the same frame."""
    adj = graph.adj
    seeing: dict[View, list[int]] = {}
    for node, links in adj.items():
        if 2 <= len(links) <= 3:
            seeing.setdefault(tuple(sorted(links.values())), []).append(node)
    neighbours = _Neighbours(graph)
    tried, none = set(), list[int]()
    for view in seeing:
        for frame in _frames_around(graph, view):
            if frame in tried:
                continue
            tried.add(frame)
            a, b, c = frame
            groups = (
                seeing.get(frame, none),
                seeing.get((a, b), none),
                seeing.get((a, c), none),
                seeing.get((b, c), none),
            )
            count = sum(map(len, groups))
            if count > 2 or (count == 2 and (b in neighbours[a] or c in neighbours[a] or c in neighbours[b])):
                inner = [node for group in groups for node in group[:4] if node not in frame]
                if len(inner) > 1 and (cycle := _cycle_on(neighbours, frame, inner)):
                    yield cycle


class _Neighbours(dict[int, dict[int, int]]):
    """For each node that is asked for, the edge to each neighbour. Searching the edges of a hub is slow."""

    def __init__(self, graph: Graph) -> None:
        self._adj = graph.adj

    def __missing__(self, node: int) -> dict[int, int]:
        links = self._adj[node]
        return self.setdefault(node, dict(zip(links.values(), links, strict=True)))


def _frames_around(graph: Graph, view: View) -> list[View]:
    if len(view) == 3:
        return [view]
    # The third node of the frame is one or two steps from either of the other two.
    adj, (a, b), thirds = graph.adj, view, []
    for near in adj[a if len(adj[a]) <= len(adj[b]) else b].values():
        thirds.append(near)
        if len(adj[near]) <= 3:
            thirds += adj[near].values()
    return [(c, a, b) if c < a else (a, c, b) if c < b else (a, b, c) for c in thirds if c != a and c != b]


def _cycle_on(neighbours: _Neighbours, frame: View, inner: list[int]) -> ContractibleCycle | None:
    between = {
        ends: [node for node in inner if neighbours[node].keys() >= {*ends}]
        for ends in permutations(frame, 2)
    }
    for a, b, c in permutations(frame):
        for x in between[c, a]:
            for y in between[a, b]:
                if x == y:
                    continue
                if c in neighbours[b]:
                    return _cycle(neighbours, [x, a, y, b, c], [x, y])
                for z in between[b, c]:
                    if z not in (x, y):
                        return _cycle(neighbours, [x, a, y, b, z, c], [x, y, z])
    return None


def _cycle(neighbours: _Neighbours, nodes: list[int], inner: list[int]) -> ContractibleCycle:
    return ContractibleCycle(nodes, [neighbours[nodes[at - 1]][node] for at, node in enumerate(nodes)], inner)

"""A minimum 2-edge-cover, from a largest edge set with all degrees at most two.

That set is a maximum matching in a gadget: two slots for each node, and for each edge two joined vertices,
each also joined to the slots of one end. The edge is chosen when both of its vertices are matched to slots.
"""

from collections.abc import Container, Sequence

from twoecss.structures.blossom import EVEN, ODD, UNMATCHED, Matching
from twoecss.structures.graph import Graph


def minimum_cover(
    graph: Graph, start: Container[int] | None = None
) -> tuple[list[int], dict[str, list[int]]]:
    """The cover, and the node sets U and W that prove it minimum (docs/trace-format.md).

    The search sets out from the edges `start`, of which no node has more than two, and keeps most of them.
    """
    slots = {node: (2 * index, 2 * index + 1) for index, node in enumerate(graph.adj)}
    at_slots: list[list[int]] = [[] for _ in graph.adj]
    neighbours: list[Sequence[int]] = [shared for shared in at_slots for _ in range(2)]
    mate = [UNMATCHED] * len(neighbours)
    vertex_of: dict[int, int] = {}
    start = _long_paths(graph) if start is None else start
    for edge, (u, v) in graph.ends.items():
        if u == v:
            continue
        first = vertex_of[edge] = len(neighbours)
        for vertex, (slot, other_slot) in ((first, slots[u]), (first + 1, slots[v])):
            neighbours.append((slot, other_slot, vertex ^ 1))
            at_slots[slot // 2].append(vertex)
            mate.append(vertex ^ 1)
            if edge in start:
                mate[vertex] = slot if mate[slot] == UNMATCHED else other_slot
                mate[mate[vertex]] = vertex
    matching = Matching(neighbours, mate)
    matching.maximise()

    cover = graph.spanning(edge for edge, vertex in vertex_of.items() if mate[vertex] != vertex ^ 1)
    for node in graph.adj:
        for edge, far in graph.adj[node].items() if cover.degree(node) < 2 else ():
            if cover.degree(node) < 2 and far != node and edge not in cover.ends:
                cover.add_edge(edge, node, far)

    label = matching.label
    tight = [node for node, (slot, _) in slots.items() if label[slot] == ODD]
    loose = [
        node
        for node, (slot, _) in slots.items()
        if label[slot] == EVEN and all(label[vertex] == ODD for vertex in neighbours[slot])
    ]
    return list(cover.ends), {"U": tight, "W": loose}


def _long_paths(graph: Graph) -> set[int]:
    """Disjoint paths to start from. Walking to the neighbour with the fewest ways on makes them long."""
    ways_on = {node: len(links) for node, links in graph.adj.items()}
    chosen = set()

    def visit(node: int) -> None:
        del ways_on[node]
        for far in graph.neighbours(node):
            if far in ways_on:
                ways_on[far] -= 1

    for start in sorted(graph.adj, key=graph.degree):
        if start not in ways_on:
            continue
        visit(start)
        for node in (start, start):
            while options := [(edge, far) for edge, far in graph.adj[node].items() if far in ways_on]:
                edge, node = min(options, key=lambda option: ways_on[option[1]])
                chosen.add(edge)
                visit(node)
    return chosen

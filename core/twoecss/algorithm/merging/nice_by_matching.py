"""A nice cycle in polynomial time, for when the induction of Lemma 23 runs long.

In the gadget below, the nice cycles are the alternating cycles. Each edge between parts is a matched pair of
vertices, and so is each part. To pass through a part, a cycle goes from an edge to the part's pair and on to
another edge; in a part of several nodes it does so by way of a matched pair for the node, so it cannot use one
node twice.
"""

from twoecss.algorithm.merging.partition import Partition
from twoecss.structures.blossom import UNMATCHED, Matching
from twoecss.structures.graph import Link


def nice_cycle_by_matching(partition: Partition) -> list[Link] | None:
    neighbours: list[list[int]] = []  # without the matched edges: vertex v is matched to v ^ 1

    def new_pair() -> int:
        neighbours.extend(([], []))
        return len(neighbours) - 2

    def join(first: int, *others: int) -> None:
        for other in others:
            neighbours[first].append(other)
            neighbours[other].append(first)

    link_at: dict[int, Link] = {}  # the vertex at an edge's near end
    first_vertex: dict[int, int] = {}
    parts = [partition.start]
    seen = set(parts)
    for part in parts:
        hub = new_pair()
        gates: dict[int, int] = {}
        for link in partition.leaving(part):
            vertex = first_vertex[link.edge] ^ 1 if link.edge in first_vertex else new_pair()
            first_vertex.setdefault(link.edge, vertex)
            link_at[vertex] = link
            if part.singleton:
                join(vertex, hub, hub + 1)
            else:
                if link.near not in gates:
                    gates[link.near] = new_pair()
                    join(gates[link.near] + 1, hub, hub + 1)
                join(vertex, gates[link.near])
            if partition.part_of(link.far) not in seen:
                parts.append(partition.part_of(link.far))
                seen.add(parts[-1])

    for start in first_vertex.values():
        mate = [vertex ^ 1 for vertex in range(len(neighbours))]
        mate[start] = mate[start ^ 1] = UNMATCHED
        if Matching(neighbours, mate).augment_from(start):
            cycle, vertex = [link_at[start]], mate[start ^ 1]
            while vertex != start:
                if vertex in link_at:
                    cycle.append(link_at[vertex])
                vertex = mate[vertex ^ 1]
            return cycle
    return None

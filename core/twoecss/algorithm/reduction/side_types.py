"""The cheapest subgraphs of types A, B and C in one side of a 2-cut {u, v}, each by the exact solver.

A side is a chain of 2-connected blocks from u to v. Types A and B can be found block by block.
"""

from twoecss.structures.connectivity import blocks_and_cut_nodes, is_two_edge_connected
from twoecss.structures.exact import optimum
from twoecss.structures.graph import Graph

_EXTRA = -1  # an id that no node or edge has


def cheapest_type_a(side: Graph) -> list[int] | None:
    if not is_two_edge_connected(side):
        return None
    return [edge for block in blocks_and_cut_nodes(side)[0] for edge in optimum(side.subgraph(block))]


def cheapest_type_a_or_b(side: Graph, u: int, v: int) -> list[int]:
    """These are the subgraphs that a dummy node on u and v makes 2-edge-connected."""
    blocks, cut_nodes = blocks_and_cut_nodes(side)
    chosen = []
    for edges in blocks:
        block = side.subgraph(edges)
        first, last = (node for node in (u, *cut_nodes, v) if node in block.adj)
        block.add_edge(_EXTRA, first, _EXTRA)
        block.add_edge(_EXTRA - 1, _EXTRA, last)
        chosen += edges if len(edges) == 1 else [edge for edge in optimum(block) if edge in side.ends]
    return chosen


def cheapest_of_any_type(side: Graph, u: int, v: int) -> list[int]:
    """These are the subgraphs that are 2-edge-connected once u and v are one node."""
    identified = side.spanning(side.ends)
    identified.merge([u, v], _EXTRA)
    return optimum(identified)

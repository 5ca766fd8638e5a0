"""What keeps an edge set from being a cover, and a cover from having the shapes of a canonical one."""

from collections.abc import Iterator

from twoecss.structures.anatomy import Anatomy
from twoecss.structures.connectivity import pieces_and_bridges
from twoecss.structures.graph import Graph
from twoecss.structures.parts import LARGE_EDGES, Piece, shape_of

LEAF_BLOCK_EDGES = 6
INNER_BLOCK_EDGES = 4


def flaws(cover: Anatomy) -> Iterator[Piece]:
    """The components that break property (i) of a canonical cover, and the blocks that break (ii)."""
    for component in cover.components:
        for piece in component.pieces:
            if _is_flawed(len(piece.nodes), piece.edge_count, len(piece.bridges)):
                yield piece


def first_flaw(cover: Graph) -> list[int] | None:
    """The nodes of the first of the `flaws`, components before blocks, without the cost of an anatomy."""
    block = None
    for nodes in pieces_and_bridges(cover)[0]:
        if 1 < len(nodes) < LARGE_EDGES:
            inside = [far in nodes for node in nodes for far in cover.neighbours(node)]
            bridges = inside.count(False)
            if _is_flawed(len(nodes), sum(inside) // 2, bridges):
                if not bridges:
                    return nodes
                block = block or nodes
    return block


def anatomy_around(graph: Graph, cover: Graph, nodes: list[int]) -> tuple[Anatomy, Piece]:
    """The anatomy of just the edges at one piece, in their order, and that piece."""
    is_near = {edge for node in nodes for edge in graph.adj[node]}.__contains__
    around = Anatomy(graph.subgraph(filter(is_near, graph.ends), nodes), filter(is_near, cover.ends))
    return around, around.piece_of[nodes[0]]


def _is_flawed(nodes: int, edges: int, bridges: int) -> bool:
    if not bridges:
        return shape_of(nodes, edges) == "small"
    return nodes > 1 and edges < (LEAF_BLOCK_EDGES if bridges == 1 else INNER_BLOCK_EDGES)


def thin_nodes(anatomy: Anatomy) -> list[int]:
    return [node for node in anatomy.graph.adj if anatomy.solution.degree(node) < 2]

"""Lemma 4: the exchanges that make a 2-edge-cover canonical."""

from collections.abc import Iterator
from itertools import combinations

from twoecss.algorithm.cover.swaps import Swap, SwapSearch
from twoecss.algorithm.moves import Move, need
from twoecss.algorithm.workspace import Workspace
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Graph, Link
from twoecss.structures.parts import Piece
from twoecss.trace import witnesses as w

LEAF_BLOCK_EDGES = 6
INNER_BLOCK_EDGES = 4


def make_canonical(workspace: Workspace) -> None:
    swaps = SwapSearch(workspace.graph)
    while (swap := swaps.find(workspace.solution)) or any(flaws(workspace.anatomy)):
        move = (
            drop_redundant_edge(workspace.solution) or (swap and swap_edges(swap)) or mend(workspace.anatomy)
        )
        workspace.exchange(move)


def flaws(cover: Anatomy) -> Iterator[Piece]:
    """The components that break property (i) of a canonical cover, and the blocks that break (ii)."""
    for component in cover.components:
        for piece in component.pieces:
            least = LEAF_BLOCK_EDGES if len(piece.bridges) == 1 else INNER_BLOCK_EDGES
            if component.shape == "small" or (
                piece.bridges and not piece.lonely and piece.edge_count < least
            ):
                yield piece


def drop_redundant_edge(cover: Graph) -> Move | None:
    for edge, (u, v) in cover.ends.items():
        if cover.degree(u) > 2 and cover.degree(v) > 2:
            return Move("exchange", "L4.1", [], [edge], {"e": w.edge(edge)})
    return None


def swap_edges(swap: Swap) -> Move:
    return Move(
        "exchange", "L4.2", swap.add, swap.remove, {"A": w.edges(swap.add), "D": w.edges(swap.remove)}
    )


def mend(cover: Anatomy) -> Move:
    """Cases (3) and (4), once (1) and (2) do not apply."""
    piece = min(flaws(cover), key=lambda flawed: bool(flawed.bridges))
    move = rewire_block(cover, piece) if piece.bridges else straighten_component(cover, piece)
    return need(move, "Lemma 4", "an exchange that mends this part of H", {"B": w.piece(piece)})


def straighten_component(cover: Anatomy, piece: Piece) -> Move | None:
    """Case (3): a chord turns a bowtie or a K(2,3) into a 5-cycle."""
    solution = cover.solution
    hubs = [node for node in piece.nodes if solution.degree(node) > 2]
    rim = [node for node in piece.nodes if node not in hubs]
    if len(piece.nodes) != 5:
        return None
    for a, b in combinations(rim, 2):
        chord = cover.graph.edge_between(a, b)
        if (
            chord is None
            or cover.adjacent(a, b)
            or not (cover.adjacent(a, hubs[0]) and cover.adjacent(b, hubs[-1]))
        ):
            continue
        remove = [cover.edge(a, hubs[0]), cover.edge(b, hubs[-1])]
        if len(hubs) == 1:
            case, named = "L4.3.a", {"u": w.node(hubs[0]), "v_1": w.node(a), "v_3": w.node(b)}
        else:
            case, named = "L4.3.b", w.numbered("v", reversed(hubs)) | w.numbered("w", (a, b))
        return Move("exchange", case, [chord], remove, {"C": w.piece(piece), **named})
    return None


def rewire_block(cover: Anatomy, block: Piece) -> Move | None:
    """Case (4): a short cycle hangs on the one node v_1. It is opened and tied in elsewhere."""
    if len(block.nodes) < 3 or block.edge_count != len(block.nodes):
        return None

    def way_out(z: int) -> Link | None:
        return next((link for link in cover.links_from(block) if link.near == z), None)

    def exchange(case: str, ring: list[int], out: Link, add: list[int], remove: list[int]) -> Move:
        named = {"B": w.piece(block), **w.numbered("v", ring), "w": w.node(out.far), "e": w.edge(out)}
        return Move("exchange", case, [out.edge, *add], remove, named)

    v_1, *others = cover.ring(block.bridges[0].near)
    rings = [[v_1, *others], [v_1, *reversed(others)]]
    for ring in rings:
        if out := way_out(ring[1]):
            return exchange("L4.4.a", ring, out, [], [cover.edge(v_1, ring[1])])
    for ring in rings if len(block.nodes) == 5 else ():
        _, v_2, v_3, _, v_5 = ring
        chord = cover.graph.edge_between(v_2, v_5)
        if chord is not None and (out := way_out(v_3)):
            return exchange("L4.4.b", ring, out, [chord], [cover.edge(v_1, v_5), cover.edge(v_2, v_3)])
    return None

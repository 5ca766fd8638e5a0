"""Lemma 4: the exchanges that make a 2-edge-cover canonical."""

from collections.abc import Iterator
from itertools import combinations

from twoecss.algorithm.case import Case, failed
from twoecss.algorithm.cover.flaws import anatomy_around, first_flaw, flaws
from twoecss.algorithm.cover.swaps import Swap, SwapSearch
from twoecss.algorithm.cover.watch import CoverWatch, is_spare
from twoecss.algorithm.moves import Move, need
from twoecss.algorithm.steering import Decision
from twoecss.algorithm.workspace import Workspace
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Graph, Link
from twoecss.structures.parts import Piece
from twoecss.trace import witnesses as w


def make_canonical(workspace: Workspace) -> None:
    graph, steering = workspace.graph, workspace.steering
    watch = CoverWatch(graph, workspace.solution)

    def find() -> Move | None:
        cover = workspace.solution
        swap = watch.swap(cover)
        flaw = None if swap else first_flaw(cover)
        if (swap or flaw) and (spare := watch.spare_edge(cover)) is not None:
            return _drop(spare)
        if flaw:
            return _mend(*anatomy_around(graph, cover, flaw))
        return swap and swap_edges(swap)

    def allowed() -> Iterator[Move]:
        cover = workspace.anatomy
        small = (move for piece in flaws(cover) if not piece.bridges for move in mendings(cover, piece))
        short = (move for piece in flaws(cover) if piece.bridges for move in mendings(cover, piece))
        swapping = map(swap_edges, SwapSearch(graph).every(cover.solution))
        return steering.in_turn(drop_redundant_edge(cover.solution), swapping, small, short)

    while move := steering.move(Decision(lambda: workspace.anatomy, None, find, allowed)):
        workspace.exchange(move)
        watch.note(workspace.solution, move.add, move.remove)


def drop_redundant_edge(cover: Graph) -> Iterator[Move]:
    return (_drop(edge) for edge in cover.ends if is_spare(cover, edge))


def _drop(edge: int) -> Move:
    return Move("exchange", "L4.1", [], [edge], {"e": w.edge(edge)})


def swap_edges(swap: Swap) -> Move:
    return Move(
        "exchange", "L4.2", swap.add, swap.remove, {"A": w.edges(swap.add), "D": w.edges(swap.remove)}
    )


def _mend(cover: Anatomy, piece: Piece) -> Move:
    """Cases (3) and (4), once (1) and (2) do not apply."""
    move = next(mendings(cover, piece), None)
    return need(move, "Lemma 4", "an exchange that mends this part of H", {"B": w.piece(piece)})


def mendings(cover: Anatomy, piece: Piece) -> Iterator[Move]:
    return _rewire_block(cover, piece) if piece.bridges else _straighten_component(cover, piece)


def _straighten_component(cover: Anatomy, piece: Piece) -> Iterator[Move]:
    """Case (3): a chord turns a bowtie or a K(2,3) into a 5-cycle."""
    solution = cover.solution
    hubs = [node for node in piece.nodes if solution.degree(node) > 2]
    rim = [node for node in piece.nodes if node not in hubs]
    if len(piece.nodes) != 5:
        return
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
        yield Move("exchange", case, [chord], remove, {"C": w.piece(piece), **named})


def _rewire_block(cover: Anatomy, block: Piece) -> Iterator[Move]:
    """Case (4): a short cycle hangs on the one node v_1. It is opened and tied in elsewhere."""
    if len(block.nodes) < 3 or block.edge_count != len(block.nodes):
        return

    def ways_out(z: int) -> list[Link]:
        return [link for link in cover.links_from(block) if link.near == z]

    def exchange(case: str, ring: list[int], out: Link, add: list[int], remove: list[int]) -> Move:
        named = {"B": w.piece(block), **w.numbered("v", ring), "w": w.node(out.far), "e": w.edge(out)}
        return Move("exchange", case, [out.edge, *add], remove, named)

    v_1, *others = cover.ring(block.bridges[0].near)
    rings = [[v_1, *others], [v_1, *reversed(others)]]
    for ring in rings:
        for out in ways_out(ring[1]):
            yield exchange("L4.4.a", ring, out, [], [cover.edge(v_1, ring[1])])
    if any(ways_out(ring[1]) for ring in rings):
        return
    for ring in rings if len(block.nodes) == 5 else ():
        _, v_2, v_3, _, v_5 = ring
        chord = cover.graph.edge_between(v_2, v_5)
        if chord is not None:
            for out in ways_out(v_3):
                yield exchange("L4.4.b", ring, out, [chord], [cover.edge(v_1, v_5), cover.edge(v_2, v_3)])


_EXCHANGES = (
    failed("L4.1", "Every edge of H has an end of degree 2."),
    failed("L4.2", "No swap of up to three edges along an alternating trail leaves fewer components."),
    failed("L4.3.a L4.3.b", "Every bridgeless component of under seven edges is a cycle."),
)
_SWAP_FIRST = (
    "The chord saves an edge. Spending that edge on a link to another component is a swap of case (2), "
    "which is tried first."
)

CASES = (
    Case(
        "L4.1",
        "Drop a spare edge",
        "Both ends of a cover edge have degree 3 or more. The cover is not minimum.",
    ),
    Case(
        "L4.2",
        "Swap edges to join components",
        "A swap of up to three edges leaves fewer components.",
        _EXCHANGES[:1],
    ),
    Case(
        "L4.3.a",
        "Turn a bowtie into a 5-cycle",
        "A component is two triangles that share a node, and has a chord.",
        _EXCHANGES[:2],
        _SWAP_FIRST,
    ),
    Case(
        "L4.3.b",
        "Turn a K(2,3) into a 5-cycle",
        "A component is a K(2,3), and has a chord.",
        _EXCHANGES[:2],
        _SWAP_FIRST,
    ),
    Case(
        "L4.4.a",
        "Open a short block",
        "An edge leaves a short block next to the node by which it hangs.",
        _EXCHANGES,
    ),
    Case(
        "L4.4.b",
        "Open a 5-cycle block by its chord",
        "A 5-cycle block has no way out next to the node by which it hangs.",
        (*_EXCHANGES, failed("L4.4.a", "No edge leaves {B} at {v_2} or {v_5}.")),
    ),
)

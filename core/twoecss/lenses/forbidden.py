"""Figure 1: the 2-cuts, irrelevant edges and contractible subgraphs that a structured graph lacks."""

from collections.abc import Iterator
from itertools import islice

from twoecss.algorithm.moves import StuckError
from twoecss.algorithm.reduction.contractible import contractible_cycles
from twoecss.algorithm.reduction.search import redundant_edges
from twoecss.algorithm.reduction.sides import ALPHA
from twoecss.lenses.study import Study
from twoecss.structures.connectivity import blocks_and_cut_nodes, is_two_edge_connected, pieces_and_bridges
from twoecss.structures.exact import optimum
from twoecss.structures.graph import Graph
from twoecss.structures.two_cuts import TwoCut, two_cuts
from twoecss.trace import witnesses as w

# A lens answers at once, so it gives the exact solver only small graphs.
MOST_SOLVED_NODES = 40
_MOST_OPTIMUM_NODES = 24
_MOST_CUTS = 1000
_CUTS_SHOWN = 4


def forbidden_structures(study: Study) -> None:
    graph = study.graph
    simple = simple_graph(graph)
    if cut_nodes := blocks_and_cut_nodes(simple)[1]:
        study.show("cut-nodes", {"v": w.nodes(cut_nodes)})
    cuts = list(islice(cuts_in_blocks(simple), _MOST_CUTS))
    cuts.sort(key=lambda found: -found[1].smaller_size)
    counts = {
        "cuts": len(cuts),
        "isolating": sum(cut.isolating for _, cut in cuts),
        "all": len(cuts) < _MOST_CUTS,
    }
    for number, (block, cut) in enumerate(cuts[:_CUTS_SHOWN], 1):
        witnesses = {"cut": w.nodes((cut.u, cut.v)), "V_1": w.nodes(sorted(cut.smaller_side(block)))}
        study.show("two-cut", witnesses, number=number, is_isolating=cut.isolating, **counts)
    if not cuts:
        study.show("no-two-cut")
    if irrelevant := [cut.edge for _, cut in cuts if cut.edge is not None]:
        study.show("irrelevant", {"e": w.edges(irrelevant)})
    if nodes := study.nodes("set") or next((cycle.nodes for cycle in contractible_cycles(simple)), []):
        _contractible(study, nodes)
    if 1 < len(graph) <= _MOST_OPTIMUM_NODES and is_two_edge_connected(graph):
        best = optimum(graph)
        study.show_as(best, "optimum", size=len(best), n=len(graph), m=len(graph.ends))


def simple_graph(graph: Graph) -> Graph:
    redundant = {edge for edge, _ in redundant_edges(graph)}
    return graph.spanning(edge for edge in graph.ends if edge not in redundant)


def cuts_in_blocks(simple: Graph) -> Iterator[tuple[Graph, TwoCut]]:
    """Algorithm 1 splits at cut nodes first, so the 2-cuts that count are those of the 2-connected blocks."""
    for edges in blocks_and_cut_nodes(simple)[0]:
        if len(block := simple.subgraph(edges)) > 3:
            yield from ((block, cut) for cut in two_cuts(block, every=True))


def _contractible(study: Study, nodes: list[int]) -> None:
    inside, named = study.graph.induced(nodes), {"W": w.nodes(nodes)}
    if len(nodes) < 2 or not is_two_edge_connected(inside):
        study.show("no-subgraph", named)
        return
    # Bridges of G separate independent problems, so only the piece that holds the set matters.
    piece = next(piece for piece in pieces_and_bridges(study.graph)[0] if nodes[0] in piece)
    forced = _forced_edges(study.graph.induced(piece), inside)
    cheapest = optimum(inside)
    study.show(
        "contractible",
        {"C": w.edges(cheapest)},
        forced=len(forced),
        size=len(cheapest),
        contractible=len(cheapest) <= ALPHA * len(forced),
        whole=len(piece) == len(study.graph),
    )


def _forced_edges(graph: Graph, inside: Graph) -> list[int]:
    """The fewest edges of `inside` that make `graph` 2-edge-connected when all other edges are free."""
    pieces, bridges = pieces_and_bridges(
        graph.spanning(edge for edge in graph.ends if edge not in inside.ends)
    )
    if max(len(pieces), len(inside)) > MOST_SOLVED_NODES:
        raise StuckError(
            f"Counting the forced edges needs an exact solve on more than {MOST_SOLVED_NODES} nodes",
            {"W": w.nodes(inside.adj)},
        )
    at = {node: index for index, piece in enumerate(pieces) for node in piece}
    problem = Graph(at.values(), ((edge, at[u], at[v]) for edge, (u, v) in inside.ends.items()))
    # A node in the middle of a free edge puts it in every solution, so its price makes no difference.
    for middle, edge in enumerate(bridges, len(pieces)):
        for half, end in enumerate(graph.ends[edge]):
            problem.add_edge(-2 * middle - half, middle, at[end])
    return [edge for edge in optimum(problem) if edge in inside.ends]

"""Which line of Algorithm 1 applies."""

from collections.abc import Iterator
from fractions import Fraction

from twoecss.algorithm.reduction.contractible import contractible_cycles
from twoecss.algorithm.reduction.reductions import Reduction
from twoecss.algorithm.reduction.sides import both_large, contraction, small_side
from twoecss.structures.connectivity import blocks_and_cut_nodes
from twoecss.structures.graph import Graph
from twoecss.structures.two_cuts import TwoCut, two_cuts
from twoecss.trace import witnesses as w
from twoecss.trace.recorder import Recorder

EXACT_NODES = 10
# Above this size one search serves every reduction of its kind that overlaps no earlier one. Searching afresh
# after each, as the paper does, would take quadratic time.
STRICT_ORDER_NODES = 150


def reductions(graph: Graph, epsilon: Fraction, ids: Recorder) -> Iterator[Reduction]:
    """What one search finds; nothing if the graph is structured. Apply each before asking for the next."""
    if split := _at_cut_nodes(graph):
        yield split
    elif redundant := list(redundant_edges(graph)):
        # Dropping these leaves the cut nodes as they are, so the order is the paper's even without a new search.
        for edge, twin in redundant:
            witnesses = {"e": w.edge(edge)} | ({} if twin is None else {"twin": w.edge(twin)})
            yield Reduction("A1.parallel", witnesses, change={"drop_edges": [edge]})
    else:
        strict = len(graph) <= STRICT_ORDER_NODES
        for reduction in _in_simple_graph(graph, epsilon, ids):
            yield reduction
            if strict or len(graph) <= STRICT_ORDER_NODES:
                return


def redundant_edges(graph: Graph) -> Iterator[tuple[int, int | None]]:
    """Each loop, and each edge that repeats an earlier one, with that twin."""
    first: dict[tuple[int, int], int] = {}
    for edge, (u, v) in graph.ends.items():
        if u == v:
            yield edge, None
        elif (twin := first.setdefault((u, v) if u < v else (v, u), edge)) != edge:
            yield edge, twin


def _at_cut_nodes(graph: Graph) -> Reduction | None:
    blocks, cut_nodes = blocks_and_cut_nodes(graph)
    if not cut_nodes:
        return None
    if loops := [(edge, u) for edge, (u, v) in graph.ends.items() if u == v]:
        block_at = {node: block for block in blocks for edge in block for node in graph.ends[edge]}
        for edge, node in loops:
            block_at[node].append(edge)
    blocks.sort(key=len)
    return Reduction(
        "A1.cut-node", {"v": w.nodes(cut_nodes)}, parts=[{"keep_edges": block} for block in blocks]
    )


def _in_simple_graph(graph: Graph, epsilon: Fraction, ids: Recorder) -> Iterator[Reduction]:
    if cycles := list(contractible_cycles(graph)):
        for cycle in cycles:
            # An earlier contraction may have renamed a node of the frame, or broken the cycle.
            nodes = list(graph.subgraph(edge for edge in cycle.edges if edge in graph.ends).adj)
            whole = len(nodes) == len(cycle.nodes) and all(edge in graph.ends for edge in cycle.edges)
            if whole and all(node in graph.adj for node in cycle.inner):
                inner = {"W": w.nodes(cycle.inner)}
                yield contraction(nodes, cycle.edges, 2 * len(cycle.inner), ids, inner, {})
        return
    cuts = list(two_cuts(graph))
    if irrelevant := [(cut, cut.edge) for cut in cuts if cut.edge is not None]:
        for cut, edge in irrelevant:
            witnesses = {"e": w.edge(edge), "u": w.node(cut.u), "v": w.node(cut.v)}
            yield Reduction("A1.irrelevant", witnesses, change={"drop_edges": [edge]})
        return
    cuts = sorted((cut for cut in cuts if not cut.isolating), key=lambda cut: cut.smaller_size, reverse=True)
    if cuts and cuts[0].smaller_size >= 1 / epsilon - 1:
        yield both_large(graph, cuts[0].u, cuts[0].v, cuts[0].smaller_side(graph), ids)
    else:
        yield from _small_sides(graph, cuts, ids)


def _small_sides(graph: Graph, cuts: list[TwoCut], ids: Recorder) -> Iterator[Reduction]:
    touched: set[int] = set()
    for cut, v_1 in [(cut, cut.smaller_side(graph)) for cut in cuts]:
        if not touched.isdisjoint(v_1):
            continue
        # An earlier contraction may have renamed u or v, or made them one.
        around = {far for node in v_1 for far in graph.neighbours(node)}.difference(v_1)
        ends = (cut.u, cut.v) if around == {cut.u, cut.v} else sorted(around)
        if len(ends) == 2 and graph.edge_between(*ends) is None:
            touched.update(v_1, ends)
            yield small_side(graph, ends[0], ends[1], v_1, ids)

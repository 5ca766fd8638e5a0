"""Which line of Algorithm 1 applies."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from math import ceil

from twoecss.algorithm.case import Case, failed
from twoecss.algorithm.reduction.contractible import contractible_cycles
from twoecss.algorithm.reduction.reductions import Reduction
from twoecss.algorithm.reduction.sides import both_large, contraction, small_side
from twoecss.algorithm.steering import Steering
from twoecss.structures.connectivity import blocks_and_cut_nodes
from twoecss.structures.graph import Graph
from twoecss.structures.merges import Renaming
from twoecss.structures.two_cuts import TwoCut, two_cuts
from twoecss.trace import witnesses as w
from twoecss.trace.recorder import Recorder

EXACT_NODES = 10
# Above this size one search serves every reduction of its kind that overlaps no earlier one. Searching afresh
# after each, as the paper does, would take quadratic time.
STRICT_ORDER_NODES = 150


def reductions(graph: Graph, epsilon: Fraction, steering: Steering) -> Iterator[Reduction]:
    """What one search finds; nothing if the graph is structured. Unless one can wait, apply it at once."""
    steering.passed_over = None
    if split := _at_cut_nodes(graph):
        yield split
    elif redundant := list(redundant_edges(graph)):
        # Dropping these leaves the cut nodes as they are, so the order is the paper's even without a new search.
        for edge, twin in redundant:
            witnesses = {"e": w.edge(edge)} | ({} if twin is None else {"twin": w.edge(twin)})
            yield Reduction("A1.parallel", witnesses, change={"drop_edges": [edge]})
    else:
        strict = len(graph) <= STRICT_ORDER_NODES
        for reduction in _in_simple_graph(graph, epsilon, steering):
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


def _in_simple_graph(graph: Graph, epsilon: Fraction, steering: Steering) -> Iterator[Reduction]:
    """The reductions of the first kind that applies and is not switched off."""
    for kind in _kinds(graph, epsilon, steering):
        found = False
        for reduction in kind:
            if reduction.case in steering.off:
                steering.passed_over = reduction.case, reduction.witnesses
            else:
                found, steering.passed_over = True, None
                yield reduction
        if found:
            return


def _kinds(graph: Graph, epsilon: Fraction, steering: Steering) -> Iterator[Iterable[Reduction]]:
    ids = steering.recorder
    yield _contractions(graph, ids, "A1.contractible" not in steering.off)
    cuts = list(two_cuts(graph))
    yield (
        Reduction(
            "A1.irrelevant",
            {"e": w.edge(cut.edge), "u": w.node(cut.u), "v": w.node(cut.v)},
            change={"drop_edges": [cut.edge]},
        )
        for cut in cuts
        if cut.edge is not None
    )
    cuts = [cut for cut in cuts if not cut.isolating and cut.edge is None]
    large = ceil(1 / epsilon - 1)
    most_even = max(cuts, key=lambda cut: cut.smaller_size, default=None)
    if most_even and most_even.smaller_size >= large:
        yield [both_large(graph, most_even.u, most_even.v, most_even.smaller_side(graph), ids)]
    cuts = sorted((cut for cut in cuts if cut.smaller_size < large), key=lambda cut: -cut.smaller_size)
    yield _small_sides(graph, cuts, ids)


def _contractions(graph: Graph, ids: Recorder, is_on: bool) -> Iterator[Reduction]:
    """These wait to be made together, so the names that earlier ones give to nodes are followed here."""
    renamed, node_count = Renaming(graph), len(graph)
    for cycle in contractible_cycles(graph):
        nodes = list({node: None for edge in cycle.edges for node in renamed.ends(edge)})
        if len(nodes) == len(cycle.nodes) and all(renamed.name(node) == node for node in cycle.inner):
            found = contraction(
                nodes, cycle.edges, 2 * len(cycle.inner), ids, {"W": w.nodes(cycle.inner)}, {}
            )
            yield replace(found, can_wait=True)
            if is_on and found.change:
                renamed.merge(nodes, found.change["merge"]["into"])
                node_count -= len(nodes) - 1
                if node_count <= STRICT_ORDER_NODES:
                    return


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


_REDUCTIONS = (
    failed("A1.exact", f"The graph has more than {EXACT_NODES} nodes."),
    failed("A1.cut-node", "No single node disconnects the graph."),
    failed("A1.parallel", "There is no loop and no parallel edge."),
    failed("A1.contractible", "No 5-cycle or 6-cycle has enough nodes whose neighbours all lie on it."),
    failed("A1.irrelevant", "No edge joins the two nodes of a 2-cut."),
)
_LARGE_SIDES = "Every non-isolating 2-cut has a side of fewer than 1/ε − 1 nodes, such as {V_1}."
_SMALL_SIDE = (
    *_REDUCTIONS,
    failed("A1.both-large", _LARGE_SIDES),
    failed("A1.contractible", "The side {V_1} has no type A subgraph within 5/4 times the size of {OPT_1}."),
)
# A small side is contracted later in the order than a cycle.
_CONTRACTED_SIDE = (
    *(failed(test.cases[0], test.template, "V_1") for test in _REDUCTIONS[3:]),
    failed("A1.both-large", _LARGE_SIDES, "V_1"),
)

CASES = (
    Case("A1.exact", "Solve a tiny piece exactly", f"The graph has at most {EXACT_NODES} nodes."),
    Case("A1.cut-node", "Split at cut nodes", "One node disconnects the graph.", _REDUCTIONS[:1]),
    Case(
        "A1.parallel",
        "Drop a loop or parallel edge",
        "An edge is a loop or repeats another.",
        _REDUCTIONS[:2],
    ),
    Case(
        "A1.contractible",
        "Keep a subgraph and contract it",
        "A 2-edge-connected subgraph has at most 5/4 times the edges that any solution needs there.",
        (*_REDUCTIONS[:3], *_CONTRACTED_SIDE),
    ),
    Case(
        "A1.irrelevant", "Drop an irrelevant edge", "An edge joins the two nodes of a 2-cut.", _REDUCTIONS[:4]
    ),
    Case("A1.both-large", "Split at a 2-cut", "Both sides of a non-isolating 2-cut are large.", _REDUCTIONS),
    Case(
        "A1.dummy-edge",
        "Replace a small side by an edge",
        "Type C is cheapest on the small side of a 2-cut.",
        _SMALL_SIDE,
    ),
    Case(
        "A1.dummy-node",
        "Replace a small side by a node",
        "Type B is cheapest on the small side of a 2-cut.",
        (
            *_SMALL_SIDE,
            failed(
                "A1.dummy-edge",
                "Type C is no cheaper than {OPT_1}, or the other side is not 2-edge-connected.",
            ),
        ),
    ),
    Case(
        "A1.structured",
        "The graph is structured",
        "No reduction applies.",
        (
            *_REDUCTIONS,
            failed("A1.both-large A1.dummy-edge A1.dummy-node", "Every 2-cut only cuts off a single node."),
        ),
    ),
)

"""A non-isolating 2-cut {u, v} with the smaller side V_1: the second half of Algorithm 1."""

from fractions import Fraction

from twoecss.algorithm.moves import need
from twoecss.algorithm.reduction.reductions import Reduction
from twoecss.algorithm.reduction.side_types import cheapest_of_any_type, cheapest_type_a, cheapest_type_a_or_b
from twoecss.structures.connectivity import has_two_disjoint_paths, is_two_edge_connected, reach
from twoecss.structures.graph import Graph
from twoecss.trace import witnesses as w
from twoecss.trace.model import GraphChange
from twoecss.trace.recorder import Recorder

ALPHA = Fraction(5, 4)


def small_side(graph: Graph, u: int, v: int, v_1: list[int], ids: Recorder) -> Reduction:
    side = graph.induced([u, v, *v_1])
    type_a, type_b = cheapest_type_a(side), cheapest_type_a_or_b(side, u, v)
    # No type has fewer edges than a path through V_1, and C is of use only beside type A on the other side.
    c_may_win = len(type_b) > len(v_1) + 1 and has_two_disjoint_paths(graph, u, v, avoiding=v_1)
    any_type = cheapest_of_any_type(side, u, v) if c_may_win else type_b
    c_wins = len(any_type) < len(type_b)
    cheapest = any_type if c_wins else type_b
    witnesses = {"u": w.node(u), "v": w.node(v), "V_1": w.nodes(v_1)}
    facts = {
        "opt_A": len(type_a) if type_a else None,
        "opt_B": len(type_b),
        "opt_C": len(any_type) if c_wins else None,
    }
    if type_a and len(type_a) <= ALPHA * len(cheapest):
        return contraction([u, v, *v_1], type_a, len(cheapest), ids, witnesses, facts)
    witnesses["OPT_1"] = w.edges(cheapest)
    if c_wins:
        dummy = ids.fresh("edge")
        change: GraphChange = {"drop_nodes": v_1, "dummy_edges": [[dummy, u, v]]}

        def add_f(restored: Graph, solution: dict[int, None]) -> tuple[str, list[int]]:
            if is_two_edge_connected(restored.spanning(solution)):
                return "F''", []
            return "F''", [_edge_across(side, cheapest, u)]

        return Reduction("A1.dummy-edge", witnesses, facts, change, [], cheapest, len(cheapest), add_f)
    node = ids.fresh("node")
    dummies = [[ids.fresh("edge"), u, node], [ids.fresh("edge"), node, v]]
    change = {"drop_nodes": v_1, "dummy_node": node, "dummy_edges": dummies}
    return Reduction("A1.dummy-node", witnesses, facts, change, [], cheapest, len(cheapest) - 2)


def contraction(
    nodes: list[int],
    edges: list[int],
    forced: int,
    ids: Recorder,
    witnesses: w.Witnesses,
    facts: dict[str, int | None],
) -> Reduction:
    change: GraphChange = {"merge": {"nodes": nodes, "into": ids.fresh("node")}}
    witnesses = {"C": w.edges(edges), **witnesses}
    return Reduction("A1.contractible", witnesses, {"forced": forced, **facts}, change, [], edges, forced)


def both_large(graph: Graph, u: int, v: int, v_1: list[int], ids: Recorder) -> Reduction:
    first = dict.fromkeys(graph.edges_within([u, v, *v_1]))
    sides = [list(first), [edge for edge in graph.ends if edge not in first]]
    parts: list[GraphChange] = [
        {"keep_edges": edges, "merge": {"nodes": [u, v], "into": ids.fresh("node")}} for edges in sides
    ]

    def add_f(restored: Graph, solution: dict[int, None]) -> tuple[str, list[int]]:
        """Each side of type C becomes type B with one edge, unless the other side is of type A."""
        if is_two_edge_connected(restored.spanning(solution)):
            return "F'", []
        found = []
        for edges in sides:
            side, chosen = restored.subgraph(edges), [edge for edge in edges if edge in solution]
            if v not in reach(side.spanning(chosen), [u]):
                found.append(_edge_across(side, chosen, u))
        return "F'", found

    witnesses = {"u": w.node(u), "v": w.node(v), "V_1": w.nodes(v_1)}
    return Reduction("A1.both-large", witnesses, parts=parts, repair=add_f)


def _edge_across(side: Graph, type_c: list[int], u: int) -> int:
    """The edge of Lemma 15 that turns a type C subgraph into type B."""
    with_u = set(reach(side.spanning(type_c), [u]))
    across = (edge for edge, (a, b) in side.ends.items() if (a in with_u) != (b in with_u))
    return need(next(across, None), "Lemma 15", "an edge between the two halves of a type C subgraph")

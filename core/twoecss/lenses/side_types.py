"""Figure 2: the types A, B and C of a subgraph on one side of a 2-cut {u, v}."""

from collections.abc import Iterator
from itertools import combinations, islice

from twoecss.algorithm.moves import StuckError
from twoecss.algorithm.reduction.side_types import cheapest_of_any_type, cheapest_type_a, cheapest_type_a_or_b
from twoecss.lenses.forbidden import MOST_SOLVED_NODES, cuts_in_blocks, simple_graph
from twoecss.lenses.study import Study
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.connectivity import blocks_and_cut_nodes, components, is_two_edge_connected, reach
from twoecss.structures.exact import optimum
from twoecss.structures.graph import Graph
from twoecss.trace import witnesses as w

_DUMMY = -1
_MOST_SPLIT_NODES = 10


def side_types(study: Study) -> None:
    graph = study.graph
    u, v = _cut(study)
    named = {"u": w.node(u), "v": w.node(v)}
    sides = components(graph.induced([node for node in graph.adj if node not in (u, v)]))
    sides = [side for side in sides if any(far in (u, v) for node in side for far in graph.neighbours(node))]
    if len(sides) < 2:
        raise StuckError("These two nodes are no 2-cut: deleting them separates nothing", named)
    picked = [side for side in sides if not set(side).isdisjoint(study.nodes("side"))]
    v_1 = [node for side in picked or [min(sides, key=len)] for node in side]
    side = _side(graph, u, v, v_1)
    study.show("sides", named | {"V_1": w.nodes(v_1)}, sides=len(sides))

    own = [edge for edge in study.given if edge in side.ends]
    for edges in study.edge_series("subgraph") or ([own] if own else []):
        ends = [node for edge in edges for node in graph.ends[edge] if node not in (u, v)]
        spanned = graph.subgraph(edges, [u, v, *reach(graph, dict.fromkeys(ends), (u, v))])
        study.show("type", named | {"F": w.edges(edges)}, type=type_of(spanned, u, v), size=len(edges))

    closed = side.spanning(side.ends)
    closed.add_edge(_DUMMY, u, v)
    if len(blocks_and_cut_nodes(closed)[0]) != 1:
        raise StuckError("This side hangs on a cut node, where Algorithm 1 would split first", named)
    if len(side) > MOST_SOLVED_NODES:
        raise StuckError(
            f"This side has more than {MOST_SOLVED_NODES} nodes, too many to solve at once", named
        )
    relaxed = {
        "A": cheapest_type_a(side),
        "B": cheapest_type_a_or_b(side, u, v),
        "C": cheapest_of_any_type(side, u, v),
    }
    for kind, found in relaxed.items():
        # The algorithm lets a stronger type stand in for a weaker one that is no cheaper.
        if found and type_of(side.spanning(found), u, v) != kind:
            if len(side) > _MOST_SPLIT_NODES:
                study.show("no-cheaper", named, type=kind, size=len(found))
                continue
            found = min(_of_exact_type(side, u, v, kind), key=len, default=None)
        if found:
            study.show("cheapest", named | {f"OPT_1{kind}": w.edges(found)}, type=kind, size=len(found))
        else:
            study.show("no-such-type", named | {"V_1": w.nodes(v_1)}, type=kind)


def type_of(subgraph: Graph, u: int, v: int) -> str | None:
    anatomy = Anatomy(subgraph, subgraph.ends)
    at_u, at_v = anatomy.piece_of[u], anatomy.piece_of[v]
    pieces = [piece for component in anatomy.components for piece in component.pieces]
    if len(pieces) == 1:
        return "A"
    if at_u is at_v or any(len(piece.bridges) != 2 for piece in pieces if piece not in (at_u, at_v)):
        return None
    return {(1, 1): "B", (0, 0): "C"}.get((len(at_u.bridges), len(at_v.bridges)))


def _cut(study: Study) -> tuple[int, int]:
    if len(picked := study.nodes("cut")) == 2:
        return picked[0], picked[1]
    if picked:
        raise StuckError("Pick the second node of the cut", {"u": w.node(picked[0])})
    cuts = [cut for _, cut in islice(cuts_in_blocks(simple_graph(study.graph)), 1000)]
    if not cuts:
        raise StuckError("This graph has no 2-cut")
    best = max(cuts, key=lambda cut: (cut.smaller_size < MOST_SOLVED_NODES - 1, cut.smaller_size))
    return best.u, best.v


def _side(graph: Graph, u: int, v: int, v_1: list[int]) -> Graph:
    """Without an edge uv, which is irrelevant."""
    edges = graph.edges_within([u, v, *v_1])
    return graph.subgraph((edge for edge in edges if {*graph.ends[edge]} != {u, v}), [u, v, *v_1])


def _of_exact_type(side: Graph, u: int, v: int, kind: str) -> Iterator[list[int]]:
    """For each choice of the 2-edge-connected part around u, the cheapest ways to finish type B or C."""
    others = [node for node in side.adj if node not in (u, v)]
    for chosen in (chosen for size in range(len(others) + 1) for chosen in combinations(others, size)):
        first, rest = side.induced([u, *chosen]), side.induced([v, *(n for n in others if n not in chosen)])
        if not is_two_edge_connected(first):
            continue
        if kind == "C":
            if is_two_edge_connected(rest):
                yield optimum(first) + optimum(rest)
            continue
        for link in (link for node in first.adj for link in side.links(node) if link.far in rest.adj):
            chain = side.subgraph([link.edge, *rest.ends], rest.adj)
            chain.add_edge(_DUMMY, link.near, v)
            if is_two_edge_connected(chain):
                yield optimum(first) + [edge for edge in optimum(chain) if edge != _DUMMY]

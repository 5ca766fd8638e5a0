"""Lemma 34: the component graph is a tree and no local merge applies. Then a 6-cycle C merges with neighbours."""

from twoecss.algorithm.gluing.component_graph import BIG, ComponentGraph
from twoecss.algorithm.gluing.ears import ears
from twoecss.algorithm.moves import Move, StuckError, need
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Link, edges_of
from twoecss.structures.parts import Component
from twoecss.trace import witnesses as w


def tree_merge(graph: ComponentGraph) -> Move:
    hexagons = (component for component in graph.between if component.shape == "6-cycle")
    hexagon = need(next(hexagons, None), "Lemma 34", "a 6-cycle in the tree of components")
    if move := _on_adjacent_nodes(graph, hexagon):
        return move

    # Case (c): each neighbour sees every second node of C.
    ring = graph.anatomy.ring(hexagon.least)
    by_parity: dict[int, dict[int, Link]] = {}
    for neighbour in graph.between[hexagon]:
        named = {"C": w.component(hexagon), "C_1": w.component(neighbour)}
        matching = need(
            graph.three_matching(hexagon, neighbour), "Lemma 34", "a 3-matching to a neighbour", named
        )
        by_parity.setdefault(ring.index(matching[0].near) % 2, {link.near: link for link in matching})
    if len(by_parity) == 2:
        return _both_parities(graph.anatomy, ring, by_parity[0] | by_parity[1])
    return _through_a_chord(graph.anatomy, ring, *by_parity.values())


def _on_adjacent_nodes(graph: ComponentGraph, hexagon: Component) -> Move | None:
    anatomy = graph.anatomy
    for case, shapes in (("L34.a", ("triangle",)), ("L34.b", BIG)):
        for neighbour, links in graph.between[hexagon].items():
            for first, second, skipped in ears(anatomy, links) if neighbour.shape in shapes else ():
                remove = [skipped]
                if case == "L34.a":
                    if first.far == second.far:
                        continue
                    remove.append(anatomy.edge(first.far, second.far))
                witnesses = {"C": w.component(hexagon), "C_1": w.component(neighbour)}
                witnesses |= w.numbered("v", (first.near, second.near)) | w.numbered(
                    "u", (first.far, second.far)
                )
                return Move("tree-merge", case, [first.edge, second.edge], remove, witnesses)
    return None


def _through_a_chord(anatomy: Anatomy, ring: list[int], link_at: dict[int, Link]) -> Move:
    """Case (c.1): the neighbours see v2, v4 and v6 only. Unless C is contractible, v1v3 is a chord."""
    witnesses = {"C": w.component(anatomy.component_of(ring[0]))}
    for shift in range(6):
        v_1, v_2, v_3, v_4, *_ = turned = ring[shift:] + ring[:shift]
        chord = anatomy.graph.edge_between(v_1, v_3)
        if chord is None or v_2 not in link_at or v_4 not in link_at:
            continue
        neighbour = anatomy.component_of(link_at[v_2].far)
        witnesses |= {"C_1": w.component(neighbour), **w.numbered("v", turned)}
        if neighbour.shape not in BIG:
            raise StuckError(
                f"case L34.c.1 excludes a {neighbour.shape} beside a 6-cycle with a chord", witnesses
            )
        add, remove = (
            [link_at[v_2].edge, link_at[v_4].edge, chord],
            [anatomy.edge(v_1, v_2), anatomy.edge(v_3, v_4)],
        )
        return Move("tree-merge", "L34.c.1", add, remove, witnesses)
    raise StuckError("case L34.c.1 needs a chord of the 6-cycle, and there is none", witnesses)


def _both_parities(anatomy: Anatomy, ring: list[int], link_at: dict[int, Link]) -> Move:
    """Case (c.2): one neighbour takes the place of v1v2 and v3v4 together with one of the other parity."""
    v_1, v_2, v_3, v_4, *_ = ring
    witnesses = {"C": w.component(anatomy.component_of(v_1)), **w.numbered("v", ring)}
    remove = [anatomy.edge(v_1, v_2), anatomy.edge(v_3, v_4)]
    for name, first, second in (
        ("C_odd", link_at[v_1], link_at[v_3]),
        ("C_even", link_at[v_2], link_at[v_4]),
    ):
        neighbour = anatomy.component_of(first.far)
        witnesses[name] = w.component(neighbour)
        if neighbour.shape == "triangle":
            remove.append(anatomy.edge(first.far, second.far))
    return Move("tree-merge", "L34.c.2", edges_of(link_at[node] for node in ring[:4]), remove, witnesses)

"""Lemmas 38 and 39: the gluing path ends at a 5-cycle."""

from itertools import pairwise

from twoecss.algorithm.gluing.component_graph import SHORT
from twoecss.algorithm.gluing.nine_edges import nine_edges
from twoecss.algorithm.gluing.path import GluingPath
from twoecss.algorithm.moves import Move, StuckError, need
from twoecss.structures.graph import Link
from twoecss.structures.parts import Component
from twoecss.trace import witnesses as w


def at_five_cycle(path: GluingPath) -> Move | None:
    pendant = next((other for other in path.graph.between[path.last] if other not in path.graph.star), None)
    matching = path.match_last_edge()
    if onward := path.onward(path.exits()):
        path.grow("L38.extend" if pendant else "L39.extend", onward)
        return None
    return _with_pendant(path, pendant, matching) if pendant else _without_pendant(path, matching)


def _with_pendant(path: GluingPath, pendant: Component, matching: list[Link]) -> Move:
    """Lemma 38: the cycle takes in a 4-cycle outside S*, whose credits pay for it."""
    named = {"C'_l": w.component(pendant)}
    to_pendant = path.graph.three_matching(path.last, pendant) if pendant.shape == "4-cycle" else None
    to_pendant = need(to_pendant, "Lemma 38", "a 3-matching to a 4-cycle outside S*", path.named() | named)
    closing = path.far_back(matching)
    if closing is None:
        raise StuckError("case L38.a: a local merge should have applied", path.named() | named)
    nine = nine_edges(path.anatomy, to_pendant, path.entry, closing.near)
    path.recorder.emit("nine-edges", nine.case, nine.witnesses)
    return path.close("L38.b", closing, nine.remove, nine.add, named | {"F": nine.witnesses["F"]})


def _without_pendant(path: GluingPath, matching: list[Link]) -> Move:
    """Lemma 39: the cycle runs through all five nodes on a path H_l, which saves an edge."""
    closing, through = _hamiltonian_exit(path, matching)
    previous = path.components[-2]
    if path.steps_back(closing) >= 2:
        return _close(path, "L39.a", closing, through)
    if previous.shape not in SHORT:
        return _close(path, "L39.b", closing, through)
    if path.lands_beside_out(closing):
        return _close(path, "L39.c" if previous.shape == "triangle" else "L39.d.1", closing, through)
    return _after_four_cycle(path, closing, through)


def _hamiltonian_exit(path: GluingPath, matching: list[Link]) -> tuple[Link, list[int] | None]:
    """The claim in Lemma 39: an edge e', disjoint from e_l, such that a path through all of C_l joins the two.

    That path comes back too if it needs a chord; otherwise it is the long way round.
    """
    anatomy, out = path.anatomy, path.links[-1].near
    beside = [link for link in path.exits() if anatomy.adjacent(link.near, path.entry)]
    if closing := next((link for link in beside if link.far != out), None):
        return closing, None
    if beside:
        path.re_enter(None, beside[0])
        return next(link for link in matching if anatomy.adjacent(link.near, path.entry)), None
    v_1, v_2, v_3, v_4, v_5 = anatomy.ring(path.entry)
    need(anatomy.graph.edge_between(v_2, v_5), "Lemma 39", "the chord v2v5 of the 5-cycle", path.named())
    return next(link for link in matching if link.near == v_3), [v_1, v_2, v_5, v_4, v_3]


def _after_four_cycle(path: GluingPath, e_1: Link, through: list[int] | None) -> Move:
    """Cases (d.2) and (d.3): e' (here `e_1`) ends opposite out_(l-1), so an edge that reaches further closes."""
    anatomy = path.anatomy
    e_2 = need(path.far_back(path.exits()), "Lemma 39", "an edge from C_l past its predecessor", path.named())
    v_1, v_2, v_3, v_4, v_5 = ring = anatomy.ring(path.entry, through[1] if through else e_1.near)
    named = w.numbered("v", ring) | {"e'": w.edge(e_1), "e''": w.edge(e_2)}

    def close_with(case: str, entry: Link | None, closing: Link, chorded: list[int] | None = None) -> Move:
        """Enter C_l by `entry` instead, if given, and close as in case (a)."""
        if entry:
            path.re_enter(case, entry, named)
        else:
            path.choose(case, named)
        return _close(path, "L39.a", closing, chorded)

    if through:
        entry = e_1 if e_2.near in (v_1, v_4) else None
        return close_with("L39.d.2", entry, e_2, through if e_2.near in (v_1, v_3) else None)
    if e_2.near != v_4:
        return close_with("L39.d.3", e_1 if e_2.near in (v_1, v_3) else None, e_2)
    if anatomy.graph.edge_between(v_3, v_5) is not None:
        return close_with("L39.d.3.chord", None, e_2, [v_1, v_2, v_3, v_5, v_4])
    e_3 = next((link for link in path.exits() if link.near in (v_3, v_5)), None)
    e_3 = need(e_3, "Lemma 39", "an edge that leaves the 5-cycle at v3 or v5", path.named() | named)
    named["e'''"] = w.edge(e_3)
    if path.steps_back(e_3) >= 2:
        return close_with("L39.d.3.far", e_1 if e_3.near == v_3 else None, e_3)
    if path.lands_beside_out(e_3):
        if e_3.near == v_3:
            path.re_enter(None, e_1, named)
        return _close(path, "L39.d.1", e_3, None)
    return close_with("L39.d.3.reenter", e_3, e_2)


def _close(path: GluingPath, case: str, closing: Link, through: list[int] | None) -> Move:
    anatomy = path.anatomy
    through = through or [*anatomy.ring(path.entry, closing.near)[1:], path.entry]
    cycle = anatomy.solution.edges_within(through)
    h_l = [
        anatomy.edge(u, v)
        if anatomy.adjacent(u, v)
        else need(anatomy.graph.edge_between(u, v), "Lemma 39", "a chord")
        for u, v in pairwise(through)
    ]
    remove = [edge for edge in cycle if edge not in h_l]
    if case in ("L39.c", "L39.d.1"):
        remove.append(path.edge_beside_out(closing))
    return path.close(
        case, closing, remove, [edge for edge in h_l if edge not in cycle], {"H_l": w.edges(h_l)}
    )

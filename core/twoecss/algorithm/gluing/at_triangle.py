"""Lemma 42: the gluing path ends at a triangle. It may leave anywhere but at in_l."""

from twoecss.algorithm.gluing.component_graph import SHORT
from twoecss.algorithm.gluing.path import GluingPath
from twoecss.algorithm.moves import Move, need
from twoecss.structures.graph import Link
from twoecss.trace import witnesses as w


def at_triangle(path: GluingPath) -> Move | None:
    matching = path.match_last_edge()
    beside = [link for link in path.exits() if link.near != path.entry]
    if onward := path.onward(beside):
        path.grow("L42.extend", onward)
        return None
    if closing := path.far_back(beside):
        return _close_further_back(path, closing)

    # Case (b): only in_l leads elsewhere, so the path enters from the 6-cycle C_(l-1) by another edge.
    elsewhere = (link for link in path.exits() if path.index_of(link.far) != path.length - 1)
    leaving = need(next(elsewhere, None), "Lemma 42", "a second neighbour of the triangle", path.named())
    if path.index_of(leaving.far) is None:
        path.reroute("L42.b.extend", path.length - 1, [matching[0].reversed(), leaving])
        return None
    path.re_enter("L42.b.reroute", matching[0], {"e'": w.edge(leaving)})
    return _close_further_back(path, leaving)


def _close_further_back(path: GluingPath, closing: Link) -> Move | None:
    """Case (a)."""
    first = path.length - path.steps_back(closing)
    skipped = path.anatomy.edge(path.entry, closing.near)
    if path.components[first].shape not in SHORT:
        return path.close("L42.a.1", closing, [skipped])
    if path.components[first + 1].shape in SHORT:
        return path.close("L42.a.2", closing, [skipped])
    if first == 0 or path.anatomy.adjacent(closing.far, path.links[first - 1].far):
        path.reroute("L42.a.3.reroute", *path.turned(closing))
        return None
    return path.close("L42.a.3.remove", closing, [skipped, path.edge_beside_out(closing)])

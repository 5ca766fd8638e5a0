"""Lemma 41: the gluing path ends at a 6-cycle or a large component."""

from twoecss.algorithm.gluing.component_graph import BIG, SHORT
from twoecss.algorithm.gluing.path import GluingPath
from twoecss.algorithm.moves import Move, need
from twoecss.structures.graph import Link
from twoecss.trace import witnesses as w


def at_big_component(path: GluingPath) -> Move | None:
    if onward := path.onward(path.exits()):
        path.grow("L41.extend", onward)
        return None
    closing = max(path.exits(), key=lambda link: (path.steps_back(link), path.lands_beside_out(link)))
    if path.steps_back(closing) >= 3:
        return _three_or_more_back(path, closing)
    if path.lands_beside_out(closing):
        return path.close("L41.b", closing, [path.edge_beside_out(closing)])

    two_back, between = (component.shape for component in path.components[-3:-1])
    if between in ("4-cycle", "5-cycle"):
        path.reroute("L41.d.1" if two_back in SHORT else "L41.c.1", *path.turned(closing))
        return None
    if two_back not in SHORT:
        return path.close("L41.c.3" if between in BIG else "L41.c.2", closing)
    if between in BIG:
        _past_big_component(path, closing)
        return None
    if two_back == "4-cycle":
        return path.close("L41.d.2.4cycle", closing)
    return _past_two_triangles(path, closing)


def _three_or_more_back(path: GluingPath, closing: Link) -> Move | None:
    """Case (a). Only a triangle followed by two 5-cycles has too little credit as it is."""
    shapes = [component.shape for component in path.components[-1 - path.steps_back(closing) : -1]]
    if shapes != ["triangle", "5-cycle", "5-cycle"]:
        return path.close("L41.a", closing)
    if path.lands_beside_out(closing):
        return path.close("L41.a.remove", closing, [path.edge_beside_out(closing)])
    path.reroute("L41.a.reroute", *path.turned(closing))
    return None


def _exits_of_predecessor(path: GluingPath) -> list[Link]:
    """The edges from C_(l-1) to the rest of S* that avoid C_l and out_(l-2)."""
    links = path.graph.links_in_star(path.components[-2])
    return [
        link for link in links if path.index_of(link.far) != path.length and link.far != path.links[-2].near
    ]


def _past_two_triangles(path: GluingPath, closing: Link) -> Move | None:
    """Case (d.2): the path is turned to end at the triangle C_(l-1), and leaves that by an edge e''."""
    out = path.links[-1].near
    options = (link for link in _exits_of_predecessor(path) if link.near != out)
    second = need(next(options, None), "Lemma 41", "another edge that leaves the triangle", path.named())
    keep, turned = path.turned(closing)
    if path.index_of(second.far) is None:
        path.reroute("L41.d.2.extend", keep, [*turned, second])
        return None
    change = path.change(keep, turned)
    remove, named = [path.anatomy.edge(out, second.near)], {"new": w.edges(turned)}
    if path.steps_back(second) == 2:
        remove.append(path.edge_beside_out(second))
        return path.close("L41.d.2.same", second, remove, named=named, change=change)
    return path.close("L41.d.2.earlier", second, remove, named=named, change=change)


def _past_big_component(path: GluingPath, closing: Link) -> None:
    """Case (d.3): the path is turned to end at C_(l-1), where it grows or case (a) or (b) applies."""
    options = _exits_of_predecessor(path)
    keep, turned = path.turned(closing)
    if onward := path.onward(options):
        path.reroute("L41.d.3.extend", keep, [*turned, onward])
    elif second := next((link for link in options if path.steps_back(link) >= 3), None):
        path.reroute("L41.d.3.a", keep, turned, {"e''": w.edge(second)})
    else:
        second = next(filter(path.lands_beside_out, options), None)
        second = need(second, "Lemma 41", "an edge that ends beside out_(l-2)", path.named())
        path.reroute("L41.d.3.b", keep, turned, {"e''": w.edge(second)})

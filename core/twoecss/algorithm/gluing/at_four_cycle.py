"""Lemma 40: the gluing path ends at a 4-cycle. It may leave only beside in_l."""

from twoecss.algorithm.gluing.path import GluingPath
from twoecss.algorithm.moves import Move, need


def at_four_cycle(path: GluingPath) -> Move | None:
    anatomy = path.anatomy
    beside = [link for link in path.exits() if anatomy.adjacent(link.near, path.entry)]
    if onward := path.onward(beside):
        path.grow("L40.a", onward)
        return None

    if closing := path.far_back(beside):
        skipped = anatomy.edge(path.entry, closing.near)
        if path.components[-2].shape != "5-cycle":
            return path.close("L40.b.1", closing, [skipped])
        if path.steps_back(closing) >= 3:
            return path.close("L40.b.2", closing, [skipped])
        if path.lands_beside_out(closing):
            return path.close("L40.b.3", closing, [skipped, path.edge_beside_out(closing)])
        path.reroute("L40.b.4", *path.turned(closing))
        return None

    if closing := next(filter(path.lands_beside_out, beside), None):
        return path.close(
            "L40.c", closing, [anatomy.edge(path.entry, closing.near), path.edge_beside_out(closing)]
        )

    entry = need(
        next(iter(beside), None), "Lemma 40", "an edge that leaves the 4-cycle beside in_l", path.named()
    )
    path.re_enter("L40.d", entry)
    return None

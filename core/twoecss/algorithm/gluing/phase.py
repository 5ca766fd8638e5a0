"""Lemma 11: glue the components together, by a local merge, in a tree, or along a gluing path."""

from twoecss.algorithm.gluing.at_big_component import at_big_component
from twoecss.algorithm.gluing.at_five_cycle import at_five_cycle
from twoecss.algorithm.gluing.at_four_cycle import at_four_cycle
from twoecss.algorithm.gluing.at_triangle import at_triangle
from twoecss.algorithm.gluing.component_graph import ComponentGraph
from twoecss.algorithm.gluing.local_merges import LocalMerges
from twoecss.algorithm.gluing.path import GluingPath
from twoecss.algorithm.gluing.tree_case import tree_merge
from twoecss.algorithm.moves import Move, StuckError
from twoecss.algorithm.workspace import Branch

# Each closes the path, or changes it and returns None.
LEMMA_AT = {
    "triangle": at_triangle,
    "4-cycle": at_four_cycle,
    "5-cycle": at_five_cycle,
    "6-cycle": at_big_component,
    "large": at_big_component,
}
# The longest chain of reroutes: Lemma 42, 41 (d.3), 41, 40 (d), 40, and a 5-cycle always grows or closes.
_MOST_REROUTES = 5


def glue(branch: Branch) -> None:
    graph = ComponentGraph(branch.anatomy)
    local_merges = LocalMerges(graph, branch.recorder)
    path = GluingPath(graph, branch.recorder)
    while len(graph.between) > 1:
        move = local_merges.find() or (follow(path) if graph.star else tree_merge(graph))
        were_large = [part for part in branch.anatomy.components_at(move.add) if part.shape == "large"]
        merged, changed = graph.record_merge(branch.merge(move))
        local_merges.retest(merged, changed if merged in were_large else graph.between[merged])


def follow(path: GluingPath) -> Move:
    """Lemma 35: grow a gluing path until a case closes it."""
    path.begin()
    reroutes = 0
    while reroutes <= _MOST_REROUTES:
        length = path.length
        if move := LEMMA_AT[path.last.shape](path):
            return move
        reroutes = reroutes + 1 if path.length == length else 0
    raise StuckError("the gluing path is rerouted again and again without growing", path.named())

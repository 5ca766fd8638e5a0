"""Making and undoing the changes that reductions make to G."""

from typing import NamedTuple

from twoecss.structures.graph import Graph
from twoecss.structures.merges import Merges
from twoecss.trace.model import GraphChange, Merge


class Undo(NamedTuple):
    made_nodes: list[int]
    made_edges: list[int]
    lost_edges: list[tuple[int, int, int]]  # restoring these brings the lost nodes back too

    def restore(self, graph: Graph) -> None:
        for edge in self.made_edges:
            graph.remove_edge(edge)
        for node in self.made_nodes:
            graph.remove_node(node)
        graph.add_edges(self.lost_edges)


def change_in_place(graph: Graph, change: GraphChange) -> Undo:
    merge = change.get("merge")
    lost_nodes = [*change.get("drop_nodes", ()), *(merge["nodes"] if merge else ())]
    lost = dict.fromkeys(
        [*change.get("drop_edges", ()), *(edge for node in lost_nodes for edge in graph.adj[node])]
    )
    undo = Undo([], [], [(edge, *graph.ends[edge]) for edge in lost])
    for edge in change.get("drop_edges", ()):
        graph.remove_edge(edge)
    for node in change.get("drop_nodes", ()):
        graph.remove_node(node)
    if merge:
        graph.merge(merge["nodes"], merge["into"])
        undo.made_nodes.append(merge["into"])
    if "dummy_node" in change:
        graph.add_node(change["dummy_node"])
        undo.made_nodes.append(change["dummy_node"])
    for edge, u, v in change.get("dummy_edges", ()):
        graph.add_edge(edge, u, v)
        undo.made_edges.append(edge)
    return undo


def merge_in_place(graph: Graph, merges: list[Merge]) -> Undo:
    """Leaves a graph without loops as `change_in_place` would, merge by merge."""
    together = Merges(graph)
    for merge in merges:
        together.merge(merge["nodes"], merge["into"])
    lost = {edge: None for merge in merges for node in merge["nodes"] for edge in graph.adj.get(node, ())}
    undo = Undo(list(together.age), [], [(edge, *graph.ends[edge]) for edge in lost])
    together.apply()
    return undo


def part_of(graph: Graph, change: GraphChange) -> Graph:
    """A subproblem of a split. `graph` stays as it is."""
    part = graph.subgraph(change["keep_edges"])
    change_in_place(part, change)
    return part

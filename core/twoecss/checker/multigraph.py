"""A multigraph whose edges have ids, and whose changes can be taken back."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

import networkx as nx

Ends = tuple[int, int]


@dataclass
class Patch:
    """Nodes and edges that were taken out, and those put in their place."""

    old_nodes: Collection[int] = ()
    old_edges: Mapping[int, Ends] = field(default_factory=dict)
    new_nodes: Collection[int] = ()
    new_edges: Mapping[int, Ends] = field(default_factory=dict)

    def inverse(self) -> Patch:
        return Patch(self.new_nodes, self.new_edges, self.old_nodes, self.old_edges)


class Multigraph:
    def __init__(self, nodes: Iterable[int], ends: Mapping[int, Ends]) -> None:
        self.ends: dict[int, Ends] = {}
        # For each node: its edges, each with its other end.
        self.at: dict[int, dict[int, int]] = {}
        self.apply(Patch(new_nodes=list(nodes), new_edges=ends))

    def apply(self, patch: Patch) -> None:
        for edge in patch.old_edges:
            for node in self.ends.pop(edge):
                self.at[node].pop(edge, None)
        for node in patch.old_nodes:
            del self.at[node]
        for node in patch.new_nodes:
            self.at[node] = {}
        for edge, (u, v) in patch.new_edges.items():
            self.ends[edge] = (u, v)
            self.at[u][edge] = v
            self.at[v][edge] = u

    def touching(self, nodes: Iterable[int]) -> dict[int, Ends]:
        return {edge: self.ends[edge] for node in nodes for edge in self.at[node]}

    def merging(self, nodes: Collection[int], into: int) -> Patch:
        old = self.touching(nodes)
        new = {
            edge: (into, v if u in nodes else u)
            for edge, (u, v) in old.items()
            if (u in nodes) != (v in nodes)
        }
        return Patch(nodes, old, [into], new)

    def span(self, edges: Iterable[int]) -> set[int]:
        return {node for edge in edges for node in self.ends[edge]}

    def only(self, edges: Collection[int]) -> Multigraph:
        return Multigraph(self.span(edges), {edge: self.ends[edge] for edge in edges})

    def pairs(self, edges: Iterable[int]) -> list[Ends]:
        return [self.ends[edge] for edge in edges]

    def degrees(self, edges: Iterable[int]) -> Counter[int]:
        return Counter(node for edge in edges for node in self.ends[edge])

    def joins(self, edge: int, u: int, v: int) -> bool:
        return self.ends[edge] in ((u, v), (v, u))

    def is_loop(self, edge: int) -> bool:
        u, v = self.ends[edge]
        return u == v

    def simple(self) -> nx.Graph[int]:
        graph: nx.Graph[int] = nx.Graph()
        graph.add_nodes_from(self.at)
        graph.add_edges_from((u, v) for u, v in self.ends.values() if u != v)
        return graph

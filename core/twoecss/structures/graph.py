"""A multigraph whose edges keep their identity through contractions."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple


class Link(NamedTuple):
    """An edge, seen from one of its ends."""

    edge: int
    near: int
    far: int

    def reversed(self) -> Link:
        return Link(self.edge, self.far, self.near)


def backwards(links: list[Link]) -> list[Link]:
    """The same walk from its other end."""
    return [link.reversed() for link in reversed(links)]


def edges_of(links: Iterable[Link]) -> list[int]:
    return [link.edge for link in links]


class Graph:
    """Nodes and edges are integers. Everything iterates in insertion order, so runs repeat exactly."""

    __slots__ = ("adj", "ends")

    def __init__(self, nodes: Iterable[int] = (), edges: Iterable[tuple[int, int, int]] = ()) -> None:
        self.adj: dict[int, dict[int, int]] = {node: {} for node in nodes}  # node -> edge -> other end
        self.ends: dict[int, tuple[int, int]] = {}
        for edge, u, v in edges:
            self.add_edge(edge, u, v)

    @classmethod
    def from_pairs(cls, node_count: int, pairs: Iterable[Iterable[int]]) -> Graph:
        """Nodes and edges are numbered from zero."""
        return cls(range(node_count), ((edge, u, v) for edge, (u, v) in enumerate(pairs)))

    def __len__(self) -> int:
        return len(self.adj)

    def add_node(self, node: int) -> None:
        self.adj.setdefault(node, {})

    def add_edge(self, edge: int, u: int, v: int) -> None:
        self.ends[edge] = (u, v)
        self.adj.setdefault(u, {})[edge] = v
        self.adj.setdefault(v, {})[edge] = u

    def remove_edge(self, edge: int) -> None:
        u, v = self.ends.pop(edge)
        del self.adj[u][edge]
        self.adj[v].pop(edge, None)  # already gone if the edge is a loop

    def remove_node(self, node: int) -> None:
        for edge in list(self.adj[node]):
            self.remove_edge(edge)
        del self.adj[node]

    def degree(self, node: int) -> int:
        return len(self.adj[node])

    def neighbours(self, node: int) -> Collection[int]:
        """One entry for each edge, so parallel edges repeat a neighbour."""
        return self.adj[node].values()

    def links(self, node: int) -> Iterator[Link]:
        return (Link(edge, node, far) for edge, far in self.adj[node].items())

    def edge_between(self, u: int, v: int) -> int | None:
        if self.degree(v) < self.degree(u):
            u, v = v, u
        return next((edge for edge, far in self.adj[u].items() if far == v), None)

    def edges_within(self, nodes: Collection[int]) -> list[int]:
        inside = set(nodes)
        return list({edge: None for node in nodes for edge, far in self.adj[node].items() if far in inside})

    def subgraph(self, edges: Iterable[int], nodes: Iterable[int] = ()) -> Graph:
        """The given edges with their ends, and any further nodes."""
        return Graph(nodes, ((edge, *self.ends[edge]) for edge in edges))

    def spanning(self, edges: Iterable[int]) -> Graph:
        return self.subgraph(edges, self.adj)

    def induced(self, nodes: Collection[int]) -> Graph:
        return self.subgraph(self.edges_within(nodes), nodes)

    def merge(self, nodes: Collection[int], into: int) -> None:
        """Contract `nodes` into the new node `into`. The edges among them vanish."""
        inside = set(nodes)
        leaving = [link for node in nodes for link in self.links(node) if link.far not in inside]
        for node in nodes:
            self.remove_node(node)
        self.add_node(into)
        for link in leaving:
            self.add_edge(link.edge, into, link.far)

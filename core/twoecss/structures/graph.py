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
        self.add_edges(edges)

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

    def add_edges(self, edges: Iterable[tuple[int, int, int]]) -> None:
        adj, ends = self.adj, self.ends
        for edge, u, v in edges:
            if u in adj and v in adj:
                ends[edge], adj[u][edge], adj[v][edge] = (u, v), v, u
            else:
                self.add_edge(edge, u, v)

    def remove_edge(self, edge: int) -> None:
        u, v = self.ends.pop(edge)
        del self.adj[u][edge]
        self.adj[v].pop(edge, None)  # already gone if the edge is a loop

    def remove_node(self, node: int) -> None:
        adj, ends = self.adj, self.ends
        for edge, far in adj.pop(node).items():
            del ends[edge]
            if far != node:
                del adj[far][edge]

    def degree(self, node: int) -> int:
        return len(self.adj[node])

    def neighbours(self, node: int) -> Collection[int]:
        """One entry for each edge, so parallel edges repeat a neighbour."""
        return self.adj[node].values()

    def links(self, node: int) -> Iterator[Link]:
        return (Link(edge, node, far) for edge, far in self.adj[node].items())

    def edge_between(self, u: int, v: int) -> int | None:
        if len(self.adj[v]) < len(self.adj[u]):
            u, v = v, u
        if v not in self.adj[u].values():
            return None
        return next(edge for edge, far in self.adj[u].items() if far == v)

    def edges_within(self, nodes: Collection[int]) -> list[int]:
        inside = set(nodes)
        return list({edge: None for node in nodes for edge, far in self.adj[node].items() if far in inside})

    def subgraph(self, edges: Iterable[int], nodes: Iterable[int] = ()) -> Graph:
        """The given edges with their ends, and any further nodes."""
        part = Graph(nodes)
        adj, ends, all_ends = part.adj, part.ends, self.ends
        for edge in edges:
            u, v = ends[edge] = all_ends[edge]
            if u in adj and v in adj:
                adj[u][edge], adj[v][edge] = v, u
            else:
                part.add_edge(edge, u, v)
        return part

    def spanning(self, edges: Iterable[int]) -> Graph:
        return self.subgraph(edges, self.adj)

    def induced(self, nodes: Collection[int]) -> Graph:
        return self.subgraph(self.edges_within(nodes), nodes)

    def merge(self, nodes: Collection[int], into: int) -> None:
        """Contract `nodes` into the new node `into`. The edges among them vanish."""
        inside = set(nodes)
        leaving = [
            (edge, into, far) for node in nodes for edge, far in self.adj[node].items() if far not in inside
        ]
        for node in nodes:
            self.remove_node(node)
        self.add_node(into)
        self.add_edges(leaving)

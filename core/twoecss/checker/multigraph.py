"""A multigraph whose edges have ids, and whose changes can be taken back."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

Ends = tuple[int, int]


@dataclass
class Patch:
    """Nodes and edges that were taken out, and those put in their place."""

    old_nodes: Collection[int] = ()
    old_edges: Mapping[int, Ends] = field(default_factory=dict)
    new_nodes: Collection[int] = ()
    new_edges: Mapping[int, Ends] = field(default_factory=dict)
    old_names: Mapping[int, int] = field(default_factory=dict)
    new_names: Mapping[int, int] = field(default_factory=dict)

    def inverse(self) -> Patch:
        return Patch(
            self.new_nodes, self.new_edges, self.old_nodes, self.old_edges, self.new_names, self.old_names
        )


class Multigraph:
    """Merged nodes live on in the one with the most edges, so that a hub is not rewired again and again.

    The trace gives that node a fresh id, which is here its name. Any other node is its own name.
    """

    def __init__(self, nodes: Iterable[int], ends: Mapping[int, Ends]) -> None:
        self.ends: dict[int, Ends] = {}
        # For each node: its edges, each with its other end.
        self.at: dict[int, dict[int, int]] = {}
        self._loops: set[int] = set()
        self._names: dict[int, int] = {}
        self._named: dict[int, int] = {}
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
            if u == v:
                self._loops.add(edge)
        for node, name in patch.new_names.items():
            self._names[node], self._named[name] = name, node

    def name(self, node: int) -> int:
        return self._names.get(node, node)

    def names(self, nodes: Iterable[int]) -> set[int]:
        return set(map(self.name, nodes))

    def node(self, name: int) -> int:
        return self._named.get(name, name)

    def nodes(self, names: Iterable[int]) -> set[int]:
        return set(map(self.node, names))

    def has_name(self, name: int) -> bool:
        node = self.node(name)
        return node in self.at and self.name(node) == name

    def touching(self, nodes: Iterable[int]) -> dict[int, Ends]:
        return {edge: self.ends[edge] for node in nodes for edge in self.at[node]}

    def merging(self, nodes: set[int], name: int) -> Patch:
        """The edges among the nodes go, loops included."""
        heir = max(nodes, key=lambda node: len(self.at[node]))
        others = nodes - {heir}
        old = self.touching(others) | dict.fromkeys(self.at[heir].keys() & self._loops, (heir, heir))
        new = {
            edge: (heir, v if u in nodes else u)
            for edge, (u, v) in old.items()
            if (u in nodes) != (v in nodes)
        }
        return Patch(others, old, (), new, {heir: self.name(heir)}, {heir: name})

    def span(self, edges: Iterable[int]) -> set[int]:
        return {node for edge in edges for node in self.ends[edge]}

    def only(self, edges: Collection[int]) -> Multigraph:
        """A copy with just these edges, in which each node is its name."""
        name = {node: self.name(node) for node in self.span(edges)}
        pairs = zip(edges, self.pairs(edges), strict=True)
        return Multigraph(name.values(), {edge: (name[u], name[v]) for edge, (u, v) in pairs})

    def pairs(self, edges: Iterable[int]) -> list[Ends]:
        return [self.ends[edge] for edge in edges]

    def degrees(self, edges: Iterable[int]) -> Counter[int]:
        return Counter(node for edge in edges for node in self.ends[edge])

    def joins(self, edge: int, u: int, v: int) -> bool:
        return self.ends[edge] in ((u, v), (v, u))

    def is_loop(self, edge: int) -> bool:
        u, v = self.ends[edge]
        return u == v

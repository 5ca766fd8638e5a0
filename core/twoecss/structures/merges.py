"""Many contractions at once. One by one, each would move every edge of a hub that it touches."""

from collections.abc import Iterable
from itertools import count

from twoecss.structures.disjoint_sets import DisjointSets
from twoecss.structures.graph import Graph


class Renaming:
    """What the nodes and edges of a graph would be after some calls of `Graph.merge`. The graph stays as it is."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.made: list[int] = []
        self.age: dict[int, int] = {}  # of each made node that is still there: the length of `made` with it
        self._names = DisjointSets()

    def merge(self, nodes: Iterable[int], into: int) -> None:
        for node in nodes:
            self._names.join(into, node)
            self.age.pop(node, None)
        self.made.append(into)
        self.age[into] = len(self.made)

    def name(self, node: int) -> int:
        return self._names.find(node)

    def ends(self, edge: int) -> tuple[int, int]:
        """The later node first. They are equal if the edge has vanished."""
        u, v = map(self._names.find, self.graph.ends[edge])
        return (v, u) if self.age.get(v, 0) > self.age.get(u, 0) else (u, v)

    def far(self, edge: int, near: int) -> int:
        u, v = map(self._names.find, self.graph.ends[edge])
        return v if u == near else u


class Merges(Renaming):
    """Also keeps the order in which `Graph.merge` would leave the edges, since it steers the free choices.

    A merge moves the edges of its nodes behind all others, node by node. Here each made node numbers its edges
    in that order. It takes over the numbers of its largest member, and numbers the rest below or above them.
    """

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self._places: dict[int, dict[int, int]] = {}
        self._next = count(1)

    def merge(self, nodes: Iterable[int], into: int) -> None:
        members = {node: self._brought_up_to_date(node) for node in nodes}
        order = list(members)
        largest = order.index(max(order, key=lambda node: len(members[node])))
        places = self._places[into] = members[order[largest]]
        for sign, side in ((-1, order[:largest]), (1, order[largest + 1 :])):
            edges = [(edge, node) for node in side for edge in _in_order(members[node], members[node])]
            for edge, node in edges[::sign]:
                if self.far(edge, node) in members:
                    places.pop(edge, None)
                else:
                    places[edge] = sign * next(self._next)
        for node in members:
            self._places.pop(node, None)
        super().merge(members, into)

    def apply(self) -> None:
        """Contract the graph, which must have no loops."""
        graph, age = self.graph, self.age
        edges = [
            (edge, *ends)
            for node in age
            for edge in _in_order(self._places[node], self._places[node])
            if (ends := self.ends(edge))[0] == node
        ]
        for node in [node for node in graph.adj if self.name(node) != node]:
            graph.remove_node(node)
        for node in age:
            graph.add_node(node)
        graph.add_edges(edges)

    def _brought_up_to_date(self, node: int) -> dict[int, int]:
        """The places of a node's edges, where those to nodes made since have moved to the end."""
        age = self.age.get(node, 0)
        places = self._places[node] if age else dict(zip(self.graph.adj[node], self._next, strict=False))
        few_edges = len(places) < len(self.made) - age
        others = {self.far(edge, node) for edge in places} if few_edges else self.made[age:]
        for other in _in_order((other for other in others if self.age.get(other, 0) > age), self.age):
            moved = _in_order(places.keys() & self._places[other].keys(), self._places[other])
            places.update(zip(moved, self._next, strict=False))
        return places


def _in_order(items: Iterable[int], numbers: dict[int, int]) -> list[int]:
    return sorted(items, key=numbers.__getitem__)

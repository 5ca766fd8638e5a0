"""The components, blocks, bridges and lonely nodes of an edge set S, kept up to date under moves."""

from collections.abc import Collection, Iterable, Iterator
from itertools import filterfalse

from twoecss.structures.connectivity import has_two_disjoint_paths
from twoecss.structures.graph import Graph, Link
from twoecss.structures.parts import Component, Piece
from twoecss.structures.regrouping import Regrouping

# When `apply` takes a short cut. The results are the same parts, but their order steers the free choices.
_BIG_PIECE = 12
_MOST_LATE = 3
_MANY_BRIDGES = 30
# From here on corridors are passed in one step, which changes no order.
_LONG_TREE = 60


class Anatomy:
    """S within G. A move costs time for the pieces it breaks and the smaller components it joins."""

    def __init__(self, graph: Graph, edges: Iterable[int]) -> None:
        self.graph = graph
        self.solution = graph.spanning(edges)
        self._parts = Regrouping(graph, self.solution)
        self.piece_of = self._parts.piece_of
        self.components = dict.fromkeys(self._parts.first_components)

    def component_of(self, node: int) -> Component:
        return self.piece_of[node].component

    def components_at(self, edges: Iterable[int]) -> list[Component]:
        piece_of, ends = self.piece_of, self.graph.ends
        return list({piece_of[node].component: None for edge in edges for node in ends[edge]})

    def is_bridge(self, edge: int) -> bool:
        u, v = self.solution.ends[edge]
        return self.piece_of[u] is not self.piece_of[v]

    def adjacent(self, u: int, v: int) -> bool:
        """Whether S, not merely G, joins the two nodes."""
        return self.solution.edge_between(u, v) is not None

    def edge(self, u: int, v: int) -> int:
        """The edge of S between two nodes that it joins."""
        edge = self.solution.edge_between(u, v)
        if edge is None:
            raise KeyError((u, v))
        return edge

    def ring(self, start: int, second: int | None = None) -> list[int]:
        """The nodes of the piece that holds `start`, which is a cycle, in order."""
        piece = self.piece_of[start]
        ring = [start] if second is None else [start, second]
        while len(ring) < len(piece.nodes):
            onwards = self.solution.neighbours(ring[-1])
            ring.append(next(node for node in onwards if self.piece_of[node] is piece and node not in ring))
        return ring

    def links_from(self, piece: Piece) -> Iterator[Link]:
        """The edges of G, outside S, that leave a piece."""
        adj, piece_of, held = self.graph.adj, self.piece_of, self.solution.ends
        nodes = (*piece.rim, *piece.nodes[piece.sifted :])
        if len(nodes) > 2 * len(piece.rim) + _BIG_PIECE:
            nodes = tuple(
                node for node in nodes if any(piece_of[far] is not piece for far in adj[node].values())
            )
            piece.rim, piece.sifted = nodes, len(piece.nodes)
        for node in nodes:
            for edge, far in adj[node].items():
                if edge not in held and piece_of[far] is not piece:
                    yield Link(edge, node, far)

    def tree_path(self, start: Piece, end: Piece) -> list[Link]:
        """The bridges from one piece to another of its component."""
        piece_of = self.piece_of
        arrival: dict[Piece, Link | None] = {start: None}
        queue = [start]
        for piece in queue:
            if end in arrival:
                break
            for link in piece.bridges:
                if (onward := piece_of[link.far]) not in arrival:
                    arrival[onward] = link
                    queue.append(onward)
        path = []
        while last := arrival[end]:
            path.append(last)
            end = piece_of[last.near]
        return path[::-1]

    def longest_tree_path(self, start: Piece) -> list[Piece]:
        return self._parts.corridors.longest_path(start)

    def apply(self, add: Collection[int], remove: Collection[int]) -> set[int]:
        """Returns the edges that became bridges or ceased to be."""
        flipped: set[int] = set()
        bridge_count = sum(len(part.bridges) for part in self.components_at(add))
        if not remove and bridge_count > _MANY_BRIDGES * len(add):
            for edge in add:
                flipped.symmetric_difference_update(self._add_to_big_tree(edge))
            return flipped
        # Taking a big piece apart is slow, and needless if the added edges make up for the one it loses.
        late = [
            edge
            for edge in remove
            if not self.is_bridge(edge) and len(self._piece_at(edge).nodes) > _BIG_PIECE
        ]
        if len(late) > _MOST_LATE:
            late = []
        flipped = self._rebuild(add, [edge for edge in remove if edge not in late])
        for edge in late:
            u, v = self.graph.ends[edge]
            self.solution.remove_edge(edge)
            if has_two_disjoint_paths(self.solution, u, v):
                self.piece_of[u].edge_count -= 1
                self.component_of(u).classify()
            else:
                self.solution.add_edge(edge, u, v)
                flipped ^= self._rebuild((), [edge])
        return flipped

    def _add_to_big_tree(self, edge: int) -> set[int]:
        """The parts that `_rebuild` would make for one new edge, without searching the rest of the tree."""
        u, v = self.graph.ends[edge]
        self.solution.add_edge(edge, u, v)
        self._parts.will_change(self._pieces_at([edge]))
        first, second = self.component_of(u), self.component_of(v)
        if first is not second:
            del self.components[first], self.components[second]
            self.components[self._parts.join(first, second, edge)] = None
            return {edge}
        path = self.tree_path(self.piece_of[u], self.piece_of[v])
        covered = {link.edge for link in path}
        on_path = [self.piece_of[u], *(self.piece_of[link.far] for link in path)]
        left = [link for piece in on_path for link in piece.bridges if link.edge not in covered]
        fused = self._parts.fuse(on_path)
        fused.bridges, fused.edge_count = left, fused.edge_count + len(path) + 1
        gone = set(on_path) - {fused}
        first.pieces = list(filterfalse(gone.__contains__, first.pieces))
        if fused in first.blocks or fused.lonely:
            first.blocks = list(filterfalse(gone.__contains__, first.blocks))
        else:
            first.blocks = list(filter({*first.blocks, fused}.__contains__, first.pieces))
        first.bridges = list(filterfalse(covered.__contains__, first.bridges))
        first.classify()
        return covered

    def _piece_at(self, edge: int) -> Piece:
        return self.piece_of[self.graph.ends[edge][0]]

    def _pieces_at(self, edges: Iterable[int]) -> list[Piece]:
        return [self.piece_of[node] for edge in edges for node in self.graph.ends[edge]]

    def _rebuild(self, add: Collection[int], remove: Collection[int]) -> set[int]:
        touched = self.components_at((*add, *remove))
        broken = {self._piece_at(edge) for edge in remove if not self.is_bridge(edge)}
        for component in touched:
            del self.components[component]
        for edge in remove:
            self.solution.remove_edge(edge)
        flipped = None if broken else self._rebuild_long_tree(touched, add, remove)
        if flipped is None:
            flipped = self._rebuild_all(touched, add, remove, broken)
        for edge in add:
            self.solution.add_edge(edge, *self.graph.ends[edge])
        return flipped

    def _rebuild_all(
        self, touched: list[Component], add: Collection[int], remove: Collection[int], broken: set[Piece]
    ) -> set[int]:
        self._parts.will_change(self._pieces_at((*add, *remove)))
        before = {edge for component in touched for edge in component.bridges}
        ties = dict.fromkeys(add)
        pieces = []
        for component in touched:
            ties.update(dict.fromkeys(filter(self.solution.ends.__contains__, component.bridges)))
            for piece in component.pieces:
                if piece in broken:
                    ties.update(dict.fromkeys(self.solution.edges_within(piece.nodes)))
                    pieces += self._parts.dissolve(piece)
                else:
                    pieces.append(piece)
        formed = self._parts.regroup(pieces, ties)
        self.components.update(dict.fromkeys(formed))
        return before.symmetric_difference(edge for component in formed for edge in component.bridges)

    def _rebuild_long_tree(
        self, touched: list[Component], add: Collection[int], remove: Collection[int]
    ) -> set[int] | None:
        main = next((component for component in touched if len(component.bridges) > _LONG_TREE), None)
        if main is None or 2 * main.node_count <= sum(component.node_count for component in touched):
            return None
        # Any new cycle runs along the tree between these.
        ends = [piece for piece in self._pieces_at((*add, *remove)) if piece.component is main]
        between = [self.piece_of[link.far] for end in ends for link in self.tree_path(ends[0], end)]
        for piece in (ends[0], *between):
            self._parts.corridors.open(piece)
        flipped = self._parts.regroup_round_corridors(main, touched, add, remove)
        if flipped is not None:
            self.components[main] = None
        return flipped

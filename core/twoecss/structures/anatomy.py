"""The components, blocks, bridges and lonely nodes of an edge set S, kept up to date under moves."""

from collections.abc import Collection, Iterable, Iterator

from twoecss.structures.connectivity import components, has_two_disjoint_paths, pieces_and_bridges
from twoecss.structures.graph import Graph, Link
from twoecss.structures.parts import Component, Piece

# When `apply` takes a short cut. The results are the same parts, but their order steers the free choices.
_BIG_PIECE = 12
_MOST_LATE = 3
_MANY_BRIDGES = 30


class Anatomy:
    """S within G. A move costs time for the pieces it breaks and the smaller components it joins.

    When pieces or components merge, the object of the largest lives on and the others are dropped.
    """

    def __init__(self, graph: Graph, edges: Iterable[int]) -> None:
        self.graph = graph
        self.solution = graph.spanning(edges)
        self.piece_of: dict[int, Piece] = {}
        self.components: dict[Component, None] = {}
        self._regroup(self._dissolve(graph.adj, Component()), self.solution.ends)

    def component_of(self, node: int) -> Component:
        return self.piece_of[node].component

    def components_at(self, edges: Iterable[int]) -> list[Component]:
        return list({self.component_of(node): None for edge in edges for node in self.graph.ends[edge]})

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
        for node in piece.nodes:
            for edge, far in self.graph.adj[node].items():
                if self.piece_of[far] is not piece and edge not in self.solution.ends:
                    yield Link(edge, node, far)

    def tree_path(self, start: Piece, end: Piece | None = None) -> list[Link]:
        """The bridges from one piece to another of its component, or else to the farthest."""
        arrival: dict[Piece, Link] = {}
        queue = [start]
        for piece in queue:
            if piece is end:
                break
            for link in piece.bridges:
                onward = self.piece_of[link.far]
                if onward not in arrival and onward is not start:
                    arrival[onward] = link
                    queue.append(onward)
        path = []
        while piece is not start:
            path.append(arrival[piece])
            piece = self.piece_of[path[-1].near]
        return path[::-1]

    def apply(self, add: Collection[int], remove: Collection[int]) -> None:
        bridge_count = sum(len(part.bridges) for part in self.components_at(add))
        if not remove and bridge_count > _MANY_BRIDGES * len(add):
            for edge in add:
                self._add_to_big_tree(edge)
            return
        # Taking a big piece apart is slow, and needless if the added edges make up for the one it loses.
        late = [
            edge
            for edge in remove
            if not self.is_bridge(edge) and len(self._piece_at(edge).nodes) > _BIG_PIECE
        ]
        if len(late) > _MOST_LATE:
            late = []
        self._rebuild(add, [edge for edge in remove if edge not in late])
        for edge in late:
            u, v = self.graph.ends[edge]
            self.solution.remove_edge(edge)
            if has_two_disjoint_paths(self.solution, u, v):
                self.piece_of[u].edge_count -= 1
                self.component_of(u).summarise()
            else:
                self.solution.add_edge(edge, u, v)
                self._rebuild((), [edge])

    def _add_to_big_tree(self, edge: int) -> None:
        """What `_rebuild` would do for one new edge, without searching the rest of the tree."""
        u, v = self.graph.ends[edge]
        self.solution.add_edge(edge, u, v)
        first, second = self.component_of(u), self.component_of(v)
        if first is not second:
            pieces, bridges = first.pieces + second.pieces, [*first.bridges, *second.bridges, edge]
            del self.components[first], self.components[second]
            first = self._form(pieces)
            first.pieces, first.bridges, self.components[first] = pieces, bridges, None
            self.piece_of[u].bridges.append(Link(edge, u, v))
            self.piece_of[v].bridges.append(Link(edge, v, u))
            first.summarise()
        else:
            path = self.tree_path(self.piece_of[u], self.piece_of[v])
            covered = {link.edge for link in path}
            on_path = [self.piece_of[u], *(self.piece_of[link.far] for link in path)]
            left = [link for piece in on_path for link in piece.bridges if link.edge not in covered]
            fused = self._fuse(on_path)
            fused.bridges, fused.edge_count = left, fused.edge_count + len(path) + 1
            gone = set(on_path) - {fused}
            first.pieces = [piece for piece in first.pieces if piece not in gone]
            first.bridges = [bridge for bridge in first.bridges if bridge not in covered]
            first.classify()

    def _piece_at(self, edge: int) -> Piece:
        return self.piece_of[self.graph.ends[edge][0]]

    def _rebuild(self, add: Collection[int], remove: Collection[int]) -> None:
        touched = self.components_at((*add, *remove))
        broken = {self._piece_at(edge) for edge in remove if not self.is_bridge(edge)}
        for edge in remove:
            self.solution.remove_edge(edge)
        ties = dict.fromkeys(add)
        pieces = []
        for component in touched:
            del self.components[component]
            ties.update(dict.fromkeys(edge for edge in component.bridges if edge in self.solution.ends))
            for piece in component.pieces:
                if piece in broken:
                    ties.update(dict.fromkeys(self.solution.edges_within(piece.nodes)))
                    pieces += self._dissolve(piece.nodes, component)
                else:
                    pieces.append(piece)
        for edge in add:
            self.solution.add_edge(edge, *self.graph.ends[edge])
        self._regroup(pieces, ties)

    def _dissolve(self, nodes: Iterable[int], component: Component) -> list[Piece]:
        singles = {node: Piece([node], node, component) for node in nodes}
        self.piece_of.update(singles)
        return list(singles.values())

    def _regroup(self, pieces: list[Piece], ties: Collection[int]) -> None:
        """Rebuild the components that consist of `pieces` and the edges `ties` of S."""
        piece_of, ends = self.piece_of, self.graph.ends
        quotient = Graph(
            (piece.least for piece in pieces),
            ((edge, piece_of[ends[edge][0]].least, piece_of[ends[edge][1]].least) for edge in ties),
        )
        formed = [self._form([piece_of[node] for node in group]) for group in components(quotient)]
        for group in pieces_and_bridges(quotient)[0]:
            piece = self._fuse([piece_of[node] for node in group])
            piece.component.pieces.append(piece)
        for edge in ties:
            u, v = ends[edge]
            if piece_of[u] is piece_of[v]:
                piece_of[u].edge_count += 1
            else:
                piece_of[u].component.bridges.append(edge)
                piece_of[u].bridges.append(Link(edge, u, v))
                piece_of[v].bridges.append(Link(edge, v, u))
        for component in formed:
            component.summarise()
            self.components[component] = None

    def _form(self, pieces: list[Piece]) -> Component:
        """One component for `pieces`, with its boundary. It continues the largest that they hold whole."""
        held: dict[Component, int] = {}
        for piece in pieces:
            held[piece.component] = held.get(piece.component, 0) + len(piece.nodes)
        whole = [old for old, count in held.items() if count == old.node_count]
        component = max(whole, key=lambda old: old.node_count) if whole else Component()
        component.pieces, component.bridges = [], []
        newcomers = [piece for piece in pieces if piece.component is not component]
        for piece in newcomers:
            piece.component = component
        for piece in newcomers:
            for node in piece.nodes:
                for edge, far in self.graph.adj[node].items():
                    if self.piece_of[far].component is component:
                        component.boundary.pop(edge, None)
                    else:
                        component.boundary[edge] = Link(edge, node, far)
        return component

    def _fuse(self, pieces: list[Piece]) -> Piece:
        fused = max(pieces, key=lambda piece: len(piece.nodes))
        fused.bridges = []
        for piece in pieces:
            if piece is not fused:
                fused.nodes += piece.nodes
                fused.least = min(fused.least, piece.least)
                fused.edge_count += piece.edge_count
                self.piece_of.update(dict.fromkeys(piece.nodes, fused))
        return fused

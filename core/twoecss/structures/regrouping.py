"""The steps by which pieces and components are put together. When some merge, the object of the largest lives on."""

from collections.abc import Collection, Iterable
from itertools import chain, filterfalse

from twoecss.structures.connectivity import components, pieces_and_bridges
from twoecss.structures.corridors import Corridors, Stride
from twoecss.structures.graph import Graph, Link
from twoecss.structures.parts import Component, Piece


class Regrouping:
    """The order of pieces, nodes, bridges and boundaries steers the free choices, which saved links repeat."""

    def __init__(self, graph: Graph, solution: Graph) -> None:
        self.graph = graph
        self.piece_of: dict[int, Piece] = {}
        self._corridors: Corridors | None = None
        connected = components(solution)
        self.first_components = [Component() for _ in connected]
        owner: dict[int, Component] = {}
        for nodes, component in zip(connected, self.first_components, strict=True):
            owner.update(dict.fromkeys(nodes, component))
        for nodes in pieces_and_bridges(solution)[0]:
            piece = Piece(nodes, min(nodes), owner[nodes[0]])
            piece.component.pieces.append(piece)
            self.piece_of.update(dict.fromkeys(nodes, piece))
        self._tie(solution.ends)
        for nodes, component in zip(connected, self.first_components, strict=True):
            self._extend_boundary(component, nodes if len(connected) > 1 else ())
            component.summarise()

    @property
    def corridors(self) -> Corridors:
        if self._corridors is None:
            self._corridors = Corridors(self.piece_of)
        return self._corridors

    def will_change(self, pieces: Iterable[Piece]) -> None:
        if self._corridors is not None:
            for piece in pieces:
                self._corridors.open(piece)

    def dissolve(self, piece: Piece) -> list[Piece]:
        singles = {node: Piece([node], node, piece.component) for node in piece.nodes}
        self.piece_of.update(singles)
        return list(singles.values())

    def regroup(self, pieces: list[Piece], ties: Collection[int]) -> list[Component]:
        """The components that consist of `pieces` and the edges `ties` of S."""
        piece_of = self.piece_of
        quotient = self._quotient(pieces, ties, {})
        formed = [self._form([piece_of[node] for node in group]) for group in components(quotient)]
        for group in pieces_and_bridges(quotient)[0]:
            piece = self.fuse([piece_of[node] for node in group])
            piece.component.pieces.append(piece)
        self._tie(ties)
        for component in formed:
            component.summarise()
        return formed

    def regroup_round_corridors(
        self, main: Component, touched: list[Component], add: Collection[int], remove: Collection[int]
    ) -> set[int] | None:
        """What `regroup` makes of the `touched` components, at a cost that hardly counts the corridors of `main`.

        That one has most of the nodes, no cycle closes through its corridors, and only bridges are removed.
        Returns the edges that became or ceased to be bridges, or else None, and does nothing, if S would fall apart.
        """
        piece_of, root = self.piece_of, main.pieces[0]
        others = [component for component in touched if component is not main]
        visited = [piece for component in others for piece in component.pieces]
        for piece in (root, *visited):
            self.corridors.open(piece)
        strides = [stride for _, stride in self.corridors.walk(root)]
        # The first piece of a corridor stands for all of it.
        hidden = {stride.passed[0].least: stride for stride in strides if stride.passed}
        stand_in = {stride.passed[-1].least: name for name, stride in hidden.items()}
        shown = {stride.links[end].edge for stride in strides for end in (0, -1)}
        shown = shown.union(add, *(component.bridges for component in others)).difference(remove)
        bridges = list(chain(add, *(component.bridges for component in touched)))
        ties = list(filter(shown.__contains__, bridges))
        pieces = [touched[0].pieces[0], root, *(piece_of[stride.links[-1].far] for stride in strides)]
        quotient = self._quotient(pieces + visited, ties, stand_in)
        connected = components(quotient)
        if len(connected) > 1:
            return None

        self._take_in(main, [piece_of[node] for node in connected[0]])
        groups, kept = pieces_and_bridges(quotient)
        main.pieces, main.blocks = [], []
        for group in groups:
            if stride := hidden.get(group[0]):
                main.pieces += self._in_postorder(stride, main.pieces[-1])
            else:
                main.pieces.append(piece := self.fuse([piece_of[node] for node in group]))
                main.blocks += [] if piece.lonely else [piece]
        self._tie(ties, self.corridors)
        gone = set(ties).difference(kept).union(remove)
        main.bridges = list(filterfalse(gone.__contains__, bridges))
        main.node_count += sum(component.node_count for component in others)
        main.least = min(component.least for component in touched)
        main.classify()
        return gone.symmetric_difference(add)

    def _form(self, pieces: list[Piece]) -> Component:
        """One component for `pieces`, with its boundary. It continues the largest that they hold whole."""
        held: dict[Component, int] = {}
        for piece in pieces:
            held[piece.component] = held.get(piece.component, 0) + len(piece.nodes)
        whole = [old for old, count in held.items() if count == old.node_count]
        component = max(whole, key=lambda old: old.node_count) if whole else Component()
        component.pieces, component.bridges = [], []
        self._take_in(component, pieces)
        return component

    def join(self, first: Component, second: Component, bridge: int) -> Component:
        joined, other = (second, first) if second.node_count > first.node_count else (first, second)
        self._take_in(joined, other.pieces)
        joined.pieces, joined.blocks = first.pieces + second.pieces, first.blocks + second.blocks
        joined.bridges = first.bridges + second.bridges
        joined.node_count, joined.least = first.node_count + second.node_count, min(first.least, second.least)
        self._tie([bridge])
        joined.classify()
        return joined

    def fuse(self, pieces: list[Piece]) -> Piece:
        """It is left without bridges."""
        fused = pieces[0]
        if len(pieces) > 1:
            self.will_change(pieces)
            fused = max(pieces, key=lambda piece: len(piece.nodes))
        fused.bridges = []
        for piece in pieces:
            if piece is not fused:
                fused.nodes += piece.nodes
                fused.least = min(fused.least, piece.least)
                fused.edge_count += piece.edge_count
                self.piece_of.update(dict.fromkeys(piece.nodes, fused))
        return fused

    def _quotient(self, pieces: Iterable[Piece], ties: Iterable[int], stand_in: dict[int, int]) -> Graph:
        quotient, piece_of, ends = Graph(piece.least for piece in pieces), self.piece_of, self.graph.ends
        for edge in ties:
            u, v = piece_of[ends[edge][0]].least, piece_of[ends[edge][1]].least
            quotient.add_edge(edge, stand_in.get(u, u), stand_in.get(v, v))
        return quotient

    def _in_postorder(self, corridor: Stride, previous: Piece) -> list[Piece]:
        leads_away = self.piece_of[corridor.links[-1].far] is previous
        return corridor.passed[::-1] if leads_away else corridor.passed

    def _tie(self, ties: Iterable[int], tied_already: Corridors | tuple[()] = ()) -> None:
        piece_of, ends = self.piece_of, self.graph.ends
        for edge in ties:
            u, v = ends[edge]
            first, second = piece_of[u], piece_of[v]
            if first is second:
                first.edge_count += 1
                continue
            first.component.bridges.append(edge)
            if first not in tied_already:
                first.bridges.append(Link(edge, u, v))
            if second not in tied_already:
                second.bridges.append(Link(edge, v, u))

    def _take_in(self, component: Component, pieces: list[Piece]) -> None:
        newcomers = [piece for piece in pieces if piece.component is not component]
        for piece in newcomers:
            piece.component = component
        for piece in newcomers:
            self._extend_boundary(component, piece.nodes)

    def _extend_boundary(self, component: Component, nodes: Iterable[int]) -> None:
        adj, piece_of, boundary = self.graph.adj, self.piece_of, component.boundary
        for node in nodes:
            for edge, far in adj[node].items():
                if piece_of[far].component is not component:
                    boundary[edge] = Link(edge, node, far)
                elif edge in boundary:
                    del boundary[edge]

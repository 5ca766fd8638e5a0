"""The components of S with their blocks and bridges, kept up to date one move at a time."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from twoecss.checker.connectivity import NO_EDGE, explore, has_path
from twoecss.checker.multigraph import Ends, Multigraph

CYCLE_NAMES = {3: "triangle", 4: "4-cycle", 5: "5-cycle", 6: "6-cycle"}
IRREGULAR = "small component that is no cycle"


@dataclass(eq=False, slots=True)
class Piece:
    """A block, a 2-edge-connected component or a lonely node. `at` is its least node."""

    at: int
    nodes: list[int] = field(default_factory=list)
    edges: set[int] = field(default_factory=set)
    bridges: set[int] = field(default_factory=set)
    up: int = NO_EDGE
    """The bridge towards the root, in the tree that the pieces of a component form."""


@dataclass(eq=False, slots=True)
class Component:
    at: int
    nodes: list[int] = field(default_factory=list)
    edges: set[int] = field(default_factory=set)
    bridges: set[int] = field(default_factory=set)

    @property
    def shape(self) -> str:
        if self.bridges:
            return "bridged"
        if len(self.edges) >= 7:
            return "large"
        is_cycle = len(self.edges) == len(self.nodes)
        return CYCLE_NAMES.get(len(self.edges), IRREGULAR) if is_cycle else IRREGULAR


class Part(NamedTuple):
    """A component, a block of a bridged component, or a bridge. The last two have these words as their shape."""

    shape: str
    at: int
    moved: frozenset[int] = frozenset()
    """Its edges that a move adds or removes. If it has none before and none after, it keeps all its edges."""


class Change(NamedTuple):
    """What a move did. A part whose edges change ends, and another is made."""

    old_count: int
    new: set[Component]
    ended: set[Part]
    made: set[Part]


class _Redrawing(NamedTuple):
    """The `loose` nodes get new pieces. All of them join `host`, and `anchor` takes in those of its group."""

    host: Component
    anchor: Piece
    loose: list[int]
    groups: dict[int, list[int]]


class Components:
    """Follows the set `solution`; call `refresh` with the edges that changed in it.

    A move lets the largest component and its largest piece grow in place, so each node is seldom looked at.
    """

    def __init__(self, graph: Multigraph, solution: set[int]) -> None:
        self.graph = graph
        self.solution = solution
        self.of: dict[int, Component] = {}
        self.piece_of: dict[int, Piece] = {}
        self.all = self._build(graph.at)
        self.bridge_count = sum(len(component.bridges) for component in self.all)

    def touched_by(self, edges: Iterable[int]) -> set[Component]:
        return {self.of[node] for node in self.graph.span(edges)}

    def collapsed(self, edges: Iterable[int]) -> list[Ends]:
        """The edges as pairs of components, each named by its least node."""
        return [(self.of[u].at, self.of[v].at) for u, v in self.graph.pairs(edges)]

    def parts(self) -> set[Part]:
        return self._parts(self.graph.at, self.solution, frozenset())

    def route(self, first: Piece, last: Piece) -> list[Piece]:
        """The pieces from one to another of its component. Both climb in turn, until they meet."""
        climbed: tuple[dict[Piece, int], dict[Piece, int]] = {}, {}
        for pair in zip_longest(self._upwards(first), self._upwards(last)):
            for heights, piece in zip(climbed, pair, strict=True):
                if piece is not None:
                    heights[piece] = len(heights)
                    if piece in climbed[0] and piece in climbed[1]:
                        rise, fall = (list(side)[: side[piece]] for side in climbed)
                        return [*rise, piece, *reversed(fall)]
        raise AssertionError("the pieces lie in different components")

    def refresh(self, changed: Collection[int]) -> Change:
        old, moved = self.touched_by(changed), frozenset(changed)
        plan = self._plan_in_place(old, moved)
        loose = plan.loose if plan else [node for component in old for node in component.nodes]
        nodes = [*loose, plan.anchor.at] if plan else loose
        edges = self._edges_at(loose) | moved
        before = self._parts(nodes, edges, moved)
        self.bridge_count -= sum(len(component.bridges) for component in old)
        new = {self._redraw(plan, moved)} if plan else self._build(loose)
        self.bridge_count += sum(len(component.bridges) for component in new)
        self.all -= old
        self.all |= new
        after = self._parts(nodes, edges, moved)
        return Change(len(old), new, before - after, after - before)

    def _parts(self, nodes: Collection[int], edges: set[int], moved: frozenset[int]) -> set[Part]:
        """The components and blocks at these nodes, and the bridges among these edges."""
        parts: set[Part] = set()
        for component in set(map(self.of.__getitem__, nodes)):
            parts.add(Part(component.shape, component.at, moved & component.edges))
            parts.update(Part("bridge", edge) for edge in component.bridges & edges)
        for piece in set(map(self.piece_of.__getitem__, nodes)):
            if piece.edges and piece.bridges:
                parts.add(Part("block", piece.at, moved & piece.edges))
        return parts

    def _edges_at(self, nodes: Iterable[int]) -> set[int]:
        return self.solution & set().union(*map(self.graph.at.__getitem__, nodes))

    def _above(self, piece: Piece) -> Piece | None:
        if piece.up == NO_EDGE:
            return None
        first, second = (self.piece_of[node] for node in self.graph.ends[piece.up])
        return second if first is piece else first

    def _upwards(self, piece: Piece | None) -> Iterator[Piece]:
        while piece:
            yield piece
            piece = self._above(piece)

    def _build(self, nodes: Iterable[int]) -> set[Component]:
        """The components at these nodes, from scratch."""
        found: set[Component] = set()
        for root in nodes:
            if self.of.get(root) not in found:
                found.add(component := Component(root))
                for up, group in explore(self.graph, self.solution, root).items():
                    self._place(group, Piece(group[0], up=up), component)
                self._file(self._edges_at(component.nodes), component)
        return found

    def _plan_in_place(self, old: set[Component], moved: frozenset[int]) -> _Redrawing | None:
        """None unless the move leaves one component, and a piece of the largest holds together.

        In the largest, only the subtree between the moved edges can change: the rest hangs from it by bridges.
        """
        if not old:
            return None
        host = max(old, key=lambda component: len(component.nodes))
        first, *others = {self.piece_of[node] for node in self.graph.span(moved) if self.of[node] is host}
        subtree = {first}.union(*(self.route(first, other) for other in others))
        by_size = sorted(subtree, key=lambda piece: len(piece.nodes), reverse=True)
        anchor = next((piece for piece in by_size if self._holds_together(piece, moved)), None)
        if anchor is None:
            return None
        loose = [node for piece in subtree - {anchor} for node in piece.nodes]
        loose += [node for component in old - {host} for node in component.nodes]
        # The subtree and the other components, with the anchor shrunk to one node.
        shrunk = {node: node for node in loose}
        ends = {}
        for edge in self._edges_at(loose):
            u, v = self.graph.ends[edge]
            if (u in shrunk or self.piece_of[u] is anchor) and (v in shrunk or self.piece_of[v] is anchor):
                ends[edge] = shrunk.get(u, anchor.at), shrunk.get(v, anchor.at)
        # Explored from where the subtree hangs, each piece is listed under its bridge towards the root.
        (top,) = (piece for piece in subtree if self._above(piece) not in subtree)
        doors = [top.at] if top.up == NO_EDGE else self.graph.ends[top.up]
        root = next(shrunk.get(node, anchor.at) for node in doors if self.piece_of[node] is top)
        groups = explore(Multigraph([*loose, anchor.at], ends), ends, root)
        groups[top.up] = groups.pop(NO_EDGE)
        is_connected = sum(map(len, groups.values())) == len(loose) + 1
        return _Redrawing(host, anchor, loose, groups) if is_connected else None

    def _holds_together(self, piece: Piece, moved: frozenset[int]) -> bool:
        """Whether it loses no edge, or just one for which a path outside it stands in."""
        lost = moved & piece.edges
        if len(lost) != 1:
            return not lost
        ((u, v),) = self.graph.pairs(lost)
        return has_path(self.graph, u, v, lambda edge: edge in self.solution and edge not in piece.edges)

    def _redraw(self, plan: _Redrawing, moved: frozenset[int]) -> Component:
        host, anchor, stand_in = plan.host, plan.anchor, plan.anchor.at
        for edges in (host.edges, host.bridges, anchor.edges, anchor.bridges):
            edges.difference_update(moved)
        for up, group in plan.groups.items():
            piece = anchor if stand_in in group else Piece(group[0])
            piece.up = up
            self._place([node for node in group if node != stand_in], piece, host)
        self._file(self._edges_at(plan.loose) | (moved & self.solution), host)
        return host

    def _place(self, nodes: list[int], piece: Piece, component: Component) -> None:
        piece.nodes += nodes
        component.nodes += [node for node in nodes if self.of.get(node) is not component]
        piece.at = min([piece.at, *nodes])
        component.at = min(component.at, piece.at)
        self.piece_of.update(dict.fromkeys(nodes, piece))
        self.of.update(dict.fromkeys(nodes, component))

    def _file(self, edges: set[int], component: Component) -> None:
        """Enters each edge in its piece, or else as a bridge."""
        component.edges |= edges
        component.bridges.difference_update(edges)
        for edge in edges:
            u, v = self.graph.ends[edge]
            first, second = self.piece_of[u], self.piece_of[v]
            if first is second:
                first.edges.add(edge)
                first.bridges.discard(edge)
            else:
                for bridges in (first.bridges, second.bridges, component.bridges):
                    bridges.add(edge)

"""The components of S with their blocks and bridges, kept up to date one move at a time."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from twoecss.checker.connectivity import explore
from twoecss.checker.multigraph import Ends, Multigraph

CYCLE_NAMES = {3: "triangle", 4: "4-cycle", 5: "5-cycle", 6: "6-cycle"}
IRREGULAR = "small component that is no cycle"


@dataclass(frozen=True, eq=False)
class Piece:
    """A block, a 2-edge-connected component or a lonely node."""

    at: int
    nodes: list[int]
    edges: frozenset[int]


@dataclass(frozen=True, eq=False)
class Component:
    at: int
    pieces: list[Piece]
    bridges: frozenset[int]
    edges: frozenset[int]

    @property
    def nodes(self) -> list[int]:
        return [node for piece in self.pieces for node in piece.nodes]

    @property
    def shape(self) -> str:
        if self.bridges:
            return "bridged"
        if len(self.edges) >= 7:
            return "large"
        is_cycle = len(self.edges) == len(self.pieces[0].nodes)
        return CYCLE_NAMES.get(len(self.edges), IRREGULAR) if is_cycle else IRREGULAR


class Components:
    """Follows the set `solution`; call `refresh` with the edges that changed in it."""

    def __init__(self, graph: Multigraph, solution: set[int]) -> None:
        self.graph = graph
        self.solution = solution
        self.of: dict[int, Component] = {}
        self.piece_of: dict[int, Piece] = {}
        self.all: set[Component] = set()
        self.bridge_count = 0
        self._discover(graph.at)

    def touched_by(self, edges: Iterable[int]) -> set[Component]:
        return {self.of[node] for node in self.graph.span(edges)}

    def collapsed(self, edges: Iterable[int]) -> list[Ends]:
        """The edges as pairs of components, each named by its least node."""
        return [(self.of[u].at, self.of[v].at) for u, v in self.graph.pairs(edges)]

    def refresh(self, changed: Collection[int]) -> tuple[set[Component], set[Component]]:
        """Returns the components that ended, and those that replace them."""
        old = self.touched_by(changed)
        self.all -= old
        self.bridge_count -= sum(len(component.bridges) for component in old)
        return old, self._discover(self.graph.span(changed))

    def _discover(self, roots: Iterable[int]) -> set[Component]:
        found: set[Component] = set()
        for root in roots:
            if self.of.get(root) not in found:
                found.add(self._build(root))
        self.all |= found
        return found

    def _build(self, root: int) -> Component:
        groups, bridge_list = explore(self.graph, self.solution, root)
        bridges, at = frozenset(bridge_list), self.graph.at
        pieces = [
            Piece(
                min(nodes),
                nodes,
                frozenset(self.solution.intersection(e for v in nodes for e in at[v]) - bridges),
            )
            for nodes in groups
        ]
        edges = bridges.union(*(piece.edges for piece in pieces))
        component = Component(min(piece.at for piece in pieces), pieces, bridges, edges)
        for piece in pieces:
            self.of.update(dict.fromkeys(piece.nodes, component))
            self.piece_of.update(dict.fromkeys(piece.nodes, piece))
        self.bridge_count += len(bridges)
        return component

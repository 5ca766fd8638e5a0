"""The parts of an edge set S: its connected components, and their blocks and lonely nodes."""

from __future__ import annotations

from dataclasses import dataclass, field

from twoecss.structures.graph import Link

LARGE_EDGES = 7
_CYCLE_SHAPES = {3: "triangle", 4: "4-cycle", 5: "5-cycle", 6: "6-cycle"}


@dataclass(eq=False, slots=True, repr=False)
class Piece:
    """A maximal 2-edge-connected part of S: a block, a whole component, or a lonely node."""

    nodes: list[int]
    least: int
    component: Component
    edge_count: int = 0
    bridges: list[Link] = field(default_factory=list)

    @property
    def lonely(self) -> bool:
        return len(self.nodes) == 1


@dataclass(eq=False, slots=True, repr=False)
class Component:
    """A connected component of S: a tree of pieces."""

    pieces: list[Piece] = field(default_factory=list)
    bridges: list[int] = field(default_factory=list)
    node_count: int = 0
    least: int = 0
    boundary: dict[int, Link] = field(default_factory=dict)  # the edges of G to other components
    # "triangle", "4-cycle", "5-cycle", "6-cycle", "large", "bridged", "lonely", or "small" for any other
    shape: str = "lonely"

    @property
    def nodes(self) -> list[int]:
        return [node for piece in self.pieces for node in piece.nodes]

    def summarise(self) -> None:
        """Call after the pieces or the bridges have changed."""
        self.node_count = sum(len(piece.nodes) for piece in self.pieces)
        self.least = min(piece.least for piece in self.pieces)
        self.classify()

    def classify(self) -> None:
        """Enough while the nodes stay the same."""
        edge_count = self.pieces[0].edge_count
        if self.bridges:
            self.shape = "bridged"
        elif self.node_count == 1:
            self.shape = "lonely"
        elif edge_count >= LARGE_EDGES:
            self.shape = "large"
        else:
            self.shape = _CYCLE_SHAPES.get(edge_count, "small") if edge_count == self.node_count else "small"

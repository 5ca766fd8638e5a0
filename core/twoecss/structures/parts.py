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
    # Of the first `sifted` nodes, only those of `rim` may have a neighbour in G outside the piece.
    sifted: int = 0
    rim: tuple[int, ...] = ()

    @property
    def lonely(self) -> bool:
        return len(self.nodes) == 1


@dataclass(eq=False, slots=True, repr=False)
class Component:
    """A connected component of S: a tree of pieces."""

    pieces: list[Piece] = field(default_factory=list)
    blocks: list[Piece] = field(default_factory=list)  # the pieces that are not lonely, in the same order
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
        self.blocks = [piece for piece in self.pieces if not piece.lonely]
        self.node_count = sum(len(piece.nodes) for piece in self.pieces)
        self.least = min(piece.least for piece in self.pieces)
        self.classify()

    def classify(self) -> None:
        """Enough while the nodes and blocks stay the same."""
        self.shape = "bridged" if self.bridges else shape_of(self.node_count, self.pieces[0].edge_count)


def shape_of(nodes: int, edges: int) -> str:
    """Of a component without bridges."""
    if nodes == 1:
        return "lonely"
    if edges >= LARGE_EDGES:
        return "large"
    return _CYCLE_SHAPES.get(edges, "small") if edges == nodes else "small"

"""The tree T_C of a component with bridges, and the bridge-covering paths between its nodes."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import chain, islice
from typing import NamedTuple

from twoecss.algorithm.credits import FEW
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Link
from twoecss.structures.parts import Component, Piece
from twoecss.trace.pricing import Scheme


class CoveringPath(NamedTuple):
    start: Piece
    end: Piece
    links: list[Link]


class Covered(NamedTuple):
    """What lies on the tree paths that some bridge-covering paths close into cycles."""

    bridges: int
    blocks: int

    def guaranteed_drop(self, scheme: Scheme = FEW) -> Fraction:
        """For a single path, which makes one block and adds one edge net. It is cheap if this is not negative."""
        unit, credits = scheme.in_units
        return Fraction(self.bridges * credits["bridge"] + (self.blocks - 1) * credits["block"] - unit, unit)


class BridgeTree:
    """Nodes of the tree are the pieces of the component."""

    def __init__(self, anatomy: Anatomy, component: Component) -> None:
        self.anatomy, self.component = anatomy, component

    def between(self, start: Piece, end: Piece | None) -> list[Piece]:
        """T_C(start, end), with both ends. Without an end, the longest path from `start`."""
        if end is None:
            return self.anatomy.longest_tree_path(start)
        return [start, *(self.anatomy.piece_of[link.far] for link in self.anatomy.tree_path(start, end))]

    def neighbours(self, piece: Piece) -> list[Piece]:
        return [self.anatomy.piece_of[link.far] for link in piece.bridges]

    def longest_paths(self) -> Iterator[list[Piece]]:
        """One from each leaf that starts one."""
        yield (first := self.between(self.between(self.component.pieces[0], None)[-1], None))
        for leaf in self.component.pieces:
            if len(leaf.bridges) == 1 and leaf is not first[0]:
                path = self.between(leaf, None)
                if len(path) == len(first):
                    yield path

    def covered_by(self, *paths: CoveringPath) -> Covered:
        piece_of, bridges, blocks = self.anatomy.piece_of, set(), set()
        for path in paths:
            for edge, near, far in self.anatomy.tree_path(path.start, path.end):
                bridges.add(edge)
                for piece in (piece_of[near], piece_of[far]):
                    if len(piece.nodes) > 1:
                        blocks.add(piece)
        return Covered(len(bridges), len(blocks))

    def paths_from(self, start: Piece, patience: int | None = None) -> Iterator[CoveringPath]:
        """A shortest bridge-covering path to each node of R(start), nearest first, within `patience` edges."""
        anatomy = self.anatomy
        entered_by: dict[Component, Link] = {}
        reached = {start}
        queue = [anatomy.links_from(start)]
        for link in islice(chain.from_iterable(queue), patience):
            piece = anatomy.piece_of[link.far]
            if piece.component is not self.component:
                if piece.component not in entered_by:
                    entered_by[piece.component] = link
                    queue.append(iter(piece.component.boundary.values()))
            elif piece not in reached:
                reached.add(piece)
                path = [link]
                while earlier := entered_by.get(anatomy.component_of(path[-1].near)):
                    path.append(earlier)
                yield CoveringPath(start, piece, path[::-1])

    def every_path_from(self, start: Piece, patience: int) -> Iterator[CoveringPath]:
        """Also the longer and the parallel ones, as far as `patience` edges reveal them."""
        anatomy = self.anatomy
        queue = [[link] for link in anatomy.links_from(start)]
        for path in islice(queue, patience):
            piece = anatomy.piece_of[path[-1].far]
            if piece.component is self.component:
                if piece is not start:
                    yield CoveringPath(start, piece, path)
            elif len(queue) < patience and all(
                anatomy.component_of(link.near) is not piece.component for link in path
            ):
                queue += ([*path, link] for link in piece.component.boundary.values())

    def reachable(self, start: Piece) -> dict[Piece, CoveringPath]:
        return {path.end: path for path in self.paths_from(start)}

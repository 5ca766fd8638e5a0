"""Corridors: long rows of lonely nodes with two bridges each. A walk through a tree of pieces passes one in a step."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from twoecss.structures.graph import Link, backwards
from twoecss.structures.parts import Piece

_SHORTEST = 4


class Stride(NamedTuple):
    """From one piece to the next that is in no corridor."""

    links: list[Link]
    passed: list[Piece]


class _Corridor(NamedTuple):
    """As it was found, in one direction. `links[i]` leads to `pieces[i]`, and `closed[i]` is 0 once that is opened."""

    links: list[Link]
    pieces: list[Piece]
    closed: bytearray


class Corridors:
    """Found once. A piece must be opened before its nodes or bridges change, and then stays open."""

    def __init__(self, piece_of: Mapping[int, Piece]) -> None:
        self._piece_of = piece_of
        self._places: dict[Piece, list[tuple[_Corridor, int]]] = {}  # one for each direction
        for piece in dict.fromkeys(piece_of.values()):
            for link in () if _is_plain(piece) else piece.bridges:
                self._add_from(link)

    def __contains__(self, piece: Piece) -> bool:
        return piece in self._places

    def open(self, piece: Piece) -> None:
        for corridor, index in self._places.pop(piece, ()):
            corridor.closed[index] = 0

    def stride(self, link: Link) -> Stride:
        for corridor, index in self._places.get(self._piece_of[link.far], ()):
            if corridor.links[index] == link:
                stop = corridor.closed.index(0, index)
                return Stride(corridor.links[index : stop + 1], corridor.pieces[index:stop])
        return Stride([link], [])

    def walk(self, root: Piece) -> Iterator[tuple[int, Stride]]:
        """The strides of a depth-first walk through the tree, each with the bridges from `root` to its start."""
        stack = [(0, link) for link in reversed(root.bridges)]
        while stack:
            depth, link = stack.pop()
            stride = self.stride(link)
            yield depth, stride
            last, depth = stride.links[-1], depth + len(stride.links)
            stack += [
                (depth, on) for on in reversed(self._piece_of[last.far].bridges) if on.edge != last.edge
            ]

    def longest_path(self, root: Piece) -> list[Piece]:
        """From `root` to the last of the farthest pieces."""
        strides = list(self.walk(root))
        way, reached = [], max((depth + len(stride.links) for depth, stride in strides), default=0)
        for depth, stride in reversed(strides):
            if depth + len(stride.links) == reached:
                way.append(stride)
                reached = depth
        path = [root]
        for links, passed in reversed(way):
            path += passed
            path.append(self._piece_of[links[-1].far])
        return path

    def _add_from(self, link: Link) -> None:
        links, pieces = [link], []
        while _is_plain(piece := self._piece_of[links[-1].far]) and piece not in self._places:
            pieces.append(piece)
            links.append(piece.bridges[piece.bridges[0].edge == links[-1].edge])
        if len(pieces) >= _SHORTEST:
            for ahead, order in ((links, pieces), (backwards(links), pieces[::-1])):
                corridor = _Corridor(ahead, order, bytearray([1] * len(pieces) + [0]))
                for index, piece in enumerate(order):
                    self._places.setdefault(piece, []).append((corridor, index))


def _is_plain(piece: Piece) -> bool:
    return len(piece.bridges) == 2 and len(piece.nodes) == 1

"""A drawing in progress: its points, what holds them, and which of them move together."""

import math
from dataclasses import dataclass

import numpy as np

from twoecss_visualizer.layout.arrays import Indices, Points, Reals
from twoecss_visualizer.layout.cover import Cover, Piece
from twoecss_visualizer.layout.geometry import distances_between

NODE_GAP = 0.8
COVER_EDGE_WEIGHT = 2.2
BADGE_WEIGHT = 0.2


@dataclass(frozen=True)
class Group:
    """Points that move as one rigid body."""

    members: Indices
    pivot: int | None = None  # a branch swings about the far end of its bridge
    notch: float = 0  # a polygon turns by multiples of this angle, so that it stays upright


class Sketch:
    """The first `count` points are the nodes. Each further one is the badge in the middle of a piece."""

    def __init__(self, nodes: Points, ends: Indices, cover: Cover, open_pieces: list[Piece]) -> None:
        self.count = count = len(nodes)
        self.ends = ends
        self.in_cover = in_cover = np.isin(ends @ (count, 1), cover.ends @ (count, 1))
        self.edge_weight = np.where(in_cover, COVER_EDGE_WEIGHT, 1).astype(np.float32)
        hollow = [piece for piece in open_pieces if _room_inside(nodes[piece.nodes]) > 0.6]
        self.points = np.append(nodes, [nodes[piece.nodes].mean() for piece in hollow]).astype(np.complex64)
        total = len(self.points)
        self.point_weight = np.where(np.arange(total) < count, 1, BADGE_WEIGHT).astype(np.float32)
        self.badge = {int(piece.nodes[0]): count + index for index, piece in enumerate(hollow)}

        # Two points keep `clearance` apart, and a spring of some `stiffness` draws them to distance `rest`.
        self.clearance: Reals = np.full((total, total), NODE_GAP, np.float32)
        self.rest: Reals = np.zeros((total, total), np.float32)
        self.stiffness: Reals = np.zeros((total, total), np.float32)
        room = np.array([0.0] * count + [_room_inside(nodes[piece.nodes]) for piece in hollow], np.float32)
        self.clearance[count:] = room[count:, None] + room + 0.6
        self.clearance[:, count:] = self.clearance[count:].T
        for index, piece in enumerate(hollow, count):
            self.clearance[index, piece.nodes] = self.clearance[piece.nodes, index] = 0
        np.fill_diagonal(self.clearance, 0)

        self.groups: list[Group] = []
        self.half_height = math.inf  # of the panel, about the origin, in which the points should stay

    def body(self, piece: Piece) -> Indices:
        """The piece's nodes and its badge."""
        badge = self.badge.get(int(piece.nodes[0]))
        return piece.nodes if badge is None else np.append(piece.nodes, badge)

    def tie(self, ends: Indices, rest: float, stiffness: float) -> None:
        for u, v in (ends.T, ends.T[::-1]):
            self.rest[u, v] = rest
            self.stiffness[u, v] = stiffness

    def hold_shape(self, members: Indices, stiffness: float) -> None:
        block = np.ix_(members, members)
        self.rest[block] = distances_between(self.points[members])
        self.stiffness[block] = stiffness / np.maximum(self.rest[block], 1)


def polygon_notch(piece: Piece) -> float:
    """The turn between two positions in which a regular polygon is symmetric about an axis."""
    sides = len(piece.nodes)
    return math.pi / (2 * sides if sides % 2 else sides)


def _room_inside(points: Points) -> float:
    return float(np.abs(points - points.mean()).min())

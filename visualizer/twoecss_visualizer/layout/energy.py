"""What each placement of a group would cost, with the rest of the drawing still."""

import numpy as np

from twoecss_visualizer.layout.arrays import Flags, Indices, Points, Reals
from twoecss_visualizer.layout.geometry import PANEL_ASPECT, SeenFromSegments, share_no_end
from twoecss_visualizer.layout.quality import OVERLAP
from twoecss_visualizer.layout.sketch import Sketch

# Costs are in units of one crossing between two edges outside the cover.
TANGLE_FACTOR = 3  # the cover crossing itself
GRAZE_COST = 9.0
GRAZE_REACH = 0.48
CROWDING_COST = 40.0
OVERLAP_COST = 1e5
OUTSIDE_COST = 0.6


class Surroundings:
    """The part of a sketch that a group can meet. `nearby` may limit the edges and points looked at."""

    def __init__(self, sketch: Sketch, members: Indices, nearby: tuple[Flags, Flags] | None = None) -> None:
        self.sketch = sketch
        total = len(sketch.points)
        edges, points = nearby or (np.ones(len(sketch.ends), bool), np.ones(total, bool))
        points[sketch.ends[edges]] = points[members] = True
        self.points = np.flatnonzero(points)
        place = np.cumsum(points, dtype=np.intp) - 1
        self.members = place[members]
        self.ends = place[sketch.ends[edges]]
        is_member = np.zeros(len(self.points), bool)
        is_member[self.members] = True

        # Edges with both ends in the group move too, but nothing changes between them and its points.
        moving = is_member[self.ends].any(axis=1)
        self.moving, self.still = self.ends[moving], self.ends[~moving]
        edge_weight, point_weight = sketch.edge_weight[edges], sketch.point_weight[self.points]
        counted_once = np.where(moving, edge_weight / 2, edge_weight)
        self.crossing = (counted_once[:, None] * edge_weight[moving]) * share_no_end(self.ends, self.moving)
        in_cover = sketch.in_cover[edges]
        self.crossing[in_cover[:, None] & in_cover[moving]] *= TANGLE_FACTOR
        self.grazed = np.outer(point_weight, edge_weight[moving])
        self.grazed[self.moving.T, np.arange(len(self.moving))] = 0
        self.grazing = np.outer(point_weight[self.members], edge_weight[~moving])

        tied = sketch.stiffness[members].any(axis=0) | points
        tied[members] = False
        self.others = np.flatnonzero(tied)
        block = members[:, None], self.others
        self.clearance = sketch.clearance[block][..., None]
        self.rest = sketch.rest[block][..., None]
        self.stiffness = sketch.stiffness[block]
        self.size = self.crossing.size + self.grazed.size + self.grazing.size + self.stiffness.size

    def costs(self, placements: Points) -> Reals:
        """`placements` has a row for each member and a column for each candidate."""
        now = self.sketch.points[self.points, None]
        points = now.repeat(placements.shape[1], axis=1)
        points[self.members] = placements
        seen = SeenFromSegments(points, points[self.moving[:, 0]], points[self.moving[:, 1]])
        cost = _weighted(self.crossing, seen.crossed_by(*self.ends.T).astype(np.float32))
        cost += GRAZE_COST * _weighted(self.grazed, _closeness(seen))
        seen = SeenFromSegments(placements, now[self.still[:, 0]], now[self.still[:, 1]])
        cost += GRAZE_COST * _weighted(self.grazing, _closeness(seen))

        gaps = np.abs(placements[:, None] - self.sketch.points[self.others, None])
        cost += _weighted(self.stiffness, (gaps - self.rest) ** 2)
        cost += OVERLAP_COST * (gaps < OVERLAP + 0.05).sum(axis=(0, 1))
        crowding = self.clearance - np.minimum(gaps, self.clearance)
        cost += CROWDING_COST * np.einsum("ijk,ijk->k", crowding, crowding)
        outside = np.maximum(np.abs(placements.real) / PANEL_ASPECT, np.abs(placements.imag))
        cost += OUTSIDE_COST * (np.maximum(outside - self.sketch.half_height, 0) ** 2).sum(axis=0)
        return cost


def within_reach(sketch: Sketch, members: Indices, placements: Points) -> tuple[Flags, Flags]:
    """The edges and points that reach into the box around the placements and the group's edges."""
    is_member = np.zeros(len(sketch.points), bool)
    is_member[members] = True
    tails, heads = sketch.ends.T
    neighbours = sketch.ends[is_member[tails] | is_member[heads]]
    span = np.append(placements, sketch.points[neighbours])
    x, y = sketch.points.real, sketch.points.imag
    beyond = np.zeros(len(x), np.uint8)  # one bit for each side of the box
    for past in (
        x < span.real.min() - 1,
        x > span.real.max() + 1,
        y < span.imag.min() - 1,
        y > span.imag.max() + 1,
    ):
        beyond = beyond << 1 | past
    beyond[sketch.count :] = 0  # a badge keeps a whole piece clear, so it matters from afar
    return beyond[tails] & beyond[heads] == 0, beyond == 0


def _closeness(seen: SeenFromSegments) -> Reals:
    """1 on an edge, falling to 0 at `GRAZE_REACH` from it."""
    value = seen.squared_distances()
    value *= -1 / GRAZE_REACH**2
    value += 1
    value *= value * (value > 0)
    return value


def _weighted(weights: Reals, values: Reals) -> Reals:
    return np.asarray(np.einsum("ij,ijk->k", weights, values))

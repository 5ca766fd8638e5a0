"""Distances and crossings between many points and segments at once."""

import numpy as np

from twoecss_visualizer.layout.arrays import TINY, Flags, Indices, Points, Reals

PANEL_ASPECT = 1.6


class SeenFromSegments:
    """Points in the frame of each segment. The first axis is the point; the second is the segment."""

    def __init__(self, points: Points, starts: Points, stops: Points) -> None:
        spans = stops - starts
        lengths = np.abs(spans) + TINY
        local = points[:, None] - (starts + stops) * 0.5
        local *= spans.conj() / lengths
        self.half = lengths * 0.5
        self.along = local.real.copy()
        self.across = local.imag.copy()

    def squared_distances(self) -> Reals:
        beyond = np.abs(self.along)
        beyond -= np.minimum(beyond, self.half)
        beyond *= beyond
        beyond += self.across * self.across
        return beyond

    def crossed_by(self, tails: Indices, heads: Indices) -> Flags:
        """Whether the line from each tail point to its head point crosses each segment."""
        tail_side, head_side = self.across[tails], self.across[heads]
        offset = np.abs(self.along[tails] * head_side - self.along[heads] * tail_side)
        return (tail_side * head_side < 0) & (offset < self.half * np.abs(head_side - tail_side))


def share_no_end(first: Indices, second: Indices) -> Flags:
    """For each pair of an edge of `first` and an edge of `second`."""
    u, v, x, y = first[:, :1], first[:, 1:], second[:, 0], second[:, 1]
    return np.asarray((u != x) & (u != y) & (v != x) & (v != y))


def distances_between(points: Points) -> Reals:
    single = points.astype(np.complex64)
    return np.asarray(np.abs(single[:, None] - single))


def close_pairs(points: Points, reach: float) -> tuple[Indices, Indices, Reals]:
    """The ordered pairs of points within `reach` of each other, sorted, and their distances."""
    single = points.astype(np.complex64)
    order = np.argsort(single.real, kind="stable")
    x, y = single.real[order], single.imag[order]
    following = np.searchsorted(x, x + reach, "right") - np.arange(len(x)) - 1
    left = np.repeat(np.arange(len(x)), following)
    right = left + 1 + np.arange(len(left)) - np.repeat(np.cumsum(following) - following, following)
    level = np.abs(y[left] - y[right]) <= reach
    left, right = order[left[level]], order[right[level]]
    first, second = np.divmod(np.sort(np.append(left * len(x) + right, right * len(x) + left)), len(x))
    gaps = np.abs(single[first] - single[second])
    return first[gaps <= reach], second[gaps <= reach], gaps[gaps <= reach]


def nearest_gaps(points: Points, rank: int = 0) -> Reals:
    """From each point to the nearest other or, with a `rank`, to the one that so many are nearer than."""
    single = points.astype(np.complex64)
    x, y = single.real.copy(), single.imag.copy()
    nearest = np.zeros(len(x), int)
    for low in range(0, len(x), 32):
        squares = (x[low : low + 32, None] - x) ** 2 + (y[low : low + 32, None] - y) ** 2
        np.fill_diagonal(squares[:, low:], np.inf)
        for _ in range(rank + 1):
            nearest[low : low + 32] = found = squares.argmin(axis=1)
            squares[np.arange(len(found)), found] = np.inf
    return np.where(nearest == np.arange(len(x)), np.inf, np.abs(single - single[nearest]))


def size_of(points: Points) -> tuple[float, float]:
    """The width and height of the bounding box."""
    return float(np.ptp(points.real)), float(np.ptp(points.imag))


def panel_height(points: Points) -> float:
    """The height of the smallest panel that shows the points."""
    width, height = size_of(points)
    return max((width + 1) / PANEL_ASPECT, height + 1)


def centred(points: Points) -> Points:
    width, height = size_of(points)
    return points - complex(points.real.min() + width / 2, points.imag.min() + height / 2)


def push_apart(centres: Points, radii: Reals, rounds: int = 6) -> Points:
    """Move discs until they hardly overlap."""
    centres = centres.copy()
    for _ in range(rounds):
        mover, other, gaps = close_pairs(centres, 2 * radii.max(initial=0) + 1)
        wanted = (radii[mover] + radii[other]).astype(np.float32)
        slack = gaps - wanted
        if slack.min(initial=0) > -0.05:
            break
        mover, other, wanted = mover[slack < 1], other[slack < 1], wanted[slack < 1]
        share = radii[other] / wanted
        # Discs on the same spot still need a direction in which to part.
        tie_break = 1e-3 * (np.exp(1j * mover) - np.exp(1j * other))
        for _ in range(12):
            away = centres[mover] - centres[other] + tie_break
            gap = np.abs(away) + TINY
            np.add.at(centres, mover, away / gap * share * np.maximum(wanted - gap, 0))
    return centres

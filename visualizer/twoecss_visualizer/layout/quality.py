"""How hard a drawing is to read."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from twoecss_visualizer.layout.arrays import Indices, Points
from twoecss_visualizer.layout.geometry import SeenFromSegments, close_pairs, share_no_end

NEAR_MISS = 0.25
OVERLAP = 0.5
_NEAR_MISS_SCORE = 3


@dataclass(frozen=True)
class Flaws:
    crossings: int
    near_misses: int  # an edge passes a node that it does not touch
    overlaps: int

    @property
    def score(self) -> int:
        return self.crossings + _NEAR_MISS_SCORE * self.near_misses + 10 * self.overlaps


def count_flaws(points: Points, ends: Indices) -> Flaws:
    """`ends` has a row for each edge of a simple graph."""
    crossings = near_misses = 0
    for _, crossed, missed in _flaws_by_band(points, ends):
        crossings, near_misses = crossings + int(crossed.sum()), near_misses + int(missed.sum())
    return Flaws(crossings, near_misses, _overlaps(points))


def is_flawless(points: Points, ends: Indices) -> bool:
    return scores_of_edges(points, ends, most=0) is not None and not _overlaps(points)


def scores_of_edges(points: Points, ends: Indices, most: float) -> Indices | None:
    """Each edge's part in the score, or None as soon as the parts come to more than `most`."""
    scores = np.zeros(len(ends), int)
    for edges, crossed, missed in _flaws_by_band(points, ends):
        scores[edges] = crossed + _NEAR_MISS_SCORE * missed
        if scores.sum() > most:
            return None
    return scores


def _overlaps(points: Points) -> int:
    return int((close_pairs(points, OVERLAP)[2] < OVERLAP).sum()) // 2


def _flaws_by_band(points: Points, ends: Indices) -> Iterator[tuple[Indices, Indices, Indices]]:
    """Some edges at a time, from left to right, with the near misses of each and its crossings with later ones."""
    points = points.astype(np.complex64)
    order = np.argsort(points.real[ends].min(axis=1), kind="stable")
    ends = ends[order]
    lefts, rights = np.sort(points.real[ends], axis=1).T
    for low in range(0, len(ends), 64):
        band, right = ends[low : low + 64], rights[low : low + 64].max()
        later = ends[low + 64 : np.searchsorted(lefts, right, "right")]
        within = (points.real >= lefts[low] - NEAR_MISS) & (points.real <= right + NEAR_MISS)
        within[later] = True
        place = np.cumsum(within) - 1
        seen = SeenFromSegments(points[within], points[band[:, 0]], points[band[:, 1]])
        crossed = np.tril(seen.crossed_by(*place[band].T) & share_no_end(band, band)).sum(axis=0)
        crossed += (seen.crossed_by(*place[later].T) & share_no_end(later, band)).sum(axis=0)
        yield order[low : low + 64], crossed, (seen.squared_distances() < NEAR_MISS**2).sum(axis=0) - 2

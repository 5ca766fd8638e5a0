"""How hard a drawing is to read."""

from dataclasses import dataclass

import numpy as np

from twoecss_visualizer.layout.arrays import Indices, Points
from twoecss_visualizer.layout.geometry import SeenFromSegments, distances_between, share_no_end

NEAR_MISS = 0.25
OVERLAP = 0.5


@dataclass(frozen=True)
class Flaws:
    crossings: int
    near_misses: int  # an edge passes a node that it does not touch
    overlaps: int

    @property
    def score(self) -> int:
        return self.crossings + 3 * self.near_misses + 10 * self.overlaps


def count_flaws(points: Points, ends: Indices) -> Flaws:
    """`ends` has a row for each edge of a simple graph."""
    points = points.astype(np.complex64)
    crossings = near_misses = 0
    for low in range(0, len(ends), 64):
        band, later = ends[low : low + 64], ends[low + 64 :]
        seen = SeenFromSegments(points, points[band[:, 0]], points[band[:, 1]])
        near_misses += int((seen.squared_distances() < NEAR_MISS**2).sum()) - band.size
        crossings += int(np.triu(seen.crossed_by(*band.T) & share_no_end(band, band)).sum())
        crossings += int((seen.crossed_by(*later.T) & share_no_end(later, band)).sum())
    overlaps = (int((distances_between(points) < OVERLAP).sum()) - len(points)) // 2
    return Flaws(crossings, near_misses, overlaps)

"""Part the nodes of a map, whose towns crowd in some places and leave the rest empty."""

import math

import numpy as np

from twoecss_visualizer.layout.arrays import TINY, Points
from twoecss_visualizer.layout.geometry import nearest_gaps, panel_height, push_apart

OVERLAPPING = 0.5  # nodes any closer than this hide the edge between them
GAP = 0.85
_TYPICAL_GAP = 0.6  # a map is never shrunk so far that most of its nodes must move
_LEAST_HEIGHT, _HEIGHT_PER_ROOT = 8.0, 1.65  # of a panel that holds a graph at a legible size


def parted(points: Points) -> Points:
    """Only crowded nodes move, and no further than they must. A drawing with no overlap is left alone."""
    gaps = nearest_gaps(points - points.mean())
    if gaps.min() >= OVERLAPPING:
        return points
    height = max(_LEAST_HEIGHT, _HEIGHT_PER_ROOT * math.sqrt(len(points)))
    scale = min(1, max(height / panel_height(points), _TYPICAL_GAP / (float(np.median(gaps)) + TINY)))
    middle = points.mean()
    return np.asarray(
        scale * middle + push_apart(scale * (points - middle), np.full(len(points), GAP / 2), rounds=20)
    )

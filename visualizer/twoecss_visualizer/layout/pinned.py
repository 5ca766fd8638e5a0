"""Lay out a graph in which some nodes have given coordinates."""

import math

import numpy as np

from twoecss_visualizer.layout.arrays import Flags, Indices, Points
from twoecss_visualizer.layout.cover import Cover
from twoecss_visualizer.layout.geometry import distances_between, size_of
from twoecss_visualizer.layout.search import anneal
from twoecss_visualizer.layout.sketch import Group, Sketch
from twoecss_visualizer.layout.stress import path_lengths, relax, scatter
from twoecss_visualizer.layout.woven import add_springs


def lay_out_pinned(points: Points, pinned: Flags, ends: Indices, cover_ends: Indices, work: float) -> Points:
    """The pinned points are only scaled, about the origin. The others are fitted around them."""
    points = points * _scale(points, pinned, ends)
    if pinned.all():
        return points
    rng = np.random.default_rng(0)
    hops = path_lengths(len(points), ends)
    origin = points[pinned].mean()  # far from it, single precision would lose the picture
    local = points - origin
    pull = 1 / hops[~pinned][:, pinned].astype(float) ** 4
    local[~pinned] = (pull * local[pinned]).sum(axis=1) / pull.sum(axis=1) + 0.3 * scatter(rng, len(pull))
    sketch = Sketch(relax(local, hops, 40, pinned), ends, Cover(len(points), cover_ends), [])
    add_springs(sketch, hops, 1)
    sketch.groups = [Group(node) for node in np.argwhere(~pinned)]
    anneal(sketch, rng, work, heat=0)
    return np.where(pinned, points, sketch.points.astype(complex) + origin)


def _scale(points: Points, pinned: Flags, ends: Indices) -> float:
    """Give the typical edge length 1, or up to 3 if nodes would overlap."""
    given = points[pinned] - points[pinned].mean()
    extent = math.hypot(*size_of(given))
    if extent == 0:
        return 1
    gaps = distances_between(given / extent)
    nearest = np.where(gaps > 0, gaps, np.inf).min(axis=1) * extent
    held = ends[pinned[ends].all(axis=1)]
    lengths = np.abs(points[held[:, 0]] - points[held[:, 1]])
    if not lengths.any():
        return float(math.sqrt(len(points) / len(given)) / np.median(nearest))
    edge = float(np.median(lengths[lengths > 0]))
    return min(max(1 / edge, 0.6 / float(np.quantile(nearest, 0.1))), 3 / edge)

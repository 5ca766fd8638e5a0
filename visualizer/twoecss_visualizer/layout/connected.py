"""Lay out a connected simple graph: try several starts, and finish the one that reads best."""

from collections.abc import Iterator

import numpy as np

from twoecss_visualizer.layout.apart import sketch_apart
from twoecss_visualizer.layout.arrays import Indices, Points
from twoecss_visualizer.layout.cover import Cover
from twoecss_visualizer.layout.framing import squared_up, widened
from twoecss_visualizer.layout.geometry import panel_height
from twoecss_visualizer.layout.planar import planar_drawing
from twoecss_visualizer.layout.quality import count_flaws
from twoecss_visualizer.layout.search import anneal
from twoecss_visualizer.layout.sketch import Sketch
from twoecss_visualizer.layout.stress import path_lengths
from twoecss_visualizer.layout.woven import sketch_woven, stress_drawing

LARGEST_ROUND_PIECE = 60
ALWAYS_ROUND_PIECE = 14
LARGEST_PLANAR = 150
HEAT = 0.6


def lay_out_connected(count: int, ends: Indices, cover_ends: Indices, work: float, effort: int) -> Points:
    if count < 3:
        return np.arange(count, dtype=complex)
    rng = np.random.default_rng(0)
    cover = Cover(count, cover_ends)
    tries = round(effort**0.6) * (3 if count <= 30 else 2 if count <= 100 else 1)
    largest = max(len(piece.nodes) for piece in cover.pieces)
    covered = len(np.unique(cover_ends)) > 0.6 * count
    apart: list[Sketch] = []
    if covered and largest <= LARGEST_ROUND_PIECE:
        apart = [sketch_apart(ends, cover, rng, twist) for twist in _twists(tries)]
    woven: list[Sketch] = []
    if not apart or largest > ALWAYS_ROUND_PIECE or count > 100:
        for sketch in _woven_starts(count, ends, cover, rng, max(1, tries - len(apart))):
            if not apart and count_flaws(sketch.points[:count], ends).score == 0:
                return sketch.points[:count]  # a search could only spoil its symmetry
            woven.append(sketch)

    def difficulty(sketch: Sketch) -> float:
        nodes = sketch.points[:count]
        flaws = count_flaws(nodes, ends).score + 2 * count_flaws(nodes, cover_ends).crossings
        # Showing the cover is worth some crossings. A picture that needs a larger panel has smaller labels.
        handicap = 1.3 * flaws + 0.2 * count if apart and sketch in woven else flaws
        return float((handicap + 0.2 * count) * panel_height(nodes) ** 0.7)

    rivals = apart + woven
    heat = HEAT if count <= 100 else 0
    if len(rivals) > 1:
        for sketch in rivals:
            anneal(sketch, rng, 0.55 * work / len(rivals), heat if effort > 1 else heat / 2)
        rivals, work = [min(rivals, key=difficulty)], 0.45 * work
    best = rivals[0]
    anneal(best, rng, work, heat / 2)
    nodes = best.points[:count]
    if not cover.bridges and any(piece.is_polygon for piece in cover.pieces):
        return min(nodes, nodes * 1j, key=panel_height)  # any other turn would tilt the polygons
    nodes = squared_up(nodes, ends)
    return nodes if len(cover_ends) else widened(nodes, 1.2)


def _woven_starts(
    count: int, ends: Indices, cover: Cover, rng: np.random.Generator, tries: int
) -> Iterator[Sketch]:
    hops = path_lengths(count, ends)
    for twist in _twists(tries):
        yield sketch_woven(stress_drawing(ends, hops, rng, twist), ends, hops, cover, rng)
    if count <= LARGEST_PLANAR and (flat := planar_drawing(count, ends)) is not None:
        yield sketch_woven(flat, ends, hops, cover, rng)


def _twists(tries: int) -> list[float]:
    return [0.0] + [0.7] * (tries - 1)

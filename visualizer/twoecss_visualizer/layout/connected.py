"""Lay out a connected simple graph: try several starts, and finish the one that reads best."""

import math

import numpy as np

from twoecss_visualizer.layout.apart import sketch_apart
from twoecss_visualizer.layout.arrays import Indices, Points
from twoecss_visualizer.layout.cover import Cover
from twoecss_visualizer.layout.framing import squared_up, widened
from twoecss_visualizer.layout.geometry import panel_height
from twoecss_visualizer.layout.planar import planar_drawing
from twoecss_visualizer.layout.quality import count_flaws, is_flawless, scores_of_edges
from twoecss_visualizer.layout.search import anneal
from twoecss_visualizer.layout.settling import settle
from twoecss_visualizer.layout.sketch import Sketch
from twoecss_visualizer.layout.stress import path_lengths
from twoecss_visualizer.layout.woven import roomy, sketch_woven, stress_drawing

ALWAYS_ROUND = 14  # nodes in the largest piece; between the two, the picture that reads better wins
NEVER_ROUND = 60
SMALL_GRAPH = 100
LARGE_GRAPH = 800
LARGEST_PLANAR = 64
HEAT = 0.4
WORST_EDGES = 60
MENDING_WORK = 10_000  # for each of their ends


def lay_out_connected(count: int, ends: Indices, cover_ends: Indices, work: float, effort: int) -> Points:
    if count < 3:
        return np.arange(count, dtype=complex)
    rng = np.random.default_rng(0)
    cover = Cover(count, cover_ends)
    tries = round(effort**0.6) * (3 if count <= 30 else 2 if count <= SMALL_GRAPH else 1)
    twists = [0.0] + [0.7] * (tries - 1)
    largest = max(len(piece.nodes) for piece in cover.pieces)
    apart: list[Sketch] = []
    woven: list[Sketch] = []
    if len(np.unique(cover_ends)) > 0.6 * count and largest <= NEVER_ROUND:
        apart = [sketch_apart(ends, cover, rng, twist) for twist in twists]
    is_large = count > LARGE_GRAPH
    # With so few flaws it would win, so a second large drawing is not worth its time.
    is_clear = is_large and apart and scores_of_edges(apart[0].points[:count], ends, 0.1 * count) is not None
    if not is_clear and (not apart or largest > ALWAYS_ROUND or count > SMALL_GRAPH):
        hops = path_lengths(count, ends)
        starts = [roomy(stress_drawing(ends, hops, rng, twist), ends) for twist in twists]
        regular = starts[:1]
        if count <= LARGEST_PLANAR and (flat := planar_drawing(count, ends)) is not None:
            starts.append(roomy(flat, ends))
            regular += starts[-1:] if not apart and np.bincount(ends.ravel()).min() >= 3 else []
        for start in regular:
            if is_flawless(start, ends):
                return start  # a search could only spoil its symmetry
        woven = [sketch_woven(start, ends, hops, cover, rng) for start in starts]

    def difficulty(sketch: Sketch) -> float:
        nodes = sketch.points[:count]
        flaws = count_flaws(nodes, ends).score + 2 * count_flaws(nodes, cover_ends).crossings
        # Round pieces are worth some crossings. A picture that needs a larger panel has smaller labels.
        handicap = 1.3 * flaws + 0.2 * count if apart and sketch in woven else flaws
        return float((handicap + 0.2 * count) * panel_height(nodes) ** 0.7)

    rivals = apart + woven
    if is_large:
        best = min(rivals, key=difficulty) if len(rivals) > 1 else rivals[0]
        settle(best)
        _mend_worst_edges(best, rng)
        return _framed(best.points[:count], ends, cover)
    if not woven:
        work *= 1.6  # moving whole pieces takes less time for the same count of work
    rounds = 1 + math.ceil(math.log2(len(rivals)))
    for _ in range(rounds):
        for sketch in rivals:
            anneal(sketch, rng, work / rounds / len(rivals), HEAT if count <= SMALL_GRAPH else 0)
        if len(rivals) > 1:
            rivals = sorted(rivals, key=difficulty)[: math.ceil(len(rivals) / 2)]
    return _framed(rivals[0].points[:count], ends, cover)


def _mend_worst_edges(sketch: Sketch, rng: np.random.Generator) -> None:
    """Where flaws are few each one shows, and turning a piece over may mend it."""
    scores = scores_of_edges(sketch.points[: sketch.count], sketch.ends, most=sketch.count)
    if scores is not None:
        worst = np.argsort(-scores, kind="stable")[:WORST_EDGES]
        troubled = set(sketch.ends[worst[scores[worst] > 0]].ravel().tolist())
        sketch.groups = [group for group in sketch.groups if not troubled.isdisjoint(group.members.tolist())]
        anneal(sketch, rng, MENDING_WORK * len(troubled), heat=0)


def _framed(nodes: Points, ends: Indices, cover: Cover) -> Points:
    if not len(cover.ends):
        return widened(squared_up(nodes, ends), 1.2)
    if not cover.bridges and any(piece.is_polygon for piece in cover.pieces):
        return min(nodes, nodes * 1j, key=panel_height)  # any other turn would tilt the polygons
    return squared_up(nodes, ends)

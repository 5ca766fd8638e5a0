"""Start a drawing from the whole graph's distances. Only the cover's small cycles keep a shape."""

import numpy as np

from twoecss_visualizer.layout.apart import turned_towards
from twoecss_visualizer.layout.arrays import TINY, Indices, Points, Reals
from twoecss_visualizer.layout.cover import Cover
from twoecss_visualizer.layout.framing import folded, is_strip, lying_flat, squared_up, straightened, widened
from twoecss_visualizer.layout.geometry import nearest_gaps, push_apart
from twoecss_visualizer.layout.sketch import NODE_GAP, Group, Sketch, polygon_notch
from twoecss_visualizer.layout.stress import project, relax, untwisted

SPRING_REACH = 4
SPRING_TOTAL = 1.2


def stress_drawing(ends: Indices, hops: Reals, rng: np.random.Generator, twist: float) -> Points:
    points = lying_flat(relax(project(hops, rng, twist), hops, 50 if len(hops) < 1000 else 30))
    if not is_strip(points):
        return squared_up(points, ends)
    points = untwisted(straightened(points), hops)
    for _ in range(2):
        points = straightened(relax(points, hops, 8))
    return folded(points)


def sketch_woven(nodes: Points, ends: Indices, hops: Reals, cover: Cover, rng: np.random.Generator) -> Sketch:
    polygons = [piece for piece in cover.pieces if piece.is_polygon]
    nodes = widened(nodes, 1.15) * (1.1 if polygons else 1)
    scale = float(np.median(np.abs(nodes[ends[:, 0]] - nodes[ends[:, 1]])))
    loose = np.ones(len(nodes), bool)
    for piece in polygons:
        loose[piece.nodes] = False
    side = min(max(0.8 * scale, 1), 1.3)
    middles = np.array([nodes[piece.nodes].mean() for piece in polygons])
    shapes = [turned_towards(piece, piece.shape(rng) * side, nodes[piece.nodes]) for piece in polygons]
    radii = np.append([abs(shape[0]) for shape in shapes], np.zeros(loose.sum())) + NODE_GAP / 2
    centres = push_apart(np.append(middles, nodes[loose]), radii)
    nodes[loose] = centres[len(polygons) :]
    for piece, shape, centre in zip(polygons, shapes, centres, strict=False):
        nodes[piece.nodes] = centre + shape

    sketch = Sketch(nodes, ends, cover, polygons)
    add_springs(sketch, hops, scale)
    sketch.groups = [Group(sketch.body(piece), notch=polygon_notch(piece)) for piece in polygons]
    sketch.groups += [Group(node) for node in np.argwhere(loose)]
    return sketch


def add_springs(sketch: Sketch, hops: Reals, scale: float) -> None:
    """Hold nodes that are a few edges apart at about that many edge lengths."""
    nodes = slice(sketch.count)
    springs = (hops <= SPRING_REACH) / np.maximum(hops, 1) ** 2
    load = springs.sum(axis=1)  # near a hub a node has many springs, so each must be softer
    sketch.rest[nodes, nodes] = hops * scale
    sketch.stiffness[nodes, nodes] = springs * SPRING_TOTAL / scale**2 / np.maximum(load[:, None], load)


def roomy(nodes: Points, ends: Indices) -> Points:
    """Scale edges to length 1, or more where nodes or edges would be crowded."""
    single = nodes.astype(np.complex64)
    edge = float(np.median(np.abs(single[ends[:, 0]] - single[ends[:, 1]])))
    neighbour = float(np.quantile(nearest_gaps(nodes, rank=min(2, len(nodes) - 2)), 0.3))
    density = min(max(1, len(ends) / len(nodes) - 1), 2.5)
    nodes = widened(nodes / (min(edge / density, neighbour / 1.25) + TINY), 1.15)
    return push_apart(nodes, np.full(len(nodes), NODE_GAP / 2), rounds=1)

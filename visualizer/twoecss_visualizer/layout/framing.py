"""Fit drawings to a landscape panel."""

import math

import numpy as np

from twoecss_visualizer.layout.arrays import TINY, Indices, Points
from twoecss_visualizer.layout.geometry import PANEL_ASPECT, centred, panel_height, size_of

LONGEST_ROW = 24
MARGIN = 1.5


def lying_flat(points: Points) -> Points:
    """Turn the long axis horizontal."""
    points = points - points.mean()
    return np.asarray(points * np.exp(-0.5j * np.angle((points**2).sum())))


def squared_up(points: Points, ends: Indices) -> Points:
    """Turn a drawing so that its edges follow the axes if they form a lattice, and else so that it fits."""
    spans = points[ends[:, 1]] - points[ends[:, 0]]
    lattice = ((spans / (np.abs(spans) + TINY)) ** 4).mean()
    if abs(lattice) > 0.6:
        turned, angles = points * np.exp(-0.25j * np.angle(lattice)), np.arange(2) * math.pi / 2
    else:
        turned, angles = lying_flat(points), np.arange(12) * math.pi / 12
    return centred(min((turned * np.exp(1j * a) for a in angles), key=lambda p: round(panel_height(p), 1)))


def widened(points: Points, most: float) -> Points:
    """Stretch towards the panel's shape. No distance shrinks, and no crossing comes or goes."""
    width, height = size_of(points)
    factor = min(max(PANEL_ASPECT * height / (width + TINY), 1), most)
    return points.real * factor + 1j * points.imag


def is_strip(points: Points) -> bool:
    width, height = size_of(points)
    return width > 4 * height


def straightened(strip: Points) -> Points:
    """Take the slow bends out of a long horizontal strip."""
    if size_of(strip)[0] < LONGEST_ROW:
        return lying_flat(strip)
    window = np.maximum(1 - np.abs(strip.real[:, None] - strip.real) / 4, 0)
    return np.asarray(strip - 1j * (window * strip.imag).sum(axis=1) / window.sum(axis=1))


def folded(points: Points) -> Points:
    """Wind a long horizontal strip into rows, like a snake. Anything else is left alone."""
    length, height = size_of(points)
    pitch = 2.5 * height + 1.5
    rows = round(math.sqrt(length / (PANEL_ASPECT * pitch)) + 0.3)
    if length < LONGEST_ROW or rows < 2 or not is_strip(points):
        return points
    points = centred(points)
    radius = pitch / 2
    bend = math.pi * radius
    straight = (length - (rows - 1) * bend) / rows
    row, along = np.divmod(points.real + length / 2, straight + bend)
    side = 1 - 2 * (row % 2)
    angle = np.maximum(along - straight, 0) / radius
    arm = radius + side * points.imag
    x = side * (np.minimum(along, straight) - straight / 2 + arm * np.sin(angle))
    return np.asarray(x + 1j * (arm * np.cos(angle) - row * pitch))


def packed(drawings: list[Points]) -> list[Points]:
    """Set drawings side by side on shelves, the tallest first."""
    boxes = np.array([size_of(drawing) for drawing in drawings]) + MARGIN
    shelf = max(boxes[:, 0].max(), 1.1 * math.sqrt(PANEL_ASPECT * boxes.prod(axis=1).sum()))
    placed = list(drawings)
    x = top = tallest = 0.0
    for index in np.argsort(-boxes[:, 1], kind="stable"):
        width, height = boxes[index]
        if x + width > shelf:
            x, top, tallest = 0, top - tallest, 0
        tallest = max(tallest, height)
        placed[index] = centred(drawings[index]) + complex(x + width / 2, top - tallest / 2)
        x += width
    return placed

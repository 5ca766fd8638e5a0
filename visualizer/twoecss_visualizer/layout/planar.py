"""A drawing of a planar graph without crossings."""

import math

import networkx as nx
import numpy as np

from twoecss_visualizer.layout.arrays import TINY, Indices, Points


def planar_drawing(count: int, ends: Indices, outside: frozenset[int] = frozenset()) -> Points | None:
    """Tutte's drawing, with weights that even out the faces' areas.

    The rim is the face with the most nodes of `outside`, and then the longest.
    """
    _, embedding = nx.check_planarity(nx.Graph(ends.tolist()))
    if not isinstance(embedding, nx.PlanarEmbedding):
        return None
    seen: set[tuple[int, int]] = set()
    faces = [embedding.traverse_face(u, v, seen) for u, v in embedding.edges() if (u, v) not in seen]
    faces.sort(key=lambda face: (len(outside.intersection(face)), len(set(face))))
    rim = list(dict.fromkeys(faces.pop()))
    if not faces:
        return None
    # An extra point in each face triangulates it, which keeps the sides of a 2-cut from collapsing.
    triangles = np.array(
        [(hub, face[i - 1], face[i]) for hub, face in enumerate(faces, count) for i in range(len(face))]
    )
    total = count + len(faces)
    anchors = np.zeros((total, 2))
    angles = 2 * math.pi * np.arange(len(rim)) / len(rim)
    anchors[rim] = np.column_stack([1.2 * np.cos(angles), np.sin(angles)])
    tension = np.ones(len(triangles))
    tails, heads = triangles.ravel(), np.roll(triangles, 1, axis=1).ravel()
    for _ in range(8):
        weights = np.zeros((total, total))
        np.add.at(weights, (tails, heads), np.outer(tension, (0.3, 0.3, 1)).ravel())
        weights += weights.T
        system = np.diag(weights.sum(axis=1) + TINY) - weights
        system[rim] = np.eye(total)[rim]
        points = np.linalg.solve(system, anchors) @ (1, 1j)
        a, b, c = points[triangles].T
        areas = np.abs(((b - a).conj() * (c - a)).imag) + TINY
        tension *= np.clip(areas / areas.mean(), 0.1, 10) ** 0.6
    return np.asarray(points[:count])

"""Lay out one graph."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from twoecss_visualizer.layout.stress import path_lengths, project, relax


def lay_out(
    node_count: int,
    edges: Sequence[Sequence[int]],
    cover: Iterable[int] | None = None,
    fixed: Mapping[int, Sequence[float]] | None = None,
    effort: int = 1,
) -> list[tuple[float, float]]:
    """A position for each node."""
    if fixed and len(fixed) == node_count:
        return [(fixed[v][0], fixed[v][1]) for v in range(node_count)]
    distances = path_lengths(node_count, np.array(edges, int).reshape(-1, 2))
    points = relax(project(distances, np.random.default_rng(0)), distances, 50 * effort)
    return [(p.real, p.imag) for p in points.tolist()]

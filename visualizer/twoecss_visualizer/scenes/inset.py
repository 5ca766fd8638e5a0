"""Fits an auxiliary graph into its small frame, with each node about where its part lies in G."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from twoecss_visualizer.layout.arrays import Points
from twoecss_visualizer.scenes.auxiliary import AuxGraph
from twoecss_visualizer.scenes.detours import detours
from twoecss_visualizer.scenes.model import AuxEdge, AuxNode, Place
from twoecss_visualizer.scenes.picture import bends

_WIDTH, _HEIGHT = 4.6, 2.1  # of the frame for a few nodes; it grows with their number
_APART = 0.85


def draw(
    graph: AuxGraph, points: Points, places: Mapping[int, Place]
) -> tuple[dict[int, AuxNode], dict[str, AuxEdge]]:
    keys = sorted(graph.parts)
    members = [graph.parts[key].nodes for key in keys]
    spots = _spread(tuple(points.take(nodes).sum() / len(nodes) for nodes in members))
    nodes: dict[int, AuxNode] = {}
    for key, spot in zip(keys, spots.tolist(), strict=True):
        part = graph.parts[key]
        x, y = round(spot.real, 2), round(spot.imag, 2)
        text = part.text or places[key]["text"][:3]
        nodes[key] = {"x": x, "y": y, "mark": part.mark, "text": text, "target": part.target}
        if part.names:
            nodes[key]["names"] = part.names
        if part.glow:
            nodes[key]["glow"] = part.glow
    rank_of = {key: rank for rank, key in enumerate(keys)}
    ends = [(rank_of[edge["u"]], rank_of[edge["v"]]) for edge in graph.edges.values()]
    parallel = bends(dict(enumerate(ends)))
    around = detours(spots, np.sort(np.array(ends, int).reshape(-1, 2))).tolist()
    drawn: dict[str, AuxEdge] = {}
    for rank, (name, edge) in enumerate(graph.edges.items()):
        bend = parallel.get(rank, 0) + (around[rank] if edge["u"] < edge["v"] else -around[rank])
        drawn[name] = edge | {"bend": round(bend, 2)} if bend else edge
    return nodes, drawn


@lru_cache(maxsize=4)  # the steps of one move mostly show the same parts
def _spread(middles: tuple[complex, ...]) -> Points:
    spots = np.array(middles) - np.mean(middles)
    if np.ptp(spots.imag) > 1.3 * np.ptp(spots.real):
        spots = spots * -1j
    growth = max(1, (len(spots) / 9) ** 0.5) * min(1, 0.35 + len(spots) / 8)
    across = _WIDTH * growth / max(np.ptp(spots.real), 0.1)
    upwards = min(_HEIGHT * growth / max(np.ptp(spots.imag), 0.1), 2 * across)
    # The small turn tells apart parts with the same middle, such as a ring and what it surrounds.
    spots = spots.real * across + 1j * spots.imag * upwards + 0.003 * np.exp(2.4j * np.arange(len(spots)))
    own = _APART * np.eye(len(spots))
    for _ in range(30):
        apart = spots[:, None] - spots
        distance = np.abs(apart) + own
        if distance.min() > 0.95 * _APART:
            break
        spots = spots + 0.5 * (apart * np.maximum(_APART / distance - 1, 0)).sum(axis=1)
    return np.asarray(spots)

"""Fits an auxiliary graph into its small frame, with each node about where its part lies in G."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from twoecss_visualizer.layout.arrays import Points
from twoecss_visualizer.scenes.auxiliary import AuxGraph
from twoecss_visualizer.scenes.detours import detour
from twoecss_visualizer.scenes.model import AuxEdge, AuxNode, Place
from twoecss_visualizer.scenes.picture import bends

MOST_NODES = 30
_WIDTH, _HEIGHT = 4.6, 2.1  # of the frame for a few nodes; it grows with their number
_APART = 0.85


def legible_part(graph: AuxGraph) -> AuxGraph:
    """Of a big graph, the nodes that the step names or marks, and then their neighbours."""
    if len(graph.parts) <= MOST_NODES:
        return graph
    edges = list(graph.edges.values())
    kept = [key for key, part in graph.parts.items() if part.names]
    marked = (edge for edge in edges if edge["mark"] not in ("unused", "bridge"))
    kept += [end for edge in marked for end in (edge["u"], edge["v"])]
    shown = dict.fromkeys(list(dict.fromkeys(kept))[:MOST_NODES] or [next(iter(graph.parts))])
    for _ in range(3):
        inner = set(shown)
        for edge in edges:
            if len(shown) < MOST_NODES and (edge["u"] in inner or edge["v"] in inner):
                shown |= {edge["u"]: None, edge["v"]: None}
    return replace(
        graph,
        note=f"{len(shown)} of its {len(graph.parts):,} nodes, around this step",
        parts={key: graph.parts[key] for key in shown},
        edges={key: edge for key, edge in graph.edges.items() if edge["u"] in shown and edge["v"] in shown},
    )


def draw(
    graph: AuxGraph, points: Points, places: Mapping[int, Place]
) -> tuple[dict[int, AuxNode], dict[str, AuxEdge]]:
    keys = sorted(graph.parts)
    spots = _spread(np.array([points[graph.parts[key].nodes].mean() for key in keys]))
    nodes: dict[int, AuxNode] = {}
    for key, spot in zip(keys, spots, strict=True):
        part = graph.parts[key]
        x, y = round(float(spot.real), 2), round(float(spot.imag), 2)
        text = part.text or places[key]["text"][:3]
        nodes[key] = {"x": x, "y": y, "mark": part.mark, "text": text, "target": part.target}
        if part.names:
            nodes[key]["names"] = part.names
        if part.glow:
            nodes[key]["glow"] = part.glow
    edges = list(graph.edges.items())
    ends = {rank: (keys.index(edge["u"]), keys.index(edge["v"])) for rank, (_, edge) in enumerate(edges)}
    parallel = bends(ends)
    drawn: dict[str, AuxEdge] = {}
    for rank, (name, edge) in enumerate(edges):
        bend = parallel.get(rank, 0) + detour(spots, *sorted(ends[rank])) * (
            1 if edge["u"] < edge["v"] else -1
        )
        drawn[name] = edge | {"bend": round(bend, 2)} if bend else edge
    return nodes, drawn


def _spread(spots: Points) -> Points:
    spots = spots - spots.mean()
    if np.ptp(spots.imag) > 1.3 * np.ptp(spots.real):
        spots = spots * -1j
    growth = max(1, (len(spots) / 9) ** 0.5) * min(1, 0.35 + len(spots) / 8)
    across = _WIDTH * growth / max(np.ptp(spots.real), 0.1)
    upwards = min(_HEIGHT * growth / max(np.ptp(spots.imag), 0.1), 2 * across)
    # The small turn tells apart parts with the same middle, such as a ring and what it surrounds.
    spots = spots.real * across + 1j * spots.imag * upwards + 0.003 * np.exp(2.4j * np.arange(len(spots)))
    for _ in range(30):
        apart = spots[:, None] - spots
        distance = np.abs(apart) + _APART * np.eye(len(spots))
        if distance.min() > 0.95 * _APART:
            break
        spots = spots + 0.5 * (apart / distance * np.maximum(_APART - distance, 0)).sum(axis=1)
    return np.asarray(spots)

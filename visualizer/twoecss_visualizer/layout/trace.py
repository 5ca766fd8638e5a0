"""One position for every node of a run."""

import numpy as np

from twoecss.trace.model import Trace
from twoecss_visualizer.layout.arrays import Points
from twoecss_visualizer.layout.graph import lay_out
from twoecss_visualizer.layout.outline import outline_of

CLEARANCE = 0.55

_NUDGES = np.append(0, np.outer((0.25, 0.5, 0.8, 1.2), np.exp(1j * np.pi * np.arange(12) / 6)))


def lay_out_trace(trace: Trace, effort: int = 1) -> dict[int, tuple[float, float]]:
    """A position for every node id in the trace, fixed for the whole run."""
    nodes = trace["graph"]["nodes"]
    outline = outline_of(trace)
    shown = outline.cover + outline.contracted
    edges = trace["graph"]["edges"] + [outline.ends[edge] for edge in shown]
    fixed = {v: node["position"] for v, node in enumerate(nodes) if "position" in node}
    drawn = lay_out(len(nodes), edges, range(len(edges) - len(shown), len(edges)), fixed, effort)

    points = np.full(1 + max([len(nodes), *outline.merged, *outline.replaced]), np.inf, complex)
    points[: len(nodes)] = [complex(*point) for point in drawn]
    positions = dict(enumerate(drawn))
    in_cover = {v for edge in outline.cover for v in outline.ends[edge]}
    for node, side in outline.replaced.items():
        # A dummy takes the place of a node of its side: the one that stood for it in H, or the middle one.
        middle = side[int(np.abs(points[side] - points[side].mean()).argmin())]
        positions[node] = drawn[side[0] if side[0] in in_cover else middle]
    holder = np.arange(len(nodes))  # the latest contracted node that holds each input node
    for node, members in outline.merged.items():
        others = np.append(np.delete(holder, members), np.delete(np.arange(len(nodes)), members))
        points[node] = _clear_spot(points[members].mean(), points[others])
        positions[node] = (float(points[node].real), float(points[node].imag))
        holder[members] = node
    return positions


def _clear_spot(centre: complex, others: Points) -> complex:
    """The centre, unless another node is in the way; then the nearest spot with room."""
    near = others[np.abs(others - centre) < 2]
    room = np.abs((centre + _NUDGES)[:, None] - near).min(axis=1, initial=CLEARANCE)
    return complex(centre + _NUDGES[room.argmax()])

"""Improve a large sketch by moving all its groups at once, where annealing would not visit each twice."""

import numpy as np

from twoecss_visualizer.layout.arrays import TINY, Indices, Points, Reals
from twoecss_visualizer.layout.energy import GRAZE_REACH
from twoecss_visualizer.layout.geometry import close_pairs, push_apart
from twoecss_visualizer.layout.quality import OVERLAP
from twoecss_visualizer.layout.sketch import Sketch

_ROUNDS, _MOVES_PER_ROUND = 8, 8
_SKIN = 0.35  # how much further than it matters a pair is listed, so that the list serves for a round
_LONGEST_MOVE = 0.4
_SLACK_LENGTH = 2.0  # a shorter edge does not pull
# Forces, where 1 pushes a node off an edge outside the cover.
_CROWDING, _SHORTENING, _LEASH = 6.0, 0.5, 0.03


def settle(sketch: Sketch) -> None:
    """Nodes leave the edges that graze them and keep apart. Long edges, which cross the most, grow shorter."""
    start, points = sketch.points, sketch.points.copy()
    body = _bodies(sketch)
    size = np.bincount(body)[body]
    tails, heads = sketch.ends.T
    usual, reach = np.median(np.abs(start[tails] - start[heads])), float(sketch.clearance.max())

    def summed(places: Indices, vectors: Points) -> Points:
        return np.bincount(places, vectors.real, len(body)) + 1j * np.bincount(
            places, vectors.imag, len(body)
        )

    for progress in np.arange(_ROUNDS) / _ROUNDS:
        nodes, edges = _near_edges(points, sketch.ends, GRAZE_REACH + _SKIN)
        first, second = sketch.ends[edges].T
        weight = sketch.point_weight[nodes] * sketch.edge_weight[edges]
        one, other, gaps = close_pairs(points, reach + _SKIN)
        kept = (gaps < sketch.clearance[one, other] + _SKIN) & (body[one] != body[other])
        one, other = one[kept], other[kept]
        clearance = sketch.clearance[one, other]
        # The more that act on a point, the less it follows each, or it would swing to and fro.
        load = 2 + np.bincount(nodes, weight, len(body)) ** 0.5 + np.bincount(one, minlength=len(body))
        tension = _SHORTENING * max(0, 1 - 2 * progress) * sketch.edge_weight**2 / usual
        for _ in range(_MOVES_PER_ROUND):
            share, away = _from_edges(points[nodes], points[first], points[second])
            graze = _push(away, GRAZE_REACH) * weight
            force = summed(nodes, graze) - summed(first, graze * (1 - share)) - summed(second, graze * share)
            force += _CROWDING * summed(one, _push(points[one] - points[other], clearance))
            spans = points[heads] - points[tails]
            pull = tension * _unit(spans) * np.maximum(np.abs(spans) - _SLACK_LENGTH, 0)
            force += summed(tails, pull) - summed(heads, pull) + _LEASH * (start - points)
            move = summed(body, force / load)[body] / size
            points += move * np.minimum(1, _LONGEST_MOVE * (1 - progress) / (np.abs(move) + TINY))
    points[: sketch.count] = push_apart(points[: sketch.count], np.full(sketch.count, OVERLAP / 2 + 0.05))
    sketch.points = points


def _bodies(sketch: Sketch) -> Indices:
    """For each point, the first member of the smallest group that it is in."""
    body = np.arange(len(sketch.points))
    for group in sorted(sketch.groups, key=lambda group: -len(group.members)):
        if group.pivot is None:
            body[group.members] = group.members[0]
    return body


def _near_edges(points: Points, ends: Indices, reach: float) -> tuple[Indices, Indices]:
    """The pairs of a point and an edge that passes it within `reach`."""
    x, y = points.real.copy(), points.imag.copy()
    middles, spans = points[ends].mean(axis=1), points[ends[:, 1]] - points[ends[:, 0]]
    order = np.argsort(x, kind="stable")
    x, y = x[order], y[order]
    ranks = np.argsort(middles.real, kind="stable")
    found = []
    for band in np.array_split(ranks, len(ranks) // 64 + 1):
        span = points.real[ends[band]]
        low, high = np.searchsorted(x, (span.min() - reach, span.max() + reach))
        unit, middle = _unit(spans[band, None]), middles[band, None]
        across = unit.real * y[low:high] - unit.imag * x[low:high] - (middle * unit.conj()).imag
        edge, node = np.divmod(np.flatnonzero(np.abs(across) < reach), high - low)
        found.append((order[low + node], band[edge]))
    nodes, edges = np.concatenate(found, axis=1)
    first, second = ends[edges].T
    near = np.abs(_from_edges(points[nodes], points[first], points[second])[1]) < reach
    near &= (nodes != first) & (nodes != second)
    return nodes[near], edges[near]


def _from_edges(points: Points, starts: Points, stops: Points) -> tuple[Reals, Points]:
    """How far along its edge the spot nearest to each point is, and the way from there to the point."""
    spans, offsets = stops - starts, points - starts
    share = np.clip((offsets * spans.conj()).real / (spans.real**2 + spans.imag**2 + TINY), 0, 1)
    return share, offsets - share * spans


def _unit(vectors: Points) -> Points:
    return np.asarray(vectors / (np.abs(vectors) + TINY))


def _push(away: Points, reach: Reals | float) -> Points:
    """What each vector lacks to be `reach` long."""
    return np.asarray(away * np.maximum(reach / (np.abs(away) + TINY) - 1, 0))

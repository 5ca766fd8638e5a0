"""Where each node stands, and on which side of it a long label has the most room."""

from collections.abc import Mapping, Sequence

import numpy as np

from twoecss.trace.model import Trace
from twoecss_visualizer.layout.geometry import SeenFromSegments, nearest_gaps
from twoecss_visualizer.scenes.model import Place
from twoecss_visualizer.scenes.styles import NODE_RADIUS, STYLES

CAPTION_HEIGHT = STYLES["sizes"]["node_text"]
_DROP = STYLES["sizes"]["caption_drop"]
_LONGEST_INSIDE, _LONGEST_TEXT = 3, 18
_NODE_ROOM = 0.45
_LEAST_GAP = 0.58  # between the centres of two nodes, for an edge to show between them
_MOST_ARRANGED = 400  # the captions of more nodes are too small to read
_WIDTH, _HEIGHT = 8.0, 4.4  # that a small drawing is spread to
_MOST_SPREAD = 1.4
_PROBES = np.linspace(-0.5, 0.5, 5)


def spread(trace: Trace, points: dict[int, tuple[float, float]]) -> dict[int, tuple[float, float]]:
    """A small drawing takes the room that the screen has to spare, so that its names and badges fit."""
    xs, ys = zip(*points.values(), strict=True)
    filled = max((max(xs) - min(xs)) / _WIDTH, (max(ys) - min(ys)) / _HEIGHT)
    # The paper draws small nodes far apart, so a figure may need any amount.
    if "lens" not in trace:
        filled = max(filled, 1 / _MOST_SPREAD)
    if not 0 < filled < 1:
        return points
    return {node: (x / filled, y / filled) for node, (x, y) in points.items()}


def places_of(
    names: Mapping[int, str], positions: Mapping[int, Sequence[float]], edges: Sequence[Sequence[int]]
) -> dict[int, Place]:
    places: dict[int, Place] = {}
    for node, label in names.items():
        x, y = positions[node]
        text = label if len(label) <= _LONGEST_TEXT else label[: _LONGEST_TEXT - 1] + "…"
        inside = len(text) <= _LONGEST_INSIDE
        places[node] = {"label": label, "text": text, "inside": inside, "x": round(x, 3), "y": round(y, 3)}
        if not inside:
            places[node]["caption"] = [0, -_DROP]
    if len(places) <= _MOST_ARRANGED:
        _arrange_captions(places, edges)
    return places


def room_among(places: Sequence[Place]) -> float:
    """By what factor nodes could grow, with all but a few still well apart."""
    points = np.array([complex(place["x"], place["y"]) for place in places])
    gaps = nearest_gaps(points - points.mean())
    return round(max(1, float(np.quantile(np.minimum(gaps, 2), 0.05)) / _LEAST_GAP), 2)


def caption_width(place: Place) -> float:
    return 0 if place["inside"] else 0.58 * CAPTION_HEIGHT * len(place["text"])


def caption_offset(place: Place) -> complex:
    return complex(*place.get("caption", (0, -_DROP)))


def corners_of(place: Place) -> list[complex]:
    """Opposite corners of the room that a node takes, and of that of its caption."""
    point = complex(place["x"], place["y"])
    boxes = [(point, complex(_NODE_ROOM, _NODE_ROOM))]
    if not place["inside"]:
        boxes.append(
            (point + caption_offset(place), complex(0.55 * caption_width(place), 1.3 * CAPTION_HEIGHT))
        )
    return [centre + side * reach for centre, reach in boxes for side in (-1, 1)]


def _arrange_captions(places: Mapping[int, Place], edges: Sequence[Sequence[int]]) -> None:
    """Each caption in turn takes the best of eight sides. Later rounds let the first ones give way."""
    at = {node: complex(place["x"], place["y"]) for node, place in places.items()}
    points = np.array(list(at.values()))
    starts, stops = np.array([(at[u], at[v]) for u, v in edges], complex).reshape(-1, 2).T
    captioned = [place for place in places.values() if not place["inside"]]
    homes = np.array([complex(place["x"], place["y"]) for place in captioned])
    widths = np.array([caption_width(place) for place in captioned])
    spots = homes - 1j * _DROP
    for rank in [*range(len(captioned))] * 3:
        width = widths[rank]
        beside, aslant = width / 2 + NODE_RADIUS + 0.08, width / 2 + 0.08
        corners = [across + 0.85j * up for up in (-_DROP, _DROP) for across in (aslant, -aslant)]
        sides = np.array([-1j * _DROP, 1j * _DROP, beside, -beside, *corners])
        tried = homes[rank] + sides
        others = np.arange(len(captioned)) != rank
        trouble = 0.02 * np.arange(len(sides))
        for centres, wide, high in (
            (points, 2 * NODE_RADIUS, 2 * NODE_RADIUS),
            (spots[others], widths[others] + 0.15, CAPTION_HEIGHT + 0.04),
        ):
            apart = tried[:, None] - centres
            across = np.maximum((width + wide) / 2 - np.abs(apart.real), 0)
            up = np.maximum((CAPTION_HEIGHT + high) / 2 - np.abs(apart.imag), 0)
            trouble += (40 * across * up + 2 * (across * up > 0)).sum(axis=1)
        near = np.abs((starts + stops) / 2 - homes[rank]) < np.abs(stops - starts) / 2 + width + 1
        probes = (tried[:, None] + width * _PROBES).ravel()
        crossed = SeenFromSegments(probes, starts[near], stops[near]).squared_distances() < 0.15**2
        trouble += 0.2 * crossed.any(axis=1).reshape(len(sides), -1).sum(axis=1)
        side = complex(sides[trouble.argmin()])
        spots[rank] = homes[rank] + side
        captioned[rank]["caption"] = [round(side.real, 2), round(side.imag, 2)]

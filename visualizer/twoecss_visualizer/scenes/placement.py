"""Finds room for badges and labels, clear of the nodes, of one another and, where it can, of the edges."""

from collections.abc import Collection, Container, Iterable, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

import networkx as nx
import numpy as np

from twoecss.trace.replay import Replay
from twoecss_visualizer.layout.arrays import Flags, Indices, Points, Reals
from twoecss_visualizer.layout.geometry import SeenFromSegments
from twoecss_visualizer.scenes.model import Anchor, Badge, Label, Place, Target
from twoecss_visualizer.scenes.places import caption_offset, caption_width, corners_of
from twoecss_visualizer.scenes.styles import TAG_HEIGHT

NODE_ROOM = 0.26
_GAP = 0.04
_MOST_ORIGINS = 8
_FIRST_TRIED = 24
_CROWD = 250  # among more nodes or edges than this, a wider search costs much and finds no clearer spot
_LARGEST_RING = 24  # a bigger part has no one middle
_WIDEST_RING = 1.5  # from its middle to its nearest edge; in a wider one a tag would float
_FURTHEST = 2.6
_ASTRAY, _ON_A_LINE = 9, 0.25  # penalties for a tag outside its ring, and for one tied to its edge
_LATER = 0.01  # of equally good spots, the first origin's is taken
_CROSS_ROOM = 0.16 + 0.16j
_PLATE_PADDING = 0.08
_LABEL_HEIGHT = 0.38  # with a subscript or a plate
_BOLD, _FAINT = 9, 2  # penalties for lying on an edge that stands out, and on another
_CLEARANCE = 0.07  # the room wanted beside an edge
_HIDING = 0.2  # the further penalty for each unit of a tag that covers one
_NEAR, _CROWDED = 1, 0.2  # the penalty for each tag that is already near a node

_LETTER_WIDTHS = {"/": 0.08, " ": 0.08, "l": 0.08, "t": 0.1, "m": 0.23, "−": 0.17, "+": 0.17}  # else 0.145

_TURNS = np.exp(2j * np.pi * (np.arange(16) + 4) / 16)
_AROUND = np.outer((0.24, 0.33, 0.45, 0.6, 0.75, 0.95, 1.2, 1.5, 1.9, _FURTHEST), _TURNS).ravel()
_WITHIN = np.append(0, np.outer((0.1, 0.22, 0.38, 0.55), _TURNS))


class _Origin(NamedTuple):
    nodes: list[int]
    tied: bool
    tip: complex = 0
    ring: Sequence[int] = ()  # a cycle, in order, inside which the tag is best placed


Home = list[_Origin]  # where a tag may point, the best first


class _Lines:
    """The edges of G as segments. Edge e has the places 2e and 2e + 1, as a bent one counts as two straight halves."""

    def __init__(self, edge_count: int) -> None:
        self.starts: Points = np.zeros(2 * edge_count, complex)
        self.stops: Points = self.starts.copy()
        self._boxes = np.full((4, 2 * edge_count), np.nan, np.float32)

    def drop(self, edges: list[int]) -> None:
        self._boxes.reshape(4, -1, 2)[0, edges] = np.nan

    def put(self, edges: Indices, half: int, starts: Points, stops: Points) -> None:
        places = 2 * edges + half
        self.starts[places], self.stops[places] = starts, stops
        sides = ((starts.real, stops.real), (starts.imag, stops.imag))
        self._boxes[:, places] = [pick(*side) for pick in (np.minimum, np.maximum) for side in sides]

    def around(self, spots: Points, margin: complex) -> Indices:
        """The places of those that reach into the box round these spots."""
        low = complex(spots.real.min(), spots.imag.min()) - margin
        high = complex(spots.real.max(), spots.imag.max()) + margin
        left, bottom, right, top = self._boxes
        return np.flatnonzero(
            (left < high.real) & (bottom < high.imag) & (right > low.real) & (top > low.imag)
        )


class Placer:
    def __init__(self, replay: Replay, places: Mapping[int, Place]) -> None:
        self._replay = replay
        self.points: Points = np.zeros(max(places) + 1, complex)
        self._captions, self._caption_spots = np.zeros(len(self.points)), self.points.copy()
        for node, place in places.items():
            self.points[node], self._captions[node] = complex(place["x"], place["y"]), caption_width(place)
            self._caption_spots[node] = self.points[node] + caption_offset(place)
        corners = np.array([corner for place in places.values() for corner in corners_of(place)])
        self._frame = [
            float(pick(axis)) for pick in (np.min, np.max) for axis in (corners.real, corners.imag)
        ]
        self.bounds = list(self._frame)
        self._tags: dict[object, tuple[complex, complex]] = {}  # each one's centre, and its width and height
        self._marked: Container[int] = ()
        self._crosses: list[tuple[complex, complex]] = []
        self._homes: dict[object, Home] = {}
        payments = ((at, step) for at, step in enumerate(replay.trace["steps"]) if "ledger" in step)
        self._bought_at = {edge: at for at, step in payments for edge in step.get("add", ())}
        made = (step.get("graph", {}).get("dummy_edges", ()) for step in replay.trace["steps"])
        self._lines = _Lines(
            max([len(replay.trace["graph"]["edges"]), *(edge for edge, _, _ in chain(*made))]) + 1
        )

    def reshape(self, bends: Mapping[int, float], altered: Collection[int]) -> None:
        """Take in a new G, in which the `altered` edges came, went, moved or bent."""
        graph, self._bends = self._replay.graph, bends
        self._of_part: dict[tuple[int, ...], Home] = {}  # by its edges; a part is named in many steps
        self._nodes = np.fromiter(graph.adj, int, len(graph))
        self._node_points, captioned = self.points[self._nodes], self._nodes[self._captions[self._nodes] > 0]
        sizes = self._captions[captioned] + 1j * TAG_HEIGHT
        self._caption_boxes = np.column_stack([self._caption_spots[captioned], sizes])
        straight = [edge for edge in altered if edge in graph.ends and edge not in bends]
        ends = np.fromiter(chain.from_iterable(map(graph.ends.__getitem__, straight)), int).reshape(-1, 2)
        self._lines.drop(list(altered))
        self._lines.put(np.array(straight, int), 0, *self.points[ends].T)
        if bent := [edge for edge in altered if edge in bends]:
            origins = [self._on_edges([edge])[0] for edge in bent]
            corners = self.points[np.array([origin.nodes for origin in origins])]
            apexes = corners.mean(axis=1) + [origin.tip for origin in origins]
            for half in (0, 1):
                self._lines.put(np.array(bent), half, corners[:, half], apexes)
            self._include(
                complex(apexes.real.min(), apexes.imag.min()) - _GAP * (1 + 1j),
                complex(apexes.real.max(), apexes.imag.max()) + _GAP * (1 + 1j),
            )

    def _include(self, low: complex, high: complex) -> None:
        left, bottom, right, top = self.bounds
        self.bounds = [min(left, low.real), min(bottom, low.imag), max(right, high.real), max(top, high.imag)]

    def mind(self, marks: Mapping[int, str]) -> None:
        """Tags keep off the edges of S and those with `marks` above all, and off the cross of a removed edge."""
        self._marked = marks
        crossed = [edge for edge, mark in marks.items() if mark in ("remove", "removed")]
        middles = (origin for edge in crossed[:_CROWD] for origin in self._on_edges([edge]))
        self._crosses = [(self._middle(each.nodes) + each.tip, _CROSS_ROOM) for each in middles]

    def keep_only(self, badges: Mapping[str, Badge]) -> None:
        """Free the room of every other tag."""
        self._tags = {key: box for key, box in self._tags.items() if key in badges}

    def place(self, key: object, target: Target, width: float, height: float = TAG_HEIGHT) -> Anchor:
        return self.place_at(
            key, self._origins(target)[: 1 if len(self._nodes) > _CROWD else None], width, height
        )

    def home_of(self, key: object) -> Home:
        """It outlasts the tag's holder, so that another tag can stand where this one did."""
        return self._homes[key]

    def place_at(self, key: object, origins: Home, width: float, height: float = TAG_HEIGHT) -> Anchor:
        offsets = [_AROUND if origin.tied else _WITHIN for origin in origins]
        spots = np.concatenate(
            [
                self._middle(origin.nodes) + origin.tip + around
                for origin, around in zip(origins, offsets, strict=True)
            ]
        )
        owner = np.repeat(np.arange(len(origins)), [len(around) for around in offsets])
        penalty = np.abs(np.concatenate(offsets)) + _LATER * owner
        for rank, origin in enumerate(origins):
            if origin.ring:
                astray = ~_enclosed(spots[owner == rank], self.points[list(origin.ring)])
                penalty[owner == rank] += _ON_A_LINE * (1 + 2 * astray) if origin.tied else _ASTRAY * astray
            elif len(origins) > 1 and len(origin.nodes) == 1:
                penalty[owner == rank] += _CROWDED * self._tags_near(origin.nodes[0])
        best = self._clearest(spots, penalty + self._crowding(spots, width, height), width, height)
        spot, origin = complex(spots[best]), origins[owner[best]]
        self._tags[key] = (spot, complex(width, height))
        self._homes[key] = [origin, *(each for each in origins if each is not origin)]
        self._include(spot - complex(width, height) / 2, spot + complex(width, height) / 2)
        dx, dy = _rounded(spot - self._middle(origin.nodes))
        anchor: Anchor = {"nodes": origin.nodes, "dx": dx, "dy": dy, "tied": origin.tied}
        return anchor | {"tip": _rounded(origin.tip)} if origin.tip else anchor

    def _middle(self, nodes: list[int]) -> complex:
        return complex(self.points[nodes].sum() / len(nodes))

    def _origins(self, target: Target) -> list[_Origin]:
        """Where a tag for the target may point: at a node, at the middle of an edge, or at that of a ring."""
        if "node" in target or "nodes" in target:
            nodes = [target["node"]] if "node" in target else target["nodes"]
            return [_Origin([node], True) for node in _spread(nodes)]
        if "edge" in target or "edges" in target:
            return self._on_edges([target["edge"]] if "edge" in target else target["edges"])
        anatomy = self._replay.anatomy
        if "piece" in target:
            pieces = [anatomy.piece_of[target["piece"]]]
        else:
            pieces = anatomy.component_of(target["component"]).pieces
        nodes = sorted(node for piece in pieces for node in piece.nodes)
        if len(nodes) == 1:
            return [_Origin(nodes, True)]
        if len(pieces) > 1:
            # At a node, it is taken neither for a bridge's tag nor for one inside a block.
            lonely = [piece.least for piece in pieces if piece.lonely]
            return [_Origin([node], True) for node in _spread(lonely or nodes)]
        edges = anatomy.solution.edges_within(nodes)
        if len(nodes) > _CROWD:
            return self._on_edges(edges)
        if (part := tuple(edges)) not in self._of_part:
            self._of_part[part] = self._in_rings(nodes, edges)
        return self._of_part[part]

    def _in_rings(self, nodes: list[int], edges: list[int]) -> list[_Origin]:
        """For a 2-edge-connected part: the middles of its cycles that hold no other part, and then its edges."""
        beside = self._on_edges(edges)
        cycles = nx.cycle_basis(nx.Graph(self._replay.graph.ends[edge] for edge in edges))
        own, strangers = self.points[nodes], self._node_points[~np.isin(self._nodes, nodes)]
        strangers = strangers[np.abs(strangers - own.mean()) <= np.abs(own - own.mean()).max()]
        rings = [ring for ring in cycles if not _enclosed(strangers, self.points[ring]).any()]
        rings.sort(key=len, reverse=True)
        middles = [
            _Origin(sorted(ring), False, ring=ring)
            for ring in rings
            if len(ring) <= _LARGEST_RING and _is_snug(self.points[ring])
        ]
        return middles[:_MOST_ORIGINS] + [each._replace(ring=rings[0] if rings else ()) for each in beside]

    def _on_edges(self, edges: list[int]) -> list[_Origin]:
        origins = []
        for edge in _spread(edges):
            (u, v), bend = self._replay.graph.ends[edge], self._bends.get(edge, 0)
            span = complex(self.points[v] - self.points[u])
            origins.append(_Origin([u, v], True, 1j * bend * (span / abs(span) / 2 if span else 1)))
        return origins

    def _crowding(self, spots: Points, width: float, height: float) -> Reals:
        """The penalty for covering nodes, captions and other tags, and for leaving the frame."""
        x, y = spots.real.copy(), spots.imag.copy()
        middle = complex(x.max() + x.min(), y.max() + y.min()) / 2
        across, up = (x.max() - x.min() + width) / 2, (y.max() - y.min() + height) / 2

        # A tag is a pill: all within half its height of a level segment.
        reach, nodes = max(width - height, 0) / 2, self._node_points
        near = (np.abs(nodes.real - middle.real) < across + 1) & (
            np.abs(nodes.imag - middle.imag) < up + NODE_ROOM
        )
        nodes = nodes[near, None]
        distance = np.sqrt(np.maximum(np.abs(x - nodes.real) - reach, 0) ** 2 + (y - nodes.imag) ** 2)
        depth = np.maximum(NODE_ROOM + height / 2 - distance, 0).sum(axis=0)

        tags = np.fromiter(chain(*self._tags.values(), *self._crosses), complex).reshape(-1, 2)
        boxes, sizes = np.concatenate([tags, self._caption_boxes]).T
        apart, room = boxes - middle, sizes / 2 + _GAP * (1 + 1j)
        near = (np.abs(apart.real) < across + room.real) & (np.abs(apart.imag) < up + room.imag)
        boxes, room = boxes[near, None], room[near, None] + complex(width, height) / 2
        sideways, upwards = room.real - np.abs(x - boxes.real), room.imag - np.abs(y - boxes.imag)
        depth += np.maximum(np.minimum(sideways, upwards), 0).sum(axis=0)

        left, bottom, right, top = self._frame
        outside = np.maximum.reduce([left - x + reach, x + reach - right, bottom - y, y - top])
        return np.asarray(20 * depth + 3 * (depth > 0) + np.maximum(outside + 0.15, 0))

    def _clearest(self, spots: Points, penalty: Reals, width: float, height: float) -> int:
        """The best spot, once the edges that a tag would lie on count too."""
        if len(self._lines.around(spots, 2 + 1j)) > _CROWD:
            return int(penalty.argmin())
        # Edges only add to a penalty, so the spots that are best without them rule most others out.
        hopeful = np.sort(np.argsort(penalty, kind="stable")[:_FIRST_TRIED])
        total = penalty[hopeful] + self._grazing(spots[hopeful], width, height)
        if np.count_nonzero(penalty <= total.min()) > len(hopeful):
            hopeful = np.flatnonzero(penalty <= total.min())
            total = penalty[hopeful] + self._grazing(spots[hopeful], width, height)
        return int(hopeful[total.argmin()])

    def _grazing(self, spots: Points, width: float, height: float) -> Reals:
        # Long tags have square corners, which reach further than a pill's.
        reach = 1.2 * max(width - height, 0) / 2
        lines, room = self._lines, height / 2 + _CLEARANCE
        passing = lines.around(spots, complex(reach + room, room) * 1.01)
        weights = [_BOLD if self._stands_out(edge) else _FAINT for edge in (passing // 2).tolist()]
        gaps = _gaps(spots, reach, lines.starts[passing], lines.stops[passing])
        return np.asarray(
            ((np.maximum(room - gaps, 0) + _HIDING * width * (gaps < height / 2)) * weights).sum(axis=1)
        )

    def _stands_out(self, edge: int) -> bool:
        """A badge stays for many steps, so it also keeps off the edges that credits have yet to buy."""
        replay = self._replay
        return (
            edge in replay.solution or edge in self._marked or self._bought_at.get(edge, -1) >= replay.index
        )

    def _tags_near(self, node: int) -> int:
        point = complex(self.points[node])
        return sum(abs(spot - point) < _NEAR for spot, _ in self._tags.values())


def _gaps(spots: Points, reach: float, starts: Points, stops: Points) -> Reals:
    """How far each segment is from a level one round each spot: the widest gap seen across, upwards or along it."""
    halves = (stops - starts) / 2
    apart = spots[:, None] - (starts + halves)
    headings = halves / np.maximum(np.abs(halves), 1e-9)
    across = np.abs(apart.real) - reach - np.abs(halves.real)
    upwards = np.abs(apart.imag) - np.abs(halves.imag)
    sideways = np.abs((apart * headings.conj()).imag) - reach * np.abs(headings.imag)
    return np.asarray(np.maximum(np.maximum(across, upwards), np.maximum(sideways, 0)))


def _enclosed(spots: Points, corners: Points) -> Flags:
    """Whether the polygon winds round each spot."""
    rays = corners - spots[:, None]
    return np.asarray(np.abs(np.angle(np.roll(rays, 1, axis=1) * rays.conj()).sum(axis=1)) > np.pi)


def _is_snug(corners: Points) -> bool:
    """Whether a tag in the middle of this ring is plainly the ring's."""
    middle = corners.mean(keepdims=True)
    nearest = SeenFromSegments(middle, corners, np.roll(corners, 1)).squared_distances().min() ** 0.5
    is_round = np.abs(corners - middle).max() < 1.5 * _WIDEST_RING
    return bool(_enclosed(middle, corners)[0] and nearest < _WIDEST_RING and is_round)


def _rounded(point: complex) -> list[float]:
    return [round(point.real, 2), round(point.imag, 2)]


def _spread(items: Sequence[int]) -> Sequence[int]:
    return items[:: -(-len(items) // _MOST_ORIGINS)]


def badge_width(text: str) -> float:
    return round(max(TAG_HEIGHT, 0.11 + sum(_LETTER_WIDTHS.get(letter, 0.145) for letter in text)), 2)


def label_width(names: Iterable[str]) -> float:
    parts = [name.partition("_") for name in names]
    letters = sum(1.3 * len(base) - 0.8 * base.count("'") + 0.9 * len(low) + 0.8 for base, _, low in parts)
    return round(max(TAG_HEIGHT, 0.145 * letters), 2)


def placed_label(placer: Placer, names: list[str], target: Target, mark: str, at: Target) -> Label:
    """It points at `at`, which is some or all of its target."""
    width = round(label_width(names) + (_PLATE_PADDING if mark == "part-name" else 0), 2)
    anchor = placer.place(tuple(names), at, width, _LABEL_HEIGHT)
    return {"names": names, "mark": mark, "width": width, "anchor": anchor, "target": target}

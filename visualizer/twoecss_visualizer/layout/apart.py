"""Start a drawing from the cover: every piece is round, and the pieces lie apart."""

import math

import numpy as np

from twoecss_visualizer.layout.arrays import Indices, Points
from twoecss_visualizer.layout.cover import Cover, Piece
from twoecss_visualizer.layout.framing import folded, lying_flat, widened
from twoecss_visualizer.layout.geometry import PANEL_ASPECT, centred, push_apart, size_of
from twoecss_visualizer.layout.sketch import NODE_GAP, Group, Sketch, polygon_notch
from twoecss_visualizer.layout.stress import path_lengths, project, relax

BRIDGE_LENGTH = 1.2
BRANCH_GAP = 1.65
COMPONENT_GAP = 1.25
LARGEST_GROUP = 64


def sketch_apart(ends: Indices, cover: Cover, rng: np.random.Generator, twist: float) -> Sketch:
    degree = np.bincount(ends.ravel())
    # A piece that many edges meet is enlarged, so that they can pass between its nodes.
    shapes = [piece.shape(rng) * min(max(degree[piece.nodes].mean() / 4.5, 1), 2) for piece in cover.pieces]
    centres = _centres(ends, cover, shapes, rng, twist)
    nodes = centres[cover.piece]
    arcs = np.concatenate([ends, ends[:, ::-1]])
    bridges = np.array(cover.bridges, int).reshape(-1, 2)
    arcs = np.concatenate([arcs, *[bridges, bridges[:, ::-1]] * 8])  # a block faces its bridges above all
    heading = nodes[arcs[:, 1]] - nodes[arcs[:, 0]]
    pull = np.zeros(len(nodes), complex)
    np.add.at(pull, arcs[:, 0], heading / np.maximum(np.abs(heading), 1))
    for piece, shape in zip(cover.pieces, shapes, strict=True):
        nodes[piece.nodes] += turned_towards(piece, shape, pull[piece.nodes])

    sketch = Sketch(centred(nodes), ends, cover, cover.pieces)
    width, height = size_of(nodes)
    sketch.half_height = 0.5 * math.sqrt(max(width * height, 2.5 * len(nodes)) / PANEL_ASPECT) + 0.2
    # Nodes two or more edges apart in the cover keep well clear, so that a path of bridges cannot fold up.
    gaps = np.where(path_lengths(len(nodes), cover.ends) > 1, BRANCH_GAP, NODE_GAP)
    gaps[cover.component[:, None] != cover.component] = COMPONENT_GAP
    np.copyto(sketch.clearance[: len(nodes), : len(nodes)], gaps, where=cover.piece[:, None] != cover.piece)
    sketch.tie(ends, rest=1, stiffness=0.04 * min(1, 60 / len(nodes)) ** 0.5)
    sketch.tie(bridges, rest=BRIDGE_LENGTH, stiffness=3)
    _add_groups(sketch, cover)
    return sketch


def turned_towards(piece: Piece, shape: Points, targets: Points) -> Points:
    """The rotation or reflection of the shape that best follows the targets."""
    shape = max(shape, shape.conj(), key=lambda option: abs(np.vdot(option, targets)))
    angle = float(np.angle(np.vdot(shape, targets)))
    if piece.is_polygon:
        angle = polygon_notch(piece) * round(angle / polygon_notch(piece))
    return np.asarray(shape * np.exp(1j * angle))


def _centres(
    ends: Indices, cover: Cover, shapes: list[Points], rng: np.random.Generator, twist: float
) -> Points:
    """Chords of a bridged component are left out, so that its bridge tree unfolds."""
    radii = np.array([np.abs(shape).max() for shape in shapes])
    between = ends[cover.component[ends[:, 0]] != cover.component[ends[:, 1]]]
    links = cover.piece[np.concatenate([between, np.array(cover.bridges, int).reshape(-1, 2)])]
    gaps = np.where(np.arange(len(links)) < len(between), 1.9, BRIDGE_LENGTH)
    distances = path_lengths(len(shapes), links, radii[links].sum(axis=1) + gaps)
    centres = lying_flat(relax(project(distances, rng, twist), distances, 20))
    centres = widened(folded(centres), 1.4)
    radii += np.where(radii > 0, 0.7, 0.5)
    # In a well-connected graph all distances are short, and the pieces would not fit side by side.
    crowding = (radii**2).sum() / (1.3 * centres.var() + radii.max() ** 2)
    return push_apart(centres * max(1, math.sqrt(crowding)), radii)


def _add_groups(sketch: Sketch, cover: Cover) -> None:
    bodies = [sketch.body(piece) for piece in cover.pieces]
    own_edges = np.bincount(
        cover.piece[sketch.ends[:, 0]], np.equal(*cover.piece[sketch.ends].T), len(cover.pieces)
    )
    for piece, body, edge_count in zip(cover.pieces, bodies, own_edges, strict=True):
        sketch.groups.append(Group(body, notch=polygon_notch(piece) if piece.is_polygon else 0))
        # Only a bend lets the chords of a large piece clear the nodes beside them.
        if not piece.is_polygon and edge_count > len(piece.ends):
            sketch.hold_shape(body, 30 / len(body))
            sketch.groups += [Group(node) for node in piece.nodes[:, None]]
    for pivot, pieces in cover.branches():
        sketch.groups.append(Group(np.concatenate([bodies[index] for index in pieces]), pivot=pivot))
    components: dict[int, list[Indices]] = {}
    for piece, body in zip(cover.pieces, bodies, strict=True):
        components.setdefault(cover.component[piece.nodes[0]], []).append(body)
    if len(components) > 1:
        sketch.groups += [Group(np.concatenate(parts)) for parts in components.values() if len(parts) > 1]
    sketch.groups = [group for group in sketch.groups if len(group.members) <= LARGEST_GROUP]

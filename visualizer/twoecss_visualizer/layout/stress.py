"""Positions whose distances imitate those of a graph."""

import numpy as np

from twoecss_visualizer.layout.arrays import TINY, Flags, Indices, Points, Reals

PIVOTS = 40
_CELLS_IN_CACHE = 30_000


def path_lengths(count: int, ends: Indices, lengths: Reals | None = None) -> Reals:
    """All shortest-path lengths. Nodes that no path joins count as a little further than any others."""
    tails, heads = np.concatenate([ends, ends[:, ::-1]]).T
    order, degree = np.argsort(tails, kind="stable"), np.bincount(tails, minlength=count)
    if lengths is None:
        table = _hops(degree, heads[order])
    else:
        table = _weighted_lengths(degree, heads[order], np.tile(lengths, 2)[order].astype(np.float32))
    if (apart := np.isinf(table)).any():
        table[apart] = table[~apart].max(initial=0) + 1.5
    return table


def _hops(degree: Indices, heads: Indices) -> Reals:
    """Breadth-first from all nodes at once. A node's row has a bit for each source."""
    count = len(degree)
    frontier = np.packbits(np.eye(count, -(-count // 64) * 64, dtype=bool), axis=1).view(np.uint64)
    unseen, linked, first = ~frontier, np.flatnonzero(degree), np.cumsum(degree) - degree
    digits = np.zeros((count.bit_length(), *frontier.shape), np.uint64)  # of each distance, in binary
    level = 0
    while len(heads) and frontier.any():
        level += 1
        frontier[linked] = np.bitwise_or.reduceat(frontier[heads], first[linked])
        frontier &= unseen
        unseen ^= frontier
        for place in range(level.bit_length()):
            if level >> place & 1:
                digits[place] |= frontier
    table = np.zeros((count, count), np.uint16)
    for digit in digits[: level.bit_length()][::-1]:
        table += table + np.unpackbits(digit.view(np.uint8), axis=1, count=count)
    lengths = table.astype(np.float32)
    lengths[np.unpackbits(unseen.view(np.uint8), axis=1, count=count).view(bool)] = np.inf
    return lengths


def _weighted_lengths(degree: Indices, heads: Indices, steps: Reals) -> Reals:
    count, first = len(degree), np.cumsum(degree) - degree
    table = np.full((count, count), np.inf, np.float32)
    np.fill_diagonal(table, 0)
    # Search from a batch of sources at once; the frontier holds the cells that have just improved.
    batch = max(1, 1_000_000 // (len(heads) + count + 1))
    for low in range(0, count, batch):
        cells = table[low : low + batch].reshape(-1)
        writer = np.zeros(len(cells), np.int32)
        frontier = np.flatnonzero(cells == 0)
        while len(frontier):
            nodes = frontier % count
            fan = degree[nodes]
            arcs = np.arange(fan.sum()) + np.repeat(first[nodes] - np.cumsum(fan) + fan, fan)
            reached = np.repeat(frontier - nodes, fan) + heads[arcs]
            offered = np.repeat(cells[frontier], fan) + steps[arcs]
            better = offered < cells[reached] * 0.999
            reached = reached[better]
            np.minimum.at(cells, reached, offered[better])
            turn = np.arange(len(reached), dtype=np.int32)
            writer[reached] = turn
            frontier = reached[writer[reached] == turn]
    return table


def project(distances: Reals, rng: np.random.Generator, twist: float = 0) -> Points:
    """Pivot scaling, after Brandes and Pich. `twist` mixes in further axes, to give another start."""
    count = len(distances)
    if count < 3:
        return np.arange(count) * complex(distances.max(initial=0))
    pivots = [0]
    nearest = distances[0].copy()
    while len(pivots) < min(count, PIVOTS):
        pivots.append(int(nearest.argmax()))
        nearest = np.minimum(nearest, distances[pivots[-1]])
    squares = distances[:, pivots].astype(float) ** 2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    values, vectors = np.linalg.eigh(np.einsum("ij,ik->jk", squares, squares))
    axes = vectors[:, ::-1][:, :5] / (np.abs(values[::-1][:5]) + TINY) ** 0.25
    mix = twist * scatter(rng, axes.shape[1])
    mix[:2] += (1, 1j)
    points = (squares * (axes * mix).sum(axis=1)).sum(axis=1)
    points *= distances[:, pivots].mean() / (np.abs(points[:, None] - points[pivots]).mean() + TINY)
    return np.asarray(points + 0.05 * scatter(rng, count))


def relax(points: Points, distances: Reals, rounds: int, pinned: Flags | None = None) -> Points:
    """Lower the stress by majorization, with the usual weights 1/d²."""
    if len(points) < 2:
        return points
    inverse = 1 / np.where(distances > 0, distances, np.inf).astype(np.float32)
    weights = inverse**2
    pace = 1 / weights.sum(axis=1)
    if pinned is not None:
        pace[pinned] = 0
    x, y = points.real.astype(np.float32), points.imag.astype(np.float32)
    speed_x, speed_y = np.zeros_like(x), np.zeros_like(y)
    band = max(1, _CELLS_IN_CACHE // len(x))
    for _ in range(rounds):
        speed_x *= 0.7
        speed_y *= 0.7
        for low in range(0, len(x), band):
            rows = slice(low, low + band)
            dx, dy = x[rows, None] - x, y[rows, None] - y
            push = dx * dx
            push += dy * dy
            push += TINY
            np.divide(inverse[rows], np.sqrt(push, out=push), out=push)
            push -= weights[rows]
            speed_x[rows] += pace[rows] * np.einsum("ij,ij->i", push, dx)
            speed_y[rows] += pace[rows] * np.einsum("ij,ij->i", push, dy)
        x += speed_x
        y += speed_y
    return np.asarray(x + 1j * y, complex)


def untwisted(strip: Points, distances: Reals) -> Points:
    """Choose the heights in a horizontal strip from left to right: stress alone leaves a ladder twisted."""
    points = strip.copy()
    order = np.argsort(strip.real, kind="stable")
    bottom, top = np.quantile(strip.imag, (0.03, 0.97))
    heights = 1j * np.linspace(bottom, top, 15)
    for rank, node in enumerate(order[1:], 1):
        placed = order[max(0, rank - 30) : rank]
        wanted = distances[node, placed]
        options = points[node].real + heights
        errors = np.abs(options[:, None] - points[placed]) / wanted - 1
        points[node] = options[(errors**2).sum(axis=1).argmin()]
    return points


def scatter(rng: np.random.Generator, count: int) -> Points:
    """Normally distributed points."""
    return rng.standard_normal(2 * count).view(complex)

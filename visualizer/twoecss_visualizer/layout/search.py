"""Improve a sketch by annealing: each move tries many placements of one group at once."""

import math

import numpy as np

from twoecss_visualizer.layout.arrays import TINY, Points
from twoecss_visualizer.layout.energy import Surroundings, within_reach
from twoecss_visualizer.layout.sketch import Group, Sketch
from twoecss_visualizer.layout.stress import scatter

CANDIDATES = 32
# Work is counted and not timed, so that a layout does not depend on the machine's load.
MOVE_OVERHEAD = 600
LARGEST_MOVE = 200_000  # a hub of a large graph stays put: moving it would take too much memory
SMALL_SKETCH = 130

_STRIDES = np.append(0, np.geomspace(0.05, 1, CANDIDATES - 1))


def anneal(sketch: Sketch, rng: np.random.Generator, work: float, heat: float) -> None:
    """Spend `work`, cooling from `heat` to zero. A unit of work is one pair compared for every candidate."""
    known: dict[int, Surroundings] = {}
    small = len(sketch.points) <= SMALL_SKETCH
    degree = np.bincount(sketch.ends.ravel(), minlength=len(sketch.points))
    groups = [g for g in sketch.groups if degree[g.members].sum() * len(sketch.ends) <= LARGEST_MOVE]
    spent = 0
    while spent < work and groups:
        for index in rng.permutation(len(groups)).tolist():
            if spent >= work:
                return
            group = groups[index]
            warmth = max(0, 1 - spent / (0.75 * work))
            stride = 0.6 + 3 * warmth if small else 1
            placements = _placements(sketch.points, group, rng, stride)
            if not small:
                around = Surroundings(sketch, group.members, within_reach(sketch, group.members, placements))
            elif index in known:
                around = known[index]
            else:
                around = known[index] = Surroundings(sketch, group.members)
            costs = around.costs(placements) - heat * warmth * rng.gumbel(size=CANDIDATES)
            sketch.points[group.members] = placements[:, costs.argmin()]
            spent += around.size + MOVE_OVERHEAD * (1 if small else 2)


def _placements(points: Points, group: Group, rng: np.random.Generator, stride: float) -> Points:
    """The first candidate is where the group is now."""
    now = points[group.members, None]
    shifts = scatter(rng, CANDIDATES) * _STRIDES * stride
    if len(now) == 1:
        return np.asarray((now + shifts).astype(np.complex64))
    turn, mirror, nudge = rng.random((3, CANDIDATES))
    angles = 2 * math.pi * nudge * (turn < 0.6)
    if group.pivot is None:
        centre, axis = now.mean(), 1
    else:
        centre = points[group.pivot]
        nearest = now.flat[np.abs(now - centre).argmin()] - centre
        axis = nearest / (abs(nearest) + TINY)
        angles, shifts = shifts.real, shifts * 0.1j
    if group.notch:
        # Swings of its branch may have tilted the polygon; these turns set it upright again.
        tilt = np.angle(now[1, 0] - now[0, 0]) * np.where(mirror < 0.3, -1, 1)
        angles = np.round((angles + tilt) / group.notch) * group.notch - tilt
    angles[0], mirror[0] = 0, 1
    arms = now - centre
    arms = np.where(mirror < 0.3, arms.conj() * axis**2, arms)
    return np.asarray((centre + shifts + arms * np.exp(1j * angles)).astype(np.complex64))

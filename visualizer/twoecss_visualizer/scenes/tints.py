"""A tint for each component. It lasts through the run, and a merge keeps that of the largest part."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from twoecss.structures.anatomy import Anatomy
from twoecss.trace.model import Trace
from twoecss.trace.replay import Replay
from twoecss_visualizer.layout.arrays import Points
from twoecss_visualizer.scenes.numbering import Numbering, touched_by
from twoecss_visualizer.scenes.picture import shows_anatomy
from twoecss_visualizer.scenes.styles import TINTS

# How much it matters that two components differ.
_JOINED, _MERGED, _NEARBY = 100, 30, 10
_NEAREST = 5

_Clash = tuple[int, int, int]  # two components, and that weight


def tints_of(trace: Trace, points: Points) -> list[Mapping[int, str]]:
    """For each step, the tint of each component by its least node.

    The whole run is read first, so that components that meet only later have differed from the start.
    """
    if not any(map(shows_anatomy, trace["steps"])):
        return []
    replay, numbering = Replay(trace), Numbering()
    clashes: defaultdict[int, dict[int, int]] = defaultdict(dict)
    lasting: Counter[int] = Counter()
    states: list[dict[int, int]] = [{}]
    state_at, is_stale = [], True
    of_cover: dict[int, int] = {}
    for step in replay:
        # A move alone leaves the components that it does not touch as they were.
        afresh = is_stale or "graph" in step or step["kind"] in ("lift", "credit-grant")
        is_stale |= bool(step.keys() & {"graph", "add", "remove"}) or step["kind"] == "lift"
        if step["kind"] == "credit-grant" and step["scheme"] == "many":
            numbering.of_node = dict(of_cover)  # both branches start from H
        if is_stale and shows_anatomy(step) and replay.solution:
            anatomy, is_stale = replay.anatomy, False
            components = anatomy.components if afresh else touched_by(step, anatomy)
            former = numbering.renumber((each.nodes for each in components), are_all=afresh)
            of_node = numbering.of_node
            states.append({each.least: of_node[each.least] for each in anatomy.components})
            for each in anatomy.components:
                lasting[of_node[each.least]] += each.node_count
            now, before = {*states[-1].values()}, {*states[-2].values()}
            pairs = _neighbours(anatomy, of_node, of_node if afresh else former)
            pairs += _nearby(anatomy, of_node, points, now - before)
            if step["kind"] == "credit-change":
                merged = before - now
                merged |= {of_node[node] for node, number in former.items() if number in merged}
                pairs += [(one, other, _MERGED) for one in merged for other in merged if one < other]
            for one, other, weight in pairs:
                clashes[one][other] = clashes[other][one] = max(weight, clashes[one].get(other, 0))
        if step["kind"] == "credit-grant" and step["scheme"] == "few":
            of_cover = dict(numbering.of_node)
        state_at.append(len(states) - 1)
    tint_of = _coloured(clashes, lasting)
    tinted = [{least: tint_of[number] for least, number in state.items()} for state in states]
    return [tinted[state] for state in state_at]


def _neighbours(anatomy: Anatomy, of_node: Mapping[int, int], nodes: Iterable[int]) -> list[_Clash]:
    """The components that an edge at one of these nodes joins."""
    joined = {(of_node[node], of_node[far]) for node in nodes for far in anatomy.graph.neighbours(node)}
    return [(one, other, _JOINED) for one, other in joined if one != other]


def _nearby(anatomy: Anatomy, of_node: Mapping[int, int], points: Points, new: set[int]) -> list[_Clash]:
    """The components that stand close to a `new` one."""
    if not new:
        return []
    numbers = [of_node[each.least] for each in anatomy.components]
    middles = np.array([points[each.nodes].mean() for each in anatomy.components])
    return [
        (number, numbers[rank], _NEARBY)
        for number, middle in zip(numbers, middles, strict=True)
        if number in new
        for rank in np.abs(middles - middle).argsort()[: _NEAREST + 1]
        if numbers[rank] != number
    ]


def _coloured(clashes: Mapping[int, Mapping[int, int]], lasting: Counter[int]) -> dict[int, str]:
    """Each in turn takes the tint that clashes least, those most seen first. Later rounds mend early choices."""
    tint_of: dict[int, str] = {}
    for number, _ in lasting.most_common() * 3:
        trouble = dict.fromkeys(TINTS, 0)
        for other, weight in clashes.get(number, {}).items():
            if other in tint_of:
                trouble[tint_of[other]] += weight
        tint_of[number] = min(trouble, key=trouble.__getitem__)
    return tint_of

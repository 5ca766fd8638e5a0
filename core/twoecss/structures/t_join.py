"""A minimum T-join: shortest paths along a minimum perfect matching of T.

Matching on all pairs of T takes cubic time. Here a ball grows round each node of T as its dual does, and a pair
is offered to the matching only when their balls meet, which is before it can matter.
"""

from itertools import filterfalse, islice

from twoecss.structures.connectivity import climb
from twoecss.structures.graph import Graph
from twoecss.structures.perfect_matching import PerfectMatching

_FIRST_REST = 6  # no ball of a smaller radius rests


def minimum_t_join(graph: Graph, terminals: list[int], rest_from: int = _FIRST_REST) -> list[int]:
    """The fewest edges of a connected graph whose nodes of odd degree are `terminals`, an even number."""
    while not (balls := _Balls(graph, terminals, rest_from)).match():
        rest_from *= 2
    return balls.join()


class _Balls:
    """A ball rests once others of its blossom are ahead of it all round its rim: no new pair of it can get tight.

    If that blossom opens after all, the search starts again. So rests never change which join is found.
    """

    def __init__(self, graph: Graph, terminals: list[int], rest_from: int) -> None:
        self._graph, self._rest_from = graph, rest_from
        self._matching = PerfectMatching(len(terminals))
        self._centres = terminals
        self._entered_by: list[dict[int, int]] = [{centre: -1} for centre in terminals]  # node -> edge
        self._rims = [[centre] for centre in terminals]
        self._radii = [0] * len(terminals)
        self._covering = {centre: {ball: 0} for ball, centre in enumerate(terminals)}  # with the distance
        # As bits: the balls over each node, and those that each ball has met. At a hub most have met before.
        self._over = {centre: 1 << ball for ball, centre in enumerate(terminals)}
        self._met = [1 << ball for ball in range(len(terminals))]
        self._meetings: list[tuple[int, int, int]] = []  # a ball, a node, and how many balls it found there
        self._resting: dict[int, set[int]] = {}  # with the balls that are ahead of it

    def match(self) -> bool:
        matching = self._matching
        while True:
            while matching.match_or_expand():
                if not all(
                    matching.together(ball, other) for ball, ahead in self._resting.items() for other in ahead
                ):
                    return False
            if not (grown := matching.move_duals()):
                return True
            for ball in filterfalse(self._resting.__contains__, grown):
                radius = self._radii[ball]
                # Weights, and so duals, count half edges.
                if 2 * radius < matching.radius[ball] and not (
                    radius >= self._rest_from and self._rests(ball)
                ):
                    self._grow(ball)

    def join(self) -> list[int]:
        mate, join, joined = self._matching.mate, set[int](), set[int]()
        for ball, node, count in self._meetings:
            if ball not in joined and mate[ball] in islice(self._covering[node], count):
                joined |= {ball, mate[ball]}
                join ^= self._path(ball, node) ^ self._path(mate[ball], node)
        return sorted(join)

    def _grow(self, ball: int) -> None:
        adj, entered_by, radii, weights = (
            self._graph.adj,
            self._entered_by[ball],
            self._radii,
            self._matching.weights,
        )
        own, bit, met = weights[ball], 1 << ball, self._met[ball]
        radius = radii[ball] = radii[ball] + 1
        inner, rim = self._rims[ball], list[int]()
        self._rims[ball] = rim
        for node in inner:
            for edge, far in adj[node].items():
                if far not in entered_by:
                    entered_by[far] = edge
                    rim.append(far)
        for node in rim:
            over, covering = self._over.get(node, 0), self._covering.setdefault(node, {})
            if over | met != met:
                met |= over
                self._meetings.append((ball, node, len(covering)))
                for other in filterfalse(own.__contains__, covering):
                    own[other] = weights[other][ball] = 2 * (radius + radii[other])
            self._over[node], covering[ball] = over | bit, radius
        self._met[ball] = met

    def _rests(self, ball: int) -> bool:
        dual, together = self._matching.radius, self._matching.together
        reach, ahead = dual[ball] - 2 * self._radii[ball], set()
        for node in self._rims[ball]:
            for other, distance in self._covering[node].items():
                if dual[other] - 2 * distance > reach and together(ball, other):
                    ahead.add(other)
                    break
            else:
                return False
        self._resting[ball] = ahead
        return True

    def _path(self, ball: int, node: int) -> set[int]:
        return {edge for edge, _, _ in climb(self._graph, self._entered_by[ball], node, self._centres[ball])}

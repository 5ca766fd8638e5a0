"""A minimum T-join: shortest paths along a minimum perfect matching of T.

Matching on all pairs of T takes cubic time. Here a ball grows round each node of T as its dual does, and a pair
is offered to the matching only when their balls meet, which is before it can matter.
"""

from twoecss.structures.connectivity import path_to_root
from twoecss.structures.graph import Graph, Link, edges_of
from twoecss.structures.perfect_matching import PerfectMatching


class _Ball:
    def __init__(self, centre: int) -> None:
        self.towards: dict[int, Link | None] = {centre: None}
        self.rim = [centre]
        self.radius = 0

    def grow(self, graph: Graph) -> None:
        inner, self.rim = self.rim, []
        self.radius += 1
        for node in inner:
            for edge, far in graph.adj[node].items():
                if far not in self.towards:
                    self.towards[far] = Link(edge, far, node)
                    self.rim.append(far)


def minimum_t_join(graph: Graph, terminals: list[int]) -> list[int]:
    """The fewest edges of a connected graph whose nodes of odd degree are `terminals`, an even number."""
    matching = PerfectMatching(len(terminals))
    balls = [_Ball(terminal) for terminal in terminals]
    covering = {terminal: [index] for index, terminal in enumerate(terminals)}
    meeting: dict[tuple[int, int], int] = {}
    while grown := matching.advance():
        for index in grown:
            ball, weights = balls[index], matching.weights[index]
            if 2 * ball.radius >= matching.radius[index]:  # weights, and so duals, count half edges
                continue
            ball.grow(graph)
            for node in ball.rim:
                for other in covering.setdefault(node, []):
                    if other not in weights:
                        weights[other] = matching.weights[other][index] = 2 * (
                            ball.radius + balls[other].radius
                        )
                        meeting[min(index, other), max(index, other)] = node
                covering[node].append(index)
    join: set[int] = set()
    for index, other in matching.mate.items():
        join ^= set(
            edges_of(path_to_root(balls[index].towards, meeting[min(index, other), max(index, other)]))
        )
    return sorted(join)

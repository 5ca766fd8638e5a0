"""Random 2-edge-covers in many pieces. The default cover is nearly one cycle, which leaves nothing to do."""

from collections.abc import Iterator
from itertools import chain
from random import Random

from twoecss.algorithm.cover.minimum import minimum_cover
from twoecss.structures.connectivity import components, pieces_and_bridges
from twoecss.structures.graph import Graph, Link

# The lengths that a packing asks for; None is any. No local merge joins a 6-cycle to another or to a large component.
_LENGTHS: tuple[tuple[int | None, ...], ...] = (
    (6,),
    (6,),
    (None,),
    (3, 6),
    (3, 4, 5, 6),
    (4, 5),
    (6, 7, 8, None),
)
_MOST_WALKED = 150  # edges, in looking for one cycle of a given length


class Covers:
    def __init__(self, graph: Graph, random: Random) -> None:
        self._random = random
        self._graph = graph.spanning(edge for edge, (u, v) in graph.ends.items() if u != v)
        self._richest: list[list[int]] = []  # the edges of each component of the cover with the most so far

    def minimum(self) -> list[int]:
        graph = self._shuffled()
        return minimum_cover(graph, set(self._cycles(graph, graph.spanning(())).ends))[0]

    def any(self) -> list[int]:
        """Disjoint cycles, and the other nodes covered among themselves, or by ears, or anyhow.

        Half the time some components of the richest cover so far stay, so that covers grow ever more of them.
        """
        graph, way = self._shuffled(), self._random.random()
        kept = (
            self._random.randrange(len(self._richest)) if self._richest and self._random.random() < 0.5 else 0
        )
        cover = self._cycles(graph, graph.spanning(chain(*self._random.sample(self._richest, kept))))
        rest = graph.induced([node for node in graph.adj if not cover.degree(node)])
        if way < 0.3:
            _take(cover, graph, minimum_cover(rest)[0])
        elif way < 0.6:
            _take(cover, graph, _thinned(rest))
        if way < 0.85:
            for piece in sorted(pieces_and_bridges(cover)[0], key=len, reverse=True):
                if len(piece) > 1:
                    _grow_ears(graph, cover, piece)
        for node in graph.adj:
            links = sorted(graph.links(node), key=lambda link: cover.degree(link.far) >= 2)
            unused = [link.edge for link in links if link.edge not in cover.ends]
            _take(cover, graph, unused[: max(0, 2 - cover.degree(node))])
        if self._random.random() < 0.5:
            for edge, ends in reversed(list(cover.ends.items())):
                if min(map(cover.degree, ends)) > 2:
                    cover.remove_edge(edge)
        if len(parts := components(cover)) >= len(self._richest):
            self._richest = [cover.edges_within(part) for part in parts]
        return list(cover.ends)

    def _shuffled(self) -> Graph:
        graph, sample = self._graph, self._random.sample
        return graph.subgraph(sample(list(graph.ends), len(graph.ends)), sample(list(graph.adj), len(graph)))

    def _cycles(self, graph: Graph, cover: Graph) -> Graph:
        """Adds some to `cover`. Each starts beside the last, to be its neighbour, and mostly strands no node."""
        random = self._random
        lengths, careful = random.choice(_LENGTHS), random.random() < 0.8
        wanted, starts, tried = random.choice((1, 2, 2, 2, 3, 4, len(graph))), list(graph.adj), set()
        while starts and wanted:
            start = starts.pop()
            if cover.degree(start) or start in tried:
                continue
            tried.add(start)
            length = random.choice(lengths)
            found = _of_length(graph, cover, start, length) if length else _shortest(graph, cover, start)
            if cycle := next(
                (each for each in found if not (careful and _strands(graph, cover, each))), None
            ):
                _take(cover, graph, [link.edge for link in cycle])
                starts += [far for link in cycle for far in graph.neighbours(link.far)]
                wanted -= 1
        return cover


def _take(cover: Graph, graph: Graph, edges: list[int]) -> None:
    for edge in edges:
        cover.add_edge(edge, *graph.ends[edge])


def _grow_ears(graph: Graph, cover: Graph, piece: list[int]) -> None:
    """Adds paths through uncovered nodes that come back to the piece which they left."""
    inside = set(piece)
    for node in piece:
        for link in graph.links(node):
            if not cover.degree(link.far) and (ear := _path_into(graph, cover, link, inside)):
                _take(cover, graph, [step.edge for step in ear])
                piece += [step.far for step in ear[:-1]]
                inside.update(step.far for step in ear)


def _thinned(graph: Graph) -> list[int]:
    """Few edges that keep each 2-edge-connected piece so: a cycle in each, and ears."""
    cover = graph.spanning(())
    for piece in pieces_and_bridges(graph)[0]:
        if len(piece) > 1:
            _grow_ears(graph, cover, piece[:1])
    return list(cover.ends)


def _path_into(graph: Graph, cover: Graph, first: Link, goal: set[int]) -> list[Link] | None:
    """A shortest path that begins with `first`, passes only uncovered nodes, and ends in `goal`."""
    arrival, queue = {first.far: first}, [first.far]
    for node in queue:
        for edge, far in graph.adj[node].items():
            if far in goal and edge != first.edge:
                path = [Link(edge, node, far)]
                while path[-1] is not first:
                    path.append(arrival[path[-1].near])
                return path[::-1]
            if far not in arrival and far not in goal and not cover.degree(far):
                arrival[far] = Link(edge, node, far)
                queue.append(far)
    return None


def _shortest(graph: Graph, cover: Graph, start: int) -> Iterator[list[Link]]:
    for link in graph.links(start):
        if (
            not cover.degree(link.far)
            and (cycle := _path_into(graph, cover, link, {start}))
            and len(cycle) > 2
        ):
            yield cycle


def _of_length(graph: Graph, cover: Graph, start: int, length: int) -> Iterator[list[Link]]:
    stack = [[link] for link in graph.links(start)]
    for _ in range(_MOST_WALKED):
        if not stack:
            return
        path = stack.pop()
        end = path[-1].far
        if cover.degree(end) or any(link.near == end for link in path):
            continue
        if len(path) < length - 1:
            stack += ([*path, link] for link in graph.links(end) if link.far != path[-1].near)
        elif (edge := graph.edge_between(end, start)) is not None:
            yield [*path, Link(edge, end, start)]


def _strands(graph: Graph, cover: Graph, cycle: list[Link]) -> bool:
    """Whether a node beside the cycle would be left with under two uncovered neighbours."""
    taken = {link.far for link in cycle}

    def is_free(node: int) -> bool:
        return node not in taken and not cover.degree(node)

    beside = {far for node in taken for far in graph.neighbours(node) if is_free(far)}
    return any(sum(map(is_free, graph.neighbours(node))) < 2 for node in beside)

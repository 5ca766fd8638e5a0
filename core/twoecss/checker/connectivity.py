"""Connectivity questions. Those about two nodes stop early, so that a local step costs local work."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Collection, Container, Iterable, Iterator, Sequence
from itertools import chain, starmap
from math import inf
from typing import NamedTuple

from twoecss.checker.multigraph import Ends, Multigraph

NO_EDGE = -1


class _Tree(NamedTuple):
    """A depth-first search tree. Nodes are numbered as they are reached, and the lists go by that number."""

    number: dict[int, int]
    entry: list[int]
    parent: list[int]
    low: list[int]
    """The least number that an edge from the node's subtree leads to, other than its entry."""


def _depth_first(graph: Multigraph, edges: Container[int], root: int) -> _Tree:
    number, entries, parents, low = tree = _Tree({}, [], [], [])
    stack = [(root, NO_EDGE, 0)]
    while stack:
        node, entry, parent = stack.pop()
        if node in number:
            continue
        lowest = own = number[node] = len(low)
        for edge, other in graph.at[node].items():
            if edge in edges and edge != entry:
                if other not in number:
                    stack.append((other, edge, own))
                elif number[other] < lowest:
                    lowest = number[other]
        entries.append(entry)
        parents.append(parent)
        low.append(lowest)
    for own in range(len(low) - 1, 0, -1):
        if low[own] < low[parents[own]]:
            low[parents[own]] = low[own]
    return tree


def explore(graph: Multigraph, edges: Container[int], root: int) -> dict[int, list[int]]:
    """The 2-edge-connected pieces of the component of `edges` that holds `root`.

    Each is listed under its bridge towards the root, and the root's own piece under NO_EDGE.
    """
    number, entry, parent, low = _depth_first(graph, edges, root)
    pieces: dict[int, list[int]] = {}
    home: list[list[int]] = []
    for node, own in number.items():
        home.append(pieces.setdefault(entry[own], []) if low[own] == own else home[parent[own]])
        home[own].append(node)
    return pieces


def blocks(graph: Multigraph) -> list[list[int]]:
    """The edges, without loops, of each maximal subgraph that has no cut node. The graph is connected."""
    number, _, parent, low = _depth_first(graph, graph.ends, next(iter(graph.at)))
    # A block goes by its first node below its top. An edge lies in the block of its later end's entry.
    first = [0]
    for own in range(1, len(low)):
        first.append(own if low[own] >= parent[own] else first[parent[own]])
    found = defaultdict(list)
    for edge, (u, v) in graph.ends.items():
        if u != v:
            found[first[max(number[u], number[v])]].append(edge)
    return list(found.values())


def is_feasible(graph: Multigraph, edges: Container[int]) -> bool:
    """Whether `edges` are 2-edge-connected and span the graph."""
    return len(explore(graph, edges, next(iter(graph.at)))[NO_EDGE]) == len(graph.at)


def spans_without_bridge(nodes: Collection[int], pairs: Iterable[Ends]) -> bool:
    graph = Multigraph(nodes, dict(enumerate(pairs)))
    return is_feasible(graph, graph.ends)


# Whether an edge may be passed from this end.
Passable = Callable[[int, int], bool]
# The edge by which a search came to each node, and from where. Its root has None.
Arrivals = dict[int, tuple[int, int] | None]


def _search(graph: Multigraph, came: Arrivals, passable: Passable, backwards: bool) -> Iterator[int]:
    """Breadth first. It pauses at each edge, with the last node that it has reached."""
    queue = list(came)
    for node in queue:
        for edge, other in graph.at[node].items():
            if other not in came and passable(edge, other if backwards else node):
                came[other] = edge, node
                queue.append(other)
            yield queue[-1]


def _path(graph: Multigraph, u: int, v: int, passable: Passable) -> dict[int, int] | None:
    """The edges of a path from u to another node v, each with the end that it is passed from.

    Searches from both ends in turn, so that neither a hub nor the large side of a cut is searched through.
    """
    from_u: Arrivals = {u: None}
    from_v: Arrivals = {v: None}
    searches = _search(graph, from_u, passable, False), _search(graph, from_v, passable, True)
    for meeting in chain.from_iterable(zip(*searches, strict=False)):
        if meeting in from_u and meeting in from_v:
            break
    else:
        return None
    path, node = {}, meeting
    while arrival := from_u[node]:
        edge, node = arrival
        path[edge] = node
    node = meeting
    while arrival := from_v[node]:
        path[arrival[0]], node = node, arrival[1]
    return path


def has_path(graph: Multigraph, u: int, v: int, usable: Callable[[int], bool]) -> bool:
    return u == v or _path(graph, u, v, lambda edge, _: usable(edge)) is not None


def has_two_paths(graph: Multigraph, u: int, v: int, usable: Callable[[int], bool]) -> bool:
    """Whether two edge-disjoint paths of usable edges join two nodes: the second may go back along the first."""
    first = _path(graph, u, v, lambda edge, _: usable(edge))
    if first is None:
        return False
    return _path(graph, u, v, lambda edge, start: first.get(edge) != start and usable(edge)) is not None


def reach(graph: Multigraph, start: int, walls: Container[int], limit: float = inf) -> set[int]:
    """The component of `start` once the nodes `walls` are gone, or nothing if it has more than `limit` nodes."""
    seen, stack = {start}, [start]
    while stack:
        for other in graph.at[stack.pop()].values():
            if other not in seen and other not in walls:
                seen.add(other)
                stack.append(other)
                if len(seen) > limit:
                    return set()
    return seen


class Trees:
    """Union-find. That of networkx takes several times as long."""

    def __init__(self) -> None:
        self._above: dict[int, int] = {}

    def __getitem__(self, node: int) -> int:
        above = self._above
        while node in above:
            above[node] = higher = above.get(above[node], above[node])
            node = higher
        return node

    def join(self, u: int, v: int) -> bool:
        """False if they lay in one tree already."""
        u, v = self[u], self[v]
        if u != v:
            self._above[u] = v
        return u != v


def count_components(
    graph: Multigraph, usable: Callable[[int], bool], nodes: Collection[int], most: int
) -> tuple[int, int]:
    """How many components hold these nodes, up to `most`; and the size of those that were searched to the end.

    Searches from all the nodes in turn, and joins those that meet. The last one need not be completed.
    """
    root_of, trees = {node: node for node in nodes}, Trees()
    queues = {node: deque([node]) for node in nodes}
    ended: set[int] = set()
    while len(queues) > 1 and len(ended) + 1 < most:
        for root in list(queues):
            if root not in queues:
                continue
            for edge, other in graph.at[queues[root].popleft()].items():
                if not usable(edge):
                    continue
                if other not in root_of:
                    root_of[other] = root
                    queues[root].append(other)
                elif (met := trees[root_of[other]]) != root:
                    trees.join(met, root)
                    queues[root] += queues.pop(met)
            if not queues[root]:
                del queues[root]
                ended.add(root)
    size = sum(count for root, count in Counter(root_of.values()).items() if trees[root] in ended)
    return min(len(ended) + len(queues), most), size


def rank(pairs: Iterable[Ends]) -> int:
    """The size of a spanning forest."""
    return sum(starmap(Trees().join, pairs))


def is_cycle(pairs: Sequence[Ends]) -> bool:
    degrees = Counter(node for pair in pairs for node in pair)
    return len(pairs) >= 2 and set(degrees.values()) == {2} and rank(pairs) == len(pairs) - 1


def path_ends(pairs: Sequence[Ends]) -> list[int]:
    """The two ends if the pairs form one simple path, and otherwise nothing."""
    degrees = Counter(node for pair in pairs for node in pair)
    ends = [node for node, degree in degrees.items() if degree != 2]
    return ends if len(ends) == 2 and rank(pairs) == len(pairs) == len(degrees) - 1 else []

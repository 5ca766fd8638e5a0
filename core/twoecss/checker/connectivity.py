"""Connectivity questions. Those about two nodes stop early, so that a local step costs local work."""

from collections import Counter, deque
from collections.abc import Callable, Collection, Container, Iterable, Iterator, Sequence

from networkx.utils import UnionFind

from twoecss.checker.multigraph import Ends, Multigraph


def explore(graph: Multigraph, edges: Container[int], root: int) -> tuple[list[list[int]], list[int]]:
    """The 2-edge-connected pieces and the bridges of the component of `edges` that holds `root`."""
    pieces: list[list[int]] = []
    bridges: list[int] = []
    order, low, waiting = {root: 0}, {root: 0}, [root]
    stack: list[tuple[int, int | None, int, Iterator[tuple[int, int]]]]
    stack = [(root, None, 0, iter(graph.at[root].items()))]
    while stack:
        node, entry, height, remaining = stack[-1]
        for edge, other in remaining:
            if edge == entry or edge not in edges:
                continue
            if other not in order:
                order[other] = low[other] = len(order)
                stack.append((other, edge, len(waiting), iter(graph.at[other].items())))
                waiting.append(other)
                break
            if order[other] < low[node]:
                low[node] = order[other]
        else:
            stack.pop()
            if low[node] == order[node]:
                pieces.append(waiting[height:])
                del waiting[height:]
                if entry is not None:
                    bridges.append(entry)
            elif low[node] < low[stack[-1][0]]:
                low[stack[-1][0]] = low[node]
    return pieces, bridges


def is_feasible(graph: Multigraph, edges: Container[int]) -> bool:
    """Whether `edges` are 2-edge-connected and span the graph."""
    pieces, _ = explore(graph, edges, next(iter(graph.at)))
    return len(pieces[0]) == len(graph.at)


def spans_without_bridge(nodes: Collection[int], pairs: Iterable[Ends]) -> bool:
    graph = Multigraph(nodes, dict(enumerate(pairs)))
    return is_feasible(graph, graph.ends)


def has_path(graph: Multigraph, u: int, v: int, usable: Callable[[int], bool]) -> bool:
    """Searches from both ends in turn, so that a small side of a cut is soon exhausted."""
    root_of = {u: u, v: v}
    queues = {root: deque([root]) for root in root_of}
    while u != v and all(queues.values()):
        for root, queue in queues.items():
            for edge, other in graph.at[queue.popleft()].items():
                if root_of.get(other) != root and usable(edge):
                    if other in root_of:
                        return True
                    root_of[other] = root
                    queue.append(other)
    return u == v


def has_two_paths(graph: Multigraph, u: int, v: int, usable: Callable[[int], bool]) -> bool:
    """Whether two edge-disjoint paths of usable edges join u and v, by augmenting paths."""
    flows_from: dict[int, int] = {}
    for _ in range(2):
        came_by = {u: (-1, u)}
        queue = deque([u])
        while queue and v not in came_by:
            node = queue.popleft()
            for edge, other in graph.at[node].items():
                if other not in came_by and flows_from.get(edge) != node and usable(edge):
                    came_by[other] = (edge, node)
                    queue.append(other)
        if v not in came_by:
            return False
        node = v
        while node != u:
            edge, node = came_by[node]
            if flows_from.pop(edge, None) is None:
                flows_from[edge] = node
    return True


def reach(graph: Multigraph, start: int, walls: Container[int], limit: int) -> set[int] | None:
    """The component of `start` once the nodes `walls` are gone, or None if it has more than `limit` nodes."""
    seen, stack = {start}, [start]
    while stack:
        for other in graph.at[stack.pop()].values():
            if other not in seen and other not in walls:
                seen.add(other)
                stack.append(other)
        if len(seen) > limit:
            return None
    return seen


def rank(pairs: Iterable[Ends]) -> int:
    """The size of a spanning forest."""
    trees: UnionFind[int] = UnionFind()
    size = 0
    for u, v in pairs:
        if trees[u] != trees[v]:
            trees.union(u, v)
            size += 1
    return size


def is_cycle(pairs: Sequence[Ends]) -> bool:
    degrees = Counter(node for pair in pairs for node in pair)
    return len(pairs) >= 2 and set(degrees.values()) == {2} and rank(pairs) == len(pairs) - 1


def path_ends(pairs: Sequence[Ends]) -> list[int]:
    """The two ends if the pairs form one simple path, and otherwise nothing."""
    degrees = Counter(node for pair in pairs for node in pair)
    ends = [node for node, degree in degrees.items() if degree != 2]
    return ends if len(ends) == 2 and rank(pairs) == len(pairs) == len(degrees) - 1 else []

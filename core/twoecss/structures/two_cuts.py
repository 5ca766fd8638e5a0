"""The 2-vertex-cuts of a simple 2-connected graph, from one depth-first search.

In every cut {a, b}, a is an ancestor of b. Deleting them leaves the *middle* (what hangs on the tree path
between them), the *outside* (all that is not below a) and the subtrees of b's children. The pair is a cut if
a subtree reaches nothing but a and b, or if neither an edge nor a subtree ties the middle to the outside.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import compress
from operator import attrgetter, eq
from typing import NamedTuple

from twoecss.structures.connectivity import reach
from twoecss.structures.graph import Graph

_SIZE = attrgetter("size")


class Side(NamedTuple):
    """A component of G − {u, v}."""

    size: int
    member: int


class TwoCut(NamedTuple):
    u: int
    v: int
    sides: list[Side]  # smallest first
    edge: int | None  # uv, if G has it

    @property
    def isolating(self) -> bool:
        return len(self.sides) == 2 and self.sides[0].size == 1

    @property
    def first_group(self) -> list[Side]:
        """The components that make up V_1 in Lemma 14."""
        split = 1 if len(self.sides) == 2 else 2
        return min(self.sides[:split], self.sides[split:], key=lambda group: sum(side.size for side in group))

    @property
    def smaller_size(self) -> int:
        return self.sides[0].size if len(self.sides) == 2 else sum(side.size for side in self.first_group)

    def smaller_side(self, graph: Graph) -> list[int]:
        return reach(graph, [side.member for side in self.first_group], avoiding=(self.u, self.v))


def two_cuts(graph: Graph, *, every: bool = False) -> Iterator[TwoCut]:
    """Each cut whose nodes are adjacent, and for each node the most even cuts it forms with an ancestor.

    A cycle has quadratically many cuts, so the rest come only with `every`.
    """
    tree = _PalmTree(graph)
    low, path = tree.low, [0] * len(graph)
    # Depths of the ancestors a whose middle has no edge to the outside, ascending. Branches share the list.
    open_depths = [0] * len(graph)
    descent = _Descent(tree, path, open_depths)
    stack: list[tuple[int, int, int | None]] = [(0, 0, None)]
    while stack:
        node, count, overwritten = stack.pop()
        if overwritten is not None:
            open_depths[count] = overwritten
            continue
        depth, children = tree.depth[node], tree.children[node]
        path[depth] = node
        if count or (depth and node in tree.holds_a_side):
            yield from descent.cuts(node, count, every)
        if depth >= 2 and children:
            stack.append((node, count, open_depths[count]))
            open_depths[count] = depth - 1
            count += 1
        if len(children) == 1:
            stack.append((children[0], bisect_right(open_depths, tree.own_low[node], 0, count), None))
        elif children:
            least, second, *_ = sorted([tree.own_low[node], depth, *(low[child] for child in children)])
            for child in children:
                low_of_others = second if low[child] == least else least
                stack.append((child, bisect_right(open_depths, low_of_others, 0, count), None))


class _PalmTree:
    """A depth-first tree on nodes numbered in preorder. Lows and highs are depths that back edges reach."""

    def __init__(self, graph: Graph) -> None:
        adj, root = graph.adj, next(iter(graph.adj))
        self.name = [root]
        self.parent = [0]
        self.depth = depth = [0]
        self.edge_up: list[dict[int, int]] = [{}]  # depth of an ancestor -> the edge to it
        number = {root: 0}
        stack = [(0, iter(adj[root].items()))]
        while stack:
            node, rest = stack[-1]
            for edge, far in rest:
                if (other := number.get(far)) is None:
                    other = number[far] = len(depth)
                    self.name.append(far)
                    self.parent.append(node)
                    depth.append(len(stack))
                    self.edge_up.append({})
                    stack.append((other, iter(adj[far].items())))
                    break
                if other < node:
                    self.edge_up[node][depth[other]] = edge
            else:
                stack.pop()
        self.own_low = [0, *map(min, self.edge_up[1:])]
        self.low = low = list(self.own_low)
        self.size = size = [1] * len(depth)
        self.children: list[list[int]] = [[] for _ in depth]
        for node in range(len(depth) - 1, 0, -1):
            parent = self.parent[node]
            self.children[parent].append(node)
            size[parent] += size[node]
            if low[node] < low[parent]:
                low[parent] = low[node]
        self.high = self._highs()
        # The nodes with a subtree that reaches just one node above them.
        self.holds_a_side = set(compress(self.parent, map(eq, low, self.high)))

    def _highs(self) -> list[int]:
        """For each subtree, the deepest node strictly above its parent that it reaches."""
        depth, high = self.depth, [0] * len(self.depth)
        starts: list[list[int]] = [[] for _ in range(max(depth))]
        for node, up in enumerate(self.edge_up):
            for target in up:
                if target < depth[node] - 1:
                    starts[target].append(node)
        unset = list(range(len(depth)))  # leads to the nearest ancestor that still has no value
        for target in range(len(starts) - 1, 0, -1):
            for node in starts[target]:
                while True:
                    while unset[node] != node:
                        unset[node] = unset[unset[node]]
                        node = unset[node]
                    if depth[node] <= target + 1:
                        break
                    high[node] = target
                    unset[node] = self.parent[node]
        return high


class _Descent:
    """The cuts that a node b forms with its ancestors, each named by its depth."""

    def __init__(self, tree: _PalmTree, path: list[int], open_depths: list[int]) -> None:
        self.tree, self.path, self.open_depths = tree, path, open_depths

    def cuts(self, b: int, count: int, every: bool) -> Iterator[TwoCut]:
        tree, open_depths, children = self.tree, self.open_depths, self.tree.children[b]
        size, high, path = tree.size, tree.high, self.path
        hanging: dict[int, list[Side]] = {}  # the subtrees that reach only b and this depth
        for child in children:
            if tree.low[child] == high[child]:
                hanging.setdefault(high[child], []).append(Side(size[child], tree.name[child]))

        def middle_size(depth: int) -> int:
            middle = size[path[depth + 1]] - size[b]
            for child in children:
                if high[child] > depth:
                    middle += size[child]
            return middle

        # Maps a depth to the size of the middle, if that is also cut off from the outside there.
        depths: dict[int, int | None] = dict.fromkeys(hanging)
        for start, stop in self._untied_ranges(children, count):
            for depth in (*depths, *tree.edge_up[b]):
                index = bisect_left(open_depths, depth, start, stop)
                if index < stop and open_depths[index] == depth:
                    depths[depth] = middle_size(depth)
            if not every:
                # The middle shrinks with depth. This is the first that is at most half of the rest.
                even = bisect_left(
                    open_depths, 2 - len(tree.name), start, stop, key=lambda at: -2 * middle_size(at)
                )
                start, stop = max(start, even - 1), min(stop, even + 1)
            for depth in open_depths[start:stop]:
                depths[depth] = middle_size(depth)
        for depth, middle in depths.items():
            sides = hanging.get(depth, [])
            if middle is not None:
                sides.append(Side(middle, tree.name[path[depth + 1]]))
            if rest := len(tree.name) - 2 - sum(map(_SIZE, sides)):
                sides.append(Side(rest, tree.name[0 if depth else path[1]]))
            if len(sides) > 1:
                sides.sort(key=_SIZE)
                yield TwoCut(tree.name[path[depth]], tree.name[b], sides, tree.edge_up[b].get(depth))

    def _untied_ranges(self, children: list[int], count: int) -> Iterator[tuple[int, int]]:
        """Index ranges of the open depths that lie strictly between no subtree's low and high."""
        if not count:
            return
        start = 0
        for low, high in sorted([(self.tree.low[child], self.tree.high[child]) for child in children]):
            if high - low > 1:
                stop = bisect_right(self.open_depths, low, 0, count)
                if start < stop:
                    yield start, stop
                start = max(start, bisect_left(self.open_depths, high, 0, count))
        if start < count:
            yield start, count

"""The 2-vertex-cuts of a simple 2-connected graph, from one depth-first search.

In every cut {a, b}, a is an ancestor of b. Deleting them leaves the *middle* (what hangs on the tree path
between them), the *outside* (all that is not below a) and the subtrees of b's children. The pair is a cut if
a subtree reaches nothing but a and b, or if neither an edge nor a subtree ties the middle to the outside.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from twoecss.structures.connectivity import reach
from twoecss.structures.graph import Graph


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
        return sum(side.size for side in self.first_group)

    def smaller_side(self, graph: Graph) -> list[int]:
        return reach(graph, [side.member for side in self.first_group], avoiding=(self.u, self.v))


def two_cuts(graph: Graph, *, every: bool = False) -> Iterator[TwoCut]:
    """Each cut whose nodes are adjacent, and for each node the most even cuts it forms with an ancestor.

    A cycle has quadratically many cuts, so the rest come only with `every`.
    """
    tree = _PalmTree(graph)
    path = [0] * len(graph)
    # Depths of the ancestors a whose middle has no edge to the outside, ascending. Branches share the list.
    open_depths = [0] * len(graph)
    stack: list[tuple[int, int, int | None]] = [(0, 0, None)]
    while stack:
        node, count, overwritten = stack.pop()
        if overwritten is not None:
            open_depths[count] = overwritten
            continue
        depth = tree.depth[node]
        path[depth] = node
        if depth:
            yield from _Descent(tree, node, path, open_depths, count).cuts(every)
        if depth >= 2:
            stack.append((node, count, open_depths[count]))
            open_depths[count] = depth - 1
            count += 1
        lows = sorted([tree.own_low[node], depth, *(tree.low[child] for child in tree.children[node])])
        for child in tree.children[node]:
            low_of_others = lows[1] if tree.low[child] == lows[0] else lows[0]
            stack.append((child, bisect_right(open_depths, low_of_others, 0, count), None))


class _PalmTree:
    """A depth-first tree on nodes numbered in preorder. Lows and highs are depths that back edges reach."""

    def __init__(self, graph: Graph) -> None:
        root = next(iter(graph.adj))
        self.name = [root]
        self.parent = [0]
        self.depth = [0]
        self.edge_up: list[dict[int, int]] = [{}]  # depth of an ancestor -> the edge to it
        number = {root: 0}
        stack = [(0, iter(graph.adj[root].items()))]
        while stack:
            node, rest = stack[-1]
            for edge, far in rest:
                if far not in number:
                    number[far] = len(self.name)
                    self.name.append(far)
                    self.parent.append(node)
                    self.depth.append(len(stack))
                    self.edge_up.append({})
                    stack.append((number[far], iter(graph.adj[far].items())))
                    break
                if number[far] < node:
                    self.edge_up[node][self.depth[number[far]]] = edge
            else:
                stack.pop()
        self.own_low = [min(up, default=0) for up in self.edge_up]
        self.low = list(self.own_low)
        self.size = [1] * len(self.name)
        self.children: list[list[int]] = [[] for _ in self.name]
        for node in range(len(self.name) - 1, 0, -1):
            parent = self.parent[node]
            self.children[parent].append(node)
            self.size[parent] += self.size[node]
            self.low[parent] = min(self.low[parent], self.low[node])
        self.high = self._highs()

    def _highs(self) -> list[int]:
        """For each subtree, the deepest node strictly above its parent that it reaches."""
        high = [0] * len(self.name)
        unset = list(range(len(self.name)))  # leads to the nearest ancestor that still has no value
        for target, start in sorted(((d, v) for v, up in enumerate(self.edge_up) for d in up), reverse=True):
            node = start
            while True:
                while unset[node] != node:
                    unset[node] = unset[unset[node]]
                    node = unset[node]
                if self.depth[node] <= target + 1:
                    break
                high[node] = target
                unset[node] = self.parent[node]
        return high


class _Descent:
    """The cuts that one node b forms with its ancestors, each named by its depth."""

    def __init__(self, tree: _PalmTree, b: int, path: list[int], open_depths: list[int], count: int) -> None:
        self.tree, self.b, self.path, self.open_depths, self.count = tree, b, path, open_depths, count
        self.children = tree.children[b]

    def cuts(self, every: bool) -> Iterator[TwoCut]:
        tree, open_depths = self.tree, self.open_depths
        # Maps a depth to whether the middle is also cut off from the outside there.
        depths = {tree.low[child]: False for child in self.children if tree.low[child] == tree.high[child]}
        for start, stop in self._untied_ranges():
            for depth in (*depths, *tree.edge_up[self.b]):
                index = bisect_left(open_depths, depth, start, stop)
                if index < stop and open_depths[index] == depth:
                    depths[depth] = True
            if not every:
                even = bisect_left(open_depths, 0, start, stop, key=self._outside_less_middle)
                start, stop = max(start, even - 1), min(stop, even + 1)
            depths.update(dict.fromkeys(open_depths[start:stop], True))
        for depth, middle_apart in depths.items():
            sides = self._sides(depth, middle_apart)
            if len(sides) > 1:
                a = tree.name[self.path[depth]]
                yield TwoCut(a, tree.name[self.b], sides, tree.edge_up[self.b].get(depth))

    def _untied_ranges(self) -> Iterator[tuple[int, int]]:
        """Index ranges of the open depths that lie strictly between no subtree's low and high."""
        if not self.count:
            return
        start = 0
        for low, high in sorted((self.tree.low[child], self.tree.high[child]) for child in self.children):
            if high - low > 1:
                stop = bisect_right(self.open_depths, low, 0, self.count)
                if start < stop:
                    yield start, stop
                start = max(start, bisect_left(self.open_depths, high, 0, self.count))
        if start < self.count:
            yield start, self.count

    def _middle_size(self, depth: int) -> int:
        tree = self.tree
        tied = sum(tree.size[child] for child in self.children if tree.high[child] > depth)
        return tree.size[self.path[depth + 1]] - tree.size[self.b] + tied

    def _outside_less_middle(self, depth: int) -> int:
        return len(self.tree.name) - 2 - 2 * self._middle_size(depth)

    def _sides(self, depth: int, middle_apart: bool) -> list[Side]:
        tree = self.tree
        sides = [
            Side(tree.size[child], tree.name[child])
            for child in self.children
            if tree.low[child] == tree.high[child] == depth
        ]
        if middle_apart:
            sides.append(Side(self._middle_size(depth), tree.name[self.path[depth + 1]]))
        if rest := len(tree.name) - 2 - sum(side.size for side in sides):
            sides.append(Side(rest, tree.name[0 if depth else self.path[1]]))
        return sorted(sides, key=lambda side: side.size)

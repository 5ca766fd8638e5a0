"""Edmonds' primal-dual method for a minimum perfect matching, in steps of one.

The caller owns the edges and may reveal them late, so long as each is known before it could become tight.
All weights are even, which keeps the duals whole.
"""

from __future__ import annotations

from dataclasses import dataclass, field

Pair = tuple[int, int]


@dataclass(eq=False, slots=True)
class _Blossom:
    """A vertex, or an odd cycle of blossoms in which `joints[i]` leads from child i to the next."""

    vertices: list[int]
    base: int
    children: list[_Blossom] = field(default_factory=list)
    joints: list[Pair] = field(default_factory=list)
    parent: _Blossom | None = None
    dual: int = 0


@dataclass(slots=True)
class _Label:
    even: bool
    root: int
    up: Pair | None  # the tree edge from this blossom towards the root


class PerfectMatching:
    def __init__(self, count: int) -> None:
        self.weights: list[dict[int, int]] = [{} for _ in range(count)]
        self.radius = [0] * count  # a vertex's dual plus those of the blossoms around it
        self.mate: dict[int, int] = {}
        # How many edges a vertex had when they were all seen to stay within its outermost blossom.
        self._enclosed = [0] * count
        self._unmatched = dict.fromkeys(range(count))
        self._leaf = [_Blossom([vertex], vertex) for vertex in range(count)]
        self._top = list(self._leaf)
        self._labels: dict[_Blossom, _Label] = {}

    def together(self, first: int, second: int) -> bool:
        return self._top[first] is self._top[second]

    def match_or_expand(self) -> bool:
        """Match along tight edges, and then open the blossoms that must. Repeat while any does."""
        while self._search():
            pass
        return self._expand()

    def move_duals(self) -> list[int]:
        """By one. Returns the vertices that grew: none once the matching is perfect."""
        grown = []
        for blossom, label in self._labels.items():
            change = 1 if label.even else -1
            blossom.dual += change
            for vertex in blossom.vertices:
                self.radius[vertex] += change
            if label.even:
                grown += blossom.vertices
        return grown

    def _search(self) -> bool:
        """Grow alternating trees from all unmatched vertices. Says whether any two met."""
        top, radius, weights, enclosed = self._top, self.radius, self.weights, self._enclosed
        labels = self._labels = {top[root]: _Label(True, root, None) for root in self._unmatched}
        queue = [vertex for blossom in labels for vertex in blossom.vertices]
        before = len(self._unmatched)
        for vertex in queue:
            if enclosed[vertex] == len(weights[vertex]):
                continue
            own, dual = top[vertex], radius[vertex]
            root = labels[own].root
            if root not in self._unmatched:
                continue
            if own.children and all(top[other] is own for other in weights[vertex]):
                enclosed[vertex] = len(weights[vertex])
            for other, weight in weights[vertex].items():
                if weight != dual + radius[other] or top[other] is top[vertex]:
                    continue
                label = labels.get(top[other])
                if label is None:
                    base = top[other].base
                    labels[top[other]] = _Label(False, root, (other, vertex))
                    labels[top[self.mate[base]]] = _Label(True, root, (self.mate[base], base))
                    queue += top[self.mate[base]].vertices
                elif label.even and label.root == root:
                    queue += self._shrink(vertex, other)
                elif label.even and label.root in self._unmatched:
                    self._augment(vertex, other)
                    self._augment(other, vertex)
                    del self._unmatched[root], self._unmatched[label.root]
                    break
        return len(self._unmatched) < before

    def _ascent(self, vertex: int) -> list[Pair]:
        edges = []
        while up := self._labels[self._top[vertex]].up:
            edges.append(up)
            vertex = up[1]
        return edges

    def _shrink(self, first: int, second: int) -> list[int]:
        """Make a blossom of the cycle that an edge closes in a tree. Returns the vertices that turn even."""
        down, up = self._ascent(first), self._ascent(second)
        while down and up and down[-1] == up[-1]:
            down.pop()
            up.pop()
        joints = [*((upper, lower) for lower, upper in reversed(down)), (first, second), *up]
        children = [self._top[start] for start, _ in joints]
        blossom = _Blossom([vertex for child in children for vertex in child.vertices], children[0].base)
        blossom.children, blossom.joints = children, joints
        self._labels[blossom] = self._labels[children[0]]
        turned = []
        for child in children:
            child.parent = blossom
            if not self._labels.pop(child).even:
                turned += child.vertices
        for vertex in blossom.vertices:
            self._top[vertex] = blossom
        return turned

    def _augment(self, vertex: int, partner: int) -> None:
        """Flip the tree path from `vertex` to its root, and match `vertex` to `partner`."""
        ends = [(vertex, partner)]
        for inner, outer in self._ascent(vertex)[1::2]:
            ends += [(inner, outer), (outer, inner)]
        for end, mate in ends:
            self._rebase(self._top[end], end)
            self.mate[end] = mate

    def _rebase(self, outermost: _Blossom, new_base: int) -> None:
        """Rematch the inside of a blossom so that `new_base` is the vertex left over."""
        work = [(outermost, new_base)]
        for blossom, base in work:
            child = self._leaf[base]
            while child.parent and child is not blossom:
                parent = child.parent
                if parent.base != base:
                    turn = parent.children.index(child)
                    parent.children = parent.children[turn:] + parent.children[:turn]
                    parent.joints = parent.joints[turn:] + parent.joints[:turn]
                    parent.base = base
                    for index in range(1, len(parent.children), 2):
                        u, v = parent.joints[index]
                        self.mate[u], self.mate[v] = v, u
                        work += [(parent.children[index], u), (parent.children[index + 1], v)]
                child = parent

    def _expand(self) -> bool:
        """Dissolve the odd blossoms whose dual cannot shrink. Says whether there were any."""
        spent = [b for b, label in self._labels.items() if b.children and not label.even and not b.dual]
        for blossom in spent:
            for child in blossom.children:
                child.parent = None
                for vertex in child.vertices:
                    self._top[vertex], self._enclosed[vertex] = child, 0
        return bool(spent)

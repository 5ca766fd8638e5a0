"""Which component each node is in, at a cost that depends on the smaller sides of a change."""

from collections.abc import Collection, Mapping
from itertools import count

from twoecss.structures.connectivity import components
from twoecss.structures.disjoint_sets import DisjointSets
from twoecss.structures.graph import Graph


class Race:
    """Searches from several nodes at once. Two that meet become one, and the last need not finish."""

    def __init__(self, graph: Graph, starts: Mapping[int, Collection[int]], few_enough: int = 1) -> None:
        """`starts` gives their neighbours. The race also ends once they lie in `few_enough` components."""
        self._searches = searches = DisjointSets()
        self._finder = finder = {start: start for start in starts}
        self._waiting = waiting = dict.fromkeys(starts, 1)  # nodes in the queue, by unfinished search
        self.count = len(starts)  # of their components; an upper bound if it is `few_enough` or less
        queue = list(starts)
        for node in queue:
            if len(waiting) < 2 or self.count <= few_enough:
                break
            own = searches.find(finder[node])
            for far in starts[node] if node in starts else graph.adj[node].values():
                if far not in finder:
                    finder[far] = own
                    waiting[own] += 1
                    queue.append(far)
                elif finder[far] != own and (other := searches.find(finder[far])) != own:
                    searches.join(own, other)
                    waiting[own] += waiting.pop(other)
                    self.count -= 1
            waiting[own] -= 1
            if not waiting[own]:
                del waiting[own]

    def finished(self) -> list[list[int]]:
        """The components that were searched to their end."""
        found: dict[int, list[int]] = {}
        for node, finder in self._finder.items():
            if (search := self._searches.find(finder)) not in self._waiting:
                found.setdefault(search, []).append(node)
        return list(found.values())


class ComponentLabels:
    def __init__(self, graph: Graph) -> None:
        self._fresh, self._merged = count(), DisjointSets()
        self._label: dict[int, int] = {}
        self._relabel(components(graph))

    def __getitem__(self, node: int) -> int:
        return self._merged.find(self._label[node])

    def update(self, graph: Graph, touched: Collection[int]) -> bool:
        """Edges between the nodes `touched` have come and gone. Returns whether a component fell apart."""
        before = {node: self[node] for node in touched}
        finished = Race(graph, {node: graph.neighbours(node) for node in touched}).finished()
        apart = {node for nodes in finished for node in nodes}
        rest = [label for node, label in before.items() if node not in apart]
        for label in rest:
            self._merged.join(rest[0], label)
        self._relabel(finished)
        return len({(label, self[node]) for node, label in before.items()}) > len(set(before.values()))

    def _relabel(self, groups: list[list[int]]) -> None:
        for nodes in groups:
            self._label.update(dict.fromkeys(nodes, next(self._fresh)))

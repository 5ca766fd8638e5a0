"""The forest G' of expensive merging cycles, each between a light and a heavy component."""

from collections.abc import Iterator
from functools import partial

from twoecss.algorithm.merging.partition import Part, Partition
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Graph, Link
from twoecss.structures.parts import Component
from twoecss.structures.rooted_forest import RootedForest
from twoecss.trace.pricing import Pricing

Cycle = tuple[Link, Link]  # both from the light component to the heavy one


class ExpensiveForest:
    def __init__(self, anatomy: Anatomy, pricing: Pricing) -> None:
        self.anatomy, self.pricing = anatomy, pricing
        self._cycles: dict[int, Cycle] = {}  # by the first edge
        self._shape = Graph()  # on the components' least nodes
        self._trees: dict[Component, list[Component]] = {}  # components without a cycle are left out

    @property
    def tree_count(self) -> int:
        return len(self.anatomy.components) - len(self._cycles)

    def add(self, cycle: Cycle) -> bool:
        """Whether the cycle joined two trees. Otherwise it is not added."""
        light, heavy = self.anatomy.component_of(cycle[0].near), self.anatomy.component_of(cycle[0].far)
        smaller, larger = sorted((self._trees.setdefault(end, [end]) for end in (light, heavy)), key=len)
        if smaller is larger:
            return False
        larger += smaller
        self._trees.update(dict.fromkeys(smaller, larger))
        self._cycles[cycle[0].edge] = cycle
        self._shape.add_edge(cycle[0].edge, light.least, heavy.least)
        return True

    def refresh(self) -> list[Cycle]:
        """After a merge, keep the cycles that are still expensive and still a forest. Returns the others."""
        cycles = list(self._cycles.values())
        self._cycles, self._shape, self._trees = {}, Graph(), {}
        light = self.pricing.is_light
        return [
            cycle
            for cycle in cycles
            if not (light(self.anatomy.component_of(cycle[0].near)) and self.add(cycle))
        ]

    def neighbours(self, component: Component) -> list[Component]:
        return [self.anatomy.component_of(node) for node in self._shape.adj.get(component.least, {}).values()]

    def partition(self) -> Partition:
        """A part for each tree."""
        parts: dict[Component, Part] = {}

        def part_of(node: int) -> Part:
            component = self.anatomy.component_of(node)
            tree = self._trees.get(component)
            first = tree[0] if tree else component
            if first not in parts:
                parts[first] = (
                    Part(len(tree) == 1 and first.node_count == 1, partial(_boundaries, tree))
                    if tree
                    else Part(first.node_count == 1, first.boundary.values, all_leave=True)
                )
            return parts[first]

        return Partition(self.tree_count, part_of, part_of(next(iter(self.anatomy.components)).least))

    def routed(self, cycle: list[Link]) -> list[Link]:
        """Lemmas 20 and 22: close the gaps of a cycle through the trees, with one edge of each forest cycle."""
        rooted = RootedForest(self._shape)
        merging: list[Link] = []
        for link, following in zip(cycle, cycle[1:] + cycle[:1], strict=True):
            merging.append(link)
            start, end = (self.anatomy.component_of(node) for node in (link.far, following.near))
            for step in rooted.path(start.least, end.least) or ():
                options = self._cycles[step.edge]
                # The two ends must differ only inside light components.
                if self.pricing.is_light(self.anatomy.component_of(step.near)):
                    merging.append(next(option for option in options if option.near != merging[-1].far))
                else:
                    merging.append(
                        next(option for option in options if option.near != following.near).reversed()
                    )
        return merging


def _boundaries(tree: list[Component]) -> Iterator[Link]:
    return (link for member in tree for link in member.boundary.values())

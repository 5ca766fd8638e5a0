"""The component graph of S, and its part S* that is left when leaves are pruned away."""

from collections.abc import Iterable, Iterator

from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Link
from twoecss.structures.parts import Component
from twoecss.structures.small_matching import matching_among

SHORT = ("triangle", "4-cycle")  # a gluing path enters and leaves these at adjacent nodes
BIG = ("6-cycle", "large")


class ComponentGraph:
    def __init__(self, anatomy: Anatomy) -> None:
        self.anatomy = anatomy
        self.between: dict[Component, dict[Component, list[Link]]] = {}
        for component in anatomy.components:
            neighbours = self.between[component] = {}
            for link in component.boundary.values():
                neighbours.setdefault(anatomy.component_of(link.far), []).append(link)
        # S* with its own adjacency. It is empty exactly when the component graph is a tree.
        self.star = {component: dict.fromkeys(neighbours) for component, neighbours in self.between.items()}
        self._prune(self.star)

    def three_matching(self, first: Component, second: Component) -> list[Link] | None:
        links = self.between[first][second]
        return matching_among(links, 3) if len(links) >= 3 else None

    def links_in_star(self, component: Component) -> Iterator[Link]:
        for neighbour in self.star[component]:
            yield from self.between[component][neighbour]

    def record_merge(self, parts: list[Component]) -> tuple[Component, list[Component]]:
        """`parts` have become one. Returns that component, and the neighbours that have new edges to it."""
        merged = self.anatomy.component_of(parts[0].least)
        gone = dict.fromkeys(part for part in parts if part is not merged)
        neighbours = self.between.setdefault(merged, {})
        if any(part in self.star for part in parts):
            self.star.setdefault(merged, {})
        changed: dict[Component, None] = {}
        for part in gone:
            for neighbour, links in self.between.pop(part).items():
                if neighbour in gone:
                    continue
                back = self.between[neighbour].pop(part)
                self.star.get(neighbour, {}).pop(part, None)
                if neighbour is not merged:
                    neighbours.setdefault(neighbour, []).extend(links)
                    self.between[neighbour].setdefault(merged, []).extend(back)
                    changed[neighbour] = None
                    if merged in self.star and neighbour in self.star:
                        self.star[merged][neighbour] = self.star[neighbour][merged] = None
            self.star.pop(part, None)
        self._prune([merged, *changed])
        return merged, list(changed)

    def _prune(self, suspects: Iterable[Component]) -> None:
        queue = list(suspects)
        for component in queue:
            if component in self.star and len(self.star[component]) < 2:
                for neighbour in self.star.pop(component):
                    del self.star[neighbour][component]
                    queue.append(neighbour)

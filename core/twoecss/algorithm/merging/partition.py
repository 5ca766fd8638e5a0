"""A partition of the nodes, and coarser ones made from it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass

from twoecss.structures.graph import Link


@dataclass(eq=False, slots=True)
class Part:
    singleton: bool
    links: Callable[[], Iterable[Link]]  # every edge that leaves it, and perhaps some that stay inside
    all_leave: bool = False


@dataclass(frozen=True)
class Partition:
    count: int
    part_of: Callable[[int], Part]
    start: Part  # where a walk begins

    def leaving(self, part: Part) -> Iterator[Link]:
        if part.all_leave:
            return iter(part.links())
        return (link for link in part.links() if self.part_of(link.far) is not part)

    def with_union(self, parts: Collection[Part]) -> Partition:
        """`parts` become one, which is the new start."""
        members = dict.fromkeys(parts)
        union = Part(False, lambda: (link for part in members for link in part.links()))

        def part_of(node: int) -> Part:
            part = self.part_of(node)
            return union if part in members else part

        return Partition(self.count - len(members) + 1, part_of, union)

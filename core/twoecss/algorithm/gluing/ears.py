"""A short cycle joins another component as an ear: two edges come in, and the edge between them goes."""

from itertools import combinations
from typing import NamedTuple

from twoecss.structures.anatomy import Anatomy
from twoecss.structures.graph import Link


class Ear(NamedTuple):
    first: Link
    second: Link
    skipped: int  # the edge of S between the near ends

    @property
    def edges(self) -> list[int]:
        return [self.first.edge, self.second.edge]


def ears(anatomy: Anatomy, links: list[Link]) -> list[Ear]:
    """The pairs of `links` whose near ends are adjacent in S. A 3-matching on at most five nodes has one."""
    return [
        Ear(first, second, anatomy.edge(first.near, second.near))
        for first, second in combinations(links, 2)
        if anatomy.adjacent(first.near, second.near)
    ]

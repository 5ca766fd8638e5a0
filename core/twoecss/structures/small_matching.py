"""Matchings of two or three edges across a cut."""

from collections.abc import Iterable

from twoecss.structures.graph import Link


def matching_among(links: Iterable[Link], size: int) -> list[Link] | None:
    """`size` links with distinct near ends and distinct far ends, if there are so many."""
    options: dict[int, list[Link]] = {}
    for link in links:
        options.setdefault(link.near, []).append(link)
    holder: dict[int, Link] = {}

    def place(near: int, tried: set[int]) -> bool:
        for link in options[near]:
            if link.far not in tried:
                tried.add(link.far)
                if link.far not in holder or place(holder[link.far].near, tried):
                    holder[link.far] = link
                    return True
        return False

    for near in options:
        if place(near, set()) and len(holder) == size:
            return list(holder.values())
    return None

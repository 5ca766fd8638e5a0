"""What the graph that a reading gives says against that reading."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from twoecss.errors import shown
from twoecss.graphs.files.tables.model import Counts, is_number

_SYNTAX = re.compile(r"->|<-|--|=>|[→↔=]|\\[A-Za-z{]|\A<\w|[:;]\Z|\A[-–—:;,|&.]+\Z").search
_HAS_BRACKET = re.compile(r"[()\[\]{}]").search
_BALANCED = re.compile(r"\([^()\[\]{}]*\)|\[[^()\[\]{}]*\]|\{[^()\[\]{}]*\}")
_WITH_NUMBER = re.compile(r"[(\[]?(\w+) ?[(\[:=/,] ?[\d.]+[)\]]?").fullmatch
_KEYWORD = re.compile(
    r"(?i)eof|section|dimension|graph|nodes|vertices|edges|links|arcs|totals?|sum|\w+_section|\*\w+"
).fullmatch
_FEWEST_JUDGED = 7  # nodes; a smaller graph may be one that someone has just begun to type


@dataclass
class Shape:
    entries: list[tuple[str, ...]]

    @cached_property
    def pairs(self) -> list[tuple[str, ...]]:
        return [ends for ends in self.entries if len(ends) == 2]

    @cached_property
    def neighbours(self) -> dict[str, set[str]]:
        around: dict[str, set[str]] = {end: set() for end in dict.fromkeys(chain.from_iterable(self.entries))}
        for u, v in self.pairs:
            if u != v:
                around[u].add(v)
                around[v].add(u)
        return around

    @cached_property
    def leaves(self) -> int:
        return sum(len(others) < 2 for others in self.neighbours.values())

    @cached_property
    def is_connected(self) -> bool:
        reached = frontier = set(list(self.neighbours)[:1])
        while frontier:
            frontier = set().union(*map(self.neighbours.__getitem__, frontier)) - reached
            reached |= frontier
        return len(reached) == len(self.neighbours)

    @cached_property
    def flaws(self) -> int:
        """0 for a simple connected graph without a leaf. Each flaw is rare in a graph that is meant."""
        loops = [u for u, v in self.pairs if u == v]
        distinct = sum(map(len, self.neighbours.values())) // 2
        is_mirrored = len(self.pairs) >= 2 * distinct == len(set(self.pairs)) - len(set(loops))
        repeats = len(self.pairs) - len(loops) - distinct * (1 + is_mirrored)
        return (
            (3 if 2 * self.leaves >= len(self.neighbours) else self.leaves > 0)
            + (not self.is_connected)
            + 2 * bool(loops)
            + (3 if 4 * repeats > len(self.pairs) else repeats > 0)
        )

    def fits(self, counts: Counts) -> bool:
        nodes, edges = counts
        return nodes in (None, len(self.neighbours)) and edges in (None, *self._edge_counts)

    def misfit(self, counts: Counts) -> str:
        if counts[0] not in (None, len(self.neighbours)):
            return f"the file declares {counts[0]} nodes but names {len(self.neighbours)}"
        return f"the file declares {counts[1]} edges but lists {self._edge_counts[-1]}"

    @property
    def _edge_counts(self) -> tuple[int, ...]:
        listed = Counter(self.pairs)
        is_mirrored = all(listed[v, u] == times for (u, v), times in listed.items())
        return (len(self.pairs), len(self.pairs) // 2) if is_mirrored else (len(self.pairs),)

    def sign_in_names(self, text: str) -> str | None:
        """A name in quotation marks is meant as it stands."""
        names = [name for name in self.neighbours if not name.isalnum()]
        suspects = [name for name in names if _SYNTAX(name) or _is_unbalanced(name)]
        weighted = [name for name in names if (found := _WITH_NUMBER(name)) and found[1] in self.neighbours]
        if 3 * len(weighted) >= len(self.neighbours) and not all(map(is_number, weighted)):
            suspects += weighted
        suspects += [name for name, others in self.neighbours.items() if len(others) < 2 and _KEYWORD(name)]
        for hubs in ({"from", "to"}, {"source", "target"}):
            if hubs <= self.neighbours.keys() and all(
                len(hubs.intersection(ends)) == 1 for ends in self.pairs
            ):
                return f"every edge would end at {' or '.join(map(shown, sorted(hubs)))}"
        for name in suspects[:20]:
            is_quoted = any(f"{mark}{name}{mark}" in text for mark in "\"'")
            if not is_quoted or (name in weighted and len(self.neighbours[name]) < 2):
                return f"it would have a node named {shown(name)}"
        return None

    def sign_in_degrees(self, *, strictly: bool) -> str | None:
        """A star is a graph, if no other reading was needed to see it."""
        count = len(self.neighbours)
        if (
            2 * self.leaves > count
            if strictly
            else count >= _FEWEST_JUDGED and 3 * self.leaves >= 2 * count and not self.is_connected
        ):
            return f"{self.leaves} of its {count} nodes would have fewer than two neighbours"
        return None


def _is_unbalanced(name: str) -> bool:
    for _ in range(5 if _HAS_BRACKET(name) else 0):
        name = _BALANCED.sub("", name)
    return bool(_HAS_BRACKET(name))

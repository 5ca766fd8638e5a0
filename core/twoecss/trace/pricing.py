"""A credit scheme, and who holds credit under it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import lcm
from typing import NamedTuple

from twoecss.structures.anatomy import Anatomy
from twoecss.structures.parts import Component
from twoecss.trace.model import Account, SchemeRecord, Trace


@dataclass(frozen=True)
class Scheme:
    name: str
    holders: Mapping[str, Fraction]  # what each kind of holder must have
    edges: Mapping[str, Fraction]  # what each kind of edge of H starts with

    @classmethod
    def from_record(cls, name: str, record: SchemeRecord) -> Scheme:
        holders = {kind: Fraction(credit) for kind, credit in record["holders"].items()}
        return cls(name, holders, {kind: Fraction(credit) for kind, credit in record["edges"].items()})

    @cached_property
    def in_units(self) -> tuple[int, dict[str, int]]:
        """A common denominator, and each holder's numerator. Whole numbers add up far quicker."""
        unit = lcm(*(credit.denominator for credit in self.holders.values()))
        return unit, {kind: int(credit * unit) for kind, credit in self.holders.items()}

    @cached_property
    def written(self) -> dict[str, str]:
        return {kind: str(credit) for kind, credit in self.holders.items()}

    def promised_cost(self, edge_counts: Mapping[str, int]) -> Fraction:
        """|H| plus the edges' initial credits (Lemmas 7 and 9). Many triangles starts without the bridges."""
        deleted = edge_counts["bridge"] if self.name == "many" else 0
        return sum(
            ((1 + self.edges[kind]) * count for kind, count in edge_counts.items()), Fraction(-deleted)
        )

    def record(self) -> SchemeRecord:
        return {
            "holders": dict(self.written),
            "edges": {kind: str(credit) for kind, credit in self.edges.items()},
        }


def schemes_of(trace: Trace) -> dict[str, Scheme]:
    """The credits that the run itself used."""
    return {name: Scheme.from_record(name, record) for name, record in trace["settings"]["schemes"].items()}


class Holder(NamedTuple):
    kind: str
    at: int  # a bridge's edge, or the least node of a block or component


@dataclass(frozen=True)
class Pricing:
    """A scheme, with the least nodes of the triangles of H, which are light under many triangles."""

    scheme: Scheme
    light: frozenset[int] = frozenset()

    @classmethod
    def for_cover(cls, scheme: Scheme, cover: Anatomy) -> Pricing:
        return cls(scheme, frozenset(part.least for part in cover.components if part.shape == "triangle"))

    def is_light(self, component: Component) -> bool:
        return component.shape == "triangle" and component.least in self.light

    def holders(self, components: Iterable[Component], *, bridges: bool = True) -> Iterator[Holder]:
        for component in components:
            if self.scheme.name == "many":
                yield Holder("light" if self.is_light(component) else "heavy", component.least)
                continue
            yield Holder(component.shape, component.least)
            if component.bridges:
                yield from (Holder("block", piece.least) for piece in component.blocks)
                yield from (Holder("bridge", edge) for edge in (component.bridges if bridges else ()))

    def credit(self, holders: Iterable[Holder]) -> Fraction:
        unit, credits = self.scheme.in_units
        return Fraction(sum(credits[holder.kind] for holder in holders), unit)

    def accounts(self, holders: Iterable[Holder]) -> list[Account]:
        written = self.scheme.written
        return [{"holder": kind, "at": at, "credit": written[kind]} for kind, at in holders]

"""The two credit schemes, and who holds credit under each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from twoecss.structures.anatomy import Anatomy
from twoecss.structures.parts import Component
from twoecss.trace.model import Account, SchemeRecord

RATIO = Fraction(118, 89)


@dataclass(frozen=True)
class Scheme:
    name: str
    holders: Mapping[str, Fraction]  # what each kind of holder must have
    edges: Mapping[str, Fraction]  # what each kind of edge of H starts with

    def promised_cost(self, edge_counts: Mapping[str, int]) -> Fraction:
        """|H| plus the edges' initial credits (Lemmas 7 and 9). Many triangles starts without the bridges."""
        deleted = edge_counts["bridge"] if self.name == "many" else 0
        return sum(
            ((1 + self.edges[kind]) * count for kind, count in edge_counts.items()), Fraction(-deleted)
        )

    def record(self) -> SchemeRecord:
        return {
            "holders": {kind: str(credit) for kind, credit in self.holders.items()},
            "edges": {kind: str(credit) for kind, credit in self.edges.items()},
        }


FEW = Scheme(
    "few",
    holders={
        "triangle": Fraction(1),
        **{f"{length}-cycle": Fraction(3, 10) * length for length in (4, 5, 6)},
        "large": Fraction(2),
        "bridged": Fraction(1),
        "block": Fraction(1),
        "bridge": Fraction(1, 4),
    },
    edges={"triangle": Fraction(1, 3), "bridge": Fraction(1, 4), "other": Fraction(3, 10)},
)
MANY = Scheme(
    "many",
    holders={"light": Fraction(1, 2), "heavy": Fraction(2)},
    edges={"triangle": Fraction(1, 6), "bridge": Fraction(2), "other": Fraction(1, 2)},
)
SCHEMES = {scheme.name: scheme for scheme in (FEW, MANY)}


class Holder(NamedTuple):
    kind: str
    at: int  # a bridge's edge, or the least node of a block or component


def edge_counts(cover: Anatomy) -> dict[str, int]:
    """How many edges of a cover lie in triangle components, are bridges, or are neither."""
    triangle = 3 * sum(component.shape == "triangle" for component in cover.components)
    bridge = sum(len(component.bridges) for component in cover.components)
    return {"triangle": triangle, "bridge": bridge, "other": len(cover.solution.ends) - triangle - bridge}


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
                yield from (
                    Holder("block", piece.least) for piece in component.pieces if len(piece.nodes) > 1
                )
                yield from (Holder("bridge", edge) for edge in (component.bridges if bridges else ()))

    def credit(self, holders: Iterable[Holder]) -> Fraction:
        return sum((self.scheme.holders[holder.kind] for holder in holders), Fraction())

    def accounts(self, holders: Iterable[Holder]) -> list[Account]:
        return [{"holder": kind, "at": at, "credit": str(self.scheme.holders[kind])} for kind, at in holders]

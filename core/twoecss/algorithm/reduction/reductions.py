"""One reduction, as a value: what it shows, what it leaves to solve, and what the way back needs."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from twoecss.structures.graph import Graph
from twoecss.trace.model import GraphChange
from twoecss.trace.witnesses import Witnesses

# Given G and the lifted solution, the edges that make it 2-edge-connected, and their name in Algorithm 1.
Repair = Callable[[Graph, dict[int, None]], tuple[str, list[int]]]


@dataclass(frozen=True)
class Reduction:
    case: str
    witnesses: Witnesses
    facts: dict[str, Any] = field(default_factory=dict)
    change: GraphChange | None = None  # G shrinks in place,
    parts: list[GraphChange] = field(default_factory=list)  # or it splits
    kept: list[int] = field(default_factory=list)  # edges that join the solution on the way back
    lower_bound_gain: int = 0
    repair: Repair | None = None
    can_wait: bool = False  # a merge that is made with the others of its search

    @property
    def only_drops_an_edge(self) -> bool:
        return self.change is not None and "drop_edges" in self.change

    @property
    def dummy_edges(self) -> list[int]:
        return [dummy[0] for dummy in (self.change or GraphChange()).get("dummy_edges", ())]

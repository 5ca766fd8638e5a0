"""Collects the steps of a run."""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any, cast

from twoecss.trace.model import (
    ForestChange,
    GraphChange,
    Ledger,
    PathChange,
    Phase,
    Plan,
    StepRecord,
    Witness,
)

# Told the phase and the number of steps so far, after every step.
Progress = Callable[[str, int], None]


class Recorder:
    """Stamps each step with the problem, phase and price in force, and hands out fresh ids."""

    def __init__(self, node_count: int, edge_count: int, progress: Progress | None = None) -> None:
        self.steps: list[StepRecord] = []
        self.problem = 0
        self.phase: Phase = "input"
        self.price: tuple[str, Fraction] | None = None  # the scheme in force, and the cost under it
        self._progress = progress
        self._next = {"node": node_count, "edge": edge_count, "problem": 1}

    def fresh(self, kind: str) -> int:
        self._next[kind] += 1
        return self._next[kind] - 1

    def emit(
        self,
        kind: str,
        case: str | None = None,
        witnesses: Mapping[str, Witness] | None = None,
        facts: Mapping[str, Any] | None = None,
        *,
        of: int | None = None,
        graph: GraphChange | None = None,
        plan: Plan | None = None,
        add: Iterable[int] = (),
        remove: Iterable[int] = (),
        path: PathChange | None = None,
        forest: ForestChange | None = None,
        ledger: Ledger | None = None,
    ) -> int:
        """Append a step and return its index."""
        fields = {
            "kind": kind,
            "phase": self.phase,
            "problem": self.problem,
            "case": case,
            "of": of,
            "graph": graph,
            "plan": plan,
            "add": list(add) or None,
            "remove": list(remove) or None,
            "path": path,
            "forest": forest,
            "scheme": self.price and self.price[0],
            "cost": self.price and str(self.price[1]),
            "ledger": ledger,
            "witnesses": witnesses or None,
            "facts": facts or None,
        }
        self.steps.append(
            cast(StepRecord, {name: value for name, value in fields.items() if value is not None})
        )
        if self._progress:
            self._progress(self.phase, len(self.steps))
        return len(self.steps) - 1

"""A finished run and its steps, in the caller's own node labels."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

import networkx as nx

from twoecss.errors import InvariantError, MissingPropertyError, RunStoppedError
from twoecss.trace.model import Trace
from twoecss.trace.names import node_names
from twoecss.trace.replay import Replay

Pair = tuple[Any, Any]


@dataclass(frozen=True)
class MadeNode:
    """A contracted or dummy node. It equals none of the caller's labels."""

    name: str

    def __str__(self) -> str:
        return self.name


class _States:
    """The replay that the steps of one run share."""

    def __init__(self, trace: Trace, labels: Sequence[Hashable], inputs: Sequence[Path]) -> None:
        self.trace, self.labels, self.inputs = trace, labels, inputs

    @cached_property
    def replay(self) -> Replay:
        return Replay(self.trace)

    @cached_property
    def label(self) -> dict[int, Hashable]:
        return {node: MadeNode(name) for node, name in node_names(self.trace).items()} | dict(
            enumerate(self.labels)
        )

    def pairs(self, ends: Iterable[Sequence[int]]) -> list[Pair]:
        return [(self.label[u], self.label[v]) for u, v in ends]


class Step:
    """One event of a run. `graph` and `solution` are built on demand, quickest when steps are read in order."""

    def __init__(self, states: _States, index: int) -> None:
        self._states, self._index, self._record = states, index, states.trace["steps"][index]

    def __repr__(self) -> str:
        return f"<Step {self._index}: {self.kind}{f' {self.case}' if self.case else ''}>"

    @property
    def kind(self) -> str:
        """Such as "merging-cycle", "bridge-covering-path", "gluing-path" or "credit-change"."""
        return self._record["kind"]

    @property
    def case(self) -> str | None:
        """The id of the case of the analysis that produced the step."""
        return self._record.get("case")

    @property
    def scheme(self) -> str | None:
        """The credit scheme in force: "few", "many" or None."""
        return self._record.get("scheme")

    @property
    def cost(self) -> Fraction | None:
        """|S| plus the credits of S under the scheme."""
        return Fraction(self._record["cost"]) if "cost" in self._record else None

    @property
    def graph(self) -> nx.MultiGraph[Any]:
        """The subproblem in hand."""
        graph = self._states.replay.seek(self._index).graph
        built: nx.MultiGraph[Any] = nx.MultiGraph()
        built.add_nodes_from(self._states.label[node] for node in graph.adj)
        built.add_edges_from(self._states.pairs(graph.ends.values()))
        return built

    @property
    def solution(self) -> list[Pair]:
        """The edges of `graph` that are in S after this step."""
        state = self._states.replay.seek(self._index)
        return self._states.pairs(state.graph.ends[edge] for edge in state.solution)


class Run:
    """What `solve` returns."""

    edges: list[Pair]
    """The solution. A parallel pair appears twice. For a figure it is S after the last step, feasible or not."""
    lower_bound: int
    """No 2-edge-connected spanning subgraph has fewer edges; the run proves it. For a figure it is n."""
    steps: Sequence[Step]

    def __init__(self, trace: Trace, labels: Sequence[Hashable], inputs: Sequence[Path] = ()) -> None:
        states = _States(trace, labels, inputs)
        self.steps = tuple(Step(states, index) for index in range(len(trace["steps"])))
        result = trace["result"]
        if result is None:
            facts = trace["steps"][-1]["facts"]
            raise (MissingPropertyError if facts["missing"] else InvariantError)(facts["message"], self.steps)
        self.edges = states.pairs(trace["graph"]["edges"][edge] for edge in result["edges"])
        self.lower_bound = result["lower_bound"]

    def __repr__(self) -> str:
        return f"<Run: {len(self.edges)} edges, lower bound {self.lower_bound}, {len(self.steps)} steps>"

    def _repr_html_(self) -> str | None:
        """A notebook shows the replay. The visualizer is loaded only now, so that solving never needs it."""
        page: str | None = import_module("twoecss_visualizer.exports.replay").notebook_html(self)
        return page


def trace_of(run: Run | RunStoppedError) -> Trace:
    return run.steps[0]._states.trace


def labels_of(run: Run | RunStoppedError) -> Sequence[Hashable]:
    """The caller's own nodes, by id."""
    return run.steps[0]._states.labels


def inputs_of(run: Run | RunStoppedError) -> Sequence[Path]:
    """The files that the graph and the cover were read from."""
    return run.steps[0]._states.inputs

"""The state of a replay. A check of one step updates it and returns the kinds of step that may follow."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction

from twoecss.checker.components import Change, Component, Components, Part, Piece
from twoecss.checker.connectivity import Trees
from twoecss.checker.irrelevant import SplitGraph
from twoecss.checker.multigraph import Ends, Multigraph, Patch
from twoecss.checker.outcome import require
from twoecss.checker.rules import Rules
from twoecss.checker.values import Record, Step

Next = tuple[str, ...]
OPEN: Next = ("exact", "reduction", "structured")
SOLVED: Next = ("lift", "subproblem", "polish", "verdict")


@dataclass
class Reduction:
    """A reduction whose lift is still to come."""

    index: int
    case: str
    gain: int = 0
    """What it adds to the lower bound."""
    kept: set[int] = field(default_factory=set)
    doomed: set[int] = field(default_factory=set)
    """The edge that it drops, or the names of the nodes that it merges or drops."""
    cut: tuple[int, ...] = ()
    """The names of u and v."""
    patch: Patch = field(default_factory=Patch)
    parts: list[frozenset[int]] = field(default_factory=list)
    """The edges of each part of a split."""
    waiting: set[frozenset[int]] = field(default_factory=set)


@dataclass
class Problem:
    id: int
    graph: Multigraph
    solution: set[int] = field(default_factory=set)
    lower_bound: int = 0
    reductions: list[Reduction] = field(default_factory=list)
    split_graph: SplitGraph | None = None
    """Kept while one irrelevant edge follows another."""


@dataclass(frozen=True)
class Plan:
    step: Step
    add: set[int]
    remove: set[int]


@dataclass
class Phases:
    """What the cover phases of one structured problem have established."""

    components: Components
    minimum: int
    cover: frozenset[int] = frozenset()
    bridges: frozenset[int] = frozenset()
    triangles: frozenset[int] = frozenset()
    """The triangles of H, by least node."""
    cost: Fraction = Fraction(0)
    bounds: dict[str, Fraction] = field(default_factory=dict)
    candidates: dict[str, frozenset[int]] = field(default_factory=dict)
    links: list[list[int]] = field(default_factory=list)
    stops: list[Component] = field(default_factory=list)
    """The components along the gluing path; empty once a move has made them stale."""
    forest: dict[frozenset[int], Ends] = field(default_factory=dict)
    """Each expensive cycle, with a node of its light component and one of its heavy one."""
    trees: Trees = field(default_factory=Trees)
    core: frozenset[int] = frozenset()
    satellites: dict[int, Component] = field(default_factory=dict)
    """The triangles around the core, by least node."""
    alpha: int = 0
    attachments: set[int] = field(default_factory=set)
    doubled: set[int] = field(default_factory=set)

    def is_light(self, component: Component | Part) -> bool:
        """Merging only joins components, so a triangle at the node of one of H is still that one."""
        return component.at in self.triangles and component.shape == "triangle"

    def shares(self) -> dict[str, Fraction]:
        """The paper's t and b."""
        size = len(self.cover)
        return {"t": Fraction(3 * len(self.triangles), size), "b": Fraction(len(self.bridges), size)}


class Replay:
    phases: Phases
    plan: Plan

    def __init__(
        self, graph: Multigraph, epsilon: Fraction, cover: set[int] | None, make_canonical: bool, rules: Rules
    ) -> None:
        self.epsilon = epsilon
        self.given_cover = cover
        self.make_canonical = self.canonical_by_default = make_canonical
        self.polishes = False
        self.polished_away = 0
        self.stack = [Problem(0, graph)]
        # G as the reductions left it, while the cover phases work on a copy that has the trace's node ids.
        self.reduced = graph
        self.used = {"node": set(graph.at), "edge": set(graph.ends), "problem": {0}}
        self.scheme: str | None = None
        self.rules = rules
        self.is_guaranteed = not rules.are_changed
        self.guarantee: Fraction | None = None
        self.unsearched_covers = 0

    @property
    def problem(self) -> Problem:
        return self.stack[-1]

    @property
    def graph(self) -> Multigraph:
        return self.stack[-1].graph

    @property
    def solution(self) -> set[int]:
        return self.stack[-1].solution

    def fresh(self, sort: str, new_id: int) -> int:
        require(new_id >= 0 and new_id not in self.used[sort], f"the {sort} id {new_id} is not fresh")
        self.used[sort].add(new_id)
        return new_id

    def read_move(self, record: Record) -> tuple[set[int], set[int]]:
        add, remove = record.ids("add"), record.ids("remove")
        require(remove <= self.solution, "it removes an edge that is not in S")
        require(add <= self.graph.ends.keys(), "it adds an edge that is not in G")
        require(add.isdisjoint(self.solution), "it adds an edge that is already in S")
        require(not any(map(self.graph.is_loop, add)), "it adds a loop")
        return add, remove

    def move(self, step: Step) -> tuple[set[int], set[int]]:
        add, remove = self.read_move(step)
        self.solution.difference_update(remove)
        self.solution.update(add)
        return add, remove

    def announce(self, step: Step) -> Plan:
        self.plan = Plan(step, *self.read_move(Record(step.value("plan"), "plan")))
        return self.plan

    def carry_out(self, step: Step) -> Change:
        """Makes the planned move."""
        step.confirm(of=self.plan.step.index, phase=self.plan.step.text("phase"))
        add, remove = self.move(step)
        require(
            (add, remove) == (self.plan.add, self.plan.remove), "the move is not the one that was planned"
        )
        return self.phases.components.refresh(add | remove)

    def component(self, step: Step, name: str) -> Component:
        return self.phases.components.of[step.one(name, "component")]

    def piece(self, step: Step, name: str) -> Piece:
        return self.phases.components.piece_of[step.one(name, "piece")]


Check = Callable[[Replay, Step], Next]

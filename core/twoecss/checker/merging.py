"""Many triangles: merging cycles, the forest of expensive ones, and the core-triangle cover."""

from collections import defaultdict
from collections.abc import Collection
from fractions import Fraction

from twoecss.checker.components import Component
from twoecss.checker.connectivity import Trees, is_cycle
from twoecss.checker.local_merges import require_merge_of
from twoecss.checker.multigraph import Ends
from twoecss.checker.outcome import require
from twoecss.checker.state import Next, Replay
from twoecss.checker.values import Step

MERGING: Next = ("nice-cycle", "merging-cycle", "triangle-merge", "core-triangle")


def _light_ends(run: Replay, cycle: Collection[int], name: str) -> dict[Component, list[int]]:
    """Where a cycle meets each light component. It must do so in two distinct nodes."""
    ends: dict[Component, list[int]] = defaultdict(list)
    for pair in run.graph.pairs(cycle):
        for node in pair:
            if run.phases.is_light(component := run.phases.components.of[node]):
                ends[component].append(node)
    distinct = all(len(set(nodes)) == len(nodes) for nodes in ends.values())
    require(distinct, f"{name} meets a light component twice in one node")
    return ends


def _merging_cycle(run: Replay, cycle: Collection[int], name: str) -> dict[Component, list[int]]:
    require(all(edge in run.graph.ends for edge in cycle), f"{name} has an edge that is not in G")
    require(
        is_cycle(run.phases.components.collapsed(cycle)), f"{name} is not one cycle through components of S"
    )
    return _light_ends(run, cycle, name)


def _expensive_ends(run: Replay, cycle: Collection[int]) -> Ends:
    light = _merging_cycle(run, cycle, "a cycle of the forest")
    require(len(light) == 1, "a cycle of the forest is not expensive")
    u, v = run.graph.ends[min(cycle)]
    return (u, v) if run.phases.components.of[u] in light else (v, u)


def update_forest(run: Replay, step: Step, after_move: bool) -> None:
    phases, change = run.phases, step.record("forest")
    dropped, added = (list(map(frozenset, change.rows(key, 2))) for key in ("drop", "add"))
    for cycle in dropped:
        require(after_move and cycle in phases.forest, "it drops a cycle that it cannot take from the forest")
        del phases.forest[cycle]
    of = phases.components.of

    def plant(cycle: frozenset[int], ends: Ends | None) -> None:
        # A merged component is heavy, so a cycle stays expensive as long as its light component is left alone.
        if ends is None or not phases.is_light(of[ends[0]]):
            ends = phases.forest[cycle] = _expensive_ends(run, cycle)
        is_new = phases.trees.join(of[ends[0]].at, of[ends[1]].at)
        require(is_new, "the forest of expensive cycles is not a forest")

    if after_move:
        phases.trees = Trees()
        for cycle, ends in phases.forest.items():
            plant(cycle, ends)
    for cycle in added:
        plant(cycle, None)


def nice_cycle(run: Replay, step: Step) -> Next:
    """Only the outermost partition, into the trees of the forest, can be told from the trace."""
    phases, depth, parts = run.phases, step.facts.integer("depth"), step.facts.integer("parts")
    trees = len(phases.components.all) - len(phases.forest)
    require(depth >= 0 and 2 <= parts <= trees, f"there cannot be {parts} parts at depth {depth}")
    name = "N" if "N" in step.witnesses else "A"
    edges = step.edges(name)
    pairs = [(phases.trees[u], phases.trees[v]) for u, v in phases.components.collapsed(edges)]
    require(pairs and all(u != v for u, v in pairs), f"{name} has an edge within a tree of the forest")
    if depth == 0:
        step.facts.confirm(parts=trees)
        if name == "N":
            require(is_cycle(pairs), "N is not one cycle through trees of the forest")
            _light_ends(run, edges, "N")
    if step.case == "L22":
        _merging_cycle(run, step.edges("M"), "M")
    return ("nice-cycle", "merging-cycle")


def merging_cycle(run: Replay, step: Step) -> Next:
    cycle = step.edges("M")
    light = _merging_cycle(run, cycle, "M")
    step.facts.confirm(light=len(light), heavy=len(cycle) - len(light))
    is_expensive = len(cycle) == 2 and len(light) == 1
    require(is_expensive == (step.case == "L8.expensive"), f"M is {'expensive' if is_expensive else 'cheap'}")
    require(
        ("plan" in step, "forest" in step) == (not is_expensive, is_expensive),
        "only a cheap cycle is applied",
    )
    if is_expensive:
        require(
            list(map(set, step.record("forest").rows("add", 2))) == [cycle], "the forest must gain just M"
        )
        update_forest(run, step, after_move=False)
        return MERGING
    if step.case == "L20":
        along = {edge for expensive in run.phases.forest for edge in expensive}
        require(
            cycle - along == {step.edge("e_0")} and len(cycle) >= 3, "M is not e_0 with a path of the forest"
        )
    plan = run.announce(step)
    shortcuts = {edge for each, (u, v) in light.items() for edge in each.edges if run.graph.joins(edge, u, v)}
    require(plan.add == cycle, "the plan does not add just M")
    require(
        plan.remove == shortcuts, "the plan does not remove just the triangle edges between the ends of M"
    )
    return ("credit-change",)


def triangle_merge(run: Replay, step: Step) -> Next:
    run.announce(step)
    components = [run.component(step, name) for name in ("C", "C_1", "C_2")]
    weights = list(map(run.phases.is_light, components))
    require(weights == [True, False, False], "C must be light, and C_1 and C_2 heavy")
    require_merge_of(run, components)
    return ("credit-change",)


def core_triangle(run: Replay, step: Step) -> Next:
    phases, core = run.phases, run.component(step, "C")
    phases.core = frozenset(core.edges)
    phases.satellites = {each.at: each for each in phases.components.all if each is not core}
    for at, triangle in sorted(phases.satellites.items()):
        require(
            triangle.shape == "triangle", f"the component at node {at} is neither the core nor a triangle"
        )
        around = phases.components.touched_by(run.graph.touching(triangle.nodes))
        require(around <= {core, triangle}, f"the triangle at node {at} is adjacent to another one")
    require(step.nodes("T") == phases.satellites.keys(), "T does not name the triangles")
    step.facts.confirm(k=len(phases.satellites), core_edges=len(core.edges))
    held = min(run.rules.credit["light"], run.rules.credit["heavy"], Fraction(1))
    phases.bounds["APX"] = phases.bounds["many"] + len(phases.satellites) * (1 - held)
    return ("pseudo-edges",)

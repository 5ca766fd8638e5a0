"""Algorithm 1 on the way down: each reduction's precondition, and that G changes as it says."""

from collections import Counter

from twoecss.checker import two_cuts
from twoecss.checker.connectivity import blocks, has_path, is_cycle, is_feasible, spans_without_bridge
from twoecss.checker.multigraph import Multigraph, Patch
from twoecss.checker.optimum import optimum
from twoecss.checker.outcome import require
from twoecss.checker.state import OPEN, SOLVED, Next, Problem, Reduction, Replay
from twoecss.checker.values import Record, Step

DROPS = ("A1.parallel", "A1.irrelevant")


def exact(run: Replay, step: Step) -> Next:
    graph = run.graph
    require(len(graph.at) <= 2 / run.epsilon, "the graph is too big to be solved exactly")
    run.move(step)
    size = len(run.solution)
    require(is_feasible(graph, run.solution), "the solution is not 2-edge-connected and spanning")
    # Every node needs two edges, so a Hamiltonian cycle is optimal.
    least = size if size == len(graph.at) else optimum(graph.at, graph.ends.values())
    require(size == least, f"the solution has {size} edges, but {least} suffice")
    step.facts.confirm(size=size)
    run.problem.lower_bound = size
    return SOLVED


def structured(run: Replay, _step: Step) -> Next:
    graph = run.reduced = run.graph
    is_simple = all(len({node, *around.values()}) == len(around) + 1 for node, around in graph.at.items())
    require(is_simple, "the graph has a loop or a parallel edge")
    require(len(blocks(graph)) == 1, "the graph has a cut node")
    run.problem.graph = graph.only(graph.ends)
    return ("cover",)


def _cut_node(run: Replay, step: Step) -> Reduction:
    graph, parts = run.graph, list(map(frozenset, blocks(run.graph)))
    homes = Counter(node for part in parts for node in graph.span(part))
    cut_nodes = graph.names(node for node, count in homes.items() if count > 1)
    require(cut_nodes and step.nodes("v") == cut_nodes, "v is not the set of cut nodes")
    return Reduction(step.index, step.case, parts=parts, waiting=set(parts))


def _parallel(run: Replay, step: Step) -> Reduction:
    graph, edge = run.graph, step.edge("e")
    u, v = graph.ends[edge]
    if u != v:
        twin = step.edge("twin")
        require(twin != edge and graph.joins(twin, u, v), "twin is not parallel to e")
        # Some edge of a third path can stand in for e in any solution.
        spare = has_path(graph, u, v, lambda other: other not in (edge, twin))
        require(spare, "e and its twin form a cut, so both are needed")
    return Reduction(step.index, step.case, doomed={edge})


def _forced_by_cycle(graph: Multigraph, step: Step) -> int:
    cycle, enclosed = step.edges("C"), graph.nodes(step.nodes("W"))
    require(is_cycle(graph.pairs(cycle)), "C is not a cycle")
    nodes = graph.span(cycle)
    seen = {other for node in enclosed for other in graph.at[node].values() if other != node}
    require(enclosed | seen <= nodes, "a node of W has a neighbour off C")
    require(seen.isdisjoint(enclosed), "two nodes of W are adjacent")
    return 2 * len(enclosed)


def _contractible(run: Replay, step: Step) -> Reduction:
    graph, kept = run.graph, step.edges("C")
    forced = _forced_by_cycle(graph, step) if "W" in step.witnesses else two_cuts.forced_by_side(run, step)
    nodes = graph.span(kept)
    require(spans_without_bridge(nodes, graph.pairs(kept)), "C is not 2-edge-connected")
    step.facts.confirm(forced=forced)
    require(4 * len(kept) <= 5 * forced, "C has more than 5/4 times the forced edges")
    return Reduction(step.index, step.case, forced, kept, graph.names(nodes))


REDUCTIONS = {
    "A1.cut-node": _cut_node,
    "A1.parallel": _parallel,
    "A1.irrelevant": two_cuts.irrelevant,
    "A1.contractible": _contractible,
    "A1.both-large": two_cuts.both_large,
    "A1.dummy-edge": two_cuts.dummy,
    "A1.dummy-node": two_cuts.dummy,
}


def reduction(run: Replay, step: Step) -> Next:
    if step.case != "A1.irrelevant":
        run.problem.split_graph = None
    found = REDUCTIONS[step.case](run, step)
    run.problem.reductions.append(found)
    return ("subproblem",) if found.parts else ("shrink",)


def _merge(run: Replay, graph: Multigraph, change: Record, names: set[int]) -> Patch:
    merge = change.record("merge")
    require(merge.ids("nodes") == names, "it merges the wrong nodes")
    return graph.merging(graph.nodes(names), run.fresh("node", merge.integer("into")))


def _dummies(run: Replay, change: Record, found: Reduction) -> Patch:
    require(change.ids("drop_nodes") == found.doomed, "it drops other nodes than V_1")
    if found.case == "A1.dummy-node":
        change.allow(("drop_nodes", "dummy_node", "dummy_edges"))
        nodes = [run.fresh("node", change.integer("dummy_node"))]
        wanted = [sorted((end, *nodes)) for end in found.cut]
    else:
        change.allow(("drop_nodes", "dummy_edges"))
        nodes, wanted = [], [sorted(found.cut)]
    edges = {run.fresh("edge", edge): (u, v) for edge, u, v in change.rows("dummy_edges", 3)}
    require(sorted(map(sorted, edges.values())) == sorted(wanted), "the dummy edges have the wrong ends")
    graph, doomed = run.graph, run.graph.nodes(found.doomed)
    ends = {edge: (graph.node(u), graph.node(v)) for edge, (u, v) in edges.items()}
    return Patch(doomed, graph.touching(doomed), nodes, ends)


def shrink(run: Replay, step: Step) -> Next:
    found, change = run.problem.reductions[-1], step.record("graph")
    step.confirm(of=found.index)
    if found.case in DROPS:
        change.allow(("drop_edges",))
        require(change.ids("drop_edges") == found.doomed, "it drops another edge than e")
        found.patch = Patch(old_edges={edge: run.graph.ends[edge] for edge in found.doomed})
    elif found.case == "A1.contractible":
        change.allow(("merge",))
        found.patch = _merge(run, run.graph, change, found.doomed)
    else:
        found.patch = _dummies(run, change, found)
    run.graph.apply(found.patch)
    return OPEN


def leave_part(run: Replay) -> Reduction:
    """Pops a solved part, and books its solution and its lower bound on the split."""
    require(not run.problem.reductions, "a reduction of the part has not been lifted")
    require(len(run.stack) > 1, "no split is in progress")
    part = run.stack.pop()
    split = run.problem.reductions[-1]
    split.kept |= part.solution
    split.gain += part.lower_bound
    return split


def subproblem(run: Replay, step: Step) -> Next:
    pending = run.problem.reductions
    split = pending[-1] if pending and pending[-1].index == step.index - 1 else leave_part(run)
    step.confirm(of=split.index)
    change = step.record("graph")
    change.allow(("keep_edges", "merge") if split.cut else ("keep_edges",))
    edges = change.ids("keep_edges")
    require(edges <= run.graph.ends.keys(), "it keeps an edge that is not in G")
    graph = run.graph.only(edges)
    part = frozenset(edge for edge in edges if not graph.is_loop(edge))
    require(
        part in split.waiting and graph.span(part) == graph.at.keys(),
        "this is no remaining part of the split",
    )
    split.waiting.remove(part)
    step.facts.confirm(part=len(split.parts) - len(split.waiting), parts=len(split.parts))
    if split.cut:
        require(graph.at.keys() >= set(split.cut), "the part does not reach both u and v")
        graph.apply(_merge(run, graph, change, set(split.cut)))
    run.stack.append(Problem(run.fresh("problem", step.integer("problem")), graph))
    return OPEN

"""The one line that goes with a search's outcome."""

from twoecss.algorithm.cases import CASES
from twoecss.algorithm.departures import departures
from twoecss.analysis.explore.target import Target
from twoecss.structures.graph import Graph
from twoecss.trace.model import Trace


def found_text(target: Target, own: Trace, trace: Trace) -> str:
    holds = "holds" if trace["steps"][-1]["facts"]["guarantee"] else "does not hold"
    if trace is own:
        return f"The run already has {target.words}. The guarantee {holds}."
    # The line stays in the trace, and polishing can be switched on and off after the search.
    left = departures({**trace, "settings": {**trace["settings"], "polish": False}})
    change = (
        f"Here {' and '.join(left)}" if left else "Only what the paper leaves free is chosen differently here"
    )
    return f"The usual run {_why_not(target, own)}. {change}, and the guarantee {'still ' * (holds == 'holds')}{holds}."


def not_found_text(target: Target, graph: Graph, own: Trace | None, tries: int) -> str:
    if own is None:
        return "Time ran out before even the usual run had ended."
    if target.name in CASES and (reason := CASES[target.name].unreachable):
        return f"No run was found, and none of the paper's own has {target.words}. {reason}"
    if proof := lack_of_room(target, graph):
        return proof
    lack = _NEEDS.get(target.name) or (CASES[target.name].when if target.name in CASES else None)
    return f"None of {tries:,} tries showed {target.words}, which does not prove that none can." + (
        f" It takes this: {lack[0].lower()}{lack[1:]}" if lack else ""
    )


def lack_of_room(target: Target, graph: Graph) -> str | None:
    """Why no run can have it. A piece is a minor of the graph, so it has no more disjoint cycles."""
    cycles, needed = _most_disjoint_cycles(graph), _CYCLES_NEEDED.get(target.name, 0)
    if cycles < needed:
        return (
            f"No run on this graph has {target.words}: that takes a cover with {needed} disjoint cycles, "
            f"and the graph has room for {cycles} at most."
        )
    return None


_CYCLES_NEEDED = {"bridge-covering-path": 2, "local-merge": 2, "tree-merge": 2, "gluing-path": 3}
_NEEDS = {
    "bridge-covering-path": "A cover in which bridges join two cycles that are long enough to pay for them.",
    "merging-cycle": "A cover with two disjoint cycles, which is more than a core with triangles around it.",
    "gluing-path": "A cover of three or more components in a ring, with no local merge between any of them.",
    "local-merge": "A cover with two components that three separate edges join.",
    "tree-merge": "A cover with a 6-cycle, whose components form a tree.",
}


def _most_disjoint_cycles(graph: Graph) -> int:
    """An upper bound, for a 2-edge-connected graph."""
    simple = len({frozenset(ends) for ends in graph.ends.values() if ends[0] != ends[1]})
    parallel = len(graph.ends) > simple
    branching = sum(graph.degree(node) > 2 for node in graph.adj)
    # Each of several has a node of degree three or more. Joined with no bridge, k of them leave m − n >= k.
    return max(1, min(len(graph) // (2 if parallel else 3), branching, len(graph.ends) - len(graph)))


def _why_not(target: Target, own: Trace) -> str:
    kinds = {step["kind"] for step in own["steps"]}
    if own["result"] is None:
        return f"stops before it has {target.words}"
    if target.phase == "reduction":
        return "takes the reductions in another order"
    if "cover" not in kinds:
        return f"has no need of {target.words}, since the reductions solve the graph"
    shares = [step["facts"]["b"] for step in own["steps"] if step["kind"] == "canonical"]
    if target.phase == "bridge-covering" and set(shares) == {"0"}:
        cause = "its cover has no bridge"
    elif "credit-change" not in kinds:
        cause = "its canonical cover is 2-edge-connected already"
    elif target.phase == "gluing" and kinds.isdisjoint(("local-merge", "tree-merge", "gluing-path")):
        cause = "one component is left once the bridges are covered"
    elif target.name == "gluing-path":
        cause = "merges of neighbours join all its components"
    elif target.phase == "merging" and kinds.isdisjoint(("merging-cycle", "triangle-merge")):
        cause = "its canonical cover is core-triangle already"
    else:
        cause = "other cases apply to its cover"
    return f"has no need of {target.words}, since {cause}"

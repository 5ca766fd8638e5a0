"""The 2-edge-cover: its minimum size, the exchanges of Lemma 4, and Definition 5."""

from collections import Counter
from collections.abc import Iterable

from twoecss.checker.components import IRREGULAR, Components
from twoecss.checker.connectivity import reach
from twoecss.checker.multigraph import Multigraph
from twoecss.checker.outcome import require
from twoecss.checker.state import Next, Phases, Replay
from twoecss.checker.swaps import SwapSearch, TooMuchWorkError
from twoecss.checker.values import Record, Step

COVERING: Next = ("exchange", "canonical")
# The degrees within the bowtie and within K(2,3).
IRREGULAR_DEGREES = {"L4.3.a": [2, 2, 2, 2, 4], "L4.3.b": [2, 2, 2, 3, 3]}


def require_cover(run: Replay, nodes: Iterable[int]) -> None:
    for node in nodes:
        degree = len(run.solution.intersection(run.graph.at[node]))
        require(degree >= 2, f"S is not a 2-edge-cover at node {node}")


def _certified_minimum(graph: Multigraph, certificate: Record) -> int:
    """No 2-edge-cover is smaller, whichever disjoint sets U and W are."""
    high, low = certificate.ids("U"), certificate.ids("W")
    require(high.isdisjoint(low) and high | low <= graph.at.keys(), "U and W are not disjoint sets of nodes")
    most = 2 * len(high) + sum(u != v and u in low and v in low for u, v in graph.ends.values())
    walls = high | low
    for node in graph.at:
        if node in walls:
            continue
        part = reach(graph, node, walls)
        walls |= part
        most += len(part) + sum(other in low for node in part for other in graph.at[node].values()) // 2
    return 2 * len(graph.at) - most


def cover(run: Replay, step: Step) -> Next:
    run.move(step)
    require_cover(run, run.graph.at)
    minimum = _certified_minimum(run.graph, Record(step.facts.value("certificate"), "the certificate"))
    step.facts.confirm(given=run.given_cover is not None, minimum=minimum)
    run.make_canonical = run.canonical_by_default and "as_is" not in step.facts
    if step.facts.fields.get("chosen") is True:
        require(run.given_cover is None, "the cover is both given and chosen")
    elif run.given_cover is None:
        require(
            len(run.solution) == minimum,
            f"the cover has {len(run.solution)} edges, not the minimum {minimum}",
        )
    else:
        require(run.solution == run.given_cover, "the cover is not the one in the settings")
    run.phases = Phases(Components(run.graph, run.solution), minimum)
    return COVERING


def exchange(run: Replay, step: Step) -> Next:
    require(run.make_canonical, "the settings leave the cover as it is")
    plan = run.announce(step)
    added, removed = len(plan.add), len(plan.remove)
    if step.case == "L4.1":
        require((added, removed) == (0, 1), "case (1) removes one edge and adds none")
    elif step.case == "L4.2":
        require(added == removed <= 3, "case (2) swaps up to three edges for as many")
        require(
            (step.edges("A"), step.edges("D")) == (plan.add, plan.remove), "the plan is not to swap D for A"
        )
    elif step.case in IRREGULAR_DEGREES:
        piece = run.piece(step, "C")
        degrees = sorted(run.graph.degrees(piece.edges).values())
        require(degrees == IRREGULAR_DEGREES[step.case], "C is not the bowtie or the K(2,3) of this case")
        require(plan.remove <= piece.edges and added < removed, "case (3) must save an edge of C")
    else:
        block = run.piece(step, "B")
        is_block = block.edges and run.phases.components.of[block.at].bridges
        require(is_block and len(block.edges) <= 5, "B is not a block of at most 5 edges")
        require(
            plan.remove <= block.edges and step.edge("e") in plan.add,
            "the plan must swap e in for edges of B",
        )
        require(
            added == removed == (1 if step.case == "L4.4.a" else 2),
            "the swap has the wrong size for its case",
        )
    return ("apply",)


def apply_exchange(run: Replay, step: Step) -> Next:
    components = run.phases.components
    size, count, bridges = len(run.solution), len(components.all), components.bridge_count
    run.carry_out(step)
    require_cover(run, run.graph.span(run.plan.remove))
    if run.plan.step.case == "L4.2":
        require(len(components.all) < count, "the swap does not leave fewer components")
    after = (len(run.solution), len(components.all), components.bridge_count)
    require(after < (size, count, bridges), "the exchange leaves no fewer edges, components or bridges")
    return COVERING


def _require_canonical(run: Replay) -> None:
    components = run.phases.components
    for component in sorted(components.all, key=lambda component: component.at):
        require(
            component.shape != IRREGULAR, f"H is not canonical: node {component.at} lies in a {IRREGULAR}"
        )
        exits = [components.piece_of[node] for pair in run.graph.pairs(component.bridges) for node in pair]
        for block, count in Counter(exits).items():
            least = 6 if count == 1 else 4
            require(
                not 0 < len(block.edges) < least,
                f"H is not canonical: the block at node {block.at} has fewer than {least} edges",
            )
    try:
        swap = SwapSearch(components).find() if len(components.all) > 1 else None
    except TooMuchWorkError:
        run.unsearched_covers += 1
    else:
        require(swap is None, f"H is not canonical: swapping along the edges {swap} leaves fewer components")


def canonical(run: Replay, step: Step) -> Next:
    phases = run.phases
    if run.make_canonical and not any(case.startswith("L4.") for case in run.rules.off):
        _require_canonical(run)
    phases.cover = frozenset(run.solution)
    phases.bridges = frozenset(edge for component in phases.components.all for edge in component.bridges)
    phases.triangles = frozenset(each.at for each in phases.components.all if each.shape == "triangle")
    step.facts.confirm(size=len(phases.cover), **phases.shares())
    run.is_guaranteed &= run.make_canonical and len(phases.cover) == phases.minimum
    return ("credit-grant",)

"""Gluing paths: Lemmas 37 to 42."""

from typing import NamedTuple

from twoecss.checker.components import Component
from twoecss.checker.local_merges import (
    BIG,
    FIVE,
    FOUR,
    SIX,
    SMALL,
    TRIANGLE,
    Shapes,
    require_merge_of,
    require_shape,
)
from twoecss.checker.outcome import require
from twoecss.checker.state import Next, Replay
from twoecss.checker.values import Step, show

GROW, TURN, CLOSE = ("grow",), ("reroute", "choose"), ("close",)
FAR = 2**63
ONE, TWO, TWO_OR_MORE, THREE_OR_MORE = range(1, 2), range(2, 3), range(2, FAR), range(3, FAR)


class Case(NamedTuple):
    actions: tuple[str, ...]
    tail: list[Shapes]
    """The shapes of C_l, C_l-1, ... on the path that the case starts from."""
    back: range = range(0)
    """How many components back it closes."""
    target: list[Shapes] = []  # noqa: RUF012
    """The shapes of C_l', C_l'+1, ..."""


CASES = {
    "L37": Case(TURN, []),
    "L38.extend": Case(GROW, [FIVE]),
    "L38.a": Case(CLOSE, [FIVE, FOUR], ONE),
    "L38.b": Case(CLOSE, [FIVE], TWO_OR_MORE),
    "L39.extend": Case(GROW, [FIVE]),
    "L39.a": Case(CLOSE, [FIVE], TWO_OR_MORE),
    "L39.b": Case(CLOSE, [FIVE, FIVE + BIG], ONE),
    "L39.c": Case(CLOSE, [FIVE, TRIANGLE], ONE),
    "L39.d.1": Case(CLOSE, [FIVE, FOUR], ONE),
    "L39.d.2": Case(TURN, [FIVE, FOUR]),
    "L39.d.3": Case(TURN, [FIVE, FOUR]),
    "L39.d.3.chord": Case(TURN, [FIVE, FOUR]),
    "L39.d.3.far": Case(TURN, [FIVE, FOUR]),
    "L39.d.3.reenter": Case(TURN, [FIVE, FOUR]),
    "L40.a": Case(GROW, [FOUR]),
    "L40.b.1": Case(CLOSE, [FOUR, SMALL + BIG], TWO_OR_MORE),
    "L40.b.2": Case(CLOSE, [FOUR, FIVE], THREE_OR_MORE),
    "L40.b.3": Case(CLOSE, [FOUR, FIVE], TWO),
    "L40.b.4": Case(TURN, [FOUR, FIVE]),
    "L40.c": Case(CLOSE, [FOUR], ONE),
    "L40.d": Case(TURN, [FOUR]),
    "L41.extend": Case(GROW, [BIG]),
    "L41.a": Case(CLOSE, [BIG], THREE_OR_MORE),
    "L41.a.remove": Case(CLOSE, [BIG, FIVE, FIVE, TRIANGLE], range(3, 4)),
    "L41.a.reroute": Case(TURN, [BIG, FIVE, FIVE, TRIANGLE]),
    "L41.b": Case(CLOSE, [BIG], TWO),
    "L41.c.1": Case(TURN, [BIG, FOUR + FIVE, FIVE + BIG]),
    "L41.c.2": Case(CLOSE, [BIG, TRIANGLE, FIVE + BIG], TWO),
    "L41.c.3": Case(CLOSE, [BIG, BIG, FIVE + BIG], TWO),
    "L41.d.1": Case(TURN, [BIG, FOUR + FIVE, SMALL]),
    "L41.d.2.4cycle": Case(CLOSE, [BIG, TRIANGLE, FOUR], TWO),
    "L41.d.2.extend": Case(TURN, [BIG, TRIANGLE, TRIANGLE]),
    "L41.d.2.same": Case(CLOSE, [BIG, TRIANGLE, TRIANGLE], TWO),
    "L41.d.2.earlier": Case(CLOSE, [BIG, TRIANGLE, TRIANGLE], THREE_OR_MORE),
    "L41.d.3.extend": Case(TURN, [BIG, BIG, SMALL]),
    "L41.d.3.a": Case(TURN, [BIG, BIG, SMALL]),
    "L41.d.3.b": Case(TURN, [BIG, BIG, SMALL]),
    "L42.extend": Case(GROW, [TRIANGLE]),
    "L42.a.1": Case(CLOSE, [TRIANGLE], TWO_OR_MORE, [FIVE + BIG]),
    "L42.a.2": Case(CLOSE, [TRIANGLE], TWO_OR_MORE, [SMALL, SMALL]),
    "L42.a.3.reroute": Case(TURN, [TRIANGLE]),
    "L42.a.3.remove": Case(CLOSE, [TRIANGLE], TWO_OR_MORE, [SMALL, FIVE + BIG]),
    "L42.b.extend": Case(TURN, [TRIANGLE, SIX]),
    "L42.b.reroute": Case(TURN, [TRIANGLE, SIX]),
}
OPENING = Case(("start", "resume"), [])


def _append(run: Replay, link: list[int]) -> None:
    """Definition of a gluing path: simple, and through a triangle or 4-cycle by two adjacent nodes."""
    phases, (edge, out, into) = run.phases, link
    require(edge in run.graph.ends and run.graph.joins(edge, out, into), f"link {link} is not an edge of G")
    here, there = phases.components.of[out], phases.components.of[into]
    if not phases.links:
        phases.stops = [here]
    require(here is phases.stops[-1], f"link {link} does not leave the component where the path ends")
    require(there not in phases.stops, f"link {link} returns to a component of the path")
    if phases.links and here.shape in SMALL:
        adjacent = any(run.graph.joins(side, phases.links[-1][2], out) for side in here.edges)
        require(
            adjacent, f"the path crosses the {here.shape} at node {here.at} by nodes that are not adjacent"
        )
    phases.links.append(link)
    phases.stops.append(there)


def _change_path(run: Replay, step: Step, action: str) -> None:
    change = step.record("path")
    phases, keep, links = run.phases, change.integer("keep"), change.rows("links", 3)
    length = len(phases.links)
    require(0 <= keep <= length, f"the path has no {keep} links to keep")
    if action == "grow":
        require(keep == length and len(links) == 1, "a path grows by one link at its end")
    elif action == "start":
        require(keep == 0 and len(links) == 1, "a path starts with one link")
    elif action != "resume":
        growth = keep + len(links) - length
        require(growth == step.case.endswith(".extend"), "the rerouted path has the wrong length for its case")
    if not phases.stops:
        # A move has changed the components, so the links that stay are checked afresh.
        keep, links = 0, phases.links[:keep] + links
    del phases.links[keep:], phases.stops[keep + 1 :]
    for link in links:
        _append(run, link)
    require(phases.links, "the path is empty")


def _close(run: Replay, step: Step, case: Case) -> None:
    phases, plan = run.phases, run.announce(step)
    stops, first, closing = phases.stops, step.facts.integer("l'"), step.edge("e'")
    back = len(phases.links) - first
    require(first >= 0 and back in case.back, f"this case does not close {back} components back")
    ends = phases.components.touched_by([closing])
    require(ends == {stops[first], stops[-1]}, "e' does not join C_l to C_l'")
    require(run.component(step, "C_l'") is stops[first], "C_l' is not where the cycle closes")
    require(step.node("out_l'") == phases.links[first][1], "out_l' is not where the path leaves C_l'")
    for component, shapes in zip(stops[first:], case.target, strict=False):
        require_shape(component, f"the component at node {component.at}", shapes)
    last: list[Component] = [stops[-1]]
    if step.case.startswith("L38"):
        last.append(run.component(step, "C'_l"))
        require_shape(last[-1], "C'_l", FOUR)
    require_merge_of(run, stops[first:-1] + last)
    cycle = {closing, *(edge for edge, _, _ in phases.links[first:])}
    require(cycle <= plan.add, "the plan leaves out an edge of the cycle")
    rewired = set(last) if stops[-1].shape in FIVE else set()
    require(phases.components.touched_by(plan.add - cycle) <= rewired, "the plan adds an edge off the cycle")


def gluing_path(run: Replay, step: Step) -> Next:
    phases, action = run.phases, step.facts.text("action")
    case = CASES.get(step.case, OPENING)
    require(
        action in case.actions, f"the action {show(action)} does not go with the case {step.case or 'none'}"
    )
    require(
        case is OPENING or len(phases.stops) >= max(2, len(case.tail)), "the path is too short for this case"
    )
    for back, shapes in enumerate(case.tail):
        require_shape(phases.stops[-1 - back], f"C_l-{back}" if back else "C_l", shapes)
    require(
        action == "close" or ("path" in step) == (action != "choose"), "the action does not match the path"
    )
    if "path" in step:
        _change_path(run, step, action)
    step.facts.confirm(l=len(phases.links))
    named = [step.edge("e_l"), step.node("out_l-1"), step.node("in_l")]
    require(named == phases.links[-1], "e_l, out_l-1 and in_l are not the last link")
    named_stops = [run.component(step, "C_l-1"), run.component(step, "C_l")]
    require(named_stops == phases.stops[-2:], "C_l-1 and C_l are not the last components of the path")
    if action == "close":
        _close(run, step, case)
        return ("credit-change",)
    require("plan" not in step, "only a path that closes has a plan")
    return ("gluing-path", "nine-edges", "local-merge")

"""Gluing paths: Lemmas 37 to 42."""

from twoecss.checker.components import Component
from twoecss.checker.gluing_cases import CASES, CUTS_TARGET, OPENING, REENTRY, Case
from twoecss.checker.local_merges import FIVE, FOUR, SMALL, require_merge_of, require_shape
from twoecss.checker.outcome import require
from twoecss.checker.state import Next, Replay
from twoecss.checker.values import Step, show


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
        require(
            growth == step.case.endswith(".extend"), "the rerouted path has the wrong length for its case"
        )
    if not phases.stops:
        # A move has changed the components, so the links that stay are checked afresh.
        keep, links = 0, phases.links[:keep] + links
    del phases.links[keep:], phases.stops[keep + 1 :]
    for link in links:
        _append(run, link)
    require(phases.links, "the path is empty")


def _shortcuts(run: Replay, step: Step, first: int) -> set[int]:
    """The edges that the cycle makes needless: from in to out in each small component, and perhaps in C_l'."""
    stops, links = run.phases.stops, run.phases.links[first:]
    near, far = sorted(
        run.graph.ends[step.edge("e'")], key=lambda node: run.phases.components.of[node] is stops[first]
    )
    entries, exits = [far, *(into for _, _, into in links)], [*(out for _, out, _ in links), near]
    shortcuts: set[int] = set()
    for component, u, v in zip(stops[first:], entries, exits, strict=True):
        if step.case in CUTS_TARGET if component is stops[first] else component.shape in SMALL:
            sides = {edge for edge in component.edges if run.graph.joins(edge, u, v)}
            require(
                sides, f"the cycle meets the component at node {component.at} in nodes that are not adjacent"
            )
            shortcuts.add(min(sides & run.plan.remove or sides))
    return shortcuts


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
    removed = plan.remove.difference(*(component.edges for component in rewired))
    require(
        removed == _shortcuts(run, step, first), "the plan does not remove the edges that this case removes"
    )


def gluing_path(run: Replay, step: Step) -> Next:
    phases, action = run.phases, step.facts.text("action")
    case = CASES.get(step.case, REENTRY if action == "reroute" else OPENING)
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

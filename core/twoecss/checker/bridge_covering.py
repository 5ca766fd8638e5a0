"""The paths of Lemma 10."""

from itertools import pairwise

from twoecss.checker.components import Component, Piece
from twoecss.checker.connectivity import path_ends
from twoecss.checker.outcome import require
from twoecss.checker.state import Next, Replay
from twoecss.checker.values import Step


def _ends(run: Replay, step: Step, name: str, component: Component) -> list[Piece]:
    """The pieces of C that a bridge-covering path joins."""
    components = run.phases.components

    def collapse(node: int) -> int:
        return components.piece_of[node].at if components.of[node] is component else components.of[node].at

    pairs = [(collapse(u), collapse(v)) for u, v in run.graph.pairs(step.edges(name))]
    ends = path_ends(pairs)
    on_tree = {node for pair in pairs for node in pair if components.of[node] is component}
    require(ends and on_tree == set(ends), f"{name} is not a bridge-covering path of C")
    return [components.piece_of[node] for node in ends]


def _check_two_paths(run: Replay, step: Step, component: Component, ends: list[list[Piece]]) -> None:
    b, u1, u2, _ = row = [run.piece(step, name) for name in ("b", "u_1", "u_2", "u_3")]
    require(len(b.bridges) == 1 and b.bridges <= component.bridges, "b is not a leaf block of C")
    is_path = len(set(row)) == 4 and all(near.bridges & far.bridges for near, far in pairwise(row))
    require(is_path, "b, u_1, u_2, u_3 is not a path of bridges")
    require(b in ends[0], "P does not start at b")
    if step.case == "L10.3.b.lonely":
        require(run.plan.remove == u1.bridges & u2.bridges, "this case removes just the bridge u_1 u_2")
    else:
        other = run.piece(step, "b'")
        require(other.edges and other is not b and other in ends[1], "P' does not start at another block b'")
    if step.case.startswith("L10.3.b"):
        require(u1 in ends[1], "P' does not end at u_1")


def bridge_covering_path(run: Replay, step: Step) -> Next:
    plan, component = run.announce(step), run.component(step, "C")
    names = ["P"] if step.case == "L10.cheap" else ["P", "P'"]
    ends = [_ends(run, step, name, component) for name in names]
    require(plan.add == set().union(*map(step.edges, names)), "the plan does not add just the paths")
    require(not plan.remove or step.case == "L10.3.b.lonely", "this case removes no edge")
    routes = [run.phases.components.route(u, v) for u, v in ends]
    bridges = len({frozenset(pair) for route in routes for pair in pairwise(route)})
    blocks = len({piece for route in routes for piece in route if piece.edges})
    step.facts.confirm(br=bridges, bl=blocks)
    if step.case == "L10.cheap":
        credit = run.rules.credit
        require(
            bridges * credit["bridge"] + blocks * credit["block"] >= credit["block"] + 1,
            "the path is not cheap",
        )
        require({run.piece(step, "u"), run.piece(step, "v")} == set(ends[0]), "P does not join u and v")
    else:
        _check_two_paths(run, step, component, ends)
    return ("credit-change",)

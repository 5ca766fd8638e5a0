"""The merges of two or three components: Lemmas 26 to 34."""

from twoecss.checker.components import Component
from twoecss.checker.connectivity import spans_without_bridge
from twoecss.checker.outcome import require
from twoecss.checker.state import Next, Replay
from twoecss.checker.values import Step

Shapes = tuple[str, ...]
TRIANGLE, FOUR, FIVE, SIX, LARGE = ("triangle",), ("4-cycle",), ("5-cycle",), ("6-cycle",), ("large",)
SMALL, BIG = TRIANGLE + FOUR, SIX + LARGE

SHAPES: dict[str, dict[str, Shapes]] = {
    "L26": {"C_1": FOUR, "C_2": SMALL + BIG},
    "L27": {"C_1": TRIANGLE, "C_2": TRIANGLE + FIVE + LARGE},
    "L28": {"C_1": FIVE, "C_2": FIVE + BIG},
    "L29": {"C_1": LARGE, "C_2": LARGE},
    "L30": {"C_1": FOUR, "C_2": FIVE, "C_3": FIVE},
    "L32": {"C_1": FIVE, "C_2": FOUR, "C_3": FOUR},
    "L34.a": {"C": SIX, "C_1": TRIANGLE},
    "L34.b": {"C": SIX, "C_1": BIG},
    "L34.c.1": {"C": SIX, "C_1": TRIANGLE + BIG},
    "L34.c.2": {"C": SIX, "C_odd": TRIANGLE + BIG, "C_even": TRIANGLE + BIG},
}


def require_shape(component: Component, name: str, shapes: Shapes) -> None:
    require(
        component.shape in shapes, f"{name} is '{component.shape}', but this case needs {' or '.join(shapes)}"
    )


def require_merge_of(run: Replay, components: list[Component]) -> None:
    touched = run.phases.components.touched_by(run.plan.add | run.plan.remove)
    named = set(components)
    require(
        len(named) == len(components) and touched == named,
        "the plan does not merge just the named components",
    )


def _require_matching(run: Replay, step: Step, name: str, other: str) -> None:
    edges, sides = step.edges(name), {run.component(step, "C_1").at, run.component(step, other).at}
    between = all(set(pair) == sides for pair in run.phases.components.collapsed(edges))
    is_matching = len(edges) == 3 and len(run.graph.span(edges)) == 6
    require(between and is_matching, f"{name} is not a 3-matching between C_1 and {other}")


def merge(run: Replay, step: Step) -> Next:
    plan, shapes = run.announce(step), SHAPES[step.case]
    for name, allowed in shapes.items():
        require_shape(run.component(step, name), name, allowed)
    require_merge_of(run, [run.component(step, name) for name in shapes])
    if "C_3" in shapes:
        _require_matching(run, step, "M_12", "C_2")
        _require_matching(run, step, "M_13", "C_3")
    elif step.kind == "local-merge":
        _require_matching(run, step, "M", "C_2")
        require(plan.add <= step.edges("M") or step.case == "L28", "the plan adds an edge outside M")
    return ("credit-change",)


def nine_edges(run: Replay, step: Step) -> Next:
    five, four = run.component(step, "C_1"), run.component(step, "C_2")
    require_shape(five, "C_1", FIVE)
    require_shape(four, "C_2", FOUR)
    _require_matching(run, step, "M", "C_2")
    edges, x, y, nodes = step.edges("F"), step.node("x"), step.node("y"), {*five.nodes, *four.nodes}
    require({x, y} <= set(five.nodes), "x or y is not on the 5-cycle")
    require(len(edges) == 9 and run.graph.span(edges) == nodes, "F is not nine edges on the two cycles")
    require(
        spans_without_bridge(nodes, [*run.graph.pairs(edges), (x, y)]), "F with xy is not 2-edge-connected"
    )
    return ("local-merge", "gluing-path")

"""Figure 12: the nine edges of Lemma 31, for any nodes x and y of a 5-cycle."""

from twoecss.algorithm.gluing.component_graph import ComponentGraph
from twoecss.algorithm.gluing.nine_edges import nine_edges
from twoecss.algorithm.moves import StuckError
from twoecss.lenses.study import Study
from twoecss.structures.connectivity import is_two_edge_connected
from twoecss.trace import witnesses as w
from twoecss.trace.model import Plan

_XY = -1


def nine_edges_lens(study: Study) -> None:
    study.need_solution()
    anatomy, picked = study.anatomy, study.nodes("ends")[:2]
    graph = ComponentGraph(anatomy)
    fives = [part for part in anatomy.components if part.shape == "5-cycle"]
    fives = [part for part in fives if all(anatomy.component_of(node) is part for node in picked)]
    named = dict(zip("xy", map(w.node, picked), strict=False))
    if not fives:
        raise StuckError("Lemma 31 needs x and y on one component of S that is a 5-cycle", named)
    fours = ((five, four) for five in fives for four in graph.between[five] if four.shape == "4-cycle")
    matching = next(filter(None, (graph.three_matching(five, four) for five, four in fours)), None)
    if matching is None:
        raise StuckError(
            "Lemma 31 needs a 3-matching from the 5-cycle to a 4-cycle, and there is none", named
        )
    x, y, *_ = dict.fromkeys([*picked, *anatomy.ring(matching[0].near)[::2]])
    nine = nine_edges(anatomy, matching, x, y)
    study.show("three-matching", {name: nine.witnesses[name] for name in ("C_1", "C_2", "M", "x", "y")})

    ends = {"x": w.node(x), "y": w.node(y)}
    plan: Plan = {"add": nine.add, "remove": nine.remove}
    study.recorder.emit("nine-edges", nine.case, ends, {"view": "nine-edges"}, plan=plan)
    with_xy = study.graph.subgraph(nine.witnesses["F"]["edges"])
    size, nodes = len(with_xy.ends), len(with_xy)
    with_xy.add_edge(_XY, x, y)
    study.show_as(
        study.after(nine.add, nine.remove).solution.ends,
        "nine-edges-made",
        {"F": nine.witnesses["F"], **ends},
        size=size,
        nodes=nodes,
        bridgeless=is_two_edge_connected(with_xy),
    )

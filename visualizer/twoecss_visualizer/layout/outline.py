"""What a run's layout needs to know: the cover to show, and the nodes that the reductions make."""

from dataclasses import dataclass, field

from twoecss.trace.model import GraphChange, Trace
from twoecss.trace.replay import Replay


@dataclass
class Outline:
    """Edges are pairs of input nodes. A made node is represented by one of the nodes it stands for."""

    ends: dict[int, list[int]]  # by edge id, dummy edges included
    cover: list[int] = field(default_factory=list)  # H of every structured problem
    contracted: list[int] = field(default_factory=list)  # the edges that contractions keep
    merged: dict[int, list[int]] = field(default_factory=dict)  # the input nodes in each contracted node
    replaced: dict[int, list[int]] = field(default_factory=dict)  # the input nodes that each dummy replaces

    def members(self, node: int) -> list[int]:
        return self.merged.get(node) or self.replaced.get(node, [node])[:1]

    def record(self, change: GraphChange) -> None:
        if "merge" in change:
            merge = change["merge"]
            self.merged[merge["into"]] = [v for node in merge["nodes"] for v in self.members(node)]
        if "dummy_node" in change:
            side = [v for node in change["drop_nodes"] for v in self.members(node)]
            self.replaced[change["dummy_node"]] = side
        for edge, u, v in change.get("dummy_edges", ()):
            self.ends[edge] = [self.members(u)[0], self.members(v)[0]]


def outline_of(trace: Trace) -> Outline:
    outline = Outline(dict(enumerate(trace["graph"]["edges"])))
    covers: dict[int, list[int]] = {}
    replay = Replay(trace)
    for index, step in enumerate(trace["steps"]):
        outline.record(step.get("graph", {}))
        if step["kind"] in ("cover", "canonical"):  # a run may stop before its cover is canonical
            covers[step["problem"]] = list(replay.seek(index).solution)
        elif step["kind"] == "reduction" and step["case"] == "A1.contractible":
            outline.contracted += step["witnesses"]["C"]["edges"]
    outline.cover = [edge for cover in covers.values() for edge in cover]
    return outline

"""One position for every node of a run."""

from twoecss.trace.model import Trace
from twoecss_visualizer.layout.graph import lay_out


def lay_out_trace(trace: Trace) -> dict[int, tuple[float, float]]:
    """A position for every node id in the trace, fixed for the whole run."""
    nodes = trace["graph"]["nodes"]
    fixed = {v: node["position"] for v, node in enumerate(nodes) if "position" in node}
    drawn = lay_out(len(nodes), trace["graph"]["edges"], trace["settings"]["cover"], fixed)
    points = {v: complex(*point) for v, point in enumerate(drawn)}
    for step in trace["steps"]:
        change = step.get("graph", {})
        if "merge" in change:
            members = change["merge"]["nodes"]
            points[change["merge"]["into"]] = sum(points[v] for v in members) / len(members)
        if "dummy_node" in change:
            points[change["dummy_node"]] = points[change["drop_nodes"][0]]
    return {v: (p.real, p.imag) for v, p in points.items()}

"""The job that turns a source into its film, or into a report if the graph is too large to draw."""

from typing import Any

from twoecss.graphs.files import GraphDocument
from twoecss.limits import is_drawable
from twoecss.trace.model import Trace
from twoecss.trace.storage import trace_bytes
from twoecss_visualizer.app.sources import resolve, solve_graph
from twoecss_visualizer.app.worker import Report
from twoecss_visualizer.exports.request import Request
from twoecss_visualizer.exports.tables import solution_list
from twoecss_visualizer.scenes import build_film
from twoecss_visualizer.scenes.warning import warning_of


def solve_source(posted: dict[str, Any], report: Report) -> dict[str, Any]:
    report("Solving")
    source = posted.get("source")
    if isinstance(source, dict) and "graph" in source:
        title, trace = solve_graph(source, lambda _, steps: report(f"Solving: {steps:,} steps"))
    else:
        title, trace = resolve(source)
    if not is_drawable(len(trace["graph"]["nodes"])):
        return {"report": report_of(title, trace)}
    return {"film": build_film(trace, title, report=report)}


def report_of(title: str, trace: Trace) -> dict[str, Any]:
    """What can be said of a run without a picture, and the files to save from it."""
    document, result = GraphDocument.from_records(trace["graph"], {}), trace["result"]
    return {
        "title": title,
        "nodes": len(document.labels),
        "edges": len(document.edges),
        "size": result and len(result["edges"]),
        "lower_bound": result and result["lower_bound"],
        "stop": None if result else trace["steps"][-1]["facts"]["message"],
        "by_reductions": bool(result) and not any(step["kind"] == "cover" for step in trace["steps"]),
        "warning": warning_of(trace),
        "solution": result and solution_list(Request(trace, title)),
        "trace": trace_bytes(trace).decode(),
    }

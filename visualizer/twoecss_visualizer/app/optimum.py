"""The job that finds the exact optimum of a source's graph."""

from typing import Any

from twoecss.structures.exact import optimum
from twoecss.structures.graph import Graph
from twoecss_visualizer.app.sources import resolve
from twoecss_visualizer.app.worker import Report

TIME_LIMIT = 10


def exact_optimum(posted: dict[str, Any], report: Report) -> dict[str, Any]:
    record = resolve(posted.get("source")).trace["graph"]
    report(f"Solving exactly, for at most {TIME_LIMIT} s")
    try:
        edges = optimum(Graph.from_pairs(len(record["nodes"]), record["edges"]), TIME_LIMIT)
    except TimeoutError:
        edges = None
    return {"edges": edges, "time_limit": TIME_LIMIT}

"""The exact optimum, on request."""

from flask import Blueprint, Response

from twoecss.structures.exact import optimum
from twoecss.structures.graph import Graph
from twoecss_visualizer.app.api import answer, body
from twoecss_visualizer.app.sources import resolve

TIME_LIMIT = 10

routes = Blueprint("optimum", __name__)


@routes.post("/optimum")
def exact_optimum() -> Response:
    record = resolve(body().get("source")).trace["graph"]
    try:
        edges = optimum(Graph.from_pairs(len(record["nodes"]), record["edges"]), TIME_LIMIT)
    except TimeoutError:
        edges = None
    return answer({"edges": edges, "time_limit": TIME_LIMIT})

"""The debugger: what a run did with the cases, the credit lab, and runs that drop an assumption."""

from dataclasses import replace
from typing import Any

from flask import Blueprint, Response

from twoecss.errors import InputError
from twoecss.files.document import as_point
from twoecss.lab.assumptions import cover_step, lacking, samples, state_at
from twoecss.lab.case_map import case_map, settled_moves
from twoecss.lab.touches import touched_nodes
from twoecss.trace.replay import Replay
from twoecss.trace.storage import trace_bytes
from twoecss_visualizer.app.api import answer, body
from twoecss_visualizer.app.credit_lab import lab_report, value_fields
from twoecss_visualizer.app.sources import resolve
from twoecss_visualizer.explanations import KINDS, why_this_case

routes = Blueprint("debug", __name__)


@routes.get("/debug/catalogue")
def catalogue() -> Response:
    return answer(
        {"phases": case_map(), "kinds": list(KINDS), "values": value_fields(), "samples": samples()}
    )


@routes.post("/debug/run")
def run() -> Response:
    trace = resolve(body().get("source")).trace
    slack_at = {move.step: str(move.slack) for move in settled_moves(trace)}
    replay, is_run = Replay(trace), "lens" not in trace
    steps = [
        {
            "slack": slack_at.get(replay.index),
            "touched": touched_nodes(replay),
            # A lens shows a case on request; it has not tried the others first.
            "tried": why_this_case(replay) if is_run else [],
            "of": step.get("of") if step["kind"] != "lift" else None,
        }
        for step in replay
    ]
    dropped = is_run and not trace["settings"]["make_canonical"]
    return answer(
        {
            "phases": case_map(trace),
            "steps": steps,
            "has_cover": cover_step(trace, 0) is not None,
            "lacking": [each._asdict() for each in lacking(trace, 1)] if dropped else None,
            "stop": None if trace["result"] else trace["steps"][-1]["facts"],
        }
    )


@routes.post("/debug/credits")
def credit_lab() -> Response:
    posted = body()
    return answer(lab_report(_object(posted, "values"), resolve(posted.get("source")).trace))


@routes.post("/debug/as-it-is")
def as_it_is() -> Response:
    """The source of a run without Lemma 4, from the S of a step or from the cover that its piece began with."""
    posted = body()
    (title, trace), step = resolve(posted.get("source")), posted.get("step")
    if type(step) is not int:
        raise InputError("the step must be a whole number")
    start = cover_step(trace, step) if posted.get("first_cover") else step
    if start is None:
        raise InputError("reductions alone solved this graph, so it has no cover")
    document, nodes = state_at(trace, start)
    points = (as_point(_object(posted, "positions").get(str(node))) for node in nodes)
    document = replace(document, positions={rank: point for rank, point in enumerate(points) if point})
    suffix = ", without Lemma 4"
    return answer(
        {"graph": document.to_json(), "make_canonical": False, "title": title.removesuffix(suffix) + suffix}
    )


@routes.post("/debug/trace")
def saved_trace() -> Response:
    return answer({"text": trace_bytes(resolve(body().get("source")).trace).decode()})


def _object(posted: dict[str, Any], name: str) -> dict[str, Any]:
    value = posted.get(name, {})
    if not isinstance(value, dict):
        raise InputError(f'"{name}" must be an object')
    return value

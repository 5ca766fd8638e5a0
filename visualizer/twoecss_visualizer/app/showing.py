"""The job behind Show me: a run of the same graph that has the move asked for."""

from dataclasses import replace
from typing import Any

from twoecss.algorithm.cases import CASES
from twoecss.analysis.explore import explored
from twoecss.analysis.explore.target import Target
from twoecss.errors import InputError, NotTwoEdgeConnectedError
from twoecss.examples import examples
from twoecss.graphs.files import GraphDocument
from twoecss.limits import check_drawable
from twoecss.trace.model import note_of
from twoecss_visualizer.app.sources import resolve, source_of
from twoecss_visualizer.app.worker import Report
from twoecss_visualizer.exports.link import read_points
from twoecss_visualizer.scenes import build_film

_MOST_SECONDS = 600


def show_move(posted: dict[str, Any], report: Report) -> dict[str, Any]:
    """Gives the search's line as `text`, with a film, its source and the step, or else a `planted` example."""
    target, seconds, seed = Target.named(posted.get("show")), posted.get("seconds", 3), posted.get("seed", 0)
    if type(seed) is not int or type(seconds) not in (int, float) or seconds > _MOST_SECONDS:
        raise InputError(
            f"the seed must be a whole number, and the time limit at most {_MOST_SECONDS} seconds"
        )
    looking = f"Looking for {target.words}"
    report(looking)
    title, document = _usual_run(posted.get("source"))
    check_drawable(len(document.labels))
    given = read_points(posted, "laid_out")
    # Contracted nodes have other ids in another run.
    laid_out = {node: point for node, point in given.items() if node < len(document.labels)}
    document = replace(document, positions=laid_out or document.positions)
    try:
        trace, step, text = explored(
            document, target.name, seconds, seed, lambda tries: report(f"{looking}: {tries:,} tries")
        )
    except NotTwoEdgeConnectedError as error:
        return {
            "text": f"There is no run on this graph: {error}.",
            "planted": _planted(target),
            "final": True,
        }
    if trace is None:
        return {"text": text, "planted": _planted(target), "final": text.startswith("No run")}
    film = build_film(trace, title, laid_out, report)
    return {"source": source_of(trace, title, laid_out), "film": film, "step": step, "text": text}


def _usual_run(source: object) -> tuple[str, GraphDocument]:
    """The paper's run on the source's graph. A cover stays only if the user gave it to be made canonical."""
    if isinstance(source, dict) and "graph" in source:
        title, document = str(source.get("title", "Your graph")), GraphDocument.from_json(source["graph"])
        keeps_cover = source.get("make_canonical") is not False and not note_of(source)
    else:
        title, trace = resolve(source)
        document = GraphDocument.from_records(trace["graph"], trace["settings"])
        keeps_cover = trace["settings"]["make_canonical"] and not note_of(trace)
    document = replace(document, rules=None, choices=None)
    return title.removesuffix(", branched"), document if keeps_cover else replace(document, cover=None)


def _planted(target: Target) -> dict[str, Any] | None:
    """The gallery's example of that case, or its smallest with that kind of step."""
    cases = [each for each in examples() if each.section == "cases"]
    if target.name in CASES:
        cases = [each for each in cases if each.name == f"case-{target.name}"]
    for each in sorted(cases, key=lambda each: len(each.document.labels)):
        if (step := target.step_in(each.trace()["steps"])) is not None:
            return {"example": each.name, "step": step}
    return None

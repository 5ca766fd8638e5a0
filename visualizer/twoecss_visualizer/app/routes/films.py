"""The gallery, and the film of a source."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from threading import Lock

from flask import Blueprint, Response, current_app

from twoecss.examples import DEFAULT_EXAMPLE, example, examples
from twoecss_visualizer.app.api import answer, body
from twoecss_visualizer.app.sources import opening, resolve, undrawn_opening
from twoecss_visualizer.app.worker import Report, as_json
from twoecss_visualizer.exports.request import with_positions
from twoecss_visualizer.scenes import Film, build_film, scene_at


@dataclass
class _Kept:
    lock: Lock = field(default_factory=Lock)
    text: bytes = b""


routes = Blueprint("films", __name__)
routes.record_once(lambda state: state.app.extensions.update(opening_film=_Kept()))


@lru_cache(maxsize=32)
def _example_film(name: str) -> Film:
    entry = example(name)
    return build_film(entry.trace(), entry.title)


def _film_of(source: object, report: Report = lambda _: None) -> Mapping[str, object]:
    if isinstance(source, dict) and "example" in source:
        name = str(source["example"])
        return _example_film(name) | {"focus": example(name).focus}
    title, trace = resolve(source)
    return build_film(trace, title, report=report)


def _opening_source() -> dict[str, str]:
    served = DEFAULT_EXAMPLE if undrawn_opening() else opening()
    return {"example": served} if isinstance(served, str) else {"file": served[0]}


def opening_film(report: Report = lambda _: None) -> bytes:
    """As JSON. It is built once, and whoever asks meanwhile waits for it."""
    kept: _Kept = current_app.extensions["opening_film"]
    with kept.lock:
        kept.text = kept.text or as_json(_film_of(_opening_source(), report))
    return kept.text


@routes.get("/opening")
def opening_source() -> Response:
    return answer(_opening_source())


@routes.post("/film")
def film() -> Response:
    source = body().get("source")
    if source == _opening_source():
        return Response(opening_film(), mimetype="application/json")
    return answer(_film_of(source))


@routes.post("/film/by-structure")
def film_by_structure() -> Response:
    """Laid out as if the graph had come with no positions."""
    title, trace = resolve(body().get("source"))
    return answer(build_film(with_positions(trace, {}), title) | {"has_positions": True})


@routes.get("/gallery")
def gallery() -> Response:
    fields = ("name", "title", "summary", "section")
    return answer([{field: getattr(entry, field) for field in fields} for entry in examples()])


@routes.get("/gallery/<name>/thumbnail")
def thumbnail(name: str) -> Response:
    whole = _example_film(name)
    scene = scene_at(whole, example(name).focus or min(2, len(whole["frames"]) - 1))
    return answer(
        {
            "places": whole["places"],
            "bounds": whole["bounds"],
            "nodes": scene["nodes"],
            "edges": scene["edges"],
        }
    )

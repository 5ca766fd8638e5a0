"""The job that makes another run of the same graph: a branch, other rules, another seed, a saved trace."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from twoecss.algorithm.branching import branched, next_decision
from twoecss.errors import InputError
from twoecss.graphs.files import GraphDocument
from twoecss.graphs.running import trace_document
from twoecss.lenses import Subject, is_lens
from twoecss.lenses.editing import move_in_run
from twoecss.structures.graph import Link
from twoecss.trace.model import Trace, note_of
from twoecss_visualizer.app.served_rules import served_code
from twoecss_visualizer.app.sources import Named, resolve, source_of
from twoecss_visualizer.app.worker import Report
from twoecss_visualizer.explanations.moment import chosen_steps
from twoecss_visualizer.exports.link import read_points
from twoecss_visualizer.scenes import build_film

_BRANCHED = ", branched"


class Variant(NamedTuple):
    trace: Trace
    step: int | None = None  # where it leaves the run, if that is known


def draw_variant(posted: dict[str, Any], report: Report) -> dict[str, Any]:
    """Gives no film if the change leaves the run as it is, and `unbranched` if a study has left the run."""
    run, change, laid_out = posted_run(posted), posted.get("change"), read_points(posted, "laid_out")
    if isinstance(change, dict) and "study" in change:
        change = _change_of_study(run.trace, _object(change["study"], "study"))
        if change is None:
            return {"unbranched": True}
    trace, step = variant(run, change)
    if (trace["settings"], trace["steps"]) == (run.trace["settings"], run.trace["steps"]):
        return {"step": step}
    title = run.title.removesuffix(_BRANCHED) + _BRANCHED * bool(chosen_steps(trace) and not note_of(trace))
    source = source_of(trace, title, laid_out)
    if isinstance(change, dict) and "other" in change:
        source, title = change["other"], resolve(change["other"]).title
    film = build_film(trace, title, laid_out, report)
    if step is None:
        step = len(trace["steps"]) - 1
    return {"source": source, "film": film, "step": step}


def posted_run(posted: dict[str, Any]) -> Named:
    run = resolve(posted.get("source"))
    if is_lens(run.trace):
        raise InputError("this is a figure or a lens, and not a run; open a run of the algorithm")
    return run


def step_in(trace: Trace, step: object) -> int:
    if type(step) is not int or not 0 <= step < len(trace["steps"]):
        raise InputError(f"the step must be a whole number from 0 to {len(trace['steps']) - 1}")
    return step


def variant(run: Named, change: object) -> Variant:
    if isinstance(change, dict):
        for key, make in _CHANGES.items():
            if key in change:
                return make(run.trace, change[key])
    raise InputError(f"a change needs one of the keys {', '.join(_CHANGES)}")


def _with_move(trace: Trace, given: object) -> Variant:
    move = _object(given, "move")
    step, add, remove = step_in(trace, move.get("step")), _ids(move, "add"), _ids(move, "remove")
    if len(link := _ids(move, "link")) not in (0, 3):
        raise InputError('"link" must be an edge and its two ends')
    if not add and not remove:
        return Variant(trace, step)
    return Variant(
        branched(trace, step, add, remove, served_code(), link=Link(*link) if link else None), step
    )


def _without_last_choice(trace: Trace, _: object) -> Variant:
    chosen = chosen_steps(trace)
    if not chosen:
        raise InputError("this run has no choice to undo")
    earlier = [choice for choice in trace["settings"].get("choices", ()) if choice["step"] < chosen[-1]]
    return Variant(_again(trace, choices=earlier), chosen[-1])


def _under_rules(trace: Trace, rules: object) -> Variant:
    """Covers that a search chose stay as far as they fit. Choices of moves go: the rules decide those."""
    rules = _object(rules, "rules")
    covers = [choice for choice in trace["settings"].get("choices", ()) if "cover" in choice]
    # A later cover's step shifts if the rules change the length of an earlier piece's run.
    for count in sorted({len(covers), len(covers[:1])} - {0}, reverse=True):
        with suppress(InputError):
            return Variant(_again(trace, rules=rules, choices=covers[:count]))
    return Variant(_again(trace, rules=rules, choices=None))


def _with_seed(trace: Trace, seed: object) -> Variant:
    if type(seed) is not int:
        raise InputError("the seed must be a whole number")
    return Variant(_again(trace, seed=seed, choices=None))


def _polished(trace: Trace, polish: object) -> Variant:
    """The recorded choices repeat the run, so added moves need no code."""
    if not isinstance(polish, bool):
        raise InputError('"polish" must be true or false')
    document = GraphDocument.from_records(trace["graph"], {**trace["settings"], "polish": polish})
    again = trace_document(document, None, trace["settings"]["make_canonical"])
    if note := note_of(trace):
        again["note"] = note
    return Variant(
        again, next((i for i, step in enumerate(again["steps"]) if step["kind"] == "polish"), None)
    )


def _usual_run(trace: Trace, _: object) -> Variant:
    return Variant(_again(trace, cover=None, seed=0, choices=None))


def _other_run(trace: Trace, source: object) -> Variant:
    title, other = posted_run({"source": source})
    mine, theirs = (GraphDocument.from_records(each["graph"], {}) for each in (trace, other))
    if (mine.labels, mine.edges) != (theirs.labels, theirs.edges):
        raise InputError(f"{title} is a run of another graph, or lists the nodes and edges in another order")
    return Variant(other)


# A change is an object with one of these keys.
_CHANGES: dict[str, Callable[[Trace, object], Variant]] = {
    "move": _with_move,
    "undo": _without_last_choice,
    "rules": _under_rules,
    "seed": _with_seed,
    "polish": _polished,
    "usual": _usual_run,
    "other": _other_run,
}


def _again(trace: Trace, **settings: object) -> Trace:
    document = GraphDocument.from_records(trace["graph"], {**trace["settings"], **settings})
    if document.rules and document.rules.moves:
        rules = document.rules.with_code_from(served_code())
        rules.need_code()
        document = replace(document, rules=rules)
    return trace_document(document, None, trace["settings"]["make_canonical"])


def _change_of_study(trace: Trace, study: dict[str, Any]) -> dict[str, Any] | None:
    """The move by which the lenses' S, with the move picked there, differs from the run's S at `step`."""
    step = step_in(trace, study.get("step"))
    decision = next_decision(trace, step)
    move = move_in_run(Subject.from_json(study.get("subject")), trace, step)
    return None if decision is None or move is None else {"move": {"step": decision, **move}}


def _ids(holder: dict[str, Any], name: str) -> list[int]:
    ids = holder.get(name) or []
    if not isinstance(ids, list) or any(type(each) is not int for each in ids):
        raise InputError(f'"{name}" must be a list of ids')
    return ids


def _object(given: object, name: str) -> dict[str, Any]:
    if not isinstance(given, dict):
        raise InputError(f'"{name}" must be an object')
    return given

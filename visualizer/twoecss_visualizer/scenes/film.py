"""Builds the film of a trace: one frame of changes for each step."""

from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from twoecss.limits import check_drawable
from twoecss.structures.collector import rare_collections
from twoecss.trace.model import StepRecord, Trace, note_of
from twoecss.trace.names import node_names
from twoecss.trace.replay import Replay
from twoecss_visualizer.explanations import OUTLINE, Explainer, Rich, glossary_of
from twoecss_visualizer.explanations.moment import chosen_steps
from twoecss_visualizer.layout import lay_out_trace
from twoecss_visualizer.scenes import inset, lenses
from twoecss_visualizer.scenes.auxiliary import AUXILIARY, legible_part
from twoecss_visualizer.scenes.builders import BUILDERS, show_plan
from twoecss_visualizer.scenes.credits import Purses, ledger_table
from twoecss_visualizer.scenes.draft import Draft
from twoecss_visualizer.scenes.folding import Layer, differing, marks_of
from twoecss_visualizer.scenes.introduction import introduction_of
from twoecss_visualizer.scenes.legend import legend_of, meanings_of
from twoecss_visualizer.scenes.model import (
    LAYERS,
    Aux,
    Badge,
    Film,
    Frame,
    Gather,
    Label,
    NodeLook,
    Place,
    Target,
)
from twoecss_visualizer.scenes.picture import Picture
from twoecss_visualizer.scenes.placement import Placer, placed_label
from twoecss_visualizer.scenes.places import places_of, room_among, spread
from twoecss_visualizer.scenes.styles import PART_MARKS, styles_for
from twoecss_visualizer.scenes.timeline import timeline_of
from twoecss_visualizer.scenes.tints import tints_of
from twoecss_visualizer.scenes.turns import veil_of
from twoecss_visualizer.scenes.verdict import verdict_of
from twoecss_visualizer.scenes.warning import warning_of

_MERGING_KINDS = ("apply", "credit-change")

_Looks = Mapping[int, Mapping[str, Any] | None]


@rare_collections()
def build_film(
    trace: Trace,
    title: str = "",
    positions: Mapping[int, Sequence[float]] | None = None,
    report: Callable[[str], None] = lambda _: None,
) -> Film:
    """`positions` overrules the layout for some or all nodes; badges and labels then find room among those."""
    report("Placing the nodes")
    check_drawable(len(trace["graph"]["nodes"]))
    names, given = node_names(trace), dict(positions or {})
    places = places_of(
        names,
        given if names.keys() <= given.keys() else {**spread(trace, lay_out_trace(trace)), **given},
        trace["graph"]["edges"],
    )
    replay = Replay(trace)
    camera = _Camera(replay, places)
    frames: list[Frame] = []
    for step in replay:
        report(f"Drawing step {len(frames):,} of {len(trace['steps']):,}")
        frames.append(camera.shoot(step))
    warning = warning_of(trace)
    return {
        "title": title,
        "introduction": introduction_of(trace, title),
        "opening": len(frames) - 1 if frames[-1]["kind"] == "stop" else 0,
        "styles": styles_for(len(trace["graph"]["nodes"]), len(trace["graph"]["edges"])),
        "glossary": glossary_of(trace),
        "algorithm": OUTLINE,
        "places": {str(node): place for node, place in places.items()},
        "bounds": [round(side, 2) for side in camera.placer.bounds],
        "room": room_among([places[node] for node in range(len(trace["graph"]["nodes"]))]),
        "has_positions": "lens" not in trace and any("position" in node for node in trace["graph"]["nodes"]),
        "frames": frames,
        "timeline": timeline_of(trace, [frame["explanation"]["title"] for frame in frames]),
        "verdict": None if "lens" in trace else verdict_of(trace, is_proved=warning is None),
        "lens": lenses.lens_note(trace),
        "seed": trace["settings"]["seed"],
        "rules": trace["settings"].get("rules"),
        "chosen": chosen_steps(trace),
        "warning": warning,
        "note": note_of(trace),
    }


class _Camera:
    def __init__(self, replay: Replay, places: Mapping[int, Place]) -> None:
        self._replay, self._places = replay, places
        self._explainer, self.placer = Explainer(replay.trace), Placer(replay, places)
        bends, tints = (
            lenses.drawn_bends(replay.trace, self.placer.points),
            tints_of(replay.trace, self.placer.points),
        )
        self._picture = Picture(replay, bends, tints, self.placer.points)
        self._purses = Purses(replay, self.placer)
        self._layers = {name: Layer() for name in LAYERS}
        # What the step before laid over the picture, and the badges that it showed.
        self._earlier: Mapping[int, NodeLook] = {}
        self._edge_marks: Mapping[int, str] = {}
        self._is_untinted = False
        self._badges: Mapping[str, Badge] = {}
        self._bound: str | None = None

    def shoot(self, step: StepRecord) -> Frame:
        replay, picture = self._replay, self._picture
        gather = self._gather(step)
        if picture.follow(step):
            self.placer.reshape(picture.bends, picture.altered_edges)
        former = {node: look for node, look in picture.former_nodes.items() if look}
        draft = Draft(replay, step)
        if "lens" in replay.trace:
            lenses.prepare(draft)
        BUILDERS.get(step["kind"], show_plan)(draft)
        if "lens" in replay.trace:
            lenses.tidy(draft)
        self.placer.mind(draft.edge_marks)
        flows, payers = self._purses.follow(step, ChainMap(former, picture.nodes)), self._purses.payers
        aux, aux_layers = self._auxiliary(draft)
        earlier = _earlier_tints(former, picture.nodes) if step["kind"] in _MERGING_KINDS else {}
        changes = self._graph_changes(draft, earlier)
        if self._purses.badges is not self._badges:
            self._badges = self._purses.badges
            changes["badges"] = self._layers["badges"].replace(self._badges)
        changes |= {name: self._layers[name].replace(looks) for name, looks in aux_layers.items()}
        if step["kind"] == "credit-grant" or "scheme" not in step:
            self._bound = step["facts"]["bound"] if "scheme" in step else None
        explanation = self._explainer.explain(replay)
        labels = self._labels(draft, explanation["body"])
        plates = [label for label in labels if label["mark"] == "part-name"]
        shown = (self._layers[name].marks for name in ("nodes", "edges", "badges"))
        legend = legend_of(*shown, marks_of([*draft.glows, *plates, *payers]))
        return {
            "kind": step["kind"],
            "phase": step["phase"],
            "case": step.get("case"),
            "explanation": explanation,
            "changes": {name: changed for name, changed in changes.items() if changed},
            "legend": legend,
            "meanings": meanings_of(draft, legend, shows_earlier=bool(earlier)),
            "payers": payers,
            "balances": self._purses.balances(picture.nodes),
            "labels": labels,
            "glows": draft.glows,
            "aux": aux,
            "ledger": ledger_table(step, replay),
            "flows": flows,
            "gather": gather,
            "veil": veil_of(draft, picture.edges),
            "size": len(replay.solution),
            "cost": step.get("cost"),
            "bound": self._bound,
        }

    def _graph_changes(self, draft: Draft, earlier: Mapping[int, NodeLook]) -> dict[str, dict[str, Any]]:
        """Only what the picture has redrawn, or what this step or the last lays over it, can have changed."""
        picture, marks = self._picture, draft.edge_marks
        nodes = {*picture.former_nodes, *earlier, *self._earlier}
        edges = picture.redrawn_edges | differing(self._edge_marks, marks)
        # One code of colours at a time.
        is_untinted = picture.has_anatomy and any(glow["mark"] in PART_MARKS for glow in draft.glows)
        if is_untinted != self._is_untinted:
            nodes, edges = nodes | picture.nodes.keys(), edges | picture.edges.keys()
        self._earlier, self._edge_marks, self._is_untinted = earlier, marks, is_untinted
        node_looks: _Looks = {node: earlier.get(node) or picture.nodes.get(node) for node in sorted(nodes)}
        edge_looks: _Looks = {
            edge: picture.edges[edge] | {"mark": marks[edge]} if edge in marks else picture.edges.get(edge)
            for edge in sorted(edges)
        }
        if is_untinted:
            node_looks, edge_looks = _without(node_looks, "tint"), _without(edge_looks, "halo")
        return {
            "nodes": self._layers["nodes"].change(node_looks),
            "edges": self._layers["edges"].change(edge_looks),
        }

    def _gather(self, step: StepRecord) -> Gather | None:
        """The nodes that a contraction draws together, with the edges that they had among them."""
        merge = step.get("graph", {}).get("merge")
        if not merge:
            return None
        inside = set(merge["nodes"])
        looks = self._picture.edges.values()
        edges = [[look["u"], look["v"]] for look in looks if look["u"] in inside and look["v"] in inside]
        return {"nodes": merge["nodes"], "edges": edges, "into": merge["into"]}

    def _labels(self, draft: Draft, words: Rich) -> list[Label]:
        """Names for one and the same thing share a label. Those with the least choice of place go first."""
        shared: dict[str, list[str]] = {}
        for name, (target, _) in draft.names.items():
            if "lens" not in self._replay.trace or lenses.needs_label(name, target, self._places, words):
                shared.setdefault(repr(target), []).append(name)
        groups = sorted(
            shared.values(), key=lambda names: not {"node", "edge"} & draft.names[names[0]][0].keys()
        )
        labels = [
            placed_label(self.placer, names, *draft.names[names[0]], draft.own_part(names[0]))
            for names in groups
        ]
        for label in labels:
            if label["mark"] == "part-name" and (tint := self._tint_of(label["target"])):
                label["tint"] = tint
        return labels

    def _tint_of(self, target: Target) -> str | None:
        holder = target.get("component", target.get("piece"))
        return None if holder is None else self._picture.nodes[holder].get("tint")

    def _auxiliary(self, draft: Draft) -> tuple[Aux | None, dict[str, Mapping[Any, Any]]]:
        build = AUXILIARY.get(draft.step["kind"]) or AUXILIARY.get(draft.step["phase"])
        graph = build(draft) if build and draft.replay.solution else None
        if graph is None:
            return None, {"aux_nodes": {}, "aux_edges": {}}
        graph = legible_part(graph)
        nodes, edges = inset.draw(graph, self.placer.points, self._places)
        for node in nodes.values():
            if tint := self._tint_of(node["target"]):
                node["tint"] = tint
        aux: Aux = {"title": graph.title, "note": graph.note, "legend": legend_of(marks_of(edges.values()))}
        return aux, {"aux_nodes": nodes, "aux_edges": edges}


def _earlier_tints(before: Mapping[int, NodeLook], nodes: Mapping[int, NodeLook]) -> dict[int, NodeLook]:
    """For one step the nodes of a merge keep their old tints, while the edges already have the new one."""
    return {
        node: nodes[node] | {"tint": old["tint"]}
        for node, old in before.items()
        if "tint" in old and node in nodes and nodes[node].get("tint", old["tint"]) != old["tint"]
    }


def _without(looks: _Looks, field: str) -> _Looks:
    return {
        key: look and {name: value for name, value in look.items() if name != field}
        for key, look in looks.items()
    }

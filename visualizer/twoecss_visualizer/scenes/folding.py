"""From a film's changes to whole scenes. assets/js/player/film.js does the same in the browser."""

from collections.abc import Iterator, Mapping
from typing import Any, cast

from twoecss.errors import InputError
from twoecss_visualizer.scenes.model import LAYERS, Film, Scene, Target


def changes_between(old: Mapping[Any, Any], new: Mapping[Any, Any]) -> dict[str, Any]:
    if old is new:
        return {}
    changed = {str(key): value for key, value in new.items() if old.get(key) != value}
    return changed | {str(key): None for key in old if key not in new}


def scenes_of(film: Film, first: int = 0, last: int | None = None) -> Iterator[Scene]:
    """The scenes from `first` to `last`, both included, in one pass."""
    count = len(film["frames"])
    last = count - 1 if last is None else last
    for index in (first, last):
        if not 0 <= index < count:
            raise InputError(f"there is no step {index}; this run has steps 0 to {count - 1}")
    layers: dict[str, dict[str, Any]] = {name: {} for name in LAYERS}
    for index, frame in enumerate(film["frames"][: last + 1]):
        for name, changes in frame["changes"].items():
            for key, value in changes.items():
                if value is None:
                    del layers[name][key]
                else:
                    layers[name][key] = value
        if index >= first:
            step = {name: value for name, value in frame.items() if name != "changes"}
            yield cast(Scene, step | {"index": index} | {name: dict(layers[name]) for name in LAYERS})


def scene_at(film: Film, index: int) -> Scene:
    return next(scenes_of(film, index, index))


def members(scene: Scene, target: Target) -> tuple[list[int], list[int]]:
    """The nodes and the edges of a scene that a target names."""
    if "edge" in target or "edges" in target:
        return [], [target["edge"]] if "edge" in target else target["edges"]
    if "node" in target or "nodes" in target:
        return [target["node"]] if "node" in target else target["nodes"], []
    grouping, holder = ("piece", target["piece"]) if "piece" in target else ("component", target["component"])
    group = scene["nodes"][str(holder)].get(grouping)
    inside = {int(node) for node, look in scene["nodes"].items() if look.get(grouping, -1) == group}
    edges = [int(edge) for edge, look in scene["edges"].items() if {look["u"], look["v"]} <= inside]
    return sorted(inside), sorted(edges)

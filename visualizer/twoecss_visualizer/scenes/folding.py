"""From a film's changes to whole scenes. assets/js/player/film.js does the same in the browser."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, TypeVar, cast

from twoecss.errors import InputError
from twoecss_visualizer.scenes.model import LAYERS, Film, Scene, Target

Key = TypeVar("Key")


def differing(old: Mapping[Key, Hashable], new: Mapping[Key, Hashable]) -> set[Key]:
    """The keys at which two dictionaries differ."""
    return {key for key, _ in old.items() ^ new.items()}


class Layer:
    """One layer as the frames so far have left it, and how often it uses each mark."""

    def __init__(self) -> None:
        self._looks: dict[Any, Mapping[str, Any]] = {}
        self._uses: Counter[str | None] = Counter()

    @property
    def marks(self) -> Iterable[str | None]:
        return +self._uses

    def change(self, looks: Mapping[Any, Mapping[str, Any] | None]) -> dict[str, Any]:
        """Give these keys these looks, or none. Returns what a frame must hold for that."""
        shown = self._looks
        changed = {
            key: look for key, look in looks.items() if (old := shown.get(key)) is not look and old != look
        }
        if changed:
            self._uses.subtract(Counter(marks_of([shown.pop(key) for key in changed if key in shown])))
            come = {key: look for key, look in changed.items() if look is not None}
            self._uses.update(marks_of(come.values()))
            shown.update(come)
        return {str(key): look for key, look in changed.items()}

    def replace(self, looks: Mapping[Any, Mapping[str, Any]]) -> dict[str, Any]:
        return self.change({**looks, **dict.fromkeys(key for key in self._looks if key not in looks)})


def marks_of(looks: Iterable[Mapping[str, Any]]) -> list[str | None]:
    return [mark for look in looks for mark in (look["mark"], look.get("halo"), look.get("tint"))]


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

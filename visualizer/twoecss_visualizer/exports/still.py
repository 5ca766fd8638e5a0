"""One scene, sorted into the layers that the screen stacks, for the renderers of single pictures."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from twoecss_visualizer.exports.geometry import anchor_points
from twoecss_visualizer.scenes import Film, Scene, members
from twoecss_visualizer.scenes.model import Badge, EdgeLook, Label
from twoecss_visualizer.scenes.styles import Mark

LEADER_WIDTH = 0.016
RING_WIDTH = 1.1  # of a glow around a node, relative to one along an edge
_DEPTHS = ("halo", "glow", "edge", "node", "badge")


@dataclass(frozen=True)
class Still:
    film: Film
    scene: Scene

    @property
    def marks(self) -> dict[str, Mark]:
        return self.film["styles"]["marks"]

    @property
    def sizes(self) -> dict[str, float]:
        return self.film["styles"]["sizes"]

    @property
    def palette(self) -> dict[str, str]:
        return self.film["styles"]["palettes"]["light"]

    def underlays(self) -> Iterator[tuple[str, list[EdgeLook], list[int]]]:
        """Each halo and then each glow: its mark, its edges and its nodes."""
        edges, halos = self.scene["edges"], defaultdict(list)
        for edge in edges.values():
            if "halo" in edge:
                halos[edge["halo"]].append(edge)
        yield from ((name, alike, []) for name, alike in halos.items())
        for glow in self.scene["glows"]:
            nodes, ids = members(self.scene, glow["target"])
            shown = [node for node in nodes if str(node) in self.scene["nodes"]]
            yield glow["mark"], [edges[str(edge)] for edge in ids if str(edge) in edges], shown

    def leaders(self) -> Iterator[tuple[str, complex, complex]]:
        """The colour and the ends of each thin line to a tag."""
        tags: list[Badge | Label] = [*self.badges(), *self.scene["labels"]]
        for tag in tags:
            if tag["anchor"]["tied"]:
                yield self.marks[tag["mark"]]["colour"], *anchor_points(self.film, tag["anchor"])

    def edges(self) -> list[EdgeLook]:
        """From the bottom up."""
        order, edges = list(self.marks), self.scene["edges"]
        return [
            edges[key] for key in sorted(edges, key=lambda key: (order.index(edges[key]["mark"]), int(key)))
        ]

    def nodes(self) -> list[tuple[int, str]]:
        """Each node with the name of its mark."""
        return sorted((int(node), look["mark"]) for node, look in self.scene["nodes"].items())

    def radius_of(self, node: int) -> float:
        return self.marks[self.scene["nodes"][str(node)]["mark"]]["radius"]

    def badges(self) -> list[Badge]:
        return [badge for _, badge in sorted(self.scene["badges"].items())]

    def spot_of(self, tag: Badge | Label) -> complex:
        return anchor_points(self.film, tag["anchor"])[1]

    def legend(self) -> dict[str, list[str]]:
        """Each text, with the marks that make up its sample from the bottom up."""
        entries: dict[str, list[str]] = defaultdict(list)
        for name in self.scene["legend"]:
            entries[self.marks[name]["legend"]].append(name)
        for names in entries.values():
            names.sort(key=lambda name: _DEPTHS.index(self.marks[name]["role"]))
        return entries

    def heading(self) -> str:
        return f"Step {self.scene['index']}: {self.scene['explanation']['title']}"

    def byline(self) -> str:
        """The run, the place in the paper, and the figures under the picture on screen."""
        scene = self.scene
        parts = [self.film["title"], scene["explanation"]["source"], f"|S| = {scene['size']}"]
        parts.append(f"|S| + credits = {mixed_number(scene['cost'])}" if scene["cost"] else "")
        return " · ".join(filter(None, parts))


def mixed_number(fraction: str) -> str:
    """459/10 gives 45 9/10, as `mixedNumber` does in assets/js/player/amounts.js. Below 2 nothing changes."""
    whole, rest = divmod(abs(Fraction(fraction)), 1)
    return f"{'-' * fraction.startswith('-')}{whole} {rest}" if whole > 1 and rest else fraction


def split_symbol(name: str) -> tuple[str, str]:
    """C'_l-1 gives C′ and ℓ−1, as `splitSymbol` does in assets/js/player/rich.js."""
    base, _, low = re.sub("'{1,3}", lambda primes: "′″‴"[len(primes[0]) - 1], name).partition("_")
    return base, re.sub("^l(?![a-z])", "ℓ", low).replace("-", "−")

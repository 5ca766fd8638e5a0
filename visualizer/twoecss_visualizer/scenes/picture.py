"""G with S on it, before a step adds its own marks."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from twoecss.structures.graph import Graph
from twoecss.structures.parts import Component, Piece
from twoecss.trace.model import StepRecord
from twoecss.trace.replay import Replay
from twoecss_visualizer.layout.arrays import Points
from twoecss_visualizer.scenes.detours import MOST_EDGES, detours_among
from twoecss_visualizer.scenes.folding import differing
from twoecss_visualizer.scenes.model import EdgeLook, NodeLook
from twoecss_visualizer.scenes.numbering import Numbering, touched_by

PARALLEL_GAP = 0.55
LOOP_SIZE = 0.55

_PHASES_WITH_ANATOMY = {"cover", "bridge-covering", "gluing", "merging"}


def shows_anatomy(step: StepRecord) -> bool:
    """Elsewhere S is empty, a tree or a finished solution, and naming its parts would only distract."""
    named = any("component" in each or "piece" in each for each in step.get("witnesses", {}).values())
    return named or step["phase"] in _PHASES_WITH_ANATOMY or step["kind"] == "pseudo-edges"


def node_mark(piece: Piece, replay: Replay) -> str:
    if piece.lonely:
        return "lonely"
    if piece.bridges:
        return "leaf-node" if len(piece.bridges) == 1 else "inner-node"
    pricing = replay.pricing
    return (
        "light-node"
        if pricing and pricing.scheme.name == "many" and pricing.is_light(piece.component)
        else "node"
    )


def bends(ends: Mapping[int, tuple[int, int]]) -> dict[int, float]:
    """How far to bend each loop, and each edge that has a parallel."""
    bundles = defaultdict(list)
    for edge, (u, v) in ends.items():
        bundles[(u, v) if u < v else (v, u)].append(edge)
    bent: dict[int, float] = {}
    for (low, high), bundle in bundles.items():
        if low == high:
            bent |= {edge: round(LOOP_SIZE + 0.2 * rank, 2) for rank, edge in enumerate(sorted(bundle))}
        elif len(bundle) > 1:
            gap = min(PARALLEL_GAP, 2.4 / len(bundle))
            for rank, edge in enumerate(sorted(bundle)):
                side = 1 if ends[edge][0] == low else -1
                bent[edge] = round(side * gap * (rank - (len(bundle) - 1) / 2), 3)
    return bent


class Picture:
    """A step costs time for what it alters. `nodes` and `edges` are changed in place; their looks never are."""

    def __init__(
        self,
        replay: Replay,
        drawn_bends: Mapping[int, float],
        tints: Sequence[Mapping[int, str]] = (),
        points: Points | None = None,
    ) -> None:
        self._points = points
        self._replay, self._drawn_bends, self._tints = replay, drawn_bends, tints
        record = replay.trace["graph"]
        changes = (step.get("graph", {}) for step in replay.trace["steps"])
        self._dummies = {change["dummy_node"] for change in changes if "dummy_node" in change}
        self._input = Graph.from_pairs(len(record["nodes"]), record["edges"])
        self._pieces, self._components = Numbering(), Numbering()
        # G and S as they were drawn.
        self._present: set[int] = set()
        self._ends: dict[int, tuple[int, int]] = {}
        self._solution: set[int] = set()
        self._parallel: dict[int, float] = {}
        self._manner: tuple[bool, str | None] | None = None
        self.has_anatomy = False
        self.bends: dict[int, float] = {}
        self.nodes: dict[int, NodeLook] = {}
        self.edges: dict[int, EdgeLook] = {}
        # What the latest step altered.
        self.former_nodes: dict[int, NodeLook | None] = {}
        self.altered_edges: set[int] = set()  # those that came, went, moved or bent
        self.redrawn_edges: set[int] = set()

    def follow(self, step: StepRecord) -> bool:
        """Catch up with the replay, and say whether G changed."""
        graph, solution = self._replay.graph, self._replay.solution
        self.former_nodes, self.altered_edges, self.redrawn_edges = {}, set(), set()
        reshaped = self._manner is None or "graph" in step or step["kind"] == "lift"
        had_anatomy, self.has_anatomy = self.has_anatomy, shows_anatomy(step) and bool(solution)
        manner = (self.has_anatomy, step.get("scheme"))
        afresh, self._manner = reshaped or manner != self._manner, manner
        if reshaped:
            self._follow_nodes()
            self._follow_ends()
        if not (afresh or "add" in step or "remove" in step):
            return False
        before, self._solution = self._solution, set(solution)
        self.redrawn_edges.update(before ^ self._solution if bool(before) == bool(solution) else graph.ends)
        if self.has_anatomy:
            anatomy, afresh = self._replay.anatomy, afresh or step["kind"] == "credit-grant"
            self._draw_anatomy(list(anatomy.components) if afresh else touched_by(step, anatomy), afresh)
        elif had_anatomy:
            for node in graph.adj:
                self._draw_node(node, {"mark": self._plain_mark(node)})
        if self.has_anatomy or had_anatomy:
            for node in self.former_nodes.keys() & graph.adj.keys():
                self.redrawn_edges.update(self._solution.intersection(graph.adj[node]))
        self._draw_edges(self.redrawn_edges)
        return reshaped

    def _follow_nodes(self) -> None:
        """What the reductions took out of the input stays in view, faintly, so that one keeps one's bearings."""
        before, self._present = self._present, set(self._replay.graph.adj)
        for node in (before ^ self._present) | (self._input.adj.keys() if not self.nodes else set()):
            self.redrawn_edges.update(self._input.adj.get(node, ()))
            if node in self._present:
                self._draw_node(node, {"mark": self._plain_mark(node)})
            elif node in self._input.adj:
                self._draw_node(node, {"mark": "aside-node"})
            else:
                self.former_nodes[node] = self.nodes.pop(node)

    def _follow_ends(self) -> None:
        graph, given = self._replay.graph, self._input.ends
        before, self._ends = self._ends, graph.ends.copy()
        ends, moved = self._ends, differing(before, self._ends)
        met = {
            node for edge in moved for node in (*before.get(edge, ()), *ends.get(edge, ()))
        } & self._present
        among = {edge: ends[edge] for node in met for edge, far in graph.adj[node].items() if far in met}
        kept = {edge: bend for edge, bend in self._parallel.items() if edge in ends and edge not in among}
        self._parallel = kept | bends(among)
        drawn = {edge: bend for edge, bend in self._drawn_bends.items() if ends.get(edge) == given[edge]}
        bent_before, self.bends = self.bends, self._detours() | self._parallel | drawn
        self.altered_edges = moved | differing(bent_before, self.bends)
        self.redrawn_edges |= self.altered_edges

    def _detours(self) -> dict[int, float]:
        """For the edges that a reduction has made, or given a new end."""
        if self._points is None or len(self._ends) > MOST_EDGES:
            return {}
        moved = [edge for edge, ends in self._ends.items() if ends != self._input.ends.get(edge)]
        return detours_among(self._replay.graph, moved, self._points)

    def _plain_mark(self, node: int) -> str:
        return "node" if node in self._input.adj else "dummy-node" if node in self._dummies else "contracted"

    def _draw_node(self, node: int, look: NodeLook) -> None:
        self.former_nodes.setdefault(node, self.nodes.get(node))
        self.nodes[node] = look

    def _draw_anatomy(self, components: list[Component], are_all: bool) -> None:
        pieces = [piece for component in components for piece in component.pieces]
        moved = {
            *self._pieces.renumber((piece.nodes for piece in pieces), are_all=are_all),
            *self._components.renumber((each.nodes for each in components), are_all=are_all),
        }
        tints = self._tints[self._replay.index] if self._tints else {}
        for piece in pieces:
            look: NodeLook = {
                "mark": node_mark(piece, self._replay),
                "piece": self._pieces.of_node[piece.least],
                "component": self._components.of_node[piece.least],
            }
            if tints:
                look["tint"] = tints[piece.component.least]
            # The nodes that kept their numbers looked alike, so one speaks for all.
            stayed = next((node for node in piece.nodes if node not in moved), piece.least)
            is_same = not are_all and self.nodes[stayed] == look
            for node in moved.intersection(piece.nodes) if is_same else piece.nodes:
                self._draw_node(
                    node, look if node in self._input.adj else look | {"mark": self._plain_mark(node)}
                )

    def _draw_edges(self, edges: Iterable[int]) -> None:
        given, solution, present = self._input.ends, self._solution, self._present
        outside = "unused" if solution else "edge"
        for edge in edges:
            if edge in self._ends:
                u, v = self._ends[edge]
                if edge in given:
                    mark = "solution" if edge in solution else outside
                else:
                    mark = "dummy-solution" if edge in solution else "dummy"
                look = self.edges[edge] = {"u": u, "v": v, "mark": mark}
                if edge in self.bends:
                    look["bend"] = self.bends[edge]
                if self.has_anatomy and edge in solution:
                    if self.nodes[u]["piece"] != self.nodes[v]["piece"]:
                        look["mark"] = "bridge"
                    elif "tint" in self.nodes[u]:
                        look["halo"] = self.nodes[u]["tint"]
            elif edge in given and not present.issuperset(ends := given[edge]) and ends[0] != ends[1]:
                self.edges[edge] = {"u": ends[0], "v": ends[1], "mark": "aside"}
            else:
                self.edges.pop(edge, None)

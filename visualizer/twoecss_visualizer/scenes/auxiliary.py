"""The graph that the proof is reasoning on. Its nodes stand for parts of G."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import TypeVar

from twoecss.algorithm.bridge_covering.bridge_tree import BridgeTree
from twoecss.structures.parts import Component, Piece
from twoecss_visualizer.scenes.draft import Draft, edges_in
from twoecss_visualizer.scenes.model import AuxEdge, Target
from twoecss_visualizer.scenes.picture import node_mark

MOST_PARTS = 30
_REACH = 3

Node = TypeVar("Node")


@dataclass
class Part:
    nodes: list[int]  # of G
    mark: str
    text: str | None  # None for the label of its one node
    target: Target
    names: list[str] = field(default_factory=list)
    glow: str | None = None


@dataclass
class AuxGraph:
    title: str
    note: str
    parts: dict[int, Part] = field(default_factory=dict)
    edges: dict[str, AuxEdge] = field(default_factory=dict)


def _part(group: Piece | Component, piece: Piece, target: Target, draft: Draft) -> Part:
    """A bare number would be taken for the label of a node of G."""
    nodes = group.nodes
    return Part(nodes, node_mark(piece, draft.replay), f"×{len(nodes)}", target)


def _edge_names(draft: Draft) -> Mapping[int, list[str]]:
    names = defaultdict(list)
    for name, (target, _) in draft.names.items():
        if "edge" in target:
            names[target["edge"]].append(name)
    return names


def _around(seeds: Iterable[Node], neighbours: Callable[[Node], Iterable[Node]]) -> list[Node]:
    """As many nodes of a big graph as are legible: the seeds, and then those within a few edges of them."""
    shown: dict[Node, None] = {}
    for _ in range(_REACH + 1):
        for node in seeds:
            shown[node] = None
            if len(shown) == MOST_PARTS:
                return list(shown)
        seeds = chain.from_iterable(map(neighbours, list(shown)))
    return list(shown)


def _note_on_part(shown: int, count: int) -> str:
    return f"{shown} of its {count:,} nodes, around this step"


def _components_around(draft: Draft) -> list[Component]:
    """Those that the step names, then those that its own edges join, then those of the forest."""
    anatomy, marks = draft.replay.anatomy, draft.edge_marks
    named = [target["component"] for target, _ in draft.names.values() if "component" in target]
    edges = chain(_edge_names(draft), (edge for edge in marks if marks[edge] != "expensive"), marks)
    joined = (
        [anatomy.component_of(end) for end in anatomy.graph.ends[edge]]
        for edge in edges
        if edge in anatomy.graph.ends
    )
    seeds = chain(map(anatomy.component_of, named), (end for u, v in joined if u is not v for end in (u, v)))
    first = next(seeds, next(iter(anatomy.components)))
    return _around(
        chain([first], seeds),
        lambda each: (anatomy.component_of(link.far) for link in each.boundary.values()),
    )


def legible_part(graph: AuxGraph) -> AuxGraph:
    """Of a big graph, the nodes that the step names or marks, and then their neighbours."""
    if len(graph.parts) <= MOST_PARTS:
        return graph
    seeds, neighbours = [key for key, part in graph.parts.items() if part.names], defaultdict(list)
    for edge in graph.edges.values():
        neighbours[edge["u"]].append(edge["v"])
        neighbours[edge["v"]].append(edge["u"])
        if edge["mark"] not in ("unused", "bridge"):
            seeds += (edge["u"], edge["v"])
    parts = {
        key: graph.parts[key] for key in _around(seeds or [next(iter(graph.parts))], neighbours.__getitem__)
    }
    edges = {key: edge for key, edge in graph.edges.items() if edge["u"] in parts and edge["v"] in parts}
    return AuxGraph(graph.title, _note_on_part(len(parts), len(graph.parts)), parts, edges)


def component_graph(draft: Draft) -> AuxGraph | None:
    anatomy = draft.replay.anatomy
    if len(anatomy.components) < 2:
        return None
    forest = draft.step["phase"] == "merging" and draft.replay.forest
    graph = AuxGraph(
        "Forest of expensive cycles" if forest else "Component graph", "×5 is a component of 5 nodes"
    )
    shown = list(anatomy.components)
    if len(shown) > MOST_PARTS:
        shown = _components_around(draft)
        graph.note = _note_on_part(len(shown), len(anatomy.components))
    for component in shown:
        target: Target = {"component": component.least}
        graph.parts[component.least] = _part(component, component.pieces[0], target, draft)
    for name, (target, _) in draft.names.items():
        if "component" in target and (
            part := graph.parts.get(anatomy.component_of(target["component"]).least)
        ):
            part.names.append(name)
    # Each edge is seen from one end, and never from the component that has the most.
    unseen, bundles = set(shown), defaultdict(list)
    for component in sorted(shown, key=lambda each: len(each.boundary))[:-1]:
        unseen.remove(component)
        for link in component.boundary.values():
            if (far := anatomy.piece_of[link.far].component) in unseen:
                bundles[min(component.least, far.least), max(component.least, far.least)].append(link.edge)
    names = _edge_names(draft)
    for (u, v), bundle in sorted(bundles.items()):
        marked = sorted(edge for edge in bundle if edge in draft.edge_marks or edge in names)
        if not marked:
            graph.edges[f"{u}-{v}"] = {"u": u, "v": v, "mark": "unused", "target": {"edges": sorted(bundle)}}
        for edge in marked:
            mark = draft.edge_marks.get(edge, "edge")
            graph.edges[str(edge)] = {"u": u, "v": v, "mark": mark, "target": {"edge": edge}}
            if edge in names:
                graph.edges[str(edge)]["names"] = names[edge]
    return graph


def bridge_tree(draft: Draft) -> AuxGraph | None:
    anatomy = draft.replay.anatomy
    if "component" in draft.witnesses.get("C", {}):
        component = anatomy.component_of(draft.witnesses["C"]["component"])
    elif not (bridged := [each for each in anatomy.components if each.bridges]):
        return component_graph(draft)
    else:
        component = bridged[0]
    graph = AuxGraph("Bridge tree T_C", "×5 is a block of 5 nodes")
    for piece in component.pieces:
        graph.parts[piece.least] = _part(piece, piece, {"piece": piece.least}, draft)
    for edge in component.bridges:
        u, v = (anatomy.piece_of[end].least for end in anatomy.graph.ends[edge])
        graph.edges[str(edge)] = {"u": u, "v": v, "mark": "bridge", "target": {"edge": edge}}
    for name, (target, _) in draft.names.items():
        if "piece" in target and (least := anatomy.piece_of[target["piece"]].least) in graph.parts:
            graph.parts[least].names.append(name)
        elif path := edges_in(target):
            ends = [anatomy.piece_of[end] for edge in path for end in anatomy.graph.ends[edge]]
            inside = [piece.least for piece in ends if piece.component is component]
            if len(inside) == 2:
                u, v = inside
                graph.edges[name] = {"u": u, "v": v, "mark": "add", "target": target, "names": [name]}
    if start := next((name for name in ("b", "u") if "piece" in draft.witnesses.get(name, {})), None):
        graph.note = f"Ringed: what {start} reaches by a bridge-covering path"
        for piece in BridgeTree(anatomy, component).reachable(
            anatomy.piece_of[draft.witnesses[start]["piece"]]
        ):
            graph.parts[piece.least].glow = "reached"
    return graph


def pseudo_edges(draft: Draft) -> AuxGraph | None:
    facts, anatomy = draft.step["facts"], draft.replay.anatomy
    if not facts["pseudo_edges"]:
        return None
    graph = AuxGraph("Pseudo-edges on the core", "At most one from each triangle, and no cycle")
    name_of = {
        target["component"]: name for name, (target, _) in draft.names.items() if "component" in target
    }
    chosen = set(facts["chosen"])
    for index, (triangle, *pair) in enumerate(facts["pseudo_edges"]):
        ends = (end for edge in pair for end in anatomy.graph.ends[edge])
        u, v = (end for end in ends if anatomy.component_of(end) is not anatomy.component_of(triangle))
        graph.parts |= {end: Part([end], "node", None, {"node": end}) for end in (u, v)}
        mark = "chosen" if index in chosen else "pseudo-edge"
        graph.edges[str(index)] = {
            "u": u,
            "v": v,
            "mark": mark,
            "target": {"edges": pair},
            "names": [name_of[triangle]],
        }
    return graph


# Looked up by the kind of a step, and then by its phase.
AUXILIARY: dict[str, Callable[[Draft], AuxGraph | None]] = {
    "pseudo-edges": pseudo_edges,
    "attach": component_graph,
    "bridge-covering": bridge_tree,
    "gluing": component_graph,
    "merging": component_graph,
}

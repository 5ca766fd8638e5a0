"""Figures 3, 10 and 11: the bridge-covering paths from one node of the bridge tree."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from typing import Any

from twoecss.algorithm.bridge_covering.bridge_tree import BridgeTree, CoveringPath
from twoecss.algorithm.bridge_covering.cases import covering_move
from twoecss.algorithm.moves import StuckError
from twoecss.lenses.cover import show_anatomy
from twoecss.lenses.study import Study
from twoecss.structures.connectivity import reach
from twoecss.structures.graph import Link
from twoecss.structures.parts import Piece
from twoecss.structures.small_matching import matching_among
from twoecss.trace import witnesses as w

_MOST_PAIRS = 50


def bridge_covering_paths(study: Study) -> None:
    study.need_solution()
    show_anatomy(study)
    tree, start = _tree_and_start(study)
    study.price("few")
    component, b = tree.component, {"C": w.component(tree.component), "b": w.piece(start)}
    blocks = len(component.blocks)
    study.show(
        "bridge-tree", {"T_C": w.edges(component.bridges), **b}, blocks=blocks, nodes=len(component.pieces)
    )
    if picked := [edge for edge in study.edges("bridge") if edge in component.bridges]:
        _across_bridge(study, tree, start, picked[0])
    elif study.edges("bridge"):
        study.show("no-bridge", {"e": w.edges(study.edges("bridge")), **b})

    paths = sorted(tree.paths_from(start), key=lambda path: -_drop(study, tree, path))
    if not paths:
        raise StuckError("No bridge-covering path starts here: no other edges lead back to the component", b)
    ways = {"R(b)": w.nodes(path.links[-1].far for path in paths)}
    ways["paths"] = w.edges({link.edge: None for path in paths for link in path.links})
    study.show("reachable", b | ways, paths=[_priced(study, tree, path) for path in paths])
    if not study.edges("bridge") and _three_matching(study, start, start.bridges[0].edge)[2]:
        _across_bridge(study, tree, start, start.bridges[0].edge)

    ends = [study.anatomy.piece_of[node] for node in study.nodes("end")]
    if ends and not (paths := [path for path in paths if path.end in ends]):
        raise StuckError(
            "No bridge-covering path leads to the end that you picked", b | {"u": w.piece(ends[0])}
        )
    best = paths[0]
    if _drop(study, tree, best) >= 0:
        move = covering_move(tree, "L10.cheap", [best], {"b": start, "u": best.end})
        study.make(move, "one-path", **_priced(study, tree, best))
    elif pairs := list(islice(_pairs(tree, paths), _MOST_PAIRS)):
        first, second = pairs[0]
        named = {"b": start, "u": first.end, "b'": second.start, "u'": second.end}
        listed = [[_priced(study, tree, path) for path in pair] for pair in pairs]
        study.make(covering_move(tree, None, [first, second], named), "two-paths", pairs=listed)
    else:
        move = covering_move(tree, None, [best], {"b": start, "u": best.end})
        study.make(move, "one-path", **_priced(study, tree, best))


def _tree_and_start(study: Study) -> tuple[BridgeTree, Piece]:
    anatomy = study.anatomy
    if picked := study.nodes("start"):
        start = anatomy.piece_of[picked[0]]
        if not start.bridges:
            raise StuckError("The component of this node has no bridge to cover", {"b": w.node(picked[0])})
        return BridgeTree(anatomy, start.component), start
    bridged = [component for component in anatomy.components if component.bridges]
    if not bridged:
        raise StuckError("S has no bridge to cover")
    tree = BridgeTree(anatomy, bridged[0])
    return tree, next(tree.longest_paths())[0]


def _drop(study: Study, tree: BridgeTree, path: CoveringPath) -> Fraction:
    return tree.covered_by(path).guaranteed_drop(study.steering.schemes["few"])


def _priced(study: Study, tree: BridgeTree, path: CoveringPath) -> dict[str, Any]:
    covered = tree.covered_by(path)
    ends = {"from": path.links[0].near, "to": path.links[-1].far}
    return {**ends, "br": covered.bridges, "bl": covered.blocks, "drop": str(_drop(study, tree, path))}


def _three_matching(
    study: Study, start: Piece, bridge: int
) -> tuple[list[int], list[int], list[Link] | None]:
    """Lemma 24: the nodes of X_C, the nodes X that G ties to them outside Y_C, and a 3-matching that leaves X."""
    cut = study.graph.spanning(edge for edge in study.solution.ends if edge != bridge)
    x_c = reach(cut, [start.least])
    x = reach(study.graph, x_c, set(start.component.nodes).difference(x_c))
    inside = set(x)
    leaving = (link for node in x for link in study.graph.links(node) if link.far not in inside)
    return x_c, x, matching_among(sorted(leaving, key=lambda link: link.edge != bridge), 3)


def _across_bridge(study: Study, tree: BridgeTree, start: Piece, bridge: int) -> None:
    x_c, x, matching = _three_matching(study, start, bridge)
    piece_of = study.anatomy.piece_of
    near = {piece_of[node]: None for node in x_c}
    reached = {end: None for piece in near for end in tree.reachable(piece) if end not in near}
    ends = sorted(study.graph.ends[bridge], key=lambda node: piece_of[node] not in near)
    witnesses = {
        "C": w.component(tree.component),
        "x": w.piece(piece_of[ends[0]]),
        "y": w.piece(piece_of[ends[1]]),
        "X": w.nodes(x),
    }
    witnesses |= {"R(X)": w.nodes(piece.least for piece in reached)} if reached else {}
    witnesses |= {"M": w.edges(matching)} if matching else {}
    lonely = sum(piece.lonely and piece is not piece_of[ends[1]] for piece in reached)
    study.show("across-bridge", witnesses, blocks=sum(not piece.lonely for piece in reached), lonely=lonely)


def _pairs(tree: BridgeTree, paths: list[CoveringPath]) -> Iterator[tuple[CoveringPath, CoveringPath]]:
    """Lemma 25: paths from two blocks whose tree paths meet and hold four bridges between them."""
    b, component_of = paths[0].start, tree.anatomy.component_of
    for other in () if b.lonely else tree.component.pieces:
        for second in () if other.lonely or other is b else tree.paths_from(other):
            met = set(tree.between(other, second.end))
            passed = {component_of(link.far) for link in second.links[:-1]}
            for first in paths:
                if (
                    {first.end, second.end}.isdisjoint((b, other))
                    and not met.isdisjoint(tree.between(b, first.end))
                    and passed.isdisjoint(component_of(link.far) for link in first.links[:-1])
                    and tree.covered_by(first, second).bridges >= 4
                ):
                    yield first, second

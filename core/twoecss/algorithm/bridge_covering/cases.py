"""Lemma 10: a move that covers a bridge and does not raise the cost."""

from collections.abc import Iterable
from fractions import Fraction
from itertools import islice

from twoecss.algorithm.bridge_covering.bridge_tree import BridgeTree, CoveringPath
from twoecss.algorithm.moves import Move, StuckError, need
from twoecss.algorithm.workspace import Branch
from twoecss.structures.parts import Piece
from twoecss.trace import witnesses as w

_PATHS_COMPARED = 32
_PATIENCE = 300  # edges to search from each start, and paths to price, when comparing


def cover_bridges(branch: Branch) -> None:
    anatomy = branch.anatomy
    for node in [component.least for component in anatomy.components if component.bridges]:
        while (component := anatomy.component_of(node)).bridges:
            tree = BridgeTree(anatomy, component)
            move = cheap_path(tree) or two_paths(tree)
            before = sum(len(part.bridges) for part in anatomy.components_at(move.add))
            branch.make(move)
            if len(anatomy.component_of(node).bridges) >= before:
                raise StuckError(f"case {move.case} covered no bridge", move.witnesses)


def cheap_path(tree: BridgeTree) -> Move | None:
    """Any cheap path will do. One that covers much leaves fewer edges to add, so compare the first few."""
    # Leaves first: a path from there is cheap soonest, and the small ones are quick to search.
    starts = sorted(
        tree.component.pieces, key=lambda piece: (piece.lonely, len(piece.bridges), len(piece.nodes))
    )

    def first_cheap(
        starts: list[Piece], count: int, patience: int | None
    ) -> list[tuple[Fraction, CoveringPath]]:
        paths = (path for start in starts for path in tree.paths_from(start, patience))
        priced = ((tree.covered_by(path).guaranteed_drop, path) for path in islice(paths, patience))
        return list(islice((option for option in priced if option[0] >= 0), count))

    # The other cases need only that no path from a block is cheap, so only that search is exhaustive.
    blocks = [piece for piece in starts if not piece.lonely]
    cheap = first_cheap(starts, _PATHS_COMPARED, _PATIENCE) or first_cheap(blocks, 1, None)
    if not cheap:
        return None
    _, path = max(cheap, key=lambda option: option[0])
    return covering_move(tree, "L10.cheap", [path], {"u": path.start, "v": path.end})


def two_paths(tree: BridgeTree) -> Move:
    """No path is cheap. Two expensive ones, near the leaf b that starts a longest path of T_C, pay together."""
    spine = tree.longest_path()
    b = spine[0]
    from_b = tree.reachable(b)
    named = {"b": b} | {f"u_{number}": piece for number, piece in enumerate(spine[1:4], 1)}
    beyond = [piece for piece in from_b if piece is not spine[1]]
    if len(beyond) < 2:
        raise StuckError(
            "Lemma 24 needs the leaf block b to reach two nodes beyond its neighbour", _named(named)
        )
    if any(len(tree.between(b, piece)) > 4 for piece in beyond):
        raise StuckError("case L10.1: b reaches a far node, so a path is cheap after all", _named(named))

    if u := next((piece for piece in beyond if piece not in spine), None):
        leaf = next(piece for piece in tree.neighbours(u) if piece not in spine)
        other = _path_avoiding(tree, leaf, [u], named)
        return covering_move(tree, "L10.2", [from_b[u], other], named | {"u": u, "b'": leaf, "u'": other.end})

    _, u_1, u_2, u_3 = spine[:4]
    if leaf_or_none := _leaf_off_the_spine(tree, spine):
        other = _path_avoiding(tree, leaf_or_none, tree.neighbours(leaf_or_none), named)
        return covering_move(
            tree, "L10.3.a", [from_b[u_3], other], named | {"b'": leaf_or_none, "u'": other.end}
        )

    for path in tree.paths_from(u_1):
        if not path.end.lonely and path.end is not b:
            return covering_move(tree, "L10.3.b.block", [from_b[u_2], path], named | {"b'": path.end})
    other = _path_avoiding(tree, u_1, [b, u_2, u_3], named)
    bridge = tree.anatomy.edge(u_1.least, u_2.least)
    return covering_move(tree, "L10.3.b.lonely", [from_b[u_2], other], named | {"u'": other.end}, [bridge])


def _leaf_off_the_spine(tree: BridgeTree, spine: list[Piece]) -> Piece | None:
    """A leaf in V_1 or V_2, the subtrees that hang on u_1 and u_2."""
    queue = spine[1:3]
    for piece in queue:
        if len(piece.bridges) == 1:
            return piece
        queue += [onward for onward in tree.neighbours(piece) if onward not in spine and onward not in queue]
    return None


def _path_avoiding(
    tree: BridgeTree, start: Piece, ends: list[Piece], named: dict[str, Piece]
) -> CoveringPath:
    path = next((path for path in tree.paths_from(start) if path.end not in ends), None)
    return need(path, "Lemma 24", "a second bridge-covering path", _named(named))


def _named(pieces: dict[str, Piece]) -> w.Witnesses:
    return {name: w.piece(piece) for name, piece in pieces.items()}


def covering_move(
    tree: BridgeTree,
    case: str | None,
    paths: list[CoveringPath],
    named: dict[str, Piece],
    remove: Iterable[int] = (),
) -> Move:
    witnesses = {"C": w.component(tree.component), **_named(named)}
    witnesses |= {name: w.edges(path.links) for name, path in zip(("P", "P'"), paths, strict=False)}
    covered = tree.covered_by(*paths)
    add = [link.edge for path in paths for link in path.links]
    facts = {"br": covered.bridges, "bl": covered.blocks}
    return Move("bridge-covering-path", case, add, list(remove), witnesses, facts)

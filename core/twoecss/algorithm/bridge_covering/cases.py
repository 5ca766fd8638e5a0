"""Lemma 10: a move that covers a bridge and does not raise the cost."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache, partial
from itertools import chain, islice

from twoecss.algorithm.bridge_covering.bridge_tree import BridgeTree, Covered, CoveringPath
from twoecss.algorithm.case import Case, failed
from twoecss.algorithm.inequality import Inequality, Shape, covering, on_the_way, whole
from twoecss.algorithm.moves import Move, StuckError, need, unless_stuck
from twoecss.algorithm.workspace import Branch
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.parts import Piece
from twoecss.trace import witnesses as w
from twoecss.trace.pricing import Scheme

_PATHS_COMPARED = 32
_PATIENCE = 300  # edges to search from each start, and paths to price, when comparing


def cover_bridges(branch: Branch) -> None:
    anatomy, scheme = branch.anatomy, branch.pricing.scheme

    def find(tree: BridgeTree) -> Move:
        return cheap_path(tree, scheme) or next(two_paths(tree, next(tree.longest_paths())))

    def allowed() -> Iterator[Move]:
        for component in anatomy.components:
            if component.bridges:
                yield from _every_move(BridgeTree(anatomy, component), scheme)

    for node in [component.least for component in anatomy.components if component.bridges]:
        while (component := anatomy.component_of(node)).bridges:
            move = branch.decide(partial(find, BridgeTree(anatomy, component)), allowed)
            before = _bridges_at(anatomy, move)
            branch.make(move)
            if _bridges_at(anatomy, move) >= before:
                raise StuckError(f"case {move.case} covered no bridge", move.witnesses)


def _bridges_at(anatomy: Anatomy, move: Move) -> int:
    return sum(len(part.bridges) for part in anatomy.components_at(move.add))


def _every_move(tree: BridgeTree, scheme: Scheme) -> Iterator[Move]:
    starts = sorted(tree.component.pieces, key=lambda piece: piece.lonely)
    shortest = (path for start in starts for path in tree.paths_from(start))
    others = (path for start in starts for path in tree.every_path_from(start, _PATIENCE))
    for path in chain(shortest, others):
        if tree.covered_by(path).guaranteed_drop(scheme) >= 0:
            yield _cheap_move(tree, path)
    if cheap_path(tree, scheme) is None:
        for spine in tree.longest_paths():
            yield from unless_stuck(two_paths(tree, spine))


def cheap_path(tree: BridgeTree, scheme: Scheme) -> Move | None:
    """Any cheap path will do. One that covers much leaves fewer edges to add, so compare the first few."""
    # Leaves first: a path from there is cheap soonest, and the small ones are quick to search.
    blocks = sorted(tree.component.blocks, key=lambda piece: (len(piece.bridges), len(piece.nodes)))

    @cache
    def drop_if_cheap(covered: Covered) -> Fraction | None:
        return drop if (drop := covered.guaranteed_drop(scheme)) >= 0 else None

    def first_cheap(
        starts: Iterable[Piece], count: int, patience: int | None
    ) -> list[tuple[Fraction, CoveringPath]]:
        paths = islice((path for start in starts for path in tree.paths_from(start, patience)), patience)
        cheap = ((drop, path) for path in paths if (drop := drop_if_cheap(tree.covered_by(path))) is not None)
        return list(islice(cheap, count))

    # The other cases need only that no path from a block is cheap, so only that search is exhaustive.
    starts = chain(blocks, _lonely_nodes(tree))
    cheap = first_cheap(starts, _PATHS_COMPARED, _PATIENCE) or first_cheap(blocks, 1, None)
    if not cheap:
        return None
    return _cheap_move(tree, max(cheap, key=lambda option: option[0])[1])


def _lonely_nodes(tree: BridgeTree) -> Iterator[Piece]:
    """Those with the fewest bridges first, which in a cover is two. A long tree is not sorted to find them."""
    forks = []
    for piece in tree.component.pieces:
        if piece.lonely and len(piece.bridges) <= 2:
            yield piece
        elif piece.lonely:
            forks.append(piece)
    yield from sorted(forks, key=lambda piece: len(piece.bridges))


def _cheap_move(tree: BridgeTree, path: CoveringPath) -> Move:
    return covering_move(tree, "L10.cheap", [path], {"u": path.start, "v": path.end})


def two_paths(tree: BridgeTree, spine: list[Piece]) -> Iterator[Move]:
    """No path is cheap. Two expensive ones, near the leaf b that starts a longest path of T_C, pay together."""
    b = spine[0]
    from_b = tree.reachable(b)
    named = {"b": b} | {f"u_{number}": piece for number, piece in enumerate(spine[1:4], 1)}
    beyond = [piece for piece in from_b if piece is not spine[1]]
    if len(beyond) < 2:
        raise StuckError(
            "Lemma 24 needs the leaf block b to reach two nodes beyond its neighbour", _named(named)
        )
    if any(len(tree.between(b, piece)) > 4 or not piece.lonely for piece in from_b):
        message = "Lemma 10 needs a path from b to a block, or over four bridges, to be cheap"
        raise StuckError(message, _named(named), "L10.1")

    if off_the_spine := [piece for piece in beyond if piece not in spine]:
        for u in off_the_spine:
            for leaf in (piece for piece in tree.neighbours(u) if piece not in spine):
                for other in _paths_avoiding(tree, leaf, [u], named):
                    names = named | {"u": u, "b'": leaf, "u'": other.end}
                    yield covering_move(tree, "L10.2", [from_b[u], other], names)
        return

    _, u_1, u_2, u_3 = spine[:4]
    if leaves := _leaves_off_the_spine(tree, spine):
        for leaf in leaves:
            for other in _paths_avoiding(tree, leaf, tree.neighbours(leaf), named):
                yield covering_move(
                    tree, "L10.3.a", [from_b[u_3], other], named | {"b'": leaf, "u'": other.end}
                )
    elif to_blocks := [path for path in tree.paths_from(u_1) if not path.end.lonely and path.end is not b]:
        for path in to_blocks:
            yield covering_move(tree, "L10.3.b.block", [from_b[u_2], path], named | {"b'": path.end})
    else:
        bridge = tree.anatomy.edge(u_1.least, u_2.least)
        for other in _paths_avoiding(tree, u_1, [b, u_2, u_3], named):
            yield covering_move(
                tree, "L10.3.b.lonely", [from_b[u_2], other], named | {"u'": other.end}, [bridge]
            )


def _leaves_off_the_spine(tree: BridgeTree, spine: list[Piece]) -> list[Piece]:
    """The leaves in V_1 and V_2, the subtrees that hang on u_1 and u_2."""
    queue = spine[1:3]
    for piece in queue:
        queue += [onward for onward in tree.neighbours(piece) if onward not in spine and onward not in queue]
    return [piece for piece in queue if len(piece.bridges) == 1]


def _paths_avoiding(
    tree: BridgeTree, start: Piece, ends: list[Piece], named: dict[str, Piece]
) -> list[CoveringPath]:
    paths = [path for path in tree.paths_from(start) if path.end not in ends]
    return need(paths or None, "Lemma 24", "a second bridge-covering path", _named(named))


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


_BRIDGES = (
    failed("L10.cheap", "No bridge-covering path from a block of {C} is cheap."),
    failed("L10.1", "{b} reaches nothing four or more bridges away."),
    failed("L10.2", "Beyond {u_1}, the leaf {b} reaches only {u_2} and {u_3}."),
    failed("L10.3.a", "No branch of the tree hangs on {u_1} or {u_2}."),
    failed("L10.3.b.block", "{u_1} reaches no block, except perhaps {b}."),
)
_TWO_PATHS = covering(bridges=4, blocks=2, paths=2)
# A path may pass other components, and cover more bridges and blocks, in C or in a bridged one that it passes.
_MORE = (
    *on_the_way(whole("triangle", "4-cycle", "5-cycle", "6-cycle", "large", "bridged")),
    *(Shape((part,), added=0) for part in whole("bridge", "block")),
)

CASES = (
    Case(
        "L10.cheap",
        "Cover bridges with a cheap path",
        "The bridges and blocks that a path covers pay for it.",
        inequality=Inequality(
            covering(bridges=1, blocks=2),
            covering(bridges=4, blocks=1),
            covering(bridges=8, blocks=0),
            covering(bridges=1, blocks=2, last=True),
            more=_MORE,
        ),
    ),
    Case(
        "L10.1",
        "The leaf block reaches far",
        "The leaf block b reaches a node four or more bridges away.",
        _BRIDGES[:1],
        "That path would cover four bridges and the block b. They release 2 credits, so it is cheap and "
        "would have been taken first.",
    ),
    Case(
        "L10.2",
        "Two paths, one into a side branch",
        "The leaf block b reaches a lonely node on a branch at u₂.",
        _BRIDGES[:2],
        inequality=Inequality(_TWO_PATHS, more=_MORE),
    ),
    Case(
        "L10.3.a",
        "Two paths from two leaf blocks",
        "Past u₁, b reaches only u₂ and u₃, and a branch hangs on u₁ or u₂.",
        _BRIDGES[:3],
        inequality=Inequality(_TWO_PATHS, more=_MORE),
    ),
    Case(
        "L10.3.b.block",
        "Two paths, one to another block",
        "No branch hangs on u₁ or u₂, and u₁ reaches a block other than b.",
        _BRIDGES[:4],
        inequality=Inequality(_TWO_PATHS, covering(bridges=4, blocks=2, paths=2, last=True), more=_MORE),
    ),
    Case(
        "L10.3.b.lonely",
        "Two paths free a bridge",
        "No branch hangs on u₁ or u₂, and u₁ reaches no block other than b.",
        _BRIDGES,
        inequality=Inequality(covering(bridges=4, blocks=1, paths=2, freed=1), more=_MORE),
    ),
)

"""Figures 3, 6 and 7: the anatomy of a cover, whether it is canonical, and the exchange that mends it."""

from twoecss.algorithm.cover.canonical import drop_redundant_edge, mendings, swap_edges
from twoecss.algorithm.cover.flaws import flaws, thin_nodes
from twoecss.algorithm.cover.minimum import minimum_cover
from twoecss.algorithm.cover.swaps import SwapSearch
from twoecss.algorithm.moves import StuckError
from twoecss.algorithm.progress import census
from twoecss.errors import InputError
from twoecss.graphs.files.document import GraphDocument
from twoecss.graphs.generators.documents import as_graph
from twoecss.lenses.study import Study
from twoecss.trace import witnesses as w


def cover_anatomy(study: Study) -> None:
    study.need_solution()
    show_anatomy(study)
    if thin := thin_nodes(study.anatomy):
        message = "S is not a 2-edge-cover: the marked nodes have fewer than two of its edges"
        raise StuckError(message, {"W": w.nodes(thin)})
    anatomy = study.anatomy
    flawed, swap = list(flaws(anatomy)), SwapSearch(study.graph).find(study.solution)
    picked = [anatomy.piece_of[node] for node in study.nodes("mend")]
    flawed.sort(key=lambda piece: (piece not in picked, bool(piece.bridges)))
    study.show(
        "canonical",
        {"B": w.piece(flawed[0])} if flawed else {},
        small=sum(not piece.bridges for piece in flawed),
        short=sum(bool(piece.bridges) for piece in flawed),
        swap=swap is not None,
    )
    if not flawed and not swap:
        return
    mending = next((move for piece in flawed for move in mendings(anatomy, piece)), None)
    first = next(drop_redundant_edge(study.solution), None) or (swap and swap_edges(swap))
    if mending:
        study.make(mending, "exchange", first=not first)
    if mending and first:
        study.show_as(study.given, "back")
    if first:
        study.make(first, "exchange", first=True)
    elif not mending:
        message = "No exchange of Lemma 4 mends this part: G lacks an edge that a structured graph has"
        raise StuckError(message, {"B": w.piece(flawed[0])})


def show_anatomy(study: Study) -> None:
    anatomy = study.anatomy
    pieces = [piece for component in anatomy.components if component.bridges for piece in component.pieces]
    leaves = sum(not piece.lonely and len(piece.bridges) == 1 for piece in pieces)
    study.show(
        "anatomy", **census(anatomy), leaves=leaves, lonely_nodes=sum(piece.lonely for piece in pieces)
    )


def minimum_cover_of(document: GraphDocument) -> tuple[int, ...]:
    graph = as_graph(document)
    for node, label in enumerate(document.labels):
        if sum(other != node for other in graph.adj[node].values()) < 2:
            raise InputError(f"there is no 2-edge-cover: node {label} has fewer than two edges")
    return tuple(sorted(minimum_cover(graph)[0]))

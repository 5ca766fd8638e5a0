"""The size of a smallest 2-edge-connected spanning subgraph: by branching if that is quick, else by HiGHS."""

from collections import Counter
from collections.abc import Collection, Iterable
from functools import lru_cache

from twoecss.checker.connectivity import blocks, explore, is_feasible, reach
from twoecss.checker.multigraph import Ends, Multigraph
from twoecss.checker.outcome import require

BRANCH_LIMIT = 600
BRANCHING_NODES = 30
FEWEST_HALVED = 7  # nodes of a side; smaller graphs are branched on sooner
DUMMY = -1


def optimum(nodes: Collection[int], pairs: Iterable[Ends]) -> int | None:
    """None if there is no such subgraph."""
    index = {node: position for position, node in enumerate(sorted(nodes))}
    copies = Counter((index[min(u, v)], index[max(u, v)]) for u, v in pairs if u != v)
    # A third copy of an edge never helps.
    useful = sorted(pair for pair, count in copies.items() for _ in range(min(count, 2)))
    return _optimum(len(index), tuple(useful))


@lru_cache(maxsize=4096)
def _optimum(order: int, pairs: tuple[Ends, ...]) -> int | None:
    graph = Multigraph(range(order), dict(enumerate(pairs)))
    if order == 1:
        return 0
    if not is_feasible(graph, graph.ends):
        return None
    if len(parts := blocks(graph)) > 1:
        return sum(optimum(graph.span(part), graph.pairs(part)) or 0 for part in parts)
    size = (by_halving(graph) or by_branching(graph)) if order <= BRANCHING_NODES else None
    return size or by_integer_program(graph)


def by_halving(graph: Multigraph) -> int | None:
    """Where one node w and one edge separate two large sides of a graph without a cut node. Else None.

    A solution without the edge solves each side with w. In one with it, each side serves the other as a path to w.
    """
    order = len(graph.at)
    fewest = max(FEWEST_HALVED, order // 3)
    for edge, ends in graph.ends.items() if order > 2 * fewest else ():
        rest = graph.only(graph.ends.keys() - {edge})
        homes = Counter(node for block in blocks(rest) for node in rest.span(block))
        for w in (node for node, count in homes.items() if count > 1):
            sides = [reach(rest, end, {w}) for end in ends]
            if min(map(len, sides)) >= fewest:
                without: list[int | None] = []
                with_edge = 1
                for side, end in zip(sides, ends, strict=True):
                    pairs = list(rest.touching(side).values())
                    without.append(optimum(side | {w}, pairs))
                    path = [(end, DUMMY), (DUMMY, w)]
                    with_edge += (optimum(side | {w, DUMMY}, pairs + path) or 0) - len(path)
                first, second = without
                return min(with_edge, first + second) if first and second else with_edge
    return None


def _short_cuts(graph: Multigraph, chosen: set[int]) -> list[set[int]]:
    """Cuts of the graph that `chosen` crosses less than twice. Some exist unless it is feasible."""
    cuts, unseen = [], set(graph.at)
    while unseen:
        for piece in map(set, explore(graph, chosen, min(unseen)).values()):
            unseen -= piece
            cut = {edge for node in piece for edge, other in graph.at[node].items() if other not in piece}
            if cut and len(cut & chosen) < 2:
                cuts.append(cut)
    return cuts


def by_branching(graph: Multigraph) -> int | None:
    """Branches on which edge of a short cut comes in. None if that takes too many branches."""
    best = len(graph.ends)
    stars = [set(edges) for edges in graph.at.values()]
    forced = {edge for star in stars if len(star) == 2 for edge in star}
    stack = [(forced, set(graph.ends) - forced)]
    for _ in range(BRANCH_LIMIT):
        if not stack or best == len(stars):
            return best
        chosen, free = stack.pop()
        needs = [(star, need) for star in stars if (need := 2 - len(star & chosen)) > 0]
        if len(chosen) + (sum(need for _, need in needs) + 1) // 2 >= best:
            continue
        cuts = [star for star, _ in needs] or _short_cuts(graph, chosen)
        if not cuts:
            best = len(chosen)
            continue
        options = min((cut & free for cut in cuts), key=len)
        ranked = sorted(options, key=lambda edge: -sum(edge in star for star, _ in needs))
        for count in range(len(ranked), 0, -1):
            stack.append((chosen | {ranked[count - 1]}, free.difference(ranked[:count])))
    return None


def by_integer_program(graph: Multigraph) -> int:
    """Adds short cuts as constraints until the optimum is feasible. Edge ids must be 0, 1, 2, ..."""
    import highspy  # slow to load, and most checks never need it

    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.silent()
    solver.setOptionValue("mip_rel_gap", 0.0)
    # On programs this small, these two take longer than the solving. Older versions ignore the second.
    solver.setOptionValue("presolve", "off")
    solver.setOptionValue("mip_heuristic_run_feasibility_jump", False)
    taken = [solver.addBinary(obj=1) for _ in graph.ends]
    chosen: set[int] = set()
    while cuts := _short_cuts(graph, chosen):
        for cut in cuts:
            solver.addConstr(solver.qsum(taken[edge] for edge in cut) >= 2)
        solver.run()
        # As in the solver, whose code the checker may not use: a later fork would wait for HiGHS's threads.
        names = ("resetThreadScheduler", "resetGlobalScheduler")
        if reset := next(filter(None, (getattr(highspy.Highs, name, None) for name in names)), None):
            reset(True)
        require(
            solver.getModelStatus() == highspy.HighsModelStatus.kOptimal, "HiGHS found no optimum to compare"
        )
        chosen = {edge for edge, value in enumerate(solver.getSolution().col_value) if value > 0.5}
    return len(chosen)

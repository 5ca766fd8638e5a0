"""The reductions at a cut of two nodes."""

from twoecss.checker.connectivity import has_two_paths, spans_without_bridge
from twoecss.checker.irrelevant import SplitGraph
from twoecss.checker.multigraph import Ends
from twoecss.checker.optimum import DUMMY, optimum
from twoecss.checker.outcome import FlawError, require
from twoecss.checker.state import Reduction, Replay
from twoecss.checker.values import Step


def irrelevant(run: Replay, step: Step) -> Reduction:
    """Lemma 1 needs only that two components of G − u − v each see both u and v."""
    problem, graph, edge = run.problem, run.graph, step.edge("e")
    u, v = graph.node(step.node("u")), graph.node(step.node("v"))
    require(u != v and graph.joins(edge, u, v), "e does not join u and v")
    if problem.split_graph is None:
        problem.split_graph = SplitGraph(graph)
    require(problem.split_graph.drop_if_irrelevant(edge), "u and v are not a 2-cut")
    return Reduction(step.index, step.case, doomed={edge})


class Side:
    """The nodes V_1 behind the cut {u, v}, and the edges that touch them."""

    def __init__(self, run: Replay, step: Step) -> None:
        self.graph = run.graph
        self.cut = step.node("u"), step.node("v")
        self.u, self.v = map(self.graph.node, self.cut)
        self.inner = self.graph.nodes(step.nodes("V_1"))
        self.nodes = self.inner | {self.u, self.v}
        self.edges = self.graph.touching(self.inner)
        self.beyond = len(self.graph.at) - len(self.nodes)
        require(len(self.nodes) == len(self.inner) + 2, "u, v and V_1 overlap")
        require(self.graph.span(self.edges) <= self.nodes, "u and v do not cut V_1 off")
        require(len(self.inner) >= 2 and self.beyond >= 1, "u and v are not a non-isolating 2-cut")
        self.least_large = 1 / run.epsilon - 1

    def with_dummy(self, pairs: list[Ends]) -> tuple[set[int], list[Ends]]:
        """Feasible just when the pairs are of type A or B."""
        return self.nodes | {DUMMY}, [*pairs, (self.u, DUMMY), (DUMMY, self.v)]

    def identified(self, pairs: list[Ends]) -> tuple[set[int], list[Ends]]:
        """Feasible just when the pairs are of type A, B or C."""
        glued = [(self.u if a == self.v else a, self.u if b == self.v else b) for a, b in pairs]
        return self.nodes - {self.v}, glued

    def optima(self, step: Step) -> tuple[int | None, int, int | None]:
        """Solves the small side for opt_A, opt_B and opt_C, and compares with the step's facts."""
        require(len(self.inner) < self.least_large, "V_1 is not small")
        pairs = list(self.edges.values())
        through = optimum(*self.with_dummy(pairs))
        if through is None:
            raise FlawError("the small side has no subgraph of type A or B")
        opt_a, opt_b, opt_c = optimum(self.nodes, pairs), through - 2, None
        # Type C has more edges than V_1 has nodes, and needs the other side to be 2-edge-connected.
        # As G is, that side is too if two paths join u and v in it.
        may_win = opt_b > len(self.inner) + 1
        if may_win and has_two_paths(self.graph, self.u, self.v, lambda edge: edge not in self.edges):
            loose = optimum(*self.identified(pairs))
            opt_c = loose if loose is not None and loose < opt_b else None
        step.facts.confirm(opt_A=opt_a, opt_B=opt_b, opt_C=opt_c)
        return opt_a, opt_b, opt_c


def forced_by_side(run: Replay, step: Step) -> int:
    side = Side(run, step)
    opt_a, opt_b, opt_c = side.optima(step)
    kept = step.edges("C")
    require(run.graph.span(kept) == side.nodes and len(kept) == opt_a, "C is not a cheapest type A subgraph")
    return opt_b if opt_c is None else opt_c


def both_large(run: Replay, step: Step) -> Reduction:
    side = Side(run, step)
    require(min(len(side.inner), side.beyond) >= side.least_large, "a side of the cut is small")
    parts = [frozenset(side.edges), frozenset(run.graph.touching(run.graph.at.keys() - side.nodes))]
    parts = [frozenset(edge for edge in part if not run.graph.is_loop(edge)) for part in parts]
    return Reduction(step.index, step.case, cut=side.cut, parts=parts, waiting=set(parts))


def dummy(run: Replay, step: Step) -> Reduction:
    side = Side(run, step)
    opt_a, opt_b, opt_c = side.optima(step)
    kept = step.edges("OPT_1")
    require(kept <= side.edges.keys(), "OPT_1 leaves the small side")
    pairs = run.graph.pairs(kept)
    require(
        (opt_c is not None) == (step.case == "A1.dummy-edge"), "the cheapest type calls for the other dummy"
    )
    if opt_c is None:
        is_cheapest = len(kept) == opt_b and spans_without_bridge(*side.with_dummy(pairs))
        gain, least_a = opt_b - 2, opt_b + 1
    else:
        is_cheapest = len(kept) == opt_c and spans_without_bridge(*side.identified(pairs))
        gain, least_a = opt_c, opt_c + 2
    require(is_cheapest, "OPT_1 is not a cheapest subgraph of its type")
    # An optimum with type A on this side may pay one more edge on the other side, so A must cost that much more.
    require(opt_a is None or opt_a >= least_a, "type A is too cheap for a dummy: the side is contractible")
    return Reduction(step.index, step.case, gain, kept, step.nodes("V_1"), side.cut)

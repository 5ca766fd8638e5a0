"""The certificate of α(S), on which the lower bound 4k + α − 1 rests."""

from collections import defaultdict
from fractions import Fraction
from itertools import pairwise

from twoecss.checker.components import Component
from twoecss.checker.connectivity import rank
from twoecss.checker.multigraph import Ends, Multigraph
from twoecss.checker.outcome import require
from twoecss.checker.state import Next, Replay
from twoecss.checker.values import Step


def _exits(graph: Multigraph, triangle: Component) -> dict[int, Ends]:
    """Each edge from a triangle to the core, with its end in the triangle first."""
    nodes = triangle.nodes
    return {
        edge: (node, other) for node in nodes for edge, other in graph.at[node].items() if other not in nodes
    }


def _spanning_tree(exits: dict[int, Ends]) -> list[Ends]:
    """Pairs that span what all the pseudo-edges of a triangle span.

    Once two of its nodes have neighbours in the core, its pseudo-edges connect all its neighbours there.
    """
    if len({inner for inner, _ in exits.values()}) < 2:
        return []
    return list(pairwise({outer for _, outer in exits.values()}))


def _listed(step: Step, exits: dict[int, dict[int, Ends]]) -> list[tuple[int, Ends]]:
    """The step's pseudo-edges, each as its triangle and its ends in the core."""
    listed = []
    forests: dict[int, list[Ends]] = defaultdict(list)
    for at, e, f in step.facts.rows("pseudo_edges", 3):
        flaw = f"{[at, e, f]} is not a pseudo-edge"
        require(at in exits and e in exits[at] and f in exits[at], flaw)
        (u, x), (v, y) = exits[at][e], exits[at][f]
        require(u != v and x != y, flaw)
        listed.append((at, (x, y)))
        forests[at].append((x, y))
    for at, own in exits.items():
        spans = len(forests[at]) == rank(forests[at]) == len(_spanning_tree(own))
        require(
            spans, f"the pseudo-edges of the triangle at node {at} are not a spanning forest of all of them"
        )
    return listed


def _require_attachments(run: Replay, edges: set[int], alpha: int) -> None:
    graph, satellites = run.graph, run.phases.satellites
    degrees = graph.degrees(edges)
    for at, triangle in satellites.items():
        own = edges.intersection(graph.touching(triangle.nodes))
        passes = len(own) == 4 and all(degrees[node] == 2 for node in triangle.nodes)
        require(passes, f"Q does not pass through the triangle at node {at}")
    require(len(edges) == 4 * len(satellites), "Q has an edge at no triangle")
    require(len(graph.at) - rank(graph.pairs(edges)) == alpha, "Q does not have alpha components")


def pseudo_edges(run: Replay, step: Step) -> Next:
    run.scheme = None
    phases, k = run.phases, len(run.phases.satellites)
    exits = {at: _exits(run.graph, triangle) for at, triangle in phases.satellites.items()}
    listed, indices = _listed(step, exits), step.facts.ids("chosen")
    require(all(0 <= index < len(listed) for index in indices), "chosen points outside the pseudo-edges")
    chosen = dict(listed[index] for index in indices)
    require(
        rank(chosen.values()) == len(indices), "chosen is not a forest with at most one from each triangle"
    )
    blamed = step.facts.ids("certificate")
    require(blamed <= exits.keys(), "the certificate names something that is not a triangle")
    most = rank(pair for at in blamed for pair in _spanning_tree(exits[at])) + k - len(blamed)
    require(most == len(chosen), f"the certificate allows {most} pseudo-edges, but {len(chosen)} are chosen")
    phases.alpha = len(run.graph.at) - 3 * k - len(chosen)
    step.facts.confirm(k=k, alpha=phases.alpha)
    phases.attachments = step.edges("Q")
    _require_attachments(run, phases.attachments, phases.alpha)
    phases.bounds["APX'"] = 4 * k + phases.alpha - 1 + Fraction(len(phases.core), 2)
    return ("attach",) if k else ("candidate",)

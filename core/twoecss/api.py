"""The public functions: from a networkx graph or a file to a run, and what can be proved of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from numbers import Integral, Real
from pathlib import Path
from typing import Any, cast

import networkx as nx

from twoecss.algorithm.engine import DEFAULT_EPSILON, validate
from twoecss.algorithm.rules import Rules
from twoecss.analysis.explore import explored
from twoecss.analysis.failed_traces import check_playable
from twoecss.checker import Report, TraceRejected, check_trace
from twoecss.errors import InputError, RunStoppedError
from twoecss.graphs.files import GraphDocument, read_file
from twoecss.graphs.files.opening import files_behind, naming_the_reading
from twoecss.graphs.running import trace_document
from twoecss.lenses import is_lens, recomputed
from twoecss.run import Run, trace_of
from twoecss.structures import exact
from twoecss.structures.collector import rare_collections
from twoecss.structures.graph import Graph
from twoecss.trace.model import Trace
from twoecss.trace.storage import saved_keys


def solve(
    graph: nx.Graph[Any],
    cover: Iterable[Sequence[Any]] | None = None,
    epsilon: Fraction | float | str = DEFAULT_EPSILON,
    seed: int = 0,
    *,
    rules: Rules | None = None,
    polish: bool = False,
) -> Run:
    """Find a small 2-edge-connected spanning subgraph of an undirected graph or multigraph.

    The solution has at most 118/89 * run.lower_bound + max(0, 2 * epsilon * n - 2) edges, for any epsilon
    up to 1/5. `seed` varies the choices that the paper leaves free.

    With `cover`, edges that give each node degree two or more, the reduction is skipped and the run starts by
    making that cover canonical. The guarantee then needs a minimum cover. Under changed `rules` there is none.

    `polish` adds a last phase, beyond the paper, that drops spare edges and exchanges edges for more.

    Raises InputError for a graph that is not 2-edge-connected, or a bad cover or setting, and
    MissingPropertyError if a run from `cover` needs a property that only the reduction would have secured, or if
    changed rules leave a configuration uncovered.

    >>> run = solve(nx.petersen_graph())
    >>> len(run.edges), run.lower_bound
    (11, 11)
    """
    _need_graph(graph)
    if not isinstance(rules, Rules | None):
        raise InputError(f"rules must be a twoecss.Rules, not a {type(rules).__name__}")
    if not isinstance(seed, Integral):
        raise InputError(f"the seed must be a whole number, not {seed!r}")
    document = GraphDocument.from_networkx(graph, None if cover is None else _pairs(cover))
    document = replace(
        document, epsilon=as_epsilon(epsilon), seed=int(seed), rules=rules, polish=bool(polish)
    )
    with naming_the_reading(graph):
        trace = trace_document(document, labels=list(graph))
    return Run(trace, list(graph), files_behind(graph, cover), rules)


def explore(
    graph: nx.Graph[Any], show: str = "gluing-path", time_limit: float = 3, seed: int = 0
) -> Run | None:
    """A finished, checked run on this very graph with a step of the kind or case `show`, or None if none is found.

    It first varies only what the paper leaves free. Failing that it skips the reduction, or takes a cover that is
    not minimum or not made canonical; `run.departures` says which. A search that ends within `time_limit` seconds
    depends on `seed` alone.
    """
    _need_graph(graph)
    if not isinstance(seed, Integral):
        raise InputError(f"the seed must be a whole number, not {seed!r}")
    with naming_the_reading(graph):
        found = explored(GraphDocument.from_networkx(graph), show, time_limit, int(seed))
    return Run(found.trace, list(graph), files_behind(graph, None)) if found.trace else None


def load(path: str | Path, *, rules: Rules | None = None) -> Run:
    """Open a saved trace, once the checker has accepted it. A trace holds no code, and none is run.

    To branch a run that had added moves, give their functions again in `rules`.
    """
    trace = read_file(path).trace
    if trace is None:
        raise InputError(f"{path} is a graph, not a trace; solve(read_graph(path)) runs it")
    return Run(opened := playable(trace, str(path)), saved_keys(opened), (), rules)


def check(run: Run | RunStoppedError) -> Report:
    """Verify a run with code that shares no logic with the algorithm. A ValueError names the first fault."""
    if not isinstance(run, Run | RunStoppedError) or not run.steps:
        raise InputError(f"check takes a run, not a {type(run).__name__}; twoecss.load opens a saved one")
    with rare_collections():
        return check_trace(trace_of(run))


def optimum(graph: nx.Graph[Any], time_limit: float | None = 10) -> list[tuple[Any, Any]]:
    """The edges of a smallest 2-edge-connected spanning subgraph. Raises TimeoutError after `time_limit` seconds."""
    _need_graph(graph)
    if time_limit is not None and not (isinstance(time_limit, Real) and float(time_limit) >= 0):
        raise InputError(f"the time limit must be a number of seconds, not {time_limit!r}")
    document, nodes = GraphDocument.from_networkx(graph), list(graph)
    numbered = Graph.from_pairs(len(nodes), document.edges)
    with naming_the_reading(graph):
        validate(numbered, None, dict(enumerate(document.labels)))
    edges = exact.optimum(numbered, None if time_limit is None else float(time_limit))
    return [(nodes[u], nodes[v]) for u, v in map(document.edges.__getitem__, sorted(edges))]


def _need_graph(graph: object) -> None:
    if not isinstance(graph, nx.Graph):
        raise InputError(f"the graph must be a networkx Graph or MultiGraph, not a {type(graph).__name__}")
    if graph.is_directed():
        raise InputError("the graph is directed; pass graph.to_undirected()")


def playable(trace: Any, name: str) -> Trace:
    """A trace from a file: a lens computed afresh, or a run that is verified."""
    if is_lens(trace):
        return recomputed(trace)
    try:
        check_playable(trace)
    except TraceRejected as rejection:
        raise InputError(f"{name} is not a valid trace: {rejection}") from None
    return cast(Trace, trace)


def as_epsilon(value: Fraction | float | str) -> Fraction:
    try:
        # The float 1/24 is not quite a twenty-fourth.
        return Fraction(value).limit_denominator(10**9)
    except (ValueError, TypeError, ArithmeticError):
        raise InputError(f"epsilon must be a number such as 1/24, not {value!r}") from None


def _pairs(cover: Iterable[Sequence[Any]]) -> Iterator[tuple[Any, Any]]:
    for pair in cover.edges() if isinstance(cover, nx.Graph) else cover:
        try:
            u, v, *_ = pair
            hash((u, v))
        except (TypeError, ValueError):
            raise InputError(
                f"the cover must list edges as pairs of nodes, and {pair!r} is not one"
            ) from None
        yield u, v

"""`solve`: from a networkx graph to a run."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Sequence
from fractions import Fraction
from numbers import Integral
from typing import Any

import networkx as nx

from twoecss.algorithm.engine import DEFAULT_EPSILON, compute_trace
from twoecss.errors import InputError
from twoecss.run import Run
from twoecss.trace.model import GraphRecord, NodeRecord
from twoecss.trace.names import unused_name


def solve(
    graph: nx.Graph[Any],
    cover: Iterable[Sequence[Any]] | None = None,
    epsilon: Fraction | float | str = DEFAULT_EPSILON,
    seed: int = 0,
) -> Run:
    """Find a small 2-edge-connected spanning subgraph of an undirected graph or multigraph.

    The solution has at most 118/89 * run.lower_bound + max(0, 2 * epsilon * n - 2) edges, for any epsilon
    up to 1/5. `seed` varies the choices that the paper leaves free.

    With `cover`, edges that give each node degree two or more, the reduction is skipped and the run starts by
    making that cover canonical. The guarantee then needs a minimum cover.

    Raises InputError for a graph that is not 2-edge-connected, or a bad cover or setting, and
    MissingPropertyError if a run from `cover` needs a property that only the reduction would have secured.

    >>> run = solve(nx.petersen_graph())
    >>> len(run.edges), run.lower_bound
    (11, 11)
    """
    if not isinstance(graph, nx.Graph):
        raise InputError(f"the graph must be a networkx Graph or MultiGraph, not a {type(graph).__name__}")
    if graph.is_directed():
        raise InputError("the graph is directed; pass graph.to_undirected()")
    if not isinstance(seed, Integral):
        raise InputError(f"the seed must be a whole number, not {seed!r}")
    index = {label: node for node, label in enumerate(graph)}
    taken: set[str] = set()
    record: GraphRecord = {
        "nodes": [
            _node_record(unused_name(str(label), taken), data.get("pos"))
            for label, data in graph.nodes.items()
        ],
        "edges": [[index[u], index[v]] for u, v in graph.edges()],
    }
    chosen = None if cover is None else _edge_ids(cover, record, index)
    return Run(compute_trace(record, chosen, as_epsilon(epsilon), int(seed)), list(index))


def as_epsilon(value: Fraction | float | str) -> Fraction:
    try:
        # The float 1/24 is not quite a twenty-fourth.
        return Fraction(value).limit_denominator(10**9)
    except (ValueError, TypeError, ArithmeticError):
        raise InputError(f"epsilon must be a number such as 1/24, not {value!r}") from None


def _node_record(label: str, position: Any) -> NodeRecord:
    try:
        x, y = map(float, position)
    except (TypeError, ValueError):
        return {"label": label}
    return {"label": label, "position": [x, y]} if math.isfinite(x + y) else {"label": label}


def _edge_ids(cover: Iterable[Sequence[Any]], record: GraphRecord, index: dict[Hashable, int]) -> list[int]:
    unused: dict[frozenset[int | None], list[int]] = {}
    for edge, ends in reversed(list(enumerate(record["edges"]))):
        unused.setdefault(frozenset(ends), []).append(edge)
    chosen = []
    for pair in cover.edges() if isinstance(cover, nx.Graph) else cover:
        try:
            u, v, *_ = pair
            copies = unused.get(frozenset((index.get(u), index.get(v))))
        except (TypeError, ValueError):
            raise InputError(
                f"the cover must list edges as pairs of nodes, and {pair!r} is not one"
            ) from None
        if not copies:
            problem = (
                "is not in the graph" if copies is None else "is listed more often than the graph has it"
            )
            raise InputError(f"the cover's edge {u}-{v} {problem}")
        chosen.append(copies.pop())
    return sorted(chosen)

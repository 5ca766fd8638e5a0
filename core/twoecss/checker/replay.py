"""Reads a trace's header, checks its steps in order, and compares the result."""

import re
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from twoecss.checker.connectivity import is_feasible
from twoecss.checker.kinds import CASES, KINDS, MOVES
from twoecss.checker.multigraph import Multigraph
from twoecss.checker.outcome import FlawError, Report, TraceRejected, require
from twoecss.checker.rules import FOREIGN_MOVES, Rules
from twoecss.checker.state import Next, Replay
from twoecss.checker.values import Record, Step, as_ids, as_int, show
from twoecss.trace.model import FORMAT, VERSION

COMMON_FIELDS = frozenset(["kind", "phase", "problem", "case", "scheme", "cost", "witnesses", "facts"])
WITNESS_FORMS = ("node", "nodes", "edge", "edges", "component", "piece")
_show_name = lru_cache(maxsize=256)(show)


def check_trace(trace: object, progress: Callable[[int], None] | None = None) -> Report:
    """Verifies a trace, as parsed from JSON, or raises TraceRejected. The trace is left unchanged.

    `progress` is told how many steps are verified.
    """
    place = "header"
    try:
        top = Record(trace, "the trace")
        run = _read_header(top)
        nodes, edges = len(run.graph.at), len(run.graph.ends)
        kinds: Counter[str] = Counter()
        cases: Counter[str] = Counter()
        allowed: Next = ("start",)
        for index, value in enumerate(top.entries("steps")):
            place = f"step {index}"
            step = Step(value, index)
            if step.kind not in KINDS:
                raise FlawError(f"{show(step.kind)} is not a kind of step")
            place = f"step {index} ({step.kind})"
            require(allowed, "the run is already over")
            stands_in = step.kind in FOREIGN_MOVES and MOVES.intersection(allowed)
            if step.kind not in allowed and not stands_in and not (step.kind == "stop" and index):
                raise FlawError(f"only {' or '.join(allowed)} can come here")
            allowed = _check_step(run, step)
            kinds[step.kind] += 1
            if step.case:
                cases[step.case] += 1
            if progress:
                progress(index + 1)
        place = "result"
        require(not allowed, "the steps end before a verdict or a stop")
        require(not run.rules.choices, "a choice is for a step that the run does not have")
        stopped = step.facts.text("message") if step.kind == "stop" else None
        if stopped:
            top.confirm(result=None)
        else:
            result = top.record("result")
            require(result.ids("edges") == run.solution, "the edges are not those of the last step")
            result.confirm(lower_bound=run.problem.lower_bound)
    except FlawError as flaw:
        raise TraceRejected(f"{place}: {flaw}") from None
    return Report(
        nodes=nodes,
        edges=edges,
        kinds=kinds,
        cases=cases,
        size=None if stopped else len(run.solution),
        lower_bound=None if stopped else run.problem.lower_bound,
        guarantee=run.guarantee,
        stopped=stopped,
        unsearched_covers=run.unsearched_covers,
    )


def _read_graph(record: Record) -> Multigraph:
    nodes = record.entries("nodes")
    for value in nodes:
        node = Record(value, "a node")
        node.text("label")
        if "position" in node:
            sorts = [type(number) in (int, float) for number in node.entries("position")]
            require(sorts == [True, True], "a position is not two numbers")
    ends = {edge: (u, v) for edge, (u, v) in enumerate(record.rows("edges", 2))}
    require(all(0 <= node < len(nodes) for pair in ends.values() for node in pair), "an edge ends at no node")
    graph = Multigraph(range(len(nodes)), ends)
    require(nodes and is_feasible(graph, ends), "the graph is not 2-edge-connected")
    return graph


def _read_header(top: Record) -> Replay:
    top.confirm(format=FORMAT, version=VERSION)
    require(
        "lens" not in top, "this is a figure or a lens, not a run, so it has no solution or bound to verify"
    )
    graph, settings = _read_graph(top.record("graph")), top.record("settings")
    text = settings.text("epsilon")
    require(
        re.fullmatch(r"[1-9][0-9]{0,999}/[1-9][0-9]{0,999}", text), f"epsilon is {show(text)}, not a fraction"
    )
    require(Fraction(text) <= Fraction(1, 5), "epsilon is above 1/5")
    require(type(settings.value("seed")) is int, "the seed is not an integer")
    make_canonical = settings.value("make_canonical")
    require(isinstance(make_canonical, bool), "make_canonical is not true or false")
    cover = None if settings.value("cover") is None else settings.ids("cover")
    run = Replay(graph, Fraction(text), cover, make_canonical is True, Rules(settings, CASES))
    if "polish" in settings:
        settings.confirm(polish=True)
        run.polishes = True
    return run


def _check_witnesses(graph: Multigraph, step: Step) -> None:
    for name, value in step.witnesses.fields.items():
        what = f"witness {_show_name(name)}"
        witness = Record(value, what)
        witness.allow(WITNESS_FORMS)
        require(len(witness.fields) == 1, f"{what} must have exactly one field")
        ((form, content),) = witness.fields.items()
        ids = as_ids(content, what) if form in ("nodes", "edges") else {as_int(content, what)}
        known = ids <= graph.ends.keys() if form.startswith("edge") else all(map(graph.has_name, ids))
        require(known, f"{what} is not in the graph")


def _check_step(run: Replay, step: Step) -> Next:
    kind = KINDS[step.kind]
    step.allow(COMMON_FIELDS.union(kind.fields))
    require(step.text("phase") in kind.phases, "it is in the wrong phase")
    if step.case not in kind.cases and step.kind != "added-move":
        raise FlawError(f"the case {show(step.case or None)} does not belong to this kind of step")
    run.rules.admit(step)
    # Witnesses refer to the graph after the step. The checks of the other kinds may rely on them.
    changes_graph = step.kind in ("shrink", "subproblem", "lift")
    if not changes_graph:
        _check_witnesses(run.graph, step)
    allowed = kind.check(run, step)
    if changes_graph:
        _check_witnesses(run.graph, step)
    step.confirm(problem=run.problem.id)
    priced = "scheme" in step or "cost" in step
    if run.scheme is None:
        require(not priced, "no credit scheme applies here")
    elif priced or step.kind != "stop":
        step.confirm(scheme=run.scheme, cost=run.phases.cost)
    return allowed

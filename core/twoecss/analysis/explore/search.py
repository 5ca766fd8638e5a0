"""Try covers and choices, the mildest ways first, and keep the run that gives up least and is shortest."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count, islice
from numbers import Real
from random import Random
from typing import NamedTuple, get_args

from twoecss.algorithm.cover.minimum import minimum_cover
from twoecss.algorithm.moves import SLIPS, StuckError
from twoecss.algorithm.options import Option
from twoecss.algorithm.steering import Steering
from twoecss.algorithm.structured import solve_structured
from twoecss.algorithm.workspace import Workspace
from twoecss.analysis.explore.covers import Covers
from twoecss.analysis.explore.reasons import found_text, lack_of_room, not_found_text
from twoecss.analysis.explore.target import Target
from twoecss.checker import check_trace
from twoecss.errors import InputError
from twoecss.graphs.files import GraphDocument
from twoecss.graphs.generators.documents import as_graph
from twoecss.graphs.running import trace_document
from twoecss.structures.connectivity import components
from twoecss.structures.graph import Graph
from twoecss.trace.model import ChoiceRecord, Phase, StepRecord, Trace
from twoecss.trace.recorder import Recorder
from twoecss.trace.replay import Replay

_PATIENCE = 160  # tries after a find, for a milder or shorter one
_OPTIONS_TRIED = 6
_PHASES = get_args(Phase)


class Exploration(NamedTuple):
    trace: Trace | None
    step: int | None  # the one asked for
    text: str  # what was given up and why, or else what the graph lacks


class _Concessions(NamedTuple):
    """What a run gives up. They compare as tuples, so the gravest comes first."""

    canonical: bool = False
    minimum: bool = False
    reduction: bool = False


class _Arena(NamedTuple):
    """A graph to put covers on: a structured piece of the paper's own run, or the whole input."""

    graph: Graph
    step: int | None  # at which that run takes the piece's cover
    minimum: int
    covers: Covers


class _Find(NamedTuple):
    rank: tuple[_Concessions, int]
    trace: Trace


class _OutOfTimeError(Exception):
    pass


class _MissedError(Exception):
    """A try has passed the phase in which it could have shown the target."""


def explored(
    document: GraphDocument,
    show: str,
    time_limit: float = 3,
    seed: int = 0,
    progress: Callable[[int], None] | None = None,
) -> Exploration:
    """`progress` is told the number of tries. The run that `document` itself gives is the first of them."""
    target = Target.named(show)
    if not (isinstance(time_limit, Real) and time_limit > 0):
        raise InputError(f"the time limit must be more than 0 seconds, not {time_limit!r}")
    search = _Search(document, target, time.monotonic() + time_limit, Random(seed))
    with suppress(_OutOfTimeError):
        search.run(progress)
    if search.best is None or search.own is None:
        return Exploration(None, None, not_found_text(target, search.whole, search.own, search.tries))
    trace = search.best.trace
    text = found_text(target, search.own, trace)
    if trace is not search.own:
        trace["note"] = text
    return Exploration(trace, target.step_in(trace["steps"]), text)


class _Search:
    def __init__(self, document: GraphDocument, target: Target, deadline: float, random: Random) -> None:
        self._document, self._target, self._deadline, self._random = document, target, deadline, random
        # Without a seed, a replay lists a piece's edges in the order in which the algorithm has them.
        self._plain = replace(document, cover=None, seed=0, rules=None, choices=None)
        self.whole = as_graph(document)
        self.own: Trace | None = None
        self.best: _Find | None = None
        self.tries = 0

    def run(self, progress: Callable[[int], None] | None) -> None:
        self.own = trace_document(self._document, self._keep_time)
        if self._offer(self.own, _Concessions()) or lack_of_room(self._target, self.whole):
            return
        ways = [] if self._target.phase == "reduction" else self._ways()
        last_gain, seen = 0, set()
        for turn in count():
            if self.best and self.tries - last_gain > _PATIENCE:
                return
            before = self.best and self.best.rank[0]
            if not ways or turn < 8:
                self.tries += 1
                self._offer(self._trace(replace(self._plain, seed=turn)), _Concessions())
            for arena, allowed in ways:
                if self.best is None or allowed <= self.best.rank[0]:
                    self.tries += 1
                    self._keep_time()
                    cover = arena.covers.any() if allowed.minimum else arena.covers.minimum()
                    key = (arena.step, allowed.canonical, frozenset(cover))
                    self._try(arena, allowed, key[2], vary=key in seen)
                    seen.add(key)
            self.tries += not ways or turn >= 8
            if self.best and self.best.rank[0] != before:
                last_gain = self.tries
            if progress:
                progress(self.tries)

    def _ways(self) -> list[tuple[_Arena, _Concessions]]:
        trace = self._trace(self._plain)
        replay = Replay(trace)
        graphs: list[tuple[Graph, int | None]] = [
            (replay.graph.spanning(replay.graph.ends), replay.index)
            for step in replay
            if step["kind"] == "cover"
        ]
        if trace["steps"][1]["kind"] != "structured":
            graphs.append((self.whole, None))
        ways = []
        for graph, step in graphs if len(self.whole) > 2 else ():
            arena = _Arena(graph, step, len(minimum_cover(graph)[0]), Covers(graph, self._random))
            # A minimum cover with as many edges as nodes consists of cycles.
            if self._target.phase != "bridge-covering" or arena.minimum > len(graph):
                ways.append((arena, _Concessions(False, False, step is None)))
            ways += [(arena, _Concessions(as_is, True, step is None)) for as_is in (False, True)]
        return sorted(ways, key=lambda way: way[1])

    def _try(self, arena: _Arena, allowed: _Concessions, chosen: frozenset[int], vary: bool) -> None:
        """Run the one piece, and the whole graph only if that is promising. A cover seen before gets other choices."""
        cover = [edge for edge in arena.graph.ends if edge in chosen]
        if len(components(arena.graph.spanning(cover))) < self._target.components:
            return
        recorder = Recorder(0, 0, lambda phase, _: self._watch(phase, recorder.steps))
        steering = Steering(recorder, chooser=self._choose if vary else None)
        try:
            solve_structured(Workspace(arena.graph, steering), Random(0), cover, not allowed.canonical)
        except (StuckError, _MissedError, *SLIPS):
            return  # The lemmas promise nothing once their assumptions are given up.
        size = next(step["facts"]["size"] for step in recorder.steps if step["kind"] == "canonical")
        given_up = allowed._replace(minimum=size > arena.minimum)
        start = 1 if arena.step is None else arena.step
        if self.best and (given_up, start + len(recorder.steps)) >= self.best.rank:
            return
        choices: list[ChoiceRecord] = [{**choice, "step": choice["step"] + start} for choice in steering.made]
        if arena.step is None:
            document = replace(self._plain, cover=tuple(cover), choices=tuple(choices))
        else:
            first: ChoiceRecord = {"step": start, "case": None, "cover": cover}
            document = replace(
                self._plain, choices=({**first, "as_is": True} if allowed.canonical else first, *choices)
            )
        with suppress(InputError):  # earlier pieces may have changed which nice cycles the choices meet
            self._offer(self._trace(document, not allowed.canonical), given_up, start + len(recorder.steps))

    def _offer(self, trace: Trace, given_up: _Concessions, length: int | None = None) -> bool:
        if trace["result"] is None or self._target.step_in(trace["steps"]) is None:
            return False
        rank = (given_up, length or len(trace["steps"]))
        if self.best is None or rank < self.best.rank:
            check_trace(trace)
            self.best = _Find(rank, trace)
        return True

    def _trace(self, document: GraphDocument, make_canonical: bool = True) -> Trace:
        return trace_document(document, self._keep_time, make_canonical)

    def _choose(self, _steps: Sequence[StepRecord], options: Iterator[Option]) -> Option:
        listed = list(islice(options, _OPTIONS_TRIED))
        return next((each for each in listed if each.case == self._target.name), None) or self._random.choice(
            listed
        )

    def _watch(self, phase: str, steps: list[StepRecord]) -> None:
        self._keep_time()
        if _PHASES.index(phase) > _PHASES.index(self._target.phase) and not any(
            map(self._target.matches, steps)
        ):
            raise _MissedError

    def _keep_time(self, *_: object) -> None:
        if time.monotonic() > self._deadline:
            raise _OutOfTimeError

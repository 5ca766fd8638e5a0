"""Verify a saved trace, with code that shares no logic with the algorithm."""

import argparse
from typing import cast

from twoecss.algorithm.departures import departures
from twoecss.algorithm.rules import Rules
from twoecss.checker import TraceRejected, check_trace
from twoecss.errors import InputError
from twoecss.graphs.files import read_file
from twoecss.lenses import is_lens, recomputed
from twoecss.trace.model import Trace
from twoecss_visualizer.cli.terminal import note, one_line, progress_line


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "trace", metavar="TRACE", help="a file saved by `twoecss solve --trace` or by the app"
    )


def run(arguments: argparse.Namespace) -> int:
    trace = read_file(arguments.trace).trace
    if trace is None:
        raise InputError(f"{arguments.trace} is a graph, not a trace; make one with `twoecss solve --trace`")
    if is_lens(trace):
        if recomputed(trace) != trace:
            raise InputError(f"{arguments.trace} is rejected: its lens does not give these steps")
        print("not a run: this is a figure or a lens, which claims no solution and no ratio")
        print(
            "its lens gives the same steps when computed again; the independent checker does not cover lenses"
        )
        return 0
    try:
        with progress_line() as show:
            report = check_trace(trace, lambda done: show(f"{done:,} of {len(trace['steps']):,} steps"))
    except TraceRejected as rejection:
        raise InputError(f"{arguments.trace} is rejected: {rejection}") from None
    print(f"valid: {report.steps:,} steps on {report.nodes:,} nodes and {report.edges:,} edges")
    if report.stopped is not None:
        print(f"the run stopped, and the steps before are verified: {one_line(report.stopped)}")
    else:
        print(
            f"the solution has {report.size} edges; lower bound {report.lower_bound}; ratio at most {report.ratio}"
        )
    if rules := Rules.from_record(trace["settings"].get("rules", {})):
        print(f"its rules are changed, so it claims no more than that: {'; '.join(rules.changes())}")
    elif report.stopped is None and report.guarantee is None:
        departed = "; ".join(departures(cast(Trace, trace)))
        print(f"it departs from the paper, so it claims no more than that: {departed}")
    if report.unsearched_covers:
        note("a cover was too large to confirm that it is 3-optimal; no bound rests on that")
    return 0

"""The checker accepts what the algorithm does, and shares no code with it."""

import ast
from collections import Counter
from fractions import Fraction
from pathlib import Path
from random import Random

import networkx as nx
import pytest

import twoecss.checker
from tests.core.checker.support import (
    all_traces,
    copied,
    reduction_traces,
    trace,
    unstructured_traces,
    with_step,
)
from tests.graphs import ear_graph, optimum_size
from twoecss.checker import check_trace, swaps
from twoecss.checker.kinds import KINDS
from twoecss.checker.reduction import REDUCTIONS


def test_it_imports_only_the_trace_model():
    imported = set()
    for path in Path(twoecss.checker.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0
                imported.add(node.module)
    ours = {
        name for name in imported if name.startswith("twoecss") and not name.startswith("twoecss.checker")
    }
    assert ours == {"twoecss.trace.model"}


def test_real_traces_pass_and_reach_every_kind_of_step():
    kinds = Counter()
    for each in all_traces():
        before = copied(each)
        report = check_trace(each)
        assert each == before
        assert report.steps == len(each["steps"])
        assert report.unsearched_covers == 0
        kinds.update(report.kinds)
    assert kinds.keys() == KINDS.keys()


def test_whole_runs_reach_every_reduction_and_keep_the_guarantee():
    reports = list(map(check_trace, reduction_traces()))
    assert {case for report in reports for case in report.cases} >= REDUCTIONS.keys()
    for each, report in zip(reduction_traces(), reports, strict=True):
        assert (report.size, report.lower_bound) == (
            len(each["result"]["edges"]),
            each["result"]["lower_bound"],
        )
        assert report.lower_bound <= report.size <= report.guarantee
        assert report.ratio == Fraction(report.size, report.lower_bound)


def test_on_unstructured_graphs_a_run_stops_or_its_lower_bound_is_sound():
    reports = list(map(check_trace, unstructured_traces()))
    assert {report.stopped is None for report in reports} == {True, False}
    for each, report in zip(unstructured_traces(), reports, strict=True):
        if report.stopped:
            assert report.stopped == each["steps"][-1]["facts"]["message"]
            assert report.size is report.lower_bound is report.ratio is report.guarantee is None
        else:
            assert report.lower_bound <= optimum_size(nx.MultiGraph(map(tuple, each["graph"]["edges"])))


@pytest.mark.parametrize(
    "graph",
    [
        nx.MultiGraph([(0, 1)] * 3),
        nx.petersen_graph(),
        nx.complete_bipartite_graph(3, 7),
        nx.complete_bipartite_graph(2, 40),
        nx.ladder_graph(100),
        ear_graph(Random(3), 400, 60, multigraph=True),
    ],
    ids=["two nodes", "Petersen", "K(3,7)", "K(2,40)", "ladder", "400 nodes"],
)
def test_odd_and_large_graphs_pass(graph):
    report = check_trace(trace(graph))
    assert (report.nodes, report.edges, report.stopped) == (len(graph), len(graph.edges), None)


def test_a_search_for_swaps_that_is_given_up_is_reported(monkeypatch):
    monkeypatch.setattr(swaps, "WORK_LIMIT", 0)
    assert check_trace(with_step("local-merge")[0]).unsearched_covers == 1


def test_a_cover_with_a_redundant_edge_passes():
    graph = nx.circular_ladder_graph(3)
    cover = [edge for edge in graph.edges if edge not in [(1, 4), (2, 5)]]
    assert check_trace(trace(graph, cover=cover)).cases["L4.1"] == 1

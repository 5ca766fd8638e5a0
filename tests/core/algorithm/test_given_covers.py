"""Whole runs from the covers in tests/data, which between them reach every case of the cover phases."""

from fractions import Fraction
from itertools import pairwise
from random import Random

import networkx as nx
import pytest

import twoecss
from tests.graphs import COVERS, assert_feasible
from twoecss.checker import check_trace
from twoecss.run import trace_of

STRUCTURED = [entry for entry in COVERS if not entry["name"].endswith("unstructured")]


def relabelled(entry, seed):
    random = Random(seed)
    nodes = sorted({node for edge in entry["edges"] for node in edge})
    label = dict(zip(nodes, random.sample(nodes, len(nodes)), strict=True))
    graph = nx.empty_graph(nodes)
    graph.add_edges_from(sorted((label[u], label[v]) for u, v in entry["edges"]))
    return graph, [(label[u], label[v]) for u, v in entry["cover"]]


@pytest.mark.parametrize("entry", STRUCTURED, ids=lambda entry: entry["name"])
def test_the_checker_passes_and_no_cost_rises(entry):
    for seed in range(4):
        graph, cover = relabelled(entry, seed)
        run = twoecss.solve(graph, cover)
        check_trace(trace_of(run))
        assert_feasible(graph, run.edges)
        for scheme in ("few", "many"):
            costs = [step.cost for step in run.steps if step.scheme == scheme]
            assert costs
            assert all(later <= earlier for earlier, later in pairwise(costs))
        if entry["minimum"]:
            assert len(run.edges) <= Fraction(118, 89) * run.lower_bound
        if not entry["name"].startswith("L4."):
            assert not any(step.kind == "exchange" for step in run.steps)

import csv
import io
import json
from collections import Counter, defaultdict
from fractions import Fraction

import networkx as nx
import pytest

from tests.graphs import assert_feasible
from tests.visualizer.exports.runs import (
    HOSTILE,
    example_request,
    first_step,
    hostile_document,
    hostile_request,
    relabelled,
)
from twoecss.checker import check_trace
from twoecss.graphs.files import read_text
from twoecss.graphs.running import trace_document
from twoecss.run import Run
from twoecss_visualizer.exports.formats import render
from twoecss_visualizer.exports.request import Request


def ledger(request):
    return list(csv.DictReader(io.StringIO(render(request, ".csv").decode("utf-8-sig"))))


def test_the_ledger_balances_and_its_slack_is_the_drop_in_cost():
    request = example_request("tour")
    steps, sums = request.trace["steps"], defaultdict(Counter)
    for row in ledger(request):
        step, amount = int(row["step"]), Fraction(row["amount"])
        sums[step][row["side"]] += amount
        assert float(row["decimal"]) == pytest.approx(amount, abs=1e-6)
        assert list(row)[-1] == "decimal"
        if (row["entry"], row["kind"]) == ("slack", "credit-change"):
            assert amount == Fraction(steps[step - 1]["cost"]) - Fraction(row["cost"])
            assert row["case"] == steps[step - 1]["case"]
    assert list(sums) == [index for index, step in enumerate(steps) if "ledger" in step]
    assert all(len(sides) == 2 and len(set(sides.values())) == 1 for sides in sums.values())


def test_a_range_limits_the_ledger():
    step = first_step(example_request("tour").trace, "credit-change")
    assert {row["step"] for row in ledger(example_request("tour", range(step - 1, step + 1)))} == {str(step)}


@pytest.mark.parametrize("label", [*HOSTILE, "@SUM(1)", "+1", "-1", "\t=1", 'a","=1'])
def test_a_label_in_the_ledger_is_readable_and_no_formula(label):
    rows = ledger(Request(trace_document(relabelled([label])), ""))
    (at,) = {row["at"] for row in rows if row["entry"] == f"triangle at {label}"}
    assert at.removeprefix("'") == label
    assert not [cell for row in rows for cell in row.values() if cell.lstrip().startswith(tuple("=+-@"))]


@pytest.mark.parametrize("suffix", [".txt", ".graphml"])
def test_the_solution_reads_back_with_hostile_labels(suffix):
    request = hostile_request()
    edges = list(read_text(render(request, suffix).decode()).document.to_networkx().edges())
    assert_feasible(hostile_document().to_networkx(), edges)
    assert len(edges) == len(request.trace["result"]["edges"])
    assert set(HOSTILE) <= {end for edge in edges for end in edge}


def test_the_solution_of_a_step_is_s_in_its_subproblem():
    trace = example_request("reductions").trace
    run = Run(trace, [node["label"] for node in trace["graph"]["nodes"]])
    for index, step in enumerate(run.steps):
        graph = nx.parse_graphml(
            render(Request(trace, "", index), ".graphml").decode(), force_multigraph=True
        )
        assert set(graph) == set(map(str, step.graph))
        assert sorted(map(sorted, graph.edges())) == sorted(sorted(map(str, edge)) for edge in step.solution)


def test_the_trace_passes_the_checker_and_keeps_labels_and_drags():
    request = Request(hostile_request().trace, "", laid_out={0: (0, 0), 1: (1, 1)}, dragged={1: (2, 5)})
    trace = json.loads(render(request, ".json"))
    check_trace(trace)
    assert [node["label"] for node in trace["graph"]["nodes"][:7]] == list(HOSTILE[::-1])
    assert trace["graph"]["nodes"][1]["position"] == [2, 5]

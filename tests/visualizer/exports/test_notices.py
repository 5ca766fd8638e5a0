"""What a run says about leaving the paper goes with it into every file."""

import csv
import io
from dataclasses import replace

import networkx as nx
import pytest

from tests.visualizer.exports.runs import HOSTILE, example_request, first_step, relabelled
from tests.visualizer.exports.test_tex import pages  # noqa: F401
from twoecss import Rules
from twoecss.graphs.files import read_text
from twoecss.graphs.running import trace_document
from twoecss_visualizer.exports.formats import render
from twoecss_visualizer.exports.request import Request

NOTICE = "Changed rules, so no guarantee: L21 is switched off"


def without_l21(labels=()):
    return trace_document(replace(relabelled(labels), rules=Rules(without=["L21"])))


@pytest.mark.parametrize("suffix", [".txt", ".graphml", ".csv", ".svg", ".tex"])
def test_a_file_names_changed_rules_and_only_those(suffix):
    assert NOTICE in render(Request(without_l21(), ""), suffix).decode()
    assert "Changed rules" not in render(example_request("tour"), suffix).decode()


@pytest.mark.parametrize("labels", [(), HOSTILE, ("from", "to")])
def test_a_solution_with_its_notice_reads_back(labels):
    request = Request(without_l21(labels), "")
    other = nx.parse_graphml(render(request, ".graphml").decode())
    assert other.number_of_edges() == len(request.trace["result"]["edges"])
    for suffix in (".txt", ".graphml"):
        graph = read_text(render(request, suffix).decode()).document.to_networkx()
        assert sorted(map(sorted, graph.edges())) == sorted(map(sorted, other.edges()))


def test_every_row_of_the_ledger_has_the_notice():
    rows = csv.DictReader(io.StringIO(render(Request(without_l21(), ""), ".csv").decode("utf-8-sig")))
    assert {row["warning"] for row in rows} == {NOTICE}


def test_pictures_and_slides_carry_the_line_of_a_search(pages):  # noqa: F811
    trace = without_l21() | {"note": "Found by 100% luck."}
    step = first_step(trace, "credit-change")
    assert b"Found by 100% luck." in render(Request(trace, "", step), ".svg")
    assert rb"Found by 100\% luck." in render(Request(trace, "", step), ".tex")
    slide, details = pages(render(Request(trace, "", range(step, step + 1), details=True), ".tex"))
    assert "Found by 100% luck." in slide
    assert all("L21 is switched off" in page for page in (slide, details))

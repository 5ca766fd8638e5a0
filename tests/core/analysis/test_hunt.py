import multiprocessing
import os
import signal
import sys
from dataclasses import replace
from fractions import Fraction
from random import Random

import networkx as nx
import pytest

from tests.core.analysis.faults import waste_edges
from tests.core.graphs.gallery.ideas import cases_in
from tests.graphs import optimum_size
from twoecss import InputError, solve
from twoecss.algorithm.credits import FEW
from twoecss.algorithm.rules import Rules
from twoecss.analysis.hunt import hunt, search
from twoecss.analysis.hunt.habitats import HABITATS
from twoecss.analysis.hunt.specimens import fresh, mutated
from twoecss.analysis.hunt.targets import sighted
from twoecss.analysis.hunt.trials import WORST_RATIO
from twoecss.analysis.hunt.workers import Workers
from twoecss.analysis.repricing import priced_run
from twoecss.checker import check_trace
from twoecss.graphs.generators.documents import as_graph, is_canonical, is_structured
from twoecss.graphs.running import trace_document

PATIENT = 600  # seconds; these hunts end by themselves long before


@pytest.fixture(autouse=True)
def short_rounds(monkeypatch):
    """A round is run to its end, though these targets are met in its first few tasks."""
    monkeypatch.setattr(search, "_GENERATION", 6)
    monkeypatch.setattr(search, "_SHRINKERS", 3)


@pytest.mark.parametrize("case", ["A1.cut-node", "L4.2", "L39.b"])
def test_a_find_reaches_its_case_and_is_small(case):
    reports = []
    found = hunt(case, time_limit=PATIENT, workers=1, progress=reports.append)
    trace = trace_document(found)
    check_trace(trace)
    assert case in cases_in(trace)
    assert len(found.labels) <= 15
    assert found.cover is None or is_structured(as_graph(found))
    assert reports[0].stage == "searching"
    assert reports[-1].size == (len(found.labels), len(found.edges))


def test_the_number_of_workers_does_not_change_the_find():
    alone, together = (hunt("L26", seed=5, time_limit=PATIENT, workers=workers) for workers in (1, 2))
    assert alone == together is not None
    assert not multiprocessing.active_children()


def test_a_poorer_four_cycle_cannot_pay_for_its_merge():
    poorer = replace(FEW, holders={**FEW.holders, "4-cycle": Fraction(9, 10)})
    trace = trace_document(hunt(poorer, time_limit=PATIENT, workers=1))
    assert any(move.slack < 0 for move in priced_run(trace, {"few": poorer}))


def test_the_papers_scheme_yields_nothing_until_cancelled():
    reports = []
    assert (
        hunt(FEW, time_limit=PATIENT, workers=1, progress=reports.append, cancel=lambda: len(reports) >= 20)
        is None
    )
    assert len(reports) == 20


def test_cancelling_while_shrinking_keeps_the_find():
    stages = []
    found = hunt(
        "L28", 0, PATIENT, 1, lambda report: stages.append(report.stage), lambda: "shrinking" in stages
    )
    assert stages.count("shrinking") == 1
    assert "L28" in cases_in(trace_document(found))


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_control_c_does_not_reach_a_worker_that_is_starting(capfd):
    def press_control_c():
        for worker in multiprocessing.active_children():
            os.kill(worker.pid, signal.SIGINT)
        return False

    with Workers(2, PATIENT, press_control_c) as workers:
        assert list(workers.results([int, int])) == [0, 0]
    assert not capfd.readouterr().err


def test_a_run_that_stops_becomes_the_find(monkeypatch):
    waste_edges(monkeypatch)
    found = hunt("L10.cheap", time_limit=PATIENT, workers=1)
    assert trace_document(found)["result"] is None
    assert "show a bug instead (case L10.cheap would raise the cost" in sighted(found, "L10.cheap").text


def test_the_worst_ratio_only_rises_and_is_that_of_a_guaranteed_run_to_the_optimum():
    reports = []
    found = hunt(WORST_RATIO, 0, PATIENT, 1, reports.append, lambda: len(reports) >= 8)
    ratios = [Fraction(*report.against_optimum) for report in reports]
    verdict = trace_document(found)["steps"][-1]["facts"]
    assert 1 < ratios[0] < ratios[-1] and ratios == sorted(ratios)
    assert verdict["guarantee"] and ratios[-1] == Fraction(verdict["size"], optimum_size(found.to_networkx()))
    assert f"= {float(ratios[-1]):.3f} times the optimum" in sighted(found, WORST_RATIO).text


def test_the_worst_ratio_is_hunted_under_the_rules_given():
    reports, rules = [], Rules(without=["L4.2", "L26"])
    found = hunt(WORST_RATIO, 0, PATIENT, 1, reports.append, lambda: bool(reports), rules)
    trace = trace_document(found)
    assert trace["settings"]["rules"] == rules.record()
    assert len(trace["result"]["edges"]) == reports[0].against_optimum[0]


@pytest.mark.parametrize("pentagons", [3, 10, 25])
def test_a_ring_of_pentagons_takes_a_default_run_towards_five_quarters(pentagons):
    graph = nx.cycle_graph(4 * pentagons)
    graph.add_edges_from((node, (node + 4) % len(graph)) for node in range(0, len(graph), 4))
    assert len(solve(graph).edges) == 5 * pentagons - 2


def test_a_hunt_without_time_finds_nothing():
    assert hunt("L26", time_limit=1e-9, workers=1) is None


@pytest.mark.parametrize("habitat", HABITATS)
def test_mutation_keeps_a_graph_structured_and_its_cover_canonical(habitat):
    random, rules, specimen, changes = Random(1), HABITATS[habitat], None, 0
    for _ in range(25):
        if child := mutated(specimen, random) if specimen else fresh(habitat, random):
            specimen, graph, changes = child, as_graph(child.document), changes + 1
            assert is_structured(graph)
            assert rules.short_blocks or is_canonical(graph, child.document.cover)
    assert changes > 5


@pytest.mark.parametrize(
    ("target", "settings", "message"),
    [
        ("L31.a", {}, "cannot occur: .*3-optimal"),
        ("L34", {}, "did you mean L34.a, L34.b"),
        ("L26", {"time_limit": 0}, "time limit"),
        ("L26", {"workers": 0}, "at least one worker"),
        (replace(FEW, name="some"), {}, "few or many"),
        (replace(FEW, holders={}), {}, "needs a credit for triangle"),
    ],
)
def test_a_hopeless_hunt_is_refused_with_its_reason(target, settings, message):
    with pytest.raises(InputError, match=message):
        hunt(target, **settings)

"""The search for a run that shows a move. No test relies on its time limit, except to see it end."""

import json
from dataclasses import replace
from random import Random

import networkx as nx
import pytest

import twoecss
from tests.graphs import assert_feasible, ear_graph, numbered
from twoecss.algorithm.cover.minimum import minimum_cover
from twoecss.analysis.explore import explored, search
from twoecss.analysis.explore.covers import Covers
from twoecss.checker import TraceRejected, check_trace
from twoecss.graphs.files import GraphDocument
from twoecss.graphs.running import trace_document
from twoecss.run import trace_of

AMPLE = 600


@pytest.fixture(autouse=True)
def impatient(monkeypatch):
    monkeypatch.setattr(search, "_PATIENCE", 30)


def with_an_ear(graph):
    """The reduction has work to do on this, and a structured piece is left."""
    graph = graph.copy()
    nx.add_cycle(graph, [next(iter(graph)), "a", "b", "c"])
    return graph


@pytest.mark.parametrize("seed", range(12))
def test_random_covers_are_covers_and_the_minimum_ones_minimum(seed):
    random = Random(seed)
    graph = numbered(ear_graph(random, random.randint(3, 30), random.randint(0, 25), multigraph=seed % 2))
    covers = Covers(graph, random)
    for _ in range(10):
        least, other = covers.minimum(), covers.any()
        assert len(least) == len(minimum_cover(graph)[0])
        for cover in map(graph.spanning, (least, other)):
            assert all(cover.degree(node) >= 2 and node not in cover.neighbours(node) for node in graph.adj)


@pytest.mark.parametrize("show", ["bridge-covering-path", "merging-cycle", "gluing-path", "L29"])
def test_a_find_is_a_checked_run_on_the_same_graph_that_its_settings_repeat(show):
    graph = with_an_ear(nx.grid_2d_graph(5, 6))
    run = twoecss.explore(graph, show, AMPLE)
    assert any(show in (step.kind, step.case) for step in run.steps)
    assert nx.utils.edges_equal(run.steps[0].graph.edges(), graph.edges)
    assert_feasible(graph, run.edges)
    lost = any("cover" in departure for departure in run.departures)
    assert (twoecss.check(run).guarantee is None) == lost
    trace = trace_of(run)
    saved = GraphDocument.from_records(trace["graph"], json.loads(json.dumps(trace["settings"])))
    assert ("does not hold" in trace.pop("note")) == lost
    assert trace_document(saved, None, trace["settings"]["make_canonical"]) == trace


def test_what_the_paper_leaves_free_comes_first():
    found = explored(
        GraphDocument.from_networkx(with_an_ear(nx.dodecahedral_graph())), "merging-cycle", AMPLE
    )
    assert found.trace["steps"][1]["case"] == "A1.cut-node"
    assert found.trace["steps"][found.step]["kind"] == "merging-cycle"
    assert "Only what the paper leaves free" in found.text and found.text.endswith("still holds.")


def test_a_graph_with_a_two_factor_needs_a_larger_cover_for_a_bridge():
    found = explored(GraphDocument.from_networkx(nx.dodecahedral_graph()), "bridge-covering-path", AMPLE)
    assert "since its cover has no bridge. Here the cover is not minimum" in found.text
    assert found.text.endswith("the guarantee does not hold.")


def test_the_usual_run_is_kept_if_it_has_the_move():
    entry = twoecss.example("tour")
    assert explored(entry.document, "gluing-path", AMPLE).trace == entry.trace()


def test_the_line_does_not_count_polishing_as_given_up():
    document = GraphDocument.from_networkx(nx.grid_2d_graph(5, 6))
    plain, polished = (explored(replace(document, polish=on), "merging-cycle", AMPLE) for on in (False, True))
    assert polished.trace["settings"]["polish"] and polished.text == plain.text
    assert "since its canonical cover is 2-edge-connected already" in plain.text


def test_the_seed_decides():
    first, again = (twoecss.explore(nx.tutte_graph(), "bridge-covering-path", AMPLE, 4) for _ in range(2))
    assert trace_of(first) == trace_of(again)


def test_a_graph_without_room_is_told_so_at_once():
    found = explored(GraphDocument.from_networkx(nx.cycle_graph(30)), "gluing-path", AMPLE)
    assert found.trace is None and "3 disjoint cycles, and the graph has room for 1" in found.text


def test_a_search_in_vain_ends_and_claims_nothing():
    assert twoecss.explore(nx.wheel_graph(20), "gluing-path", 0.2) is None


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["gluing path"], "did you mean gluing-path"),
        (["L41"], "did you mean L41.extend"),
        (["L28", 0], "time limit"),
    ],
)
def test_bad_arguments(arguments, cause):
    with pytest.raises(twoecss.InputError, match=cause):
        twoecss.explore(nx.tutte_graph(), *arguments)


def test_a_chosen_cover_is_held_to_what_it_declares():
    graph = nx.circular_ladder_graph(8)
    document = GraphDocument.from_networkx(graph)
    rings = document.find_edges(
        ((u, v) for u, v in graph.edges if abs(u - v) != 8), {n: i for i, n in enumerate(graph)}
    )

    def run(**choice):
        return trace_document(
            GraphDocument.from_json({**document.to_json(), "choices": [{"step": 2, "case": None, **choice}]})
        )

    trace = run(cover=list(rings), as_is=True)
    assert check_trace(trace).guarantee is None and check_trace(run(cover=list(rings))).guarantee
    del trace["settings"]["choices"][0]["as_is"]
    with pytest.raises(TraceRejected, match="as_is"):
        check_trace(trace)
    with pytest.raises(twoecss.InputError, match="does not fit"):
        run(cover=list(rings)[1:])

from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from tests.core.lenses.support import figure, node, random_subject, views
from twoecss.errors import InputError
from twoecss.graphs.files import GraphDocument
from twoecss.lenses import LENSES, Subject, lens_trace
from twoecss.lenses.editing import toggled, with_edge, without_edge
from twoecss.trace.replay import Replay


def subsets(items):
    return (chosen for size in range(len(items) + 1) for chosen in combinations(items, size))


def feasible(nodes, edges):
    graph = nx.MultiGraph(list(edges))
    graph.add_nodes_from(nodes)
    return nx.is_connected(graph) and not nx.has_bridges(graph)


@pytest.mark.parametrize("lens", LENSES)
def test_a_lens_answers_on_any_graph_and_its_costs_replay(lens):
    for seed in range(40):
        subject = random_subject(Random(seed), lens)
        trace = lens_trace(subject)
        assert Subject.from_json(subject.to_json()) == subject
        replay = Replay(trace)
        for step in replay:
            if pricing := replay.pricing:
                credit = pricing.credit(pricing.holders(replay.anatomy.components))
                assert Fraction(step["cost"]) == len(replay.solution) + credit, seed
        assert len(trace["steps"]) > 1 and sorted(replay.solution) == trace["result"]["edges"]


def test_forced_edges_agree_with_brute_force():
    compared = 0
    for seed in range(200):
        graph = nx.gnm_random_graph(8, 13, seed)
        inner = Random(seed).sample(range(8), 5)
        inside = list(graph.subgraph(inner).edges)
        if feasible(graph, graph.edges) and feasible(inner, inside):
            outside = [edge for edge in graph.edges if not {*edge} <= {*inner}]
            forced = next(len(chosen) for chosen in subsets(inside) if feasible(graph, [*outside, *chosen]))
            subject = Subject(GraphDocument.from_networkx(graph), "forbidden", {"set": inner})
            assert views(subject, "contractible")[0]["facts"]["forced"] == forced
            compared += 1
    assert compared > 5


def test_the_cheapest_of_each_type_agrees_with_brute_force():
    def type_of(edges):
        graph = nx.Graph(edges)
        graph.add_nodes_from(range(5))
        if feasible(graph, edges):
            return "A"
        if nx.is_connected(graph):
            return "B" if feasible(graph, [*edges, (0, 1)]) else None
        parts = [graph.subgraph(part) for part in nx.connected_components(graph)]
        apart = len(parts) == 2 and not nx.has_path(graph, 0, 1)
        return "C" if apart and not nx.has_bridges(graph) else None

    compared = 0
    for seed in range(25):
        side = [edge for edge in nx.gnm_random_graph(5, 7 + seed % 2, seed).edges if edge != (0, 1)]
        graph = nx.empty_graph(6)
        graph.add_edges_from([*side, (0, 5), (1, 5)])
        if nx.is_biconnected(graph) and nx.is_connected(graph.subgraph([2, 3, 4])):
            cheapest = {}
            for chosen in subsets(side):
                cheapest.setdefault(type_of(chosen), len(chosen))
            del cheapest[None]
            subject = Subject(GraphDocument.from_networkx(graph), "types", {"cut": [0, 1], "side": [2]})
            assert {
                step["facts"]["type"]: step["facts"]["size"] for step in views(subject, "cheapest")
            } == cheapest
            compared += 1
    assert compared > 10


@pytest.mark.parametrize(
    ("number", "change", "reason"),
    [
        (5, {"lens": "bridges"}, "no bridge"),
        (3, {"lens": "gluing"}, "every bridge is covered"),
        (1, {"lens": "cover"}, "S is empty"),
        ("4a", {"lens": "cover"}, "not a 2-edge-cover"),
        (5, {"lens": "nine-edges"}, "3-matching"),
        (1, {"lens": "types", "nodes": {"cut": [2, 3]}}, "no 2-cut"),
        ("4a", {"edges": {"cycle": figure("4a").edges["cycle"][1:]}}, "no cycle yet"),
    ],
)
def test_a_lens_that_does_not_apply_says_why(number, change, reason):
    assert reason in lens_trace(replace(figure(number), **change))["steps"][-1]["facts"]["why"]


@pytest.mark.parametrize("end", ["b″", "u₄"])
def test_one_more_edge_makes_a_path_of_figure_11_cheap(end):
    edited = with_edge(figure(11), node(figure(11), "b"), node(figure(11), end))
    assert views(edited, "one-path")[0]["case"] == "L10.cheap"
    assert "caption" not in edited.texts


def test_deleting_an_edge_keeps_the_other_picks_on_their_edges():
    edited = without_edge(figure(5), figure(5).edges["closing"][2])
    assert [step["facts"]["drop"] for step in views(edited, "closing")] == ["9/10", "19/10"]
    assert {*edited.bends} == {*edited.edges["closing"]}


def test_toggling_an_edge_twice_restores_s():
    once = toggled(figure(3), [0])
    assert len(once.solution) == len(figure(3).solution) - 1
    assert toggled(once, [0]).solution == figure(3).solution


@pytest.mark.parametrize(
    "fault",
    [{"name": "x"}, {"nodes": {"start": [99]}}, {"scheme": []}, {"bends": [[0, "1"]]}, {"texts": {"see": 1}}],
)
def test_a_malformed_lens_is_refused(fault):
    data = figure(3).to_json()
    with pytest.raises(InputError, match="lens"):
        lens_trace(Subject.from_json({**data, "lens": data["lens"] | fault}))


def test_the_gluing_lens_asks_for_no_pick_on_one_component():
    document = GraphDocument.from_networkx(nx.wheel_graph(8), nx.cycle_graph(8).edges)
    last = lens_trace(Subject(document, "gluing"))["steps"][-1]
    assert last["facts"]["why"] == "S has one component, so there is nothing to glue"

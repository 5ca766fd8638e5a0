from itertools import combinations
from random import Random

import networkx as nx
import pytest

import twoecss
from tests.graphs import cover_named, ear_graph, numbered
from twoecss.algorithm.cover.minimum import minimum_cover
from twoecss.algorithm.cover.swaps import SwapSearch
from twoecss.structures.connectivity import components


def test_the_minimum_cover_agrees_with_a_networkx_matching():
    for seed in range(40):
        graph = numbered(ear_graph(Random(seed), 6 + seed % 15, seed % 8, multigraph=True))
        gadget = nx.Graph()
        for edge, ends in graph.ends.items():
            gadget.add_edge(("edge", edge, 0), ("edge", edge, 1))
            gadget.add_edges_from((("edge", edge, i), (ends[i], slot)) for i in (0, 1) for slot in (0, 1))
        largest = len(nx.max_weight_matching(gadget)) - len(graph.ends)
        cover = graph.spanning(minimum_cover(graph)[0])
        assert all(cover.degree(node) >= 2 for node in graph.adj)
        assert len(cover.ends) == 2 * len(graph) - largest


def test_on_disjoint_triangles_the_trail_search_finds_a_swap_exactly_when_any_exists():
    outcomes = set()
    for seed in range(40):
        random = Random(seed)
        triangles = nx.disjoint_union_all([nx.cycle_graph(3)] * 4)
        graph = numbered(triangles)
        cover = graph.spanning(graph.ends)
        extra = dict(enumerate(random.sample(sorted(nx.non_edges(triangles)), 6), 100))
        for edge, ends in extra.items():
            graph.add_edge(edge, *ends)

        def improves(add, remove, graph=graph, cover=cover):
            swapped = graph.spanning({*cover.ends, *add} - set(remove))
            return all(swapped.degree(node) >= 2 for node in graph.adj) and len(components(swapped)) < 4

        swap = SwapSearch(graph).find(cover)
        outcomes.add(swap is None)
        if swap:
            assert improves(*swap)
        else:
            assert not any(
                improves(a, d)
                for k in (2, 3)
                for a in combinations(extra, k)
                for d in combinations(cover.ends, k)
            )
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("name", "case"),
    [
        ("L4.2-n11", "L4.2"),
        ("L4.3.a-n5-unstructured", "L4.3.a"),
        ("L4.3.b-n5-unstructured", "L4.3.b"),
        ("L4.4.a-n11", "L4.4.a"),
        ("L4.4.b-min-n12", "L4.4.b"),
    ],
)
def test_each_exchange_fires_on_its_graph(name, case):
    entry = cover_named(name)
    run = twoecss.solve(nx.Graph(entry["edges"]), entry["cover"])
    assert case in {step.case for step in run.steps}
    if case.startswith("L4.3"):
        canonical = next(step for step in run.steps if step.kind == "canonical")
        assert nx.is_isomorphic(nx.Graph(canonical.solution), nx.cycle_graph(5))


def test_a_redundant_edge_goes_first_but_only_while_the_cover_is_not_canonical():
    graph = nx.complete_graph(12)
    two_hexagons = [*nx.cycle_graph(6).edges, *nx.cycle_graph(range(6, 12)).edges]
    cases = [
        step.case for step in twoecss.solve(graph, [*two_hexagons, (0, 3)]).steps if step.kind == "exchange"
    ]
    assert cases == ["L4.1", "L4.2"]
    run = twoecss.solve(graph, [*nx.cycle_graph(12).edges, (0, 3)])
    assert not any(step.kind == "exchange" for step in run.steps)

import itertools
import json
import math
import random
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from twoecss_visualizer.layout import connected, lay_out
from twoecss_visualizer.layout.geometry import close_pairs, distances_between, nearest_gaps
from twoecss_visualizer.layout.quality import Flaws, count_flaws
from twoecss_visualizer.layout.stress import path_lengths, scatter

COVERS = [json.loads(line) for line in (Path(__file__).parents[2] / "data/covers.jsonl").open()]


def drawn(graph, cover=None, **options):
    edges = list(graph.edges())
    chosen = cover and [index for index, edge in enumerate(edges) if cover.has_edge(*edge)]
    return np.array([complex(*point) for point in lay_out(len(graph), edges, chosen, **options)])


def flaws(points, graph):
    return count_flaws(points, np.array(graph.edges(), int).reshape(-1, 2))


def numbered(graph):
    return nx.convert_node_labels_to_integers(graph)


def test_flaws_are_counted():
    square = np.array([0, 2, 2 + 2j, 2j])
    assert flaws(square, nx.cycle_graph(4)) == Flaws(0, 0, 0)
    assert flaws(square, nx.complete_graph(4)) == Flaws(1, 0, 0)
    assert flaws(np.array([0, 2, 1 + 0.1j, 1 + 0.4j]), nx.path_graph(2)) == Flaws(0, 1, 1)


def test_each_four_points_of_a_circle_give_one_crossing():
    circle = 50 * np.exp(2j * math.pi * np.arange(15) / 15)
    assert flaws(circle, nx.complete_graph(15)).crossings == math.comb(15, 4)


@pytest.mark.parametrize("seed", range(3))
def test_path_lengths_agree_with_networkx(seed):
    graph = nx.connected_watts_strogatz_graph(30, 4, 0.3, seed=seed)
    lengths = np.random.default_rng(seed).integers(1, 9, graph.number_of_edges()).astype(float)
    nx.set_edge_attributes(graph, dict(zip(graph.edges, lengths, strict=True)), "weight")
    assert np.allclose(path_lengths(30, np.array(graph.edges), lengths), nx.floyd_warshall_numpy(graph))


@pytest.mark.parametrize(
    "graph", [nx.path_graph(130), nx.gnm_random_graph(70, 75, seed=1), nx.empty_graph(3)], ids=str
)
def test_hops_agree_with_networkx(graph):
    wanted = nx.floyd_warshall_numpy(graph)
    wanted[np.isinf(wanted)] = wanted[np.isfinite(wanted)].max() + 1.5
    assert (path_lengths(len(graph), np.array(graph.edges, int).reshape(-1, 2)) == wanted).all()


@pytest.mark.parametrize("count", [2, 3, 70])
def test_close_points_are_those_of_the_whole_table(count):
    points = 3 * scatter(np.random.default_rng(count), count)
    gaps = distances_between(points) + np.diag([np.inf] * count)
    assert np.array_equal(close_pairs(points, 1.5)[:2], np.nonzero(gaps <= 1.5))
    assert np.allclose(nearest_gaps(points), gaps.min(axis=1))
    assert np.allclose(nearest_gaps(points, rank=count // 3), np.sort(gaps)[:, count // 3])


def test_settling_clears_most_near_misses_of_a_large_graph(monkeypatch):
    graph = nx.random_regular_graph(3, 200, seed=1)
    monkeypatch.setattr(connected, "LARGE_GRAPH", 150)
    settled = flaws(drawn(graph), graph)
    monkeypatch.setattr(connected, "settle", lambda _: None)
    start = flaws(drawn(graph), graph)
    assert settled.overlaps == 0 and settled.near_misses < start.near_misses / 3
    assert settled.score < start.score


@pytest.mark.parametrize("record", COVERS[::8], ids=lambda record: record["name"])
def test_a_cover_is_drawn_as_separate_regular_polygons(record):
    graph, cover = nx.Graph(record["edges"]), nx.Graph(record["cover"])
    points = drawn(graph, cover)
    assert flaws(points, graph).overlaps == 0
    assert flaws(points, graph).near_misses <= len(graph) // 12
    for nodes in map(list, nx.connected_components(cover)):
        cycle = cover.subgraph(nodes)
        if len(nodes) <= 6 and cycle.number_of_edges() == len(nodes):
            reach = np.abs(points - points[nodes].mean())
            assert np.ptp(reach[nodes]) < 0.01
            assert np.ptp([abs(points[u] - points[v]) for u, v in cycle.edges]) < 0.01
            assert np.delete(reach, nodes).min() > reach[nodes].max()


@pytest.mark.parametrize(
    "graph",
    [
        nx.grid_2d_graph(6, 9),
        nx.grid_2d_graph(4, 60),
        nx.ladder_graph(7),
        nx.ladder_graph(120),
        nx.circular_ladder_graph(8),
        nx.dodecahedral_graph(),
        nx.tutte_graph(),
        nx.balanced_tree(2, 4),
    ],
    ids=str,
)
def test_regular_planar_graphs_are_drawn_without_flaws(graph):
    graph = numbered(graph)
    assert flaws(drawn(graph), graph) == Flaws(0, 0, 0)


def test_a_long_ladder_is_folded_to_fill_the_panel():
    points = drawn(nx.ladder_graph(200))
    assert 1 < np.ptp(points.real) / np.ptp(points.imag) < 2.5


def test_a_hamiltonian_cover_does_not_force_a_circle():
    graph = nx.grid_2d_graph(6, 6)
    rows = [[(x, y) for y in range(1, 6)][:: -1 if x % 2 else 1] for x in range(6)]
    tour = [*itertools.chain(*rows), *((x, 0) for x in reversed(range(6)))]
    graph = nx.relabel_nodes(graph, {node: index for index, node in enumerate(tour)})
    assert flaws(drawn(graph, nx.cycle_graph(36)), graph) == Flaws(0, 0, 0)


@pytest.mark.parametrize("seed", range(40))
def test_any_multigraph_gets_finite_separate_points(seed):
    rng = random.Random(seed)
    count = rng.randrange(14)
    edges = [(rng.randrange(count), rng.randrange(count)) for _ in range(rng.randint(0, 3 * count))]
    cover = rng.sample(range(len(edges)), rng.randint(0, len(edges)))
    fixed = {0: (1e9, -5.0)} if count and seed % 4 == 0 else None
    points = lay_out(count, edges, cover, fixed)
    assert len(points) == count
    assert all(0.45 < math.dist(p, q) < math.inf for p, q in itertools.combinations(points, 2))


def test_the_same_input_gives_the_same_layout():
    graph, cover = nx.Graph(COVERS[0]["edges"]), nx.Graph(COVERS[0]["cover"])
    assert drawn(graph, cover).tolist() == drawn(graph, cover).tolist()


@pytest.mark.parametrize("missing", [(), (5, 6, 15)])
def test_given_coordinates_are_only_scaled(missing):
    graph = numbered(nx.grid_2d_graph(4, 4))
    fixed = {v: (1000 + 80 * (v % 4), 80 * (v // 4)) for v in graph if v not in missing}
    points = drawn(graph, fixed=fixed)
    assert np.allclose(points[list(fixed)] * 80, [complex(*point) for point in fixed.values()])
    assert flaws(points, graph) == Flaws(0, 0, 0)


def test_coordinates_that_all_coincide_are_ignored():
    graph = nx.cycle_graph(5)
    assert flaws(drawn(graph, fixed=dict.fromkeys(graph, (0, 0))), graph) == Flaws(0, 0, 0)


def test_a_dense_graph_is_drawn_without_overlaps():
    assert flaws(drawn(nx.complete_graph(120)), nx.empty_graph(120)).overlaps == 0

"""The checker's two exact solvers, against brute force."""

import multiprocessing
from collections import Counter
from itertools import chain, combinations
from random import Random

import highspy
import networkx as nx
import pytest

from tests.graphs import ear_graph
from twoecss.checker.multigraph import Multigraph
from twoecss.checker.optimum import by_branching, by_integer_program, by_two_edge_cut, optimum
from twoecss.structures.exact import end_solver_threads


def brute_force(nodes, pairs):
    for size in range(len(nodes), len(pairs) + 1):
        for subset in combinations(pairs, size):
            degrees = Counter(chain(*subset))
            if all(degrees[node] >= 2 for node in nodes):
                graph = nx.MultiGraph(list(subset))
                if nx.is_connected(graph) and not nx.has_bridges(graph):
                    return size
    return None


def test_both_solvers_agree_with_brute_force():
    random = Random(0)
    for index in range(60):
        graph = ear_graph(random, random.randint(4, 8), random.randint(0, 3), index % 2)
        pairs = [(u, v) for u, v in graph.edges() if u != v]
        own = Multigraph(graph, dict(enumerate(pairs)))
        assert by_branching(own) == by_integer_program(own) == brute_force(graph, pairs)


def test_cut_nodes_and_cuts_of_two_edges_split_the_problem():
    random, split = Random(1), 0
    for index in range(60):
        graph = ear_graph(random, random.randint(6, 12), random.randint(0, 3), index % 2)
        pairs = [(u, v) for u, v in graph.edges() if u != v]
        own = Multigraph(graph, dict(enumerate(pairs)))
        truth = by_branching(own) or by_integer_program(own)
        assert optimum(graph, pairs) == truth
        assert by_two_edge_cut(own) in (truth, None)
        split += by_two_edge_cut(own) is not None
    assert split > 30


def test_highs_takes_over_from_a_long_search():
    graph = nx.complete_bipartite_graph(3, 9)
    assert by_branching(Multigraph(graph, dict(enumerate(graph.edges)))) is None
    assert optimum(graph, graph.edges) == 18


def test_a_graph_with_a_bridge_has_no_optimum():
    graph = nx.barbell_graph(3, 0)
    assert optimum(graph, graph.edges) is None


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_worker_can_check_after_its_parent_did():
    end_solver_threads()
    many_cores = highspy.Highs()
    many_cores.silent()
    many_cores.setOptionValue("threads", 4)
    many_cores.run()
    graphs = [nx.petersen_graph(), nx.random_regular_graph(3, 24, seed=1)]
    own = [Multigraph(graph, dict(enumerate(graph.edges))) for graph in graphs]
    sizes = list(map(by_integer_program, own))
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map_async(by_integer_program, own).get(timeout=20) == sizes

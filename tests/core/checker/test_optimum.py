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
from twoecss.checker.optimum import by_branching, by_halving, by_integer_program, optimum
from twoecss.structures.exact import end_solver_threads


def numbered(pairs):
    return Multigraph(set(chain(*pairs)), dict(enumerate(pairs)))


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
        own = numbered(pairs)
        assert by_branching(own) == by_integer_program(own) == brute_force(graph, pairs)


def test_splitting_at_a_node_or_at_a_node_and_an_edge_keeps_the_optimum():
    random, edge_helps = Random(1), Counter()
    for _ in range(30):
        first, second = (ear_graph(random, 8, random.randint(0, 3)) for _ in range(2))
        w = len(first) - 1
        pairs = [*first.edges, *((u + w, v + w) for u, v in second.edges)]
        nodes = range(w + len(second))
        apart = optimum(nodes, pairs)
        assert apart == sum(by_branching(numbered(side.edges)) for side in (first, second))
        joined = numbered([(random.randrange(w), random.choice(nodes[w + 1 :])), *pairs])
        assert by_halving(joined) == by_integer_program(joined)
        edge_helps[by_halving(joined) < apart] += 1
    assert min(edge_helps[True], edge_helps[False]) > 5


def test_highs_takes_over_from_a_long_search():
    graph = nx.complete_bipartite_graph(3, 9)
    assert by_branching(numbered(graph.edges)) is None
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
    own = [numbered(graph.edges) for graph in graphs]
    sizes = list(map(by_integer_program, own))
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map_async(by_integer_program, own).get(timeout=20) == sizes

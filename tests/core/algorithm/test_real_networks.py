from statistics import mean

import twoecss
from tests.graphs import assert_feasible, optimum_size, real_networks
from twoecss.checker import check_trace
from twoecss.run import trace_of


def test_sndlib_and_topology_zoo_are_solved_close_to_the_optimum():
    ratios = []
    for name, graph in real_networks().items():
        run = twoecss.solve(graph)
        assert_feasible(graph, run.edges)
        check_trace(trace_of(run))
        best = optimum_size(graph)
        assert run.lower_bound <= best, name
        if len(graph) > 10:
            ratios.append(len(run.edges) / best)
    assert len(ratios) == 149
    assert mean(ratios) <= 1.05

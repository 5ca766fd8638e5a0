from random import Random

import pytest

from tests.graphs import ear_graph, numbered
from twoecss.algorithm.merging.nice_cycle import MOST_CALLS, NiceCycleSearch
from twoecss.algorithm.merging.partition import Part, Partition


def random_partition(random, graph):
    nodes = random.sample(list(graph.adj), len(graph)) if random.random() < 0.3 else list(graph.adj)
    part_of = {}
    while nodes:
        size = min(random.randint(1, 4), len(graph) - 1)
        group, nodes = nodes[:size], nodes[size:]
        links = [link for node in group for link in graph.links(node)]
        part_of |= dict.fromkeys(group, Part(len(group) == 1, links.copy))
    return Partition(len(set(part_of.values())), part_of.__getitem__, part_of[0])


@pytest.mark.parametrize(
    ("most_calls", "cases"),
    [(MOST_CALLS, {None, "L23.base", "L23.walk", "L23.1", "L23.2.a", "L23.2.b", "L23.2.c"}), (0, {None})],
    ids=["induction", "matching"],
)
def test_every_partition_of_a_2_connected_graph_gets_a_nice_cycle(most_calls, cases):
    seen = set()
    for seed in range(600):
        random = Random(seed)
        graph = numbered(ear_graph(random, random.randint(4, 25), random.randint(0, 8)))
        partition = random_partition(random, graph)
        cycle = NiceCycleSearch(random, lambda case, *_: seen.add(case), most_calls).find(partition)
        assert (
            len({link.edge for link in cycle})
            == len({partition.part_of(link.near) for link in cycle})
            == len(cycle)
        )
        assert len(cycle) >= 2
        for index, link in enumerate(cycle):
            arrival, part = cycle[index - 1].far, partition.part_of(link.near)
            assert graph.adj[link.near][link.edge] == link.far
            assert partition.part_of(arrival) is part
            assert part.singleton or arrival != link.near
    assert seen == cases

from random import Random

import networkx as nx

from tests.graphs import numbered
from twoecss.trace.graph_change import change_in_place, merge_in_place


def in_order(graph):
    return list(graph.ends.items()), [(node, list(links.items())) for node, links in graph.adj.items()]


def test_merging_together_leaves_the_order_of_merging_one_by_one_and_can_be_undone():
    for seed in range(200):
        random = Random(seed)
        original = numbered(nx.barabasi_albert_graph(40, random.randint(2, 4), seed=seed))
        one_by_one, together = original.spanning(original.ends), original.spanning(original.ends)
        merges = []
        for into in range(40, 40 + random.randint(1, 12)):
            # Half of the merges take up a node that an earlier one made.
            made = [node for node in one_by_one.adj if node >= 40 and random.random() < 0.5][:2]
            nodes = list({*made, *random.sample(list(one_by_one.adj), 2)})
            merges.append({"nodes": random.sample(nodes, len(nodes)), "into": into})
            change_in_place(one_by_one, {"merge": merges[-1]})
        undo = merge_in_place(together, merges)
        assert in_order(together) == in_order(one_by_one)
        undo.restore(together)
        assert (together.adj, together.ends) == (original.adj, original.ends)

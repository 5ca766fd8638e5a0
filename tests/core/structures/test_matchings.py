from collections import Counter
from itertools import combinations, product
from random import Random

import networkx as nx

from tests.graphs import numbered
from twoecss.structures.blossom import UNMATCHED, Matching
from twoecss.structures.colourful_forest import ColouredEdge, largest_colourful_forest
from twoecss.structures.graph import Link
from twoecss.structures.small_matching import matching_among
from twoecss.structures.t_join import minimum_t_join


def test_the_blossom_search_agrees_with_networkx():
    for seed in range(200):
        graph = nx.gnm_random_graph(5 + seed % 30, 5 + seed % 47, seed=seed)
        mate = [UNMATCHED] * len(graph)
        Matching([list(graph[node]) for node in graph], mate).maximise()
        pairs = {(u, v) for u, v in enumerate(mate) if u < v}
        assert nx.is_matching(graph, pairs)
        assert len(pairs) == len(nx.max_weight_matching(graph))


def test_small_matchings_are_found_exactly_when_they_exist():
    for seed in range(200):
        random = Random(seed)
        links = [
            Link(edge, random.randrange(4), 10 + random.randrange(4)) for edge in range(random.randint(0, 7))
        ]
        found = matching_among(links, 3)
        largest = nx.max_weight_matching(nx.Graph([(link.near, link.far) for link in links]))
        assert (found is not None) == (len(largest) >= 3)
        assert found is None or len({node for link in found for node in (link.near, link.far)}) == 6


def test_t_joins_are_as_small_as_a_matching_on_all_pairs():
    for seed in range(300):
        random = Random(seed)
        size = random.randint(4, 70)
        graph = nx.random_labeled_tree(size, seed=seed)
        graph.add_edges_from([random.sample(range(size), 2) for _ in range(random.randint(0, size))])
        terminals = random.sample(range(size), 2 * random.randint(0, min(size // 2, 12)))
        ours = numbered(graph)
        join = ours.spanning(minimum_t_join(ours, terminals))
        assert {node for node in graph if join.degree(node) % 2} == set(terminals)
        distance = {node: nx.single_source_shortest_path_length(graph, node) for node in terminals}
        metric = nx.Graph([(u, v, {"weight": distance[u][v]}) for u, v in combinations(terminals, 2)])
        assert len(join.ends) == sum(distance[u][v] for u, v in nx.min_weight_matching(metric))


def test_resting_balls_do_not_change_the_join():
    for seed in range(120):
        random = Random(seed)
        graph = numbered(nx.grid_2d_graph(random.randint(1, 3), 70))
        pairs = [node for edge in random.sample(list(graph.ends), 30) for node in graph.ends[edge]]
        counts = Counter([*pairs, *random.sample(range(len(graph)), 2 * random.randint(1, 6))])
        terminals = [node for node, count in counts.items() if count % 2]
        assert minimum_t_join(graph, terminals, rest_from=1) == minimum_t_join(graph, terminals, len(graph))


def rank(edges):
    graph = nx.Graph([(edge.u, edge.v) for edge in edges])
    return len(graph) - nx.number_connected_components(graph)


def test_colourful_forests_are_largest_and_come_with_a_certificate():
    for seed in range(120):
        random = Random(seed)
        by_colour = [
            [ColouredEdge(colour, *random.sample(range(5), 2)) for _ in range(random.randint(1, 3))]
            for colour in range(4)
        ]
        edges = [edge for group in by_colour for edge in group]
        forest = largest_colourful_forest(edges, range(4))
        chosen = [edges[index] for index in forest.chosen]
        assert rank(chosen) == len({edge.colour for edge in chosen}) == len(chosen)
        assert len(chosen) == max(map(rank, product(*by_colour)))
        tight = forest.tight_colours
        assert rank(edge for edge in edges if edge.colour in tight) + 4 - len(tight) == len(chosen)

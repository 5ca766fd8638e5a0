"""What the checker keeps up to date, or searches only in part, equals what networkx finds from scratch."""

from collections import Counter
from itertools import combinations, pairwise
from random import Random

import networkx as nx

from tests.graphs import ear_graph
from twoecss.checker import connectivity
from twoecss.checker.components import Components
from twoecss.checker.irrelevant import SplitGraph
from twoecss.checker.multigraph import Multigraph
from twoecss.checker.swaps import SwapSearch


def random_graphs(seed, count, most_nodes=16, most_chords=8):
    random = Random(seed)
    for index in range(count):
        graph = ear_graph(random, random.randint(4, most_nodes), random.randint(0, most_chords), index % 2)
        yield random, Multigraph(graph, dict(enumerate(graph.edges())))


def spanning(graph, edges):
    result = nx.MultiGraph()
    result.add_nodes_from(graph.at)
    result.add_edges_from((*graph.ends[edge], edge) for edge in edges)
    return result


def some(random, items, share):
    return {item for item in items if random.random() < share}


def anatomy(graph, solution):
    """The components and the pieces, each as its nodes and edges, and the bridges."""
    whole = spanning(graph, solution)
    bridges = {edge for u, v in nx.bridges(whole) for edge in whole[u][v]}

    def groups(edges):
        return {
            (frozenset(nodes), frozenset(edge for edge in edges if graph.ends[edge][0] in nodes))
            for nodes in nx.connected_components(spanning(graph, edges))
        }

    return groups(solution), groups(solution - bridges), bridges


def parts(components, pieces, bridges):
    bridged = set().union(*(nodes for nodes, edges in components if edges & bridges))
    return {
        *(("component", min(nodes), edges) for nodes, edges in components),
        *(("block", min(nodes), edges) for nodes, edges in pieces if edges and nodes <= bridged),
        *(("bridge", edge, None) for edge in bridges),
    }


def assert_same_parts(found, truth):
    sorts = Counter(
        (part.shape if part.shape in ("block", "bridge") else "component", part.at) for part in found
    )
    assert sorts == Counter((sort, at) for sort, at, _ in truth)


def assert_same_anatomy(kept, components, pieces, bridges):
    for part_of, truth in (kept.of, components), (kept.piece_of, pieces):
        assert len(set(part_of.values())) == len(truth)
        for nodes, edges in truth:
            (part,) = {part_of[node] for node in nodes}
            assert (part.at, sorted(part.nodes), part.edges) == (min(nodes), sorted(nodes), edges)
            assert part.bridges == bridges & kept.graph.touching(nodes).keys()
    assert (kept.all, kept.bridge_count) == (set(kept.of.values()), len(bridges))


def test_components_follow_any_moves():
    in_place = Counter()
    for random, graph in random_graphs(0, 50, most_nodes=24, most_chords=14):
        edges = [edge for edge in graph.ends if not graph.is_loop(edge)]
        solution = some(random, edges, random.random())
        kept, before = Components(graph, solution), anatomy(graph, solution)
        assert_same_parts(kept.parts(), parts(*before))
        for _ in range(20):
            near = graph.touching(
                connectivity.reach(graph, random.choice(list(graph.at)), some(random, graph.at, 0.6))
            )
            choices = [edge for edge in edges if edge in near]
            moved = set(random.sample(choices, min(len(choices), random.randint(0, 4))))
            old = kept.touched_by(moved)
            solution ^= moved
            change, after = kept.refresh(moved), anatomy(graph, solution)
            assert_same_anatomy(kept, *after)
            assert (change.old_count, change.new) == (len(old), kept.touched_by(moved))
            assert_same_parts(change.ended, parts(*before) - parts(*after))
            assert_same_parts(change.made, parts(*after) - parts(*before))
            start = random.choice(list(graph.at))
            first, last = (kept.piece_of[node] for node in random.choices(kept.of[start].nodes, k=2))
            route = kept.route(first, last)
            assert (route[0], route[-1], len(set(route))) == (first, last, len(route))
            assert all(near.bridges & far.bridges for near, far in pairwise(route))
            in_place[bool(change.new & old)] += 1
            before = after
    assert min(in_place[True], in_place[False]) > 200


def test_searches_that_stop_early():
    for random, graph in random_graphs(1, 150):
        edges = some(random, graph.ends, random.uniform(0.6, 1))
        components, pieces, _ = anatomy(graph, edges)
        for _ in range(5):
            u, v = random.sample(list(graph.at), 2)
            for search, truth in (connectivity.has_path, components), (connectivity.has_two_paths, pieces):
                assert search(graph, u, v, edges.__contains__) == any({u, v} <= nodes for nodes, _ in truth)
            ends, most = some(random, graph.at, 0.4), random.randint(1, 5)
            count, _ = connectivity.count_components(graph, edges.__contains__, ends, most)
            assert count == min(most, sum(bool(nodes & ends) for nodes, _ in components))


def test_blocks():
    for _, graph in random_graphs(2, 100, most_nodes=30, most_chords=3):
        found = connectivity.blocks(graph)
        truth = nx.biconnected_components(
            nx.Graph(pair for pair in graph.ends.values() if pair[0] != pair[1])
        )
        assert sorted(sorted(graph.span(block)) for block in found) == sorted(map(sorted, truth))
        assert sorted(edge for block in found for edge in block) == [
            e for e in graph.ends if not graph.is_loop(e)
        ]


def test_a_split_graph_answers_as_the_graph_does():
    answers = Counter()
    for random, graph in random_graphs(3, 60, most_chords=3):
        pairs = list(graph.ends.values())
        for _ in range(6):  # ears on edges, which make those irrelevant
            (u, v), ear = random.choice(pairs), max(map(max, pairs)) + 1
            pairs += [(u, ear), (ear, v)]
        graph = Multigraph({node for pair in pairs for node in pair}, dict(enumerate(pairs)))
        split, whole = SplitGraph(graph), spanning(graph, graph.ends)
        for edge in random.sample(range(len(pairs)), len(pairs)):
            u, v = pairs[edge]
            if u != v:
                sides = nx.connected_components(nx.restricted_view(whole, [u, v], []))
                truth = sum(bool(side & set(whole[u]) and side & set(whole[v])) for side in sides) >= 2
                assert split.drop_if_irrelevant(edge) == truth
                answers[truth] += 1
                if truth:
                    whole.remove_edge(u, v, edge)
    assert min(answers[True], answers[False]) > 300


def test_merged_nodes_go_by_their_new_names_and_come_back():
    def named(graph):
        ends = {edge: sorted(map(graph.name, pair)) for edge, pair in graph.ends.items()}
        names = {name for name in range(110) if graph.has_name(name)}
        assert names == graph.names(graph.at) and graph.nodes(names) == graph.at.keys()
        assert graph.at == Multigraph(graph.at, graph.ends).at
        assert {edge: sorted(pair) for edge, pair in graph.only(graph.ends).ends.items()} == ends
        return names, ends

    for random, graph in random_graphs(4, 40):
        history = []
        for fresh in range(100, 105):
            names, ends = before = named(graph)
            merged = set(random.choices(sorted(names), k=3))
            history.append((before, graph.merging(graph.nodes(merged), fresh)))
            graph.apply(history[-1][1])
            assert named(graph) == (
                names - merged | {fresh},
                {
                    edge: sorted(fresh if end in merged else end for end in pair)
                    for edge, pair in ends.items()
                    if not merged.issuperset(pair)
                },
            )
        for before, patch in reversed(history):
            graph.apply(patch.inverse())
            assert named(graph) == before


def has_improving_swap(graph, cover):
    def count(edges):
        return len(graph.at) - connectivity.rank(graph.pairs(edges))

    before = count(cover)
    for size in (1, 2, 3):
        for add in combinations(graph.ends.keys() - cover, size):
            for remove in combinations(cover, size):
                edges = cover.difference(remove).union(add)
                degrees = graph.degrees(edges)
                if all(degrees[node] >= 2 for node in graph.at) and count(edges) < before:
                    return True
    return False


def test_the_search_for_swaps_agrees_with_brute_force():
    """On cycles every swap is made of closed trails, and one with three added edges is a single trail."""
    random, answers = Random(5), Counter()
    for _ in range(80):
        cycles = nx.disjoint_union_all(nx.cycle_graph(random.randint(3, 4)) for _ in range(3))
        pairs = [*cycles.edges, *random.sample(sorted(nx.non_edges(cycles)), 4)]
        graph, cover = Multigraph(cycles, dict(enumerate(pairs))), set(range(len(cycles)))
        truth = has_improving_swap(graph, cover)
        assert (SwapSearch(Components(graph, cover)).find() is not None) == truth
        answers[truth] += 1
    assert min(answers[True], answers[False]) > 15

"""The search for swaps agrees with trying every alternating trail."""

from random import Random

import networkx as nx

from tests.graphs import numbered
from twoecss.algorithm.cover.flaws import first_flaw, flaws
from twoecss.algorithm.cover.minimum import minimum_cover
from twoecss.algorithm.cover.swaps import SwapSearch
from twoecss.algorithm.cover.watch import CoverWatch, is_spare
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.connectivity import components
from twoecss.structures.graph import Graph


def cycles_with_bridges(random):
    pairs, nodes = [], 0
    for _ in range(random.randint(2, 4)):
        ring = range(nodes, nodes + random.randint(3, 6))
        pairs += [(ring[index - 1], node) for index, node in enumerate(ring)]
        if nodes and random.random() < 0.4:
            pairs.append((random.randrange(nodes), ring[0]))
        nodes = ring.stop
    extra = [random.sample(range(nodes), 2) for _ in range(random.randint(1, 6))]
    graph = Graph.from_pairs(nodes, pairs + extra)
    return graph, graph.spanning(range(len(pairs)))


def trails(graph, cover, node, add=(), remove=()):
    for added, middle in graph.adj[node].items():
        if added not in cover.ends and added not in add:
            for removed, end in cover.adj[middle].items():
                if removed not in remove:
                    swap = (*add, added), (*remove, removed)
                    yield swap
                    if len(add) < 2:
                        yield from trails(graph, cover, end, *swap)


def improves(graph, cover, add, remove):
    after = graph.spanning([*(cover.ends.keys() - remove), *add])
    return min(map(after.degree, after.adj)) >= 2 and len(components(after)) < len(components(cover))


def test_a_swap_is_found_just_when_some_trail_improves_the_cover():
    outcomes = set()
    for seed in range(1000):
        graph, cover = cycles_with_bridges(Random(seed))
        exists = any(
            improves(graph, cover, *swap) for node in graph.adj for swap in trails(graph, cover, node)
        )
        found = SwapSearch(graph).find(cover)
        assert bool(found) == exists
        assert not found or improves(graph, cover, *found)
        outcomes.add(len(found.add) if found else 0)
    assert outcomes == {0, 1, 2, 3}


def test_the_watch_finds_what_a_fresh_search_finds_as_the_cover_changes():
    for seed in range(150):
        random = Random(seed)
        graph = numbered(nx.powerlaw_cluster_graph(30, 2, 0.8, seed=seed))
        cover = graph.spanning(minimum_cover(graph)[0])
        watch = CoverWatch(graph, cover)
        for _ in range(6):
            swap = watch.swap(cover)
            assert bool(swap) == bool(SwapSearch(graph).find(cover))
            spare = [edge for edge in cover.ends if is_spare(cover, edge)]
            assert watch.spare_edge(cover) == next(iter(spare), None)
            flawed = sorted(flaws(Anatomy(graph, cover.ends)), key=lambda piece: bool(piece.bridges))
            assert first_flaw(cover) == next((piece.nodes for piece in flawed), None)
            unused = [edge for edge in graph.ends if edge not in cover.ends]
            add, remove = swap or (([], spare[:1]) if spare else (random.sample(unused, 1), []))
            assert not swap or improves(graph, cover, add, remove)
            for edge in remove:
                cover.remove_edge(edge)
            cover.add_edges((edge, *graph.ends[edge]) for edge in add)
            watch.note(cover, add, remove)

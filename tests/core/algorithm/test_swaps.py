"""The search for swaps agrees with trying every alternating trail."""

from random import Random

from twoecss.algorithm.cover.swaps import SwapSearch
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

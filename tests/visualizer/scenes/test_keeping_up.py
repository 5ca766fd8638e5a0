"""The picture is kept up to date step by step, and large runs show only a part of their auxiliary graph."""

from collections import defaultdict
from random import Random

import networkx as nx
import pytest

from tests.graphs import ear_graph
from tests.visualizer.scenes.test_film import trace_for
from twoecss.examples import example
from twoecss.graphs.generators.planted import planted
from twoecss.graphs.running import trace_document
from twoecss.trace.names import node_names
from twoecss.trace.replay import Replay
from twoecss_visualizer.scenes import build_film, scenes_of
from twoecss_visualizer.scenes.auxiliary import MOST_PARTS
from twoecss_visualizer.scenes.picture import Picture

TRACES = {
    "tour": lambda: example("tour").trace(),
    "reductions": lambda: example("reductions").trace(),
    "multigraph": lambda: trace_for(ear_graph(Random(1), 40, 12, multigraph=True)),
    "hubs": lambda: trace_for(nx.barabasi_albert_graph(50, 2, seed=1)),
    "grid": lambda: trace_for(nx.convert_node_labels_to_integers(nx.grid_2d_graph(5, 7))),
}


def without_numbers(picture):
    groups = defaultdict(set)
    for node, look in picture.nodes.items():
        for grouping in look.keys() & {"piece", "component"}:
            groups[grouping, look[grouping]].add(node)
    parts = {(grouping, frozenset(nodes)) for (grouping, _), nodes in groups.items()}
    return {node: look["mark"] for node, look in picture.nodes.items()}, parts, picture.edges


@pytest.mark.parametrize("name", TRACES)
def test_a_picture_that_followed_every_step_is_the_one_drawn_afresh(name):
    replay = Replay(TRACES[name]())
    followed = Picture(replay, {})
    for step in replay:
        afresh = Picture(replay, {})
        for picture in (followed, afresh):
            picture.follow(step)
        assert without_numbers(followed) == without_numbers(afresh), replay.index


def test_the_part_of_a_large_component_graph_holds_the_move_and_every_edge_among_its_nodes():
    trace = trace_document(planted(14, 8, 8, 8, 2, 0, seed=1))
    film = build_film(trace, positions={node: (node % 15, node // 15) for node in node_names(trace)})
    replay, cut = Replay(trace), 0
    for step, scene in zip(replay, scenes_of(film), strict=True):
        if step["phase"] not in ("gluing", "merging") or len(replay.anatomy.components) <= MOST_PARTS:
            continue
        cut += 1
        shown = set(map(int, scene["aux_nodes"]))
        assert scene["aux"]["note"].startswith(f"{len(shown)} of its") and len(shown) <= MOST_PARTS
        joins = {
            edge: frozenset(replay.anatomy.component_of(end).least for end in ends)
            for edge, ends in replay.graph.ends.items()
        }
        drawn = {frozenset((edge["u"], edge["v"])) for edge in scene["aux_edges"].values()}
        assert drawn == {pair for pair in joins.values() if len(pair) == 2 and pair <= shown}
        planned = step.get("plan", {}).get("add", ())
        assert all(joins[edge] <= shown for edge in planned if len(joins[edge]) == 2)
    assert cut > 5

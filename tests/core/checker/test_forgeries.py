"""Traces whose numbers all add up, but whose reasoning is false."""

import networkx as nx
import pytest

from tests.core.checker.support import assert_rejected, copied, forged, with_step
from twoecss.checker import check_trace


def ring(*nodes):
    return list(nx.utils.pairwise(nodes, cyclic=True))


def reduction(case, facts=None, **witnesses):
    return {
        "kind": "reduction",
        "phase": "reduction",
        "case": case,
        "witnesses": witnesses,
        "facts": facts or {},
    }


def claimed_canonical(cover, others):
    """The empty certificate proves that a cover has at least n edges."""
    ids = list(range(len(cover)))
    facts = {"given": True, "minimum": len(nx.Graph(cover)), "certificate": {"U": [], "W": []}}
    steps = [
        {"kind": "cover", "phase": "cover", "add": ids, "facts": facts},
        {"kind": "canonical", "phase": "cover", "facts": {"size": len(cover), "t": "0", "b": "0"}},
    ]
    return forged(cover + others, steps, cover=ids)


def test_a_feasible_solution_is_not_an_exact_one():
    step = {
        "kind": "exact",
        "phase": "reduction",
        "case": "A1.exact",
        "add": [0, 1, 2, 3, 4],
        "facts": {"size": 5},
    }
    assert_rejected(forged([*ring(0, 1, 2, 3), (0, 2)], [step]), "step 1", "5 edges, but 4 suffice")


def test_a_parallel_edge_that_is_needed():
    step = reduction("A1.parallel", e={"edge": 3}, twin={"edge": 4})
    assert_rejected(forged([*ring(0, 1, 2), (2, 3), (2, 3)], [step]), "step 1", "both are needed")
    assert check_trace(forged([*ring(0, 1, 2), (2, 3), (2, 3), (3, 0)], [step])).stopped


def test_an_edge_is_not_irrelevant_because_one_end_is_a_cut_node():
    step = reduction("A1.irrelevant", e={"edge": 0}, u={"node": 0}, v={"node": 1})
    assert_rejected(forged(ring(0, 1, 2) + ring(0, 3, 4), [step]), "step 1", "not a 2-cut")
    assert check_trace(forged([*ring(0, 1, 2), (0, 3), (3, 1)], [step])).stopped


@pytest.mark.parametrize(
    ("enclosed", "reason"), [([1, 2], "are adjacent"), ([0, 2], "neighbour off C"), ([2], "more than 5/4")]
)
def test_a_cycle_that_is_not_contractible(enclosed, reason):
    facts = {"forced": 2 * len(enclosed)}
    step = reduction("A1.contractible", facts, C={"edges": [0, 1, 2, 3, 4]}, W={"nodes": enclosed})
    assert_rejected(forged([*ring(0, 1, 2, 3, 4), (0, 5), (5, 3)], [step]), "step 1", reason)


@pytest.mark.parametrize(
    ("cover", "others", "reason"),
    [
        (ring(0, 1, 2) + ring(0, 3, 4), [], "small component that is no cycle"),
        ([*ring(0, 1, 2, 3), *ring(4, 5, 6, 7, 8, 9), (0, 4)], [(2, 7)], "fewer than 6 edges"),
        (ring(0, 1, 2, 3) + ring(4, 5, 6, 7), [(0, 4), (1, 5)], "leaves fewer components"),
        (
            ring(0, 1, 2, 3) + ring(4, 5, 6, 7) + ring(8, 9, 10, 11),
            [(1, 4), (5, 8), (9, 0)],
            "fewer components",
        ),
        ([*ring(0, 1, 2, 3, 4, 5, 6), (0, 3), *ring(7, 8, 9, 10)], [(1, 7), (5, 9)], "fewer components"),
    ],
    ids=["bowtie", "short leaf block", "swap of two", "swap of three", "open trail"],
)
def test_a_cover_that_is_not_canonical(cover, others, reason):
    assert_rejected(claimed_canonical(cover, others), "step 2", reason)


def test_a_cover_that_is_canonical():
    assert check_trace(claimed_canonical(ring(0, 1, 2, 3) + ring(4, 5, 6, 7), [(0, 4), (2, 6)])).stopped


def test_a_merge_that_costs_more_than_it_frees():
    trace, index = with_step("L27")
    plan, change = trace["steps"][index : index + 2]
    plan["plan"]["remove"] = change["remove"] = []
    plan["plan"]["add"] = change["add"] = plan["witnesses"]["M"]["edges"]
    assert_rejected(trace, f"step {index + 1}", "the cost rises by 2")


def test_a_merge_that_leaves_a_bridge():
    trace, index = with_step("L29")
    plan, change = trace["steps"][index : index + 2]
    plan["plan"]["add"] = change["add"] = change["add"][:1]
    assert_rejected(trace, f"step {index + 1}", "a component with a bridge")


def test_an_expensive_cycle_cannot_join_the_forest_twice():
    trace, index = with_step("L8.expensive")
    trace["steps"].insert(index, copied(trace["steps"][index]))
    assert_rejected(trace, f"step {index + 1}", "not a forest")

from fractions import Fraction

import networkx as nx
import pytest

from tests.graphs import COVERS
from tests.visualizer.explanations.runs import all_steps, explained, trace_for
from twoecss_visualizer.explanations import derivation, plain_text
from twoecss_visualizer.explanations.template import count, listed


def last_words(trace):
    *_, last = explained(trace)
    return plain_text(last.explanation["body"])


def test_lists_and_plurals():
    assert plain_text(listed("ab", list)) == "a and b"
    assert plain_text(listed("abcdefg", list)) == "a, b, c and 4 more"
    assert [plain_text(count(n, "credit")) for n in (0, Fraction(1, 2), 1, 2)] == [
        "0 credits",
        "1/2 credit",
        "1 credit",
        "2 credits",
    ]


def test_the_verdict_says_when_no_cover_was_needed():
    assert "small enough to solve exactly" in last_words(trace_for(nx.petersen_graph().edges))
    assert "Reductions and exact pieces alone" in last_words(trace_for(nx.cycle_graph(30).edges))
    assert "within the 118/89 guarantee" in last_words(trace_for(nx.complete_graph(12).edges))


def test_the_verdict_says_why_the_guarantee_does_not_apply():
    as_it_is = trace_for(COVERS[0]["edges"], COVERS[0]["cover"], make_canonical=False)
    assert "does not apply, because the cover was not made canonical" in last_words(as_it_is)
    larger = next(entry for entry in COVERS if not entry["minimum"])
    assert "because the cover was not minimum" in last_words(trace_for(larger["edges"], larger["cover"]))


def test_a_stop_names_the_missing_property():
    bowtie = [(0, 1), (1, 2), (2, 0), (0, 3), (3, 4), (4, 0)]
    words = last_words(trace_for(bowtie, bowtie, label="abcde".__getitem__))
    assert words.endswith("The cause: a is a cut node, so the graph is not structured.")


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("S has a bridge", "The argument stops: S has a bridge."),
        ("case L10.1: far", "reaches a node four or more bridges away"),
    ],
)
def test_a_stop_with_no_cause_is_called_a_bug(message, expected):
    trace = trace_for(COVERS[0]["edges"], COVERS[0]["cover"])
    stop = {"kind": "stop", "phase": "cover", "problem": 0, "witnesses": {"b": {"piece": 0}}}
    trace["steps"][2:] = [stop | {"facts": {"message": message, "missing": None}}]
    assert expected in last_words(trace)
    assert "it is a bug" in last_words(trace)


def test_a_contracted_side_lists_more_failed_tests_than_a_contracted_cycle():
    contractions = [told for told in all_steps() if told.step.get("case") == "A1.contractible"]
    assert {("V_1" in told.step["witnesses"], len(told.tried)) for told in contractions} == {
        (False, 3),
        (True, 6),
    }


def test_batched_reductions_say_that_their_tests_are_those_of_the_last_search():
    for rungs, batched in ((20, False), (80, True)):
        steps = explained(trace_for(nx.ladder_graph(rungs).edges))
        first = next(told for told in steps if told.step.get("case") == "A1.irrelevant")
        assert ("last search" in plain_text(first.tried[-1]["condition"])) == batched


def test_many_structured_pieces_are_summed_in_one_line():
    lines = derivation(trace_for(nx.windmill_graph(5, 12).edges))
    assert [plain_text(line) for line in lines[1:]] == ["5 structured pieces: 60", "opt ≥ 60"]

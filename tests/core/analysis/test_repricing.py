from dataclasses import replace
from fractions import Fraction

from twoecss import example
from twoecss.algorithm.credits import FEW, SCHEMES
from twoecss.analysis.repricing import priced_run, repriced_grants
from twoecss.examples import examples


def test_the_papers_values_give_the_recorded_slacks():
    for trace in (entry.trace() for entry in examples() if entry.section == "course"):
        slacks = {move.step + 1: move.slack for move in priced_run(trace, SCHEMES)}
        for scheme in SCHEMES.values():
            slacks.update(repriced_grants(trace, scheme))
        steps = enumerate(trace["steps"])
        assert slacks == {
            index: Fraction(step["ledger"]["slack"]) for index, step in steps if "ledger" in step
        }


def test_a_poorer_four_cycle_breaks_only_lemma_26():
    poorer = replace(FEW, holders={**FEW.holders, "4-cycle": Fraction(9, 10)})
    moves = priced_run(example("local-merges").trace(), {"few": poorer})
    assert [(move.case, move.slack) for move in moves if move.slack < 0] == [("L26", Fraction(-1, 10))]


def test_a_richer_triangle_is_more_than_its_edges_bring():
    trace = example("gluing-path").trace()  # three triangles, and short cycles that get all their edges have
    richer = replace(FEW, holders={**FEW.holders, "triangle": Fraction(2)})
    assert [grant.slack for grant in repriced_grants(trace, richer)] == [-3]

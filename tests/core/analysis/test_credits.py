"""Edited credits: the ratio, the initial credits, and the moves that stop paying."""

from fractions import Fraction
from itertools import product
from random import Random

import pytest

from tests.core.analysis.ideas import sample_shows_its_idea
from twoecss import Rules, check, solve
from twoecss.algorithm.credit_values import VALUES, edited_schemes
from twoecss.algorithm.credits import RATIO, SCHEMES
from twoecss.analysis.credit_verdict import verdict_on
from twoecss.analysis.hunt.targets import scheme_to_break
from twoecss.analysis.initial_credits import least_initial_credits
from twoecss.analysis.ratio import ratio_of
from twoecss.analysis.repricing import repriced_grants
from twoecss.analysis.samples import samples
from twoecss.errors import InputError
from twoecss.examples import example


def unpaid(edits):
    return {worst.condition.case for worst in verdict_on(edited_schemes(edits)).failing}


def uncovered(edits):
    return [claim.what for _, claim in verdict_on(edited_schemes(edits)).uncovered]


def random_edits(random):
    return {name: f"{random.randint(0, 30)}/{random.choice((10, 12, 40))}" for name in VALUES}


def test_the_papers_values_break_nothing():
    stated = {name: str(value.read(SCHEMES)) for name, value in VALUES.items()}
    assert stated["few.cycle-edge"] == "3/10" and edited_schemes(stated) == SCHEMES
    assert verdict_on(SCHEMES).holds
    assert all(least_initial_credits(scheme) == scheme.edges for scheme in SCHEMES.values())


@pytest.mark.parametrize("lowered", ["299/1000", "0.29", "1/4", "1/5"])
def test_lowering_three_tenths_breaks_lemma_26(lowered):
    broken = unpaid({"few.cycle-edge": lowered})
    assert "L26" in broken and "L29" not in broken


def test_other_values_break_their_own_lemmas():
    assert {case.split(".")[0] for case in unpaid({"few.bridge": "6/25"})} == {"L10"}
    assert "L29" in unpaid({"few.large": "199/100"})
    assert "L8.cheap" in unpaid({"many.heavy": "199/100"})


def test_a_richer_block_breaks_the_path_over_eight_bridges():
    (failure,) = verdict_on(edited_schemes({"few.block": "6/5"})).failing
    assert (failure.condition.case, failure.slack) == ("L10.cheap", Fraction(-1, 5))
    assert failure.condition.shape.balance == ((("block", -1), ("bridge", 8)), 1)


def test_the_cycles_are_priced_apart_and_their_own_value_wins():
    assert "L28" in unpaid({"few.5-cycle": "7/5"}) and "L26" not in unpaid({"few.5-cycle": "7/5"})
    assert Rules(credits={"few.cycle-edge": "1/3"}).credits == {"few.cycle-edge": "1/3"}
    rules = Rules(credits={"few.5-cycle": "3/2", "few.cycle-edge": "1/3", "few.initial-other": "1/3"})
    assert rules.credits == {"few.4-cycle": "4/3", "few.6-cycle": "2", "few.initial-other": "1/3"}
    shown = example("case-L26")
    assert check(solve(shown.graph, shown.cover, rules=rules)).cases["L26"]


def test_each_sample_shows_its_idea():
    assert [name for name, each in samples().items() if not sample_shows_its_idea(name, each.trace())] == []


def test_the_papers_ratio_and_its_two_lines():
    ratio = ratio_of(SCHEMES)
    assert (ratio.value, ratio.t, ratio.b, ratio.caveats) == (RATIO, Fraction(69, 89), 0, [])
    assert (str(ratio.few), str(ratio.many)) == ("13/10 + 1/30·t − 1/20·b", "14/9 − 8/27·t + 4/9·b")


def test_a_lower_three_tenths_gains_nothing_until_bridges_are_cheaper_too():
    ratio = ratio_of(edited_schemes({"few.initial-other": "2/7"}))
    assert (ratio.value, ratio.t + ratio.b) == (RATIO, 1)
    both = edited_schemes({"few.initial-other": "2/7", "few.initial-bridge": "1/5"})
    assert ratio_of(both).value == Fraction(86, 65)


def attained(schemes, t, b):
    """The best of the three solutions at its worst, from the lemmas' inequalities on a grid of k."""
    shares = {"triangle": t, "bridge": b, "other": 1 - t - b}
    few, many = (
        1 + sum(float(schemes[name].edges[kind]) * share for kind, share in shares.items())
        for name in schemes
    )
    held = float(min(schemes["many"].holders.values()))
    cores = ((k / 160, many - b - (3 + held) * k / 160) for k in range(41))
    return min(few, max(4 * k + min(core, 1 - 4 * k + core / 2) for k, core in cores))


def test_the_ratio_is_the_worst_case_of_the_lemmas_inequalities():
    grid = [(t / 20, b / 20) for t, b in product(range(21), repeat=2) if t + b <= 20]
    for seed in range(25):
        schemes = edited_schemes(random_edits(Random(seed)))
        ratio = ratio_of(schemes)
        assert max(attained(schemes, t, b) for t, b in grid) <= ratio.value + 1e-9
        assert attained(schemes, float(ratio.t), float(ratio.b)) == pytest.approx(
            float(ratio.value), abs=0.007
        )


@pytest.mark.parametrize(
    ("edits", "caveat"),
    [
        ({"many.heavy": "1/3"}, "heavy triangle"),
        ({"many.light": "3/2"}, "above 1"),
        ({"many.initial-other": "3", "few.initial-other": "3"}, "above 2"),
        ({f"few.initial-{edge}": "1/5" for edge in ("triangle", "bridge", "other")}, "contractions lose 5/4"),
    ],
)
def test_the_ratio_says_where_an_assumption_ends(edits, caveat):
    assert caveat in " ".join(ratio_of(edited_schemes(edits)).caveats)


def test_holders_that_the_edges_do_not_cover_are_named():
    assert uncovered({"few.triangle": "11/10"}) == ["A triangle"]
    assert uncovered({"few.cycle-edge": "1/4", "few.initial-other": "0.28"}) == ["A large component"]
    assert uncovered({"few.bridged": "1.61"}) == ["A component of two leaf blocks and a bridge"]
    assert uncovered({"few.block": "5/4", "few.initial-bridge": "3/10"}) == []
    assert uncovered({"many.heavy": "2.1"}) == ["A heavy component", "A lonely node"]


def test_the_least_initial_credits_pay_for_the_start_of_a_run():
    traces = [example(name).trace() for name in ("tour", "case-L10.2", "case-L10.cheap", "case-L41.a")]
    for seed in range(5):
        edits = random_edits(Random(seed))
        for scheme in edited_schemes(edits).values():
            edits |= {f"{scheme.name}.initial-{kind}": x for kind, x in least_initial_credits(scheme).items()}
        assert not uncovered(edits)
        for scheme, trace in product(edited_schemes(edits).values(), traces):
            assert all(grant.slack >= 0 for grant in repriced_grants(trace, scheme))


@pytest.mark.parametrize("text", ["", "-1", "1/0", "1/00", "three", "1e999999999", "nan", "1/2/3"])
def test_a_value_that_is_no_credit_is_refused(text):
    with pytest.raises(InputError, match=r"few\.block must be a number"):
        edited_schemes({"few.block": text})


def test_a_hunt_takes_the_holders_of_one_scheme():
    assert scheme_to_break({"many.light": "0.4"}).holders["light"] == Fraction(2, 5)
    for edits, cause in [
        ({"few.initial-other": "1"}, "change no move"),
        ({"few.block": "1", "many.light": "1"}, "one scheme"),
        ({"block": "1"}, "there is no credit"),
    ]:
        with pytest.raises(InputError, match=cause):
            scheme_to_break(edits)

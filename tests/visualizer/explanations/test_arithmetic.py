import operator
import re
from fractions import Fraction

from tests.visualizer.explanations.runs import all_steps, traces
from twoecss_visualizer.explanations import derivation, plain_text

RELATIONS = {"=": operator.eq, "≤": operator.le, "≥": operator.ge, "<": operator.lt, ">": operator.gt}


def value(text):
    """The exact value of an expression, or None if it has symbols in it."""
    if not re.fullmatch(r"(max|min|[\d/ ×÷+−(),])+", text):
        return None
    python = re.sub(r"\d+(/\d+)?", r"F('\g<0>')", text).translate(str.maketrans("×÷−", "*/-"))
    return eval(python, {"F": Fraction})


def relations(line):
    """Whether each relation between two numbers on the line holds."""
    parts = [part.strip() for part in re.split("([=≤≥<>])", plain_text(line).rpartition(": ")[2])]
    for left, relation, right in zip(parts[::2], parts[1::2], parts[2::2], strict=False):
        if value(left) is not None and value(right) is not None:
            yield RELATIONS[relation](value(left), value(right))


def last_value(line):
    return value(re.split("[=≥]", plain_text(line).removesuffix(" ≥ 0"))[-1].strip())


def test_the_evaluator_tells_true_from_false():
    assert list(relations(["Sum: x = 2×1/4 − 1 = −1/2 ≥ 0"])) == [True, False]


def test_every_sum_shown_is_true():
    checked = 0
    for told in all_steps():
        for line in told.explanation["inequality"]:
            holds = list(relations(line))
            checked += len(holds)
            assert all(holds), plain_text(line)
    assert checked > len(all_steps()) / 2


def test_a_planned_move_shows_its_slack_and_a_worst_case_that_is_no_larger():
    planned = [told for told in all_steps() if told.following.get("kind") == "credit-change"]
    assert planned
    for told in planned:
        _, actual, worst = told.explanation["inequality"]
        assert 0 <= last_value(worst) <= last_value(actual), told.step
        assert last_value(actual) == Fraction(told.following["ledger"]["slack"])


def test_the_derivation_adds_up_to_the_lower_bound():
    for trace in traces():
        lines = derivation(trace)
        if trace["result"] is None:
            assert lines == []
            continue
        assert all(holds for line in lines for holds in relations(line))
        assert last_value(lines[-1]) == trace["result"]["lower_bound"]
        assert len(lines) <= 9

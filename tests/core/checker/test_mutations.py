"""Seeded changes to single values anywhere in real traces."""

from fractions import Fraction
from random import Random

import pytest

from tests.core.checker.support import all_traces, copied
from twoecss.checker import TraceRejected, check_trace

JUNK = [None, True, -1, 2**70, 1.5, float("nan"), "", "a\nb", "1/0", [], [[]], [None], {}, {"node": {}}]
# Under these keys, another value may be just as true, or is only shown.
FREE = {
    "label",
    "position",
    "seed",
    "epsilon",
    "make_canonical",
    "witnesses",
    "certificate",
    "message",
    "missing",
}
FREE |= {"depth", "parts", "chosen", "pseudo_edges", "case", "phase", "name", "keep", "into"}


def places(value, path=()):
    """Every (container, key, path) below a JSON value."""
    for key, child in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key, (*path, key)
        if isinstance(child, dict | list):
            yield from places(child, (*path, key))


def nudged(value):
    if isinstance(value, bool):
        return not value
    if isinstance(value, int):
        return value + 1
    try:
        return str(Fraction(value) + Fraction(1, 20))
    except ValueError:
        return value + "x"


def verdict(trace):
    try:
        return check_trace(trace)
    except TraceRejected as rejection:
        assert "\n" not in str(rejection)
        return None


def test_a_changed_value_is_rejected():
    random = Random(0)
    for trace in map(copied, all_traces()):
        leaves = [
            (holder, key, path)
            for holder, key, path in places(trace)
            if isinstance(holder[key], int | str) and FREE.isdisjoint(path) and path[0] != "graph"
        ]
        for holder, key, path in random.sample(leaves, 4):
            old, holder[key] = holder[key], nudged(holder[key])
            assert verdict(trace) is None, path
            holder[key] = old


def test_any_change_is_rejected_or_leaves_the_proved_bound_alone():
    """In particular, no malformed value raises anything but TraceRejected."""
    random = Random(1)
    for trace in map(copied, all_traces()):
        result = trace["result"]
        truth = (len(result["edges"]), result["lower_bound"]) if result else (None, None)
        for holder, key, path in random.sample(list(places(trace)), 6):
            old = holder[key]
            holder[key] = (
                random.randrange(30) if type(old) is int and random.random() < 0.5 else random.choice(JUNK)
            )
            if isinstance(holder, dict) and random.random() < 0.2:
                del holder[key]
            report = verdict(trace)
            assert report is None or (report.size, report.lower_bound) == truth, path
            holder[key] = old


@pytest.mark.parametrize("value", JUNK)
def test_junk_is_not_a_trace(value):
    assert verdict(value) is None

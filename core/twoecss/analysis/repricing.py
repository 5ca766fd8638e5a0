"""What the moves of a recorded run would cost under other credit values.

The moves stay those of the run: only their ledgers are added up again.
"""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from twoecss.algorithm.inequality import Balance
from twoecss.trace.model import StepRecord, Trace
from twoecss.trace.pricing import Scheme


class Priced(NamedTuple):
    step: int  # that plans the move
    case: str | None
    gave: list[Fraction]
    received: list[Fraction]
    growth: int  # of |S|

    @property
    def slack(self) -> Fraction:
        return sum(self.gave, Fraction()) - sum(self.received) - self.growth


class Grant(NamedTuple):
    step: int
    slack: Fraction  # what the edges' initial credits leave once all holders are paid


def settled_balances(trace: Trace) -> Iterator[tuple[int, Balance]]:
    """Each priced move, as the step that plans it and its balance."""
    for step in trace["steps"]:
        if step["kind"] == "credit-change":
            yield step["of"], Balance.of(*_settlement(step))


def priced_move(trace: Trace, step: StepRecord, schemes: Mapping[str, Scheme]) -> Priced:
    """Of a `credit-change` step."""
    givers, receivers, growth = _settlement(step)
    credit = schemes[step["scheme"]].holders
    gave, received = ([credit[kind] for kind in side] for side in (givers, receivers))
    return Priced(step["of"], trace["steps"][step["of"]].get("case"), gave, received, growth)


def priced_run(trace: Trace, schemes: Mapping[str, Scheme]) -> Iterator[Priced]:
    """For each scheme, the moves made under the scheme of that name."""
    for name in schemes:
        for step in trace["steps"]:
            if step["kind"] == "credit-change" and step["scheme"] == name:
                yield priced_move(trace, step, schemes)


def repriced_grants(trace: Trace, scheme: Scheme) -> Iterator[Grant]:
    """Each start of the scheme's branch."""
    for index, step in enumerate(trace["steps"]):
        if step["kind"] == "credit-grant" and step["scheme"] == scheme.name:
            received = step["ledger"]["received"]
            rise = sum(scheme.holders[each["holder"]] - Fraction(each["credit"]) for each in received)
            yield Grant(index, scheme.promised_cost(step["facts"]["edges"]) - Fraction(step["cost"]) - rise)


def _settlement(step: StepRecord) -> tuple[list[str], list[str], int]:
    """The holders that gave, those that received, and the growth of |S|."""
    ledger = step["ledger"]
    gave, received = ([each["holder"] for each in side] for side in (ledger["gave"], ledger["received"]))
    return gave, received, len(step.get("add", ())) - len(step.get("remove", ()))

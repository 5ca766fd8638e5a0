"""Recorded moves under edited credits: those of one run, and those of every case's example."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from twoecss.credits import Scheme
from twoecss.gallery import examples
from twoecss.repricing import repriced_moves
from twoecss.trace.model import Trace


class Priced(NamedTuple):
    example: str | None  # None for a run that is not a case's example
    step: int  # that plans the move
    case: str | None
    scheme: str
    slack: Fraction
    recorded: Fraction  # the slack under the paper's values
    gave: list[Fraction]
    received: list[Fraction]
    growth: int  # of |S|


def priced_run(trace: Trace, schemes: Mapping[str, Scheme], example: str | None = None) -> Iterator[Priced]:
    for scheme in schemes.values():
        for move in repriced_moves(trace, scheme):
            step = trace["steps"][move.step]
            ledger = step["ledger"]
            gave, received = (
                [scheme.holders[account["holder"]] for account in side]
                for side in (ledger["gave"], ledger["received"])
            )
            growth = len(step.get("add", ())) - len(step.get("remove", ()))
            recorded = Fraction(ledger["slack"])
            yield Priced(
                example, step["of"], move.case, scheme.name, move.slack, recorded, gave, received, growth
            )


def priced_examples(schemes: Mapping[str, Scheme]) -> list[Priced]:
    return [move for name, trace in _case_traces().items() for move in priced_run(trace, schemes, name)]


@cache
def _case_traces() -> dict[str, Trace]:
    return {entry.name: entry.trace() for entry in examples() if entry.section == "cases"}

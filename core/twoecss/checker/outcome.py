"""What a check ends in: a report, or a rejection."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction


class TraceRejected(ValueError):  # noqa: N818
    """The trace is malformed or claims something false. The message is one line: where, and what."""


class FlawError(Exception):
    """What is wrong, before the replay adds where."""


def require(condition: object, flaw: str) -> None:
    if not condition:
        raise FlawError(flaw)


@dataclass(frozen=True)
class Report:
    """What was verified. A stopped run has no size, lower bound or guarantee."""

    nodes: int
    edges: int
    kinds: Mapping[str, int]
    """How many steps there are of each kind."""
    cases: Mapping[str, int]
    size: int | None
    lower_bound: int | None
    guarantee: Fraction | None
    stopped: str | None
    """The message of the stop. Every step before it is verified."""
    unsearched_covers: int
    """How many covers were too big to search to the end for an improving swap. No bound rests on that search."""

    @property
    def steps(self) -> int:
        return sum(self.kinds.values())

    @property
    def ratio(self) -> Fraction | None:
        """Size over lower bound: the solution is proved to be within this factor of the optimum."""
        if self.size is None or self.lower_bound is None:
            return None
        return Fraction(self.size, self.lower_bound) if self.lower_bound else Fraction(1)

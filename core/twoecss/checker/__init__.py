"""Verifies a trace from its JSON alone, sharing no logic with the algorithm. See docs/checker.md."""

from twoecss.checker.outcome import Report, TraceRejected
from twoecss.checker.replay import check_trace

__all__ = ["Report", "TraceRejected", "check_trace"]

"""The idea of each figure of the paper, applied to any graph G and edge set S. See docs/figures.md."""

from twoecss.lenses.catalogue import LENSES
from twoecss.lenses.subject import Subject
from twoecss.lenses.tracing import continued, is_lens, lens_trace, recomputed

__all__ = ["LENSES", "Subject", "continued", "is_lens", "lens_trace", "recomputed"]

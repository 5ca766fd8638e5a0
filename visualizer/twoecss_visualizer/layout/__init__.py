"""Node positions that show a graph's structure. Deterministic; y is upwards; a cycle's edge is about 1."""

from twoecss_visualizer.layout.graph import lay_out
from twoecss_visualizer.layout.trace import lay_out_trace

__all__ = ["lay_out", "lay_out_trace"]

"""Tools for attacking the case analysis: which cases a run took, edited credits, and dropped assumptions."""

"""Many triangles: from a core-triangle cover to APX and its refinement (Lemmas 5 and 43)."""

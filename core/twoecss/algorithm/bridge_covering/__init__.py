"""Few triangles, first phase: covering the bridges (Lemmas 10, 24 and 25)."""

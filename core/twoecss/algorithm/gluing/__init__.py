"""Few triangles, second phase: gluing the components (Lemmas 11 and 26-42)."""

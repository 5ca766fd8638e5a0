"""A minimum 2-edge-cover, made canonical (Lemma 4)."""

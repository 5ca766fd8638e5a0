"""The algorithm: a folder for each phase, a file for each lemma or family of lemmas."""

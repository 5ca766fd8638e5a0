"""Algorithm 1: the reduction to structured graphs, and the way back."""

import gc

# Tests share large cached traces and films, which frequent collections would walk again and again.
gc.set_threshold(50_000, 20, 20)

"""Graph structures and textbook algorithms that the cases of the paper stand on."""

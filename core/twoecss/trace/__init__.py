"""The record of a run: its format, and how to write, store and replay it."""

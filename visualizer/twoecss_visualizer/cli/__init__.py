"""The command line: `main.py`, and a module for each subcommand."""

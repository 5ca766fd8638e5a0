"""The `twoecss` command. Each subcommand is a module with `configure(parser)` and `run(arguments)`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from twoecss.analysis.process_pool import WorkerLostError
from twoecss.errors import InputError, RunStoppedError
from twoecss.structures.collector import rare_collections
from twoecss_visualizer.cli import cases, check, course, credits, export, gallery, hunt, serve, solve, survey
from twoecss_visualizer.cli.terminal import one_line

COMMANDS = {
    "serve": serve,
    "solve": solve,
    "check": check,
    "export": export,
    "course": course,
    "gallery": gallery,
    "cases": cases,
    "credits": credits,
    "hunt": hunt,
    "survey": survey,
}
_INTERRUPTED = 130


@rare_collections()
def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="twoecss",
        description="Step through the 118/89 approximation for the smallest 2-edge-connected spanning "
        "subgraph. With no command, the app opens in the browser.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"twoecss {version('twoecss')}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, module in COMMANDS.items():
        module.configure(
            commands.add_parser(name, help=module.__doc__, description=module.__doc__, allow_abbrev=False)
        )
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console's code page may lack a label's letters. A file or a pipe must not lose them.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("--") and words[0] not in ("--help", "--version")):
        words.insert(0, "serve")
    arguments = parser.parse_args(words)
    try:
        status: int = COMMANDS[arguments.command].run(arguments)
        sys.stdout.flush()
    except (InputError, RunStoppedError, WorkerLostError) as error:
        print(f"twoecss: {one_line(str(error))}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("twoecss: interrupted", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would complain again as it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status

"""`--show`: in place of the usual run, one on the same graph that has a certain move."""

import argparse

from twoecss.analysis.explore import explored
from twoecss.errors import InputError
from twoecss.graphs.files import GraphDocument
from twoecss_visualizer.cli.sources import Source
from twoecss_visualizer.cli.terminal import note, progress_line

_SECONDS = 10


def add_show_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--show",
        metavar="MOVE",
        help="search for a run with a bridge-covering-path, a gluing-path, a merging-cycle or a case such as L28",
    )


def showing(source: Source, show: str | None) -> tuple[Source, int | None]:
    """The source to open, and the step that was asked for."""
    if show is None:
        return source, None
    with source.naming_its_largest_piece(), progress_line() as tell:
        found = explored(
            source.document, show, _SECONDS, source.document.seed or 0, lambda tries: tell(f"{tries:,} tries")
        )
    if found.trace is None:
        raise InputError(f"{found.text} The gallery has planted graphs for each move and case.")
    note(found.text)
    if source.document.rules and "rules" not in found.trace["settings"]:
        note("the search uses the paper's rules, so this run has none of your changes to them")
    document = GraphDocument.from_records(found.trace["graph"], found.trace["settings"])
    return Source(source.name, document, source.inputs, saved=found.trace), found.step

"""The example graphs that ship with the package.

Each is a saved graph, assets/gallery/SECTION/NAME.json, with the further keys `title`, `summary`, `order` and,
optionally, `focus`: the `kind` or `case` of the step worth opening at. A figure also has a `lens`.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import cache, cached_property
from pathlib import Path
from typing import Literal, get_args

import networkx as nx

from twoecss.api import trace_document
from twoecss.errors import InputError
from twoecss.files.document import GraphDocument
from twoecss.lenses import Subject, lens_trace
from twoecss.resources import assets_directory
from twoecss.run import Run
from twoecss.trace.model import Trace

Section = Literal["course", "figures", "cases"]
DEFAULT_EXAMPLE = "tour"


@dataclass(frozen=True, eq=False)
class Example:
    name: str
    title: str
    summary: str = field(repr=False)
    section: Section
    order: int  # within its section
    document: GraphDocument = field(repr=False)
    opens_at: Mapping[str, str] = field(repr=False)  # the fields by which `focus` is found
    figure: Subject | None = field(default=None, repr=False)

    @property
    def graph(self) -> nx.Graph[str]:
        """A fresh copy, with each node's place in the drawing as `pos`. A MultiGraph only if it must be."""
        graph = self.document.to_networkx()
        simple = nx.Graph(graph)
        return simple if simple.size() == graph.size() else graph

    @property
    def cover(self) -> list[tuple[str, str]] | None:
        """The edges that the run starts from, or None if it starts with the reduction."""
        labels, edges, cover = self.document.labels, self.document.edges, self.document.cover
        return None if cover is None else [(labels[edges[edge][0]], labels[edges[edge][1]]) for edge in cover]

    def run(self) -> Run:
        """Solve the graph from the example's own cover, epsilon and seed. A figure plays its lens instead."""
        return Run(self.trace(), self.document.labels)

    def trace(self) -> Trace:
        return lens_trace(self.figure) if self.figure else trace_document(self.document)

    @cached_property
    def focus(self) -> int:
        """The index of the step worth opening at."""
        steps = enumerate(self.trace()["steps"] if self.opens_at else ())
        return next((index for index, step in steps if self.opens_at.items() <= step.items()), 0)


def examples() -> list[Example]:
    """The course, then the figures, then the cases, each in its own order."""
    return list(_by_name().values())


def example(name: str) -> Example:
    """The gallery entry of this name. `twoecss gallery` lists them."""
    known = _by_name()
    if name in known:
        return known[name]
    close = get_close_matches(str(name), known)
    hint = f"did you mean {' or '.join(close)}?" if close else "`twoecss gallery` lists them"
    raise InputError(f"there is no example {name!r}; {hint}")


@cache
def _by_name() -> dict[str, Example]:
    entries: list[Example] = []
    for section in get_args(Section):
        paths = (assets_directory() / "gallery" / section).glob("*.json")
        entries += sorted(
            (_read(path, section) for path in paths), key=lambda entry: (entry.order, entry.name)
        )
    return {entry.name: entry for entry in entries}


def _read(path: Path, section: Section) -> Example:
    data = json.loads(path.read_bytes())
    document = GraphDocument.from_json(data)
    title, summary, figure = data["title"], data["summary"], None
    if "lens" in data:
        figure = Subject.from_record(document, data["lens"])
        figure = replace(figure, texts={"title": title, "caption": summary, **figure.texts})
    return Example(path.stem, title, summary, section, data["order"], document, data.get("focus", {}), figure)

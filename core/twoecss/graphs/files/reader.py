"""Reading a graph from a file, an upload or pasted text."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

from twoecss.errors import InputError, shown
from twoecss.graphs.files.containers import (
    GZIP_ERRORS,
    GZIP_MARK,
    HEAD,
    ZIP_MARK,
    gunzipped,
    is_trace,
    limit_for,
    sheets,
)
from twoecss.graphs.files.decoding import clean, decode
from twoecss.graphs.files.document import GraphDocument
from twoecss.graphs.files.draft import Draft
from twoecss.graphs.files.formats.dimacs import read_dimacs
from twoecss.graphs.files.formats.dot import read_dot
from twoecss.graphs.files.formats.gml import read_gml
from twoecss.graphs.files.formats.graph6 import read_graph6
from twoecss.graphs.files.formats.graphml import read_xml
from twoecss.graphs.files.formats.json_graph import read_json
from twoecss.graphs.files.formats.pajek import read_pajek
from twoecss.graphs.files.formats.plantri import read_plantri
from twoecss.graphs.files.formats.sections import read_sndlib, read_steinlib, read_tsplib
from twoecss.graphs.files.notations import unwrapped, without_latex
from twoecss.graphs.files.reading import Alternative, Options, Reading
from twoecss.graphs.files.sniffing import refuse_unsupported, sniff
from twoecss.graphs.files.splitting import Part, Split, split_graphs
from twoecss.graphs.files.tables.brackets import read_pairs
from twoecss.graphs.files.tables.declarations import edge_section
from twoecss.graphs.files.tables.table import LITERAL_MARK, read_table
from twoecss.limits import check_file_size
from twoecss.structures.collector import rare_collections

_READERS = {
    "table": read_table,
    "pairs": read_pairs,
    "graphml": read_xml,
    "gexf": read_xml,
    "gml": read_gml,
    "dot": read_dot,
    "graph6": read_graph6,
    "dimacs": read_dimacs,
    "pajek": read_pajek,
    "plantri": read_plantri,
    "sndlib": read_sndlib,
    "steinlib": read_steinlib,
    "tsplib": read_tsplib,
}
_MOST_RIVALS = 2


def read_cover(path: str | Path, document: GraphDocument) -> tuple[int, ...]:
    """The edges that a file lists, as indices into `document.edges`. A saved graph gives its cover."""
    reading = read_file(path)
    # `a b` with `b a` is two edges if the graph has both.
    if any(choice.option == "both-directions" for choice in reading.choices):
        with suppress(InputError):
            return _find_listed(read_file(path, {"both-directions": "twice"}).document, document)
    with _naming(Path(path).name):
        return _find_listed(reading.document, document)


def read_file(path: str | Path, options: Options | None = None) -> Reading:
    path = Path(path)
    try:
        with path.open("rb") as file:
            return read_stream(file, path.name, options)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def read_stream(file: IO[Any], name: str = "", options: Options | None = None) -> Reading:
    """From a file that is open for bytes or for text. No more is read than it takes to see that it is too large."""
    with _naming(name):
        try:
            data = file.read(HEAD)
            pieces, room = [data], limit_for(data)
            while room > 0 and (piece := file.read(min(room, 2**24))):
                pieces.append(piece)
                room -= len(piece)
        except UnicodeError:
            raise InputError(
                "the text is not in the encoding it was opened with; open it with 'rb'"
            ) from None
        except (OSError, ValueError, *GZIP_ERRORS) as error:
            raise InputError(f"cannot read the file: {error}") from None
        if isinstance(data, str):
            return read_text("".join(pieces), options, name)
    return read_bytes(b"".join(pieces), name, options)


def read_bytes(data: bytes, name: str = "", options: Options | None = None) -> Reading:
    """The content decides the format; the suffix of `name` helps where it does not."""
    draft = Draft(options, _suffix(name))
    with _naming(name):
        return _read(text_of(data, draft), draft)


def read_text(text: str, options: Options | None = None, name: str = "") -> Reading:
    check_file_size(len(text), trace=is_trace(text))
    return _read(text, Draft(options, _suffix(name)))


def text_of(data: bytes, draft: Draft) -> str:
    check_file_size(len(data), trace=is_trace(data))
    if data.startswith(GZIP_MARK):
        data = gunzipped(data)
    return _chosen_sheet(sheets(data), draft) if data.startswith(ZIP_MARK) else decode(data, draft)


def graphs_of(data: bytes, name: str) -> list[Part]:
    """The text of each graph, if there are several."""
    with _naming(name):
        if data.startswith(ZIP_MARK):
            parts = [Part(number, text) for number, (_, text) in enumerate(_graph_sheets(sheets(data)), 1)]
            return parts if len(parts) > 1 else []
        draft = Draft(None, _suffix(name))
        split = _split(clean(text_of(data, draft)), draft)
    return split.parts if split and split.is_taken else []


@rare_collections()
def _read(text: str, draft: Draft) -> Reading:
    text = clean(text)
    reading = _read_chosen(text, draft)
    if not draft.rivals:
        return reading
    found = {_edge_names(reading.document)}
    others: list[Alternative] = []
    taken: dict[str, str] = {}
    for own, other in draft.rivals[: 2 * _MOST_RIVALS]:
        differing = {name: value for name, value in other.items() if own.get(name, "1,2") != value}
        with suppress(InputError):
            rival = _read_chosen(text, Draft({**draft.options, **differing}, draft.suffix))
            if (names := _edge_names(rival.document)) not in found and len(others) < _MOST_RIVALS:
                found.add(names)
                others.append(Alternative(differing, rival.format, rival.document))
                taken |= {name: value for name, value in own.items() if other.get(name, value) != value}
    if not others:
        return reading
    return replace(reading, alternatives=(Alternative(taken, reading.format, reading.document), *others))


def _read_chosen(text: str, draft: Draft) -> Reading:
    wanted = draft.options.get("graph")
    if wanted == "all":
        draft.decide("graph", "1")
    elif split := _split(text, draft):
        if not (split.is_sure or wanted):
            draft.rival(*[{"graph": "1"}, {"graph": "all"}][:: 1 if split.is_taken else -1])
        if split.is_taken or wanted:
            part = split.parts[draft.choose_graph(len(split.parts))]
            text = "\n" * (part.line - 1) + part.text
    elif wanted and "graph" not in draft.choices and _format_of(text, draft) not in ("graph6", "plantri"):
        draft.choose_graph(1)
    return _fill(text, draft) or draft.reading(draft.finish(), draft.format)


def _split(text: str, draft: Draft) -> Split | None:
    def trial(part: str) -> Draft:
        tried = Draft(draft.options, draft.suffix)
        if reading := _fill(part, tried):
            tried.confirmed = bool(reading.document.labels)
        return tried

    if text.startswith(LITERAL_MARK) or is_trace(text) or "graph" in draft.choices:
        return None
    return split_graphs(text, _format_of(text, draft), trial)


def _format_of(text: str, draft: Draft) -> str:
    return draft.options.get("format") or sniff(text, draft.suffix)


def _fill(text: str, draft: Draft) -> Reading | None:
    """JSON may hold more than a draft does, so it gives its reading at once."""
    guess = sniff(text, draft.suffix)
    if not text.startswith(LITERAL_MARK) and draft.options.get("format", guess) != "json":
        text = unicodedata.normalize("NFC", text)
        if "format" not in draft.options:
            refuse_unsupported(text, draft.suffix)
            if guess in ("table", "pairs"):
                plain = unwrapped(edge_section(without_latex(text), draft), draft)
                text, guess = plain, guess if plain is text else sniff(plain, "")
    format = draft.format = draft.decide("format", guess, sure=True)
    if format == "json":
        return read_json(text, draft)
    _READERS[format](text, draft)
    return None


def _graph_sheets(texts: dict[str, str]) -> list[tuple[str, str]]:
    """Those that are called edges, or else those that hold a graph, or else the first."""
    if not texts:
        raise InputError("the workbook is empty")
    found = [sheet for sheet in texts.items() if re.search("(?i)edge|link|adjacen", sheet[0])]
    if not found and len(texts) > 1:
        for title, text in texts.items():
            with suppress(InputError):
                document = read_text(text).document
                found += [(title, text)] * (len(document.edges) >= len(document.labels))
    return found or list(texts.items())[:1]


def _chosen_sheet(texts: dict[str, str], draft: Draft) -> str:
    found = _graph_sheets(texts)
    title, text = found[draft.choose_graph(len(found)) if len(found) > 1 else 0]
    if len(texts) > 1:
        draft.notice(f"the sheet {shown(title)} was read")
    return text


def _edge_names(document: GraphDocument) -> frozenset[frozenset[str]]:
    return frozenset(frozenset(document.labels[end] for end in ends) for ends in document.edges)


def _find_listed(listed: GraphDocument, document: GraphDocument) -> tuple[int, ...]:
    edges = listed.edges if listed.cover is None else [listed.edges[edge] for edge in listed.cover]
    return document.find_edges((listed.labels[u], listed.labels[v]) for u, v in edges)


def _suffix(name: str) -> str:
    return Path(name.lower().removesuffix(".gz")).suffix


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise (InputError(f"{' '.join(name.split())}: {error}") if name else error) from None

"""The format that each suffix stands for, and writing it."""

from collections.abc import Callable, Iterable
from pathlib import Path

from twoecss.errors import InputError
from twoecss.graphs.files import write_whole
from twoecss_visualizer.exports.link import link_to_trace
from twoecss_visualizer.exports.replay import html_text
from twoecss_visualizer.exports.request import Request
from twoecss_visualizer.exports.svg import svg_text
from twoecss_visualizer.exports.tables import ledger_text, solution_graphml, solution_list, trace_text
from twoecss_visualizer.exports.tex import beamer_text, growth_on_slide, tikz_text

_USUAL_ADDRESS = "http://127.0.0.1:8050/"


def _tex(request: Request) -> str:
    if isinstance(request.steps, range):
        return beamer_text(request.enlarged(growth_on_slide(request.film)).stills())
    return tikz_text(request.still())


def _shortcut(request: Request) -> str:
    if isinstance(request.steps, range):
        raise InputError("a link opens at one step, not at a range")
    places = {int(node): (place["x"], place["y"]) for node, place in request.film["places"].items()}
    link = link_to_trace(request.trace, request.title, places, {})
    step = "" if request.steps is None else f"&step={request.steps}"
    return f"[InternetShortcut]\nURL={_USUAL_ADDRESS}#link={link}{step}\n"


FORMATS: dict[str, Callable[[Request], str]] = {
    ".svg": lambda request: svg_text(request.still()),
    ".tex": _tex,
    ".html": html_text,
    ".url": _shortcut,
    ".txt": solution_list,
    ".edgelist": solution_list,
    ".edges": solution_list,
    ".graphml": solution_graphml,
    ".csv": ledger_text,
    ".json": trace_text,
}


def check_suffix(suffix: str) -> str:
    """Its key in FORMATS."""
    if suffix.lower() in FORMATS:
        return suffix.lower()
    if suffix.lower() == ".png":
        raise InputError("only the app makes PNG, under Export; .svg gives the same picture here")
    fault = f"there is no format {suffix!r}" if suffix else "the file's name has no suffix"
    raise InputError(f"{fault}; use one of {', '.join(FORMATS)}")


def render(request: Request, suffix: str) -> bytes:
    # A label may hold half of a surrogate pair, which UTF-8 cannot.
    return FORMATS[check_suffix(suffix)](request).encode(errors="replace")


def write(request: Request, path: Path, inputs: Iterable[str | Path] = ()) -> list[Path]:
    """Returns the files written: `path` or, for a range of SVG pictures, one beside it for each step."""
    if check_suffix(path.suffix) == ".svg" and isinstance(request.steps, range):
        digits = len(str(request.last))
        files = {
            path.with_stem(f"{path.stem}-{still.scene['index']:0{digits}}"): svg_text(still).encode()
            for still in request.stills()
        }
    else:
        files = {path: render(request, path.suffix)}
    protected = list(inputs)
    for target, content in files.items():
        write_whole(target, content, protected)
    return list(files)

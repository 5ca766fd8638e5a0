"""One step as an SVG picture, over its legend and caption."""

import math
import textwrap
from collections.abc import Iterator
from itertools import zip_longest
from xml.etree.ElementTree import Element, tostring

from twoecss_visualizer.explanations import plain_text
from twoecss_visualizer.explanations.rich import mixed_number
from twoecss_visualizer.exports.auxiliary import auxiliary_still
from twoecss_visualizer.exports.geometry import control_point, point_of, sign_strokes
from twoecss_visualizer.exports.still import LEADER_WIDTH, Still
from twoecss_visualizer.exports.svg_marks import SANS, Pen, at, element, pair, pixels
from twoecss_visualizer.scenes.model import EdgeLook
from twoecss_visualizer.scenes.places import caption_offset

_LEAST_WIDTH = 8.0
_USUAL_SIZE = 14.0  # under a larger picture the legend and caption grow with it
_MARGIN = 0.2
_TEXT, _HEADING, _ROW = 0.2, 0.25, 0.4
_LETTER = 0.56  # a generous width of a letter, relative to its size
_SAMPLE = 0.55
_LEDGER_WIDTH, _LEDGER_GAP, _LEDGER_LETTERS = 3.8, 0.2, 27  # of each side


def svg_text(still: Still) -> str:
    pen = Pen(still)
    left, bottom, right, top = still.film["bounds"]
    scale = max(1, (right - left) / _USUAL_SIZE, (top - bottom) / _USUAL_SIZE)
    width, middle = max(right - left, _LEAST_WIDTH * scale), (left + right) / 2
    rows = [*_legend(still, pen, width / scale), *_caption(still, pen, width / scale)]
    rows += [*_auxiliary(still, pen, width / scale), *_ledger(still, pen)]
    below = element(
        "g",
        *(at(-1j * _ROW * (rank + 0.7), row) for rank, row in enumerate(rows)),
        transform=f"translate({pair(complex(middle, bottom))}) scale({scale:.3f})",
    )
    height = top - bottom + scale * _ROW * (len(rows) + 0.2)
    x, y = pixels(middle - width / 2 - _MARGIN), pixels(-top - _MARGIN)
    size = {"width": pixels(width + 2 * _MARGIN), "height": pixels(height + 2 * _MARGIN)}
    parts = [
        element("title", text=still.heading()),
        element("desc", text=plain_text(still.scene["explanation"]["body"])),
        element("rect", x=x, y=y, fill=still.palette["paper"], **size),
        *_picture(still, pen),
        below,
    ]
    box = " ".join([x, y, *size.values()])
    root = element("svg", *parts, xmlns="http://www.w3.org/2000/svg", viewBox=box, font_family=SANS, **size)
    for part in parts:
        part.tail = "\n"
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _picture(still: Still, pen: Pen, prefix: str = "node") -> Iterator[Element]:
    for name, edges, nodes in still.underlays():
        if edges:
            yield pen.line(name, "".join(_path(still, edge) for edge in edges))
        yield from (pen.ring(name, point_of(still.film, node), still.radius_of(node)) for node in nodes)
    for colour, start, end in still.leaders():
        path = f"M{pair(start)}L{pair(end)}"
        yield element("path", d=path, stroke=still.palette[colour], stroke_width=pixels(LEADER_WIDTH))
    yield from (pen.line(edge["mark"], _path(still, edge)) for edge in still.edges())
    yield from (pen.sign(name, strokes) for name, strokes in still.signs().items())
    for node, name in still.nodes():
        parts = [
            pen.outline(name, still.tint_of(node), still.radius_of(node)),
            *_node_text(still, pen, node, name),
        ]
        yield at(point_of(still.film, node), *parts, id=f"{prefix}-{node}", class_=f"node {name}")
    for badge in still.badges():
        yield pen.badge(badge["mark"], badge["text"], badge["width"], still.spot_of(badge), badge.get("tint"))
    for label in still.scene["labels"]:
        yield pen.label(
            label["mark"], label["names"], label["width"], still.spot_of(label), label.get("tint")
        )


def _path(still: Still, edge: EdgeLook) -> str:
    start, end = point_of(still.film, edge["u"]), point_of(still.film, edge["v"])
    if not (bend := edge.get("bend")):
        return f"M{pair(start)}L{pair(end)}"
    if edge["u"] != edge["v"]:
        return f"M{pair(start)}Q{pair(control_point(still.film, edge))} {pair(end)}"
    left, top, right = (pair(start + bend * complex(side, 1)) for side in (-1, 0, 1))
    return f"M{pair(start)}Q{left} {top}Q{right} {pair(start)}"


def _node_text(still: Still, pen: Pen, node: int, name: str) -> list[Element]:
    place, mark, size = still.film["places"][str(node)], still.marks[name], still.sizes["node_text"]
    if "ink" not in mark:
        return []
    if place["inside"]:
        return [pen.text(place["text"], size * (0.8 if len(place["text"]) > 2 else 1), mark["ink"])]
    offset = caption_offset(place)
    caption = pen.outlined(pen.text(place["text"], size, "ink", -offset.imag, x=pixels(offset.real)), 0.06)
    return caption if place["text"] == place["label"] else [element("title", text=place["label"]), *caption]


def _legend(still: Still, pen: Pen, width: float) -> Iterator[Element]:
    """Its rows, each centred on the origin."""
    row: list[Element] = []
    used = 0.0
    for text, names in still.legend().items():
        extra = 0.6 * max(names.values())
        needed = _SAMPLE + extra + 0.3 + _LETTER * _TEXT * len(text)
        if used + needed > width:
            yield at(-used / 2, *row, class_="legend")
            row, used = [], 0
        sample = element(
            "g",
            *(at(shift, *_sample(still, pen, name)) for name, shift in names.items()),
            transform="scale(0.6)",
        )
        words = pen.text(text, _TEXT, "muted", text_anchor="start", x=pixels(_SAMPLE / 2 + extra + 0.04))
        row.append(at(used + _SAMPLE / 2, sample, words))
        used += needed
    yield at(-used / 2, *row, class_="legend")


def _sample(still: Still, pen: Pen, name: str) -> list[Element]:
    mark = still.marks[name]
    if mark["role"] == "node":
        return [pen.outline(name)]
    if mark["role"] == "badge":
        return [pen.badge(name, mark.get("sample", "1"), 0.5, 0)]
    if mark["role"] == "halo" or "ring" in mark:
        return [pen.swatch(name)]
    line = pen.line(name, "M-24 0H24" if mark["role"] == "edge" else "M-20 0H20")
    return [line, pen.sign(name, sign_strokes(mark["sign"], 0))] if "sign" in mark else [line]


def _caption(still: Still, pen: Pen, width: float) -> Iterator[Element]:
    for line in textwrap.wrap(still.heading(), int(width / (_LETTER * _HEADING))):
        yield pen.text(line, _HEADING, "ink", 0.08, font_weight="bold")
    for line in textwrap.wrap(still.byline(), int(width / (_LETTER * _TEXT))):
        yield pen.text(line, _TEXT, "muted")
    for line in textwrap.wrap(still.film["warning"] or "", int(width / (_LETTER * _TEXT))):
        yield pen.text(line, _TEXT, "bronze", font_weight="bold")
    for line in textwrap.wrap(still.film["note"] or "", int(width / (_LETTER * _TEXT))):
        yield pen.text(line, _TEXT, "muted")


def _auxiliary(still: Still, pen: Pen, width: float) -> Iterator[Element]:
    """Its picture hangs from one row, and empty rows keep its room."""
    drawn, aux = auxiliary_still(still), still.scene["aux"]
    if drawn is None or aux is None:
        return
    left, bottom, right, top = drawn.film["bounds"]
    scale = min(1, width / (right - left))
    yield pen.text(aux["title"].replace("_", ""), _TEXT, "ink", 0.15, font_weight="bold")
    yield pen.text(aux["note"], _TEXT, "muted", 0.05)
    parts = at(-complex((left + right) / 2, top), *_picture(drawn, pen, "part"))
    yield element(
        "g", parts, transform=f"translate({pair(0.5j * _ROW)}) scale({scale:.3f})", class_="auxiliary"
    )
    yield from (element("g") for _ in range(math.ceil(scale * (top - bottom) / _ROW) - 1))
    if drawn.scene["legend"]:
        yield from _legend(drawn, pen, width)


def _ledger(still: Still, pen: Pen) -> Iterator[Element]:
    """The two sides stand next to each other, with their totals on one row."""

    def cell(start: float, words: str, amount: str = "", weight: str = "normal") -> Element:
        ends = ((words, start, "start"), (amount and mixed_number(amount), start + _LEDGER_WIDTH, "end"))
        texts = (pen.text(text, _TEXT, "ink", 0.1, x=pixels(x), text_anchor=end) for text, x, end in ends)
        return element("g", *texts, font_weight=weight)

    if not (still.details and (sides := still.scene["ledger"])):
        return
    columns, totals = [], []
    for side, start in zip(sides, (-_LEDGER_WIDTH - _LEDGER_GAP, _LEDGER_GAP), strict=True):
        column = [cell(start, side["title"], weight="bold")]
        for row in side["rows"]:
            first, *more = textwrap.wrap(plain_text(row["label"]), _LEDGER_LETTERS)
            column += [cell(start, first, row["amount"]), *(cell(start + 0.2, line) for line in more)]
        columns.append(column)
        totals.append(cell(start, "Total", side["total"], "bold"))
    for cells in [*zip_longest(*columns, fillvalue=element("g")), totals]:
        yield element("g", *cells, class_="ledger")

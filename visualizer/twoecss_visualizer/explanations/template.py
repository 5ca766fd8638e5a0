"""Turns our own sentence patterns into rich text. Values are put in as they are and never parsed.

{name} is a value, $C_l$ a symbol, [blocks|block] a glossary term with its text, and 3/10 a fraction.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import TypeVar

from twoecss_visualizer.explanations.rich import Rich, Span

Value = Rich | str | int | Fraction
Item = TypeVar("Item")

_MARK = re.compile(r"\{(?P<value>.+?)\}|\$(?P<symbol>.+?)\$|\[(?P<term>.+?)\]|(?P<fraction>\d+/\d+)")
_MOST_LISTED = 4


def fill(template: str, look_up: Callable[[str], Value]) -> Rich:
    spans: Rich = []
    done = 0
    for mark in _MARK.finditer(template):
        spans.append(template[done : mark.start()])
        done = mark.end()
        if mark["value"]:
            spans += _spans(look_up(mark["value"]))
        elif mark["symbol"]:
            spans.append({"symbol": mark["symbol"]})
        elif mark["term"]:
            text, _, key = mark["term"].partition("|")
            spans.append({"term": key or text, "text": text})
        else:
            spans.append({"fraction": mark["fraction"]})
    return _joined([*spans, template[done:]])


def phrase(template: str, **values: Value) -> Rich:
    return fill(template, values.__getitem__)


def sentences(rich: Rich) -> Rich:
    """With a capital wherever a value has come to open a sentence."""
    result: Rich = []
    for span in rich:
        opens = not result or (isinstance(result[-1], str) and result[-1].endswith((". ", "? ")))
        if isinstance(span, str):
            pattern = r"(^|[.?] )[a-z]" if opens else r"[.?] [a-z]"
            span = re.sub(pattern, lambda found: found[0].upper(), span)
        result.append(span)
    return result


def count(number: int | Fraction, noun: str) -> Rich:
    """A number and its noun: "1 edge", "3 edges", "1/2 credit"."""
    return phrase("{number} {noun}", number=number, noun=noun if 0 < number <= 1 else f"{noun}s")


def between(parts: Iterable[Value], separator: str) -> Rich:
    return _joined([span for part in parts for span in (separator, *_spans(part))][1:])


def listed(items: Sequence[Item], show: Callable[[Item], Rich]) -> Rich:
    """A list in words, such as "a, b and c" or "a, b, c and 7 more"."""
    shown: list[Rich]
    if len(items) > _MOST_LISTED:
        shown = [*map(show, items[: _MOST_LISTED - 1]), [f"{len(items) - _MOST_LISTED + 1} more"]]
    else:
        shown = [show(item) for item in items] or [["nothing"]]
    return between([between(shown[:-1], ", "), shown[-1]], " and ") if len(shown) > 1 else shown[0]


def _spans(value: Value) -> Rich:
    if isinstance(value, list | str):
        return value if isinstance(value, list) else [value]
    size: Span = str(abs(value)) if value.denominator == 1 else {"fraction": str(abs(value))}
    return ["−", size] if value < 0 else [size]


def _joined(spans: Rich) -> Rich:
    result: Rich = []
    for span in spans:
        if isinstance(span, str) and result and isinstance(result[-1], str):
            result[-1] += span
        elif span:
            result.append(span)
    return result

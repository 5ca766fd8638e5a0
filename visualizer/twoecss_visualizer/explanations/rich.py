"""Rich text: a list of spans that every renderer can draw without parsing markup."""

from __future__ import annotations

from typing import TypedDict


class NodeSpan(TypedDict):
    node: int
    text: str


class SymbolSpan(TypedDict):
    symbol: str  # what follows "_" is a subscript


class TermSpan(TypedDict):
    term: str
    text: str


class FractionSpan(TypedDict):
    fraction: str


Span = str | NodeSpan | SymbolSpan | TermSpan | FractionSpan
Rich = list[Span]  # in a body, a line break starts a paragraph


class Question(TypedDict):
    prompt: Rich
    answer: Rich


class Explanation(TypedDict):
    title: str
    body: Rich
    source: str
    inequality: list[Rich]
    line: str
    question: Question | None


def reads_as(symbol: str, label: str) -> bool:
    """Whether a node's own label already spells the symbol, as v₁ spells v_1."""
    return symbol.replace("_", "") == label.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉′", "0123456789'"))


def plain_text(rich: Rich) -> str:
    return "".join(span if isinstance(span, str) else str([*span.values()][-1]) for span in rich)

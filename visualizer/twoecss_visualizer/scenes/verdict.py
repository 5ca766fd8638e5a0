"""The figures of the last step."""

from fractions import Fraction
from typing import TypedDict

from twoecss.algorithm.credits import RATIO
from twoecss.trace.model import Trace
from twoecss_visualizer.explanations import Rich, derivation

# Lemmas 6 and 43: the constant, and the factors of t and of b.
_GUARANTEES = {
    "few": (Fraction(13, 10), Fraction(1, 30), Fraction(-1, 20)),
    "many": (Fraction(14, 9), Fraction(-8, 27), Fraction(4, 9)),
}


class Guarantees(TypedDict):
    """Each line is the ratio at t = 0 and at t = 1."""

    t: float
    lines: dict[str, list[float]]
    worst: list[float] | None  # where they meet, unless no cover with so many bridges lies there
    worst_ratio: str
    ratio: float
    caption: Rich


class Piece(TypedDict):
    step: int
    sizes: dict[str, int]
    kept: str
    guarantees: Guarantees | None  # None if the paper promises nothing for this run


class Verdict(TypedDict):
    size: int
    unpolished: int | None  # the size of the paper's own answer, if the run went on to polish it
    lower_bound: int
    ratio: str  # exact, for callers of the route; the page rounds its own
    derivation: list[Rich]
    pieces: list[Piece]


def guarantee(branch: str, t: Fraction, b: Fraction) -> Fraction:
    constant, per_t, per_b = _GUARANTEES[branch]
    return constant + per_t * t + per_b * b


def _lines(b: Fraction) -> dict[str, list[float]]:
    return {branch: [float(guarantee(branch, Fraction(t), b)) for t in (0, 1)] for branch in _GUARANTEES}


def _guarantees(t: Fraction, b: Fraction) -> Guarantees:
    ratio = min(guarantee(branch, t, b) for branch in _GUARANTEES)
    crossing = (RATIO - guarantee("few", Fraction(0), b)) / _GUARANTEES["few"][1]
    return {
        "t": float(t),
        "ratio": float(ratio),
        "lines": _lines(b),
        "worst": [float(crossing), float(RATIO)] if crossing + b <= 1 else None,
        "worst_ratio": str(RATIO),
        "caption": [
            {"symbol": "t"},
            " = ",
            {"fraction": str(t)},
            " and ",
            {"symbol": "b"},
            " = ",
            {"fraction": str(b)},
            " promise ",
            {"fraction": str(ratio)},
            f" ≈ {float(ratio):.3f}",
        ],
    }


def verdict_of(trace: Trace, is_proved: bool) -> Verdict | None:
    result = trace["result"]
    if result is None:
        return None
    pieces: list[Piece] = [
        {
            "step": index,
            "sizes": step["facts"]["sizes"],
            "kept": step["facts"]["name"],
            "guarantees": _guarantees(*(Fraction(step["facts"][share]) for share in "tb"))
            if is_proved
            else None,
        }
        for index, step in enumerate(trace["steps"])
        if step["kind"] == "best"
    ]
    size, bound = len(result["edges"]), result["lower_bound"]
    return {
        "size": size,
        "unpolished": trace["steps"][-1]["facts"].get("unpolished"),
        "lower_bound": bound,
        "ratio": str(Fraction(size, bound) if bound else 1),
        "derivation": derivation(trace),
        "pieces": pieces,
    }

"""Everything that the credit lab shows for one set of values, and for the best ones, as JSON."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from typing import Any

from twoecss.algorithm.cases import CASES
from twoecss.algorithm.credit_values import PER_EDGE, VALUES, edited_schemes, edits_of
from twoecss.algorithm.credits import RATIO, SCHEMES
from twoecss.analysis.best_credits import Holding, WhatIf, best_credits
from twoecss.analysis.credit_verdict import verdict_on
from twoecss.analysis.initial_credits import least_initial_credits
from twoecss.analysis.ratio import ratio_of
from twoecss.analysis.repricing import Priced, priced_move, priced_run, repriced_grants
from twoecss.analysis.samples import sample
from twoecss.analysis.shape_words import inequality_text
from twoecss.analysis.worst_cases import scheme_of, worst_case
from twoecss.examples import example
from twoecss.trace.model import Trace
from twoecss.trace.pricing import Scheme, schemes_of
from twoecss_visualizer.explanations import plain_text
from twoecss_visualizer.explanations.template import count
from twoecss_visualizer.sheets.sheet import Play, play_of, priced, sight_of, worst_sketch
from twoecss_visualizer.sheets.sketches import condition_sketch


def value_fields() -> list[dict[str, Any]]:
    """A value that `follows` another has that one's until it is given its own."""
    cycles = [f"few.{cycle}" for cycle in VALUES[PER_EDGE].holders]
    return [
        {"name": name, "scheme": value.scheme, "label": value.label, "initial": bool(value.edge)}
        | {"paper": str(value.read(SCHEMES)), "follows": name in cycles}
        for name, value in VALUES.items()
    ]


def lab_report(edits: Mapping[str, object], trace: Trace) -> dict[str, Any]:
    schemes = edited_schemes(edits)
    verdict, own = verdict_on(schemes), list(priced_run(trace, schemes))
    figures = {case: priced(worst, schemes) for case, worst in verdict.worst.items()}
    examples = {case: _example(each["play"] or sight_of(case), schemes) for case, each in figures.items()}
    return {
        "holds": verdict.holds,
        "ratio": {
            **{name: str(getattr(verdict.ratio, name)) for name in ("value", "t", "b", "few", "many")},
            "gain": str(RATIO - verdict.ratio.value),
            "paper": str(RATIO),
            "caveats": verdict.ratio.caveats,
        },
        "uncovered": [
            {"scheme": scheme.name, "holder": claim.what, "edges": sum(claim.edges.values())}
            | {"needs": str(claim.needs(scheme)), "brought": str(claim.brought(scheme))}
            for scheme, claim in verdict.uncovered
        ],
        "values": {name: str(value.read(schemes)) for name, value in VALUES.items()},
        "are_the_runs": schemes == schemes_of(trace),
        "least_initial": _least_initial(schemes),
        "short_starts": [
            {"step": grant.step, "scheme": scheme.name, "slack": str(grant.slack)}
            for scheme in schemes.values()
            for grant in repriced_grants(trace, scheme)
            if grant.slack < 0
        ],
        "run": [_move_report(move) for move in own],
        "moves": {"run": len(own), "examples": sum(map(len, examples.values()))},
        "cases": [
            {"id": case, "title": CASES[case].title, "scheme": scheme_of(case)}
            | {"paper": _papers_slack(case), **figures[case]}
            | {"sketch": worst_sketch(worst, schemes) if worst.slack < 0 else None}
            | _moves_of_case(case, own, examples[case])
            for case, worst in verdict.worst.items()
        ],
    }


def best_report(fixed: Mapping[str, object], what_if: WhatIf) -> dict[str, Any]:
    best = best_credits(fixed, what_if)

    def holding_report(holding: Holding) -> dict[str, Any]:
        shown = min(holding.conditions, key=lambda each: (each.example is None, each.is_further_part))
        return {
            "id": holding.case,
            "title": CASES[holding.case].title,
            "conditions": [
                {"inequality": inequality_text(each.shape), "play": play_of(each)}
                for each in holding.conditions
            ],
            "sketch": condition_sketch(shown),
            "play": play_of(shown),
            "without": str(holding.without),
        }

    return {
        "ratio": str(best.ratio),
        "caveats": ratio_of(best.schemes, what_if.triangles).caveats,
        "assumes": what_if.assumptions(),
        "credits": edits_of(best.schemes),
        "held_by": [holding_report(holding) for holding in best.held_by],
        "enough": best.enough,
        "is_reached": best.is_reached,
    }


@cache
def _papers_slack(case: str) -> str:
    return worst_case(case, SCHEMES).least


def _example(play: Play | None, schemes: Mapping[str, Scheme]) -> list[dict[str, Any]]:
    """The one move that `play` leads to, if it is priced."""
    if play is None:
        return []
    trace = _trace_of(*play["source"].items())
    return [
        _move_report(priced_move(trace, step, schemes), play["source"])
        for step in trace["steps"]
        if step["kind"] == "credit-change" and step["of"] == play["step"]
    ]


@cache
def _trace_of(source: tuple[str, str]) -> Trace:
    kind, name = source
    return (example if kind == "example" else sample)(name).trace()


def _moves_of_case(case: str, own: list[Priced], examples: list[dict[str, Any]]) -> dict[str, Any]:
    """Single moves, for programs that read them from this route. The page shows the proved figures."""
    moves = [_move_report(move) for move in own if move.case == case] + examples
    unpaid = [move for move in moves if Fraction(move["slack"]) < 0]
    return {
        "recorded": _papers_slack(case),
        "tightest": min(moves, key=lambda move: Fraction(move["slack"]), default=None),
        "unpaid_count": len(unpaid),
        "unpaid": unpaid,
    }


def _least_initial(schemes: Mapping[str, Scheme]) -> dict[str, str]:
    return {
        name: str(least_initial_credits(schemes[value.scheme])[value.edge])
        for name, value in VALUES.items()
        if value.edge
    }


def _move_report(move: Priced, source: dict[str, str] | None = None) -> dict[str, Any]:
    def total(credits: list[Fraction]) -> str:
        terms = (
            f"{times} × {credit}" if times > 1 else str(credit) for credit, times in Counter(credits).items()
        )
        return " + ".join(terms) or "0"

    edges = f"{'adds' if move.growth >= 0 else 'saves'} {plain_text(count(abs(move.growth), 'edge'))}"
    return {
        "source": source,
        "step": move.step,
        "slack": str(move.slack),
        "sum": f"Releases {total(move.gave)}, must hold {total(move.received)}, {edges}",
    }

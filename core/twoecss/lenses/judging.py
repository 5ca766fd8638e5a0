"""Whether a move is valid, and whether it pays."""

from contextlib import suppress
from fractions import Fraction
from typing import Any, NamedTuple

from twoecss.algorithm.cover.canonical import flaws
from twoecss.algorithm.moves import StuckError
from twoecss.lenses.cover import thin_nodes
from twoecss.lenses.study import Study, census
from twoecss.structures.anatomy import Anatomy
from twoecss.trace import witnesses as w
from twoecss.trace.model import Ledger


class Verdict(NamedTuple):
    valid: bool  # S keeps what its phase promises, and the move makes that phase's kind of progress
    pays: bool | None  # None if the move has no price
    reason: str
    ledger: Ledger | None
    witnesses: w.Witnesses

    def facts(self) -> dict[str, Any]:
        return {"valid": self.valid, "pays": self.pays, "reason": self.reason, "ledger": self.ledger}


def judge(study: Study, add: list[int], remove: list[int]) -> Verdict:
    old, new = study.anatomy, study.after(add, remove)
    before, after = census(old), census(new)
    ledger = None
    with suppress(StuckError):
        ledger = study.ledger_of(add, remove)
    scheme = study.pricing.scheme.name if study.pricing else None
    fault = _broken_promise(old, new, scheme, add + remove)
    if scheme is None:
        return _by_lemma_4(before, after, fault)
    pays = None if ledger is None else Fraction(ledger["slack"]) >= 0
    measure = "bridges" if scheme == "few" and before["bridges"] else "components"
    if not fault and after[measure] >= before[measure]:
        fault = f"It makes no progress: a move here must leave fewer {measure}", {}
    if fault:
        return Verdict(False, pays, fault[0], ledger, fault[1])
    return Verdict(
        True, pays, f"It takes the {measure} from {before[measure]} to {after[measure]}", ledger, {}
    )


Fault = tuple[str, w.Witnesses]


def _broken_promise(old: Anatomy, new: Anatomy, scheme: str | None, edges: list[int]) -> Fault | None:
    """Only what the move itself spoils counts, so that fragments can be played too."""
    touched = new.components_at(edges)
    ends = {node for edge in edges for node in new.graph.ends[edge]}
    if scheme != "many" and (thin := [node for node in thin_nodes(new) if node in ends]):
        return "It leaves a node with fewer than two edges", {"W": w.nodes(thin)}
    if scheme is None:
        return None
    if scheme == "many" or not census(old)["bridges"]:
        if bridges := [edge for component in touched for edge in component.bridges]:
            return "It leaves a bridge", {"e": w.edges(bridges)}
        if scheme == "many":
            return None
    known = {frozenset(piece.nodes) for piece in flaws(old)}
    for piece in flaws(new):
        if piece.component.shape == "small":
            return "It leaves a component under seven edges that is no cycle", {"B": w.nodes(piece.nodes)}
        if frozenset(piece.nodes) not in known:
            return "It makes a block that is too short for a canonical cover", {"B": w.nodes(piece.nodes)}
    return None


def _by_lemma_4(before: dict[str, int], after: dict[str, int], fault: Fault | None) -> Verdict:
    """Without credits, a move pays if it leaves fewer edges, or else fewer components, or else fewer bridges."""
    if fault:
        return Verdict(False, None, fault[0], None, fault[1])
    for measure in ("edges", "components", "bridges"):
        if before[measure] != after[measure]:
            reason = f"It takes the {measure} from {before[measure]} to {after[measure]}"
            return Verdict(True, after[measure] < before[measure], reason, None, {})
    return Verdict(True, False, "It leaves as many edges, components and bridges as before", None, {})

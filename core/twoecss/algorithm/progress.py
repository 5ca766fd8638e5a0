"""The general rules that every move obeys: it keeps the invariants, makes progress, and has a price."""

from fractions import Fraction
from typing import NamedTuple

from twoecss.algorithm.cover.flaws import flaws, thin_nodes
from twoecss.algorithm.moves import StuckError
from twoecss.structures.anatomy import Anatomy
from twoecss.trace import witnesses as w
from twoecss.trace.pricing import Holder, Pricing

Fault = tuple[str, w.Witnesses]


class Appraisal(NamedTuple):
    fault: str | None  # why the move is not valid
    slack: Fraction | None = None  # None for a move that is not valid, and where no scheme applies

    @property
    def is_sound(self) -> bool:
        return self.fault is None and (self.slack is None or self.slack >= 0)


def appraise(
    anatomy: Anatomy, pricing: Pricing | None, phase: str, add: list[int], remove: list[int]
) -> Appraisal:
    """Try a move on a copy of the components that it touches."""
    graph, solution = anatomy.graph, anatomy.solution.ends
    if len({*add, *remove}) < len(add) + len(remove):
        return Appraisal("it names an edge twice")
    if any(edge not in graph.ends or edge in solution or len({*graph.ends[edge]}) == 1 for edge in add):
        return Appraisal("it adds a loop, an edge that is in S already, or one that G lacks")
    if any(edge not in solution for edge in remove):
        return Appraisal("it removes an edge that is not in S")
    nodes = [node for part in anatomy.components_at(add + remove) for node in part.nodes]
    held = anatomy.solution.edges_within(nodes)
    region = graph.subgraph(held + add, nodes)
    old, new = Anatomy(region, held), Anatomy(region, [*(edge for edge in held if edge not in remove), *add])
    if fault := _fault(old, new, pricing.scheme.name if pricing else None, phase, add + remove):
        return Appraisal(fault)
    return Appraisal(None, settle(old, pricing, add, remove)[2] if pricing else None)


def _fault(old: Anatomy, new: Anatomy, scheme: str | None, phase: str, edges: list[int]) -> str | None:
    if broken := broken_promise(old, new, scheme, edges):
        return broken[0][0].lower() + broken[0][1:]
    before, after = census(old), census(new)
    if scheme is None:
        measures = ("edges", "components", "bridges")
        fewer = [after[measure] for measure in measures] < [before[measure] for measure in measures]
        return None if fewer else "it must leave fewer edges, or else fewer components, or else fewer bridges"
    measure = "bridges" if phase == "bridge-covering" else "components"
    if after[measure] >= before[measure]:
        return f"it makes no progress: a move here must leave fewer {measure}"
    if after["components"] > 1:
        return "it must join all that it touches into one component; make one move at a time"
    if scheme == "few" and next(iter(new.components)).shape not in ("bridged", "large"):
        return "it makes a component of under seven edges"
    return None


def broken_promise(old: Anatomy, new: Anatomy, scheme: str | None, edges: list[int]) -> Fault | None:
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


def census(anatomy: Anatomy) -> dict[str, int]:
    bridged = [component for component in anatomy.components if component.bridges]
    return {
        "edges": len(anatomy.solution.ends),
        "components": len(anatomy.components),
        "bridges": sum(len(component.bridges) for component in bridged),
        "blocks": sum(len(component.blocks) for component in bridged),
    }


def settle(
    anatomy: Anatomy, pricing: Pricing, add: list[int], remove: list[int]
) -> tuple[list[Holder], list[Holder], Fraction]:
    """Apply a move. Returns who gave up credit, who received it, and the drop in cost."""

    edges = add + remove

    def holders() -> dict[Holder, object]:
        """Blocks and components, each with a stamp that differs once it has other nodes or edges."""
        stamped: dict[Holder, object] = {}
        for holder in pricing.holders(anatomy.components_at(edges), bridges=False):
            block = anatomy.piece_of[holder.at]
            stamped[holder] = (
                (block, len(block.nodes), block.edge_count) if holder.kind == "block" else object()
            )
        return stamped

    before = holders()
    flipped = anatomy.apply(add, remove)
    after = holders()
    if any(holder.kind not in pricing.scheme.holders for holder in after):
        raise StuckError("the move leaves a component under seven edges that is no cycle")
    gave = [holder for holder, stamp in before.items() if after.get(holder) != stamp]
    received = [holder for holder, stamp in after.items() if before.get(holder) != stamp]
    for edge in sorted(flipped) if "bridge" in pricing.scheme.holders else ():
        is_bridge = edge in anatomy.solution.ends and anatomy.is_bridge(edge)
        (received if is_bridge else gave).append(Holder("bridge", edge))
    return gave, received, len(remove) - len(add) + pricing.credit(gave) - pricing.credit(received)

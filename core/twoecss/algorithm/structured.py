"""The algorithm for a structured graph: both branches from one canonical cover, and the best of three."""

from fractions import Fraction
from random import Random
from typing import NamedTuple

from twoecss.algorithm.bridge_covering.cases import cover_bridges
from twoecss.algorithm.cover.canonical import make_canonical
from twoecss.algorithm.cover.minimum import minimum_cover
from twoecss.algorithm.credits import edge_counts
from twoecss.algorithm.finish.attach import attach_triangles, best_attachments
from twoecss.algorithm.finish.join import join_solution
from twoecss.algorithm.gluing.phase import glue
from twoecss.algorithm.merging.phase import merge_to_core_triangle
from twoecss.algorithm.moves import StuckError
from twoecss.algorithm.workspace import Branch, Workspace
from twoecss.structures.anatomy import Anatomy
from twoecss.structures.connectivity import is_two_edge_connected
from twoecss.trace.pricing import Pricing


class Solved(NamedTuple):
    edges: list[int]
    lower_bound: int


def few_triangles(branch: Branch) -> None:
    branch.recorder.phase = "bridge-covering"
    cover_bridges(branch)
    branch.recorder.phase = "gluing"
    glue(branch)


def solve_structured(
    workspace: Workspace, random: Random, given: list[int] | None = None, canonical: bool = True
) -> Solved:
    recorder, steering, schemes = workspace.recorder, workspace.steering, workspace.steering.schemes
    recorder.phase = "cover"
    least, certificate = minimum_cover(workspace.graph)
    facts = {"given": given is not None, "minimum": len(least), "certificate": certificate}
    if given is None and (chosen := steering.cover(workspace.graph)):
        given, canonical = chosen
        facts |= {"chosen": True} if canonical else {"chosen": True, "as_is": True}
    workspace.become(least if given is None else given, "cover", facts=facts)
    if canonical:
        make_canonical(workspace)

    anatomy = workspace.anatomy
    cover, counts = list(anatomy.solution.ends), edge_counts(anatomy)
    steering.keeps_guarantee &= canonical and len(cover) == len(least)
    without_bridges = [edge for edge in cover if not anatomy.is_bridge(edge)]
    many = Pricing.for_cover(schemes["many"], anatomy)
    shares = {
        "t": str(Fraction(counts["triangle"], len(cover))),
        "b": str(Fraction(counts["bridge"], len(cover))),
    }
    recorder.emit("canonical", facts={"size": len(cover), **shares})
    candidates: dict[str, list[int]] = {}

    def propose(name: str, bound: Fraction) -> None:
        is_known = any(workspace.solution.ends.keys() == set(earlier) for earlier in candidates.values())
        edges = candidates[name] = list(workspace.solution.ends)
        if len(edges) > bound or not (is_known or is_two_edge_connected(workspace.solution)):
            raise StuckError(f"the solution {name} has a bridge, or more than the promised {bound} edges")
        join_wins = name == "APX'" and len(edges) < len(candidates["APX"])
        facts = {"name": name, "size": len(edges), "bound": str(bound)}
        recorder.emit("candidate", "L43.join" if join_wins else None, facts=facts)

    recorder.phase = "bridge-covering"
    branch = Branch(workspace, Pricing(schemes["few"]), anatomy, counts)
    few_triangles(branch)
    propose("few", branch.bound)

    recorder.phase = "merging"
    branch = Branch(workspace, many, Anatomy(workspace.graph, without_bridges), counts)
    core_triangle = merge_to_core_triangle(branch, random)
    recorder.phase, recorder.price = "finish", None
    attachments = best_attachments(workspace, core_triangle)
    k, alpha = len(core_triangle.triangles), attachments.alpha
    attach_triangles(workspace, core_triangle, attachments)
    # Each triangle takes one more edge, and its own credit pays for a part of that.
    propose("APX", branch.bound + k * (1 - min(*many.scheme.holders.values(), Fraction(1))))
    join_solution(workspace, core_triangle, attachments)
    propose("APX'", 4 * k + alpha - 1 + Fraction(len(core_triangle.core_edges), 2))

    recorder.phase = "best"
    sizes = {name: len(edges) for name, edges in candidates.items()}
    winner = min(sizes, key=sizes.__getitem__)
    lower_bound = max(len(least), 4 * k + alpha - 1)
    proof = {"minimum": len(least), "k": k, "alpha": alpha, "lower_bound": lower_bound}
    workspace.become(candidates[winner], "best", facts={"name": winner, "sizes": sizes, **shares, **proof})
    return Solved(candidates[winner], lower_bound)

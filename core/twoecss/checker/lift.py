"""Algorithm 1 on the way back, and the verdict."""

from fractions import Fraction

from twoecss.checker.connectivity import has_two_paths, is_feasible
from twoecss.checker.outcome import require
from twoecss.checker.reduction import DROPS, leave_part
from twoecss.checker.state import SOLVED, Next, Reduction, Replay
from twoecss.checker.values import Step

RATIO = Fraction(118, 89)
# The witness that may repair the cut between u and v, and how many edges it may have.
REPAIRS = {"A1.both-large": ("F'", 2), "A1.dummy-edge": ("F''", 1)}


def _restore(run: Replay, step: Step) -> Reduction:
    """Takes back the latest reduction, or the row of dropped edges that starts at step `of`."""
    if not run.problem.reductions:
        split = leave_part(run)
        require(not split.waiting, "a part of the split has not been solved")
        run.solution.update(split.kept)
        split.kept = set()
    pending, first = run.problem.reductions, step.integer("of")
    while True:
        found = pending.pop()
        run.graph.apply(found.patch.inverse())
        if found.index == first:
            return found
        in_row = found.case in DROPS and pending and pending[-1].case in DROPS
        require(in_row, f"of is {first}, but the reduction to lift is step {found.index}")


def lift(run: Replay, step: Step) -> Next:
    """The parts and the kept edges are verified, so only cuts that separate u from v can still be short."""
    found = _restore(run, step)
    dummies = run.solution.intersection(found.patch.new_edges.keys() - found.patch.old_edges.keys())
    add, remove = run.move(step)
    require(remove == dummies, "it must remove the dummy edges of S, and nothing else")
    require(step.edges_if_any("kept") == found.kept, "kept is not what the reduction set aside")
    repair: set[int] = set()
    if found.case in REPAIRS:
        name, most = REPAIRS[found.case]
        repair = step.edges_if_any(name)
        require(len(repair) <= most, f"{name} has more edges than {most}")
        u, v = map(run.graph.node, found.cut)
        require(
            has_two_paths(run.graph, u, v, run.solution.__contains__), "the lifted solution is not feasible"
        )
    require(add == found.kept | repair, "it adds other edges than those kept and the repair")
    run.problem.lower_bound += found.gain
    step.facts.confirm(size=len(run.solution), lower_bound=run.problem.lower_bound)
    return SOLVED


def verdict(run: Replay, step: Step) -> Next:
    require(len(run.stack) == 1 and not run.problem.reductions, "a reduction has not been lifted")
    require(is_feasible(run.graph, run.solution), "the solution is not 2-edge-connected and spanning")
    size, lower_bound = len(run.solution), run.problem.lower_bound
    unpolished = size + run.polished_away
    if run.is_guaranteed:
        run.guarantee = RATIO * lower_bound + max(Fraction(0), 2 * run.epsilon * len(run.graph.at) - 2)
        require(unpolished <= run.guarantee, f"{unpolished} edges exceed the guarantee of {run.guarantee}")
    require(
        ("unpolished" in step.facts) == run.polishes, "just a polished answer has a size before polishing"
    )
    if run.polishes:
        step.facts.confirm(unpolished=unpolished)
    step.facts.confirm(size=size, lower_bound=lower_bound, guarantee=run.guarantee)
    return ()

"""The two credit schemes: the grants, and the accounts and promises of each move."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from twoecss.checker.components import IRREGULAR, Components, Part
from twoecss.checker.cover import require_cover
from twoecss.checker.merging import MERGING, update_forest
from twoecss.checker.outcome import FlawError, require
from twoecss.checker.state import Next, Replay
from twoecss.checker.values import Record, Step, show

Holder = tuple[str, int]


def _holders(run: Replay, parts: Iterable[Part]) -> set[Holder]:
    """With few triangles every part holds credit. With many, S has no bridge, so the parts are components."""
    if run.scheme == "many":
        return {("light" if run.phases.is_light(part) else "heavy", part.at) for part in parts}
    holders = {(part.shape, part.at) for part in parts}
    for node in sorted(at for shape, at in holders if shape == IRREGULAR):
        raise FlawError(f"Invariant 1 fails: node {node} lies in a {IRREGULAR}")
    return holders


def _settle(run: Replay, ledger: Record, side: str, holders: set[Holder]) -> Fraction:
    """Compares one side of the ledger with the true holders, and returns their credits."""
    missing = set(holders)
    for entry in ledger.entries(side):
        account = Record(entry, "an account")
        kind, at = account.text("holder"), account.integer("at")
        if (kind, at) not in missing:
            raise FlawError(f"{side} wrongly lists the holder {show(kind)} at {at}")
        missing.remove((kind, at))
        account.confirm(credit=run.rules.credit[kind])
    for kind, at in sorted(missing):
        raise FlawError(f"{side} leaves out the holder '{kind}' at {at}")
    counts = Counter(kind for kind, _ in holders)
    return sum((run.rules.credit[kind] * count for kind, count in counts.items()), Fraction(0))


def _next_moves(run: Replay) -> Next:
    components = run.phases.components
    if run.scheme == "many":
        return MERGING
    if components.bridge_count:
        return ("bridge-covering-path",)
    return (
        ("local-merge", "tree-merge", "nine-edges", "gluing-path")
        if len(components.all) > 1
        else ("candidate",)
    )


def credit_grant(run: Replay, step: Step) -> Next:
    phases = run.phases
    run.scheme = scheme = "many" if "few" in phases.candidates else "few"
    step.confirm(phase="merging" if scheme == "many" else "bridge-covering")
    run.move(step)
    start = phases.cover - phases.bridges if scheme == "many" else phases.cover
    require(run.solution == start, "S does not start as H, less its bridges for many triangles")
    phases.components = Components(run.graph, run.solution)
    counts = {"triangle": 3 * len(phases.triangles), "bridge": len(phases.bridges)}
    counts["other"] = len(phases.cover) - sum(counts.values())
    bound = sum(
        (run.rules.schemes[scheme]["edges"][sort] * count for sort, count in counts.items()),
        Fraction(len(start)),
    )
    step.facts.confirm(edges=counts, bound=bound)
    ledger = step.record("ledger")
    _settle(run, ledger, "gave", set())
    phases.cost = len(start) + _settle(run, ledger, "received", _holders(run, phases.components.parts()))
    require(phases.cost <= bound, f"the cost {phases.cost} exceeds the promised {bound}")
    ledger.confirm(slack=bound - phases.cost)
    phases.bounds[scheme] = bound
    return _next_moves(run)


def foreign_move(run: Replay, step: Step) -> Next:
    """An own or added move claims nothing but what the step that carries it out must show."""
    few = "bridge-covering" if run.phases.components.bridge_count else "gluing"
    step.confirm(phase={None: "cover", "few": few, "many": "merging"}[run.scheme])
    require(run.scheme or run.make_canonical, "the settings leave the cover as it is")
    run.announce(step)
    return ("credit-change",) if run.scheme else ("apply",)


def credit_change(run: Replay, step: Step) -> Next:
    phases = run.phases
    bridges = phases.components.bridge_count
    change = run.carry_out(step)
    require(len(change.new) == 1, "the move does not join what it touches into one component")
    (made,) = change.new
    if step.text("phase") == "bridge-covering":
        require(phases.components.bridge_count < bridges, "the move does not leave fewer bridges")
        require_cover(run, run.graph.span(run.plan.remove))
    else:
        require(change.old_count > 1, "the move does not leave fewer components")
        require(not made.bridges, "the move makes a component with a bridge")
    if run.scheme == "few":
        require(made.shape in ("bridged", "large"), "Invariant 1 fails: the move makes a small component")
        require("forest" not in step, "there is no forest in the case of few triangles")
        phases.stops = []
    else:
        update_forest(run, step, after_move=True)
    ended, begun, ledger = _holders(run, change.ended), _holders(run, change.made), step.record("ledger")
    freed = _settle(run, ledger, "gave", ended) - _settle(run, ledger, "received", begun)
    slack = freed + len(run.plan.remove) - len(run.plan.add)
    if slack < 0:
        # The user may insist on a move. The branch then promises that much less, and the run nothing.
        require(run.plan.step.kind == "own-move", f"the cost rises by {-slack}")
        phases.bounds[str(run.scheme)] -= slack
        run.is_guaranteed = False
    ledger.confirm(slack=slack)
    phases.cost -= slack
    return _next_moves(run)

"""Which marks a step's legend lists, and what they stand for in that step."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction

from twoecss_visualizer.explanations.rich import mixed_number
from twoecss_visualizer.explanations.roles import role_of
from twoecss_visualizer.scenes.draft import Draft
from twoecss_visualizer.scenes.model import Target
from twoecss_visualizer.scenes.styles import MARKS, TINTS

# Their usual legend says too little.
_OPEN_MARKS = {"chosen", "cycle", "asked", *(name for name in MARKS if "witness" in name)}


def legend_of(*marks: Iterable[str | None]) -> list[str]:
    used = set().union(*marks)
    return [name for name, mark in MARKS.items() if name in used and mark["legend"]]


def meanings_of(draft: Draft, legend: list[str], *, shows_earlier: bool) -> dict[str, str]:
    """With `shows_earlier`, some nodes have the tints that they had before the move."""
    step, roles = draft.step, defaultdict(list)
    for name, (target, mark) in draft.names.items():
        if mark in _OPEN_MARKS:
            roles[mark].append(role_of(name, target, step))
    meanings = {mark: "; ".join(dict.fromkeys(told)) for mark, told in roles.items()}
    plated = [target for target, mark in draft.names.values() if mark == "part-name"]
    if kinds := {_kind_of(target, draft) for target in plated}:
        meanings["part-name"] = f"name of a {' or '.join(sorted(kinds))}"
    if tints := [name for name in legend if name in TINTS]:
        meanings |= dict.fromkeys(
            tints, "components (nodes: as before the move)" if shows_earlier else _components(draft)
        )
    if "paid" in legend:
        meanings |= _payment(draft)
    return {mark: text for mark, text in meanings.items() if mark in legend}


def _kind_of(target: Target, draft: Draft) -> str:
    return (
        "block"
        if "piece" in target and draft.replay.anatomy.piece_of[target["piece"]].bridges
        else "component"
    )


def _components(draft: Draft) -> str:
    pricing, components = draft.replay.pricing, draft.replay.anatomy.components
    if pricing and pricing.scheme.name == "many" and (light := sum(map(pricing.is_light, components))):
        return f"components: {len(components) - light} heavy, {light} light"
    return "one component" if len(components) == 1 else f"{len(components)} components"


def _payment(draft: Draft) -> dict[str, str]:
    step, ledger = draft.step, draft.step["ledger"]
    paid = mixed_number(str(sum(Fraction(account["credit"]) for account in ledger["gave"])))
    slack = Fraction(ledger["slack"])
    rest = (
        f"{mixed_number(str(abs(slack)))} {'too little' if slack < 0 else 'to spare'}"
        if slack
        else "just enough"
    )
    removed, added = len(step.get("remove", ())), len(step.get("add", ()))
    return {
        "removed": f"removed, freeing {removed}",
        "added": f"added, costing {added}",
        "paid": f"paid: {paid} in all, {rest}",
    }

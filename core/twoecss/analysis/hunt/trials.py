"""The short tasks that workers do: breed graphs, run them, and shrink one that reached its target."""

from dataclasses import dataclass, replace
from random import Random
from typing import NamedTuple

from twoecss.algorithm.rules import Rules
from twoecss.analysis.hunt.specimens import Specimen, fresh, mutated
from twoecss.analysis.repricing import priced_run
from twoecss.graphs.running import trace_document
from twoecss.trace.model import Trace
from twoecss.trace.pricing import Scheme

UNPAID = "a move that does not pay"  # stands among the cases of a run that has such a move
STOPPED = "a run that stops"  # likewise, if no missing assumption explains it: a bug
STUCK = "a run that gets stuck"  # likewise, if changed rules explain it
WORST_RATIO = "the worst ratio"  # a target that no run reaches: its hunt goes on until time is up
SEEDS = 1000  # runs use seeds below this
_LITTER = 4
_ORDERS = 2  # seeds tried on each new graph
_SHRINK_TRIES = 12
_SHRINK_ORDERS = 5


class Sighting(NamedTuple):
    specimen: Specimen  # with the seed of the run
    cases: tuple[str, ...]


def shows_a_bug(trace: Trace) -> bool:
    return not trace["result"] and trace["steps"][-1]["facts"]["missing"] is None


class Conditions(NamedTuple):
    """What all runs of one hunt share."""

    rules: Rules | None = None  # under which they are made
    scheme: Scheme | None = None  # under which their moves are priced again


def observe(specimen: Specimen, seed: int, conditions: Conditions) -> Sighting:
    rules, scheme = conditions
    document = replace(specimen.document, seed=seed, rules=rules)
    trace = trace_document(document)
    steps = trace["steps"]
    cases = {step["case"] for step in steps if "case" in step} if trace["result"] else set()
    if shows_a_bug(trace):
        cases.add(STOPPED)
    elif rules and not trace["result"]:
        # The rules are to blame only if the paper's own get through.
        if not trace_document(replace(document, rules=None))["result"]:
            return observe(specimen, seed, Conditions())
        cases.add(STUCK)
    elif rules:
        # Where another move stood in for one that is off, a small change may leave none.
        cases |= rules.off & {step.get("facts", {}).get("instead_of") for step in steps}
    if scheme and any(move.slack < 0 for move in priced_run(trace, {scheme.name: scheme})):
        cases.add(UNPAID)
    return Sighting(Specimen(document, specimen.habitat), tuple(sorted(cases)))


@dataclass
class Breed:
    origin: Specimen | str  # a parent to mutate, or a habitat to plant in
    conditions: Conditions
    seed: int

    def __call__(self) -> list[Sighting]:
        random, origin = Random(self.seed), self.origin
        litter = [
            fresh(origin, random, self.conditions.rules)
            if isinstance(origin, str)
            else mutated(origin, random)
            for _ in range(_LITTER)
        ]
        return [
            observe(child, seed, self.conditions)
            for child in litter
            if child
            for seed in random.sample(range(SEEDS), _ORDERS)
        ]


@dataclass
class Shrink:
    specimen: Specimen
    case: str
    conditions: Conditions
    seed: int

    def __call__(self) -> Specimen:
        """A specimen no larger that still reaches the case. Changes of equal size lead out of dead ends."""
        random, best = Random(self.seed), self.specimen
        for _ in range(_SHRINK_TRIES):
            child = mutated(best, random, shrinking=True)
            if child and child.size <= best.size:
                runs = (
                    observe(child, random.randrange(SEEDS), self.conditions) for _ in range(_SHRINK_ORDERS)
                )
                best = next((run.specimen for run in runs if self.case in run.cases), best)
        return best

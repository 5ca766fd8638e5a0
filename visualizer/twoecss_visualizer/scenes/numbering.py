"""Numbers for the pieces or the components of S that last from step to step, so that changes stay small."""

from collections import Counter
from collections.abc import Iterable, Sequence

from twoecss.structures.anatomy import Anatomy
from twoecss.structures.parts import Component
from twoecss.trace.model import StepRecord


def touched_by(step: StepRecord, anatomy: Anatomy) -> list[Component]:
    """The components that the step's move has made or changed, in their usual order."""
    touched = set(anatomy.components_at((*step.get("add", ()), *step.get("remove", ()))))
    return [component for component in anatomy.components if component in touched]


class Numbering:
    def __init__(self) -> None:
        self.of_node: dict[int, int] = {}
        self._used = 0

    def renumber(self, groups: Iterable[Sequence[int]], *, are_all: bool) -> dict[int, int]:
        """Each group takes the number that most of its nodes had, if that is free.

        Returns the former number of each node that got another, or -1. A group that is as before may be left out.
        """
        before, taken = self.of_node, {-1}
        if are_all:
            self.of_node = {}
        former: dict[int, int] = {}
        for nodes in sorted(groups, key=len, reverse=True):
            had = [before.get(node, -1) for node in nodes]
            number = had[0] if 2 * had.count(had[0]) >= len(had) else Counter(had).most_common(1)[0][0]
            if number in taken:
                number, self._used = self._used, self._used + 1
            taken.add(number)
            moved = {node: old for node, old in zip(nodes, had, strict=True) if old != number}
            self.of_node.update(dict.fromkeys(nodes if are_all else moved, number))
            former |= moved
        return former

"""Lemmas 26-32: two or three components with 3-matchings between them become one."""

from collections.abc import Iterable

from twoecss.algorithm.gluing.component_graph import ComponentGraph
from twoecss.algorithm.gluing.ears import ears
from twoecss.algorithm.gluing.nine_edges import nine_edges
from twoecss.algorithm.moves import Move, StuckError
from twoecss.structures.graph import Link, edges_of
from twoecss.structures.parts import Component
from twoecss.trace import witnesses as w
from twoecss.trace.recorder import Recorder

# The shape of C_1, and the shapes of C_2 that the lemma covers, in the order in which they are tried.
PAIRS = {
    "L26": ("4-cycle", ("triangle", "4-cycle", "6-cycle", "large")),
    "L27": ("triangle", ("triangle", "5-cycle", "large")),
    "L28": ("5-cycle", ("5-cycle", "6-cycle", "large")),
    "L29": ("large", ("large",)),
}
_CASE_OF = {(first, second): case for case, (first, seconds) in PAIRS.items() for second in seconds}
# Between these, a 3-matching holds a swap that the canonical cover would have made.
_NOT_3_OPTIMAL = {
    ("4-cycle", "triangle"),
    ("4-cycle", "4-cycle"),
    ("triangle", "triangle"),
    ("triangle", "5-cycle"),
}


class LocalMerges:
    """Remembers which pairs are still to be tested, so that a merge costs no search of the whole graph."""

    def __init__(self, graph: ComponentGraph, recorder: Recorder) -> None:
        self.graph, self.anatomy, self.recorder = graph, graph.anatomy, recorder
        self._untested: dict[str, list[tuple[Component, Component]]] = {case: [] for case in PAIRS}
        for component, neighbours in graph.between.items():
            self.retest(component, (other for other in neighbours if other.least > component.least))
        # Short cycles are never made, so one that is no centre now will not become one.
        self._centres = {
            shape: [component for component in graph.between if component.shape == shape]
            for shape in ("4-cycle", "5-cycle")
        }

    def retest(self, component: Component, neighbours: Iterable[Component]) -> None:
        for neighbour in neighbours:
            for first, second in ((component, neighbour), (neighbour, component)):
                if case := _CASE_OF.get((first.shape, second.shape)):
                    self._untested[case].append((first, second))
                    break

    def find(self) -> Move | None:
        for case, untested in self._untested.items():
            while untested:
                first, second = untested.pop()
                current = second in self.graph.between.get(first, ()) and _CASE_OF.get(
                    (first.shape, second.shape)
                )
                if current == case and (matching := self.graph.three_matching(first, second)):
                    return self._merge_two(case, first, second, matching)
        if found := self._centre("4-cycle", "5-cycle"):
            return self._five_cycles_as_ears(*found)
        if found := self._centre("5-cycle", "4-cycle"):
            return self._four_cycles_on_five_cycle(*found)
        return None

    def _merge_two(self, case: str, first: Component, second: Component, matching: list[Link]) -> Move:
        witnesses = {"C_1": w.component(first), "C_2": w.component(second), "M": w.edges(matching)}
        if (first.shape, second.shape) in _NOT_3_OPTIMAL:
            message = f"Lemma {case[1:]} excludes a 3-matching between a {first.shape} and a {second.shape}"
            raise StuckError(message, witnesses)
        if case == "L29":
            return Move("local-merge", case, edges_of(matching[:2]), [], witnesses)
        ear = ears(self.anatomy, matching)[0]
        witnesses |= w.numbered("u", (ear.first.near, ear.second.near))
        witnesses |= w.numbered("v", (ear.first.far, ear.second.far))
        return Move("local-merge", case, ear.edges, [ear.skipped], witnesses)

    def _centre(self, shape: str, outer_shape: str) -> tuple[list[Link], list[Link]] | None:
        """3-matchings from two components of `outer_shape` to one of `shape`."""
        centres = self._centres[shape]
        while centres:
            centre = centres.pop()
            outer = [other for other in self.graph.between.get(centre, ()) if other.shape == outer_shape]
            matchings = [
                matching for other in outer if (matching := self.graph.three_matching(other, centre))
            ]
            if centre.shape == shape and len(matchings) >= 2:
                return matchings[0], matchings[1]
        return None

    def _five_cycles_as_ears(self, m_12: list[Link], m_13: list[Link]) -> Move:
        """Lemma 30."""
        second, third = ears(self.anatomy, m_12)[0], ears(self.anatomy, m_13)[0]
        add, remove = second.edges + third.edges, [second.skipped, third.skipped]
        return Move("local-merge", "L30", add, remove, self._three(m_12, m_13))

    def _four_cycles_on_five_cycle(self, m_12: list[Link], m_13: list[Link]) -> Move:
        """Lemma 32: C_2 becomes a path between two nodes x and y of the 5-cycle, and Lemma 31 does the rest."""
        ear = ears(self.anatomy, m_12)[0]
        nine = nine_edges(self.anatomy, [link.reversed() for link in m_13], ear.first.far, ear.second.far)
        self.recorder.emit("nine-edges", nine.case, nine.witnesses)
        witnesses = self._three(m_12, m_13) | {name: nine.witnesses[name] for name in ("x", "y", "F")}
        return Move("local-merge", "L32", ear.edges + nine.add, [ear.skipped, *nine.remove], witnesses)

    def _three(self, m_12: list[Link], m_13: list[Link]) -> w.Witnesses:
        members = {"C_1": m_12[0].far, "C_2": m_12[0].near, "C_3": m_13[0].near}
        witnesses = {name: w.component(self.anatomy.component_of(node)) for name, node in members.items()}
        return witnesses | {"M_12": w.edges(m_12), "M_13": w.edges(m_13)}

"""RED of Algorithm 1: reduce, solve what is left, and lift the solution back with its lower bound."""

from collections.abc import Generator
from fractions import Fraction
from random import Random

from twoecss.algorithm.reduction.reductions import Reduction
from twoecss.algorithm.reduction.search import EXACT_NODES, reductions
from twoecss.algorithm.steering import Steering
from twoecss.algorithm.structured import Solved, solve_structured
from twoecss.algorithm.workspace import Workspace
from twoecss.structures.exact import optimum
from twoecss.structures.graph import Graph
from twoecss.trace import witnesses as w
from twoecss.trace.graph_change import Undo, change_in_place, merge_in_place, part_of

# Yields a subproblem and is sent its solution, so that the recursion lives on a list and not on the call stack.
Call = Generator[Graph, Solved, Solved]


class Reducer:
    def __init__(self, steering: Steering, epsilon: Fraction, random: Random) -> None:
        self.steering, self.recorder, self.epsilon, self.random = steering, steering.recorder, epsilon, random

    def solve(self, graph: Graph) -> Solved:
        calls = [self._problem(graph)]
        answer: Solved | None = None
        while True:
            try:
                part = next(calls[-1]) if answer is None else calls[-1].send(answer)
            except StopIteration as finished:
                calls.pop()
                solved: Solved = finished.value
                if not calls:
                    return solved
                answer = solved
            else:
                calls.append(self._problem(part))
                answer = None

    def _problem(self, graph: Graph) -> Call:
        recorder = self.recorder
        done: list[tuple[int, Reduction, Undo | None]] = []
        solved: Solved | None = None
        while solved is None:
            recorder.phase = "reduction"
            if len(graph) <= EXACT_NODES:
                edges = optimum(graph)
                recorder.emit("exact", "A1.exact", facts={"size": len(edges)}, add=edges)
                solved = Solved(edges, len(edges))
                break
            count, waiting = len(done), []
            for reduction in reductions(graph, self.epsilon, self.steering):
                shown = recorder.emit("reduction", reduction.case, reduction.witnesses, reduction.facts)
                if reduction.change:
                    if reduction.can_wait:
                        waiting.append(reduction.change["merge"])
                    undo = None if reduction.can_wait else change_in_place(graph, reduction.change)
                    done.append((shown, reduction, undo))
                    recorder.emit("shrink", of=shown, graph=reduction.change)
                else:
                    done.append((shown, reduction, None))
                    solved = yield from self._parts(graph, reduction, shown)
            if waiting:
                done[count] = (*done[count][:2], merge_in_place(graph, waiting))
            elif len(done) == count:
                recorder.emit("structured", "A1.structured")
                solved = solve_structured(Workspace(graph, self.steering), self.random)
        self.steering.passed_over = None
        return self._lift(graph, done, solved)

    def _parts(self, graph: Graph, split: Reduction, shown: int) -> Call:
        recorder, problem = self.recorder, self.recorder.problem
        edges: list[int] = []
        lower_bound = 0
        for number, part in enumerate(split.parts, 1):
            recorder.problem, recorder.phase = recorder.fresh("problem"), "reduction"
            recorder.emit(
                "subproblem", facts={"part": number, "parts": len(split.parts)}, of=shown, graph=part
            )
            solved = yield part_of(graph, part)
            edges += solved.edges
            lower_bound += solved.lower_bound
        recorder.problem = problem
        return Solved(edges, lower_bound)

    def _lift(self, graph: Graph, done: list[tuple[int, Reduction, Undo | None]], solved: Solved) -> Solved:
        self.recorder.phase = "lift"
        solution, lower_bound = dict.fromkeys(solved.edges), solved.lower_bound
        while done:
            shown, reduction, undo = done.pop()
            if undo:
                undo.restore(graph)
            if reduction.only_drops_an_edge and done and done[-1][1].only_drops_an_edge:
                continue
            dummies = [edge for edge in reduction.dummy_edges if edge in solution]
            for edge in dummies:
                del solution[edge]
            solution.update(dict.fromkeys(reduction.kept))
            name, repairs = reduction.repair(graph, solution) if reduction.repair else ("", [])
            solution.update(dict.fromkeys(repairs))
            lower_bound += reduction.lower_bound_gain
            witnesses = {
                label: w.edges(edges) for label, edges in (("kept", reduction.kept), (name, repairs)) if edges
            }
            facts = {"size": len(solution), "lower_bound": lower_bound}
            self.recorder.emit(
                "lift", None, witnesses, facts, of=shown, add=reduction.kept + repairs, remove=dummies
            )
        return Solved(list(solution), lower_bound)

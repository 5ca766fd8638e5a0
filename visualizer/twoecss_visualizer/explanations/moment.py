"""One step in its state, with the means to talk about it in the graph's own names."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any
from weakref import WeakKeyDictionary

from twoecss.algorithm.branching import rules_of
from twoecss.algorithm.cases import CASES
from twoecss.algorithm.rules import Rules
from twoecss.trace.model import StepRecord, Trace
from twoecss.trace.names import node_names
from twoecss.trace.replay import Replay
from twoecss_visualizer.explanations.outline import line_of
from twoecss_visualizer.explanations.path_texts import CLOSED_AFTER_TURNING
from twoecss_visualizer.explanations.rich import Explanation, Rich, reads_as
from twoecss_visualizer.explanations.template import Value, fill, listed, phrase, sentences

_OF_RUN: WeakKeyDictionary[Replay, tuple[dict[int, str], Rules]] = WeakKeyDictionary()
# By the shape of a component, or by the holder of an account. A short cycle goes by its own name.
_NOUNS = {
    "large": "[large] component",
    "bridged": "bridged component",
    "small": "component",
    "lonely": "[lonely node]",
    "block": "[block]",
    "light": "[light] triangle",
    "heavy": "[heavy] component",
}
_FREE_SOURCES = {"own-move": "Your choice", "added-move": "An added move"}


def noun(kind: str) -> Rich:
    return phrase(_NOUNS[kind]) if kind in _NOUNS else [kind]


def symbol_of(name: str, step: StepRecord) -> str:
    """What the paper calls a witness of this step."""
    return "e''" if name == "e'" and step.get("case") in CLOSED_AFTER_TURNING else name


def is_chosen(step: StepRecord) -> bool:
    """Whether the user chose it. The pseudo-edges have a list under the same name."""
    return step["kind"] == "own-move" or step.get("facts", {}).get("chosen") is True


def chosen_steps(trace: Trace) -> list[int]:
    """The choices also record each added move, which nobody chose."""
    return [choice["step"] for choice in trace["settings"].get("choices", ()) if not choice.get("by_rule")]


def title_of(step: StepRecord) -> str:
    if step["kind"] == "added-move":
        return str(step["facts"]["title"])
    return "Your own move" if step["kind"] == "own-move" else CASES[step["case"]].title


def source_of(step: StepRecord) -> str:
    """Where a step's move comes from."""
    if step["kind"] in _FREE_SOURCES:
        return _FREE_SOURCES[step["kind"]]
    source, facts = CASES[step["case"]].source, step.get("facts", {})
    if "instead_of" in facts:
        pick = facts["instead_of"]
        return f"{source}, in place of {'an unpaid move' if pick == step['case'] else pick}"
    return f"{source}, by choice" if is_chosen(step) else source


class Moment:
    """In a template, {u} is the witness u with its symbol, {u!} is the same without, and {k} is the fact k."""

    def __init__(self, replay: Replay) -> None:
        self.replay = replay
        self.steps = replay.trace["steps"]
        self.step = self.steps[replay.index]
        self.case = self.step.get("case", "")
        self.facts: dict[str, Any] = self.step.get("facts", {})
        self.witnesses = self.step.get("witnesses", {})
        if replay not in _OF_RUN:
            _OF_RUN[replay] = node_names(replay.trace), rules_of(replay.trace)
        self._names, self.rules = _OF_RUN[replay]

    @property
    def origin(self) -> StepRecord:
        """The step that this one carries out or undoes."""
        return self.steps[self.step["of"]]

    @property
    def is_in_turn(self) -> bool:
        """Whether the algorithm came to this step by ruling out the cases before it."""
        return not is_chosen(self.step) and "instead_of" not in self.facts

    def credit(self, scheme: str, holder: str) -> Fraction:
        """What a holder has in this run, which may not be what it has in the paper."""
        return Fraction(self.replay.trace["settings"]["schemes"][scheme]["holders"][holder])

    def latest(self, kind: str) -> StepRecord:
        """The last step of a kind before this one."""
        earlier = (self.steps[index] for index in reversed(range(self.replay.index)))
        return next(step for step in earlier if step["kind"] == kind)

    def node(self, node: int) -> Rich:
        return [{"node": node, "text": self._names[node]}]

    def nodes(self, nodes: Sequence[int]) -> Rich:
        return listed(nodes, self.node)

    def edge(self, edge: int) -> Rich:
        u, v = self.replay.graph.ends[edge]
        return [*self.node(u), "–", *self.node(v)]

    def edges(self, edges: Sequence[int]) -> Rich:
        return listed(edges, self.edge)

    def shape_at(self, node: int) -> str:
        return self.replay.anatomy.component_of(node).shape

    def component(self, node: int, symbol: str | None = None) -> Rich:
        """Such as "the 5-cycle C_l containing a"."""
        component, pricing = self.replay.anatomy.component_of(node), self.replay.pricing
        kind = component.shape
        if pricing and pricing.scheme.name == "many":
            kind = "light" if pricing.is_light(component) else "heavy"
        return self._place(kind, symbol, component.least)

    def change(self, add: Sequence[int], remove: Sequence[int]) -> Rich:
        """A sentence that says what a move does."""
        template = (
            "Add {add}; remove {remove}." if add and remove else "Add {add}." if add else "Remove {remove}."
        )
        return phrase(template, add=self.edges(add), remove=self.edges(remove))

    def say(self, template: str, **values: Value) -> Rich:
        return sentences(self.formula(template, **values))

    def formula(self, template: str, **values: Value) -> Rich:
        return fill(template, lambda name: values[name] if name in values else self._look_up(name))

    def tell(
        self,
        body: Rich,
        inequality: Iterable[Rich] = (),
        *,
        title: str | None = None,
        source: str | None = None,
    ) -> Explanation:
        """The title and source are those of the step's case unless given."""
        return {
            "title": title_of(self.step) if title is None else title,
            "body": body,
            "source": source_of(self.step) if source is None else source,
            "inequality": list(inequality),
            "line": line_of(self.replay.trace, self.replay.index),
        }

    def _place(self, kind: str, symbol: str | None, node: int) -> Rich:
        named: Rich = [" ", {"symbol": symbol}] if symbol else []
        template = "the {noun}{named} containing {node}"
        return phrase(template, noun=noun(kind), named=named, node=self.node(node))

    def _look_up(self, name: str) -> Value:
        if name == "move":
            return self.change(**self.step["plan"])
        if name == "rerouted":
            told = "So the path is rerouted to enter by that edge, now also $e_l$. "
            return phrase(told) if self.facts["action"] == "reroute" else []
        if name.removesuffix("!") not in self.witnesses:
            fact: Value = self.facts[name]
            return fact
        symbol = None if name.endswith("!") else symbol_of(name, self.step)
        witness = self.witnesses[name.removesuffix("!")]
        at = witness.get("node", witness.get("piece"))
        if symbol and at is not None and reads_as(symbol, self._names[at]):
            symbol = None
        if "component" in witness:
            return self.component(witness["component"], symbol)
        if "piece" in witness and not self.replay.anatomy.piece_of[witness["piece"]].lonely:
            is_block = self.replay.anatomy.piece_of[witness["piece"]].bridges
            return self._place("block" if is_block else "component", symbol, witness["piece"])
        if "nodes" in witness or "edges" in witness:
            members = self.nodes(witness["nodes"]) if "nodes" in witness else self.edges(witness["edges"])
            return [{"symbol": symbol}, " (", *members, ")"] if symbol else members
        if "edge" in witness:
            shown = self.edge(witness["edge"])
        else:
            shown = self.node(witness["node"] if "node" in witness else witness["piece"])
        return [{"symbol": symbol}, "\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}", *shown] if symbol else shown

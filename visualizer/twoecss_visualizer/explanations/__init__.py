"""The words for every step of a run."""

from twoecss.trace.model import Account, Trace
from twoecss.trace.replay import Replay
from twoecss_visualizer.explanations.outline import OUTLINE
from twoecss_visualizer.explanations.rich import Explanation, Rich, plain_text

__all__ = ["GLOSSARY", "OUTLINE", "Explainer", "Explanation", "Rich", "account_label", "derivation", "plain_text"]

GLOSSARY: dict[str, dict[str, str]] = {}


class Explainer:
    def __init__(self, trace: Trace) -> None:
        self.trace = trace

    def explain(self, replay: Replay) -> Explanation:
        step = self.trace["steps"][replay.index]
        return Explanation(title=step["kind"], body=[], source=step.get("case") or "", inequality=[], line="input", question=None)


def account_label(account: Account, replay: Replay) -> Rich:
    return [account["holder"]]


def derivation(trace: Trace) -> list[Rich]:
    return [[f"Lower bound {trace['result']['lower_bound']}"]] if trace["result"] else []

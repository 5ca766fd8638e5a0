"""Lemmas 35 to 42: a gluing path starts, grows, turns and closes."""

from twoecss.algorithm.gluing.component_graph import SHORT
from twoecss_visualizer.explanations.ledger import priced, who_pays
from twoecss_visualizer.explanations.moment import Moment, is_chosen
from twoecss_visualizer.explanations.path_texts import CHANGES, CLOSINGS
from twoecss_visualizer.explanations.rich import Explanation
from twoecss_visualizer.explanations.template import count

_OPENINGS = {
    "start": (
        "Start a gluing path",
        "{none}, but the [component graph] has a cycle. A [gluing path] searches for one "
        "that pays. It starts with {e_l}, from {C_l-1} to {C_l}. $S$ stays as it is until the path "
        "closes.",
    ),
    "resume": (
        "Resume the gluing path",
        "{none}. The last [gluing path] still holds for {edges}, so the search goes on from its end, {C_l}.",
    ),
}
# Their own words say which cycles open.
_FULLY_TOLD = ("L41.c.2", "L41.d.2.4cycle", "L41.d.2.same")


def gluing_path(moment: Moment) -> Explanation:
    action = moment.facts["action"]
    if action == "close":
        return _closing(moment)
    if action in _OPENINGS:
        title, text = _OPENINGS[action]
        none = "No local merge applies" + " under these rules" * bool(moment.rules)
        body = moment.say(text, none=none, edges=count(moment.facts["l"], "edge"))
        return moment.tell(body, title=title, source="Lemma 35" + ", by choice" * is_chosen(moment.step))
    if not moment.case:
        text = (
            "The path enters {C_l} by {e_l} instead. Now an edge leaves next to {in_l}, so a cycle can "
            "pass all five nodes and save an edge."
        )
        return moment.tell(moment.say(text), title="Enter the 5-cycle elsewhere", source="Lemma 39")
    values = {"end": moment.formula("{C_l-1!}" if action == "grow" else "{C_l!}")}
    if action == "reroute":
        edge, out, into = moment.step["path"]["links"][0]
        values = {"turn": moment.edge(edge), "back": moment.component(out), "end": moment.component(into)}
    return moment.tell(
        moment.say(CHANGES[moment.case], **values),
    )


def _closing(moment: Moment) -> Explanation:
    passed = [moment.shape_at(link.far) for link in moment.replay.path[moment.facts["l'"] : -1]]
    opens = any(shape in SHORT for shape in passed) and moment.case not in _FULLY_TOLD
    text = CLOSINGS[moment.case] + " [Short cycles|short cycle] on the way lose an edge." * opens
    text += "\n{move} {paid}"
    return priced(moment, moment.say(text, paid=who_pays(moment)))

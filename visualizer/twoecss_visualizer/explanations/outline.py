"""The algorithm in a few nested lines; every step points at one of them."""

from typing import TypedDict

from twoecss.trace.model import Trace


class OutlineLine(TypedDict):
    id: str
    depth: int
    text: str


OUTLINE: list[OutlineLine] = [
    {"id": "input", "depth": 0, "text": "Take a 2-edge-connected graph G"},
    {"id": "reduce", "depth": 0, "text": "Reduce G until it is tiny or structured"},
    {"id": "exact", "depth": 1, "text": "Tiny: solve it exactly"},
    {"id": "cover", "depth": 1, "text": "Structured: take a minimum cover H"},
    {"id": "canonical", "depth": 1, "text": "Make H canonical"},
    {"id": "few", "depth": 0, "text": "Few triangles: solve from H, on credits"},
    {"id": "bridges", "depth": 1, "text": "Cover every bridge"},
    {"id": "local", "depth": 1, "text": "Merge neighbouring components"},
    {"id": "path", "depth": 1, "text": "Otherwise grow and close a gluing path"},
    {"id": "many", "depth": 0, "text": "Many triangles: start again from H"},
    {"id": "merge", "depth": 1, "text": "Merge until only triangles surround a core"},
    {"id": "attach", "depth": 1, "text": "APX: attach each triangle"},
    {"id": "join", "depth": 1, "text": "APX′: connect, then add a T-join"},
    {"id": "best", "depth": 0, "text": "Keep the smallest of the three"},
    {"id": "lift", "depth": 0, "text": "Undo the reductions and report"},
    {"id": "polish", "depth": 0, "text": "Beyond the paper: polish the answer"},
]

_LINE_OF_KIND = {
    "exact": "exact",
    "structured": "cover",
    "cover": "cover",
    "gluing-path": "path",
    "connect": "join",
    "t-join": "join",
    "repair": "join",
}
_LINE_OF_PHASE = {
    "input": "input",
    "reduction": "reduce",
    "cover": "canonical",
    "bridge-covering": "bridges",
    "gluing": "local",
    "merging": "merge",
    "finish": "attach",
    "best": "best",
    "lift": "lift",
    "polish": "polish",
    "verdict": "lift",
}
_LINE_OF_CANDIDATE = {"few": "few", "APX": "attach", "APX'": "join"}


def line_of(trace: Trace, index: int) -> str:
    steps = trace["steps"]
    step = steps[index]
    if step["kind"] == "credit-change":
        step = steps[step["of"]]
    elif step["kind"] == "nine-edges" and index + 1 < len(steps):
        step = steps[index + 1]
    if step["kind"] == "lens" and trace["lens"]["name"] == "gluing":
        return "path"
    if step["kind"] == "credit-grant":
        return step["scheme"]
    if step["kind"] == "candidate":
        return _LINE_OF_CANDIDATE[step["facts"]["name"]]
    return _LINE_OF_KIND.get(step["kind"]) or _LINE_OF_PHASE[step["phase"]]

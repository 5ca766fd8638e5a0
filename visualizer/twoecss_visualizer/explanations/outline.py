"""The algorithm in a few nested lines; every step points at one of them."""

from typing import TypedDict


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
    {"id": "few", "depth": 0, "text": "Few triangles: put credits on H"},
    {"id": "bridges", "depth": 1, "text": "Cover every bridge"},
    {"id": "local", "depth": 1, "text": "Merge neighbouring components"},
    {"id": "path", "depth": 1, "text": "Otherwise grow and close a gluing path"},
    {"id": "many", "depth": 0, "text": "Many triangles: put credits on H again"},
    {"id": "merge", "depth": 1, "text": "Merge until only triangles surround a core"},
    {"id": "attach", "depth": 1, "text": "APX: attach each triangle"},
    {"id": "join", "depth": 1, "text": "APX′: connect, then add a T-join"},
    {"id": "best", "depth": 0, "text": "Keep the smallest of the three"},
    {"id": "lift", "depth": 0, "text": "Undo the reductions and report"},
]

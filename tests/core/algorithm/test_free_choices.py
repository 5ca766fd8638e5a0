"""A link holds a graph and a step number, so a default run must keep the steps that it had when links were made."""

import json
from hashlib import sha256

import networkx as nx
import pytest

import twoecss
from tests.graphs import DATA
from twoecss.run import trace_of

RELEASED = json.loads((DATA / "formats" / "free-choices.json").read_text())


@pytest.mark.parametrize("family", RELEASED)
def test_a_larger_graph_takes_the_released_steps(family):
    released = RELEASED[family]
    steps = trace_of(twoecss.solve(nx.from_sparse6_bytes(released["sparse6"].encode())))["steps"]
    moves = [[step["kind"], step.get("case"), step.get("add"), step.get("remove")] for step in steps]
    assert (len(moves), sha256(json.dumps(moves).encode()).hexdigest()) == (
        released["steps"],
        released["sha256"],
    )

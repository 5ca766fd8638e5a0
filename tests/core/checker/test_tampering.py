"""One aimed change to a real trace is rejected at that step, for that reason."""

import pytest

from tests.core.checker.support import assert_rejected, with_step


def put(path, value):
    """Sets the value at a path such as "facts/size". A function is applied to the old value."""

    def tamper(holder):
        *route, last = (int(key) if key.isdigit() else key for key in path.split("/"))
        for key in route:
            holder = holder[key]
        holder[last] = value(holder[last]) if callable(value) else value

    return tamper


def more(number):
    return number + 1


def shorter(items):
    return items[1:]


def same_witness(name, other):
    return lambda step: step["witnesses"].update({name: step["witnesses"][other]})


STEPS = [
    ("exact", put("add", shorter), "not 2-edge-connected"),
    ("A1.cut-node", put("witnesses/v/nodes", shorter), "not the set of cut nodes"),
    ("A1.irrelevant", same_witness("u", "v"), "e does not join"),
    ("A1.contractible", put("facts/forced", more), "forced is"),
    ("A1.both-large", put("witnesses/V_1/nodes", shorter), "do not cut V_1 off"),
    ("A1.dummy-node", put("facts/opt_B", more), "opt_B is"),
    ("A1.dummy-node", put("case", "A1.dummy-edge"), "calls for the other dummy"),
    ("A1.dummy-edge", put("facts/opt_C", more), "opt_C is"),
    ("A1.dummy-edge", put("witnesses/OPT_1/edges", shorter), "OPT_1 is not a cheapest"),
    ("shrink", put("of", more), "of is"),
    ("subproblem", put("graph/keep_edges", shorter), "no remaining part"),
    ("subproblem", put("problem", 0), "not fresh"),
    ("lift", put("facts/lower_bound", more), "lower_bound is"),
    ("cover", put("add", shorter), "not a 2-edge-cover"),
    ("cover", put("facts/minimum", more), "minimum is"),
    ("cover", put("facts/certificate", {"U": [], "W": []}), "minimum is"),
    ("L4.2", put("case", "L4.1"), "removes one edge and adds none"),
    ("L4.4.b", put("case", "L4.4.a"), "wrong size for its case"),
    ("canonical", put("facts/t", "1/7"), "t is '1/7'"),
    ("credit-grant", put("facts/bound", "1000"), "bound is"),
    ("credit-grant", put("ledger/received", shorter), "received leaves out"),
    ("credit-change", put("cost", "1"), "cost is '1'"),
    ("credit-change", put("ledger/slack", "7"), "slack is '7'"),
    ("credit-change", put("ledger/gave/0/credit", "9"), "credit is '9'"),
    ("credit-change", put("ledger/gave", lambda accounts: accounts * 2), "gave wrongly lists"),
    ("credit-change", put("add", shorter), "not the one that was planned"),
    ("L10.cheap", put("facts/br", more), "br is"),
    ("L10.2", put("witnesses/P/edges", []), "not a bridge-covering path"),
    ("L10.2", put("case", "L10.3.b.lonely"), "removes just the bridge"),
    ("L27", put("case", "L26"), "C_1 is 'triangle'"),
    ("L27", put("case", "L21"), "does not belong to this kind"),
    ("L28", put("witnesses/M/edges", shorter), "not a 3-matching"),
    ("nine-edges", put("witnesses/F/edges", shorter), "not nine edges"),
    ("gluing-path", put("path/links/0/0", more), "is not an edge of G"),
    ("L40.a", put("case", "L42.extend"), "C_l is '4-cycle'"),
    ("L39.a", put("facts/l'", more), "close"),
    ("L41.b", put("case", "L41.a"), "does not close 2 components back"),
    ("L41.b", put("plan/remove", shorter), "does not remove the edges"),
    ("L8.cheap", put("witnesses/M/edges", shorter), "not one cycle"),
    ("L8.expensive", put("case", "L8.cheap"), "M is expensive"),
    ("L8.expensive", put("forest/add", []), "must gain just M"),
    ("L21", same_witness("C_1", "C"), "C must be light"),
    ("core-triangle", put("facts/k", more), "k is"),
    ("pseudo-edges", put("facts/alpha", more), "alpha is"),
    ("connect", put("witnesses/F/edges", shorter), "not the union of Q and F"),
    ("t-join", put("witnesses/J/edges", shorter), "not a T-join"),
    ("repair", put("add", []), "does not add just g'"),
    ("candidate", put("facts/bound", "1000"), "bound is"),
    ("L43.join", lambda step: step.pop("case"), "L43.join marks"),
    ("best", put("facts/lower_bound", more), "lower_bound is"),
    ("verdict", put("facts/guarantee", "1000"), "guarantee is"),
    ("verdict", put("facts/size", float), "size is"),
    ("verdict", put("add", [0]), "may not have the field 'add'"),
]


@pytest.mark.parametrize(("name", "tamper", "reason"), STEPS)
def test_a_tampered_step(name, tamper, reason):
    trace, index = with_step(name)
    tamper(trace["steps"][index])
    assert_rejected(trace, f"step {index}", reason)


def has_fact(name):
    return lambda step: step["facts"][name]


def changes(field):
    return lambda step: field in step["graph"]


def drop_repair(step):
    (edge, *_) = step["witnesses"]["F'"]["edges"]
    step["witnesses"]["F'"]["edges"].remove(edge)
    step["add"].remove(edge)


def repairs(step):
    return step.get("witnesses", {}).get("F'", {}).get("edges")


def apx_loses(step):
    return step["facts"]["sizes"]["APX"] > step["facts"]["sizes"]["few"]


@pytest.mark.parametrize(
    ("name", "having", "tamper", "reason"),
    [
        ("A1.parallel", lambda step: "twin" in step["witnesses"], same_witness("twin", "e"), "not parallel"),
        ("shrink", changes("merge"), put("graph/merge/nodes", shorter), "merges the wrong nodes"),
        ("shrink", changes("merge"), put("graph/merge/into", 0), "not fresh"),
        ("shrink", changes("dummy_node"), put("graph/dummy_edges", shorter), "wrong ends"),
        ("lift", repairs, drop_repair, "not feasible"),
        ("pseudo-edges", has_fact("chosen"), put("facts/chosen", shorter), "the certificate allows"),
        ("pseudo-edges", has_fact("chosen"), put("facts/pseudo_edges", shorter), "not a spanning forest"),
        ("best", apx_loses, put("facts/name", "APX"), "not a smallest candidate"),
    ],
)
def test_a_tampered_step_of_some_form(name, having, tamper, reason):
    trace, index = with_step(name, having)
    tamper(trace["steps"][index])
    assert_rejected(trace, f"step {index}", reason)


@pytest.mark.parametrize(
    ("tamper", "place", "reason"),
    [
        (put("version", 2), "header", "version is 2"),
        (put("settings/schemes/few/holders/triangle", "2"), "header", "not the paper's"),
        (put("settings/epsilon", "1/2"), "header", "above 1/5"),
        (put("graph/edges", []), "header", "not 2-edge-connected"),
        (put("settings/cover", shorter), "step 1", "not the one in the settings"),
        (put("steps", lambda steps: steps[:-1]), "result", "end before a verdict"),
        (put("steps", lambda steps: steps + steps[-1:]), r"step \d+", "already over"),
        (put("steps", lambda steps: steps[:2] + steps[3:]), "step 2", "can come here"),
        (put("result/edges", shorter), "result", "not those of the last step"),
        (put("result/lower_bound", more), "result", "lower_bound is"),
    ],
)
def test_a_tampered_frame(tamper, place, reason):
    trace, _ = with_step("verdict")
    tamper(trace)
    assert_rejected(trace, place, reason)


def test_the_steps_before_a_stop_are_checked():
    trace, _ = with_step("stop")
    trace["steps"][1]["facts"]["minimum"] += 1
    assert_rejected(trace, "step 1", "minimum is")

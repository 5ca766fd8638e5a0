"""Badges on those who hold credit, the table of a payment, and the way each credit travels."""

from collections import defaultdict
from fractions import Fraction

from twoecss.trace.model import Account, StepRecord
from twoecss.trace.replay import Replay
from twoecss_visualizer.explanations import Rich, account_label
from twoecss_visualizer.explanations.moment import noun
from twoecss_visualizer.scenes.lenses import restated_accounts
from twoecss_visualizer.scenes.model import Anchor, Badge, Flow, LedgerRow, LedgerSide, Target
from twoecss_visualizer.scenes.placement import Placer, badge_width

MOST_FLOWS = 80
_EDGE_KINDS = {"triangle": "in triangles", "bridge": "bridges", "other": "other edges"}

Purse = tuple[Anchor, Fraction]


def _key(account: Account) -> str:
    return f"{account['holder']}:{account['at']}"


def _target(account: Account) -> Target:
    if account["holder"] == "bridge":
        return {"edge": account["at"]}
    return {"piece": account["at"]} if account["holder"] == "block" else {"component": account["at"]}


class Purses:
    """A badge stays where it was put for as long as its account lasts."""

    def __init__(self, replay: Replay, placer: Placer) -> None:
        self._replay, self._placer = replay, placer
        self.badges: dict[str, Badge] = {}

    def follow(self, step: StepRecord) -> list[Flow]:
        before = self.badges
        if "scheme" not in step or step["kind"] == "credit-grant":
            self.badges = {}
        ledger = step.get("ledger") or restated_accounts(step, self._replay)
        if ledger is None:
            self._placer.keep_only(self.badges)
            return []
        closed = {_key(account) for account in ledger["gave"]} if "ledger" in step else self.badges.keys()
        self.badges = {key: badge for key, badge in self.badges.items() if key not in closed}
        self._placer.keep_only(self.badges)
        # A bridged component's badge may stand anywhere along it, so the others choose first.
        for account in sorted(ledger["received"], key=lambda account: account["holder"] == "bridged"):
            key, target, width = _key(account), _target(account), badge_width(account["credit"])
            self.badges[key] = {
                "text": account["credit"],
                "mark": "shared-credit" if account["holder"] == "bridged" else "credit",
                "width": width,
                "anchor": self._placer.place(key, target, width),
                "target": target,
            }
        if "ledger" not in step:
            return []
        if step["kind"] == "credit-grant":
            return self._handed_out(step)[:MOST_FLOWS]
        paying = [(before[_key(each)]["anchor"], Fraction(each["credit"])) for each in ledger["gave"]]
        paying += [(self._on_edge(edge), Fraction(1)) for edge in step.get("remove", ())]
        paid = [(self._on_edge(edge), Fraction(1)) for edge in step.get("add", ())]
        paid += [(self.badges[_key(each)]["anchor"], Fraction(each["credit"])) for each in ledger["received"]]
        return _pour(paying, paid)[:MOST_FLOWS]

    def _on_edge(self, edge: int) -> Anchor:
        return {"nodes": list(self._replay.graph.ends[edge]), "dx": 0, "dy": 0, "tied": False}

    def _handed_out(self, step: StepRecord) -> list[Flow]:
        """Each edge's credit goes to its own bridge, block or component."""
        anatomy = self._replay.anatomy
        rates = self._replay.trace["settings"]["schemes"][step["scheme"]]["edges"]
        of_piece = {
            anatomy.piece_of[each["at"]]: self.badges[_key(each)]["anchor"]
            for each in step["ledger"]["received"]
            if each["holder"] not in ("bridge", "bridged")
        }
        flows: list[Flow] = []
        for edge, (u, _) in anatomy.solution.ends.items():
            if anatomy.is_bridge(edge):
                kind, end = "bridge", self.badges[f"bridge:{edge}"]["anchor"]
            else:
                kind = "triangle" if anatomy.component_of(u).shape == "triangle" else "other"
                end = of_piece[anatomy.piece_of[u]]
            flows.append({"text": rates[kind], "start": self._on_edge(edge), "end": end})
        # Where the bridges of H were deleted, their credit funds the nodes that this left lonely.
        for piece, end in of_piece.items():
            if piece.lonely:
                start: Anchor = {"nodes": [piece.least], "dx": 0, "dy": 0, "tied": False}
                flows.append({"text": rates["bridge"], "start": start, "end": end})
        return flows


def _pour(paying: list[Purse], paid: list[Purse]) -> list[Flow]:
    """Fill the purses of `paid` in turn. What is left over is the slack."""
    flows: list[Flow] = []
    waiting = [purse for purse in reversed(paid) if purse[1]]
    for start, left in paying:
        while left and waiting:
            end, wanted = waiting.pop()
            amount = min(left, wanted)
            flows.append({"text": str(amount), "start": start, "end": end})
            left -= amount
            if wanted > amount:
                waiting.append((end, wanted - amount))
        if left:
            flows.append({"text": str(left), "start": start, "end": None})
    return flows


def ledger_table(step: StepRecord, replay: Replay) -> list[LedgerSide] | None:
    """Two sides whose totals agree."""
    if "ledger" not in step:
        return None
    ledger = step["ledger"]
    slack: LedgerRow = {"label": [{"term": "slack", "text": "slack"}], "amount": ledger["slack"]}
    held = _account_rows(ledger["received"], replay)
    if step["kind"] == "credit-grant":
        rates = replay.trace["settings"]["schemes"][step["scheme"]]["edges"]
        brought: list[LedgerRow] = [
            {
                "label": [f"{count} {_EDGE_KINDS[kind]} × ", {"fraction": rates[kind]}],
                "amount": str(count * Fraction(rates[kind])),
            }
            for kind, count in step["facts"]["edges"].items()
            if count
        ]
        return [_side("Edges of H bring", brought), _side("Handed to", [*held, slack])]
    gave = _account_rows(ledger["gave"], replay) + _edge_rows(step.get("remove", []), "removed")
    return [
        _side("Paid by", gave),
        _side("Pays for", [*_edge_rows(step.get("add", []), "added"), *held, slack]),
    ]


def _side(title: str, rows: list[LedgerRow]) -> LedgerSide:
    return {"title": title, "rows": rows, "total": str(sum(Fraction(row["amount"]) for row in rows))}


def _edge_rows(edges: list[int], verb: str) -> list[LedgerRow]:
    label: Rich = [f"{len(edges)} {'edge' if len(edges) == 1 else 'edges'} {verb}"]
    return [{"label": label, "amount": str(len(edges)), "target": {"edges": edges}}] if edges else []


def _account_rows(accounts: list[Account], replay: Replay) -> list[LedgerRow]:
    by_holder = defaultdict(list)
    for account in accounts:
        by_holder[account["holder"]].append(account)
    rows: list[LedgerRow] = []
    for holder, alike in by_holder.items():
        places = [account["at"] for account in alike]
        label = account_label(alike[0], replay) if len(alike) == 1 else [f"{len(alike)} × ", *noun(holder)]
        rows.append(
            {
                "label": label,
                "amount": str(sum(Fraction(account["credit"]) for account in alike)),
                "target": {"edges": places} if holder == "bridge" else {"nodes": places},
            }
        )
    return rows

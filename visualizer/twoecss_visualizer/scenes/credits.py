"""Badges on those who hold credit or have just paid it, the table of a payment, and the way each credit travels."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

from twoecss.trace.model import Account, StepRecord
from twoecss.trace.replay import Replay
from twoecss_visualizer.explanations import Rich, account_label
from twoecss_visualizer.explanations.moment import noun
from twoecss_visualizer.explanations.rich import mixed_number
from twoecss_visualizer.scenes.lenses import restated_accounts
from twoecss_visualizer.scenes.model import Anchor, Badge, Flow, LedgerRow, LedgerSide, NodeLook, Target
from twoecss_visualizer.scenes.placement import Home, Placer, badge_width

MOST_FLOWS = 80
_EDGE_KINDS = {"triangle": "in triangles", "bridge": "bridges", "other": "other edges"}
# These payers have no tint of their own, so their tags say what they were.
_PAYER_NOUNS = {"block": "block ", "bridged": "component "}
_amount = lru_cache(256)(Fraction)  # the same few texts are read for every account at every step


def _key(account: Account) -> str:
    return f"{account['holder']}:{account['at']}"


def _target(account: Account) -> Target:
    if account["holder"] == "bridge":
        return {"edge": account["at"]}
    return {"piece": account["at"]} if account["holder"] == "block" else {"component": account["at"]}


class Purses:
    """A badge stays where it was put for as long as its account lasts, and for the step in which it pays."""

    def __init__(self, replay: Replay, placer: Placer) -> None:
        self._replay, self._placer = replay, placer
        self._held: dict[str, Badge] = {}
        self._received: list[Account] = []
        self._accounts: dict[str, Account] = {}
        self.badges: dict[str, Badge] = {}
        self.payers: list[Badge] = []

    def follow(self, step: StepRecord, before: Mapping[int, NodeLook]) -> list[Flow]:
        """`before` holds the nodes as they looked at the step before."""
        held, self.payers = self._held, []
        if "scheme" not in step or step["kind"] == "credit-grant":
            self._held, self._accounts = {}, {}
        ledger = step.get("ledger") or restated_accounts(step, self._replay)
        self._received = ledger["received"] if ledger else []
        if ledger is None:
            self._placer.keep_only(self._held)
            self.badges = self._held
            return []
        closed = {_key(account) for account in ledger["gave"]} if "ledger" in step else self._held.keys()
        self._held = {key: badge for key, badge in self._held.items() if key not in closed}
        self._accounts = {key: self._accounts[key] for key in self._held}
        is_payment = "ledger" in step and step["kind"] != "credit-grant"
        self._placer.keep_only(self._held)
        homes = {key: self._placer.home_of(key) for key in closed if is_payment}
        gained: dict[str, Badge] = {}
        # A bridged component's badge may stand anywhere along it, so the others choose first.
        for account in sorted(ledger["received"], key=lambda account: account["holder"] == "bridged"):
            key, target, credit = _key(account), _target(account), account["credit"]
            told = f"+{credit}" if is_payment else credit
            anchor = self._placer.place(key, self._site(account), badge_width(told))
            mark = "shared-credit" if account["holder"] == "bridged" else "credit"
            self._held[key], self._accounts[key] = _badge(credit, mark, anchor, target), account
            if is_payment:
                gained[key] = _badge(told, "gained", anchor, target)
        self.badges = self._held | gained
        for account in sorted(
            ledger["gave"] if is_payment else (), key=lambda each: each["holder"] == "bridged"
        ):
            self.payers.append(self._payer(account, homes[_key(account)], before))
        if "ledger" not in step:
            return []
        return (self._through_till(step, held) if is_payment else self._handed_out(step))[:MOST_FLOWS]

    def balances(self, nodes: Mapping[int, NodeLook]) -> dict[str, str]:
        """What a component and its parts hold, for each in which the step in hand has opened an account."""
        touched = {nodes[self._node_of(account)].get("component") for account in self._received} - {None}
        totals = dict.fromkeys(touched, Fraction(0))
        for account in self._accounts.values() if touched else ():
            if (number := nodes[self._node_of(account)].get("component")) in totals:
                totals[number] += _amount(account["credit"])
        return {str(number): str(total) for number, total in totals.items()}

    def _site(self, account: Account) -> Target:
        """The bridges have tags of their own, so a bridged component's goes to whichever of its nodes has room."""
        if account["holder"] != "bridged":
            return _target(account)
        pieces = self._replay.anatomy.component_of(account["at"]).pieces
        return {"nodes": sorted(node for piece in pieces for node in piece.nodes)}

    def _node_of(self, account: Account) -> int:
        return self._replay.graph.ends[account["at"]][0] if account["holder"] == "bridge" else account["at"]

    def _payer(self, account: Account, home: Home, before: Mapping[int, NodeLook]) -> Badge:
        text = f"{_PAYER_NOUNS.get(account['holder'], '')}−{account['credit']}"
        anchor = self._placer.place_at(("paid", _key(account)), home, badge_width(text))
        target: Target = _target(account) if account["holder"] == "bridge" else {"node": account["at"]}
        tag, look = _badge(text, "paid", anchor, target), before[self._node_of(account)]
        return tag | {"tint": look["tint"]} if "tint" in look else tag

    def _through_till(self, step: StepRecord, held: Mapping[str, Badge]) -> list[Flow]:
        """Each amount of the ledger travels whole: first to where the move is paid for, and then on from there."""
        ledger, added = step["ledger"], step.get("add", ())
        kept = [(each["credit"], self.badges[_key(each)]["anchor"]) for each in ledger["received"]]
        till = kept[0][1] if kept else self.payers[0]["anchor"]
        coming = [(each["credit"], held[_key(each)]["anchor"]) for each in ledger["gave"]]
        coming += [("1", self._on_edge(edge)) for edge in step.get("remove", ())]
        going: list[tuple[str, Anchor | None]] = [*(("1", self._on_edge(edge)) for edge in added), *kept]
        if Fraction(ledger["slack"]) > 0:
            going.append((f"slack {mixed_number(ledger['slack'])}", None))
        flows: list[Flow] = [
            {"text": text, "start": at, "end": till, "outward": False} for text, at in coming
        ]
        flows += [{"text": text, "start": till, "end": at, "outward": True} for text, at in going]
        return flows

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
            flows.append({"text": rates[kind], "start": self._on_edge(edge), "end": end, "outward": False})
        # Where the bridges of H were deleted, their credit funds the nodes that this left lonely.
        for piece, end in of_piece.items():
            if piece.lonely:
                start: Anchor = {"nodes": [piece.least], "dx": 0, "dy": 0, "tied": False}
                flows.append({"text": rates["bridge"], "start": start, "end": end, "outward": False})
        return flows


def _badge(text: str, mark: str, anchor: Anchor, target: Target) -> Badge:
    return {"text": text, "mark": mark, "width": badge_width(text), "anchor": anchor, "target": target}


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

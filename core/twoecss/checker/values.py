"""Reads untrusted JSON values. Every value that the checker uses comes through here."""

from __future__ import annotations

import reprlib
from collections.abc import Collection
from fractions import Fraction
from itertools import repeat

from twoecss.checker.outcome import FlawError, require


def show(value: object) -> str:
    """A value on one short line."""
    try:
        return str(value) if isinstance(value, Fraction) else reprlib.repr(value)
    except ValueError:
        return "a huge number"


def as_int(value: object, name: str) -> int:
    if type(value) is not int or abs(value) >= 2**63:
        raise FlawError(f"{name} is {show(value)}, not an integer of ordinary size")
    return value


def as_list(value: object, name: str) -> list[object]:
    if not isinstance(value, list):
        raise FlawError(f"{name} is {show(value)}, not a list")
    return value


def as_row(value: object, name: str, length: int) -> list[int]:
    row = list(map(as_int, as_list(value, name), repeat(f"an entry of {name}")))
    require(len(row) == length, f"{name} has {len(row)} entries, not {length}")
    return row


def as_ids(value: object, name: str) -> set[int]:
    items = as_list(value, name)
    ids = set(map(as_int, items, repeat(f"an entry of {name}")))
    require(len(ids) == len(items), f"{name} lists an id twice")
    return ids


def _matches(value: object, truth: object) -> bool:
    """Equality that tells 1 from true and from 1.0, and reads a fraction from its string."""
    if type(truth) is Fraction:
        return value == str(truth)
    if isinstance(truth, dict):
        return (
            isinstance(value, dict)
            and value.keys() == truth.keys()
            and all(_matches(value[key], truth[key]) for key in truth)
        )
    return type(value) is type(truth) and value == truth


class Record:
    """A JSON object. A missing list or object reads as empty, since the format leaves those out."""

    def __init__(self, value: object, name: str) -> None:
        if not isinstance(value, dict) or not all(map(isinstance, value, repeat(str))):
            raise FlawError(f"{name} is {show(value)}, not an object")
        self.fields: dict[str, object] = value
        self.name = name

    def __contains__(self, key: str) -> bool:
        return key in self.fields

    def value(self, key: str) -> object:
        if key not in self.fields:
            raise FlawError(f"{self.name} has no {key}")
        return self.fields[key]

    def integer(self, key: str) -> int:
        return as_int(self.value(key), key)

    def text(self, key: str) -> str:
        value = self.value(key)
        if not isinstance(value, str):
            raise FlawError(f"{key} is {show(value)}, not a string")
        return value

    def entries(self, key: str) -> list[object]:
        return as_list(self.fields.get(key, []), key)

    def ids(self, key: str) -> set[int]:
        return as_ids(self.fields.get(key, []), key)

    def rows(self, key: str, length: int) -> list[list[int]]:
        return [as_row(row, f"a row of {key}", length) for row in self.entries(key)]

    def record(self, key: str) -> Record:
        return Record(self.fields.get(key, {}), key)

    def allow(self, keys: Collection[str]) -> None:
        for key in self.fields:
            if key not in keys:
                raise FlawError(f"{self.name} may not have the field {show(key)}")

    def confirm(self, **truths: object) -> None:
        """Each named field holds the value that the checker worked out."""
        for key, truth in truths.items():
            if not _matches(self.value(key), truth):
                raise FlawError(f"{key} is {show(self.fields[key])}, but should be {show(truth)}")


class Step(Record):
    """One step, with its witnesses by name."""

    def __init__(self, value: object, index: int) -> None:
        super().__init__(value, "the step")
        self.index = index
        self.kind = self.text("kind")
        self.case = self.text("case") if "case" in self else ""
        self.facts = self.record("facts")
        self.witnesses = self.record("witnesses")

    def witness(self, name: str, form: str) -> object:
        return Record(self.witnesses.value(name), f"witness {name}").value(form)

    def one(self, name: str, form: str) -> int:
        return as_int(self.witness(name, form), f"witness {name}")

    def node(self, name: str) -> int:
        return self.one(name, "node")

    def edge(self, name: str) -> int:
        return self.one(name, "edge")

    def nodes(self, name: str) -> set[int]:
        return as_ids(self.witness(name, "nodes"), f"witness {name}")

    def edges(self, name: str) -> set[int]:
        return as_ids(self.witness(name, "edges"), f"witness {name}")

    def edges_if_any(self, name: str) -> set[int]:
        return self.edges(name) if name in self.witnesses else set()

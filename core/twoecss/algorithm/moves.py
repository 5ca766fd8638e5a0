"""What a case finds: a move, or that it cannot go on."""

from dataclasses import dataclass, field
from pathlib import Path
from traceback import extract_tb
from typing import Any, TypeVar

from twoecss.trace.model import PathChange
from twoecss.trace.witnesses import Witnesses

Found = TypeVar("Found")
# What a slip in the code itself raises. The steps that led to it are what its finder needs.
SLIPS = (AssertionError, AttributeError, LookupError, RuntimeError, StopIteration, TypeError, ValueError)


@dataclass(frozen=True)
class Move:
    kind: str
    case: str | None
    add: list[int]
    remove: list[int]
    witnesses: Witnesses
    facts: dict[str, Any] = field(default_factory=dict)
    path: PathChange | None = None


class StuckError(Exception):
    """Something that the proof promises is not there. The message says what."""

    def __init__(self, message: str, witnesses: Witnesses | None = None) -> None:
        super().__init__(message)
        self.witnesses = witnesses or {}


def need(found: Found | None, lemma: str, what: str, witnesses: Witnesses | None = None) -> Found:
    if found is None:
        raise StuckError(f"{lemma} needs {what}, and there is none", witnesses)
    return found


def internal_error(slip: Exception) -> StuckError:
    place = extract_tb(slip.__traceback__)[-1]
    return StuckError(
        f"internal error in {place.name} ({Path(place.filename).name}, line {place.lineno}): {slip!r}"
    )

"""Pieces of one-line error messages."""

from twoecss.errors import InputError

_LONGEST_QUOTE = 40


def shown(value: object) -> str:
    """A user's value, short and on one line."""
    text = repr(value)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def on_line(line: int, cause: str) -> InputError:
    return InputError(f"line {line}: {cause}")


def at_offset(text: str, offset: int, cause: str) -> InputError:
    return on_line(text.count("\n", 0, offset) + 1, cause)

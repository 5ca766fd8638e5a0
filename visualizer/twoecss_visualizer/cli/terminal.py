"""Notices and progress, on standard error so that results can be piped."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager


def one_line(text: str) -> str:
    """A label may hold line ends or terminal escapes."""
    return "".join(char if char.isprintable() else repr(char)[1:-1] for char in text)


def note(text: str) -> None:
    print(f"note: {one_line(text)}", file=sys.stderr)


@contextmanager
def progress_line() -> Iterator[Callable[[str], None]]:
    """Shows nothing for quick work. A terminal gets one line that is rewritten; a log gets a line now and then."""
    live = sys.stderr.isatty()
    started = time.monotonic()
    due, width = started + (0.5 if live else 5), 0

    def show(text: str) -> None:
        nonlocal due, width
        now = time.monotonic()
        if now >= due:
            due = now + (0.1 if live else 5)
            line = f"{now - started:.0f} s: {text}"
            print(
                f"\r{line:<{width}}" if live else line, end="" if live else "\n", file=sys.stderr, flush=True
            )
            width = len(line)

    try:
        yield show
    finally:
        if live and width:
            print(f"\r{'':<{width}}\r", end="", file=sys.stderr, flush=True)

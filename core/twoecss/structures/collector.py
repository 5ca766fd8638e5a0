"""Python's cycle collector walks all that a long run has built, again and again, for a fifth of its time."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_NEW_OBJECTS = 100_000  # between collections


@contextmanager
def rare_collections() -> Iterator[None]:
    """A nested or simultaneous use leaves the setting to the first, and a collector that is off stays off."""
    usual = gc.get_threshold()
    if not 0 < usual[0] < _NEW_OBJECTS:
        yield
        return
    gc.set_threshold(_NEW_OBJECTS)
    try:
        yield
    finally:
        gc.set_threshold(*usual)

"""A trace as the bytes of a file."""

import json

from twoecss.trace.model import Trace


def trace_bytes(trace: Trace) -> bytes:
    """One step on each line, so that traces diff and grep well."""

    def compact(value: object) -> str:
        return json.dumps(value, separators=(",", ":"), allow_nan=False)

    head = compact({name: value for name, value in trace.items() if name != "steps"})
    steps = ",\n".join(map(compact, trace["steps"]))
    return f'{head[:-1]},"steps":[\n{steps}\n]}}\n'.encode()
